% USEFUL: macros for programs in Lisp syntax. It has backquote and the other read macros, DefMacro,
% Let, Do, the general For, and assignments such as PSetQ and DeSetQ.

On ModernRlisp$
Module SysUseful$

InParts("useful/binding.red",
        "useful/assignment.red",
        "useful/backquote.red",
        "useful/macro-tools.red",
        "useful/do.red",
        "useful/for.red",
        "useful/read-macros.red")$

ProvideModule 'Useful$

End$

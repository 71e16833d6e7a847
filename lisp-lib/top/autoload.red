% The resident functions whose work is done by a module, which their first call loads.
%
% Such a module defines only internal names, so loading it never takes a name from a program.

% Runs the commands of a built-in module, unless that has been done.
Procedure SysRequire Module;
Begin Scalar !*RedefMsg, !*UserMode, !*Comp, SysCommandHandler!*;
    If FlagP(Module, 'SysRequired) Then Return NIL;
    EvProgN SysBuiltInModule SysMapText(Module, 'SysLowerCase);
    Flag1(Module, 'SysRequired)
End;

% Applies the function Fn of Module to a list of arguments.
Procedure SysCallIn(Module, Fn, Arguments);
    <<SysRequire Module; Apply(Fn, Arguments)>>;

% Prints Form in Lisp syntax, on indented lines that fit the line length, and gives Form.
% While !*Raise is on small letters are escaped, so that the text reads back.
Procedure PrettyPrint Form;
    <<SysCallIn('PrettyPrint, 'SysPrettyPrint, List Form); Form>>;

% Prints Form as an RLISP command. If the parser could have made Form, it makes the same of the text.
Procedure RPrint Form;
    <<SysCallIn('RPrint, 'SysRPrint, List Form); NIL>>;

End;

% SYSCHECK: rlisp --check, and what that finds in RLISP and Lisp. The system loads it when it is
% first needed.
%
% The program is read, and none of its code is run, not even its macros or its own parser actions.
% What they might do is given the benefit of the doubt.

On ModernRlisp$
Module SysCheck$
Import LanguageKit$

Publish SysCheckProgram, SysFindingsIn, SysShowLaterErrors, SysCheckLoaded, SysPatternVariables$

InParts("syscheck/program.red", "syscheck/reading.red", "syscheck/declarations.red",
        "syscheck/variables.red", "syscheck/calls.red", "syscheck/forms.red",
        "syscheck/reports.red")$

End$

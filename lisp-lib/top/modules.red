% Load. A built-in module is a list of compiled commands that is part of the program.

Fluid '(Options!*            % the modules that have been loaded
        SysResidentModules!*); % the modules whose functions are always there

SysResidentModules!* := '(Big Compiler Debug Fast!-Vector Rlisp);

% Load A, B loads modules, unless they have been loaded already.
Macro Procedure Load Form;
    `(EvLoad ',(Cdr Form));

% Load, of a list of module names.
Procedure EvLoad Names;
    For Each Name In Names Do
        If Not(SysModuleId Name Memq Options!*) Then SysLoadModule Name;

% ReLoad(A, B) loads modules again.
Macro Procedure ReLoad Form;
    `(MapC ',(Cdr Form) 'SysLoadModule);

Procedure SysModuleId Name;
    If IdP Name Or StringP Name Then Intern SysMapText(Name, 'SysUpperCase)
    Else NonIdError(Name, 'Load);

% Notes that a module is loaded. Its manifest calls this, so that In of its source counts too.
Procedure ProvideModule Name;
    <<Options!* := AdjoinQ(Name, Options!*); NIL>>;

Procedure SysLoadModule Name;
Begin Scalar Id := SysModuleId Name, Forms;
    If Id Memq SysResidentModules!* Then Return ProvideModule Id;
    Forms := SysBuiltInModule SysMapText(Name, 'SysLowerCase);
    If Null Forms Then StdError BldMsg("`%w' load module not found", Name);
    Begin Scalar !*RedefMsg, !*UserMode, !*Comp, SysCommandHandler!*; EvProgN Forms End;
    ProvideModule Id
End;

End;

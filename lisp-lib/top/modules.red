% Load. A module is a file in one of the LoadDirectories!*, or else one that is built in: a list of
% compiled commands that is part of the program.

Fluid '(Options!*              % the modules that have been loaded
        LoadDirectories!*      % what Load tries in front of a module's name
        LoadExtensions!*       % (extension . function that loads such a file), in the order tried
        !*VerboseLoad          % whether Load names each file that it loads
        SysResidentModules!*   % the modules whose functions are always there
        SysLoadedBuiltIns!*    % the built-in modules that have been loaded
        SysBeingLoaded!*       % the modules whose loading has begun and not ended
        SysPendingImports!*);  % in a list, the modules to load after the one being loaded

LoadDirectories!* := '("");
LoadExtensions!* := '((".b" . FaslIn) (".lap" . LapIn) (".sl" . LapIn) (".red" . SysLoadRlispFile));
SysResidentModules!* := '(Addr2Id Big Compiler Debug Fast!-Vector NBig30 Pipes Rlisp);

DefConst(SysFirstModules,
         '("altbind" "command" "debug" "defstruct" "editor" "find" "foreign" "graph-to-tree" "gsort"
           "hcons" "help" "icon" "icon2" "image" "init-file" "inspect" "languages" "mathlib"
           "pathin" "prettyprint" "prolog" "prompt" "psl" "rcref" "read-utils" "rewrite" "rprint"
           "seque" "step" "strings" "useful"));

% Whether Id is a built-in module whose name a program may have taken first. Any file of that name
% comes before it, and it stays out of Options!*, so that Load still looks for the file.
Procedure SysLaterModuleP Id;
    Not(SysMapText(Id, 'SysLowerCase) Member Const SysFirstModules)
    And SysMapText(Id, 'SysLowerCase) Member SysBuiltInModules();

% Load A, B loads modules, unless they have been loaded already.
Macro Procedure Load Form;
    `(EvLoad ',(Cdr Form));

% Load, of a list of module names.
Procedure EvLoad Names;
    For Each Name In Names Do
        If Not(SysModuleId Name Memq Options!* Or SysModuleId Name Memq SysBeingLoaded!*)
            Then SysLoadModule Name;

% ReLoad(A, B) loads modules again.
Macro Procedure ReLoad Form;
    `(MapC ',(Cdr Form) 'SysLoadModule);

% Loads the modules of a list, once the module that asks for them has been loaded.
Procedure Imports Names;
    If SysPendingImports!* Then <<NConc(SysPendingImports!*, Append(Names, NIL)); NIL>>
    Else EvLoad Names;

Procedure SysModuleId Name;
    If IdP Name Or StringP Name Then Intern SysMapText(Name, 'SysUpperCase)
    Else NonIdError(Name, 'Load);

% Notes that a module is loaded. Its manifest calls this, so that In of its source counts too.
Procedure ProvideModule Name;
<<  If Not SysLaterModuleP Name Then Options!* := AdjoinQ(Name, Options!*);
    SysLoadedBuiltIns!* := AdjoinQ(Name, SysLoadedBuiltIns!*);
    NIL >>;

Procedure SysLoadModule Name;
Begin Scalar Id := SysModuleId Name, Found := SysFindModule SysNameAsString Name, Imported;
    Imported := Begin Scalar SysPendingImports!* := List NIL,
                             SysBeingLoaded!* := Id . SysBeingLoaded!*;
        If Found Then SysLoadFile(Car Found, Cdr Found)
        Else If SysLaterModuleP Id Then SysLoadBuiltIn Id
        Else If Not(SysRunBuiltIn Id Or Id Memq SysResidentModules!*) Then
            StdError BldMsg("`%w' load module not found", Name);
        Return Cdr SysPendingImports!*
    End;
    If Found Or Not SysLaterModuleP Id Then Options!* := AdjoinQ(Id, Options!*);
    EvLoad Imported
End;

% (file . function that loads it), or NIL. Only a compiled file takes the place of one of the first
% release's modules, since a program may well have a source file called strings.red.
Procedure SysFindModule Name;
Begin Scalar IsBuiltIn := SysModuleId Name Memq SysResidentModules!*
                          Or SysMapText(Name, 'SysLowerCase) Member Const SysFirstModules;
    Return Car(For Each Directory In LoadDirectories!* Join
                   For Each Kind In LoadExtensions!* Join
                   Begin Scalar File := SysFileName BldMsg("%w%w%w", Directory, Name, Car Kind);
                       If (Cdr Kind Eq 'FaslIn Or Not IsBuiltIn) And FileP File Then
                           Return List(File . Cdr Kind)
                   End)
End;

Procedure SysLoadFile(File, Loader);
Begin Scalar !*Defn, !*RedefMsg, !*UserMode, SysCommandHandler!*;
    If !*VerboseLoad Then ErrorPrintF("*** Loading %w", File);
    If SysIsChecking!* Then SysCallIn('SysCheck, 'SysCheckLoaded, List(File, Loader))
    Else Apply(Loader, List File)
End;

Procedure SysLoadRlispFile File;
Begin Scalar !*Echo;
    SysReadFile(File, NIL, 'SysRunQuietly, NIL)
End;

% Makes sure of a built-in module, whatever files there are, and says whether there is such a
% module.
Procedure SysLoadBuiltIn Id;
    Id Memq SysLoadedBuiltIns!* Or SysRunBuiltIn Id;

Procedure SysRunBuiltIn Id;
Begin Scalar Forms := SysBuiltInModule SysMapText(Id, 'SysLowerCase),
             !*Defn, !*RedefMsg, !*UserMode, !*Comp, SysCommandHandler!*, LoadDirectories!*;
    If Null Forms Or Id Eq 'PSL Then Return NIL;
    EvProgN Forms;
    ProvideModule Id;
    Return T
End;

End;

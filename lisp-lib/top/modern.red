% What a program in modern RLISP needs once it has been read. The syntax itself is the module
% ModernRlisp, which a compiled program never loads.

Fluid '(!*ModernRlisp       % whether the file or session being read has modules, Match and the rest
        SysProgramText!*);  % the text of -e, while it runs

Put('ModernRlisp, 'SimpFg, '((T (SysCallIn 'ModernRlisp 'SysStartModernSyntax NIL))
                             (NIL (SetQ SysSyntax!* NIL SysScope!* NIL))));

% Makes Module known, and adds to what it exports.
Procedure SysExport(Module, Group);
<<  If Null SysFaslFile!* Then RemFlag1(Module, 'SysToBeLoaded);
    Put(Module, 'SysExports, Module . Adjoin(Group, Cdr Get(Module, 'SysExports)));
    NIL >>;

% Loads the module that Import names, unless it is there. It may lie beside the file being read.
% The flag SYSTOBELOADED marks one that FaslOut has only compiled, or that an image had built in.
Procedure SysRequireModule Module;
<<  If Null Get(Module, 'SysExports) Or FlagP(Module, 'SysToBeLoaded) And Null SysFaslFile!* Then
        SysLoadFrom(LoadDirectories!* And Append(LoadDirectories!*, List SysBesideInput ""),
                    Module);
    If Null Get(Module, 'SysExports) Then
        StdError BldMsg("%w has no Module statement, so use Load and not Import", Module) >>;

% Options!* is not asked: an image may hold an earlier version that had no Module statement. The
% library's built-in module Name has Module SysName, which leaves the plain name to programs.
Procedure SysLoadFrom(LoadDirectories!*, Module);
    SysStartsWithP(SysIdName Module, "SYS")
    And SysRunBuiltInUnlisted Intern SubSeq(SysIdName Module, 3, StringLength SysIdName Module)
    Or Null LoadDirectories!* And SysRunBuiltIn Module
    Or SysLoadModule Module;

Procedure SysRunBuiltInUnlisted Id;
Begin Scalar Options!*;
    Return SysRunBuiltIn Id
End;

% Makes the name of a record's type its constructor. Defaults has (field form) for some fields.
Procedure SysDefineConstructor(Type, Defaults);
<<  If GetD Type Then SysForgetHotCode();
    Put(Type, 'SysDefaults, Defaults);
    If Cdr GetD Type Ne Cdr GetD 'SysConstruct Then
        Apply(If !*UserMode Then 'PutD Else 'SysDefine, List(Type, 'Macro, Cdr GetD 'SysConstruct));
    Type >>;

Macro Procedure SysConstruct Form;
    SysCallIn('ModernRlisp, 'Rlisp!:!:Construction, List Form);

Procedure SysNoMatch Value;
    StdError BldMsg("No pattern matches `%w'", SysBriefly Value);

Flag('(SysNoMatch), 'SysPure);
Flag('(SysNoMatch SysRarely), 'SysHidden);

End;

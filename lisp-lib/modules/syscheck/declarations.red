% The commands that decide how later ones are read, or that bring in more of the program. Only the
% system's own code is run for them, on constants.

Procedure Declare Form;
    DeclareAt(SysPlaceOf Form Or Where!*, Form);

Procedure DeclareAt(Where!*, Form);
    If PairP Form And IdP Car Form And Null DefinitionsOf Car Form Then
        If Null Quietly(`Obey, List Form) Then Doubt '(Functions Variables);

Procedure Obey Form;
    Match Form Of
        `(,Definer ,Name ,Parameters ,@_) When Definer Memq Const Definers:
            AddDefinition(Name, TypeDefinedBy Definer, Parameters);
        `(PutD ',Name ',Type ,_): AddDefinition(Name, Type, T);
        ('ProgN Or 'BothTimes Or 'CompileTime Or 'LoadTime) . Forms, `(Prog () ,@Forms):
            MapC(Items Forms, `Declare);
        (Command And ('On Or 'Off)) . Switches:
            Eval(Command . IntersectionQ(Switches, '(ModernRlisp Raise)));
        `(SetQ !*Raise ,(Value And ('T Or NIL))): !*Raise := Value;
        `(SetQ LoadDirectories!* ,Value):
            LoadDirectories!* := Append(LoadDirectories!*, StringsIn Value);
        `(Put ',Name 'NewNam ',Value): Put(Name, 'NewNam, Value);
        `(Put ',Name 'RlispPrefix ,_): Put(Name, 'RlispPrefix, `(NIL ReadOwnStatement));
        `(DefineROP ',Name ,Power ,@Action): DefinePrefix(Name, Power, Car Action);
        `(DefineBOP ',Name ,Left ,Right ,@Action): DefineInfix(Name, Left, Right, Car Action);
        `(SysDefineConstructor ',Type ',Defaults):
            <<Put(Type, 'SysDefaults, Defaults); AddDefinition(Type, 'Record, T)>>;
        ('SysDefineRecord Or 'SysExport) . Operands When SysConstantsP Operands: Eval Form;
        'Defstruct . _: Eval Form;
        ('Stub Or 'FStub) . Headings:
            For Each Heading In Headings When PairP Heading Do AddDefinition(Car Heading, 'Expr, T);
        `(,('EvLoad Or 'Imports) ',Names): MapC(Names, `LoadModule);
        `(FaslIn ,File) When StringP File: SysCheckLoaded(File, 'FaslIn);
        `(EvIn ',Names): For Each Name In Names Do Include(SysNameAsString Name, NIL);
        `(,('DskIn Or 'LapIn) ,File) When StringP File: Include(File, 'Lisp);
        'InParts . Files: For Each File In Files Do Include(SysBesideInput File, 'Part);
        Head . _ When Head Memq Const Loaders: Doubt '(Functions Variables);
        Head . _ When MacroP Head And Not(Head Memq '(DefConst Const)):
            MapC(Quietly('SysExpandOnce, List Form), `Declare);
        _: NIL
    End;

Procedure TypeDefinedBy Definer;
    Cdr Atsoc(Definer, '((Df . Fexpr) (Dn . Nexpr) (Dm . Macro) (Ds . Smacro))) Or 'Expr;

Procedure StringsIn Tree;
    If StringP Tree Then List Tree Else MapCan(Items Tree, `StringsIn);

% Kind is LISP, PART, or NIL to go by the file's name. Another language defines nothing for Lisp.
Procedure Include(Name, Kind);
Begin Scalar File := SysFindSource Name, Language := SysLanguageOfFile File;
    If SysStartsWithP(File, "$rlisp/") Then Doubt '(Functions Variables)
    Else If Not ReadableFileP File Then Missing BldMsg("there is no file `%w'", Name)
    Else If Kind Or Language Memq '(NIL Rlisp Lisp) Then
        ReadFile(File, Kind Eq 'Lisp Or Language Eq 'Lisp, Kind Eq 'Part)
    Else SysLanguageFunction(Language, 'IncludeFile)
End;

Procedure Missing Message;
    <<Warn(Where!*, Message, NIL); Doubt '(Functions Variables)>>;

% A built-in module is loaded, which may fail if the program takes the place of one that it needs.
% The program's own come to SysCheckLoaded.
Procedure LoadModule Name;
    If Null Quietly('EvLoad, List List Name) Then
        If Not(MapText(Name, `LowerCase) Member SysBuiltInModules()) Then
            Missing BldMsg("%l", EMsg!*);

% While a program is checked, Load and Import call this in place of Loader.
Procedure SysCheckLoaded(File, Loader);
Begin Scalar IsJudged!*;
    If Loader Ne 'FaslIn Then Return ReadFile(File, Loader Eq 'LapIn, NIL);
    Doubt '(Variables);
    MapC(SysSavedContents(SysFileName File, 'Module, "a compiled module"), `Declare)
End;

% ---- The program's own operators. Their actions are not run, so a command that has one is read as
% far as it can be, and what cannot be read is no error.

Procedure DefinePrefix(Name, Power, Action);
    Put(Name, 'RlispPrefix, If Not FixP Power Then `(NIL ReadOwnStatement)
                            Else List(Power, Action And `ReadOwnOperand));

Procedure DefineInfix(Name, Left, Right, Action);
    Put(Name, 'RlispInfix,
        If FixP Left And FixP Right
            Then List(Left, Right, If Action Memq '(NIL Nary) Then Action Else `ReadOwnOperands)
            Else `(7 NIL ReadOwnRest));

Procedure ReadOwnOperands(Left, Right);
    <<UsesOwnSyntax!* := T; `(Unseen ,Left ,Right)>>;

Procedure ReadOwnOperand Operand;
    ReadOwnOperands(NIL, Operand);

Procedure ReadOwnStatement Token;
    <<UsesOwnSyntax!* := T; StdError "The program's own syntax is not read">>;

Procedure ReadOwnRest(Left, Token);
    ReadOwnStatement Token;

End;

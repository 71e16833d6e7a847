% Walking over a command. The system's macros are expanded, and the operands of the program's own
% are only looked through for names.

Private Unseen;

Fluid '(Block!*);  % what a Return leaves: NIL, a BLOCK, a LOOP, or one whose value is LOST

Procedure Walk Form;
    WalkFor(T, Form);

% IsWanted says whether anything looks at the value.
Procedure WalkFor(IsWanted, Form);
    If IdP Form Then NoteUse(Form, 'Read)
    Else If PairP Form Then WalkCompound(IsWanted, Form, SysPlaceOf Form Or Where!*);

Procedure WalkAll Forms;
    MapC(Items Forms, `Walk);

Procedure WalkBody(IsWanted, Forms);
    For Each Form . Later On Forms Do WalkFor(IsWanted And Null Later, Form);

Procedure WalkCompound(IsWanted, Form, Where!*);
    Match Form Of
        Head . Operands When IdP Head And DefinitionsOf Head: WalkOwnCall(Head, Operands);
        `(Quote ,Datum): NoteData Datum;
        `(Function ,Name) When IdP Name: <<NoteData Name; NoteCall(Name, NIL)>>;
        `(Function ,Fn): Walk Fn;
        `(Lambda ,Names ,@Body): WalkFunction(Caller!*, Block!* And 'Loop, Names, Body, 'Hidden);
        `((Lambda ,Names ,@Body) ,@Operands):
            <<WalkAll Operands; Binding(Names, 'Hidden, WalkBody(IsWanted, Body))>>;
        `(,Definer ,Name ,Names ,@Body) When Definer Memq Const Definers:
            WalkDefinition(Form, Definer, Name, Names, Body);
        `(Prog ,Names ,@Body): WalkBlock(Names, Body, If SysPlaceOf Form Then 'Block Else Block!*);
        `(Return ,@Operands): <<If SysPlaceOf Form Then CheckReturn Operands; WalkAll Operands>>;
        `(SetQ ,Name ,Value ,@More):
        <<  Walk Value;
            If Not CountsOnP(Name, Value) Then NoteUse(Name, 'Set);
            If More Then Walk('SetQ . More) >>;
        `(ProgN ,@Body): WalkBody(IsWanted, Body);
        `(Cond ,@Clauses):
            For Each Clause In Clauses When PairP Clause Do
                <<Walk Car Clause; WalkBody(IsWanted, Cdr Clause)>>;
        `(Case ,Selector ,@Clauses):
            <<Walk Selector; For Each Clause In Clauses When PairP Clause Do
                                 WalkBody(IsWanted, Cdr Clause)>>;
        ('Go Or 'Const Or 'CommentOutCode) . _: NIL;
        `(DefConst ,@Pairs): While Pairs Do <<Pop Pairs; Walk Pop Pairs>>;
        `(,('Fluid Or 'Global) ',Names): MapC(Items Names, `DeclareVariable);
        `(Define!-Constant ,Name ,Value): <<DeclareVariable Name; Walk Value>>;
        ('While Or 'Repeat Or 'For Or 'ForEach) . _: WalkLoop(IsWanted, Form);
        `(Unseen ,@Operands): NoteUnseen Operands;
        Head . _ When IdP Head And SysModuleOfName Head Eq 'Rlisp: WalkModern(IsWanted, Form);
        Head . _ When IdP Head: WalkSystemCall(IsWanted, Form);
        _: WalkAll Form
    End;

% The forms of modern RLISP that could not be expanded without the program's own macros.
Procedure WalkModern(IsWanted, Form);
    Match PlainName Car Form . Cdr Form Of
        List('Enclose, Fn): Walk Fn;
        'Match . Value . Arms:
        <<  Walk Value;
            For Each Arm In Arms Do WalkArm(IsWanted, Arm, SysPlaceOf Car Arm Or Where!*) >>;
        List('Destructure, Pattern, Value):
            <<Walk Value; For Each Name In NamesBoundBy Pattern Do NoteUse(Name, 'Set)>>;
        List('Opening, _, Names, Value, Body):
            <<Walk Value; Binding(Names, 'Hidden, WalkFor(IsWanted, Body))>>;
        'Loop . _: WalkLoop(IsWanted, Form);
        _: WalkSystemCall(IsWanted, Form)
    End;

% An assignment such as N := N + 1 needs a first value from elsewhere.
Procedure CountsOnP(Name, Value);
    PairP Value And Car Value Memq '(Plus Plus2 Difference Times Add1 Sub1) And Name Memq Cdr Value;

Procedure WalkDefinition(Form, Definer, Name, Names, Body);
Begin Scalar Scope!*;
    If Not(For Each Known In DefinitionsOf Name Some DefinitionSpan Known = Where!*) Then
        AddDefinition(Name, TypeDefinedBy Definer, Names);
    If Definer Eq 'Ds Then Binding(Names, 'Hidden, NoteUnseen Body)
    Else WalkFunction(Name, NIL, Names, Body,
                      If TypeDefinedBy Definer Eq 'Expr And SysPlaceOf Form Then 'Parameter
                      Else 'Hidden)
End;

Procedure WalkFunction(Caller!*, Block!*, Names, Body, Kind);
    Binding(Names, Kind, WalkBody(T, Body));

% A Prog without a place is one that a macro made.
Procedure WalkBlock(Names, Body, Block!*);
<<  Block!* := Block!* Or 'Block;
    Binding(Names, If Block!* Eq 'Block Then 'Local Else 'Hidden,
            For Each Statement In Items Body When PairP Statement Do WalkFor(NIL, Statement)) >>;

Procedure WalkLoop(IsWanted, Form);
Begin Scalar Block!* := If IsWanted Or Null Caller!* Then 'Loop Else 'Lost;
    WalkExpansion(T, Form)
End;

% A Return with no operand at all is taken to be meant for the loop.
Procedure CheckReturn Operands;
    If Null Block!* Then Warn(Where!*, "this RETURN is in no block", NIL)
    Else If Block!* Eq 'Lost And Operands And Fourth Where!* Ne StringLength "Return" Then
        Warn(Where!*, BldMsg("this RETURN leaves only the loop, and not %w", Shown Caller!*),
             "the loop's value is not used; write EXIT if that is meant");

Procedure WalkArm(IsWanted, Arm, Where!*);
Begin Scalar Pattern . Guard . Body := Arm, Names := NamesBoundBy Pattern;
    Binding(List2SetQ Names, 'Matched,
            <<For Each Name . Later On Names When Name Memq Later And Not EqCar(Pattern, 'Or) Do
                  Walk Name;
              Walk Guard;
              WalkBody(IsWanted, Body)>>)
End;

% While a program is checked the parser asks this, since it cannot expand the program's patterns.
Procedure SysPatternVariables Pattern;
    List2SetQ NamesBoundBy Pattern;

Procedure NamesBoundBy Pattern;
    Match Pattern Of
        '_, 'T, NIL, ('Quote Or 'Const Or 'Char Or 'Range Or 'Satisfies) . _: NIL;
        Satisfies IdP: List Pattern;
        `(,('Via Or 'SetQ) ,_ ,Inner): NamesBoundBy Inner;
        _ . Parts: MapCan(Items Parts, `NamesBoundBy);
        _: NIL
    End;

Procedure WalkOwnCall(Name, Operands);
    Match DefinitionType Car DefinitionsOf Name Of
        'Macro, 'Fexpr: <<NoteCall(Name, NIL); NoteUnseen Operands>>;
        'Smacro: <<NoteCall(Name, Length Operands); NoteUnseen Operands>>;
        'Record: WalkConstruction(Name . Operands);
        _: <<NoteCall(Name, Length Operands); WalkAll Operands>>
    End;

Procedure WalkConstruction Form;
<<  If Null Quietly(Cdr GetD 'SysConstruct, List Form) Then Warn(Where!*, EMsg!*, NIL);
    For Each Operand In Cdr Form Do
        Walk If EqCar(Operand, 'SetQ) Then Third Operand Else Operand >>;

Procedure WalkSystemCall(IsWanted, Form);
Begin Scalar Name . Operands := Form;
    If MacroP Name Then Return WalkExpansion(IsWanted, Form);
    If FexprP Name And Not(Name Memq '(And Or List Catch SysProtect)) Then
        Return NoteUnseen Operands;
    If Name Memq Const Loaders And Name Ne 'InParts And Where!* Then DeclareLate Form;
    If Name Memq '(Eval PutD CopyD CompD SysDefine MakeFCode MakeFLambdaLink) Then NoteDefiner Form;
    NoteCall(Name, Length Operands);
    WalkWithin(If GetD Name Then Block!* Else 'Loop, Operands)
End;

% An unknown function may be meant for a macro that makes a block.
Procedure WalkWithin(Block!*, Forms);
    WalkAll Forms;

% For a Load or an In that may not be a command of its own.
Procedure DeclareLate Form;
Begin Scalar SysInputFiles!* := List MakeSysInput(First Where!*, NIL, NIL, NIL, NIL);
    Declare Form
End;

Procedure NoteDefiner Form;
    Match Form Of
        Head . `(Quote ,Name) . _ When Head Ne 'Eval: AddDefinition(Name, 'Expr, T);
        _: Doubt '(Data)
    End;

Procedure WalkExpansion(IsWanted, Form);
    Match Quietly('SysExpandOnce, List Form) Of
        List Expansion: WalkFor(IsWanted, Expansion);
        NIL: NoteUnseen Cdr Form
    End;

Procedure NoteData Datum;
    For Each Id In IdsIn Datum Do
    <<  If Null HashTableGet(ProgramQuoted Program!*, Id) Then
            HashTablePut(ProgramQuoted Program!*, Id, T);
        NoteCaller Id >>;

% Forms of unknown meaning may use, assign or call any name in them. A command may also define it.
Procedure NoteUnseen Forms;
<<  NoteData Forms;
    For Each Id In IdsIn Forms Do
    <<  NoteUse(Id, 'Either);
        If Null Caller!* Then HashTablePut(ProgramQuoted Program!*, Id, 'Defined) >> >>;

End;

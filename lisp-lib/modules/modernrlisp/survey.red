% Finding the names that a module defines before it is read, so that a use may come first.
%
% The text cannot be parsed yet, since it may extend the syntax. So it is only cut into statements,
% and each is known by its first words. A statement is a list of ids, strings and character codes.
% It may be a piece of a procedure, in which Pattern, Record and the like are only variables.

Fluid '(SysSurveying!*  % whether the statements being looked at are inside the module
        SysDefined!*);  % a table of (kind . name) for each definition found

% Declares the names that the input being read, and its parts, define for this module. The
% terminal cannot be read ahead, and there the module has the names that it had before.
Procedure SysSurveyModule();
Begin Scalar SysDefined!* := MakeHashTable 'Equal, !*Echo,
             File := SysInputFiles!* And SysInputName Car SysInputFiles!*;
    If SysProgramText!* And Null Cdr SysInputFiles!* Then
        SysSurveyChannel(SysOpenString SysProgramText!*, "", NIL)
    Else If File And SysFileP File Then SysSurveyFile(File, NIL);
    If HashTableCount SysDefined!* = 0 Then
        For Each Id In SysInternedIds() Do
            If (GetD Id Or Prop Id) And SysModuleOfName Id Eq SysThisModule() Then
                SysDeclareName SysPlainName Id
End;

Procedure SysSurveyFile(File, IsInside);
    SysSurveyChannel(OpenSourceFile File, File, IsInside);

Procedure SysSurveyChannel(Channel, File, SysSurveying!*);
Begin Scalar Statement, !*EolInStringOK := T;
    Unwind!-Protect(While (Statement := SysStatementLexemes Channel) Ne !$EOF!$ Do
                        SysSurveyStatement(Statement, File),
                    SysClose Channel)
End;

Procedure SysSurveyStatement(Statement, File);
    If EqCar(Statement, 'Module) And Length Statement = 2 Then
        SysSurveying!* := Second Statement Eq SysThisModule()
    Else If SysSurveying!* And IdP Car Statement Then
    Case Car Statement Of
        'EndModule: If Null Cdr Statement Then SysSurveying!* := NIL;
        'InParts:
            For Each Part In Statement Do
                If StringP Part Then SysSurveyFile(FileBeside(File, Part), T);
        'BothTimes, 'CompileTime, 'LoadTime, 'Symbolic, 'Lisp, 'Inline,
        'Expr, 'Fexpr, 'Nexpr, 'Macro, 'Smacro:
            SysSurveyStatement(Cdr Statement, File);
        'Procedure: SysSurveyHeading(Cdr Statement, 'Procedure);
        'Pattern: If Second Statement Eq 'Procedure Then SysSurveyHeading(Cddr Statement, 'Pattern);
        'Record: If SysSurveyNameP Second Statement And Third Statement Eq Char !( Then
        <<  SysNoteDefined('Procedure, Second Statement);
            SysSurveyRecord(Second Statement, SysFirstWords Cdddr Statement) >>;
        'DefRecord: SysSurveyRecord(Third Statement, Cdr SysFirstWords Cddr Statement);
        'Fluid, 'Global:
            If Char !' Memq Statement Then
                For Each Name In Cdr Statement Do If IdP Name Then SysNoteDefined('Variable, Name);
        'DefConst: SysSurveyConstants SysItemsOf Cddr Statement;
        'Private: MapC(SysListedNames Cdr Statement, 'SysDeclareName);
        'Publish: MapC(SysListedNames Cdr Statement, 'SysPublishName)
    End;

% A heading starts with the name, or with a template that does. Lisp::Name is not the module's.
Procedure SysSurveyHeading(Heading, Kind);
    If EqCar(Heading, Char !`) Then SysSurveyHeading(Cddr Heading, Kind)
    Else If Not EqCar(Cdr Heading, Char !:) Then SysNoteDefined(Kind, Car Heading);

Procedure SysSurveyRecord(Type, Fields);
    If IdP Type And Type Then
        For Each Name In SysDeclareRecord(Type, Fields) Do SysNoteDefined('Procedure, Name);

Procedure SysSurveyConstants Items;
    While Items Do <<SysNoteDefined('Constant, Caar Items); Items := Cddr Items>>;

Procedure SysNoteDefined(Kind, Name);
    If HashTableGet(SysDefined!*, Kind . Name) Then
        StdError BldMsg("The %w %w is defined twice in the module %w",
                        SysMapText(Kind, 'SysLowerCase), Name, SysThisModule())
    Else If IdP Name Then HashTablePut(SysDefined!*, Kind . Name, SysDeclareName Name);

% Declares the name of a record and those that come with it, and gives the latter.
Procedure SysDeclareRecord(Type, Fields);
Begin Scalar Family := SysRecordNames(Type, Fields);
    HashTablePut(SysNamesFamilies Cdr SysScope!*, Type, Family);
    MapC(Family, If SysDeclareName Type Eq Type Then 'SysPublishName Else 'SysDeclareName);
    Return Family
End;

Procedure SysFamilyOf Name;
    Name . HashTableGet(SysNamesFamilies Cdr SysScope!*, Name);

% Makes Name stand for itself, though the module defines it.
Procedure SysPublishName Name;
    For Each Id In SysFamilyOf Name Do HashTablePut(SysOwnNames(), Id, Id);

% Cuts part of a statement at each comma that is in no inner bracket.
Procedure SysItemsOf Lexemes;
Begin Scalar Depth := 0, Item, Items;
    For Each Lexeme In Lexemes Do
    <<  If Lexeme Eq Char !( Then Incr Depth Else If Lexeme Eq Char !) Then Decr Depth;
        If Lexeme Eq Char !, And Depth = 0 Then <<Push(ReversIP Item, Items); Item := NIL>>
        Else Push(Lexeme, Item) >>;
    Return ReversIP(ReversIP Item . Items)
End;

Procedure SysSurveyNameP Lexeme;
    IdP Lexeme And Null Get(Lexeme, 'RlispInfix);

% The names in A, B, C; or NIL if the lexemes are anything else.
Procedure SysListedNames Lexemes;
    If Length Lexemes = 2 * Length SysFirstWords Lexemes - 1 Then SysFirstWords Lexemes;

Procedure SysFirstWords Lexemes;
    For Each Item In SysItemsOf Lexemes Join If Item And IdP Car Item Then List Car Item;

End;

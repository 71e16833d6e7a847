% Linking: from the declarations of a program's files to its global variables and procedures.
%
% What is declared stays for the rest of the session, and a later file may declare a name anew.

Fluid '(IconGlobals!*  % the binding of each global variable, by name
        IconFields!*); % for each field name, (constructor . slot) for the records that have it

IconGlobals!* := MakeHashTable 'Equal;
IconFields!* := MakeHashTable 'Equal;

Procedure IconGlobalBinding Name;
    HashTableGet(IconGlobals!*, Name);

Procedure IconRecordsWithField Name;
    HashTableGet(IconFields!*, Name);

Procedure IconGlobalReference Name;
Begin Scalar Binding := IconGlobalBinding Name;
    Return Binding And MakeIconReference('Global, IconBindingId Binding, Name)
End;

% (name . reference) for each global variable, in the order of the names.
Procedure IconGlobalVariables();
Begin Scalar Names := List2Vector MapCar(HashTableKeys IconGlobals!*, 'IconFromText);
    Return For Each Name In Vector2List IconSortedValues Names Collect
               IconText Name . IconGlobalReference IconText Name
End;

% (name . reference) for each variable of a call that can be found from its frame.
Procedure IconVariablesOfFrame Frame;
Begin Scalar Declaration := IconProcedureSource IconProcedureOf Frame,
             Slot := Const IconFirstVariableSlot - 1;
    Return NConc(For Each Name In (If IconExposedP Declaration Then IconOwnVariables Declaration
                                   Else IconDeclarationParameters Declaration) Collect
                     Name . MakeIconReference('Slot, Frame, Slot := Slot + 1),
                 For Each Name In IconDeclarationStatics Declaration Collect
                     Name . MakeIconReference('Global, IconStaticId(Declaration, Name), Name))
End;

% The declarations of a file and of all that it links. The hook Extensions lists those that a
% library may have, and one named .icn is Icon whatever the dialect is. A name is linked only
% once, so a program's own copy of a library takes the place of any other.
Procedure IconReadProgram File;
Begin Scalar Nodes := IconParseFile File, Paths := List File, Names, Path;
    For Each Node In Nodes Do
        If IconKindP(Node, 'Link) And Not(IconPart(Node, 1) Member Names)
           And Not((Path := IconLibraryPath Node) Member Paths) Then
        <<  Names := IconPart(Node, 1) . Names;
            Paths := Path . Paths;
            NConc(Nodes, IconParseLibrary Path) >>;
    Return Nodes
End;

Procedure IconLibraryPath Link;
Begin Scalar Name := IconPart(Link, 1), Path;
    For Each Extension In IconHook 'Extensions Do
        For Each Ending In List(Extension, SysMapText(Extension, 'SysUpperCase)) Do
            Path := Path Or IconFindFile(If IconEndsWithP(Name, Ending) Then Name
                                         Else Concat(Name, Ending),
                                         IconNodeLine Link, "IPATH");
    Return Path Or IconLinkError(Link, Name, "cannot find its source here or on IPATH")
End;

IconDefine('Icon, 'Hook, 'Extensions, '(".icn"));

Procedure IconEndsWithP(Name, Ending);
    StringSearch(Ending, Name, Max(0, StringLength Name - StringLength Ending), StringLength Name);

Procedure IconParseLibrary Path;
Begin Scalar Dialect := IconDialect!*;
    Return Begin Scalar IconDialect!* := If SysExtension Path = "icn" Then 'Icon Else Dialect;
               Return IconParseFile Path
           End
End;

Procedure IconLinkError(Node, Name, Cause);
    IconComplain(IconNodeLine Node, NIL, BldMsg("""%w"": %w", Name, Cause));

Procedure IconNodesOfKind(Nodes, Kind);
    For Each Node In Nodes Join If IconKindP(Node, Kind) Then List Node;

% The declaring node of each name. A global declaration may repeat any other.
Procedure IconDeclaredNames Nodes;
Begin Scalar Declared := MakeHashTable 'Equal, Old;
    For Each Node In Nodes Do
        If IconNodeKind Node Memq '(Global Record Procedure) Then
            If Null(Old := HashTableGet(Declared, IconPart(Node, 1)))
               Or IconKindP(Old, 'Global) Then
                HashTablePut(Declared, IconPart(Node, 1), Node)
            Else If Not IconKindP(Node, 'Global) Then
                IconLinkError(Node, IconPart(Node, 1), "inconsistent redeclaration");
    Return Declared
End;

% Decides what each identifier in a procedure is, and gives the names of those that are global.
% Undeclared is NIL, Warn or Refuse.
Procedure IconResolve(Declaration, Declared, Undeclared);
Begin Scalar Seen := MakeHashTable 'Equal, Locals, Globals, Name,
             IconDialect!* := IconDeclarationDialect Declaration;
    For Each Name In Append(IconOwnVariables Declaration, IconDeclarationStatics Declaration) Do
        HashTablePut(Seen, Name, T);
    If IconHook 'Resolve Then Apply(IconHook 'Resolve, List(Declaration, Seen, Declared));
    For Each Node In IconDeclarationNodes Declaration Do
        If IconKindP(Node, 'Name) And Not HashTableGet(Seen, Name := IconPart(Node, 1)) Then
        <<  HashTablePut(Seen, Name, T);
            If HashTableGet(Declared, Name) Or IconGlobalBinding Name Or IconPredefined Name Then
                Globals := Name . Globals
            Else <<Locals := Name . Locals; IconUndeclared(Node, Declaration, Undeclared)>> >>;
    IconDeclarationLocals Declaration := Append(IconDeclarationLocals Declaration, ReversIP Locals);
    Return Globals
End;

% The value that a global has if the program does not declare it: a function, unless the dialect
% has the hook FunctionsAreNotValues, or that of its form in the table Predefined.
Procedure IconPredefined Name;
    If IconLookUp('Predefined, Name) Then Eval IconLookUp('Predefined, Name)
    Else Not IconHook 'FunctionsAreNotValues And IconLookUp('Function, Name);

Procedure IconUndeclared(Node, Declaration, Treatment);
Begin Scalar Cause := Concat("undeclared identifier, procedure ", IconDeclarationName Declaration);
    If Treatment Eq 'Refuse Then IconLinkError(Node, IconPart(Node, 1), Cause)
    Else If Treatment Then
        IconShowComplaint MakeIconComplaint(IconNodeLine Node, NIL,
                                            BldMsg("""%w"": %w", IconPart(Node, 1), Cause))
End;

% Makes the declarations part of the session. With Roots, a procedure is left out unless one of
% those leads to it, or the program has an invocable declaration, or another language might call it.
% Gives the procedures.
Procedure IconLink(Nodes, Roots);
Begin Scalar Declared := IconDeclaredNames Nodes, Uses := MakeHashTable 'Equal, Names,
             Undeclared := If IconNodesOfKind(Nodes, 'Strict) Then 'Refuse
                           Else CommandOption 'Undeclared And 'Warn;
    For Each Node In IconNodesOfKind(Nodes, 'Procedure) Do
        HashTablePut(Uses, IconPart(Node, 1), IconResolve(IconPart(Node, 2), Declared, Undeclared));
    Names := IconReachable(Roots, Uses);
    If Null Roots Or IconNodesOfKind(Nodes, 'Invocable) Or HashTableGet(Names, "foreign") Then
        Names := IconReachable(HashTableKeys Declared, Uses);
    For Each Entry In HashTablePairs Declared Do
        If HashTableGet(Names, Car Entry) Then IconDeclare Cdr Entry;
    For Each Name In HashTableKeys Names Do
        If Null IconGlobalBinding Name And IconPredefined Name Then
            IconBindGlobal(Name, IconPredefined Name);
    IconSurvey();
    Return For Each Node In IconNodesOfKind(Nodes, 'Procedure) Join
               If HashTableGet(Names, IconPart(Node, 1)) Then
                   List IconBindingMeaning IconGlobalBinding IconPart(Node, 1)
End;

% A hash table of the names that Roots lead to, when Uses has the names that each leads to at once.
Procedure IconReachable(Roots, Uses);
Begin Scalar Reached := MakeHashTable 'Equal, Name;
    While Roots Do
    <<  Name := Car Roots;
        Roots := If HashTableGet(Reached, Name) Then Cdr Roots
                 Else Append(HashTableGet(Uses, Name), Cdr Roots);
        HashTablePut(Reached, Name, T) >>;
    Return Reached
End;

Procedure IconNewCell(Id, Value);
    <<Fluid List Id; Set(Id, Value); Id>>;

Procedure IconBindGlobal(Name, Value);
    HashTablePut(IconGlobals!*, Name,
                 MakeIconBinding(Name, 'Global, IconNewCell(IconGlobalId Name, Value), NIL,
                                 IconProcedureP Value And Value, NIL));

Procedure IconDeclare Node;
Begin Scalar Name := IconPart(Node, 1), Old := IconGlobalBinding Name;
    Case IconNodeKind Node Of
        'Global: If Null Old Or IconBindingMeaning Old Then IconBindGlobal(Name, IconNull());
        'Record: IconBindGlobal(Name, IconNewConstructor(Name, IconPart(Node, 2)));
        'Procedure: IconBindGlobal(Name, IconNewProcedure IconPart(Node, 2))
    End
End;

Procedure IconNewConstructor(Name, Fields);
Begin Scalar Constructor := MakeIconProcedure(Name, 'Record, Length Fields, NIL, 'Value, Fields, 0),
             Slot := Const IconFirstFieldSlot - 1;
    For Each Field In Fields Do
        HashTablePut(IconFields!*, Field,
                     AConc(IconRecordsWithField Field, Constructor . (Slot := Slot + 1)));
    Return Constructor
End;

Procedure IconNewProcedure Declaration;
Begin Scalar Name := IconDeclarationName Declaration,
             Count := Length IconDeclarationParameters Declaration,
             IconDialect!* := IconDeclarationDialect Declaration;
    For Each Static In IconDeclarationStatics Declaration Do
        IconNewCell(IconStaticId(Declaration, Static), IconNull());
    If IconKindP(Car IconDeclarationBody Declaration, 'Initial) Then
        IconNewCell(IconStaticId(Declaration, "initial"), NIL);
    Return MakeIconProcedure(Name, 'Procedure,
                             If IconDeclarationIsVariadic Declaration Then -Count Else Count,
                             IconGlobalId Name,
                             (For Each Node In IconDeclarationNodes Declaration Do
                                  If IconHasTraitP(Node, 'Suspends) Then Exit 'Generator) Or 'Test,
                             Declaration, NIL)
End;

End;

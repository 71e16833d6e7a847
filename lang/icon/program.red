% Linking: from the declarations of a program's files to its global variables and procedures.
%
% What is declared stays for the rest of the session, and a later file may declare a name anew.

Fluid '(Globals!*   % the binding of each global variable, by name
        Fields!*    % a SharedField for each name of a field
        Records!*   % how many records have been declared
        Unused!*    % the names that the latest program declared, but had no use for
        Dormant!*); % NIL, or (declarations . a function that links them); see UsedNames
Globals!* := MakeHashTable 'Equal;
Fields!* := MakeHashTable 'Equal;
Records!* := 0;

Procedure GlobalBinding Name;
    HashTableGet(Globals!*, Name);

Procedure FieldNamed Name;
    HashTableGet(Fields!*, Name) Or HashTablePut(Fields!*, Name, SharedField Name);

Procedure GlobalReference Name;
<<  If Dormant!* And Null GlobalBinding Name And HashTableGet(Car Dormant!*, Name) Then
        LinkDormant();
    GlobalBinding Name And Reference('Global, BindingId GlobalBinding Name, Name) >>;

Procedure LinkDormant();
    If Dormant!* Then Apply(Prog1(Cdr Dormant!*, Dormant!* := NIL), NIL);

% (name . reference) for each global variable, in the order of the names.
Procedure GlobalVariables();
    For Each Name In <<LinkDormant(); SortedTexts HashTableKeys Globals!*>> Collect
        TextOf Name . GlobalReference TextOf Name;

% (name . reference) for each variable of a call that can be found from its frame.
Procedure VariablesOfFrame Frame;
Begin Scalar Source := ProcSource ProcedureOf Frame;
    Return NConc(For Each Name In NamesInFrame(Frame, Source) As Slot From Const FirstVariableSlot
                     Collect Name . Reference('Slot, Frame, Slot),
                 For Each Name In DeclarationStatics Source Collect
                     Name . Reference('Global, StaticId(Source, Name), Name))
End;

% A frame has all the variables of its procedure, or else only the parameters.
Procedure NamesInFrame(Frame, Source);
    If (If GeneratorP Frame Then ExposedP Source Or Not FlagP(RecordGet(Frame, 0), `RunsApart)
        Else RecordLength Frame = Const FirstVariableSlot + Length OwnVariables Source)
    Then OwnVariables Source
    Else DeclarationParameters Source;

% The value of Form, unless that finds mistakes in a program's text. Then they are signalled.
Macro Procedure `(Checked ,Form);
    `(Gathering 'MistakeText ,Form);

Procedure MistakeText(Where, Message);
    With Place Where Do
        If File = Const TypedName Then Message
        Else Joined("File ", File, "; Line ", Line, " # ", Message);

% The declarations of a file and of all that it links. A name is linked only once, so a program's
% own copy of a library takes the place of any other. With IsWhole, nothing is left to parse later.
Procedure ReadProgram(File, IsWhole);
Begin Scalar Nodes := ParseFile File, Last := LastPair Nodes, Paths := List File, Names, Path;
    For Each Node In Nodes Do
        Match Node Of
            Tree('Link, Name) When Not(Name Member Names) And (Path := LibraryPath(Node, Name))
                                   And Not(Path Member Paths):
            <<  Push(Name, Names);
                Push(Path, Paths);
                Last := LastPair NConc(Last, ParseLibrary(Path, File, IsWhole)) >>;
            _: NIL
        End;
    Return Nodes
End;

% The hook Extensions lists those that a library may have.
Procedure LibraryPath(Link, Name);
    (For Each Extension In Hook 'Extensions Some
         For Each Ending In List(Extension, MapText(Extension, `UpperCase)) Some
             FindFile(If EndsWithP(Name, Ending) Then Name Else Concat(Name, Ending),
                      PlaceFile NodePlace Link, "IPATH"))
    Or LinkFault(Link, "cannot find its source here or on IPATH");

DefineRow('Icon, 'Hook, 'Extensions, '(".icn"));

Procedure EndsWithP(Name, Ending);
    StringSearch(Ending, Name, Max(0, StringLength Name - StringLength Ending), StringLength Name);

% A library named .icn is Icon, whatever the dialect is. Unless it lies with the program's own File,
% its procedures may be left for later.
Procedure ParseLibrary(Path, File, IsWhole);
    If FileExtension Path Neq "icn" Then ParseFile Path
    Else ParseIn('Icon, Not(IsWhole Or FileBeside(Path, "") Member List("", FileBeside(File, ""))),
                 Path);

Procedure ParseIn(Dialect!*, Defers!*, Path);
    ParseFile Path;

Procedure NameOf Node;
    First NodeParts Node;

Procedure LinkMessage(Node, Cause);
    Joined("""", NameOf Node, """: ", Cause);

Procedure LinkFault(Node, Cause);
    NoteFault(NodePlace Node, LinkMessage(Node, Cause), NIL);

Fluid '(Declared!*     % the node that declares each name in the program being linked
        Undeclared!*); % what an undeclared identifier gets: NIL, Warn or Refuse

% A global declaration may repeat any other.
Procedure NoteDeclaration Node;
    Match HashTableGet(Declared!*, NameOf Node) Of
        NIL, Node 'Global: HashTablePut(Declared!*, NameOf Node, Node);
        _: If NodeKind Node Ne 'Global Then LinkFault(Node, "inconsistent redeclaration")
    End;

% Makes the declarations part of the session, unless they have mistakes, and gives the procedures.
Procedure LinkProgram(Nodes, Roots);
Begin Scalar Declared!* := MakeHashTable 'Equal, Reached := Checked UsedNames(Nodes, Roots);
    DeclareReached(Reached, MakeHashTable 'Equal);
    Unused!* := For Each Name In HashTableKeys Declared!* When Not HashTableGet(Reached, Name)
                    Collect Name;
    Return For Each Tree(_, Name, _) In NodesOfKind(Nodes, 'Procedure)
               When HashTableGet(Reached, Name) Collect BindingMeaning GlobalBinding Name
End;

% A table of the global names to be linked. With Roots, a procedure is left out unless one of those
% leads to it, or the program has an invocable declaration, or another language might call it.
% Unless that declaration says "all", the procedures that have not been parsed stay dormant, until
% the running program asks for one by name.
Procedure UsedNames(Nodes, Roots);
Begin Scalar Table := Declared!*, Reached := MakeHashTable 'Equal,
             Invocable := MapCar(NodesOfKind(Nodes, 'Invocable), `NameOf),
             Undeclared!* := If NodesOfKind(Nodes, 'Strict) Then 'Refuse
                             Else CommandOption 'Undeclared And 'Warn;
    For Each Node In Nodes When NodeKind Node Memq '(Global Record Procedure) Do
        NoteDeclaration Node;
    For Each Tree(_, _, Source) In NodesOfKind(Nodes, 'Procedure) When DeclarationP Source Do
        ResolveNames Source;
    ReachNames(Roots, Reached);
    ReachNames(For Each Name . Node In Invocable And HashTablePairs Table
                   When ParsedP Node Or Name Member Invocable Collect Name,
               Reached);
    If Null Roots Or "all" Member Invocable Or HashTableGet(Reached, "foreign") Then
        ReachNames(HashTableKeys Table, Reached)
    Else If Invocable Then Dormant!* := Table . Closure; LinkRest(Table, Reached);
    Return Reached
End;

Procedure ParsedP Node;
    Match Node Of Tree('Procedure, _, Source): DeclarationP Source; _: T End;

Procedure LinkRest(Declared!*, Linked);
Begin Scalar Reached := MakeHashTable 'Equal;
    Checked ReachNames(HashTableKeys Declared!*, Reached);
    DeclareReached(Reached, Linked)
End;

% Both are hash tables of names.
Procedure DeclareReached(Reached, Linked);
<<  For Each Name . Node In HashTablePairs Declared!*
        When HashTableGet(Reached, Name) And Not HashTableGet(Linked, Name) Do Declare Node;
    For Each Name In HashTableKeys Reached When Null GlobalBinding Name And PredefinedValue Name Do
        BindGlobal(Name, PredefinedValue Name);
    Survey() >>;

% Adds to the hash table Reached some names, and all that they lead to.
Procedure ReachNames(Names, Reached);
    For Each Name In Names When Not HashTableGet(Reached, Name) Do
    <<  HashTablePut(Reached, Name, T);
        Match HashTableGet(Declared!*, Name) Of
            Node('Procedure, _, Parts And List(_, Source)):
            <<  If Not DeclarationP Source Then
                    <<Second Parts := Source := Apply(Source, NIL); ResolveNames Source>>;
                ReachNames(DeclarationGlobals Source, Reached) >>;
            _: NIL
        End >>;

% Decides what each identifier in a procedure is. A dialect's hook Resolve has the first word.
Procedure ResolveNames Source;
Begin Scalar Seen := MakeHashTable 'Equal, Dialect!* := DeclarationDialect Source, Implicit;
    For Each Name In Append(OwnVariables Source, DeclarationStatics Source) Do
        HashTablePut(Seen, Name, T);
    CallHook('Resolve, Source, Seen, Declared!*);
    For Each Node In DeclarationNodes Source Do
        Match Node Of
            Tree('Name, Name) When Not HashTableGet(Seen, Name):
            <<  HashTablePut(Seen, Name, T);
                If HashTableGet(Declared!*, Name) Or GlobalBinding Name Or PredefinedValue Name
                    Then Push(Name, DeclarationGlobals Source)
                    Else <<Push(Name, Implicit);
                           If Undeclared!* Then ReportUndeclared(Node, Source)>> >>;
            _: NIL
        End;
    DeclarationLocals Source := Append(DeclarationLocals Source, ReversIP Implicit)
End;

Procedure ReportUndeclared(Node, Source);
Begin Scalar Cause := Concat("undeclared identifier, procedure ", DeclarationName Source);
    If Undeclared!* Eq 'Refuse Then LinkFault(Node, Cause)
    Else ShowLine List MistakeText(NodePlace Node, LinkMessage(Node, Cause))
End;

% The value that a global has if the program does not declare it: a function, unless the dialect
% has the hook FunctionsAreNotValues, or that of its form in the table Predefined.
Procedure PredefinedValue Name;
    If LookUp('Predefined, Name) Then Eval LookUp('Predefined, Name)
    Else LookUp('Function, Name) And Not Hook 'FunctionsAreNotValues And LookUp('Function, Name);

Procedure NewCell(Id, Value);
    <<Fluid List Id; Set(Id, Value); Id>>;

Procedure BindGlobal(Name, Value);
    HashTablePut(Globals!*, Name, Binding(Name, 'Global, NewCell(GlobalId Name, Value),
                                          Meaning := ProcP Value And Value));

Procedure Declare Node;
    Match Node Of
        Tree('Global, Name):
            If Null GlobalBinding Name Or BindingMeaning GlobalBinding Name Then
                BindGlobal(Name, NullValue());
        Tree('Record, Name, Fields): BindGlobal(Name, NewConstructor(Name, Fields));
        Tree('Procedure, Name, Source): BindGlobal(Name, NewProcedure Source)
    End;

Procedure NewConstructor(Text, Fields);
Begin Scalar New := Proc(Text, 'Record, Length Fields, NIL, 'Value, Fields, 0, Records!*);
    For Each Field In Fields As Slot From Const FirstFieldSlot Do
        With SharedField FieldNamed Field Do
        <<  Likely := Likely Or New;
            If Records!* > UpbV Slots Then
                Slots := CopyRange(MkVect(2 * Records!*), 0, Slots, 0, UpbV Slots + 1);
            Slots[Records!*] := Slot >>;
    Incr Records!*;
    Return New
End;

Procedure NewProcedure Source;
    With Declaration Source Do
    <<  For Each Static In Statics Do NewCell(StaticId(Source, Static), NullValue());
        If Body And NodeKind Car Body Eq 'Initial Then NewCell(StaticId(Source, "initial"), NIL);
        Proc(Name, 'Procedure, If IsVariadic Then -Length Parameters Else Length Parameters,
             GlobalId Name, If NodesOfKind(Nodes, 'Suspend) Then 'Generator Else 'Test, Source) >>;

End;

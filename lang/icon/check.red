% Likely mistakes: the warnings of rlisp --check, and the hint that follows an error at a terminal.

% The first node with some name, how many read it, and how many give it a value afresh.
Record Use(Earliest, Reads := 0, Writes := 0);

Procedure CheckFile(Dialect!*, File);
    FindingsOf(`CheckProgram, List File);

Procedure CheckProgram File;
    For Each Callee In LinkFile File When PlaceFile DeclarationPlace ProcSource Callee = File Do
    <<  CheckVariables ProcSource Callee;
        For Each Node In DeclarationNodes ProcSource Callee Do
            CheckNode(Node, ProcSource Callee) >>;

% A procedure that calls variable may use any of its variables by name.
Procedure CheckVariables Source;
Begin Scalar Uses := UsesOfNames Source;
    If ExposedP Source Then Return NIL;
    For Each Name In Append(DeclarationLocals Source, DeclarationStatics Source) Do
        Match HashTableGet(Uses, Name) Of
            NIL: WarnAt(DeclarationPlace Source, Concat(Name, " is declared but never used"), NIL);
            Use(Earliest, _, 0):
                WarnAt(NodePlace Earliest, UnsetText(Name, Source), Respelling(Name, Source));
            Use(Earliest, 0):
                WarnAt(NodePlace Earliest, Concat(Name, " is assigned but never used"),
                       Respelling(Name, Source));
            _: NIL
        End
End;

% A table of the uses of each name in a procedure.
Procedure UsesOfNames Source;
Begin Scalar Uses := MakeHashTable 'Equal;
    For Each Node In NodesOfKind(DeclarationNodes Source, 'Name) Do
        Incr UseReads(HashTableGet(Uses, NameOf Node) Or HashTablePut(Uses, NameOf Node, Use Node));
    For Each Node In DeclarationNodes Source When Not UpdateP Node Do
        For Each Target In NodesOfKind(TargetsOf Node, 'Name) Do
            With Use HashTableGet(Uses, NameOf Target) Do
            <<  Incr Writes;
                If NodeKind Node Eq 'Assign And Target Eq First NodeParts Node Then Decr Reads >>;
    Return Uses
End;

% Whether a node is like x +:= 1, which needs x to have a value, but for the hook NullIsZero.
Procedure UpdateP Node;
    Match Node Of
        Tree('Augment, _, _, Node Kind): Kind Ne 'Conjunction And Not Hook 'NullIsZero;
        _: NIL
    End;

Procedure UnsetText(Name, Source);
    If For Each Tree(_, Callee, _) In NodesOfKind(DeclarationNodes Source, 'Call) Some
           NodeParts Callee = List Name
    Then Joined("there is no procedure ", Name) Else Joined(Name, " is never given a value");

Procedure Respelling(Name, Source);
    Suggestion(Name, Delete(Name, `(,@(OwnVariables Source) ,@(DeclarationStatics Source)
                                    ,@Unused!* ,@(KnownNames()))));

Procedure CheckNode(Node, Source);
    Match Node Of
        Tree('Call, Callee And Tree('Name, Name), Arguments) When NamesGlobalP(Name, Source):
            Match GlobalBinding Name Of
                Binding(Meaning := Proc(Arity := Most), IsAssigned := NIL)
                    When 0 <= Most And Most < Length Arguments:
                    WarnAt(NodePlace Callee,
                           Joined(Name, " takes ", Most,
                                  If Most = 1 Then " argument" Else " arguments",
                                  ", and is given ", Length Arguments), NIL);
                _: NIL
            End;
        Tree('Field, _, Name) When Null SharedFieldLikely FieldNamed Name:
            WarnAt(NodePlace Node, Concat("no record has a field ", Name), FieldRespelling Name);
        _: NIL
    End;

Procedure FieldRespelling Name;
    Suggestion(Name, For Each Known . Field In HashTablePairs Fields!* When SharedFieldLikely Field
                         Collect Known);

% What may lie behind an error that has an Offender in the running procedure, as lines of text.
Procedure HintsFor Offender;
Begin Scalar Source := ProcSource ProcedureOf Frame!*, Uses := UsesOfNames Source, Hints;
    For Each Node In DeclarationNodes Source When SameLineP(NodePlace Node, PlaceOfFrame Frame!*) Do
        Match Node Of
            Tree('Name, Name) When NullP Offender And UnsetP(Name, Source, Uses):
                Push(Hinted(UnsetText(Name, Source), Respelling(Name, Source)), Hints);
            Tree('Field, _, Name) When Null SharedFieldLikely FieldNamed Name:
                Push(Hinted(Concat("no record has a field ", Name), FieldRespelling Name), Hints);
            _: NIL
        End;
    Return For Each Hint . Rest On Reverse Hints When Not(Hint Member Rest) Collect Hint
End;

Procedure UnsetP(Name, Source, Uses);
    If NamesGlobalP(Name, Source) Then With Binding GlobalBinding Name Do Not(Meaning Or IsAssigned)
    Else Not(Name Member DeclarationParameters Source) And UseWrites HashTableGet(Uses, Name) = 0;

Procedure Hinted(Text, Guess);
    If Guess Then Joined(Text, "; ", Guess) Else Text;

DefineRow('Icon, 'Hook, 'Hints, `HintsFor);

End;

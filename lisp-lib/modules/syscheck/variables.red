% Variables that are not used, or that have no value.
%
% An interpreted procedure's variables can be seen by those that it calls. So a free use counts for
% each binding of the name in a procedure that can lead to it.

% Kind is PARAMETER, LOCAL, MATCHED, or HIDDEN for one that gets no warning. Uses has READ and SET.
Record Variable(Name, Kind, Owner, Span, Uses := NIL);

% How is READ, SET or EITHER. Span is NIL where there are no warnings.
Record FreeUse(Name, How, Owner, Span);

Fluid '(Scope!*);  % the variables that are bound, innermost first

Macro Procedure `(Binding ,Names ,Kind ,Body);
    `((Lambda (Scope!*) ,Body) (ScopeWith ,Names ,Kind));

Procedure ScopeWith(Names, Kind);
Begin Scalar New := For Each Name In Items Names When IdP Name Collect
                        Variable(Name, Kind, Caller!*, IsJudged!* And Where!*);
    ProgramVariables Program!* := Append(New, ProgramVariables Program!*);
    Return NConc(New, Scope!*)
End;

Procedure DeclareVariable Name;
    HashTablePut(ProgramDeclared Program!*, Name, T);

Procedure NoteUse(Name, How);
    Match For Each Bound In Scope!* When VariableName Bound Eq Name Some Bound Of
        NIL: If IdP Name And Not(Name Memq '(T NIL)) Then
                 Push(FreeUse(Name, How, Caller!*, IsJudged!* And Where!*),
                      ProgramFreeUses Program!*);
        Bound: AddUse(Bound, How)
    End;

Procedure AddUse(Bound, How);
    VariableUses Bound := UnionQ(If How Eq 'Either Then '(Read Set) Else List How,
                                 VariableUses Bound);

% Whether the name has a meaning for the whole program, or is not the user's.
Procedure SharedP Name;
    HashTableGet(ProgramDeclared Program!*, Name) Or FluidP Name Or GlobalP Name
    Or Not UnboundP Name Or SysInternalP Name;

Procedure JudgeVariables();
Begin Scalar Bindings := MakeHashTable 'Eq, Uses := MakeHashTable 'Eq, Free;
    For Each Bound In ProgramVariables Program!* Do
        Push(Bound, HashTableGet(Bindings, VariableName Bound));
    For Each Use And FreeUse(Name, How, Owner) In Reverse ProgramFreeUses Program!*
        When Not SharedP Name Do
    <<  Push(How, HashTableGet(Uses, Name));
        Match BindingsSeenBy(Owner, HashTableGet(Bindings, Name)) Of
            NIL: Push(Use, Free);
            Seen: For Each Bound In Seen Do AddUse(Bound, How)
        End >>;
    For Each Bound In ProgramVariables Program!*
        When VariableSpan Bound And Not SharedP VariableName Bound Do JudgeBound Bound;
    If Not DoubtedP 'Variables Then
        For Each Use In ReversIP Free When FreeUseSpan Use Do
            JudgeFree(Use, HashTableGet(Uses, FreeUseName Use))
End;

Procedure BindingsSeenBy(Owner, Bindings);
    If Owner And Bindings Then
        For Each Bound In Bindings With Callers := CallersOf(List Owner, NIL)
            When VariableOwner Bound Memq Callers Collect Bound;

% NIL among them stands for the top level.
Procedure CallersOf(Names, Found);
<<  For Each Name In Names When Name Do
        For Each Caller In HashTableGet(ProgramCallers Program!*, Name)
            When Not(Caller Memq Found) Do Found := CallersOf(List Caller, Caller . Found);
    Found >>;

Procedure QuotedP Name;
    HashTableGet(ProgramQuoted Program!*, Name);

Procedure IgnoredP Name;
    For Each Start In '("_" "IGNORE" "DUMMY" "UNUSED") Some SysStartsWithP(Shown Name, Start);

% A procedure that is handed on by its name must take what it will be given.
Procedure JudgeBound Bound;
    With Variable Bound Do
        If Kind Eq 'Hidden Or IgnoredP Name Or QuotedP Name And DoubtedP 'Data
           Or Owner Memq ProgramPatched Program!* Then NIL
        Else If 'Read Memq Uses Then
            If Kind Eq 'Local And Not('Set Memq Uses) Then
                WarnOfName(Name, Span, "the variable %w is never given a first value", NIL)
            Else NIL
        Else If Kind Ne 'Parameter Then
            WarnOfName(Name, Span, "the variable %w is never used", NIL)
        Else If Not(QuotedP Owner Or DoubtedP 'Variables) Then
            WarnOfName(Name, Span, "the parameter %w is never used", NIL);

% Hows are those of all the free uses of the name.
Procedure JudgeFree(Use, Hows);
    With FreeUse Use Do
        If QuotedP Name Or 'Either Memq Hows Then NIL
        Else If How Eq 'Read And Not('Set Memq Hows) Then
            WarnOfName(Name, Span, "the variable %w has no value", NearVariable(Name, Owner))
        Else If How Eq 'Set And Not('Read Memq Hows) And Owner Then
            WarnOfName(Name, Span, "the variable %w is set, but is not declared and never used",
                       NearVariable(Name, Owner));

Procedure NearVariable(Name, Owner);
    Suggestion(Shown Name,
               NConc(For Each Bound In ProgramVariables Program!*
                         When VariableOwner Bound Eq Owner And Not SysInternalP VariableName Bound
                         Collect Shown VariableName Bound,
                     NConc(MapCar(HashTableKeys ProgramDeclared Program!*, `Shown),
                           For Each FreeUse(Other, How) In ProgramFreeUses Program!*
                               When How Eq 'Set Collect Shown Other)));

Procedure WarnOfName(Name, Span, Format, Hint);
    WarnAt(PlaceOfName(Name, Span), BldMsg(Format, Shown Name), Hint);

% An id has no place of its own. It is looked for in the text, from that of the form around it.
Procedure PlaceOfName(Name, Span);
Begin Scalar List(File, Line, Column, _) := Span, Word := MapText(Shown Name, `UpperCase), At;
    Return (For Each Text In LinesOf File As N From 1
                When N >= Line And (At := WordIndex(Word, Text, If N = Line Then Column - 1 Else 0))
                Some Place(File, N, At + 1))
           Or PlaceOf Span
End;

Procedure WordIndex(Word, Line, Start);
Begin Scalar Text := BldMsg("%w %c", MapText(Line, `UpperCase), Char !%),
             Stop := StringSearch("%", Text, 0, StringLength Text),
             At := Start < Stop And StringSearch(Word, Text, Start, Stop);
    Return If At And (At > 0 And NameCharacterP Text[At - 1]
                      Or NameCharacterP Text[At + StringLength Word])
               Then WordIndex(Word, Line, At + 1)
               Else At
End;

End;

% ReWrite's calls in error reports, the break loop and the profiler.

Fluid '(Inspector!*);  % NIL in a command, which has no rules to tell it a call's variables

Inspector!* := `Inspect;

Procedure ShowOwnCalls();
    DefineActivations('ReWrite, `Describer);

ShowOwnCalls();

Procedure Describer();
    `OwnCall;

% A frame of rw:f/2 is a call of f. That of an expression which stands alone is hidden.
Procedure OwnCall Call;
Begin Scalar Id := ActivationName Call, Text := IdP Id And Id And IdName Id;
    If Id Eq 'ReWrite Then Return T;
    If Not(Text And Leading(3, Text) = "rw:") Then Return NIL;
    ActivationName Call := SubSeq(Text, 3, LastIndex(Char !/, Text));
    If WantsVariables!* And Inspector!* Then Apply(Inspector!*, List(Call, Id))
    Else ActivationVariables Call := NIL;
    Return List Call
End;

% Gives the call its variables by the rule's names, and a way to evaluate among them.
Procedure Inspect(Call, Id);
Begin Scalar Entry := EntryOfCall(Call, Id), Slots := ActivationVariables Call,
             Rule := Entry And RuleAt(Entry, ActivationSpan Call),
             Variables := If Rule Then RuleVariables(Entry, Rule, Slots)
                          Else For Each Name . Kept In Slots When ShownName Name
                                   Collect Name . (Kept And List Car Kept);
    ActivationVariables Call := For Each Name . Kept In Variables Collect
                                    ShownName Name . (Kept And List BriefText Kept);
    ActivationEvaluate Call := Closure Text; EvaluateAmong(Variables, Text)
End;

% The name of a part is that of its entry, a colon and a number.
Procedure EntryOfCall(Call, Id);
    If HashTableGet(Program!*, ActivationName Call) Then
        For Each Entry In EntriesOf List ActivationName Call
            With Text := IdName Id, Colon := LastIndex(Char !:, IdName Id)
            When EntryId Entry Eq Id Or IdName EntryId Entry = Leading(Colon, Text) Some Entry;

% The rule whose condition or results have this span. Typed rules cannot be told apart by theirs.
Procedure RuleAt(Entry, Span);
    Match Span Of
        List(File, Line, Column, _) When File:
            Begin Scalar Where := Place(File, Line, Column), Found;
                For Each Rule In EntryRules Entry
                    When RulePlace Rule And Not PlaceBeforeP(Where, RulePlace Rule) Do
                    Found := PlaceBeforeP(RulePlace Rule, Where) And Rule;
                Return Found
            End;
        _: NIL
    End;

% What to call a Lisp variable, or NIL for a temporary.
Procedure ShownName Id;
Begin Scalar Text := IdName Id;
    Return If Id Eq Intern "$rest" Then "the other arguments"
           Else If Text[0] Eq Char !$ Then
               DigitP Text[1] And Concat("argument ", SubSeq(Text, 1, StringLength Text))
           Else If LastIndex(Char !-, Text) < 0 And NameStartP Text[0] Then
               If Text[Size Text] Eq Char !$ Then Leading(Size Text, Text) Else Text
End;

% Each is (id value), or (id) if it is lost. Matching the patterns again gives their paths from
% Slots, which are the variables of the Lisp frame.
Procedure RuleVariables(Entry, Rule, Slots);
Begin Scalar Bindings!* := MakeHashTable 'Eq, Unnamed!* := 0, Tests!*, Temporaries!*;
    MatchArguments(Entry, Rule, ArgumentVariables Entry);
    Return For Each Name . Meaning In HashTablePairs Bindings!* Collect
               Name . (Follow(Name, Slots) Or Follow(BoundValue Meaning, Slots))
End;

% The list of the value of a path, or NIL if the frame has not kept what that needs.
Procedure Follow(Path, Slots);
    Match Path Of
        NIL: List NIL;
        Fn . Operands:
            Begin Scalar Values := For Each Operand In Operands Join Follow(Operand, Slots);
                Return If Length Values = Length Operands Then List Apply(Fn, Values)
            End;
        _: Match Atsoc(Path, Slots) Of _ . Value . _: List Value; _: NIL End
    End;

Procedure EvaluateAmong(Variables, Text);
Begin Scalar !*Break, Command := Reading(Text, NIL, `ParseCommand), Given!*;
    For Each Name In SourceUnbound Command Do
        Match Atsoc(VariableId TokenText Name, Variables) Of
            List _: RunError Concat("machine code has not kept the variable ", TokenText Name);
            Id . Value . _: <<Push(Id . Value, Given!*);
                              SourceUnbound Command := DelQ(Name, SourceUnbound Command)>>;
            NIL: TokenValue Name := MapCar(Variables, 'Car)
        End;
    ShowValues Command
End;

% The lines that the break loop's command T shows: the function Name, if the program has rules for
% it, and then those that wait for a value with more of a rule to do.
Procedure BacktraceLines Name;
    NConc(If HashTableGet(Program!*, Name) Then
              List WhereDefined Car DefinitionRules HashTableGet(Program!*, Name),
          For Each Call In WaitingCalls() When HashTableGet(Program!*, ActivationName Call) Join
          Begin Scalar Entry := WaitingEntry(ActivationName Call, ActivationSpan Call);
              Return If Entry Then
                  For N := 1 : ActivationCount Call Collect WhereDefined Car EntryRules Entry
          End)
    Or '("the top level");

Procedure WaitingEntry(Name, Span);
    For Each Entry In EntriesOf List Name
        When For Each Rule In EntryRules Entry When RulePlace Rule Some
                 WaitsAtP(Append(RuleCondition Rule, RuleResults Rule), Span,
                          LastCar RuleResults Rule)
        Some Entry;

Procedure WaitsAtP(Nodes, Where, Last);
    For Each Node In Nodes When CallP Node Some
        Node Ne Last And Span(CallPlace Node, CallWidth Node) = Where
        Or WaitsAtP(CallArguments Node, Where, Last);

Procedure WhereDefined Rule;
Begin Scalar Rule(Name, Place := Place(File, Line)) := Rule;
    Return If File Then BldMsg("%w at %w, line %d", Name, File, Line) Else Name
End;

End;

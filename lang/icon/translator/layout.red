% From a routine's instructions to its Prog. What is never reached goes, and so do idle jumps.
%
%     repeat f()        Loop1                                     Loop1
%                           (Or (Icon:F) (Go Loop1))     becomes      (Icon:F)
%                           (Go Loop1)                                (Go Loop1)

Fluid '(UsedTemps!*);  % the set of the temporaries that the routine assigns to

% The Prog for the code that was emitted, which binds Variables and the temporaries.
Procedure FinishedProg Variables;
Begin Scalar UsedTemps!* := 0, Code;
    For Each Start In Asides!* When LabelAside Start Do EmitGo Start;
    Code := ReversIP Code!*;
    For Each Tail On Code When LabelP Car Tail Do LabelCode Car Tail := Tail;
    FindReached Code;
    Code := ReachedCode Code;
    If For Each Instruction In Code Some SuspensionP Instruction Then FindKeptTemps Code;
    Return `(Prog (,@Variables ,@(TempsIn UsedTemps!*)) ,@(AsLisp Code))
End;

Inline Procedure FallsThroughP Instruction;
    Match Instruction Of
        _ . _: T;
        Jump(_, NIL), Switch(), Departure(), Suspension(): NIL;
        _: T
    End;

DefConst(LongestDetour, 8);

% Where going to Target leads before anything is done. An endless loop of jumps leads anywhere in
% it.
Procedure Destination Target;
<<  For Turn := 1 : Const LongestDetour Do
        Match Second LabelCode Target Of
            Later And Label(), Jump(Later, NIL): Target := Later;
            _: Exit
        End;
    Target >>;

Fluid '(Unvisited!*);  % the runs of code that are reached, and have not been followed yet

% Marks the labels that are reached, counts the jumps to each, and shortens those jumps.
Procedure FindReached Start;
Begin Scalar Unvisited!* := List Start;
    While Unvisited!* Do
        For Each Instruction In Pop Unvisited!* Do
        <<  Match Instruction Of
                Label(IsReached := T): Exit;
                Label(): LabelIsReached Instruction := T;
                Jump Target: JumpTarget Instruction := Reach Target;
                Switch(_, Cases): For Each Entry In Cases Do Cdr Entry := Reach Cdr Entry;
                _: NIL
            End;
            If Not FallsThroughP Instruction Then Exit >>
End;

Procedure Reach Target;
<<  Incr LabelUses(Target := Destination Target);
    If Not LabelIsReached Target Then Push(LabelCode Target, Unvisited!*);
    Target >>;

% Dropped code counts for UsedTemps!* too, since a choice can name an arm that never succeeds.
Procedure ReachedCode Code;
Begin Scalar IsLive := T, Kept;
    For Each Instruction In Code Do
    <<  If ProvisionP Instruction Then
            Instruction := With Provision Instruction Do LabelIsReached Label And Form;
        UsedTemps!* := LOr(UsedTemps!*, TempSetBy Instruction);
        Match Instruction Of
            NIL, Label(Uses := 0): NIL;
            Label(): <<IsLive := T; Kept := WithLabel(Instruction, Kept)>>;
            _ When IsLive:
                <<IsLive := FallsThroughP Instruction; Kept := WithInstruction(Instruction, Kept)>>;
            _: NIL
        End >>;
    Return ReversIP Kept
End;

% Adds an instruction to those Kept, the latest first. A test that makes no difference to where the
% code goes is only evaluated.
Procedure WithInstruction(Instruction, Kept);
    Match Instruction . Kept Of
        Jump(Always, NIL) . Jump(Target, _, Test) . Earlier When Target Eq Always:
            <<Decr LabelUses Target; Instruction . If PairP Test Then Test . Earlier Else Earlier>>;
        Whole: Whole
    End;

% The same for a label, without the jumps that it makes idle.
Procedure WithLabel(Start, Kept);
    Match Kept Of
        Jump(Target, _, Test) . Earlier When Target Eq Start:
            WithoutUse(Start, If PairP Test Then Test . Earlier Else Earlier);
        Jump(Other, NIL) . Jump(Target, Sense, Test) . Earlier When Target Eq Start And Sense:
            WithoutUse(Start, Jump(Other, If Sense Eq 'Or Then 'And Else 'Or, Test) . Earlier);
        _: If LabelUses Start > 0 Then Start . Kept Else Kept
    End;

Procedure WithoutUse(Start, Kept);
    <<Decr LabelUses Start; WithLabel(Start, Kept)>>;

Procedure AsLisp Code;
Begin Scalar Count := 0, Noted, Statements;
    For Each Instruction In Code When LabelP Instruction Do
        LabelName Instruction := NumberedId(LabelStem Instruction, Incr Count);
    For Each Instruction In Code Do
        Match Instruction Of
            Label(Name := Name): <<Noted := NIL; Push(Name, Statements)>>;
            Place(): If Not SameLineP(Noted, Instruction) Then
                         Push(`(AtLine ,@(LineParts(Noted := Instruction))), Statements);
            Resumption Suspension(Kept := 0): NIL;
            _: Push(Statement Instruction, Statements)
        End;
    Return ReversIP Statements
End;

Procedure Statement Instruction;
    Match Instruction Of
        _ . _: Instruction;
        Jump(Target, NIL): GoForm Target;
        Jump(Target, Connective, Test): List(Connective, Test, GoForm Target);
        Switch(Index, Cases):
            `(Case ,Index ,@(For Each Tags . Target In Cases Collect List(Tags, GoForm Target)));
        Departure Form: Form;
        Suspension(Form, Slot, State, _, Kept): `(Suspend ,Form ,Slot ,State ,@(TempsIn Kept));
        Resumption Suspension(Slot := Slot, Kept := Kept): `(Restore ,Slot ,@(TempsIn Kept))
    End;

Procedure GoForm Target;
    `(Go ,(LabelName Target));

End;

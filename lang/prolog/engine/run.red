% The interpreter of code, which runs a rule until that has earned its machine code. The variables
% of the code that is running are in Registers!*. Frames and choice points are those of compiled
% code, so each segment can be compiled on its own, even in the middle of a loop.

Fluid '(HotRuns!*);  % how many runs earn a clause or a segment its machine code

Inline Procedure OperandValue(Operand, Slots);
    Match Operand Of
        Operation(Fn, Operands): Operate(Fn, Operands, Slots);
        _: InstanceIn(Operand, Slots)
    End;

Procedure Operate(Fn, Operands, Slots);
    Match Operands Of
        List(A, B): Apply(Fn, List(OperandValue(A, Slots), OperandValue(B, Slots)));
        List A: Apply(Fn, List OperandValue(A, Slots));
        List(A, B, C):
            Apply(Fn, List(OperandValue(A, Slots), OperandValue(B, Slots), OperandValue(C, Slots)));
        NIL: Apply(Fn, List());
        _: Apply(Fn, For Each Operand In Operands Collect InstanceIn(Operand, Slots))
    End;

Procedure AllHoldP(Tests, Slots);
    Bounded For Each Test In Tests With Value Every
        Match Test Of
            Operation(Fn, Operands): Operate(Fn, Operands, Slots);
            Unification(Operand, Pattern):
                (Value := OperandValue(Operand, Slots)) Ne Nothing()
                And MatchIn(Pattern, Value, Slots);
            Conditional(Condition, Yes, No):
                AllHoldP(If TrialHoldsP(Condition, Slots) Then Yes Else No, Slots)
        End;

% If the tests fail, their bindings are undone.
Procedure TrialHoldsP(Tests, Slots);
    Null Tests Or Begin Scalar Mark := BeginTrial();
        Return If AllHoldP(Tests, Slots) Then KeepTrial() Else <<BackOut Mark; NIL>>
    End;

Procedure RuleAdmitsP(Rule, Goal);
Begin Scalar Slots := Registers!*;
    If IGreaterP(RuleSlots Rule, ISizeV Slots) Then
        Slots := Registers!* := Rarely MkVect(2 * RuleSlots Rule);
    Return (IdP Goal Or MatchArguments(ClauseHead RuleClause Rule, Goal, Slots))
           And (Null RuleGuard Rule Or AllHoldP(RuleGuard Rule, Slots))
End;

% The cut after the guard has nothing to remove, unless the rule is a loop's.
Inline Procedure RunRule(Rule, Cut, Next);
<<  If RuleCommits Rule And Choice!* Ne Cut Then Rarely CutTo Cut;
    If RuleCut Rule Then IPutV(Registers!*, SlotNumber RuleCut Rule, Cut);
    Run(RuleBody Rule, Registers!*, Next) >>;

Inline Procedure FrameFor(Segment, Slots, Next);
Begin Scalar New := FilledRecord(SegmentTemplate Segment, Slots);
    FrameNext New := Next;
    Return New
End;

Procedure Run(Code, Slots, Next);
    Match Code Of
        Invocation(Callee, Goal, Sequel):
        <<  If RecordP Goal Then Goal := FilledRecord(Goal, Slots);
            If Sequel Then Next := FrameFor(Sequel, Slots, Next);
            If IdP Callee Then ApplyControl(Callee, Goal, Next)
            Else If Debugging!* Then CallGoal(Goal, Next)
            Else CallProcedure(Callee, Goal, Next) >>;
        'Proceed: Proceed Next;
        Guarded(Tests, Later): If AllHoldP(Tests, Slots) Then Run(Later, Slots, Next) Else Fail();
        Decision(Tests, Yes, No): Run(If TrialHoldsP(Tests, Slots) Then Yes Else No, Slots, Next);
        Fork(Left, Alternative): <<PushSegment(Alternative, Slots, Next); Run(Left, Slots, Next)>>;
        Followed(First, Sequel): Run(First, Slots, FrameFor(Sequel, Slots, Next))
    End;

Procedure PushSegment(Segment, Slots, Next);
Begin Scalar New := FilledRecord(SegmentTemplate Segment, Slots);
    ChoiceOlder New := Choice!*;
    ChoiceTrail New := Trail!*;
    ChoiceSerial New := Boundary!* := Serial!*;
    ChoiceNext New := Next;
    Choice!* := New
End;

% What the name of a segment stands for until it is compiled. Resumed is a frame or a choice point.
Procedure ResumeSegment(Segment, Resumed);
    With Segment Segment Do
    Begin Scalar Slots := Registers!*, IsFrame := RecordType Resumed Eq Reserved "frame",
                 N := If IsFrame Then Const FrameData Else Const ChoiceData;
        If (Runs := IAdd1 Runs) Eq HotRuns!* And Rarely CompileSegment Segment Then
            Return Proceed Resumed;
        If IGreaterP(RuleSlots Rule, ISizeV Slots) Then
            Slots := Registers!* := Rarely MkVect(2 * RuleSlots Rule);
        Bounded For Each Slot In Saved Do
            <<IPutV(Slots, Slot, IRecordGet(Resumed, N)); N := IAdd1 N>>;
        Return Run(Code Or CodeOfSegment Segment, Slots,
                   If IsFrame Then FrameNext Resumed Else ChoiceNext Resumed)
    End;

End;

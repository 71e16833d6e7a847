% The second pass, from steps to code. It finds the first use of each variable along each path, and
% cuts the steps into segments: what follows a call, and the second branch of a disjunction. The
% frame or choice point of a segment holds just the variables that it needs.
%
%     p(X, Z) :- X > 0, q(X, Y), r(Y, Z).     guard     >(X, 0)
%                                             body      call q(X, new Y), then segment 1 with Y, Z
%                                             segment 1 call r(Y, Z)

Fluid '(Known!*  % a bit for each slot that has a value at this point
        Size!*); % how many parts of terms the code has so far

Private SegmentOf;

% Code is cut short once it is this large, so that only the hot parts of a huge clause are compiled.
DefConst(LargestSegment, 160);

% The rule for a clause, or NIL if it must be left to the interpreter of terms.
Procedure RuleOf Clause;
    With Clause Clause Do
    TranslatableP Head And TranslatableP Body And
    Begin Scalar Known!* := SlotsIn Head, Size!* := SizeOf Head,
                 Rule!* := NewRule(Clause, SlotsIn(Head . Body)),
                 Cut := LaterUse(RuleSlots Rule!* - 1);
        ProcParts Proc := ProcParts Proc Or 0;
        TranslateBody(StepsOf(Body, Cut, NIL), Cut);
        Return Rule!*
    End;

Procedure NewRule(Clause, Uses);
    Rule(Clause, ('Cut . LaterUse IntegerLength Uses) . ClauseNames Clause, IntegerLength Uses + 1);

Procedure TranslateBody(Steps, CutSlot);
    With Rule Rule!* Do
    <<  While Steps And GuardStepP StepsFirst Steps And Size!* < Const LargestSegment Do
            <<Push(TestOf(StepsFirst Steps, 0), Guard); Steps := StepsLater Steps>>;
        Guard := ReversIP Guard;
        If Commits := Steps And CutBackP StepsFirst Steps Then Steps := StepsLater Steps;
        If HasSlotP(UsesOf Steps, CutSlot) Then Cut := Marked CutSlot;
        Body := CodeOf Steps;
        Size := Size!* >>;

Procedure GuardStepP Action;
    BuiltinCallP Action And GuardGoalP BuiltinCallGoal Action;

% A goal that turns the tracer on must be interpreted, and a shared part has no name.
Procedure TranslatableP Template;
    If VectorP Template Then
        UpbV Template = 0 And (Not ControlP Template[0] Or TranslatableP Opened Template)
    Else If CompoundP Template Then EveryArgument(Template, TranslatableP)
    Else Template Ne Term "trace" And Template Ne Term "debug";

Procedure SizeOf Template;
    1 + For N := 1 : ArityOf Template Sum SizeOf RawArg(Template, N);

Procedure HasSlotP(Bits, Slot);
    LAnd(LShift(Bits, -SlotNumber Slot), 1) Eq 1;

Procedure SlotList Bits;
    For N := 0 : IntegerLength Bits - 1 When HasSlotP(Bits, N) Collect N;

Procedure BitsOf Slots;
    For Each N In Slots Sum LShift(1, N);

Procedure FreshP Template;
    SlotP Template And Not HasSlotP(Known!*, Template);

% Template, with each variable marked as a first or a later use by what is known here.
Procedure Marked Template;
<<  Incr Size!*;
    If CompoundP Template Then Mapped(Template, Marked)
    Else If Not SlotP Template Then Template
    Else If HasSlotP(Known!*, Template) Then LaterUse SlotNumber Template
    Else <<Known!* := LOr(Known!*, SlotsIn Template); FirstUse SlotNumber Template>> >>;

Procedure CodeOf Steps;
Begin Scalar Tests, Code;
    While Steps And StraightStepP StepsFirst Steps And Size!* < Const LargestSegment Do
        With Steps Steps Do <<Push(TestOf(First, UsesOf Later), Tests); Steps := Later>>;
    Code := If Null Steps Then 'Proceed
            Else If Size!* >= Const LargestSegment And LengthOf Steps > 1 Then
                Followed('Proceed, SequelOf(Steps, NIL, 0))
            Else TransferOf(StepsFirst Steps, StepsLater Steps);
    Return If Tests Then Guarded(ReversIP Tests, Code) Else Code
End;

% The code for a step that passes control on, and for the steps after it.
Procedure TransferOf(Action, Later);
    Match Action Of
        UserCall Goal: 
            Invocation(ProcedureOf Goal, Marked Goal, SequelOf(Later, Action, 0), SiteOf Goal);
        _ When StraightStepP Action: Guarded(List TestOf(Action, 0), 'Proceed);
        BuiltinCall Goal:
            Invocation(BuiltinFn BuiltinOf Goal, Marked Goal, SequelOf(Later, Action, 0),
                       SiteOf Goal);
        _ When Later:
            Followed(Sequel := SequelOf(Later, Action, StepUses Action),
                     Code := TransferOf(Action, NIL));
        Either(Left, Right): Fork(Alternative := AlternativeOf Right, Code := CodeOf Left);
        Branch(Tests, Yes, No):
        Begin Scalar Start := Known!*;
            Return Decision(TestsOf(Tests, 0), CodeOf Yes, <<Known!* := Start; CodeOf No>>)
        End
    End;

Procedure SiteOf Goal;
    RuleClause Rule!* . Goal;

% Shared has the slots that are to get their values before the segment is resumed, in one of several
% branches. Each is given a new variable now.
Procedure SequelOf(Steps, After, Shared);
    Steps
    And NewSegment("-then", Steps, After, LOr(Known!*, Shared), Reserved "frame", Const FrameData);

Procedure AlternativeOf Steps;
    NewSegment("-else", Steps, NIL, Known!*, Reserved "choice", Const ChoiceData);

Procedure NewSegment(Label, Steps, After, Available, Type, DataStart);
Begin Scalar Proc := ClauseProc RuleClause Rule!*, Saved := SlotList LAnd(Available, UsesOf Steps),
             Name := CodeName(Proc, Concat(Label, Decimal Incr ProcParts Proc)),
             Template := WithFields(AllocateRecord(Type, DataStart + Length Saved), DataStart,
                                    For Each N In Saved Collect Marked LaterUse N),
             New := Segment(Name, Rule!*, Steps, Saved, Template, After);
    Resumer Template := Name;
    Put(Name, `SegmentOf, New);
    If Not InLibrary!* Then DefineQuietly(Name, 'Expr, MakeClosure(Cdr GetD `ResumeSegment, New));
    Return New
End;

Procedure CodeOfSegment Segment;
    With Segment Segment Do
    Code Or Begin Scalar Rule!* := Rule, Size!* := 0, Known!* := BitsOf Saved;
        Code := CodeOf Steps;
        Size := Size!* + Length Saved;
        Return Code
    End;

% Needed has the slots that are used after the steps.
Procedure TestsOf(Steps, Needed);
    Steps And With Steps Steps Do TestOf(First, LOr(Needed, UsesOf Later)) . TestsOf(Later, Needed);

Procedure TestOf(Action, Needed);
    Match Action Of
        BuiltinCall Goal: BuiltinTest(Goal, SiteOf Goal);
        NoteChoice Slot: Unification(Operation(`NewestChoice, NIL), Marked Slot);
        CutBack Slot: Operation(`CutTo, List Marked Slot);
        Branch(Tests, Yes, No):
        Begin Scalar Start := Known!*, Shared := LAnd(StepUses Action, Needed),
                     Test := Conditional(TestsOf(Tests, 0), JoiningTests(Yes, Shared),
                                         <<Known!* := Start; JoiningTests(No, Shared)>>);
            Known!* := LOr(Start, Shared);
            Return Test
        End
    End;

Inline Procedure NewestChoice();
    Choice!*;

% A branch that comes back to join the other must leave values in the same slots.
Procedure JoiningTests(Steps, Shared);
    NConc(TestsOf(Steps, Shared),
          For Each N In SlotList Shared When FreshP LaterUse N Collect
              Unification(Operation(`NewVariable, NIL), Marked LaterUse N));

% A goal that gives a value has it matched, which spares a new variable its cell in the heap.
Procedure BuiltinTest(Goal, Origin!*);
    Match Goal Of
        Term("=", A, B): EquationTest(A, B);
        Term("is", Result, Expression):
            Unification(If EvaluatorOf Opened Expression Then OperandOf Expression
                        Else OperationOn(`ValueOf, List Expression),
                        Marked Result);
        Term("arg", N, Term, Result):
            Unification(OperationOn(`SelectArgument, List(N, Term)), Marked Result);
        Term("compare", Result, A, B):
            Unification(OperationOn(`OrderAtom, List(A, B)), Marked Result);
        Term("functor", Term, Name, Arity) When FreshP Name And FreshP Arity:
            Conditional(NIL, List(Unification(OperationOn(`FunctorName, List Term), Marked Name),
                                  Unification(OperationOn(`FunctorArity, List Term), Marked Arity)),
                        NIL);
        _ When FlagP(BuiltinFn BuiltinOf Goal, `Comparison):
            Operation(Quickest BuiltinFn BuiltinOf Goal, MapCar(ArgumentsOf Goal, `OperandOf));
        _: OperationOn(Quickest BuiltinFn BuiltinOf Goal, ArgumentsOf Goal)
    End;

Procedure OperationOn(Fn, Templates);
    Operation(Fn, MapCar(Templates, `Marked));

Procedure Quickest Fn;
    Get(Fn, `QuickVersion) Or Fn;

Procedure EquationTest(A, B);
    If FreshP A And Not HasSlotP(SlotsIn B, A) Or SlotP B And Not SlotP A And Not FreshP B
    Then Unification(Marked B, Marked A)
    Else Unification(Marked A, Marked B);

Procedure EvaluatorOf Template;
    CallableP Template And Evaluator Template;

% An operand whose value, as a term, evaluates to what Expression does.
Procedure OperandOf Expression;
    Match EvaluatorOf Opened Expression Of
        NIL: Marked Expression;
        Fn: <<Incr Size!*;
              Operation(Quickest Fn, MapCar(ArgumentsOf Opened Expression, `OperandOf))>>
    End;

End;

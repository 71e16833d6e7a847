% The first pass, from the body of a clause to steps. This is where the cut is translated.
%
% A cut removes the choice points made since its procedure was called. So the clause notes the
% newest one as it starts, in the variable CUT, and ! is the step that goes back to that:
%
%     first(X) :- item(X), !.     (DE prolog:first/1 (ARG1 NEXT)
%                                   (LET ((CUT CHOICE*) (X ARG1))
%                                     (prolog:item/1 X (FRAME 'prolog:first/1-then1 NEXT CUT))))
%                                 (DE prolog:first/1-then1 (FRAME)
%                                   (RESUME FRAME (CUT) (CUTTO CUT) (PROCEED NEXT)))
%
% A cut that has only tests before it costs nothing, as no choice point is made: see clauses.red.

% The steps for Goal, followed by Later. Cut is the slot that a cut in Goal goes back to.
Procedure StepsOf(Goal, Cut, Later);
    Match Goal := Opened Goal Of
        Term "!":               Before(CutBack Cut, Later);
        Term "true":            Later;
        Term(",", First, Rest): StepsOf(First, Cut, StepsOf(Rest, Cut, Later));
        Term("->", Test, Yes):  BranchSteps(Test, Yes, Term "fail", Cut, Later);
        Term(";", Via(Opened, Term("->", Test, Yes)), No):
                                BranchSteps(Test, Yes, No, Cut, Later);
        Term(";", Left, Right): Before(Either(StepsOf(Left, Cut, NIL), StepsOf(Right, Cut, NIL)),
                                       Later);
        _:                      CallSteps(Goal, Cut, Later)
    End;

% A condition that may leave choice points is a disjunction with a cut of its own.
Procedure BranchSteps(Condition, Yes, No, Cut, Later);
Begin Scalar Tests, Choice;
    If GuardBodyP Condition Then
        Return Before(Branch(StepsOf(Condition, Cut, NIL), StepsOf(Yes, Cut, NIL),
                             StepsOf(No, Cut, NIL)),
                      Later);
    Choice := NewSlot "CHOICE";
    Tests := StepsOf(Opaque Condition, Cut, Before(CutBack Choice, StepsOf(Yes, Cut, NIL)));
    Return Before(NoteChoice Choice, Before(Either(Tests, StepsOf(No, Cut, NIL)), Later))
End;

Fluid '(Rule!*);  % the one being made

Private QuickVersion;

% A branch with more steps than this is not made one test, so that it can be cut into segments.
DefConst(LongestStraight, 24);

Procedure NewSlot Stem;
    With Rule Rule!* Do
    <<  Push(Intern Concat(Stem, Decimal Slots) . LaterUse Slots, Names);
        LaterUse(Incr Slots - 1) >>;

% Goal, with any cut in it kept local.
Procedure Opaque Goal;
    If CutsP Goal Then Term("call", Goal) Else Goal;

Procedure CutsP Goal;
    (Goal := Opened Goal) Eq Term "!"
    Or ControlP Goal And (CutsP Arg(Goal, 1) Or CutsP Arg(Goal, 2));

% The same for the argument of a built-in procedure. If that has variables for goals, what they cut
% depends on whether they are bound when it is called, so it cannot be opened up.
Procedure GoalArgument Goal;
    If PlainBodyP(If VectorP Goal Then Goal[0] Else Goal) Then Opaque Goal Else Term("call", Goal);

Procedure CallsBuiltinP Goal;
    InLibrary!* Or ProcBuiltin ProcedureOf Goal;

Procedure CallSteps(Goal, Cut, Later);
    If Not(IdP Goal Or RecordP Goal) Or ArityOf Goal > Const MostArguments Then
        Before(BuiltinCall Term("call", Goal), Later)
    Else If CallsBuiltinP Goal Then BuiltinSteps(Goal, Cut, Later)
    Else Before(UserCall Goal, Later);

% The built-in procedures that take goals are opened up, so that those goals are translated too.
Procedure BuiltinSteps(Goal, Cut, Later);
    Match Goal Of
        Term("\+", Inner), Term("not", Inner):
            BranchSteps(GoalArgument Inner, Term "fail", Term "true", Cut, Later);
        Term("once", Inner): BranchSteps(GoalArgument Inner, Term "true", Term "fail", Cut, Later);
        Term("forall", Condition, Action):
            BranchSteps(Term(",", GoalArgument Condition, Term("\+", Action)),
                        Term "fail", Term "true", Cut, Later);
        Term("findall", Item, Inner, Items):
            FindallSteps(Item, GoalArgument Inner, Items, NewSlot "BAG", Cut, Later);
        _ When BuiltinOf Goal: Before(BuiltinCall Goal, Later);
        _: StdError BldMsg("The library calls %w, which is not defined", NameOf Goal)
    End;

Procedure FindallSteps(Item, Goal, Items, Bag, Cut, Later);
Begin Scalar Adding := Before(BuiltinCall Term("add_to_bag", Bag, Item),
                              Before(BuiltinCall Term "fail", NIL));
    Return Before(BuiltinCall Term("new_bag", Bag),
                  Before(Either(StepsOf(Goal, Cut, Adding), NIL),
                         Before(BuiltinCall Term("bag_items", Bag, Items, NIL), Later)))
End;

% Whether a built-in goal can run before a choice point is made: it fails only by giving NIL, and
% has no effect but bindings. Those are the ones that are compiled in line.
Procedure GuardGoalP Goal;
    BuiltinOf Goal And Get(BuiltinFn BuiltinOf Goal, `QuickVersion);

Procedure GuardBodyP Goal;
    Match Goal := Opened Goal Of
        Term "true": T;
        Term(",", First, Rest): GuardBodyP First And GuardBodyP Rest;
        _: (IdP Goal Or RecordP Goal) And GuardGoalP Goal And CallsBuiltinP Goal
    End;

Procedure Before(First, Later);
    Steps(First, Later, LOr(StepUses First, UsesOf Later), StepLength First + LengthOf Later,
          StraightStepP First And StraightP Later);

Procedure UsesOf Steps;
    If Steps Then StepsUses Steps Else 0;

Procedure LengthOf Steps;
    If Steps Then StepsLength Steps Else 0;

Procedure StraightP Steps;
    Null Steps Or StepsIsStraight Steps;

Procedure SlotsIn Template;
    If SlotP Template Then LShift(1, SlotNumber Template)
    Else If PairP Template Then LOr(SlotsIn Car Template, SlotsIn Cdr Template)
    Else If Not RecordP Template Then 0
    Else Begin Scalar Bits := 0;
        For N := 1 : ArityOf Template Do Bits := LOr(Bits, SlotsIn RawArg(Template, N));
        Return Bits
    End;

Procedure StepUses Action;
    Match Action Of
        UserCall Part, BuiltinCall Part, NoteChoice Part, CutBack Part: SlotsIn Part;
        Either(Left, Right): LOr(UsesOf Left, UsesOf Right);
        Branch(Tests, Yes, No): LOr(UsesOf Tests, LOr(UsesOf Yes, UsesOf No))
    End;

Procedure StepLength Action;
    Match Action Of
        Either(Left, Right): LengthOf Left + LengthOf Right;
        Branch(Tests, Yes, No): LengthOf Tests + LengthOf Yes + LengthOf No;
        _: 1
    End;

Procedure StraightStepP Action;
    Match Action Of
        UserCall(), Either(): NIL;
        BuiltinCall Goal: BuiltinKind BuiltinOf Goal Eq 'Test;
        Branch(_, Yes, No):
            StraightP Yes And StraightP No And StepLength Action <= Const LongestStraight;
        _: T
    End;

% The way back, for saving a state: a goal that does what the steps do.
Procedure GoalOfSteps Steps;
    Match Steps Of
        NIL: Term "true";
        Steps(First, NIL): GoalOfStep First;
        Steps(First, Later): Term(",", GoalOfStep First, GoalOfSteps Later)
    End;

Procedure GoalOfStep Action;
    Match Action Of
        UserCall Goal: Goal;
        BuiltinCall Goal: OwnGoal Goal;
        NoteChoice Slot: OwnGoal Term("choice", Slot);
        CutBack Slot: OwnGoal Term("cut", Slot);
        Either(Left, Right): Term(";", GoalOfSteps Left, GoalOfSteps Right);
        Branch(Tests, Yes, No):
            Term(";", Term("->", GoalOfSteps Tests, GoalOfSteps Yes), GoalOfSteps No)
    End;

End;

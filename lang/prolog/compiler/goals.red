% The compiler's first pass: from the body of a clause to a list of steps.
%
%     (USER . goal)            a call of one of the program's procedures
%     (OWN . goal)             a call of a built-in procedure, whatever the program has replaced
%     (EITHER steps steps)     a disjunction
%     (BRANCH tests steps steps)   if-then-else, whose condition needs no choice point
%
% Cuts become the private goal cut(B), where choice(B) has noted the choice point to go back to.
% A list of steps is itself a term, so it can be searched for variables and kept as a template.

Fluid '(InLibrary!*);  % whether the clauses being compiled are the system's own

Procedure CutStep Choice;
    'Own . Term("cut", Choice);

Procedure StepsOf(Goal, Cut);
<<  Goal := Deref Goal;
    If FunctorP(Goal, ",", 2) Then NConc(StepsOf(Arg(Goal, 1), Cut), StepsOf(Arg(Goal, 2), Cut))
    Else If Goal Eq Term "true" Then NIL
    Else If Goal Eq Term "!" Then List CutStep Cut
    Else If FunctorP(Goal, ";", 2) And FunctorP(Arg(Goal, 1), "->", 2) Then
        BranchSteps(Arg(Arg(Goal, 1), 1), Arg(Arg(Goal, 1), 2), Arg(Goal, 2), Cut)
    Else If FunctorP(Goal, ";", 2) Then
        List List('Either, StepsOf(Arg(Goal, 1), Cut), StepsOf(Arg(Goal, 2), Cut))
    Else If FunctorP(Goal, "->", 2) Then BranchSteps(Arg(Goal, 1), Arg(Goal, 2), Term "fail", Cut)
    Else If PairP Goal Or Not CallableP Goal Or ArityOf Goal > Const MostArguments Then
        List('Own . Term("call", Goal))
    Else If InLibrary!* Or ProcBuiltin ProcedureOf Goal Then BuiltinSteps(Goal, Cut)
    Else List('User . Goal) >>;

% Goal as a part of a body, with any cut in it kept local.
Procedure Opaque Goal;
    If CutsP Goal Then Term("call", Goal) Else Goal;

% The same for the goal that is argument N of a built-in procedure. If that has variables for goals,
% what they cut depends on whether they are bound when it is called, so it cannot be opened up.
Procedure GoalArgument(Goal, N);
    If PlainBodyP Arg(Goal, N) Then Opaque Arg(Goal, N) Else Term("call", Arg(Goal, N));

Procedure CutsP Goal;
    Goal Eq Term "!" Or ControlP Goal And (CutsP Arg(Goal, 1) Or CutsP Arg(Goal, 2));

Procedure BranchSteps(Condition, Yes, No, Cut);
Begin Scalar Tests := StepsOf(Opaque Condition, Cut), Before := NewVariable();
    If AllP(Tests, `GuardP) Then
        Return List List('Branch, Tests, StepsOf(Yes, Cut), StepsOf(No, Cut));
    Return List('Own . Term("choice", Before),
                List('Either, NConc(Tests, CutStep Before . StepsOf(Yes, Cut)), StepsOf(No, Cut)))
End;

% The built-in procedures that take goals are opened up, so that those goals are compiled too.
Procedure BuiltinSteps(Goal, Cut);
    If FunctorP(Goal, "\+", 1) Or FunctorP(Goal, "not", 1) Then
        BranchSteps(GoalArgument(Goal, 1), Term "fail", Term "true", Cut)
    Else If FunctorP(Goal, "once", 1) Then
        BranchSteps(GoalArgument(Goal, 1), Term "true", Term "fail", Cut)
    Else If FunctorP(Goal, "forall", 2) Then
        BranchSteps(Term(",", GoalArgument(Goal, 1), Term("\+", Arg(Goal, 2))),
                      Term "fail", Term "true", Cut)
    Else If FunctorP(Goal, "findall", 3) Then FindallSteps(Goal, NewVariable(), Cut)
    Else If BuiltinOf Goal Then List('Own . Goal)
    Else StdError BldMsg("The library calls %w, which is not defined", QuotedText Goal);

Procedure FindallSteps(Goal, Bag, Cut);
    List('Own . Term("new_bag", Bag),
         List('Either,
              NConc(StepsOf(GoalArgument(Goal, 2), Cut),
                    List('Own . Term("add_to_bag", Bag, Arg(Goal, 1)), 'Own . Term "fail")),
              NIL),
         'Own . Term("bag_items", Bag, Arg(Goal, 3), NIL));

Procedure AllP(Items, Test);
    Not(For Each Item In Items Do If Not Apply(Test, List Item) Then Exit T);

% Whether a step can run before a choice point is made: it fails only by giving NIL, and has no
% effect but bindings.
Procedure GuardP Action;
    Car Action Eq 'Own And FlagP(BuiltinFn BuiltinOf Cdr Action, `IsGuard);

% Whether a step can be a Lisp test, which passes control nowhere.
Procedure StraightP Action;
    If Car Action Eq 'Own Then BuiltinKind BuiltinOf Cdr Action Eq 'Test
    Else Car Action Eq 'Branch
         And AllP(Third Action, `StraightP) And AllP(Fourth Action, `StraightP);

% The way back, for saving a state: a goal that does what the steps do.
Procedure StepsGoal Actions;
    JoinTerms(Term ",", For Each Action In Actions Collect StepGoal Action, Term "true");

Procedure StepGoal Action;
    Case Car Action Of
        'User: Cdr Action;
        'Own: Term("$rlisp", Cdr Action);
        'Either: Term(";", StepsGoal Second Action, StepsGoal Third Action);
        'Branch: Term(";", Term("->", StepsGoal Second Action, StepsGoal Third Action),
                    StepsGoal Fourth Action)
    End;

End;

% The compiler's first pass: from the body of a clause to a list of steps.
%
%     (USER . goal)            a call of one of the program's procedures
%     (OWN . goal)             a call of a built-in procedure, whatever the program has replaced
%     (EITHER steps steps)     a disjunction
%     (BRANCH tests steps steps)   if-then-else, whose condition needs no choice point
%
% Cuts become the private goal cut(B), where choice(B) has noted the choice point to go back to.
% A list of steps is itself a term, so it can be searched for variables and kept as a template.

Fluid '(PlInLibrary!*);  % whether the clauses being compiled are the system's own

Procedure PlCutStep Choice;
    'Own . Pl("cut", Choice);

Procedure PlSteps(Goal, Cut);
<<  Goal := PlDeref Goal;
    If PlIs(Goal, ",", 2) Then NConc(PlSteps(PlArg(Goal, 1), Cut), PlSteps(PlArg(Goal, 2), Cut))
    Else If Goal Eq Pl "true" Then NIL
    Else If Goal Eq Pl "!" Then List PlCutStep Cut
    Else If PlIs(Goal, ";", 2) And PlIs(PlArg(Goal, 1), "->", 2) Then
        PlBranchSteps(PlArg(PlArg(Goal, 1), 1), PlArg(PlArg(Goal, 1), 2), PlArg(Goal, 2), Cut)
    Else If PlIs(Goal, ";", 2) Then
        List List('Either, PlSteps(PlArg(Goal, 1), Cut), PlSteps(PlArg(Goal, 2), Cut))
    Else If PlIs(Goal, "->", 2) Then PlBranchSteps(PlArg(Goal, 1), PlArg(Goal, 2), Pl "fail", Cut)
    Else If PairP Goal Or Not PlCallableP Goal Or PlArity Goal > Const PlMostArguments Then
        List('Own . Pl("call", Goal))
    Else If PlInLibrary!* Or PlProcBuiltin PlProcedureOf Goal Then PlBuiltinSteps(Goal, Cut)
    Else List('User . Goal) >>;

% Goal as a part of a body, with any cut in it kept local.
Procedure PlOpaque Goal;
    If PlCutsP Goal Then Pl("call", Goal) Else Goal;

% The same for the goal that is argument N of a built-in procedure. If that has variables for goals,
% what they cut depends on whether they are bound when it is called, so it cannot be opened up.
Procedure PlGoalArgument(Goal, N);
    If PlPlainBodyP PlArg(Goal, N) Then PlOpaque PlArg(Goal, N) Else Pl("call", PlArg(Goal, N));

Procedure PlCutsP Goal;
    Goal Eq Pl "!" Or PlControlP Goal And (PlCutsP PlArg(Goal, 1) Or PlCutsP PlArg(Goal, 2));

Procedure PlBranchSteps(Condition, Yes, No, Cut);
Begin Scalar Tests := PlSteps(PlOpaque Condition, Cut), Before := PlNewVariable();
    If PlEvery(Tests, 'PlGuardP) Then
        Return List List('Branch, Tests, PlSteps(Yes, Cut), PlSteps(No, Cut));
    Return List('Own . Pl("choice", Before),
                List('Either, NConc(Tests, PlCutStep Before . PlSteps(Yes, Cut)), PlSteps(No, Cut)))
End;

% The built-in procedures that take goals are opened up, so that those goals are compiled too.
Procedure PlBuiltinSteps(Goal, Cut);
    If PlIs(Goal, "\+", 1) Or PlIs(Goal, "not", 1) Then
        PlBranchSteps(PlGoalArgument(Goal, 1), Pl "fail", Pl "true", Cut)
    Else If PlIs(Goal, "once", 1) Then
        PlBranchSteps(PlGoalArgument(Goal, 1), Pl "true", Pl "fail", Cut)
    Else If PlIs(Goal, "forall", 2) Then
        PlBranchSteps(Pl(",", PlGoalArgument(Goal, 1), Pl("\+", PlArg(Goal, 2))),
                      Pl "fail", Pl "true", Cut)
    Else If PlIs(Goal, "findall", 3) Then PlFindallSteps(Goal, PlNewVariable(), Cut)
    Else If PlBuiltinOf Goal Then List('Own . Goal)
    Else StdError BldMsg("The library calls %w, which is not defined", PlQuotedText Goal);

Procedure PlFindallSteps(Goal, Bag, Cut);
    List('Own . Pl("new_bag", Bag),
         List('Either,
              NConc(PlSteps(PlGoalArgument(Goal, 2), Cut),
                    List('Own . Pl("add_to_bag", Bag, PlArg(Goal, 1)), 'Own . Pl "fail")),
              NIL),
         'Own . Pl("bag_items", Bag, PlArg(Goal, 3), NIL));

Procedure PlEvery(Items, Test);
    Not(For Each Item In Items Do If Not Apply(Test, List Item) Then Exit T);

% Whether a step can run before a choice point is made: it fails only by giving NIL, and has no
% effect but bindings.
Procedure PlGuardP Action;
    Car Action Eq 'Own And FlagP(PlBuiltinFn PlBuiltinOf Cdr Action, 'PlGuard);

% Whether a step can be a Lisp test, which passes control nowhere.
Procedure PlStraightP Action;
    If Car Action Eq 'Own Then PlBuiltinKind PlBuiltinOf Cdr Action Eq 'Test
    Else Car Action Eq 'Branch
         And PlEvery(Third Action, 'PlStraightP) And PlEvery(Fourth Action, 'PlStraightP);

% The way back, for saving a state: a goal that does what the steps do.
Procedure PlStepsGoal Actions;
    PlJoinTerms(Pl ",", For Each Action In Actions Collect PlStepGoal Action, Pl "true");

Procedure PlStepGoal Action;
    Case Car Action Of
        'User: Cdr Action;
        'Own: Pl("$rlisp", Cdr Action);
        'Either: Pl(";", PlStepsGoal Second Action, PlStepsGoal Third Action);
        'Branch: Pl(";", Pl("->", PlStepsGoal Second Action, PlStepsGoal Third Action),
                    PlStepsGoal Fourth Action)
    End;

End;

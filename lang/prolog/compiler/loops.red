% Compiling the body of a failure-driven loop while the interpreter runs it.
%
% Such a loop may be a directive, or a procedure that is called only once. Its body is the goal of a
% frame that backtracking keeps coming back through. The goal's variables have other values on each
% turn, so they are passed to the compiled code whether they are bound or not.

Fluid '(PlActuals!*   % (variable . the part of the goal that it stands for)
        PlLoops!*     % those compiled lately, the latest first
        PlPassesAll!*);  % whether the atomic arguments of goals are passed too

% Parts of a goal's arguments below this depth are data, and are passed too.
DefConst(PlDeepestLoopPart, 8, PlMostKeptLoops, 64);

% A loop that runs again uses the code that it had. If it comes back with other constants, it is
% compiled once more with all of them passed, and that code serves from then on.
DefRecord(PlLoop,
          Shape,   % of its steps
          Family,  % the shape that they have when every constant is passed
          Name);   % of its function

DefRecord(PlPlan, Actions, Saved, Actuals, Shape);

Procedure PlCompileLoop(Frame, Goal, Cut);
Begin Scalar Plan := Not PlDebugging!* And PlLoopPlan(Goal, Cut, NIL),
             General := Plan And (PlLoopPlan(Goal, Cut, T) Or Plan), Name;
    If Null Plan Then Return NIL;
    If Null PlLoopCode Plan
       And (For Each Loop In PlLoops!* Do
                If PlIdentical(PlLoopFamily Loop, PlPlanShape General) Then Exit T)
    Then Plan := General;
    Name := PlLoopCode Plan Or PlNewLoopCode(Plan, PlPlanShape General);
    PlResumptions Frame := PlCompound('PlFrame, Name . PlFrameNext Frame . PlPlanActuals Plan);
    PlResumer Frame := 'PlResumeLoop
End;

% NIL if the goal is too large.
Procedure PlLoopPlan(Goal, Cut, PlPassesAll!*);
Begin Scalar PlActuals!*, PlKnown!*, General := PlGeneralGoal Goal, Actions, Saved;
    If PlWeight PlTemplate General >= Const PlLargestCompiledClause Then Return NIL;
    Actions := PlSteps(General, PlFormal Cut);
    PlKnown!* := For Each Entry In PlActuals!* Collect Car Entry;
    Saved := PlSavedVariables Actions;
    Return MakePlPlan(Actions, Saved,
                      For Each Variable In Saved Collect Cdr Atsoc(Variable, PlActuals!*),
                      PlVariantShape(Saved . Actions))
End;

Procedure PlLoopCode Plan;
    For Each Loop In PlLoops!* Do
        If PlIdentical(PlLoopShape Loop, PlPlanShape Plan) Then Exit PlLoopName Loop;

Procedure PlNewLoopCode(Plan, Family);
Begin Scalar PlFunctions!*, PlLocals!*, PlKnown!* := PlPlanSaved Plan, PlEntryName!* := Pl "loop",
             Name := Cadr Car PlResumption(PlPlanActions Plan, 'PlWithFrame, 'PlFrameNext);
    For Each Fn In PlFunctions!* Do PlInstall Fn;
    PlLoops!* := PlAtMost(Const PlMostKeptLoops,
                          MakePlLoop(PlPlanShape Plan, Family, Name) . PlLoops!*);
    Return Name
End;

Procedure PlResumeLoop Frame;
    PlWithFrame(Frame, Names(Goal, Cut, Proc, Compiled),
                If PlDebugging!* Then PlSolve(Goal, Cut, PlFrameNext Frame)
                Else PlProceed Compiled);

Procedure PlFormal Actual;
    Not PlAtomicP Actual
    And (For Each Entry In PlActuals!* Do If Cdr Entry Eq Actual Then Exit Car Entry)
    Or Caar(PlActuals!* := (PlNewVariable() . Actual) . PlActuals!*);

Procedure PlGeneralGoal Goal;
    If PlControlP Goal Or PlIs(Goal, "\+", 1) Then
        PlCompound(PlName Goal, For N := 1 : PlArity Goal Collect PlGeneralGoal PlArgument(Goal, N))
    Else If PlAtomicP Goal Then Goal
    Else PlGeneralTerm(Goal, Const PlDeepestLoopPart);

Procedure PlGeneralTerm(Term, Depth);
    If PlAtomicP Term Then If PlPassesAll!* Then PlFormal Term Else Term
    Else If PlVariableP Term Or Depth = 0 Or PlArity Term > Const PlMostArguments Then PlFormal Term
    Else PlCompound(PlName Term, For N := 1 : PlArity Term Collect
                                     PlGeneralTerm(PlArgument(Term, N), Depth - 1));

End;

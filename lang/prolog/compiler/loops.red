% Compiling the body of a failure-driven loop while the interpreter runs it.
%
% Such a loop may be a directive, or a procedure that is called only once. Its body is the goal of a
% frame that backtracking keeps coming back through. The goal's variables have other values on each
% turn, so they are passed to the compiled code whether they are bound or not.

Fluid '(PlActuals!*);  % (variable . the part of the goal that it stands for)

% Parts of a goal's arguments below this depth are data, and are passed too.
DefConst(PlDeepestLoopPart, 8);

Procedure PlCompileLoop(Frame, Goal, Cut);
Begin Scalar PlActuals!*, PlFunctions!*, PlLocals!*, PlKnown!*, PlEntryName!* := Pl "loop",
             General := PlGeneralGoal Goal, Actions, Name, Compiled;
    If PlDebugging!* Or PlWeight PlTemplate General >= Const PlLargestCompiledClause Then
        Return NIL;
    Actions := PlSteps(General, PlFormal Cut);
    PlKnown!* := For Each Entry In PlActuals!* Collect Car Entry;
    Name := Cadr Car PlResumption(Actions, 'PlWithFrame, 'PlFrameNext);
    For Each Fn In PlFunctions!* Do PlInstall Fn;
    Compiled := PlCompound('PlFrame,
                           Name . PlFrameNext Frame
                           . (For Each Variable In PlSavedVariables Actions Collect
                                  Cdr Atsoc(Variable, PlActuals!*)));
    PlResumptions Frame := Compiled;
    PlResumer Frame := 'PlResumeLoop
End;

Procedure PlResumeLoop Frame;
    PlWithFrame(Frame, Names(Goal, Cut, Proc, Compiled),
                If PlDebugging!* Then PlSolve(Goal, Cut, PlFrameNext Frame)
                Else PlProceed Compiled);

Procedure PlFormal Actual;
    (For Each Entry In PlActuals!* Do If Cdr Entry Eq Actual Then Exit Car Entry)
    Or Caar(PlActuals!* := (PlNewVariable() . Actual) . PlActuals!*);

Procedure PlGeneralGoal Goal;
    If PlControlP Goal Or PlIs(Goal, "\+", 1) Then
        PlCompound(PlName Goal, For N := 1 : PlArity Goal Collect PlGeneralGoal PlArgument(Goal, N))
    Else PlGeneralTerm(Goal, Const PlDeepestLoopPart);

Procedure PlGeneralTerm(Term, Depth);
    If PlAtomicP Term Then Term
    Else If PlVariableP Term Or Depth = 0 Or PlArity Term > Const PlMostArguments Then PlFormal Term
    Else PlCompound(PlName Term, For N := 1 : PlArity Term Collect
                                     PlGeneralTerm(PlArgument(Term, N), Depth - 1));

End;

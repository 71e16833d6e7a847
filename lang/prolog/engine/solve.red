% The interpreter, which runs goals as terms: those of call/1, and the bodies of procedures that are
% not compiled. Cut is the choice point that a cut in the goal goes back to.

Fluid '(PlUnknownFlag!*   % error, fail or warning
        PlInvocations!*); % the number of calls interpreted in this directive

% A frame that backtracking comes back through this often is the body of a loop, and is compiled.
DefConst(PlHotLoop, 5000);

PlUnknownFlag!* := Pl "error";
PlInvocations!* := 0;

Flag('(PlControlP), 'Inline);

Procedure PlControlP Goal;
    PlIs(Goal, ",", 2) Or PlIs(Goal, ";", 2) Or PlIs(Goal, "->", 2);

% Whether each goal under the control constructs and negations of Body is callable, and not by way
% of a variable.
Procedure PlPlainBodyP Body;
    If PlControlP Body Then PlPlainBodyP IRecordGet(Body, 0) And PlPlainBodyP IRecordGet(Body, 1)
    Else If PlIs(Body, "\+", 1) Then PlPlainBodyP IRecordGet(Body, 0)
    Else IdP Body Or PlCompoundP Body;

% The body that Term stands for now. A goal that is still a variable becomes call(Goal), so a cut or
% an arrow that it is later bound to is local to it. Refuse is applied to a goal that is not
% callable, and to Term; but under a negation that waits until the negation is called.
Procedure PlBodyOf(Term, Refuse);
    If PlPlainBodyP Term Then Term Else PlBodyPart(Term, Term, Refuse, NIL, 0);

Procedure PlBodyPart(Goal, Term, Refuse, Anchor, Depth);
    If PlVariableP Goal Then Pl("call", Goal)
    Else If Not PlCallableP Goal Then If Refuse Then Apply(Refuse, List(Goal, Term)) Else Goal
    Else If Not(PlControlP Goal Or PlIs(Goal, "\+", 1) And Not PlVariableP PlArg(Goal, 1)) Then Goal
    Else If PlComesRoundP(Goal, Anchor, Depth) Then PlRefuseCycle()
    Else If PlArity Goal = 1 Then Pl("\+", PlBodyPart(PlArg(Goal, 1), Term, NIL, Anchor, Depth))
    Else MakeRecord(RecordType Goal, PlBodyPart(PlArg(Goal, 1), Term, Refuse, Anchor, Depth),
                    PlBodyPart(PlArg(Goal, 2), Term, Refuse, Anchor, Depth));

% What call/1 does.
Procedure PlCallGoal(Goal, Next);
<<  If PlControlP(Goal := PlDeref Goal) And Not PlPlainBodyP Goal Then
        <<PlCulprit!* := Pl "call" . 1; Goal := PlBodyOf(Goal, 'PlRefuseGoal)>>;
    PlSolve(Goal, PlChoice!*, Next) >>;

Procedure PlRefuseGoal(Goal, Body);
    PlWrongType(Pl "callable", Body);

Procedure PlSolve(Goal, Cut, Next);
<<  Goal := PlDeref Goal;
    If PlIs(Goal, ",", 2) Then
        PlSolve(IRecordGet(Goal, 0), Cut, PlGoalFrame(IRecordGet(Goal, 1), Cut, Next))
    Else If Goal Eq Pl "!" Then <<PlCutTo Cut; PlProceed Next>>
    Else If PlIs(Goal, ";", 2) Then PlSolveEither(PlArg(Goal, 1), PlArg(Goal, 2), Cut, Next)
    Else If PlIs(Goal, "->", 2) Then PlSolveIf(Goal, PlChoice!*, Cut, Next)
    Else If IdP Goal Or RecordP Goal And Not PlVariableP Goal Then
    <<  PlInvocations!* := IAdd1 PlInvocations!*;
        If PlDebugging!* Then PlTraceCall(Goal, Next)
        Else PlCallProcedure(PlProcedureOf Goal, Goal, Next) >>
    Else If PairP Goal Then PlSolve(Pl("consult", Goal), Cut, Next)
    Else <<PlCulprit!* := Pl "call" . 1; PlNeedCallable Goal>> >>;

% The frame also has the procedure whose body this is, and how often it has been resumed.
Procedure PlGoalFrame(Goal, Cut, Next);
    PlFrame('PlResumeGoal, Next, Goal, Cut, PlRunning!*, 0);

Smacro Procedure PlResumptions Frame;
    IRecordGet(Frame, Const PlFrameData + 3);

Procedure PlResumeGoal Frame;
    PlWithFrame(Frame, Names(Goal, Cut, Proc, Count),
    <<  If PlRunning!* := Proc Then PlProcWork Proc := IAdd1 PlProcWork Proc;
        PlResumptions Frame := IAdd1 Count;
        If Count Eq Const PlHotLoop Then PlCompileLoop(Frame, Goal, Cut);
        PlSolve(Goal, Cut, PlFrameNext Frame) >>);

Procedure PlPushGoal(Goal, Cut, Next);
    PlPushChoice('PlResumeAlternative, PlTrail!*, Next, Goal, Cut);

Procedure PlResumeAlternative Choice;
    PlWithChoice(Choice, Names(Goal, Cut), PlSolve(Goal, Cut, PlChoiceNext Choice));

Procedure PlSolveEither(Left, Right, Cut, Next);
Begin Scalar Before := PlChoice!*;
    PlPushGoal(Right, Cut, Next);
    Return If PlIs(Left, "->", 2) Then PlSolveIf(Left, Before, Cut, Next)
           Else PlSolve(Left, Cut, Next)
End;

Procedure PlSolveIf(Goal, Before, Cut, Next);
    PlSolve(PlArg(Goal, 1), PlChoice!*,
            PlGoalFrame(Pl "!", Before, PlGoalFrame(PlArg(Goal, 2), Cut, Next)));

Procedure PlCallProcedure(Proc, Goal, Next);
    If PlProcBuiltin Proc Then PlRunBuiltin(PlProcBuiltin Proc, Goal, Next)
    Else If PlProcCode Proc Then PlApplyControl(PlCallee!* := PlProcEntry Proc, Goal, Next)
    Else If Not PlProcIsKnown Proc Then PlCallUnknown Proc
    Else If PlProcIsWatched Proc Then PlCallWatched(Proc, Goal, Next)
    Else If PlHotP Proc And PlCompileProcedure Proc Then PlCallProcedure(Proc, Goal, Next)
    Else PlSearch(Proc, Goal, NIL, Next);

Procedure PlCallUnknown Proc;
<<  If PlUnknownFlag!* Eq Pl "error" And PlCatchUsed!* Then
        PlOffer Pl("existence_error", Pl "procedure",
                   PlIndicator(PlProcName Proc, PlProcArity Proc));
    If PlUnknownFlag!* Eq Pl "warning"
       Or PlUnknownFlag!* Eq Pl "error" And (PlProcWork Proc := PlProcWork Proc + 1) = 1
          And ChannelTerminalP StdErr!*
    Then ChannelWriteString(StdErr!*,
                            BldMsg("[ Warning: the procedure %w is not defined ]%n",
                                   PlProcText Proc));
    PlFail() >>;

End;

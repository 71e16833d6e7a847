% The interpreter, which runs goals as terms: those of call/1, and the bodies of procedures that are
% not compiled. Cut is the choice point that a cut in the goal goes back to.

Fluid '(UnknownFlag!*   % error, fail or warning
        Invocations!*); % the number of calls interpreted in this directive

% A frame that backtracking comes back through this often is the body of a loop, and is compiled.
DefConst(HotLoop, 5000);

UnknownFlag!* := Term "error";
Invocations!* := 0;

Inline Procedure ControlP Goal;
    FunctorP(Goal, ",", 2) Or FunctorP(Goal, ";", 2) Or FunctorP(Goal, "->", 2);

% Whether each goal under the control constructs and negations of Body is callable, and not by way
% of a variable.
Procedure PlainBodyP Body;
    If ControlP Body Then PlainBodyP IRecordGet(Body, 0) And PlainBodyP IRecordGet(Body, 1)
    Else If FunctorP(Body, "\+", 1) Then PlainBodyP IRecordGet(Body, 0)
    Else IdP Body Or CompoundP Body;

% The body that Term stands for now. A goal that is still a variable becomes call(Goal), so a cut or
% an arrow that it is later bound to is local to it. Refuse is applied to a goal that is not
% callable, and to Term; but under a negation that waits until the negation is called.
Procedure BodyOf(Term, Refuse);
    If PlainBodyP Term Then Term Else BodyPart(Term, Term, Refuse, NIL, 0);

Procedure BodyPart(Goal, Term, Refuse, Anchor, Depth);
    If VariableP Goal Then Term("call", Goal)
    Else If Not CallableP Goal Then If Refuse Then Apply(Refuse, List(Goal, Term)) Else Goal
    Else If Not(ControlP Goal Or FunctorP(Goal, "\+", 1) And Not VariableP Arg(Goal, 1)) Then Goal
    Else If ComesRoundP(Goal, Anchor, Depth) Then RefuseCycle()
    Else If ArityOf Goal = 1 Then Term("\+", BodyPart(Arg(Goal, 1), Term, NIL, Anchor, Depth))
    Else MakeRecord(RecordType Goal, BodyPart(Arg(Goal, 1), Term, Refuse, Anchor, Depth),
                    BodyPart(Arg(Goal, 2), Term, Refuse, Anchor, Depth));

% What call/1 does.
Procedure CallGoal(Goal, Next);
<<  If ControlP(Goal := Deref Goal) And Not PlainBodyP Goal Then
        <<Culprit!* := Term "call" . 1; Goal := BodyOf(Goal, `RefuseGoal)>>;
    Solve(Goal, Choice!*, Next) >>;

Procedure RefuseGoal(Goal, Body);
    WrongType(Term "callable", Body);

Procedure Solve(Goal, Cut, Next);
<<  Goal := Deref Goal;
    If FunctorP(Goal, ",", 2) Then
        Solve(IRecordGet(Goal, 0), Cut, GoalFrame(IRecordGet(Goal, 1), Cut, Next))
    Else If Goal Eq Term "!" Then <<CutTo Cut; Proceed Next>>
    Else If FunctorP(Goal, ";", 2) Then SolveEither(Arg(Goal, 1), Arg(Goal, 2), Cut, Next)
    Else If FunctorP(Goal, "->", 2) Then SolveIf(Goal, Choice!*, Cut, Next)
    Else If IdP Goal Or RecordP Goal And Not VariableP Goal Then
    <<  Invocations!* := IAdd1 Invocations!*;
        If Debugging!* Then TraceCall(Goal, Next)
        Else CallProcedure(ProcedureOf Goal, Goal, Next) >>
    Else If PairP Goal Then Solve(Term("consult", Goal), Cut, Next)
    Else <<Culprit!* := Term "call" . 1; NeedCallable Goal>> >>;

% The frame also has the procedure whose body this is, and how often it has been resumed.
Procedure GoalFrame(Goal, Cut, Next);
    NewFrame(`ResumeGoal, Next, Goal, Cut, Running!*, 0);

Smacro Procedure Resumptions Frame;
    IRecordGet(Frame, Const FrameData + 3);

Procedure ResumeGoal Frame;
    WithFrame(Frame, Names(Goal, Cut, Proc, Count),
    <<  If Running!* := Proc Then ProcWork Proc := IAdd1 ProcWork Proc;
        Resumptions Frame := IAdd1 Count;
        If Count Eq Const HotLoop Then CompileLoop(Frame, Goal, Cut);
        Solve(Goal, Cut, FrameNext Frame) >>);

Procedure PushGoal(Goal, Cut, Next);
    PushChoice(`ResumeAlternative, Trail!*, Next, Goal, Cut);

Procedure ResumeAlternative Choice;
    WithChoice(Choice, Names(Goal, Cut), Solve(Goal, Cut, ChoiceNext Choice));

Procedure SolveEither(Left, Right, Cut, Next);
Begin Scalar Before := Choice!*;
    PushGoal(Right, Cut, Next);
    Return If FunctorP(Left, "->", 2) Then SolveIf(Left, Before, Cut, Next)
           Else Solve(Left, Cut, Next)
End;

Procedure SolveIf(Goal, Before, Cut, Next);
    Solve(Arg(Goal, 1), Choice!*,
            GoalFrame(Term "!", Before, GoalFrame(Arg(Goal, 2), Cut, Next)));

Procedure CallProcedure(Proc, Goal, Next);
    If ProcBuiltin Proc Then RunBuiltin(ProcBuiltin Proc, Goal, Next)
    Else If ProcCode Proc Then ApplyControl(Callee!* := ProcEntry Proc, Goal, Next)
    Else If Not ProcIsKnown Proc Then CallUnknown Proc
    Else If ProcIsWatched Proc Then CallWatched(Proc, Goal, Next)
    Else If HotP Proc And CompileProcedure Proc Then CallProcedure(Proc, Goal, Next)
    Else SearchClauses(Proc, Goal, NIL, Next);

Procedure CallUnknown Proc;
<<  If UnknownFlag!* Eq Term "error" And CatchUsed!* Then
        Offer Term("existence_error", Term "procedure",
                   IndicatorOf(ProcName Proc, ProcArity Proc));
    If UnknownFlag!* Eq Term "warning"
       Or UnknownFlag!* Eq Term "error" And (ProcWork Proc := ProcWork Proc + 1) = 1
          And ChannelTerminalP StdErr!*
    Then ChannelWriteString(StdErr!*,
                            BldMsg("[ Warning: the procedure %w is not defined ]%n",
                                   ProcText Proc));
    Fail() >>;

End;

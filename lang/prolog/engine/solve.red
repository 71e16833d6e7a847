% The interpreter of terms. It runs the goals of call/1, and the bodies of clauses that have not
% run often. Cut is the choice point that a cut in the goal goes back to.

Fluid '(UnknownFlag!*   % error, fail or warning
        Invocations!*); % the number of calls interpreted in this directive

% A frame that backtracking comes back through this often is the body of a loop.
DefConst(LoopTurns, 200);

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
    Solve(Goal, Site!*, Choice!*, Next) >>;

Procedure RefuseGoal(Goal, Body);
    WrongType("callable", Body);

% A site follows a body's control constructs down to each goal. Within call/1 it stays as it is.
Inline Procedure ControlSiteP Site;
    Site And ControlP(If VectorP Cdr Site Then (Cdr Site)[0] Else Cdr Site);

Procedure PartSite(Site, N);
    If ControlSiteP Site Then Car Site . Arg(Opened Cdr Site, N) Else Site;

% Site is that of the construct whose second part is Goal. The 0 counts how often it is resumed.
Inline Procedure GoalFrame(Goal, Site, Cut, Next);
    Frame(`ResumeGoal, Next, Goal, Cut, 0, Site);

Smacro Procedure Turns Frame;
    IRecordGet(Frame, Const FrameData + 2);

Procedure ResumeGoal Frame;
    Match Frame Of
        Frame(_, Next, Goal, Cut, Earlier, Site):
        <<  Turns Frame := IAdd1 Earlier;
            If Earlier Eq Const LoopTurns Then Rarely MakeLoop(Frame, Goal, Site);
            Solve(Goal, PartSite(Site, 2), Cut, Next) >>
    End;

Procedure PushGoal(Goal, Site, Cut, Next);
    PushChoice(`ResumeAlternative, Trail!*, Next, Goal, Site, Cut);

Procedure ResumeAlternative Choice;
    Match Choice Of Choice(_, Next, Goal, Site, Cut): Solve(Goal, PartSite(Site, 2), Cut, Next) End;

Procedure Solve(Goal, Site, Cut, Next);
    Match Goal := Deref Goal Of
        Term(",", First, Rest):
            Solve(First, PartSite(Site, 1), Cut, GoalFrame(Rest, Site, Cut, Next));
        Term "!": <<CutTo Cut; Proceed Next>>;
        Term(";", Left, Right):
        <<  PushGoal(Right, Site, Cut, Next);
            If FunctorP(Left, "->", 2) Then
                SolveIf(Left, PartSite(Site, 1), ChoiceOlder Choice!*, Cut, Next)
            Else Solve(Left, PartSite(Site, 1), Cut, Next) >>;
        Term("->", _, _): SolveIf(Goal, Site, Choice!*, Cut, Next);
        _ . _: Solve(Term("consult", Goal), Site, Cut, Next);
        _:
        <<  Site!* := Site;
            Waiting!* := Next;
            If Not(IdP Goal Or CompoundP Goal) Then
                <<Culprit!* := Term "call" . 1; NeedCallable Goal>>;
            If SteppingP() Then Rarely ReachSite Site;
            Invocations!* := IAdd1 Invocations!*;
            If Debugging!* Then TraceCall(Goal, Next)
            Else CallProcedure(ProcedureOf Goal, Goal, Next) >>
    End;

% Once the condition has succeeded, the choice points newer than Before are cut.
Procedure SolveIf(Goal, Site, Before, Cut, Next);
    Solve(Arg(Goal, 1), PartSite(Site, 1), Choice!*,
          GoalFrame(Term "!", NIL, Before, GoalFrame(Arg(Goal, 2), Site, Cut, Next)));

% The call of a procedure that has no fuel.
Procedure CallSpecial(Proc, Goal, Next);
    With Proc Proc Do
        If Builtin Then RunBuiltin(Builtin, Goal, Next)
        Else If Not IsKnown Then CallUnknown(Proc, Goal, Next)
        Else If IsWatched Then CallWatched(Proc, Goal, Next)
        Else ReviewAndCall(Proc, Goal, Next);

% Proc may have been swept, and another made in its place.
Procedure CallUnknown(Proc, Goal, Next);
    If ProcedureOf Goal Ne Proc Then CallProcedure(ProcedureOf Goal, Goal, Next)
    Else
    <<  Match UnknownFlag!* Of
            Term "error":
            <<  If CatchUsed!* Then Offer ExistenceFormal("procedure", ProcIndicator Proc);
                If Not ProcIsWarnedOf Proc Then WarnOfUnknown Proc;
                ProcIsWarnedOf Proc := T >>;
            Term "warning": WarnOfUnknown Proc;
            Term "fail": NIL
        End;
        Fail() >>;

% A program may well ask for very many procedures that it does not have.
Procedure WarnOfUnknown Proc;
    If Reported!* < Const MostReports Or UnknownFlag!* Eq Term "warning" Then
    <<  ChannelWriteString(StdErr!*,
                           BldMsg("[ Warning: the procedure %w is not defined ]%n", ProcText Proc));
        Culprit!* := ProcName Proc . ProcArity Proc;
        ShowWhere List(Reported!* < Const MostReports
                       And NoteOnUnknown(ProcName Proc, ProcArity Proc, KnownProcedures())) >>;

End;

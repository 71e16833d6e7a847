% The tracer. In debug mode every call is interpreted inside a box, which has four ports.
%
% A box is a choice point, which stays until the call fails or is cut, and a frame, which shows the
% exit. A goal's parent is the box of the nearest such frame.

Fluid '(Movement!*    % CREEP, LEAP, or (depth . whether spy-points show) during a skip
        FailedBox!*   % the box that failed last, until a port other than Fail is passed
        Leash!*);     % the sum of the bits of the ports that ask for a command

Record Box(Number, Depth, Goal, Proc, Parent,
          IsLast,     % whether its goal is the last of its clause
          Clause,     % the number of the clause being tried
          HasExited,
          Choice);    % its first choice point, which has the state of its call

% (port bit label word) for each port. The word is what leash/1 calls it.
Smacro Procedure Ports();
    '((Call 8 "Call" "call") (Success 4 "Exit" "exit") (Redo 2 "Back to" "backto")
      (Fail 1 "Fail" "fail"));

Leash!* := 10;

Procedure UnshownP Proc;
    ProcBuiltin Proc
    And AtomText ProcName Proc
        Member '("write" "writeq" "display" "nl" "put" "tab" "get" "get0" "skip" "read" "trace"
                 "debug" "nodebug" "debugging" "spy" "nospy" "leash" "$rlisp");

Procedure EnclosingBox Frame;
    Frame And If Resumer Frame Eq `LeaveBox Then IRecordGet(Frame, Const FrameData)
              Else EnclosingBox FrameNext Frame;

Procedure TraceCall(Goal, Next);
Begin Scalar Proc := ProcedureOf Goal, Parent;
    If ProcBuiltin Proc And ProcName Proc Eq Term "call" Then
        Invocations!* := Invocations!* - 1
    Else If Not UnshownP Proc Then
    <<  Parent := EnclosingBox Next;
        Return EnterBox(Box(Invocations!*, If Parent Then BoxDepth Parent + 1 Else 1,
                                    Goal, Proc, Parent, Resumer Next Eq `LeaveBox, 0, NIL, NIL),
                          Next) >>;
    Return CallProcedure(Proc, Goal, Next)
End;

Procedure PushBox(Box, Clauses, Next);
    PushChoice(`ReenterBox, Trail!*, Next, Box, Clauses);

Procedure EnterBox(Box, Next);
Begin Scalar Proc := BoxProc Box;
    BoxChoice Box := PushBox(Box, NIL, Next);
    BoxClause Box := 0;
    AtPort(Box, 'Call);
    If ProcBuiltin Proc Or Not ProcIsKnown Proc Then
        Return CallProcedure(Proc, BoxGoal Box, NewFrame(`LeaveBox, Next, Box));
    UnwindTo BoxChoice Box;
    Return TryInBox(Box, ClausesOf Proc, Next)
End;

Procedure TryInBox(Box, Clauses, Next);
Begin Scalar Cut := Choice!*, Choice;
    If Null Clauses Then <<AtPort(Box, 'Fail); Return Fail()>>;
    BoxClause Box := BoxClause Box + 1;
    Choice := PushBox(Box, Cdr Clauses, Next);
    If ClauseErasedP Car Clauses Or Not MatchTemplate(ClauseHead Car Clauses, BoxGoal Box) Then
        <<UnwindTo Choice; Return TryInBox(Box, Cdr Clauses, Next)>>;
    Return EnterClause(Car Clauses, NIL, Cut, NewFrame(`LeaveBox, Next, Box))
End;

Procedure LeaveBox Frame;
    WithFrame(Frame, Names(Box),
    <<  BoxHasExited Box := T;
        If ProcBuiltin BoxProc Box And Choice!* Ne BoxChoice Box Then
            PushChoice(`ReenterBuiltin, ChoiceTrail Choice!*, FrameNext Frame, Box);
        AtPort(Box, 'Success);
        Proceed FrameNext Frame >>);

% A built-in procedure's own choice points show nothing, so this one is put above them. It undoes
% as much as the newest of them will.
Procedure ReenterBuiltin Choice;
    WithChoice(Choice, Names(Box), <<BoxHasExited Box := NIL; AtPort(Box, 'Redo); Fail()>>);

Procedure ReenterBox Choice;
    WithChoice(Choice, Names(Box, Clauses),
                 <<If ShowsReturnP Box Then AtPort(Box, 'Redo);
                   TryInBox(Box, Clauses, ChoiceNext Choice)>>);

Procedure ShowsReturnP Box;
    (BoxHasExited Box Or BoxClause Box > 0)
    And Not(FailedBox!* And BoxParent FailedBox!* Eq Box And BoxIsLast FailedBox!*);

Procedure VisibleP(Box, Port);
    If Movement!* Eq 'Creep Then T
    Else If Not PairP Movement!* Then ProcIsSpied BoxProc Box
    Else BoxDepth Box < Car Movement!* Or BoxDepth Box = Car Movement!* And Port Ne 'Redo
         Or Cdr Movement!* And ProcIsSpied BoxProc Box;

Procedure GoalText Box;
    TermText(BoxGoal Box, '(Numbered), Const ArgumentPriority);

Procedure AtPort(Box, Port);
Begin Scalar Row := Atsoc(Port, Ports());
    FailedBox!* := Port Eq 'Fail And Box;
    If Not(Debugging!* And VisibleP(Box, Port)) Then Return NIL;
    Repeat
        Say("%w%w (%d) %d %w: %w", If ProcIsSpied BoxProc Box Then "*" Else " ",
              If EqCar(Movement!*, BoxDepth Box) Then ">" Else " ",
              BoxNumber Box, BoxDepth Box, Third Row, GoalText Box)
    Until If LAnd(Leash!*, Second Row) = 0 Then <<Say "%n"; T>>
          Else ObeyAtPort(AskUser " ? ", Box, Port)
End;

% Says whether to move on.
Procedure ObeyAtPort(Reply, Box, Port);
    Case (If Reply Eq 'EOF Then Char !n Else If Null Reply Then Char !c Else Car Reply) Of
        Char !c: Movement!* := 'Creep;
        Char !l: Movement!* := 'Leap;
        Char !s, Char !q:
            If Port Memq '(Success Fail) Then NotApplicable()
            Else Movement!* := BoxDepth Box . (Car Reply Eq Char !q);
        Char !r: RetryCommand(Box, String2Number List2String Cdr Reply);
        Char !f: If Port Eq 'Fail Then NotApplicable() Else Jump(`FailBox, List Box);
        Char !g: ShowAncestors BoxParent Box;
        Char !b: Not EnterBreak();
        Char ![: <<Consult(Term "user", NIL); NIL>>;
        Char !n: Not(Debugging!* := NIL);
        Char !a: Abort();
        Char !e: HaltWith 0;
        Default: ShowCommands()
    End;

Procedure NotApplicable();
    <<Say "Option not applicable at this port%n"; NIL>>;

Procedure ShowAncestors Box;
    While Box Do
    <<  Say("%w%d (%d)->%d: %w%n",
              Repeated(Char Blank, 4 - StringLength Decimal BoxDepth Box),
              BoxDepth Box, BoxNumber Box, BoxClause Box, GoalText Box);
        Box := BoxParent Box >>;

Procedure ShowCommands();
    For Each Line In '("c or nothing  creep          l  leap           s  skip"
                       "q  skip, but show spy-points r  retry          r N  retry invocation N"
                       "f  fail       g  ancestors   b  break          [  consult user"
                       "n  nodebug    a  abort       e  halt           h  help")
        Do Say("%w%n", Line);

Procedure RetryCommand(Box, Number);
<<  If FixP Number Then Box := EarlierBox(Box, Number);
    Say(If FixP Number Then "[** JUMP **]%n" Else "[ retry ]%n");
    Jump(`RetryBox, List Box) >>;

% The latest invocation up to Number that is an ancestor or still has its choice point.
Procedure EarlierBox(Box, Number);
Begin Scalar Choice := Choice!*, Other;
    While BoxNumber Box > Number And BoxParent Box Do Box := BoxParent Box;
    While Choice Do
    <<  Other := Resumer Choice Eq `ReenterBox And IRecordGet(Choice, Const ChoiceData);
        If Other And (If BoxNumber Box > Number Then BoxNumber Other < BoxNumber Box
                      Else BoxNumber Other > BoxNumber Box And BoxNumber Other <= Number)
            Then Box := Other;
        Choice := ChoiceOlder Choice >>;
    Return Box
End;

Procedure RetryBox Box;
<<  UnwindTo BoxChoice Box;
    Invocations!* := BoxNumber Box;
    BoxHasExited Box := NIL;
    Movement!* := 'Creep;
    EnterBox(Box, ChoiceNext BoxChoice Box) >>;

Procedure FailBox Box;
    <<UnwindTo BoxChoice Box; Movement!* := 'Creep; TryInBox(Box, NIL, NIL)>>;

End;

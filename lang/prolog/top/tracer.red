% The tracer. In debug mode every call is interpreted inside a box, which has four ports.
%
% A box is a choice point, which stays until the call fails or is cut, and a frame, which shows the
% exit. A goal's parent is the box of the nearest such frame.

Fluid '(Movement!*    % CREEP, LEAP, or (depth . whether spy-points show) during a skip
        FailedBox!*   % the box that failed last, until a port other than Fail is passed
        Leash!*);     % the sum of the bits of the ports that ask for a command

Record Box(Number, Depth, Goal, Proc, Parent,
           IsLast,          % whether its goal is the last of its clause
           Clause := 0,     % the number of the clause being tried
           HasExited := NIL,
           Choice := NIL);  % its first choice point, which has the state of its call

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

Procedure EnclosingBox Next;
    Match Next Of Frame(`LeaveBox, _, Box): Box; NIL: NIL; _: EnclosingBox FrameNext Next End;

Procedure TraceCall(Goal, Next);
Begin Scalar Proc := ProcedureOf Goal, Parent;
    If ProcBuiltin Proc And ProcName Proc Eq Term "call" Then Decr Invocations!*
    Else If Not UnshownP Proc Then
    <<  Parent := EnclosingBox Next;
        Return EnterBox(Box(Invocations!*, If Parent Then BoxDepth Parent + 1 Else 1, Goal, Proc,
                            Parent, Resumer Next Eq `LeaveBox),
                        Next) >>;
    Return CallProcedure(Proc, Goal, Next)
End;

Procedure PushBox(Box, Clauses, Next);
    PushChoice(`ReenterBox, Trail!*, Next, Box, Clauses);

Procedure EnterBox(Box, Next);
    With Box Box Do
    <<  Choice := PushBox(Box, NIL, Next);
        Clause := 0;
        AtPort(Box, 'Call);
        If ProcBuiltin Proc Or Not ProcIsKnown Proc Then
            CallProcedure(Proc, Goal, Frame(`LeaveBox, Next, Box))
        Else <<UnwindTo Choice; TryInBox(Box, ClausesOf Proc, Next)>> >>;

Procedure TryInBox(Box, Clauses, Next);
Begin Scalar Cut := Choice!*, Clause := Car Clauses;
    If Null Clauses Then <<AtPort(Box, 'Fail); Return Fail()>>;
    Incr BoxClause Box;
    PushBox(Box, Cdr Clauses, Next);
    If ErasedP Clause Or Not MatchTemplate(ClauseHead Clause, BoxGoal Box) Then
        <<UnwindTo Choice!*; Return TryInBox(Box, Cdr Clauses, Next)>>;
    Return EnterClause(Clause, NIL, Cut, Frame(`LeaveBox, Next, Box))
End;

Procedure LeaveBox Frame;
Begin Scalar Frame(_, Next, Box) := Frame;
    BoxHasExited Box := T;
    If ProcBuiltin BoxProc Box And Choice!* Ne BoxChoice Box Then
        PushChoice(`ReenterBuiltin, ChoiceTrail Choice!*, Next, Box);
    AtPort(Box, 'Success);
    Return Proceed Next
End;

% A built-in procedure's own choice points show nothing, so this one is put above them. It undoes
% as much as the newest of them will.
Procedure ReenterBuiltin Choice;
    Match Choice Of Choice(_, _, Box): <<BoxHasExited Box := NIL; AtPort(Box, 'Redo); Fail()>> End;

Procedure ReenterBox Choice;
    Match Choice Of
        Choice(_, Next, Box, Clauses):
            <<If ShowsRedoP Box Then AtPort(Box, 'Redo); TryInBox(Box, Clauses, Next)>>
    End;

Procedure ShowsRedoP Box;
    (BoxHasExited Box Or BoxClause Box > 0)
    And Not(FailedBox!* And BoxParent FailedBox!* Eq Box And BoxIsLast FailedBox!*);

Procedure ShownP(Box, Port);
    Match Movement!* Of
        'Creep: T;
        Depth . ShowsSpied: BoxDepth Box < Depth Or BoxDepth Box = Depth And Port Ne 'Redo
                            Or ShowsSpied And ProcIsSpied BoxProc Box;
        _: ProcIsSpied BoxProc Box
    End;

Procedure GoalText Box;
    TermText(BoxGoal Box, '(Numbered), Const ArgumentPriority);

Procedure AtPort(Box, Port);
Begin Scalar List(_, Bit, Label, _) := Atsoc(Port, Ports());
    FailedBox!* := Port Eq 'Fail And Box;
    If Not(Debugging!* And ShownP(Box, Port)) Then Return NIL;
    Repeat Say("%w%w (%d) %d %w: %w", If ProcIsSpied BoxProc Box Then "*" Else " ",
               If EqCar(Movement!*, BoxDepth Box) Then ">" Else " ",
               BoxNumber Box, BoxDepth Box, Label, GoalText Box)
    Until If LAnd(Leash!*, Bit) = 0 Then <<Say "%n"; T>> Else ObeyAtPort(AskUser " ? ", Box, Port)
End;

% Says whether to move on.
Procedure ObeyAtPort(Reply, Box, Port);
    Case (If Reply Eq 'EOF Then Char !n Else If Null Reply Then Char !c Else Car Reply) Of
        Char !c: Movement!* := 'Creep;
        Char !l: Movement!* := 'Leap;
        Char !s, Char !q: If Port Memq '(Success Fail) Then NotApplicable()
                          Else Movement!* := BoxDepth Box . (Car Reply Eq Char !q);
        Char !r: RetryCommand(Box, String2Number List2String Cdr Reply);
        Char !f: If Port Eq 'Fail Then NotApplicable() Else Jump(`FailBox, List Box);
        Char !g: ShowAncestors BoxParent Box;
        Char !b: <<EnterBreak(); NIL>>;
        Char ![: <<Consult(Term "user", NIL); NIL>>;
        Char !n: <<Debugging!* := NIL; T>>;
        Char !a: Abort();
        Char !e: HaltWith 0;
        Default: ShowCommands()
    End;

Procedure NotApplicable();
    <<Say "Option not applicable at this port%n"; NIL>>;

Procedure ShowAncestors Box;
    While Box Do With Box Box Do
    <<  Say("%w%d (%d)->%d: %w%n", Repeated(Char Blank, 4 - StringLength Decimal Depth), Depth,
            Number, Clause, GoalText Box);
        Box := Parent >>;

Procedure ShowCommands();
    For Each Line In '("c or nothing  creep          l  leap           s  skip"
                       "q  skip, but show spy-points r  retry          r N  retry invocation N"
                       "f  fail       g  ancestors   b  break          [  consult user"
                       "n  nodebug    a  abort       e  halt           h  help")
        Do Say("%w%n", Line);

Procedure RetryCommand(Box, Number);
<<  Say(If FixP Number Then "[** JUMP **]%n" Else "[ retry ]%n");
    Jump(`RetryBox, List(If FixP Number Then EarlierBox(Box, Number) Else Box)) >>;

% The latest invocation up to Number that is an ancestor or still has its choice point.
Procedure EarlierBox(Box, Number);
Begin Scalar Point := Choice!*;
    While BoxNumber Box > Number And BoxParent Box Do Box := BoxParent Box;
    While Point Do
    <<  Match Point Of
            Choice(`ReenterBox, _, Other And Box N, _)
                When If BoxNumber Box > Number Then N < BoxNumber Box
                     Else N > BoxNumber Box And N <= Number:
                Box := Other;
            _: NIL
        End;
        Point := ChoiceOlder Point >>;
    Return Box
End;

Procedure RetryBox Box;
    With Box Box Do
    <<  UnwindTo Choice;
        Invocations!* := Number;
        HasExited := NIL;
        Movement!* := 'Creep;
        EnterBox(Box, ChoiceNext Choice) >>;

Procedure FailBox Box;
    <<UnwindTo BoxChoice Box; Movement!* := 'Creep; TryInBox(Box, NIL, NIL)>>;

End;

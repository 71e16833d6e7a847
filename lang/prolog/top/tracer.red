% The tracer. In debug mode every call is interpreted inside a box, which has four ports.
%
% A box is a choice point, which stays until the call fails or is cut, and a frame, which shows the
% exit. A goal's parent is the box of the nearest such frame.

Fluid '(PlMovement!*    % CREEP, LEAP, or (depth . whether spy-points show) during a skip
        PlFailedBox!*   % the box that failed last, until a port other than Fail is passed
        PlLeash!*);     % the sum of the bits of the ports that ask for a command

DefRecord(PlBox, Number, Depth, Goal, Proc, Parent,
          IsLast,     % whether its goal is the last of its clause
          Clause,     % the number of the clause being tried
          HasExited,
          Choice);    % its first choice point, which has the state of its call

% (port bit label word) for each port. The word is what leash/1 calls it.
Smacro Procedure PlPorts();
    '((Call 8 "Call" "call") (Success 4 "Exit" "exit") (Redo 2 "Back to" "backto")
      (Fail 1 "Fail" "fail"));

PlLeash!* := 10;

Procedure PlUnshownP Proc;
    PlProcBuiltin Proc
    And PlAtomText PlProcName Proc
        Member '("write" "writeq" "display" "nl" "put" "tab" "get" "get0" "skip" "read" "trace"
                 "debug" "nodebug" "debugging" "spy" "nospy" "leash" "$rlisp");

Procedure PlEnclosingBox Frame;
    Frame And If PlResumer Frame Eq 'PlLeaveBox Then IRecordGet(Frame, Const PlFrameData)
              Else PlEnclosingBox PlFrameNext Frame;

Procedure PlTraceCall(Goal, Next);
Begin Scalar Proc := PlProcedureOf Goal, Parent;
    If PlProcBuiltin Proc And PlProcName Proc Eq Pl "call" Then
        PlInvocations!* := PlInvocations!* - 1
    Else If Not PlUnshownP Proc Then
    <<  Parent := PlEnclosingBox Next;
        Return PlEnterBox(MakePlBox(PlInvocations!*, If Parent Then PlBoxDepth Parent + 1 Else 1,
                                    Goal, Proc, Parent, PlResumer Next Eq 'PlLeaveBox, 0, NIL, NIL),
                          Next) >>;
    Return PlCallProcedure(Proc, Goal, Next)
End;

Procedure PlPushBox(Box, Clauses, Next);
    PlPushChoice('PlReenterBox, PlTrail!*, Next, Box, Clauses);

Procedure PlEnterBox(Box, Next);
Begin Scalar Proc := PlBoxProc Box;
    PlBoxChoice Box := PlPushBox(Box, NIL, Next);
    PlBoxClause Box := 0;
    PlPort(Box, 'Call);
    If PlProcBuiltin Proc Or Not PlProcIsKnown Proc Then
        Return PlCallProcedure(Proc, PlBoxGoal Box, PlFrame('PlLeaveBox, Next, Box));
    PlUnwindTo PlBoxChoice Box;
    Return PlTryInBox(Box, PlClausesOf Proc, Next)
End;

Procedure PlTryInBox(Box, Clauses, Next);
Begin Scalar Cut := PlChoice!*, Choice;
    If Null Clauses Then <<PlPort(Box, 'Fail); Return PlFail()>>;
    PlBoxClause Box := PlBoxClause Box + 1;
    Choice := PlPushBox(Box, Cdr Clauses, Next);
    If PlClauseErasedP Car Clauses Or Not PlMatch(PlClauseHead Car Clauses, PlBoxGoal Box) Then
        <<PlUnwindTo Choice; Return PlTryInBox(Box, Cdr Clauses, Next)>>;
    Return PlEnterClause(Car Clauses, NIL, Cut, PlFrame('PlLeaveBox, Next, Box))
End;

Procedure PlLeaveBox Frame;
    PlWithFrame(Frame, Names(Box),
    <<  PlBoxHasExited Box := T;
        If PlProcBuiltin PlBoxProc Box And PlChoice!* Ne PlBoxChoice Box Then
            PlPushChoice('PlReenterBuiltin, PlChoiceTrail PlChoice!*, PlFrameNext Frame, Box);
        PlPort(Box, 'Success);
        PlProceed PlFrameNext Frame >>);

% A built-in procedure's own choice points show nothing, so this one is put above them. It undoes
% as much as the newest of them will.
Procedure PlReenterBuiltin Choice;
    PlWithChoice(Choice, Names(Box), <<PlBoxHasExited Box := NIL; PlPort(Box, 'Redo); PlFail()>>);

Procedure PlReenterBox Choice;
    PlWithChoice(Choice, Names(Box, Clauses),
                 <<If PlShowsReturnP Box Then PlPort(Box, 'Redo);
                   PlTryInBox(Box, Clauses, PlChoiceNext Choice)>>);

Procedure PlShowsReturnP Box;
    (PlBoxHasExited Box Or PlBoxClause Box > 0)
    And Not(PlFailedBox!* And PlBoxParent PlFailedBox!* Eq Box And PlBoxIsLast PlFailedBox!*);

Procedure PlVisibleP(Box, Port);
    If PlMovement!* Eq 'Creep Then T
    Else If Not PairP PlMovement!* Then PlProcIsSpied PlBoxProc Box
    Else PlBoxDepth Box < Car PlMovement!* Or PlBoxDepth Box = Car PlMovement!* And Port Ne 'Redo
         Or Cdr PlMovement!* And PlProcIsSpied PlBoxProc Box;

Procedure PlGoalText Box;
    PlTermText(PlBoxGoal Box, '(Numbered), Const PlArgumentPriority);

Procedure PlPort(Box, Port);
Begin Scalar Row := Atsoc(Port, PlPorts());
    PlFailedBox!* := Port Eq 'Fail And Box;
    If Not(PlDebugging!* And PlVisibleP(Box, Port)) Then Return NIL;
    Repeat
        PlSay("%w%w (%d) %d %w: %w", If PlProcIsSpied PlBoxProc Box Then "*" Else " ",
              If EqCar(PlMovement!*, PlBoxDepth Box) Then ">" Else " ",
              PlBoxNumber Box, PlBoxDepth Box, Third Row, PlGoalText Box)
    Until If LAnd(PlLeash!*, Second Row) = 0 Then <<PlSay "%n"; T>>
          Else PlObeyAtPort(PlAsk " ? ", Box, Port)
End;

% Says whether to move on.
Procedure PlObeyAtPort(Reply, Box, Port);
    Case (If Reply Eq 'EOF Then Char !n Else If Null Reply Then Char !c Else Car Reply) Of
        Char !c: PlMovement!* := 'Creep;
        Char !l: PlMovement!* := 'Leap;
        Char !s, Char !q:
            If Port Memq '(Success Fail) Then PlNotApplicable()
            Else PlMovement!* := PlBoxDepth Box . (Car Reply Eq Char !q);
        Char !r: PlRetryCommand(Box, String2Number List2String Cdr Reply);
        Char !f: If Port Eq 'Fail Then PlNotApplicable() Else PlJump('PlFailBox, List Box);
        Char !g: PlShowAncestors PlBoxParent Box;
        Char !b: Not PlBreak();
        Char ![: <<PlConsult(Pl "user", NIL); NIL>>;
        Char !n: Not(PlDebugging!* := NIL);
        Char !a: PlAbort();
        Char !e: PlHalt 0;
        Default: PlShowCommands()
    End;

Procedure PlNotApplicable();
    <<PlSay "Option not applicable at this port%n"; NIL>>;

Procedure PlShowAncestors Box;
    While Box Do
    <<  PlSay("%w%d (%d)->%d: %w%n",
              PlRepeated(Char Blank, 4 - StringLength SysDecimal PlBoxDepth Box),
              PlBoxDepth Box, PlBoxNumber Box, PlBoxClause Box, PlGoalText Box);
        Box := PlBoxParent Box >>;

Procedure PlShowCommands();
    For Each Line In '("c or nothing  creep          l  leap           s  skip"
                       "q  skip, but show spy-points r  retry          r N  retry invocation N"
                       "f  fail       g  ancestors   b  break          [  consult user"
                       "n  nodebug    a  abort       e  halt           h  help")
        Do PlSay("%w%n", Line);

Procedure PlRetryCommand(Box, Number);
<<  If FixP Number Then Box := PlEarlierBox(Box, Number);
    PlSay(If FixP Number Then "[** JUMP **]%n" Else "[ retry ]%n");
    PlJump('PlRetryBox, List Box) >>;

% The latest invocation up to Number that is an ancestor or still has its choice point.
Procedure PlEarlierBox(Box, Number);
Begin Scalar Choice := PlChoice!*, Other;
    While PlBoxNumber Box > Number And PlBoxParent Box Do Box := PlBoxParent Box;
    While Choice Do
    <<  Other := PlResumer Choice Eq 'PlReenterBox And IRecordGet(Choice, Const PlChoiceData);
        If Other And (If PlBoxNumber Box > Number Then PlBoxNumber Other < PlBoxNumber Box
                      Else PlBoxNumber Other > PlBoxNumber Box And PlBoxNumber Other <= Number)
            Then Box := Other;
        Choice := PlChoiceOlder Choice >>;
    Return Box
End;

Procedure PlRetryBox Box;
<<  PlUnwindTo PlBoxChoice Box;
    PlInvocations!* := PlBoxNumber Box;
    PlBoxHasExited Box := NIL;
    PlMovement!* := 'Creep;
    PlEnterBox(Box, PlChoiceNext PlBoxChoice Box) >>;

Procedure PlFailBox Box;
    <<PlUnwindTo PlBoxChoice Box; PlMovement!* := 'Creep; PlTryInBox(Box, NIL, NIL)>>;

End;

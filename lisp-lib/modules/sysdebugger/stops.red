% Stopping a program that has not failed: at its next line, or at Ctrl-C.

% Stepping stops at a place on another line than Line, if it is in no more than Depth calls, or if
% Depth is NIL.
Record Goal(Line, Depth);

Procedure StepInto();
    StepTo NIL;

Procedure StepOver();
    StepTo Depth Calls();

Procedure Depth Calls;
    For Each Call In Calls Sum If FixP Call Then Call Else SysActivationCount Call;

Procedure LineOf Place;
    Place And List(First Place, Second Place);

Procedure StepTo Depth;
    If CanGoOnP() Then
    <<  Goal!* := Goal(Calls() And LineOf SysActivationPlace Car Calls(), Depth);
        SysStepHook!* := `Reached;
        SysSwitchStepping T;
        BreakContinue() >>;

Procedure GoOn();
    If CanGoOnP() Then BreakContinue();

% The retry form of a break that no error caused is a constant.
Procedure CanGoOnP();
    !*ContinuableError And (Null ErrorForm!* Or EqCar(ErrorForm!*, 'Quote))
    Or <<SysHint "The program stopped at an error. Q leaves it, and ? tells of C and R."; NIL>>;

% The kernel calls this before each form that has a place, and so may a language.
Procedure Reached Place;
    Match Goal!* Of
        Goal(Line, Most) When LineOf Place Neq Line
                              And (Null Most
                                   Or Depth Activations(SinceBreak FramesNow(), NIL) <= Most):
        <<  Goal!* := NIL;
            For Each Call In Activations(SinceBreak FramesNow(), NIL) Some <<ShowCall(Call, T); T>>;
            Unwind!-Protect(Stop(), If Null Goal!* Then SysSwitchStepping NIL) >>;
        _: NIL
    End;

% A break from which the program can go on. If it is quit, the program ends as at an error.
Procedure Stop();
Begin Scalar !*ContinuableError := T, ErrorForm!*;
    Return Break() Or SysAbandon(99, "The program was given up in a break")
End;

% Says where Ctrl-C stopped the program, and whether it is to go on. At a terminal the user decides.
Procedure SysAfterInterrupt();
Begin Scalar Waiting := Activations(SinceBreak FramesNow(), NIL);
    ShowCalls Waiting;
    If Null Waiting Or Not(SysInteractive!* And ChannelTerminalP StdIn!*) Then Return NIL;
    Return Match Choice() Of
        'C: T;
        'B: Stop() And T;
        _: NIL
    End
End;

% Another Ctrl-C meanwhile aborts.
Procedure Choice();
Begin Scalar PromptString!* := "Continue, break or abort? (c, b or a) ", SysSourceName!* := T, Line;
    Repeat Line := ChannelReadLine StdIn!*
    Until Null Line Or WordsOf Line And Initial Line Memq '(A B C);
    Return Line And Initial Line
End;

Procedure Initial Line;
    Int2Id SysUpperCase Indx(Car WordsOf Line, 0);

End;

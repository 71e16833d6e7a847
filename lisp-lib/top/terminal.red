% What the top loops share: questions, interrupts, and reading and running a command safely.

Fluid '(!*PEcho   % whether each command is shown, as Lisp, before it is evaluated
        !*PVal    % whether values are printed
        !*Int);   % whether commands come from someone who can answer questions

!*PVal := T;
!*Int := T;

% Asks a question at the terminal, and gives T for Y or YES and NIL for N or NO. B enters a break.
Procedure YesP Question;
    SysKeepingTypedAhead('SysAskYesOrNo, List Question);

Procedure SysAskYesOrNo Question;
Begin Scalar PromptString!* := BldMsg("%l (Y or N) ", Question), Answer;
    Repeat
    <<  Answer := SysReadAnswer();
        If Answer Eq 'B Then Begin Scalar !*ContinuableError; Break() End >>
    Until Answer Memq '(Y Yes N No);
    Return Answer Eq 'Y Or Answer Eq 'Yes
End;

% Applies Fn, which reads whole lines from the terminal. The rest of the present line waits.
Procedure SysKeepingTypedAhead(Fn, Arguments);
Begin Scalar TypedAhead := SysTakeRestOfLine StdIn!*, Value := Apply(Fn, Arguments);
    For Each Code In Reverse String2List TypedAhead Do ChannelUnReadChar(StdIn!*, Code);
    Return Value
End;

% The letters of the next line typed, as an id. The end of input means no.
Procedure SysReadAnswer();
Begin Scalar Line := ChannelReadLine StdIn!*;
    If Null Line Then Return 'No;
    Return Intern List2String(For Each Code In String2List Line Join
                                  If Liter Int2Id Code Then List SysUpperCase Code)
End;

Fluid '(InterruptHandler!*);  % a function to call on Ctrl-C; if it returns, the program goes on

% The kernel calls this on Ctrl-C, and then goes back to the top level unless the value is T.
Procedure SysInterrupted();
    If InterruptHandler!* Then <<Apply(InterruptHandler!*, NIL); T>>
    Else
    <<  If SysInteractive!* Then SysTakeRestOfLine StdIn!*;
        ErrorPrintF "*** Interrupted";
        Null SysSourceName!* And SysCallIn('SysDebugger, 'SysAfterInterrupt, NIL) >>;

% Calls Fn under an ErrorSet that shows messages. Gives the list of its value, or an atom.
Procedure SysTry(Fn, Arguments);
    ErrorSet(`(Apply ',Fn ',Arguments), T, !*Backtrace);

% Like SysTry, for a function that reads. A syntax error never enters the break loop.
Procedure SysTryReading Reader;
Begin Scalar !*Break, !*Backtrace, SysSourceName!* := T;
    If Not SysChannelP(Out!*, 'Output) Then Out!* := StdOut!*;
    Return SysTry(Reader, NIL)
End;

% Calls Fn again and again until it gives NIL. Reset and Ctrl-C come back here.
Procedure SysLoopUntilDone Fn;
    While Catch('!$Reset!$, If Apply(Fn, NIL) Then NIL Else 'Done) Neq 'Done Do
        If Not SysChannelP(In!*, 'Input) Then In!* := StdIn!*;

% What a loop does at the end of its input: leave a file that Rds selected, or else the process.
Procedure SysEndOfInput();
    If In!* Eq StdIn!* Then ExitLisp() Else <<Close In!*; T>>;

% Compiled calls are checked before any command that might make them. Stepping ends with its
% command.
Procedure SysBeforeCommand Form;
    If Null SysInputFiles!* Then
    <<  If BreakLevel!* = 0 Then SysSwitchStepping(SysStepHook!* := NIL);
        If Not(PairP Form And Car Form Memq '(De Df Dn Dm Ds)) Then SysCheckCalls() >>;

End;

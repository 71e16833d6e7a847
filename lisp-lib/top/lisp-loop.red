% The general top loop, with its history, and the Lisp loop that is made of it.

Fluid '(TopLoopRead!* TopLoopEval!* TopLoopPrint!*  % the functions of the innermost loop
        TopLoopName!*                               % its name, for the prompt
        TopLoopLevel!*                              % the number of active loops
        HistoryCount!*                              % the number of forms read by all of them
        HistoryList!*);                             % (form . value) for each, the latest first

TopLoopLevel!* := 0;
HistoryCount!* := 0;

% Prints Banner, and then reads, evaluates and prints with the given functions for ever.
Procedure TopLoop(TopLoopRead!*, TopLoopPrint!*, TopLoopEval!*, TopLoopName!*, Banner);
Begin Scalar Level := TopLoopLevel!* + 1;
    Begin Scalar TopLoopLevel!* := Level;
        Prin2T Banner;
        SysLoopUntilDone 'SysTopLoopStep
    End
End;

% Reads, evaluates and prints one form.
Procedure SysTopLoopStep();
Begin Scalar PromptString!* := SysTopLoopPrompt(), Input, Entry, Outcome;
    Input := SysTryReading TopLoopRead!*;
    If Atom Input Then Return T;
    If Car Input Eq !$EOF!$ Then Return SysEndOfInput();
    Entry := Car Input . NIL;
    HistoryList!* := Entry . HistoryList!*;
    Incr HistoryCount!*;
    If !*PEcho Then SysTry(TopLoopPrint!*, Input);
    SysBeforeCommand Car Input;
    If !*Defn And BreakLevel!* = 0 And SysTry('SysDivertCommand, Input) Neq '(T) Then Return T;
    Outcome := SysTry(TopLoopEval!*, Input);
    If PairP Outcome Then
    <<  Cdr Entry := Car Outcome;
        If !*PVal Then SysTry(TopLoopPrint!*, Outcome) >>;
    If !*Time Then ShowTime();
    Return T
End;

Procedure SysTopLoopPrompt();
    BldMsg("%d %w%w ", HistoryCount!* + 1, TopLoopName!*, Make!-String(TopLoopLevel!*, Char !>));

Procedure SysPrintOnFreshLine Value;
    <<SysFreshLine Out!*; Print Value>>;

% The top loop in Lisp syntax.
Procedure StandardLisp();
Begin Scalar CurrentScanTable!* := LispScanTable!*, CurrentReadMacroIndicator!* := 'LispReadMacro;
    TopLoop('Read, 'SysPrintOnFreshLine, 'Eval, "lisp", LispBanner!*)
End;

Procedure SysHistoryEntry N;
    If FixP N And 1 <= N And N <= HistoryCount!* Then Nth(HistoryList!*, HistoryCount!* - N + 1)
    Else StdError BldMsg("No history entry %p", N);

% The form that was read at prompt N.
Procedure Inp N;
    Car SysHistoryEntry N;

% The value of the form that was read at prompt N.
Procedure Ans N;
    Cdr SysHistoryEntry N;

% Evaluates again the form that was read at prompt N.
Procedure ReDo N;
    Eval Inp N;

% Hist() shows the whole history, Hist(N) from entry N on, Hist(N, M) from N to M, and Hist(-N) the
% last N entries.
Nexpr Procedure Hist Bounds;
Begin Scalar Low := Car Bounds Or 1, High := Min(Cadr Bounds Or HistoryCount!*, HistoryCount!* - 1);
    If Low < 0 Then Low := HistoryCount!* + Low;
    For N := Max(Low, 1) : High Do PrintF("%d%tInp: %p%n%tAns: %p%n", N, 8, Inp N, 8, Ans N)
End;

End;

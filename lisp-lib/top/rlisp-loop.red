% The RLISP loop, with its numbered prompt.

Fluid '(SysCommandCount!*  % the number of commands typed so far
        SysFailedCommand!* % the last of them that ended in an error
        SysUnderRlisp!*    % whether End started the running Lisp loop
        SysPaused!*        % whether a file waits for Cont
        SysIsChecking!*);  % whether a program is being read only to be checked

SysCommandCount!* := 0;

% Goes from the Lisp loop to the RLISP loop.
Procedure BeginRlisp();
<<  PrintF "%fEntering RLISP...%n";
    If SysUnderRlisp!* Then Throw('!$Rlisp!$, NIL) Else SysRlispLoop 'SysRlispStep >>;

% The general top loop, in RLISP syntax.
Procedure Rlisp();
Begin Scalar CurrentScanTable!* := RlispScanTable!*, CurrentReadMacroIndicator!* := 'RlispReadMacro;
    TopLoop('SysReadCommand, 'SysPrintOnFreshLine, 'Eval, "rlisp", "PSL RLISP")
End;

Procedure SysRlispLoop Turn;
Begin Scalar CurrentScanTable!* := RlispScanTable!*, CurrentReadMacroIndicator!* := 'RlispReadMacro;
    SysLoopUntilDone Turn
End;

% XRead, which after a syntax error also skips the rest of the command.
Procedure SysReadCommand();
Begin Scalar Outcome := ErrorSet('(SysXRead), !*EMsgP, NIL);
    If PairP Outcome Then Return <<If Fourth SysUnclosed() Then SysShowUnclosed(); Car Outcome>>;
    Begin Scalar EMsg!*, SysErrorPlace!*; ErrorSet('(SysSkipCommand In!*), NIL, NIL) End;
    If SysInteractive!* And SysUnclosed() Then SysShowUnclosed();
    Throw('!$Error!$, Outcome)
End;

% Points at the opener that the command just read from a file seems to have left open.
Procedure SysShowUnclosed();
Begin Scalar Opener := SysUnclosed(), Place := SysSourceName!* . List(Second Opener, Third Opener);
    If StringP SysSourceName!* And !*EMsgP And Not SysIsChecking!* Then
        SysShowNotes List(Concat("*** ", SysUnclosedText First Opener),
                          BldMsg("      at %w:%d:%d", First Place, Second Place, Third Place),
                          Place)
End;

Procedure SysUnclosedText Opener;
    If Opener = """" Then "this string is not closed on its line"
    Else BldMsg("this %w has no %w", Opener,
                Cdr Assoc(Opener, '(("<<" . ">>") ("{" . "}") ("(" . ")"))) Or "END");

% A name of ours for the parser, since programs with a parser of their own tend to call it XRead.
Procedure SysXRead();
    XRead();

% Reads, evaluates and prints one command from the terminal.
Procedure SysRlispStep();
Begin Scalar PromptString!* := BldMsg("[%d] ", SysCommandCount!* + 1), Input;
    Input := SysTryReading 'SysReadCommand;
    If EqCar(Input, !$EOF!$) Then Return SysEndOfInput();
    Incr SysCommandCount!*;
    If Input = '((End)) Then SysEnterLisp()
    Else If PairP Input And Atom SysTry('SysRunCommand, List(Car Input, SysWantsValue(), NIL))
        Then SysFailedCommand!* := Car Input;
    Return T
End;

% Whether the command just read ended with a semicolon and not a dollar sign.
Procedure SysWantsValue();
    Semic!* Neq '!$;

% Evaluates a command. In an echoed file its value follows it at once, and not on a fresh line.
Procedure SysRunCommand(Form, ShowsValue, IsInFile);
Begin Scalar Value;
    If !*PEcho Then ShowParsed Form;
    SysBeforeCommand Form;
    If !*Defn And Not SysDivertCommand Form Then Return NIL;
    Value := Eval Form;
    If ShowsValue And !*PVal Then
        If IsInFile And !*Echo Then Print Value Else SysPrintOnFreshLine Value;
    If !*Time Then ShowTime()
End;

% Shows the Lisp that a parser made of its input, as PECHO does.
Procedure ShowParsed Form;
    <<SysFreshLine Out!*; Prin2T List("parse>", Form)>>;

Procedure SysEnterLisp();
Begin Scalar SysUnderRlisp!* := T;
    PrintF "%fEntering LISP...%n";
    Catch('!$Rlisp!$, StandardLisp())
End;

% Evaluates again the last command that ended in an error.
Procedure Retry();
    If SysFailedCommand!* Then Eval SysFailedCommand!* Else StdError "No command has failed";

% In a file, asks whether to go on. If not, the terminal has the prompt until Cont.
Procedure Pause();
    If SysInputFiles!* And SysInteractive!* And !*Int And Not YesP "CONT?" Then
    Begin Scalar In!* := StdIn!*, SysInputFiles!*, SysPaused!* := T, !*Echo;
        SysRlispLoop 'SysPausedStep
    End;

Procedure SysPausedStep();
    SysRlispStep() And SysPaused!*;

% Goes on with the file that was paused.
Procedure Cont();
    If SysPaused!* Then SysPaused!* := NIL Else StdError "No file is waiting for CONT";

End;

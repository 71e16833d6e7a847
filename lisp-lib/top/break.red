% The break loop, which runs inside the bindings of the call that failed, and the backtrace.
%
% An id that has a BREAKFUNCTION property is a command when it is typed alone.

Fluid '(BreakIn!* BreakOut!*   % the channels of a break; NIL for the standard ones
        IgnoredInBacktrace!*   % the names that no backtrace shows
        InterpreterFunctions!* % the names that only the command I shows
        SysCommandHandler!*    % what InParts does with each command, if not run it
        SourceBacktrace!*      % the lines that another language shows in place of the backtrace
        SysBreakState!*        % what the debugger knows of this break, such as the chosen frame
        SysBreakValue!*        % the last value computed in this break
        SysBreakTrace!*);      % the backtrace at which it began, in a list

IgnoredInBacktrace!* := '(Eval Apply FastApply CodeApply CodeEvalApply Catch ErrorSet EvProgN
                          TopLoop BreakEval BindEval Break Main SysProtect);
InterpreterFunctions!* := '(Cond Prog And Or ProgN SetQ);

DefList('((Q BreakQuit) (C BreakContinue) (R BreakRetry) (M BreakErrMsg) (E BreakEdit) (A Reset)
          (Quit BreakQuit) (T Backtrace) (I InterpBacktrace) (!? SysBreakHelp)),
        'BreakFunction);

% Enters a break loop. Gives NIL if it is quit, or else a list of the form to go on with.
Procedure Break();
    SysBreakWith NIL;

% Value is what C goes on with if nothing is computed in the break.
Procedure SysBreakWith Value;
    SysBreak(BreakLevel!* + 1, TopLoopLevel!* + 1, List SysBacktrace(), Value);

Procedure SysBreak(BreakLevel!*, TopLoopLevel!*, SysBreakTrace!*, SysBreakValue!*);
Begin Scalar In!* := BreakIn!* Or StdIn!*, Out!* := BreakOut!* Or StdOut!*,
             TopLoopRead!* := 'SysReadInBreak, TopLoopPrint!* := 'SysPrintInBreak,
             TopLoopEval!* := 'BreakEval,
             SysBreakState!* := SysCallIn('SysDebugger, 'SysNewBreak, NIL),
             TopLoopName!* := "lisp break", !*PVal := T, SysInputFiles!*, SysCommandHandler!*;
    PrintF "%fBreak loop%n";
    If ChannelTerminalP In!* Then
        SysHint "Q leaves the break, A goes to the top level, :help tells more.";
    If SourceBacktrace!* Then Prin2T "This is Lisp. T shows the backtrace, and Q goes back.";
    % Someone who came from another language may well type that here, so their errors do not nest.
    Return If SourceBacktrace!* Then Begin Scalar !*Break; Return SysBreakSteps() End
           Else SysBreakSteps()
End;

Procedure SysHint Text;
    ChannelPrintF(StdErr!*, "%f(%w)%n", Text);

Procedure SysBreakSteps();
    Catch('!$Break!$, While SysTopLoopStep() Do NIL);

% The evaluator of a break: runs a command, or evaluates any other form.
Procedure BreakEval Form;
Begin Scalar Command := IdP Form And Get(Intern SysMapText(Form, 'SysUpperCase), 'BreakFunction);
    Return If Command Then Apply(Command, NIL)
           Else SysCallIn('SysDebugger, 'SysEvalInBreak, List Form)
End;

% Leaves the break. The error goes on to its ErrorSet.
Procedure BreakQuit();
    Throw('!$Break!$, NIL);

% Leaves the break, with the last value computed in it as the value of the form that failed.
Procedure BreakContinue();
    SysContinueWith MkQuote SysBreakValue!*;

% Leaves the break, and evaluates ErrorForm!* again.
Procedure BreakRetry();
    SysContinueWith ErrorForm!*;

Procedure SysContinueWith Form;
    If !*ContinuableError Then Throw('!$Break!$, List Form)
    Else PrintF "Can only continue from a continuable error; use Q (BreakQuit) to quit%n%n";

% Shows ErrorForm!*.
Procedure BreakErrMsg();
    PrintF("ErrorForm!* : %r%n", ErrorForm!*);

% Edits ErrorForm!*, and gives its new value.
Procedure BreakEdit();
    ErrorForm!* := Edit ErrorForm!*;

% Prints the names of the forms that Eval has begun, innermost first.
Procedure InterpBacktrace();
    SysShowBacktrace("Backtrace, including interpreter functions, from top of stack:",
                     IgnoredInBacktrace!*);

% Like InterpBacktrace, without the InterpreterFunctions!*.
Procedure Backtrace();
    SysShowBacktrace("Backtrace from top of stack:",
                     Append(InterpreterFunctions!*, IgnoredInBacktrace!*));

% The names of the compiled functions that are waiting for this call, innermost first. They end at
% the first caller that is not compiled, and one that made a tail call is no longer there.
Procedure CompiledCallers();
    SysCallers();

DefConst(SysLongestBacktrace, 200);

Procedure SysShowBacktrace(Title, Hidden);
Begin Scalar Names := If SysBreakTrace!* Then Car SysBreakTrace!* Else SysBacktrace(), Count := 0;
    PrintF("%f%w%n", Title);
    For Each Name In SourceBacktrace!* Or Names Do
        If Not(Name Memq Hidden Or FlagP(Name, 'SysHidden))
           And Incr Count <= Const SysLongestBacktrace Then
            If StringP Name Then PrintF("%f%w", Name)
            Else <<If Count > 1 Then SysSeparate Out!*; Prin1 Name>>;
    If Count > Const SysLongestBacktrace Then
        PrintF("%f... and %d more", Count - Const SysLongestBacktrace);
    Terpri()
End;

Procedure SysManualsBreakHelp();
    For Each Line In
        '("BREAK():{Error,return-value}"
          "----------------------------"
          "This is a Read-Eval-Print loop, similar to the top level loop, except"
          "that the following IDs at the top level cause functions to be called"
          "rather than being evaluated:"
          "?        Print this message, listing active Break IDs"
          "T        Print stack backtrace"
          "Q        Exit break loop back to ErrorSet"
          "C        Return last value to the ContinuableError call"
          "R        Reevaluate ErrorForm!* and return"
          "M        Display ErrorForm!* as the ""message"""
          "E        Invoke a simple structure editor on ErrorForm!*"
          "                (For more information do Help Editor.)"
          "I        Show a trace of any interpreted functions"
          ""
          "See the manual for details on the Backtrace, and how ErrorForm!* is"
          "set.  The Break Loop attempts to use the same TopLoopRead!* etc, as"
          "the calling top loop, just expanding the PromptString!*.")
    Do Prin2T Line;

Procedure SysBreakHelp();
    <<SysManualsBreakHelp(); SysCallIn('SysDebugger, 'SysDebuggerHelp, NIL); NIL>>;

End;

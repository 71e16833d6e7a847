% Tracing: the commands and variables. The module DEBUG, which they load, does the work.

Fluid '(!*Trace           % whether trace lines are printed, as well as saved for Tr()
        !*NoTrArgs        % whether a trace leaves out the arguments
        TraceMinLevel!*   % calls of a function are shown from this level of its recursion
        TraceMaxLevel!*   % calls of a function are shown up to this level of its recursion
        TrSpace!*         % how many blanks are added to the margin of a trace
        TrPrinter!*       % the function that prints a trace's arguments and values
        TrExPrinter!*     % the function that prints the expansion of a traced macro
        TracEntryHook!*   % a function of a name and its arguments, called as a traced one begins
        TracExitHook!*    % a function of a name and its value, called as a traced one ends
        TracExpandHook!*  % a function of a traced macro's name and its expansion
        TrInstallHook!*   % a function of a name, called before DEBUG takes that function over
        TraceHooks!*      % the functions by which other languages trace their own definitions
        SysBreakHooks!*   % the same for Br
        SysTraceDepth!*); % the number of active calls of traced functions

!*Trace := T;
TraceMinLevel!* := 0;
TraceMaxLevel!* := 1000;
TrSpace!* := 0;
TrPrinter!* := 'PrintX;
TrExPrinter!* := 'Print;
SysTraceDepth!* := 0;

Procedure SysDebug(Fn, Arguments);
    SysCallIn('Debug, Fn, Arguments);

% The expansion of a command such as TrSt, which watches its functions for the given reasons.
Procedure SysWatching(Form, Reasons);
    `(SysDebug 'SysWatchEach '(,(Cdr Form) ,Reasons));

Procedure SysUnwatching(Form, Reasons);
    `(SysDebug 'SysUnwatchEach '(,(Cdr Form) ,Reasons));

% Tr F, G shows each call of the functions, with its arguments and its value. Gives their names.
% Tr alone shows the last few lines of the trace again.
Macro Procedure Tr Form;
    If Cdr Form Then `(SysTraceEach ',(Cdr Form)) Else '(SysDebug 'SysShowSavedTrace NIL);

% UnTr F, G ends the tracing of the functions, and undoes TrSt and TrIn.
Macro Procedure UnTr Form;
    `(SysUnTraceEach ',(Cdr Form));

Procedure SysTraceEach Names;
    SysWatchAnywhere(Names, '(Trace), TraceHooks!*);

Procedure SysUnTraceEach Names;
    SysUnwatchAnywhere(Names, '(Trace Set Within), TraceHooks!*);

Procedure SysWatchAnywhere(Names, Reasons, Hooks);
    For Each Name In Names Join
        If SysSwitchElsewhere(Name, T, Hooks) And Not(FlagP(Name, 'User) And GetD Name)
            Then List Name
            Else SysDebug('SysWatchEach, `((,Name) ,Reasons));

Procedure SysUnwatchAnywhere(Names, Reasons, Hooks);
<<  For Each Name In Names Do SysSwitchElsewhere(Name, NIL, Hooks);
    SysDebug('SysUnwatchEach, List(Names, Reasons)) >>;

% Whether some other language has a definition of this name. Its hook has switched it.
Procedure SysSwitchElsewhere(Name, IsOn, Hooks);
    For Each Hook In Hooks Join If Apply(Hook, List(Name, IsOn)) Then List Hook;

% TrSt F, G traces interpreted functions, and also shows each assignment that they make.
Macro Procedure TrSt Form;
    SysWatching(Form, '(Trace Set));

% UnTrSt F, G undoes TrSt, but leaves the functions traced.
Macro Procedure UnTrSt Form;
    SysUnwatching(Form, '(Set));

% TrIn(F, G) traces the functions, and hides all trace lines except while one of them is running.
Macro Procedure TrIn Form;
    SysWatching(Form, '(Trace Within));

% Hides the next Count trace lines, and gives how many were still to be hidden. NIL only asks.
Procedure TraceCount Count;
    SysDebug('SysTraceCount, List Count);

% Sets how many trace lines are saved for Tr(), which is 5 at first.
Procedure NewTrBuff Count;
    SysDebug('SysNewTraceBuffer, List Count);

% Sends the trace to a file.
Procedure TrOut File;
    SysDebug('SysTraceTo, List File);

% Closes the file of TrOut, and sends the trace to standard output again.
Procedure StdTrace();
    SysDebug('SysTraceTo, List NIL);

DefConst(SysWidestMargin, 12);

Procedure SysTraceMargin Depth;
    If 2 * Depth <= Const SysWidestMargin
        Then ChannelPrintF(StdOut!*, "%f%b", TrSpace!* + 2 * Depth)
        Else ChannelPrintF(StdOut!*, "%f%b*", TrSpace!* + Const SysWidestMargin);

End;

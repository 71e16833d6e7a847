% The lines of a trace: which are shown, where, and how. The last few are saved for Tr().

Publish SysTraceCount, SysNewTraceBuffer, SysTraceTo, SysShowSavedTrace;

% One call of a watched function. Depth counts the traced calls around it; Level those of its own.
Record Call(Watch, Arguments, Depth, Level);

Fluid '(Calls!*        % the active calls, innermost first
        IsWithin!*     % whether a function named by TrIn is running
        InDebugger!*   % whether DEBUG itself is running, so that calls are not watched
        TraceChannel!* % the file of TrOut
        HiddenCount!*  % how many more lines TraceCount hides
        SavedLines!*   % (function . arguments) that prints each line, the latest first
        SavedLineLimit!*);

HiddenCount!* := 0;
SavedLineLimit!* := 5;

DefConst(TabWidth, 8);

Procedure SysTraceCount Count;
Begin Scalar Old := HiddenCount!*;
    If FixP Count Then HiddenCount!* := Max(Count, 0)
    Else If Count Then NonIntegerError(Count, 'TraceCount);
    Return Old
End;

Procedure SysNewTraceBuffer Count;
    If FixP Count And Count >= 0 Then <<SavedLineLimit!* := Count; SavedLines!* := NIL>>
    Else NonPositiveIntegerError(Count, 'NewTrBuff);

Procedure TraceFile();
    If SysChannelP(TraceChannel!*, 'Output) Then TraceChannel!*;

Procedure SysTraceTo File;
<<  If TraceFile() Then Close TraceChannel!*;
    TraceChannel!* := NIL;
    If File Then TraceChannel!* := Open(SysNameAsString File, 'Output);
    NIL >>;

% Saves and shows a line about Call, which Fn prints when it is applied to Call and Details.
Procedure TraceLine(Fn, Call, Details);
Begin
    If WithinNames!* And Not IsWithin!*
       Or CallLevel Call < TraceMinLevel!* Or CallLevel Call > TraceMaxLevel!*
        Then Return NIL;
    Push(Fn . Call . Details, SavedLines!*);
    If Length SavedLines!* > SavedLineLimit!* Then
        SavedLines!* := ReversIP Cdr ReversIP SavedLines!*;
    If HiddenCount!* > 0 Then Decr HiddenCount!*
    Else If !*Trace Then PrintTraceLine(TraceFile() Or StdOut!*, Fn, Call . Details)
End;

% A line that the program had begun is marked with < where it breaks off and > where it goes on.
Procedure PrintTraceLine(Out!*, Fn, Arguments);
Begin Scalar Column := Posn(), StdOut!* := Out!*, InDebugger!* := T;
    If Column > 0 Then Prin2T "<";
    Apply(Fn, Arguments);
    SysFreshLine Out!*;
    If Column > 0 Then PrintF("%b>", Column - 1)
End;

Procedure SysShowSavedTrace();
<<  PrintF "%f*** Start of saved trace information ***%n";
    For Each Fn . Arguments In Reverse SavedLines!* Do PrintTraceLine(Out!*, Fn, Arguments);
    PrintF "*** End of saved trace information ***%n" >>;

Procedure ShowCallHeading Call;
<<  SysTraceMargin CallDepth Call;
    Prin1 WatchName CallWatch Call;
    If CallLevel Call > 1 Then PrintF(" (level %d)", CallLevel Call) >>;

Procedure ShowEntry Call;
<<  ShowCallHeading Call;
    Prin2T " being entered";
    If Not !*NoTrArgs Then ShowArguments(Call, CallDepth Call) >>;

Procedure ShowArguments(Call, Depth);
Begin Scalar Arguments := CallArguments Call;
    For Each Name In ParameterNames(CallWatch Call, Length Arguments) As Value In Arguments Do
    <<  SysTraceMargin Depth;
        PrintF("   %p:", Name);
        NextTabStop();
        Apply(TrPrinter!*, List Value) >>
End;

Procedure NextTabStop();
    Spaces(Const TabWidth - Remainder(Posn(), Const TabWidth));

Procedure ShowValue(Call, Value);
    <<ShowCallHeading Call; Prin2 " = "; Apply(TrPrinter!*, List Value)>>;

Procedure ShowExpansion(Call, Form);
    <<ShowCallHeading Call; Prin2 " MACRO expansion = "; Apply(TrExPrinter!*, List Form)>>;

Procedure ShowAssignment(Call, Variable, Value);
<<  SysTraceMargin CallDepth Call;
    PrintF("%p := ", Variable);
    Apply(TrPrinter!*, List Value) >>;

End;

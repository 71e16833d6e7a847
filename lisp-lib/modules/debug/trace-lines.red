% The lines of a trace: which are shown, where, and how. The last few are saved for Tr().

% One call of a watched function. Depth counts the traced calls around it; Level those of its own.
DefRecord(SysCall, Watch, Arguments, Depth, Level);

Fluid '(SysCalls!*            % the active calls, innermost first
        SysIsWithin!*         % whether a function named by TrIn is running
        SysInDebugger!*       % whether DEBUG itself is running, so that calls are not watched
        SysTraceChannel!*     % the file of TrOut
        SysHiddenCount!*      % how many more lines TraceCount hides
        SysSavedLines!*       % (function . arguments) that prints each line, the latest first
        SysSavedLineLimit!*);

SysHiddenCount!* := 0;
SysSavedLineLimit!* := 5;

DefConst(SysTabWidth, 8);

Procedure SysTraceCount Count;
Begin Scalar Old := SysHiddenCount!*;
    If FixP Count Then SysHiddenCount!* := Max(Count, 0)
    Else If Count Then NonIntegerError(Count, 'TraceCount);
    Return Old
End;

Procedure SysNewTraceBuffer Count;
    If FixP Count And Count >= 0 Then <<SysSavedLineLimit!* := Count; SysSavedLines!* := NIL>>
    Else NonPositiveIntegerError(Count, 'NewTrBuff);

Procedure SysTraceFile();
    If SysChannelP(SysTraceChannel!*, 'Output) Then SysTraceChannel!*;

Procedure SysTraceTo File;
<<  If SysTraceFile() Then Close SysTraceChannel!*;
    SysTraceChannel!* := NIL;
    If File Then SysTraceChannel!* := Open(SysNameAsString File, 'Output);
    NIL >>;

% Saves and shows a line about Call, which Fn prints when it is applied to Call and Details.
Procedure SysTraceLine(Fn, Call, Details);
Begin
    If SysWithinNames!* And Not SysIsWithin!*
       Or SysCallLevel Call < TraceMinLevel!* Or SysCallLevel Call > TraceMaxLevel!*
        Then Return NIL;
    SysSavedLines!* := (Fn . Call . Details) . SysSavedLines!*;
    If Length SysSavedLines!* > SysSavedLineLimit!* Then
        SysSavedLines!* := ReversIP Cdr ReversIP SysSavedLines!*;
    If SysHiddenCount!* > 0 Then SysHiddenCount!* := SysHiddenCount!* - 1
    Else If !*Trace Then SysPrintTraceLine(SysTraceFile() Or StdOut!*, Fn, Call . Details)
End;

% A line that the program had begun is marked with < where it breaks off and > where it goes on.
Procedure SysPrintTraceLine(Out!*, Fn, Arguments);
Begin Scalar Column := Posn(), StdOut!* := Out!*, SysInDebugger!* := T;
    If Column > 0 Then Prin2T "<";
    Apply(Fn, Arguments);
    SysFreshLine Out!*;
    If Column > 0 Then PrintF("%b>", Column - 1)
End;

Procedure SysShowSavedTrace();
<<  PrintF "%f*** Start of saved trace information ***%n";
    For Each Line In Reverse SysSavedLines!* Do SysPrintTraceLine(Out!*, Car Line, Cdr Line);
    PrintF "*** End of saved trace information ***%n" >>;

Procedure SysShowCallHeading Call;
<<  SysTraceMargin SysCallDepth Call;
    Prin1 SysWatchName SysCallWatch Call;
    If SysCallLevel Call > 1 Then PrintF(" (level %d)", SysCallLevel Call) >>;

Procedure SysShowEntry Call;
<<  SysShowCallHeading Call;
    Prin2T " being entered";
    If Not !*NoTrArgs Then SysShowArguments(Call, SysCallDepth Call) >>;

Procedure SysShowArguments(Call, Depth);
Begin Scalar Arguments := SysCallArguments Call;
    For Each Argument In Pair(SysParameterNames(SysCallWatch Call, Length Arguments), Arguments) Do
    <<  SysTraceMargin Depth;
        PrintF("   %p:", Car Argument);
        SysNextTabStop();
        Apply(TrPrinter!*, List Cdr Argument) >>
End;

Procedure SysNextTabStop();
    Spaces(Const SysTabWidth - Remainder(Posn(), Const SysTabWidth));

Procedure SysShowValue(Call, Value);
    <<SysShowCallHeading Call; Prin2 " = "; Apply(TrPrinter!*, List Value)>>;

Procedure SysShowExpansion(Call, Form);
    <<SysShowCallHeading Call; Prin2 " MACRO expansion = "; Apply(TrExPrinter!*, List Form)>>;

Procedure SysShowAssignment(Call, Variable, Value);
<<  SysTraceMargin SysCallDepth Call;
    PrintF("%p := ", Variable);
    Apply(TrPrinter!*, List Value) >>;

End;

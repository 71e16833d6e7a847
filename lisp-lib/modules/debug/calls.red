% What happens at a call of a watched function. From the outside in: it is counted and noted for
% Btr, traced, stopped by Br, and run through its embedding.

Fluid '(SysLeftCalls!*);  % the tails of SysCalls!* that the last throw ended, outermost first

Procedure SysWatchedCall(Watch, Arguments);
Begin Scalar Call, Value, HasReturned;
    If SysInDebugger!* Then Return Apply(Cdr SysWatchDefinition Watch, Arguments);
    If !*TrCount Then SysWatchCount Watch := SysWatchCount Watch + 1;
    Call := MakeSysCall(Watch, Arguments, SysTraceDepth!*, SysActiveLevel Watch + 1);
    Unwind!-Protect(<<Value := SysRunCall(Call . SysCalls!*); HasReturned := T>>,
                    If Not HasReturned Then SysNoteLeft Call);
    If Not !*BtrSave And SysLeftCalls!* And Cadar SysLeftCalls!* Eq Call Then SysForgetCalls();
    Return Value
End;

Procedure SysActiveLevel Watch;
    (For Each Call In SysCalls!* Do If SysCallWatch Call Eq Watch Then Exit SysCallLevel Call) Or 0;

% A call that is not the caller of the one last ended starts the record afresh.
Procedure SysNoteLeft Call;
    If !*Btr Then
        SysLeftCalls!* := (Call . SysCalls!*) . If Cadar SysLeftCalls!* Eq Call Then SysLeftCalls!*;

Procedure SysForgetCalls();
    SysLeftCalls!* := NIL;

Procedure SysRunCall SysCalls!*;
Begin Scalar Call := Car SysCalls!*, Watch := SysCallWatch Call;
    Return If SysWatchedForP(Watch, 'Trace)
               Then SysTracedCall(Call, SysTraceDepth!* + 1,
                                  SysIsWithin!* Or SysWatchedForP(Watch, 'Within))
               Else SysBreakingCall(Watch, SysCallArguments Call)
End;

Procedure SysTracedCall(Call, SysTraceDepth!*, SysIsWithin!*);
Begin Scalar Watch := SysCallWatch Call, Value;
    SysTraceLine('SysShowEntry, Call, NIL);
    SysRunHook(TracEntryHook!*, Watch, SysCallArguments Call);
    Value := SysBreakingCall(Watch, SysCallArguments Call);
    If Car SysWatchDefinition Watch Eq 'Macro Then
    <<  SysRunHook(TracExpandHook!*, Watch, Value);
        SysTraceLine('SysShowExpansion, Call, List Value) >>
    Else
    <<  SysRunHook(TracExitHook!*, Watch, Value);
        SysTraceLine('SysShowValue, Call, List Value) >>;
    Return Value
End;

Procedure SysRunHook(Hook, Watch, Detail);
Begin Scalar SysInDebugger!* := T;
    If Hook Then Apply(Hook, List(SysWatchName Watch, Detail))
End;

Procedure SysBreakingCall(Watch, Arguments);
Begin Scalar Name := SysWatchName Watch, Parameters, Value;
    If Not SysWatchedForP(Watch, 'Break) Then Return SysEmbeddedCall(Watch, Arguments);
    Parameters := SysParameterNames(Watch, Length Arguments);
    Arguments := SysApplyBinding(Parameters, Arguments, 'SysBreakBefore, List(Name, Parameters));
    Value := SysEmbeddedCall(Watch, Arguments);
    ErrorPrintF("*** Break after %r, whose value is %w", Name, SysBriefly Value);
    Return SysBreakForValue Value
End;

% Gives the values that the parameters have after the break.
Procedure SysBreakBefore(Name, Parameters);
<<  ErrorPrintF("*** Break before %r", Name);
    For Each Parameter In Parameters Do
        ErrorPrintF("   %p: %w", Parameter, SysBriefly Eval Parameter);
    SysBreakForValue NIL;
    EvLis Parameters >>;

Procedure SysBreakForValue Value;
Begin Scalar !*ContinuableError := T, ErrorForm!* := MkQuote Value, Outcome := SysBreakWith Value;
    Return If Outcome Then Eval Car Outcome Else SysAbandon(99, "The call was given up in a break")
End;

Procedure SysEmbeddedCall(Watch, Arguments);
    Apply(If SysWatchedForP(Watch, 'Embed) Then SysWatchEmbedding Watch Else SysWatchInner Watch,
          Arguments);

End;

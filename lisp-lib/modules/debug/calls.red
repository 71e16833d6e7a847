% What happens at a call of a watched function. From the outside in: it is counted and noted for
% Btr, traced, stopped by Br, and run through its embedding.

Publish SysForgetCalls;

Fluid '(LeftCalls!*);  % the tails of Calls!* that the last throw ended, outermost first

Procedure WatchedCall(Watch, Arguments);
Begin Scalar Call, Value, HasReturned;
    If InDebugger!* Then Return Apply(Cdr WatchDefinition Watch, Arguments);
    If !*TrCount Then Incr WatchCount Watch;
    Call := Call(Watch, Arguments, SysTraceDepth!*, ActiveLevel Watch + 1);
    Unwind!-Protect(<<Value := RunCall(Call . Calls!*); HasReturned := T>>,
                    If Not HasReturned Then NoteLeft Call);
    If Not !*BtrSave And LeftCalls!* And Cadar LeftCalls!* Eq Call Then SysForgetCalls();
    Return Value
End;

Procedure ActiveLevel Watch;
    (For Each Call In Calls!* When CallWatch Call Eq Watch Some CallLevel Call) Or 0;

% Notes that a throw has ended Call. Unless the same throw ended its callee, older notes go.
Procedure NoteLeft Call;
    If !*Btr Then
        LeftCalls!* := (Call . Calls!*) . If Cadar LeftCalls!* Eq Call Then LeftCalls!*;

Procedure SysForgetCalls();
    LeftCalls!* := NIL;

Procedure RunCall Calls!*;
Begin Scalar Call := Car Calls!*, Call(Watch, Arguments) := Call;
    Return If WatchedForP(Watch, 'Trace)
               Then TracedCall(Call, SysTraceDepth!* + 1,
                               IsWithin!* Or WatchedForP(Watch, 'Within))
               Else BreakingCall(Watch, Arguments)
End;

Procedure TracedCall(Call, SysTraceDepth!*, IsWithin!*);
Begin Scalar Call(Watch, Arguments) := Call, Value;
    TraceLine(`ShowEntry, Call, NIL);
    RunHook(TracEntryHook!*, Watch, Arguments);
    Value := BreakingCall(Watch, Arguments);
    If Car WatchDefinition Watch Eq 'Macro Then
    <<  RunHook(TracExpandHook!*, Watch, Value);
        TraceLine(`ShowExpansion, Call, List Value) >>
    Else
    <<  RunHook(TracExitHook!*, Watch, Value);
        TraceLine(`ShowValue, Call, List Value) >>;
    Return Value
End;

Procedure RunHook(Hook, Watch, Detail);
Begin Scalar InDebugger!* := T;
    If Hook Then Apply(Hook, List(WatchName Watch, Detail))
End;

Procedure BreakingCall(Watch, Arguments);
Begin Scalar Name := WatchName Watch, Parameters, Value;
    If Not WatchedForP(Watch, 'Break) Then Return EmbeddedCall(Watch, Arguments);
    Parameters := ParameterNames(Watch, Length Arguments);
    Arguments := SysApplyBinding(Parameters, Arguments, `BreakBefore, List(Name, Parameters));
    Value := EmbeddedCall(Watch, Arguments);
    ErrorPrintF("*** Break after %r, whose value is %w", Name, SysBriefly Value);
    Return BreakForValue Value
End;

% Gives the values that the parameters have after the break.
Procedure BreakBefore(Name, Parameters);
<<  ErrorPrintF("*** Break before %r", Name);
    For Each Parameter In Parameters Do
        ErrorPrintF("   %p: %w", Parameter, SysBriefly Eval Parameter);
    BreakForValue NIL;
    EvLis Parameters >>;

Procedure BreakForValue Value;
Begin Scalar !*ContinuableError := T, ErrorForm!* := MkQuote Value, Outcome := SysBreakWith Value;
    Return If Outcome Then Eval Car Outcome Else SysAbandon(99, "The call was given up in a break")
End;

Procedure EmbeddedCall(Watch, Arguments);
    Apply(If WatchedForP(Watch, 'Embed) Then WatchEmbedding Watch Else WatchInner Watch, Arguments);

End;

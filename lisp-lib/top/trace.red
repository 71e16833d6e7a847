% Tr and UnTr. A traced function's cell holds a wrapper, so calls from compiled code are seen too.

Fluid '(SysTraceDepth!*    % the number of active calls of traced functions
        SysTraceLevels!*   % (name . count) of them, the latest first
        TraceHooks!*);     % the functions by which other languages trace their own definitions

SysTraceDepth!* := 0;

% Tr F, G shows each call of the functions, with its arguments and its value. Gives their names.
Macro Procedure Tr Form;
    `(SysTraceEach ',(Cdr Form));

% UnTr F, G ends the tracing of the functions.
Macro Procedure UnTr Form;
    `(SysUnTraceEach ',(Cdr Form));

Procedure SysTraceEach Names;
    For Each Name In Names Join
        If SysTraceElsewhere(Name, T) Then List Name
        Else If Null GetD Name Then ErrorPrintF("*** Function %p is not defined.", Name)
        Else <<If Not SysTracedP Name Then SysWrapForTracing Name; List Name>>;

Procedure SysUnTraceEach Names;
    For Each Name In Names Do
    Begin Scalar Definition := SysUntracedDefinition Name;
        SysTraceElsewhere(Name, NIL);
        If SysTracedP Name Then SysDefine(Name, Car Definition, Cdr Definition);
        RemProp(Name, 'SysTraced)
    End;

% Whether some other language has a definition of this name. Its hook has switched the tracing.
Procedure SysTraceElsewhere(Name, IsOn);
    For Each Hook In TraceHooks!* Join If Apply(Hook, List(Name, IsOn)) Then List Hook;

Procedure SysWrapForTracing Name;
Begin Scalar Definition := GetD Name, Tracer, Wrapper;
    Tracer := `(Lambda (SysArguments) (SysTracedCall ',Name ',(Cdr Definition) SysArguments));
    Wrapper := SysGatherer(Name, CompileLambda(Name, Tracer));
    Put(Name, 'SysTraced, Wrapper . Definition);
    SysDefine(Name, Car Definition, Wrapper)
End;

Procedure SysTracedCall(Name, Fn, Arguments);
Begin Scalar Depth := SysTraceDepth!*, Level := 1 + (Cdr Atsoc(Name, SysTraceLevels!*) Or 0), Value;
    SysTraceHeading(Name, Depth, Level);
    ChannelPrin2T(StdOut!*, " being entered");
    SysTraceArguments(SysParameterNames(Fn, Length Arguments), Arguments, Depth);
    Value := SysApplyTraced(Fn, Arguments, Depth + 1, (Name . Level) . SysTraceLevels!*);
    SysTraceHeading(Name, Depth, Level);
    ChannelPrintF(StdOut!*, " = %p%n", Value);
    Return Value
End;

Procedure SysApplyTraced(Fn, Arguments, SysTraceDepth!*, SysTraceLevels!*);
    Apply(Fn, Arguments);

Procedure SysParameterNames(Fn, Count);
    If PairP Fn And Length Cadr Fn = Count Then Cadr Fn
    Else For N := 1 : Count Collect SysJoinNames List('A, N);

DefConst(SysWidestMargin, 12, SysTabWidth, 8);

Procedure SysTraceMargin Depth;
    If 2 * Depth <= Const SysWidestMargin Then ChannelPrintF(StdOut!*, "%f%b", 2 * Depth)
    Else ChannelPrintF(StdOut!*, "%f%b*", Const SysWidestMargin);

Procedure SysTraceHeading(Name, Depth, Level);
<<  SysTraceMargin Depth;
    ChannelPrin1(StdOut!*, Name);
    If Level > 1 Then ChannelPrintF(StdOut!*, " (level %d)", Level) >>;

Procedure SysTraceArguments(Names, Arguments, Depth);
    For Each Argument In Pair(Names, Arguments) Do
    <<  SysTraceMargin Depth;
        ChannelPrintF(StdOut!*, "   %p:", Car Argument);
        ChannelSpaces(StdOut!*, Const SysTabWidth - Remainder(ChannelPosn StdOut!*, Const SysTabWidth));
        ChannelPrint(StdOut!*, Cdr Argument) >>;

End;

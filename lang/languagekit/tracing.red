% Tr and UnTr for a language's own definitions. Their lines share a margin with Lisp's.

Export DefineTracing, TracedP, TracedNames, TraceLine, TraceMargin = SysTraceMargin,
       TraceDepth!* = SysTraceDepth!*;

% Names() gives the names of a language's definitions, as strings. Changed(Names) is told those
% whose tracing has just been switched. Traced has the names that are traced now.
Record Tracer(Names, Changed, Traced := NIL);

Fluid '(Tracers!*);  % (language . tracer)

% Lets Tr and UnTr find the definitions of Language.
Procedure DefineTracing(Language, Names, Changed);
    Tracers!* := (Language . Tracer(Names, Changed)) . DelatQ(Language, Tracers!*);

Procedure TracedNames Language;
    TracerTraced Cdr Atsoc(Language, Tracers!*);

Procedure TracedP(Language, Name);
    Name Member TracedNames Language;

Procedure SwitchTracing(Id, IsOn);
    For Each _ . Switched In IdP Id And Tracers!* Join
        With Tracer Switched Do
        Begin Scalar Found := NamesLike(Id, Apply(Names, NIL));
            Traced := If IsOn Then Union(Found, Traced) Else Without(Traced, Found);
            If Found Then Apply(Changed, List Found);
            Return Append(Found, NIL)
        End;

Procedure Without(Names, Unwanted);
    For Each Name In Names When Not(Name Member Unwanted) Collect Name;

TraceHooks!* := AdjoinQ(`SwitchTracing, TraceHooks!*);

% Prints a line of a trace, at the margin of TraceDepth!*. A traced call binds that one higher.
Procedure TraceLine Text;
    <<TraceMargin TraceDepth!*; ChannelWriteString(StdOut!*, Text); ChannelTerpri StdOut!*>>;

End;

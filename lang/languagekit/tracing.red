% Tr, UnTr, Br and UnBr for a language's own definitions. Trace lines share a margin with Lisp's.

Export DefineTracing, TracedP, TracedNames, TraceLine, TraceMargin = SysTraceMargin,
       TraceDepth!* = SysTraceDepth!*, DefineBreaking, BrokenP, BreakAtCall;

% Names() gives the names of a language's definitions, as strings. Changed(Names) is told those
% that have just been switched. Watched has the names that are switched on now.
Record Watcher(Names, Changed, Watched := NIL);

Fluid '(Tracers!* Breakers!*);  % (language . watcher)

% Lets Tr and UnTr find the definitions of Language.
Procedure DefineTracing(Language, Names, Changed);
    Tracers!* := (Language . Watcher(Names, Changed)) . DelatQ(Language, Tracers!*);

% The same for Br and UnBr.
Procedure DefineBreaking(Language, Names, Changed);
    Breakers!* := (Language . Watcher(Names, Changed)) . DelatQ(Language, Breakers!*);

Procedure TracedNames Language;
    WatcherWatched Cdr Atsoc(Language, Tracers!*);

Procedure TracedP(Language, Name);
    Name Member TracedNames Language;

Procedure BrokenP(Language, Name);
    Name Member WatcherWatched Cdr Atsoc(Language, Breakers!*);

Procedure SwitchTracing(Id, IsOn);
    Switch(Tracers!*, Id, IsOn);

Procedure SwitchBreaking(Id, IsOn);
    Switch(Breakers!*, Id, IsOn);

% Gives the names that Id stands for.
Procedure Switch(Watchers, Id, IsOn);
    For Each _ . Switched In IdP Id And Watchers Join
        With Watcher Switched Do
        Begin Scalar Found := NamesLike(Id, Apply(Names, NIL));
            Watched := If IsOn Then Union(Found, Watched) Else Without(Watched, Found);
            If Found Then Apply(Changed, List Found);
            Return Append(Found, NIL)
        End;

Procedure Without(Names, Unwanted);
    For Each Name In Names When Not(Name Member Unwanted) Collect Name;

TraceHooks!* := AdjoinQ(`SwitchTracing, TraceHooks!*);
SysBreakHooks!* := AdjoinQ(`SwitchBreaking, SysBreakHooks!*);

% Prints a line of a trace, at the margin of TraceDepth!*. A traced call binds that one higher.
Procedure TraceLine Text;
    <<TraceMargin TraceDepth!*; ChannelWriteString(StdOut!*, Text); ChannelTerpri StdOut!*>>;

% Enters a break loop from which the program can go on. Text shows the call that is beginning.
Procedure BreakAtCall Text;
Begin Scalar !*ContinuableError := T, ErrorForm!*;
    ErrorPrintF("*** Break before %w", Text);
    If Null Break() Then SysAbandon(99, "The call was given up in a break")
End;

End;

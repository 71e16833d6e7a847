% Tr and UnTr. A watched procedure is interpreted, and shows its ports without stopping. Unlike
% debug mode, this costs the other procedures nothing.

% Name is an id, which RLISP has raised to upper case unless it was escaped. So it means the
% procedures spelt exactly so, or failing that, all that differ from it only in case.
Procedure ProceduresLike Name;
    KnownAmong Get(Name, `Procs)
    Or KnownAmong(For Each Proc In Procedures!* Join
                        If MapText(ProcName Proc, `UpperCase)
                           = MapText(Name, `UpperCase)
                        Then List Proc);

Procedure KnownAmong Procs;
    For Each Proc In Procs Join If ProcIsKnown Proc Then List Proc;

Procedure SwitchWatching(Name, IsOn);
    For Each Proc In IdP Name And ProceduresLike Name Collect
    <<  ProcIsWatched Proc := IsOn;
        If ProcCode Proc Then RetireCode Proc;
        ProcText Proc >>;

TraceHooks!* := AdjoinQ(`SwitchWatching, TraceHooks!*);

Procedure CallWatched(Proc, Goal, Next);
Begin Scalar Depth := WatchedDepth Next;
    ShowPort("Call", Goal, Depth);
    PushChoice(`PassPort, Trail!*, Next, "Fail", Goal, Depth);
    Return SearchClauses(Proc, Goal, NIL, NewFrame(`LeaveWatched, Next, Depth, Goal, Choice!*))
End;

% How many watched calls are waiting. The margin is shared with the traced functions of Lisp.
Procedure WatchedDepth Frame;
    If Null Frame Then TraceDepth!*
    Else If Resumer Frame Eq `LeaveWatched Then IRecordGet(Frame, Const FrameData) + 1
    Else WatchedDepth FrameNext Frame;

% A call that has left no alternative is not shown again.
Procedure LeaveWatched Frame;
    WithFrame(Frame, Names(Depth, Goal, Choice),
    <<  ShowPort("Exit", Goal, Depth);
        If Choice Eq Choice!* Then CutTo ChoiceOlder Choice
        Else PushChoice(`PassPort, Trail!*, FrameNext Frame, "Back to", Goal, Depth);
        Proceed FrameNext Frame >>);

Procedure PassPort Choice;
    WithChoice(Choice, Names(Port, Goal, Depth), <<ShowPort(Port, Goal, Depth); Fail()>>);

Procedure ShowPort(Port, Goal, Depth);
<<  TraceMargin Depth;
    ChannelWriteString(StdOut!*, BldMsg("%w: %w%n", Port, QuotedText Goal)) >>;

End;

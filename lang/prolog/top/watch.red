% Tr and UnTr. A watched procedure is interpreted, and shows its ports without stopping. Unlike
% debug mode, this costs the other procedures nothing.

% Name is an id, which RLISP has raised to upper case unless it was escaped. So it means the
% procedures spelt exactly so, or failing that, all that differ from it only in case.
Procedure PlProceduresLike Name;
    PlKnownAmong Get(Name, 'PlProcedures)
    Or PlKnownAmong(For Each Proc In PlProcedures!* Join
                        If SysMapText(PlProcName Proc, 'SysUpperCase)
                           = SysMapText(Name, 'SysUpperCase)
                        Then List Proc);

Procedure PlKnownAmong Procs;
    For Each Proc In Procs Join If PlProcIsKnown Proc Then List Proc;

Procedure PlSwitchWatching(Name, IsOn);
    For Each Proc In IdP Name And PlProceduresLike Name Collect
    <<  PlProcIsWatched Proc := IsOn;
        If PlProcCode Proc Then PlRetireCode Proc;
        PlProcText Proc >>;

TraceHooks!* := AdjoinQ('PlSwitchWatching, TraceHooks!*);

Procedure PlCallWatched(Proc, Goal, Next);
Begin Scalar Depth := PlWatchedDepth Next;
    PlShowPort("Call", Goal, Depth);
    PlPushChoice('PlPassPort, PlTrail!*, Next, "Fail", Goal, Depth);
    Return PlSearch(Proc, Goal, NIL, PlFrame('PlLeaveWatched, Next, Depth, Goal, PlChoice!*))
End;

% How many watched calls are waiting. The margin is shared with the traced functions of Lisp.
Procedure PlWatchedDepth Frame;
    If Null Frame Then SysTraceDepth!*
    Else If PlResumer Frame Eq 'PlLeaveWatched Then IRecordGet(Frame, Const PlFrameData) + 1
    Else PlWatchedDepth PlFrameNext Frame;

% A call that has left no alternative is not shown again.
Procedure PlLeaveWatched Frame;
    PlWithFrame(Frame, Names(Depth, Goal, Choice),
    <<  PlShowPort("Exit", Goal, Depth);
        If Choice Eq PlChoice!* Then PlCutTo PlChoiceOlder Choice
        Else PlPushChoice('PlPassPort, PlTrail!*, PlFrameNext Frame, "Back to", Goal, Depth);
        PlProceed PlFrameNext Frame >>);

Procedure PlPassPort Choice;
    PlWithChoice(Choice, Names(Port, Goal, Depth), <<PlShowPort(Port, Goal, Depth); PlFail()>>);

Procedure PlShowPort(Port, Goal, Depth);
<<  SysTraceMargin Depth;
    ChannelWriteString(StdOut!*, BldMsg("%w: %w%n", Port, PlQuotedText Goal)) >>;

End;

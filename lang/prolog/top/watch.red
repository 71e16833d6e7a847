% Tr and Br. A watched procedure is not compiled whole. Tr shows its ports without stopping.
% Unlike debug mode, this costs the other procedures nothing.

DefineTracing('Prolog, `DefinedNames, `SwitchWatching);
DefineBreaking('Prolog, `DefinedNames, `SwitchWatching);

Procedure DefinedNames();
    List2Set For Each Proc In Procedures!* When ProcIsKnown Proc Collect AtomText ProcName Proc;

Procedure SwitchWatching Names;
    For Each Name In Names Do For Each Proc In Get(AtomNamed Name, `Procs) When ProcIsKnown Proc Do
        <<ProcIsWatched Proc := TracedP('Prolog, Name) Or BrokenP('Prolog, Name); Unsettle Proc>>;

% After a break the program may be stepped, so it goes back to being solved as terms.
Procedure CallWatched(Proc, Goal, Next);
<<  If BrokenP('Prolog, AtomText ProcName Proc) Then
        <<Waiting!* := Next; BreakAtCall QuotedText Goal; If SteppingP() Then DiscardAllCode()>>;
    If TracedP('Prolog, AtomText ProcName Proc) Then CallTraced(Proc, Goal, Next)
    Else SearchClauses(Proc, Goal, NIL, Next) >>;

Procedure CallTraced(Proc, Goal, Next);
Begin Scalar Depth := WatchedDepth Next;
    ShowPort("Call", Goal, Depth);
    PushChoice(`PassPort, Trail!*, Next, "Fail", Goal, Depth);
    Return SearchClauses(Proc, Goal, NIL, Frame(`LeaveWatched, Next, Depth, Goal, Choice!*))
End;

% How many watched calls are waiting. The margin is shared with the traced functions of Lisp.
Procedure WatchedDepth Next;
    Match Next Of
        NIL: TraceDepth!*;
        Frame(`LeaveWatched, _, Depth, _, _): Depth + 1;
        _: WatchedDepth FrameNext Next
    End;

% A call that has left no alternative is not shown again.
Procedure LeaveWatched Frame;
Begin Scalar Frame(_, Next, Depth, Goal, Choice) := Frame;
    ShowPort("Exit", Goal, Depth);
    If Choice Eq Choice!* Then CutTo ChoiceOlder Choice
    Else PushChoice(`PassPort, Trail!*, Next, "Back to", Goal, Depth);
    Return Proceed Next
End;

Procedure PassPort Choice;
    Match Choice Of Choice(_, _, Port, Goal, Depth): <<ShowPort(Port, Goal, Depth); Fail()>> End;

Procedure ShowPort(Port, Goal, TraceDepth!*);
    TraceLine BldMsg("%w: %w", Port, QuotedText Goal);

End;

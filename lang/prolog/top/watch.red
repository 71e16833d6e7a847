% Tr and UnTr. A watched procedure is not compiled whole, and shows its ports without stopping.
% Unlike debug mode, this costs the other procedures nothing.

% Name is an id, which RLISP has raised to upper case unless it was escaped. So it means the
% procedures spelt exactly so, or failing that, all that differ from it only in case.
Procedure SwitchWatching(Name, IsOn);
Begin Scalar Known := For Each Proc In Procedures!* When ProcIsKnown Proc Collect Proc,
             Names := IdP Name And NamesLike(Name, MapCar(Known, `ProcNameText));
    Return For Each Proc In Known When ProcNameText Proc Member Names Collect
               <<ProcIsWatched Proc := IsOn; Unsettle Proc; ProcText Proc>>
End;

Procedure ProcNameText Proc;
    AtomText ProcName Proc;

TraceHooks!* := AdjoinQ(`SwitchWatching, TraceHooks!*);

Procedure CallWatched(Proc, Goal, Next);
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

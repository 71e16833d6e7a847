% The frames of calls, and the traceback that is made from them.

% Each call has a frame, and a generator's frame is the generator itself. Its line is where the call
% has got to. Its variables follow, the parameters first.
DefConst(ProcedureSlot, 1, CallerSlot, 2, LineSlot, 3, FirstVariableSlot, 4);

% The line in a frame is one integer, which also holds the number of its file.
DefConst(LinesInFile, 100000000);

% What stands for the name of a file, and of a procedure, where text was typed.
DefConst(TypedName, "(typed)");

Fluid '(Frame!*        % the frame of the running procedure
        FileNumbers!*);

Private RunsApart;  % flags the resumer of an expression that is evaluated apart, as in create

FileNumbers!* := MakeHashTable 'Equal;

Procedure FileNumber Name;
    HashTableGet(FileNumbers!*, Name)
    Or HashTablePut(FileNumbers!*, Name, HashTableCount FileNumbers!*);

Procedure PlaceOfFrame Frame;
    Frame And Place(Nth(HashTableKeys FileNumbers!*,
                        RecordGet(Frame, Const LineSlot) / Const LinesInFile + 1),
                    Remainder(RecordGet(Frame, Const LineSlot), Const LinesInFile), NIL);

Procedure CallerOf Frame;
    RecordGet(Frame, Const CallerSlot);

Procedure ProcedureOf Frame;
    RecordGet(Frame, Const ProcedureSlot);

Procedure NameOfFrame Frame;
    ProcName ProcedureOf Frame;

% The call that a frame stands for, with the present values of its parameters.
Procedure FrameImage Frame;
    CallImage(NameOfFrame Frame, For Index := 0 : Abs ProcArity ProcedureOf Frame - 1 Collect
                                     RecordGet(Frame, Const FirstVariableSlot + Index));

Procedure CallImage(Name, Arguments);
    Joined(Name, "(", BriefImages Arguments, ")");

Procedure CallDepth();
Begin Scalar Frame := Frame!*, Depth := 0;
    While Frame Do <<Incr Depth; Frame := CallerOf Frame>>;
    Return Depth
End;

% At most Most frames, from Frame outwards.
Procedure FramesFrom(Frame, Most);
    Frame And Most > 0 And Frame . FramesFrom(CallerOf Frame, Most - 1);

DefConst(TracebackEnds, 50);  % a long traceback shows this many calls at each end

Procedure ShowTraceback();
Begin Scalar Inner := Min(CallDepth(), Const TracebackEnds), Frame := Frame!*,
             Omitted := Max(CallDepth() - 2 * Inner, 0);
    ShowLine '("Traceback:");
    For N := 1 : Inner + Omitted Do Frame := CallerOf Frame;
    MapC(ReversIP FramesFrom(Frame, Inner), `ShowCall);
    If Omitted > 0 Then ShowLine List("... ", Omitted, " calls left out");
    MapC(ReversIP FramesFrom(Frame!*, Inner), `ShowCall)
End;

Procedure ShowCall Frame;
    ShowStep(If CallerOf Frame And FlagP(RecordGet(Frame, 0), `RunsApart)
                 Then Joined("{expression of ", NameOfFrame Frame, "}") Else FrameImage Frame,
             CallerOf Frame);

Procedure ShowStep(Text, Frame);
    ShowLine(Text . Match PlaceOfFrame Frame Of
                        Place(Name, Line): List(" from line ", Line, " in ", Name);
                        NIL: NIL
                    End);

End;

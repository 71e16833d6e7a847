% Limits on memory. Frames and choice points are in the heap, so runaway recursion would otherwise
% go on until that is full. A directive is given an allowance, which grows with the database.

Fluid '(PlWorkingRoom!*  % the bytes that a directive may add to the heap, apart from clauses
        PlOverrun!*);    % the allowance that was overrun since the last directive began, or NIL

DefConst(PlRoomPerClause, 1024, PlRoomPerElement, 16, PlFewElements, 100000);

PlWorkingRoom!* := LShift(1, 30);

% Applies Fn with an allowance, unless one is in force. After an overrun the size of the heap is no
% guide, as a stale word on the stack may keep the runaway chain for a while.
Procedure PlWithAllowance(Fn, Arguments);
    If SysHeapAllowance!* Then Apply(Fn, Arguments)
    Else Begin Scalar SysHeapAllowance!*;
        If PlOverrun!* Then Reclaim();
        SysHeapAllowance!* := PlOverrun!* Or First SysHeapFigures() + PlWorkingRoom!*;
        PlOverrun!* := NIL;
        Return Apply(Fn, Arguments)
    End;

Smacro Procedure PlAllowClauses Count;
    If SysHeapAllowance!* Then
        SysHeapAllowance!* := SysHeapAllowance!* + Count * Const PlRoomPerClause;

% Gives Count, unless no term with that many elements could fit in the heap.
Procedure PlNeedRoom Count;
    If Count < Const PlFewElements Or Count * Const PlRoomPerElement <= Second SysHeapFigures()
    Then Count
    Else PlJump('PlOutOfMemory, NIL);

Procedure PlOutOfMemory();
<<  PlOverrun!* := SysHeapAllowance!*;
    PlReport(Pl("resource_error", Pl "memory"), "! Out of memory during execution");
    PlAbort() >>;

End;

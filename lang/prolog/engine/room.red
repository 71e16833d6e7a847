% Limits on memory. Frames and choice points are in the heap, so runaway recursion would otherwise
% go on until that is full. A directive is given an allowance, which grows with the database.

Fluid '(WorkingRoom!*  % the bytes that a directive may add to the heap, apart from clauses
        Overrun!*);    % the allowance that was overrun since the last directive began, or NIL

DefConst(RoomPerClause, 1024, RoomPerElement, 16, FewElements, 100000);

WorkingRoom!* := LShift(1, 30);

% Applies Fn with an allowance, unless one is in force. After an overrun the size of the heap is no
% guide, as a stale word on the stack may keep the runaway chain for a while.
Procedure WithAllowance(Fn, Arguments);
    If HeapAllowance!* Then Apply(Fn, Arguments)
    Else Begin Scalar HeapAllowance!*;
        If Overrun!* Then Reclaim();
        HeapAllowance!* := Overrun!* Or First HeapFigures() + WorkingRoom!*;
        Overrun!* := NIL;
        Return Apply(Fn, Arguments)
    End;

Inline Procedure AllowClauses Growth;
    If HeapAllowance!* Then Incr(HeapAllowance!*, Growth * Const RoomPerClause);

% Gives Elements, unless no term with that many could fit in the heap.
Procedure NeedRoom Elements;
    If Elements < Const FewElements Or Elements * Const RoomPerElement <= Second HeapFigures()
    Then Elements
    Else Jump(`OutOfMemory, NIL);

% The registers and slots are cleared, as they may refer to whatever has filled the heap.
Procedure OutOfMemory();
<<  Overrun!* := HeapAllowance!*;
    Barrier!* := Waiting!* := NIL;
    Registers!* := NewRegisters 2;
    Slots!* := MkVect UpbV Slots!*;
    Report(Term("resource_error", Term "memory"), "! Out of memory during execution");
    Abort() >>;

End;

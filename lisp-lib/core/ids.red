% Making ids, and going through them.

Fluid '(SysGenSymCount!*);

SysGenSymCount!* := 0;

% A name that GenSym has not used yet: "G0001", "G0002" ...
Procedure StringGenSym();
Begin Scalar Digits, OutputBase!* := 10;
    Digits := SysPrintToString(SysGenSymCount!* := SysGenSymCount!* + 1, NIL);
    Return Concat(SubSeq("G000", 0, Max(1, 5 - StringLength Digits)), Digits)
End;

% A new id that is not interned.
Procedure GenSym();
    NewId StringGenSym();

% A new id that is interned.
Procedure InternGenSym();
Begin Scalar Name;
    Repeat Name := StringGenSym() Until Not InternP Name;
    Return Intern Name
End;

% An integer that stands for X. Of two ids, the one that was made first has the smaller.
Procedure Inf X;
    If IdP X Then SysIdAge X Else If IntP X Then X Else SysAddress X;

% Applies Fn to every interned id.
Procedure MapObl Fn;
    MapC(SysInternedIds(), Fn);

% The interned id whose name is the names of Parts, one after another.
Procedure SysJoinNames Parts;
    Intern List2String(For Each Part In Parts Join String2List SysPrintToString(Part, NIL));

% Whether X is the id of a decimal digit.
Procedure Digit X;
    IdP X And Char 0 <= Id2Int X And Id2Int X <= Char 9;

% Whether X is the id of a letter.
Procedure Liter X;
    IdP X And Char A <= SysUpperCase Id2Int X And SysUpperCase Id2Int X <= Char Z;

End;

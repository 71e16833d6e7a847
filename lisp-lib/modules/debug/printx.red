% PrintX: printing with labels for the pairs, vectors and records that are reached more than once.

Fluid '(SysVisits!*   % for each part: ONCE, SHARED, or SHOWN once its label has been printed
        SysLabels!*); % the number of each part that has a label

Procedure SysPrintShared X;
Begin Scalar SysVisits!* := MakeHashTable 'Eq;
    If Null SysLabels!* Or Not !*SaveNames Then SysLabels!* := MakeHashTable 'Eq;
    If SysVisit X Then SysShowShared X Else Prin1 X;
    Terpri()
End;

Procedure SysCompoundP X;
    PairP X Or VectorP X Or RecordP X;

Procedure SysElements X;
    If VectorP X Then Vector2List X Else For I := 0 : RecordLength X - 1 Collect RecordGet(X, I);

% Notes the parts of X, and says whether any of them needs a label.
Procedure SysVisit X;
Begin Scalar NeedsLabel;
    While SysCompoundP X And Null HashTableGet(SysVisits!*, X) Do
    <<  HashTablePut(SysVisits!*, X, If HashTableGet(SysLabels!*, X) Then NeedsLabel := 'Shared
                                     Else 'Once);
        For Each Part In (If PairP X Then List Car X Else SysElements X) Do
            If SysVisit Part Then NeedsLabel := T;
        X := If PairP X Then Cdr X >>;
    If SysCompoundP X Then NeedsLabel := HashTablePut(SysVisits!*, X, 'Shared);
    Return NeedsLabel
End;

% Prints the label of the shared part X, and then Mark.
Procedure SysShowLabel(X, Mark);
<<  If Null HashTableGet(SysLabels!*, X) Then
        HashTablePut(SysLabels!*, X, HashTableCount SysLabels!* + 1);
    Prin2 BldMsg("%%L%d%w", HashTableGet(SysLabels!*, X), Mark);
    HashTablePut(SysVisits!*, X, 'Shown) >>;

Procedure SysShowShared X;
    Case HashTableGet(SysVisits!*, X) Of
        'Shown: SysShowLabel(X, "");
        'Shared: <<SysShowLabel(X, ":"); SysSeparate Out!*; SysShowCompound X>>;
        'Once: SysShowCompound X;
        Default: Prin1 X
    End;

Procedure SysShowCompound X;
    If PairP X Then SysShowSharedList X
    Else If VectorP X Then SysShowElements("[", SysElements X, "]")
    Else SysShowElements("#<", RecordType X . SysElements X, ">");

Procedure SysShowElements(Opening, Elements, Closing);
<<  Prin2 Opening;
    For Each Tail On Elements Do <<SysShowShared Car Tail; If Cdr Tail Then SysSeparate Out!*>>;
    Prin2 Closing >>;

% A label with a comma stands for the rest of the list.
Procedure SysShowSharedList L;
<<  Prin2 "(";
    SysShowShared Car L;
    While PairP(L := Cdr L) And Not(HashTableGet(SysVisits!*, L) Eq 'Shown) Do
    <<  SysSeparate Out!*;
        If HashTableGet(SysVisits!*, L) Eq 'Shared Then <<SysShowLabel(L, ","); SysSeparate Out!*>>;
        SysShowShared Car L >>;
    If L Then <<SysSeparate Out!*; Prin2 "."; SysSeparate Out!*; SysShowShared L>>;
    Prin2 ")" >>;

End;

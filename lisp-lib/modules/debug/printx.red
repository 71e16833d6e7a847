% PrintX: printing with labels for the pairs, vectors and records that are reached more than once.

Publish SysPrintShared;

Fluid '(Visits!*   % for each part: ONCE, SHARED, or SHOWN once its label has been printed
        Labels!*); % the number of each part that has a label

Procedure SysPrintShared X;
Begin Scalar Visits!* := MakeHashTable 'Eq;
    If Null Labels!* Or Not !*SaveNames Then Labels!* := MakeHashTable 'Eq;
    If Visit X Then ShowShared X Else Prin1 X;
    Terpri()
End;

Procedure CompoundP X;
    PairP X Or VectorP X Or RecordP X;

Procedure Elements X;
    If VectorP X Then Vector2List X Else For I := 0 : RecordLength X - 1 Collect RecordGet(X, I);

% Notes the parts of X, and says whether any of them needs a label.
Procedure Visit X;
Begin Scalar NeedsLabel;
    While CompoundP X And Null HashTableGet(Visits!*, X) Do
    <<  HashTablePut(Visits!*, X, If HashTableGet(Labels!*, X) Then NeedsLabel := 'Shared
                                  Else 'Once);
        For Each Part In (If PairP X Then List Car X Else Elements X) Do
            If Visit Part Then NeedsLabel := T;
        X := If PairP X Then Cdr X >>;
    If CompoundP X Then NeedsLabel := HashTablePut(Visits!*, X, 'Shared);
    Return NeedsLabel
End;

% Prints the label of the shared part X, and then Mark.
Procedure ShowLabel(X, Mark);
<<  If Null HashTableGet(Labels!*, X) Then
        HashTablePut(Labels!*, X, HashTableCount Labels!* + 1);
    Prin2 BldMsg("%%L%d%w", HashTableGet(Labels!*, X), Mark);
    HashTablePut(Visits!*, X, 'Shown) >>;

Procedure ShowShared X;
    Case HashTableGet(Visits!*, X) Of
        'Shown: ShowLabel(X, "");
        'Shared: <<ShowLabel(X, ":"); SysSeparate Out!*; ShowCompound X>>;
        'Once: ShowCompound X;
        Default: Prin1 X
    End;

Procedure ShowCompound X;
    If PairP X Then ShowSharedList X
    Else If VectorP X Then ShowElements("[", Elements X, "]")
    Else ShowElements("#<", RecordType X . Elements X, ">");

Procedure ShowElements(Opening, Parts, Closing);
<<  Prin2 Opening;
    For Each Part . Later On Parts Do <<ShowShared Part; If Later Then SysSeparate Out!*>>;
    Prin2 Closing >>;

% A label with a comma stands for the rest of the list.
Procedure ShowSharedList L;
<<  Prin2 "(";
    ShowShared Car L;
    While PairP(L := Cdr L) And HashTableGet(Visits!*, L) Ne 'Shown Do
    <<  SysSeparate Out!*;
        If HashTableGet(Visits!*, L) Eq 'Shared Then <<ShowLabel(L, ","); SysSeparate Out!*>>;
        ShowShared Car L >>;
    If L Then <<SysSeparate Out!*; Prin2 "."; SysSeparate Out!*; ShowShared L>>;
    Prin2 ")" >>;

End;

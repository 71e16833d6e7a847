% GSORT: sorting lists and vectors. The sort is a stable merge sort.

% A sorted copy of a list or a vector. InOrder(A, B) gives NIL if B must come before A.
Procedure GSort(Table, InOrder);
    SysSortInPlace(If VectorP Table Then CopyVector Table
                   Else If PairP Table Then Append(Table, NIL)
                   Else Table,
                   InOrder);

% Like GSort, but uses up Table. The result is the value, and not what Table then holds.
Procedure GMergeSort(Table, InOrder);
    SysSortInPlace(Table, InOrder);

% A copy of a list or a vector of ids and strings, in alphabetical order whatever their case.
Procedure IdSort Table;
    GSort(Table, 'SysAlphabeticalP);

Procedure SysAlphabeticalP(A, B);
Begin Scalar Left := SysSortKey A, Right := SysSortKey B, Order := 0;
    For I := 0 : Min(Size Left, Size Right) Do
        If (Order := SysUpperCase Left[I] - SysUpperCase Right[I]) Neq 0 Then Exit;
    Return If Order = 0 Then Size Left <= Size Right Else Order < 0
End;

Procedure SysSortKey X;
    If StringP X Then X Else If IdP X Then Id2String X Else NonIdError(X, 'IdSort);

Procedure SysSortInPlace(Table, InOrder);
    If VectorP Table Then SysFill(Table, SysSortInPlace(Vector2List Table, InOrder))
    Else If PairP Table Then SysSortFirst(Length Table, Table, InOrder)
    Else If Table Then TypeError(Table, 'GSort, "a list or a vector");

% Sorts the first Count pairs of L, and cuts off the others.
Procedure SysSortFirst(Count, L, InOrder);
Begin Scalar Half := Count / 2, Back;
    If Count = 1 Then Return RplacD(L, NIL);
    Back := PNth(L, Half + 1);
    Return SysMerge(SysSortFirst(Half, L, InOrder), SysSortFirst(Count - Half, Back, InOrder),
                    InOrder)
End;

Procedure SysMerge(Front, Back, InOrder);
Begin Scalar Header := List NIL, Last := Header;
    While Front And Back Do
    <<  If Apply(InOrder, List(Car Front, Car Back)) Then <<Cdr Last := Front; Front := Cdr Front>>
        Else <<Cdr Last := Back; Back := Cdr Back>>;
        Last := Cdr Last >>;
    Cdr Last := Front Or Back;
    Return Cdr Header
End;

ProvideModule 'GSort;

End;

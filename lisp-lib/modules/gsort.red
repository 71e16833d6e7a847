% GSORT: sorting lists and vectors. The sort is a stable merge sort.

On ModernRlisp;
Module SysGSort;

Export SortKey;
Publish GSort, GMergeSort, IdSort;

% A sorted copy of a list or a vector. InOrder(A, B) gives NIL if B must come before A.
Procedure GSort(Table, InOrder);
    SortInPlace(If VectorP Table Then CopyVector Table
                Else If PairP Table Then Append(Table, NIL)
                Else Table,
                InOrder);

% Like GSort, but uses up Table. The result is the value, and not what Table then holds.
Procedure GMergeSort(Table, InOrder);
    SortInPlace(Table, InOrder);

% A copy of a list or a vector of ids and strings, in alphabetical order whatever their case.
Procedure IdSort Table;
    GSort(Table, `AlphabeticalP);

Procedure AlphabeticalP(A, B);
Begin Scalar Left := SortKey A, Right := SortKey B, Order := 0;
    For I := 0 : Min(Size Left, Size Right) Do
        If (Order := SysUpperCase Left[I] - SysUpperCase Right[I]) Neq 0 Then Exit;
    Return If Order = 0 Then Size Left <= Size Right Else Order < 0
End;

Procedure SortKey X;
    If StringP X Then X Else If IdP X Then Id2String X Else NonIdError(X, 'IdSort);

Procedure SortInPlace(Table, InOrder);
    If VectorP Table Then SysFill(Table, SortInPlace(Vector2List Table, InOrder))
    Else If PairP Table Then SortFirst(Length Table, Table, InOrder)
    Else If Table Then TypeError(Table, 'GSort, "a list or a vector");

% Sorts the first Count pairs of L, and cuts off the others.
Procedure SortFirst(Count, L, InOrder);
Begin Scalar Half := Count / 2, Back;
    If Count = 1 Then Return RplacD(L, NIL);
    Back := PNth(L, Half + 1);
    Return Merge(SortFirst(Half, L, InOrder), SortFirst(Count - Half, Back, InOrder),
                 InOrder)
End;

Procedure Merge(Front, Back, InOrder);
Begin Scalar Header := List NIL, Last := Header;
    While Front And Back Do
    <<  If Apply(InOrder, List(Car Front, Car Back)) Then <<Cdr Last := Front; Pop Front>>
        Else <<Cdr Last := Back; Pop Back>>;
        Last := Cdr Last >>;
    Cdr Last := Front Or Back;
    Return Cdr Header
End;

ProvideModule 'GSort;

End;

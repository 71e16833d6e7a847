% The stable sort of vectors that the hosted languages share.

% Sorts Items in place, and gives it. Hints has a small integer for each item, and is sorted with
% them. A smaller hint puts an item first; Before, which is much slower, is asked only about ties.
Procedure SysSortHinted(Items, Hints, Before);
Begin Scalar Start := 0, Stop := 0, Count := UpbV Items + 1, Spare;
    SysSortByKeys(Hints, Items);
    While ILessP(Start := Stop, Count) Do
    <<  Repeat Stop := IAdd1 Stop Until Stop Eq Count Or IGetV(Hints, Stop) Ne IGetV(Hints, Start);
        If IGreaterP(Stop, IAdd1 Start) Then
            SysMergeSort(Items, Spare Or (Spare := MkVect(Count - 1)), Start, Stop, Before) >>;
    Return Items
End;

% Sorts a range of two items or more, with the help of the same range of Spare.
Procedure SysMergeSort(Items, Spare, Start, Stop, Before);
Begin Scalar Middle := ILShift(IPlus2(Start, Stop), -1), Left := Start, Right := Middle;
    If IGreaterP(Middle, IAdd1 Start) Then SysMergeSort(Items, Spare, Start, Middle, Before);
    If IGreaterP(Stop, IAdd1 Middle) Then SysMergeSort(Items, Spare, Middle, Stop, Before);
    If Not Apply(Before, List(IGetV(Items, Middle), IGetV(Items, ISub1 Middle))) Then Return NIL;
    For At := Start : ISub1 Middle Do IGetV(Spare, At) := IGetV(Items, At);
    While ILessP(Left, Middle) Do
    <<  If ILessP(Right, Stop) And Apply(Before, List(IGetV(Items, Right), IGetV(Spare, Left)))
        Then <<IGetV(Items, Start) := IGetV(Items, Right); Right := IAdd1 Right>>
        Else <<IGetV(Items, Start) := IGetV(Spare, Left); Left := IAdd1 Left>>;
        Start := IAdd1 Start >>
End;

End;

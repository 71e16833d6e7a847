% Sorting by the standard order.
%
% Each item has a hint beside it in the vector that is sorted: an integer that orders two items,
% unless their hints are equal. So most comparisons need no look at the terms.

DefConst(PlDeepestHint, 2);

Flag('(PlSortKey), 'Inline);

Procedure PlSortKey(Item, Position);
    If Position Eq 0 Then Item Else PlArg(Item, Position);

% The items of a Lisp list in the order of their arguments at Position, which they must have, or of
% themselves if that is 0. Direction is 1, or -1 for descending order. Items with identical keys
% stay as they were; if IsSet, only the first is kept.
Procedure PlSorted(Items, Position, Direction, IsSet);
Begin Scalar Slots := 2 * Length Items, Sorted := MkVect(Slots - 1), At := 0;
    For Each Item In Items Do
    <<  IGetV(Sorted, At) := PlDeref PlSortKey(Item, Position);
        IGetV(Sorted, IAdd1 At) := Item;
        At := IPlus2(At, 2) >>;
    If Items Then PlMakeHints(Sorted, Direction, Const PlDeepestHint);
    PlMergeSort(CopyVector Sorted, Sorted, 0, Slots, Position, Direction);
    Items := NIL;
    While IGeq(At := IDifference(At, 2), 0) Do
        If Not(IsSet And IGreaterP(At, 0) And IGetV(Sorted, IDifference(At, 2)) Eq IGetV(Sorted, At)
               And PlIdentical(PlSortKey(IGetV(Sorted, ISub1 At), Position),
                               PlSortKey(IGetV(Sorted, IAdd1 At), Position)))
        Then Items := IGetV(Sorted, IAdd1 At) . Items;
    Return Items
End;

% Replaces the keys in the even slots by hints. If all have one functor, those are the hints of
% their first arguments.
Procedure PlMakeHints(Slots, Direction, Depth);
Begin Scalar Descends := Depth > 0 And PlAllAlikeP Slots, Key;
    For At := 0 Step 2 Until ISizeV Slots Do
    <<  Key := IGetV(Slots, At);
        IGetV(Slots, At) := If Descends Then PlArg(Key, 1) Else ITimes2(Direction, PlHint Key) >>;
    If Descends Then PlMakeHints(Slots, Direction, Depth - 1)
End;

Procedure PlAllAlikeP Slots;
Begin Scalar Model := IGetV(Slots, 0), Key;
    Return PlCompoundP Model
           And Not(For At := 2 Step 2 Until ISizeV Slots Do
                       If Not(PlCompoundP(Key := IGetV(Slots, At)) And PlName Key Eq PlName Model
                              And PlArity Key Eq PlArity Model)
                       Then Exit T)
End;

DefConst(PlLargestHinted, 2 ** 52, PlCompoundHint, 2 ** 60, PlByteBits, 8);

% An integer that never falls as terms rise in the standard order.
Procedure PlHint Term;
    If NumberP Term Then
        If Term > Const PlLargestHinted Then Const PlLargestHinted
        Else If Term < -Const PlLargestHinted Then -Const PlLargestHinted
        Else If IntP Term Then Term
        Else Fix Term
    Else If IdP Term Then PlAtomHint PlAtomText Term
    Else If PlCompoundP Term Then Const PlCompoundHint
    Else -Const PlLargestHinted;

Procedure PlAtomHint Text;
Begin Scalar Count := Min(StringLength Text, Const PlMostPacked);
    Return Const PlLargestHinted
           + ILShift(SysPackedBytes(Text, 0, Count), Const PlByteBits * (Const PlMostPacked - Count))
End;

Smacro Procedure PlBelongsAfterP(Slots, Left, Right, Position, Direction);
    If IGetV(Slots, Left) Ne IGetV(Slots, Right) Then
        IGreaterP(IGetV(Slots, Left), IGetV(Slots, Right))
    Else Direction * PlCompare(PlSortKey(IGetV(Slots, IAdd1 Left), Position),
                               PlSortKey(IGetV(Slots, IAdd1 Right), Position)) > 0;

% Sorts a range into Target. Source starts with the same items there, and is used for the halves.
Procedure PlMergeSort(Source, Target, Start, Stop, Position, Direction);
Begin Scalar Middle := ILShift(ILShift(IPlus2(Start, Stop), -2), 1), Left := Start,
             Right := Middle, From;
    If IGreaterP(IDifference(Middle, Start), 2) Then
        PlMergeSort(Target, Source, Start, Middle, Position, Direction);
    If IGreaterP(IDifference(Stop, Middle), 2) Then
        PlMergeSort(Target, Source, Middle, Stop, Position, Direction);
    While ILessP(Start, Stop) Do
    <<  If Left Eq Middle
           Or ILessP(Right, Stop) And PlBelongsAfterP(Source, Left, Right, Position, Direction)
        Then Right := IPlus2(From := Right, 2)
        Else Left := IPlus2(From := Left, 2);
        IGetV(Target, Start) := IGetV(Source, From);
        IGetV(Target, IAdd1 Start) := IGetV(Source, IAdd1 From);
        Start := IPlus2(Start, 2) >>
End;

End;

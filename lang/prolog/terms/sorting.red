% Sorting by the standard order.

Fluid '(PlSortPosition!* PlSortDirection!*);

DefConst(PlDeepestHint, 2);

Flag('(PlSortKey), 'Inline);

Procedure PlSortKey Item;
    If PlSortPosition!* Eq 0 Then Item Else PlArg(Item, PlSortPosition!*);

% The items of a Lisp list in the order of their arguments at a position, which they must have, or
% of themselves if that is 0. The direction is 1, or -1 for descending order. Items with identical
% keys stay as they were; if IsSet, only the first is kept.
Procedure PlSorted(Items, PlSortPosition!*, PlSortDirection!*, IsSet);
Begin Scalar Sorted := List2Vector Items, Index := ISizeV Sorted, Keys := MkVect Index, Hints;
    If Index < 1 Then Return Items;
    For At := 0 : Index Do IGetV(Keys, At) := PlSortKey IGetV(Sorted, At);
    SysSortHinted(Sorted, Hints := PlMakeHints(Keys, Const PlDeepestHint), 'PlSortsBeforeP);
    Items := NIL;
    While Index >= 0 Do
    <<  If Not(IsSet And Index > 0 And Hints[Index - 1] Eq Hints[Index]
               And PlIdentical(PlSortKey Sorted[Index - 1], PlSortKey Sorted[Index]))
        Then Items := Sorted[Index] . Items;
        Index := Index - 1 >>;
    Return Items
End;

Procedure PlSortsBeforeP(A, B);
    PlSortDirection!* * PlCompare(PlSortKey A, PlSortKey B) < 0;

% Replaces keys by hints. If all have one functor, those are the hints of their first arguments.
Procedure PlMakeHints(Keys, Depth);
Begin Scalar Descends := Depth > 0 And PlAllAlikeP Keys;
    For At := 0 : ISizeV Keys Do
        IGetV(Keys, At) := If Descends Then PlArg(IGetV(Keys, At), 1)
                           Else ITimes2(PlSortDirection!*, PlHint IGetV(Keys, At));
    Return If Descends Then PlMakeHints(Keys, Depth - 1) Else Keys
End;

Procedure PlAllAlikeP Keys;
Begin Scalar Model := IGetV(Keys, 0), Key;
    Return PlCompoundP Model
           And Not(For At := 1 : ISizeV Keys Do
                       If Not(PlCompoundP(Key := IGetV(Keys, At)) And PlName Key Eq PlName Model
                              And PlArity Key Eq PlArity Model)
                       Then Exit T)
End;

DefConst(PlLargestHinted, 2 ** 52, PlCompoundHint, 2 ** 60);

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
    Const PlLargestHinted + SysLeadingBytes(Text, 0, StringLength Text);

End;

% Sorting by the standard order.

Fluid '(SortPosition!* SortDirection!*);

DefConst(DeepestHint, 2);

Inline Procedure SortKey Item;
    If SortPosition!* Eq 0 Then Item Else Arg(Item, SortPosition!*);

% The items of a Lisp list in the order of their arguments at a position, which they must have, or
% of themselves if that is 0. The direction is 1, or -1 for descending order. Items with identical
% keys stay as they were; if IsSet, only the first is kept.
Procedure SortedTerms(Items, SortPosition!*, SortDirection!*, IsSet);
Begin Scalar Sorted := List2Vector Items, Index := ISizeV Sorted, Keys := MkVect Index, Hints;
    If Index < 1 Then Return Items;
    For At := 0 : Index Do IGetV(Keys, At) := SortKey IGetV(Sorted, At);
    SortHinted(Sorted, Hints := MakeHints(Keys, Const DeepestHint), `SortsBeforeP);
    Items := NIL;
    While Index >= 0 Do
    <<  If Not(IsSet And Index > 0 And Hints[Index - 1] Eq Hints[Index]
               And Identical(SortKey Sorted[Index - 1], SortKey Sorted[Index]))
        Then Items := Sorted[Index] . Items;
        Index := Index - 1 >>;
    Return Items
End;

Procedure SortsBeforeP(A, B);
    SortDirection!* * CompareTerms(SortKey A, SortKey B) < 0;

% Replaces keys by hints. If all have one functor, those are the hints of their first arguments.
Procedure MakeHints(Keys, Depth);
Begin Scalar Descends := Depth > 0 And AllAlikeP Keys;
    For At := 0 : ISizeV Keys Do
        IGetV(Keys, At) := If Descends Then Arg(IGetV(Keys, At), 1)
                           Else ITimes2(SortDirection!*, HintOf IGetV(Keys, At));
    Return If Descends Then MakeHints(Keys, Depth - 1) Else Keys
End;

Procedure AllAlikeP Keys;
Begin Scalar Model := IGetV(Keys, 0), Key;
    Return CompoundP Model
           And Not(For At := 1 : ISizeV Keys Do
                       If Not(CompoundP(Key := IGetV(Keys, At)) And NameOf Key Eq NameOf Model
                              And ArityOf Key Eq ArityOf Model)
                       Then Exit T)
End;

DefConst(LargestHinted, 2 ** 52, CompoundHint, 2 ** 60);

% An integer that never falls as terms rise in the standard order.
Procedure HintOf Term;
    If NumberP Term Then
        If Term > Const LargestHinted Then Const LargestHinted
        Else If Term < -Const LargestHinted Then -Const LargestHinted
        Else If IntP Term Then Term
        Else Fix Term
    Else If IdP Term Then AtomHint AtomText Term
    Else If CompoundP Term Then Const CompoundHint
    Else -Const LargestHinted;

Procedure AtomHint Text;
    Const LargestHinted + LeadingBytes(Text, 0, StringLength Text);

End;

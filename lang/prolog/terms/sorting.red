% Sorting by the standard order. Each key gets a hint, an integer that sorts as it does, so that
% terms are compared only where their hints tie.

Fluid '(SortPosition!* SortDirection!*);

DefConst(DeepestHint, 2, LargestHinted, 2 ** 52, CompoundHint, 2 ** 60);

Inline Procedure SortKey Item;
    If SortPosition!* Eq 0 Then Item Else Arg(Item, SortPosition!*);

% The items of a Lisp list in the order of their arguments at a position, which they must have, or
% of themselves if that is 0. The direction is 1, or -1 for descending order. Items with identical
% keys stay as they were; if IsSet, only the first is kept.
Procedure SortedTerms(Items, SortPosition!*, SortDirection!*, IsSet);
Begin Scalar Sorted, Hints, Kept;
    If Null Cdr Items Then Return Items;
    Sorted := List2Vector Items;
    Hints := MkVect ISizeV Sorted;
    For N := 0 : ISizeV Sorted Do IGetV(Hints, N) := SortKey IGetV(Sorted, N);
    SortHinted(Sorted, MakeHints(Hints, Const DeepestHint), `SortsBeforeP);
    For N := ISizeV Sorted Step -1 Until 0 Do
        If Not(IsSet And N > 0 And Hints[N - 1] Eq Hints[N]
               And Identical(SortKey Sorted[N - 1], SortKey Sorted[N]))
        Then Push(Sorted[N], Kept);
    Return Kept
End;

Procedure SortsBeforeP(A, B);
    SortDirection!* * CompareTerms(SortKey A, SortKey B) < 0;

% Replaces keys by hints. If all have one functor, those are the hints of their first arguments.
Procedure MakeHints(Keys, Depth);
Begin Scalar Descends := Depth > 0 And OneFunctorP Keys;
    For N := 0 : ISizeV Keys Do
        IGetV(Keys, N) := If Descends Then Arg(IGetV(Keys, N), 1)
                          Else ITimes2(SortDirection!*, HintOf IGetV(Keys, N));
    Return If Descends Then MakeHints(Keys, Depth - 1) Else Keys
End;

Procedure OneFunctorP Keys;
    For N := 0 : ISizeV Keys With Model := IGetV(Keys, 0), Key Every
        CompoundP(Key := IGetV(Keys, N))
        And NameOf Key Eq NameOf Model And ArityOf Key Eq ArityOf Model;

% An integer that never falls as terms rise in the standard order.
Procedure HintOf Term;
    If NumberP Term Then
        If Term > Const LargestHinted Then Const LargestHinted
        Else If Term < -Const LargestHinted Then -Const LargestHinted
        Else If IntP Term Then Term
        Else Fix Term
    Else If IdP Term Then
        Const LargestHinted + LeadingBytes(AtomText Term, 0, StringLength AtomText Term)
    Else If CompoundP Term Then Const CompoundHint
    Else -Const LargestHinted;

End;

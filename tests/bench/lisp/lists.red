% Short-lived lists: naive reversal, and merge sort.
On Comp;

Procedure Glue(A, B);
    If Null A Then B Else Car A . Glue(Cdr A, B);

Procedure Mirror L;
    If Null L Then NIL Else Glue(Mirror Cdr L, List Car L);

Procedure Blend(A, B);
    If Null A Then B
    Else If Null B Then A
    Else If Car A <= Car B Then Car A . Blend(Cdr A, B)
    Else Car B . Blend(A, Cdr B);

Procedure Alternate L;
    If L Then Car L . Alternate Cddr L;

Procedure MergeSort L;
    If Null Cdr L Then L Else Blend(MergeSort Alternate L, MergeSort Alternate Cdr L);

Procedure Run();
Begin Scalar L := For I := 1 : 1000 Collect Remainder(I * 7919, 1009);
    Print For I := 1 : 100 Sum Car Mirror L;
    Print For I := 1 : 4000 Sum Cadr MergeSort L
End;

Run();

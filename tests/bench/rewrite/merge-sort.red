% Merge sort of pseudo-random numbers.
On Comp;

Procedure Numbers(N, Seed);
    If N = 0 Then NIL Else Seed . Numbers(N - 1, Remainder(Seed * 75 + 74, 65537));

Procedure MergeLists(A, B);
    If Null A Then B
    Else If Null B Then A
    Else If Car A <= Car B Then Car A . MergeLists(Cdr A, B)
    Else Car B . MergeLists(A, Cdr B);

Procedure MergeSort L;
    If Null L Or Null Cdr L Then L Else Deal(L, NIL, NIL);

Procedure Deal(L, A, B);
    If Null L Then MergeLists(MergeSort A, MergeSort B) Else Deal(Cdr L, Car L . B, A);

Procedure Total(N, S);
    If N = 0 Then S Else Total(N - 1, S + Nth(MergeSort Numbers(5000, N), N));

Print Total(200, 0);

% Walks a list of a million elements, by a tail call and by recursion.
On Comp;

Procedure UpTo(N, L);
    If N = 0 Then L Else UpTo(N - 1, N . L);

Procedure Count(L, N);
    If Null L Then N Else Count(Cdr L, N + 1);

Procedure Depth L;
    If Null L Then 0 Else Depth Cdr L + 1;

Procedure Walks(N, L);
    If N = 0 Then 0 Else Count(L, 0) + Depth L + Walks(N - 1, L);

Print Walks(10, UpTo(1000000, NIL));

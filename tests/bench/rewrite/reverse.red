% List reversal, naively and with an accumulator.
On Comp;

Procedure UpTo(N, L);
    If N = 0 Then L Else UpTo(N - 1, N . L);

Procedure Naive L;
    If Null L Then NIL Else Append(Naive Cdr L, List Car L);

Procedure Onto(L, Done);
    If Null L Then Done Else Onto(Cdr L, Car L . Done);

Procedure Again(N, L);
    If N = 0 Then L Else Again(N - 1, Naive L);

Procedure Often(N, L);
    If N = 0 Then L Else Often(N - 1, Onto(L, NIL));

Print(Car Again(201, UpTo(500, NIL)) + Car Often(30001, UpTo(1000, NIL)));

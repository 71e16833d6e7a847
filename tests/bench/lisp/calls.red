% Function calls and small-integer arithmetic.
On Comp;

Procedure Fib N;
    If N < 2 Then N Else Fib(N - 1) + Fib(N - 2);

Procedure Tak(X, Y, Z);
    If Not(Y < X) Then Z Else Tak(Tak(X - 1, Y, Z), Tak(Y - 1, Z, X), Tak(Z - 1, X, Y));

Print Fib 39;
Print Tak(32, 16, 8);

% Calls and arithmetic.
On Comp;

Procedure Fib N;
    If N < 2 Then N Else Fib(N - 1) + Fib(N - 2);

Print Fib 38;

% The arithmetic that the kernel leaves to Lisp.

Flag('(Abs Max2 Min2 LNot WLeq), 'Inline);

% The magnitude of N.
Procedure Abs N;
    If N < 0 Then -N Else N;

% The greater of two numbers; the first if they are equal.
Procedure Max2(A, B);
    If A < B Then B Else A;

% The lesser of two numbers; the first if they are equal.
Procedure Min2(A, B);
    If A > B Then B Else A;

% 1 / N, as a float.
Procedure Recip N;
    1.0 / N;

% The same as Fix.
Procedure Fl2Int X;
    Fix X;

% Leq, of the integers that Inf gives.
Procedure WLeq(A, B);
    A <= B;

% The complement of the bits of N.
Procedure LNot N;
    LXor(N, -1);

End;

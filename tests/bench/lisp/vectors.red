% A sieve, and a product of matrices.
On Comp;

Procedure Primes Limit;
Begin Scalar Composite := MkVect Limit, Count := 0;
    For N := 2 : Limit Do
        If Null Composite[N] Then
        <<  Count := Count + 1;
            For M := 2 * N Step N Until Limit Do Composite[M] := T >>;
    Return Count
End;

Procedure Matrix(N, Seed);
Begin Scalar Rows := MkVect(N - 1);
    For I := 0 : N - 1 Do
    <<  Rows[I] := MkVect(N - 1);
        For J := 0 : N - 1 Do Rows[I][J] := Remainder(I * J + Seed, 17) >>;
    Return Rows
End;

Procedure Multiply(A, B, N);
Begin Scalar C := Matrix(N, 0);
    For I := 0 : N - 1 Do
        For J := 0 : N - 1 Do C[I][J] := For K := 0 : N - 1 Sum A[I][K] * B[K][J];
    Return C
End;

Print For I := 1 : 200 Sum Primes 100000;
Print Indx(Indx(Multiply(Matrix(450, 1), Matrix(450, 2), 450), 123), 321);

% Factorials, Fibonacci numbers and modular powers.
On Comp;

Procedure Fib N;
Begin Scalar A := 0, B := 1, C;
    For I := 1 : N Do <<C := A + B; A := B; B := C>>;
    Return A
End;

Procedure PowerMod(Base, Exponent, Modulus);
    If Exponent = 0 Then 1
    Else If Remainder(Exponent, 2) = 1 Then
        Remainder(Base * PowerMod(Base, Exponent - 1, Modulus), Modulus)
    Else PowerMod(Remainder(Base * Base, Modulus), Exponent / 2, Modulus);

Procedure Run();
<<  Print For I := 1 : 10 Sum Remainder(For N := 1 : 10000 Product N, 1000003);
    Print Remainder(Fib 200000, 1000003);
    Print For I := 1 : 300 Sum Remainder(PowerMod(I + 1, 2 ** 521 - 3, 2 ** 521 - 1), 1000003) >>;

Run();

% The evaluable functors.

Fluid '(RandomState!*
        Level!*);  % of the innermost break

Level!* := 0;

DefConst(LargestLogarithm, 709.782712893384);

Smacro Procedure OfIntegers(X, Y, Result);
    If FloatP X Then NotInteger X Else If FloatP Y Then NotInteger Y Else Result;

Smacro Procedure OfDivision(X, Y, Result);
    OfIntegers(X, Y, If Y Eq 0 Then ZeroDivisor() Else Result);

Smacro Procedure DefinedIf(Test, Result);
    If Test Then Result Else Undefined();

% Lisp signals an error on overflow. Catching that is slow, so it is done only for operands that
% could cause one.
Smacro Procedure OrdinaryP X;
    If FloatP X Then X < 1.0E150 And X > -1.0E150 Else IntP X;

% WithinRange(X * Y) is the product, or the error for a float that is too large.
Macro Procedure `(WithinRange (,Fn ,X ,Y));
    `(Cond ((Or (And (OrdinaryP ,X) (OrdinaryP ,Y)) (And (FixP ,X) (FixP ,Y))) (,Fn ,X ,Y))
           (T (UnlessOverflow ',Fn ,X ,Y)));

Procedure UnlessOverflow(Fn, X, Y);
    Match ErrorSet(List(Fn, X, Y), NIL, NIL) Of
        List Value: Value;
        _: NotFinite BldMsg("%l", EMsg!*)
    End;

% The remainder that has the sign of the divisor.
Inline Procedure Modulo(X, Y);
    (Lambda Left; If Left Ne 0 And (Left < 0) Ne (Y < 0) Then Left + Y Else Left)(Remainder(X, Y));

Procedure Divided(X, Y);
    If Y Eq 0 Then ZeroDivisor()
    Else If FloatP Y And Y < 1.0E-150 And Y > -1.0E-150 Then UnlessOverflow('Quotient, X, Y)
    Else If FloatP X Or FloatP Y Then WithinRange(X / Y)
    Else If Remainder(X, Y) Eq 0 Then X / Y
    Else If IntP X And IntP Y Then Float X / Y
    Else UnlessOverflow(`DivideHuge, X, Y);

% The quotient may be a float although the operands are too large to be.
Procedure DivideHuge(X, Y);
Begin Scalar Scale := IntegerLength X - IntegerLength Y - 64;
    Return Float(If Scale < 0 Then LShift(X, -Scale) / Y Else X / LShift(Y, Scale))
           * Expt(2.0, Scale)
End;

Procedure RaisedTo(X, Y);
    If X Eq 0 And Y < 0 Then ZeroDivisor()
    Else If FixP X And FixP Y And Y >= 0 Then IntegerPower(X, Y)
    Else If Y Eq 2 Then WithinRange(X * X)
    Else UnlessOverflow(`FloatPower, X, Y);

Procedure IntegerPower(X, Y);
    If IntP Y Then Expt(X, Y)
    Else If Abs X <= 1 Then Expt(X, 2 + Remainder(Y, 2))
    Else Jump(`OutOfMemory, NIL);

% To the left, or to the right if Count is negative.
Procedure Shifted(X, Count);
    If IntP Count Then LShift(X, Count)
    Else If Count > 0 And X Ne 0 Then Jump(`OutOfMemory, NIL)
    Else If X < 0 Then -1
    Else 0;

Procedure FloatPower(X, Y);
    Expt(Float X, Y);

Procedure RoundDown X;
    If FloatP X And Fix X > X Then Fix X - 1 Else Fix X;

Procedure RoundOff X;
    If X < 0 Then -RoundOff(-X) Else If X - Fix X >= 0.5 Then Fix X + 1 Else Fix X;

% 32 bits from the top of a linear congruential generator, with the constants of Knuth's MMIX.
Procedure RandomBits();
<<  If Null RandomState!* Then RandomState!* := LastCar LocalTime() + AddressOf List NIL;
    RandomState!* := LAnd(RandomState!* * 6364136223846793005 + 1442695040888963407,
                          16#FFFFFFFFFFFFFFFF);
    LShift(RandomState!*, -32) >>;

Procedure RandomBelow Limit;
Begin Scalar Bits := RandomBits();
    For N := 0 : IntegerLength Limit / 32 Do Bits := LShift(Bits, 32) + RandomBits();
    Return Remainder(Bits, Limit)
End;

Evaluable("+", Lambda(X, Y); WithinRange(X + Y));
Evaluable("-", Lambda(X, Y); WithinRange(X - Y));
Evaluable("*", Lambda(X, Y); WithinRange(X * Y));
Evaluable("/", Lambda(X, Y); Divided(X, Y));
Evaluable("^", Lambda(X, Y); RaisedTo(X, Y));
Evaluable("**", Lambda(X, Y); RaisedTo(X, Y));
Evaluable("+", Lambda X; X);
Evaluable("-", Lambda X; -X);
Evaluable("abs", Lambda X; Abs X);
Evaluable("sign", Lambda X; If X < 0 Then -1 Else If X > 0 Then 1 Else 0);
Evaluable("min", Lambda(X, Y); Min2(X, Y));
Evaluable("max", Lambda(X, Y); Max2(X, Y));

Evaluable("//", Lambda(X, Y); OfDivision(X, Y, X / Y));
Evaluable("rem", Lambda(X, Y); OfDivision(X, Y, Remainder(X, Y)));
Evaluable("mod", Lambda(X, Y); OfDivision(X, Y, Modulo(X, Y)));
Evaluable("div", Lambda(X, Y); OfDivision(X, Y, (X - Modulo(X, Y)) / Y));
Evaluable("gcd", Lambda(X, Y); OfIntegers(X, Y, GcdN(X, Y)));
Evaluable("/\", Lambda(X, Y); OfIntegers(X, Y, LAnd(X, Y)));
Evaluable("\/", Lambda(X, Y); OfIntegers(X, Y, LOr(X, Y)));
Evaluable("xor", Lambda(X, Y); OfIntegers(X, Y, LXor(X, Y)));
Evaluable("<<", Lambda(X, Y); OfIntegers(X, Y, Shifted(X, Y)));
Evaluable(">>", Lambda(X, Y); OfIntegers(X, Y, Shifted(X, -Y)));
Evaluable("\", Lambda X; OfIntegers(X, X, LNot X));
Evaluable("msb", Lambda X; OfIntegers(X, X, DefinedIf(X > 0, IntegerLength X - 1)));
Evaluable("random", Lambda X; OfIntegers(X, X, DefinedIf(X > 0, RandomBelow X)));

Evaluable("floor", Lambda X; RoundDown X);
Evaluable("ceiling", Lambda X; -RoundDown(-X));
Evaluable("truncate", Lambda X; Fix X);
Evaluable("round", Lambda X; RoundOff X);
Evaluable("integer", Lambda X; RoundOff X);
Evaluable("float", Lambda X; Float X);
Evaluable("float_integer_part", Lambda X; Float Fix X);
Evaluable("float_fractional_part", Lambda X; X - Fix X);

Evaluable("sqrt", Lambda X; DefinedIf(X >= 0, FloatSqrt X));
Evaluable("exp", Lambda X; If X <= Const LargestLogarithm Then FloatExp X Else FloatOverflow());
Evaluable("log", Lambda X; DefinedIf(X > 0, FloatLog X));
Evaluable("log2", Lambda X; DefinedIf(X > 0, FloatLog2 X));
Evaluable("log10", Lambda X; DefinedIf(X > 0, FloatLog10 X));
Evaluable("log", Lambda(Base, X);
    DefinedIf(X > 0 And Base > 0 And Base Ne 1, FloatLog X / FloatLog Base));
Evaluable("sin", Lambda X; FloatSin X);
Evaluable("cos", Lambda X; FloatCos X);
Evaluable("tan", Lambda X; FloatTan X);
Evaluable("asin", Lambda X; DefinedIf(Abs X <= 1, FloatASin X));
Evaluable("acos", Lambda X; DefinedIf(Abs X <= 1, FloatACos X));
Evaluable("atan", Lambda X; FloatATan X);
Evaluable("atan", Lambda(Y, X); FloatATan2(Y, X));
Evaluable("atan2", Lambda(Y, X); FloatATan2(Y, X));

Evaluable("pi", Lambda(); FloatACos(-1));
Evaluable("e", Lambda(); FloatExp 1);
Evaluable("cputime", Lambda(); Time() / 1000.0);
Evaluable("heapused", Lambda(); First HeapFigures());
Evaluable("breaklevel", Lambda(); Level!*);

End;

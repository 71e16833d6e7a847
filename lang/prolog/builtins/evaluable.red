% The evaluable functors.

DefConst(PlLargestLogarithm, 709.782712893384);

Smacro Procedure PlOfIntegers(X, Y, Result);
    If FloatP X Then PlNotInteger X Else If FloatP Y Then PlNotInteger Y Else Result;

Smacro Procedure PlOfDivision(X, Y, Result);
    PlOfIntegers(X, Y, If Y Eq 0 Then PlZeroDivisor() Else Result);

Smacro Procedure PlDefinedIf(Test, Result);
    If Test Then Result Else PlUndefined();

% Lisp signals an error on overflow. Catching that is slow, so it is done only for operands that
% could cause one.
Smacro Procedure PlOrdinaryP X;
    If FloatP X Then X < 1.0E150 And X > -1.0E150 Else IntP X;

% PlWithinRange(X * Y) is the product, or the error for a float that is too large.
Macro Procedure PlWithinRange Form;
Begin Scalar Operation := Cadr Form, X := Second Operation, Y := Third Operation;
    Return `(Cond ((Or (And (PlOrdinaryP ,X) (PlOrdinaryP ,Y)) (And (FixP ,X) (FixP ,Y)))
                   ,Operation)
                  (T (PlUnlessOverflow ',(Car Operation) ,X ,Y)))
End;

Procedure PlUnlessOverflow(Fn, X, Y);
Begin Scalar Outcome := ErrorSet(List(Fn, X, Y), NIL, NIL);
    Return If PairP Outcome Then Car Outcome Else PlNotFinite BldMsg("%l", EMsg!*)
End;

Flag('(PlModulo), 'Inline);

% The remainder that has the sign of the divisor.
Procedure PlModulo(X, Y);
    (Lambda Left; If Left Ne 0 And (Left < 0) Ne (Y < 0) Then Left + Y Else Left)(Remainder(X, Y));

Procedure PlDivide(X, Y);
    If Y Eq 0 Then PlZeroDivisor()
    Else If FloatP Y And Y < 1.0E-150 And Y > -1.0E-150 Then PlUnlessOverflow('Quotient, X, Y)
    Else If FloatP X Or FloatP Y Then PlWithinRange(X / Y)
    Else If Remainder(X, Y) Eq 0 Then X / Y
    Else If IntP X And IntP Y Then Float X / Y
    Else PlUnlessOverflow('PlDivideHuge, X, Y);

% The quotient may be a float although the operands are too large to be.
Procedure PlDivideHuge(X, Y);
Begin Scalar Scale := IntegerLength X - IntegerLength Y - 64;
    Return Float(If Scale < 0 Then LShift(X, -Scale) / Y Else X / LShift(Y, Scale))
           * Expt(2.0, Scale)
End;

Procedure PlPower(X, Y);
    If X Eq 0 And Y < 0 Then PlZeroDivisor()
    Else If FixP X And FixP Y And Y >= 0 Then PlIntegerPower(X, Y)
    Else If Y Eq 2 Then PlWithinRange(X * X)
    Else PlUnlessOverflow('PlFloatPower, X, Y);

Procedure PlIntegerPower(X, Y);
    If IntP Y Then Expt(X, Y)
    Else If Abs X <= 1 Then Expt(X, 2 + Remainder(Y, 2))
    Else PlJump('PlOutOfMemory, NIL);

% To the left, or to the right if Count is negative.
Procedure PlShift(X, Count);
    If IntP Count Then LShift(X, Count)
    Else If Count > 0 And X Ne 0 Then PlJump('PlOutOfMemory, NIL)
    Else If X < 0 Then -1
    Else 0;

Procedure PlFloatPower(X, Y);
    Expt(Float X, Y);

Procedure PlFloor X;
    If FloatP X And Fix X > X Then Fix X - 1 Else Fix X;

Procedure PlRound X;
    If X < 0 Then -PlRound(-X) Else If X - Fix X >= 0.5 Then Fix X + 1 Else Fix X;

% 32 bits from the top of a linear congruential generator, with the constants of Knuth's MMIX.
Procedure PlRandomBits();
<<  If Null PlRandomState!* Then PlRandomState!* := LastCar SysLocalTime() + SysAddress List NIL;
    PlRandomState!* := LAnd(PlRandomState!* * 6364136223846793005 + 1442695040888963407,
                            16#FFFFFFFFFFFFFFFF);
    LShift(PlRandomState!*, -32) >>;

Procedure PlRandomBelow Limit;
Begin Scalar Bits := PlRandomBits();
    For N := 0 : IntegerLength Limit / 32 Do Bits := LShift(Bits, 32) + PlRandomBits();
    Return Remainder(Bits, Limit)
End;

PlEvaluable("+", Lambda(X, Y); PlWithinRange(X + Y));
PlEvaluable("-", Lambda(X, Y); PlWithinRange(X - Y));
PlEvaluable("*", Lambda(X, Y); PlWithinRange(X * Y));
PlEvaluable("/", Lambda(X, Y); PlDivide(X, Y));
PlEvaluable("^", Lambda(X, Y); PlPower(X, Y));
PlEvaluable("**", Lambda(X, Y); PlPower(X, Y));
PlEvaluable("+", Lambda X; X);
PlEvaluable("-", Lambda X; -X);
PlEvaluable("abs", Lambda X; Abs X);
PlEvaluable("sign", Lambda X; If X < 0 Then -1 Else If X > 0 Then 1 Else 0);
PlEvaluable("min", Lambda(X, Y); Min2(X, Y));
PlEvaluable("max", Lambda(X, Y); Max2(X, Y));

PlEvaluable("//", Lambda(X, Y); PlOfDivision(X, Y, X / Y));
PlEvaluable("rem", Lambda(X, Y); PlOfDivision(X, Y, Remainder(X, Y)));
PlEvaluable("mod", Lambda(X, Y); PlOfDivision(X, Y, PlModulo(X, Y)));
PlEvaluable("div", Lambda(X, Y); PlOfDivision(X, Y, (X - PlModulo(X, Y)) / Y));
PlEvaluable("gcd", Lambda(X, Y); PlOfIntegers(X, Y, GcdN(X, Y)));
PlEvaluable("/\", Lambda(X, Y); PlOfIntegers(X, Y, LAnd(X, Y)));
PlEvaluable("\/", Lambda(X, Y); PlOfIntegers(X, Y, LOr(X, Y)));
PlEvaluable("xor", Lambda(X, Y); PlOfIntegers(X, Y, LXor(X, Y)));
PlEvaluable("<<", Lambda(X, Y); PlOfIntegers(X, Y, PlShift(X, Y)));
PlEvaluable(">>", Lambda(X, Y); PlOfIntegers(X, Y, PlShift(X, -Y)));
PlEvaluable("\", Lambda X; PlOfIntegers(X, X, LNot X));
PlEvaluable("msb", Lambda X; PlOfIntegers(X, X, PlDefinedIf(X > 0, IntegerLength X - 1)));
PlEvaluable("random", Lambda X; PlOfIntegers(X, X, PlDefinedIf(X > 0, PlRandomBelow X)));

PlEvaluable("floor", Lambda X; PlFloor X);
PlEvaluable("ceiling", Lambda X; -PlFloor(-X));
PlEvaluable("truncate", Lambda X; Fix X);
PlEvaluable("round", Lambda X; PlRound X);
PlEvaluable("integer", Lambda X; PlRound X);
PlEvaluable("float", Lambda X; Float X);
PlEvaluable("float_integer_part", Lambda X; Float Fix X);
PlEvaluable("float_fractional_part", Lambda X; X - Fix X);

PlEvaluable("sqrt", Lambda X; PlDefinedIf(X >= 0, SysSqrt X));
PlEvaluable("exp", Lambda X;
    If X <= Const PlLargestLogarithm Then SysExp X Else PlFloatOverflow());
PlEvaluable("log", Lambda X; PlDefinedIf(X > 0, SysLog X));
PlEvaluable("log2", Lambda X; PlDefinedIf(X > 0, SysLog2 X));
PlEvaluable("log10", Lambda X; PlDefinedIf(X > 0, SysLog10 X));
PlEvaluable("log", Lambda(Base, X);
    PlDefinedIf(X > 0 And Base > 0 And Base Ne 1, SysLog X / SysLog Base));
PlEvaluable("sin", Lambda X; SysSin X);
PlEvaluable("cos", Lambda X; SysCos X);
PlEvaluable("tan", Lambda X; SysTan X);
PlEvaluable("asin", Lambda X; PlDefinedIf(Abs X <= 1, SysAsin X));
PlEvaluable("acos", Lambda X; PlDefinedIf(Abs X <= 1, SysAcos X));
PlEvaluable("atan", Lambda X; SysAtan X);
PlEvaluable("atan", Lambda(Y, X); SysAtan2(Y, X));
PlEvaluable("atan2", Lambda(Y, X); SysAtan2(Y, X));

PlEvaluable("pi", Lambda(); SysAcos(-1));
PlEvaluable("e", Lambda(); SysExp 1);
PlEvaluable("cputime", Lambda(); Time() / 1000.0);
PlEvaluable("heapused", Lambda(); First SysHeapFigures());
PlEvaluable("breaklevel", Lambda(); PlBreakLevel!*);

End;

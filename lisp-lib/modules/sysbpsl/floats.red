% Floats, and what programs learn of numbers by looking at their words.

Export SetPrintPrecision, GetPrintPrecision, Float!-Is!-Finite, Float!-Is!-NaN, Float!-Is!-Infinite,
       Float!-Is!-Subnormal, Float!-Is!-Negative, GtFltN, FloatBase, FltInf, MkFltN, UxSin, UxCos,
       UxTan, UxASin, UxACos, UxATan, UxATan2, UxExp, UxLog, UxSqrt, OddIntP, Msd!:, Preci!:,
       NormBf, Fl2Bf$

Procedure SetPrintPrecision Digits;
Begin Scalar Old := FloatDigits!*;
    FloatDigits!* := If FixP Digits And Digits > 0 Then Digits Else 6;
    Return Old
End$

Procedure GetPrintPrecision();
    FloatDigits!*$

Procedure ExponentField X;
    LAnd(SysFloatBits X, 2047 * 2 ** 52) / 2 ** 52$

Procedure FractionField X;
    LAnd(SysFloatBits X, 2 ** 52 - 1)$

% Only an infinity or a NaN differs from itself by anything but zero.
Procedure Float!-Is!-Finite X;
    FloatP X And ZeroP(X - X)$

Procedure Float!-Is!-NaN X;
    FloatP X And Not(X <= X)$

Procedure Float!-Is!-Infinite X;
    FloatP X And X <= X And Not ZeroP(X - X)$

Procedure Float!-Is!-Subnormal X;
    FloatP X And ExponentField X = 0 And Not ZeroP X$

Procedure Float!-Is!-Negative X;
    FloatP X And SysFloatBits X < 0$

% C's functions are called as in: R := GtFltN(); UxSin(FloatBase R, FloatBase FltInf X); MkFltN R.
% The room for the result is a pair.
Inline Procedure GtFltN();
    NIL . NIL$

Inline Procedure FloatBase X;
    X$

Inline Procedure FltInf X;
    X$

Inline Procedure MkFltN Room;
    Car Room$

Procedure UxSin(Room, X);
    RplacA(Room, SysSin X)$

Procedure UxCos(Room, X);
    RplacA(Room, SysCos X)$

Procedure UxTan(Room, X);
    RplacA(Room, SysTan X)$

Procedure UxASin(Room, X);
    RplacA(Room, SysASin X)$

Procedure UxACos(Room, X);
    RplacA(Room, SysACos X)$

Procedure UxATan(Room, X);
    RplacA(Room, SysATan X)$

Procedure UxExp(Room, X);
    RplacA(Room, SysExp X)$

Procedure UxLog(Room, X);
    RplacA(Room, SysLog X)$

Procedure UxSqrt(Room, X);
    RplacA(Room, SysSqrt X)$

Procedure UxATan2(Room, Y, X);
    RplacA(Room, SysATan2(Y, X))$

% REDUCE's big floats are (:rd: mantissa . exponent), in base 2. It would define the rest of this
% file on the words of big integers, so flags.red keeps these in their place.

Procedure OddIntP N;
    LAnd(N, 1) = 1$

% The number of binary digits in N.
Procedure Msd!: N;
    IntegerLength N$

Procedure Preci!: Number;
    IntegerLength Cadr Number$

% The same number with an odd mantissa.
Procedure NormBf Number;
Begin Scalar Mantissa := Cadr Number, Zeros;
    If Mantissa = 0 Then Return '!:RD!: . 0 . 0;
    Zeros := If OddIntP Mantissa Then 0 Else IntegerLength LAnd(Mantissa, -Mantissa) - 1;
    Return '!:RD!: . LShift(Mantissa, -Zeros) . (Cddr Number + Zeros)
End$

Procedure Fl2Bf X;
Begin Scalar Exponent, Mantissa;
    If FixP X Then Return '!:RD!: . X . 0;
    Exponent := ExponentField X;
    Mantissa := FractionField X + (If Exponent = 0 Then 0 Else 2 ** 52);
    Return NormBf('!:RD!: . (If X < 0 Then -Mantissa Else Mantissa) . (Max(Exponent, 1) - 1075))
End$

End$

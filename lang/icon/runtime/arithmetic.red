% Arithmetic, numeric comparison, the mathematical functions and random numbers.

% A real that overflows is a Lisp error. That ends the program, and need be caught on the way only
% if &error might turn it into failure. The call of Float has the compiler do reals in line.
Macro Procedure `(Overflowing (,Fn ,A ,B));
    `(Cond ((Ne ErrorLimit!* 0) (TryReal ',Fn (List ,A ,B)))
           ((FloatP ,A) (,Fn (Float ,A) ,B))
           (T (,Fn ,A ,B)));

Procedure TryReal(Fn, Arguments);
    Match ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL) Of List X: X; _: Fault(204, NIL) End;

Inline Procedure RemainderOf(A, B);
    If Not ZeroP B Then Remainder(A, B)
    Else If FloatP A Or FloatP B Then Fault(204, NIL)
    Else Fault(202, B);

DefConst(SafeBase, 1.0E15, SafePower, 20);

% Whether a real power of such magnitudes is sure not to overflow.
Procedure WithinPowerP(Base, Exponent);
    Exponent < Const SafePower And Base < Const SafeBase And Base * Const SafeBase > 1;

Procedure Power(Base, Exponent);
    If FixP Base And FixP Exponent Then IntegerPower(Base, Exponent)
    Else If ZeroP Base And (Exponent < 0 Or Exponent Eq 0) Then Fault(204, NIL)
    Else If Base < 0 And FloatP Exponent Then Fault(206, NIL)
    Else If WithinPowerP(Abs Base, Abs Exponent) Then Base ** Exponent
    Else TryReal('Expt, List(Base, Exponent));

Procedure IntegerPower(Base, Exponent);
    If Base Eq 0 Then (If Exponent > 0 Then 0 Else Fault(204, NIL))
    Else If Base Eq 1 Or Base Eq -1 Then (If Remainder(Exponent, 2) Eq 0 Then 1 Else Base)
    Else If Exponent < 0 Then 0
    Else If IntP Exponent Then Base ** Exponent
    Else Fault(307, NIL);

% A comparison yields its right operand, as a real if the left one is.
Inline Procedure LikeRight(A, B);
    If FloatP A And Not FloatP B Then Float B Else B;

Inline Procedure NumericEqual(A, B);
    A <= B And A >= B And LikeRight(A, B);

Inline Procedure NumericUnequal(A, B);
    (A < B Or A > B) And LikeRight(A, B);

BuiltIn("+", Value, Number A, Number B, Overflowing Plus2(A, B));
BuiltIn("-", Value, Number A, Number B, Overflowing(A - B));
BuiltIn("*", Value, Number A, Number B, Overflowing Times2(A, B));
BuiltIn("/", Value, Number A, Number B,
        If ZeroP B Then Fault(If FloatP A Or FloatP B Then 204 Else 201, NIL)
        Else Overflowing(A / B));
BuiltIn("%", Value, Number A, Number B, RemainderOf(A, B));
BuiltIn("^", Value, Number Base, Number Exponent, Power(Base, Exponent));
BuiltIn("-", Value, Number N, -N);
BuiltIn("+", Value, Number X, X);
BuiltIn("<", Faultless Test, Number A, Number B, A < B And LikeRight(A, B));
BuiltIn("<=", Faultless Test, Number A, Number B, A <= B And LikeRight(A, B));
BuiltIn(">", Faultless Test, Number A, Number B, A > B And LikeRight(A, B));
BuiltIn(">=", Faultless Test, Number A, Number B, A >= B And LikeRight(A, B));
BuiltIn("=", Faultless Test, Number A, Number B, NumericEqual(A, B));
BuiltIn("~=", Faultless Test, Number A, Number B, NumericUnequal(A, B));
BuiltIn("===", Faultless Test, A, B, SameP(A, B) And B);
BuiltIn("~===", Faultless Test, A, B, Not SameP(A, B) And B);

% The arguments of "to" and "by", each converted. Bound is one of the three.
Inline Procedure RangeBound(Bound, From, Limit, Stride);
    If IntP Bound And Stride Ne 0 Then Bound Else Rarely ConvertedBound(Bound, From, Limit, Stride);

Procedure ConvertedBound(Bound, From, Limit, Stride);
    Blaming(CheckedBound(Bound, Stride), "{_ to _ by _}", From, Limit, Stride);

DefConst(MachineBits, 63);  % a bound must fit in a machine word, less its sign

Procedure CheckedBound(Bound, Stride);
Begin Scalar N := ToInteger Bound;
    If Null N Or IntegerLength(If N < 0 Then N + 1 Else N) > Const MachineBits Then
        Return Fault(101, Bound);
    Return If ToInteger Stride Eq 0 Then Fault(211, 0) Else N
End;

Inline Procedure BeyondP(N, Limit, Stride);
    If Stride < 0 Then N < Limit Else N > Limit;

Procedure RangeOf(N, Limit, Stride);
    If Stride Eq 0 Then Fault(211, 0)
    Else NewGenerator(N, Limit, Stride,
                      Not(Limit And BeyondP(N, Limit, Stride)) And Prog1(N, Incr(N, Stride)));

DefConst(Pi, 3.141592653589793, SafeExponent, 700);

BuiltIn("...", Generator, Small From, Small Limit, Small Stride, RangeOf(From, Limit, Stride));

BuiltIn("integer", Test, X, ToInteger X);
BuiltIn("real", Test, X, ToReal X);
BuiltIn("numeric", Test, X, ToNumber X);
BuiltIn("abs", Value, Number X, Abs X);
BuiltIn("iand", Value, Whole A, Whole B, LAnd(A, B));
BuiltIn("ior", Value, Whole A, Whole B, LOr(A, B));
BuiltIn("ixor", Value, Whole A, Whole B, LXor(A, B));
BuiltIn("icom", Value, Whole X, LNot X);
BuiltIn("ishift", Value, Whole N, Small Distance,
        If Distance >= 0 Or N >= 0 Then LShift(N, Distance) Else LNot LShift(LNot N, Distance));
BuiltIn("sin", Value, Float X, FloatSin X);
BuiltIn("cos", Value, Float X, FloatCos X);
BuiltIn("tan", Value, Float X, FloatTan X);
BuiltIn("asin", Value, Float X, If Abs X > 1 Then Fault(205, X) Else FloatASin X);
BuiltIn("acos", Value, Float X, If Abs X > 1 Then Fault(205, X) Else FloatACos X);
BuiltIn("atan", Value, Float Y, Float X := NIL, If X Then FloatATan2(Y, X) Else FloatATan Y);
BuiltIn("sqrt", Value, Float X, If X < 0 Then Fault(205, X) Else FloatSqrt X);
BuiltIn("exp", Value, Float X,
        If Abs X < Const SafeExponent Then FloatExp X
        Else (X := TryReal(`FloatExp, List X)) And (If ZeroP X Then Fault(204, NIL) Else X));
BuiltIn("log", Value, Float X, Float Base := NIL,
        If X <= 0 Then Fault(205, X)
        Else If Null Base Then FloatLog X
        Else If Base <= 1 Then Fault(205, Base)
        Else FloatLog X / FloatLog Base);
BuiltIn("dtor", Value, Float Degrees, Degrees * Const Pi / 180);
BuiltIn("rtod", Value, Float Radians, (Radians * 180) / Const Pi);
BuiltIn("seq", Generator, Small From := 1, Small Stride := 1, RangeOf(From, NIL, Stride));

% Random numbers come in Arizona Icon's sequence, so that a program gives the same output here.
Fluid '(Seed!*);
Seed!* := 0;

DefConst(SeedFactor, 1103515245, SeedOffset, 453816694, SeedMask, 2 ** 31 - 1,
         SeedScale, 4.65661286E-10, ScaleShortfall, 7, QuickCount, 2 ** 24, LimbBits, 32);

Inline Procedure NextSeed();
    Seed!* := ILAnd(IPlus2(ITimes2(LAnd(Seed!*, Const SeedMask), Const SeedFactor),
                           Const SeedOffset),
                    Const SeedMask);

Procedure SeedFraction();
    Seed!* * Const SeedScale;

% A random offset below Count, or NIL if there is none. The scale is less than 2 ** -31 by under
% seven parts in 2 ** 31, so a shift gives the same unless the product is just past a whole number.
Inline Procedure RandomOffset Count;
Begin Scalar Scaled;
    If Count <= 0 Then Return NIL;
    NextSeed();
    If Count <= Const QuickCount
       And IGreaterP(ILAnd(Scaled := ITimes2(Seed!*, Count), Const SeedMask),
                     ITimes2(Const ScaleShortfall, Count))
    Then Return ILShift(Scaled, -31);
    Return Rarely ScaledSeed Count
End;

Procedure ScaledSeed Count;
    Fix(SeedFraction() * Count);

Procedure RandomNumber N;
    If N < 0 Then Fault(205, N)
    Else If N Eq 0 Then <<NextSeed(); SeedFraction()>>
    Else If IntegerLength N <= Const MachineBits Then RandomOffset N + 1
    Else Remainder(For Limb := 0 : (IntegerLength N - 1) / Const LimbBits + 1 Sum
                       LShift(RandomOffset(2 ** Const LimbBits), Limb * Const LimbBits),
                   N) + 1;

End;

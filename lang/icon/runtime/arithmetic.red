% Arithmetic, numeric comparison, the mathematical functions and random numbers.

Flag('(IconAdd IconSubtract IconMultiply IconDivide IconRemainder IconLess IconLessOrEqual
       IconGreater IconGreaterOrEqual IconEqual IconUnequal IconLikeRight), 'Inline);

% A real that overflows is a Lisp error. That ends the program, and need be caught on the way only
% if &error might turn it into failure. The call of Float has the compiler do reals in line.
Macro Procedure IconOverflowing Form;
    `(Cond ((Ne IconErrorLimit!* 0) (IconTryReal ',(Car Second Form) (List ,@(Cdr Second Form))))
           ((FloatP ,(Second Second Form))
            (,(Car Second Form) (Float ,(Second Second Form)) ,(Third Second Form)))
           (T ,(Second Form)));

Procedure IconTryReal(Fn, Arguments);
Begin Scalar Outcome := ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL);
    Return If PairP Outcome Then Car Outcome Else IconFault(204, NIL)
End;

Procedure IconAdd(A, B);
    IconOverflowing Plus2(A, B);

Procedure IconSubtract(A, B);
    IconOverflowing(A - B);

Procedure IconMultiply(A, B);
    IconOverflowing Times2(A, B);

Procedure IconDivide(A, B);
    If ZeroP B Then IconFault(If FloatP A Or FloatP B Then 204 Else 201, NIL)
    Else IconOverflowing(A / B);

Procedure IconRemainder(A, B);
    If Not ZeroP B Then Remainder(A, B)
    Else If FloatP A Or FloatP B Then IconFault(204, NIL)
    Else IconFault(202, B);

DefConst(IconSafeBase, 1.0E15, IconSafePower, 20);

% Whether a real power of such magnitudes is sure not to overflow.
Procedure IconWithinPowerP(Base, Exponent);
    Exponent < Const IconSafePower And Base < Const IconSafeBase And Base * Const IconSafeBase > 1;

Procedure IconPower(Base, Exponent);
    If FixP Base And FixP Exponent Then IconIntegerPower(Base, Exponent)
    Else If ZeroP Base And (Exponent < 0 Or Exponent Eq 0) Then IconFault(204, NIL)
    Else If Base < 0 And FloatP Exponent Then IconFault(206, NIL)
    Else If IconWithinPowerP(Abs Base, Abs Exponent) Then Base ** Exponent
    Else IconTryReal('Expt, List(Base, Exponent));

Procedure IconIntegerPower(Base, Exponent);
    If Base Eq 0 Then (If Exponent > 0 Then 0 Else IconFault(204, NIL))
    Else If Base Eq 1 Or Base Eq -1 Then (If Remainder(Exponent, 2) Eq 0 Then 1 Else Base)
    Else If Exponent < 0 Then 0
    Else If IntP Exponent Then Base ** Exponent
    Else IconFault(307, NIL);

Procedure IconNegate N;
    -N;

% A comparison yields its right operand, as a real if the left one is.
Procedure IconLikeRight(A, B);
    If FloatP A And Not FloatP B Then Float B Else B;

Procedure IconLess(A, B);
    A < B And IconLikeRight(A, B);

Procedure IconLessOrEqual(A, B);
    A <= B And IconLikeRight(A, B);

Procedure IconGreater(A, B);
    A > B And IconLikeRight(A, B);

Procedure IconGreaterOrEqual(A, B);
    A >= B And IconLikeRight(A, B);

Procedure IconEqual(A, B);
    A <= B And A >= B And IconLikeRight(A, B);

Procedure IconUnequal(A, B);
    (A < B Or A > B) And IconLikeRight(A, B);

Procedure IconIdentical(A, B);
    IconSameP(A, B) And B;

Procedure IconDistinct(A, B);
    Not IconSameP(A, B) And B;

Flag('(IconLess IconLessOrEqual IconGreater IconGreaterOrEqual IconEqual IconUnequal IconIdentical
       IconDistinct),
     'IconIsFaultless);

IconOperators('Icon, '(
    ("+"    IconAdd            Value Number Number)
    ("-"    IconSubtract       Value Number Number)
    ("*"    IconMultiply       Value Number Number)
    ("/"    IconDivide         Value Number Number)
    ("%"    IconRemainder      Value Number Number)
    ("^"    IconPower          Value Number Number)
    ("-"    IconNegate         Value Number)
    ("+"    IconItself         Value Number)
    ("<"    IconLess           Test  Number Number)
    ("<="   IconLessOrEqual    Test  Number Number)
    (">"    IconGreater        Test  Number Number)
    (">="   IconGreaterOrEqual Test  Number Number)
    ("="    IconEqual          Test  Number Number)
    ("~="   IconUnequal        Test  Number Number)
    ("==="  IconIdentical      Test  Any Any)
    ("~===" IconDistinct       Test  Any Any)));

Flag('(IconRangeBound), 'Inline);

% The arguments of "to" and "by", each converted. Bound is one of the three.
Procedure IconRangeBound(Bound, From, Limit, Stride);
    If IntP Bound And Not(Stride Eq 0) Then Bound
    Else SysRarely IconConvertedBound(Bound, From, Limit, Stride);

Procedure IconConvertedBound(Bound, From, Limit, Stride);
    IconBlaming(IconCheckedBound(Bound, Stride), "{_ to _ by _}", From, Limit, Stride);

DefConst(IconMachineBits, 63);  % a bound must fit in a machine word, less its sign

Procedure IconCheckedBound(Bound, Stride);
Begin Scalar N := IconToInteger Bound;
    If Null N Or IntegerLength(If N < 0 Then N + 1 Else N) > Const IconMachineBits Then
        Return IconFault(101, Bound);
    Return If IconToInteger Stride Eq 0 Then IconFault(211, 0) Else N
End;

Flag('(IconBeyondP), 'Inline);

Procedure IconBeyondP(N, Limit, Stride);
    If Stride < 0 Then N < Limit Else N > Limit;

IconDefGenerator(IconCounter, Next, Limit, Stride);

Procedure IconCounter Counter;
Begin Scalar N := IconCounterNext Counter, Limit := IconCounterLimit Counter;
    If Limit And IconBeyondP(N, Limit, IconCounterStride Counter) Then Return NIL;
    IconCounterNext Counter := N + IconCounterStride Counter;
    Return N
End;

Procedure IconRange(From, Limit, Stride);
    If Stride Eq 0 Then IconFault(211, 0) Else MakeIconCounter(From, Limit, Stride);

Procedure IconSeq(From, Stride);
    IconRange(From, NIL, Stride);

Procedure IconShift(N, Distance);
    If Distance >= 0 Or N >= 0 Then LShift(N, Distance) Else LNot LShift(LNot N, Distance);

Procedure IconSqrt X;
    If X < 0 Then IconFault(205, X) Else SysSqrt X;

Procedure IconASin X;
    If Abs X > 1 Then IconFault(205, X) Else SysASin X;

Procedure IconACos X;
    If Abs X > 1 Then IconFault(205, X) Else SysACos X;

Procedure IconATan(Y, X);
    If X Then SysATan2(Y, X) Else SysATan Y;

DefConst(IconPi, 3.141592653589793, IconSafeExponent, 700);

Procedure IconExp X;
    If Abs X < Const IconSafeExponent Then SysExp X
    Else (X := IconTryReal('SysExp, List X)) And (If ZeroP X Then IconFault(204, NIL) Else X);

Procedure IconLog(X, Base);
    If X <= 0 Then IconFault(205, X)
    Else If Null Base Then SysLog X
    Else If Base <= 1 Then IconFault(205, Base)
    Else SysLog X / SysLog Base;

Procedure IconRadians Degrees;
    Degrees * Const IconPi / 180;

Procedure IconDegrees Radians;
    (Radians * 180) / Const IconPi;

IconOperators('Icon, '(("..." IconRange Generator Small Small Small)));

IconFunctions('Icon, '(
    ("integer" IconToInteger Test  Any)
    ("real"    IconToReal    Test  Any)
    ("numeric" IconToNumber  Test  Any)
    ("abs"     Abs           Value Number)
    ("iand"    LAnd          Value Whole Whole)
    ("ior"     LOr           Value Whole Whole)
    ("ixor"    LXor          Value Whole Whole)
    ("icom"    LNot          Value Whole)
    ("ishift"  IconShift     Value Whole Small)
    ("sin"     SysSin        Value Float)
    ("cos"     SysCos        Value Float)
    ("tan"     SysTan        Value Float)
    ("asin"    IconASin      Value Float)
    ("acos"    IconACos      Value Float)
    ("atan"    IconATan      Value Float (Float NIL))
    ("sqrt"    IconSqrt      Value Float)
    ("exp"     IconExp       Value Float)
    ("log"     IconLog       Value Float (Float NIL))
    ("dtor"    IconRadians   Value Float)
    ("rtod"    IconDegrees   Value Float)
    ("seq"     IconSeq       Generator (Small 1) (Small 1))));

% Random numbers come in Arizona Icon's sequence, so that a program gives the same output here.
Fluid '(IconSeed!*);

IconSeed!* := 0;

DefConst(IconSeedFactor, 1103515245, IconSeedOffset, 453816694, IconSeedMask, 2 ** 31 - 1,
         IconSeedScale, 4.65661286E-10, IconScaleShortfall, 7, IconQuickCount, 2 ** 24,
         IconLimbBits, 32);

Flag('(IconNextSeed IconRandomOffset), 'Inline);

Procedure IconNextSeed();
    IconSeed!* := ILAnd(IPlus2(ITimes2(LAnd(IconSeed!*, Const IconSeedMask), Const IconSeedFactor),
                               Const IconSeedOffset),
                        Const IconSeedMask);

Procedure IconSeedFraction();
    IconSeed!* * Const IconSeedScale;

Procedure IconRandomFraction();
    <<IconNextSeed(); IconSeedFraction()>>;

% A random offset below Count, or NIL if there is none. The scale is less than 2 ** -31 by under
% seven parts in 2 ** 31, so a shift gives the same unless the product is just past a whole number.
Procedure IconRandomOffset Count;
Begin Scalar Scaled;
    If Count <= 0 Then Return NIL;
    IconNextSeed();
    If Count <= Const IconQuickCount
       And IGreaterP(ILAnd(Scaled := ITimes2(IconSeed!*, Count), Const IconSeedMask),
                     ITimes2(Const IconScaleShortfall, Count))
    Then Return ILShift(Scaled, -31);
    Return SysRarely IconScaledSeed Count
End;

Procedure IconScaledSeed Count;
    Fix(IconSeedFraction() * Count);

Procedure IconRandomNumber N;
    If N < 0 Then IconFault(205, N)
    Else If N Eq 0 Then IconRandomFraction()
    Else If IntegerLength N <= Const IconMachineBits Then IconRandomOffset N + 1
    Else Remainder(For Limb := 0 : (IntegerLength N - 1) / Const IconLimbBits + 1 Sum
                       LShift(IconRandomOffset(2 ** Const IconLimbBits), Limb * Const IconLimbBits),
                   N) + 1;

End;

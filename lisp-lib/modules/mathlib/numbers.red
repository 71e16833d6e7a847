% Rounding, roots and logarithms.

Publish Floor, Ceiling, Round, TransferSign, Mod, Factorial, Sqrt, Exp, Log, Log2, Log10;

% The greatest integer that is not above X.
Procedure Floor X;
    RoundDown X;

Procedure RoundDown X;
    If Fix X > X Then Fix X - 1 Else Fix X;

% The least integer that is not below X.
Procedure Ceiling X;
    -RoundDown(-X);

% The integer nearest to X. A half goes up.
Procedure Round X;
    RoundToNearest X;

Procedure RoundToNearest X;
    If X - RoundDown X < 0.5 Then RoundDown X Else RoundDown X + 1;

% The magnitude of Value, with the sign of Sign.
Procedure TransferSign(Sign, Value);
    If Sign >= 0 Then Abs Value Else -Abs Value;

% M modulo N, which has the sign of N.
Procedure Mod(M, N);
Begin Scalar Rest := Remainder(M, N);
    Return If ZeroP Rest Or MinusP Rest Eq MinusP N Then Rest Else Rest + N
End;

% The product of the integers from 1 to N.
Procedure Factorial N;
    If FixP N And N >= 0 Then For I := 2 : N Product I Else NonPositiveIntegerError(N, 'Factorial);

% The square root of X.
Procedure Sqrt X;
    If X < 0 Then TypeError(X, 'Sqrt, "a non-negative number") Else SysSqrt X;

% The number e to the power X.
Procedure Exp X;
    SysExp X;

Procedure Positive(X, Fn);
    If X > 0 Then X Else TypeError(X, Fn, "a positive number");

% The natural logarithm of X.
Procedure Log X;
    SysLog Positive(X, 'Log);

% The logarithm of X to base 2.
Procedure Log2 X;
    SysLog2 Positive(X, 'Log2);

% The logarithm of X to base 10.
Procedure Log10 X;
    SysLog10 Positive(X, 'Log10);

End;

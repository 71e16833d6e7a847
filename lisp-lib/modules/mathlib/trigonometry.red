% Angles. A function whose name ends in D works in degrees.

Publish DegreesToRadians, RadiansToDegrees, DegreesToDMS, RadiansToDMS, DMSToDegrees, DMSToRadians,
        Sin, SinD, Cos, CosD, Tan, TanD, Cot, CotD, Sec, SecD, Csc, CscD, Asin, AsinD, Acos, AcosD,
        Atan, AtanD, Acot, AcotD, Asec, AsecD, Acsc, AcscD, Atan2, Atan2D;

DefConst(Pi, 3.141592653589793);

% An angle in degrees, in radians.
Procedure DegreesToRadians X;
    X / 180.0 * Const Pi;

% An angle in radians, in degrees.
Procedure RadiansToDegrees X;
    X / Const Pi * 180.0;

% An angle in degrees, as a list of whole degrees, minutes and seconds.
Procedure DegreesToDMS X;
Begin Scalar Seconds := RoundToNearest(3600 * X);
    Return List(Seconds / 3600, Remainder(Seconds / 60, 60), Remainder(Seconds, 60))
End;

% An angle in radians, as a list of whole degrees, minutes and seconds.
Procedure RadiansToDMS X;
    DegreesToDMS RadiansToDegrees X;

% An angle in degrees, minutes and seconds, in degrees.
Procedure DMSToDegrees(Degrees, Minutes, Seconds);
    Degrees + Minutes / 60.0 + Seconds / 3600.0;

% An angle in degrees, minutes and seconds, in radians.
Procedure DMSToRadians(Degrees, Minutes, Seconds);
    DegreesToRadians DMSToDegrees(Degrees, Minutes, Seconds);

% The sine of X radians.
Procedure Sin X;
    SysSin X;

% The sine of X degrees.
Procedure SinD X;
    Sin DegreesToRadians X;

% The cosine of X radians.
Procedure Cos X;
    SysCos X;

% The cosine of X degrees.
Procedure CosD X;
    Cos DegreesToRadians X;

% The tangent of X radians.
Procedure Tan X;
    SysTan X;

% The tangent of X degrees.
Procedure TanD X;
    Tan DegreesToRadians X;

% The cotangent of X radians.
Procedure Cot X;
    1.0 / SysTan X;

% The cotangent of X degrees.
Procedure CotD X;
    Cot DegreesToRadians X;

% The secant of X radians.
Procedure Sec X;
    1.0 / SysCos X;

% The secant of X degrees.
Procedure SecD X;
    Sec DegreesToRadians X;

% The cosecant of X radians.
Procedure Csc X;
    1.0 / SysSin X;

% The cosecant of X degrees.
Procedure CscD X;
    Csc DegreesToRadians X;

Procedure WithinOne(X, Fn);
    If Abs X <= 1 Then X Else TypeError(X, Fn, "a number from -1 to 1");

Procedure BeyondOne(X, Fn);
    If Abs X >= 1 Then X Else TypeError(X, Fn, "a number of magnitude 1 or more");

% The angle, in radians, whose sine is X.
Procedure Asin X;
    SysAsin WithinOne(X, 'Asin);

% The angle, in degrees, whose sine is X.
Procedure AsinD X;
    RadiansToDegrees Asin X;

% The angle, in radians, whose cosine is X.
Procedure Acos X;
    SysAcos WithinOne(X, 'Acos);

% The angle, in degrees, whose cosine is X.
Procedure AcosD X;
    RadiansToDegrees Acos X;

% The angle, in radians, whose tangent is X.
Procedure Atan X;
    SysAtan X;

% The angle, in degrees, whose tangent is X.
Procedure AtanD X;
    RadiansToDegrees Atan X;

% The angle, in radians, whose cotangent is X.
Procedure Acot X;
    If ZeroP X Then Const Pi / 2 Else SysAtan(1.0 / X);

% The angle, in degrees, whose cotangent is X.
Procedure AcotD X;
    RadiansToDegrees Acot X;

% The angle, in radians, whose secant is X.
Procedure Asec X;
    SysAcos(1.0 / BeyondOne(X, 'Asec));

% The angle, in degrees, whose secant is X.
Procedure AsecD X;
    RadiansToDegrees Asec X;

% The angle, in radians, whose cosecant is X.
Procedure Acsc X;
    SysAsin(1.0 / BeyondOne(X, 'Acsc));

% The angle, in degrees, whose cosecant is X.
Procedure AcscD X;
    RadiansToDegrees Acsc X;

% The angle from the X axis to the point (X, Y), from 0 up to 2 pi.
Procedure Atan2(Y, X);
Begin Scalar Angle := SysAtan2(Y, X);
    Return If Angle < 0 Then Angle + 2 * Const Pi Else Angle
End;

% The angle from the X axis to the point (X, Y), from 0 up to 360 degrees.
Procedure Atan2D(Y, X);
    RadiansToDegrees Atan2(Y, X);

End;

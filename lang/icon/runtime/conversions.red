% Conversions among strings, csets and numbers. Each gives NIL if there is none.

DefConst(IconRealDigits, 10,     % the significant digits in the string of a real
         IconLargestRadix, 36);

% What a dialect makes of a value that does not convert. Its hook Convert is given the value and
% the type wanted: String or Number.
Procedure IconConvertOtherwise(X, Type);
    IconForeignHook 'Convert And Apply(IconHook 'Convert, List(X, Type));

Procedure IconToString X;
    If IconStringP X Then X
    Else If IntP X And 0 <= X And X <= 9 Then IconCharacter(Char 0 + X)
    Else If FixP X Then IconFromText SysDecimal X
    Else If FloatP X Then IconPlainRealString X Or IconFromText IconRealText X
    Else If IconCsetP X Then IconCsetString X
    Else IconConvertOtherwise(X, 'String);

Procedure IconToNumber X;
    If NumberP X Then X
    Else If IconStringP X Then
        SysPlainInteger(IconStringBytes X, IconStringStart X, IconStringStop X)
        Or IconParseNumber(IconStringBytes X, IconStringStart X, IconStringStop X)
        Or IconConvertOtherwise(X, 'Number)
    Else If IconCsetP X Then IconToNumber IconCsetString X
    Else IconConvertOtherwise(X, 'Number);

Procedure IconToInteger X;
    If FixP X Then X Else (X := IconToNumber X) And (If IntP X Then X Else Fix X);

Procedure IconToSmallInteger X;
    IntP(X := IconToInteger X) And X;

Procedure IconToReal X;
    If FloatP X Then X Else (X := IconToNumber X) And IconFitsRealP X And Float X;

DefConst(IconLargestExponent, 1023);

Procedure IconFitsRealP N;
    IntP N Or FloatP N Or IntegerLength N <= Const IconLargestExponent;

Procedure IconToCset X;
Begin Scalar Cset, Bytes, At, Stop, Code;
    If IconCsetP X Then Return X;
    If Not IconStringP X And Null(X := IconToString X) Then Return NIL;
    Cset := IconEmptyCset();
    Bytes := IconStringBytes X;
    At := IconStringStart X;
    Stop := IconStringStop X;
    While ILessP(At, Stop) Do
    <<  Code := IGetS(Bytes, At);
        IRecordGet(Cset, ILShift(Code, -5)) :=
            ILOr(IRecordGet(Cset, ILShift(Code, -5)), ILShift(1, ILAnd(Code, 31)));
        At := IAdd1 At >>;
    Return Cset
End;

Flag('(IconBitCount), 'Inline);

% The bits that are set in a word of a cset, added in pairs, then in fours, then in bytes.
Procedure IconBitCount Bits;
<<  Bits := IDifference(Bits, ILAnd(ILShift(Bits, -1), 16#55555555));
    Bits := IPlus2(ILAnd(Bits, 16#33333333), ILAnd(ILShift(Bits, -2), 16#33333333));
    Bits := ILAnd(IPlus2(Bits, ILShift(Bits, -4)), 16#0F0F0F0F);
    ILAnd(ILShift(ITimes2(Bits, 16#01010101), -24), 16#FF) >>;

Procedure IconCsetSize Cset;
Begin Scalar Count := 0, Word := Const IconCsetWords, Bits;
    SysBounded While IGeq(Word := ISub1 Word, 0) Do
        If Not IZeroP(Bits := IRecordGet(Cset, Word)) Then
            Count := IPlus2(Count, IconBitCount Bits);
    Return Count
End;

Procedure IconCsetString Cset;
Begin Scalar Count := IconCsetSize Cset, Bytes := Make!-String(Count, 0), At := 0, Base := 0, Bits,
             Others;
    While ILessP(At, Count) Do
    <<  Bits := IRecordGet(Cset, ILShift(Base, -5));
        While Not IZeroP Bits Do
        <<  Others := ILAnd(Bits, ISub1 Bits);  % all but the lowest
            IGetS(Bytes, At) := IPlus2(Base, IconBitCount ISub1 ILXor(Bits, Others));
            At := IAdd1 At;
            Bits := Others >>;
        Base := IPlus2(Base, Const IconWordBits) >>;
    Return IconFromText Bytes
End;

DefConst(IconLeastPlainReal, 0.001,
         IconFullDigits, 1.0E9,     % the least number with IconRealDigits before its point
         IconRoundingDoubt, 0.001,  % far more than scaling can be wrong by, in the last digit
         IconPowersOfTen, List2Vector For N := 0 : Const SysSmallDigits Collect Float(10 ** N));

% The string of a real of moderate size, by integer arithmetic. It is NIL for any other, and for one
% so near half way between two strings that only exact digits can decide.
Procedure IconPlainRealString X;
Begin Scalar Magnitude := If X < 0.0 Then -X Else X, Places := 1, Scaled, Digits;
    If Magnitude < Const IconLeastPlainReal Or Magnitude >= Const IconFullDigits Then Return NIL;
    While Magnitude * IGetV(Const IconPowersOfTen, Places) < Const IconFullDigits Do
        Places := IAdd1 Places;
    Digits := Fix(Scaled := Magnitude * IGetV(Const IconPowersOfTen, Places) + 0.5);
    Scaled := Scaled - Float Digits;
    If Scaled < Const IconRoundingDoubt Or Scaled > 1.0 - Const IconRoundingDoubt Then Return NIL;
    While IGreaterP(Places, 1) And IZeroP IRemainder(Digits, 10) Do
        <<Digits := IQuotient(Digits, 10); Places := ISub1 Places>>;
    Return IconDecimalString(Digits, Places, X < 0.0)
End;

% The digits of a small natural number, with a point before the last Places of them.
Procedure IconDecimalString(Digits, Places, IsNegative);
Begin Scalar Room := Const SysSmallDigits, At := Room, Bytes := Make!-String(Room, Char !-), Tens;
    While IGreaterP(Digits, 0) Or IGeq(Places, 0) Do
    <<  If IZeroP Places Then IGetS(Bytes, At := ISub1 At) := Char !.;
        Tens := IQuotient(Digits, 10);
        IGetS(Bytes, At := ISub1 At) := IPlus2(Char 0, IDifference(Digits, ITimes2(Tens, 10)));
        Digits := Tens;
        Places := ISub1 Places >>;
    Return MakeIconString(Bytes, If IsNegative Then At - 1 Else At, Room)
End;

% A real as C's %g writes it, with a point if it would otherwise look like an integer.
Procedure IconRealText X;
Begin Scalar Rounded := FloatDigits(X, Const IconRealDigits), Digits := Car Rounded,
             Exponent := Cdr Rounded, Count := StringLength Digits, Parts;
    While Count > 1 And Digits[Count - 1] Eq Char 0 Do Count := Count - 1;
    Parts := If Exponent < -4 Or Exponent >= Const IconRealDigits Then
                 List(SubSeq(Digits, 0, 1), If Count > 1 Then "." Else "", SubSeq(Digits, 1, Count),
                      If Exponent < 0 Then "e-" Else "e+", If Abs Exponent < 10 Then "0" Else "",
                      Abs Exponent)
             Else If Exponent < 0 Then
                 List("0.", Make!-String(-1 - Exponent, Char 0), SubSeq(Digits, 0, Count))
             Else List(SubSeq(Digits, 0, Exponent + 1), ".",
                       If Count > Exponent + 1 Then SubSeq(Digits, Exponent + 1, Count) Else "0");
    Return IconJoinedText(If X < 0 Then "-" . Parts Else Parts, "")
End;

Flag('(IconDigitP IconBlankP), 'Inline);

Procedure IconDigitP Code;
    Char 0 <= Code And Code <= Char 9;

% A blank, or one of the controls from tab to carriage return.
Procedure IconBlankP Code;
    Code Eq Char Blank Or Char Tab <= Code And Code <= Char CR;

% The value of a digit or a letter. Any other character's is too great for every radix.
Procedure IconDigitValue Code;
    Case Code Of
        Char 0 To Char 9: Code - Char 0;
        Char A To Char Z: Code - Char A + 10;
        Char !a To Char !z: Code - Char !a + 10;
        Default: Const IconLargestRadix
    End;

Procedure IconSkipDigits(Bytes, At, Stop);
    <<While At < Stop And IconDigitP IGetS(Bytes, At) Do At := At + 1; At>>;

% The number that a range of Bytes spells, with perhaps a sign, and blanks around it.
Procedure IconParseNumber(Bytes, Start, Stop);
Begin Scalar Sign, Number;
    While Start < Stop And IconBlankP IGetS(Bytes, Start) Do Start := Start + 1;
    While Start < Stop And IconBlankP IGetS(Bytes, Stop - 1) Do Stop := Stop - 1;
    If Start = Stop Then Return NIL;
    Sign := IGetS(Bytes, Start);
    If Sign Eq Char !+ Or Sign Eq Char !- Then Start := Start + 1;
    Number := IconParseUnsigned(Bytes, Start, Stop);
    Return If Number And Sign Eq Char !- Then -Number Else Number
End;

Procedure IconParseUnsigned(Bytes, Start, Stop);
Begin Scalar After := IconSkipDigits(Bytes, Start, Stop);
    If After = Stop Then Return IconParseDigits(Bytes, Start, Stop, 10);
    If IGetS(Bytes, After) Eq Char !r Or IGetS(Bytes, After) Eq Char R Then
        Return IconParseDigits(Bytes, After + 1, Stop, IconParseDigits(Bytes, Start, After, 10));
    Return IconSkipFraction(Bytes, After, Stop) = Stop And String2Number SubSeq(Bytes, Start, Stop)
End;

% The end of the point, digits and exponent that may follow the whole part of a real.
Procedure IconSkipFraction(Bytes, At, Stop);
Begin
    If At < Stop And Bytes[At] Eq Char !. Then At := IconSkipDigits(Bytes, At + 1, Stop);
    If At = Stop Or Not(Bytes[At] Eq Char !e Or Bytes[At] Eq Char E) Then Return At;
    At := At + 1;
    If At < Stop And (Bytes[At] Eq Char !+ Or Bytes[At] Eq Char !-) Then At := At + 1;
    Return IconSkipDigits(Bytes, At, Stop)
End;

% A long run of digits is halved, which keeps the work far below quadratic.
Procedure IconParseDigits(Bytes, Start, Stop, Radix);
Begin Scalar Value := 0, Middle := (Start + Stop) / 2, Low;
    If Start = Stop Or Not IntP Radix Or Radix < 2 Or Radix > Const IconLargestRadix Then
        Return NIL;
    If Stop - Start > Const SysSmallDigits Then
        Return (Value := IconParseDigits(Bytes, Start, Middle, Radix))
               And (Low := IconParseDigits(Bytes, Middle, Stop, Radix))
               And Value * Radix ** (Stop - Middle) + Low;
    While Start < Stop And (Low := IconDigitValue IGetS(Bytes, Start)) < Radix Do
        <<Value := Value * Radix + Low; Start := Start + 1>>;
    Return Start = Stop And Value
End;

End;

% Conversions among strings, csets and numbers. Each gives NIL if there is none.

DefConst(IconRealDigits, 10,     % the significant digits in the string of a real
         IconSmallDigits, 18,    % so many digits always make a small integer
         IconLargestRadix, 36);

% What a dialect makes of a value that does not convert. Its hook Convert is given the value and
% the type wanted: String or Number.
Procedure IconConvertOtherwise(X, Type);
    IconForeignHook 'Convert And Apply(IconHook 'Convert, List(X, Type));

Procedure IconToString X;
    If IconStringP X Then X
    Else If IntP X Then IconSmallIntegerString X
    Else If FixP X Then IconFromText BldMsg("%d", X)
    Else If FloatP X Then IconFromText IconRealText X
    Else If IconCsetP X Then IconCsetString X
    Else IconConvertOtherwise(X, 'String);

Procedure IconToNumber X;
    If NumberP X Then X
    Else If IconStringP X Then
        IconPlainInteger X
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
Begin Scalar Cset, Code, Word;
    If IconCsetP X Then Return X;
    If Null(X := IconToString X) Then Return NIL;
    Cset := IconEmptyCset();
    For Offset := 0 : IconLength X - 1 Do
    <<  Code := IconByte(X, Offset);
        Word := ILShift(Code, -5);
        IRecordGet(Cset, Word) := ILOr(IRecordGet(Cset, Word), ILShift(1, ILAnd(Code, 31))) >>;
    Return Cset
End;

Procedure IconCsetSize Cset;
Begin Scalar Count := 0, Bits;
    For Word := 0 : Const IconCsetWords - 1 Do
    <<  Bits := IRecordGet(Cset, Word);
        While Bits > 0 Do <<Bits := ILAnd(Bits, ISub1 Bits); Count := IAdd1 Count>> >>;
    Return Count
End;

Procedure IconCsetString Cset;
Begin Scalar Bytes := Make!-String(IconCsetSize Cset, 0), Count := 0, Bits, Code;
    For Word := 0 : Const IconCsetWords - 1 Do
    <<  Bits := IRecordGet(Cset, Word);
        Code := Word * Const IconWordBits;
        While Bits > 0 Do
        <<  IGetS(Bytes, Count) := Code;  % overwritten unless it is a member, which avoids a branch
            Count := IPlus2(Count, ILAnd(Bits, 1));
            Bits := ILShift(Bits, -1);
            Code := IAdd1 Code >> >>;
    Return IconFromText Bytes
End;

Procedure IconSmallIntegerString N;
Begin Scalar Room, Bytes, At, Left := Abs N;
    If 0 <= N And N <= 9 Then Return IconCharacter(Char 0 + N);
    Room := If Left < 10000000 Then 8 Else Const IconSmallDigits + 2;
    Bytes := Make!-String(At := Room, Char !-);
    While Left > 0 Do
    <<  IGetS(Bytes, At := ISub1 At) := Char 0 + Remainder(Left, 10);
        Left := Left / 10 >>;
    Return MakeIconString(Bytes, If N < 0 Then At - 1 Else At, Room, NIL)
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

% The commonest kind of number: a few digits and nothing else.
Procedure IconPlainInteger S;
Begin Scalar At := IconStringStart S, Stop := IconStringStop S, Bytes := IconStringBytes S, N := 0;
    If At Eq Stop Or IconLength S > Const IconSmallDigits Then Return NIL;
    While ILessP(At, Stop) And IconDigitP IGetS(Bytes, At) Do
        <<N := IPlus2(ITimes2(N, 10), IDifference(IGetS(Bytes, At), Char 0)); At := IAdd1 At>>;
    Return At Eq Stop And N
End;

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
    If Stop - Start > Const IconSmallDigits Then
        Return (Value := IconParseDigits(Bytes, Start, Middle, Radix))
               And (Low := IconParseDigits(Bytes, Middle, Stop, Radix))
               And Value * Radix ** (Stop - Middle) + Low;
    While Start < Stop And (Low := IconDigitValue IGetS(Bytes, Start)) < Radix Do
        <<Value := Value * Radix + Low; Start := Start + 1>>;
    Return Start = Stop And Value
End;

End;

% Conversions among strings, csets and numbers. Each gives NIL if there is none.

DefConst(RealDigits, 10,     % the significant digits in the string of a real
         LargestRadix, 36);

% What a dialect makes of a value that does not convert. Its hook Convert is given the value and
% the type wanted: String or Number.
Procedure ConvertOtherwise(X, Type);
    ForeignHook 'Convert And Apply(Hook 'Convert, List(X, Type));

Procedure ToString X;
    If StrP X Then X
    Else If IntP X And 0 <= X And X <= 9 Then Character(Char 0 + X)
    Else If FixP X Then FromText Decimal X
    Else If FloatP X Then PlainRealString X Or FromText RealText X
    Else If CsetP X Then CsetString X
    Else ConvertOtherwise(X, 'String);

Procedure ToNumber X;
    If NumberP X Then X
    Else If StrP X Then
        PlainInteger(StrBytes X, StrStart X, StrStop X)
        Or ParseNumber(StrBytes X, StrStart X, StrStop X) Or ConvertOtherwise(X, 'Number)
    Else If CsetP X Then ToNumber CsetString X
    Else ConvertOtherwise(X, 'Number);

Procedure ToInteger X;
    If FixP X Then X Else (X := ToNumber X) And (If IntP X Then X Else Fix X);

Procedure ToSmallInteger X;
    IntP(X := ToInteger X) And X;

Procedure ToReal X;
    If FloatP X Then X Else (X := ToNumber X) And FitsRealP X And Float X;

DefConst(LargestExponent, 1023);

Procedure FitsRealP N;
    IntP N Or FloatP N Or IntegerLength N <= Const LargestExponent;

Procedure ToCset X;
    If CsetP X Then X Else (StrP X Or (X := ToString X)) And CsetOfStr X;

Procedure CsetOfStr S;
Begin Scalar New := MakeRecord(`Cset, 0, 0, 0, 0, 0, 0, 0, 0), Bytes := StrBytes S,
             At := StrStart S, Stop := StrStop S, Code;
    While ILessP(At, Stop) Do
    <<  Code := IGetS(Bytes, At);
        IRecordGet(New, ILShift(Code, -5)) :=
            ILOr(IRecordGet(New, ILShift(Code, -5)), ILShift(1, ILAnd(Code, 31)));
        At := IAdd1 At >>;
    Return New
End;

% The bits that are set in a word of a cset, added in pairs, then in fours, then in bytes.
Inline Procedure BitCount Bits;
<<  Bits := IDifference(Bits, ILAnd(ILShift(Bits, -1), 16#55555555));
    Bits := IPlus2(ILAnd(Bits, 16#33333333), ILAnd(ILShift(Bits, -2), 16#33333333));
    Bits := ILAnd(IPlus2(Bits, ILShift(Bits, -4)), 16#0F0F0F0F);
    ILAnd(ILShift(ITimes2(Bits, 16#01010101), -24), 16#FF) >>;

Procedure CsetSize Cset;
Begin Scalar Count := 0, Word := Const CsetWords, Bits;
    Bounded While IGeq(Word := ISub1 Word, 0) Do
        If Not IZeroP(Bits := IRecordGet(Cset, Word)) Then Count := IPlus2(Count, BitCount Bits);
    Return Count
End;

Procedure CsetString Cset;
Begin Scalar Count := CsetSize Cset, Bytes := Make!-String(Count, 0), At := 0, Base := 0, Bits,
             Others;
    While ILessP(At, Count) Do
    <<  Bits := IRecordGet(Cset, ILShift(Base, -5));
        While Not IZeroP Bits Do
        <<  Others := ILAnd(Bits, ISub1 Bits);  % all but the lowest
            IGetS(Bytes, At) := IPlus2(Base, BitCount ISub1 ILXor(Bits, Others));
            At := IAdd1 At;
            Bits := Others >>;
        Base := IPlus2(Base, Const WordBits) >>;
    Return FromText Bytes
End;

DefConst(LeastPlainReal, 0.001,
         FullDigits, 1.0E9,     % the least number with RealDigits before its point
         RoundingDoubt, 0.001,  % far more than scaling can be wrong by, in the last digit
         PowersOfTen, List2Vector For N := 0 : Const SmallDigits Collect Float(10 ** N));

% The string of a real of moderate size, by integer arithmetic. It is NIL for any other, and for one
% so near half way between two strings that only exact digits can decide.
Procedure PlainRealString X;
Begin Scalar Magnitude := If X < 0.0 Then -X Else X, Places := 1, Scaled, Digits;
    If Magnitude < Const LeastPlainReal Or Magnitude >= Const FullDigits Then Return NIL;
    While Magnitude * IGetV(Const PowersOfTen, Places) < Const FullDigits Do Places := IAdd1 Places;
    Digits := Fix(Scaled := Magnitude * IGetV(Const PowersOfTen, Places) + 0.5);
    Scaled := Scaled - Float Digits;
    If Scaled < Const RoundingDoubt Or Scaled > 1.0 - Const RoundingDoubt Then Return NIL;
    While IGreaterP(Places, 1) And IZeroP IRemainder(Digits, 10) Do
        <<Digits := IQuotient(Digits, 10); Places := ISub1 Places>>;
    Return DecimalString(Digits, Places, X < 0.0)
End;

% The digits of a small natural number, with a point before the last Places of them.
Procedure DecimalString(Digits, Places, IsNegative);
Begin Scalar Room := Const SmallDigits, At := Room, Bytes := Make!-String(Room, Char !-), Tens;
    While IGreaterP(Digits, 0) Or IGeq(Places, 0) Do
    <<  If IZeroP Places Then IGetS(Bytes, At := ISub1 At) := Char !.;
        Tens := IQuotient(Digits, 10);
        IGetS(Bytes, At := ISub1 At) := IPlus2(Char 0, IDifference(Digits, ITimes2(Tens, 10)));
        Digits := Tens;
        Places := ISub1 Places >>;
    Return MakeStr(Bytes, If IsNegative Then At - 1 Else At, Room)
End;

% A real as C's %g writes it, with a point if it would otherwise look like an integer.
Procedure RealText X;
Begin Scalar Digits . Exponent := FloatDigits(X, Const RealDigits), Count := StringLength Digits,
             Parts;
    While Count > 1 And Digits[Count - 1] Eq Char 0 Do Decr Count;
    Parts := If Exponent < -4 Or Exponent >= Const RealDigits Then
                 List(SubSeq(Digits, 0, 1), If Count > 1 Then "." Else "", SubSeq(Digits, 1, Count),
                      If Exponent < 0 Then "e-" Else "e+", If Abs Exponent < 10 Then "0" Else "",
                      Abs Exponent)
             Else If Exponent < 0 Then
                 List("0.", Make!-String(-1 - Exponent, Char 0), SubSeq(Digits, 0, Count))
             Else List(SubSeq(Digits, 0, Exponent + 1), ".",
                       If Count > Exponent + 1 Then SubSeq(Digits, Exponent + 1, Count) Else "0");
    Return JoinedText(If X < 0 Then "-" . Parts Else Parts, "")
End;

Procedure SkipDigits(Bytes, At, Stop);
    <<While At < Stop And DigitP IGetS(Bytes, At) Do Incr At; At>>;

% The number that a range of Bytes spells, with perhaps a sign, and blanks around it.
Procedure ParseNumber(Bytes, Start, Stop);
Begin Scalar Sign, Number;
    While Start < Stop And BlankP IGetS(Bytes, Start) Do Incr Start;
    While Start < Stop And BlankP IGetS(Bytes, Stop - 1) Do Decr Stop;
    If Start = Stop Then Return NIL;
    Sign := IGetS(Bytes, Start);
    If Sign Eq Char !+ Or Sign Eq Char !- Then Incr Start;
    Number := ParseUnsigned(Bytes, Start, Stop);
    Return If Number And Sign Eq Char !- Then -Number Else Number
End;

Procedure ParseUnsigned(Bytes, Start, Stop);
Begin Scalar After := SkipDigits(Bytes, Start, Stop);
    If After = Stop Then Return ParseDigits(Bytes, Start, Stop, 10);
    If IGetS(Bytes, After) Eq Char !r Or IGetS(Bytes, After) Eq Char R Then
        Return ParseDigits(Bytes, After + 1, Stop, ParseDigits(Bytes, Start, After, 10));
    Return SkipFraction(Bytes, After, Stop) = Stop And String2Number SubSeq(Bytes, Start, Stop)
End;

% The end of the point, digits and exponent that may follow the whole part of a real.
Procedure SkipFraction(Bytes, At, Stop);
Begin
    If At < Stop And Bytes[At] Eq Char !. Then At := SkipDigits(Bytes, At + 1, Stop);
    If At = Stop Or Not(Bytes[At] Eq Char !e Or Bytes[At] Eq Char E) Then Return At;
    Incr At;
    If At < Stop And (Bytes[At] Eq Char !+ Or Bytes[At] Eq Char !-) Then Incr At;
    Return SkipDigits(Bytes, At, Stop)
End;

% A long run of digits is halved, which keeps the work far below quadratic.
Procedure ParseDigits(Bytes, Start, Stop, Radix);
Begin Scalar Value := 0, Middle := (Start + Stop) / 2, Low;
    If Start = Stop Or Not IntP Radix Or Radix < 2 Or Radix > Const LargestRadix Then Return NIL;
    If Stop - Start > Const SmallDigits Then
        Return (Value := ParseDigits(Bytes, Start, Middle, Radix))
               And (Low := ParseDigits(Bytes, Middle, Stop, Radix))
               And Value * Radix ** (Stop - Middle) + Low;
    While Start < Stop And (Low := DigitValue(IGetS(Bytes, Start), Radix)) Do
        <<Value := Value * Radix + Low; Incr Start>>;
    Return Start = Stop And Value
End;

End;

% Quick ways with ranges of strings, which the hosted languages share. They trust their arguments.

DefConst(SysMostPacked, 7,     % so many bytes make a small integer
         SysSmallDigits, 18,   % and so many digits always do
         SysByteBits, 8);

Flag('(SysCompareRanges SysLeadingBytes SysPlainInteger), 'Inline);

% A number whose sign says how two ranges are ordered. Each is given by its start and its length.
Procedure SysCompareRanges(A, StartA, CountA, B, StartB, CountB);
Begin Scalar Excess := IDifference(CountA, CountB),
             Count := If IMinusP Excess Then CountA Else CountB,
             Leading := If ILessP(Count, Const SysMostPacked) Then Count Else Const SysMostPacked,
             Order := IDifference(SysPackedBytes(A, StartA, Leading),
                                  SysPackedBytes(B, StartB, Leading));
    If Order Eq 0 And Leading Ne Count Then Order := StringCompare(A, StartA, B, StartB, Count);
    Return If Order Eq 0 Then Excess Else Order
End;

% The first bytes from Start to Stop, as an integer that is in order with those of other ranges.
Procedure SysLeadingBytes(Text, Start, Stop);
Begin Scalar Count := Min(Stop - Start, Const SysMostPacked);
    Return ILShift(SysPackedBytes(Text, Start, Count),
                   Const SysByteBits * (Const SysMostPacked - Count))
End;

% The commonest kind of number: a few digits and nothing else. NIL for any other range.
Procedure SysPlainInteger(Text, At, Stop);
Begin Scalar N := 0, Digit;
    If At Eq Stop Or IGreaterP(IDifference(Stop, At), Const SysSmallDigits) Then Return NIL;
    While ILessP(At, Stop) And IGeq(Digit := IDifference(IGetS(Text, At), Char 0), 0)
          And ILessP(Digit, 10) Do
        <<N := IPlus2(ITimes2(N, 10), Digit); At := IAdd1 At>>;
    Return At Eq Stop And N
End;

End;

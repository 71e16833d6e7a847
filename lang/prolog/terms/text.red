% Text: UTF-8 strings as lists of code points, and the names of numbers.

DefConst(PlLargestCode, 16#10FFFF, PlFirstWideCode, 16#80);

Procedure PlCodeP X;
    IntP X And X >= 0 And X <= Const PlLargestCode;

% The number of bytes in the character that starts with Byte.
Procedure PlSequenceLength Byte;
    If Byte < 16#C2 Or Byte > 16#F4 Then 1
    Else If Byte < 16#E0 Then 2
    Else If Byte < 16#F0 Then 3
    Else 4;

% (code . width) for the character at Index. A byte that is not UTF-8 is taken as Latin-1.
Procedure PlDecode(Text, Index, Limit);
Begin Scalar Byte := Text[Index], Width := PlSequenceLength Byte,
             Code := LAnd(Byte, LShift(16#7F, -Width));
    If Width = 1 Or Index + Width > Limit Then Return Byte . 1;
    Return (For N := Index + 1 : Index + Width - 1 Do
                If LAnd(Text[N], 16#C0) = 16#80 Then Code := Code * 64 + LAnd(Text[N], 16#3F)
                Else Exit(Byte . 1))
           Or Code . Width
End;

Procedure PlTextCodes Text;
Begin Scalar Index := StringLength Text, Codes;
    While IGeq(Index := ISub1 Index, 0) And ILessP(IGetS(Text, Index), Const PlFirstWideCode) Do
        Codes := IGetS(Text, Index) . Codes;
    Return If IMinusP Index Then Codes Else PlDecodedCodes Text
End;

Procedure PlDecodedCodes Text;
Begin Scalar Index := 0, Limit := StringLength Text, Codes, Decoded;
    While Index < Limit Do
    <<  Decoded := PlDecode(Text, Index, Limit);
        Codes := Car Decoded . Codes;
        Index := Index + Cdr Decoded >>;
    Return ReversIP Codes
End;

% The index of the first byte in a range that is not ASCII, or else Stop.
Procedure PlSkipAscii(Text, At, Stop);
<<  While ILessP(At, Stop) And ILessP(IGetS(Text, At), Const PlFirstWideCode) Do At := IAdd1 At;
    At >>;

Procedure PlAsciiP Text;
    PlSkipAscii(Text, 0, StringLength Text) Eq StringLength Text;

Procedure PlCharacterCount(Text, At, Stop);
Begin Scalar Count := Stop - At, Width;
    While (At := PlSkipAscii(Text, At, Stop)) < Stop Do
        <<Width := Cdr PlDecode(Text, At, Stop); At := At + Width; Count := Count - Width + 1>>;
    Return Count
End;

Procedure PlEncode Code;
Begin Scalar Bytes, Room := 16#3F;
    If Code < Const PlFirstWideCode Then Return List Code;
    Repeat
    <<  Bytes := LOr(16#80, LAnd(Code, 16#3F)) . Bytes;
        Code := Code / 64;
        Room := Room / 2 >>
    Until Code <= Room;
    Return LOr(16#FE - 2 * Room, Code) . Bytes
End;

Procedure PlCodesText Codes;
    List2String(If (For Each Code In Codes Do If Code >= Const PlFirstWideCode Then Exit T)
                Then For Each Code In Codes Join PlEncode Code
                Else Codes);

Procedure PlCodesAtom Codes;
    PlIntern PlCodesText Codes;

Procedure PlCodeChar Code;
    If Code < Const PlFirstWideCode Then Int2Id Code Else PlCodesAtom List Code;

% The code of a one-character atom, or NIL for any other term.
Procedure PlCharCode Term;
Begin Scalar Codes;
    If Not IdP Term Then Return NIL;
    If Id2Int Term < Const PlFirstWideCode Then Return Id2Int Term;
    Codes := PlTextCodes PlAtomText Term;
    Return Codes And Null Cdr Codes And Car Codes
End;

% (first last distance) for the capitals of ASCII, Latin-1, Greek and Cyrillic, in order.
Smacro Procedure PlCapitals();
    '((16#41 16#5A 32) (16#C0 16#D6 32) (16#D8 16#DE 32) (16#391 16#3A9 32) (16#400 16#40F 80)
      (16#410 16#42F 32));

Procedure PlLowerCase Code;
    (For Each Range In PlCapitals() Do
         If Code < First Range Then Exit Code
         Else If Code <= Second Range Then Exit(Code + Third Range))
    Or Code;

Procedure PlUpperCase Code;
    (For Each Range In PlCapitals() Do
         If Code - Third Range >= First Range And Code - Third Range <= Second Range
             Then Exit(Code - Third Range))
    Or Code;

Procedure PlConcat Texts;
Begin Scalar Whole := MkString((For Each Text In Texts Sum StringLength Text) - 1, 0), Filled := 0;
    For Each Text In Texts Do
    <<  CopyRange(Whole, Filled, Text, 0, StringLength Text);
        Filled := Filled + StringLength Text >>;
    Return Whole
End;

% An exponent as C writes it: with a sign and at least two digits.
Procedure PlExponentText Exponent;
    PlConcat List(If Exponent < 0 Then "e-" Else "e+", If Abs Exponent < 10 Then "0" Else "",
                  SysDecimal Abs Exponent);

Procedure PlFloatText X;
Begin Scalar Text := SysPrintToString(X, NIL), Stop := StringLength Text,
             Letter := StringSearch("E", Text, 0, Stop);
    If Null Letter Then Return Text;
    Return Concat(SubSeq(Text, 0, Letter),
                  PlExponentText String2Number SubSeq(Text, Letter + 1, Stop))
End;

Procedure PlAtomicText Term;
    If IdP Term Then PlAtomText Term
    Else If FixP Term Then SysDecimal Term
    Else If FloatP Term Then PlFloatText Term
    Else If VectorP Term Then BldMsg("<ref>(%d)", PlReferenceNumber Term)
    Else SysPrintToString(Term, NIL);

End;

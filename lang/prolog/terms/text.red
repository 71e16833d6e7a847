% Text: UTF-8 strings as lists of code points, and the names of numbers.

DefConst(LargestCode, 16#10FFFF, FirstWideCode, 16#80);

Procedure CharacterCodeP X;
    IntP X And X >= 0 And X <= Const LargestCode;

% The number of bytes in the character that starts with Byte.
Procedure SequenceLength Byte;
    If Byte < 16#C2 Or Byte > 16#F4 Then 1
    Else If Byte < 16#E0 Then 2
    Else If Byte < 16#F0 Then 3
    Else 4;

% (code . width) for the character at Index. A byte that is not UTF-8 is taken as Latin-1.
Procedure Decode(Text, Index, Limit);
Begin Scalar Byte := Text[Index], Width := SequenceLength Byte,
             Code := LAnd(Byte, LShift(16#7F, -Width));
    If Width = 1 Or Index + Width > Limit Then Return Byte . 1;
    Return (For N := Index + 1 : Index + Width - 1 Do
                If LAnd(Text[N], 16#C0) = 16#80 Then Code := Code * 64 + LAnd(Text[N], 16#3F)
                Else Exit(Byte . 1))
           Or Code . Width
End;

Procedure TextCodes Text;
Begin Scalar Index := StringLength Text, Codes;
    While IGeq(Index := ISub1 Index, 0) And ILessP(IGetS(Text, Index), Const FirstWideCode) Do
        Codes := IGetS(Text, Index) . Codes;
    Return If IMinusP Index Then Codes Else DecodedCodes Text
End;

Procedure DecodedCodes Text;
Begin Scalar Index := 0, Limit := StringLength Text, Codes, Decoded;
    While Index < Limit Do
    <<  Decoded := Decode(Text, Index, Limit);
        Codes := Car Decoded . Codes;
        Index := Index + Cdr Decoded >>;
    Return ReversIP Codes
End;

% The index of the first byte in a range that is not ASCII, or else Stop.
Procedure SkipAscii(Text, At, Stop);
<<  While ILessP(At, Stop) And ILessP(IGetS(Text, At), Const FirstWideCode) Do At := IAdd1 At;
    At >>;

Procedure AsciiP Text;
    SkipAscii(Text, 0, StringLength Text) Eq StringLength Text;

Procedure CharacterCount(Text, At, Stop);
Begin Scalar Count := Stop - At, Width;
    While (At := SkipAscii(Text, At, Stop)) < Stop Do
        <<Width := Cdr Decode(Text, At, Stop); At := At + Width; Count := Count - Width + 1>>;
    Return Count
End;

Procedure Encode Code;
Begin Scalar Bytes, Room := 16#3F;
    If Code < Const FirstWideCode Then Return List Code;
    Repeat
    <<  Bytes := LOr(16#80, LAnd(Code, 16#3F)) . Bytes;
        Code := Code / 64;
        Room := Room / 2 >>
    Until Code <= Room;
    Return LOr(16#FE - 2 * Room, Code) . Bytes
End;

Procedure CodesText Codes;
    List2String(If (For Each Code In Codes Do If Code >= Const FirstWideCode Then Exit T)
                Then For Each Code In Codes Join Encode Code
                Else Codes);

Procedure CodesAtom Codes;
    AtomNamed CodesText Codes;

Procedure CodeChar Code;
    If Code < Const FirstWideCode Then Int2Id Code Else CodesAtom List Code;

% The code of a one-character atom, or NIL for any other term.
Procedure CharCode Term;
Begin Scalar Codes;
    If Not IdP Term Then Return NIL;
    If Id2Int Term < Const FirstWideCode Then Return Id2Int Term;
    Codes := TextCodes AtomText Term;
    Return Codes And Null Cdr Codes And Car Codes
End;

% (first last distance) for the capitals of ASCII, Latin-1, Greek and Cyrillic, in order.
Smacro Procedure Capitals();
    '((16#41 16#5A 32) (16#C0 16#D6 32) (16#D8 16#DE 32) (16#391 16#3A9 32) (16#400 16#40F 80)
      (16#410 16#42F 32));

Procedure ToLower Code;
    (For Each Range In Capitals() Do
         If Code < First Range Then Exit Code
         Else If Code <= Second Range Then Exit(Code + Third Range))
    Or Code;

Procedure ToUpper Code;
    (For Each Range In Capitals() Do
         If Code - Third Range >= First Range And Code - Third Range <= Second Range
             Then Exit(Code - Third Range))
    Or Code;

Procedure Joined Texts;
Begin Scalar Whole := MkString((For Each Text In Texts Sum StringLength Text) - 1, 0), Filled := 0;
    For Each Text In Texts Do
    <<  CopyRange(Whole, Filled, Text, 0, StringLength Text);
        Filled := Filled + StringLength Text >>;
    Return Whole
End;

% An exponent as C writes it: with a sign and at least two digits.
Procedure ExponentText Exponent;
    Joined List(If Exponent < 0 Then "e-" Else "e+", If Abs Exponent < 10 Then "0" Else "",
                  Decimal Abs Exponent);

Procedure FloatText X;
Begin Scalar Text := PrintToString(X, NIL), Stop := StringLength Text,
             Letter := StringSearch("E", Text, 0, Stop);
    If Null Letter Then Return Text;
    Return Concat(SubSeq(Text, 0, Letter),
                  ExponentText String2Number SubSeq(Text, Letter + 1, Stop))
End;

Procedure AtomicText Term;
    If IdP Term Then AtomText Term
    Else If FixP Term Then Decimal Term
    Else If FloatP Term Then FloatText Term
    Else If VectorP Term Then BldMsg("<ref>(%d)", ReferenceNumber Term)
    Else PrintToString(Term, NIL);

End;

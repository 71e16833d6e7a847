% Text: UTF-8 strings as lists of code points, and the names of numbers.

DefConst(LargestCode, 16#10FFFF, FirstWideCode, 16#80);

Procedure CharacterCodeP X;
    IntP X And X >= 0 And X <= Const LargestCode;

% The number of bytes in the character that starts with Byte.
Procedure SequenceLength Byte;
    Match Byte Of 16#C2 To 16#DF: 2; 16#E0 To 16#EF: 3; 16#F0 To 16#F4: 4; _: 1 End;

Inline Procedure ContinuationByteP Byte;
    LAnd(Byte, 16#C0) = 16#80;

% (code . width) for the character at the index At. A byte that is not UTF-8 is taken as Latin-1.
Procedure Decode(Text, At, Limit);
Begin Scalar Byte := Text[At], Width := SequenceLength Byte, Code;
    If Width = 1 Or At + Width > Limit
       Or Not(For N := At + 1 : At + Width - 1 Every ContinuationByteP Text[N])
    Then Return Byte . 1;
    Code := LAnd(Byte, LShift(16#7F, -Width));
    For N := At + 1 : At + Width - 1 Do Code := Code * 64 + LAnd(Text[N], 16#3F);
    Return Code . Width
End;

Procedure TextCodes Text;
Begin Scalar At := StringLength Text, Codes;
    While IGeq(At := ISub1 At, 0) And ILessP(IGetS(Text, At), Const FirstWideCode) Do
        Push(IGetS(Text, At), Codes);
    Return If IMinusP At Then Codes Else DecodedCodes(Text, 0, NIL)
End;

Procedure DecodedCodes(Text, At, Earlier);
    If At = StringLength Text Then ReversIP Earlier
    Else Match Decode(Text, At, StringLength Text) Of
        Code . Width: DecodedCodes(Text, At + Width, Code . Earlier)
    End;

% The index of the first byte in a range that is not ASCII, or else Stop.
Procedure SkipAscii(Text, At, Stop);
<<  While ILessP(At, Stop) And ILessP(IGetS(Text, At), Const FirstWideCode) Do At := IAdd1 At;
    At >>;

Procedure AsciiP Text;
    SkipAscii(Text, 0, StringLength Text) Eq StringLength Text;

Procedure CharacterCount(Text, At, Stop);
Begin Scalar Total := Stop - At, Width;
    While (At := SkipAscii(Text, At, Stop)) < Stop Do
        <<Incr(At, Width := Cdr Decode(Text, At, Stop)); Decr(Total, Width - 1)>>;
    Return Total
End;

Procedure Encode Code;
Begin Scalar Bytes, Room := 16#3F;
    If Code < Const FirstWideCode Then Return List Code;
    Repeat <<Push(LOr(16#80, LAnd(Code, 16#3F)), Bytes); Code := Code / 64; Room := Room / 2>>
    Until Code <= Room;
    Return LOr(16#FE - 2 * Room, Code) . Bytes
End;

Procedure CodesText Codes;
    List2String(If For Each Code In Codes Every Code < Const FirstWideCode Then Codes
                Else MapCan(Codes, `Encode));

Procedure CodesAtom Codes;
    AtomNamed CodesText Codes;

Procedure CodeChar Code;
    If Code < Const FirstWideCode Then Int2Id Code Else CodesAtom List Code;

% The code of a one-character atom, or NIL for any other term.
Procedure CharCode Term;
    If Not IdP Term Then NIL
    Else If Id2Int Term < Const FirstWideCode Then Id2Int Term
    Else Match TextCodes AtomText Term Of List Code: Code; _: NIL End;

% (first last distance) for the capitals of ASCII, Latin-1, Greek and Cyrillic.
Smacro Procedure Capitals();
    '((16#41 16#5A 32) (16#C0 16#D6 32) (16#D8 16#DE 32) (16#391 16#3A9 32) (16#400 16#40F 80)
      (16#410 16#42F 32));

Procedure ToLower Code;
    If Code < Const FirstWideCode Then LowerCase Code
    Else (For Each List(Low, High, Distance) In Capitals() When Low <= Code And Code <= High
              Some Code + Distance)
         Or Code;

Procedure ToUpper Code;
    (For Each List(Low, High, Distance) In Capitals()
         When Low + Distance <= Code And Code <= High + Distance Some Code - Distance)
    Or Code;

% A list of strings as one.
Procedure Joined Texts;
Begin Scalar Whole := Make!-String(For Each Text In Texts Sum StringLength Text, 0), At := 0;
    For Each Text In Texts Do
        <<CopyRange(Whole, At, Text, 0, StringLength Text); Incr(At, StringLength Text)>>;
    Return Whole
End;

Procedure TextAfter(Text, Start);
    CopyOfRange(Text, Start, StringLength Text);

% The index at which Words first occur in Text, or NIL.
Procedure Mentions(Text, Words);
    StringSearch(Words, Text, 0, StringLength Text);

% An exponent as C writes it: with a sign and at least two digits.
Procedure ExponentText Exponent;
    Joined List(If Exponent < 0 Then "e-" Else "e+", If Abs Exponent < 10 Then "0" Else "",
                Decimal Abs Exponent);

Procedure FloatText X;
Begin Scalar Text := PrintToString(X, NIL), Letter := Mentions(Text, "E");
    If Null Letter Then Return Text;
    Return Concat(SubSeq(Text, 0, Letter), ExponentText String2Number TextAfter(Text, Letter + 1))
End;

Procedure AtomicText Term;
    If IdP Term Then AtomText Term
    Else If FixP Term Then Decimal Term
    Else If FloatP Term Then FloatText Term
    Else If VectorP Term Then BldMsg("<ref>(%d)", ReferenceNumber Term)
    Else PrintToString(Term, NIL);

End;

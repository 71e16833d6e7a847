% The scanner, which reads the tokens of one term up to its full stop.

Fluid '(PlSource!*  % the stream being scanned
        PlAt!*      % the index of the next byte in its buffer
        PlDry!*     % whether its input has ended
        PlClasses!*);

% Kind is NAME, QUOTED (an atom too), VARIABLE, CONSTANT, PUNCTUATION, FULLSTOP, EOF or BAD.
DefRecord(PlToken, Kind, Value, Start, Stop);

PlClasses!* := MkVect 255;

For Byte := 0 : 255 Do
    PlClasses!*[Byte] :=
        If Byte <= Char Blank Or Byte = 127 Then 'Layout
        Else If Byte >= Char 0 And Byte <= Char 9 Then 'Digit
        Else If Byte >= Char A And Byte <= Char Z Or Byte = Char !_ Then 'Capital
        Else If Byte >= Char !a And Byte <= Char !z Or Byte = Char !$ Or Byte > 127 Then 'Small
        Else If Byte Memq String2List "+-*/\^<>=~:.?@#&`" Then 'Symbol
        Else If Byte Memq String2List "()[]{},|" Then 'Punctuation
        Else If Byte Memq String2List "!;" Then 'Solo
        Else 'Other;

Flag('(PlClass PlAlphanumericP PlLook), 'Inline);

Procedure PlClass Byte;
    If IMinusP Byte Then 'EOF Else IGetV(PlClasses!*, Byte);

Procedure PlAlphanumericP Class;
    Class Eq 'Small Or Class Eq 'Capital Or Class Eq 'Digit;

Procedure PlLookFurther Index;
    If Index < PlStreamLimit PlSource!* Then IGetS(PlStreamText PlSource!*, Index)
    Else If PlDry!* Or (PlDry!* := Not PlRefill PlSource!*) Then Const PlEndOfFile
    Else PlLookFurther Index;

% The byte that is Ahead of the next.
Procedure PlLook Ahead;
    If ILessP(IPlus2(PlAt!*, Ahead), PlStreamLimit PlSource!*)
    Then IGetS(PlStreamText PlSource!*, IPlus2(PlAt!*, Ahead))
    Else PlLookFurther IPlus2(PlAt!*, Ahead);

Smacro Procedure PlSkip Count;
    PlAt!* := IPlus2(PlAt!*, Count);

Procedure PlTakeCode();
Begin Scalar Decoded;
    PlLook(PlSequenceLength PlLook 0 - 1);
    Decoded := PlDecode(PlStreamText PlSource!*, PlAt!*, PlStreamLimit PlSource!*);
    PlSkip Cdr Decoded;
    Return Car Decoded
End;

Procedure PlScanned Start;
    SubSeq(PlStreamText PlSource!*, Start, PlAt!*);

Procedure PlFinishToken(Kind, Value, Start);
    MakePlToken(Kind, Value, Start, PlAt!*);

% The tokens up to a full stop or the end of input, which is the last of them.
Procedure PlScanTerm PlSource!*;
Begin Scalar PlAt!* := PlStreamPosition PlSource!*, PlDry!*, Tokens, Kind;
    Repeat Kind := PlTokenKind Car(Tokens := PlScanToken() . Tokens)
    Until Kind Eq 'FullStop Or Kind Eq 'EOF;
    If Kind Eq 'FullStop And PlClass PlLook 0 Eq 'Layout Then PlSkip 1;
    PlStreamPosition PlSource!* := PlAt!*;
    Return ReversIP Tokens
End;

Procedure PlScanToken();
Begin Scalar Start := PlAt!*, Byte := PlLook 0;
    Return Case PlClass Byte Of
        'Layout: <<PlSkip 1; PlScanToken()>>;
        'Punctuation: <<PlSkip 1; PlFinishToken('Punctuation, Byte, Start)>>;
        'Small, 'Capital: PlScanWord Start;
        'Digit: PlScanNumber Start;
        'Symbol: If Byte Eq Char !/ And PlLook 1 Eq Char !* Then PlScanComment Start
                 Else PlScanSymbols Start;
        'Solo: <<PlSkip 1; PlFinishToken('Name, Int2Id Byte, Start)>>;
        'EOF: PlFinishToken('EOF, NIL, Start);
        Default: If Byte Ne Char !% Then PlScanQuoted(Byte, Start)
                 Else <<While PlLook 0 Ne Char EOL And PlLook 0 >= 0 Do PlSkip 1; PlScanToken()>>
    End
End;

Procedure PlScanComment Start;
<<  PlSkip 2;
    While PlLook 0 >= 0 And Not(PlLook 0 Eq Char !* And PlLook 1 Eq Char !/) Do PlSkip 1;
    If PlLook 0 < 0 Then MakePlToken('Bad, "the comment has no end", Start, Start + 2)
    Else <<PlSkip 2; PlScanToken()>> >>;

Procedure PlScanSymbols Start;
<<  While PlClass PlLook 0 Eq 'Symbol Do PlSkip 1;
    If PlAt!* = Start + 1 And PlLook(-1) Eq Char !.
       And (PlClass PlLook 0 Memq '(Layout EOF) Or PlLook 0 Eq Char !%)
    Then PlFinishToken('FullStop, NIL, Start)
    Else PlFinishToken('Name, PlIntern PlScanned Start, Start) >>;

Procedure PlScanWord Start;
Begin Scalar Text, Codes, Stray;
    While PlAlphanumericP PlClass PlLook 0 Do PlSkip 1;
    Text := PlScanned Start;
    If PlLowerCase!* And PlAsciiP Text Then
        Return If PlClass Text[0] Eq 'Capital Then PlFinishToken('Variable, Text, Start)
               Else PlFinishToken('Name, PlIntern Text, Start);
    Codes := PlTextCodes Text;
    If Stray := (For Each Code In Codes Do If PlWideSignP Code Then Exit Code) Then
        Return PlFinishToken('Bad, BldMsg("the character U+%x cannot stand outside quotes", Stray),
                             Start);
    If Car Codes Eq Char !_ Or PlLowerCase!* And PlLowerCase Car Codes Ne Car Codes Then
        Return PlFinishToken('Variable, PlCodesText Codes, Start);
    If Not PlLowerCase!* Then Codes := For Each Code In Codes Collect PlLowerCase Code;
    Return PlFinishToken('Name, PlCodesAtom Codes, Start)
End;

% The spaces and punctuation of Latin-1 and of typesetting. Any other wide character is a letter.
Procedure PlWideSignP Code;
    Code >= 16#80 And Code <= 16#BF Or Code >= 16#2000 And Code <= 16#206F;

% The value of a digit, or NIL if it is none in this base.
Procedure PlDigitValue(Byte, Base);
Begin Scalar Value := If PlClass Byte Eq 'Digit Then Byte - Char 0
                      Else If Byte >= Char !a And Byte <= Char !z Then Byte - Char !a + 10
                      Else If Byte >= Char A And Byte <= Char Z Then Byte - Char A + 10;
    Return Value And Value < Base And Value
End;

Procedure PlScanDigits Base;
Begin Scalar Start := PlAt!*;
    While PlDigitValue(PlLook 0, Base) Do PlSkip 1;
    If Base Ne 10 Then Return String2Number PlConcat List(SysDecimal Base, "#", PlScanned Start);
    Return SysPlainInteger(PlStreamText PlSource!*, Start, PlAt!*) Or String2Number PlScanned Start
End;

Procedure PlScanNumber Start;
Begin Scalar Whole := PlScanDigits 10, Byte := PlLook 0,
             Base := If Byte Eq Char !' Then Whole >= 2 And Whole <= 36 And Whole
                     Else Whole Eq 0 And (Case Byte Of Char !x: 16; Char !o: 8; Char !b: 2 End);
    If Whole Eq 0 And Byte Eq Char !' Then Return PlScanCharacter Start;
    If Base And PlDigitValue(PlLook 1, Base) Then
        <<PlSkip 1; Return PlFinishToken('Constant, PlScanDigits Base, Start)>>;
    If Not(PlSkipFraction() Or PlSkipExponent()) Then Return PlFinishToken('Constant, Whole, Start);
    Whole := String2Number PlScanned Start;
    Return If Whole Then PlFinishToken('Constant, PlNormal Whole, Start)
           Else PlFinishToken('Bad, "the number is too large", Start)
End;

Procedure PlSkipFraction();
    PlLook 0 Eq Char !. And PlClass PlLook 1 Eq 'Digit
    And <<PlSkip 1; PlScanDigits 10; PlSkipExponent(); T>>;

Procedure PlSkipExponent();
Begin Scalar Width;
    If PlLook 0 Ne Char !e And PlLook 0 Ne Char E Then Return NIL;
    Width := If PlLook 1 Eq Char !+ Or PlLook 1 Eq Char !- Then 2 Else 1;
    Return PlClass PlLook Width Eq 'Digit And <<PlSkip Width; PlScanDigits 10>>
End;

% 0'c
Procedure PlScanCharacter Start;
Begin Scalar Code;
    PlSkip 1;
    If PlLook 0 Eq Char !' And PlLook 1 Eq Char !' Then PlSkip 1;
    Code := If PlLook 0 < 0 Then NIL Else PlScanTextCharacter();
    Return If IntP Code Then PlFinishToken('Constant, Code, Start)
           Else PlFinishToken('Bad, "a character is missing", Start)
End;

% (letter . code) for the escapes of one letter.
Smacro Procedure PlEscapeLetters();
    '((!a . 7) (!b . 8) (!t . 9) (!n . 10) (!v . 11) (!f . 12) (!r . 13) (!e . 27) (!" . 34)
      (!' . 39) (!\ . 92) (!` . 96));

% A code; NIL for a backslash and newline; BAD for a code that is out of range.
Procedure PlScanTextCharacter();
Begin Scalar Code := PlTakeCode(), Byte, Escape, Base;
    If Code Ne Char !\ Or Not PlEscapes!* Or (Byte := PlLook 0) < 0 Then Return Code;
    If Byte Eq Char EOL Then <<PlSkip 1; Return NIL>>;
    If Escape := Atsoc(Int2Id Byte, PlEscapeLetters()) Then <<PlSkip 1; Return Cdr Escape>>;
    If Byte Eq Char !x And PlDigitValue(PlLook 1, 16) Then <<PlSkip 1; Base := 16>>
    Else If PlDigitValue(Byte, 8) Then Base := 8
    Else Return Code;
    Code := PlScanDigits Base;
    If PlLook 0 Eq Char !\ Then PlSkip 1;
    Return If PlCodeP Code Then Code Else 'Bad
End;

Procedure PlScanQuoted(Mark, Start);
Begin Scalar Codes, Code;
    PlSkip 1;
    While PlLook 0 >= 0 And (PlLook 0 Ne Mark Or PlLook 1 Eq Mark And PlSkip 1) Do
        If Code := PlScanTextCharacter() Then Codes := Code . Codes;
    % Going on from just after the quote loses one clause, and not the rest of the file.
    If PlLook 0 < 0 Then
        <<PlAt!* := Start + 1; Return PlFinishToken('Bad, "the quote is never closed", Start)>>;
    PlSkip 1;
    Codes := ReversIP Codes;
    Return If 'Bad Memq Codes Then PlFinishToken('Bad, "there is no such character", Start)
           Else If Mark Eq Char !' Then PlFinishToken('Quoted, PlCodesAtom Codes, Start)
           Else PlFinishToken('Constant, PlStringTerm Codes, Start)
End;

Procedure PlStringTerm Codes;
    If PlDoubleQuotes!* Eq Pl "codes" Then Codes
    Else If PlDoubleQuotes!* Eq Pl "atom" Then PlCodesAtom Codes
    Else For Each Code In Codes Collect PlCodeChar Code;

% The number that Text spells, with any sign, or NIL.
Procedure PlTextNumber Text;
    SysPlainInteger(Text, 0, StringLength Text) Or PlScannedNumber Text;

Procedure PlScannedNumber Text;
Begin Scalar PlSource!* := PlTextStream(Text, NIL), PlAt!* := 0, PlDry!*, Sign := PlLook 0, Token;
    If Sign Eq Char !- Or Sign Eq Char !+ Then PlSkip 1;
    If PlClass PlLook 0 Ne 'Digit Then Return NIL;
    Token := PlScanNumber PlAt!*;
    If PlTokenKind Token Ne 'Constant Or PlLook 0 >= 0 Then Return NIL;
    Return If Sign Eq Char !- Then -PlTokenValue Token Else PlTokenValue Token
End;

End;

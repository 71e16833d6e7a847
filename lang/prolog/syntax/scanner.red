% The scanner, which reads the tokens of one term up to its full stop.

Fluid '(Source!*  % the stream being scanned
        At!*      % the index of the next byte in its buffer
        Dry!*     % whether its input has ended
        Classes!*);

% Kind is NAME, QUOTED (an atom too), VARIABLE, CONSTANT, PUNCTUATION, FULLSTOP, EOF or BAD.
Record Token(Kind, Value, Start, Stop);

Classes!* := MkVect 255;

For Byte := 0 : 255 Do
    Classes!*[Byte] :=
        If Byte <= Char Blank Or Byte = 127 Then 'Layout
        Else If Byte >= Char 0 And Byte <= Char 9 Then 'Digit
        Else If Byte >= Char A And Byte <= Char Z Or Byte = Char !_ Then 'Capital
        Else If Byte >= Char !a And Byte <= Char !z Or Byte = Char !$ Or Byte > 127 Then 'Small
        Else If Byte Memq String2List "+-*/\^<>=~:.?@#&`" Then 'Symbol
        Else If Byte Memq String2List "()[]{},|" Then 'Punctuation
        Else If Byte Memq String2List "!;" Then 'Solo
        Else 'Other;

Inline Procedure ClassOf Byte;
    If IMinusP Byte Then 'EOF Else IGetV(Classes!*, Byte);

Inline Procedure AlphanumericP Class;
    Class Eq 'Small Or Class Eq 'Capital Or Class Eq 'Digit;

Procedure LookFurther Index;
    If Index < StreamLimit Source!* Then IGetS(StreamText Source!*, Index)
    Else If Dry!* Or (Dry!* := Not Refill Source!*) Then Const EndOfFile
    Else LookFurther Index;

% The byte that is Ahead of the next.
Inline Procedure Look Ahead;
    If ILessP(IPlus2(At!*, Ahead), StreamLimit Source!*)
    Then IGetS(StreamText Source!*, IPlus2(At!*, Ahead))
    Else LookFurther IPlus2(At!*, Ahead);

Smacro Procedure Skip Count;
    At!* := IPlus2(At!*, Count);

Procedure TakeCode();
Begin Scalar Decoded;
    Look(SequenceLength Look 0 - 1);
    Decoded := Decode(StreamText Source!*, At!*, StreamLimit Source!*);
    Skip Cdr Decoded;
    Return Car Decoded
End;

Procedure Scanned Start;
    SubSeq(StreamText Source!*, Start, At!*);

Procedure FinishToken(Kind, Value, Start);
    Token(Kind, Value, Start, At!*);

% The tokens up to a full stop or the end of input, which is the last of them.
Procedure ScanTerm Source!*;
Begin Scalar At!* := StreamPosition Source!*, Dry!*, Tokens, Kind;
    Repeat Kind := TokenKind Car(Tokens := ScanToken() . Tokens)
    Until Kind Eq 'FullStop Or Kind Eq 'EOF;
    If Kind Eq 'FullStop And ClassOf Look 0 Eq 'Layout Then Skip 1;
    StreamPosition Source!* := At!*;
    Return ReversIP Tokens
End;

Procedure ScanToken();
Begin Scalar Start := At!*, Byte := Look 0;
    Return Case ClassOf Byte Of
        'Layout: <<Skip 1; ScanToken()>>;
        'Punctuation: <<Skip 1; FinishToken('Punctuation, Byte, Start)>>;
        'Small, 'Capital: ScanWord Start;
        'Digit: ScanNumber Start;
        'Symbol: If Byte Eq Char !/ And Look 1 Eq Char !* Then ScanComment Start
                 Else ScanSymbols Start;
        'Solo: <<Skip 1; FinishToken('Name, Int2Id Byte, Start)>>;
        'EOF: FinishToken('EOF, NIL, Start);
        Default: If Byte Ne Char !% Then ScanQuoted(Byte, Start)
                 Else <<While Look 0 Ne Char EOL And Look 0 >= 0 Do Skip 1; ScanToken()>>
    End
End;

Procedure ScanComment Start;
<<  Skip 2;
    While Look 0 >= 0 And Not(Look 0 Eq Char !* And Look 1 Eq Char !/) Do Skip 1;
    If Look 0 < 0 Then Token('Bad, "the comment has no end", Start, Start + 2)
    Else <<Skip 2; ScanToken()>> >>;

Procedure ScanSymbols Start;
<<  While ClassOf Look 0 Eq 'Symbol Do Skip 1;
    If At!* = Start + 1 And Look(-1) Eq Char !.
       And (ClassOf Look 0 Memq '(Layout EOF) Or Look 0 Eq Char !%)
    Then FinishToken('FullStop, NIL, Start)
    Else FinishToken('Name, AtomNamed Scanned Start, Start) >>;

Procedure ScanWord Start;
Begin Scalar Text, Codes, Stray;
    While AlphanumericP ClassOf Look 0 Do Skip 1;
    Text := Scanned Start;
    If LowerCase!* And AsciiP Text Then
        Return If ClassOf Text[0] Eq 'Capital Then FinishToken('Variable, Text, Start)
               Else FinishToken('Name, AtomNamed Text, Start);
    Codes := TextCodes Text;
    If Stray := (For Each Code In Codes Do If WideSignP Code Then Exit Code) Then
        Return FinishToken('Bad, BldMsg("the character U+%x cannot stand outside quotes", Stray),
                             Start);
    If Car Codes Eq Char !_ Or LowerCase!* And ToLower Car Codes Ne Car Codes Then
        Return FinishToken('Variable, CodesText Codes, Start);
    If Not LowerCase!* Then Codes := For Each Code In Codes Collect ToLower Code;
    Return FinishToken('Name, CodesAtom Codes, Start)
End;

% The spaces and punctuation of Latin-1 and of typesetting. Any other wide character is a letter.
Procedure WideSignP Code;
    Code >= 16#80 And Code <= 16#BF Or Code >= 16#2000 And Code <= 16#206F;

% The value of a digit, or NIL if it is none in this base.
Procedure DigitValue(Byte, Base);
Begin Scalar Value := If ClassOf Byte Eq 'Digit Then Byte - Char 0
                      Else If Byte >= Char !a And Byte <= Char !z Then Byte - Char !a + 10
                      Else If Byte >= Char A And Byte <= Char Z Then Byte - Char A + 10;
    Return Value And Value < Base And Value
End;

Procedure ScanDigits Base;
Begin Scalar Start := At!*;
    While DigitValue(Look 0, Base) Do Skip 1;
    If Base Ne 10 Then Return String2Number Joined List(Decimal Base, "#", Scanned Start);
    Return PlainInteger(StreamText Source!*, Start, At!*) Or String2Number Scanned Start
End;

Procedure ScanNumber Start;
Begin Scalar Whole := ScanDigits 10, Byte := Look 0,
             Base := If Byte Eq Char !' Then Whole >= 2 And Whole <= 36 And Whole
                     Else Whole Eq 0 And (Case Byte Of Char !x: 16; Char !o: 8; Char !b: 2 End);
    If Whole Eq 0 And Byte Eq Char !' Then Return ScanCharacter Start;
    If Base And DigitValue(Look 1, Base) Then
        <<Skip 1; Return FinishToken('Constant, ScanDigits Base, Start)>>;
    If Not(SkipFraction() Or SkipExponent()) Then Return FinishToken('Constant, Whole, Start);
    Whole := String2Number Scanned Start;
    Return If Whole Then FinishToken('Constant, Normal Whole, Start)
           Else FinishToken('Bad, "the number is too large", Start)
End;

Procedure SkipFraction();
    Look 0 Eq Char !. And ClassOf Look 1 Eq 'Digit
    And <<Skip 1; ScanDigits 10; SkipExponent(); T>>;

Procedure SkipExponent();
Begin Scalar Width;
    If Look 0 Ne Char !e And Look 0 Ne Char E Then Return NIL;
    Width := If Look 1 Eq Char !+ Or Look 1 Eq Char !- Then 2 Else 1;
    Return ClassOf Look Width Eq 'Digit And <<Skip Width; ScanDigits 10>>
End;

% 0'c
Procedure ScanCharacter Start;
Begin Scalar Code;
    Skip 1;
    If Look 0 Eq Char !' And Look 1 Eq Char !' Then Skip 1;
    Code := If Look 0 < 0 Then NIL Else ScanTextCharacter();
    Return If IntP Code Then FinishToken('Constant, Code, Start)
           Else FinishToken('Bad, "a character is missing", Start)
End;

% (letter . code) for the escapes of one letter.
Smacro Procedure EscapeLetters();
    '((!a . 7) (!b . 8) (!t . 9) (!n . 10) (!v . 11) (!f . 12) (!r . 13) (!e . 27) (!" . 34)
      (!' . 39) (!\ . 92) (!` . 96));

% A code; NIL for a backslash and newline; BAD for a code that is out of range.
Procedure ScanTextCharacter();
Begin Scalar Code := TakeCode(), Byte, Escape, Base;
    If Code Ne Char !\ Or Not Escapes!* Or (Byte := Look 0) < 0 Then Return Code;
    If Byte Eq Char EOL Then <<Skip 1; Return NIL>>;
    If Escape := Atsoc(Int2Id Byte, EscapeLetters()) Then <<Skip 1; Return Cdr Escape>>;
    If Byte Eq Char !x And DigitValue(Look 1, 16) Then <<Skip 1; Base := 16>>
    Else If DigitValue(Byte, 8) Then Base := 8
    Else Return Code;
    Code := ScanDigits Base;
    If Look 0 Eq Char !\ Then Skip 1;
    Return If CharacterCodeP Code Then Code Else 'Bad
End;

Procedure ScanQuoted(Mark, Start);
Begin Scalar Codes, Code;
    Skip 1;
    While Look 0 >= 0 And (Look 0 Ne Mark Or Look 1 Eq Mark And Skip 1) Do
        If Code := ScanTextCharacter() Then Codes := Code . Codes;
    % Going on from just after the quote loses one clause, and not the rest of the file.
    If Look 0 < 0 Then
        <<At!* := Start + 1; Return FinishToken('Bad, "the quote is never closed", Start)>>;
    Skip 1;
    Codes := ReversIP Codes;
    Return If 'Bad Memq Codes Then FinishToken('Bad, "there is no such character", Start)
           Else If Mark Eq Char !' Then FinishToken('Quoted, CodesAtom Codes, Start)
           Else FinishToken('Constant, StringTerm Codes, Start)
End;

Procedure StringTerm Codes;
    If DoubleQuotes!* Eq Term "codes" Then Codes
    Else If DoubleQuotes!* Eq Term "atom" Then CodesAtom Codes
    Else For Each Code In Codes Collect CodeChar Code;

% The number that Text spells, with any sign, or NIL.
Procedure TextNumber Text;
    PlainInteger(Text, 0, StringLength Text) Or ScannedNumber Text;

Procedure ScannedNumber Text;
Begin Scalar Source!* := TextStream(Text, NIL), At!* := 0, Dry!*, Sign := Look 0, Token;
    If Sign Eq Char !- Or Sign Eq Char !+ Then Skip 1;
    If ClassOf Look 0 Ne 'Digit Then Return NIL;
    Token := ScanNumber At!*;
    If TokenKind Token Ne 'Constant Or Look 0 >= 0 Then Return NIL;
    Return If Sign Eq Char !- Then -TokenValue Token Else TokenValue Token
End;

End;

% The scanner, which reads the tokens of one term up to its full stop.
%
% A token's kind is NAME, QUOTED (an atom too), VARIABLE, CONSTANT, FULLSTOP or EOF; or the atom
% that spells a punctuation mark; or BAD, with the complaint for its value.

Fluid '(Source!*   % the stream being scanned, until its input ends
        Classes!*);

Classes!* := List2Vector For Byte := 0 : 255 Collect
    If Byte <= Char Blank Or Byte = 127 Then 'Layout
    Else If DigitP Byte Then 'Digit
    Else If CapitalP Byte Or Byte = Char !_ Then 'Capital
    Else If SmallLetterP Byte Or Byte = Char !$ Or Byte > 127 Then 'Small
    Else If LastIndex(Byte, "+-*/\^<>=~:.?@#&`") >= 0 Then 'Symbol
    Else If LastIndex(Byte, "()[]{},|") >= 0 Then 'Punctuation
    Else If LastIndex(Byte, "!;") >= 0 Then 'Solo
    Else 'Other;

Inline Procedure ClassOf Byte;
    If Byte Eq Const EndOfText Then 'EOF Else IGetV(Classes!*, Byte);

Inline Procedure WordClassP Class;
    Class Eq 'Small Or Class Eq 'Capital Or Class Eq 'Digit;

Inline Procedure WordByteP Byte;  WordClassP ClassOf Byte;
Inline Procedure SymbolByteP Byte; ClassOf Byte Eq 'Symbol;
Inline Procedure LayoutByteP Byte; ClassOf Byte Eq 'Layout;
Inline Procedure WithinLineP Byte; Byte Ne Char EOL And Byte Ne Const EndOfText;

% The tokens up to a full stop or the end of input, which is the last of them.
Procedure ScanTerm Stream;
    With Stream Stream Do
    Scanning(Text, File,
    Begin Scalar Source!* := Stream, Tokens;
        Index!* := Position;
        Limit!* := Limit;
        Line!* := Line;
        LineStart!* := LineStart;
        Refill!* := `RefillCursor;
        Repeat Push(ScanToken(), Tokens) Until LastTokenP Car Tokens;
        If TokenKind Car Tokens Eq 'FullStop And LayoutByteP Peek 0 Then TakeCharacter();
        Position := Index!*;
        Line := Line!*;
        LineStart := LineStart!*;
        Return ReversIP Tokens
    End);

Inline Procedure LastTokenP Token;
    TokenKind Token Eq 'FullStop Or TokenKind Token Eq 'EOF;

Procedure RefillCursor();
    If Source!* And Refill Source!* Then
        <<Text!* := StreamText Source!*; Limit!* := StreamLimit Source!*>>
    Else Source!* := NIL;

Procedure ScanToken();
Begin Scalar Start, Where, Byte;
    SkipWhile LayoutByteP;
    Start := Index!*;
    Where := Here();
    Byte := Peek 0;
    Return Case ClassOf Byte Of
        'Punctuation: <<Advance 1; Token(Int2Id Byte, NIL, IdName Int2Id Byte, Where)>>;
        'Small, 'Capital: WordToken(TakeWhile WordByteP, Where);
        'Symbol: If Byte Eq Char !/ And Peek 1 Eq Char !* Then ScanComment Where
                 Else SymbolToken(TakeWhile SymbolByteP, Where);
        'Digit: TokenFrom(ScanNumber(), Start, Where);
        'Solo: <<Advance 1; Token('Name, Int2Id Byte, IdName Int2Id Byte, Where)>>;
        'EOF: Token('EOF, NIL, "", Where);
        Default: If Byte Ne Char !% Then TokenFrom(ScanQuoted Byte, Start, Where)
                 Else <<SkipWhile WithinLineP; ScanToken()>>
    End
End;

% What was scanned from the index Start on is (kind . value).
Procedure TokenFrom(Scanned, Start, Where);
    Token(Car Scanned, Cdr Scanned, TextFrom Start, Where);

Procedure ScanComment Where;
<<  Advance 2;
    While Not(AtEndP() Or Peek 0 Eq Char !* And Peek 1 Eq Char !/) Do TakeCharacter();
    If AtEndP() Then Token('Bad, "the comment has no end", "/*", Where)
    Else <<Advance 2; ScanToken()>> >>;

Procedure SymbolToken(Text, Where);
    If Text[0] Eq Char !. And StringLength Text = 1
       And (LayoutByteP Peek 0 Or AtEndP() Or Peek 0 Eq Char !%)
    Then Token('FullStop, NIL, Text, Where)
    Else Token('Name, AtomNamed Text, Text, Where);

Procedure WordToken(Text, Where);
    If LowerCase!* And AsciiP Text Then
        Token(If ClassOf Text[0] Eq 'Capital Then 'Variable Else 'Name, AtomNamed Text, Text, Where)
    Else Match UnusualWord TextCodes Text Of Kind . Value: Token(Kind, Value, Text, Where) End;

Procedure UnusualWord Codes;
Begin Scalar Stray := For Each Code In Codes When WideSignP Code Some Code;
    Return If Stray Then 'Bad . BldMsg("the character U+%x cannot stand outside quotes", Stray)
           Else If Car Codes Eq Char !_ Or LowerCase!* And ToLower Car Codes Ne Car Codes Then
               'Variable . CodesAtom Codes
           Else 'Name . CodesAtom(If LowerCase!* Then Codes Else MapCar(Codes, `ToLower))
End;

% The spaces and punctuation of Latin-1 and of typesetting. Any other wide character is a letter.
Procedure WideSignP Code;
    Code >= 16#80 And Code <= 16#BF Or Code >= 16#2000 And Code <= 16#206F;

Procedure ScanDigits Base;
Begin Scalar Start := Index!*;
    While DigitValue(Peek 0, Base) Do Advance 1;
    If Base Ne 10 Then Return String2Number Joined List(Decimal Base, "#", TextFrom Start);
    Return PlainInteger(Text!*, Start, Index!*) Or String2Number TextFrom Start
End;

Procedure ScanNumber();
Begin Scalar Start := Index!*, Whole := ScanDigits 10, Base := BaseAfter(Whole, Peek 0);
    If Whole Eq 0 And Peek 0 Eq Char !' Then Return ScanCharacter();
    If Base And DigitValue(Peek 1, Base) Then <<Advance 1; Return 'Constant . ScanDigits Base>>;
    If Not(SkipFraction() Or SkipExponent()) Then Return 'Constant . Whole;
    Return Match String2Number TextFrom Start Of
        NIL: 'Bad . "the number is too large";
        Number: 'Constant . Normal Number
    End
End;

% The base of the digits after 16' or 0x, say; or NIL.
Procedure BaseAfter(Whole, Byte);
    If Byte Eq Char !' Then Whole >= 2 And Whole <= 36 And Whole
    Else Whole Eq 0 And (Case Byte Of Char !x: 16; Char !o: 8; Char !b: 2 End);

Procedure SkipFraction();
    Peek 0 Eq Char !. And DigitP Peek 1 And <<Advance 1; SkipWhile DigitP; SkipExponent(); T>>;

Procedure SkipExponent();
Begin Scalar Width;
    If Peek 0 Ne Char !e And Peek 0 Ne Char E Then Return NIL;
    Width := If Peek 1 Eq Char !+ Or Peek 1 Eq Char !- Then 2 Else 1;
    Return DigitP Peek Width And <<Advance Width; SkipWhile DigitP; T>>
End;

% 0'c
Procedure ScanCharacter();
<<  Advance(If LookingAtP "'''" Then 2 Else 1);
    Match Not AtEndP() And ScanTextCharacter() Of
        Code And Satisfies IntP: 'Constant . Code;
        _: 'Bad . "a character is missing"
    End >>;

Procedure TakeCode();
    If Peek 0 < Const FirstWideCode Then TakeCharacter()
    Else
    <<  Peek(SequenceLength Peek 0 - 1);
        Match Decode(Text!*, Index!*, Limit!*) Of Code . Width: <<Advance Width; Code>> End >>;

% (letter . code) for the escapes of one letter.
Smacro Procedure EscapeLetters();
    '((!a . 7) (!b . 8) (!t . 9) (!n . 10) (!v . 11) (!f . 12) (!r . 13) (!e . 27) (!" . 34)
      (!' . 39) (!\ . 92) (!` . 96));

% A code; NIL for a backslash and newline; BAD for a code that is out of range.
Procedure ScanTextCharacter();
Begin Scalar Code := TakeCode(), Escape;
    If Code Ne Char !\ Or Not Escapes!* Or AtEndP() Then Return Code;
    If Peek 0 Eq Char EOL Then <<TakeCharacter(); Return NIL>>;
    If Escape := Atsoc(Int2Id Peek 0, EscapeLetters()) Then <<Advance 1; Return Cdr Escape>>;
    If Peek 0 Eq Char !x And DigitValue(Peek 1, 16) Then <<Advance 1; Code := ScanDigits 16>>
    Else If DigitValue(Peek 0, 8) Then Code := ScanDigits 8
    Else Return Code;
    If Peek 0 Eq Char !\ Then Advance 1;
    Return If CharacterCodeP Code Then Code Else 'Bad
End;

Procedure ScanQuoted Sign;
Begin Scalar Start := Advance 1, Line := Line!*, LineStart := LineStart!*, Codes, Code;
    While Not AtEndP() And (Peek 0 Ne Sign Or Peek 1 Eq Sign And Advance 1) Do
        If Code := ScanTextCharacter() Then Push(Code, Codes);
    % Going on from just after the quote loses one clause, and not the rest of the file.
    If AtEndP() Then
    <<  Index!* := Start;
        Line!* := Line;
        LineStart!* := LineStart;
        Return 'Bad . "the quote is never closed" >>;
    Advance 1;
    Return If 'Bad Memq Codes Then 'Bad . "there is no such character"
           Else If Sign Eq Char !' Then 'Quoted . CodesAtom ReversIP Codes
           Else 'Constant . StringTerm ReversIP Codes
End;

Procedure StringTerm Codes;
    Match DoubleQuotes!* Of
        Term "codes": Codes;
        Term "atom": CodesAtom Codes;
        Term "chars": MapCar(Codes, `CodeChar)
    End;

% The number that Text spells, with any sign, or NIL.
Procedure TextNumber Text;
    PlainInteger(Text, 0, StringLength Text)
    Or Scanning(Text, NIL,
       Begin Scalar Sign := Peek 0;
           If Sign Eq Char !- Or Sign Eq Char !+ Then Advance 1;
           Return Match DigitP Peek 0 And ScanNumber() Of
               'Constant . Number When AtEndP(): If Sign Eq Char !- Then -Number Else Number;
               _: NIL
           End
       End);

End;

% The scanner, which turns a source file into a list of the kit's tokens.
%
% A token's Kind is the spelling of a reserved word or a sign, or one of the ids Name, Literal and
% Finish. Its Value is a word's name or a literal's Lisp form, and its Syntax is from lexicon.red.

Fluid '(Scanned!*      % the tokens so far, the latest first
        StartsLine!*   % whether a line has ended since the latest
        Garbled!*);    % the places at which a mistake cost the rest of a line

Procedure ScanError Text;
    <<Push(Here(), Garbled!*); FaultAt(Here(), Text)>>;

Procedure PlaceAfter Last;
    With Place TokenPlace Last Do Place(File, Line, Column + StringLength TokenText Last);

Inline Procedure NameStartP Code;
    LetterP Code Or Code Eq Char !_;

Inline Procedure LineEndP Code;
    Code Eq Char LF Or Code Eq Const EndOfText;

Procedure SkipBlanks();
Begin Scalar Text := Text!*, At := Index!*, Limit := Limit!*;
    While ILessP(At, Limit) And BlankP IGetS(Text, At) And IGetS(Text, At) Ne Char LF Do
        At := IAdd1 At;
    Index!* := At
End;

DefConst(LineFeed, String Char LF);

Procedure SkipRestOfLine();
    If Not LineEndP Peek 0 Then
        Index!* := StringSearch(Const LineFeed, Text!*, Index!*, Limit!*) Or Limit!*;

% The tokens that the function Scanner adds. It gives the place of their end.
Procedure TokensFrom(Scanner, Arguments);
Begin Scalar Scanned!*, StartsLine!*, Lexicon!* := DialectLexicon();
    Garbled!* := NIL;
    AddToken(SyntaxOf 'Finish, NIL, NIL, Apply(Scanner, Arguments));
    Return ReversIP Scanned!*
End;

Procedure TokensOfFile Name;
    TokensFrom(Hook 'Preprocess, List Name);

% A line break is a semicolon between a token that can end an expression and one that can begin one.
Procedure AddToken(Syntax, Value, Text, Place);
<<  If StartsLine!* And SyntaxBegins Syntax And Scanned!* And SyntaxEnds TokenSyntax Car Scanned!*
        Then Push(Token(";", 'Inserted, NIL, PlaceAfter Car Scanned!*, SyntaxOf ";"), Scanned!*);
    StartsLine!* := NIL;
    Push(Token(SyntaxKind Syntax, Value, Text, Place, Syntax), Scanned!*) >>;

% Scans up to the end of the line. Only a literal can go on to another. A mistake leaves a token in
% place of the rest, at which the parser gives up the expression.
Procedure ScanLine();
    Recovering(While <<SkipBlanks(); Not LineEndP Peek 0>> Do
                   If Peek 0 Eq Char !# Then SkipRestOfLine()
                   Else ScanToken(Peek 0, Index!*, Here()),
               <<AddToken(SyntaxOf 'Mistake, NIL, "", Here()); SkipRestOfLine()>>);

Procedure ScanToken(Code, Start, Place);
    If NameStartP Code Then AddWord(ScanWord(), Place)
    Else If DigitP Code Or Code Eq Char !. And DigitP Peek 1 Then
        AddToken(SyntaxOf 'Literal, ScanNumber(), TextFrom Start, Place)
    Else If Code Eq Char !" Or Code Eq Char !' Then
        AddToken(SyntaxOf 'Literal, ScanQuoted(), TextFrom Start, Place)
    Else AddWord(Apply(LexiconSignScanner Lexicon!*, List()), Place);

Procedure AddWord(Word, Place);
    If Not(WordIsDefined Word And ExpandDefinition(Word, Place)) Then
        AddToken(WordSyntax Word, WordName Word, WordText Word, Place);

Procedure ScanWord();
Begin Scalar Text := Text!*, Start := Index!*, At := Start, Limit := Limit!*;
    While ILessP(At, Limit) And NameCharacterP IGetS(Text, At) Do At := IAdd1 At;
    Return WordAt(Start, Index!* := At, `NewWord)
End;

DefConst(LongestSign, 6);

Procedure ScanLongestSign();
Begin Scalar Count := 1, Sign;
    While Count < Const LongestSign And Peek Count > Char Blank And Not NameCharacterP Peek Count Do
        Incr Count;
    If Null(Sign := Peek 0 Ne 0 And WordAt(Index!*, Index!* + Count, `NewSign)) Then
        ScanError Concat("invalid character ",
                         If Peek 0 > Char Rubout Then DescribeCharacter(Text!*, Index!*)
                         Else ImageText Character Peek 0);
    Advance StringLength WordText Sign;
    Return Sign
End;

Procedure ScanNumber();
Begin Scalar Start := Index!*;
    SkipWhile DigitP;
    If Peek 0 Eq Char !r Or Peek 0 Eq Char R Then SkipWhile NameCharacterP
    Else Index!* := SkipFraction(Text!*, Index!*, Limit!*);
    Return PlainInteger(Text!*, Start, Index!*) Or ParseUnsigned(Text!*, Start, Index!*)
           Or ScanError BldMsg("""%w"": invalid numeric literal", TextFrom Start)
End;

% The form of a quoted literal. An underscore at the end of a line continues it. The hook Quotes
% gives the macro for each quotation mark, and Escapers lists the characters that start an escape.
Procedure ScanQuoted();
Begin Scalar Mark := TakeCharacter(), Escapers := Hook 'Escapers, Codes, Code;
    While Peek 0 Ne Mark Do
        If LineEndP Peek 0 Then ScanError Hook 'UnclosedQuote
        Else If (Code := TakeCharacter()) Eq Char !_ And Peek 0 Eq Char LF Then
            <<TakeCharacter(); SkipBlanks()>>
        Else If Code Memq Escapers And Not LineEndP Peek 0 Then
            Push(Apply(Hook 'Escape, List TakeCharacter()), Codes)
        Else Push(Code, Codes);
    Advance 1;
    Return List(Cdr Assoc(Mark, Hook 'Quotes), List2String ReversIP Codes)
End;

DefConst(ControlMask, 31);

% The character that an escape stands for. Code is its first, and has been taken.
Procedure ScanEscape Code;
    Match LowerCase Code Of
        Char 0 To Char 7: ScanDigits(Code - Char 0, 8, 2);
        Char !x: ScanDigits(0, 16, 2);
        Char !^ When Not LineEndP Peek 0: LAnd(TakeCharacter(), Const ControlMask);
        Char !l: Char LF;
        Letter: Cdr Assoc(Letter, Const Escapes) Or Code
    End;

% The code that is Value followed by at most Count more digits.
Procedure ScanDigits(Value, Radix, Count);
    If Count > 0 And DigitValue(Peek 0, Radix)
        Then ScanDigits(Value * Radix + DigitValue(TakeCharacter(), Radix), Radix, Count - 1)
        Else Remainder(Value, Const Characters);

DefineRows('Icon, 'Hook, `((ScanSign ScanLongestSign) (Escapers (,(Char !\))) (Escape ScanEscape)
                           (UnclosedQuote "unclosed quote") (Preprocess PreprocessFile)
                           (Quotes ((,(Char !") . Str) (,(Char !') . Cset)))));

End;

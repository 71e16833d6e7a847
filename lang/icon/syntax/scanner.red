% The scanner, which turns a whole source file into a list of tokens.

% Kind is the spelling of a reserved word or an operator, or one of the ids Name, Literal and
% Finish. Value is a name, or a literal's Lisp form. Column counts from 0.
DefRecord(IconToken, Kind, Value, Text, Line, Column, StartsLine);

% What is wrong with a program that does not translate. Column may be NIL.
DefRecord(IconComplaint, Line, Column, Text);

Fluid '(IconSource!*      % the text being scanned, a Lisp string
        IconAt!*          % the index of the next character
        IconLine!*        % its line; for the translator, the line of the node in hand
        IconLineStart!*   % the index at which that line starts
        IconStartsLine!*  % whether a line has ended since the last token
        IconTokens!*);    % the tokens so far, the latest first; for the parser, those to come

Procedure IconComplain(Line, Column, Text);
    Throw('IconComplaint, MakeIconComplaint(Line, Column, Text));

Procedure IconScanError Text;
    IconComplain(IconLine!*, IconAt!* - IconLineStart!*, Text);

% The character so far ahead of the next. The end of the text reads as the end of a line.
Procedure IconPeek Distance;
    If IconAt!* + Distance < StringLength IconSource!* Then IGetS(IconSource!*, IconAt!* + Distance)
    Else Char LF;

Procedure IconTakeCharacter();
    <<IconAt!* := IconAt!* + 1; IconPeek(-1)>>;

Procedure IconMoreTextP();
    IconAt!* < StringLength IconSource!*;

Procedure IconLetterP Code;
    Char !a <= Code And Code <= Char !z Or Char A <= Code And Code <= Char Z Or Code Eq Char !_;

Procedure IconLowerCase Code;
    If Char A <= Code And Code <= Char Z Then Code - Char A + Char !a Else Code;

Procedure IconWordCharacterP Code;
    IconLetterP Code Or IconDigitP Code;

Procedure IconSkipBlanks();
    While IconBlankP IconPeek 0 And Not(IconPeek 0 Eq Char LF) Do IconAt!* := IconAt!* + 1;

Procedure IconSkipRestOfLine();
    While Not(IconPeek 0 Eq Char LF) Do IconAt!* := IconAt!* + 1;

Procedure IconPassNewline();
    <<IconLineStart!* := IconAt!* := IconAt!* + 1; IconLine!* := IconLine!* + 1>>;

% The tokens of a file. The hook Scan gathers them and gives the last line, and the hook
% ScanOperator gives the kind of each that is not a word or a literal.
Procedure IconTokensOfFile Name;
Begin Scalar IconTokens!*, IconStartsLine!*, LastLine := Apply(IconHook 'Scan, List Name);
    IconTokens!* := MakeIconToken('Finish, NIL, NIL, LastLine, NIL, T) . IconTokens!*;
    Return IconWithSemicolons ReversIP IconTokens!*
End;

Procedure IconTokenRoleP(Token, Role);
    IconTokenKind Token Memq '(Name Literal)
    Or IconLookUp('Token, IconTokenKind Token) Memq List(Role, 'Both);

% A line break is a semicolon between a token that can end an expression and one that can begin one.
Procedure IconWithSemicolons Tokens;
Begin Scalar Before;
    Return For Each Token In Tokens Join
           Begin Scalar Last := Before;
               Before := Token;
               Return If Last And IconTokenStartsLine Token And IconTokenRoleP(Last, 'Ends)
                         And IconTokenRoleP(Token, 'Begins)
                      Then List(MakeIconToken(";", 'Inserted, NIL, IconTokenLine Last, NIL, NIL),
                                Token)
                      Else List Token
           End
End;

% Scans up to the end of the line. Only a literal can go on to another.
Procedure IconScanLine();
    While <<IconSkipBlanks(); Not(IconPeek 0 Eq Char LF)>> Do
        If IconPeek 0 Eq Char !# Then IconSkipRestOfLine() Else IconScanToken IconPeek 0;

Procedure IconScanToken Code;
Begin Scalar Start := IconAt!*, Line := IconLine!*, Column := Start - IconLineStart!*, Kind, Value;
    If IconLetterP Code Then
    <<  Value := IconFolded IconScanWord();
        If IconExpandDefinition(Value, Column) Then Return NIL;
        Kind := If IconLookUp('Token, Value) Then Value Else 'Name >>
    Else If IconDigitP Code Or Code Eq Char !. And IconDigitP IconPeek 1 Then
        <<Kind := 'Literal; Value := IconScanNumber()>>
    Else If Code Eq Char !" Or Code Eq Char !' Then <<Kind := 'Literal; Value := IconScanQuoted()>>
    Else Kind := Apply(IconHook 'ScanOperator, List());
    IconTokens!* := MakeIconToken(Kind, Value, SubSeq(IconSource!*, Start, IconAt!*), Line, Column,
                                  IconStartsLine!*) . IconTokens!*;
    IconStartsLine!* := NIL
End;

Procedure IconScanWord();
Begin Scalar Start := IconAt!*;
    While IconWordCharacterP IconPeek 0 Do IconAt!* := IconAt!* + 1;
    Return SubSeq(IconSource!*, Start, IconAt!*)
End;

% A dialect's hook Fold maps each character of a word or an operator to the one it stands for.
Procedure IconFolded Text;
    If IconHook 'Fold Then List2String MapCar(String2List Text, IconHook 'Fold) Else Text;

Procedure IconScanNumber();
Begin Scalar Start := IconAt!*, Stop := StringLength IconSource!*, Number;
    IconAt!* := IconSkipDigits(IconSource!*, Start, Stop);
    If IconPeek 0 Eq Char !r Or IconPeek 0 Eq Char R Then IconScanWord()
    Else IconAt!* := IconSkipFraction(IconSource!*, IconAt!*, Stop);
    Number := IconParseUnsigned(IconSource!*, Start, IconAt!*);
    Return Number Or IconScanError BldMsg("""%w"": invalid numeric literal",
                                          SubSeq(IconSource!*, Start, IconAt!*))
End;

DefConst(IconLongestOperator, 6);

% The longest operator that stands next. A row that is a string is another spelling of that one.
Procedure IconScanOperator();
Begin Scalar Count := 1, Spelling, Row;
    While Count < Const IconLongestOperator And IconPeek Count > Char Blank
          And Not IconWordCharacterP IconPeek Count Do
        Count := Count + 1;
    While Count > 0
          And Null(Row := IconLookUp('Token, Spelling := IconFolded SubSeq(IconSource!*, IconAt!*,
                                                                           IconAt!* + Count))) Do
        Count := Count - 1;
    If Null Row Then
        IconScanError BldMsg("invalid character %w",
                             If IconPeek 0 > Char Rubout
                                 Then DescribeCharacter(IconSource!*, IconAt!*)
                                 Else IconImageText IconCharacter IconPeek 0);
    IconAt!* := IconAt!* + Count;
    Return If StringP Row Then Row Else Spelling
End;

% The form of a quoted literal. An underscore at the end of a line continues it. The hook Quotes
% gives the macro for each quotation mark, and Escapers lists the characters that start an escape.
Procedure IconScanQuoted();
Begin Scalar Mark := IconTakeCharacter(), Escapers := IconHook 'Escapers, Codes, Code;
    While Not(IconPeek 0 Eq Mark) Do
        If IconPeek 0 Eq Char LF Then IconScanError IconHook 'UnclosedQuote
        Else If (Code := IconTakeCharacter()) Eq Char !_ And IconPeek 0 Eq Char LF Then
            <<IconPassNewline(); IconSkipBlanks()>>
        Else If Code Memq Escapers And Not(IconPeek 0 Eq Char LF) Then
            Codes := Apply(IconHook 'Escape, List IconTakeCharacter()) . Codes
        Else Codes := Code . Codes;
    IconTakeCharacter();
    Return List(Cdr Assoc(Mark, IconHook 'Quotes), List2String ReversIP Codes)
End;

DefConst(IconControlMask, 31);

% The character that an escape stands for. Code is its first, and has been taken.
Procedure IconScanEscape Code;
Begin Scalar Letter := IconLowerCase Code;
    If IconDigitValue Code < 8 Then Return IconScanCode(IconDigitValue Code, 8, 2);
    If Letter Eq Char !x Then Return IconScanCode(0, 16, 2);
    If Code Eq Char !^ And Not(IconPeek 0 Eq Char LF) Then
        Return LAnd(IconTakeCharacter(), Const IconControlMask);
    Return If Letter Eq Char !l Then Char LF Else Cdr Assoc(Letter, Const IconEscapes) Or Code
End;

% Value, followed by at most Count more digits.
Procedure IconScanCode(Value, Radix, Count);
    If Count > 0 And IconDigitValue IconPeek 0 < Radix
        Then IconScanCode(Value * Radix + IconDigitValue IconTakeCharacter(), Radix, Count - 1)
        Else Remainder(Value, Const IconCharacters);

IconDefineEach('Icon, 'Hook,
               `((Scan IconPreprocess) (ScanOperator IconScanOperator)
                 (Escapers (,(Char !\))) (Escape IconScanEscape) (UnclosedQuote "unclosed quote")
                 (Quotes (,(Char !" . 'IconLiteral) ,(Char !' . 'IconCsetLiteral)))));

IconDefineAll('Icon, 'Token, '("break" "fail" "next" "return" "suspend"), 'Both);

IconDefineAll('Icon, 'Token, '(")" "]" "}"), 'Ends);

IconDefineAll('Icon, 'Token,
              '("case" "create" "default" "end" "every" "if" "initial" "local" "not" "repeat"
                "static" "until" "while" "(" "[" "{" "!" "&" "*" "**" "+" "++" "-" "--" "." "/" "="
                "==" "===" "?" "@" "\" "^" "|" "||" "|||" "~" "~=" "~==" "~==="),
              'Begins);

IconDefineAll('Icon, 'Token,
              '("by" "do" "else" "global" "invocable" "link" "of" "procedure" "record" "then" "to"
                "," ";" ":" "+:" "-:" "%" "<" "<=" "<<" "<<=" ">" ">=" ">>" ">>="
                ":=" "<-" ":=:" "<->"),
              'Neither);

IconDefineEach('Icon, 'Token, '(("$(" "{") ("$)" "}") ("$<" "[") ("$>" "]")));

End;

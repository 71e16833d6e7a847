% The scanner. It gives the parser one token at a time.
%
% A token's kind is NAME, INTEGER, CONSTANT, CHARACTERS (in double quotes), FINISH, or the spelling
% of a sign. For text that is no token, a fault is noted and the kind is FAULTY.

Fluid '(AfterTaken!*);  % the place just after the token before the current one

% Applies Parser to no arguments, with the first token of Text current.
Procedure Reading(Text, File, Parser);
    Gathering(`Wording, ReadTokens(Text, File, Parser));

Procedure ReadTokens(Text, File, Parser);
Begin Scalar AfterTaken!*;
    Return Scanning(Text, File, Parsing(`NextToken, `ComplainOfToken, Apply(Parser, NIL)))
End;

Procedure AllTokens();
Begin Scalar Tokens;
    While Not AtP 'Finish Do Push(TakeToken(), Tokens);
    Return ReversIP Tokens
End;

% The text's end is placed just after its last token, which is where something is missing.
Procedure NextToken();
Begin Scalar Unclosed := <<AfterTaken!* := Here(); SkipSpace()>>;
    Return If Unclosed Then Token(Car Faulty(Unclosed, "unclosed comment"), NIL, "(*", Unclosed)
           Else If AtEndP() Then Token('Finish, Place := AfterTaken!*)
           Else ScanToken Here()
End;

Procedure ScanToken Where;
Begin Scalar Start := Index!*, Kind . Value := ScanKindAndValue Where;
    Return Token(Kind, Value, If StringP Kind Then Kind Else TextFrom Start, Where)
End;

Procedure Faulty(Where, Detail);
    'Faulty . NoteFault(Where, Concat("syntax error: ", Detail), NIL);

% Gives the place of a comment that has no end.
Procedure SkipSpace();
<<  SkipWhile BlankP;
    If Peek 0 Eq Char !( And LookingAtP "(*" Then SkipComment Here() Or SkipSpace() >>;

Procedure SkipComment Where;
Begin Scalar Depth := 0;
    Repeat If LookingAtP "(*" Then <<Incr Depth; Advance 2>>
           Else If LookingAtP "*)" Then <<Decr Depth; Advance 2>>
           Else TakeCharacter()
    Until Depth = 0 Or AtEndP();
    Return If Depth > 0 Then Where
End;

Procedure ScanKindAndValue Where;
    Match Peek 0 Of
        Satisfies NameStartP: ClassifyName TakeWhile NameCharacterP;
        Satisfies DigitP:     ScanInteger(10, -Const MinInt, Where);
        Char !$:              <<Advance 1; ScanInteger(16, Const WordMask, Where)>>;
        Char !`:              <<Advance 1; ScanSymbol Where>>;
        Char !":              ScanQuoted('Characters, Where);
        Char !':              ScanQuoted('Constant, Where);
        _:                    ScanSign Where
    End;

Procedure ClassifyName Name;
    Match Name Of
        "true":   'Constant . 'True;
        "false":  'Constant . 'False;
        "null":   'Constant . 'Null;
        "minint": 'Constant . Const MinInt;
        "maxint": 'Constant . Const MaxInt;
        _:        'Name . NIL
    End;

Procedure ScanSymbol Where;
    If NameStartP Peek 0 Then 'Constant . SymbolNamed TakeWhile NameCharacterP
    Else Faulty(Where, "a name must follow a backquote");

Procedure ScanInteger(Radix, Greatest, Where);
Begin Scalar N := 0, Digit;
    If Null DigitValue(Peek 0, Radix) Then Return Faulty(Where, "hexadecimal digits must follow $");
    While Digit := DigitValue(Peek 0, Radix) Do
        <<N := Min(N * Radix + Digit, Greatest + 1); Advance 1>>;
    If N > Greatest Then NoteFault(Where, "integer too large", NIL);
    Return 'Integer . Wrap N
End;

% The value is the list of the characters between two quote marks. Inside, that mark is doubled.
Procedure ScanQuoted(Kind, Where);
Begin Scalar Mark := TakeCharacter(), Characters;
    While (Peek 0 Ne Mark Or Peek 1 Eq Mark) And WithinLineP Peek 0 Do
    <<  Push(Int2Id Peek 0, Characters);
        Advance(If Peek 0 Eq Mark Then 2 Else 1) >>;
    If Peek 0 Ne Mark Then Return Faulty(Where, "unclosed quote");
    Advance 1;
    Return Kind . ReversIP Characters
End;

Procedure WithinLineP Code;
    Code Ne Char EOL And Code Ne Const EndOfText;

% The longer signs come before those that they start with.
DefConst(Signs, '("," "[" "]" "{" "}" ";" "->" "::" "!=" "<=" ">=" "." ":" "+" "-" "*" "/" "%" "="
                  "<" ">" "(" ")" "&" "|" "!"));

Procedure ScanSign Where;
    (For Each Sign In Const Signs With Code := Peek 0 When Sign[0] Eq Code And LookingAtP Sign
         Some <<Advance StringLength Sign; List Sign>>)
    Or Begin Scalar Stray := DescribeCharacter(Text!*, Index!*);
           Repeat Advance 1 Until Peek 0 <= Char Rubout;
           Return Faulty(Where, Concat("unexpected character ", Stray))
       End;

End;

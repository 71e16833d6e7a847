% The scanner. It gives the parser one token at a time, so faults are met in the text's order.
%
% A token's kind is NAME, INTEGER, CONSTANT, CHARACTERS (in double quotes), FINISH, or the spelling
% of a sign.

% Applies Parser to no arguments, with the first token of Text current.
Procedure Reading(Text, File, Parser);
    Scanning(Text, File, Parsing(`NextToken, `ComplainOfToken, Apply(Parser, NIL)));

Procedure AllTokens();
Begin Scalar Tokens;
    While Not AtP 'Finish Do Push(TakeToken(), Tokens);
    Return ReversIP Tokens
End;

% The text's end is placed just after its last token, which is where something is missing.
Procedure NextToken();
Begin Scalar AfterLast := Here();
    SkipSpace();
    Return If AtEndP() Then Token('Finish, Place := AfterLast) Else ScanToken Here()
End;

Procedure ScanToken Where;
Begin Scalar Start := Index!*, Kind . Value := ScanKindAndValue Where;
    Return Token(Kind, Value, If StringP Kind Then Kind Else TextFrom Start, Where)
End;

Procedure SkipSpace();
<<  SkipWhile BlankP;
    If Peek 0 Eq Char !( And LookingAtP "(*" Then <<SkipComment Here(); SkipSpace()>> >>;

Procedure SkipComment Where;
Begin Scalar Depth := 0;
    Repeat If LookingAtP "(*" Then <<Incr Depth; Advance 2>>
           Else If LookingAtP "*)" Then <<Decr Depth; Advance 2>>
           Else If AtEndP() Then SyntaxError(Where, "unclosed comment")
           Else TakeCharacter()
    Until Depth = 0
End;

Procedure ScanKindAndValue Where;
    Match Peek 0 Of
        Satisfies NameStartP: ClassifyName TakeWhile NameCharacterP;
        Satisfies DigitP:     'Integer . ScanInteger(10, -Const MinInt, Where);
        Char !$:              <<Advance 1; 'Integer . ScanInteger(16, Const WordMask, Where)>>;
        Char !`:              <<Advance 1; 'Constant . ScanSymbol Where>>;
        Char !":              'Characters . ScanQuoted Where;
        Char !':              'Constant . ScanQuoted Where;
        _:                    ScanSign Where . NIL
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
    If NameStartP Peek 0 Then SymbolNamed TakeWhile NameCharacterP
    Else SyntaxError(Where, "a name must follow a backquote");

Procedure ScanInteger(Radix, Greatest, Where);
Begin Scalar N := 0, Digit;
    If Null DigitValue(Peek 0, Radix) Then SyntaxError(Where, "hexadecimal digits must follow $");
    While Digit := DigitValue(Peek 0, Radix) Do
    <<  N := N * Radix + Digit;
        If N > Greatest Then LoadError(Where, "integer too large");
        Advance 1 >>;
    Return Wrap N
End;

% The list of the characters between two quote marks. Inside, that mark is written twice.
Procedure ScanQuoted Where;
Begin Scalar Mark := TakeCharacter(), Characters;
    While Peek 0 Ne Mark Or Peek 1 Eq Mark Do
    <<  If Peek 0 Eq Char EOL Or AtEndP() Then SyntaxError(Where, "unclosed quote");
        Push(Int2Id Peek 0, Characters);
        Advance(If Peek 0 Eq Mark Then 2 Else 1) >>;
    Advance 1;
    Return ReversIP Characters
End;

% The longer signs come before those that they start with.
DefConst(Signs, '("," "[" "]" "{" "}" ";" "->" "::" "!=" "<=" ">=" "." ":" "+" "-" "*" "/" "%" "="
                  "<" ">" "(" ")" "&" "|" "!"));

Procedure ScanSign Where;
    (For Each Sign In Const Signs With Code := Peek 0 When Sign[0] Eq Code And LookingAtP Sign
         Some <<Advance StringLength Sign; Sign>>)
    Or SyntaxError(Where, Concat("unexpected character ", DescribeCharacter(Text!*, Index!*)));

End;

% Version 2's tokens. Several characters are spellings of one, and position gives the meaning. So
% the scanner keeps track of the brackets, and makes four tokens that have no spelling of their own:
% the two brackets of a list, and the two suffixes.

DeriveDialect('Icon2, 'Icon);

Fluid '(Brackets!*);  % the kinds of the open brackets, the innermost first

Procedure ScanWithBrackets Name;
Begin Scalar Brackets!*;
    Return PreprocessFile Name
End;

Procedure FoldCharacter Code;
    Match Code Of
        Char !^: Char !~;
        Char !{: Char ![;
        Char !}: Char !];
        Char !\, Char !!: Char !|;
        _: LowerCase Code
    End;

Procedure AfterOperandP();
    Scanned!* And Not StartsLine!*
    And TokenKind Car Scanned!* Member '(Name Literal ")" "]" "list>" "suffix+" "suffix-" "fails");

Procedure ScanOldSign();
Begin Scalar Start := Index!*,
             Kind := If Peek 0 Eq Char !< And Not AfterOperandP() Then <<Advance 1; "<list">>
                     Else If Peek 0 Eq Char !> And Car Brackets!* = "<list" Then
                         <<Advance 1; "list>">>
                     Else SyntaxKind WordSyntax ScanLongestSign();
    Match Kind Of
        "(", "[", "<list": Push(Kind, Brackets!*);
        ")", "]", "list>": Brackets!* And Pop Brackets!*;
        "+", "-" When AfterOperandP() And SuffixP(Start, Index!*): Kind := Concat("suffix", Kind);
        _: NIL
    End;
    Return Word(TextFrom Start, NIL, SyntaxOf Kind)
End;

% Whether the sign at the index Start is a suffix. It is if no expression can follow, or if it leans
% on its operand and an operator follows. This looks ahead from Index!* and then puts that back.
Procedure SuffixP(Start, Index!*);
Begin Scalar Leans := Not BlankP Text!*[Start - 1] And BlankP Peek 0, Code;
    SkipBlanks();
    Code := Peek 0;
    If LineEndP Code Or Code Eq Char !# Or Code Eq Char !< Then Return T;
    If DigitP Code Or Code Eq Char !" Or Code Eq Char !' Or Code Eq Char !& And NameStartP Peek 1
       Or Code Eq Char !. And DigitP Peek 1 Then Return NIL;
    Return With Syntax WordSyntax(If NameStartP Code Then ScanWord() Else ScanLongestSign()) Do
               Kind Ne 'Name And (Kind = "&" Or Not(Primary Or Prefixes) Or Leans And Infix)
End;

Procedure ScanOldEscape Code;
    Match Code Of
        Char !<: Char !{;
        Char !>: Char !};
        Char !(: Char ![;
        Char !): Char !];
        Char !^: Code;
        Char !x, Char X When Not(DigitValue(Peek 0, 16) And DigitValue(Peek 1, 16)):
            ScanError "invalid escape specification";
        _: ScanEscape Code
    End;

DefineRows('Icon2, 'Hook,
           `((Preprocess ScanWithBrackets) (Fold FoldCharacter) (ScanSign ScanOldSign)
             (NoDirectives T) (Escapers ,(List(Char !\, Char !|, Char !!))) (Escape ScanOldEscape)
             (UnclosedQuote "missing quote") (Quotes ((,(Char !") . Str) (,(Char !') . Str)))));

DefineSameRow('Icon2, 'Token,
              '("create" "not" "link" "invocable" "|||" "|||:=" "+:" "-:" "$<" "$>"), NIL);

DefineSameRow('Icon2, 'Token,
              '("<list" "scan" "list" "stack" "table" "cset" "integer" "real" "string"), 'Begins);

DefineSameRow('Icon2, 'Token, '("list>" "suffix+" "suffix-" "fails"), 'Ends);

DefineSameRow('Icon2, 'Token, '("using" "error" "implicit" "include" "*" "**" "/" "." "?" "@"),
              'Neither);

DefineRows('Icon2, 'Token, '(("succeed" Both) ("$(" "[") ("$)" "]")));

End;

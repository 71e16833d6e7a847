% Version 2's tokens. Several characters are spellings of one, and position gives the meaning. So
% the scanner keeps track of the brackets, and makes four tokens that have no spelling of their own:
% the two brackets of a list, and the two suffixes.

IconDeriveDialect('Icon2, 'Icon);

Fluid '(Icon2Brackets!*);  % the kinds of the open brackets, the innermost first

Procedure Icon2Scan Name;
Begin Scalar Icon2Brackets!*;
    Return IconPreprocess Name
End;

Procedure Icon2Fold Code;
    Case Code Of
        Char !^: Char !~;
        Char !{: Char ![;
        Char !}: Char !];
        Char !\, Char !!: Char !|;
        Default: IconLowerCase Code
    End;

Procedure Icon2AfterOperandP();
    IconTokens!* And Not IconStartsLine!*
    And IconTokenKind Car IconTokens!* Member '(Name Literal ")" "]" "list>" "suffix+" "suffix-"
                                                "fails");

Procedure Icon2ScanOperator();
Begin Scalar Start := IconAt!*, Kind;
    Kind := If IconPeek 0 Eq Char !< And Not Icon2AfterOperandP() Then
                <<IconTakeCharacter(); "<list">>
            Else If IconPeek 0 Eq Char !> And Car Icon2Brackets!* = "<list" Then
                <<IconTakeCharacter(); "list>">>
            Else IconScanOperator();
    If Kind Member '("(" "[" "<list") Then Icon2Brackets!* := Kind . Icon2Brackets!*
    Else If Kind Member '(")" "]" "list>") Then Icon2Brackets!* := Cdr Icon2Brackets!*;
    Return If Kind Member '("+" "-") And Icon2AfterOperandP() And Icon2SuffixP(Start, IconAt!*)
               Then Concat("suffix", Kind)
               Else Kind
End;

% Whether the sign at the index Start is a suffix. It is if no expression can follow, or if it leans
% on its operand and an operator follows. This looks ahead from IconAt!* and then puts that back.
Procedure Icon2SuffixP(Start, IconAt!*);
Begin Scalar Leans := Not IconBlankP IconSource!*[Start - 1] And IconBlankP IconPeek 0, Code, Kind;
    IconSkipBlanks();
    Code := IconPeek 0;
    If Code Memq List(Char LF, Char !#, Char !<) Then Return T;
    If IconDigitP Code Or Code Memq List(Char !", Char !')
       Or Code Eq Char !& And IconLetterP IconPeek 1
       Or Code Eq Char !. And IconDigitP IconPeek 1 Then Return NIL;
    Kind := If IconLetterP Code Then IconFolded IconScanWord() Else IconScanOperator();
    Return IconLookUp('Token, Kind)
           And (Kind = "&" Or Not(IconLookUp('Primary, Kind) Or IconPrefixesOf Kind)
                Or Leans And IconLookUp('Infix, Kind))
End;

Procedure Icon2ScanEscape Code;
    Case Code Of
        Char !<: Char !{;
        Char !>: Char !};
        Char !(: Char ![;
        Char !): Char !];
        Char !^: Code;
        Char !x, Char X:
            If IconDigitValue IconPeek 0 < 16 And IconDigitValue IconPeek 1 < 16 Then
                IconScanEscape Code
            Else IconScanError "invalid escape specification";
        Default: IconScanEscape Code
    End;

IconDefineEach('Icon2, 'Hook,
               `((Scan Icon2Scan) (Fold Icon2Fold) (ScanOperator Icon2ScanOperator) (NoDirectives T)
                 (Escapers ,(List(Char !\, Char !|, Char !!))) (Escape Icon2ScanEscape)
                 (UnclosedQuote "missing quote")
                 (Quotes (,(Char !" . 'IconLiteral) ,(Char !' . 'IconLiteral)))));

IconDefineAll('Icon2, 'Token,
              '("create" "not" "link" "invocable" "|||" "|||:=" "+:" "-:" "$<" "$>"), NIL);

IconDefineAll('Icon2, 'Token,
              '("<list" "scan" "list" "stack" "table" "cset" "integer" "real" "string"), 'Begins);

IconDefineAll('Icon2, 'Token, '("list>" "suffix+" "suffix-" "fails"), 'Ends);

IconDefine('Icon2, 'Token, "succeed", 'Both);

IconDefineAll('Icon2, 'Token, '("using" "error" "implicit" "include" "*" "**" "/" "." "?" "@"),
              'Neither);

IconDefineEach('Icon2, 'Token, '(("$(" "[") ("$)" "]")));

End;

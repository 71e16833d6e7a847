% The scanner. It holds one item of the text at a time, so faults are met in the text's order.

% Kind is NAME, INTEGER, CONSTANT, CHARACTERS (in double quotes), SIGN or FINISH. The value of a
% name or a sign is its text. Start and Stop are where the item lies in the source.
DefRecord(RwItem, Kind, Value, Place, Start, Stop);

Fluid '(RwFile!*
        RwSource!*     % the text
        RwIndex!*      % of its first character that has not been scanned
        RwLine!*
        RwLineStart!*  % the index at which that line starts
        RwItem!*);     % the current item

DefConst(RwPastEnd, -1);

% Applies Parser to no arguments, with the first item of Text current.
Procedure RwScanning(RwSource!*, RwFile!*, Parser);
Begin Scalar RwIndex!* := 0, RwLine!* := 1, RwLineStart!* := 0, RwItem!*;
    RwAdvance();
    Return Apply(Parser, NIL)
End;

% The code of the character this far ahead.
Procedure RwPeek Offset;
    If RwIndex!* + Offset < StringLength RwSource!* Then RwSource!*[RwIndex!* + Offset]
    Else Const RwPastEnd;

Procedure RwSkip Count;
    For I := 1 : Count Do
    <<  If RwPeek 0 Eq Char EOL Then <<RwLine!* := RwLine!* + 1; RwLineStart!* := RwIndex!* + 1>>;
        RwIndex!* := RwIndex!* + 1 >>;

Procedure RwLookingAt Text;
    RwPeek 0 Eq Text[0] And (Size Text = 0 Or RwPeek 1 Eq Text[1]);

Procedure RwHere();
    MakeRwPlace(RwFile!*, RwLine!*, RwIndex!* - RwLineStart!* + 1);

% Scans the next item, and gives the one that was current. The text's end is placed just after its
% last item, which is where something is missing.
Procedure RwAdvance();
Begin Scalar Previous := RwItem!*, Place := RwHere(), Start, Found;
    RwSkipSpace();
    Start := RwIndex!*;
    If RwPeek 0 Neq Const RwPastEnd Then Place := RwHere();
    Found := RwScanItem(RwPeek 0, Place);
    RwItem!* := MakeRwItem(Car Found, Cdr Found, Place, Start, RwIndex!*);
    Return Previous
End;

Procedure RwSkipSpace();
    Case RwPeek 0 Of
        Char Blank, Char Tab, Char EOL, Char FF, Char CR: <<RwSkip 1; RwSkipSpace()>>;
        Char !(: If RwLookingAt "(*" Then <<RwSkipComment(); RwSkipSpace()>>
    End;

Procedure RwSkipComment();
Begin Scalar Place := RwHere(), Depth := 0;
    Repeat If RwLookingAt "(*" Then <<Depth := Depth + 1; RwSkip 2>>
           Else If RwLookingAt "*)" Then <<Depth := Depth - 1; RwSkip 2>>
           Else If RwPeek 0 Eq Const RwPastEnd Then RwSyntaxError(Place, "unclosed comment")
           Else RwSkip 1
    Until Depth = 0
End;

% Scans the item that starts with the character Code, and gives (kind . value).
Procedure RwScanItem(Code, Place);
    If RwLetterP Code Then RwClassifyName RwScanName()
    Else Case Code Of
        Const RwPastEnd: 'Finish . NIL;
        Char 0 To Char 9: 'Integer . RwScanInteger(10, -Const RwMinInt, Place);
        Char !$: <<RwSkip 1; 'Integer . RwScanInteger(16, Const RwWordMask, Place)>>;
        Char !`:
        <<  RwSkip 1;
            If Not RwLetterP RwPeek 0 Then RwSyntaxError(Place, "a name must follow a backquote");
            'Constant . RwToken RwScanName() >>;
        Char !": 'Characters . RwScanQuoted(Code, Place);
        Char !': 'Constant . RwScanQuoted(Code, Place);
        Default: 'Sign . RwScanSign Place
    End;

Procedure RwScanName();
Begin Scalar Start := RwIndex!*;
    While RwNameCharacterP RwPeek 0 Do RwIndex!* := RwIndex!* + 1;
    Return SubSeq(RwSource!*, Start, RwIndex!*)
End;

Procedure RwClassifyName Name;
Begin Scalar Row := Assoc(Name, `(("true" . True) ("false" . False) ("null" . Null)
                                  ,("minint" . Const RwMinInt) ,("maxint" . Const RwMaxInt)));
    Return If Row Then 'Constant . Cdr Row Else 'Name . Name
End;

Procedure RwScanInteger(Base, Greatest, Place);
Begin Scalar N := 0, Digit;
    If Null RwDigitValue(RwPeek 0, Base) Then
        RwSyntaxError(Place, "hexadecimal digits must follow $");
    While Digit := RwDigitValue(RwPeek 0, Base) Do
    <<  N := N * Base + Digit;
        If N > Greatest Then RwLoadError(Place, "integer too large");
        RwSkip 1 >>;
    Return RwWrap N
End;

Procedure RwDigitValue(Code, Base);
    Case Code Of
        Char 0 To Char 9: Code - Char 0;
        Char A To Char F: If Base = 16 Then Code - Char A + 10;
        Char !a To Char !f: If Base = 16 Then Code - Char !a + 10
    End;

% The list of the characters between two of the character Mark, which inside is written twice.
Procedure RwScanQuoted(Mark, Place);
Begin Scalar Pile;
    RwSkip 1;
    While RwPeek 0 Neq Mark Or RwPeek 1 Eq Mark Do
    <<  If RwPeek 0 Eq Char EOL Or RwPeek 0 Eq Const RwPastEnd Then
            RwSyntaxError(Place, "unclosed quote");
        Pile := Int2Id RwPeek 0 . Pile;
        RwSkip(If RwPeek 0 Eq Mark Then 2 Else 1) >>;
    RwSkip 1;
    Return ReversIP Pile
End;

% The longer signs come before those that they start with.
Procedure RwScanSign Place;
    (For Each Sign In '("," "[" "]" "{" "}" ";" "->" "::" "!=" "<=" ">=" "." ":" "+" "-" "*" "/" "%"
                        "=" "<" ">" "(" ")" "&" "|" "!")
         Do If RwLookingAt Sign Then <<RwSkip StringLength Sign; Exit Sign>>)
    Or RwSyntaxError(Place, Concat("unexpected character ",
                                   DescribeCharacter(RwSource!*, RwIndex!*)));

End;

% Values as text. The quoted form can be pasted into a program; the plain form is for people.

Fluid '(RwColumnLimit!*);  % if not NIL, the quoted form stops soon after this column

DefConst(RwDelete, 127, RwLineWidth, 72, RwWidestIndent, 36);

Procedure RwWriteText Text;
    ChannelWriteString(Out!*, Text);

Procedure RwWriteInteger(N, Base);
Begin Scalar Digit;
    If N < 0 Then <<WriteChar Char !-; N := -N>>;
    If N >= Base Then RwWriteInteger(N / Base, Base);
    Digit := Remainder(N, Base);
    WriteChar(If Digit < 10 Then Char 0 + Digit Else Char A + Digit - 10)
End;

Procedure RwWritePlain Values;
    For Each X In Values Do
        If IntP X Then RwWriteInteger(X, 10)
        Else If RwListP X Then <<WriteChar Char !{; RwWritePlain X; WriteChar Char !}>>
        Else If RwCharacterP X Then WriteChar Id2Int X
        Else RwWriteText(RwConstantName X Or RwTokenName X);

Procedure RwConstantName X;
    Case X Of 'True: "true"; 'False: "false"; 'Null: "null" End;

Procedure RwWriteQuoted(Values, Base);
    While Values And RwHasRoom() Do
    <<  If RwQuotableP Car Values Then Values := RwWriteQuotedRun Values
        Else <<RwWriteQuotedValue(Car Values, Base); Values := Cdr Values>>;
        If Values Then WriteChar Char !, >>;

Procedure RwHasRoom();
    Null RwColumnLimit!* Or Posn() <= RwColumnLimit!*;

% Whether X is a character that may stand between quotes.
Procedure RwQuotableP X;
    RwCharacterP X And Id2Int X >= Char Blank And Id2Int X Neq Const RwDelete;

% Writes the characters that Values starts with inside one pair of quotes, and gives the rest.
Procedure RwWriteQuotedRun Values;
<<  WriteChar Char !";
    While Values And RwQuotableP Car Values And RwHasRoom() Do
    <<  If Car Values Eq '!" Then WriteChar Char !";
        WriteChar Id2Int Car Values;
        Values := Cdr Values >>;
    WriteChar Char !";
    Values >>;

Procedure RwWriteQuotedValue(X, Base);
    If IntP X Then RwWriteInteger(X, Base)
    Else If RwListP X Then <<WriteChar Char !{; RwWriteQuoted(X, Base); WriteChar Char !}>>
    Else If RwCharacterP X Then
        <<RwWriteText "chr["; RwWriteInteger(Id2Int X, 10); RwWriteText "]">>
    Else RwWriteText(RwConstantName X Or Id2String X);

% The quoted form as a string. Past RwColumnLimit!*, if there is one, it is not to be trusted.
Procedure RwQuotedText(Values, Base, RwColumnLimit!*);
    BldMsg("%e", `(RwWriteQuoted ',Values ,Base));

% Writes the quoted form, with a new line before each item that would not fit on the current one,
% and after each list that took several.
Procedure RwWritePretty(Values, Base);
Begin Scalar Text := RwQuotedText(Values, Base, NIL), Column := 0, Depth := 0, IndentedTo := 0,
             IsQuoted;
    For Index := 0 : Size Text Do
    <<  WriteChar Text[Index];
        Column := Column + 1;
        If Text[Index] Eq Char !" Then IsQuoted := Not IsQuoted
        Else If Not IsQuoted Then
            Case Text[Index] Of
                Char !{: Depth := Depth + 1;
                Char !}: Depth := Depth - 1;
                Char !,:
                    If Depth < IndentedTo
                       Or Not RwItemFitsP(Text, Index + 1, Const RwLineWidth - Column) Then
                    <<  Terpri();
                        IndentedTo := Depth;
                        Column := Min(Depth, Const RwWidestIndent);
                        RwWriteText Make!-String(Column, Char Blank) >>
            End >>
End;

% Whether the item at Start, with the braces and the comma after it, takes at most Room characters.
Procedure RwItemFitsP(Text, Start, Room);
Begin Scalar Depth := 0, IsQuoted;
    If StringLength Text - Start <= Room Then Return T;
    Return For Index := Start : Start + Room - 1 Do
        If Text[Index] Eq Char !" Then IsQuoted := Not IsQuoted
        Else If Not IsQuoted Then
            Case Text[Index] Of
                Char !{: Depth := Depth + 1;
                Char !}: Depth := Depth - 1;
                Char !,: If Depth <= 0 Then Exit T
            End
End;

End;

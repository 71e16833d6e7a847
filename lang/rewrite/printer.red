% Values as text. The quoted form can be pasted into a program; the plain form is for people.

Fluid '(ColumnLimit!*);  % if not NIL, the quoted form stops soon after this column

DefConst(LineWidth, 72, WidestIndent, 36);

Procedure WriteText Text;
    ChannelWriteString(Out!*, Text);

Procedure WriteInteger(N, Base);
Begin Scalar Digit;
    If N < 0 Then <<WriteChar Char !-; N := -N>>;
    If N >= Base Then WriteInteger(N / Base, Base);
    Digit := Remainder(N, Base);
    WriteChar(If Digit < 10 Then Char 0 + Digit Else Char A + Digit - 10)
End;

Procedure WritePlain Values;
    For Each X In Values Do
        If IntP X Then WriteInteger(X, 10)
        Else If ListP X Then <<WriteChar Char !{; WritePlain X; WriteChar Char !}>>
        Else If CharacterP X Then WriteChar Id2Int X
        Else WriteText(If SymbolP X Then SymbolName X Else NameOfId X);

Procedure WriteQuoted(Values, Base);
    While Values And HasRoomP() Do
    <<  If QuotableP Car Values Then Values := WriteQuotedRun Values
        Else WriteQuotedValue(Pop Values, Base);
        If Values Then WriteChar Char !, >>;

Procedure HasRoomP();
    Null ColumnLimit!* Or Posn() <= ColumnLimit!*;

% Whether X is a character that may stand between quotes.
Procedure QuotableP X;
    CharacterP X And Id2Int X >= Char Blank And Id2Int X Ne Char Rubout;

% Writes the characters that Values starts with inside one pair of quotes, and gives the rest.
Procedure WriteQuotedRun Values;
<<  WriteChar Char !";
    While Values And QuotableP Car Values And HasRoomP() Do
    <<  If Car Values Eq '!" Then WriteChar Char !";
        WriteChar Id2Int Pop Values >>;
    WriteChar Char !";
    Values >>;

Procedure WriteQuotedValue(X, Base);
    If IntP X Then WriteInteger(X, Base)
    Else If ListP X Then <<WriteChar Char !{; WriteQuoted(X, Base); WriteChar Char !}>>
    Else If CharacterP X Then <<WriteText "chr["; WriteInteger(Id2Int X, 10); WriteText "]">>
    Else WriteText(If SymbolP X Then IdName X Else NameOfId X);

% The quoted form as a string. Past ColumnLimit!*, if there is one, it is not to be trusted.
Procedure QuotedText(Values, Base, ColumnLimit!*);
    BldMsg("%e", `(WriteQuoted ',Values ,Base));

% Writes the quoted form, with a new line before each item that would not fit on the current one,
% and after each list that took several.
Procedure WritePretty(Values, Base);
Begin Scalar Text := QuotedText(Values, Base, NIL), Column := 0, Depth := 0, IndentedTo := 0,
             IsQuoted;
    For Index := 0 : Size Text Do
    <<  WriteChar Text[Index];
        Incr Column;
        If Text[Index] Eq Char !" Then IsQuoted := Not IsQuoted
        Else If Not IsQuoted Then
            Case Text[Index] Of
                Char !{: Incr Depth;
                Char !}: Decr Depth;
                Char !,:
                    If Depth < IndentedTo
                       Or Not ItemFitsP(Text, Index + 1, Const LineWidth - Column) Then
                    <<  Terpri();
                        IndentedTo := Depth;
                        Column := Min(Depth, Const WidestIndent);
                        WriteText Make!-String(Column, Char Blank) >>
            End >>
End;

% Whether the item at Start, with the braces and the comma after it, takes at most Room characters.
Procedure ItemFitsP(Text, Start, Room);
Begin Scalar Depth := 0, IsQuoted;
    If StringLength Text - Start <= Room Then Return T;
    Return For Index := Start : Start + Room - 1 Do
        If Text[Index] Eq Char !" Then IsQuoted := Not IsQuoted
        Else If Not IsQuoted Then
            Case Text[Index] Of
                Char !{: Incr Depth;
                Char !}: Decr Depth;
                Char !,: If Depth <= 0 Then Exit T
            End
End;

End;

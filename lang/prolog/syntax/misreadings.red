% Reporting syntax errors.

Fluid '(Counted!*);  % (stream index . line) for the last place whose line was worked out

DefConst(WidestView, 200);

% The tokens as typed, with one blank for each stretch of layout or comment.
Procedure TokensText(Stream, Tokens);
    Joined(For Each Tail On Tokens Join
                 SubSeq(StreamText Stream, TokenStart Car Tail, TokenStop Car Tail)
                 . (If Cdr Tail And TokenStart Cadr Tail > TokenStop Car Tail Then List " "));

Procedure LineAt(Stream, Index);
Begin Scalar Known := If Car Counted!* Eq Stream Then Cdr Counted!* Else 0 . 1,
             Line := Cdr Known + (For N := Car Known : Index - 1 Sum
                                      If IGetS(StreamText Stream, N) Eq Char EOL Then 1 Else 0);
    Counted!* := Stream . Index . Line;
    Return Line
End;

Procedure SyntaxFault Misreading;
    Case TokenKind MisreadingCulprit Misreading Of
        'Bad: TokenValue MisreadingCulprit Misreading;
        'EOF: "the full stop is missing";
        'FullStop: "the term is not complete";
        Default: "this cannot continue the term"
    End;

% Of a very long line only a part is shown, which does not end inside a character.
Procedure WithinViewP(Text, At, Index);
    Abs(At - Index) < Const WidestView Or LAnd(Text[At], 16#C0) = 16#80;

% For a stream that has all its text in its buffer. The end of the file is shown at the last token.
Procedure SyntaxErrorPlace(Stream, Misreading);
Begin Scalar Text := StreamText Stream, Token := MisreadingCulprit Misreading,
             Index := If TokenKind Token Ne 'EOF Then TokenStart Token
                      Else TokenStop Cadr Reverse MisreadingTokens Misreading,
             Start := Index, Stop := Index;
    While Start > 0 And Text[Start - 1] Ne Char EOL And WithinViewP(Text, Start, Index) Do
        Start := Start - 1;
    While Stop < StreamLimit Stream And Text[Stop] Ne Char EOL
          And WithinViewP(Text, Stop, Index)
    Do Stop := Stop + 1;
    Return BldMsg("%w, line %d: %w%n%w%n%w^", StreamFile Stream, LineAt(Stream, Index),
                  SyntaxFault Misreading, SubSeq(Text, Start, Stop),
                  List2String(For Each Code In TextCodes SubSeq(Text, Start, Index) Collect
                                  If Code Eq Char Tab Then Code Else Char Blank))
End;

Procedure MisreadingText(Stream, Misreading);
Begin Scalar After := MisreadingCulprit Misreading Memq MisreadingTokens Misreading,
             Before := For Each Token In MisreadingTokens Misreading Join
                           If TokenStart Token < TokenStart Car After Then List Token;
    Return BldMsg("***syntax error***%n%w%n***here***%n%w",
                  TokensText(Stream, Before), TokensText(Stream, After))
End;

% Throws the error if a catch/3 wants it, and otherwise shows it.
Procedure ReportMisreading(Stream, Misreading);
Begin
    Report(Term("syntax_error", AtomNamed SyntaxFault Misreading),
             MisreadingText(Stream, Misreading));
    If StreamFile Stream And Null StreamChannel Stream Then
        ChannelWriteString(StdErr!*, BldMsg("%w%n", SyntaxErrorPlace(Stream, Misreading)))
End;

% The next reading of a stream. After a syntax error the goal fails.
Procedure NeedReading Stream;
Begin Scalar Reading := ReadTerm Stream;
    If ReadingP Reading Then Return Reading;
    ReportMisreading(Stream, Reading);
    Jump(`Fail, NIL)
End;

End;

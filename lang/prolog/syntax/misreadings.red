% Reporting syntax errors.

DefConst(WidestView, 200);

% The tokens as typed, with one blank for each stretch of layout or comment.
Procedure TokensText Tokens;
    Joined(For Each Token . Later On Tokens Join
               TokenText Token . If Later And Not TouchP(Token, Car Later) Then List " ");

Procedure SyntaxFault Misreading;
    Match MisreadingCulprit Misreading Of
        Token('Bad, Complaint): Complaint;
        Token 'EOF: "the full stop is missing";
        Token 'FullStop: "the term is not complete";
        _: "this cannot continue the term"
    End;

Procedure MisreadingText Misreading;
    With Misreading Misreading Do
        BldMsg("***syntax error***%n%w%n***here***%n%w",
               TokensText SubSeq(Tokens, 0, Length Tokens - Length(Culprit Memq Tokens)),
               TokensText(Culprit Memq Tokens));

% The index at which an earlier line starts, in a stream that has all its text in its buffer.
Procedure StartOfLine(Stream, Number);
Begin Scalar Start := StreamLineStart Stream;
    For Line := Number + 1 : StreamLine Stream Do
        Repeat Decr Start Until Start = 0 Or (StreamText Stream)[Start - 1] Eq Char EOL;
    Return Start
End;

% Of a very long line only a part is shown, which does not end inside a character.
Procedure WithinViewP(Text, At, Centre);
    Abs(At - Centre) < Const WidestView Or ContinuationByteP Text[At];

% The end of the file is shown at the last token.
Procedure FaultPlace Misreading;
    With Misreading Misreading Do
        If TokenKind Culprit Ne 'EOF Then TokenPlace Culprit Else PlaceAfter Second Reverse Tokens;

% The line of the fault, with a mark under it.
Procedure SyntaxErrorPlace(Stream, Misreading);
Begin Scalar Text := StreamText Stream, Place(File, Line, Column) := FaultPlace Misreading,
             At := StartOfLine(Stream, Line) + Column - 1, Start := At, Stop := At;
    While Start > 0 And Text[Start - 1] Ne Char EOL And WithinViewP(Text, Start, At) Do Decr Start;
    While Stop < StreamLimit Stream And Text[Stop] Ne Char EOL And WithinViewP(Text, Stop, At) Do
        Incr Stop;
    Return BldMsg("%w, line %d: %w%n%w%n%w^", File, Line, SyntaxFault Misreading,
                  SubSeq(Text, Start, Stop),
                  List2String(For Each Code In TextCodes SubSeq(Text, Start, At) Collect
                                  If Code Eq Char Tab Then Code Else Char Blank))
End;

% The next reading of a stream. A syntax error is thrown if a catch/3 wants it. Otherwise it is
% shown, and the goal fails.
Procedure NeedReading Stream;
Begin Scalar Reading := ReadTerm Stream;
    If ReadingP Reading Then Return Reading;
    Report(Term("syntax_error", AtomNamed SyntaxFault Reading), MisreadingText Reading);
    If StreamFile Stream And Null StreamChannel Stream Then
        ChannelWriteString(StdErr!*, BldMsg("%w%n", SyntaxErrorPlace(Stream, Reading)));
    FailNow()
End;

End;

% Reporting syntax errors.

Fluid '(PlCounted!*);  % (stream index . line) for the last place whose line was worked out

DefConst(PlWidestView, 200);

% The tokens as typed, with one blank for each stretch of layout or comment.
Procedure PlTokensText(Stream, Tokens);
    PlConcat(For Each Tail On Tokens Join
                 SubSeq(PlStreamText Stream, PlTokenStart Car Tail, PlTokenStop Car Tail)
                 . (If Cdr Tail And PlTokenStart Cadr Tail > PlTokenStop Car Tail Then List " "));

Procedure PlLineAt(Stream, Index);
Begin Scalar Known := If Car PlCounted!* Eq Stream Then Cdr PlCounted!* Else 0 . 1,
             Line := Cdr Known + (For N := Car Known : Index - 1 Sum
                                      If IGetS(PlStreamText Stream, N) Eq Char EOL Then 1 Else 0);
    PlCounted!* := Stream . Index . Line;
    Return Line
End;

Procedure PlSyntaxFault Misreading;
    Case PlTokenKind PlMisreadingCulprit Misreading Of
        'Bad: PlTokenValue PlMisreadingCulprit Misreading;
        'EOF: "the full stop is missing";
        'FullStop: "the term is not complete";
        Default: "this cannot continue the term"
    End;

% Of a very long line only a part is shown, which does not end inside a character.
Procedure PlWithinViewP(Text, At, Index);
    Abs(At - Index) < Const PlWidestView Or LAnd(Text[At], 16#C0) = 16#80;

% For a stream that has all its text in its buffer. The end of the file is shown at the last token.
Procedure PlSyntaxErrorPlace(Stream, Misreading);
Begin Scalar Text := PlStreamText Stream, Token := PlMisreadingCulprit Misreading,
             Index := If PlTokenKind Token Ne 'EOF Then PlTokenStart Token
                      Else PlTokenStop Cadr Reverse PlMisreadingTokens Misreading,
             Start := Index, Stop := Index;
    While Start > 0 And Text[Start - 1] Ne Char EOL And PlWithinViewP(Text, Start, Index) Do
        Start := Start - 1;
    While Stop < PlStreamLimit Stream And Text[Stop] Ne Char EOL
          And PlWithinViewP(Text, Stop, Index)
    Do Stop := Stop + 1;
    Return BldMsg("%w, line %d: %w%n%w%n%w^", PlStreamFile Stream, PlLineAt(Stream, Index),
                  PlSyntaxFault Misreading, SubSeq(Text, Start, Stop),
                  List2String(For Each Code In PlTextCodes SubSeq(Text, Start, Index) Collect
                                  If Code Eq Char Tab Then Code Else Char Blank))
End;

Procedure PlMisreadingText(Stream, Misreading);
Begin Scalar After := PlMisreadingCulprit Misreading Memq PlMisreadingTokens Misreading,
             Before := For Each Token In PlMisreadingTokens Misreading Join
                           If PlTokenStart Token < PlTokenStart Car After Then List Token;
    Return BldMsg("***syntax error***%n%w%n***here***%n%w",
                  PlTokensText(Stream, Before), PlTokensText(Stream, After))
End;

% Throws the error if a catch/3 wants it, and otherwise shows it.
Procedure PlReportMisreading(Stream, Misreading);
Begin
    PlReport(Pl("syntax_error", PlIntern PlSyntaxFault Misreading),
             PlMisreadingText(Stream, Misreading));
    If PlStreamFile Stream And Null PlStreamChannel Stream Then
        ChannelWriteString(StdErr!*, BldMsg("%w%n", PlSyntaxErrorPlace(Stream, Misreading)))
End;

% The next reading of a stream. After a syntax error the goal fails.
Procedure PlRead Stream;
Begin Scalar Reading := PlReadTerm Stream;
    If PlReadingP Reading Then Return Reading;
    PlReportMisreading(Stream, Reading);
    PlJump('PlFail, NIL)
End;

End;

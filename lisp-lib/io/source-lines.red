% Showing the place of an error in its source line.

DefConst(SysSourceContext, 60,   % how many bytes of a long line are shown on each side of the place
         SysSourceMargin, "    ");

% Prints a line of a source file on standard error, and under it a caret at Column, which counts
% bytes, or is NIL for no caret. Both count from 1. If there is no such line, nothing is printed.
Procedure ShowSourceLine(File, Line, Column);
    SysShowSource(Const SysSourceMargin, File, Line, Column Or 1, Column And 1);

% Each note is a line of text, or (file line column) for a line of source.
Procedure SysShowNotes Notes;
    For Each Note In Notes Do
        If StringP Note Then ChannelPrintF(StdErr!*, "%f%w%n", Note)
        Else Apply('ShowSourceLine, Note);

% Marks Length bytes, or the rest of the line if that is 0, or none if it is NIL.
Procedure SysShowSource(Margin, File, Line, Column, Length);
Begin Scalar Text := SysSourceLine(File, Line), Place, Context, Start, Stop, Marked;
    If Null Text Then Return NIL;
    Place := Max(0, Min(Column - 1, StringLength Text));
    Context := Const SysSourceContext;
    If StringLength Text <= 2 * Context Then Context := 2 * Context;
    Start := SysCharacterStart(Text, Max(0, Place - Context));
    Stop := SysCharacterStart(Text, Min(StringLength Text, Place + Context));
    ChannelPrintF(StdErr!*, "%f%w%w%n", Margin, SubSeq(Text, Start, Stop));
    If Null Length Then Return NIL;
    Marked := Max(Place, If Length = 0 Then Stop Else Min(Stop, Place + Length));
    ChannelPrintF(StdErr!*, "%w%w%w%n",
                  Margin, SysBlanksUnder SubSeq(Text, Start, Max(Start, Place)),
                  Make!-String(Max(1, StringLength SysBlanksUnder SubSeq(Text, Place, Marked)),
                               Char !^))
End;

Procedure SysSourceLine(File, Line);
Begin Scalar Channel := SysFileP File And SysOpenSource File, Text, !*Echo;
    If Not FixP Channel Then Return NIL;
    For N := 1 : Line Do Text := ChannelReadLine Channel;
    SysClose Channel;
    Return Text
End;

% Whether a byte goes on a character of UTF-8, and does not start one.
Procedure SysContinuationByteP Code;
    LAnd(Code, 2#11000000) = 2#10000000;

Procedure SysCharacterStart(Text, Index);
    If Index > 0 And Index <= Size Text And SysContinuationByteP Text[Index]
        Then SysCharacterStart(Text, Index - 1)
        Else Index;

% Names the character at Index for a message. One outside ASCII gets its number in Unicode too,
% since a curly quote or a no-break space is hard to tell by eye. Text is UTF-8, or else Latin-1.
Procedure DescribeCharacter(Text, Index);
Begin Scalar Code := Text[Index], Stop := Index + 1, Digits;
    If Char Blank < Code And Code < Char Rubout Then Return BldMsg("%c", Code);
    While Code >= 2#11000000 And Stop <= Min(Size Text, Index + 3)
          And SysContinuationByteP Text[Stop] Do
        Incr Stop;
    If Stop > Index + 1 Then Code := LAnd(Code, LShift(2#1111111, Index - Stop));
    For Next := Index + 1 : Stop - 1 Do Code := LShift(Code, 6) + LAnd(Text[Next], 2#111111);
    Digits := BldMsg("%x", Code);
    While StringLength Digits < 4 Do Digits := Concat("0", Digits);
    Return If Stop = Index + 1 Then Concat("U+", Digits)
           Else BldMsg("%w (U+%w)", SubSeq(Text, Index, Stop), Digits)
End;

% White space as wide as Text.
Procedure SysBlanksUnder Text;
    List2String(For Each Code In String2List Text Join
                    If Code Eq Char Tab Then List Code
                    Else If Not SysContinuationByteP Code Then List Char Blank);

End;

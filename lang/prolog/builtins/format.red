% format/1,2,3. Text is held back since the last column stop, so that it can still be padded.

Fluid '(PlFormatArguments!*  % those not yet used
        PlPending!*          % the latest first: strings, and the fill code of each ~t
        PlStop!*);           % the column of the last stop

DefConst(PlUsualDigits, 6, PlUsualColumn, 8);

Procedure PlFormatError Text;
    PlBadCall Pl("format", PlIntern Text);

Procedure PlFormat(Stream, Control, Arguments);
Begin Scalar Text := PlAnyText Control, At := 0, Stop := StringLength Text, Tilde,
             PlChannel!* := PlStreamChannel Stream,
             PlFormatArguments!* := If PlListEnd Arguments Then List Arguments
                                    Else PlElements Arguments,
             PlPending!*, PlStop!* := ChannelPosn PlChannel!*;
    While At < Stop Do
    <<  Tilde := StringSearch("~", Text, At, Stop);
        If Tilde Ne At Then PlHold SubSeq(Text, At, Tilde Or Stop);
        At := If Tilde Then PlFormatDirective(Text, Tilde + 1) Else Stop >>;
    If PlFormatArguments!* Then PlFormatError "too many arguments";
    PlRelease 0;
    Return T
End;

% A newline is a column stop too.
Procedure PlHold Text;
Begin Scalar Break := SysLastIndex(Char EOL, Text) + 1;
    If Break = 0 Then Return PlPending!* := Text . PlPending!*;
    PlRelease 0;
    ChannelWriteString(PlChannel!*, SubSeq(Text, 0, Break));
    PlStop!* := 0;
    If Break < StringLength Text Then PlPending!* := List SubSeq(Text, Break, StringLength Text)
End;

% Writes what is held, with Padding characters shared among its fill points.
Procedure PlRelease Padding;
Begin Scalar Fills := For Each Item In PlPending!* Sum If IntP Item Then 1 Else 0, Share;
    For Each Item In ReversIP PlPending!* Do
        If StringP Item Then ChannelWriteString(PlChannel!*, Item)
        Else
        <<  Share := Padding / Fills;
            ChannelWriteString(PlChannel!*, PlRepeated(Item, Share));
            Padding := Padding - Share;
            Fills := Fills - 1 >>;
    PlPending!* := NIL;
    If Padding > 0 Then ChannelWriteString(PlChannel!*, PlRepeated(Char Blank, Padding))
End;

Procedure PlRepeated(Code, Count);
    If Code < Const PlFirstWideCode Then MkString(Max(Count, 0) - 1, Code)
    Else PlCodesText(For N := 1 : Count Collect Code);

Procedure PlPendingColumn();
    PlStop!* + (For Each Item In PlPending!* Sum
                    If IntP Item Then 0 Else PlCharacterCount(Item, 0, StringLength Item));

Procedure PlColumnStop Column;
Begin Scalar Reached := PlPendingColumn();
    PlRelease Max(Column - Reached, 0);
    PlStop!* := Max(Column, Reached)
End;

Procedure PlFormatArgument();
Begin Scalar Argument := Car PlFormatArguments!*;
    If Null PlFormatArguments!* Then PlFormatError "not enough arguments";
    PlFormatArguments!* := Cdr PlFormatArguments!*;
    Return Argument
End;

% (code . width) for a character of a directive.
Procedure PlDirectiveCharacter(Text, At);
    If At < StringLength Text Then PlDecode(Text, At, StringLength Text)
    Else PlFormatError "truncated directive";

% Obeys the directive that starts at an index of Text, and gives the index after it.
Procedure PlFormatDirective(Text, At);
Begin Scalar Next := PlDirectiveCharacter(Text, At), Count;
    If Car Next Eq Char !* Then
    <<  Count := PlNeedNatural PlFormatArgument();
        Next := PlDirectiveCharacter(Text, At := At + 1) >>
    Else If Car Next Eq Char !` Then
    <<  Count := Car(Next := PlDirectiveCharacter(Text, At + 1));
        Next := PlDirectiveCharacter(Text, At := At + 1 + Cdr Next) >>
    Else While Car Next >= Char 0 And Car Next <= Char 9 Do
    <<  Count := 10 * (Count Or 0) + Car Next - Char 0;
        Next := PlDirectiveCharacter(Text, At := At + 1) >>;
    PlObey(Car Next, Count);
    Return At + Cdr Next
End;

Procedure PlObey(Letter, Count);
    Case Letter Of
        Char !t: PlPending!* := (Count Or Char Blank) . PlPending!*;
        Char !|: PlColumnStop(Count Or PlPendingColumn());
        Char !+: PlColumnStop(PlStop!* + (Count Or Const PlUsualColumn));
        Char !i: PlFormatArgument();
        Char !~: PlHold "~";
        Char !n: PlHold PlRepeated(Char EOL, Count Or 1);
        Char N: If PlPendingColumn() > 0 Then PlHold PlRepeated(Char EOL, 1);
        Default: PlHold PlFormatted(Letter, Count, PlFormatArgument())
    End;

Procedure PlFormatted(Letter, Count, Term);
    Case Letter Of
        Char !w: If PlAtomicP Term Then PlAtomicText Term
                 Else PlTermText(Term, '(Numbered), Const PlTopPriority);
        Char !q: PlQuotedText Term;
        Char !p: PlCollect('PlPrintOnChannel, List Term);
        Char !a: PlAtomicText PlNeedAtomic Term;
        Char !s: PlAnyText Term;
        Char !c: PlRepeated(PlNeedCode Term, Count Or 1);
        Char !d: PlPointed(PlNeedInteger Term, Count Or 0, NIL);
        Char D: PlPointed(PlNeedInteger Term, Count Or 0, T);
        Char !f: PlFixedText(PlNumberValue Term, Count Or Const PlUsualDigits);
        Char !e: PlScientificText(PlNumberValue Term, Count Or Const PlUsualDigits);
        Char !g: PlGeneralText(PlNumberValue Term, Max(Count Or Const PlUsualDigits, 1));
        Char !r: PlRadixText(PlNeedInteger Term, Count, Char !a);
        Char R: PlRadixText(PlNeedInteger Term, Count, Char A);
        Default: PlFormatError BldMsg("unknown directive ~%w", PlCodesText List Letter)
    End;

Procedure PlPrintOnChannel(Channel, Term);
    PlPrint(MakePlStream(NIL, NIL, -1, NIL, Channel, "", 0, 0, NIL, NIL, NIL), Term);

Procedure PlNumberValue Term;
    If (Term := PlEvaluate Term) Eq PlNothing() Then PlJump('PlFail, NIL) Else Term;

Procedure PlRadixText(N, Base, Ten);
Begin Scalar Left := Abs N, Codes, Value;
    If Null Base Or Base < 2 Or Base > 36 Then PlFormatError "a radix from 2 to 36 is needed";
    Repeat
    <<  Value := Remainder(Left, Base);
        Codes := (If Value < 10 Then Char 0 + Value Else Ten + Value - 10) . Codes;
        Left := Left / Base >>
    Until Left = 0;
    Return List2String(If N < 0 Then Char !- . Codes Else Codes)
End;

% The digits of N, the last Places of them after a point; if Grouped, with commas.
Procedure PlPointed(N, Places, Grouped);
Begin Scalar Digits, Whole, Codes;
    If Places = 0 And Not Grouped Then Return SysDecimal N;
    Digits := SysDecimal Abs N;
    Digits := Concat(PlRepeated(Char 0, Places + 1 - StringLength Digits), Digits);
    Whole := StringLength Digits - Places;
    Codes := For Index := 0 : Size Digits Join
                 If Index = Whole Then List(Char !., Digits[Index])
                 Else If Grouped And Index > 0 And Index < Whole And Remainder(Whole - Index, 3) = 0
                     Then List(Char !,, Digits[Index])
                 Else List Digits[Index];
    Return List2String(If N < 0 Then Char !- . Codes Else Codes)
End;

% The magnitude of X times 10 to the power Places, rounded half to even.
Procedure PlScaled(X, Places);
    FloatP X And PlRoughlyScaled(Abs X, Places) Or PlExactlyScaled(Abs X, Places);

DefConst(PlMostRoughPlaces, 12, PlLargestRough, 1.0E12,
         PlRoundingDoubt, 0.001);  % far more than such a product can be wrong by

% NIL if floats cannot be trusted to decide.
Procedure PlRoughlyScaled(X, Places);
Begin Scalar Rounded;
    If Places < 0 Or Places > Const PlMostRoughPlaces Or X > Const PlLargestRough Then Return NIL;
    X := X * 10 ** Places + 0.5;
    Rounded := X < Const PlLargestRough And Fix X;
    Return Rounded And X - Rounded > Const PlRoundingDoubt
           And X - Rounded < 1 - Const PlRoundingDoubt And Rounded
End;

Procedure PlExactlyScaled(X, Places);
Begin Scalar Divisor := Expt(10, Max(-Places, 0)), Parts, Excess;
    While FloatP X And Fix X < X Do <<X := 2 * X; Divisor := 2 * Divisor>>;
    Parts := Divide(Fix X * Expt(10, Max(Places, 0)), Divisor);
    Excess := 2 * Cdr Parts - Divisor;
    Return Car Parts + (If Excess > 0 Then 1 Else If Excess < 0 Then 0 Else Remainder(Car Parts, 2))
End;

Procedure PlSignText X;
    If X < 0 Then "-" Else "";

Procedure PlFixedText(X, Places);
    Concat(PlSignText X, PlPointed(PlScaled(X, Places), Places, NIL));

% The power of ten of the first digit of X, once it is rounded to Places more digits.
Procedure PlExponentOf(X, Places);
Begin Scalar Exponent := If X Eq 0 Then 0
                         Else If FixP X Then Size SysDecimal Abs X
                         Else PlFloor SysLog10 Abs X - 1;
    While PlScaled(X, Places - Exponent) >= Expt(10, Places + 1) Do Exponent := Exponent + 1;
    Return Exponent
End;

Procedure PlScientificText(X, Places);
Begin Scalar Exponent := PlExponentOf(X, Places);
    Return PlConcat List(PlSignText X, PlPointed(PlScaled(X, Places - Exponent), Places, NIL),
                         PlExponentText Exponent)
End;

% As C's %g: whichever form is shorter, without trailing zeros.
Procedure PlGeneralText(X, Digits);
Begin Scalar Exponent := PlExponentOf(X, Digits - 1),
             IsPlain := Exponent >= -4 And Exponent < Digits,
             Scaled := PlScaled(X, Digits - 1 - Exponent),
             Places := Digits - 1 - (If IsPlain Then Exponent Else 0);
    While Places > 0 And Remainder(Scaled, 10) = 0 Do
        <<Scaled := Scaled / 10; Places := Places - 1>>;
    Return PlConcat List(PlSignText X, PlPointed(Scaled, Places, NIL),
                         If IsPlain Then "" Else PlExponentText Exponent)
End;

PlLibrary("format", Lambda Control; PlFormat(PlOutput!*, Control, NIL));
PlOnOutput(PlLibrary, "format", Lambda(Stream, Control, Arguments);
    PlFormat(Stream, Control, Arguments));

End;

% format/1,2,3. Text is held back since the last column stop, so that it can still be padded.

Fluid '(FormatArguments!*  % those not yet used
        Pending!*          % the latest first: strings, and the fill code of each ~t
        Stop!*);           % the column of the last stop

DefConst(UsualDigits, 6, UsualColumn, 8);

Procedure FormatError Text;
    BadCall Term("format", AtomNamed Text);

Procedure FormatTo(Stream, Control, Arguments);
Begin Scalar Text := AnyText Control, At := 0, Stop := StringLength Text, Tilde,
             Channel!* := StreamChannel Stream,
             FormatArguments!* := If ListEnd Arguments Then List Arguments
                                    Else ElementsOf Arguments,
             Pending!*, Stop!* := ChannelPosn Channel!*;
    While At < Stop Do
    <<  Tilde := StringSearch("~", Text, At, Stop);
        If Tilde Ne At Then HoldText SubSeq(Text, At, Tilde Or Stop);
        At := If Tilde Then FormatDirective(Text, Tilde + 1) Else Stop >>;
    If FormatArguments!* Then FormatError "too many arguments";
    Release 0;
    Return T
End;

% A newline is a column stop too.
Procedure HoldText Text;
Begin Scalar Break := LastIndex(Char EOL, Text) + 1;
    If Break = 0 Then Return Pending!* := Text . Pending!*;
    Release 0;
    ChannelWriteString(Channel!*, SubSeq(Text, 0, Break));
    Stop!* := 0;
    If Break < StringLength Text Then Pending!* := List SubSeq(Text, Break, StringLength Text)
End;

% Writes what is held, with Padding characters shared among its fill points.
Procedure Release Padding;
Begin Scalar Fills := For Each Item In Pending!* Sum If IntP Item Then 1 Else 0, Share;
    For Each Item In ReversIP Pending!* Do
        If StringP Item Then ChannelWriteString(Channel!*, Item)
        Else
        <<  Share := Padding / Fills;
            ChannelWriteString(Channel!*, Repeated(Item, Share));
            Padding := Padding - Share;
            Fills := Fills - 1 >>;
    Pending!* := NIL;
    If Padding > 0 Then ChannelWriteString(Channel!*, Repeated(Char Blank, Padding))
End;

Procedure Repeated(Code, Count);
    If Code < Const FirstWideCode Then MkString(Max(Count, 0) - 1, Code)
    Else CodesText(For N := 1 : Count Collect Code);

Procedure PendingColumn();
    Stop!* + (For Each Item In Pending!* Sum
                    If IntP Item Then 0 Else CharacterCount(Item, 0, StringLength Item));

Procedure ColumnStop Column;
Begin Scalar Reached := PendingColumn();
    Release Max(Column - Reached, 0);
    Stop!* := Max(Column, Reached)
End;

Procedure FormatArgument();
Begin Scalar Argument := Car FormatArguments!*;
    If Null FormatArguments!* Then FormatError "not enough arguments";
    FormatArguments!* := Cdr FormatArguments!*;
    Return Argument
End;

% (code . width) for a character of a directive.
Procedure DirectiveCharacter(Text, At);
    If At < StringLength Text Then Decode(Text, At, StringLength Text)
    Else FormatError "truncated directive";

% Obeys the directive that starts at an index of Text, and gives the index after it.
Procedure FormatDirective(Text, At);
Begin Scalar Next := DirectiveCharacter(Text, At), Count;
    If Car Next Eq Char !* Then
    <<  Count := NeedNatural FormatArgument();
        Next := DirectiveCharacter(Text, At := At + 1) >>
    Else If Car Next Eq Char !` Then
    <<  Count := Car(Next := DirectiveCharacter(Text, At + 1));
        Next := DirectiveCharacter(Text, At := At + 1 + Cdr Next) >>
    Else While Car Next >= Char 0 And Car Next <= Char 9 Do
    <<  Count := 10 * (Count Or 0) + Car Next - Char 0;
        Next := DirectiveCharacter(Text, At := At + 1) >>;
    Obey(Car Next, Count);
    Return At + Cdr Next
End;

Procedure Obey(Letter, Count);
    Case Letter Of
        Char !t: Pending!* := (Count Or Char Blank) . Pending!*;
        Char !|: ColumnStop(Count Or PendingColumn());
        Char !+: ColumnStop(Stop!* + (Count Or Const UsualColumn));
        Char !i: FormatArgument();
        Char !~: HoldText "~";
        Char !n: HoldText Repeated(Char EOL, Count Or 1);
        Char N: If PendingColumn() > 0 Then HoldText Repeated(Char EOL, 1);
        Default: HoldText Formatted(Letter, Count, FormatArgument())
    End;

Procedure Formatted(Letter, Count, Term);
    Case Letter Of
        Char !w: If AtomicP Term Then AtomicText Term
                 Else TermText(Term, '(Numbered), Const TopPriority);
        Char !q: QuotedText Term;
        Char !p: Collected(`PrintOnChannel, List Term);
        Char !a: AtomicText NeedAtomic Term;
        Char !s: AnyText Term;
        Char !c: Repeated(NeedCode Term, Count Or 1);
        Char !d: Pointed(NeedInteger Term, Count Or 0, NIL);
        Char D: Pointed(NeedInteger Term, Count Or 0, T);
        Char !f: FixedText(NumberValue Term, Count Or Const UsualDigits);
        Char !e: ScientificText(NumberValue Term, Count Or Const UsualDigits);
        Char !g: GeneralText(NumberValue Term, Max(Count Or Const UsualDigits, 1));
        Char !r: RadixText(NeedInteger Term, Count, Char !a);
        Char R: RadixText(NeedInteger Term, Count, Char A);
        Default: FormatError BldMsg("unknown directive ~%w", CodesText List Letter)
    End;

Procedure PrintOnChannel(Channel, Term);
    PrintTerm(Stream(NIL, NIL, -1, NIL, Channel, "", 0, 0, NIL, NIL, NIL), Term);

Procedure NumberValue Term;
    If (Term := Evaluate Term) Eq Nothing() Then Jump(`Fail, NIL) Else Term;

Procedure RadixText(N, Base, Ten);
Begin Scalar Left := Abs N, Codes, Value;
    If Null Base Or Base < 2 Or Base > 36 Then FormatError "a radix from 2 to 36 is needed";
    Repeat
    <<  Value := Remainder(Left, Base);
        Codes := (If Value < 10 Then Char 0 + Value Else Ten + Value - 10) . Codes;
        Left := Left / Base >>
    Until Left = 0;
    Return List2String(If N < 0 Then Char !- . Codes Else Codes)
End;

% The digits of N, the last Places of them after a point; if Grouped, with commas.
Procedure Pointed(N, Places, Grouped);
Begin Scalar Digits, Whole, Codes;
    If Places = 0 And Not Grouped Then Return Decimal N;
    Digits := Decimal Abs N;
    Digits := Concat(Repeated(Char 0, Places + 1 - StringLength Digits), Digits);
    Whole := StringLength Digits - Places;
    Codes := For Index := 0 : Size Digits Join
                 If Index = Whole Then List(Char !., Digits[Index])
                 Else If Grouped And Index > 0 And Index < Whole And Remainder(Whole - Index, 3) = 0
                     Then List(Char !,, Digits[Index])
                 Else List Digits[Index];
    Return List2String(If N < 0 Then Char !- . Codes Else Codes)
End;

% The magnitude of X times 10 to the power Places, rounded half to even.
Procedure ScaledUp(X, Places);
    FloatP X And RoughlyScaled(Abs X, Places) Or ExactlyScaled(Abs X, Places);

DefConst(MostRoughPlaces, 12, LargestRough, 1.0E12,
         RoundingDoubt, 0.001);  % far more than such a product can be wrong by

% NIL if floats cannot be trusted to decide.
Procedure RoughlyScaled(X, Places);
Begin Scalar Rounded;
    If Places < 0 Or Places > Const MostRoughPlaces Or X > Const LargestRough Then Return NIL;
    X := X * 10 ** Places + 0.5;
    Rounded := X < Const LargestRough And Fix X;
    Return Rounded And X - Rounded > Const RoundingDoubt
           And X - Rounded < 1 - Const RoundingDoubt And Rounded
End;

Procedure ExactlyScaled(X, Places);
Begin Scalar Divisor := Expt(10, Max(-Places, 0)), Parts, Excess;
    While FloatP X And Fix X < X Do <<X := 2 * X; Divisor := 2 * Divisor>>;
    Parts := Divide(Fix X * Expt(10, Max(Places, 0)), Divisor);
    Excess := 2 * Cdr Parts - Divisor;
    Return Car Parts + (If Excess > 0 Then 1 Else If Excess < 0 Then 0 Else Remainder(Car Parts, 2))
End;

Procedure SignText X;
    If X < 0 Then "-" Else "";

Procedure FixedText(X, Places);
    Concat(SignText X, Pointed(ScaledUp(X, Places), Places, NIL));

% The power of ten of the first digit of X, once it is rounded to Places more digits.
Procedure ExponentOf(X, Places);
Begin Scalar Exponent := If X Eq 0 Then 0
                         Else If FixP X Then Size Decimal Abs X
                         Else RoundDown FloatLog10 Abs X - 1;
    While ScaledUp(X, Places - Exponent) >= Expt(10, Places + 1) Do Exponent := Exponent + 1;
    Return Exponent
End;

Procedure ScientificText(X, Places);
Begin Scalar Exponent := ExponentOf(X, Places);
    Return Joined List(SignText X, Pointed(ScaledUp(X, Places - Exponent), Places, NIL),
                         ExponentText Exponent)
End;

% As C's %g: whichever form is shorter, without trailing zeros.
Procedure GeneralText(X, Digits);
Begin Scalar Exponent := ExponentOf(X, Digits - 1),
             IsPlain := Exponent >= -4 And Exponent < Digits,
             Scaled := ScaledUp(X, Digits - 1 - Exponent),
             Places := Digits - 1 - (If IsPlain Then Exponent Else 0);
    While Places > 0 And Remainder(Scaled, 10) = 0 Do
        <<Scaled := Scaled / 10; Places := Places - 1>>;
    Return Joined List(SignText X, Pointed(Scaled, Places, NIL),
                         If IsPlain Then "" Else ExponentText Exponent)
End;

Library("format", Lambda Control; FormatTo(Output!*, Control, NIL));
OnOutput(Library, "format", Lambda(Stream, Control, Arguments);
    FormatTo(Stream, Control, Arguments));

End;

% format/1,2,3. Text is held back since the last column stop, so that it can still be padded.

Fluid '(FormatArguments!*  % those not yet used
        Pending!*          % the latest first: strings, and the fill code of each ~t
        Stop!*);           % the column of the last stop

DefConst(UsualDigits, 6, UsualColumn, 8);

Procedure FormatError Text;
    BadCall Term("format", AtomNamed Text);

Inline Procedure OrdinaryByteP Byte;
    Byte Ne Char !~ And Byte Ne Const EndOfText;

Procedure FormatTo(Stream, Directions, Arguments);
Begin Scalar Channel!* := StreamChannel Stream, Pending!*, Stop!* := ChannelPosn Channel!*,
             FormatArguments!* := If ListEnd Arguments Then List Arguments
                                   Else ElementsOf Arguments;
    Scanning(AnyText Directions, NIL,
             While Not AtEndP() Do
                 If Peek 0 Ne Char !~ Then HoldText TakeWhile OrdinaryByteP
                 Else <<Advance 1; Obey(DirectiveNumber(), DirectiveCharacter())>>);
    If FormatArguments!* Then FormatError "too many arguments";
    Release 0;
    Return T
End;

% A newline is a column stop too.
Procedure HoldText Text;
Begin Scalar Break := LastIndex(Char EOL, Text) + 1;
    If Break = 0 Then Return Push(Text, Pending!*);
    Release 0;
    ChannelWriteString(Channel!*, SubSeq(Text, 0, Break));
    Stop!* := 0;
    If Break < StringLength Text Then Push(TextAfter(Text, Break), Pending!*)
End;

% Writes what is held, with Padding characters shared among its fill points.
Procedure Release Padding;
Begin Scalar Fills := For Each Item In Pending!* Count IntP Item;
    For Each Item In ReversIP Pending!* Do
        If StringP Item Then ChannelWriteString(Channel!*, Item)
        Else
        <<  ChannelWriteString(Channel!*, Repeated(Item, Padding / Fills));
            Decr(Padding, Padding / Fills);
            Decr Fills >>;
    Pending!* := NIL;
    If Padding > 0 Then ChannelWriteString(Channel!*, Repeated(Char Blank, Padding))
End;

Procedure Repeated(Code, Copies);
    If Code < Const FirstWideCode Then Make!-String(Max(Copies, 0), Code)
    Else CodesText(For N := 1 : Copies Collect Code);

Procedure PendingColumn();
    Stop!* + For Each Item In Pending!* When StringP Item
                 Sum CharacterCount(Item, 0, StringLength Item);

Procedure ColumnStop Column;
Begin Scalar Reached := PendingColumn();
    Release Max(Column - Reached, 0);
    Stop!* := Max(Column, Reached)
End;

Procedure FormatArgument();
    If FormatArguments!* Then Pop FormatArguments!* Else FormatError "not enough arguments";

Procedure DirectiveCharacter();
    If AtEndP() Then FormatError "truncated directive" Else TakeCode();

% The number between a tilde and its letter, or NIL.
Procedure DirectiveNumber();
    Match Peek 0 Of
        Char !*: <<Advance 1; NeedNatural FormatArgument()>>;
        Char !`: <<Advance 1; DirectiveCharacter()>>;
        Satisfies DigitP: ScanDigits 10;
        _: NIL
    End;

Procedure Obey(Number, Letter);
    Case Letter Of
        Char !t: Push(Number Or Char Blank, Pending!*);
        Char !|: ColumnStop(Number Or PendingColumn());
        Char !+: ColumnStop(Stop!* + (Number Or Const UsualColumn));
        Char !i: FormatArgument();
        Char !~: HoldText "~";
        Char !n: HoldText Repeated(Char EOL, Number Or 1);
        Char N: If PendingColumn() > 0 Then HoldText Repeated(Char EOL, 1);
        Default: HoldText Formatted(Letter, Number, FormatArgument())
    End;

Procedure Formatted(Letter, Number, Term);
    Case Letter Of
        Char !w: If AtomicP Term Then AtomicText Term
                 Else TermText(Term, '(Numbered), Const TopPriority);
        Char !q: QuotedText Term;
        Char !p: Collected(`PrintOnChannel, List Term);
        Char !a: AtomicText NeedAtomic Term;
        Char !s: AnyText Term;
        Char !c: Repeated(NeedCode Term, Number Or 1);
        Char !d: Pointed(NeedInteger Term, Number Or 0, NIL);
        Char D: Pointed(NeedInteger Term, Number Or 0, T);
        Char !f: FixedText(NumberValue Term, Number Or Const UsualDigits);
        Char !e: ScientificText(NumberValue Term, Number Or Const UsualDigits);
        Char !g: GeneralText(NumberValue Term, Max(Number Or Const UsualDigits, 1));
        Char !r: RadixText(NeedInteger Term, NeedRadix Number, Char !a);
        Char R: RadixText(NeedInteger Term, NeedRadix Number, Char A);
        Default: FormatError BldMsg("unknown directive ~%w", CodesText List Letter)
    End;

Procedure NeedRadix Number;
    Match Number Of 2 To 36: Number; _: FormatError "a radix from 2 to 36 is needed" End;

Procedure PrintOnChannel(Channel, Term);
    PrintTerm(Stream(Channel, NIL, Number := -1), Term);

Library("format", Lambda Directions; FormatTo(Output!*, Directions, NIL));

OnOutput(Library, "format", Lambda(Onto, Directions, Arguments);
    FormatTo(Onto, Directions, Arguments));

End;

% How values are shown: in full by image, and briefly in error messages, traces and displays.
% Everything here but the built-in functions gives Lisp strings.

DefConst(BriefCharacters, 16, BriefEnds, 3,
         ImageDigits, 30,  % an integer with this many digits is shown by its magnitude
         DigitsPerBit, 0.3010299956639812, RealBits, 53);

Inline Procedure TypeName X;
    If StrP X Then "string"
    Else If IntP X Then "integer"
    Else If NullP X Then "null"
    Else If DequeP X Then "list"
    Else If InstanceP X Then ProcName ConstructorOf X
    Else RarerTypeName X;

Procedure RarerTypeName X;
    If FixP X Then "integer"
    Else If FloatP X Then "real"
    Else If TableP X Then (If SetP X Then "set" Else "table")
    Else If CsetP X Then "cset"
    Else If ProcP X Then "procedure"
    Else If FileP X Then "file"
    Else If CoexpressionP X Then "co-expression"
    Else If MethodOf(X, `TypeName) Then CallMethod(`TypeName, X)
    Else "external";

Procedure SerialOf X;
    If DequeP X Then DequeSerial X
    Else If TableP X Then TableSerial X
    Else If InstanceP X Then RecordGet(X, Const SerialSlot)
    Else If CoexpressionP X Then CoexpressionSerial X
    Else If MethodOf(X, `SerialOf) Then CallMethod(`SerialOf, X);

% A dialect's hook Image may give the image of any value.
Procedure ImageText X;
    ForeignHook 'Image And Apply(Hook 'Image, List X) Or UsualImage X;

Procedure UsualImage X;
    If StrP X Then Quoted(X, Char !", StrLength X)
    Else If NullP X Then "&null"
    Else If NumberP X Then NumberImage X
    Else If CsetP X Then CsetImage(X, Const Characters)
    Else If MethodOf(X, `ImageOf) Then CallMethod(`ImageOf, X)
    Else JoinedText(ImageParts X, "");

Procedure ImageParts X;
    Match X Of
        _ When SerialOf X: LabelParts(X, SizeOf X);
        Proc(Name, 'Procedure): List("procedure ", Name);
        Proc(Name, 'Record): List("record constructor ", Name);
        Proc Name: List("function ", Name);
        File(Name, Kind := 'Standard): List Name;
        File Name: List("file(", Escaped(FromText Name, NIL), ")");
        _: List TypeName X
    End;

Procedure LabelParts(X, Contents);
    List(If InstanceP X Then "record " Else "", TypeName X, "_", SerialOf X, "(", Contents, ")");

Procedure NumberImage N;
Begin Scalar Excess, Magnitude;
    If IntP N Or FloatP N Then Return TextOf ToString N;
    Excess := IntegerLength N - Const RealBits;
    Magnitude := Fix(FloatLog10 LShift(Abs N, -Excess) + Excess * Const DigitsPerBit + 0.5);
    Return If Magnitude < Const ImageDigits Then TextOf ToString N
           Else BldMsg("integer(~10^%d)", Magnitude)
End;

Procedure CsetImage(X, Limit);
    (For Each Name . Named In Const NamedCsets Some SameP(Named, X) And Concat("&", Name))
    Or Quoted(CsetString X, Char !', Limit);

% At most Limit characters of S, between quotes.
Procedure Quoted(S, Delimiter, Limit);
Begin Scalar Text;
    If StrLength S <= Limit And AllPlainP(S, Delimiter) Then
        Return PutText(Make!-String(StrLength S + 2, Delimiter), 1, S);
    Text := Escaped(Slice(S, 0, Min(Limit, StrLength S)), Delimiter);
    If StrLength S > Limit Then Text := Concat(Text, "...");
    Return CopyRange(Make!-String(StringLength Text + 2, Delimiter), 1, Text, 0, StringLength Text)
End;

% (letter . code) for each character that is written as a backslash and a letter.
DefConst(Escapes, List(Char !b . 8, Char !d . 127, Char !e . 27, Char !f . 12, Char !n . 10,
                       Char !r . 13, Char !t . 9, Char !v . 11),
         HexDigits, "0123456789abcdef");

Procedure Escaped(S, Delimiter);
    If AllPlainP(S, Delimiter) Then TextOf S
    Else List2String For Offset := 0 : StrLength S - 1 Join EscapeOf(Byte(S, Offset), Delimiter);

Inline Procedure PlainP(Code, Delimiter);
    PrintableP Code And Not(Code Eq Delimiter Or Code Eq Char !\);

Procedure AllPlainP(S, Delimiter);
Begin Scalar Bytes := StrBytes S, At := StrStart S, Stop := StrStop S;
    While ILessP(At, Stop) And PlainP(IGetS(Bytes, At), Delimiter) Do At := IAdd1 At;
    Return At Eq Stop
End;

Procedure EscapeOf(Code, Delimiter);
    If PlainP(Code, Delimiter) Then List Code
    Else If PrintableP Code Then List(Char !\, Code)
    Else If RAssoc(Code, Const Escapes) Then List(Char !\, Car RAssoc(Code, Const Escapes))
    Else List(Char !\, Char !x, Indx(Const HexDigits, Code / 16),
              Indx(Const HexDigits, Remainder(Code, 16)));

% The brief image of a value or a reference. It shows the elements of a list or a record.
Procedure BriefImage X;
    If ReferenceP X Then JoinedText(ReferenceParts X, "")
    Else If DequeP X Then Joined("list_", DequeSerial X, " = [", BriefElements X, "]")
    Else If InstanceP X Then JoinedText(LabelParts(X, InnerImages FieldValues X), "")
    Else InnerImage X;

Procedure InnerImage X;
    If StrP X Then Quoted(X, Char !", Const BriefCharacters)
    Else If CsetP X Then CsetImage(X, Const BriefCharacters)
    Else If DequeP X And DequeSize X = 0 Or InstanceP X And FieldCount X = 0 Then BriefImage X
    Else ImageText X;

Procedure BriefImages Values;
    JoinedText(MapCar(Values, `BriefImage), ",");

Procedure InnerImages Values;
    JoinedText(MapCar(Values, `InnerImage), ",");

Procedure BriefElements L;
    If DequeSize L <= 2 * Const BriefEnds Then InnerImages ListValues L
    Else Joined(ImagesFrom(L, 0), ",...,", ImagesFrom(L, DequeSize L - Const BriefEnds));

Procedure ImagesFrom(L, Start);
    InnerImages For Offset := Start : Start + Const BriefEnds - 1 Collect DequeItem(L, Offset);

Procedure ReferenceParts X;
    Match X Of
        Reference('Substring, Owner, Span): SubstringParts(Owner, Span);
        Reference('Keyword, _, Name . _): List("&", Name, " = ", BriefImage Deref X);
        Reference(_, Base And Table(), Entry Key): List(BriefImage Base, "[", BriefImage Key, "]");
        _: List("(variable = ", BriefImage Deref X, ")")
    End;

Procedure SubstringParts(Owner, Span);
Begin Scalar S, From . Count := Span;
    If ReferenceP Owner And ReferenceKind Owner Eq 'Substring Then
        Return SubstringParts(ReferenceBase Owner, (From + Car ReferenceKey Owner) . Count);
    S := Deref Owner;
    Return Append(List(If ReferenceP Owner And ReferenceBase Owner Eq `Subject!*
                           Then "&subject" Else BriefImage S,
                       "[", From + 1, If Count = 1 Then "" Else BldMsg("+:%d", Count), "]"),
                  StrP S And From + Count <= StrLength S
                  And List(" = ", BriefImage SpanText(S, Span)))
End;

Procedure ImageOf X;
    If IntP X Or FloatP X Then ToString X Else FromText ImageText X;

Inline Procedure TypeOf X;
    FromText TypeName X;

Procedure CopyOf X;
    If DequeP X Then Sublist(X, 0, DequeSize X)
    Else If TableP X Then CopyTable X
    Else If InstanceP X Then Serialized(CopyOfRecord X, ConstructorOf X)
    Else If MethodOf(X, `CopyOf) Then CallMethod(`CopyOf, X)
    Else X;

BuiltIn("image", Value, X, ImageOf X);
BuiltIn("type", Faultless Value, X, TypeOf X);
BuiltIn("serial", Test, X, SerialOf X);
BuiltIn("copy", Value, X, CopyOf X);

End;

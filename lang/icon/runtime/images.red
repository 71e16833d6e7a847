% How values are shown: in full by image, and briefly in error messages, traces and displays.
% Everything here but the built-in functions gives Lisp strings.

DefConst(BriefCharacters, 16, BriefElements, 6,
         ImageDigits, 30,  % an integer with this many digits is shown by its magnitude
         DigitsPerBit, 0.3010299956639812, RealBits, 53);

Flag(`(TypeOf), `IsFaultless);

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
    If SerialOf X Then LabelParts(X, SizeOf X)
    Else If ProcP X Then
        List(Match ProcKind X Of
                 'Procedure: "procedure ";
                 'Record: "record constructor ";
                 _: "function "
             End, ProcName X)
    Else If Not FileP X Then List TypeName X
    Else If FileKind X Eq 'Standard Then List FileName X
    Else List("file(", Escaped(FromText FileName X, NIL), ")");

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
    (For Each Name . Named In NamedCsets!* Some SameP(Named, X) And Concat("&", Name))
    Or Quoted(CsetString X, Char !', Limit);

% At most Limit characters of S, between quotes.
Procedure Quoted(S, Mark, Limit);
Begin Scalar Text;
    If StrLength S <= Limit And AllPlainP(S, Mark) Then
    <<  PutText(Text := Make!-String(StrLength S + 2, Mark), 1, S);
        Return Text >>;
    Text := Escaped(Slice(S, 0, Min(Limit, StrLength S)), Mark);
    If StrLength S > Limit Then Text := Concat(Text, "...");
    Return CopyRange(Make!-String(StringLength Text + 2, Mark), 1, Text, 0, StringLength Text)
End;

% (letter . code) for each character that is written as a backslash and a letter.
DefConst(Escapes, List(Char !b . 8, Char !d . 127, Char !e . 27, Char !f . 12, Char !n . 10,
                       Char !r . 13, Char !t . 9, Char !v . 11),
         HexDigits, "0123456789abcdef");

Procedure Escaped(S, Mark);
    If AllPlainP(S, Mark) Then TextOf S
    Else List2String For Offset := 0 : StrLength S - 1 Join EscapeOf(Byte(S, Offset), Mark);

Inline Procedure PlainP(Code, Mark);
    PrintableP Code And Not(Code Eq Mark Or Code Eq Char !\);

Procedure AllPlainP(S, Mark);
Begin Scalar Bytes := StrBytes S, At := StrStart S, Stop := StrStop S;
    While ILessP(At, Stop) And PlainP(IGetS(Bytes, At), Mark) Do At := IAdd1 At;
    Return At Eq Stop
End;

Procedure EscapeOf(Code, Mark);
    If PlainP(Code, Mark) Then List Code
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
Begin Scalar Half := Const BriefElements / 2, Count := DequeSize L;
    If Count <= Const BriefElements Then Return InnerImages ListValues L;
    Return JoinedText(
               List(InnerImages For Offset := 0 : Half - 1 Collect DequeItem(L, Offset),
                    InnerImages For Offset := Count - Half : Count - 1 Collect
                                    DequeItem(L, Offset)),
               ",...,")
End;

Procedure ReferenceParts X;
    Match X Of
        Reference('Substring, Owner, Span): SubstringParts(Owner, Span);
        Reference('Keyword, _, Name . _): List("&", Name, " = ", BriefImage Deref X);
        Reference(_, Base And Table(), Entry Key): List(BriefImage Base, "[", BriefImage Key, "]");
        _: List("(variable = ", BriefImage Deref X, ")")
    End;

Procedure SubstringParts(Owner, Span);
Begin Scalar S, From := Car Span, Count := Cdr Span;
    If ReferenceP Owner And ReferenceKind Owner Eq 'Substring Then
        Return SubstringParts(ReferenceBase Owner,
                              (From + Car ReferenceKey Owner) . Count);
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

Procedure CopyOfInstance Record;
Begin Scalar New := CopyOfRecord Record;
    RecordGet(New, Const SerialSlot) := NextSerial ConstructorOf Record;
    Return New
End;

Procedure CopyOf X;
    If DequeP X Then Sublist(X, 0, DequeSize X)
    Else If TableP X Then CopyTable X
    Else If InstanceP X Then CopyOfInstance X
    Else If MethodOf(X, `CopyOf) Then CallMethod(`CopyOf, X)
    Else X;

Functions('Icon, `(
    ("image"  ImageOf  Value Any)
    ("type"   TypeOf   Value Any)
    ("serial" SerialOf Test  Any)
    ("copy"   CopyOf   Value Any)));

End;

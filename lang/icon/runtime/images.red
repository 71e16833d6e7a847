% How values are shown: in full by image, and briefly in error messages, traces and displays.
% Everything here but the built-in functions gives Lisp strings.

DefConst(IconBriefCharacters, 16, IconBriefElements, 6,
         IconImageDigits, 30,  % an integer with this many digits is shown by its magnitude
         IconDigitsPerBit, 0.3010299956639812, IconRealBits, 53);

Flag('(IconTypeName IconType), 'Inline);

Flag('(IconType), 'IconIsFaultless);

Procedure IconTypeName X;
    If IconStringP X Then "string"
    Else If IntP X Then "integer"
    Else If IconNullP X Then "null"
    Else If IconListP X Then "list"
    Else If IconRecordP X Then IconProcedureName IconConstructorOf X
    Else IconRarerTypeName X;

Procedure IconRarerTypeName X;
    If FixP X Then "integer"
    Else If FloatP X Then "real"
    Else If IconTableP X Then (If IconSetP X Then "set" Else "table")
    Else If IconCsetP X Then "cset"
    Else If IconProcedureP X Then "procedure"
    Else If IconFileP X Then "file"
    Else If IconCoexpressionP X Then "co-expression"
    Else If IconMethod(X, 'IconTypeName) Then Apply(IconMethod(X, 'IconTypeName), List X)
    Else "external";

Procedure IconSerial X;
    If IconListP X Then IconListSerial X
    Else If IconTableP X Then IconTableSerial X
    Else If IconRecordP X Then RecordGet(X, Const IconSerialSlot)
    Else If IconCoexpressionP X Then IconCoexpressionSerial X
    Else If IconMethod(X, 'IconSerial) Then Apply(IconMethod(X, 'IconSerial), List X);

% A dialect's hook Image may give the image of any value.
Procedure IconImageText X;
    IconForeignHook 'Image And Apply(IconHook 'Image, List X) Or IconUsualImage X;

Procedure IconUsualImage X;
    If IconStringP X Then IconQuoted(X, Char !", IconLength X)
    Else If IconNullP X Then "&null"
    Else If NumberP X Then IconNumberImage X
    Else If IconCsetP X Then IconCsetImage(X, Const IconCharacters)
    Else If IconMethod(X, 'IconImage) Then Apply(IconMethod(X, 'IconImage), List X)
    Else IconJoinedText(IconImageParts X, "");

Procedure IconImageParts X;
    If IconSerial X Then IconLabelParts(X, IconSize X)
    Else If IconProcedureP X Then
        List(Case IconProcedureKind X Of
                 'Procedure: "procedure ";
                 'Record: "record constructor ";
                 Default: "function "
             End,
             IconProcedureName X)
    Else If Not IconFileP X Then List IconTypeName X
    Else If IconFileKind X Eq 'Standard Then List IconFileName X
    Else List("file(", IconEscaped(IconFromText IconFileName X, NIL), ")");

Procedure IconLabelParts(X, Contents);
    List(If IconRecordP X Then "record " Else "", IconTypeName X, "_", IconSerial X,
         "(", Contents, ")");

Procedure IconNumberImage N;
Begin Scalar Excess, Magnitude;
    If IntP N Or FloatP N Then Return IconText IconToString N;
    Excess := IntegerLength N - Const IconRealBits;
    Magnitude := Fix(SysLog10 LShift(Abs N, -Excess) + Excess * Const IconDigitsPerBit + 0.5);
    Return If Magnitude < Const IconImageDigits Then IconText IconToString N
           Else BldMsg("integer(~10^%d)", Magnitude)
End;

Procedure IconCsetImage(Cset, Limit);
    (For Each Named In IconNamedCsets!* Do
         If IconSameP(Cdr Named, Cset) Then Exit Concat("&", Car Named))
    Or IconQuoted(IconCsetString Cset, Char !', Limit);

% At most Limit characters of S, between quotes.
Procedure IconQuoted(S, Mark, Limit);
Begin Scalar Text;
    If IconLength S <= Limit And IconAllPlainP(S, Mark) Then
    <<  IconPutText(Text := Make!-String(IconLength S + 2, Mark), 1, S);
        Return Text >>;
    Text := IconEscaped(IconSlice(S, 0, Min(Limit, IconLength S)), Mark);
    If IconLength S > Limit Then Text := Concat(Text, "...");
    Return CopyRange(Make!-String(StringLength Text + 2, Mark), 1, Text, 0, StringLength Text)
End;

% (letter . code) for each character that is written as a backslash and a letter.
DefConst(IconEscapes, List(Char !b . 8, Char !d . 127, Char !e . 27, Char !f . 12, Char !n . 10,
                           Char !r . 13, Char !t . 9, Char !v . 11),
         IconHexDigits, "0123456789abcdef");

Procedure IconEscaped(S, Mark);
    If IconAllPlainP(S, Mark) Then IconText S
    Else List2String For Offset := 0 : IconLength S - 1 Join
                         IconEscapeOf(IconByte(S, Offset), Mark);

Flag('(IconPlainP), 'Inline);

Procedure IconPlainP(Code, Mark);
    IconPrintableP Code And Not(Code Eq Mark Or Code Eq Char !\);

Procedure IconAllPlainP(S, Mark);
Begin Scalar Bytes := IconStringBytes S, At := IconStringStart S, Stop := IconStringStop S;
    While ILessP(At, Stop) And IconPlainP(IGetS(Bytes, At), Mark) Do At := IAdd1 At;
    Return At Eq Stop
End;

Procedure IconEscapeOf(Code, Mark);
    If IconPlainP(Code, Mark) Then List Code
    Else If IconPrintableP Code Then List(Char !\, Code)
    Else If RAssoc(Code, Const IconEscapes) Then List(Char !\, Car RAssoc(Code, Const IconEscapes))
    Else List(Char !\, Char !x, Indx(Const IconHexDigits, Code / 16),
              Indx(Const IconHexDigits, Remainder(Code, 16)));

% The brief image of a value or a reference. It shows the elements of a list or a record.
Procedure IconBriefImage X;
    If IconReferenceP X Then IconJoinedText(IconReferenceParts X, "")
    Else If IconListP X Then
        IconJoinedText(List("list_", IconListSerial X, " = [", IconBriefElements X, "]"), "")
    Else If IconRecordP X Then
        IconJoinedText(IconLabelParts(X, IconInnerImages IconFieldValues X), "")
    Else IconInnerImage X;

Procedure IconInnerImage X;
    If IconStringP X Then IconQuoted(X, Char !", Const IconBriefCharacters)
    Else If IconCsetP X Then IconCsetImage(X, Const IconBriefCharacters)
    Else If IconListP X And IconListSize X = 0 Or IconRecordP X And IconFieldCount X = 0 Then
        IconBriefImage X
    Else IconImageText X;

Procedure IconBriefImages Values;
    IconJoinedText(For Each X In Values Collect IconBriefImage X, ",");

Procedure IconInnerImages Values;
    IconJoinedText(For Each X In Values Collect IconInnerImage X, ",");

Procedure IconBriefElements L;
Begin Scalar Half := Const IconBriefElements / 2, Count := IconListSize L;
    If Count <= Const IconBriefElements Then Return IconInnerImages IconListValues L;
    Return IconJoinedText(
               List(IconInnerImages For Offset := 0 : Half - 1 Collect IconListItem(L, Offset),
                    IconInnerImages For Offset := Count - Half : Count - 1 Collect
                                        IconListItem(L, Offset)),
               ",...,")
End;

Procedure IconReferenceParts X;
Begin Scalar Base := IconReferenceBase X, Key := IconReferenceKey X;
    Return If IconReferenceKind X Eq 'Substring Then IconSubstringParts(Base, Key)
           Else If IconReferenceKind X Eq 'Keyword Then
               List("&", Car Key, " = ", IconBriefImage IconValue X)
           Else If IconTableP Base Then
               List(IconBriefImage Base, "[", IconBriefImage IconEntryKey Key, "]")
           Else List("(variable = ", IconBriefImage IconValue X, ")")
End;

Procedure IconSubstringParts(Owner, Span);
Begin Scalar S, From := Car Span, Count := Cdr Span;
    If IconReferenceP Owner And IconReferenceKind Owner Eq 'Substring Then
        Return IconSubstringParts(IconReferenceBase Owner,
                                  (From + Car IconReferenceKey Owner) . Count);
    S := IconValue Owner;
    Return Append(List(If IconReferenceP Owner And IconReferenceBase Owner Eq 'IconSubject!*
                           Then "&subject" Else IconBriefImage S,
                       "[", From + 1, If Count = 1 Then "" Else BldMsg("+:%d", Count), "]"),
                  IconStringP S And From + Count <= IconLength S
                  And List(" = ", IconBriefImage IconSpanText(S, Span)))
End;

Procedure IconImage X;
    If IntP X Or FloatP X Then IconToString X Else IconFromText IconImageText X;

Procedure IconType X;
    IconFromText IconTypeName X;

Procedure IconCopyOfInstance Record;
Begin Scalar New := IconCopyOfRecord Record;
    RecordGet(New, Const IconSerialSlot) := IconNextSerial IconConstructorOf Record;
    Return New
End;

Procedure IconCopy X;
    If IconListP X Then IconSublist(X, 0, IconListSize X)
    Else If IconTableP X Then IconCopyTable X
    Else If IconRecordP X Then IconCopyOfInstance X
    Else If IconMethod(X, 'IconCopy) Then Apply(IconMethod(X, 'IconCopy), List X)
    Else X;

IconFunctions('Icon, '(
    ("image"  IconImage  Value Any)
    ("type"   IconType   Value Any)
    ("serial" IconSerial Test  Any)
    ("copy"   IconCopy   Value Any)));

End;

% Subscripts, sections, fields, and the operators ! ? and *.
%
% Where only the value is wanted, each gives it at once. Where a variable is, each gives a locator,
% which IconFetch and IconStore take together with the value that was subscripted:
%
%     in a list       the index of the element, less the list's Shift
%     in a record     the index of the slot
%     in a table      the entry
%     in a string     a span, (offset . length); only the string's variable can be assigned to
%     anywhere        an IconFixed, for a result that is not a variable

DefRecord(IconFixed, Value);

Procedure IconFixedIf X;
    X And MakeIconFixed X;

% IconFetch, IconStore, IconSubscript and IconLocate call nothing in their common cases but by tail
% calls, which spares them the saving of registers.

Procedure IconFetch(Base, Locator);
    If IntP Locator And IconListP Base Then
    <<  Locator := IPlus2(Locator, IconListShift Base);
        If IGeq(Locator, 0) And ILeq(Locator, ISizeV IconListItems Base)
            Then IGetV(IconListItems Base, Locator) Else IconNull() >>
    Else If PairP Locator Then IconSpanText(Base, Locator)
    Else If IconEntryP Locator And IconTableP Base Then
        If IconEntryAge Locator Then IconEntryValue Locator Else IconFetchEntry(Base, Locator)
    Else IconFetchOtherwise(Base, Locator);

Procedure IconFetchOtherwise(Base, Locator);
    If IconFixedP Locator Then IconFixedValue Locator
    Else If IconRecordP Base Then IRecordGet(Base, Locator)
    Else Apply(IconMethod(Base, 'IconFetch), List(Base, Locator));

Procedure IconStore(Base, Locator, Value);
    If IntP Locator And IconListP Base Then
    <<  Locator := IPlus2(Locator, IconListShift Base);
        If IGeq(Locator, 0) And ILeq(Locator, ISizeV IconListItems Base) Then
            IGetV(IconListItems Base, Locator) := Value;
        Value >>
    Else If IconEntryP Locator And IconTableP Base Then
        If IconEntryAge Locator Then IconEntryValue Locator := Value
        Else IconStoreEntry(Base, Locator, Value)
    Else IconStoreOtherwise(Base, Locator, Value);

Procedure IconStoreOtherwise(Base, Locator, Value);
    If IconFixedP Locator Then IconNotVariable(IconFixedValue Locator, Value)
    Else If IconRecordP Base Then IRecordGet(Base, Locator) := Value
    Else IconBlaming(Apply(IconMethod(Base, 'IconStore), List(Base, Locator, Value)),
                     "{_ := _}", Base, Value);

Procedure IconNotVariable(Target, Value);
    IconBlaming(IconFault(111, Target), "{_ := _}", Target, Value);

Flag('(IconSpanFitsP), 'Inline);

% Whether a span still lies in S, which its variable holds now.
Procedure IconSpanFitsP(S, Span);
    IconStringP S And ILeq(IPlus2(ICar Span, ICdr Span), IconLength S);

Procedure IconSpanFault S;
    If IconStringP S Then IconFault(205, NIL) Else IconFault(103, S);

Procedure IconSpanText(S, Span);
    If Not IconSpanFitsP(S, Span) Then SysRarely IconAbort IconSpanFault S
    Else If ICdr Span Eq 1 Then IconCharacter IconByte(S, ICar Span)
    Else IconSlice(S, ICar Span, IPlus2(ICar Span, ICdr Span));

% S with Value in place of a span, which then covers the new characters.
Procedure IconSpliced(S, Span, Value);
Begin Scalar New := If IconStringP Value Then Value
                    Else IconToString Value Or IconFault(103, Value);
    If Not(New And (IconSpanFitsP(S, Span) Or IconSpanFault S)) Then
        Return IconBlame("{_ := _}", List(MakeIconReference('Substring, S, Span), Value));
    S := IconReplaced(S, Car Span, Car Span + Cdr Span, New);
    RplacD(Span, IconLength New);
    Return S
End;

Flag('(IconCharacterSpanP), 'Inline);

Procedure IconCharacterSpanP(Locator, S);
    PairP Locator And Cdr Locator Eq 1 And ILessP(Car Locator, IconLength S);

% S with the characters at two locators exchanged, or NIL unless they are just that.
Procedure IconWithCharactersSwapped(S, One, Other);
Begin Scalar Bytes;
    If Not(IconStringP S And IconCharacterSpanP(One, S) And IconCharacterSpanP(Other, S)) Then
        Return NIL;
    Bytes := SysCopyOfRange(IconStringBytes S, IconStringStart S, IconStringStop S);
    IGetS(Bytes, Car One) := IconByte(S, Car Other);
    IGetS(Bytes, Car Other) := IconByte(S, Car One);
    Return IconFromText Bytes
End;

% Moves Span, if it lies after the span Changed, which held Old before it was assigned.
Procedure IconShiftSpan(Span, Changed, Old);
    If Car Span > Car Changed Then RplacA(Span, Car Span + Cdr Changed - IconLength Old);

% The offset for a subscript, which may be any value, in a sequence of Size elements.
Procedure IconPositionOffset(X, Size);
Begin Scalar Position := If IntP X Then X Else IconToInteger X;
    Return If IntP Position Then IconOffset(Position, Size)
           Else If Null Position Then IconFault(101, X)
End;

Procedure IconElementOffset(X, Size);
    (X := IconPositionOffset(X, Size)) And X < Size And X;

Flag('(IconListLocator IconWithinP), 'Inline);

Procedure IconListLocator(L, Offset);
    IDifference(IPlus2(IconListFirst L, Offset), IconListShift L);

% Whether Index is the plainest kind of subscript for Size elements.
Procedure IconWithinP(Index, Size);
    IntP Index And IGreaterP(Index, 0) And ILeq(Index, Size);

Procedure IconSubscript(Base, Index);
    If IconListP Base And IconWithinP(Index, IconListSize Base) Then IconListItem(Base, ISub1 Index)
    Else If IconStringP Base And IconWithinP(Index, IconLength Base) Then
        IconCharacter IconByte(Base, ISub1 Index)
    Else If IconTableP Base And IconTableDefault Base Then IconTableValue(Base, Index)
    Else If IconListP Base And Index Eq -1 Then
        IGreaterP(IconListSize Base, 0) And IconListItem(Base, ISub1 IconListSize Base)
    Else If IconStringP Base And Index Eq -1 Then
        IGreaterP(IconLength Base, 0) And IconCharacter IconByte(Base, ISub1 IconLength Base)
    Else IconSubscriptOtherwise(Base, Index);

Procedure IconSubscriptOtherwise(Base, Index);
    (Index := IconLocate(Base, Index)) And IconFetch(Base, Index);

Procedure IconLocate(Base, Index);
    If IconListP Base And IconWithinP(Index, IconListSize Base) Then
        IconListLocator(Base, ISub1 Index)
    Else If IconTableP Base And IconTableDefault Base Then IconEntryFor(Base, Index)
    Else If IconStringP Base And IconWithinP(Index, IconLength Base) Then ISub1 Index . 1
    Else IconLocateOtherwise(Base, Index);

Procedure IconLocateOtherwise(Base, Index);
    IconBlaming(IconUnusualLocator(Base, Index), "{_[_]}", Base, Index);

Procedure IconUnusualLocator(Base, Index);
Begin Scalar Offset, S;
    If IconListP Base Then
        Return (Offset := IconElementOffset(Index, IconListSize Base))
               And IconListLocator(Base, Offset);
    If IconRecordP Base Then Return IconLocateField(Base, Index);
    If IconMethod(Base, 'IconLocate) Then
        Return Apply(IconMethod(Base, 'IconLocate), List(Base, Index));
    If Null(S := IconToString Base) Then Return IconFault(114, Base);
    Return (Offset := IconElementOffset(Index, IconLength S))
           And IconLocateInText(Base, S, Offset, Offset + 1)
End;

% Base is the string S, or else converts to it.
Procedure IconLocateInText(Base, S, From, Upto);
    If Base Eq S Then From . (Upto - From) Else MakeIconFixed IconSlice(S, From, Upto);

% A record's subscript is a position, or the name of a field.
Procedure IconLocateField(Record, Index);
Begin Scalar Offset, Name;
    If IconToSmallInteger Index Then
        Return (Offset := IconElementOffset(Index, IconFieldCount Record))
               And Const IconFirstFieldSlot + Offset;
    If Null(Name := IconToString Index) Then Return IconFault(101, Index);
    Return IconSlotOfField(IconConstructorOf Record, IconText Name)
End;

Procedure IconSlotOfField(Constructor, Name);
Begin Scalar Later := Name Member IconProcedureSource Constructor;
    Return Later And Const IconFirstFieldSlot + IconProcedureArity Constructor - Length Later
End;

% The slot of a field in Record. Field is its name followed by (constructor . slot) for the records
% that have it.
Procedure IconFieldSlot(Record, Field);
    If Not IconRecordP Record Then IconFieldFault(107, Record, Field)
    Else (For Each Known In Cdr Field Do
              If ICar Known Eq IRecordGet(Record, Const IconConstructorSlot) Then Exit ICdr Known)
         Or IconSlotOfField(IconConstructorOf Record, Car Field)
         Or IconFieldFault(207, Record, Field);

Procedure IconFieldFault(Number, Record, Field);
    IconBlaming(IconFault(Number, Record),
                IconJoinedText(List("{_ . ", If Cdr Field Then Car Field Else "field", "}"), ""),
                Record);

Procedure IconSection(Base, I, J);
Begin Scalar From, Upto;
    If IconStringP Base And IntP I And IntP J Then
        Return (From := IconOffset(I, IconLength Base)) And (Upto := IconOffset(J, IconLength Base))
               And (If ILeq(From, Upto) Then IconSlice(Base, From, Upto)
                    Else IconSlice(Base, Upto, From));
    Return IconSectionOtherwise(Base, I, J)
End;

Procedure IconSectionOtherwise(Base, I, J);
    (I := IconLocateSection(Base, I, J)) And IconFetch(Base, I);

Procedure IconLocateSection(Base, I, J);
    If IconStringP Base And IntP I And IntP J Then
        (I := IconOffset(I, IconLength Base)) And (J := IconOffset(J, IconLength Base))
        And (If ILeq(I, J) Then I . IDifference(J, I) Else J . IDifference(I, J))
    Else IconBlaming(IconLocateRange(Base, I, J), "{_[_:_]}", Base, I, J);

Procedure IconLocateRange(Base, I, J);
Begin Scalar S, Count, From, Upto;
    If IconListP Base Then Count := IconListSize Base
    Else If S := IconToString Base Then Count := IconLength S
    Else Return IconFault(110, Base);
    If Null IconToInteger I Then Return IconFault(101, I);
    If Null(Upto := IconPositionOffset(J, Count)) Or Null(From := IconPositionOffset(I, Count)) Then
        Return NIL;
    Return If S Then IconLocateInText(Base, S, Min(From, Upto), Max(From, Upto))
           Else MakeIconFixed IconSublist(Base, Min(From, Upto), Max(From, Upto))
End;

Procedure IconRandom Base;
Begin Scalar Locator;
    If IntP Base And Base > 0 Then Return IconRandomOffset Base + 1;
    If IconListP Base Then
        Return (Locator := IconRandomOffset IconListSize Base) And IconListItem(Base, Locator);
    If IconStringP Base Then
        Return (Locator := IconRandomOffset IconLength Base)
               And IconCharacter IconByte(Base, Locator);
    Return (Locator := IconLocateRandom Base) And IconFetch(Base, Locator)
End;

Procedure IconLocateRandom Base;
    If IconStringP Base Then (Base := IconRandomOffset IconLength Base) And (Base . 1)
    Else IconBlaming(IconChooseLocator Base, "{?_}", Base);

Procedure IconChooseLocator Base;
Begin Scalar Choice;
    If IconCsetP Base Then Return IconFixedIf IconRandom IconCsetString Base;
    If IconTableP Base Then
        Return (Choice := IconRandomEntry Base)
               And (If IconSetP Base Then IconFixedKey Choice Else Choice);
    If IconListP Base Or IconRecordP Base Then
        Return (Choice := IconRandomOffset IconSize Base) And IconLocatorAt(Base, Choice, Base);
    If IconMethod(Base, 'IconLocateRandom) Then
        Return Apply(IconMethod(Base, 'IconLocateRandom), List Base);
    If Null(Choice := IconToInteger Base) Then Return IconFault(113, Base);
    Return IconFixedIf IconRandomNumber Choice
End;

Procedure IconFixedKey Entry;
    MakeIconFixed IconEntryKey Entry;

% The cursor with which !Base starts. It is an offset, which the caller steps before each use, or
% else a generator of locators.
Procedure IconStartElements Base;
    If IconListP Base Or IconStringP Base Or IconRecordP Base Then -1
    Else IconBlaming(IconLocatorsOf Base, "{!_}", Base);

Procedure IconLocatorsOf Base;
Begin Scalar S;
    If IconTableP Base Then
        Return IconWalk(Base, If IconSetP Base Then 'IconFixedKey Else 'IconItself);
    If IconFileP Base Then
        Return If IconFileReads Base Then MakeIconLines Base Else IconFault(212, Base);
    If IconMethod(Base, 'IconElements) Then
        Return Apply(IconMethod(Base, 'IconElements), List Base);
    If Null(S := IconToString Base) Then Return IconFault(116, Base);
    Return MakeIconSupply For Offset := 0 : IconLength S - 1 Collect
                              MakeIconFixed IconCharacter IconByte(S, Offset)
End;

IconDefGenerator(IconLines, File);

Procedure IconLines Lines;
    IconBlaming(IconFixedIf IconRead IconLinesFile Lines, "{!_}", IconLinesFile Lines);

% The element at a cursor. If Base is a string, Current is what its variable holds by now.
Procedure IconElementAt(Base, Cursor, Current);
    If IconListP Base Then ILessP(Cursor, IconListSize Base) And IconListItem(Base, Cursor)
    Else If IconStringP Base And IconStringP Current Then
        ILessP(Cursor, IconLength Current) And IconCharacter IconByte(Current, Cursor)
    Else IconElementOtherwise(Base, Cursor, Current);

Procedure IconElementOtherwise(Base, Cursor, Current);
    (Cursor := IconLocatorAt(Base, Cursor, Current)) And IconFetch(Base, Cursor);

Procedure IconLocatorAt(Base, Cursor, Current);
    If Not IntP Cursor Then IconResume Cursor
    Else If IconListP Base Then Cursor < IconListSize Base And IconListLocator(Base, Cursor)
    Else If IconRecordP Base Then Cursor < IconFieldCount Base And Const IconFirstFieldSlot + Cursor
    Else If IconStringP Current Then Cursor < IconLength Current And (Cursor . 1)
    Else IconBlaming(IconFault(103, Current), "{!_}", Current);

Flag('(IconSize), 'Inline);

Procedure IconSize X;
    If IconListP X Then IconListSize X
    Else If IconStringP X Then IconLength X
    Else IconSizeOtherwise X;

Procedure IconSizeOtherwise X;
    If IconTableP X Then IconTableCount X
    Else If IconCsetP X Then IconCsetSize X
    Else If IconRecordP X Then IconFieldCount X
    Else If IconCoexpressionP X Then IconCoexpressionSize X
    Else If IconMethod(X, 'IconSize) Then Apply(IconMethod(X, 'IconSize), List X)
    Else Begin Scalar S := IconToString X; Return If S Then IconLength S Else IconFault(112, X) End;

IconOperators('Icon, '(("*" IconSize Value Any)));

End;

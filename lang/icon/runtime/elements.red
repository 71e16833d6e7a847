% Subscripts, sections, fields, and the operators ! ? and *.
%
% Where only the value is wanted, each gives it at once. Where a variable is, each gives a locator,
% which Fetch and Store take together with the value that was subscripted:
%
%     in a list       the index of the element, less the list's Shift
%     in a record     the index of the slot
%     in a table      the entry
%     in a string     a span, (offset . length); only the string's variable can be assigned to
%     anywhere        a Fixed, for a result that is not a variable

Record Fixed(Value);

Procedure FixedIf X;
    X And Fixed X;

% In their common cases Fetch, Store, SubscriptOf and Locate make only tail calls, so they need not
% save registers.

Procedure Fetch(Base, Locator);
    If IntP Locator And DequeP Base Then
    <<  Locator := IPlus2(Locator, DequeShift Base);
        If IGeq(Locator, 0) And ILeq(Locator, ISizeV DequeItems Base)
            Then IGetV(DequeItems Base, Locator) Else NullValue() >>
    Else If PairP Locator Then SpanText(Base, Locator)
    Else If EntryP Locator And TableP Base Then
        If EntryAge Locator Then EntryValue Locator Else FetchEntry(Base, Locator)
    Else FetchOtherwise(Base, Locator);

Procedure FetchOtherwise(Base, Locator);
    If FixedP Locator Then FixedValue Locator
    Else If InstanceP Base Then IRecordGet(Base, Locator)
    Else CallMethod(`Fetch, Base, Locator);

Procedure Store(Base, Locator, Value);
    If IntP Locator And DequeP Base Then
    <<  Locator := IPlus2(Locator, DequeShift Base);
        If IGeq(Locator, 0) And ILeq(Locator, ISizeV DequeItems Base) Then
            IGetV(DequeItems Base, Locator) := Value;
        Value >>
    Else If EntryP Locator And TableP Base Then
        If EntryAge Locator Then EntryValue Locator := Value Else StoreEntry(Base, Locator, Value)
    Else StoreOtherwise(Base, Locator, Value);

Procedure StoreOtherwise(Base, Locator, Value);
    If FixedP Locator Then NotVariable(FixedValue Locator, Value)
    Else If InstanceP Base Then IRecordGet(Base, Locator) := Value
    Else Blaming(CallMethod(`Store, Base, Locator, Value), "{_ := _}", Base, Value);

Procedure NotVariable(Target, Value);
    Blaming(Fault(111, Target), "{_ := _}", Target, Value);

% Whether a span still lies in S, which its variable holds now.
Inline Procedure SpanFitsP(S, Span);
    StrP S And ILeq(IPlus2(ICar Span, ICdr Span), StrLength S);

Procedure SpanFault S;
    If StrP S Then Fault(205, NIL) Else Fault(103, S);

Procedure SpanText(S, Span);
    If Not SpanFitsP(S, Span) Then Rarely Abort SpanFault S
    Else If ICdr Span Eq 1 Then Character Byte(S, ICar Span)
    Else Slice(S, ICar Span, IPlus2(ICar Span, ICdr Span));

% S with Value in place of a span, which then covers the new characters.
Procedure Spliced(S, Span, Value);
Begin Scalar New := If StrP Value Then Value
                    Else ToString Value Or Fault(103, Value);
    If Not(New And (SpanFitsP(S, Span) Or SpanFault S)) Then
        Return Blame("{_ := _}", List(Reference('Substring, S, Span), Value));
    S := Replaced(S, Car Span, Car Span + Cdr Span, New);
    RplacD(Span, StrLength New);
    Return S
End;

Inline Procedure CharacterSpanP(Locator, S);
    PairP Locator And Cdr Locator Eq 1 And ILessP(Car Locator, StrLength S);

% S with the characters at two locators exchanged, or NIL unless they are just that.
Procedure WithCharactersSwapped(S, One, Other);
    StrP S And CharacterSpanP(One, S) And CharacterSpanP(Other, S)
    And Begin Scalar Bytes := CopyOfRange(StrBytes S, StrStart S, StrStop S);
            IGetS(Bytes, Car One) := Byte(S, Car Other);
            IGetS(Bytes, Car Other) := Byte(S, Car One);
            Return FromText Bytes
        End;

% Moves Span, if it lies after the span Changed, which held Old before it was assigned.
Procedure ShiftSpan(Span, Changed, Old);
    If Car Span > Car Changed Then RplacA(Span, Car Span + Cdr Changed - StrLength Old);

% The offset for a subscript, which may be any value, in a sequence of Size elements.
Procedure PositionOffset(X, Size);
Begin Scalar Position := If IntP X Then X Else ToInteger X;
    Return If IntP Position Then OffsetOf(Position, Size)
           Else If Null Position Then Fault(101, X)
End;

Procedure ElementOffset(X, Size);
    (X := PositionOffset(X, Size)) And X < Size And X;

Inline Procedure ListLocator(L, Offset);
    IDifference(IPlus2(DequeFirst L, Offset), DequeShift L);

% Whether Index is the plainest kind of subscript for Size elements.
Inline Procedure WithinP(Index, Size);
    IntP Index And IGreaterP(Index, 0) And ILeq(Index, Size);

Procedure SubscriptOf(Base, Index);
    If DequeP Base And WithinP(Index, DequeSize Base) Then DequeItem(Base, ISub1 Index)
    Else If StrP Base And WithinP(Index, StrLength Base) Then Character Byte(Base, ISub1 Index)
    Else If TableP Base And TableDefault Base Then TableValue(Base, Index)
    Else If DequeP Base And Index Eq -1 Then
        IGreaterP(DequeSize Base, 0) And DequeItem(Base, ISub1 DequeSize Base)
    Else If StrP Base And Index Eq -1 Then
        IGreaterP(StrLength Base, 0) And Character Byte(Base, ISub1 StrLength Base)
    Else SubscriptOtherwise(Base, Index);

Procedure SubscriptOtherwise(Base, Index);
    (Index := Locate(Base, Index)) And Fetch(Base, Index);

Procedure Locate(Base, Index);
    If DequeP Base And WithinP(Index, DequeSize Base) Then ListLocator(Base, ISub1 Index)
    Else If TableP Base And TableDefault Base Then EntryFor(Base, Index)
    Else If StrP Base And WithinP(Index, StrLength Base) Then ISub1 Index . 1
    Else LocateOtherwise(Base, Index);

Procedure LocateOtherwise(Base, Index);
    Blaming(UnusualLocator(Base, Index), "{_[_]}", Base, Index);

Procedure UnusualLocator(Base, Index);
Begin Scalar Offset, S;
    If DequeP Base Then
        Return (Offset := ElementOffset(Index, DequeSize Base)) And ListLocator(Base, Offset);
    If InstanceP Base Then Return LocateField(Base, Index);
    If MethodOf(Base, `Locate) Then Return CallMethod(`Locate, Base, Index);
    If Null(S := ToString Base) Then Return Fault(114, Base);
    Return (Offset := ElementOffset(Index, StrLength S))
           And LocateInText(Base, S, Offset, Offset + 1)
End;

% Base is the string S, or else converts to it.
Procedure LocateInText(Base, S, From, Upto);
    If Base Eq S Then From . (Upto - From) Else Fixed Slice(S, From, Upto);

% A record's subscript is a position, or the name of a field.
Procedure LocateField(Record, Index);
    If ToSmallInteger Index Then
        (Index := ElementOffset(Index, FieldCount Record)) And Const FirstFieldSlot + Index
    Else If ToString Index Then SlotOfField(ConstructorOf Record, TextOf ToString Index)
    Else Fault(101, Index);

Procedure SlotOfField(Constructor, Name);
    For Each Field In ProcSource Constructor As Slot From Const FirstFieldSlot Some
        Field = Name And Slot;

% What is known of the fields with some name. Slots has the slot in each kind of record, by its
% constructor's number. Likely is the first constructor that has such a field, if any does.
Record SharedField(Name, Likely := NIL, Slots := '[]);

Procedure FindFieldSlot(Record, Field);
    If Not InstanceP Record Then FieldFault(107, Record, Field)
    Else With SharedField Field Do
        ILeq(ProcNumber ConstructorOf Record, ISizeV Slots)
        And IGetV(Slots, ProcNumber ConstructorOf Record)
        Or Rarely(SlotOfField(ConstructorOf Record, Name) Or FieldFault(207, Record, Field));

Procedure FindFieldValue(Record, Field);
    (Field := FindFieldSlot(Record, Field)) And IRecordGet(Record, Field);

Procedure FieldFault(Number, Record, Field);
    With SharedField Field Do
        Blaming(Fault(Number, Record), Joined("{_ . ", If Likely Then Name Else "field", "}"),
                Record);

Procedure SectionOf(Base, I, J);
    If StrP Base And IntP I And IntP J Then
        (I := OffsetOf(I, StrLength Base)) And (J := OffsetOf(J, StrLength Base))
        And (If ILeq(I, J) Then Slice(Base, I, J) Else Slice(Base, J, I))
    Else SectionOtherwise(Base, I, J);

Procedure SectionOtherwise(Base, I, J);
    (I := LocateSection(Base, I, J)) And Fetch(Base, I);

Procedure LocateSection(Base, I, J);
    If StrP Base And IntP I And IntP J Then
        (I := OffsetOf(I, StrLength Base)) And (J := OffsetOf(J, StrLength Base))
        And (If ILeq(I, J) Then I . IDifference(J, I) Else J . IDifference(I, J))
    Else Blaming(LocateRange(Base, I, J), "{_[_:_]}", Base, I, J);

Procedure LocateRange(Base, I, J);
Begin Scalar S, Count, From, Upto;
    If DequeP Base Then Count := DequeSize Base
    Else If S := ToString Base Then Count := StrLength S
    Else Return Fault(110, Base);
    If Null ToInteger I Then Return Fault(101, I);
    If Null(Upto := PositionOffset(J, Count)) Or Null(From := PositionOffset(I, Count)) Then
        Return NIL;
    Return If S Then LocateInText(Base, S, Min(From, Upto), Max(From, Upto))
           Else Fixed Sublist(Base, Min(From, Upto), Max(From, Upto))
End;

Procedure RandomElement Base;
Begin Scalar Locator;
    If IntP Base And Base > 0 Then Return RandomOffset Base + 1;
    If DequeP Base Then
        Return (Locator := RandomOffset DequeSize Base) And DequeItem(Base, Locator);
    If StrP Base Then
        Return (Locator := RandomOffset StrLength Base) And Character Byte(Base, Locator);
    Return (Locator := LocateRandom Base) And Fetch(Base, Locator)
End;

Procedure LocateRandom Base;
    If StrP Base Then (Base := RandomOffset StrLength Base) And (Base . 1)
    Else Blaming(ChooseLocator Base, "{?_}", Base);

Procedure ChooseLocator Base;
Begin Scalar Choice;
    If CsetP Base Then Return FixedIf RandomElement CsetString Base;
    If TableP Base Then
        Return (Choice := RandomEntry Base) And (If SetP Base Then FixedKey Choice Else Choice);
    If DequeP Base Or InstanceP Base Then
        Return (Choice := RandomOffset SizeOf Base) And LocatorAt(Base, Choice, Base);
    If MethodOf(Base, `LocateRandom) Then Return CallMethod(`LocateRandom, Base);
    If Null(Choice := ToInteger Base) Then Return Fault(113, Base);
    Return FixedIf RandomNumber Choice
End;

Procedure FixedKey Entry;
    Fixed EntryKey Entry;

% The cursor with which !Base starts. It is an offset, which the caller steps before each use, or
% else a generator of locators.
Procedure StartElements Base;
    If DequeP Base Or StrP Base Or InstanceP Base Then -1
    Else Blaming(LocatorsOf Base, "{!_}", Base);

Procedure LocatorsOf Base;
Begin Scalar S;
    If TableP Base Then Return Walk(Base, If SetP Base Then `FixedKey Else `Itself);
    If FileP Base Then Return If FileReads Base Then LinesOf Base Else Fault(212, Base);
    If MethodOf(Base, `LocatorsOf) Then Return CallMethod(`LocatorsOf, Base);
    If Null(S := ToString Base) Then Return Fault(116, Base);
    Return GeneratorOfValues For Offset := 0 : StrLength S - 1 Collect
                                 Fixed Character Byte(S, Offset)
End;

Procedure LinesOf File;
    NewGenerator(File, Blaming(FixedIf ReadLineOf File, "{!_}", File));

% Moves the variable Cursor on to the next element, and gives its value.
Macro Procedure `(StepCursor ,Cursor);
    `(Cond ((IntP ,Cursor) (SetQ ,Cursor (IAdd1 ,Cursor))) (T ,Cursor));

% The element at a cursor. If Base is a string, Current is what its variable holds by now.
Procedure ElementAt(Base, Cursor, Current);
    If DequeP Base Then ILessP(Cursor, DequeSize Base) And DequeItem(Base, Cursor)
    Else If StrP Base And StrP Current Then
        ILessP(Cursor, StrLength Current) And Character Byte(Current, Cursor)
    Else ElementOtherwise(Base, Cursor, Current);

Procedure ElementOtherwise(Base, Cursor, Current);
    (Cursor := LocatorAt(Base, Cursor, Current)) And Fetch(Base, Cursor);

Procedure LocatorAt(Base, Cursor, Current);
    If Not IntP Cursor Then Resume Cursor
    Else If DequeP Base Then Cursor < DequeSize Base And ListLocator(Base, Cursor)
    Else If InstanceP Base Then Cursor < FieldCount Base And Const FirstFieldSlot + Cursor
    Else If StrP Current Then Cursor < StrLength Current And (Cursor . 1)
    Else Blaming(Fault(103, Current), "{!_}", Current);

Inline Procedure SizeOf X;
    If DequeP X Then DequeSize X
    Else If StrP X Then StrLength X
    Else SizeOtherwise X;

Procedure SizeOtherwise X;
    If TableP X Then TableCount X
    Else If CsetP X Then CsetSize X
    Else If InstanceP X Then FieldCount X
    Else If CoexpressionP X Then CoexpressionSize X
    Else If MethodOf(X, `SizeOf) Then CallMethod(`SizeOf, X)
    Else Begin Scalar S := ToString X; Return If S Then StrLength S Else Fault(112, X) End;

BuiltIn("*", Value, X, SizeOf X);

End;

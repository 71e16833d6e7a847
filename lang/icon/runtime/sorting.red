% Sorting.

Fluid '(SortField!*);  % the second argument of the sortf that is running

% The types in the order in which they sort. Records follow, and then any others.
DefConst(SortedTypes, '("null" "integer" "real" "string" "cset" "file" "co-expression"
                        "procedure" "list" "set" "table"));

Procedure TypeOrder X;
    If InstanceP X Then 0
    Else Match TypeName X Member Const SortedTypes Of NIL: 1; Later: -Length Later End;

Procedure BeforeP(A, B);
    If IntP A And IntP B Then ILessP(A, B)
    Else If StrP A And StrP B Then CompareTexts(A, B) < 0
    Else If FloatP A And FloatP B Then A < B
    Else If DequeP A And DequeP B Then DequeSerial A < DequeSerial B
    Else If InstanceP A And InstanceP B Then
        If ConstructorOf A Eq ConstructorOf B Then
            IRecordGet(A, Const SerialSlot) < IRecordGet(B, Const SerialSlot)
        Else BeforeP(TypeOf A, TypeOf B)
    Else If TypeOrder A Neq TypeOrder B Then TypeOrder A < TypeOrder B
    Else If FixP A Then A < B
    Else BeforeP(SortKey A, SortKey B);

% What orders a value among others of its type.
Procedure SortKey X;
    If CsetP X Then CsetString X
    Else If FileP X Then FromText FileName X
    Else If ProcP X Then FromText ProcName X
    Else SerialOf X Or 0;

DefConst(HintBand, 2 ** 58,  % the hints of each type lie near a multiple of this
         LargestHint, 2 ** 56, RealHintScale, 2.0 ** 24);

% An integer that never falls as values rise in the order of sorting, with NIL before them all. The
% first From characters of a string are left out.
Inline Procedure SortHint(X, From);
    If StrP X Then 2 * Const HintBand + LeadingBytes(StrBytes X, StrStart X + From, StrStop X)
    Else If FixP X Then ClampedHint X
    Else If FloatP X Then Const HintBand + Fix ClampedHint(ClampedHint X * Const RealHintScale)
    Else If Null X Or NullP X Then -Const HintBand
    Else 3 * Const HintBand;

Procedure ClampedHint N;
    If N > Const LargestHint Then Const LargestHint
    Else If N < -Const LargestHint Then -Const LargestHint
    Else N;

% How many characters all the keys start with alike; 0 unless they are all strings.
Procedure CommonPrefix Keys;
Begin Scalar Model := Keys[0], Count := If StrP Model Then StrLength Model Else 0, S, Offset;
    For Index := 1 : ISizeV Keys Do
    <<  If Count Eq 0 Or Not StrP(S := Keys[Index]) Then Exit Count := 0;
        Offset := 0;
        While Offset < Min(Count, StrLength S) And Byte(S, Offset) Eq Byte(Model, Offset) Do
            Incr Offset;
        Count := Offset >>;
    Return Count
End;

% Sorts a vector in place, and gives it. Before must agree with the order of the values that KeyOf
% gives. Items that it does not order stay as they were.
Procedure Sorted(Items, KeyOf, Before);
Begin Scalar Keys := MkVect ISizeV Items, From;
    If ISizeV Items < 1 Then Return Items;
    For Index := 0 : ISizeV Items Do Keys[Index] := Apply(KeyOf, List Items[Index]);
    From := CommonPrefix Keys;
    For Index := 0 : ISizeV Keys Do Keys[Index] := SortHint(Keys[Index], From);
    Return SortHinted(Items, Keys, Before)
End;

Procedure SortedValues Items;
    Sorted(Items, `Itself, `BeforeP);

% The Icon strings of some Lisp strings, in order.
Procedure SortedTexts Texts;
    Vector2List SortedValues List2Vector MapCar(Texts, `FromText);

% A vector of what Selector gives for each entry, in no particular order.
Procedure EntriesOf(Table, Selector);
Begin Scalar Items := MkVect(TableCount Table - 1), Count := -1;
    EachEntry(Entry, Table, Items[Incr Count] := Apply(Selector, List Entry));
    Return Items
End;

% A new vector of the elements of a list, a record or a set; NIL for anything else.
Procedure Sortable X;
    If DequeP X Then PutItems(MkVect(DequeSize X - 1), 0, X, 0, DequeSize X)
    Else If InstanceP X Then List2Vector FieldValues X
    Else If SetP X Then EntriesOf(X, `EntryKey);

Procedure SortStructure(X, Method);
Begin Scalar Items := Sortable X;
    If Items Then Return ListOfVector SortedValues Items;
    If Not TableP X Then Return Fault(115, X);
    If NullP Method Then Method := 1;
    Return If ToSmallInteger Method Then SortTable(X, ToSmallInteger Method) Else Fault(101, Method)
End;

Procedure KeyBeforeP(A, B);
    BeforeP(EntryKey A, EntryKey B);

Procedure ValueBeforeP(A, B);
    BeforeP(EntryValue A, EntryValue B);

% Methods 1 and 3 sort by key, 2 and 4 by value. 1 and 2 give a list of pairs, 3 and 4 a flat list.
Procedure SortTable(Table, Method);
Begin Scalar Result, Items;
    If Method < 1 Or Method > 4 Then Return Fault(205, Method);
    Result := ListOf NIL;
    Items := Match Method Of
        3: Sorted(EntriesOf(Table, `Itself), `EntryKey, `KeyBeforeP);
        4: Sorted(List2Vector BandedEntries Table, `EntryValue, `ValueBeforeP);
        _: SortedByField(List2Vector For Each Entry(Key, Value) In BandedEntries Table Collect
                                         ListOfVector VectorOf(Key, Value),
                         Method, `OnlyFieldBeforeP)
    End;
    For Index := 0 : ISizeV Items Do
        If Method <= 2 Then PutOne(Result, Items[Index])
        Else PutOne(PutOne(Result, EntryKey Items[Index]), EntryValue Items[Index]);
    Return Result
End;

Procedure SortFieldOf X;
    SubscriptOf(X, SortField!*);

Procedure OnlyFieldBeforeP(A, B);
    BeforeP(SortFieldOf A, SortFieldOf B);

% Two lists or two records go by the field, and one that lacks it comes first.
Procedure FieldBeforeP(A, B);
Begin Scalar Left, Right;
    If DequeP A And DequeP B Or InstanceP A And InstanceP B Then
        <<Left := SortFieldOf A; Right := SortFieldOf B>>;
    Return If Left Eq Right Then BeforeP(A, B)
           Else Null Left Or Right And (BeforeP(Left, Right)
                                        Or Not BeforeP(Right, Left) And BeforeP(A, B))
End;

Procedure SortedByField(Items, SortField!*, Before);
    Sorted(Items, If (For Index := 0 : ISizeV Items Every DequeP Items[Index])
                     Or (For Index := 0 : ISizeV Items Every InstanceP Items[Index])
                  Then `SortFieldOf Else `Itself, Before);

BuiltIn("sort", Value, X, Method, SortStructure(X, Method));
BuiltIn("sortf", Value, X, Small Field := 1,
        Match Sortable X Of
            NIL: Fault(125, X);
            Items: If Field = 0 Then Fault(205, 0)
                   Else ListOfVector SortedByField(Items, Field, `FieldBeforeP)
        End);

End;

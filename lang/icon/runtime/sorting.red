% Sorting.

% The types in the order in which they sort. Records follow, and then any others.
DefConst(IconSortedTypes, '("null" "integer" "real" "string" "cset" "file" "co-expression"
                            "procedure" "list" "set" "table"));

Procedure IconTypeOrder X;
Begin Scalar Later := Not IconRecordP X And IconTypeName X Member Const IconSortedTypes;
    Return If IconRecordP X Then 0 Else If Later Then -Length Later Else 1
End;

Procedure IconBeforeP(A, B);
    If IntP A And IntP B Then ILessP(A, B)
    Else If IconStringP A And IconStringP B Then IconCompareTexts(A, B) < 0
    Else If FloatP A And FloatP B Then A < B
    Else If IconListP A And IconListP B Then IconListSerial A < IconListSerial B
    Else If IconRecordP A And IconRecordP B Then
        If IconConstructorOf A Eq IconConstructorOf B Then
            IRecordGet(A, Const IconSerialSlot) < IRecordGet(B, Const IconSerialSlot)
        Else IconBeforeP(IconType A, IconType B)
    Else If IconTypeOrder A Neq IconTypeOrder B Then IconTypeOrder A < IconTypeOrder B
    Else If FixP A Then A < B
    Else IconBeforeP(IconSortKey A, IconSortKey B);

% What orders a value among others of its type.
Procedure IconSortKey X;
    If IconCsetP X Then IconCsetString X
    Else If IconFileP X Then IconFromText IconFileName X
    Else If IconProcedureP X Then IconFromText IconProcedureName X
    Else IconSerial X Or 0;

% Sorts a vector in place, and gives it. Integers go by value, and other items as Before says. Those
% that it does not order stay as they were.
Procedure IconSorted(Items, Before);
    <<IconMergeSort(CopyVector Items, Items, 0, ISizeV Items + 1, Before); Items>>;

Flag('(IconOrderedP), 'Inline);

Procedure IconOrderedP(A, B, Before);
    If IntP A And IntP B Then ILessP(A, B) Else Apply(Before, List(A, B));

% Sorts a range into Target. Source starts with the same items there, and is used for the halves.
Procedure IconMergeSort(Source, Target, Start, Stop, Before);
Begin Scalar Middle := ILShift(IPlus2(Start, Stop), -1), Left := Start, Right := Middle;
    If IGreaterP(Middle, IAdd1 Start) Then IconMergeSort(Target, Source, Start, Middle, Before);
    If IGreaterP(Stop, IAdd1 Middle) Then IconMergeSort(Target, Source, Middle, Stop, Before);
    For At := Start : ISub1 Stop Do
        If Left Eq Middle
           Or ILessP(Right, Stop)
              And IconOrderedP(IGetV(Source, Right), IGetV(Source, Left), Before)
        Then <<IGetV(Target, At) := IGetV(Source, Right); Right := IAdd1 Right>>
        Else <<IGetV(Target, At) := IGetV(Source, Left); Left := IAdd1 Left>>
End;

DefConst(IconCharacterBits, 8);

% The characters of S from an offset on, as an integer that is in order with those of other strings.
Procedure IconLeadingKey(S, From);
Begin Scalar Count := Min(IconLength S - From, Const IconMostPacked);
    Return ILShift(IconPacked(IconSlice(S, From, From + Count), Count),
                   Const IconCharacterBits * (Const IconMostPacked - Count))
End;

Procedure IconKeyedBeforeP(A, B);
    If ICar A Eq ICar B Then IconCompareTexts(ICdr A, ICdr B) < 0 Else ILessP(ICar A, ICar B);

% How many characters all the items start with alike; NIL unless they are all strings.
Procedure IconCommonPrefix Items;
Begin Scalar Model := Items[0], Count := IconStringP Model And IconLength Model, S, Offset;
    For Index := 1 : ISizeV Items Do
    <<  If Null Count Or Not IconStringP(S := Items[Index]) Then Exit Count := NIL;
        Offset := 0;
        While Offset < Min(Count, IconLength S)
              And IconByte(S, Offset) Eq IconByte(Model, Offset) Do
            Offset := Offset + 1;
        Count := Offset >>;
    Return Count
End;

% Sorts a vector of values. Strings are each paired with a key, which spares most comparisons the
% trips to memory for their characters.
Procedure IconSortedValues Items;
Begin Scalar From := ISizeV Items > 0 And IconCommonPrefix Items;
    If Null From Then Return IconSorted(Items, 'IconBeforeP);
    For Index := 0 : ISizeV Items Do
        Items[Index] := IconLeadingKey(Items[Index], From) . Items[Index];
    Return IconSortedByKeys(Items, 'IconKeyedBeforeP)
End;

% Sorts a vector of (key . item), and leaves just the items.
Procedure IconSortedByKeys(Items, Before);
<<  IconSorted(Items, Before);
    For Index := 0 : ISizeV Items Do Items[Index] := Cdr Items[Index];
    Items >>;

Procedure IconEntriesOf Table;
Begin Scalar Entries;
    IconEachEntry(Entry, Table, Entries := Entry . Entries);
    Return Entries
End;

% A new vector of the elements of a list, a record or a set; NIL for anything else.
Procedure IconSortable X;
    If IconListP X Then IconPutItems(MkVect(IconListSize X - 1), 0, X, 0, IconListSize X)
    Else If IconRecordP X Then List2Vector IconFieldValues X
    Else If IconSetP X Then List2Vector MapCar(IconEntriesOf X, 'IconEntryKey);

Procedure IconSort(X, Method);
Begin Scalar Items := IconSortable X;
    If Items Then Return IconListOfVector IconSortedValues Items;
    If Not IconTableP X Then Return IconFault(115, X);
    If IconNullP Method Then Method := 1;
    Return If IconToSmallInteger Method Then IconSortTable(X, IconToSmallInteger Method)
           Else IconFault(101, Method)
End;

Procedure IconKeyBeforeP(A, B);
    IconBeforeP(IconEntryKey A, IconEntryKey B);

Procedure IconValueBeforeP(A, B);
    IconBeforeP(IconEntryValue A, IconEntryValue B);

Procedure IconPairOfEntry Entry;
    IconListOfVector SysVector(IconEntryKey Entry, IconEntryValue Entry);

Procedure IconFirstBeforeP(A, B);
    IconBeforeP(IconListItem(A, 0), IconListItem(B, 0));

Procedure IconSecondBeforeP(A, B);
    IconBeforeP(IconListItem(A, 1), IconListItem(B, 1));

% Methods 1 and 3 sort by key, 2 and 4 by value. 1 and 2 give a list of pairs, 3 and 4 a flat list.
Procedure IconSortTable(Table, Method);
Begin Scalar Result, Items;
    If Method < 1 Or Method > 4 Then Return IconFault(205, Method);
    Result := IconListOf NIL;
    If Method <= 2 Then
    <<  Items := For Each Entry In IconBandedEntries Table Collect IconPairOfEntry Entry;
        Items := IconSorted(List2Vector Items,
                            If Method = 1 Then 'IconFirstBeforeP Else 'IconSecondBeforeP);
        For Index := 0 : ISizeV Items Do IconPutOne(Result, Items[Index]) >>
    Else
    <<  Items := If Method = 3 Then IconSorted(List2Vector IconEntriesOf Table, 'IconKeyBeforeP)
                 Else IconSorted(List2Vector IconBandedEntries Table, 'IconValueBeforeP);
        For Index := 0 : ISizeV Items Do
            IconPut(Result, List(IconEntryKey Items[Index], IconEntryValue Items[Index])) >>;
    Return Result
End;

% A and B are each (field . value). Two lists or two records go by the field, and one that lacks it
% comes first.
Procedure IconFieldBeforeP(A, B);
Begin Scalar Left := ICar A, Right := ICar B;
    A := ICdr A;
    B := ICdr B;
    If Left Eq Right Or Not(IconListP A And IconListP B Or IconRecordP A And IconRecordP B) Then
        Return IconBeforeP(A, B);
    If IntP Left And IntP Right Then Return ILessP(Left, Right);
    Return Null Left
           Or Right And (IconBeforeP(Left, Right)
                         Or Not IconBeforeP(Right, Left) And IconBeforeP(A, B))
End;

Procedure IconSortF(X, Field);
Begin Scalar Items := IconSortable X;
    If Null Items Then Return IconFault(125, X);
    If Field = 0 Then Return IconFault(205, 0);
    For Index := 0 : ISizeV Items Do
    <<  X := Items[Index];
        Items[Index] := ((IconListP X Or IconRecordP X) And IconSubscript(X, Field)) . X >>;
    Return IconListOfVector IconSortedByKeys(Items, 'IconFieldBeforeP)
End;

IconFunctions('Icon, '(
    ("sort"  IconSort  Value Any Any)
    ("sortf" IconSortF Value Any (Small 1))));

End;

% Sorting.

Fluid '(IconSortField!*);  % the second argument of the sortf that is running

% The types in the order in which they sort. Records follow, and then any others.
DefConst(IconSortedTypes, '("null" "integer" "real" "string" "cset" "file" "co-expression"
                            "procedure" "list" "set" "table"));

Procedure IconTypeOrder X;
Begin Scalar Later;
    If IconRecordP X Then Return 0;
    Later := IconTypeName X Member Const IconSortedTypes;
    Return If Later Then -Length Later Else 1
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

DefConst(IconHintBand, 2 ** 58,  % the hints of each type lie near a multiple of this
         IconLargestHint, 2 ** 56, IconRealHintScale, 2.0 ** 24);

Flag('(IconSortHint), 'Inline);

% An integer that never falls as values rise in the order of sorting, with NIL before them all. The
% first From characters of a string are left out.
Procedure IconSortHint(X, From);
    If IconStringP X Then
        2 * Const IconHintBand
        + SysLeadingBytes(IconStringBytes X, IconStringStart X + From, IconStringStop X)
    Else If FixP X Then IconClampedHint X
    Else If FloatP X Then
        Const IconHintBand + Fix IconClampedHint(IconClampedHint X * Const IconRealHintScale)
    Else If Null X Or IconNullP X Then -Const IconHintBand
    Else 3 * Const IconHintBand;

Procedure IconClampedHint N;
    If N > Const IconLargestHint Then Const IconLargestHint
    Else If N < -Const IconLargestHint Then -Const IconLargestHint
    Else N;

% How many characters all the keys start with alike; 0 unless they are all strings.
Procedure IconCommonPrefix Keys;
Begin Scalar Model := Keys[0], Count := If IconStringP Model Then IconLength Model Else 0, S,
             Offset;
    For Index := 1 : ISizeV Keys Do
    <<  If Count Eq 0 Or Not IconStringP(S := Keys[Index]) Then Exit Count := 0;
        Offset := 0;
        While Offset < Min(Count, IconLength S)
              And IconByte(S, Offset) Eq IconByte(Model, Offset) Do
            Offset := Offset + 1;
        Count := Offset >>;
    Return Count
End;

% Sorts a vector in place, and gives it. Before must agree with the order of the values that KeyOf
% gives. Items that it does not order stay as they were.
Procedure IconSorted(Items, KeyOf, Before);
Begin Scalar Keys := MkVect ISizeV Items, From;
    If ISizeV Items < 1 Then Return Items;
    For Index := 0 : ISizeV Items Do Keys[Index] := Apply(KeyOf, List Items[Index]);
    From := IconCommonPrefix Keys;
    For Index := 0 : ISizeV Keys Do Keys[Index] := IconSortHint(Keys[Index], From);
    Return SysSortHinted(Items, Keys, Before)
End;

Procedure IconSortedValues Items;
    IconSorted(Items, 'IconItself, 'IconBeforeP);

% A vector of what Selector gives for each entry, in no particular order.
Procedure IconEntriesOf(Table, Selector);
Begin Scalar Items := MkVect(IconTableCount Table - 1), Count := -1;
    IconEachEntry(Entry, Table, Items[Count := Count + 1] := Apply(Selector, List Entry));
    Return Items
End;

% A new vector of the elements of a list, a record or a set; NIL for anything else.
Procedure IconSortable X;
    If IconListP X Then IconPutItems(MkVect(IconListSize X - 1), 0, X, 0, IconListSize X)
    Else If IconRecordP X Then List2Vector IconFieldValues X
    Else If IconSetP X Then IconEntriesOf(X, 'IconEntryKey);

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

% Methods 1 and 3 sort by key, 2 and 4 by value. 1 and 2 give a list of pairs, 3 and 4 a flat list.
Procedure IconSortTable(Table, Method);
Begin Scalar Result, Entries, Pairs;
    If Method < 1 Or Method > 4 Then Return IconFault(205, Method);
    Result := IconListOf NIL;
    If Method <= 2 Then
    <<  Pairs := List2Vector For Each Entry In IconBandedEntries Table Collect
                                 IconPairOfEntry Entry;
        IconSortedByField(Pairs, Method, 'IconOnlyFieldBeforeP);
        For Index := 0 : ISizeV Pairs Do IconPutOne(Result, Pairs[Index]);
        Return Result >>;
    Entries := If Method = 3 Then
                   IconSorted(IconEntriesOf(Table, 'IconItself), 'IconEntryKey, 'IconKeyBeforeP)
               Else IconSorted(List2Vector IconBandedEntries Table, 'IconEntryValue,
                               'IconValueBeforeP);
    For Index := 0 : ISizeV Entries Do
    <<  IconPutOne(Result, IconEntryKey Entries[Index]);
        IconPutOne(Result, IconEntryValue Entries[Index]) >>;
    Return Result
End;

Procedure IconSortFieldOf X;
    IconSubscript(X, IconSortField!*);

Procedure IconOnlyFieldBeforeP(A, B);
    IconBeforeP(IconSortFieldOf A, IconSortFieldOf B);

% Two lists or two records go by the field, and one that lacks it comes first.
Procedure IconFieldBeforeP(A, B);
Begin Scalar Left, Right;
    If IconListP A And IconListP B Or IconRecordP A And IconRecordP B Then
        <<Left := IconSortFieldOf A; Right := IconSortFieldOf B>>;
    Return If Left Eq Right Then IconBeforeP(A, B)
           Else Null Left Or Right And (IconBeforeP(Left, Right)
                                        Or Not IconBeforeP(Right, Left) And IconBeforeP(A, B))
End;

Procedure IconSortedByField(Items, IconSortField!*, Before);
Begin Scalar AreLists := T, AreRecords := T;
    For Index := 0 : ISizeV Items Do
    <<  AreLists := AreLists And IconListP Items[Index];
        AreRecords := AreRecords And IconRecordP Items[Index] >>;
    Return IconSorted(Items, If AreLists Or AreRecords Then 'IconSortFieldOf Else 'IconItself,
                      Before)
End;

Procedure IconSortF(X, Field);
Begin Scalar Items := IconSortable X;
    If Null Items Then Return IconFault(125, X);
    If Field = 0 Then Return IconFault(205, 0);
    Return IconListOfVector IconSortedByField(Items, Field, 'IconFieldBeforeP)
End;

IconFunctions('Icon, '(
    ("sort"  IconSort  Value Any Any)
    ("sortf" IconSortF Value Any (Small 1))));

End;

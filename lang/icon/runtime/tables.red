% Tables and sets. Buckets is a vector of chains of entries, and its size is a power of two that is
% no less than the count.
%
% The hash of a short string is negative, and holds all its characters. So such a key is found
% without a look at any other.

Fluid '(IconTableCount!* IconSetCount!*);  % the latest serial numbers

IconTableCount!* := IconSetCount!* := 0;

DefConst(IconFewestBuckets, 4,
         IconNarrowest, 16,   % the first Width
         IconHeaviestLoad, 5, % Width doubles when there are more entries than this for each unit
         IconHashFactor, 1327217885, IconOtherHashFactor, 1779033703, IconHashMask, 2 ** 31 - 1);

Flag('(IconIntegerHash IconTextHash IconHash IconScrambled IconBucketIndex IconFindEntry), 'Inline);

% An integer's high bits are scrambled and its low byte is not, so that neighbours share a cache.
Procedure IconIntegerHash N;
Begin Scalar High := ILAnd(ILXor(ILShift(N, -8), ILShift(N, -39)), Const IconHashMask);
    Return IPlus2(ILAnd(N, 255), ILShift(ITimes2(High, Const IconHashFactor), -24))
End;

Procedure IconTextHash S;
    StringHash(IconStringBytes S, IconStringStart S, IconStringStop S);

Procedure IconHash Key;
    If IntP Key Then IconIntegerHash Key
    Else If Not IconStringP Key Then IconHashOther Key
    Else If ILeq(IconLength Key, Const SysMostPacked) Then
        IDifference(-1, IPlus2(ILShift(IconPacked(Key, IconLength Key), 3), IconLength Key))
    Else IconTextHash Key;

Procedure IconHashOther Key;
    If IconCsetP Key Then IconTextHash IconCsetString Key Else EqualHash Key;

Procedure IconScrambled Hash;
    ILShift(IPlus2(ITimes2(ILAnd(Hash, Const IconHashMask), Const IconHashFactor),
                   ITimes2(ILShift(Hash, -31), Const IconOtherHashFactor)),
            -28);

Procedure IconBucketIndex(Buckets, Hash);
    ILAnd(If IMinusP Hash Then IconScrambled Hash Else Hash, ISizeV Buckets);

Procedure IconFindEntry(Table, Key, Hash);
Begin Scalar Entry := IGetV(IconTableBuckets Table, IconBucketIndex(IconTableBuckets Table, Hash));
    While Entry And Not(IconEntryHash Entry Eq Hash
                        And (IMinusP Hash Or IconEntryKey Entry Eq Key
                             Or IconSameP(IconEntryKey Entry, Key))) Do
        Entry := IconEntryNext Entry;
    Return Entry
End;

Procedure IconEmptyTable(Serial, Preset);
    MakeIconTable(Serial, Preset, 0, MkVect(Const IconFewestBuckets - 1), 0, Const IconNarrowest,
                  NIL);

Procedure IconNewTable Preset;
    IconEmptyTable(IconTableCount!* := IconTableCount!* + 1, Preset);

Procedure IconNewSet();
    IconEmptyTable(IconSetCount!* := IconSetCount!* + 1, NIL);

Procedure IconTableValue(Table, Key);
Begin Scalar Entry := IconFindEntry(Table, Key, IconHash Key);
    Return If Entry Then IconEntryValue Entry Else IconTableDefault Table
End;

% The entry for Key. If the table has none, it is a new one that joins the table when assigned.
Procedure IconEntryFor(Table, Key);
Begin Scalar Hash := IconHash Key;
    Return IconFindEntry(Table, Key, Hash) Or MakeIconEntry(Key, NIL, Hash, NIL, NIL)
End;

% The entry that is now in the table for the key of Entry, or NIL.
Procedure IconCurrentEntry(Table, Entry);
    If IconEntryAge Entry Then Entry
    Else IconFindEntry(Table, IconEntryKey Entry, IconEntryHash Entry);

Procedure IconFetchEntry(Table, Entry);
    If Entry := IconCurrentEntry(Table, Entry) Then IconEntryValue Entry
    Else IconTableDefault Table;

Procedure IconStoreEntry(Table, Entry, Value);
    IconEntryValue(IconCurrentEntry(Table, Entry) Or IconAddEntry(Table, Entry)) := Value;

Flag('(IconChain IconMember), 'Inline);

Procedure IconChain(Buckets, Entry);
Begin Scalar Index := IconBucketIndex(Buckets, IconEntryHash Entry);
    IconEntryNext Entry := IGetV(Buckets, Index);
    IGetV(Buckets, Index) := Entry
End;

Procedure IconAddEntry(Table, Entry);
Begin Scalar Count := IconTableCount Table := IconTableCount Table + 1;
    If Count > ISizeV IconTableBuckets Table + 1 Then IconRehash(Table, 2 * (Count - 1));
    IconChain(IconTableBuckets Table, Entry);
    IconEntryAge Entry := IconTableInsertions Table := IconTableInsertions Table + 1;
    If Count > Const IconHeaviestLoad * IconTableWidth Table Then
        <<IconTableWidth Table := 2 * IconTableWidth Table; IconTableOrder Table := NIL>>;
    If IconTableOrder Table Then IconAddToOrder(Table, Entry);
    Return Entry
End;

% IconEachEntry(Entry, Table, Statement) runs through the entries in no particular order.
Macro Procedure IconEachEntry Form;
    `(Prog (IconBuckets ,(Second Form) IconLater)
       (SetQ IconBuckets (IconTableBuckets ,(Third Form)))
       (For (From IconIndex 0 (ISizeV IconBuckets) 1)
            (Do (SetQ IconLater (IGetV IconBuckets IconIndex))
                (While (SetQ ,(Second Form) IconLater)
                       (SetQ IconLater (IconEntryNext IconLater))
                       ,(Fourth Form)))));

Procedure IconRehash(Table, Count);
Begin Scalar Buckets := MkVect(Count - 1);
    IconEachEntry(Entry, Table, IconChain(Buckets, Entry));
    IconTableBuckets Table := Buckets
End;

Procedure IconRemoveEntry(Table, Entry);
Begin Scalar Buckets := IconTableBuckets Table,
             Index := IconBucketIndex(Buckets, IconEntryHash Entry), Before := Buckets[Index];
    If Before Eq Entry Then Buckets[Index] := IconEntryNext Entry
    Else <<While Not(IconEntryNext Before Eq Entry) Do Before := IconEntryNext Before;
           IconEntryNext Before := IconEntryNext Entry>>;
    If IconTableOrder Table Then IconRemoveFromOrder(Table, Entry);
    IconEntryAge Entry := IconEntryNext Entry := NIL;
    IconTableCount Table := IconTableCount Table - 1
End;

Procedure IconInsert(Table, Key, Value);
Begin Scalar Entry;
    If Not IconTableP Table Then Return IconFault(122, Table);
    Entry := IconEntryFor(Table, Key);
    If Null IconEntryAge Entry Then IconAddEntry(Table, Entry);
    IconEntryValue Entry := Value;
    Return Table
End;

Procedure IconDelete(Table, Key);
Begin Scalar Entry;
    If Not IconTableP Table Then Return IconFault(122, Table);
    If Entry := IconFindEntry(Table, Key, IconHash Key) Then IconRemoveEntry(Table, Entry);
    Return Table
End;

Procedure IconMember(Table, Key);
    If IconTableP Table Then IconFindEntry(Table, Key, IconHash Key) And Key
    Else IconFault(122, Table);

% Makes a table as wide as Arizona Icon's would be if it were made for Count entries.
Procedure IconWidenFor(Table, Count);
<<  While Count > Const IconHeaviestLoad * IconTableWidth Table Do
        IconTableWidth Table := 2 * IconTableWidth Table;
    Table >>;

% The same for a copy or the result of an operator, which is narrowed if it turned out sparse.
Procedure IconNarrowed Table;
<<  While IconTableWidth Table > Max(IconTableCount Table, Const IconNarrowest) Do
        IconTableWidth Table := IconTableWidth Table / 2;
    Table >>;

Procedure IconSetOfList L;
Begin Scalar New := IconNewSet();
    If Null L Then Return New;
    IconWidenFor(New, IconListSize L);
    For Offset := 0 : IconListSize L - 1 Do IconInsert(New, IconListItem(L, Offset), IconNull());
    Return New
End;

% Adds to New, which lacks its key, a copy of an entry of another table.
Procedure IconAdoptEntry(New, Entry);
    IconAddEntry(New, MakeIconEntry(IconEntryKey Entry, IconEntryValue Entry, IconEntryHash Entry,
                                    NIL, NIL));

Procedure IconHoldsP(Table, Entry);
    IconFindEntry(Table, IconEntryKey Entry, IconEntryHash Entry);

Procedure IconCopyTable Table;
Begin Scalar New := If IconSetP Table Then IconNewSet() Else IconNewTable IconTableDefault Table;
    IconTableWidth New := IconTableWidth Table;
    IconTableBuckets New := MkVect ISizeV IconTableBuckets Table;
    IconEachEntry(Entry, Table, IconEntryAge IconAdoptEntry(New, Entry) := IconEntryAge Entry);
    IconTableInsertions New := IconTableInsertions Table;
    Return IconNarrowed New
End;

Procedure IconSetUnion(A, B);
Begin Scalar New;
    If IconTableCount B > IconTableCount A Then Return IconSetUnion(B, A);
    New := IconCopyTable A;
    IconEachEntry(Entry, B, If Not IconHoldsP(New, Entry) Then IconAdoptEntry(New, Entry));
    Return New
End;

Procedure IconSetIntersection(A, B);
Begin Scalar New;
    If IconTableCount B < IconTableCount A Then Return IconSetIntersection(B, A);
    New := IconWidenFor(IconNewSet(), IconTableCount A);
    IconEachEntry(Entry, A, If IconHoldsP(B, Entry) Then IconAdoptEntry(New, Entry));
    Return IconNarrowed New
End;

Procedure IconSetDifference(A, B);
Begin Scalar New := IconWidenFor(IconNewSet(), IconTableCount A);
    IconEachEntry(Entry, A, If Not IconHoldsP(B, Entry) Then IconAdoptEntry(New, Entry));
    Return IconNarrowed New
End;

Procedure IconKeys Table;
    If IconTableP Table And Not IconSetP Table Then IconWalk(Table, 'IconEntryKey)
    Else IconFault(124, Table);

IconFunctions('Icon, '(
    ("table"  IconNewTable  Value     Any)
    ("set"    IconSetOfList Value     (List NIL))
    ("insert" IconInsert    Value     Any Any Any)
    ("delete" IconDelete    Value     Any Any)
    ("member" IconMember    Test      Any Any)
    ("key"    IconKeys      Generator Any)));

End;

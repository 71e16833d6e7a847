% Tables and sets. Buckets is a vector of chains of entries, and its size is a power of two that is
% no less than the count.
%
% The hash of a short string is negative, and holds all its characters. So such a key is found
% without a look at any other.

Fluid '(TableCount!* SetCount!*);  % the latest serial numbers
TableCount!* := SetCount!* := 0;

DefConst(FewestBuckets, 4,
         Narrowest, 16,   % the first Width
         HeaviestLoad, 5, % Width doubles when there are more entries than this for each unit
         HashFactor, 1327217885, OtherHashFactor, 1779033703, HashMask, 2 ** 31 - 1);

% An integer's high bits are scrambled and its low byte is not, so that neighbours share a cache.
Inline Procedure IntegerHash N;
Begin Scalar High := ILAnd(ILXor(ILShift(N, -8), ILShift(N, -39)), Const HashMask);
    Return IPlus2(ILAnd(N, 255), ILShift(ITimes2(High, Const HashFactor), -24))
End;

Inline Procedure TextHash S;
    StringHash(StrBytes S, StrStart S, StrStop S);

Inline Procedure HashOf Key;
    If IntP Key Then IntegerHash Key
    Else If Not StrP Key Then HashOther Key
    Else If ILeq(StrLength Key, Const MostPacked) Then
        IDifference(-1, IPlus2(ILShift(Packed(Key, StrLength Key), 3), StrLength Key))
    Else TextHash Key;

Procedure HashOther Key;
    If CsetP Key Then TextHash CsetString Key Else EqualHash Key;

Inline Procedure Scrambled Hash;
    ILShift(IPlus2(ITimes2(ILAnd(Hash, Const HashMask), Const HashFactor),
                   ITimes2(ILShift(Hash, -31), Const OtherHashFactor)),
            -28);

Inline Procedure BucketIndex(Buckets, Hash);
    ILAnd(If IMinusP Hash Then Scrambled Hash Else Hash, ISizeV Buckets);

Inline Procedure FindEntry(Table, Key, Hash);
Begin Scalar Entry := IGetV(TableBuckets Table, BucketIndex(TableBuckets Table, Hash));
    While Entry And Not(EntryHash Entry Eq Hash
                        And (IMinusP Hash Or EntryKey Entry Eq Key
                             Or SameP(EntryKey Entry, Key))) Do
        Entry := EntryNext Entry;
    Return Entry
End;

Procedure EmptyTable(Serial, Preset);
    Table(Serial, Preset, 0, MkVect(Const FewestBuckets - 1), 0, Const Narrowest, NIL);

Procedure NewTable Preset;
    EmptyTable(Incr TableCount!*, Preset);

Procedure NewSet();
    EmptyTable(Incr SetCount!*, NIL);

Procedure TableValue(Table, Key);
    Match FindEntry(Table, Key, HashOf Key) Of NIL: TableDefault Table; Found: EntryValue Found End;

% The entry for Key. If the table has none, it is a new one that joins the table when assigned.
Procedure EntryFor(Table, Key);
Begin Scalar Hash := HashOf Key;
    Return FindEntry(Table, Key, Hash) Or Entry(Key, NIL, Hash)
End;

% The entry that is now in the table for the key of Entry, or NIL.
Procedure CurrentEntry(Table, Entry);
    If EntryAge Entry Then Entry Else FindEntry(Table, EntryKey Entry, EntryHash Entry);

Procedure FetchEntry(Table, Entry);
    If Entry := CurrentEntry(Table, Entry) Then EntryValue Entry Else TableDefault Table;

Procedure StoreEntry(Table, Entry, Value);
    EntryValue(CurrentEntry(Table, Entry) Or AddEntry(Table, Entry)) := Value;

Inline Procedure Chain(Buckets, Entry);
Begin Scalar Index := BucketIndex(Buckets, EntryHash Entry);
    EntryNext Entry := IGetV(Buckets, Index);
    IGetV(Buckets, Index) := Entry
End;

Procedure AddEntry(Table, Entry);
Begin Scalar Count := Incr TableCount Table;
    If Count > ISizeV TableBuckets Table + 1 Then Rehash(Table, 2 * (Count - 1));
    Chain(TableBuckets Table, Entry);
    EntryAge Entry := Incr TableInsertions Table;
    If Count > Const HeaviestLoad * TableWidth Table Then
        <<TableWidth Table := 2 * TableWidth Table; TableOrder Table := NIL>>;
    If TableOrder Table Then AddToOrder(Table, Entry);
    Return Entry
End;

Private Chains, ChainIndex, Following;

% Runs Body with Variable set to each entry of a table, in no particular order.
Macro Procedure `(EachEntry ,Variable ,Source ,Body);
    `(Prog (Chains ,Variable Following)
       (SetQ Chains (TableBuckets ,Source))
       (For (From ChainIndex 0 (ISizeV Chains) 1)
            (Do (SetQ Following (IGetV Chains ChainIndex))
                (While (SetQ ,Variable Following) (SetQ Following (EntryNext Following)) ,Body))));

Procedure Rehash(Table, Count);
Begin Scalar Buckets := MkVect(Count - 1);
    EachEntry(Entry, Table, Chain(Buckets, Entry));
    TableBuckets Table := Buckets
End;

Procedure RemoveEntry(Table, Entry);
Begin Scalar Buckets := TableBuckets Table,
             Index := BucketIndex(Buckets, EntryHash Entry), Before := Buckets[Index];
    If Before Eq Entry Then Buckets[Index] := EntryNext Entry
    Else <<While EntryNext Before Ne Entry Do Before := EntryNext Before;
           EntryNext Before := EntryNext Entry>>;
    If TableOrder Table Then RemoveFromOrder(Table, Entry);
    EntryAge Entry := EntryNext Entry := NIL;
    Decr TableCount Table
End;

Procedure InsertKey(Table, Key, Value);
    If Not TableP Table Then Fault(122, Table)
    Else Begin Scalar Entry := EntryFor(Table, Key);
             EntryValue(If EntryAge Entry Then Entry Else AddEntry(Table, Entry)) := Value;
             Return Table
         End;

% Makes a table as wide as Arizona Icon's would be if it were made for Count entries.
Procedure WidenFor(Table, Count);
<<  While Count > Const HeaviestLoad * TableWidth Table Do TableWidth Table := 2 * TableWidth Table;
    Table >>;

% The same for a copy or the result of an operator, which is narrowed if it turned out sparse.
Procedure Narrowed Table;
<<  While TableWidth Table > Max(TableCount Table, Const Narrowest) Do
        TableWidth Table := TableWidth Table / 2;
    Table >>;

Procedure SetOfList L;
Begin Scalar Count := If L Then DequeSize L Else 0, New := WidenFor(NewSet(), Count);
    For Offset := 0 : Count - 1 Do InsertKey(New, DequeItem(L, Offset), NullValue());
    Return New
End;

% Adds to New, which lacks its key, a copy of an entry of another table.
Procedure AdoptEntry(New, Entry);
    AddEntry(New, Entry(EntryKey Entry, EntryValue Entry, EntryHash Entry));

% Adds to New those members of Source that are in Other, or those that are not. Gives New.
Procedure Adopting(New, Source, Other, AreShared);
<<  EachEntry(Entry, Source,
              If (FindEntry(Other, EntryKey Entry, EntryHash Entry) And T) Eq AreShared
                  Then AdoptEntry(New, Entry));
    New >>;

Procedure CopyTable Table;
Begin Scalar New := If SetP Table Then NewSet() Else NewTable TableDefault Table;
    TableWidth New := TableWidth Table;
    TableBuckets New := MkVect ISizeV TableBuckets Table;
    EachEntry(Entry, Table, EntryAge AdoptEntry(New, Entry) := EntryAge Entry);
    TableInsertions New := TableInsertions Table;
    Return Narrowed New
End;

Procedure SetUnion(A, B);
    If TableCount B > TableCount A Then SetUnion(B, A) Else Adopting(CopyTable A, B, A, NIL);

Procedure SetIntersection(A, B);
    If TableCount B < TableCount A Then SetIntersection(B, A)
    Else Narrowed Adopting(WidenFor(NewSet(), TableCount A), A, B, T);

Procedure SetDifference(A, B);
    Narrowed Adopting(WidenFor(NewSet(), TableCount A), A, B, NIL);

BuiltIn("table", Value, Preset, NewTable Preset);
BuiltIn("set", Value, List L := NIL, SetOfList L);
BuiltIn("insert", Value, Table, Key, Value, InsertKey(Table, Key, Value));
BuiltIn("delete", Value, Table, Key,
        If Not TableP Table Then Fault(122, Table)
        Else <<If Key := FindEntry(Table, Key, HashOf Key) Then RemoveEntry(Table, Key); Table>>);
BuiltIn("member", Test, Table, Key,
        If TableP Table Then FindEntry(Table, Key, HashOf Key) And Key Else Fault(122, Table));
BuiltIn("key", Generator, Table,
        If TableP Table And Not SetP Table Then Walk(Table, `EntryKey) Else Fault(124, Table));

End;

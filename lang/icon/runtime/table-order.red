% The order in which a table or a set generates its entries.
%
% Icon promises none, but programs' output shows it, so it is Arizona Icon's. That follows from its
% hash function, called the rank here, which is too weak to find entries by. A table has Width rows.
% An entry is in the row that the low bits of its rank give, and a row is ordered by rank and age.
%
% Order is NIL until it is needed. From then on, insertions and deletions keep it up to date unless
% that would be slow.

DefRecord(IconOrder,
          Rows,      % a vector, each of whose items is a list of (rank . entry)
          Tallies);  % the count of entries in each group of IconNarrowest rows, once ? has asked

DefConst(IconRankedCharacters, 10, IconRankBase, 37, IconRankFactor, 13255, IconRankShift, -10,
         IconRankMask, 2 ** 54 - 1, IconRealRankFactor, 1129.27586206896558,
         IconCsetRankModulus, 1048583, IconLongestRow, 64);

Procedure IconRank Key;
    If IconStringP Key Then IconStringRank Key
    Else If FixP Key Then LAnd(LShift(Key * Const IconRankFactor, Const IconRankShift),
                               Const IconRankMask)
    Else If FloatP Key Then
        LAnd(Fix(Remainder(Key, Const IconRankMask) * Const IconRealRankFactor), Const IconRankMask)
    Else If IconCsetP Key Then IconCsetRank Key
    Else If IconProcedureP Key Then IconStringRank IconFromText IconProcedureName Key
    Else IconRank(IconSerial Key Or 0);

Procedure IconStringRank S;
Begin Scalar Rank := 0, Count := Min(IconLength S, Const IconRankedCharacters), Offset := 0;
    While ILessP(Offset, Count) Do
    <<  Rank := ITimes2(IPlus2(Rank, IconByte(S, Offset)), Const IconRankBase);
        Offset := IAdd1 Offset >>;
    Return Rank + IconLength S
End;

Procedure IconCsetRank Cset;
Begin Scalar Rank := 0;
    For Word := Const IconCsetWords - 1 Step -1 Until 0 Do
        Rank := Remainder((Rank + RecordGet(Cset, Word)) * Const IconRankBase, 2 ** 64);
    Return Remainder(Rank, Const IconCsetRankModulus)
End;

Procedure IconRankedBeforeP(A, B);
    Car A < Car B Or Car A Eq Car B And IconEntryAge Cdr A < IconEntryAge Cdr B;

% Puts a (rank . entry) in its row. If the row is too long to search, it goes first and gives NIL.
Procedure IconFileInRow(Rows, Ranked);
Begin Scalar Index := LAnd(Car Ranked, ISizeV Rows), Later := Rows[Index], Before, Count := 0;
    While Later And Count < Const IconLongestRow And IconRankedBeforeP(Car Later, Ranked) Do
        <<Before := Later; Later := Cdr Later; Count := Count + 1>>;
    If Before And Count < Const IconLongestRow Then RplacD(Before, Ranked . Later)
    Else Rows[Index] := Ranked . Rows[Index];
    Return Count < Const IconLongestRow
End;

Procedure IconRanked Entry;
    IconRank IconEntryKey Entry . Entry;

Procedure IconSortedRow Row;
    Vector2List SysSortHinted(List2Vector Row, List2Vector MapCar(Row, 'Car), 'IconRankedBeforeP);

Procedure IconRowsOf Table;
Begin Scalar Rows, IsSorted := T;
    If IconTableOrder Table Then Return IconOrderRows IconTableOrder Table;
    Rows := MkVect(IconTableWidth Table - 1);
    IconEachEntry(Entry, Table, If Not IconFileInRow(Rows, IconRanked Entry) Then IsSorted := NIL);
    If Not IsSorted Then
        For Index := 0 : ISizeV Rows Do Rows[Index] := IconSortedRow Rows[Index];
    IconTableOrder Table := MakeIconOrder(Rows, NIL);
    Return Rows
End;

Procedure IconAddToOrder(Table, Entry);
Begin Scalar Ranked := IconRanked Entry, Order := IconTableOrder Table;
    If IconOrderTallies Order Then IconTally(Order, Car Ranked, 1);
    If Not IconFileInRow(IconOrderRows Order, Ranked) Then IconTableOrder Table := NIL
End;

Procedure IconTally(Order, Rank, Change);
Begin Scalar Group := LAnd(Rank, ISizeV IconOrderRows Order) / Const IconNarrowest,
             Tallies := IconOrderTallies Order;
    Tallies[Group] := Tallies[Group] + Change
End;

Procedure IconRemoveFromOrder(Table, Entry);
Begin Scalar Rows := IconOrderRows IconTableOrder Table, Count := 0,
             Index := LAnd(IconRank IconEntryKey Entry, ISizeV Rows), Before := Rows[Index];
    If IconOrderTallies IconTableOrder Table Then IconTally(IconTableOrder Table, Index, -1);
    If Cdar Before Eq Entry Then Return Rows[Index] := Cdr Before;
    While Count < Const IconLongestRow And Not(Cdadr Before Eq Entry) Do
        <<Before := Cdr Before; Count := Count + 1>>;
    If Count < Const IconLongestRow Then RplacD(Before, Cddr Before)
    Else IconTableOrder Table := NIL
End;

IconDefGenerator(IconWalker, Rows, Index, Row, Selector);

% A generator of what the function Selector gives for each entry.
Procedure IconWalk(Table, Selector);
    MakeIconWalker(IconRowsOf Table, -1, NIL, Selector);

Procedure IconWalker Walker;
Begin Scalar Row := IconWalkerRow Walker, Rows := IconWalkerRows Walker,
             Index := IconWalkerIndex Walker;
    While If Row Then Null IconEntryAge Cdar Row Else Index < ISizeV Rows Do
        Row := If Row Then Cdr Row Else IGetV(Rows, Index := IAdd1 Index);
    IconWalkerIndex Walker := Index;
    IconWalkerRow Walker := Cdr Row;
    Return Row And Apply(IconWalkerSelector Walker, List Cdar Row)
End;

Flag('(IconNextBandedRow), 'Inline);

% For sorting and for ?, the rows come in another order: in bands that double in size, each taken
% from its last row to its first. This is the index of the row that comes after Index.
Procedure IconNextBandedRow Index;
    If Index Eq 0 Then 2 * Const IconNarrowest - 1
    Else If IGeq(Index, Const IconNarrowest) And IZeroP ILAnd(Index, ISub1 Index) Then 4 * Index - 1
    Else ISub1 Index;

Procedure IconBandedEntries Table;
Begin Scalar Rows := IconRowsOf Table, Index := Const IconNarrowest - 1, Entries;
    While Index <= ISizeV Rows Do
    <<  For Each Ranked In Rows[Index] Do Entries := Cdr Ranked . Entries;
        Index := IconNextBandedRow Index >>;
    Return ReversIP Entries
End;

Procedure IconTalliesOf Table;
Begin Scalar Rows := IconRowsOf Table, Order := IconTableOrder Table;
    If Null IconOrderTallies Order Then
    <<  IconOrderTallies Order := Make!-Vector(ISizeV Rows / Const IconNarrowest, 0);
        For Index := 0 : ISizeV Rows Do IconTally(Order, Index, Length Rows[Index]) >>;
    Return IconOrderTallies Order
End;

Procedure IconRandomEntry Table;
Begin Scalar Offset := IconRandomOffset IconTableCount Table, Tallies := IconTalliesOf Table,
             Rows := IconRowsOf Table, Index := Const IconNarrowest - 1, Count, Row;
    If Null Offset Then Return NIL;
    While Offset >= (Count := Tallies[Index / Const IconNarrowest]) Do
        <<Offset := Offset - Count; Index := IconNextBandedRow(Index + 1 - Const IconNarrowest)>>;
    Row := Rows[Index];
    While Null Row Or Offset > 0 Do
        If Row Then <<Row := Cdr Row; Offset := Offset - 1>> Else Row := Rows[Index := Index - 1];
    Return Cdar Row
End;

End;

% The order in which a table or a set generates its entries.
%
% Icon promises none, but programs' output shows it, so it is Arizona Icon's. That follows from its
% hash function, called the rank here, which is too weak to find entries by. A table has Width rows.
% An entry is in the row that the low bits of its rank give, and a row is ordered by rank and age.
%
% Order is NIL until it is needed. From then on, insertions and deletions keep it up to date unless
% that would be slow.

% Rows is a vector of lists of (rank . entry). Once ? has asked, Tallies has the count of entries in
% each group of Narrowest rows.
Record Order(Rows, Tallies := NIL);

DefConst(RankedCharacters, 10, RankBase, 37, RankFactor, 13255, RankShift, -10,
         RankMask, 2 ** 54 - 1, RealRankFactor, 1129.27586206896558,
         CsetRankModulus, 1048583, LongestRow, 64);

Procedure RankOf Key;
    If StrP Key Then StringRank Key
    Else If FixP Key Then LAnd(LShift(Key * Const RankFactor, Const RankShift), Const RankMask)
    Else If FloatP Key Then
        LAnd(Fix(Remainder(Key, Const RankMask) * Const RealRankFactor), Const RankMask)
    Else If CsetP Key Then CsetRank Key
    Else If ProcP Key Then StringRank FromText ProcName Key
    Else RankOf(SerialOf Key Or 0);

Procedure StringRank S;
Begin Scalar Rank := 0;
    For Offset := 0 : Min(StrLength S, Const RankedCharacters) - 1 Do
        Rank := ITimes2(IPlus2(Rank, Byte(S, Offset)), Const RankBase);
    Return Rank + StrLength S
End;

Procedure CsetRank Cset;
Begin Scalar Rank := 0;
    For Word := Const CsetWords - 1 Step -1 Until 0 Do
        Rank := Remainder((Rank + RecordGet(Cset, Word)) * Const RankBase, 2 ** 64);
    Return Remainder(Rank, Const CsetRankModulus)
End;

Procedure RankedBeforeP(A, B);
    Car A < Car B Or Car A Eq Car B And EntryAge Cdr A < EntryAge Cdr B;

% Puts a (rank . entry) in its row. If the row is too long to search, it goes first and gives NIL.
Procedure FileInRow(Rows, Ranked);
Begin Scalar Index := LAnd(Car Ranked, ISizeV Rows), Later := Rows[Index], Before, Count := 0;
    While Later And Count < Const LongestRow And RankedBeforeP(Car Later, Ranked) Do
        <<Before := Later; Later := Cdr Later; Incr Count>>;
    If Before And Count < Const LongestRow Then RplacD(Before, Ranked . Later)
    Else Rows[Index] := Ranked . Rows[Index];
    Return Count < Const LongestRow
End;

Procedure WithRank Entry;
    RankOf EntryKey Entry . Entry;

Procedure SortedRow Row;
    Vector2List SortHinted(List2Vector Row, List2Vector MapCar(Row, 'Car), `RankedBeforeP);

Procedure RowsOf Table;
Begin Scalar Rows, IsSorted := T;
    If TableOrder Table Then Return OrderRows TableOrder Table;
    Rows := MkVect(TableWidth Table - 1);
    EachEntry(Entry, Table, If Not FileInRow(Rows, WithRank Entry) Then IsSorted := NIL);
    If Not IsSorted Then For Index := 0 : ISizeV Rows Do Rows[Index] := SortedRow Rows[Index];
    TableOrder Table := Order Rows;
    Return Rows
End;

Procedure AddToOrder(Table, Entry);
Begin Scalar Ranked := WithRank Entry, Order := TableOrder Table;
    If OrderTallies Order Then Tally(Order, Car Ranked, 1);
    If Not FileInRow(OrderRows Order, Ranked) Then TableOrder Table := NIL
End;

Procedure Tally(Counts, Rank, Change);
    With Order Counts Do Incr(Tallies[LAnd(Rank, ISizeV Rows) / Const Narrowest], Change);

Procedure RemoveFromOrder(Table, Entry);
Begin Scalar Rows := OrderRows TableOrder Table, Count := 0,
             Index := LAnd(RankOf EntryKey Entry, ISizeV Rows), Before := Rows[Index];
    If OrderTallies TableOrder Table Then Tally(TableOrder Table, Index, -1);
    If Cdar Before Eq Entry Then Return Rows[Index] := Cdr Before;
    While Count < Const LongestRow And Cdadr Before Ne Entry Do
        <<Before := Cdr Before; Incr Count>>;
    If Count < Const LongestRow Then RplacD(Before, Cddr Before) Else TableOrder Table := NIL
End;

% A generator of what the function Selector gives for each entry.
Procedure Walk(Table, Selector);
    NewGenerator(Selector, Rows := RowsOf Table, Reached := -1, Left := NIL,
        Begin Scalar Row := Left, Index := Reached;
            While If Row Then Null EntryAge Cdar Row Else ILessP(Index, ISizeV Rows) Do
                Row := If Row Then Cdr Row Else IGetV(Rows, Index := IAdd1 Index);
            Reached := Index;
            Left := Cdr Row;
            Return Row And Apply(Selector, List Cdar Row)
        End);

% For sorting and for ?, the rows come in another order: in bands that double in size, each taken
% from its last row to its first. This is the index of the row that comes after Index.
Inline Procedure NextBandedRow Index;
    If Index Eq 0 Then 2 * Const Narrowest - 1
    Else If IGeq(Index, Const Narrowest) And IZeroP ILAnd(Index, ISub1 Index) Then 4 * Index - 1
    Else ISub1 Index;

Procedure BandedEntries Table;
Begin Scalar Rows := RowsOf Table, Index := Const Narrowest - 1, Entries;
    While Index <= ISizeV Rows Do
    <<  For Each Ranked In Rows[Index] Do Push(Cdr Ranked, Entries);
        Index := NextBandedRow Index >>;
    Return ReversIP Entries
End;

Procedure TalliesOf Table;
Begin Scalar Rows := RowsOf Table, Order := TableOrder Table;
    If Null OrderTallies Order Then
    <<  OrderTallies Order := Make!-Vector(ISizeV Rows / Const Narrowest, 0);
        For Index := 0 : ISizeV Rows Do Tally(Order, Index, Length Rows[Index]) >>;
    Return OrderTallies Order
End;

Procedure RandomEntry Table;
Begin Scalar Offset := RandomOffset TableCount Table, Tallies := TalliesOf Table,
             Rows := RowsOf Table, Index := Const Narrowest - 1, Count, Row;
    If Null Offset Then Return NIL;
    While Offset >= (Count := Tallies[Index / Const Narrowest]) Do
        <<Decr(Offset, Count); Index := NextBandedRow(Index + 1 - Const Narrowest)>>;
    Row := Rows[Index];
    While Null Row Or Offset > 0 Do
        If Row Then <<Row := Cdr Row; Decr Offset>> Else Row := Rows[Decr Index];
    Return Cdar Row
End;

End;

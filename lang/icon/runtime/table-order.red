% The order in which a table or a set generates its entries.
%
% Icon promises none, but programs' output shows it, so it is Arizona Icon's. That follows from its
% hash function, called the rank here, which is too weak to find entries by. A table has Width rows.
% An entry is in the row that the low bits of its rank give, and a row is ordered by rank and age.
%
% Order is NIL until it is needed. Then it is a vector of rows, each a list of (rank . entry), and
% insertions and deletions keep it up to date unless that would be slow.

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
Begin Scalar Rank := 0;
    For Offset := 0 : Min(IconLength S, Const IconRankedCharacters) - 1 Do
        Rank := (Rank + IconByte(S, Offset)) * Const IconRankBase;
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
Procedure IconFileInRow(Order, Ranked);
Begin Scalar Index := LAnd(Car Ranked, ISizeV Order), Later := Order[Index], Before, Count := 0;
    While Later And Count < Const IconLongestRow And IconRankedBeforeP(Car Later, Ranked) Do
        <<Before := Later; Later := Cdr Later; Count := Count + 1>>;
    If Before And Count < Const IconLongestRow Then RplacD(Before, Ranked . Later)
    Else Order[Index] := Ranked . Order[Index];
    Return Count < Const IconLongestRow
End;

Procedure IconRanked Entry;
    IconRank IconEntryKey Entry . Entry;

Procedure IconOrderOf Table;
Begin Scalar Order := IconTableOrder Table, IsSorted := T;
    If Order Then Return Order;
    Order := MkVect(IconTableWidth Table - 1);
    IconEachEntry(Entry, Table, If Not IconFileInRow(Order, IconRanked Entry) Then IsSorted := NIL);
    If Not IsSorted Then
        For Index := 0 : ISizeV Order Do
            Order[Index] := Vector2List IconSorted(List2Vector Order[Index], 'IconRankedBeforeP);
    Return IconTableOrder Table := Order
End;

Procedure IconAddToOrder(Table, Entry);
    If Not IconFileInRow(IconTableOrder Table, IconRanked Entry) Then IconTableOrder Table := NIL;

Procedure IconRemoveFromOrder(Table, Entry);
Begin Scalar Order := IconTableOrder Table, Count := 0,
             Index := LAnd(IconRank IconEntryKey Entry, ISizeV Order), Before := Order[Index];
    If Cdar Before Eq Entry Then Return Order[Index] := Cdr Before;
    While Count < Const IconLongestRow And Not(Cdadr Before Eq Entry) Do
        <<Before := Cdr Before; Count := Count + 1>>;
    If Count < Const IconLongestRow Then RplacD(Before, Cddr Before)
    Else IconTableOrder Table := NIL
End;

IconDefGenerator(IconWalker, Order, Index, Row, Selector);

% A generator of what the function Selector gives for each entry.
Procedure IconWalk(Table, Selector);
    MakeIconWalker(IconOrderOf Table, -1, NIL, Selector);

Procedure IconWalker Walker;
Begin Scalar Row := IconWalkerRow Walker, Order := IconWalkerOrder Walker,
             Index := IconWalkerIndex Walker;
    While If Row Then Null IconEntryAge Cdar Row Else Index < ISizeV Order Do
        Row := If Row Then Cdr Row Else IGetV(Order, Index := IAdd1 Index);
    IconWalkerIndex Walker := Index;
    IconWalkerRow Walker := Cdr Row;
    Return Row And Apply(IconWalkerSelector Walker, List Cdar Row)
End;

% For sorting and for ?, the rows come in another order: in bands that double in size, each taken
% from its last row to its first. This is the index of the row that comes at Turn.
Procedure IconBandedRow Turn;
    If Turn < Const IconNarrowest Then Const IconNarrowest - 1 - Turn
    Else 3 * LShift(1, IntegerLength Turn - 1) - 1 - Turn;

Procedure IconBandedEntries Table;
Begin Scalar Order := IconOrderOf Table;
    Return For Turn := 0 : ISizeV Order Join
               For Each Ranked In Order[IconBandedRow Turn] Collect Cdr Ranked
End;

Procedure IconRandomEntry Table;
Begin Scalar Offset := IconRandomOffset IconTableCount Table, Order := IconOrderOf Table,
             Turn := -1, Row;
    If Null Offset Then Return NIL;
    While Null Row Or Offset > 0 Do
        If Row Then <<Row := Cdr Row; Offset := Offset - 1>>
        Else Row := Order[IconBandedRow(Turn := Turn + 1)];
    Return Cdar Row
End;

End;

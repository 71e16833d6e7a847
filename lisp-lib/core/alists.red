% Association lists: lists of (key . value) pairs. An element that is no pair is passed over.

Procedure SysAssocTail(Key, Entries);
    If Atom Entries Then NIL
    Else If PairP Car Entries And Key = Caar Entries Then Entries
    Else SysAssocTail(Key, Cdr Entries);

Procedure SysAtsocTail(Key, Entries);
    If Atom Entries Then NIL
    Else If EqCar(Car Entries, Key) Then Entries
    Else SysAtsocTail(Key, Cdr Entries);

% The first entry whose key is Equal to Key, or NIL.
Procedure Assoc(Key, Entries);
    For Each Entry In Entries Do If PairP Entry And SysKeyEqual(Key, Car Entry) Then Exit Entry;

% The first entry whose key is Eq to Key, or NIL.
Procedure Atsoc(Key, Entries);
    For Each Entry In Entries Do If EqCar(Entry, Key) Then Exit Entry;

% The first entry whose value is Equal to Value, or NIL.
Procedure RAssoc(Value, Entries);
    For Each Entry In Entries Do If PairP Entry And Value = Cdr Entry Then Exit Entry;

% The first entry for whose key K Test(Key, K) holds, or NIL.
Procedure Ass(Test, Key, Entries);
    For Each Entry In Entries Do
        If PairP Entry And Apply(Test, List(Key, Car Entry)) Then Exit Entry;

% Assoc, or else the value of the function Fallback.
Procedure SAssoc(Key, Entries, Fallback);
    Assoc(Key, Entries) Or Apply(Fallback, NIL);

% Entries without the first whose key is Equal to Key.
Procedure DelAsc(Key, Entries);
    SysWithout(SysAssocTail(Key, Entries), Entries);

% DelAsc in place.
Procedure DelAscIP(Key, Entries);
    SysWithoutIP(SysAssocTail(Key, Entries), Entries);

% Entries without the first whose key is Eq to Key.
Procedure DelatQ(Key, Entries);
    SysWithout(SysAtsocTail(Key, Entries), Entries);

% DelatQ in place.
Procedure DelatQIP(Key, Entries);
    SysWithoutIP(SysAtsocTail(Key, Entries), Entries);

% The association list of two lists of the same length.
Procedure Pair(Keys, Values);
Begin Scalar Entries;
    While PairP Keys And PairP Values Do
        <<Entries := (Car Keys . Car Values) . Entries; Keys := Cdr Keys; Values := Cdr Values>>;
    If PairP Keys Or PairP Values Then StdError "Different length lists in PAIR";
    Return ReversIP Entries
End;

% Tree with each part that is Equal to a key replaced by that key's value.
Procedure SubLis(Entries, Tree);
Begin Scalar Entry := Assoc(Tree, Entries);
    Return If Entry Then Cdr Entry
           Else If Atom Tree Or Null Entries Then Tree
           Else SubLis(Entries, Car Tree) . SubLis(Entries, Cdr Tree)
End;

% Tree with each atom that is Eq to a key replaced by that key's value.
Procedure SublA(Entries, Tree);
Begin Scalar Entry;
    If Null Entries Or Null Tree Then Return Tree;
    If PairP Tree Then Return SublA(Entries, Car Tree) . SublA(Entries, Cdr Tree);
    Entry := Atsoc(Tree, Entries);
    Return If Entry Then Cdr Entry Else Tree
End;

End;

% HCONS: pairs that are Eq whenever their Cars and Cdrs are. They must not be changed, they can
% have properties, and they are never reclaimed.

On ModernRlisp;
Module SysHCons;

Publish SysHCons, HCons, HList, HCopy, SysHCopy, HAppend, HReverse, Extended!-Put, Extended!-Get;

Fluid '(PairsByCdr!*       % for each Cdr its one pair, or a table of its pairs by their Cars
        PairProperties!*); % (indicator . property) for each property of each pair

PairsByCdr!* := PairsByCdr!* Or MakeHashTable 'Eq;
PairProperties!* := PairProperties!* Or MakeHashTable 'Eq;

% The unique pair of Head and Tail, or NIL if it has not been made.
Procedure KnownPair(Head, Tail);
Begin Scalar Entry := HashTableGet(PairsByCdr!*, Tail);
    Return If HashTableP Entry Then HashTableGet(Entry, Head) Else If EqCar(Entry, Head) Then Entry
End;

Procedure NewPair(Head, Tail);
Begin Scalar Entry := HashTableGet(PairsByCdr!*, Tail), Table := Entry;
    If Null Entry Then Return HashTablePut(PairsByCdr!*, Tail, Head . Tail);
    If PairP Entry Then
    <<  Table := HashTablePut(PairsByCdr!*, Tail, MakeHashTable 'Eq);
        HashTablePut(Table, Car Entry, Entry) >>;
    Return HashTablePut(Table, Head, Head . Tail)
End;

Procedure SysHCons(Head, Tail);
    KnownPair(Head, Tail) Or NewPair(Head, Tail);

Procedure UniquePairP X;
    PairP X And X Eq KnownPair(Car X, Cdr X);

% HCons(A, B) is the unique pair of A and B. HCons(A, B, C) is HCons(A, HCons(B, C)).
Macro Procedure HCons Form;
    Expand(Cdr Form, 'SysHCons);

% The list of its arguments, made of unique pairs.
Nexpr Procedure HList Items;
    HReverseOnto(Reverse Items, NIL);

% HCopy X is Equal to X, and is made of unique pairs.
Macro Procedure HCopy Form;
    'SysHCopy . Cdr Form;

Procedure SysHCopy X;
    If Atom X Then X Else SysHCons(SysHCopy Car X, SysHCopy Cdr X);

% Append, with unique pairs.
Procedure HAppend(Front, Back);
    HReverseOnto(Reverse Front, Back);

% Reverse, with unique pairs.
Procedure HReverse L;
    HReverseOnto(L, NIL);

Procedure HReverseOnto(L, Tail);
    <<For Each X In L Do Tail := SysHCons(X, Tail); Tail>>;

% Put, for an id or a unique pair.
Procedure Extended!-Put(Owner, Indicator, Property);
    If IdP Owner Then Put(Owner, Indicator, Property)
    Else If Not UniquePairP Owner Then
        TypeError(Owner, 'Extended!-Put, "an id or a pair of HCONS")
    Else <<HashTableGet(PairProperties!*, Owner) :=
               (Indicator . Property) . DelatQ(Indicator, HashTableGet(PairProperties!*, Owner));
           Property>>;

% Get, for an id or a unique pair. It is a place for SetF.
Procedure Extended!-Get(Owner, Indicator);
    If IdP Owner Then Get(Owner, Indicator)
    Else Cdr Atsoc(Indicator, HashTableGet(PairProperties!*, Owner));

Put('Extended!-Get, 'Assign!-Op, 'Extended!-Put);

ProvideModule 'HCons;

End;

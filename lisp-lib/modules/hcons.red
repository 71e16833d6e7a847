% HCONS: pairs that are Eq whenever their Cars and Cdrs are. They must not be changed, they can
% have properties, and they are never reclaimed.

Fluid '(SysPairsByCdr!*       % for each Cdr its one pair, or a table of its pairs by their Cars
        SysPairProperties!*); % (indicator . property) for each property of each pair

SysPairsByCdr!* := SysPairsByCdr!* Or MakeHashTable 'Eq;
SysPairProperties!* := SysPairProperties!* Or MakeHashTable 'Eq;

% The unique pair of Head and Tail, or NIL if it has not been made.
Procedure SysKnownPair(Head, Tail);
Begin Scalar Entry := HashTableGet(SysPairsByCdr!*, Tail);
    Return If HashTableP Entry Then HashTableGet(Entry, Head) Else If EqCar(Entry, Head) Then Entry
End;

Procedure SysNewPair(Head, Tail);
Begin Scalar Entry := HashTableGet(SysPairsByCdr!*, Tail), Table := Entry;
    If Null Entry Then Return HashTablePut(SysPairsByCdr!*, Tail, Head . Tail);
    If PairP Entry Then
    <<  Table := HashTablePut(SysPairsByCdr!*, Tail, MakeHashTable 'Eq);
        HashTablePut(Table, Car Entry, Entry) >>;
    Return HashTablePut(Table, Head, Head . Tail)
End;

Procedure SysHCons(Head, Tail);
    SysKnownPair(Head, Tail) Or SysNewPair(Head, Tail);

Procedure SysUniquePairP X;
    PairP X And X Eq SysKnownPair(Car X, Cdr X);

% HCons(A, B) is the unique pair of A and B. HCons(A, B, C) is HCons(A, HCons(B, C)).
Macro Procedure HCons Form;
    Expand(Cdr Form, 'SysHCons);

% The list of its arguments, made of unique pairs.
Nexpr Procedure HList Items;
    SysHReverseOnto(Reverse Items, NIL);

% HCopy X is Equal to X, and is made of unique pairs.
Macro Procedure HCopy Form;
    'SysHCopy . Cdr Form;

Procedure SysHCopy X;
    If Atom X Then X Else SysHCons(SysHCopy Car X, SysHCopy Cdr X);

% Append, with unique pairs.
Procedure HAppend(Front, Back);
    SysHReverseOnto(Reverse Front, Back);

% Reverse, with unique pairs.
Procedure HReverse L;
    SysHReverseOnto(L, NIL);

Procedure SysHReverseOnto(L, Tail);
    <<For Each X In L Do Tail := SysHCons(X, Tail); Tail>>;

% Put, for an id or a unique pair.
Procedure Extended!-Put(Owner, Indicator, Property);
    If IdP Owner Then Put(Owner, Indicator, Property)
    Else If Not SysUniquePairP Owner Then
        TypeError(Owner, 'Extended!-Put, "an id or a pair of HCONS")
    Else <<HashTableGet(SysPairProperties!*, Owner) :=
               (Indicator . Property) . DelatQ(Indicator, HashTableGet(SysPairProperties!*, Owner));
           Property>>;

% Get, for an id or a unique pair. It is a place for SetF.
Procedure Extended!-Get(Owner, Indicator);
    If IdP Owner Then Get(Owner, Indicator)
    Else Cdr Atsoc(Indicator, HashTableGet(SysPairProperties!*, Owner));

Put('Extended!-Get, 'Assign!-Op, 'Extended!-Put);

ProvideModule 'HCons;

End;

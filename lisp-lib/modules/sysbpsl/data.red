% Small functions on lists, strings and hash tables that the PSL of 1983 did not have.

Export List2, List3, List4, List5, List!*, FunCall, IdApply, LispEval, Xn, PutC, SafeCar, SafeCdr,
       Allocate!-String, String!-Concat, String!-Store, String!-Fetch, String!-Search!-Equal,
       MkHash, GetHash,
       PutHash, RemHash, Install!-SymGet, Install!-SymFlag,
       SubLA, HashContents, Valid!-HashTable$

Procedure List2(A, B);
    List(A, B)$

Procedure List3(A, B, C);
    List(A, B, C)$

Procedure List4(A, B, C, D);
    List(A, B, C, D)$

Procedure List5(A, B, C, D, E);
    List(A, B, C, D, E)$

Macro Procedure `(List!* ,@Operands);
    Expand(Operands, 'Cons)$

Macro Procedure `(FunCall ,Fn ,@Operands);
    `(Apply ,Fn (List ,@Operands))$

Procedure IdApply(Fn, Arguments);
    Apply(Fn, Arguments)$

Procedure LispEval Form;
    Eval Form$

Procedure Xn(A, B);
    Intersection(A, B)$

% The parts of Tree that hold none of the ids are kept, and not copied. Programs rely on that.
Procedure SubLA(Pairs, Tree);
Begin Scalar Head, Tail;
    If Atom Tree Then Return If Head := Atsoc(Tree, Pairs) Then Cdr Head Else Tree;
    If Null Pairs Then Return Tree;
    Head := SubLA(Pairs, Car Tree);
    Tail := SubLA(Pairs, Cdr Tree);
    Return If Head Eq Car Tree And Tail Eq Cdr Tree Then Tree Else Head . Tail
End$

Procedure PutC(Id, Indicator, Property);
    Put(Id, Indicator, Property)$

% PSL can give a property or a flag a slot of its own in each id. Here they need none.
Procedure Install!-SymGet(Indicator, Slot);
    NIL$

Procedure Install!-SymFlag(Name, Slot);
    NIL$

Procedure SafeCar X;
    If PairP X Then Car X Else X$

Procedure SafeCdr X;
    If PairP X Then Cdr X Else X$

Procedure Allocate!-String Count;
    Lisp::Make!-String(Count, 0)$

Nexpr Procedure String!-Concat Texts;
    If Null Texts Then "" Else Concat(Car Texts, Apply(`String!-Concat, List Cdr Texts))$

Procedure String!-Store(Text, Index, Code);
    Text[Index] := LAnd(Code, 255)$

Procedure String!-Fetch(Text, Index);
    Text[Index]$

% The index of Part in Text, whatever the case of their letters, or NIL.
Procedure String!-Search!-Equal(Part, Text);
    StringSearch(SysMapText(Part, 'SysUpperCase), SysMapText(Text, 'SysUpperCase),
                 0, StringLength Text)$

% A table is a vector of its test and its contents, since programs empty one by storing NIL in all
% its elements but the first. Kind 0 compares keys by Eq, and the others by Equal.
Procedure MkHash(Size, Kind, Growth);
    Vector(If Kind = 0 Then 'EqTable Else 'EqualTable, NIL)$

Procedure Valid!-HashTable(Table, Fn);
    VectorP Table And UpbV Table = 1 And GetV(Table, 0) Memq '(EqTable EqualTable)
    Or TypeError(Table, Fn, "a hash table")$

Procedure Contents(Table, Fn);
    Valid!-HashTable(Table, Fn)
    And (GetV(Table, 1)
         Or PutV(Table, 1, MakeHashTable(If GetV(Table, 0) Eq 'EqTable Then 'Eq Else 'Equal)))$

Procedure GetHash(Key, Table);
    HashTableGet(Contents(Table, 'GetHash), Key)$

Procedure PutHash(Key, Table, Value);
    <<HashTablePut(Contents(Table, 'PutHash), Key, Value); Value>>$

Procedure RemHash(Key, Table);
    HashTableRemove(Contents(Table, 'RemHash), Key)$

Procedure HashContents Table;
    HashTablePairs Contents(Table, 'HashContents)$

End$

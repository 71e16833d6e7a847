% Clauses, in chains: one of all a procedure's clauses, and one for each key of each index.
%
% A search sees the clauses born before it began and not yet erased. An erased clause leaves its
% chains at once, but its links still lead on, so a search that stands there does not lose its way.
% An index on an argument is made when a call first could use it, and kept up to date from then on.

Fluid '(PlGeneration!*   % the number of clauses made so far
        PlRecordKeys!*); % the procedures that hold the recorded database, the latest first

PlGeneration!* := 0;

DefRecord(PlClause, Head, Body,  % templates
          Key,        % of the first argument
          Rank,       % its birth's generation, negated if it was added in front
          Links,      % its places in chains; NIL once it is erased
          Proc,
          Reference); % made when first asked for

DefRecord(PlLink, Clause, Later, Earlier, Chain, Table);

DefRecord(PlIndex, Position,
          Table,      % key -> chain
          Unkeyed);   % the chain of clauses that have a variable there

DefConst(PlFewestIndexed, 8, PlLastIndexedPosition, 4);

Flag('(PlKey PlClauseErasedP), 'Inline);

% Terms with different keys cannot unify. A variable has the key PlNothing().
Procedure PlKey Term;
    If RecordP Term Then If PlVariableP Term Then PlNothing() Else RecordType Term
    Else If PairP Term Then Pl "."
    Else If VectorP Term Then PlReferenceNumber Term
    Else Term;

Procedure PlHeadKey(Head, Position);
Begin Scalar Part := IRecordGet(PlShape Head, Position - 1);
    Return If PlHoleP Part And IntP PlShape Part Then PlNothing() Else PlKey PlShape Part
End;

Procedure PlClauseErasedP Clause;
    Null PlClauseLinks Clause;

Procedure PlNewClause(Proc, Head, Body, InFront);
Begin Scalar Parts := PlShape PlTemplate(Head . Body);
    PlGeneration!* := PlGeneration!* + 1;
    Return MakePlClause(Car Parts, Cdr Parts,
                        If IdP Car Parts Then PlNothing() Else PlHeadKey(Car Parts, 1),
                        If InFront Then -PlGeneration!* Else PlGeneration!*, NIL, Proc, NIL)
End;

% (head . body), with new variables.
Procedure PlClauseInstance Clause;
    PlInstance(PlClauseHead Clause) . PlInstance(PlClauseBody Clause);

Procedure PlAddClause(Proc, Head, Body, InFront);
Begin Scalar Clause := PlNewClause(Proc, Head, Body, InFront);
    PlLinkInto(PlProcClauses Proc, NIL, Clause, InFront);
    For Each Index In PlProcIndexes Proc Do PlIndexClause(Index, Clause, InFront);
    PlNoteChange(Proc, 1);
    Return Clause
End;

Procedure PlNoteChange(Proc, Growth);
<<  PlProcCount Proc := PlProcCount Proc + Growth;
    PlAllowClauses Growth;
    PlProcWork Proc := 0;
    If PlProcCode Proc Then PlRetireCode Proc >>;

Procedure PlLinkInto(Chain, Table, Clause, InFront);
Begin Scalar Later := InFront And PlChainFirst Chain, Earlier := Not InFront And PlChainLast Chain,
             Link := MakePlLink(Clause, Later, Earlier, Chain, Table);
    If Earlier Then PlLinkLater Earlier := Link Else PlChainFirst Chain := Link;
    If Later Then PlLinkEarlier Later := Link Else PlChainLast Chain := Link;
    PlClauseLinks Clause := Link . PlClauseLinks Clause
End;

Procedure PlUnlink Link;
Begin Scalar Later := PlLinkLater Link, Earlier := PlLinkEarlier Link, Chain := PlLinkChain Link;
    If Earlier Then PlLinkLater Earlier := Later Else PlChainFirst Chain := Later;
    If Later Then PlLinkEarlier Later := Earlier Else PlChainLast Chain := Earlier;
    PlLinkEarlier Link := NIL;
    If PlLinkTable Link And Null PlChainFirst Chain Then
        HashTableRemove(PlLinkTable Link, PlChainKey Chain)
End;

Procedure PlErase Clause;
<<  If Not PlClauseErasedP Clause Then
    <<  For Each Link In PlClauseLinks Clause Do PlUnlink Link;
        PlClauseLinks Clause := NIL;
        PlNoteChange(PlClauseProc Clause, -1) >>;
    T >>;

Procedure PlClausesOf Proc;
Begin Scalar Link := PlChainLast PlProcClauses Proc, Clauses;
    While Link Do <<Clauses := PlLinkClause Link . Clauses; Link := PlLinkEarlier Link>>;
    Return Clauses
End;

Procedure PlEraseAll Proc;
    For Each Clause In PlClausesOf Proc Do PlErase Clause;

Procedure PlIndexClause(Index, Clause, InFront);
Begin Scalar Key := PlHeadKey(PlClauseHead Clause, PlIndexPosition Index),
             Table := PlIndexTable Index;
    If Key Eq PlNothing() Then Return PlLinkInto(PlIndexUnkeyed Index, NIL, Clause, InFront);
    PlLinkInto(HashTableGet(Table, Key) Or HashTablePut(Table, Key, MakePlChain(NIL, NIL, Key)),
               Table, Clause, InFront)
End;

Procedure PlIndexAt(Proc, Position);
    (For Each Index In PlProcIndexes Proc Do If PlIndexPosition Index Eq Position Then Exit Index)
    Or PlAddIndex(Proc, Position);

Procedure PlAddIndex(Proc, Position);
Begin Scalar Index := MakePlIndex(Position, MakeHashTable 'Equal, MakePlChain(NIL, NIL, NIL));
    For Each Clause In PlClausesOf Proc Do PlIndexClause(Index, Clause, NIL);
    PlProcIndexes Proc := Index . PlProcIndexes Proc;
    Return Index
End;

% The index that best narrows the search for Goal, or NIL. The more keys, the better; one with
% few clauses to a key ends the search, so that no index is made without need.
Procedure PlChooseIndex(Proc, Goal);
Begin Scalar Best, Most := 0, Index, Keys;
    For Position := 1 : Min(PlProcArity Proc, Const PlLastIndexedPosition) Do
        If Not PlVariableP PlDeref IRecordGet(Goal, Position - 1) Then
        <<  Keys := HashTableCount PlIndexTable(Index := PlIndexAt(Proc, Position));
            If Keys > Most Then <<Best := Index; Most := Keys>>;
            If Keys * Const PlFewestIndexed >= PlProcCount Proc Then Exit >>;
    Return Best
End;

% A database reference is the vector [number clause].
Procedure PlReferenceTo Clause;
    PlClauseReference Clause
    Or (PlClauseReference Clause := Vector(Abs PlClauseRank Clause, Clause));

Procedure PlReferenceNumber Reference;
    Reference[0];

Procedure PlReferenceClause Reference;
    Reference[1];

% The items recorded under a key are clauses record(Item) of a procedure that cannot be called.
Procedure PlRecordsUnder(Name, Arity);
Begin Scalar Key := Name . Arity, Entry := Assoc(Key, Get(Name, 'PlRecords)), Proc;
    If Entry Then Return Cdr Entry;
    Proc := PlNewProc(Key, 1);
    Put(Name, 'PlRecords, (Key . Proc) . Get(Name, 'PlRecords));
    PlRecordKeys!* := Proc . PlRecordKeys!*;
    Return Proc
End;

Procedure PlRecordedP Clause;
    PairP PlProcName PlClauseProc Clause;

End;

% Clauses, in chains: one of all a procedure's clauses, and one for each key of each index.
%
% A search sees the clauses born before it began and not yet erased. An erased clause leaves its
% chains at once, but its links still lead on, so a search that stands there does not lose its way.
% An index, once made, is kept up to date.

Fluid '(PlGeneration!*   % the number of clauses made so far
        PlRecordKeys!*); % the procedures that hold the recorded database, the latest first

PlGeneration!* := 0;

DefRecord(PlClause, Head, Body,  % templates
          Key,        % of the first argument
          Rank,       % its birth's generation, negated if it was added in front
          Links,      % the first of its places in chains; NIL once it is erased
          Proc,
          Code,       % its body's function, or how often the body has run, or NIL for never
          Reference); % made when first asked for

DefRecord(PlLink, Clause, Later,
          Earlier,    % or, in the first link, the last
          Index,
          Sibling);   % the clause's next place

Flag('(PlKey PlVisible PlHeadKey PlClauseErasedP PlHasCodeP), 'Inline);

% Terms with different keys cannot unify. A variable has the key PlNothing().
Procedure PlKey Term;
    If RecordP Term Then If PlVariableP Term Then PlNothing() Else RecordType Term
    Else If PairP Term Then Pl "."
    Else If VectorP Term Then PlReferenceNumber Term
    Else Term;

% A term or a template, ready to be taken apart; or PlNothing() for a variable.
Procedure PlVisible Term;
    If PlVariableP(Term := PlDeref Term) Or PlHoleP Term And PlAtomicP PlShape Term
    Then PlNothing()
    Else PlShape Term;

% Head is a goal, or the template of a clause's head.
Procedure PlHeadKey(Head, Position);
    PlKey PlVisible IRecordGet(PlShape Head, ISub1 Position);

Procedure PlClauseErasedP Clause;
    Null PlClauseLinks Clause;

Procedure PlHasCodeP Clause;
    PlClauseCode Clause And IdP PlClauseCode Clause;

Procedure PlNewClause(Proc, Head, Body, InFront);
Begin Scalar Parts := PlShape PlTemplate(Head . Body);
    PlGeneration!* := PlGeneration!* + 1;
    Return MakePlClause(Car Parts, Cdr Parts,
                        If IdP Car Parts Then PlNothing() Else PlHeadKey(Car Parts, 1),
                        If InFront Then -PlGeneration!* Else PlGeneration!*, NIL, Proc, 0, NIL)
End;

% (head . body), with new variables.
Procedure PlClauseInstance Clause;
    PlInstance(PlClauseHead Clause) . PlInstance(PlClauseBody Clause);

Procedure PlAddClause(Proc, Head, Body, InFront);
Begin Scalar Clause := PlNewClause(Proc, Head, Body, InFront);
    PlLinkInto(PlProcClauses Proc, Clause, InFront);
    For Each Index In PlProcIndexes Proc Do PlLinkInto(Index, Clause, InFront);
    PlNoteChange(Proc, 1);
    Return Clause
End;

Procedure PlNoteChange(Proc, Growth);
<<  If PlProcCount Proc Eq 0 Then PlCatalogue!* := NIL;
    If (PlProcCount Proc := PlProcCount Proc + Growth) Eq 0 Then PlCatalogue!* := NIL;
    PlFunctors!* := NIL;
    PlAllowClauses Growth;
    PlProcWork Proc := 0;
    If PlProcCode Proc Then PlRetireCode Proc >>;

Flag('(PlKeyIn PlChainOf PlSetChain PlCountKeyed), 'Inline);

% It is PlNothing() in the index of all clauses, and if a part that the index needs is a variable.
Procedure PlKeyIn(Index, Head);
    If IntP PlIndexBasis Index Then PlHeadKey(Head, PlIndexBasis Index)
    Else PlIndexBasis Index And PlMixArguments(0, PlShape Head, PlIndexBasis Index) Or PlNothing();

Procedure PlChainOf(Index, Key);
    If Key Eq PlNothing() Then PlIndexUnkeyed Index Else HashTableGet(PlIndexTable Index, Key);

Procedure PlSetChain(Index, Key, Chain);
    If Key Eq PlNothing() Then PlIndexUnkeyed Index := Chain
    Else If Chain Then HashTablePut(PlIndexTable Index, Key, Chain)
    Else HashTableRemove(PlIndexTable Index, Key);

% A goal may also have a key that no clause has, so even an index with one key saves something.
Procedure PlCountKeyed(Index, Key, Growth);
    If Key Ne PlNothing() Then
    Begin Scalar Keyed := PlIndexKeyed Index := PlIndexKeyed Index + Growth;
        PlIndexSaving Index := Keyed - Keyed / (HashTableCount PlIndexTable Index + 1)
    End;

Procedure PlLinkInto(Index, Clause, InFront);
Begin Scalar Key := PlKeyIn(Index, PlClauseHead Clause), Chain := PlChainOf(Index, Key),
             Last := Chain And PlLinkEarlier Chain,
             Link := MakePlLink(Clause, InFront And Chain, Last, Index, PlClauseLinks Clause);
    PlLinkEarlier(Chain Or Link) := Link;
    If InFront Or Null Chain Then PlSetChain(Index, Key, Link) Else PlLinkLater Last := Link;
    PlCountKeyed(Index, Key, 1);
    PlClauseLinks Clause := Link
End;

Procedure PlUnlink Link;
Begin Scalar Later := PlLinkLater Link, Earlier := PlLinkEarlier Link, Index := PlLinkIndex Link,
             Key := PlKeyIn(Index, PlClauseHead PlLinkClause Link);
    If PlLinkLater Earlier Eq Link Then
        <<PlLinkLater Earlier := Later; PlLinkEarlier(Later Or PlChainOf(Index, Key)) := Earlier>>
    Else <<PlSetChain(Index, Key, Later); If Later Then PlLinkEarlier Later := Earlier>>;
    PlCountKeyed(Index, Key, -1);
    PlLinkEarlier Link := NIL
End;

Procedure PlErase Clause;
Begin Scalar Link := PlClauseLinks Clause;
    If Null Link Then Return T;
    While Link Do <<PlUnlink Link; Link := PlLinkSibling Link>>;
    PlClauseLinks Clause := NIL;
    If PlHasCodeP Clause Then PlDropClauseCode Clause;
    PlNoteChange(PlClauseProc Clause, -1);
    Return T
End;

Procedure PlClausesOf Proc;
Begin Scalar Link := PlIndexUnkeyed PlProcClauses Proc, Clauses;
    While Link Do <<Clauses := PlLinkClause Link . Clauses; Link := PlLinkLater Link>>;
    Return ReversIP Clauses
End;

Procedure PlEraseAll Proc;
    For Each Clause In PlClausesOf Proc Do PlErase Clause;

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
    PlConsiderSweep();
    Proc := PlNewProc(Key, 1);
    Put(Name, 'PlRecords, (Key . Proc) . Get(Name, 'PlRecords));
    PlRecordKeys!* := Proc . PlRecordKeys!*;
    Return Proc
End;

Procedure PlRecordedP Clause;
    PairP PlProcName PlClauseProc Clause;

End;

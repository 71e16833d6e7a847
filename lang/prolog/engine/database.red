% Clauses, in chains: one of all a procedure's clauses, and one for each key of each index.
%
% A search sees the clauses born before it began and not yet erased. An erased clause leaves its
% chains at once, but its links still lead on, so a search that stands there does not lose its way.
% An index, once made, is kept up to date.

Fluid '(Generation!*   % the number of clauses made so far
        RecordKeys!*); % the procedures that hold the recorded database, the latest first

Generation!* := 0;

Record Clause(Head, Body,  % templates
          Key,        % of the first argument
          Rank,       % its birth's generation, negated if it was added in front
          Links,      % the first of its places in chains; NIL once it is erased
          Proc,
          Code,       % its body's function, or how often the body has run, or NIL for never
          Reference); % made when first asked for

Record Link(Clause, Later,
          Earlier,    % or, in the first link, the last
          Index,
          Sibling);   % the clause's next place

% Terms with different keys cannot unify. A variable has the key Nothing().
Inline Procedure KeyOf Term;
    If RecordP Term Then If VariableP Term Then Nothing() Else RecordType Term
    Else If PairP Term Then Term "."
    Else If VectorP Term Then ReferenceNumber Term
    Else Term;

% A term or a template, ready to be taken apart; or Nothing() for a variable.
Inline Procedure Visible Term;
    If VariableP(Term := Deref Term) Or HoleP Term And AtomicP ShapeOf Term
    Then Nothing()
    Else ShapeOf Term;

% Head is a goal, or the template of a clause's head.
Inline Procedure HeadKey(Head, Position);
    KeyOf Visible IRecordGet(ShapeOf Head, ISub1 Position);

Inline Procedure ClauseErasedP Clause;
    Null ClauseLinks Clause;

Inline Procedure HasCodeP Clause;
    ClauseCode Clause And IdP ClauseCode Clause;

Procedure NewClause(Proc, Head, Body, InFront);
Begin Scalar Parts := ShapeOf TemplateOf(Head . Body);
    Generation!* := Generation!* + 1;
    Return Clause(Car Parts, Cdr Parts,
                        If IdP Car Parts Then Nothing() Else HeadKey(Car Parts, 1),
                        If InFront Then -Generation!* Else Generation!*, NIL, Proc, 0, NIL)
End;

% (head . body), with new variables.
Procedure ClauseInstance Clause;
    InstanceOf(ClauseHead Clause) . InstanceOf(ClauseBody Clause);

Procedure AddClause(Proc, Head, Body, InFront);
Begin Scalar Clause := NewClause(Proc, Head, Body, InFront);
    LinkInto(ProcClauses Proc, Clause, InFront);
    For Each Index In ProcIndexes Proc Do LinkInto(Index, Clause, InFront);
    NoteChange(Proc, 1);
    Return Clause
End;

Procedure NoteChange(Proc, Growth);
<<  If ProcCount Proc Eq 0 Then Catalogue!* := NIL;
    If (ProcCount Proc := ProcCount Proc + Growth) Eq 0 Then Catalogue!* := NIL;
    Functors!* := NIL;
    AllowClauses Growth;
    ProcWork Proc := 0;
    If ProcCode Proc Then RetireCode Proc >>;

% It is Nothing() in the index of all clauses, and if a part that the index needs is a variable.
Inline Procedure KeyIn(Index, Head);
    If IntP IndexBasis Index Then HeadKey(Head, IndexBasis Index)
    Else IndexBasis Index And MixArguments(0, ShapeOf Head, IndexBasis Index) Or Nothing();

Inline Procedure ChainOf(Index, Key);
    If Key Eq Nothing() Then IndexUnkeyed Index Else HashTableGet(IndexTable Index, Key);

Inline Procedure SetChain(Index, Key, Chain);
    If Key Eq Nothing() Then IndexUnkeyed Index := Chain
    Else If Chain Then HashTablePut(IndexTable Index, Key, Chain)
    Else HashTableRemove(IndexTable Index, Key);

% A goal may also have a key that no clause has, so even an index with one key saves something.
Inline Procedure CountKeyed(Index, Key, Growth);
    If Key Ne Nothing() Then
    Begin Scalar Keyed := IndexKeyed Index := IndexKeyed Index + Growth;
        IndexSaving Index := Keyed - Keyed / (HashTableCount IndexTable Index + 1)
    End;

Procedure LinkInto(Index, Clause, InFront);
Begin Scalar Key := KeyIn(Index, ClauseHead Clause), Chain := ChainOf(Index, Key),
             Last := Chain And LinkEarlier Chain,
             Link := Link(Clause, InFront And Chain, Last, Index, ClauseLinks Clause);
    LinkEarlier(Chain Or Link) := Link;
    If InFront Or Null Chain Then SetChain(Index, Key, Link) Else LinkLater Last := Link;
    CountKeyed(Index, Key, 1);
    ClauseLinks Clause := Link
End;

Procedure Unlink Link;
Begin Scalar Later := LinkLater Link, Earlier := LinkEarlier Link, Index := LinkIndex Link,
             Key := KeyIn(Index, ClauseHead LinkClause Link);
    If LinkLater Earlier Eq Link Then
        <<LinkLater Earlier := Later; LinkEarlier(Later Or ChainOf(Index, Key)) := Earlier>>
    Else <<SetChain(Index, Key, Later); If Later Then LinkEarlier Later := Earlier>>;
    CountKeyed(Index, Key, -1);
    LinkEarlier Link := NIL
End;

Procedure Erase Clause;
Begin Scalar Link := ClauseLinks Clause;
    If Null Link Then Return T;
    While Link Do <<Unlink Link; Link := LinkSibling Link>>;
    ClauseLinks Clause := NIL;
    If HasCodeP Clause Then DropClauseCode Clause;
    NoteChange(ClauseProc Clause, -1);
    Return T
End;

Procedure ClausesOf Proc;
Begin Scalar Link := IndexUnkeyed ProcClauses Proc, Clauses;
    While Link Do <<Clauses := LinkClause Link . Clauses; Link := LinkLater Link>>;
    Return ReversIP Clauses
End;

Procedure EraseAll Proc;
    For Each Clause In ClausesOf Proc Do Erase Clause;

% A database reference is the vector [number clause].
Procedure ReferenceTo Clause;
    ClauseReference Clause
    Or (ClauseReference Clause := Vector(Abs ClauseRank Clause, Clause));

Procedure ReferenceNumber Reference;
    Reference[0];

Procedure ReferenceClause Reference;
    Reference[1];

% The items recorded under a key are clauses record(Item) of a procedure that cannot be called.
Procedure RecordsUnder(Name, Arity);
Begin Scalar Key := Name . Arity, Entry := Assoc(Key, Get(Name, `RecordKeys)), Proc;
    If Entry Then Return Cdr Entry;
    ConsiderSweep();
    Proc := NewProc(Key, 1);
    Put(Name, `RecordKeys, (Key . Proc) . Get(Name, `RecordKeys));
    RecordKeys!* := Proc . RecordKeys!*;
    Return Proc
End;

Procedure RecordedP Clause;
    PairP ProcName ClauseProc Clause;

End;

% Clauses, in chains: one of all a procedure's clauses, and one for each key of each index.
%
% A search sees the clauses born before it began and not yet erased. An erased clause leaves its
% chains at once, but its links still lead on, so a search that stands there does not lose its way.
% An index, once made, is kept up to date.

Fluid '(Generation!*   % the number of clauses made so far
        RecordKeys!*); % the procedures that hold the recorded database, the latest first

Private Records;

Generation!* := 0;

Record Clause(Proc,
              Head, Body,        % templates; the head is an atom or a record
              Names,             % (name . slot) for the variables that had names
              Rank,              % its birth's generation, negated if it was added in front
              Links := NIL,      % the first of its places in chains; NIL once it is erased
              Runs := 0,         % how often it has been tried by the interpreter
              Rule := NIL,       % its translation, once it has run often enough
              Words := NIL,      % that, laid out for the interpreter
              Reference := NIL,  % made when first asked for
              Place := NIL);     % where it starts in a consulted file

Record Link(Clause,
            Key,       % of the clause's first argument
            Later,
            Earlier,   % or, in the first link, the last
            Index,
            Sibling);  % the clause's next place

% Terms with different keys cannot unify, and Eq compares keys. That of a variable is Nothing().
Inline Procedure KeyOf Term;
    If RecordP Term Then If VariableP Term Then Nothing() Else RecordType Term
    Else If PairP Term Then Term "."
    Else If IdP Term Then Term
    Else If IntP Term Then If SlotP Term Then Nothing() Else Term
    Else OtherKey Term;

Procedure OtherKey Term;
    If VectorP Term Then KeyOf Term[0] Else If NumberP Term Then EqualHash Term Else 0;

% Head is a goal, or the template of a clause's head.
Inline Procedure HeadKey(Head, Position);
    KeyOf Deref IRecordGet(Head, ISub1 Position);

Inline Procedure FirstKey Head;
    If RecordP Head Then HeadKey(Head, 1) Else Nothing();

Inline Procedure ErasedP Clause;
    Null Unchecked ClauseLinks Clause;

% Names is (name . variable) for any variables whose names are known. A head that also occurs in the
% body is copied, as it must not be a shared part.
Procedure NewClause(Proc, Head, Body, Names, InFront);
Begin Scalar Kept . Others := Opened TemplateOf(Head . Body . Names),
             Goals . Slots := Opened Others;
    If VectorP Kept And UpbV Kept > 0 Then
        Return NewClause(Proc, NewCompound(NameOf Head, ArgumentsOf Head), Body, Names, InFront);
    Incr Generation!*;
    Return Clause(Proc, Opened Kept, Goals, PairP Slots And Slots,
                  If InFront Then -Generation!* Else Generation!*)
End;

% (head . body), with new variables.
Procedure ClauseInstance Clause;
    InstanceOf ClauseHead Clause . InstanceOf ClauseBody Clause;

Procedure AddClause(Proc, Head, Body, Names, InFront);
Begin Scalar New := NewClause(Proc, Head, Body, Names, InFront);
    LinkInto(ProcClauses Proc, New, InFront);
    For Each Index In ProcIndexes Proc Do LinkInto(Index, New, InFront);
    NoteChange(Proc, 1);
    Return New
End;

Procedure NoteChange(Proc, Growth);
<<  If ProcCount Proc Eq 0 Then Catalogue!* := NIL;
    If Incr(ProcCount Proc, Growth) Eq 0 Then Catalogue!* := NIL;
    Functors!* := NIL;
    AllowClauses Growth;
    Unsettle Proc >>;

% It is Nothing() in the index of all clauses, and if a part that the index needs is a variable.
Inline Procedure KeyIn(Index, Head);
    If IntP IndexBasis Index Then HeadKey(Head, IndexBasis Index)
    Else IndexBasis Index And MixArguments(0, Head, IndexBasis Index) Or Nothing();

Inline Procedure ChainOf(Index, Key);
    If Key Eq Nothing() Then IndexUnkeyed Index Else HashTableGet(IndexTable Index, Key);

Inline Procedure SetChain(Index, Key, Chain);
    If Key Eq Nothing() Then IndexUnkeyed Index := Chain
    Else If Chain Then HashTablePut(IndexTable Index, Key, Chain)
    Else HashTableRemove(IndexTable Index, Key);

% A goal may also have a key that no clause has, so even an index with one key saves something.
Inline Procedure CountKeyed(Index, Key, Growth);
    If Key Ne Nothing() Then With Index Index Do
        <<Incr(Keyed, Growth); Saving := Keyed - Keyed / (HashTableCount Table + 1)>>;

Procedure LinkInto(Index, Clause, InFront);
Begin Scalar Key := KeyIn(Index, ClauseHead Clause), Chain := ChainOf(Index, Key),
             Last := Chain And LinkEarlier Chain,
             New := Link(Clause, FirstKey ClauseHead Clause, InFront And Chain, Last, Index,
                         ClauseLinks Clause);
    LinkEarlier(Chain Or New) := New;
    If InFront Or Null Chain Then SetChain(Index, Key, New) Else LinkLater Last := New;
    CountKeyed(Index, Key, 1);
    ClauseLinks Clause := New
End;

Procedure Unlink Old;
Begin Scalar Link(Clause, _, Later, Earlier, Index) := Old, Key := KeyIn(Index, ClauseHead Clause);
    If LinkLater Earlier Eq Old Then
        <<LinkLater Earlier := Later; LinkEarlier(Later Or ChainOf(Index, Key)) := Earlier>>
    Else <<SetChain(Index, Key, Later); If Later Then LinkEarlier Later := Earlier>>;
    CountKeyed(Index, Key, -1);
    LinkEarlier Old := NIL
End;

Procedure Erase Clause;
    ErasedP Clause Or With Clause Clause Do
    <<  While Links Do <<Unlink Links; Links := LinkSibling Links>>;
        Rule := Words := NIL;
        NoteChange(Proc, -1);
        T >>;

% The first link of the chain of all its clauses.
Inline Procedure FirstLink Proc;
    Unchecked IndexUnkeyed ProcClauses Proc;

% A clause's place in that chain.
Procedure MainLink Clause;
Begin Scalar Place := ClauseLinks Clause;
    While LinkSibling Place Do Place := LinkSibling Place;
    Return Place
End;

Procedure ClausesOf Proc;
Begin Scalar Place := FirstLink Proc, Found;
    While Place Do <<Push(LinkClause Place, Found); Place := LinkLater Place>>;
    Return ReversIP Found
End;

Procedure EraseAll Proc;
    MapC(ClausesOf Proc, `Erase);

% A database reference is the vector [number clause].
Procedure ReferenceTo Clause;
    ClauseReference Clause Or (ClauseReference Clause := VectorOf(Abs ClauseRank Clause, Clause));

Procedure ReferenceNumber Reference;
    Reference[0];

Procedure ReferenceClause Reference;
    Reference[1];

% The items recorded under a key are clauses record(Item) of a procedure that cannot be called. Its
% name is the key's (name . arity).
Procedure RecordsUnder(Name, Arity);
    (For Each Known In Get(Name, `Records) When Cdr ProcName Known Eq Arity Some Known)
    Or <<ConsiderSweep();
         Push(Proc(Name . Arity, 1), RecordKeys!*);
         Put(Name, `Records, Car RecordKeys!* . Get(Name, `Records));
         Car RecordKeys!*>>;

Procedure RecordedP Clause;
    PairP ProcName ClauseProc Clause;

End;

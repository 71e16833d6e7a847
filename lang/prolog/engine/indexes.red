% Which indexes a procedure has, and the keys that they give to clauses and goals.
%
% A plain index goes by the principal functor of one argument, and is made when a call first could
% use it. A deep index goes by a hash of many parts of the head. It is made once the procedure has
% wasted more time on clauses that did not match than the index takes to make, and it covers the
% parts that both the goal and a clause then had. Its outline says which those are:
%
%     NIL        nothing of this term
%     T          all of it, up to a limit
%     a list     its functor, and of each argument what the outline in that place says

Fluid '(PartsLeft!*);  % how many more parts of a whole term may go into its hash

DefConst(FewestIndexed, 8, LastIndexedPosition, 4, MostIndexes, 8,
         SpareMisses, 32, ForgivenMisses, 4,
         DeepestOutline, 4, WidestOutline, 16, MostHashedParts, 128,
         HashMask, 2 ** 30 - 1, HashFactor, 1327217885);

Inline Procedure NameHash Text;
    If ILeq(StringLength Text, Const MostPacked) Then PackedBytes(Text, 0, StringLength Text)
    Else StringHash(Text, 0, StringLength Text);

Inline Procedure Mixed(Hash, N);
    ILXor(N, ILXor(ITimes2(ILAnd(Hash, Const HashMask), Const HashFactor), ILShift(Hash, -30)));

% It goes by names and values, and so is the same after an image is restored.
Inline Procedure MixFunctor(Hash, Term);
    Mixed(Hash, If IntP Term Then Term
                  Else If PairP Term Then 0
                  Else If NumberP Term Then EqualHash Term
                  Else If IdP(Term := NameOf Term) Then NameHash IdName Term
                  Else 0);

% Hash with the outlined parts of Term added, or NIL if one of them is a variable.
Procedure MixOutlined(Hash, Term, Outline);
    If Outline Eq T Then <<PartsLeft!* := Const MostHashedParts; MixWhole(Hash, Term)>>
    Else (Term := Visible Term) Ne Nothing()
         And MixArguments(MixFunctor(Hash, Term), Term, Outline);

Procedure MixArguments(Hash, Term, Outlines);
Begin Scalar N := 0;
    While Hash And Outlines And ILeq(N := IAdd1 N, ArityOf Term) Do
    <<  If Car Outlines Then Hash := MixOutlined(Hash, RawArg(Term, N), Car Outlines);
        Outlines := Cdr Outlines >>;
    Return Hash
End;

Procedure MixWhole(Hash, Term);
Begin Scalar N := 0;
    If (Term := Visible Term) Eq Nothing() Then Return NIL;
    Hash := MixFunctor(Hash, Term);
    While Hash And N < ArityOf Term And (PartsLeft!* := PartsLeft!* - 1) >= 0 Do
        Hash := MixWhole(Hash, RawArg(Term, N := N + 1));
    Return Hash
End;

% The outline of the parts that a term and a template both have.
Procedure SharedOutline(Term, Template, Depth);
    If MixOutlined(0, Term, T) And MixOutlined(0, Template, T) Then T
    Else If Depth > 0 And Visible Term Ne Nothing() And Visible Template Ne Nothing() Then
        ArgumentOutlines(Visible Term, Visible Template, Depth - 1) Or '(NIL);

Procedure ArgumentOutlines(Term, Shape, Depth);
    For N := 1 : Min(ArityOf Term, ArityOf Shape, Const WidestOutline) Collect
        SharedOutline(RawArg(Term, N), RawArg(Shape, N), Depth);

Procedure IndexOn(Proc, Basis);
    (For Each Index In ProcIndexes Proc Do If IndexBasis Index = Basis Then Exit Index)
    Or AddIndex(Proc, Basis);

Procedure AddIndex(Proc, Basis);
Begin Scalar Index := Index(Basis, MakeHashTable 'Equal, 0, 0, NIL);
    For Each Clause In ClausesOf Proc Do LinkInto(Index, Clause, NIL);
    ProcIndexes Proc := Index . ProcIndexes Proc;
    Return Index
End;

% A search has come to a clause that cannot match its goal.
Inline Procedure NoteMiss Clause;
    ProcMisses ClauseProc Clause := IAdd1 ProcMisses ClauseProc Clause;

% A few misses in each search cost less than a deep index would.
Inline Procedure ForgiveMisses Proc;
    If IGreaterP(ProcMisses Proc, 0) Then
        ProcMisses Proc := IDifference(ProcMisses Proc, Const ForgivenMisses);

% Link leads to a clause such as the search for Goal has been trying.
Inline Procedure ReviewIndexes(Proc, Goal, Link);
    If IGreaterP(ProcMisses Proc, IPlus2(ITimes2(2, ProcCount Proc), Const SpareMisses)) Then
        Rarely DeepenIndexes(Proc, Goal, Link);

Procedure DeepenIndexes(Proc, Goal, Link);
Begin Scalar Outline;
    ProcMisses Proc := 0;
    If ProcCount Proc < Const FewestIndexed Or Length ProcIndexes Proc >= Const MostIndexes
        Then Return NIL;
    Outline := ArgumentOutlines(Goal, ShapeOf ClauseHead LinkClause Link,
                                  Const DeepestOutline);
    If Not AllP(Outline, 'Null) Then IndexOn(Proc, Outline)
End;

% (index . key) for the index that best narrows the search for Goal, or NIL. Once one leaves few
% clauses, no plain index is made to look for a better.
Procedure ChooseIndex(Proc, Goal);
Begin Scalar Best, Most := 0, Key, Position := 0, Index;
    For Each Known In ProcIndexes Proc Do
        If IGreaterP(IndexSaving Known, Most) And (Key := KeyIn(Known, Goal)) Ne Nothing()
        Then <<Best := Known . Key; Most := IndexSaving Known>>;
    While IGeq(IDifference(ProcCount Proc, Most), Const FewestIndexed)
          And ILessP(Position, Min(ProcArity Proc, Const LastIndexedPosition)) Do
        If (Key := HeadKey(Goal, Position := IAdd1 Position)) Ne Nothing()
           And IGreaterP(IndexSaving(Index := IndexOn(Proc, Position)), Most)
        Then <<Best := Index . Key; Most := IndexSaving Index>>;
    Return Best
End;

End;

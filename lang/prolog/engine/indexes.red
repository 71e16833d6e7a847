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

DefConst(FewestIndexed, 8, FewestHashed, 24, LastIndexedPosition, 4, MostIndexes, 8,
         SpareMisses, 32, ForgivenMisses, 4,
         DeepestOutline, 4, WidestOutline, 16, MostHashedParts, 128,
         HashMask, 2 ** 30 - 1, HashFactor, 1327217885);

% A term or a template, ready to be taken apart; or Nothing() for a variable.
Inline Procedure Visible Term;
<<  Term := Deref Term;
    Bounded While VectorP Term Do Term := Term[0];
    If VariableP Term Or SlotP Term Then Nothing() Else Term >>;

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
    (For Each Outline In Outlines As N From 1 When Outline And N <= ArityOf Term
         Every Hash := MixOutlined(Hash, RawArg(Term, N), Outline))
    And Hash;

Procedure MixWhole(Hash, Term);
Begin Scalar N := 0;
    If (Term := Visible Term) Eq Nothing() Then Return NIL;
    Hash := MixFunctor(Hash, Term);
    While Hash And N < ArityOf Term And Decr PartsLeft!* >= 0 Do
        Hash := MixWhole(Hash, RawArg(Term, Incr N));
    Return Hash
End;

% The outline of the parts that a term and a template both have.
Procedure SharedOutline(Term, Template, Depth);
    If MixOutlined(0, Term, T) And MixOutlined(0, Template, T) Then T
    Else If Depth > 0 And Visible Term Ne Nothing() And Visible Template Ne Nothing() Then
        ArgumentOutlines(Visible Term, Visible Template, Depth - 1) Or '(NIL);

Procedure ArgumentOutlines(Term, Template, Depth);
    For N := 1 : Min(ArityOf Term, ArityOf Template, Const WidestOutline) Collect
        SharedOutline(RawArg(Term, N), RawArg(Template, N), Depth);

Procedure IndexOn(Proc, Basis);
    (For Each Known In ProcIndexes Proc When IndexBasis Known = Basis Some Known)
    Or Begin Scalar New := Index(Basis, MakeHashTable 'Eq);
           For Each Clause In ClausesOf Proc Do LinkInto(New, Clause, NIL);
           ProcIndexes Proc := AConc(ProcIndexes Proc, New);
           Return New
       End;

% A few misses in each search cost less than a deep index would.
Inline Procedure ForgiveMisses Proc;
Unchecked If IGreaterP(ProcMisses Proc, 0) Then Decr(ProcMisses Proc, Const ForgivenMisses);

% The search for Goal has come to clauses that do not match it, such as this one.
Inline Procedure NoteMisses(Clause, Goal);
    If IGeq(Unchecked ProcCount ClauseProc Clause, Const FewestIndexed) Then
        CountMisses(Clause, Goal, 1);

Procedure CountMisses(Clause, Goal, More);
    With Proc ClauseProc Clause Do
        If Incr(Misses, More) > 2 * Count + Const SpareMisses Then
        <<  Misses := 0;
            If Length Indexes < Const MostIndexes Then
                AddDeepIndex(ClauseProc Clause,
                             ArgumentOutlines(Goal, ClauseHead Clause, Const DeepestOutline)) >>;

Procedure AddDeepIndex(Proc, Outline);
    If For Each Part In Outline Some Part Then IndexOn(Proc, Outline);

Inline Procedure NarrowP(Proc, Saving);
    ILessP(IDifference(Unchecked ProcCount Proc, Saving), Const FewestIndexed);

% (index . key) for the index that best narrows the search for Goal, or NIL. Once one leaves few
% clauses, no plain index is made to look for a better.
Procedure ChooseIndex(Proc, Goal);
Unchecked Begin Scalar Best, Most := 0, Key, Position := 0, Plain;
    For Each Known In ProcIndexes Proc
        When IGreaterP(IndexSaving Known, Most) And (Key := KeyIn(Known, Goal)) Ne Nothing()
        Do <<Best := Known . Key; Most := IndexSaving Known>>;
    While Not NarrowP(Proc, Most)
          And ILessP(Position, Const LastIndexedPosition) And ILessP(Position, ProcArity Proc) Do
        If (Key := HeadKey(Goal, Position := IAdd1 Position)) Ne Nothing()
           And IGreaterP(IndexSaving(Plain := IndexOn(Proc, Position)), Most)
        Then <<Best := Plain . Key; Most := IndexSaving Plain>>;
    Return Best
End;

End;

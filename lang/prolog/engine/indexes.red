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

Fluid '(PlPartsLeft!*);  % how many more parts of a whole term may go into its hash

DefConst(PlFewestIndexed, 8, PlLastIndexedPosition, 4, PlMostIndexes, 8,
         PlSpareMisses, 32, PlForgivenMisses, 4,
         PlDeepestOutline, 4, PlWidestOutline, 16, PlMostHashedParts, 128,
         PlHashMask, 2 ** 30 - 1, PlHashFactor, 1327217885);

Flag('(PlNameHash PlMixed PlMixFunctor), 'Inline);

Procedure PlNameHash Text;
    If ILeq(StringLength Text, Const SysMostPacked) Then SysPackedBytes(Text, 0, StringLength Text)
    Else StringHash(Text, 0, StringLength Text);

Procedure PlMixed(Hash, N);
    ILXor(N, ILXor(ITimes2(ILAnd(Hash, Const PlHashMask), Const PlHashFactor), ILShift(Hash, -30)));

% It goes by names and values, and so is the same after an image is restored.
Procedure PlMixFunctor(Hash, Term);
    PlMixed(Hash, If IntP Term Then Term
                  Else If PairP Term Then 0
                  Else If NumberP Term Then EqualHash Term
                  Else If IdP(Term := PlName Term) Then PlNameHash SysIdName Term
                  Else 0);

% Hash with the outlined parts of Term added, or NIL if one of them is a variable.
Procedure PlMixOutlined(Hash, Term, Outline);
    If Outline Eq T Then <<PlPartsLeft!* := Const PlMostHashedParts; PlMixWhole(Hash, Term)>>
    Else (Term := PlVisible Term) Ne PlNothing()
         And PlMixArguments(PlMixFunctor(Hash, Term), Term, Outline);

Procedure PlMixArguments(Hash, Term, Outlines);
Begin Scalar N := 0;
    While Hash And Outlines And ILeq(N := IAdd1 N, PlArity Term) Do
    <<  If Car Outlines Then Hash := PlMixOutlined(Hash, PlArgument(Term, N), Car Outlines);
        Outlines := Cdr Outlines >>;
    Return Hash
End;

Procedure PlMixWhole(Hash, Term);
Begin Scalar N := 0;
    If (Term := PlVisible Term) Eq PlNothing() Then Return NIL;
    Hash := PlMixFunctor(Hash, Term);
    While Hash And N < PlArity Term And (PlPartsLeft!* := PlPartsLeft!* - 1) >= 0 Do
        Hash := PlMixWhole(Hash, PlArgument(Term, N := N + 1));
    Return Hash
End;

% The outline of the parts that a term and a template both have.
Procedure PlSharedOutline(Term, Template, Depth);
    If PlMixOutlined(0, Term, T) And PlMixOutlined(0, Template, T) Then T
    Else If Depth > 0 And PlVisible Term Ne PlNothing() And PlVisible Template Ne PlNothing() Then
        PlArgumentOutlines(PlVisible Term, PlVisible Template, Depth - 1) Or '(NIL);

Procedure PlArgumentOutlines(Term, Shape, Depth);
    For N := 1 : Min(PlArity Term, PlArity Shape, Const PlWidestOutline) Collect
        PlSharedOutline(PlArgument(Term, N), PlArgument(Shape, N), Depth);

Procedure PlIndexOn(Proc, Basis);
    (For Each Index In PlProcIndexes Proc Do If PlIndexBasis Index = Basis Then Exit Index)
    Or PlAddIndex(Proc, Basis);

Procedure PlAddIndex(Proc, Basis);
Begin Scalar Index := MakePlIndex(Basis, MakeHashTable 'Equal, 0, 0, NIL);
    For Each Clause In PlClausesOf Proc Do PlLinkInto(Index, Clause, NIL);
    PlProcIndexes Proc := Index . PlProcIndexes Proc;
    Return Index
End;

Flag('(PlNoteMiss PlForgiveMisses PlReviewIndexes), 'Inline);

% A search has come to a clause that cannot match its goal.
Procedure PlNoteMiss Clause;
    PlProcMisses PlClauseProc Clause := IAdd1 PlProcMisses PlClauseProc Clause;

% A few misses in each search cost less than a deep index would.
Procedure PlForgiveMisses Proc;
    If IGreaterP(PlProcMisses Proc, 0) Then
        PlProcMisses Proc := IDifference(PlProcMisses Proc, Const PlForgivenMisses);

% Link leads to a clause such as the search for Goal has been trying.
Procedure PlReviewIndexes(Proc, Goal, Link);
    If IGreaterP(PlProcMisses Proc, IPlus2(ITimes2(2, PlProcCount Proc), Const PlSpareMisses)) Then
        SysRarely PlDeepenIndexes(Proc, Goal, Link);

Procedure PlDeepenIndexes(Proc, Goal, Link);
Begin Scalar Outline;
    PlProcMisses Proc := 0;
    If PlProcCount Proc < Const PlFewestIndexed Or Length PlProcIndexes Proc >= Const PlMostIndexes
        Then Return NIL;
    Outline := PlArgumentOutlines(Goal, PlShape PlClauseHead PlLinkClause Link,
                                  Const PlDeepestOutline);
    If Not PlEvery(Outline, 'Null) Then PlIndexOn(Proc, Outline)
End;

% (index . key) for the index that best narrows the search for Goal, or NIL. Once one leaves few
% clauses, no plain index is made to look for a better.
Procedure PlChooseIndex(Proc, Goal);
Begin Scalar Best, Most := 0, Key, Position := 0, Index;
    For Each Known In PlProcIndexes Proc Do
        If IGreaterP(PlIndexSaving Known, Most) And (Key := PlKeyIn(Known, Goal)) Ne PlNothing()
        Then <<Best := Known . Key; Most := PlIndexSaving Known>>;
    While IGeq(IDifference(PlProcCount Proc, Most), Const PlFewestIndexed)
          And ILessP(Position, Min(PlProcArity Proc, Const PlLastIndexedPosition)) Do
        If (Key := PlHeadKey(Goal, Position := IAdd1 Position)) Ne PlNothing()
           And IGreaterP(PlIndexSaving(Index := PlIndexOn(Proc, Position)), Most)
        Then <<Best := Index . Key; Most := PlIndexSaving Index>>;
    Return Best
End;

End;

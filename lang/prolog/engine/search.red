% Searching a procedure's clauses for those whose heads match a goal.
%
% A search walks two chains at once, in the order of their clauses' ranks: those with the goal's
% key, and those with a variable in its place. It finds the next candidate before it tries one, and
% so leaves no choice point at the last. Its purpose is NIL, to run the body, or an inspection.

Record Inspection(Body,                   % a term to unify with the clause's body
                  Reference := Nothing(), % a term to unify with its reference
                  Erases := NIL);

% The first link from this one on whose clause a search begun at Generation should try. Key is that
% of the goal's first argument. If Goal is given, a long way there counts toward a deep index.
Inline Procedure Candidate(Link, Goal, Key, Generation);
Unchecked Begin Scalar Misses := 0;
    Bounded While Link And (LinkKey Link Ne Key And Key Ne Nothing() And LinkKey Link Ne Nothing()
                            Or ErasedP LinkClause Link) Do
    <<  If Goal And (Misses := IAdd1 Misses) Eq Const FewestHashed Then
            Rarely <<CountMisses(LinkClause Link, Goal, Misses); Misses := 0>>;
        Link := LinkLater Link >>;
    Return Link And ILeq(ClauseRank LinkClause Link, Generation) And Link
End;

% Counts a try of a clause, and gives the words of its rule if it has one by now.
Inline Procedure CountedWords Clause;
Unchecked
<<  If ILAnd(ClauseRuns Clause, ClauseRuns Clause := IAdd1 ClauseRuns Clause) Eq 0 Then
        Rarely ReviewClause Clause;
    ClauseWords Clause >>;

% Cut is the choice point that the clause's cuts go back to.
Inline Procedure RunRule(Words, Goal, Cut, Next);
    <<Barrier!* := Cut; Run(Words, Goal, Next)>>;

% Goes on with a clause that has no rule, and whose head has just been matched.
Inline Procedure EnterClause(Clause, Purpose, Cut, Next);
Unchecked
    If Purpose Then ProceedIf(InspectClause(Clause, Purpose), Next)
    Else If ClauseBody Clause Eq Term "true" Then Proceed Next
    Else Solve(InstanceOf ClauseBody Clause, Clause . ClauseBody Clause, Cut, Next);

Procedure UseClause(Clause, Goal, Purpose, Cut, Next);
    If MatchTemplate(ClauseHead Clause, Goal) Then EnterClause(Clause, Purpose, Cut, Next)
    Else Fail();

% A clause that has no rule makes no choice point until its head has matched.
Procedure TryClauses(Link, Other, Goal, Key, Generation, Purpose, Next);
Unchecked Begin Scalar Cut := Choice!*, Clause, Rule, Mark;
    Link := Candidate(Link, Goal, Key, Generation);
    If Other And (Other := Candidate(Other, Goal, Key, Generation))
       And (Null Link Or ILessP(ClauseRank LinkClause Other, ClauseRank LinkClause Link))
    Then <<Mark := Link; Link := Other; Other := Mark>>;
    If Null Link Then Return Fail();
    Clause := LinkClause Link;
    Link := Candidate(LinkLater Link, Goal, Key, Generation);
    Rule := Null Purpose And CountedWords Clause;
    Mark := If Link Or Other Then BeginTrial();
    If Not(Rule Or IdP Goal Or MatchArguments(ClauseHead Clause, Goal)) Then
    <<  If Null Link And Null Other Then Return Fail();
        BackOut Mark;
        NoteMisses(Clause, Goal);
        Return TryClauses(Link, Other, Goal, Key, Generation, Purpose, Next) >>;
    If Link Or Other Then
        PushChoice(`ResumeSearch, Mark, Next, Link, Other, Goal, Key, Generation, Purpose);
    Return If Rule Then RunRule(Rule, Goal, Cut, Next) Else EnterClause(Clause, Purpose, Cut, Next)
End;

% The same for the usual case: one short chain, and a clause that has a rule and needs no review.
Inline Procedure TryRules(Link, Goal, Key, Generation, Next);
Unchecked Begin Scalar Cut := Choice!*, Clause, Runs;
    If Null(Link := Candidate(Link, NIL, Key, Generation)) Then Return Fail();
    Runs := ClauseRuns(Clause := LinkClause Link);
    If Null ClauseWords Clause Or ILAnd(Runs, IAdd1 Runs) Eq 0 Then
        Return TryClauses(Link, NIL, Goal, Key, Generation, NIL, Next);
    ClauseRuns Clause := IAdd1 Runs;
    If Link := Candidate(LinkLater Link, NIL, Key, Generation) Then
        PushChoice(`ResumeRules, Trail!*, Next, Link, Goal, Key, Generation);
    Return RunRule(ClauseWords Clause, Goal, Cut, Next)
End;

Procedure ResumeSearch Choice;
    Match Choice Of
        Choice(_, Next, Link, Other, Goal, Key, Generation, Purpose):
            TryClauses(Link, Other, Goal, Key, Generation, Purpose, Next)
    End;

Procedure ResumeRules Choice;
    Match Choice Of
        Choice(_, Next, Link, Goal, Key, Generation): TryRules(Link, Goal, Key, Generation, Next)
    End;

% A few clauses are sooner passed over by the key of the first argument than found by hashing.
Inline Procedure ShortSearchP(Proc, Key);
Unchecked(ILessP(ProcCount Proc, Const FewestIndexed)
          Or ILessP(ProcCount Proc, Const FewestHashed) And Key Ne Nothing()
             And Null ProcIndexes Proc);

% Most often the only index is on the first argument, and that will do.
Procedure SearchIndexes(Proc, Goal, Key, Purpose, Next);
Unchecked Begin Scalar Known := ProcIndexes Proc,
                       Chosen := If Known And Key Ne Nothing() And IndexBasis ICar Known Eq 1
                                    And Null ICdr Known And NarrowP(Proc, IndexSaving ICar Known)
                                 Then ICar Known . Key
                                 Else ChooseIndex(Proc, Goal);
    ForgiveMisses Proc;
    Return TryClauses(If Chosen Then HashTableGet(IndexTable ICar Chosen, ICdr Chosen)
                      Else FirstLink Proc,
                      Chosen And IndexUnkeyed ICar Chosen, Goal, Key, Generation!*, Purpose, Next)
End;

Procedure SearchClauses(Proc, Goal, Purpose, Next);
Begin Scalar Key := FirstKey Goal;
    Return If Not ShortSearchP(Proc, Key) Then SearchIndexes(Proc, Goal, Key, Purpose, Next)
           Else TryClauses(FirstLink Proc, NIL, Goal, Key, Generation!*, Purpose, Next)
End;

Inline Procedure Invoke(Proc, Goal, Next);
Unchecked Begin Scalar Key;
    If ProcCode Proc Then Return ApplyControl(ProcEntry Proc, Goal, Next);
    If ProcFuel Proc Eq 0 Then Return CallSpecial(Proc, Goal, Next);
    ProcFuel Proc := ISub1 ProcFuel Proc;
    Return If ShortSearchP(Proc, Key := FirstKey Goal)
           Then TryRules(FirstLink Proc, Goal, Key, Generation!*, Next)
           Else SearchIndexes(Proc, Goal, Key, NIL, Next)
End;

% The same, out of line.
Procedure CallProcedure(Proc, Goal, Next);
    Invoke(Proc, Goal, Next);

Procedure InspectClause(Clause, Purpose);
    With Inspection Purpose Do
        MatchTemplate(ClauseBody Clause, Body)
        And (Reference Eq Nothing() Or Unify(Reference, ReferenceTo Clause))
        And (Not Erases Or Erase Clause);

% The clauses that a search has yet to try.
Procedure ClausesLeft(Chains, Goal, Key, Generation);
Begin Scalar Found;
    For Each Link In Chains Do
        While Link := Candidate(Link, Goal, Key, Generation) Do
            <<Push(ClauseRank LinkClause Link . LinkClause Link, Found); Link := LinkLater Link>>;
    Return MapCar(SortedTerms(Found, 1, 1, NIL), 'Cdr)
End;

End;

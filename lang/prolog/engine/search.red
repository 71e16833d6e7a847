% Searching a procedure's clauses for those whose heads match a goal.
%
% A search walks two chains at once, in the order of their clauses' ranks: those with the goal's
% key, and those with a variable in its place. It finds the next candidate before it tries one, and
% so leaves no choice point at the last. Its purpose is NIL, to run the body, or an inspection.

Record Inspection(Body,                   % a term to unify with the clause's body
                  Reference := Nothing(), % a term to unify with its reference
                  Erases := NIL);

Inline Procedure KeysAgreeP(A, B);
    A Eq B Or A Eq Nothing() Or B Eq Nothing();

% The first link from this one on whose clause a search begun at Generation should try. Key is that
% of the goal's first argument.
Inline Procedure Candidate(Link, Goal, Key, Generation);
Begin Scalar Start := Link, Misses := 0;
    Bounded While Link And Not(KeysAgreeP(Key, LinkKey Link) And Not ErasedP LinkClause Link) Do
        <<Link := LinkLater Link; Misses := IAdd1 Misses>>;
    If IGreaterP(Misses, Const FewestIndexed) Then
        Rarely NoteMisses(LinkClause Start, Goal, Misses);
    Return Link And ILeq(ClauseRank LinkClause Link, Generation) And Link
End;

Procedure SearchClauses(Proc, Goal, Purpose, Next);
    If ILessP(ProcCount Proc, Const FewestIndexed) Then
        SearchFrom(FirstLink Proc, Goal, Generation!*, Purpose, Next)
    Else SearchIndexes(Proc, Goal, Purpose, Next);

Procedure SearchIndexes(Proc, Goal, Purpose, Next);
<<  ForgiveMisses Proc;
    Match ChooseIndex(Proc, Goal) Of
        Index(Table := Table, Unkeyed := Other) . Key:
            SearchChains(HashTableGet(Table, Key), Other, Goal, FirstKey Goal, Generation!*,
                         Purpose, Next);
        NIL: SearchFrom(FirstLink Proc, Goal, Generation!*, Purpose, Next)
    End >>;

Procedure SearchFrom(Link, Goal, Generation, Purpose, Next);
Begin Scalar Key := FirstKey Goal;
    Return TryClauses(Candidate(Link, Goal, Key, Generation), NIL, Goal, Key, Generation,
                      Purpose, Next)
End;

Inline Procedure SearchChains(Link, Other, Goal, Key, Generation, Purpose, Next);
    TryClauses(Candidate(Link, Goal, Key, Generation), Candidate(Other, Goal, Key, Generation),
               Goal, Key, Generation, Purpose, Next);

Procedure ResumeSearch Choice;
    Match Choice Of
        Choice(_, Next, Link, Other, Goal, Key, Generation, Purpose):
            SearchChains(Link, Other, Goal, Key, Generation, Purpose, Next)
    End;

% Counts a try of a clause, and gives its rule if it has one by now.
Inline Procedure CountedRule Clause;
    With Clause Clause Do
    <<  If ILAnd(Runs, Runs := IAdd1 Runs) Eq 0 Then Rarely ReviewClause Clause;
        Rule >>;

% Whether a clause's head matches Goal, and its rule's guard holds.
Inline Procedure AdmitsP(Clause, Rule, Goal);
    If Rule Then RuleAdmitsP(Rule, Goal)
    Else IdP Goal Or MatchArguments(ClauseHead Clause, Goal, Slots!*);

% Goes on with a clause that has just admitted its goal.
Inline Procedure EnterClause(Clause, Rule, Purpose, Cut, Next);
    If Rule Then RunRule(Rule, Cut, Next)
    Else If Purpose Then ProceedIf(InspectClause(Clause, Purpose), Next)
    Else If ClauseBody Clause Eq Term "true" Then Proceed Next
    Else Solve(InstanceOf ClauseBody Clause, Cut, Next);

% Link and Other are candidates, or NIL. A choice point is made only once a clause has admitted the
% goal, and no cut follows.
Procedure TryClauses(Link, Other, Goal, Key, Generation, Purpose, Next);
Begin Scalar Cut := Choice!*, Clause, Later, Rule, Mark;
    If Other And (Null Link Or ClauseRank LinkClause Other < ClauseRank LinkClause Link) Then
        Return TryClauses(Other, Link, Goal, Key, Generation, Purpose, Next);
    If Null Link Then Return Fail();
    Clause := LinkClause Link;
    Later := Candidate(LinkLater Link, Goal, Key, Generation);
    If Null Later And Null Other Then Return UseClause(Clause, Goal, Purpose, Cut, Next);
    Rule := Null Purpose And CountedRule Clause;
    Mark := BeginTrial();
    If Rule And RuleCompiled Rule Then
    <<  PushChoice(`ResumeSearch, Mark, Next, Later, Other, Goal, Key, Generation, Purpose);
        Return Apply(RuleCompiled Rule, List(Goal, Cut, Next)) >>;
    If Not AdmitsP(Clause, Rule, Goal) Then
    <<  BackOut Mark;
        NoteMisses(Clause, Goal, 1);
        Return TryClauses(Later, Other, Goal, Key, Generation, Purpose, Next) >>;
    If Rule And RuleCommits Rule Then KeepTrial()
    Else PushChoice(`ResumeSearch, Mark, Next, Later, Other, Goal, Key, Generation, Purpose);
    Return EnterClause(Clause, Rule, Purpose, Cut, Next)
End;

% Tries a clause that has no alternative. Cut is the choice point that its cuts go back to.
Procedure UseClause(Clause, Goal, Purpose, Cut, Next);
Begin Scalar Rule := Null Purpose And CountedRule Clause;
    Return If Rule And RuleCompiled Rule Then Apply(RuleCompiled Rule, List(Goal, Cut, Next))
           Else If AdmitsP(Clause, Rule, Goal) Then EnterClause(Clause, Rule, Purpose, Cut, Next)
           Else Fail()
End;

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

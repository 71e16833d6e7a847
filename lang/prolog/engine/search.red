% Searching a procedure's clauses for those whose heads match a goal.
%
% A search walks two chains at once, in the order of their clauses' ranks: those with the goal's
% key, and those with a variable in its place. It finds the next candidate before it tries one, and
% so leaves no choice point at the last. Its purpose is NIL, to run the body, or an inspection.

Record Inspection(
          Body,       % a term to unify with the clause's body
          Reference,  % a term to unify with its reference, or Nothing()
          Erases);

% The first link from this one on whose clause a search for Key, begun at Generation, should try.
Smacro Procedure Candidate(Link, Key, Generation);
    Link And SkipToCandidate(Link, Key, Generation);

Procedure SkipToCandidate(Link, Key, Generation);
Begin Scalar Clause := LinkClause Link, Own := ClauseKey Clause;
    If IGreaterP(ClauseRank Clause, Generation) Then Return NIL;
    If Not(Own Eq Key Or Key Eq Nothing() Or Own Eq Nothing()
           Or Not(IntP Key Or IdP Key) And Own = Key)
    Then NoteMiss Clause
    Else If Not ClauseErasedP Clause Then Return Link;
    Return Candidate(LinkLater Link, Key, Generation)
End;

Procedure SearchClauses(Proc, Goal, Purpose, Next);
Begin Scalar Chosen := ProcCount Proc >= Const FewestIndexed And ChooseIndex(Proc, Goal),
             Key := If RecordP Goal Then KeyOf Deref IRecordGet(Goal, 0) Else Nothing(),
             Chain := IndexUnkeyed ProcClauses Proc, Now := Generation!*, Other;
    If Chosen Then
    <<  Chain := HashTableGet(IndexTable Car Chosen, Cdr Chosen);
        Other := Candidate(IndexUnkeyed Car Chosen, Key, Now) >>;
    Chain := Candidate(Chain, Key, Now);
    ForgiveMisses Proc;
    ReviewIndexes(Proc, Goal, IndexUnkeyed ProcClauses Proc);
    Return TryClauses(Chain, Other, Goal, Key, Now, Purpose, Next)
End;

Smacro Procedure ComesFirst(Link, Other);
    Link And (Null Other Or ClauseRank LinkClause Link < ClauseRank LinkClause Other);

Procedure TryClauses(Link, Other, Goal, Key, Generation, Purpose, Next);
Begin Scalar Cut := Choice!*, Clause, Later, Mark;
    If Not ComesFirst(Link, Other) Then
        Return If Other Then TryClauses(Other, Link, Goal, Key, Generation, Purpose, Next)
               Else Fail();
    Clause := LinkClause Link;
    Later := Candidate(LinkLater Link, Key, Generation);
    ReviewIndexes(ClauseProc Clause, Goal, Link);
    If Null Later And Null Other Then Return UseClause(Clause, Goal, Purpose, Cut, Next);
    Mark := Try();
    If Not MatchTemplate(ClauseHead Clause, Goal) Then
    <<  BackOut Mark;
        NoteMiss Clause;
        Return TryClauses(Later, Other, Goal, Key, Generation, Purpose, Next) >>;
    PushChoice(`ResumeSearch, Mark, Next, Later, Other, Goal, Key, Generation, Purpose);
    Return EnterClause(Clause, Purpose, Cut, Next)
End;

Procedure ResumeSearch Choice;
    WithChoice(Choice, Names(Link, Other, Goal, Key, Generation, Purpose),
                 TryClauses(Candidate(Link, Key, Generation),
                              Candidate(Other, Key, Generation),
                              Goal, Key, Generation, Purpose, ChoiceNext Choice));

Procedure UseClause(Clause, Goal, Purpose, Cut, Next);
    If MatchTemplate(ClauseHead Clause, Goal) Then EnterClause(Clause, Purpose, Cut, Next)
    Else Fail();

% Goes on with a clause whose head has just been matched.
Procedure EnterClause(Clause, Purpose, Cut, Next);
    If Purpose Then ProceedIf(InspectClause(Clause, Purpose), Next)
    Else If ClauseBody Clause Eq Term "true" Then Proceed Next
    Else If HasCodeP Clause And Not Debugging!* Then
        Apply(ClauseCode Clause, List(Cut, Next))
    Else InterpretBody(Clause, Cut, Next);

Procedure InspectClause(Clause, Inspection);
    MatchTemplate(ClauseBody Clause, InspectionBody Inspection)
    And (InspectionReference Inspection Eq Nothing()
         Or Unify(InspectionReference Inspection, ReferenceTo Clause))
    And (Not InspectionErases Inspection Or Erase Clause);

% The clauses that a search has yet to try.
Procedure ClausesLeft(Link, Other, Key, Generation);
Begin Scalar Entries;
    For Each Place In List(Link, Other) Do
        While Place := Candidate(Place, Key, Generation) Do
        <<  Entries := (ClauseRank LinkClause Place . LinkClause Place) . Entries;
            Place := LinkLater Place >>;
    Return MapCar(SortedTerms(Entries, 1, 1, NIL), 'Cdr)
End;

% Runs Goal against a list of clauses.
Procedure TryListed(Clauses, Goal, Next);
Begin Scalar Cut := Choice!*;
    While Clauses And ClauseErasedP Car Clauses Do Clauses := Cdr Clauses;
    If Null Clauses Then Return Fail();
    If Cdr Clauses Then PushChoice(`ResumeListed, Trail!*, Next, Cdr Clauses, Goal);
    Return UseClause(Car Clauses, Goal, NIL, Cut, Next)
End;

Procedure ResumeListed Choice;
    WithChoice(Choice, Names(Clauses, Goal), TryListed(Clauses, Goal, ChoiceNext Choice));

End;

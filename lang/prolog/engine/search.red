% Searching a procedure's clauses for those whose heads match a goal.
%
% A search walks two chains at once, in the order of their clauses' ranks: those with the goal's
% key, and those with a variable in its place. It finds the next candidate before it tries one, and
% so leaves no choice point at the last. Its purpose is NIL, to run the body, or an inspection.

DefRecord(PlInspection,
          Body,       % a term to unify with the clause's body
          Reference,  % a term to unify with its reference, or PlNothing()
          Erases);

% The first link from this one on whose clause a search for Key, begun at Generation, should try.
Smacro Procedure PlCandidate(Link, Key, Generation);
    Link And PlSkipToCandidate(Link, Key, Generation);

Procedure PlSkipToCandidate(Link, Key, Generation);
Begin Scalar Clause := PlLinkClause Link, Own := PlClauseKey Clause;
    If IGreaterP(PlClauseRank Clause, Generation) Then Return NIL;
    If Not(Own Eq Key Or Key Eq PlNothing() Or Own Eq PlNothing()
           Or Not(IntP Key Or IdP Key) And Own = Key)
    Then PlNoteMiss Clause
    Else If Not PlClauseErasedP Clause Then Return Link;
    Return PlCandidate(PlLinkLater Link, Key, Generation)
End;

Procedure PlSearch(Proc, Goal, Purpose, Next);
Begin Scalar Chosen := PlProcCount Proc >= Const PlFewestIndexed And PlChooseIndex(Proc, Goal),
             Key := If RecordP Goal Then PlKey PlDeref IRecordGet(Goal, 0) Else PlNothing(),
             Chain := PlIndexUnkeyed PlProcClauses Proc, Now := PlGeneration!*, Other;
    If Chosen Then
    <<  Chain := HashTableGet(PlIndexTable Car Chosen, Cdr Chosen);
        Other := PlCandidate(PlIndexUnkeyed Car Chosen, Key, Now) >>;
    Chain := PlCandidate(Chain, Key, Now);
    PlForgiveMisses Proc;
    PlReviewIndexes(Proc, Goal, PlIndexUnkeyed PlProcClauses Proc);
    Return PlTryClauses(Chain, Other, Goal, Key, Now, Purpose, Next)
End;

Smacro Procedure PlComesFirst(Link, Other);
    Link And (Null Other Or PlClauseRank PlLinkClause Link < PlClauseRank PlLinkClause Other);

Procedure PlTryClauses(Link, Other, Goal, Key, Generation, Purpose, Next);
Begin Scalar Cut := PlChoice!*, Clause, Later, Mark;
    If Not PlComesFirst(Link, Other) Then
        Return If Other Then PlTryClauses(Other, Link, Goal, Key, Generation, Purpose, Next)
               Else PlFail();
    Clause := PlLinkClause Link;
    Later := PlCandidate(PlLinkLater Link, Key, Generation);
    PlReviewIndexes(PlClauseProc Clause, Goal, Link);
    If Null Later And Null Other Then Return PlUseClause(Clause, Goal, Purpose, Cut, Next);
    Mark := PlTry();
    If Not PlMatch(PlClauseHead Clause, Goal) Then
    <<  PlBackOut Mark;
        PlNoteMiss Clause;
        Return PlTryClauses(Later, Other, Goal, Key, Generation, Purpose, Next) >>;
    PlPushChoice('PlResumeSearch, Mark, Next, Later, Other, Goal, Key, Generation, Purpose);
    Return PlEnterClause(Clause, Purpose, Cut, Next)
End;

Procedure PlResumeSearch Choice;
    PlWithChoice(Choice, Names(Link, Other, Goal, Key, Generation, Purpose),
                 PlTryClauses(PlCandidate(Link, Key, Generation),
                              PlCandidate(Other, Key, Generation),
                              Goal, Key, Generation, Purpose, PlChoiceNext Choice));

Procedure PlUseClause(Clause, Goal, Purpose, Cut, Next);
    If PlMatch(PlClauseHead Clause, Goal) Then PlEnterClause(Clause, Purpose, Cut, Next)
    Else PlFail();

% Goes on with a clause whose head has just been matched.
Procedure PlEnterClause(Clause, Purpose, Cut, Next);
    If Purpose Then PlProceedIf(PlInspect(Clause, Purpose), Next)
    Else If PlClauseBody Clause Eq Pl "true" Then PlProceed Next
    Else If PlHasCodeP Clause And Not PlDebugging!* Then
        Apply(PlClauseCode Clause, List(Cut, Next))
    Else PlInterpretBody(Clause, Cut, Next);

Procedure PlInspect(Clause, Inspection);
    PlMatch(PlClauseBody Clause, PlInspectionBody Inspection)
    And (PlInspectionReference Inspection Eq PlNothing()
         Or PlUnify(PlInspectionReference Inspection, PlReferenceTo Clause))
    And (Not PlInspectionErases Inspection Or PlErase Clause);

% The clauses that a search has yet to try.
Procedure PlClausesLeft(Link, Other, Key, Generation);
Begin Scalar Entries;
    For Each Place In List(Link, Other) Do
        While Place := PlCandidate(Place, Key, Generation) Do
        <<  Entries := (PlClauseRank PlLinkClause Place . PlLinkClause Place) . Entries;
            Place := PlLinkLater Place >>;
    Return MapCar(PlSorted(Entries, 1, 1, NIL), 'Cdr)
End;

% Runs Goal against a list of clauses.
Procedure PlTryListed(Clauses, Goal, Next);
Begin Scalar Cut := PlChoice!*;
    While Clauses And PlClauseErasedP Car Clauses Do Clauses := Cdr Clauses;
    If Null Clauses Then Return PlFail();
    If Cdr Clauses Then PlPushChoice('PlResumeListed, PlTrail!*, Next, Cdr Clauses, Goal);
    Return PlUseClause(Car Clauses, Goal, NIL, Cut, Next)
End;

Procedure PlResumeListed Choice;
    PlWithChoice(Choice, Names(Clauses, Goal), PlTryListed(Clauses, Goal, PlChoiceNext Choice));

End;

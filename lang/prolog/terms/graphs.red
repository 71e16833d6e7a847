% Terms as graphs: the slow ways to copy and to keep a term, for one that a walk has found to share
% its parts or to be cyclic. Each visits a part once, and its result shares what the original did.

Fluid '(PlDone!*      % part -> what it has become, or UNDERWAY, or the variable that will be that
        PlCopying!*); % whether variables and cycles are copied

Procedure PlCyclicP Term;
    Not PlWalking PlTreeP Term
    And Begin Scalar PlDone!* := MakeHashTable 'Eq;
            Return Not PlAcyclicP Term
        End;

% If this holds, Term is finite.
Procedure PlTreeP Term;
    Not PlCompoundP(Term := PlDeref Term) Or Not PlCarefulP Term And PlEveryArgument(Term, PlTreeP);

Procedure PlAcyclicP Term;
    If Not PlCompoundP(Term := PlDeref Term) Then T
    Else If HashTableGet(PlDone!*, Term) Then HashTableGet(PlDone!*, Term) Ne 'Underway
    Else HashTablePut(PlDone!*, Term, 'Underway) And PlEveryArgument(Term, PlAcyclicP)
         And HashTablePut(PlDone!*, Term, T);

% Leaves each variable of Term bound for now to its copy.
Procedure PlGraphCopy Term;
Begin Scalar PlDone!* := MakeHashTable 'Eq, PlCopying!* := T;
    Return PlRemade Term
End;

% Term, with the atom ... wherever a part occurs within itself.
Procedure PlWithoutCycles Term;
    If Not PlCyclicP Term Then Term
    Else Begin Scalar PlDone!* := MakeHashTable 'Eq, PlCopying!*;
        Return PlRemade Term
    End;

Smacro Procedure PlMapped(Term, Fn);
    If PairP Term Then PlPairLike(Term, Fn ICar Term, Fn ICdr Term) Else PlRebuilt(Term, Fn);

Procedure PlRemade Term;
Begin Scalar Known, New;
    If Not PlCompoundP(Term := PlDeref Term) Then
        Return If PlCopying!* Then PlCopyParts Term Else Term;
    If (Known := HashTableGet(PlDone!*, Term)) Eq 'Underway Then
        Return If PlCopying!* Then HashTablePut(PlDone!*, Term, PlNewVariable()) Else Pl "...";
    If Known Then Return Known;
    HashTablePut(PlDone!*, Term, 'Underway);
    New := PlMapped(Term, PlRemade);
    If PlVariableP(Known := HashTableGet(PlDone!*, Term)) Then PlValue Known := New;
    Return HashTablePut(PlDone!*, Term, New)
End;

Procedure PlGraphTemplate Term;
Begin Scalar PlDone!* := MakeHashTable 'Eq, Mark := PlTrail!*, Template;
    PlNeedAcyclic(Term := PlDeref Term);
    % In (head . body), the head must be a part of its own, for the indexes to look into.
    If PairP Term And PlCompoundP PlArg(Term, 1) Then
        Term := PlCompound(PlName PlArg(Term, 1), PlArguments PlArg(Term, 1)) . Cdr Term;
    PlSlotCount!* := 0;
    Template := PlAbstractShared Term;
    PlUndo Mark;
    Return Template
End;

Procedure PlAbstractShared Term;
Begin Scalar Known, New;
    If Not PlCompoundP(Term := PlDeref Term) Or PlHoleP Term Then Return PlAbstract Term;
    If Known := HashTableGet(PlDone!*, Term) Then
        Return If PlHoleP Known Then PlLaterOccurrence Known Else Known;
    New := PlMapped(Term, PlAbstractShared);
    Return HashTablePut(PlDone!*, Term,
                        If PlEveryArgument(New, PlFilledP) Then New Else PlMakeHole New)
End;

Procedure PlFilledP Template;
    Not PlHoleP Template;

% The first occurrence of a part gets its number when a second is met.
Procedure PlLaterOccurrence Hole;
<<  If Not VectorP PlShape Hole Then
    <<  IRecordPut(Hole, 0, Vector(PlSlotCount!*, PlShape Hole));
        PlSlotCount!* := PlSlotCount!* + 1 >>;
    PlMakeHole GetV(PlShape Hole, 0) >>;

End;

% Terms as graphs: the slow ways to copy and to keep a term, for one that a walk has found to share
% its parts or to be cyclic. Each visits a part once, and its result shares what the original did.

Fluid '(Done!*      % part -> what it has become, or UNDERWAY, or the variable that will be that
        Copying!*); % whether variables and cycles are copied

Procedure CyclicP Term;
    Not Walking TreeP Term
    And Begin Scalar Done!* := MakeHashTable 'Eq;
            Return Not AcyclicP Term
        End;

% If this holds, Term is finite.
Procedure TreeP Term;
    Not CompoundP(Term := Deref Term) Or Not CarefulP Term And EveryArgument(Term, TreeP);

Procedure AcyclicP Term;
    If Not CompoundP(Term := Deref Term) Then T
    Else If HashTableGet(Done!*, Term) Then HashTableGet(Done!*, Term) Ne 'Underway
    Else HashTablePut(Done!*, Term, 'Underway) And EveryArgument(Term, AcyclicP)
         And HashTablePut(Done!*, Term, T);

% Leaves each variable of Term bound for now to its copy.
Procedure GraphCopy Term;
Begin Scalar Done!* := MakeHashTable 'Eq, Copying!* := T;
    Return Remade Term
End;

% Term, with the atom ... wherever a part occurs within itself.
Procedure WithoutCycles Term;
    If Not CyclicP Term Then Term
    Else Begin Scalar Done!* := MakeHashTable 'Eq, Copying!*;
        Return Remade Term
    End;

Smacro Procedure Mapped(Term, Fn);
    If PairP Term Then PairLike(Term, Fn ICar Term, Fn ICdr Term) Else Rebuilt(Term, Fn);

Procedure Remade Term;
Begin Scalar Known, New;
    If Not CompoundP(Term := Deref Term) Then
        Return If Copying!* Then CopyParts Term Else Term;
    If (Known := HashTableGet(Done!*, Term)) Eq 'Underway Then
        Return If Copying!* Then HashTablePut(Done!*, Term, NewVariable()) Else Term "...";
    If Known Then Return Known;
    HashTablePut(Done!*, Term, 'Underway);
    New := Mapped(Term, Remade);
    If VariableP(Known := HashTableGet(Done!*, Term)) Then Binding Known := New;
    Return HashTablePut(Done!*, Term, New)
End;

Procedure GraphTemplate Term;
Begin Scalar Done!* := MakeHashTable 'Eq, Mark := Trail!*, Template;
    NeedAcyclic(Term := Deref Term);
    % In (head . body), the head must be a part of its own, for the indexes to look into.
    If PairP Term And CompoundP Arg(Term, 1) Then
        Term := NewCompound(NameOf Arg(Term, 1), ArgumentsOf Arg(Term, 1)) . Cdr Term;
    SlotCount!* := 0;
    Template := AbstractShared Term;
    Undo Mark;
    Return Template
End;

Procedure AbstractShared Term;
Begin Scalar Known, New;
    If Not CompoundP(Term := Deref Term) Or HoleP Term Then Return Abstract Term;
    If Known := HashTableGet(Done!*, Term) Then
        Return If HoleP Known Then LaterOccurrence Known Else Known;
    New := Mapped(Term, AbstractShared);
    Return HashTablePut(Done!*, Term,
                        If EveryArgument(New, FilledP) Then New Else MakeHole New)
End;

Procedure FilledP Template;
    Not HoleP Template;

% The first occurrence of a part gets its number when a second is met.
Procedure LaterOccurrence Hole;
<<  If Not VectorP ShapeOf Hole Then
    <<  IRecordPut(Hole, 0, Vector(SlotCount!*, ShapeOf Hole));
        SlotCount!* := SlotCount!* + 1 >>;
    MakeHole GetV(ShapeOf Hole, 0) >>;

End;

% Terms as graphs: the slow ways to copy and to keep a term, for one that a walk has found to share
% its parts or to be cyclic. Each visits a part once, and its result shares what the original did.

Fluid '(Done!*      % part -> what it has become, or UNDERWAY, or the variable that will be that
        Copying!*   % whether variables and cycles are copied
        Visits!*);  % part -> how many times it occurs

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

Procedure Remade Term;
Begin Scalar Known, New;
    If Not CompoundP(Term := Deref Term) Then Return If Copying!* Then CopyParts Term Else Term;
    If (Known := HashTableGet(Done!*, Term)) Eq 'Underway Then
        Return If Copying!* Then HashTablePut(Done!*, Term, NewVariable()) Else Term "...";
    If Known Then Return Known;
    HashTablePut(Done!*, Term, 'Underway);
    New := Mapped(Term, Remade);
    If VariableP(Known := HashTableGet(Done!*, Term)) Then Binding Known := New;
    Return HashTablePut(Done!*, Term, New)
End;

% Abstract, for a term that may share its parts.
Procedure AbstractGraph Term;
Begin Scalar Done!* := MakeHashTable 'Eq, Visits!* := MakeHashTable 'Eq, Mark := Trail!*, Part;
    CountVisits NeedAcyclic Term;
    SlotCount!* := 0;
    Part := AbstractShared Term;
    Undo Mark;
    Return Part
End;

Procedure CountVisits Term;
    Not CompoundP(Term := Deref Term)
    Or HashTablePut(Visits!*, Term, HashTableLookup(Visits!*, Term, 0) + 1) > 1
    Or EveryArgument(Term, CountVisits);

Procedure AbstractShared Term;
Begin Scalar Part;
    If Not CompoundP(Term := Deref Term) Or HoleP Term Then Return Abstract Term;
    If Part := HashTableGet(Done!*, Term) Then Return Part;
    Part := HashTablePut(Done!*, Term, Assembled Mapped(Term, AbstractShared));
    If Not HoleP Part Or HashTableGet(Visits!*, Term) = 1 Then Return Part;
    HashTablePut(Done!*, Term, NewHole LaterUse SlotCount!*);
    Return NewHole VectorOf(Finished Part, Incr SlotCount!* - 1)
End;

End;

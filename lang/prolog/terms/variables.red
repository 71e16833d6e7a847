% Finding the variables of a term.

% The unbound variables of a term, from left to right.
Procedure VariablesOf Term;
Begin Scalar Mark := Trail!*, Found;
    HideVariables Term;
    Found := BoundSince Mark;
    UndoTo Mark;
    Return Found
End;

% Binds each variable of Term for now.
Procedure HideVariables Term;
    Walking VisitVariables Term;

Procedure VisitVariables Term;
    If VariableP(Term := Deref Term) Then BindForNow(Term, T)
    Else AtomicP Term Or MetP Term Or EveryArgument(Term, VisitVariables);

Procedure GroundP Term;
    Walking GroundPartP Term;

Procedure GroundPartP Term;
    AtomicP(Term := Deref Term)
    Or Not VariableP Term And (MetP Term Or EveryArgument(Term, GroundPartP));

% A copy of Term that is identical to the shape of any term that differs only in its variables.
Procedure VariantShape Term;
Begin Scalar Shape := CopyTerm Term;
    For Each Variable In VariablesOf Shape As N From 1 Do
        Binding Variable := MakeRecord(Reserved "place", N);
    Return Shape
End;

End;

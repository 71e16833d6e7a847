% Finding the variables of a term.

% The unbound variables of a term, from left to right.
Procedure PlVariablesOf Term;
Begin Scalar Mark := PlTrail!*, Found;
    PlHideVariables Term;
    For Each Cell On PlTrail!* Do If Cell Eq Mark Then Exit Else Found := Car Cell . Found;
    PlUndoTo Mark;
    Return Found
End;

% Binds each variable of Term for now.
Procedure PlHideVariables Term;
    PlWalking PlVisitVariables Term;

Procedure PlVisitVariables Term;
    If PlVariableP(Term := PlDeref Term) Then PlBindForNow(Term, T)
    Else PlAtomicP Term Or PlMetP Term Or PlEveryArgument(Term, PlVisitVariables);

Procedure PlGroundP Term;
    PlWalking PlGroundPartP Term;

Procedure PlGroundPartP Term;
    PlAtomicP(Term := PlDeref Term)
    Or Not PlVariableP Term And (PlMetP Term Or PlEveryArgument(Term, PlGroundPartP));

% A copy of Term that is identical to the shape of any term that differs only in its variables.
Procedure PlVariantShape Term;
Begin Scalar Shape := PlCopy Term, Number := 0;
    For Each Variable In PlVariablesOf Shape Do
        PlValue Variable := MakeRecord(PlReserved "place", Number := Number + 1);
    Return Shape
End;

End;

% Binding variables, undoing bindings, and unification.
%
% A binding needs undoing only if the variable is older than the newest choice point. Leaving the
% others off the trail is what lets a deterministic loop run in constant space.

Fluid '(PlTrail!*       % the variables to unbind on backtracking, the latest first
        PlBoundary!*);  % a variable up to this serial number goes on the trail when it is bound

PlBoundary!* := 0;

Flag('(PlBind PlUndoTo PlUnifyAtom), 'Inline);

Procedure PlBind(Variable, Term);
<<  PlValue Variable := Term;
    If ILeq(PlAge Variable, PlBoundary!*) Then PlTrail!* := Variable . PlTrail!*;
    T >>;

% Binds a variable, however young, until PlUndoTo.
Procedure PlBindForNow(Variable, Term);
    <<PlTrail!* := Variable . PlTrail!*; PlValue Variable := Term>>;

Procedure PlUndoTo Mark;
Begin Scalar Trail := PlTrail!*;
    While Trail Ne Mark Do <<PlValue ICar Trail := PlNothing(); Trail := ICdr Trail>>;
    PlTrail!* := Mark
End;

% Whether two terms that are neither variables nor Eq are the same number or string.
Smacro Procedure PlSameConstant(A, B);
    Not(IdP A Or IntP A Or VectorP A) And A = B;

% Bound variables are followed by tail calls, which are jumps, so that most cases call nothing.
Procedure PlUnify(A, B);
    If A Eq B Then T
    Else If PlVariableP A Then
        If PlValue A Ne PlNothing() Then PlUnify(PlValue A, B)
        Else If Not PlVariableP B Then PlBind(A, B)
        Else If PlValue B Ne PlNothing() Then PlUnify(A, PlValue B)
        Else If ILessP(PlAge A, PlAge B) Then PlBind(B, A)
        Else PlBind(A, B)
    Else If PlVariableP B Then
        If PlValue B Eq PlNothing() Then PlBind(B, A) Else PlUnify(A, PlValue B)
    Else If PairP A Then PairP B And PlUnifyPairs(A, B)
    Else If RecordP A Then
        RecordP B And RecordType A Eq RecordType B And RecordLength A Eq RecordLength B
        And PlUnifyArguments(A, B, 0, ISub1 RecordLength A)
    Else PlSameConstant(A, B);

Procedure PlUnifyPairs(A, B);
    (ICar A Eq ICar B Or PlUnify(ICar A, ICar B)) And PlUnify(ICdr A, ICdr B);

Procedure PlUnifyArguments(A, B, Index, Last);
Begin
    While Index Ne Last And PlUnify(IRecordGet(A, Index), IRecordGet(B, Index)) Do
        Index := IAdd1 Index;
    Return Index Eq Last And PlUnify(IRecordGet(A, Index), IRecordGet(B, Index))
End;

Procedure PlUnifyVariable(Term, Constant);
    If Not PlVariableP Term Then Term Eq Constant
    Else If PlValue Term Eq PlNothing() Then PlBind(Term, Constant)
    Else PlUnifyVariable(PlValue Term, Constant);

% Constant is an atom or a small integer.
Procedure PlUnifyAtom(Term, Constant);
    Term Eq Constant Or RecordP Term And PlUnifyVariable(Term, Constant);

% Whether A and B would unify. Nothing is left bound.
Procedure PlUnifiable(A, B);
Begin Scalar Mark := PlTrail!*, Boundary := PlBoundary!*, Unifies;
    PlBoundary!* := PlSerial!*;
    Unifies := PlUnify(A, B);
    PlUndoTo Mark;
    PlBoundary!* := Boundary;
    Return Unifies
End;

% The unbound variables of a term, from left to right.
Procedure PlVariablesOf Term;
Begin Scalar Mark := PlTrail!*, Found;
    PlVisitVariables Term;
    For Each Cell On PlTrail!* Do If Cell Eq Mark Then Exit Else Found := Car Cell . Found;
    PlUndoTo Mark;
    Return Found
End;

Procedure PlVisitVariables Term;
<<  Term := PlDeref Term;
    If PairP Term Then <<PlVisitVariables ICar Term; PlVisitVariables ICdr Term>>
    Else If PlVariableP Term Then PlBindForNow(Term, NIL)
    Else If RecordP Term Then
    <<  For N := 0 : RecordLength Term - 2 Do PlVisitVariables IRecordGet(Term, N);
        PlVisitVariables IRecordGet(Term, RecordLength Term - 1) >> >>;

Procedure PlGroundP Term;
<<  Term := PlDeref Term;
    If PairP Term Then PlGroundP ICar Term And PlGroundP ICdr Term
    Else If Not RecordP Term Then T
    Else Not PlVariableP Term
         And Not(For N := 0 : RecordLength Term - 2 Do
                     If Not PlGroundP IRecordGet(Term, N) Then Exit T)
         And PlGroundP IRecordGet(Term, RecordLength Term - 1) >>;

Procedure PlUnifyChecked(A, B);
<<  A := PlDeref A;
    B := PlDeref B;
    If A Eq B Then T
    Else If PlVariableP A Then Not(A Memq PlVariablesOf B) And PlUnify(A, B)
    Else If PlVariableP B Then PlUnifyChecked(B, A)
    Else If PlAtomicP A Or PlAtomicP B Then PlUnify(A, B)
    Else PlName A Eq PlName B And PlArity A = PlArity B
         And Not(For N := 1 : PlArity A Do
                     If Not PlUnifyChecked(PlArgument(A, N), PlArgument(B, N)) Then Exit T) >>;

End;

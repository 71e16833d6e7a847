% Binding variables, undoing bindings, and unification.
%
% A binding needs undoing only if the variable is older than the newest choice point. Leaving the
% others off the trail is what lets a deterministic loop run in constant space.

Fluid '(PlTrail!*       % the variables to unbind on backtracking, the latest first
        PlBoundary!*);  % a variable up to this serial number goes on the trail when it is bound

PlBoundary!* := 0;

Flag('(PlBind PlBindForNow PlUndoTo PlUnifyAtom), 'Inline);

Procedure PlBind(Variable, Term);
<<  PlValue Variable := Term;
    If ILeq(PlAge Variable, PlBoundary!*) Then PlTrail!* := Variable . PlTrail!*;
    T >>;

% Binds a variable, however young, until PlUndoTo. Gives Term.
Procedure PlBindForNow(Variable, Term);
    <<PlTrail!* := Variable . PlTrail!*; PlValue Variable := Term>>;

Procedure PlUndoTo Mark;
Begin Scalar Trail := PlTrail!*;
    SysBounded While Trail Ne Mark Do <<PlValue ICar Trail := PlNothing(); Trail := ICdr Trail>>;
    PlTrail!* := Mark
End;

% Whether two terms that are neither variables nor Eq are the same number or string.
Smacro Procedure PlSameConstant(A, B);
    Not(IdP A Or IntP A Or VectorP A) And A = B;

Flag('(PlBindYounger PlUnifyInLine), 'Inline);

% Unifies two unbound variables.
Procedure PlBindYounger(A, B);
    A Eq B Or (If ILessP(PlAge A, PlAge B) Then PlBind(B, A) Else PlBind(A, B));

% Calls nothing unless both terms are compound, or numbers in the heap.
Procedure PlUnifyInLine(A, B);
    PlIfUnbound(A, PlIfUnbound(B, PlBindYounger(A, B), PlBind(A, B)),
                PlIfUnbound(B, PlBind(B, A),
                            If A Eq B Then T
                            Else If PairP A Then PairP B And PlUnifyPairs(A, B)
                            Else If RecordP A Then
                                RecordP B And SysRecordShape A Eq SysRecordShape B
                                And PlUnifyArguments(A, B)
                            Else PlSameConstant(A, B)));

Procedure PlUnify(A, B);
    PlUnifyInLine(A, B);

Procedure PlUnifyPairs(A, B);
    PlUnifyInLine(ICar A, ICar B) And PlUnifyInLine(ICdr A, ICdr B);

Procedure PlUnifyArguments(A, B);
Begin Scalar Index := 0, Last := ISub1 RecordLength A;
    While Index Ne Last And PlUnifyInLine(IRecordGet(A, Index), IRecordGet(B, Index)) Do
        Index := IAdd1 Index;
    Return Index Eq Last And PlUnifyInLine(IRecordGet(A, Index), IRecordGet(B, Index))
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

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

Flag('(PlBindYounger PlUnifyParts), 'Inline);

% Unifies two unbound variables.
Procedure PlBindYounger(A, B);
    A Eq B Or (If ILessP(PlAge A, PlAge B) Then PlBind(B, A) Else PlBind(A, B));

% Unifies the values of the Lisp variables A and B, by one of the two forms if they are compound
% terms with the same functor. Otherwise it calls nothing, unless they are numbers in the heap.
Smacro Procedure PlUnifying(A, B, OfPairs, OfRecords);
    PlIfUnbound(A, PlIfUnbound(B, PlBindYounger(A, B), PlBind(A, B)),
                PlIfUnbound(B, PlBind(B, A),
                            If A Eq B Then T
                            Else If PairP A Then PairP B And OfPairs
                            Else If RecordP A Then
                                RecordP B And SysRecordShape A Eq SysRecordShape B And OfRecords
                            Else PlSameConstant(A, B)));

Procedure PlUnifyParts(A, B);
    PlUnifying(A, B, PlUnifyPairs(A, B), PlUnifyArguments(A, B));

Procedure PlUnify(A, B);
    PlUnifying(A, B, PlWalkToUnify(A, B), PlWalkToUnify(A, B));

Procedure PlWalkToUnify(A, B);
    PlWalking(If PairP A Then PlUnifyPairs(A, B) Else PlUnifyArguments(A, B));

Procedure PlUnifyPairs(A, B);
    PlMatchedP(A, B) Or PlUnifyParts(ICar A, ICar B) And PlUnifyParts(ICdr A, ICdr B);

Procedure PlUnifyArguments(A, B);
Begin Scalar Index := 0, Last := ISub1 RecordLength A;
    If PlMatchedP(A, B) Then Return T;
    While Index Ne Last And PlUnifyParts(IRecordGet(A, Index), IRecordGet(B, Index)) Do
        Index := IAdd1 Index;
    Return Index Eq Last And PlUnifyParts(IRecordGet(A, Index), IRecordGet(B, Index))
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

% Unification with the occurs check. After a failure, bindings are left for backtracking to undo.
Procedure PlUnifyChecked(A, B);
Begin Scalar Mark := PlTrail!*, Boundary := PlBoundary!*, Unifies, Bound;
    PlBoundary!* := PlSerial!*;
    Unifies := PlUnify(A, B);
    PlBoundary!* := Boundary;
    While PlTrail!* Ne Mark Do <<Bound := Car PlTrail!* . Bound; PlTrail!* := Cdr PlTrail!*>>;
    For Each Variable In Bound Do PlBind(Variable, PlValue Variable);
    Return Unifies And Not(PlCyclicP Bound And Not PlEvery(Bound, 'PlOutsideItsValueP))
End;

Procedure PlOutsideItsValueP Variable;
Begin Scalar Value := PlValue Variable, Occurs;
    PlValue Variable := PlNothing();
    Occurs := Variable Memq PlVariablesOf Value;
    PlValue Variable := Value;
    Return Not Occurs
End;

End;

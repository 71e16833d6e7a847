% Binding variables, undoing bindings, and unification.
%
% A binding needs undoing only if the variable is older than the newest choice point. Leaving the
% others off the trail is what lets a deterministic loop run in constant space.

Fluid '(Trail!*       % the variables to unbind on backtracking, the latest first
        Boundary!*);  % a variable up to this serial number goes on the trail when it is bound

Boundary!* := 0;

Inline Procedure Bind(Variable, Term);
<<  Binding Variable := Term;
    If ILeq(Age Variable, Boundary!*) Then Push(Variable, Trail!*);
    T >>;

% Binds a variable, however young, until UndoTo. Gives Term.
Inline Procedure BindForNow(Variable, Term);
    <<Push(Variable, Trail!*); Binding Variable := Term>>;

% Unbinds the variables that were put on the trail since it was Mark.
Inline Procedure UndoTo Mark;
Begin Scalar Trail := Trail!*;
    Bounded While Trail Ne Mark Do <<Binding ICar Trail := Nothing(); Trail := ICdr Trail>>;
    Trail!* := Mark
End;

% The same, out of line.
Procedure Undo Mark;
    UndoTo Mark;

% The variables that were put on the trail since it was Mark, the earliest first.
Procedure BoundSince Mark;
Begin Scalar Trail := Trail!*, Found;
    While Trail Ne Mark Do Push(Pop Trail, Found);
    Return Found
End;

% Unifies two unbound variables.
Inline Procedure BindYounger(A, B);
    A Eq B Or (If ILessP(Age A, Age B) Then Bind(B, A) Else Bind(A, B));

% Unifies the values of the Lisp variables A and B, by one of the two forms if they are compound
% terms with the same functor. Otherwise it calls nothing, unless they are numbers in the heap.
Smacro Procedure Unifying(A, B, OfPairs, OfRecords);
    IfUnbound(A, IfUnbound(B, BindYounger(A, B), Bind(A, B)),
              IfUnbound(B, Bind(B, A),
                        If A Eq B Then T
                        Else If PairP A Then PairP B And OfPairs
                        Else If RecordP A Then
                            RecordP B And RecordShape A Eq RecordShape B And OfRecords
                        Else Not(ImmediateP A Or VectorP A) And SameConstantP(A, B)));

Procedure SameConstantP(A, B);
    A = B;

Inline Procedure UnifyParts(A, B);
    Unifying(A, B, UnifyPairs(A, B), UnifyArguments(A, B));

Procedure Unify(A, B);
    Unifying(A, B, WalkToUnify(A, B), WalkToUnify(A, B));

Procedure WalkToUnify(A, B);
    Walking(If PairP A Then UnifyPairs(A, B) Else UnifyArguments(A, B));

Procedure UnifyPairs(A, B);
    MatchedP(A, B) Or UnifyParts(ICar A, ICar B) And UnifyParts(ICdr A, ICdr B);

% The last argument is unified by a tail call.
Procedure UnifyArguments(A, B);
Begin Scalar N := 0, Last := ISub1 RecordLength A;
    If MatchedP(A, B) Then Return T;
    While N Ne Last And UnifyParts(IRecordGet(A, N), IRecordGet(B, N)) Do N := IAdd1 N;
    Return N Eq Last And UnifyParts(IRecordGet(A, N), IRecordGet(B, N))
End;

Procedure UnifyVariable(Term, Constant);
    IfUnbound(Term, Bind(Term, Constant), Term Eq Constant);

% Constant is an atom or a small integer.
Inline Procedure UnifyAtom(Term, Constant);
    Term Eq Constant Or RecordP Term And UnifyVariable(Term, Constant);

% Unify, with every binding on the trail.
Procedure UnifyForNow(A, B);
Begin Scalar Boundary := Boundary!*, Unifies;
    Boundary!* := Serial!*;
    Unifies := Unify(A, B);
    Boundary!* := Boundary;
    Return Unifies
End;

% Whether A and B would unify. Nothing is left bound.
Procedure Unifiable(A, B);
Begin Scalar Mark := Trail!*, Unifies := UnifyForNow(A, B);
    UndoTo Mark;
    Return Unifies
End;

% Unification with the occurs check. After a failure, bindings are left for backtracking to undo.
Procedure UnifyChecked(A, B);
Begin Scalar Mark := Trail!*, Unifies := UnifyForNow(A, B), Bound := BoundSince Mark;
    Trail!* := Mark;
    For Each Variable In Bound Do Bind(Variable, Binding Variable);
    Return Unifies And Not(CyclicP Bound And For Each Variable In Bound Some InOwnValueP Variable)
End;

Procedure InOwnValueP Variable;
Begin Scalar Value := Binding Variable, Occurs;
    Binding Variable := Nothing();
    Occurs := Variable Memq VariablesOf Value;
    Binding Variable := Value;
    Return Occurs
End;

End;

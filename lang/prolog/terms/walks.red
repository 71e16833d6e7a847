% Walking over terms that may share their parts, or be cyclic.
%
% After X1 = f(X0, X0), X2 = f(X1, X1) ... a term of 25 cells has millions of paths, and after
% X = f(X) there is no end to them. Remembering each part visited cures both, but would slow every
% walk down. So a walk starts out remembering only a sample, about one part in 256. If it meets a
% sampled part again it turns careful, and from then on remembers them all.
%
% One walk is under way at a time.

Fluid '(Walked!*  % about how many compound terms the walk has visited; -1 once it is careful
        Met!*);   % the table of the parts that it remembers, or NIL

DefConst(SamplePeriod, 256,
         SampleJitter, 127,   % the period varies, so as not to keep step with a cycle
         FewestSampled, 16);  % a part with fewer arguments in all is cheap to visit again

Walked!* := 0;

Smacro Procedure Walking Walk;
    (Lambda Outcome; <<Met!* := NIL; Outcome>>)(<<Walked!* := 0; Walk>>);

% Whether the last walk turned careful.
Smacro Procedure WasCarefulP();
    IMinusP Walked!*;

% A walk asks one of these three at each compound term that it comes to. The first says whether the
% walk is careful, for a walk that then gives up and starts again in another way.
Smacro Procedure CarefulP Term;
    ILAnd(Walked!* := IAdd1 Walked!*, Const SamplePeriod - 1) Eq 0 And Rarely TakeSample Term;

% Whether the walk is known to have been here before.
Smacro Procedure MetP Term;
    CarefulP Term And Rarely Remember Term;

% For a walk over two terms in step: whether these parts have been matched already, or are being.
Smacro Procedure MatchedP(A, B);
    CarefulP A And Rarely MergeClasses(A, B);

Procedure TakeSample Term;
Begin Scalar Samples := Walked!* / Const SamplePeriod;
    If Samples = 0 Then Return Walked!* := -1;
    If Samples = 1 Then Met!* := NIL;
    Incr(Walked!*, Remainder(Samples * Samples, Const SampleJitter));
    If LessArguments(Const FewestSampled, Term) > 0 Or Not Remember Term Then Return NIL;
    Met!* := MakeHashTable 'Eq;
    Return Walked!* := -1
End;

% Budget, less the arguments at every depth of Term, but no less than 0.
Procedure LessArguments(Budget, Term);
Begin Scalar N := 0;
    While IGreaterP(Budget, 0) And CompoundP Term And ILeq(N := IAdd1 N, ArityOf Term) Do
        Budget := LessArguments(ISub1 Budget, Arg(Term, N));
    Return Budget
End;

% Says whether Term was remembered already.
Procedure Remember Term;
    HashTableGet(Met!* Or (Met!* := MakeHashTable 'Eq), Term) Or Not HashTablePut(Met!*, Term, T);

% The parts that have been matched form classes, by union-find. Says whether A and B were in one.
Procedure MergeClasses(A, B);
    (A := Leader A) Eq (B := Leader B) Or Not HashTablePut(Met!*, A, B);

Procedure Leader Term;
Begin Scalar Parent := HashTableGet(Met!*, Term);
    Return If Parent Then HashTablePut(Met!*, Term, Leader Parent) Else Term
End;

% Whether Test holds for each argument of a compound term. The last test is a tail call.
Smacro Procedure EveryArgument(Term, Test);
    If PairP Term Then Test ICar Term And Test ICdr Term
    Else (For N := 0 : RecordLength Term - 2 Every Test IRecordGet(Term, N))
         And Test IRecordGet(Term, RecordLength Term - 1);

End;

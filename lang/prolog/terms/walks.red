% Walking over terms that may share their parts, or be cyclic.
%
% After X1 = f(X0, X0), X2 = f(X1, X1) ... a term of 25 cells has millions of paths, and after
% X = f(X) there is no end to them. Remembering each part visited cures both, but would slow every
% walk down. So a walk starts out remembering only a sample, about one part in 256. If it meets a
% sampled part again it turns careful, and from then on remembers them all.
%
% One walk is under way at a time.

Fluid '(PlWalked!*  % about how many compound terms the walk has visited; -1 once it is careful
        PlMet!*);   % the table of the parts that it remembers, or NIL

DefConst(PlSamplePeriod, 256,
         PlSampleJitter, 127,   % the period varies, so as not to keep step with a cycle
         PlFewestSampled, 16);  % a part with fewer arguments in all is cheap to visit again

PlWalked!* := 0;

Smacro Procedure PlWalking Walk;
    (Lambda Outcome; <<PlMet!* := NIL; Outcome>>)(<<PlWalked!* := 0; Walk>>);

% Whether the last walk turned careful.
Smacro Procedure PlWasCarefulP();
    IMinusP PlWalked!*;

% A walk asks one of these three at each compound term that it comes to. The first says whether the
% walk is careful, for a walk that then gives up and starts again in another way.
Smacro Procedure PlCarefulP Term;
    ILAnd(PlWalked!* := IAdd1 PlWalked!*, Const PlSamplePeriod - 1) Eq 0
    And SysRarely PlSample Term;

% Whether the walk is known to have been here before.
Smacro Procedure PlMetP Term;
    PlCarefulP Term And SysRarely PlRemember Term;

% For a walk over two terms in step: whether these parts have been matched already, or are being.
Smacro Procedure PlMatchedP(A, B);
    PlCarefulP A And SysRarely PlMerge(A, B);

Procedure PlSample Term;
Begin Scalar Samples := PlWalked!* / Const PlSamplePeriod;
    If Samples = 0 Then Return PlWalked!* := -1;
    If Samples = 1 Then PlMet!* := NIL;
    PlWalked!* := PlWalked!* + Remainder(Samples * Samples, Const PlSampleJitter);
    If PlLessArguments(Const PlFewestSampled, Term) > 0 Or Not PlRemember Term Then Return NIL;
    PlMet!* := MakeHashTable 'Eq;
    Return PlWalked!* := -1
End;

% Count, less the arguments at every depth of Term, but no less than 0.
Procedure PlLessArguments(Count, Term);
Begin Scalar N := 0;
    While IGreaterP(Count, 0) And PlCompoundP Term And ILeq(N := IAdd1 N, PlArity Term) Do
        Count := PlLessArguments(ISub1 Count, PlArg(Term, N));
    Return Count
End;

% Says whether Term was remembered already.
Procedure PlRemember Term;
    HashTableGet(PlMet!* Or (PlMet!* := MakeHashTable 'Eq), Term)
    Or Not HashTablePut(PlMet!*, Term, T);

% The parts that have been matched form classes, by union-find. Says whether A and B were in one.
Procedure PlMerge(A, B);
    (A := PlLeader A) Eq (B := PlLeader B) Or Not HashTablePut(PlMet!*, A, B);

Procedure PlLeader Term;
Begin Scalar Parent := HashTableGet(PlMet!*, Term);
    Return If Parent Then HashTablePut(PlMet!*, Term, PlLeader Parent) Else Term
End;

% Whether Test holds for each argument of a compound term. The last test is a tail call.
Smacro Procedure PlEveryArgument(Term, Test);
    If PairP Term Then Test ICar Term And Test ICdr Term
    Else Not(For N := 0 : RecordLength Term - 2 Do If Not Test IRecordGet(Term, N) Then Exit T)
         And Test IRecordGet(Term, RecordLength Term - 1);

End;

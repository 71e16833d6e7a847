% The library's functions on integers, booleans and characters.
%
% Each checks its arguments. Those behind the operators compile in line, where the compiler drops
% the checks that it can prove. A name that ends in All takes a list of any number of arguments.

Flag('(RwAdd RwSub RwMul RwNeg RwDiv RwMod RwLtP RwLeP RwGtP RwGeP RwEqP RwNeP RwAnd RwOr RwNot
       RwHolds),
     'Inline);

Procedure RwAdd(A, B);
    If IntP A And IntP B Then RwWrap IPlus2(A, B) Else RwNoMatch2("add", A, B);

Procedure RwSub(A, B);
    If IntP A And IntP B Then RwWrap IDifference(A, B) Else RwNoMatch2("sub", A, B);

% The square of minint is not a small integer, so the product takes checked arithmetic.
Procedure RwMul(A, B);
    If IntP A And IntP B Then RwWrap LAnd(A * B, Const RwWordMask) Else RwNoMatch2("mul", A, B);

Procedure RwNeg A;
    If IntP A Then RwWrap IMinus A Else RwNoMatch1("neg", A);

Procedure RwAbs A;
    If IntP A Then RwWrap Abs A Else RwNoMatch1("abs", A);

Procedure RwDiv(A, B);
    If IntP A And IntP B And Not(B Eq 0) Then RwWrap IQuotient(A, B)
    Else RwBadDivision("div", A, B);

Procedure RwMod(A, B);
    If IntP A And IntP B And Not(B Eq 0) Then IRemainder(A, B) Else RwBadDivision("mod", A, B);

Procedure RwBadDivision(Name, A, B);
    If IntP A And IntP B Then RwError "division by zero" Else RwNoMatch2(Name, A, B);

% Combines Start with each of Values by Fn. They must all satisfy Predicate.
Procedure RwFold(Name, Values, Predicate, Fn, Start);
<<  If Not RwAllP(Values, Predicate) Then RwNoMatch(Name, Values);
    For Each X In Values Do Start := Apply(Fn, List(Start, X));
    Start >>;

Procedure RwAddAll Values;
    RwFold("add", Values, 'IntP, 'RwAdd, 0);

Procedure RwMulAll Values;
    RwFold("mul", Values, 'IntP, 'RwMul, 1);

Procedure RwMaxAll Values;
    RwFold("max", Values, 'IntP, 'Max2, Const RwMinInt);

Procedure RwMinAll Values;
    RwFold("min", Values, 'IntP, 'Min2, Const RwMaxInt);

% Comparisons. They give a Lisp truth value, which a condition can use as it is.

Procedure RwLtP(A, B);
    If IntP A And IntP B Then ILessP(A, B) Else ILessP(RwCharacterOrder("lt", A, B), 0);

Procedure RwLeP(A, B);
    If IntP A And IntP B Then ILeq(A, B) Else ILeq(RwCharacterOrder("le", A, B), 0);

Procedure RwGtP(A, B);
    If IntP A And IntP B Then IGreaterP(A, B) Else IGreaterP(RwCharacterOrder("gt", A, B), 0);

Procedure RwGeP(A, B);
    If IntP A And IntP B Then IGeq(A, B) Else IGeq(RwCharacterOrder("ge", A, B), 0);

Procedure RwCharacterOrder(Name, A, B);
    If RwCharacterP A And RwCharacterP B Then Id2Int A - Id2Int B Else RwNoMatch2(Name, A, B);

Procedure RwEqP(A, B);
    A = B;

Procedure RwNeP(A, B);
    A Neq B;

% Booleans

Procedure RwAnd(A, B);
    If RwBooleanP A And RwBooleanP B Then (If A Eq 'True Then B Else A)
    Else RwNoMatch2("and", A, B);

Procedure RwOr(A, B);
    If RwBooleanP A And RwBooleanP B Then (If A Eq 'True Then A Else B) Else RwNoMatch2("or", A, B);

Procedure RwNot A;
    If A Eq 'True Then 'False Else If A Eq 'False Then 'True Else RwNoMatch1("not", A);

Procedure RwAndAll Values;
    RwFold("and", Values, 'RwBooleanP, 'RwAnd, 'True);

Procedure RwOrAll Values;
    RwFold("or", Values, 'RwBooleanP, 'RwOr, 'False);

Procedure RwXorAll Values;
    RwFold("xor", Values, 'RwBooleanP, Function(Lambda(A, B); RwBoolean(A Neq B)), 'False);

% Whether a condition of the function Name, which gave Value, selects its rule.
Procedure RwHolds(Value, Name);
    If Value Eq 'True Then T Else If Value Eq 'False Then NIL Else RwBadCondition Name;

Procedure RwHoldsAll(Values, Name);
    If Values And Null Cdr Values Then RwHolds(Car Values, Name) Else RwBadCondition Name;

% Bits

Procedure RwBitAnd(A, B);
    If IntP A And IntP B Then ILAnd(A, B) Else RwNoMatch2("bitand", A, B);

Procedure RwBitOr(A, B);
    If IntP A And IntP B Then ILOr(A, B) Else RwNoMatch2("bitor", A, B);

Procedure RwBitXor(A, B);
    If IntP A And IntP B Then ILXor(A, B) Else RwNoMatch2("bitxor", A, B);

Procedure RwBitAndAll Values;
    RwFold("bitand", Values, 'IntP, 'RwBitAnd, -1);

Procedure RwBitOrAll Values;
    RwFold("bitor", Values, 'IntP, 'RwBitOr, 0);

Procedure RwBitXorAll Values;
    RwFold("bitxor", Values, 'IntP, 'RwBitXor, 0);

Procedure RwBitNot A;
    If IntP A Then LNot A Else RwNoMatch1("bitnot", A);

Procedure RwShl(A, Distance);
    If IntP A And RwBelowP(Distance, Const RwWordBits) Then RwMul(A, RwWrap ILShift(1, Distance))
    Else RwNoMatch2("shl", A, Distance);

Procedure RwShr(A, Distance);
    If IntP A And RwBelowP(Distance, Const RwWordBits)
        Then RwWrap ILShift(ILAnd(A, Const RwWordMask), IMinus Distance)
        Else RwNoMatch2("shr", A, Distance);

% Whether X is an integer from 0 up to, but not including, Limit.
Procedure RwBelowP(X, Limit);
    IntP X And 0 <= X And X < Limit;

% Conversions

Procedure RwOrd X;
    If RwCharacterP X Then Id2Int X Else RwNoMatch1("ord", X);

Procedure RwChr Code;
    If RwBelowP(Code, Const RwCharacterCount) Then Int2Id Code Else RwNoMatch1("chr", Code);

Procedure RwExplode X;
    If RwTokenP X Then RwCharacters RwTokenName X Else RwNoMatch1("explode", X);

Procedure RwImplode X;
Begin Scalar Codes := RwAllP(X, 'RwCharacterP) And For Each Letter In X Collect Id2Int Letter;
    Return If Codes And RwLetterP Car Codes And RwAllP(Codes, 'RwNameCharacterP)
               Then RwToken List2String Codes
               Else RwNoMatch1("implode", X)
End;

End;

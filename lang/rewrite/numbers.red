% The library's functions on integers, booleans and characters.
%
% Each checks its arguments. Those behind the operators compile in line, where the compiler drops
% the checks that it can prove.

Inline Procedure Add(A, B);
    If IntP A And IntP B Then Wrap IPlus2(A, B) Else NoMatch2("add", A, B);

Inline Procedure Subtract(A, B);
    If IntP A And IntP B Then Wrap IDifference(A, B) Else NoMatch2("sub", A, B);

% The square of minint is not a small integer, so the product takes checked arithmetic.
Inline Procedure Multiply(A, B);
    If IntP A And IntP B Then Wrap LAnd(A * B, Const WordMask) Else NoMatch2("mul", A, B);

Inline Procedure Negate A;
    If IntP A Then Wrap IMinus A Else NoMatch1("neg", A);

Procedure Magnitude A;
    If IntP A Then Wrap Abs A Else NoMatch1("abs", A);

Inline Procedure QuotientOf(A, B);
    If IntP A And IntP B And B Ne 0 Then Wrap IQuotient(A, B) Else BadDivision("div", A, B);

Inline Procedure RemainderOf(A, B);
    If IntP A And IntP B And B Ne 0 Then IRemainder(A, B) Else BadDivision("mod", A, B);

Procedure BadDivision(Name, A, B);
    If IntP A And IntP B Then RunError "division by zero" Else NoMatch2(Name, A, B);

% Comparisons. They give a Lisp truth value, which a condition can use as it is.

Inline Procedure BelowP(A, B);
    If IntP A And IntP B Then ILessP(A, B) Else ILessP(CharacterOrder("lt", A, B), 0);

Inline Procedure AtMostP(A, B);
    If IntP A And IntP B Then ILeq(A, B) Else ILeq(CharacterOrder("le", A, B), 0);

Inline Procedure AboveP(A, B);
    If IntP A And IntP B Then IGreaterP(A, B) Else IGreaterP(CharacterOrder("gt", A, B), 0);

Inline Procedure AtLeastP(A, B);
    If IntP A And IntP B Then IGeq(A, B) Else IGeq(CharacterOrder("ge", A, B), 0);

Procedure CharacterOrder(Name, A, B);
    If CharacterP A And CharacterP B Then Id2Int A - Id2Int B Else NoMatch2(Name, A, B);

Inline Procedure DifferentP(A, B);
    A Neq B;

% Booleans

Inline Procedure Both(A, B);
    If BooleanP A And BooleanP B Then (If A Eq 'True Then B Else A) Else NoMatch2("and", A, B);

Inline Procedure Either(A, B);
    If BooleanP A And BooleanP B Then (If A Eq 'True Then A Else B) Else NoMatch2("or", A, B);

Procedure JustOne(A, B);
    AsBoolean(A Ne B);

Inline Procedure Opposite A;
    If A Eq 'True Then 'False Else If A Eq 'False Then 'True Else NoMatch1("not", A);

% Whether a condition of the function Name, which gave Value, selects its rule.
Inline Procedure Holds(Value, Name);
    If Value Eq 'True Then T Else If Value Eq 'False Then NIL Else BadCondition Name;

Procedure HoldsAll(Values, Name);
    If Values And Null Cdr Values Then Holds(Car Values, Name) Else BadCondition Name;

% Bits

Procedure BitAnd(A, B);
    If IntP A And IntP B Then ILAnd(A, B) Else NoMatch2("bitand", A, B);

Procedure BitOr(A, B);
    If IntP A And IntP B Then ILOr(A, B) Else NoMatch2("bitor", A, B);

Procedure BitXor(A, B);
    If IntP A And IntP B Then ILXor(A, B) Else NoMatch2("bitxor", A, B);

Procedure BitNot A;
    If IntP A Then LNot A Else NoMatch1("bitnot", A);

Procedure ShiftLeft(A, Distance);
    If IntP A And IndexP(Distance, Const WordBits) Then Multiply(A, Wrap ILShift(1, Distance))
    Else NoMatch2("shl", A, Distance);

Procedure ShiftRight(A, Distance);
    If IntP A And IndexP(Distance, Const WordBits)
        Then Wrap ILShift(ILAnd(A, Const WordMask), IMinus Distance)
        Else NoMatch2("shr", A, Distance);

% Whether X is an integer from 0 up to, but not including, Limit.
Procedure IndexP(X, Limit);
    IntP X And 0 <= X And X < Limit;

% Functions of any number of arguments

% Combines Start with each of Values by Fn. They must all satisfy Predicate.
Procedure Fold(Name, Values, Predicate, Fn, Start);
<<  If Not AllP(Values, Predicate) Then NoMatch(Name, Values);
    For Each X In Values Do Start := Apply(Fn, List(Start, X));
    Start >>;

Procedure SumOf Values;     Fold("add", Values, 'IntP, `Add, 0);
Procedure ProductOf Values; Fold("mul", Values, 'IntP, `Multiply, 1);
Procedure Greatest Values;  Fold("max", Values, 'IntP, 'Max2, Const MinInt);
Procedure Least Values;     Fold("min", Values, 'IntP, 'Min2, Const MaxInt);
Procedure AllOf Values;     Fold("and", Values, `BooleanP, `Both, 'True);
Procedure AnyOf Values;     Fold("or", Values, `BooleanP, `Either, 'False);
Procedure ParityOf Values;  Fold("xor", Values, `BooleanP, `JustOne, 'False);
Procedure BitAndOf Values;  Fold("bitand", Values, 'IntP, `BitAnd, -1);
Procedure BitOrOf Values;   Fold("bitor", Values, 'IntP, `BitOr, 0);
Procedure BitXorOf Values;  Fold("bitxor", Values, 'IntP, `BitXor, 0);

% Conversions

Procedure CodeOf X;
    If CharacterP X Then Id2Int X Else NoMatch1("ord", X);

Procedure CharacterOf Code;
    If IndexP(Code, Const CharacterCount) Then Int2Id Code Else NoMatch1("chr", Code);

Procedure Spelling X;
    If SymbolP X Then CharactersOf SymbolName X Else NoMatch1("explode", X);

Procedure SymbolSpelt X;
Begin Scalar Codes := AllP(X, `CharacterP) And MapCar(X, 'Id2Int);
    Return If Codes And NameStartP Car Codes And AllP(Codes, `NameCharacterP)
           Then SymbolNamed List2String Codes Else NoMatch1("implode", X)
End;

End;

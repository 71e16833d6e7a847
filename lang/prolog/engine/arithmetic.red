% Evaluating arithmetic expressions.
%
% The function for an evaluable functor takes its operands as terms, and evaluates them. An error
% that no catch/3 wants gives Nothing() and does not unwind, so that a guard can go on to the next
% clause without having made a choice point.

Fluid '(UntilCycleCheck!*);  % how many more expressions may be evaluated before the next

Private Evaluators;

DefConst(CycleCheckPeriod, 10007);

UntilCycleCheck!* := Const CycleCheckPeriod;

Procedure ArithmeticError(Formal, Text);
<<  Culprit!* := Term "is" . 2;
    Report(Formal, Concat("! Error in arithmetic expression: ", Text));
    Nothing() >>;

Procedure OutOfDomain Kind;
    ArithmeticError(Term("evaluation_error", Kind), "Numerical argument out of domain");

Procedure Undefined();
    OutOfDomain Term "undefined";

Procedure FloatOverflow();
    OutOfDomain Term "float_overflow";

% The error for a result that Lisp refused with this message.
Procedure NotFinite Text;
    If Mentions(Text, "Floating point overflow") Then FloatOverflow() Else Undefined();

Procedure ZeroDivisor();
    ArithmeticError(Term("evaluation_error", Term "zero_divisor"), "division by zero");

Procedure NotInteger X;
    ArithmeticError(TypeFormal("integer", X), "arithmetic operation requires integers");

Procedure NotEvaluable Term;
    ArithmeticError(TypeFormal("evaluable", IndicatorOf(NameOf Term, ArityOf Term)),
                    If PairP Term Then "not a string"
                    Else Concat(AtomicText NameOf Term,
                                If RecordP Term Then " is not an arithmetic operator"
                                Else " is not a number"));

% The function for the functor of Term, or NIL.
Inline Procedure Evaluator Term;
    For Each Arity . Fn In Get(NameOf Term, `Evaluators) When Arity Eq ArityOf Term Some Fn;

Inline Procedure ValueOf Term;
    If IntP Term Or FloatP Term Then Term
    Else If VariableP Term And IntP Binding Term Then Binding Term
    Else Evaluate Term;

Procedure Evaluate Term;
Begin Scalar Fn;
    If Term Eq Nothing() Then Return Term;
    Term := Deref Term;
    If Not RecordP Term And NumberP Term Then Return Term;
    If VariableP Term Then Return ArithmeticError(Term "instantiation_error", "not a number");
    If IMinusP(UntilCycleCheck!* := ISub1 UntilCycleCheck!*) And EndlessP Term Then
        Return ArithmeticError(Term("representation_error", Term "acyclic_term"), "cyclic term");
    If PairP Term And Null Deref Cdr Term Then Return Evaluate Car Term;
    If Null(Fn := Evaluator Term) Then Return NotEvaluable Term;
    Return Case ArityOf Term Of
               0: Apply(Fn, List());
               1: Apply(Fn, List IRecordGet(Term, 0));
               2: Apply(Fn, List(IRecordGet(Term, 0), IRecordGet(Term, 1)))
           End
End;

% Now and then an expression is checked for a cycle. The larger it is, the later the next check.
Procedure EndlessP Term;
<<  UntilCycleCheck!* := Const CycleCheckPeriod;
    CyclicP Term
    Or While LessArguments(UntilCycleCheck!*, Term) = 0 Do
           UntilCycleCheck!* := 2 * UntilCycleCheck!* >>;

% The value of an expression where a built-in procedure needs a number, or an integer.
Procedure NumberValue Term;
    If (Term := Evaluate Term) Eq Nothing() Then FailNow() Else Term;

Procedure IntegerValue Term;
    If FixP(Term := NumberValue Term) Then Term
    Else <<ArithmeticError(TypeFormal("integer", Term), "Integer expected"); FailNow()>>;

% A quick test, which may wrongly say no. Adding 1.5 * 2^52 to a small float rounds it.
Inline Procedure FractionalP X;
    X < 1.0E15 And X > -1.0E15
    And (X + 6755399441055744.0 - 6755399441055744.0 < X
         Or X + 6755399441055744.0 - 6755399441055744.0 > X);

% A float that is integral, and small enough to be exact, becomes an integer.
Inline Procedure Normal X;
    If FloatP X And Not FractionalP X Then NormalFloat X Else X;

Procedure NormalFloat X;
Begin Scalar Whole := Fix X;
    Return If IntP Whole And Abs Whole < LShift(1, 53) And Not(Whole < X Or Whole > X) Then Whole
           Else X
End;

Procedure WithValues(Operands, Body, Failure);
    Match Operands Of
        NIL: Body;
        X . Others: `(Cond ((Eq (SetQ ,X (ValueOf ,X)) (Nothing)) ,Failure)
                           (T ,(WithValues(Others, Body, Failure))))
    End;

% The definition of a function Fn that gives Body for the values of its operands, or else Failure.
% Small integers and floats each have a copy of Body, which the compiler can cut down to their case.
Procedure NumericDefinition(Fn, Operands, Body, Failure);
Begin Scalar General := Intern BldMsg("%w general", Fn);
    Return `(ProgN (De ,General ,Operands ,(WithValues(Operands, Body, Failure)))
                   (De ,Fn ,Operands
                       ,@(Dereferencing Operands)
                       (Cond ((And ,@(For Each X In Operands Collect `(IntP ,X))) ,Body)
                             ((And ,@(For Each X In Operands Collect `(FloatP ,X))) ,Body)
                             (T (,General ,@Operands)))))
End;

% Evaluable("f", Lambda(X, Y); Body) defines f/2. Body sees the operands' values.
Macro Procedure `(Evaluable ,Text (Lambda ,Operands ,Body));
Begin Scalar Name := AtomNamed Text, Fn := FunctionName("evaluable:", Name, Length Operands);
    Return `(ProgN ,(NumericDefinition(Fn, Operands, `(Normal ,Body), `(Nothing)))
                   (DeclareEvaluator ',Name ,(Length Operands) ',Fn))
End;

Procedure DeclareEvaluator(Name, Arity, Fn);
    Put(Name, `Evaluators, (Arity . Fn) . Get(Name, `Evaluators));

% Comparison("<", Lambda(X, Y); Body) defines a built-in procedure that compares two values.
Macro Procedure `(Comparison ,Text (Lambda ,Operands ,Body));
Begin Scalar Name := AtomNamed Text, Fn := FunctionName("builtin:", Name, 2);
    Return `(ProgN ,(NumericDefinition(Fn, Operands, Body, NIL))
                   (DeclareBuiltin ',Name 2 ',Fn 'Test 'Protected))
End;

Comparison("<", Lambda(X, Y); X < Y);
Comparison(">", Lambda(X, Y); X > Y);
Comparison("=<", Lambda(X, Y); X <= Y);
Comparison(">=", Lambda(X, Y); X >= Y);
Comparison("=:=", Lambda(X, Y); X <= Y And X >= Y);
Comparison("=\=", Lambda(X, Y); X < Y Or X > Y);

Protected("is", Lambda(Result, Expression);
    (Expression := ValueOf Expression) Ne Nothing() And Unify(Result, Expression));

End;

% Evaluating arithmetic expressions.
%
% The function for an evaluable functor takes its operands as terms, and evaluates them. An error
% that no catch/3 wants gives Nothing() and does not unwind, so that compiled code can go on to
% the next clause without having made a choice point.

Fluid '(BreakLevel!* RandomState!*
        UntilCycleCheck!*);  % how many more expressions may be evaluated before the next

DefConst(CycleCheckPeriod, 10007);

UntilCycleCheck!* := Const CycleCheckPeriod;
BreakLevel!* := 0;

Procedure ArithmeticError(Formal, Text);
    <<Report(Formal, Concat("! Error in arithmetic expression: ", Text)); Nothing()>>;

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
    ArithmeticError(Term("type_error", Term "integer", X),
        "arithmetic operation requires integers");

Procedure NotEvaluable Term;
    ArithmeticError(Term("type_error", Term "evaluable", IndicatorOf(NameOf Term, ArityOf Term)),
                      If PairP Term Then "not a string"
                      Else Concat(AtomicText NameOf Term,
                                  If RecordP Term Then " is not an arithmetic operator"
                                  Else " is not a number"));

Procedure Evaluator Term;
Begin Scalar Arity := ArityOf Term;
    Return For Each Entry In Get(NameOf Term, `Evaluators) Do
               If Car Entry Eq Arity Then Exit Cdr Entry
End;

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
Begin Scalar Bound := Const CycleCheckPeriod;
    UntilCycleCheck!* := Bound;
    If CyclicP Term Then Return T;
    While LessArguments(Bound, Term) = 0 Do UntilCycleCheck!* := Bound := 2 * Bound
End;

% The value of an expression where a built-in procedure needs an integer.
Procedure IntegerValue Term;
Begin Scalar X := Evaluate Term;
    If FixP X Then Return X;
    If FloatP X Then ArithmeticError(Term("type_error", Term "integer", X), "Integer expected");
    Jump(`Fail, NIL)
End;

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

Procedure WithValues(Names, Body, Failure);
    If Null Names Then Body
    Else `(Cond ((Eq (SetQ ,(Car Names) (ValueOf ,(Car Names))) (Nothing)) ,Failure)
                (T ,(WithValues(Cdr Names, Body, Failure))));

% The definition of a function Fn that gives Body for the values of its operands, or else Failure.
% Small integers and floats each have a copy of Body, which the compiler can cut down to their case.
Procedure NumericDefinition(Fn, Operands, Body, Failure);
Begin Scalar General := Intern BldMsg("%w general", Fn);
    Return `(ProgN (De ,General ,Operands ,(WithValues(Operands, Body, Failure)))
                   (De ,Fn ,Operands
                       ,@(For Each X In Operands Collect `(SetQ ,X (Deref ,X)))
                       (Cond ((And ,@(For Each X In Operands Collect `(IntP ,X))) ,Body)
                             ((And ,@(For Each X In Operands Collect `(FloatP ,X))) ,Body)
                             (T (,General ,@Operands)))))
End;

% Evaluable("f", Lambda(X, Y); Body) defines f/2. Body sees the operands' values.
Macro Procedure Evaluable Form;
Begin Scalar Name := AtomNamed Second Form, Operands := Second Third Form,
             Fn := QualifiedName("evaluable", Name, Length Operands);
    Return `(ProgN ,(NumericDefinition(Fn, Operands, `(Normal ,(Third Third Form)),
                                         `(Nothing)))
                   (DeclareEvaluator ',Name ,(Length Operands) ',Fn))
End;

Procedure DeclareEvaluator(Name, Arity, Fn);
    Put(Name, `Evaluators, (Arity . Fn) . Get(Name, `Evaluators));

% Comparison("<", Lambda(X, Y); Body) defines a built-in procedure that compares two values.
Macro Procedure Comparison Form;
Begin Scalar Name := AtomNamed Second Form, Fn := QualifiedName("builtin", Name, 2);
    Return `(ProgN ,(NumericDefinition(Fn, Second Third Form, Third Third Form, NIL))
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

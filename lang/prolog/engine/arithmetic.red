% Evaluating arithmetic expressions.
%
% The function for an evaluable functor takes its operands as terms, and evaluates them. An error
% that no catch/3 wants gives PlNothing() and does not unwind, so that compiled code can go on to
% the next clause without having made a choice point.

Fluid '(PlBreakLevel!* PlRandomState!*
        PlUntilCycleCheck!*);  % how many more expressions may be evaluated before the next

DefConst(PlCycleCheckPeriod, 10007);

PlUntilCycleCheck!* := Const PlCycleCheckPeriod;
PlBreakLevel!* := 0;

Procedure PlArithmeticError(Formal, Text);
    <<PlReport(Formal, Concat("! Error in arithmetic expression: ", Text)); PlNothing()>>;

Procedure PlOutOfDomain Kind;
    PlArithmeticError(Pl("evaluation_error", Kind), "Numerical argument out of domain");

Procedure PlUndefined();
    PlOutOfDomain Pl "undefined";

Procedure PlFloatOverflow();
    PlOutOfDomain Pl "float_overflow";

% The error for a result that Lisp refused with this message.
Procedure PlNotFinite Text;
    If PlMentions(Text, "Floating point overflow") Then PlFloatOverflow() Else PlUndefined();

Procedure PlZeroDivisor();
    PlArithmeticError(Pl("evaluation_error", Pl "zero_divisor"), "division by zero");

Procedure PlNotInteger X;
    PlArithmeticError(Pl("type_error", Pl "integer", X), "arithmetic operation requires integers");

Procedure PlNotEvaluable Term;
    PlArithmeticError(Pl("type_error", Pl "evaluable", PlIndicator(PlName Term, PlArity Term)),
                      If PairP Term Then "not a string"
                      Else Concat(PlAtomicText PlName Term,
                                  If RecordP Term Then " is not an arithmetic operator"
                                  Else " is not a number"));

Procedure PlEvaluator Term;
Begin Scalar Arity := PlArity Term;
    Return For Each Entry In Get(PlName Term, 'PlEvaluators) Do
               If Car Entry Eq Arity Then Exit Cdr Entry
End;

Flag('(PlValueOf), 'Inline);

Procedure PlValueOf Term;
    If IntP Term Or FloatP Term Then Term
    Else If PlVariableP Term And IntP PlValue Term Then PlValue Term
    Else PlEvaluate Term;

Procedure PlEvaluate Term;
Begin Scalar Fn;
    If Term Eq PlNothing() Then Return Term;
    Term := PlDeref Term;
    If Not RecordP Term And NumberP Term Then Return Term;
    If PlVariableP Term Then Return PlArithmeticError(Pl "instantiation_error", "not a number");
    If IMinusP(PlUntilCycleCheck!* := ISub1 PlUntilCycleCheck!*) And PlEndlessP Term Then
        Return PlArithmeticError(Pl("representation_error", Pl "acyclic_term"), "cyclic term");
    If PairP Term And Null PlDeref Cdr Term Then Return PlEvaluate Car Term;
    If Null(Fn := PlEvaluator Term) Then Return PlNotEvaluable Term;
    Return Case PlArity Term Of
               0: Apply(Fn, List());
               1: Apply(Fn, List IRecordGet(Term, 0));
               2: Apply(Fn, List(IRecordGet(Term, 0), IRecordGet(Term, 1)))
           End
End;

% Now and then an expression is checked for a cycle. The larger it is, the later the next check.
Procedure PlEndlessP Term;
Begin Scalar Bound := Const PlCycleCheckPeriod;
    PlUntilCycleCheck!* := Bound;
    If PlCyclicP Term Then Return T;
    While PlLessArguments(Bound, Term) = 0 Do PlUntilCycleCheck!* := Bound := 2 * Bound
End;

% The value of an expression where a built-in procedure needs an integer.
Procedure PlIntegerValue Term;
Begin Scalar X := PlEvaluate Term;
    If FixP X Then Return X;
    If FloatP X Then PlArithmeticError(Pl("type_error", Pl "integer", X), "Integer expected");
    PlJump('PlFail, NIL)
End;

Flag('(PlFractionalP PlNormal), 'Inline);

% A quick test, which may wrongly say no. Adding 1.5 * 2^52 to a small float rounds it.
Procedure PlFractionalP X;
    X < 1.0E15 And X > -1.0E15
    And (X + 6755399441055744.0 - 6755399441055744.0 < X
         Or X + 6755399441055744.0 - 6755399441055744.0 > X);

% A float that is integral, and small enough to be exact, becomes an integer.
Procedure PlNormal X;
    If FloatP X And Not PlFractionalP X Then PlNormalFloat X Else X;

Procedure PlNormalFloat X;
Begin Scalar Whole := Fix X;
    Return If IntP Whole And Abs Whole < LShift(1, 53) And Not(Whole < X Or Whole > X) Then Whole
           Else X
End;

Procedure PlWithValues(Names, Body, Failure);
    If Null Names Then Body
    Else `(Cond ((Eq (SetQ ,(Car Names) (PlValueOf ,(Car Names))) (PlNothing)) ,Failure)
                (T ,(PlWithValues(Cdr Names, Body, Failure))));

% The definition of a function Fn that gives Body for the values of its operands, or else Failure.
% Small integers and floats each have a copy of Body, which the compiler can cut down to their case.
Procedure PlNumericDefinition(Fn, Operands, Body, Failure);
Begin Scalar General := Intern BldMsg("%w general", Fn);
    Return `(ProgN (De ,General ,Operands ,(PlWithValues(Operands, Body, Failure)))
                   (De ,Fn ,Operands
                       ,@(For Each X In Operands Collect `(SetQ ,X (PlDeref ,X)))
                       (Cond ((And ,@(For Each X In Operands Collect `(IntP ,X))) ,Body)
                             ((And ,@(For Each X In Operands Collect `(FloatP ,X))) ,Body)
                             (T (,General ,@Operands)))))
End;

% PlEvaluable("f", Lambda(X, Y); Body) defines f/2. Body sees the operands' values.
Macro Procedure PlEvaluable Form;
Begin Scalar Name := PlIntern Second Form, Operands := Second Third Form,
             Fn := PlQualifiedName("evaluable", Name, Length Operands);
    Return `(ProgN ,(PlNumericDefinition(Fn, Operands, `(PlNormal ,(Third Third Form)),
                                         '(PlNothing)))
                   (PlDeclareEvaluator ',Name ,(Length Operands) ',Fn))
End;

Procedure PlDeclareEvaluator(Name, Arity, Fn);
    Put(Name, 'PlEvaluators, (Arity . Fn) . Get(Name, 'PlEvaluators));

% PlComparison("<", Lambda(X, Y); Body) defines a built-in procedure that compares two values.
Macro Procedure PlComparison Form;
Begin Scalar Name := PlIntern Second Form, Fn := PlQualifiedName("builtin", Name, 2);
    Return `(ProgN ,(PlNumericDefinition(Fn, Second Third Form, Third Third Form, NIL))
                   (PlDeclareBuiltin ',Name 2 ',Fn 'Test 'Protected))
End;

PlComparison("<", Lambda(X, Y); X < Y);
PlComparison(">", Lambda(X, Y); X > Y);
PlComparison("=<", Lambda(X, Y); X <= Y);
PlComparison(">=", Lambda(X, Y); X >= Y);
PlComparison("=:=", Lambda(X, Y); X <= Y And X >= Y);
PlComparison("=\=", Lambda(X, Y); X < Y Or X > Y);

PlProtected("is", Lambda(Result, Expression);
    (Expression := PlValueOf Expression) Ne PlNothing() And PlUnify(Result, Expression));

End;

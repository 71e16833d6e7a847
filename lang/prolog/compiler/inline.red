% The built-in procedures that are compiled in line.
%
% Arithmetic is in line only for small integers. Anything else goes to the function that the
% interpreter uses, so the two cannot disagree.

% OpenCoded("name", 2, IsGuard, Lambda(A, B); Form) says how to compile a call of name/2 to a test.
Macro Procedure OpenCoded Form;
Begin Scalar Fn := QualifiedName("builtin", AtomNamed Second Form, Third Form);
    Return `(ProgN (Put ',Fn 'OpenCoded (Function ,(Nth(Form, 5))))
                   ,(Fourth Form And `(Flag1 ',Fn 'IsGuard)))
End;

Procedure BuiltinTest Goal;
Begin Scalar Fn := BuiltinFn BuiltinOf Goal;
    Return If Get(Fn, `OpenCoded) Then Apply(Get(Fn, `OpenCoded), ArgumentsOf Goal)
           Else Fn . BuildArguments Goal
End;

% OnIntegers(Quick, General, A, B) applies Quick to two small integers, and General to others.
Macro Procedure OnIntegers Form;
    IntegerCase(Form, T);

% The same, where Quick needs B to be positive.
Macro Procedure OnDivision Form;
    IntegerCase(Form, `(IGreaterP PlRight 0));

Procedure IntegerCase(Form, Proviso);
    `((Lambda (PlLeft PlRight)
        (Cond ((And (IntP PlLeft) (IntP PlRight) ,Proviso) (,(Second Form) PlLeft PlRight))
              (T (,(Third Form) PlLeft PlRight))))
      ,@(Cdddr Form));

Inline Procedure ModuloPositive(X, Y);
    (Lambda Left; If IMinusP Left Then IPlus2(Left, Y) Else Left)(IRemainder(X, Y));

Inline Procedure ShiftRight(X, Y);
    If ILessP(Y, 62) Then ILShift(X, IMinus Y) Else LShift(X, -Y);

For Each Row In `(("+" OnIntegers Plus2) ("-" OnIntegers Difference) ("*" OnIntegers Times2)
                  ("/\" OnIntegers ILAnd) ("\/" OnIntegers ILOr) ("xor" OnIntegers ILXor)
                  ("<<" OnIntegers LShift) (">>" OnDivision ShiftRight)
                  ("//" OnDivision IQuotient) ("rem" OnDivision IRemainder)
                  ("mod" OnDivision ModuloPositive))
    Do Put(AtomNamed Car Row, `QuickOperation, Cdr Row);

For Each Row In '(("<" ILessP) (">" IGreaterP) ("=<" ILeq) (">=" IGeq) ("=:=" Eq) ("=\=" Ne))
    Do <<Put(AtomNamed Car Row, `QuickComparison, Cadr Row);
         Flag1(BuiltinFn FindBuiltin(AtomNamed Car Row, 2), `IsGuard)>>;

Procedure ComparisonP Goal;
    ArityOf Goal = 2 And Get(NameOf Goal, `QuickComparison);

% A form whose value, as a term, evaluates to what Expression does.
Procedure OperandForm Expression;
Begin Scalar Fn := CallableP Expression And Evaluator Expression, Quick, Operands;
    If Null Fn Then Return Build Expression;
    Quick := ArityOf Expression = 2 And Get(NameOf Expression, `QuickOperation);
    Operands := For Each Argument In ArgumentsOf Expression Collect OperandForm Argument;
    Return If Quick Then Append(Quick, Fn . Operands) Else Fn . Operands
End;

Procedure ComparisonTest Goal;
    `(OnIntegers ,(ComparisonP Goal) ,(BuiltinFn BuiltinOf Goal)
                   ,(OperandForm Arg(Goal, 1)) ,(OperandForm Arg(Goal, 2)));

Procedure EvaluationTest(Result, Expression);
Begin Scalar Form := OperandForm Expression;
    If Not(CallableP Expression And Evaluator Expression) Then Form := `(Evaluate ,Form);
    Return ResultTest(Form, Result)
End;

Procedure TypeTest(Test, Term);
    `(,Test (Deref ,(Build Term)));

Procedure OrderTest(Test, A, B);
    `(,Test (CompareTerms ,(Build A) ,(Build B)) 0);

OpenCoded("fail", 0, T, Lambda(); NIL);
OpenCoded("=", 2, T, Lambda(A, B); EquationTest(A, B));
OpenCoded("\=", 2, T, Lambda(A, B); `(Not (Unifiable ,(Build A) ,(Build B))));
OpenCoded("is", 2, T, Lambda(Result, Expression); EvaluationTest(Result, Expression));
OpenCoded("var", 1, T, Lambda Term; TypeTest(`VariableP, Term));
OpenCoded("nonvar", 1, T, Lambda Term; `(Not ,(TypeTest(`VariableP, Term))));
OpenCoded("atom", 1, T, Lambda Term; TypeTest('IdP, Term));
OpenCoded("number", 1, T, Lambda Term; TypeTest('NumberP, Term));
OpenCoded("integer", 1, T, Lambda Term; TypeTest('FixP, Term));
OpenCoded("atomic", 1, T, Lambda Term; TypeTest(`AtomicP, Term));
OpenCoded("compound", 1, T, Lambda Term; TypeTest(`CompoundP, Term));
OpenCoded("==", 2, T, Lambda(A, B); `(Identical ,(Build A) ,(Build B)));
OpenCoded("\==", 2, T, Lambda(A, B); `(Not (Identical ,(Build A) ,(Build B))));
OpenCoded("@<", 2, T, Lambda(A, B); OrderTest('ILessP, A, B));
OpenCoded("@>", 2, T, Lambda(A, B); OrderTest('IGreaterP, A, B));
OpenCoded("@=<", 2, T, Lambda(A, B); OrderTest('ILeq, A, B));
OpenCoded("@>=", 2, T, Lambda(A, B); OrderTest('IGeq, A, B));
OpenCoded("choice", 1, NIL, Lambda Choice; `(Gets ,(Introduce Choice) Choice!*));
OpenCoded("cut", 1, NIL, Lambda Choice; `(CutTo ,(Build Choice)));

% These give values, which need not go through a variable's cell.
OpenCoded("functor", 3, NIL, Lambda(Term, Name, Arity); FunctorGoalTest(Term, Name, Arity));

Procedure FunctorGoalTest(Term, Name, Arity);
Begin Scalar Given := Temporary(), Form := Build Term, Before := Known!*,
             Making := List(BuiltinFn FindBuiltin(Term "functor", 3), Given, Build Name,
                            Build Arity);
    Known!* := Before;
    Return `(Cond ((VariableP (SetQ ,Given (Deref ,Form))) ,Making)
                  (T (And ,(UnifyTest(`(NameOf ,Given), Name, 0))
                          ,(UnifyTest(`(ArityOf ,Given), Arity, 0)))))
End;

OpenCoded("arg", 3, NIL, Lambda(N, Term, Argument);
    ResultTest(`(SelectArgument ,(Build N) ,(Build Term)), Argument));

OpenCoded("compare", 3, NIL, Lambda(Order, A, B);
    ResultTest(`(OrderAtom ,(Build A) ,(Build B)), Order));

Procedure ResultTest(Form, Pattern);
Begin Scalar Value := Temporary();
    Return All List(`(Ne (SetQ ,Value ,Form) (Nothing)), UnifyTest(Value, Pattern, 0))
End;

End;

% The built-in procedures that are compiled in line.
%
% Arithmetic is in line only for small integers. Anything else goes to the function that the
% interpreter uses, so the two cannot disagree.

% PlInline("name", 2, IsGuard, Lambda(A, B); Form) says how to compile a call of name/2 to a test.
Macro Procedure PlInline Form;
Begin Scalar Fn := PlQualifiedName("builtin", PlIntern Second Form, Third Form);
    Return `(ProgN (Put ',Fn 'PlInline (Function ,(Nth(Form, 5))))
                   ,(Fourth Form And `(Flag1 ',Fn 'PlGuard)))
End;

Procedure PlBuiltinTest Goal;
Begin Scalar Fn := PlBuiltinFn PlBuiltinOf Goal;
    Return If Get(Fn, 'PlInline) Then Apply(Get(Fn, 'PlInline), PlArguments Goal)
           Else Fn . PlBuildArguments Goal
End;

% PlOnIntegers(Quick, General, A, B) applies Quick to two small integers, and General to others.
Macro Procedure PlOnIntegers Form;
    PlIntegerCase(Form, T);

% The same, where Quick needs B to be positive.
Macro Procedure PlOnDivision Form;
    PlIntegerCase(Form, '(IGreaterP PlRight 0));

Procedure PlIntegerCase(Form, Proviso);
    `((Lambda (PlLeft PlRight)
        (Cond ((And (IntP PlLeft) (IntP PlRight) ,Proviso) (,(Second Form) PlLeft PlRight))
              (T (,(Third Form) PlLeft PlRight))))
      ,@(Cdddr Form));

Flag('(PlModuloPositive PlShiftRight), 'Inline);

Procedure PlModuloPositive(X, Y);
    (Lambda Left; If IMinusP Left Then IPlus2(Left, Y) Else Left)(IRemainder(X, Y));

Procedure PlShiftRight(X, Y);
    If ILessP(Y, 62) Then ILShift(X, IMinus Y) Else LShift(X, -Y);

For Each Row In '(("+" PlOnIntegers Plus2) ("-" PlOnIntegers Difference) ("*" PlOnIntegers Times2)
                  ("/\" PlOnIntegers ILAnd) ("\/" PlOnIntegers ILOr) ("xor" PlOnIntegers ILXor)
                  ("<<" PlOnIntegers LShift) (">>" PlOnDivision PlShiftRight)
                  ("//" PlOnDivision IQuotient) ("rem" PlOnDivision IRemainder)
                  ("mod" PlOnDivision PlModuloPositive))
    Do Put(PlIntern Car Row, 'PlQuickOperation, Cdr Row);

For Each Row In '(("<" ILessP) (">" IGreaterP) ("=<" ILeq) (">=" IGeq) ("=:=" Eq) ("=\=" Ne))
    Do <<Put(PlIntern Car Row, 'PlQuickComparison, Cadr Row);
         Flag1(PlBuiltinFn PlFindBuiltin(PlIntern Car Row, 2), 'PlGuard)>>;

Procedure PlComparisonP Goal;
    PlArity Goal = 2 And Get(PlName Goal, 'PlQuickComparison);

% A form whose value, as a term, evaluates to what Expression does.
Procedure PlOperand Expression;
Begin Scalar Fn := PlCallableP Expression And PlEvaluator Expression, Quick, Operands;
    If Null Fn Then Return PlBuild Expression;
    Quick := PlArity Expression = 2 And Get(PlName Expression, 'PlQuickOperation);
    Operands := For Each Argument In PlArguments Expression Collect PlOperand Argument;
    Return If Quick Then Append(Quick, Fn . Operands) Else Fn . Operands
End;

Procedure PlComparisonTest Goal;
    `(PlOnIntegers ,(PlComparisonP Goal) ,(PlBuiltinFn PlBuiltinOf Goal)
                   ,(PlOperand PlArg(Goal, 1)) ,(PlOperand PlArg(Goal, 2)));

Procedure PlEvaluationTest(Result, Expression);
Begin Scalar Form := PlOperand Expression;
    If Not(PlCallableP Expression And PlEvaluator Expression) Then Form := `(PlEvaluate ,Form);
    Return PlResultTest(Form, Result)
End;

Procedure PlTypeTest(Test, Term);
    `(,Test (PlDeref ,(PlBuild Term)));

Procedure PlOrderTest(Test, A, B);
    `(,Test (PlCompare ,(PlBuild A) ,(PlBuild B)) 0);

PlInline("fail", 0, T, Lambda(); NIL);
PlInline("=", 2, T, Lambda(A, B); PlEquationTest(A, B));
PlInline("\=", 2, T, Lambda(A, B); `(Not (PlUnifiable ,(PlBuild A) ,(PlBuild B))));
PlInline("is", 2, T, Lambda(Result, Expression); PlEvaluationTest(Result, Expression));
PlInline("var", 1, T, Lambda Term; PlTypeTest('PlVariableP, Term));
PlInline("nonvar", 1, T, Lambda Term; `(Not ,(PlTypeTest('PlVariableP, Term))));
PlInline("atom", 1, T, Lambda Term; PlTypeTest('IdP, Term));
PlInline("number", 1, T, Lambda Term; PlTypeTest('NumberP, Term));
PlInline("integer", 1, T, Lambda Term; PlTypeTest('FixP, Term));
PlInline("atomic", 1, T, Lambda Term; PlTypeTest('PlAtomicP, Term));
PlInline("compound", 1, T, Lambda Term; PlTypeTest('PlCompoundP, Term));
PlInline("==", 2, T, Lambda(A, B); `(PlIdentical ,(PlBuild A) ,(PlBuild B)));
PlInline("\==", 2, T, Lambda(A, B); `(Not (PlIdentical ,(PlBuild A) ,(PlBuild B))));
PlInline("@<", 2, T, Lambda(A, B); PlOrderTest('ILessP, A, B));
PlInline("@>", 2, T, Lambda(A, B); PlOrderTest('IGreaterP, A, B));
PlInline("@=<", 2, T, Lambda(A, B); PlOrderTest('ILeq, A, B));
PlInline("@>=", 2, T, Lambda(A, B); PlOrderTest('IGeq, A, B));
PlInline("choice", 1, NIL, Lambda Choice; `(PlLet ,(PlIntroduce Choice) PlChoice!*));
PlInline("cut", 1, NIL, Lambda Choice; `(PlCutTo ,(PlBuild Choice)));

% These give values, which need not go through a variable's cell.
PlInline("functor", 3, NIL, Lambda(Term, Name, Arity); PlFunctorGoalTest(Term, Name, Arity));

Procedure PlFunctorGoalTest(Term, Name, Arity);
Begin Scalar Given := PlTemporary(), Form := PlBuild Term, Before := PlKnown!*,
             Making := List(PlBuiltinFn PlFindBuiltin(Pl "functor", 3), Given, PlBuild Name,
                            PlBuild Arity);
    PlKnown!* := Before;
    Return `(Cond ((PlVariableP (SetQ ,Given (PlDeref ,Form))) ,Making)
                  (T (And ,(PlUnifyTest(`(PlName ,Given), Name, 0))
                          ,(PlUnifyTest(`(PlArity ,Given), Arity, 0)))))
End;

PlInline("arg", 3, NIL, Lambda(N, Term, Argument);
    PlResultTest(`(PlSelectArgument ,(PlBuild N) ,(PlBuild Term)), Argument));

PlInline("compare", 3, NIL, Lambda(Order, A, B);
    PlResultTest(`(PlOrderAtom ,(PlBuild A) ,(PlBuild B)), Order));

Procedure PlResultTest(Form, Pattern);
Begin Scalar Value := PlTemporary();
    Return PlAll List(`(Ne (SetQ ,Value ,Form) (PlNothing)), PlUnifyTest(Value, Pattern, 0))
End;

End;

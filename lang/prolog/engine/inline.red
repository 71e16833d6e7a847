% The quick cases of built-in procedures and evaluable functors, which are compiled in line. Each is
% a function with a plain name, such as +/2, and is the property QUICKVERSION of the general one.
%
% Arithmetic is in line only for small integers. Anything else goes to the general function, so the
% two cannot disagree.

% Kind is INTEGERS or DIVISION for arithmetic, and NIL for a test that cannot go wrong.
Procedure InLineDefinition(Prefix, Text, Parameters, Body, Kind);
Begin Scalar Name := AtomNamed Text, Fn := FunctionName("", Name, Length Parameters);
    Return `(ProgN (De ,Fn ,Parameters ,Body)
                   (DeclareInLine ',(FunctionName(Prefix, Name, Length Parameters)) ',Fn ',Kind))
End;

Private GeneralVersion;

Procedure DeclareInLine(General, Quick, Kind);
<<  Flag1(Quick, 'Inline);
    Put(General, `QuickVersion, Quick);
    Put(Quick, `GeneralVersion, Kind . General) >>;

% The form that gives Quick for two small integers X and Y that meet Proviso.
Procedure IntegerCase(Prefix, Text, Proviso, Quick);
    InLineDefinition(Prefix, Text, '(X Y),
                     `(Cond ((And (IntP X) (IntP Y) ,Proviso) ,Quick)
                            (T (Rarely (,(FunctionName(Prefix, AtomNamed Text, 2)) X Y)))),
                     If Proviso Eq T Then 'Integers Else 'Division);

Macro Procedure `(QuickOperation ,Text ,Quick);
    IntegerCase("evaluable:", Text, T, Quick);

% The same, where Y has to be positive.
Macro Procedure `(QuickDivision ,Text ,Quick);
    IntegerCase("evaluable:", Text, '(IGreaterP Y 0), Quick);

Macro Procedure `(QuickComparison ,Text ,Test);
    `(ProgN ,(IntegerCase("builtin:", Text, T, `(,Test X Y)))
            (Flag1 ',(FunctionName("builtin:", AtomNamed Text, 2)) 'Comparison)
            (Put ',(FunctionName("", AtomNamed Text, 2)) 'QuickComparison ',Test));

Macro Procedure `(QuickTest ,Text (Lambda ,Parameters ,Body));
    InLineDefinition("builtin:", Text, Parameters, Body, NIL);

QuickOperation("+", X + Y);
QuickOperation("-", X - Y);
QuickOperation("*", X * Y);
QuickOperation("/\", ILAnd(X, Y));
QuickOperation("\/", ILOr(X, Y));
QuickOperation("xor", ILXor(X, Y));
QuickOperation("<<", LShift(X, Y));
QuickDivision(">>", If ILessP(Y, 62) Then ILShift(X, IMinus Y) Else LShift(X, -Y));
QuickDivision("//", IQuotient(X, Y));
QuickDivision("rem", IRemainder(X, Y));
QuickDivision("mod", If IMinusP(X := IRemainder(X, Y)) Then IPlus2(X, Y) Else X);

QuickComparison("<", ILessP);
QuickComparison(">", IGreaterP);
QuickComparison("=<", ILeq);
QuickComparison(">=", IGeq);
QuickComparison("=:=", Eq);
QuickComparison("=\=", Ne);

QuickTest("fail", Lambda(); NIL);
QuickTest("var", Lambda X; VariableP Deref X);
QuickTest("nonvar", Lambda X; Not VariableP Deref X);
QuickTest("atom", Lambda X; IdP Deref X);
QuickTest("number", Lambda X; NumberP Deref X);
QuickTest("integer", Lambda X; FixP Deref X);
QuickTest("atomic", Lambda X; AtomicP Deref X);
QuickTest("compound", Lambda X; CompoundP Deref X);
QuickTest("\=", Lambda(X, Y); Not Unifiable(X, Y));
QuickTest("==", Lambda(X, Y); Identical(X, Y));
QuickTest("\==", Lambda(X, Y); Not Identical(X, Y));
QuickTest("@<", Lambda(X, Y); ILessP(CompareTerms(X, Y), 0));
QuickTest("@>", Lambda(X, Y); IGreaterP(CompareTerms(X, Y), 0));
QuickTest("@=<", Lambda(X, Y); ILeq(CompareTerms(X, Y), 0));
QuickTest("@>=", Lambda(X, Y); IGeq(CompareTerms(X, Y), 0));

% These two become unifications, in compiler/code.red.
Put(FunctionName("builtin:", Term "=", 2), `QuickVersion, `Unification);
Put(FunctionName("builtin:", Term "is", 2), `QuickVersion, `Unification);

End;

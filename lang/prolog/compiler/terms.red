% Compiling terms: the Lisp that builds one, and the Lisp test that unifies with one.
%
% A variable of a clause is a Lisp variable. It gets a cell in the heap only if it is still without
% a value when a term or a goal needs it.

Fluid '(PlLocals!*   % (variable . name) for the Lisp variables of the block being compiled
        PlKnown!*    % the clause's variables that have a value at this point
        PlBinds!*);  % whether any test compiled so far might bind a variable

% A pattern is matched in line to this depth. Below it, it is built and unified.
DefConst(PlDeepestMatch, 3);

Procedure PlLocal Variable;
    Cdr(Atsoc(Variable, PlLocals!*)
        Or Car(PlLocals!* := (Variable . PlNumbered("PLV", Length PlLocals!* + 1)) . PlLocals!*));

Procedure PlTemporary();
    PlLocal PlNewVariable();

Procedure PlFreshP Term;
    PlVariableP Term And Not(Term Memq PlKnown!*);

% The name of a variable that is about to get its value.
Procedure PlIntroduce Variable;
    <<PlKnown!* := Variable . PlKnown!*; PlLocal Variable>>;

% PlLet(Name, Value) is an assignment that counts as a test, and succeeds.
Macro Procedure PlLet Form;
    `(ProgN (SetQ ,@(Cdr Form)) T);

Procedure PlAll Tests;
<<  Tests := For Each Test In Tests Join
                 If EqCar(Test, 'And) Then Append(Cdr Test, NIL) Else If Test Ne T Then List Test;
    If Null Tests Then T Else If Null Cdr Tests Then Car Tests Else 'And . Tests >>;

Procedure PlImmediateP Term;
    IdP Term Or IntP Term;

Procedure PlBuild Term;
    If PlFreshP Term Then `(SetQ ,(PlIntroduce Term) (PlNewVariable))
    Else If PlVariableP Term Then PlLocal Term
    Else If NumberP Term Then Term
    Else If PlGroundP Term Then MkQuote Term
    Else If PairP Term Then 'Cons . PlBuildArguments Term
    Else `(MakeRecord ',(PlName Term) ,@(PlBuildArguments Term));

Procedure PlBuildArguments Term;
    For Each Argument In PlArguments Term Collect PlBuild Argument;

% The test that the dereferenced value of Form has the functor of Pattern.
Procedure PlFunctorTest(Form, Pattern);
    If PairP Pattern Then `(PairP ,Form)
    Else If RecordP Pattern Then `(RecordOfP ,Form ',(PlName Pattern) ,(PlArity Pattern))
    Else `(Eq ,Form ,(PlBuild Pattern));

Procedure PlArgumentForm(Form, Pattern, N);
    If RecordP Pattern Then `(IRecordGet ,Form ,(N - 1))
    Else If N = 1 Then `(ICar ,Form)
    Else `(ICdr ,Form);

Procedure PlUnifyTest(Form, Pattern, Depth);
    If PlFreshP Pattern Then `(PlLet ,(PlIntroduce Pattern) ,Form)
    Else
    <<  PlBinds!* := T;
        If PlImmediateP Pattern Then `(PlUnifyAtom ,Form ,(PlBuild Pattern))
        Else If PlVariableP Pattern Or Depth >= Const PlDeepestMatch Or PlGroundP Pattern Then
            `(PlUnify ,Form ,(PlBuild Pattern))
        Else PlStructureTest(Form, Pattern, Depth) >>;

% Takes the term apart if it is there, and builds it if a variable is.
Procedure PlStructureTest(Form, Pattern, Depth);
Begin Scalar Term := PlTemporary(), Before := PlKnown!*,
             Reading := PlArgumentsTest(Term, Pattern, Depth);
    PlKnown!* := Before;
    Return `(ProgN (SetQ ,Term ,Form)
                   (PlIfUnbound ,Term (PlBind ,Term ,(PlBuild Pattern))
                                ,(PlAll List(PlFunctorTest(Term, Pattern), Reading))))
End;

% For a term that is known to have the functor of Pattern.
Procedure PlArgumentsTest(Form, Pattern, Depth);
    PlAll(For N := 1 : PlArity Pattern Collect
              PlUnifyTest(PlArgumentForm(Form, Pattern, N), PlArg(Pattern, N), Depth + 1));

% The test for the goal A = B.
Procedure PlEquationTest(A, B);
    If PlFreshP A And Not(A Memq PlVariablesOf B) Then PlUnifyTest(PlBuild B, A, 0)
    Else If PlVariableP B And Not PlVariableP A Then PlEquationTest(B, A)
    Else PlUnifyTest(PlBuild A, B, 0);

End;

% Compiling terms: the Lisp that builds one, and the Lisp test that unifies with one.
%
% A variable of a clause is a Lisp variable. It gets a cell in the heap only if it is still without
% a value when a term or a goal needs it.

Fluid '(Locals!*   % (variable . name) for the Lisp variables of the block being compiled
        Known!*    % the clause's variables that have a value at this point
        Binds!*);  % whether any test compiled so far might bind a variable

% A pattern is matched in line to this depth. Below it, it is built and unified.
DefConst(DeepestMatch, 3);

Procedure Local Variable;
    Cdr(Atsoc(Variable, Locals!*)
        Or Car(Locals!* := (Variable . NumberedId("PLV", Length Locals!* + 1)) . Locals!*));

Procedure Temporary();
    Local NewVariable();

Procedure FreshP Term;
    VariableP Term And Not(Term Memq Known!*);

% The name of a variable that is about to get its value.
Procedure Introduce Variable;
    <<Known!* := Variable . Known!*; Local Variable>>;

% Gets(Name, Value) is an assignment that counts as a test, and succeeds.
Macro Procedure Gets Form;
    `(ProgN (SetQ ,@(Cdr Form)) T);

Procedure All Tests;
<<  Tests := For Each Test In Tests Join
                 If EqCar(Test, 'And) Then Append(Cdr Test, NIL) Else If Test Ne T Then List Test;
    If Null Tests Then T Else If Null Cdr Tests Then Car Tests Else 'And . Tests >>;

Procedure ImmediateP Term;
    IdP Term Or IntP Term;

Procedure Build Term;
    If FreshP Term Then `(SetQ ,(Introduce Term) (NewVariable))
    Else If VariableP Term Then Local Term
    Else If NumberP Term Then Term
    Else If GroundP Term Then MkQuote Term
    Else If PairP Term Then 'Cons . BuildArguments Term
    Else `(MakeRecord ',(NameOf Term) ,@(BuildArguments Term));

Procedure BuildArguments Term;
    For Each Argument In ArgumentsOf Term Collect Build Argument;

% The test that the dereferenced value of Form has the functor of Pattern.
Procedure FunctorTest(Form, Pattern);
    If PairP Pattern Then `(PairP ,Form)
    Else If RecordP Pattern Then `(RecordOfP ,Form ',(NameOf Pattern) ,(ArityOf Pattern))
    Else `(Eq ,Form ,(Build Pattern));

Procedure ArgumentForm(Form, Pattern, N);
    If RecordP Pattern Then `(IRecordGet ,Form ,(N - 1))
    Else If N = 1 Then `(ICar ,Form)
    Else `(ICdr ,Form);

Procedure UnifyTest(Form, Pattern, Depth);
    If FreshP Pattern Then `(Gets ,(Introduce Pattern) ,Form)
    Else
    <<  Binds!* := T;
        If ImmediateP Pattern Then `(UnifyAtom ,Form ,(Build Pattern))
        Else If VariableP Pattern Or Depth >= Const DeepestMatch Or GroundP Pattern Then
            `(Unify ,Form ,(Build Pattern))
        Else StructureTest(Form, Pattern, Depth) >>;

% Takes the term apart if it is there, and builds it if a variable is.
Procedure StructureTest(Form, Pattern, Depth);
Begin Scalar Term := Temporary(), Before := Known!*,
             Reading := ArgumentsTest(Term, Pattern, Depth);
    Known!* := Before;
    Return `(ProgN (SetQ ,Term ,Form)
                   (IfUnbound ,Term (Bind ,Term ,(Build Pattern))
                                ,(All List(FunctorTest(Term, Pattern), Reading))))
End;

% For a term that is known to have the functor of Pattern.
Procedure ArgumentsTest(Form, Pattern, Depth);
    All(For N := 1 : ArityOf Pattern Collect
              UnifyTest(ArgumentForm(Form, Pattern, N), Arg(Pattern, N), Depth + 1));

% The test for the goal A = B.
Procedure EquationTest(A, B);
    If FreshP A And Not(A Memq VariablesOf B) Then UnifyTest(Build B, A, 0)
    Else If VariableP B And Not VariableP A Then EquationTest(B, A)
    Else UnifyTest(Build A, B, 0);

End;

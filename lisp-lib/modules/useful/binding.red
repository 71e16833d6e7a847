% Conditionals and local variables.

Publish If, When, Unless, Prog1, Let, Let!*;

% (If Test Consequent Alternative ...), in Lisp syntax, is a Cond of two clauses.
Macro Procedure If Form;
    `(Cond (,(Second Form) ,(Third Form)) ,@(If Cdddr Form Then List(T . Cdddr Form)));

% (When Test Form ...) evaluates the forms if Test holds.
Macro Procedure When Form;
    `(Cond ,(Cdr Form));

% (Unless Test Form ...) evaluates the forms if Test does not hold.
Macro Procedure Unless Form;
    `(Cond ((Not ,(Cadr Form)) ,@(Cddr Form)));

% Evaluates its arguments in order, and gives the value of the first.
Macro Procedure Prog1 Form;
    `((Lambda (SysFirst) ,@(Cddr Form) SysFirst) ,(Cadr Form));

% (Let ((Variable Value) ...) Form ...) computes all the values, binds the variables and evaluates
% the forms. A variable that stands alone starts as NIL. A list of variables takes its value apart.
Macro Procedure Let Form;
    ParallelLet(Cadr Form, Cddr Form);

% Like Let, but each value is computed with the variables before it bound.
Macro Procedure Let!* Form;
    SequentialLet(Cadr Form, Cddr Form);

Procedure ParallelLet(Bindings, Body);
Begin Scalar Variables, Values, Parts, Variable;
    For Each Binding In Bindings Do
    <<  If Atom Binding Then Binding := List Binding;
        Variable := If Atom Car Binding And Car Binding Then Car Binding Else GenSym();
        If PairP Car Binding Then Parts := NConc(Parts, PatternParts(Car Binding, Variable));
        Push(Variable, Variables);
        Push(Cadr Binding, Values) >>;
    If Parts Then Body := List ParallelLet(Parts, Body);
    Return `((Lambda ,(ReversIP Variables) ,@(Body Or '(NIL))) ,@(ReversIP Values))
End;

Procedure SequentialLet(Bindings, Body);
    If Atom Bindings Or Atom Cdr Bindings Then ParallelLet(Bindings, Body)
    Else ParallelLet(List Car Bindings, List SequentialLet(Cdr Bindings, Body));

% (variable form) for each variable of Pattern. The form selects its part of the value of Source.
Procedure PatternParts(Pattern, Source);
    If Null Pattern Then NIL
    Else If IdP Pattern Then List List(Pattern, Source)
    Else If Atom Pattern Then TypeError(Pattern, 'DeSetQ, "a variable or a list of variables")
    Else NConc(PatternParts(Car Pattern, `(Car ,Source)),
               PatternParts(Cdr Pattern, `(Cdr ,Source)));

End;

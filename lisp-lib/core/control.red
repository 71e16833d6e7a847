% Sequencing, non-local exits, and the variants of Apply.

Flag('(Prog2 IdApply0 IdApply1 IdApply2 IdApply3 IdApply4), 'Inline);

% Its second argument.
Procedure Prog2(Ignored, Value);
    Value;

% Unwind!-Protect(Form, Cleanup ...) evaluates Form, and then the others however Form ends.
Macro Procedure Unwind!-Protect Form;
    'SysProtect . Cdr Form;

% Catch!-All(Fn, Form ...) evaluates the forms. If they throw, it applies Fn to the tag and value.
Macro Procedure Catch!-All Form;
    `((Lambda (SysValue)
        (Cond (ThrowSignal!* (Apply ,(Cadr Form) (List ThrowTag!* SysValue))) (T SysValue)))
      (Catch NIL ,@(Cddr Form)));

% Unwind!-All(Fn, Form ...) is like Catch!-All, but without a throw applies Fn to NIL and the value.
Macro Procedure Unwind!-All Form;
    `((Lambda (SysValue) (Apply ,(Cadr Form) (List (And ThrowSignal!* ThrowTag!*) SysValue)))
      (Catch NIL ,@(Cddr Form)));

% Binds Id to NIL, as LBind1 does.
Procedure PBind1 Id;
    LBind1(Id, NIL);

% Applies a lambda expression to a list of arguments.
Procedure LambdaApply(Fn, Arguments);
    Apply(Fn, Arguments);

% Applies a lambda expression to the values of a list of forms.
Procedure LambdaEvalApply(Fn, Forms);
    Apply(Fn, EvLis Forms);

% Applies a code pointer to a list of arguments.
Procedure CodeApply(Fn, Arguments);
    Apply(Fn, Arguments);

% Applies a code pointer to the values of a list of forms.
Procedure CodeEvalApply(Fn, Forms);
    Apply(Fn, EvLis Forms);

% Calls the function named Fn with no arguments.
Procedure IdApply0 Fn;
    Apply(Fn, List());

% Calls the function named Fn with one argument.
Procedure IdApply1(A, Fn);
    Apply(Fn, List A);

% Calls the function named Fn with two arguments.
Procedure IdApply2(A, B, Fn);
    Apply(Fn, List(A, B));

% Calls the function named Fn with three arguments.
Procedure IdApply3(A, B, C, Fn);
    Apply(Fn, List(A, B, C));

% Calls the function named Fn with four arguments.
Procedure IdApply4(A, B, C, D, Fn);
    Apply(Fn, List(A, B, C, D));

End;

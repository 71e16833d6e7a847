% Do and its variants. Each is a Prog, so its body may have labels, Return, Exit and Next.

Publish Do, Do!*, Do!-Loop, Do!-Loop!*;

% (Do ((Variable First Next) ...) (Test Result ...) Form ...) binds the variables, and until Test
% holds evaluates the forms and gives all the variables their next values at once.
Macro Procedure Do Form;
    DoLoop(Second Form, NIL, Third Form, Cdddr Form, NIL);

% Like Do, but the variables are bound and stepped one after another.
Macro Procedure Do!* Form;
    DoLoop(Second Form, NIL, Third Form, Cdddr Form, T);

% (Do-Loop Variables (Prologue ...) (Test Result ...) Form ...) is like Do, but evaluates the
% prologue once the variables are bound.
Macro Procedure Do!-Loop Form;
    DoLoop(Second Form, Third Form, Fourth Form, Cddddr Form, NIL);

% Like Do-Loop, but the variables are bound and stepped one after another.
Macro Procedure Do!-Loop!* Form;
    DoLoop(Second Form, Third Form, Fourth Form, Cddddr Form, T);

Procedure DoLoop(Iterators, Prologue, Ending, Body, IsSequential);
Begin Scalar Loop := `(Prog ()
                        (ProgN ,@Prologue)
                        SysTurn
                        (Cond (,(Car Ending) (Return (ProgN ,@(Cdr Ending)))))
                        ,@Body
                        !$Loop!$
                        ,(AdvanceForm(Iterators, IsSequential))
                        (Go SysTurn));
    Return BindIterators(Iterators, Loop, IsSequential)
End;

% An iterator is a variable, or (variable first next) with the last or both of its forms optional.
Procedure BindIterators(Iterators, Form, IsSequential);
    If IsSequential Then SequentialLet(Iterators, List Form) Else ParallelLet(Iterators, List Form);

Procedure AdvanceForm(Iterators, IsSequential);
Begin Scalar Operands := For Each Iterator In Iterators When Length Iterator > 2
                             Join List(First Iterator, Third Iterator);
    Return If Null Operands Then '(ProgN)
           Else If IsSequential Then 'SetQ . Operands
           Else ParallelAssignment('SetQ, Operands)
End;

End;

% Push, Pop, Incr and Decr. Each evaluates the parts of its place twice, to read it and to store.
%
% Many programs have procedures of their own by these names, so these four give way: they can be
% redefined without a message, and a call that was compiled before that still reaches the new one.

Fluid '(!*Comp !*Defn Options!* SysCommandHandler!*);

Flag('(Push Pop Incr Decr), 'SysGivesWay);

% Push(Item, Place) puts Item in front of the list in Place.
Macro Procedure Push Form;
    SysGivingWay(Form, Length Form = 3 And Third Form,
                 `(SetF ,(Third Form) (Cons ,(Second Form) ,(Third Form))));

% Pop Place takes the first element off the list in Place, and gives it.
% Pop(Place, Target) also stores it in Target.
Macro Procedure Pop Form;
Begin Scalar Stack := Second Form,
             Top := `((Lambda (SysValue) (SetF ,Stack (Cdr ,Stack)) SysValue) (Car ,Stack));
    Return SysGivingWay(Form, Length Form <= 3 And LastCar Form And Stack,
                        If Cddr Form Then `(SetF ,(Third Form) ,Top) Else Top)
End;

% Incr(Place, Amount ...) adds the amounts, or else 1, to the number in Place.
Macro Procedure Incr Form;
    SysGivingWay(Form, Second Form,
                 `(SetF ,(Second Form) (Plus ,(Second Form) ,@(Cddr Form Or '(1)))));

% Decr(Place, Amount ...) subtracts the amounts, or else 1, from the number in Place.
Macro Procedure Decr Form;
    SysGivingWay(Form, Second Form,
                 `(SetF ,(Second Form) (Difference ,(Second Form) (Plus ,@(Cddr Form Or '(1))))));

% Expansion, unless Form is being compiled in a program that may yet define the name for itself.
Procedure SysGivingWay(Form, Place, Expansion);
Begin Scalar Call := `(Apply ',(Car Form) (List ,@(Cdr Form))),
             IsSettled := Not(!*Comp Or !*Defn) Or SysSyntax!* Or SysCommandHandler!*
                          Or 'Useful Memq Options!*;
    Return If IsSettled Then Expansion
           Else If SysAssignableP Place Then
               `(Cond ((SysExprNameP ',(Car Form)) ,Call) (T ,Expansion))
           Else `(Cond ((SysExprNameP ',(Car Form)) ,Call) (T (Eval ',Expansion)))
End;

Procedure SysAssignableP Form;
    If Atom Form Then IdP Form And Not(Form Memq '(T NIL))
    Else Get(Car Form, 'SetF!-Expand) Or Get(Car Form, 'Assign!-Op)
         Or MacroP Car Form And SysAssignableP SysExpandOnce Form;

End;

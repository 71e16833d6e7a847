% Defining macros, and seeing what they do.

% (DefMacro Name Pattern Form ...) defines a macro. The variables of Pattern are bound to the
% matching parts of a call's operands, and the forms give the expansion.
Macro Procedure DefMacro Form;
    `(Dm ,(Second Form) (SysForm)
       ,(SysLet(SysPatternParts(Third Form, '(Cdr SysForm)), Cdddr Form)));

% (DefLambda Name Parameters Form ...) defines a macro that acts as that function would, in line.
Macro Procedure DefLambda Form;
    `(Dm ,(Second Form) (SysForm) (Cons '(Lambda ,@(Cddr Form)) (Cdr SysForm)));

% (MacroExpand Form) gives the value of Form with all its macro calls expanded.
% (MacroExpand Form Name ...) expands only the macros named.
Macro Procedure MacroExpand Form;
    `(SysExpandAll ,(Cadr Form) ',(Cddr Form));

Procedure SysExpandAll(Form, Names);
    If Atom Form Or Car Form Memq '(Quote Go) Then Form
    Else If MacroP Car Form And (Null Names Or Car Form Memq Names) Then
        SysExpandAll(SysExpandOnce Form, Names)
    Else If Car Form Memq '(Lambda Prog) Then
        First Form . Second Form . SysExpandEach(Cddr Form, Names)
    Else If Car Form Eq 'Cond Then
        'Cond . For Each Clause In Cdr Form Collect SysExpandEach(Clause, Names)
    Else If Car Form Eq 'Case Then
        'Case . SysExpandAll(Second Form, Names)
              . For Each Clause In Cddr Form Collect Car Clause . SysExpandEach(Cdr Clause, Names)
    Else SysExpandEach(Form, Names);

Procedure SysExpandEach(Forms, Names);
    If Atom Forms Then Forms Else SysExpandAll(Car Forms, Names) . SysExpandEach(Cdr Forms, Names);

End;

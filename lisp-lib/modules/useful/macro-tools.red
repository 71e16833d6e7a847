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

Fluid '(SysChosenMacros!*);

Procedure SysExpandAll(Form, SysChosenMacros!*);
    SysExpandChosen Form;

Procedure SysExpandChosen Form;
    If Atom Form Or Not MacroP Car Form Then SysMapSubforms(Form, 'SysExpandChosen)
    Else If Null SysChosenMacros!* Or Car Form Memq SysChosenMacros!* Then
        SysExpandChosen SysExpandOnce Form
    Else Car Form . MapCar(Cdr Form, 'SysExpandWithin);

% An operand of a macro that is left as it is may be any tree.
Procedure SysExpandWithin Tree;
    If Atom Tree Or Cdr LastPair Tree Then Tree
    Else If IdP Car Tree Then SysExpandChosen Tree
    Else MapCar(Tree, 'SysExpandWithin);

End;

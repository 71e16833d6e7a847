% Defining macros, and seeing what they do.

Publish DefMacro, DefLambda, MacroExpand, SysExpandAll;

% (DefMacro Name Pattern Form ...) defines a macro. The variables of Pattern are bound to the
% matching parts of a call's operands, and the forms give the expansion.
Macro Procedure DefMacro Form;
    `(Dm ,(Second Form) (SysForm)
       ,(ParallelLet(PatternParts(Third Form, '(Cdr SysForm)), Cdddr Form)));

% (DefLambda Name Parameters Form ...) defines a macro that acts as that function would, in line.
Macro Procedure DefLambda Form;
    `(Dm ,(Second Form) (SysForm) (Cons '(Lambda ,@(Cddr Form)) (Cdr SysForm)));

% (MacroExpand Form) gives the value of Form with all its macro calls expanded.
% (MacroExpand Form Name ...) expands only the macros named.
Macro Procedure MacroExpand Form;
    `(SysExpandAll ,(Cadr Form) ',(Cddr Form));

Fluid '(ChosenMacros!*);

Procedure SysExpandAll(Form, ChosenMacros!*);
    ExpandChosen Form;

Procedure ExpandChosen Form;
    If Atom Form Or Not MacroP Car Form Then SysMapSubforms(Form, `ExpandChosen)
    Else If Null ChosenMacros!* Or Car Form Memq ChosenMacros!* Then
        ExpandChosen SysExpandOnce Form
    Else Car Form . MapCar(Cdr Form, `ExpandWithin);

% An operand of a macro that is left as it is may be any tree.
Procedure ExpandWithin Tree;
    If Atom Tree Or Cdr LastPair Tree Then Tree
    Else If IdP Car Tree Then ExpandChosen Tree
    Else MapCar(Tree, `ExpandWithin);

End;

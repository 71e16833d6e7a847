% Walking over Lisp code.

% A copy of Form, in which each form that it evaluates directly is replaced by Fn's value for it.
% The operands of a macro are taken to be forms, and those of a program's fexpr not to be.
Procedure SysMapSubforms(Form, Fn);
    If Atom Form Then Form
    Else If PairP Car Form Then SysMapSubforms(Car Form, Fn) . MapCar(Cdr Form, Fn)
    Else Car Form . SysMapOperands(Car Form, Cdr Form, Fn);

Procedure SysMapOperands(Head, Operands, Fn);
    Case Head Of
        'Function: List SysMapSubforms(Car Operands, Fn);
        'Lambda: Car Operands . MapCar(Cdr Operands, Fn);
        'Prog: Car Operands . For Each Statement In Cdr Operands Collect
                                  If Atom Statement Then Statement Else Apply(Fn, List Statement);
        'SetQ: If Operands Then First Operands . Apply(Fn, List Second Operands)
                                . SysMapOperands(Head, Cddr Operands, Fn);
        'Cond: For Each Clause In Operands Collect If PairP Clause Then MapCar(Clause, Fn);
        'Case: Apply(Fn, List Car Operands)
               . For Each Clause In Cdr Operands Collect Car Clause . MapCar(Cdr Clause, Fn);
        'And, 'Or, 'ProgN, 'List, 'Catch, 'SysProtect: MapCar(Operands, Fn);
        Default: If FexprP Head Then Operands Else MapCar(Operands, Fn)
    End;

% Form, expanded until it is not a macro call.
Procedure SysExpandFully Form;
    If PairP Form And MacroP Car Form Then SysExpandFully SysExpandOnce Form Else Form;

% Whether Id is a name that no program wrote: one of the system's own, or a GenSym.
Procedure SysInternalP Id;
Begin Scalar Name := Id2String Id;
    Return Not InternP Id
           Or (SysStartsWithP(Name, "SYS") Or SysStartsWithP(Name, "MAKESYS")
               Or SysStartsWithP(Name, "RLISP::"))
              And Not SysStartsWithP(Name, "SYSTEM")
End;

Procedure SysStartsWithP(Text, Start);
    StringSearch(Start, Text, 0, Min(StringLength Start, StringLength Text));

End;

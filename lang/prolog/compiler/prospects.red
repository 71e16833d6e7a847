% Looking ahead: cheap tests, with no effects, that are false only if a clause is sure to fail.
%
% They look at the arguments as they came, so they must run before any head is unified. Key is the
% test that the switch's argument is known to pass, or NIL.

% Whether any of the rules might succeed.
Procedure PlProspect(Rules, Key);
Begin Scalar Rivals := For Each Rule In Rules Join If PlRivalP(Rule, Key) Then List Rule,
             Tests := If Length Rivals <= Const PlMostForeseen
                      Then For Each Rule In Rivals Collect PlRuleProspect(Rule, Key)
                      Else List2Set(For Each Rule In Rivals Collect PlKeyProspect(Rule, Key));
    Return If T Memq Tests Then T Else 'Or . Tests
End;

Procedure PlKeyProspect(Rule, Key);
    Null Key And PlRuleKey Rule Or T;

Procedure PlRuleProspect(Rule, Key);
    PlAll List(PlKeyProspect(Rule, Key),
               PlAll(For N := 1 : Length PlParameters!* Collect PlArgumentProspect(Rule, N)),
               PlForeseenComparison(Rule, PlRuleKey Rule));

Procedure PlArgumentProspect(Rule, N);
Begin Scalar Pattern := PlArg(PlRuleHead Rule, N);
    If N Eq PlSwitch!* Or Not PlSwitchableP Pattern Then Return T;
    Return `((Lambda (PlTerm) (Or ,(PlFunctorTest('PlTerm, Pattern)) (PlVariableP PlTerm)))
             (PlDeref ,(Nth(PlParameters!*, N))))
End;

% If the guard starts by comparing two small integers that are at hand, whether that holds.
Procedure PlForeseenComparison(Rule, Key);
Begin Scalar Goal := PlRuleGuard Rule And Cdar PlRuleGuard Rule, Left, Right;
    If Not(Goal And PlComparisonP Goal) Then Return T;
    Left := PlPlaceOf(PlArg(Goal, 1), PlRuleHead Rule, Key);
    Right := PlPlaceOf(PlArg(Goal, 2), PlRuleHead Rule, Key);
    If Not(Left And Right) Then Return T;
    Return `((Lambda (PlLeft PlRight)
               (Or (Not (IntP PlLeft)) (Not (IntP PlRight)) (,(PlComparisonP Goal) PlLeft PlRight)))
             ,Left ,Right)
End;

% The form for an operand that is an integer, an argument, or an argument of the switch's argument.
Procedure PlPlaceOf(Operand, Head, Key);
    If IntP Operand Then Operand
    Else PlVariableP Operand
         And (PlPlaceAmong(Operand, PlArguments Head, PlParameters!*)
              Or Key And PlPlaceWithin(Operand, PlArg(Head, PlSwitch!*),
                                       Nth(PlParameters!*, PlSwitch!*)));

Procedure PlPlaceAmong(Variable, Patterns, Forms);
Begin Scalar Found := Atsoc(Variable, Pair(Patterns, Forms));
    Return Found And `(PlDeref ,(Cdr Found))
End;

Procedure PlPlaceWithin(Variable, Pattern, Form);
    PlPlaceAmong(Variable, PlArguments Pattern,
                 For N := 1 : PlArity Pattern Collect PlArgumentForm(Form, Pattern, N));

End;

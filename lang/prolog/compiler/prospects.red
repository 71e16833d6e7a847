% Looking ahead: cheap tests, with no effects, that are false only if a clause is sure to fail.
%
% They look at the arguments as they came, so they must run before any head is unified. Key is the
% test that the switch's argument is known to pass, or NIL.

% Whether any of the rules might succeed.
Procedure ProspectOf(Rules, Key);
Begin Scalar Rivals := For Each Rule In Rules Join If RivalP(Rule, Key) Then List Rule,
             Tests := If Length Rivals <= Const MostForeseen
                      Then For Each Rule In Rivals Collect RuleProspect(Rule, Key)
                      Else List2Set(For Each Rule In Rivals Collect KeyProspect(Rule, Key));
    Return If T Memq Tests Then T Else 'Or . Tests
End;

Procedure KeyProspect(Rule, Key);
    Null Key And RuleKey Rule Or T;

Procedure RuleProspect(Rule, Key);
    All List(KeyProspect(Rule, Key),
               All(For N := 1 : Length Parameters!* Collect ArgumentProspect(Rule, N)),
               ForeseenComparison(Rule, RuleKey Rule));

Procedure ArgumentProspect(Rule, N);
Begin Scalar Pattern := Arg(RuleHead Rule, N);
    If N Eq Switch!* Or Not SwitchableP Pattern Then Return T;
    Return `((Lambda (PlTerm) (Or ,(FunctorTest(`PlTerm, Pattern)) (VariableP PlTerm)))
             (Deref ,(Nth(Parameters!*, N))))
End;

% If the guard starts by comparing two small integers that are at hand, whether that holds.
Procedure ForeseenComparison(Rule, Key);
Begin Scalar Goal := RuleGuard Rule And Cdar RuleGuard Rule, Left, Right;
    If Not(Goal And ComparisonP Goal) Then Return T;
    Left := PlaceOf(Arg(Goal, 1), RuleHead Rule, Key);
    Right := PlaceOf(Arg(Goal, 2), RuleHead Rule, Key);
    If Not(Left And Right) Then Return T;
    Return `((Lambda (PlLeft PlRight)
               (Or (Not (IntP PlLeft)) (Not (IntP PlRight)) (,(ComparisonP Goal) PlLeft PlRight)))
             ,Left ,Right)
End;

% The form for an operand that is an integer, an argument, or an argument of the switch's argument.
Procedure PlaceOf(Operand, Head, Key);
    If IntP Operand Then Operand
    Else VariableP Operand
         And (PlaceAmong(Operand, ArgumentsOf Head, Parameters!*)
              Or Key And PlaceWithin(Operand, Arg(Head, Switch!*),
                                       Nth(Parameters!*, Switch!*)));

Procedure PlaceAmong(Variable, Patterns, Forms);
Begin Scalar Found := Atsoc(Variable, Pair(Patterns, Forms));
    Return Found And `(Deref ,(Cdr Found))
End;

Procedure PlaceWithin(Variable, Pattern, Form);
    PlaceAmong(Variable, ArgumentsOf Pattern,
                 For N := 1 : ArityOf Pattern Collect ArgumentForm(Form, Pattern, N));

End;

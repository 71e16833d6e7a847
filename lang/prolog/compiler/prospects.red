% Looking ahead: cheap tests, with no effects, that are false only if a clause is sure to fail.
%
%     sign(N, plus) :- N > 0.         leaves a choice point only if (MAYHOLD (=</2 ARG1 0))
%     sign(N, minus) :- N =< 0.       and (MAYPASS ARG2 (EQ ARG2 'minus))
%
% They look at the arguments as they came, so they must run before any head is unified. Key is the
% test that the switch's argument is known to pass, or NIL.

DefConst(MostForeseen, 3);

% A list of the test that any of the rules might succeed; or NIL if that is sure.
Procedure ProspectOf(Rules, Key);
Begin Scalar Rivals := For Each Rule In Rules When RivalP(Rule, Key) Collect Rule,
             Tests := If Length Rivals <= Const MostForeseen
                      Then For Each Rule In Rivals Collect RuleProspect(Rule, Key)
                      Else List2Set(For Each Rule In Rivals Collect KeyProspect(Rule, Key));
    Return If T Memq Tests Then NIL Else If Cdr Tests Then List('Or . Tests) Else Tests
End;

Procedure KeyProspect(Rule, Key);
    Null Key And RuleKey Rule Or T;

Procedure RuleProspect(Rule, Key);
    AllOf List(KeyProspect(Rule, Key),
               AllOf(For Each Name In PlanParameters Plan!* As N From 1
                         When N Ne Switch!* And SwitchableP HeadArgument(Rule, N)
                              And ModeOf(PlanProc Plan!*, N) Ne 'Output
                         Collect `(MayPass ,Name ,(KeyTest(Name, HeadArgument(Rule, N))))),
               ForeseenComparison Rule);

% If the guard starts by comparing two small integers that are at hand, whether that holds.
Procedure ForeseenComparison Rule;
    Match RuleGuard Rule Of
        Operation(Fn, List(A, B)) . _
            When Get(Fn, `QuickComparison) And PlaceOf(A, Rule) And PlaceOf(B, Rule):
            `(MayHold (,Fn ,(PlaceOf(A, Rule)) ,(PlaceOf(B, Rule))));
        _: T
    End;

% The form for an operand that is an integer, an argument, or an argument of the switch's argument.
Procedure PlaceOf(Operand, Rule);
    If Not SlotP Operand Then IntP Operand And Operand
    Else (For Each Name In PlanParameters Plan!* As N From 1
              When HeadArgument(Rule, N) Eq FirstUse SlotNumber Operand Some Name)
         Or RuleKey Rule And PlaceWithin(FirstUse SlotNumber Operand, HeadArgument(Rule, Switch!*));

Procedure PlaceWithin(Variable, Pattern);
    For N := 1 : ArityOf Pattern When Arg(Pattern, N) Eq Variable
        Some PartForm(Parameter Switch!*, PairP Pattern, N - 1);

End;

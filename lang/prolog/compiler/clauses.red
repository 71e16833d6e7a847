% Compiling the clauses of a procedure, and the choice among them.
%
% The main function switches on the first argument in which the heads differ. If that is unbound, a
% second version takes over, which tries every clause. A clause's head and leading tests are its
% guard. A guard that fails goes straight to the next clause; a choice point is made only when the
% guard has succeeded, no cut follows it, and a look at the later clauses leaves one possible.

Fluid '(PlParameters!*   % the names of the procedure's arguments
        PlSwitch!*       % the position of the argument that is known to be bound, or NIL
        PlEntrances!*);  % ((kind . rules) . name) for the functions that start at some clause

DefRecord(PlRule, Clause, Head,
          Guard,    % the leading steps that need no choice point
          Commits,  % whether a cut follows them
          Body,     % the other steps
          Cut);     % the variable for the choice point that cuts go back to

% Up to this many clauses share a function. Beyond that each has its own, compiled only if it runs.
DefConst(PlMostSharingClauses, 6, PlMostForeseen, 3);

Procedure PlRuleOf Clause;
Begin Scalar Parts := PlClauseInstance Clause, Cut := PlNewVariable(),
             Actions := PlSteps(Cdr Parts, Cut), Guard, Commits;
    While Actions And PlGuardP Car Actions Do
        <<Guard := Car Actions . Guard; Actions := Cdr Actions>>;
    Commits := Actions And Caar Actions Eq 'Own And PlIs(Cdar Actions, "cut", 1);
    Return MakePlRule(Clause, Car Parts, ReversIP Guard, Commits,
                      If Commits Then Cdr Actions Else Actions, Cut)
End;

% The functions for a procedure. The first is the main one.
Procedure PlTranslate(PlEntryName!*, Arity, Clauses);
Begin Scalar PlParameters!* := PlParameterNames Arity,
             Main := MakePlFunction(PlEntryName!*, NIL, NIL),
             PlFunctions!* := List Main, PlSwitch!*, PlEntrances!*,
             Rules := For Each Clause In Clauses Collect PlRuleOf Clause,
             Position := Cdr Rules And PlSwitchPosition(Rules, Arity);
    PlFunctionDefinition Main :=
        PlClauseLambda(If Position Then PlSwitchForm(Rules, Position) Else PlChoiceForm(Rules, T));
    Return Reverse PlFunctions!*
End;

Procedure PlClauseLambda Body;
    `(Lambda (,@PlParameters!* PlNext) ,Body);

Procedure PlSwitchPosition(Rules, Arity);
    For Position := 1 : Arity Do
        If (For Each Rule In Rules Do If PlSwitchableP PlArg(PlRuleHead Rule, Position) Then Exit T)
        Then Exit Position;

Procedure PlSwitchableP Pattern;
    PlImmediateP Pattern Or PlCompoundP Pattern;

Procedure PlSwitchForm(Rules, Position);
Begin Scalar Term := Nth(PlParameters!*, Position),
             Unbound := PlJumpForm PlEntrance('Choice, Rules);
    PlSwitch!* := Position;
    PlEntrances!* := NIL;
    Return `(PlIfUnbound ,Term ,Unbound ,(PlChoiceForm(Rules, T)))
End;

% The test that the switch's argument suits a rule, or NIL if any would.
Procedure PlRuleKey Rule;
    PlSwitch!* And PlSwitchableP PlArg(PlRuleHead Rule, PlSwitch!*)
    And PlFunctorTest(Nth(PlParameters!*, PlSwitch!*), PlArg(PlRuleHead Rule, PlSwitch!*));

% Goes to the first of the rules that suits. IsOnlyWay says that nothing else leads to them.
Procedure PlChoiceForm(Rules, IsOnlyWay);
Begin Scalar Arms, Key;
    If Null Rules Then Return '(PlFail);
    If Null PlRuleKey Car Rules Then Return PlRuleForm(Rules, IsOnlyWay);
    IsOnlyWay := IsOnlyWay And Length Rules <= Const PlMostSharingClauses;
    While Rules And (Key := PlRuleKey Car Rules) Do
    <<  If Not Assoc(Key, Arms) Then Arms := List(Key, PlRuleForm(Rules, IsOnlyWay)) . Arms;
        Rules := Cdr Rules >>;
    Return `(Cond ,@(ReversIP Arms) (T ,(PlChoiceForm(Rules, NIL))))
End;

Procedure PlRuleForm(Rules, InLine);
    If InLine Then PlClauseForm Rules Else PlJumpForm PlEntrance('Clause, Rules);

Procedure PlJumpForm Name;
    `(,Name ,@PlParameters!* PlNext);

% The name of the function that tries the first of the rules (CLAUSE), or chooses one (CHOICE).
Procedure PlEntrance(Kind, Rules);
Begin Scalar Known := Assoc(Kind . Car Rules, PlEntrances!*), Fn;
    If Known Then Return Cdr Known;
    Fn := PlNewFunction(For Each Rule In Rules Collect PlRuleClause Rule);
    PlEntrances!* := ((Kind . Car Rules) . PlFunctionName Fn) . PlEntrances!*;
    PlFunctionDefinition Fn :=
        PlClauseLambda(If Kind Eq 'Clause Then PlClauseForm Rules
                       Else PlChoiceForm(Rules, Null PlSwitch!*));
    Return PlFunctionName Fn
End;

Procedure PlRivalP(Rule, Key);
    Null Key Or Null PlRuleKey Rule Or PlRuleKey Rule = Key;

% The name of the function to go on with after the first of the rules. Later is the tail of the
% rules at which it starts.
Procedure PlAlternative(Rules, Later);
    PlEntrance(If PlRuleKey Car Later And Null PlRuleKey Car Rules Then 'Choice Else 'Clause,
               Later);

% An argument that repeats a variable is unified last. That costs a call and mostly binds, while a
% pattern is quick to refuse.
Procedure PlHeadTest Rule;
Begin Scalar Tests, Repeats, Pattern, Form;
    For N := 1 : Length PlParameters!* Do
    <<  Pattern := PlArg(PlRuleHead Rule, N);
        Form := Nth(PlParameters!*, N);
        If PlVariableP Pattern And Not PlFreshP Pattern Then Repeats := (Form . Pattern) . Repeats
        Else Tests := (If N Eq PlSwitch!* And PlRuleKey Rule Then PlArgumentsTest(Form, Pattern, 0)
                       Else PlUnifyTest(Form, Pattern, 0))
                      . Tests >>;
    For Each Entry In ReversIP Repeats Do Tests := PlUnifyTest(Car Entry, Cdr Entry, 0) . Tests;
    Return PlAll ReversIP Tests
End;

% Tries the first of the rules, and then the others that might suit.
Procedure PlClauseForm Rules;
Begin Scalar PlLocals!*, PlKnown!*, PlBinds!*, Rule := Car Rules, Key := PlRuleKey Rule,
             Later := For Each Tail On Cdr Rules Do If PlRivalP(Car Tail, Key) Then Exit Tail,
             Start := If PlRuleCut Rule Memq PlVariablesOf PlRuleBody Rule
                      Then List `(SetQ ,(PlIntroduce PlRuleCut Rule) PlChoice!*),
             Guard := PlAll List(PlHeadTest Rule, PlStepsTest(PlRuleGuard Rule, NIL)),
             Binds := PlBinds!*, Body := PlBodyForm PlRuleBody Rule,
             Form := If Later Then PlTrialForm(Rules, Later, Guard, Binds, Body)
                     Else PlGuarded(Guard, Body, '(PlFail));
    Return PlBlock(If Start Then `(ProgN ,@Start ,Form) Else Form, NIL)
End;

Procedure PlTrialForm(Rules, Later, Guard, Binds, Body);
Begin Scalar Rule := Car Rules, Mark := If Binds Then PlTemporary() Else 'PlTrail!*,
             Start := Binds And List `(SetQ ,Mark (PlTry)), Neck := Binds And '(PlCommit),
             Failure := PlFailureForm(Rules, Later), Prospect, Push;
    If Not PlRuleCommits Rule Then
    <<  Push := `(PlPushChoice ',(PlNumbered("PLRETRY", Length PlParameters!*)) ,Mark PlNext
                               ',(PlAlternative(Rules, Later)) ,@PlParameters!*);
        Prospect := PlProspect(Later, PlRuleKey Rule);
        If Binds And Prospect Ne T Then
            <<Start := `(SetQ ,(PlTemporary()) ,Prospect) . Start; Prospect := Cadar Start>>;
        Neck := PlGuarded(Prospect, Push, Neck) >>;
    If Binds Then
    <<  Guard := PlAll List(PlForeseenComparison(Rule, PlRuleKey Rule), Guard);
        Failure := `(ProgN (PlBackOut ,Mark) ,Failure) >>;
    Return `(ProgN ,@Start ,(PlGuarded(Guard, `(ProgN ,Neck ,Body), Failure)))
End;

% A clause that commits is the only way to the next, if that has the same key.
Procedure PlFailureForm(Rules, Later);
    If PlRuleCommits Car Rules And PlRuleKey Car Rules = PlRuleKey Car Later
       And Length Later < Const PlMostSharingClauses
    Then PlClauseForm Later
    Else PlJumpForm PlAlternative(Rules, Later);

End;

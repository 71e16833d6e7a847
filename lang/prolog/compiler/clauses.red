% Compiling the clauses of a procedure, and the choice among them.
%
% The main function switches on the first argument in which the heads differ. If that is unbound, a
% second version takes over, which tries every clause. A clause's head and leading tests are its
% guard. A guard that fails goes straight to the next clause; a choice point is made only when the
% guard has succeeded, no cut follows it, and a look at the later clauses leaves one possible.

Fluid '(Parameters!*   % the names of the procedure's arguments
        Switch!*       % the position of the argument that is known to be bound, or NIL
        Entrances!*);  % ((kind . rules) . name) for the functions that start at some clause

Record Rule(Clause, Head,
          Guard,    % the leading steps that need no choice point
          Commits,  % whether a cut follows them
          Body,     % the other steps
          Cut);     % the variable for the choice point that cuts go back to

% Up to this many clauses share a function. Beyond that each has its own, compiled only if it runs.
DefConst(MostSharingClauses, 6, MostForeseen, 3);

Procedure RuleOf Clause;
Begin Scalar Parts := ClauseInstance Clause, Cut := NewVariable(),
             Actions := StepsOf(Cdr Parts, Cut), Guard, Commits;
    While Actions And GuardP Car Actions Do
        <<Guard := Car Actions . Guard; Actions := Cdr Actions>>;
    Commits := Actions And Caar Actions Eq 'Own And FunctorP(Cdar Actions, "cut", 1);
    Return Rule(Clause, Car Parts, ReversIP Guard, Commits,
                      If Commits Then Cdr Actions Else Actions, Cut)
End;

% The functions for a procedure. The first is the main one.
Procedure Translate(EntryName!*, Arity, Clauses);
Begin Scalar Parameters!* := ParameterNames Arity,
             Main := Unit(EntryName!*, NIL, NIL),
             Functions!* := List Main, Switch!*, Entrances!*,
             Rules := For Each Clause In Clauses Collect RuleOf Clause,
             Position := Cdr Rules And SwitchPosition(Rules, Arity);
    UnitDefinition Main :=
        ClauseLambda(If Position Then SwitchForm(Rules, Position) Else ChoiceForm(Rules, T));
    Return Reverse Functions!*
End;

Procedure ClauseLambda Body;
    `(Lambda (,@Parameters!* PlNext) ,Body);

Procedure SwitchPosition(Rules, Arity);
    For Position := 1 : Arity Do
        If (For Each Rule In Rules Do If SwitchableP Arg(RuleHead Rule, Position) Then Exit T)
        Then Exit Position;

Procedure SwitchableP Pattern;
    ImmediateP Pattern Or CompoundP Pattern;

Procedure SwitchForm(Rules, Position);
Begin Scalar Term := Nth(Parameters!*, Position),
             Unbound := JumpForm Entrance('Choice, Rules);
    Switch!* := Position;
    Entrances!* := NIL;
    Return `(IfUnbound ,Term ,Unbound ,(ChoiceForm(Rules, T)))
End;

% The test that the switch's argument suits a rule, or NIL if any would.
Procedure RuleKey Rule;
    Switch!* And SwitchableP Arg(RuleHead Rule, Switch!*)
    And FunctorTest(Nth(Parameters!*, Switch!*), Arg(RuleHead Rule, Switch!*));

% Goes to the first of the rules that suits. IsOnlyWay says that nothing else leads to them.
Procedure ChoiceForm(Rules, IsOnlyWay);
Begin Scalar Arms, Key;
    If Null Rules Then Return `(Fail);
    If Null RuleKey Car Rules Then Return RuleForm(Rules, IsOnlyWay);
    IsOnlyWay := IsOnlyWay And Length Rules <= Const MostSharingClauses;
    While Rules And (Key := RuleKey Car Rules) Do
    <<  If Not Assoc(Key, Arms) Then Arms := List(Key, RuleForm(Rules, IsOnlyWay)) . Arms;
        Rules := Cdr Rules >>;
    Return `(Cond ,@(ReversIP Arms) (T ,(ChoiceForm(Rules, NIL))))
End;

Procedure RuleForm(Rules, InLine);
    If InLine Then ClauseForm Rules Else JumpForm Entrance('Clause, Rules);

Procedure JumpForm Name;
    `(,Name ,@Parameters!* PlNext);

% The name of the function that tries the first of the rules (CLAUSE), or chooses one (CHOICE).
Procedure Entrance(Kind, Rules);
Begin Scalar Known := Assoc(Kind . Car Rules, Entrances!*), Fn;
    If Known Then Return Cdr Known;
    Fn := NewFunction(For Each Rule In Rules Collect RuleClause Rule);
    Entrances!* := ((Kind . Car Rules) . UnitName Fn) . Entrances!*;
    UnitDefinition Fn :=
        ClauseLambda(If Kind Eq 'Clause Then ClauseForm Rules
                       Else ChoiceForm(Rules, Null Switch!*));
    Return UnitName Fn
End;

Procedure RivalP(Rule, Key);
    Null Key Or Null RuleKey Rule Or RuleKey Rule = Key;

% The name of the function to go on with after the first of the rules. Later is the tail of the
% rules at which it starts.
Procedure AlternativeOf(Rules, Later);
    Entrance(If RuleKey Car Later And Null RuleKey Car Rules Then 'Choice Else 'Clause,
               Later);

% An argument that repeats a variable is unified last. That costs a call and mostly binds, while a
% pattern is quick to refuse.
Procedure HeadTest Rule;
Begin Scalar Tests, Repeats, Pattern, Form;
    For N := 1 : Length Parameters!* Do
    <<  Pattern := Arg(RuleHead Rule, N);
        Form := Nth(Parameters!*, N);
        If VariableP Pattern And Not FreshP Pattern Then Repeats := (Form . Pattern) . Repeats
        Else Tests := (If N Eq Switch!* And RuleKey Rule Then ArgumentsTest(Form, Pattern, 0)
                       Else UnifyTest(Form, Pattern, 0))
                      . Tests >>;
    For Each Entry In ReversIP Repeats Do Tests := UnifyTest(Car Entry, Cdr Entry, 0) . Tests;
    Return All ReversIP Tests
End;

% Tries the first of the rules, and then the others that might suit.
Procedure ClauseForm Rules;
Begin Scalar Locals!*, Known!*, Binds!*, Rule := Car Rules, Key := RuleKey Rule,
             Later := For Each Tail On Cdr Rules Do If RivalP(Car Tail, Key) Then Exit Tail,
             Start := If RuleCut Rule Memq VariablesOf RuleBody Rule
                      Then List `(SetQ ,(Introduce RuleCut Rule) Choice!*),
             Guard := All List(HeadTest Rule, StepsTest(RuleGuard Rule, NIL)),
             Binds := Binds!*, Body := BodyForm RuleBody Rule,
             Form := If Later Then TrialForm(Rules, Later, Guard, Binds, Body)
                     Else Guarded(Guard, Body, `(Fail));
    Return BlockOf(If Start Then `(ProgN ,@Start ,Form) Else Form, NIL)
End;

Procedure TrialForm(Rules, Later, Guard, Binds, Body);
Begin Scalar Rule := Car Rules, Mark := If Binds Then Temporary() Else `Trail!*,
             Start := Binds And List `(SetQ ,Mark (Try)), Neck := Binds And `(Commit),
             Failure := FailureForm(Rules, Later), Prospect, Push;
    If Not RuleCommits Rule Then
    <<  Push := `(PushChoice ',(NumberedId("PLRETRY", Length Parameters!*)) ,Mark PlNext
                               ',(AlternativeOf(Rules, Later)) ,@Parameters!*);
        Prospect := ProspectOf(Later, RuleKey Rule);
        If Binds And Prospect Ne T Then
            <<Start := `(SetQ ,(Temporary()) ,Prospect) . Start; Prospect := Cadar Start>>;
        Neck := Guarded(Prospect, Push, Neck) >>;
    If Binds Then
    <<  Guard := All List(ForeseenComparison(Rule, RuleKey Rule), Guard);
        Failure := `(ProgN (BackOut ,Mark) ,Failure) >>;
    Return `(ProgN ,@Start ,(Guarded(Guard, `(ProgN ,Neck ,Body), Failure)))
End;

% A clause that commits is the only way to the next, if that has the same key.
Procedure FailureForm(Rules, Later);
    If RuleCommits Car Rules And RuleKey Car Rules = RuleKey Car Later
       And Length Later < Const MostSharingClauses
    Then ClauseForm Later
    Else JumpForm AlternativeOf(Rules, Later);

End;

% The Lisp for the clauses of a procedure, and for the choice among them.
%
%     max(X, Y, X) :- X >= Y, !.     (DE prolog:max/3 (ARG1 ARG2 ARG3 NEXT)
%     max(_, Y, Y).                    (LET ((X ARG1) (Y ARG2))
%                                        (COMMIT (AND ... (MATCHES ARG3 X) (>=/2 X Y))
%                                                (PROCEED NEXT)
%                                                ... the second clause ...)))
%
% A clause's head and leading tests are its guard. A guard that fails goes straight to the next
% clause. A choice point is made only when the guard has succeeded, no cut follows it, and a look at
% the later clauses leaves one possible: that is TRY in place of COMMIT.
%
% The main function switches on an argument in which the heads differ. If that is unbound, a second
% version takes over, which tries every clause.

Fluid '(Plan!*      % of the procedure being compiled
        Switch!*);  % the position of the argument that is known to be bound, or NIL

Record Plan(Proc, Rules, Parameters,
            Generation := Generation!*,
            IsWhole := NIL,     % whether every clause is compiled, however cold
            Entrances := NIL);

% A function that starts at the first of some rules. Kind is CLAUSE, to try that rule, or CHOICE,
% to try the first that suits the switch.
Record Entrance(Name, Plan, Kind, Rules, Switch,
                Link,         % that of its first clause, in the chain of them all
                Calls := 0);

% Up to this many clauses share a function.
DefConst(MostSharingClauses, 32);

DefConst(MostWithBaseCase, 3, LargestBaseCase, 10);

Procedure Parameter Position;
    Nth(PlanParameters Plan!*, Position);

Procedure HeadArgument(Rule, Position);
    Arg(ClauseHead RuleClause Rule, Position);

Procedure ProcedureLambda Body;
    `(Lambda (,@(PlanParameters Plan!*) Next) ,@(StatementsOf Body));

Procedure MainLambda Plan!*;
Begin Scalar Rules := PlanRules Plan!*, Position := Cdr Rules And SwitchPosition Rules, Switch!*,
             Unbound := Position And JumpForm('Choice, Rules);
    Switch!* := Position;
    Return ProcedureLambda(If Position Then
                               `(IfUnbound ,(Parameter Position) ,Unbound ,(ChoiceForm(Rules, T)))
                           Else ChoiceForm(Rules, T))
End;

Procedure EntranceLambda Entrance;
Begin Scalar Entrance(_, Plan!*, Kind, Rules, Switch!*) := Entrance;
    Return ProcedureLambda(If Kind Eq 'Clause Then ClauseForm Rules
                           Else ChoiceForm(Rules, Null Switch!*))
End;

% The first argument for which a clause has a pattern, passing over any that callers leave unbound.
Procedure SwitchPosition Rules;
Begin Scalar Positions := For Position := 1 : Length PlanParameters Plan!*
                              When For Each Rule In Rules
                                       Some SwitchableP HeadArgument(Rule, Position)
                              Collect Position;
    Return (For Each Position In Positions When ModeOf(PlanProc Plan!*, Position) Ne 'Output
                Some Position)
           Or Car Positions
End;

Procedure SwitchableP Template;
    Not SlotP Template And (ImmediateP Template Or CompoundP Opened Template);

% The test that Form has the principal functor of a template.
Procedure KeyTest(Form, Template);
    Match Opened Template Of
        _ . _: `(PairP ,Form);
        Shape When RecordP Shape: `(FunctorP ,Form ,(AtomText NameOf Shape) ,(ArityOf Shape));
        Constant: `(Eq ,Form ,(TermForm Constant))
    End;

% The test that the switch's argument suits a rule, or NIL if any would.
Procedure RuleKey Rule;
    Switch!* And SwitchableP HeadArgument(Rule, Switch!*)
    And KeyTest(Parameter Switch!*, HeadArgument(Rule, Switch!*));

Procedure RivalP(Rule, Key);
    Null Key Or Null RuleKey Rule Or RuleKey Rule = Key;

% Goes to the first of the rules that suits. IsOnlyWay says that nothing else leads to them.
Procedure ChoiceForm(Rules, IsOnlyWay);
Begin Scalar Arms, Key;
    If Null Rules Then Return `(Fail);
    If Null RuleKey Car Rules Then Return RuleForm(Rules, IsOnlyWay);
    While Rules And (Key := RuleKey Car Rules) Do
    <<  If Not Assoc(Key, Arms) Then Push(Key . StatementsOf RuleForm(Rules, IsOnlyWay), Arms);
        Pop Rules >>;
    Return `(Cond ,@(ReversIP Arms) (T ,(ChoiceForm(Rules, NIL))))
End;

Procedure RuleForm(Rules, IsOnlyWay);
    If IsOnlyWay And SharesFunctionP Car Rules Then ClauseForm Rules Else JumpForm('Clause, Rules);

Procedure SharesFunctionP Rule;
    With Plan Plan!* Do
        Length Rules <= Const MostSharingClauses
        And (IsWhole Or WorthCompilingP Rule Or BaseCaseP Rule);

% The fact that ends a recursion runs seldom, but is too small to deserve a function of its own.
Procedure BaseCaseP Rule;
    RuleSize Rule <= Const LargestBaseCase And With Clause RuleClause Rule Do
        ProcCount Proc <= Const MostWithBaseCase And Runs > 0 And Body Eq Term "true";

Procedure JumpForm(Kind, Rules);
    `(,(EntranceName EntranceTo(Kind, Rules)) ,@(PlanParameters Plan!*) Next);

Procedure EntranceTo(Kind, Later);
    With Plan Plan!* Do
        (For Each Known In Entrances
             When EntranceRules Known Eq Later And EntranceKind Known Eq Kind
                  And EntranceSwitch Known Eq Switch!*
             Some Known)
        Or AddEntrance Entrance(CodeName(Proc,
                                         EntranceLabel(Kind, Length Rules - Length Later + 1)),
                                Plan!*, Kind, Later, Switch!*, MainLink RuleClause Car Later);

Procedure EntranceLabel(Kind, Number);
    Joined List(If Switch!* Then "-" Else "-any-", If Kind Eq 'Clause Then "clause" Else "from",
                Decimal Number);

% Tries the first of the rules, and then the others that might suit.
Procedure ClauseForm Rules;
Begin Scalar Rule!* . Others := Rules, Locals!*, Key := RuleKey Rule!*,
             Later := For Each Tail On Others When RivalP(Car Tail, Key) Some Tail,
             Given := GivenVariables(PlanParameters Plan!*, `Choice!*),
             Guard := GuardForm(PlanParameters Plan!*, Key And Switch!*),
             Body := CodeForm RuleBody Rule!*;
    If Later And BindsP Guard Then Guard := AllOf List(ForeseenComparison Rule!*, Guard);
    Return BlockOf(Given,
                   If Null Later Then Choosing(Guard, Body, `(Fail))
                   Else If RuleCommits Rule!* Then Choosing(Guard, Body, FailureForm(Key, Later))
                   Else `(Try ,Guard ,Body ,(AlternativeForm(Key, Later))
                              ,@(ProspectOf(Later, Key))))
End;

% A clause that commits is the only way to the next, if that has the same key.
Procedure FailureForm(Key, Later);
    If Key = RuleKey Car Later Then RuleForm(Later, T) Else AlternativeForm(Key, Later);

Procedure AlternativeForm(Key, Later);
    JumpForm(If RuleKey Car Later And Null Key Then 'Choice Else 'Clause, Later);

% (name form) for the variables that are whole arguments of the head, and for that of the cut.
Procedure GivenVariables(Arguments, CutForm);
    For Each Pattern In RuleCut Rule!* . ArgumentsOf ClauseHead RuleClause Rule!*
        As Form In CutForm . Arguments
        When FirstUseP Pattern Collect List(LocalName LocalFor SlotNumber Pattern, Form);

% An argument that repeats a variable is unified last. That costs a call and mostly binds, while a
% pattern is quick to refuse. The argument at the position Switched has the right functor already.
Procedure GuardForm(Arguments, Switched);
Begin Scalar Tests, Repeats;
    For Each Pattern In ArgumentsOf ClauseHead RuleClause Rule!* As Form In Arguments As N From 1
        When Not FirstUseP Pattern Do
        If SlotP Pattern Then Push(`(Matches ,Form ,(TermForm Pattern)), Repeats)
        Else If N Ne Switched Then Push(List(MatcherFor(Pattern, N), Form, TermForm Pattern), Tests)
        Else If Not ImmediateP Pattern Then
            Push(`(PartsMatch ,Form ,(TermForm Opened Pattern)), Tests);
    Return AllOf NConc(ReversIP Tests, NConc(ReversIP Repeats, List TestsForm RuleGuard Rule!*))
End;

% A large pattern has code only for the way in which callers have been seen to use it.
Procedure MatcherFor(Pattern, Position);
    If SizeOf Pattern <= 3 Then `Matches
    Else Match ModeOf(ClauseProc RuleClause Rule!*, Position) Of
        'Input: `Takes;
        'Output: `Gives;
        _: `Matches
    End;

% The function for a clause on its own, which the interpreter's search calls.
Procedure RuleLambda Rule!*;
Begin Scalar Locals!*, Arguments := FieldForms(`Called, 0, ArityOf ClauseHead RuleClause Rule!*),
             Given := GivenVariables(Arguments, `Barrier), Guard := GuardForm(Arguments, NIL),
             Body := CodeForm RuleBody Rule!*;
    If RuleCommits Rule!* Then Body := Sequenced(`(CutTo Barrier), Body);
    Return `(Lambda (Called Barrier Next) ,(BlockOf(Given, Choosing(Guard, Body, `(Fail)))))
End;

End;

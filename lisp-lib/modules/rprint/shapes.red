% From Lisp to RLISP: which forms are statements. One of the wrong shape is written as a call.

% For each head, the test of a form's shape and the function that lays it out.
DefList('((ProgN (SysHasOperandsP SysGroupLayout))
          (Prog (SysBlockP SysBlockLayout))
          (Cond (SysConditionalP SysConditionalLayout))
          (Case (SysCaseP SysCaseLayout))
          (While (SysHasBodyP SysWhileLayout))
          (Repeat (SysHasBodyP SysRepeatLayout))
          (For (SysCountingLoopP SysForLayout))
          (ForEach (SysListLoopP SysForEachLayout))
          (Lambda (SysLambdaP SysLambdaLayout))
          (Go (SysNamesOneP SysGoLayout))
          (Return (SysHasOneOperandP SysLeaveLayout))
          (Exit (SysHasOneOperandP SysLeaveLayout))),
        'SysStatement);

For Each Head In DefList('((De "") (Df "FEXPR ") (Dn "NEXPR ") (Dm "MACRO ") (Ds "SMACRO ")),
                         'SysProcedureType)
    Do Put(Head, 'SysStatement, '(SysProcedureP SysProcedureLayout));

For Each Head In '(On Off In Out Shut Load Help Tr UnTr TrSt UnTrSt Br UnBr) Do
    Put(Head, 'SysStatement, '(SysListCommandP SysListCommandLayout));

Procedure SysStatementP Form;
    Get(Car Form, 'SysStatement) And Apply(First Get(Car Form, 'SysStatement), List Form);

Procedure SysStatement(Form, After);
    If After > SysStrongestFollower Form Or After = Const SysAtElse And SysLacksElseP Form
        Then SysParenthesised Form
    Else Apply(Second Get(Car Form, 'SysStatement), List(Form, After));

% An ELSE goes with the nearest IF that has none.
Procedure SysLacksElseP Form;
    Car Form Eq 'Cond And Null SysLastResort(LastPair Form, Cddr Form);

% The words after a block's END are a comment, and a command's list would go on after a comma.
Procedure SysStrongestFollower Form;
    If Car Form Memq '(ProgN Case) Then Const SysIndexPower
    Else If Car Form Eq 'Prog Or SysListCommandP Form Then Const SysAtElse
    Else Const SysAtKeyword;

Procedure SysHasOperandsP Form;
    PairP Cdr Form;

Procedure SysHasOneOperandP Form;
    Length Form = 2;

Procedure SysHasBodyP Form;
    Length Form > 2;

Procedure SysNameP X;
    IdP X And (Null Get(X, GramInfix) Or X Memq '(Step Sum Product Collect Conc Join Such));

Procedure SysNamesP L;
    Null L Or PairP L And SysNameP Car L And SysNamesP Cdr L;

Procedure SysNamesOneP Form;
    SysHasOneOperandP Form And SysNameP Cadr Form;

Procedure SysBlockP Form;
    PairP Cdr Form And SysNamesP Cadr Form;

Procedure SysLambdaP Form;
    SysHasBodyP Form And SysNamesP Cadr Form;

Procedure SysProcedureP Form;
    SysHasBodyP Cdr Form And IdP Second Form And SysNamesP Third Form
    And (Second Form Eq 'Do Or Not SysPunctuationP Second Form);

Procedure SysClausesP Clauses;
    Null(For Each Clause In Clauses Do If Atom Clause Or Cdr LastPair Clause Then Exit T);

Procedure SysConditionalP Form;
    PairP Cdr Form And SysClausesP Cdr Form;

Procedure SysCaseP Form;
    PairP Cdr Form And SysClausesP Cddr Form
    And SysClausesP(For Each Clause In Cddr Form Collect Car Clause Or '(Default));

Procedure SysLoopActionP Word;
    Word Memq '(Do Sum Product Collect Conc Join);

Procedure SysCountingLoopP Form;
    Length Form > 3 And SysLoopActionP Third Form And EqCar(Second Form, 'From)
    And Length Second Form = 5 And SysNameP Second Second Form;

Procedure SysListLoopP Form;
    Length Form > 5 And SysNameP Second Form And Third Form Memq '(In On)
    And SysLoopActionP Nth(Form, 5);

Procedure SysListCommandP Form;
    Second Get(Car Form, 'SysStatement) Eq 'SysListCommandLayout
    And Null(For Each Item In Cdr Form Do
                 If Not(StringP Item Or Item And SysPlainWordP Item) Then Exit T);

End;

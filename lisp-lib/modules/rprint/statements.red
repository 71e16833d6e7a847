% From Lisp to RLISP: statements. A form that has not the shape of its statement is written as a call.
%
% Where Lisp allows several forms and RLISP one, they are written as a group.

DefConst(SysStatementIndent, 4);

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

% Shapes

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

% Layouts

Procedure SysOneForm Forms;
    If Cdr Forms Then 'ProgN . Forms Else Car Forms;

% Body follows Heading on its line if it fits, and is indented on the next if not.
Procedure SysIndented(Heading, Body);
    SysNewBox('Fill, Const SysStatementIndent, List(Heading, Body));

Procedure SysBeforeKeyword Form;
    SysPhrase(Form, Const SysAtKeyword);

Procedure SysNameList Names;
    SysCommaList(For Each Name In Names Collect SysSpelling Name);

Procedure SysGroupLayout(Form, After);
    SysTight("<<", SysNewBox('Stack, 0, SysSeparated(SysPhrases(Cdr Form, Const SysAtCloser), ";")),
             ">>");

% A heading, indented lines, and END.
Procedure SysEndedLayout(Heading, Lines);
    SysNewBox('Lines, Const SysStatementIndent, Heading . AConc(Lines, SysAtMargin "END"));

Procedure SysBlockLayout(Form, After);
    SysEndedLayout(If Cadr Form Then SysTight("BEGIN SCALAR ", SysNameList Cadr Form, ";")
                   Else "BEGIN",
                   For Each Tail On Cddr Form Collect
                       If Atom Car Tail Then SysAtMargin SysTight(SysSpelling Car Tail, ":")
                       Else SysTight(SysPhrase(Car Tail, Const SysAtCloser),
                                     If Cdr Tail Then ";" Else ""));

Procedure SysConditionalLayout(Form, After);
Begin Scalar Clauses := Cdr Form, Opening := "IF ", Parts, Test, Body;
    If Null Cdar Clauses Then
        Return SysPhrase(If Cdr Clauses Then `(Or ,(Caar Clauses) (Cond ,@(Cdr Clauses)))
                         Else Caar Clauses,
                         After);
    While Clauses And Null SysLastResort(Clauses, Parts) Do
    <<  Test := SysTight(Opening, SysBeforeKeyword Caar Clauses, " THEN");
        Body := SysOneForm Cdar Clauses;
        Clauses := Cdr Clauses;
        Parts := SysIndented(Test, SysPhrase(Body, If Clauses Then Const SysAtElse Else After)) . Parts;
        Opening := "ELSE IF " >>;
    If Clauses Then
        Parts := SysIndented("ELSE", SysPhrase(Car SysLastResort(Clauses, Parts), After)) . Parts;
    Return SysNewBox('Stack, 0, ReversIP Parts)
End;

% If the remaining Clauses are to be written after a plain ELSE, the list of the form that follows it.
% The parser would splice in a Cond there.
Procedure SysLastResort(Clauses, IsAfterFirst);
    If Not IsAfterFirst Then NIL
    Else If Null Cdar Clauses Then List('Cond . Clauses)
    Else If Caar Clauses Eq T And Null Cdr Clauses And Not EqCar(SysOneForm Cdar Clauses, 'Cond)
        Then List SysOneForm Cdar Clauses;

Procedure SysCaseLayout(Form, After);
    SysEndedLayout(SysTight("CASE ", SysBeforeKeyword Cadr Form, " OF"),
                   SysSeparated(For Each Clause In Cddr Form Collect SysCaseClauseLayout Clause, ";"));

Procedure SysCaseClauseLayout Clause;
    SysIndented(SysTight(If Car Clause Then SysCommaList MapCar(Car Clause, 'SysTagLayout)
                         Else "DEFAULT",
                         ":"),
                SysPhrase(SysOneForm Cdr Clause, Const SysAtCloser));

Procedure SysTagLayout Tag;
Begin Scalar Row := Get('To, GramInfix);
    If Not(EqCar(Tag, 'Range) And Length Tag = 3) Then Return SysBeforeKeyword Tag;
    Return SysTight(SysPhrase(Second Tag, First Row), " TO ",
                    SysOperand(Third Tag, Second Row, Const SysAtKeyword))
End;

Procedure SysWhileLayout(Form, After);
    SysIndented(SysTight("WHILE ", SysBeforeKeyword Cadr Form, " DO"),
                SysPhrase(SysOneForm Cddr Form, After));

Procedure SysRepeatLayout(Form, After);
Begin Scalar Body := SysOneForm Reverse Cdr Reverse Cdr Form;
    Return SysNewBox('Stack, 0, List(SysIndented("REPEAT", SysPhrase(Body, Const SysAtCloser)),
                                     SysTight("UNTIL ", SysPhrase(LastCar Form, After))))
End;

Procedure SysForLayout(Form, After);
Begin Scalar Range := Cdr Second Form;
    Return SysLoopLayout(SysTight("FOR ", SysSpelling First Range, " := ", SysBeforeKeyword Second Range,
                                  If Fourth Range = 1 Then " : "
                                  Else SysTight(" STEP ", SysBeforeKeyword Fourth Range, " UNTIL "),
                                  SysBeforeKeyword Third Range),
                         Cddr Form, After)
End;

Procedure SysForEachLayout(Form, After);
    SysLoopLayout(SysTight("FOR EACH ", SysSpelling Second Form, " ", SysSpelling Third Form, " ",
                           SysBeforeKeyword Fourth Form),
                  Cddddr Form, After);

% Action is the loop's keyword followed by its statements.
Procedure SysLoopLayout(Heading, Action, After);
    SysIndented(SysTight(Heading, " ", SysSpelling Car Action), SysPhrase(SysOneForm Cdr Action, After));

Procedure SysLambdaLayout(Form, After);
    SysIndented(SysTight("LAMBDA(", SysNameList Cadr Form, ");"), SysPhrase(SysOneForm Cddr Form, After));

Procedure SysProcedureLayout(Form, After);
Begin Scalar Body := SysOneForm Cdddr Form, Layout := SysPhrase(Body, After);
    Return SysNewBox('Lines, Const SysStatementIndent,
                     List(SysTight(Get(Car Form, 'SysProcedureType), "PROCEDURE ", SysSpelling Second Form,
                                   "(", SysNameList Third Form, ");"),
                          If EqCar(Body, 'Prog) Then SysAtMargin Layout Else Layout))
End;

Procedure SysGoLayout(Form, After);
    SysTight("GO TO ", SysSpelling Cadr Form);

Procedure SysLeaveLayout(Form, After);
    SysTight(SysSpelling Car Form, " ", SysPhrase(Cadr Form, After));

Procedure SysListCommandLayout(Form, After);
    SysTight(SysSpelling Car Form, If Cdr Form Then " " Else "", SysNameList Cdr Form);

End;

% From Lisp to RLISP: the layout of each statement.
%
% Where Lisp allows several forms and RLISP one, they are written as a group.

DefConst(SysStatementIndent, 4);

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
        Body := SysPhrase(Body, If Clauses Then Const SysAtElse Else After);
        Parts := SysIndented(Test, Body) . Parts;
        Opening := "ELSE IF " >>;
    If Clauses Then
        Parts := SysIndented("ELSE", SysPhrase(Car SysLastResort(Clauses, Parts), After)) . Parts;
    Return SysNewBox('Stack, 0, ReversIP Parts)
End;

% If the remaining Clauses are to be written after a plain ELSE, a list of the form that follows it.
% The parser would splice in a Cond there.
Procedure SysLastResort(Clauses, IsAfterFirst);
    If Not IsAfterFirst Then NIL
    Else If Null Cdar Clauses Then List('Cond . Clauses)
    Else If Caar Clauses Eq T And Null Cdr Clauses And Not EqCar(SysOneForm Cdar Clauses, 'Cond)
        Then List SysOneForm Cdar Clauses;

Procedure SysCaseLayout(Form, After);
    SysEndedLayout(SysTight("CASE ", SysBeforeKeyword Cadr Form, " OF"),
                   SysSeparated(MapCar(Cddr Form, 'SysCaseClauseLayout), ";"));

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
    Return SysLoopLayout(SysTight("FOR ", SysSpelling First Range, " := ",
                                  SysBeforeKeyword Second Range,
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
    SysIndented(SysTight(Heading, " ", SysSpelling Car Action),
                SysPhrase(SysOneForm Cdr Action, After));

Procedure SysLambdaLayout(Form, After);
    SysIndented(SysTight("LAMBDA(", SysNameList Cadr Form, ");"),
                SysPhrase(SysOneForm Cddr Form, After));

Procedure SysProcedureLayout(Form, After);
Begin Scalar Body := SysOneForm Cdddr Form, Layout := SysPhrase(Body, After);
    Return SysNewBox('Lines, Const SysStatementIndent,
                     List(SysTight(Get(Car Form, 'SysProcedureType), "PROCEDURE ",
                                   SysSpelling Second Form,
                                   "(", SysNameList Third Form, ");"),
                          If EqCar(Body, 'Prog) Then SysAtMargin Layout Else Layout))
End;

Procedure SysGoLayout(Form, After);
    SysTight("GO TO ", SysSpelling Cadr Form);

Procedure SysLeaveLayout(Form, After);
    SysTight(SysSpelling Car Form, " ", SysPhrase(Cadr Form, After));

% Bare commas could make the parentheses around the command look like an argument list.
Procedure SysListCommandLayout(Form, After);
    If Cddr Form Then SysTight(SysSpelling Car Form, "(", SysNameList Cdr Form, ")")
    Else SysTight(SysSpelling Car Form, If Cdr Form Then " " Else "", SysNameList Cdr Form);

End;

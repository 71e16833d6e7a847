% From Lisp to RLISP: the layout of each statement.
%
% Where Lisp allows several forms and RLISP one, they are written as a group.

DefConst(StatementIndent, 4);

Procedure OneForm Forms;
    If Cdr Forms Then 'ProgN . Forms Else Car Forms;

% Body follows Heading on its line if it fits, and is indented on the next if not.
Procedure Indented(Heading, Body);
    NewBox('Fill, Const StatementIndent, List(Heading, Body));

Procedure BeforeKeyword Form;
    Phrase(Form, Const AtKeyword);

Procedure NameList Names;
    CommaList MapCar(Names, `Spelling);

Procedure GroupLayout(Form, After);
    Tight("<<", NewBox('Stack, 0, Separated(Phrases(Cdr Form, Const AtCloser), ";")),
          ">>");

% A heading, indented lines, and END.
Procedure EndedLayout(Heading, Lines);
    NewBox('Lines, Const StatementIndent, Heading . AConc(Lines, AtMargin "END"));

Procedure BlockLayout(Form, After);
Begin Scalar `(Prog ,Variables ,@Body) := Form;
    Return EndedLayout(If Variables Then Tight("BEGIN SCALAR ", NameList Variables, ";")
                       Else "BEGIN",
                       For Each Item . Later On Body Collect
                           If Atom Item Then AtMargin Tight(Spelling Item, ":")
                           Else Tight(Phrase(Item, Const AtCloser), If Later Then ";" Else ""))
End;

Procedure ConditionalLayout(Form, After);
Begin Scalar Clauses := Cdr Form, Opening := "IF ", Parts, Test, Body;
    If Null Cdar Clauses Then
        Return Phrase(If Cdr Clauses Then `(Or ,(Caar Clauses) (Cond ,@(Cdr Clauses)))
                      Else Caar Clauses,
                      After);
    While Clauses And Null LastResort(Clauses, Parts) Do
    <<  Test := Tight(Opening, BeforeKeyword Caar Clauses, " THEN");
        Body := OneForm Cdr Pop Clauses;
        Body := Phrase(Body, If Clauses Then Const AtElse Else After);
        Push(Indented(Test, Body), Parts);
        Opening := "ELSE IF " >>;
    If Clauses Then
        Push(Indented("ELSE", Phrase(Car LastResort(Clauses, Parts), After)), Parts);
    Return NewBox('Stack, 0, ReversIP Parts)
End;

% If the remaining Clauses are to be written after a plain ELSE, a list of the form that follows it.
% The parser would splice in a Cond there.
Procedure LastResort(Clauses, IsAfterFirst);
    If Not IsAfterFirst Then NIL
    Else If Null Cdar Clauses Then List('Cond . Clauses)
    Else If Caar Clauses Eq T And Null Cdr Clauses And Not EqCar(OneForm Cdar Clauses, 'Cond)
        Then List OneForm Cdar Clauses;

Procedure CaseLayout(Form, After);
    EndedLayout(Tight("CASE ", BeforeKeyword Cadr Form, " OF"),
                Separated(MapCar(Cddr Form, `CaseClauseLayout), ";"));

Procedure CaseClauseLayout Clause;
    Indented(Tight(If Car Clause Then CommaList MapCar(Car Clause, `TagLayout)
                   Else "DEFAULT",
                   ":"),
             Phrase(OneForm Cdr Clause, Const AtCloser));

Procedure TagLayout Tag;
    Match Tag . Get('To, GramInfix) Of
        `(Range ,Low ,High) . `(,Left ,Right ,@_):
            Tight(Phrase(Low, Left), " TO ", Operand(High, Right, Const AtKeyword));
        _: BeforeKeyword Tag
    End;

Procedure WhileLayout(Form, After);
    Indented(Tight("WHILE ", BeforeKeyword Cadr Form, " DO"),
             Phrase(OneForm Cddr Form, After));

Procedure RepeatLayout(Form, After);
Begin Scalar `(Repeat ,@Body ,Test) := Form;
    Return NewBox('Stack, 0, List(Indented("REPEAT", Phrase(OneForm Body, Const AtCloser)),
                                  Tight("UNTIL ", Phrase(Test, After))))
End;

Procedure ForLayout(Form, After);
    LoopLayout(CountLayout Second Form, Cddr Form, After);

Procedure CountLayout Range;
Begin Scalar `(From ,Counter ,Start ,Limit ,Stride) := Range;
    Return Tight("FOR ", Spelling Counter, " := ", BeforeKeyword Start,
                 If Stride = 1 Then " : " Else Tight(" STEP ", BeforeKeyword Stride, " UNTIL "),
                 BeforeKeyword Limit)
End;

Procedure ForEachLayout(Form, After);
Begin Scalar `(ForEach ,Variable ,How ,Source ,@Action) := Form;
    Return LoopLayout(Tight("FOR EACH ", Spelling Variable, " ", Spelling How, " ",
                            BeforeKeyword Source),
                      Action, After)
End;

% Action is the loop's keyword followed by its statements.
Procedure LoopLayout(Heading, Action, After);
    Indented(Tight(Heading, " ", Spelling Car Action),
             Phrase(OneForm Cdr Action, After));

Procedure LambdaLayout(Form, After);
    Indented(Tight("LAMBDA(", NameList Cadr Form, ");"),
             Phrase(OneForm Cddr Form, After));

Procedure ProcedureLayout(Form, After);
Begin Scalar `(,Head ,Name ,Parameters ,@Body) := Form, Layout := Phrase(OneForm Body, After);
    Return NewBox('Lines, Const StatementIndent,
                  List(Tight(Cdr Atsoc(Head, Const ProcedureTypes), "PROCEDURE ", Spelling Name,
                             "(", NameList Parameters, ");"),
                       If EqCar(OneForm Body, 'Prog) Then AtMargin Layout Else Layout))
End;

Procedure GoLayout(Form, After);
    Tight("GO TO ", Spelling Cadr Form);

Procedure LeaveLayout(Form, After);
    Tight(Spelling Car Form, " ", Phrase(Cadr Form, After));

% Bare commas could make the parentheses around the command look like an argument list.
Procedure ListCommandLayout(Form, After);
    If Cddr Form Then Tight(Spelling Car Form, "(", NameList Cdr Form, ")")
    Else Tight(Spelling Car Form, If Cdr Form Then " " Else "", NameList Cdr Form);

End;

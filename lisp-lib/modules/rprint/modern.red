% From Lisp to RLISP: Match, and loops with clauses. They read back under On ModernRlisp.

Procedure MatchLayout(Form, After);
    EndedLayout(Tight("MATCH ", BeforeKeyword Second Form, " OF"),
                Separated(MapCar(Cddr Form, `ArmLayout), ";"));

Procedure ArmLayout Arm;
Begin Scalar List(Pattern, Guard, Body) := Arm;
    Return Indented(Tight(BeforeKeyword Pattern,
                          If Guard Eq T Then "" Else Tight(" WHEN ", BeforeKeyword Guard), ":"),
                    Phrase(Body, Const AtCloser))
End;

Procedure LoopClausesLayout(Form, After);
Begin Scalar List(_, Clauses, Action, Body) := Form;
    Return LoopLayout(NewBox('Fill, Const StatementIndent,
                             For Each Clause In Clauses As N From 1 Collect
                                 ClauseLayout(Clause, If N = 1 Then "FOR EACH " Else "AS ")),
                      List(Action, Body), After)
End;

Procedure ClauseLayout(Clause, Opening);
    Match Clause Of
        `(When ,Test): Tight("WHEN ", BeforeKeyword Test);
        `(With ,Pattern ,Value): Tight("WITH ", PatternLayout Pattern, " := ", BeforeKeyword Value);
        `(From ,Counter ,Start NIL 1):
            Tight(Opening, Spelling Counter, " FROM ", BeforeKeyword Start);
        `(From ,@_): CountLayout Clause;
        `(,How ,Pattern ,Source):
            Tight(Opening, PatternLayout Pattern, " ", Spelling How, " ", BeforeKeyword Source);
        _: BeforeKeyword Clause
    End;

Procedure PatternLayout Pattern;
    If Atom Pattern Then Spelling Pattern Else Parenthesised Pattern;

End;

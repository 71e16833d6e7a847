% The parser of control structures. Procedures are translated only when they are first called, so
% every mistake must be found here.

Fluid '(IconLoopDepth!*  % how many loops a break could leave
        IconIsApart!*);  % whether this is evaluated apart from its procedure, as in create

% Applies a parser to an expression that is evaluated apart from its procedure.
Procedure IconApart(Parser, Arguments);
Begin Scalar IconLoopDepth!* := 0, IconIsApart!* := T;
    Return Apply(Parser, Arguments)
End;

Procedure IconAtLoopDepth(IconLoopDepth!*, Parser);
    Apply(Parser, NIL);

Procedure IconInLoop Parser;
    IconAtLoopDepth(IconLoopDepth!* + 1, Parser);

Procedure IconRequireContext(Token, IsValid);
    If Not IsValid Then IconSyntaxError(Token, Concat("invalid context for ", IconTokenKind Token));

Procedure IconCompoundOf(Token, Nodes);
Begin Scalar Reversed := Reverse Nodes;
    Return IconNodeAt(Token, 'Compound, List(Reverse Cdr Reversed, Car Reversed))
End;

Procedure IconParseCompound Token;
    IconCompoundOf(Token, IconSeparated(";", "}"));

Procedure IconParseIf Token;
Begin Scalar Test := IconExpression(), Consequence;
    IconExpect("then", "missing then");
    Consequence := IconExpression();
    Return IconNodeAt(Token, 'If, List(Test, Consequence, IconAccept "else" And IconExpression()))
End;

Procedure IconParseCase Token;
Begin Scalar Control := IconExpression();
    IconExpect("of", "missing of");
    IconExpect("{", "missing ""{""");
    Return IconParseClauses(Token, Control, 'IconExpression, "}")
End;

% The clauses of a case, whose labels the function Parser reads.
Procedure IconParseClauses(Token, Control, Parser, Closer);
Begin Scalar Labels, Bodies, Fallback, Word;
    Repeat If Word := IconAccept "default" Then
           <<  If Fallback Then IconSyntaxError(Word, "more than one default clause");
               Fallback := IconClauseBody() >>
           Else <<Labels := Apply(Parser, NIL) . Labels; Bodies := IconClauseBody() . Bodies>>
    Until Not IconAccept ";";
    IconExpectCloser Closer;
    Return IconNodeAt(Token, 'Case, List(Control, ReversIP Labels, ReversIP Bodies, Fallback))
End;

Procedure IconClauseBody();
    <<IconExpect(":", "missing colon"); IconExpression()>>;

Procedure IconDoClause();
    IconAccept "do" And IconInLoop 'IconExpression;

Procedure IconParseLoop(Token, Kind);
Begin Scalar Control := IconInLoop 'IconExpression;
    Return IconNodeAt(Token, Kind, List(Control, IconDoClause()))
End;

Procedure IconParseWhile Token;
    IconParseLoop(Token, 'While);

Procedure IconParseUntil Token;
    IconParseLoop(Token, 'Until);

Procedure IconParseEvery Token;
    IconParseLoop(Token, 'Every);

Procedure IconParseRepeat Token;
    IconNodeAt(Token, 'While, List(IconNullNode(), IconInLoop 'IconExpression));

Procedure IconParseBreak Token;
<<  IconRequireContext(Token, IconLoopDepth!* > 0);
    IconNodeAt(Token, 'Break, List IconAtLoopDepth(IconLoopDepth!* - 1, 'IconExpressionOrNull)) >>;

Procedure IconParseNext Token;
    <<IconRequireContext(Token, IconLoopDepth!* > 0); IconNodeAt(Token, 'Next, NIL)>>;

Procedure IconParseFail Token;
    <<IconRequireContext(Token, Not IconIsApart!*); IconNodeAt(Token, 'Fail, NIL)>>;

Procedure IconParseReturn Token;
<<  IconRequireContext(Token, Not IconIsApart!*);
    IconNodeAt(Token, 'Return, List IconExpressionOrNull()) >>;

Procedure IconParseSuspend Token;
Begin Scalar Results;
    IconRequireContext(Token, Not IconIsApart!*);
    Results := IconInLoop 'IconExpressionOrNull;
    Return IconNodeAt(Token, 'Suspend, List(Results, IconDoClause()))
End;

Procedure IconParseCreate Token;
    IconNodeAt(Token, 'Create, List IconApart('IconExpression, NIL));

IconDefineEach('Icon, 'Primary,
               '(("{" IconParseCompound) ("if" IconParseIf) ("case" IconParseCase)
                 ("while" IconParseWhile) ("until" IconParseUntil) ("every" IconParseEvery)
                 ("repeat" IconParseRepeat) ("break" IconParseBreak) ("next" IconParseNext)
                 ("fail" IconParseFail) ("return" IconParseReturn) ("suspend" IconParseSuspend)
                 ("create" IconParseCreate)));

End;

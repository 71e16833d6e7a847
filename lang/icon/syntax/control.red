% The parser of control structures. Procedures are translated only when they are first called, so
% every mistake must be found here.

Fluid '(LoopDepth!*  % how many loops a break could leave
        IsApart!*);  % whether this is evaluated apart from its procedure, as in create

% Applies a parser to an expression that is evaluated apart from its procedure.
Procedure Apart(Parser, Arguments);
Begin Scalar LoopDepth!* := 0, IsApart!* := T;
    Return Apply(Parser, Arguments)
End;

Procedure AtLoopDepth(LoopDepth!*, Parser);
    Apply(Parser, NIL);

Procedure InLoop Parser;
    AtLoopDepth(LoopDepth!* + 1, Parser);

Procedure RequireContext(Token, IsValid);
    If Not IsValid Then SyntaxError(Token, Concat("invalid context for ", TokenKind Token));

Procedure CompoundOf(Token, Nodes);
Begin Scalar Last . Earlier := ReversIP Nodes;
    Return NodeAt(Token, 'Compound, ReversIP Earlier, Last)
End;

% Expressions with semicolons between, up to Closer, which is taken too. A missing one is null.
Procedure Statements Closer;
Begin Scalar Nodes;
    Repeat Push(StatementBefore Closer Or NullNode(), Nodes) Until Not Accept ";";
    ExpectCloser Closer;
    Return ReversIP Nodes
End;

% An expression that a semicolon or Closer follows, or NIL. After a mistake in it, parsing goes on.
Procedure StatementBefore Closer;
Begin Scalar Start := Tokens!*, Node;
    Recovering(<<Node := StartsExpressionP() And Expression();
                 If Not(AtP ";" Or AtP Closer) Then ExpectCloser Closer>>,
               SkipStatement(Start, Tokens!*, Closer));
    Return Node
End;

% Goes to the end of the expression that starts at the tokens Start and was given up at Stop. The
% hook Braces has the kinds of token that open and close a sequence of expressions.
Procedure SkipStatement(Start, Stop, Closer);
Begin Scalar Depth := 0, List(Openers, Closers) := Hook 'Braces;
    Tokens!* := Start;
    While <<If Tokens!* Eq Stop Then Stop := NIL;
            Not(AtP "end" Or AtDeclarationP()
                Or Null Stop And Depth <= 0 And (AtP ";" Or AtP Closer))>>
    Do <<If ThisKind() Member Openers Then Incr Depth;
         If TokenKind TakeToken() Member Closers Then Decr Depth>>
End;

DefineRow('Icon, 'Hook, 'Braces, '(("{") ("}")));

Procedure ParseCompound Token;
    CompoundOf(Token, Statements "}");

% The expression after a word or a sign that must be there.
Procedure ExpressionAfter(Kind, Cause);
    <<Expect(Kind, Cause); Expression()>>;

Procedure ParseIf Token;
    NodeAt(Token, 'If, Expression(), ExpressionAfter("then", "missing then"),
           Accept "else" And Expression());

Procedure ParseCase Token;
Begin Scalar Control := Expression();
    Expect("of", "missing of");
    Expect("{", "missing ""{""");
    Return ParseClauses(Token, Control, `Expression, "}")
End;

% The clauses of a case, whose labels the function Parser reads.
Procedure ParseClauses(Token, Control, Parser, Closer);
Begin Scalar Labels, Bodies, Fallback;
    Repeat If Fallback And AtP "default" Then Unexpected "more than one default clause"
           Else If Accept "default" Then Fallback := ExpressionAfter(":", "missing colon")
           Else <<Push(Apply(Parser, NIL), Labels);
                  Push(ExpressionAfter(":", "missing colon"), Bodies)>>
    Until Not Accept ";";
    ExpectCloser Closer;
    Return NodeAt(Token, 'Case, Control, ReversIP Labels, ReversIP Bodies, Fallback)
End;

Procedure DoClause();
    Accept "do" And InLoop `Expression;

Procedure ParseLoop Token;
    NodeAt(Token, Match TokenKind Token Of "while": 'While; "until": 'Until; _: 'Every End,
           InLoop `Expression, DoClause());

Procedure ParseRepeat Token;
    NodeAt(Token, 'While, NullNode(), InLoop `Expression);

Procedure ParseBreak Token;
<<  RequireContext(Token, LoopDepth!* > 0);
    NodeAt(Token, 'Break, AtLoopDepth(LoopDepth!* - 1, `ExpressionOrNull)) >>;

Procedure ParseNext Token;
    <<RequireContext(Token, LoopDepth!* > 0); NodeAt(Token, 'Next)>>;

Procedure ParseFail Token;
    <<RequireContext(Token, Not IsApart!*); NodeAt(Token, 'Fail)>>;

Procedure ParseReturn Token;
    <<RequireContext(Token, Not IsApart!*); NodeAt(Token, 'Return, ExpressionOrNull())>>;

Procedure ParseSuspend Token;
<<  RequireContext(Token, Not IsApart!*);
    NodeAt(Token, 'Suspend, InLoop `ExpressionOrNull, DoClause()) >>;

Procedure ParseCreate Token;
    NodeAt(Token, 'Create, Apart(`Expression, NIL));

DefineRows('Icon, 'Primary,
           `(("{" ParseCompound) ("if" ParseIf) ("case" ParseCase) ("while" ParseLoop)
             ("until" ParseLoop) ("every" ParseLoop) ("repeat" ParseRepeat) ("break" ParseBreak)
             ("next" ParseNext) ("fail" ParseFail) ("return" ParseReturn) ("suspend" ParseSuspend)
             ("create" ParseCreate)));

End;

% Seque's grammar. Braces and brackets make streams, so Icon's compounds and lists are spelled anew.
%
% A stream's bound variable is a Bound node. So are two variables that a program cannot name: the
% derived stream itself, and the history of a recurrence.

DefineNodes `(
    (Bound      (Name)                       TranslateName Names)
    (Explicit   (Members)                    TranslateExplicit)    % { 1, 2 }
    (Derived    (Control Name Stops Body)    TranslateDerived)     % [: X : lambda(i) ^ i * i ]
    (Recurrence (Name Body)                  TranslateRecurrence)  % what recur returns
    (Rounds     (Name Stops Body)            TranslateRounds)      % the results of either
    (Select     (Source Index Owner)         TranslateSelect Calls Variable)  % X ! 3
    (Remember   (History Operand)            TranslateRemember)    % a recurrence's next value
    (Recall     (History Arguments Fallback) TranslateRecall));    % its use of an earlier one

Fluid '(Bound!*       % the names of the bound variables in scope
        Recurring!*); % inside a recurrence, (its name . the node of its constant)

DefConst(SelfName, "this stream", HistoryName, "this history");

% An expression of a stream, in which these variables are bound too.
Procedure ExpressionWith(Names, Parser);
    ApartWith(Append(Names, Bound!*), Parser);

Procedure ApartWith(Bound!*, Parser);
    Apart(Parser, NIL);

Procedure ParseBoundName Token;
    If TokenValue Token Member Bound!* Then NodeAt(Token, 'Bound, TokenValue Token)
    Else If TokenValue Token = Car Recurring!* And Accept "(" Then ParseRecall Token
    Else ParseName Token;

Procedure AlternationOf(Token, Nodes);
    If Cdr Nodes Then NodeAt(Token, 'Alternation, Car Nodes, AlternationOf(Token, Cdr Nodes))
    Else Car Nodes;

% A member of an explicit stream. A final ... is null without end.
Procedure ParseMember();
    Match Accept "..." Of
        NIL: Apart(`ExpressionOrNull, NIL);
        Dots When AtP "}": NodeAt(Dots, 'Repetition, NullNode());
        Dots: SyntaxError(Dots, "must come last in a stream")
    End;

Procedure ParseExplicit Token;
Begin Scalar Members := If AtP "}" Then List KeywordNode(Token, "fail")
                        Else Series(`ParseMember, ",");
    If AtP ";" Then Unexpected "braces make a stream; a compound is begin ... nigeb";
    ExpectCloser "}";
    Return NodeAt(Token, 'Explicit, AlternationOf(Token, Members))
End;

Procedure ParseDerived Token;
Begin Scalar Control := KeywordNode(Token, "Control"), Name := "i", Stops, Body;
    If Accept ":" Then <<Control := Apart(`Expression, NIL); Expect(":", "missing colon")>>;
    If Accept "lambda" Then
    <<  Expect("(", "missing ""(""");
        Name := ExpectName "missing bound variable";
        Expect(")", "missing "")""");
        If TokenValue ThisToken() Eq 'Inserted Then TakeToken() >>;
    Stops := Accept "^" And T;
    If AtP "]" Then Unexpected "missing expression; an empty list is list[]";
    Body := ExpressionWith(List(Name, Const SelfName), `Expression);
    If AtP "," Then Unexpected "brackets make a stream; a list is list[...]";
    ExpectCloser "]";
    Return NodeAt(Token, 'Derived, Control, Name, Stops, Body)
End;

Procedure ParseSection(Token, Base);
    Prog1(OperatorNode(Token, "{:}",
                       List(Base, Expression(), ExpressionAfter(":", "missing colon"))),
          ExpectCloser "}");

Procedure BuildSelect(Token, Source, Index);
    NodeAt(Token, 'Select, Source, Index,
           If Const SelfName Member Bound!* Then NodeAt(Token, 'Bound, Const SelfName)
           Else NullNode());

Procedure ParseListWord Token;
    If Accept "[" Then ParseList Token Else NodeAt(Token, 'Name, "list");

Procedure ParseBeginNigeb Token;
    CompoundOf(Token, Statements "nigeb");

Procedure RefuseCoexpression Token;
    SyntaxError(Token, "Seque has no co-expressions");

Procedure RefuseInfix(Token, Left, Right);
    RefuseCoexpression Token;

% Inside its own declaration, R(m, ...) looks a value up, and else yields the constant or null.
Procedure ParseRecall Token;
    NodeAt(Token, 'Recall, NodeAt(Token, 'Bound, Const HistoryName), Separated(",", ")"),
           NodeAt(Token, 'Alternation, Cdr Recurring!*, NullNode()));

Procedure ParseStarters();
    Not AtP ")" And Series(`Expression, ",");

% recur R(n; parameters; constant; first values) body end is a procedure that returns a stream.
Procedure ParseRecur Token;
Begin Scalar Source := Declaration ExpectName "missing recurrence name", Name, Names, Recurring!*,
             Starters, Body;
    Expect("(", "missing ""(""");
    Names := List(Name := ExpectName "missing bound variable", Const HistoryName);
    Expect(";", "missing semicolon");
    If AtP 'Name Then DeclarationParameters Source := NewLocals MakeHashTable 'Equal;
    Expect(";", "missing semicolon");
    Recurring!* := DeclarationName Source . ExpressionWith(Names, `ExpressionOrNull);
    Expect(";", "missing semicolon");
    Starters := ExpressionWith(Names, `ParseStarters);
    ExpectCloser ")";
    SkipSemicolons();
    Body := RecurrenceBody(Token, Name, Starters, ExpressionWith(Names, `Expression));
    SkipSemicolons();
    Return EndDeclaration(Token, Source,
                          List NodeAt(Token, 'Return, NodeAt(Token, 'Recurrence, Name, Body)))
End;

% The one value for a position: a starter's if there is one for it, and else the body's.
Procedure RecurrenceBody(Token, Name, Starters, Body);
    NodeAt(Token, 'Remember, NodeAt(Token, 'Bound, Const HistoryName),
           NodeAt(Token, 'Case, NodeAt(Token, 'Bound, Name),
                  For Position := 1 : Length Starters Collect ConstantNode Position,
                  Starters, Body));

DefineSameRow('Seque, 'Token, '("begin" "%" "%%" "\\"), 'Begins);
DefineSameRow('Seque, 'Token, '("recur" "lambda" "->" "..."), 'Neither);
DefineRows('Seque, 'Token, '(("list" Both) ("nigeb" Ends)));

DefineInfix('Seque, '("->"), Const ConcatenationLevel, 'Left, `BuildBinary);
DefineInfix('Seque, '("\\" "%%"), Const LimitationLevel, 'Left, `BuildBinary);
DefineInfix('Seque, '("!"), Const LimitationLevel, 'Left, `BuildSelect);
DefineInfix('Seque, '("@" "@:="), Const LimitationLevel, 'Left, `RefuseInfix);

DefineRows('Seque, 'Prefix, `(("@" BuildUnary) ("%" BuildUnary) ("^" NIL)));

DefineRows('Seque, 'Primary,
           `((Name ParseBoundName) ("{" ParseExplicit) ("[" ParseDerived) ("list" ParseListWord)
             ("begin" ParseBeginNigeb) ("create" RefuseCoexpression) ("^" RefuseCoexpression)));

DefineRow('Seque, 'Suffix, "{", `ParseSection);
DefineRow('Seque, 'Declaration, "recur", `ParseRecur);
DefineRows('Seque, 'Hook,
           '((Extensions (".seq" ".icn")) (Advise NIL) (Braces (("{" "begin") ("}" "nigeb")))));

End;

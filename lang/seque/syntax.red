% Seque's grammar. Braces and brackets make streams, so Icon's compounds and lists are spelled anew.
%
% A stream's bound variable is a Private node. So are two variables that a program cannot name: the
% derived stream itself, and the history of a recurrence.

Fluid '(SequeBound!*       % the names of the private variables in scope
        SequeRecurring!*); % inside a recurrence, (its name . the node of its constant)

DefConst(SequeSelf, "this stream", SequeHistory, "this history");

Procedure SequePrivate(Token, Name);
    IconNodeAt(Token, 'Private, List Name);

% An expression of a stream, in which these private variables are in scope too.
Procedure SequeExpressionWith(Names, Parser);
Begin Scalar Outer := SequeBound!*;
    Return Begin Scalar SequeBound!* := Append(Names, Outer);
               Return IconApart(Parser, NIL)
           End
End;

Procedure SequeParseName Token;
    If IconTokenValue Token Member SequeBound!* Then SequePrivate(Token, IconTokenValue Token)
    Else If IconTokenValue Token = Car SequeRecurring!* And IconAccept "(" Then
        SequeParseRecall Token
    Else IconParseName Token;

Procedure SequeAlternatives(Token, Nodes);
    If Cdr Nodes Then
        IconNodeAt(Token, 'Alternation, List(Car Nodes, SequeAlternatives(Token, Cdr Nodes)))
    Else Car Nodes;

% A member of an explicit stream. A final ... is null without end.
Procedure SequeParseMember();
Begin Scalar Token := IconAccept "...";
    If Token And Not IconAtP "}" Then IconSyntaxError(Token, "must come last in a stream");
    Return If Token Then IconNodeAt(Token, 'Repetition, List IconNullNode())
           Else IconApart('IconExpressionOrNull, NIL)
End;

Procedure SequeParseExplicit Token;
Begin Scalar Members := If IconAtP "}" Then List IconNodeAt(Token, 'Keyword, '("fail"))
                        Else IconCommaList 'SequeParseMember;
    If IconAtP ";" Then
        IconSyntaxError(IconNextToken(), "braces make a stream; a compound is begin ... nigeb");
    IconExpectCloser "}";
    Return IconNodeAt(Token, 'Explicit, List SequeAlternatives(Token, Members))
End;

Procedure SequeParseDerived Token;
Begin Scalar Control := IconNodeAt(Token, 'Keyword, '("Control")), Name := "i", Stops, Body;
    If IconAccept ":" Then
        <<Control := IconApart('IconExpression, NIL); IconExpect(":", "missing colon")>>;
    If IconAccept "lambda" Then
    <<  IconExpect("(", "missing ""(""");
        Name := IconExpectName "missing bound variable";
        IconExpect(")", "missing "")""");
        If IconTokenValue IconNextToken() Eq 'Inserted Then IconTake() >>;
    Stops := IconAccept "^" And T;
    If IconAtP "]" Then
        IconSyntaxError(IconNextToken(), "missing expression; an empty list is list[]");
    Body := SequeExpressionWith(List(Name, Const SequeSelf), 'IconExpression);
    If IconAtP "," Then
        IconSyntaxError(IconNextToken(), "brackets make a stream; a list is list[...]");
    IconExpectCloser "]";
    Return IconNodeAt(Token, 'Derived, List(Control, Name, Stops, Body))
End;

Procedure SequeParseSection(Token, Base);
Begin Scalar From := IconExpression(), Last;
    IconExpect(":", "missing colon");
    Last := IconExpression();
    IconExpectCloser "}";
    Return IconOperatorNode(IconTokenLine Token, "{:}", List(Base, From, Last))
End;

Procedure SequeBuildSelect(Token, Stream, Index);
    IconNodeAt(Token, 'Select,
               List(Stream, Index, If Const SequeSelf Member SequeBound!*
                                       Then SequePrivate(Token, Const SequeSelf)
                                       Else IconNullNode()));

Procedure SequeParseList Token;
    If IconAccept "[" Then IconParseList Token Else IconNodeAt(Token, 'Name, '("list"));

Procedure SequeParseCompound Token;
    IconCompoundOf(Token, IconSeparated(";", "nigeb"));

Procedure SequeRefuse Token;
    IconSyntaxError(Token, "Seque has no co-expressions");

Procedure SequeRefuseInfix(Token, Left, Right);
    SequeRefuse Token;

% Inside its own declaration, R(m, ...) looks a value up, and else yields the constant or null.
Procedure SequeParseRecall Token;
    IconNodeAt(Token, 'Recall,
               List(SequePrivate(Token, Const SequeHistory), IconSeparated(",", ")"),
                    SequeAlternatives(Token, List(Cdr SequeRecurring!*, IconNullNode()))));

Procedure SequeParseStarters();
    Not IconAtP ")" And IconCommaList 'IconExpression;

% recur R(n; parameters; constant; first values) body end is a procedure that returns a stream.
Procedure SequeParseRecur Token;
Begin Scalar Declaration := IconNewDeclaration IconExpectName "missing recurrence name",
             Name, Private, SequeRecurring!*, Starters, Body;
    IconExpect("(", "missing ""(""");
    Name := IconExpectName "missing bound variable";
    Private := List(Name, Const SequeHistory);
    IconExpect(";", "missing semicolon");
    If IconAtP 'Name Then
        IconDeclarationParameters Declaration := IconNewLocals MakeHashTable 'Equal;
    IconExpect(";", "missing semicolon");
    SequeRecurring!* := IconDeclarationName Declaration
                        . SequeExpressionWith(Private, 'IconExpressionOrNull);
    IconExpect(";", "missing semicolon");
    Starters := SequeExpressionWith(Private, 'SequeParseStarters);
    IconExpectCloser ")";
    IconSkipSemicolons();
    Body := SequeRecurrenceBody(Token, Name, Starters,
                                SequeExpressionWith(Private, 'IconExpression));
    IconSkipSemicolons();
    Return IconDeclared(Token, Declaration,
                        List IconNodeAt(Token, 'Return,
                                        List IconNodeAt(Token, 'Recurrence, List(Name, Body))))
End;

% The one value for a position: a starter's if there is one for it, and else the body's.
Procedure SequeRecurrenceBody(Token, Name, Starters, Body);
Begin Scalar Choice := IconNodeAt(Token, 'Case,
                                  List(SequePrivate(Token, Name),
                                       For Position := 1 : Length Starters Collect
                                           IconConstant Position,
                                       Starters, Body));
    Return IconNodeAt(Token, 'Remember, List(SequePrivate(Token, Const SequeHistory), Choice))
End;

IconDefineAll('Seque, 'Token, '("begin" "%" "%%" "\\"), 'Begins);

IconDefineAll('Seque, 'Token, '("recur" "lambda" "->" "..."), 'Neither);

IconDefineEach('Seque, 'Token, '(("list" Both) ("nigeb" Ends)));

IconDefineInfix('Seque, '("->"), Const IconConcatenationLevel, 'Left, 'IconBuildBinary);

IconDefineInfix('Seque, '("\\" "%%"), Const IconLimitationLevel, 'Left, 'IconBuildBinary);

IconDefineInfix('Seque, '("!"), Const IconLimitationLevel, 'Left, 'SequeBuildSelect);

IconDefineInfix('Seque, '("@" "@:="), Const IconLimitationLevel, 'Left, 'SequeRefuseInfix);

IconDefineEach('Seque, 'Prefix, '(("@" IconBuildUnary) ("%" IconBuildUnary) ("^" NIL)));

IconDefineEach('Seque, 'Primary,
               '((Name SequeParseName) ("{" SequeParseExplicit) ("[" SequeParseDerived)
                 ("list" SequeParseList) ("begin" SequeParseCompound) ("create" SequeRefuse)
                 ("^" SequeRefuse)));

IconDefine('Seque, 'Suffix, "{", 'SequeParseSection);

IconDefine('Seque, 'Declaration, "recur", 'SequeParseRecur);

IconDefineEach('Seque, 'Hook, '((Extensions (".seq" ".icn")) (Advise NIL)));

End;

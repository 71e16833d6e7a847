% The parser of expressions: precedence climbing over the tables Infix, Prefix, Primary and Suffix.
%
% A row of Infix or Prefix ends with a builder. That is a kind of node, whose parts are the
% operands, or else a function of the operator's token and the operands.

% The levels of the infix operators, loosest first.
DefConst(IconConjunctionLevel, 1, IconScanLevel, 2, IconAssignmentLevel, 3, IconRangeLevel, 4,
         IconAlternationLevel, 5, IconComparisonLevel, 6, IconConcatenationLevel, 7,
         IconSumLevel, 8, IconProductLevel, 9, IconPowerLevel, 10, IconLimitationLevel, 11);

Procedure IconNextToken();
    Car IconTokens!*;

Procedure IconNextKind();
    IconTokenKind Car IconTokens!*;

Procedure IconTake();
Begin Scalar Token := IconNextToken();
    If Cdr IconTokens!* Then IconTokens!* := Cdr IconTokens!*;
    Return Token
End;

Procedure IconAtP Kind;
    IconNextKind() = Kind;

% Takes the next token if it is of this kind.
Procedure IconAccept Kind;
    IconAtP Kind And IconTake();

Procedure IconExpect(Kind, Cause);
    IconAccept Kind Or IconSyntaxError(IconNextToken(), Cause);

% A dialect may have its own words for a cause, in the table Wording.
Procedure IconSyntaxError(Token, Cause);
    IconComplain(IconTokenLine Token, IconTokenColumn Token,
                 IconJoinedText(List(If IconTokenText Token Then
                                         BldMsg("""%w""", IconTokenText Token)
                                     Else If IconTokenKind Token Eq 'Finish Then "end of file"
                                     Else "end of line",
                                     IconLookUp('Wording, Cause) Or Cause),
                                ": "));

Procedure IconExpectName Cause;
    IconTokenValue IconExpect('Name, Cause);

Procedure IconNodeAt(Token, Kind, Parts);
    IconNode(Kind, IconTokenLine Token, Parts);

Procedure IconBuild(Builder, Token, Operands);
    If IconLookUp('Node, Builder) Then IconNodeAt(Token, Builder, Operands)
    Else Apply(Builder, Token . Operands);

Procedure IconExpression();
    IconPhrase Const IconConjunctionLevel;

Procedure IconStartsExpressionP();
    IconLookUp('Primary, IconNextKind()) Or IconPrefixesOf IconNextKind();

% An expression, or NIL if none stands next.
Procedure IconExpressionIfAny();
    IconStartsExpressionP() And IconExpression();

Procedure IconExpressionOrNull();
    IconExpressionIfAny() Or IconNullNode();

% An expression whose operators are all of this level or tighter.
Procedure IconPhrase Level;
Begin Scalar Left := IconOperand(), Row, Token;
    While (Row := IconLookUp('Infix, IconNextKind())) And First Row >= Level Do
    <<  Token := IconTake();
        Left := IconBuild(Third Row, Token,
                          List(Left, IconPhrase(If Second Row Eq 'Right Then First Row
                                                Else First Row + 1))) >>;
    Return Left
End;

% The prefix operators that a token stands for, if any: one, or one for each of its characters.
Procedure IconPrefixesOf Kind;
Begin Scalar Spellings;
    If Not StringP Kind Then Return NIL;
    If IconLookUp('Prefix, Kind) Then Return List Kind;
    Spellings := For Each Code In String2List Kind Collect String Code;
    Return Null(For Each Spelling In Spellings Do If Null IconLookUp('Prefix, Spelling) Then Exit T)
           And Spellings
End;

% An operand with its prefixes. A dialect's hook AfterOperand may extend it with what follows.
Procedure IconOperand();
    If IconHook 'AfterOperand Then Apply(IconHook 'AfterOperand, List IconPrefixed())
    Else IconPrefixed();

Procedure IconPrefixed();
Begin Scalar Parser := IconLookUp('Primary, IconNextKind()), Token := IconTake(), Spellings, Node;
    If Parser Then Return IconSuffixed Apply(Parser, List Token);
    Spellings := IconPrefixesOf IconTokenKind Token Or IconSyntaxError(Token, "missing expression");
    Node := IconPrefixed();
    For Each Spelling In Reverse Spellings Do
        Node := IconBuild(IconLookUp('Prefix, Spelling), IconRespelled(Token, Spelling), List Node);
    Return Node
End;

Procedure IconRespelled(Token, Kind);
    MakeIconToken(Kind, NIL, IconTokenText Token, IconTokenLine Token, IconTokenColumn Token,
                  IconTokenStartsLine Token);

Procedure IconSuffixed Node;
Begin Scalar Parser;
    While Parser := IconLookUp('Suffix, IconNextKind()) Do
        Node := Apply(Parser, List(IconTake(), Node));
    Return Node
End;

% Expressions with Separator between them, up to Closer. One that is left out is null.
Procedure IconSeparated(Separator, Closer);
Begin Scalar Nodes := List IconExpressionOrNull();
    While IconAccept Separator Do Nodes := IconExpressionOrNull() . Nodes;
    IconExpectCloser Closer;
    Return ReversIP Nodes
End;

Procedure IconExpectCloser Closer;
    IconAccept Closer
    Or IconSyntaxError(IconNextToken(),
                       If IconStartsExpressionP() Then "missing semicolon or operator"
                       Else BldMsg("missing ""%w""", Closer));

Procedure IconArgumentsUpTo Closer;
    If IconAccept Closer Then NIL Else IconSeparated(",", Closer);

Procedure IconOperatorNode(Line, Spelling, Operands);
    IconNode(Case IconProcedureOutcome IconLookUp('Operator, Spelling . Length Operands) Of
                 'Moves: 'MovingOperator;
                 'Generator: 'GeneratingOperator;
                 Default: 'Operator
             End,
             Line, List(Spelling, Operands));

Procedure IconBuildBinary(Token, Left, Right);
    IconOperatorNode(IconTokenLine Token, IconTokenKind Token, List(Left, Right));

Procedure IconBuildUnary(Token, Operand);
    IconOperatorNode(IconTokenLine Token, IconTokenKind Token, List Operand);

Procedure IconBuildNegation(Token, Operand);
    If IconKindP(Operand, 'Literal) And NumberP IconPart(Operand, 1)
        Then IconConstant(-IconPart(Operand, 1))
        Else IconBuildUnary(Token, Operand);

Procedure IconBuildActivation(Token, Target);
    IconNodeAt(Token, 'Activate, List(IconNullNode(), Target));

Procedure IconBuildRange(Token, From, Limit);
    IconNodeAt(Token, 'Range,
               List(From, Limit, If IconAccept "by" Then IconPhrase Const IconAlternationLevel
                                 Else IconConstant 1));

Procedure IconBuildAugmented(Token, Target, Right);
Begin Scalar Spelling := IconTokenKind Token;
    Return IconAugmented(IconRespelled(Token, SubSeq(Spelling, 0, StringLength Spelling - 2)),
                         Target, Right)
End;

% Target := Target Operator Right, with a hole for the target, which is evaluated only once.
Procedure IconAugmented(Operator, Target, Right);
Begin Scalar Hole := IconNodeAt(Operator, 'Hole, List NIL),
             Builder := Third IconLookUp('Infix, IconTokenKind Operator);
    Return IconNodeAt(Operator, 'Augment,
                      List(Target, Hole, IconBuild(Builder, Operator, List(Hole, Right))))
End;

Procedure IconParseName Token;
    IconNodeAt(Token, 'Name, List IconTokenValue Token);

Procedure IconParseLiteral Token;
    IconConstant IconTokenValue Token;

Procedure IconParseKeyword Ampersand;
Begin Scalar Token := IconTake(), Name := IconTokenValue Token;
    If Not(StringP Name And IconLookUp('Keyword, Name)) Then
        IconSyntaxError(Token, "invalid keyword");
    Return IconNodeAt(Token,
                      If EqCar(IconLookUp('Keyword, Name), 'Generator) Then 'GeneratingKeyword
                      Else 'Keyword,
                      List Name)
End;

% (a, b, c) is a & b & c.
Procedure IconParseParentheses Token;
Begin Scalar Nodes := IconSeparated(",", ")"), Node := Car Nodes;
    For Each Later In Cdr Nodes Do Node := IconNodeAt(Token, 'Conjunction, List(Node, Later));
    Return Node
End;

Procedure IconParseList Token;
    IconNodeAt(Token, 'List, List IconArgumentsUpTo "]");

Procedure IconParseCall(Token, Callee);
Begin Scalar Arguments := IconArgumentsUpTo ")";
    Return IconNodeAt(Token, If IconKindP(Callee, 'Literal) And IntP IconPart(Callee, 1)
                                 Then 'Selection Else 'Call,
                      List(Callee, Arguments))
End;

% p{a, b} is p([create a, create b]).
Procedure IconParseBraceCall(Token, Callee);
Begin Scalar Nodes := For Each Node In IconApart('IconArgumentsUpTo, '("}")) Collect
                          IconNodeAt(Token, 'Create, List Node);
    Return IconNodeAt(Token, 'Call, List(Callee, List IconNodeAt(Token, 'List, List Nodes)))
End;

Procedure IconParseField(Token, Base);
    IconNodeAt(Token, 'Field, List(Base, IconExpectName "invalid field name"));

% x[a, b] is x[a][b], and any of the subscripts may be a section.
Procedure IconParseSubscripts(Token, Base);
Begin Scalar Index;
    Repeat <<Index := IconExpressionOrNull();
             Base := If IconAccept ":" Then
                         IconNodeAt(Token, 'Section, List(Base, Index, IconExpression()))
                     Else If IconAccept "+:" Then IconRelativeSection(Token, Base, Index, "+")
                     Else If IconAccept "-:" Then IconRelativeSection(Token, Base, Index, "-")
                     Else IconNodeAt(Token, 'Subscript, List(Base, Index))>>
    Until Not IconAccept ",";
    IconExpectCloser "]";
    Return Base
End;

Procedure IconRelativeSection(Token, Base, Index, Sign);
    IconNodeAt(Token, 'RelativeSection, List(Base, Index, IconExpression(), Sign));

Procedure IconDefineInfix(Dialect, Spellings, Level, Grouping, Builder);
    IconDefineAll(Dialect, 'Infix, Spellings, List(Level, Grouping, Builder));

% Defines operators that have an augmented assignment too.
Procedure IconDefineAugmentable(Spellings, Level, Grouping, Builder);
Begin Scalar Augmented := For Each Spelling In Spellings Collect Concat(Spelling, ":=");
    IconDefineInfix('Icon, Spellings, Level, Grouping, Builder);
    IconDefineInfix('Icon, Augmented, Const IconAssignmentLevel, 'Right, 'IconBuildAugmented);
    IconDefineAll('Icon, 'Token, Augmented, 'Neither)
End;

Procedure IconDefineOperators();
<<  IconDefineAugmentable('("&"), Const IconConjunctionLevel, 'Left, 'Conjunction);
    IconDefineAugmentable('("?"), Const IconScanLevel, 'Left, 'Scan);
    For Each Row In '((":=" Assign) ("<-" ReversibleAssign) (":=:" Swap) ("<->" ReversibleSwap)) Do
        IconDefineInfix('Icon, List First Row, Const IconAssignmentLevel, 'Right, Second Row);
    IconDefineInfix('Icon, '("to"), Const IconRangeLevel, 'Left, 'IconBuildRange);
    IconDefineInfix('Icon, '("|"), Const IconAlternationLevel, 'Right, 'Alternation);
    IconDefineAugmentable('("<" "<=" "=" ">=" ">" "~=" "<<" "<<=" "==" ">>=" ">>" "~==" "==="
                            "~==="),
                          Const IconComparisonLevel, 'Left, 'IconBuildBinary);
    IconDefineAugmentable('("||" "|||"), Const IconConcatenationLevel, 'Left, 'IconBuildBinary);
    IconDefineAugmentable('("+" "-" "++" "--"), Const IconSumLevel, 'Left, 'IconBuildBinary);
    IconDefineAugmentable('("*" "/" "%" "**"), Const IconProductLevel, 'Left, 'IconBuildBinary);
    IconDefineAugmentable('("^"), Const IconPowerLevel, 'Right, 'IconBuildBinary);
    IconDefineAugmentable('("@"), Const IconLimitationLevel, 'Left, 'Activate);
    IconDefineInfix('Icon, '("\"), Const IconLimitationLevel, 'Left, 'Limit);
    IconDefineInfix('Icon, '("!"), Const IconLimitationLevel, 'Left, 'Apply) >>;

IconDefineOperators();

IconDefineAll('Icon, 'Prefix, '("+" "*" "~" "=" "^"), 'IconBuildUnary);

IconDefineEach('Icon, 'Prefix,
               '(("-" IconBuildNegation) ("@" IconBuildActivation) ("not" Not) ("|" Repetition)
                 ("!" Elements) ("?" Random) ("/" IfNull) ("\" UnlessNull) ("." Dereference)));

IconDefineEach('Icon, 'Primary,
               '((Name IconParseName) (Literal IconParseLiteral) ("&" IconParseKeyword)
                 ("(" IconParseParentheses) ("[" IconParseList)));

IconDefineEach('Icon, 'Suffix,
               '(("(" IconParseCall) ("{" IconParseBraceCall) ("[" IconParseSubscripts)
                 ("." IconParseField)));

End;

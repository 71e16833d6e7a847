% The parser of expressions: precedence climbing over the tables Infix, Prefix, Primary and Suffix.
%
% A row of Infix or Prefix ends with a builder. That is a kind of node, whose parts are the
% operands, or else a function of the operator's token and the operands. An infix operator groups to
% the Left or the Right, or is Postfix and has no right operand.

% The levels of the infix operators, loosest first.
DefConst(ConjunctionLevel, 1, ScanLevel, 2, AssignmentLevel, 3, RangeLevel, 4, AlternationLevel, 5,
         ComparisonLevel, 6, ConcatenationLevel, 7, SumLevel, 8, ProductLevel, 9, PowerLevel, 10,
         LimitationLevel, 11, PostfixLevel, 12);

Fluid '(Opener!*);  % the first token of the innermost construct that is being parsed

Inline Procedure ThisSyntax();
    TokenSyntax ThisToken();

% A dialect may have its own words for a cause, in the table Wording.
Procedure SyntaxError(Token, Cause);
    FaultAt(Blamed(Token, Token), SyntaxMessage(Token, Cause));

% The place of Last, unless a line from that of Earlier to its own was garbled. The error is then
% put down to that, and as a place has only one report, it is not shown.
Procedure Blamed(Earlier, Last);
    (For Each Where And Place(File, Line) In TokenKind Last Ne 'Finish And Garbled!* Some
         File = PlaceFile TokenPlace Last And PlaceLine TokenPlace Earlier <= Line
         And Line <= PlaceLine TokenPlace Last And Where)
    Or TokenPlace Last;

Procedure SyntaxMessage(Token, Cause);
    Joined(If TokenText Token Then Joined("""", TokenText Token, """")
           Else If TokenKind Token Eq 'Finish Then "end of file"
           Else "end of line",
           ": ", LookUp('Wording, Cause) Or Cause);

Procedure ExpectName Cause;
    TokenValue Expect('Name, Cause);

Procedure ExpectCloser Closer;
    Accept Closer
    Or If StartsExpressionP() Then Unexpected "missing semicolon or operator"
       Else Unclosed(ThisToken(), Joined("missing """, Closer, """"));

Procedure Unclosed(Found, Cause);
Begin Scalar Where := Blamed(Opener!*, Found), Start := TokenPlace Opener!*;
    NoteFault(Where, SyntaxMessage(Found, Cause),
              Not SameLineP(Start, Where)
              And Joined("the """, TokenText Opener!*, """ of line ", PlaceLine Start,
                         " is still open"));
    FaultAt(Where, Cause)
End;

Procedure StartsExpressionP();
    SyntaxPrimary ThisSyntax() Or SyntaxPrefixes ThisSyntax();

Procedure Expression();
    Phrase Const ConjunctionLevel;

Procedure ExpressionOrNull();
    If StartsExpressionP() Then Expression() Else NullNode();

% An expression whose operators are all of this level or tighter.
Procedure Phrase Lowest;
    Extended(Prefixed(), Lowest);

Procedure Extended(Left, Lowest);
    Match SyntaxInfix ThisSyntax() Of
        `(,Level ,Grouping ,Builder) When Level >= Lowest:
            Extended(Build(Builder, TakeToken(),
                           Left . If Grouping Ne 'Postfix Then
                                      List Phrase(If Grouping Eq 'Right Then Level Else Level + 1)),
                     Lowest);
        _: Left
    End;

% An operand with its prefixes and its suffixes.
Procedure Prefixed();
Begin Scalar Syntax := ThisSyntax(), Node,
             Token := If StartsExpressionP() Then TakeToken() Else Unexpected "missing expression";
    If SyntaxPrimary Syntax Then Return Suffixed Opened(Token, SyntaxPrimary Syntax, NIL);
    Node := Prefixed();
    For Each Spelling In Reverse SyntaxPrefixes Syntax Do
        Node := Build(LookUp('Prefix, Spelling), Respelled(Token, Spelling), List Node);
    Return Node
End;

% Applies the parser of a construct to its first token, and to any Operand before that.
Procedure Opened(Opener!*, Parser, Operand);
    If Operand Then Apply(Parser, List(Opener!*, Operand)) Else Apply(Parser, List Opener!*);

Procedure Suffixed Node;
    Match SyntaxSuffix ThisSyntax() Of
        NIL: Node;
        Parser: Suffixed Opened(TakeToken(), Parser, Node)
    End;

Procedure Respelled(Old, Kind);
    Token(Kind, NIL, TokenText Old, TokenPlace Old);

Procedure Build(Builder, Token, Operands);
    If ConstructOf Builder Then NewNode(Builder, TokenPlace Token, Operands)
    Else Apply(Builder, Token . Operands);

% Expressions with Separator between them, up to Closer. One that is left out is null.
Procedure Separated(Separator, Closer);
    Prog1(Series(`ExpressionOrNull, Separator), ExpectCloser Closer);

Procedure ArgumentsUpTo Closer;
    If Accept Closer Then NIL Else Separated(",", Closer);

Procedure OperatorNode(Token, Spelling, Operands);
Begin Scalar Callee := LookUp('Operator, Spelling . Length Operands);
    Return WithEffect(NodeAt(Token, 'Operator, Callee, Operands),
                      Match ProcOutcome Callee Of
                          'Moves: Const CallsBit;
                          'Generator: Const DisturbsBit;
                          _: 0
                      End)
End;

Procedure BuildBinary(Token, Left, Right);
    OperatorNode(Token, TokenKind Token, List(Left, Right));

Procedure BuildUnary(Token, Operand);
    OperatorNode(Token, TokenKind Token, List Operand);

Procedure BuildNegation(Token, Operand);
    Match Operand Of
        Tree('Literal, N) When NumberP N: ConstantNode(-N);
        _: BuildUnary(Token, Operand)
    End;

Procedure BuildActivation(Token, Target);
    NodeAt(Token, 'Activate, NullNode(), Target);

Procedure BuildSwap(Token, Left, Right);
    NodeAt(Token, 'Swap, Left, Right, TokenKind Token = "<->");

Procedure BuildRange(Token, From, Limit);
    NodeAt(Token, 'Range, From, Limit,
           If Accept "by" Then Phrase Const AlternationLevel Else ConstantNode 1);

Procedure BuildAugmented(Token, Target, Right);
    Augmented(Respelled(Token, SubSeq(TokenKind Token, 0, StringLength TokenKind Token - 2)),
              Target, Right);

% Target := Target Operator Right, with a hole for the target, which is evaluated only once.
Procedure Augmented(Operator, Target, Right);
Begin Scalar Hole := NodeAt(Operator, 'Hole, NIL),
             `(,_ ,_ ,Builder) := LookUp('Infix, TokenKind Operator);
    Return NodeAt(Operator, 'Augment, Target, Hole, Build(Builder, Operator, List(Hole, Right)))
End;

Procedure ParseName Token;
    Node('Name, TokenPlace Token, List TokenValue Token, 0);

Procedure ParseLiteral Token;
    ConstantNode TokenValue Token;

Procedure ParseKeyword Ampersand;
Begin Scalar Token := TakeToken(), Name := TokenValue Token;
    If Not(StringP Name And LookUp('Keyword, Name)) Then SyntaxError(Token, "invalid keyword");
    Return KeywordNode(Token, Name)
End;

Procedure KeywordNode(Token, Name);
    WithEffect(NodeAt(Token, 'Keyword, Name),
               If EqCar(LookUp('Keyword, Name), 'Generator) Then Const DisturbsBit
               Else If Name Member '("pos" "subject") Then Const ReadsScanningBit
               Else 0);

% (a, b, c) is a & b & c.
Procedure ParseParentheses Token;
Begin Scalar Node . Others := Separated(",", ")");
    For Each Later In Others Do Node := NodeAt(Token, 'Conjunction, Node, Later);
    Return Node
End;

Procedure ParseList Token;
    NodeAt(Token, 'List, ArgumentsUpTo "]");

Procedure ParseCall(Token, Callee);
    Match Callee Of
        Tree('Literal, N) When IntP N: NodeAt(Token, 'Selection, N, ArgumentsUpTo ")");
        _: NodeAt(Token, 'Call, Callee, ArgumentsUpTo ")")
    End;

% p{a, b} is p([create a, create b]).
Procedure ParseBraceCall(Token, Callee);
    NodeAt(Token, 'Call, Callee,
           List NodeAt(Token, 'List, For Each Node In Apart(`ArgumentsUpTo, '("}")) Collect
                                         NodeAt(Token, 'Create, Node)));

Procedure ParseField(Token, Base);
    NodeAt(Token, 'Field, Base, ExpectName "invalid field name");

% x[a, b] is x[a][b], and any of the subscripts may be a section.
Procedure ParseSubscripts(Token, Base);
Begin Scalar Index := ExpressionOrNull();
    Base := If Accept ":" Then NodeAt(Token, 'Section, Base, Index, Expression())
            Else If Accept "+:" Then NodeAt(Token, 'Span, Base, Index, Expression(), "+")
            Else If Accept "-:" Then NodeAt(Token, 'Span, Base, Index, Expression(), "-")
            Else NodeAt(Token, 'Subscript, Base, Index);
    Return If Accept "," Then ParseSubscripts(Token, Base) Else <<ExpectCloser "]"; Base>>
End;

Procedure DefineInfix(Dialect, Spellings, Level, Grouping, Builder);
    DefineSameRow(Dialect, 'Infix, Spellings, List(Level, Grouping, Builder));

% Defines Icon's infix operators, and with Augments an augmented assignment for each.
Procedure DefineOperators(Augments, Rows);
    For Each `(,Level ,Grouping ,Builder ,@Spellings) In Rows Do
    <<  DefineInfix('Icon, Spellings, Get(Level, 'Const), Grouping, Builder);
        For Each Spelling In Augments And Spellings With Sign Do
        <<  DefineRow('Icon, 'Token, Sign := Concat(Spelling, ":="), 'Neither);
            DefineInfix('Icon, List Sign, Const AssignmentLevel, 'Right, `BuildAugmented) >> >>;

DefineOperators(T, `((ConjunctionLevel   Left  Conjunction "&")
                     (ScanLevel          Left  Scan        "?")
                     (ComparisonLevel    Left  BuildBinary "<" "<=" "=" ">=" ">" "~=" "===" "~==="
                                                           "<<" "<<=" "==" ">>=" ">>" "~==")
                     (ConcatenationLevel Left  BuildBinary "||" "|||")
                     (SumLevel           Left  BuildBinary "+" "-" "++" "--")
                     (ProductLevel       Left  BuildBinary "*" "/" "%" "**")
                     (PowerLevel         Right BuildBinary "^")
                     (LimitationLevel    Left  Activate    "@")));

DefineOperators(NIL, `((AssignmentLevel  Right Assign      ":=")
                       (AssignmentLevel  Right Tentative   "<-")
                       (AssignmentLevel  Right BuildSwap   ":=:" "<->")
                       (RangeLevel       Left  BuildRange  "to")
                       (AlternationLevel Right Alternation "|")
                       (LimitationLevel  Left  Limit       "\")
                       (LimitationLevel  Left  Apply       "!")));

DefineSameRow('Icon, 'Prefix, '("+" "*" "~" "=" "^"), `BuildUnary);

DefineRows('Icon, 'Prefix,
           `(("-" BuildNegation) ("@" BuildActivation) ("not" Not) ("|" Repetition) ("!" Elements)
             ("?" Random) ("/" IfNull) ("\" UnlessNull) ("." Dereference)));

DefineRows('Icon, 'Primary, `((Name ParseName) (Literal ParseLiteral) ("&" ParseKeyword)
                              ("(" ParseParentheses) ("[" ParseList)));

DefineRows('Icon, 'Suffix,
           `(("(" ParseCall) ("{" ParseBraceCall) ("[" ParseSubscripts) ("." ParseField)));

End;

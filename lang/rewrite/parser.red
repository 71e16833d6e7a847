% The parser, by recursive descent. The procedures for patterns and expressions give lists of nodes.

% Rules and Expression are what the text holds. Uses are the items that name a function in a call
% or an unbound variable, as (CALL . item) and (UNBOUND . item), in the text's order.
DefRecord(RwText, Rules, Expression, Uses);

Fluid '(RwUses!*
        RwBoundNames!*  % a table of the variables of the current rule
        RwNesting!*);

DefConst(RwDeepestNesting, 10000, RwComparisonLevel, 3, RwLongestItem, 30);

% The RwText of a program.
Procedure RwParseProgram();
Begin Scalar RwUses!*, RwNesting!* := 0, Rules;
    While Not RwAtKind 'Finish Do
    <<  Rules := RwParseRule() . Rules;
        If Not RwAtKind 'Finish Then RwExpect(";", "`,' or `;'") >>;
    Return MakeRwText(ReversIP Rules, NIL, ReversIP RwUses!*)
End;

% The RwText of a right-hand side that stands alone.
Procedure RwParseCommand();
Begin Scalar RwUses!*, RwNesting!* := 0, RwBoundNames!* := MakeHashTable 'Equal, Nodes;
    Nodes := RwParseResults();
    RwAccept ";";
    If Not RwAtKind 'Finish Then RwUnexpected "`,' or the end";
    Return MakeRwText(NIL, Nodes, ReversIP RwUses!*)
End;

Procedure RwAtKind Kind;
    RwItemKind RwItem!* Eq Kind;

Procedure RwAtSign Sign;
    RwAtKind 'Sign And RwItemValue RwItem!* = Sign;

Procedure RwAccept Sign;
    RwAtSign Sign And RwAdvance();

Procedure RwExpect(Sign, Wanted);
    RwAccept Sign Or RwUnexpected(Wanted Or BldMsg("`%w'", Sign));

% Gives the value of the current item, which must be of this kind, and goes past it.
Procedure RwTake(Kind, Wanted);
    If RwAtKind Kind Then RwItemValue RwAdvance() Else RwUnexpected Wanted;

Procedure RwUnexpected Wanted;
Begin Scalar Start := RwItemStart RwItem!*,
             Stop := Min(RwItemStop RwItem!*, Start + Const RwLongestItem);
    RwSyntaxError(RwItemPlace RwItem!*,
                  BldMsg("expected %w but found %w", Wanted,
                         If RwAtKind 'Finish Then "the end"
                         Else BldMsg("`%w'", SubSeq(RwSource!*, Start, Stop))))
End;

% Counts one more level of the tree. Whoever calls this binds RwNesting!*.
Procedure RwDescend();
    If (RwNesting!* := RwNesting!* + 1) > Const RwDeepestNesting Then
        RwSyntaxError(RwItemPlace RwItem!*,
                      BldMsg("nested more than %d deep", Const RwDeepestNesting));

Procedure RwParseRule();
Begin Scalar RwBoundNames!* := MakeHashTable 'Equal, Place := RwItemPlace RwItem!*,
             Name := RwTake('Name, "a rule"), Patterns, Condition;
    RwExpect("[", NIL);
    Patterns := RwParseBracketed('RwParsePattern, "]", RwNesting!*);
    If RwAccept "::" Then Condition := List RwParseExpression();
    RwExpect("->", NIL);
    Return MakeRwRule(Name, Patterns, Condition, RwParseResults(), Place)
End;

Procedure RwParseResults();
    If Not(RwAtSign ";" Or RwAtKind 'Finish) Then RwParseSeries 'RwParseExpression;

% One or more phrases with commas between.
Procedure RwParseSeries Parser;
Begin Scalar Pile;
    Repeat Pile := RwPileSegment(Apply(Parser, NIL), NIL, Pile) Until Not RwAccept ",";
    Return ReversIP Pile
End;

% Any number of phrases, and the sign Closer.
Procedure RwParseBracketed(Parser, Closer, RwNesting!*);
Begin Scalar Nodes;
    RwDescend();
    If Not RwAtSign Closer Then Nodes := RwParseSeries Parser;
    If Not RwAccept Closer Then RwUnexpected BldMsg("`,' or `%w'", Closer);
    Return Nodes
End;

Procedure RwAtConstant();
    RwItemKind RwItem!* Memq '(Integer Constant Characters);

Procedure RwParseConstant();
    If RwAtKind 'Characters Then For Each X In RwItemValue RwAdvance() Collect MakeRwConstant X
    Else List MakeRwConstant RwItemValue RwAdvance();

Procedure RwParsePattern();
    If RwAtConstant() Then RwParseConstant()
    Else If RwAccept "-" Then List MakeRwConstant RwNeg RwTake('Integer, "an integer")
    Else If RwAccept "{" Then
        Begin Scalar Patterns := RwParseBracketed('RwParsePattern, "}", RwNesting!*);
            Return List(RwConstantList Patterns Or MakeRwListPattern Patterns)
        End
    Else If RwAccept "." Then List RwParseBinder(RwTake('Name, "a name"), T)
    Else List RwParseBinder(RwTake('Name, "a pattern"), NIL);

Procedure RwParseBinder(Name, IsSplice);
<<  If Name = "_" Then Name := NIL Else HashTablePut(RwBoundNames!*, Name, T);
    MakeRwBinder(Name, If RwAccept ":" Then RwParseType(), IsSplice) >>;

Procedure RwParseType();
Begin Scalar Place := RwItemPlace RwItem!*, Name := RwTake('Name, "a type");
    Return RwTypePredicate Name Or RwLoadError(Place, Concat("unknown type ", Name))
End;

% The row (sign function level) of the current item, if it is an infix operator.
Procedure RwInfixRow();
    RwAtKind 'Sign
    And Assoc(RwItemValue RwItem!*,
              '(("|" "or" 1) ("&" "and" 2)
                ("=" "eq" 3) ("!=" "ne" 3) ("<" "lt" 3) ("<=" "le" 3) (">" "gt" 3) (">=" "ge" 3)
                ("+" "add" 4) ("-" "sub" 4) ("*" "mul" 5) ("/" "div" 5) ("%" "mod" 5)));

Procedure RwPrefixFunction();
    RwAtKind 'Sign
    And Cdr Assoc(RwItemValue RwItem!*, '(("-" . "neg") ("." . "splice") ("!" . "not")));

Procedure RwParseExpression();
    RwParseAbove(0, RwNesting!*);

% An expression whose operators are all of a higher level than Floor.
Procedure RwParseAbove(Floor, RwNesting!*);
Begin Scalar Nodes := RwParseOperand RwNesting!*, Row, Level;
    While (Row := RwInfixRow()) And Third Row > Floor Do
    <<  If Level = Const RwComparisonLevel And Third Row = Level Then
            RwSyntaxError(RwItemPlace RwItem!*, "comparisons cannot be chained");
        Level := Third Row;
        RwDescend();
        RwAdvance();
        Nodes := List RwLibraryCall(Second Row, Append(Nodes, RwParseAbove(Level, RwNesting!*))) >>;
    Return Nodes
End;

Procedure RwParseOperand RwNesting!*;
Begin Scalar Prefix := RwPrefixFunction(), Nodes;
    If RwAtConstant() Then Return RwParseConstant();
    If RwAtKind 'Name Then Return List RwParseNamed RwAdvance();
    If RwAccept "{" Then
    <<  Nodes := RwParseBracketed('RwParseExpression, "}", RwNesting!*);
        Return List(RwConstantList Nodes Or RwLibraryCall("list", Nodes)) >>;
    RwDescend();
    If Prefix Then <<RwAdvance(); Return List RwPrefixed(Prefix, RwParseOperand RwNesting!*)>>;
    RwExpect("(", "an expression");
    Nodes := RwParseExpression();
    RwExpect(")", NIL);
    Return Nodes
End;

% A negative number is a constant, so that a list with one in it can be a constant too.
Procedure RwPrefixed(Name, Nodes);
    If Name = "neg" And RwConstantP Car Nodes And Null Cdr Nodes And IntP RwConstantValue Car Nodes
        Then MakeRwConstant RwNeg RwConstantValue Car Nodes
        Else RwLibraryCall(Name, Nodes);

% The call or the variable that starts with the name Item.
Procedure RwParseNamed Item;
Begin Scalar Name := RwItemValue Item;
    If RwAccept "[" Then
    <<  RwUses!* := ('Call . Item) . RwUses!*;
        Return RwCallByName(Name, RwParseBracketed('RwParseExpression, "]", RwNesting!*)) >>;
    If Not HashTableGet(RwBoundNames!*, Name) Then RwUses!* := ('Unbound . Item) . RwUses!*;
    Return MakeRwVariable Name
End;

End;

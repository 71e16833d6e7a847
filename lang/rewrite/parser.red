% The parser, by recursive descent. The procedures for patterns and expressions give lists of nodes.

Fluid '(Calls!* Unbound!*  % for the Source, the latest first
        Bound!*            % a table from each variable of this rule to its token, or to T once used
        Nesting!*);        % how deep the current node is

DefConst(DeepestNesting, 10000, ComparisonLevel, 3, LongestToken, 30);

Procedure ParseProgram();
Begin Scalar Calls!*, Unbound!*, Nesting!* := 0, Rules, Start, Faulty;
    While Not AtP 'Finish Do
    <<  Start := ThisToken();
        Recovering(Push(ParseWholeRule(), Rules),
                   <<Push(TokenText Start, Faulty); SkipRule Start>>) >>;
    Return Source(ReversIP Rules, NIL, ReversIP Calls!*, ReversIP Unbound!*, Faulty)
End;

% The names in a faulty rule are not looked into.
Procedure ParseWholeRule();
Begin Scalar Bound!* := MakeHashTable 'Eq, Calls := Calls!*, Unbound := Unbound!*, Rule;
    Begin Scalar Calls!* := Calls, Unbound!* := Unbound;
        Rule := ParseRule();
        If Not AtP 'Finish Then Expect(";", "`,' or `;'");
        Calls := Calls!*;
        Unbound := Unbound!*
    End;
    Calls!* := Calls;
    Unbound!* := Unbound;
    If CheckingP() Then WarnOfUnused();
    Return Rule
End;

Procedure WarnOfUnused();
    For Each _ . Name In HashTablePairs Bound!* When Name Ne T Do
        With Token Name Do
            If Text[0] Ne Char !_ Then
                WarnAt(Place, BldMsg("the variable %w is not used", Text), "_ matches anything");

% After a fault: goes past a semicolon, or up to a line that looks like the start of a rule.
Procedure SkipRule Start;
    While Not(AtP 'Finish Or Accept ";" Or ThisToken() Ne Start And AtHeadingP()) Do TakeToken();

Procedure AtHeadingP();
    AtP 'Name And PlaceColumn TokenPlace ThisToken() = 1
    And For Ahead := 0 : Limit!* - Index!* Do
            If Not WithinLineP Peek Ahead Then Exit NIL
            Else If Peek Ahead Eq Char !- And Peek(Ahead + 1) Eq Char !> Then Exit T;

% A right-hand side that stands alone.
Procedure ParseCommand();
Begin Scalar Calls!*, Unbound!*, Nesting!* := 0, Bound!* := MakeHashTable 'Eq,
             Nodes := ParseResults();
    Accept ";";
    Expect('Finish, "`,' or the end");
    Return Source(NIL, Nodes, ReversIP Calls!*, ReversIP Unbound!*)
End;

Procedure ComplainOfToken(Found, Wanted);
    With Token Found Do
        SyntaxError(Place, BldMsg("expected %w but found %w", Wanted,
                                  If Kind Eq 'Finish Then "the end"
                                  Else BldMsg("`%w'", Leading(Const LongestToken, Text))));

% Counts one more level of the tree. Whoever calls this binds Nesting!*.
Procedure Descend();
    If Incr Nesting!* > Const DeepestNesting Then
        SyntaxError(TokenPlace ThisToken(),
                    BldMsg("nested more than %d deep", Const DeepestNesting));

Procedure ParseRule();
Begin Scalar Name := Expect('Name, "a rule"), Patterns, Condition;
    Expect("[", "`['");
    Patterns := ParseUpTo("]", `ParsePattern, Nesting!*);
    Condition := If Accept "::" Then ParseExpression() Else NoCondition();
    Expect("->", "`->'");
    Return Rule(TokenText Name, Patterns, Condition, ParseResults(), TokenPlace Name)
End;

Procedure ParseResults();
    If Not(AtP ";" Or AtP 'Finish) Then ParseItems `ParseExpression;

Procedure ParseItems Parser;
    For Each Nodes In Series(Parser, ",") Join Nodes;

% Any number of items, and the sign Closer.
Procedure ParseUpTo(Closer, Parser, Nesting!*);
Begin Scalar Nodes;
    Descend();
    If Not AtP Closer Then Nodes := ParseItems Parser;
    If Not Accept Closer Then Unexpected BldMsg("`,' or `%w'", Closer);
    Return Nodes
End;

Procedure AtConstantP();
    ThisKind() Memq '(Integer Constant Characters);

Procedure ParseConstant();
    If AtP 'Characters Then For Each X In TokenValue TakeToken() Collect Constant X
    Else List Constant TokenValue TakeToken();

% Patterns

Procedure ParsePattern();
    If AtConstantP() Then ParseConstant()
    Else If Accept "-" Then List Constant Negate TokenValue Expect('Integer, "an integer")
    Else If Accept "{" Then
        Begin Scalar Patterns := ParseUpTo("}", `ParsePattern, Nesting!*);
            Return List(ConstantList Patterns Or ListPattern Patterns)
        End
    Else If Accept "." Then List Splice(ParseBoundName "a name", ParseType())
    Else List Binder(ParseBoundName "a pattern", ParseType());

Procedure ParseBoundName Wanted;
Begin Scalar Name := Expect('Name, Wanted),
             Id := TokenText Name Neq "_" And VariableId TokenText Name;
    If Id Then HashTablePut(Bound!*, Id, If HashTableGet(Bound!*, Id) Then T Else Name);
    Return Id
End;

Procedure ParseType();
    If Accept ":" Then
        With Token Expect('Name, "a type") Do
            TypePredicate Text
            Or NoteFault(Place, Concat("unknown type ", Text),
                         "the types are int, bool, char, sym and lis");

% Expressions

% (function level) if the current token is an infix operator.
Procedure InfixOperator();
    Cdr Assoc(ThisKind(),
              '(("|" "or" 1) ("&" "and" 2)
                ("=" "eq" 3) ("!=" "ne" 3) ("<" "lt" 3) ("<=" "le" 3) (">" "gt" 3) (">=" "ge" 3)
                ("+" "add" 4) ("-" "sub" 4) ("*" "mul" 5) ("/" "div" 5) ("%" "mod" 5)));

Procedure ParseExpression();
    ParseAbove(0, Nesting!*);

% An expression whose operators are all of a higher level than Floor.
Procedure ParseAbove(Floor, Nesting!*);
Begin Scalar Start := ThisToken(), Nodes := ParseOperand Nesting!*, Operator, Level;
    While (Operator := InfixOperator()) And Second Operator > Floor Do
    <<  If Level = Const ComparisonLevel And Second Operator = Level Then
            SyntaxError(TokenPlace ThisToken(), "comparisons cannot be chained");
        Level := Second Operator;
        Descend();
        TakeToken();
        Nodes := Append(Nodes, ParseAbove(Level, Nesting!*));
        Nodes := List Spanning(Start, LibraryCall(First Operator, Nodes)) >>;
    Return Nodes
End;

% Gives Node. If it is a call, its text is that from the token Start to the last one taken.
Procedure Spanning(Start, Node);
<<  If CallP Node Then
        With Place TokenPlace Start Do
        <<  CallPlace Node := TokenPlace Start;
            CallWidth Node := If PlaceLine AfterTaken!* = Line
                                  Then PlaceColumn AfterTaken!* - Column Else 0 >>;
    Node >>;

Procedure ParseOperand Nesting!*;
Begin Scalar Start := ThisToken(), Nodes;
    If AtConstantP() Then Return ParseConstant();
    If AtP 'Name Then Return List Spanning(Start, ParseNamed TakeToken());
    If Accept "{" Then
    <<  Nodes := ParseUpTo("}", `ParseExpression, Nesting!*);
        Return List(ConstantList Nodes Or LibraryCall("list", Nodes)) >>;
    Descend();
    If Accept "-" Then Return List Spanning(Start, Negated ParseOperand Nesting!*);
    If Accept "." Then Return List Spanning(Start, LibraryCall("splice", ParseOperand Nesting!*));
    If Accept "!" Then Return List Spanning(Start, LibraryCall("not", ParseOperand Nesting!*));
    Expect("(", "an expression");
    Nodes := ParseExpression();
    Expect(")", "`)'");
    Return Nodes
End;

% A negative number is a constant, so that a list with one in it can be a constant too.
Procedure Negated Nodes;
    Match Nodes Of
        List Constant N When IntP N: Constant Negate N;
        _: LibraryCall("neg", Nodes)
    End;

% The call or the variable that starts with the token Name. The token of an unbound variable is
% given those that are bound, as its value.
Procedure ParseNamed Name;
Begin Scalar Id;
    If Accept "[" Then
    <<  Push(Name, Calls!*);
        Return Call(TokenText Name, ParseUpTo("]", `ParseExpression, Nesting!*)) >>;
    Id := VariableId TokenText Name;
    If HashTableGet(Bound!*, Id) Then HashTablePut(Bound!*, Id, T)
    Else <<TokenValue Name := HashTableKeys Bound!*; Push(Name, Unbound!*)>>;
    Return Variable Id
End;

End;

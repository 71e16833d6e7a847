% The parser of declarations. Each parser gives a list of nodes, of these kinds and parts:
%
%     Global (name)    Record (name fields)    Procedure (name declaration)
%     Link (name)      Invocable ()            Strict (), which forbids undeclared identifiers

DefConst(IconMostParameters, 60);

Procedure IconParseFile Name;
Begin Scalar IconTokens!* := IconTokensOfFile Name, IconLoopDepth!* := 0, IconIsApart!*, Nodes;
    While <<IconSkipSemicolons(); Not IconAtP 'Finish>> Do
        Nodes := NConc(Reverse IconParseDeclaration IconTake(), Nodes);
    Return ReversIP Nodes
End;

Procedure IconParseDeclaration Token;
    Apply(IconLookUp('Declaration, IconTokenKind Token)
          Or IconSyntaxError(Token, "invalid declaration"),
          List Token);

Procedure IconSkipSemicolons();
    While IconAccept ";" Do NIL;

% What the function Parser reads, once or more with commas between.
Procedure IconCommaList Parser;
Begin Scalar Items := List Apply(Parser, NIL);
    While IconAccept "," Do Items := Apply(Parser, NIL) . Items;
    Return ReversIP Items
End;

Procedure IconNameToken();
    IconExpect('Name, "missing identifier");

Procedure IconNameOrString();
Begin Scalar Token := IconTake();
    Return If IconTokenKind Token Eq 'Name Then IconTokenValue Token
           Else If EqCar(IconTokenValue Token, 'IconLiteral) Then Second IconTokenValue Token
           Else IconSyntaxError(Token, "missing name or string")
End;

% The names in a list. Each must be new to the hash table Seen, and joins it.
Procedure IconNewNames(Seen, Cause);
    For Each Token In IconCommaList 'IconNameToken Collect
        If HashTableGet(Seen, IconTokenValue Token) Then IconSyntaxError(Token, Cause)
        Else HashTablePut(Seen, IconTokenValue Token, IconTokenValue Token);

Procedure IconNewLocals Seen;
    IconNewNames(Seen, "duplicate declaration for local identifier");

Procedure IconParseGlobal Word;
    For Each Token In IconCommaList 'IconNameToken Collect
        IconNodeAt(Token, 'Global, List IconTokenValue Token);

Procedure IconParseLink Token;
    For Each Name In IconCommaList 'IconNameOrString Collect IconNodeAt(Token, 'Link, List Name);

Procedure IconInvocableItem();
    <<IconNameOrString();
      If IconAccept ":" Then IconExpect('Literal, "missing number of operands")>>;

Procedure IconParseInvocable Token;
    <<IconCommaList 'IconInvocableItem; List IconNodeAt(Token, 'Invocable, NIL)>>;

Procedure IconFieldNames();
    IconNewNames(MakeHashTable 'Equal, "duplicate field name");

Procedure IconParseRecord Token;
Begin Scalar Name := IconExpectName "missing record name", Fields;
    IconExpect("(", "missing field list");
    If Not IconAtP ")" Then Fields := IconFieldNames();
    IconExpect(")", "missing "")""");
    Return List IconNodeAt(Token, 'Record, List(Name, Fields))
End;

Procedure IconNewDeclaration Name;
    MakeIconDeclaration(Name, NIL, NIL, NIL, NIL, NIL, NIL, IconDialect!*, NIL, NIL, 'Unknown);

% The hook BareHeadings lets a procedure do without a parameter list.
Procedure IconParseProcedure Token;
Begin Scalar Declaration := IconNewDeclaration IconExpectName "missing procedure name",
             Seen := MakeHashTable 'Equal;
    If IconAtP "(" Or Not IconHook 'BareHeadings Then IconParseParameters(Declaration, Seen);
    IconParseLocals(Declaration, Seen);
    Return IconDeclared(Token, Declaration, IconParseBody())
End;

% Completes a declaration whose "end" stands next.
Procedure IconDeclared(Token, Declaration, Body);
<<  IconDeclarationEndLine Declaration := IconTokenLine IconExpectCloser "end";
    IconDeclarationBody Declaration := Body;
    IconDeclarationNodes Declaration := IconNodesIn Body;
    If Length IconDeclarationParameters Declaration > Const IconMostParameters Then
        IconSyntaxError(Token, BldMsg("more than %d parameters", Const IconMostParameters));
    List IconNodeAt(Token, 'Procedure, List(IconDeclarationName Declaration, Declaration)) >>;

Procedure IconParseParameters(Declaration, Seen);
<<  IconExpect("(", "missing parameter list");
    If Not IconAtP ")" Then
    <<  IconDeclarationParameters Declaration := IconNewLocals Seen;
        IconDeclarationIsVariadic Declaration := IconAccept "["
                                                 And IconExpect("]", "missing ""]""") >>;
    IconExpect(")", "missing "")""") >>;

% The hook Retention parses what may follow "local", and says whether that makes it "static".
Procedure IconParseLocals(Declaration, Seen);
Begin Scalar Locals, Statics;
    While <<IconSkipSemicolons(); IconAtP "local" Or IconAtP "static">> Do
        If IconTokenKind IconTake() = "static"
           Or IconHook 'Retention And Apply(IconHook 'Retention, NIL)
            Then Statics := NConc(ReversIP IconNewLocals Seen, Statics)
            Else Locals := NConc(ReversIP IconNewLocals Seen, Locals);
    IconDeclarationLocals Declaration := ReversIP Locals;
    IconDeclarationStatics Declaration := ReversIP Statics
End;

% The expressions of a procedure. The hook Finale gives one more to follow them.
Procedure IconParseBody();
Begin Scalar Token := IconAccept "initial", Node,
             Nodes := Token And List IconNodeAt(Token, 'Initial, List IconExpression());
    If Null Token Or IconAccept ";" Then
        Repeat If Node := IconExpressionIfAny() Then Nodes := Node . Nodes Until Not IconAccept ";";
    If IconHook 'Finale Then Nodes := Apply(IconHook 'Finale, List IconNextToken()) . Nodes;
    Return ReversIP Nodes
End;

IconDefineEach('Icon, 'Declaration,
               '(("global" IconParseGlobal) ("record" IconParseRecord) ("link" IconParseLink)
                 ("procedure" IconParseProcedure) ("invocable" IconParseInvocable)));

End;

% The parser of declarations. Each function of the table Declaration gives a list of nodes.

DefConst(MostParameters, 60);

Procedure ParseFile Name;
    ParseDeclarations TokensOfFile Name;

% What the function Parser makes of some tokens.
Procedure Parsed(Tokens, Parser);
Begin Scalar LoopDepth!* := 0, IsApart!*;
    Return Parsing(Tokens, `SyntaxError, Apply(Parser, NIL))
End;

Procedure ParseDeclarations Tokens;
    Parsed(Tokens, `Declarations);

Procedure Declarations();
Begin Scalar Nodes;
    While <<SkipSemicolons(); Not AtP 'Finish>> Do
        Recovering(Begin Scalar Parser := LookUp('Declaration, ThisKind())
                                          Or Unexpected "invalid declaration";
                       For Each Node In Opened(TakeToken(), Parser, NIL) Do Push(Node, Nodes)
                   End,
                   While Not AtDeclarationP() Do TakeToken());
    Return ReversIP Nodes
End;

Procedure AtDeclarationP();
    LookUp('Declaration, ThisKind()) Or AtP 'Finish;

Procedure SkipSemicolons();
    While Accept ";" Do NIL;

Procedure NameToken();
    Expect('Name, "missing identifier");

Procedure NameOrString();
    Match TakeToken() Of
        Token('Name, Name), Token('Literal, `(Str ,Name)): Name;
        Other: SyntaxError(Other, "missing name or string")
    End;

% The names in a list. Each must be new to the hash table Seen, and joins it.
Procedure NewNames(Seen, Cause);
    For Each Item And Token(_, Name) In Series(`NameToken, ",") Collect
        If HashTableGet(Seen, Name) Then SyntaxError(Item, Cause)
        Else HashTablePut(Seen, Name, Name);

Procedure NewLocals Seen;
    NewNames(Seen, "duplicate declaration for local identifier");

Procedure FieldNames();
    NewNames(MakeHashTable 'Equal, "duplicate field name");

Procedure ParseGlobal Word;
    For Each Token In Series(`NameToken, ",") Collect NodeAt(Token, 'Global, TokenValue Token);

Procedure ParseLink Token;
    Series(Closure; NodeAt(ThisToken(), 'Link, NameOrString()), ",");

Procedure ParseInvocable Token;
    For Each Name In Series(`InvocableName, ",") Collect NodeAt(Token, 'Invocable, Name);

Procedure InvocableName();
    Prog1(NameOrString(), If Accept ":" Then Expect('Literal, "missing number of operands"));

Procedure ParseRecord Token;
Begin Scalar Name := ExpectName "missing record name", Fields;
    Expect("(", "missing field list");
    If Not AtP ")" Then Fields := FieldNames();
    Expect(")", "missing "")""");
    Return List NodeAt(Token, 'Record, Name, Fields)
End;

% The hook BareHeadings lets a procedure do without a parameter list.
Procedure ParseProcedure Token;
Begin Scalar Source := Declaration ExpectName "missing procedure name",
             Seen := MakeHashTable 'Equal;
    If AtP "(" Or Not Hook 'BareHeadings Then ParseParameters(Source, Seen);
    ParseLocals(Source, Seen);
    Return EndDeclaration(Token, Source, ParseBody())
End;

% Completes a declaration whose "end" stands next.
Procedure EndDeclaration(Token, Source, Expressions);
    With Declaration Source Do
    <<  Place := TokenPlace Token;
        EndPlace := TokenPlace ExpectCloser "end";
        Nodes := NodesIn(Body := Expressions);
        If Length Parameters > Const MostParameters Then
            SyntaxError(Token, BldMsg("more than %d parameters", Const MostParameters));
        List NodeAt(Token, 'Procedure, Name, Source) >>;

Procedure ParseParameters(Source, Seen);
<<  Expect("(", "missing parameter list");
    If Not AtP ")" Then
    <<  DeclarationParameters Source := NewLocals Seen;
        DeclarationIsVariadic Source := Accept "[" And Expect("]", "missing ""]""") And T >>;
    Expect(")", "missing "")""") >>;

% The hook Retention parses what may follow "local", and says whether that makes it "static".
Procedure ParseLocals(Source, Seen);
    With Declaration Source Do
    <<  While <<SkipSemicolons(); AtP "local" Or AtP "static">> Do
            If TokenKind TakeToken() = "static" Or CallHook 'Retention
                Then Statics := NConc(ReversIP NewLocals Seen, Statics)
                Else Locals := NConc(ReversIP NewLocals Seen, Locals);
        Locals := ReversIP Locals;
        Statics := ReversIP Statics >>;

% The expressions of a procedure. The hook Finale gives one more to follow them.
Procedure ParseBody();
Begin Scalar Token := Accept "initial",
             Nodes := Token And List NodeAt(Token, 'Initial, Expression());
    If Null Token Or Accept ";" Then
        Repeat Match StatementBefore "end" Of NIL: NIL; Node: Push(Node, Nodes) End
        Until Not Accept ";";
    If Hook 'Finale Then Push(CallHook('Finale, ThisToken()), Nodes);
    Return ReversIP Nodes
End;

DefineRows('Icon, 'Declaration, `(("global" ParseGlobal) ("record" ParseRecord) ("link" ParseLink)
                                  ("procedure" ParseProcedure) ("invocable" ParseInvocable)));

End;

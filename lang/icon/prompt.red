% The prompt, and -e. Both take declarations, or expressions whose results they show.
%
% Expressions become the body of a procedure. Its variables are static, so they keep their values
% from one text to the next and yet stay apart from the undeclared locals of other procedures.

Fluid '(TypedProcedures!*);  % (declaration . its declared locals) for each procedure that was typed

Procedure RunTopLevel(Dialect!*, Title);
    RunPrompt(Title, `CompleteP, `RunTyped, `KnownNames);

Procedure RunTexts(Dialect!*, Texts);
    StatusOf((For Each Text In Texts Some
                  Match RunAsProgram(`ShowResultsOf, List ReadTyped Text) Of
                      List _: NIL;
                      Status: Status
                  End)
             Or 0);

Procedure RunTyped Text;
    InSession(`ShowResultsOf, List ReadTyped Text);

% Shows the results of a procedure, if there is one.
Procedure ShowResultsOf Callee;
    If Callee Then ShowAnswer Invoke(Callee, NIL, NIL);

Procedure ShowAnswer Answer;
    If ShowResults(MakeGenerator(`NextShown, Answer), `ShownImage) = 0 Then PrintF "%ffails%n";

Procedure NextShown Answer;
    Match NextValue Answer Of NIL: NIL; Value: List Value End;

Procedure ShownImage X;
    If MethodOf(X, `ShownImage) Then CallMethod(`ShownImage, X)
    Else If DequeP X Then BriefImage X
    Else If FixP X Then Decimal X
    Else ImageText X;

% Makes a text part of the session. Gives the procedure for its expressions, if it has those.
Procedure ReadTyped TypedText!*;
    Match Checked ParseTyped() Of
        Body And Node(Kind) . _ When ConstructTranslator ConstructOf Kind:
            LinkExpressions(Body, NIL);
        _: LinkDeclarations Checked ReadProgram(Const TypedName, T)
    End;

Procedure ParseTyped();
    Parsed(TokensOfFile Const TypedName,
           Closure; If AtDeclarationP() Then Declarations() Else TypedExpressions());

% The results of the last are suspended.
Procedure TypedExpressions();
Begin Scalar Start := ThisToken(), Node := Expression();
    If Accept ";" And Not AtP 'Finish Then Return Node . TypedExpressions();
    Expect('Finish, "missing semicolon or operator");
    Return List NodeAt(Start, 'Suspend, Node, NIL)
End;

% A name that an earlier procedure took for a local, because it was not declared, may be global now.
Procedure LinkDeclarations Nodes;
<<  For Each Tree(_, _, Source) In NodesOfKind(Nodes, 'Procedure) Do
        Push(Source . DeclarationLocals Source, TypedProcedures!*);
    LinkProgram(Nodes, NIL);
    For Each Source . Explicit In TypedProcedures!* Do
        DeclarationLocals Source :=
            For Each Name In DeclarationLocals Source Join
                If Name Member Explicit Or Null GlobalBinding Name Then List Name
                Else <<Push(Name, DeclarationGlobals Source); NIL>>;
    Survey();
    NIL >>;

Procedure LinkExpressions(Expressions, Parameters);
Begin Scalar Where := NodePlace LastCar Expressions,
             Source := Declaration(Const TypedName, Parameters, Body := Expressions, Place := Where,
                                   EndPlace := Where, Nodes := NodesIn Expressions),
             List Callee :=
                 LinkProgram(List NewNode('Procedure, Where, List(Const TypedName, Source)), NIL);
    For Each Name In DeclarationStatics Source := DeclarationLocals Source
        When UnboundP StaticId(Source, Name) Do NewCell(StaticId(Source, Name), NullValue());
    DeclarationLocals Source := NIL;
    Return Callee
End;

% A text is incomplete if the parser complains of its end, even after another mistake.
Procedure CompleteP TypedText!*;
    For Each Finding(_, Text) In FindingsOf(`ParseTyped, NIL) Every
        StringSearch("end of file", Text, 0, StringLength Text) Ne 0;

Procedure KnownNames();
    Append(Delete(Const TypedName, HashTableKeys Globals!*), FunctionsOf Dialect!*);

Procedure FunctionsOf Dialect;
    Dialect
    And Append(HashTableKeys OwnRows(Dialect, 'Function), FunctionsOf Get(Dialect, `Parent));

End;

% Calls between ReWrite and the other languages.

Put('ReWrite, 'Call, `CallFromOutside);

% Each value that the function gives is one result.
Procedure CallFromOutside(Name, Arguments);
<<  If Not DefinedP Name Then RunError Concat("undefined function ", Name);
    GeneratorOf MapCar(Apply(Gateway Name, List MapCar(Arguments, `FromLisp)), `ToLisp) >>;

% A Lisp function from a list of arguments for Name to the list of its values.
Procedure Gateway Name;
    HashTableGet(Gateways!*, Name)
    Or HashTablePut(Gateways!*, Name,
                    CompileExpression List Call(Name, List Spliced Variable '!$Given));

% foreign[language, name, arguments] gives all the results of a function of another language.
Procedure Foreign Arguments;
    ForeignResults('AllResults, NIL, Arguments);

% foreignfirst[n, language, name, arguments] gives the first n.
Procedure ForeignFirst Arguments;
    If IntP Car Arguments Then ForeignResults('FirstResults, List Car Arguments, Cdr Arguments)
    Else NoMatch("foreignfirst", Arguments);

% Gather is applied to Operands and the generator of the results.
Procedure ForeignResults(Gather, Operands, Arguments);
    Match MapCar(Arguments, `ToLisp) Of
        Language . Name . Given When NameP Language And NameP Name:
            Begin Scalar Generator := CallForeign(Language, Name, Given, `PassOn);
                Return MapCar(ApplyForeign(Gather, AConc(Operands, Generator), `PassOn), `FromLisp)
            End;
        _: NoMatch("foreign", Arguments)
    End;

Procedure PassOn Message;
    Signal(NIL, Message);

Procedure NameP X;
    StringP X Or X And IdP X;

Procedure FromLisp X;
    If IntP X And Wrap X = X Or X Memq '(NIL True False Null) Then X
    Else If X Eq T Then 'True
    Else If IdP X Then SymbolNamed NameOfId X
    Else If StringP X Then CharactersOf X
    Else If PairP X And Null Cdr LastPair X Then MapCar(X, `FromLisp)
    Else RunError BldMsg("no value stands for %w", DescribeForeign X);

Procedure ToLisp X;
    If IntP X Or X Memq '(NIL Null) Then X
    Else If BooleanP X Then X Eq 'True
    Else If CharacterP X Then Id2String X
    Else If IdP X Then IdOfName SymbolName X
    Else If AllP(X, `CharacterP) Then List2String MapCar(X, 'Id2Int)
    Else MapCar(X, `ToLisp);

End;

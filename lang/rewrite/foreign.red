% Calls between ReWrite and the other languages.

Put('ReWrite, 'Call, 'RwCallFromOutside);

% Each value that the function gives is one result.
Procedure RwCallFromOutside(Name, Arguments);
<<  If Not RwDefinedP Name Then RwError Concat("undefined function ", Name);
    GeneratorOf RwExportAll Apply(RwCallerOf Name, List RwImportAll Arguments) >>;

% A Lisp function from a list of arguments for Name to the list of its values.
Procedure RwCallerOf Name;
    HashTableGet(RwCallers!*, Name) Or HashTablePut(RwCallers!*, Name, RwNewCaller Name);

Procedure RwNewCaller Name;
    RwCompileExpression
        List RwCallByName(Name, List RwLibraryCall("splice", List MakeRwVariable 'Given));

% foreign[language, name, arguments] gives all the results of a function of another language.
Procedure RwForeign Arguments;
    RwForeignResults(NIL, Arguments);

% foreignfirst[n, language, name, arguments] gives the first n.
Procedure RwForeignFirst Arguments;
    If IntP Car Arguments Then RwForeignResults(Car Arguments, Cdr Arguments)
    Else RwNoMatch("foreignfirst", Arguments);

Procedure RwForeignResults(Limit, Arguments);
Begin Scalar Given := RwExportAll Arguments, Supply;
    If Not(RwForeignNameP Car Given And RwForeignNameP Cadr Given) Then
        RwNoMatch("foreign", Arguments);
    Supply := ForeignCall(Car Given, Cadr Given, Cddr Given, 'RwPassOnError);
    Return RwImportAll ForeignGuarded(If Limit Then 'FirstResults Else 'AllResults,
                                      If Limit Then List(Limit, Supply) Else List Supply,
                                      'RwPassOnError)
End;

Procedure RwPassOnError Message;
    RwSignal(NIL, Message);

Procedure RwForeignNameP X;
    StringP X Or X And IdP X;

Procedure RwImportAll Values;
    For Each X In Values Collect RwImport X;

Procedure RwExportAll Values;
    For Each X In Values Collect RwExport X;

Procedure RwImport X;
    If IntP X And RwWrap X = X Or X Memq '(NIL True False Null) Then X
    Else If X Eq T Then 'True
    Else If IdP X Then RwToken ForeignNameOfId X
    Else If StringP X Then RwCharacters X
    Else If PairP X And Null Cdr LastPair X Then RwImportAll X
    Else RwError BldMsg("no value stands for %w", ForeignBriefly X);

Procedure RwExport X;
    If IntP X Or X Memq '(NIL Null) Then X
    Else If RwBooleanP X Then X Eq 'True
    Else If RwCharacterP X Then Id2String X
    Else If IdP X Then ForeignIdOfName RwTokenName X
    Else If RwAllP(X, 'RwCharacterP) Then List2String(For Each C In X Collect Id2Int C)
    Else RwExportAll X;

End;

% Calls between Icon's dialects and the other languages.

% A Lisp datum that Icon has no type for.
DefRecord(IconAlien, Content);

Procedure IconAlienImage Alien;
    BldMsg("external(%w)", ForeignBriefly IconAlienContent Alien);

IconDefineMethods('IconAlien, '((IconImage IconAlienImage)));

Procedure IconImport X;
    If NumberP X Then X
    Else If StringP X Then IconFromText Copy X
    Else If Null X Or PairP X And Null Cdr LastPair X Then IconListOf MapCar(X, 'IconImport)
    Else If IdP X Then IconFromText ForeignNameOfId X
    Else If ForeignValueFromP('Icon, X) Then ForeignValueContent X
    Else MakeIconAlien X;

Procedure IconExport X;
    If NumberP X Then X
    Else If IconStringP X Or IconCsetP X Then IconText IconToString X
    Else If IconNullP X Then NIL
    Else If IconListP X Then MapCar(IconListValues X, 'IconExport)
    Else If IconAlienP X Then IconAlienContent X
    Else MakeForeignValue('Icon, X);

Procedure IconCallFromOutside(Dialect, Name, Arguments);
    ForeignConverted('IconExport,
        IconGuestResults(Dialect,
            IconAsGuest(Dialect, 'IconAnswerFor, List(Name, MapCar(Arguments, 'IconImport)))));

% Name is that of a procedure, a function or an operator, or of a global that holds a stream.
Procedure IconAnswerFor(Name, Arguments);
Begin Scalar Callee := IconProcedureNamed(Name, Length Arguments),
             Answer := If Callee Then IconValueOrGenerator IconInvoke(Callee, Arguments, NIL)
                       Else IconValue IconGlobalReference Name Or IconPredefined Name;
    If IconMethod(Answer, 'IconResults) Then
        Return Apply(IconMethod(Answer, 'IconResults), List Answer);
    If Null Callee Then StdError BldMsg("Icon has no procedure %w", Name);
    Return Answer
End;

Procedure IconValueOrGenerator Answer;
    If IconGeneratorP Answer Then Answer Else IconValue Answer;

IconDefGenerator(IconForeignCall, Arguments, Supply);

% foreign(language, name, arguments) generates the results of a function of another language.
Procedure IconForeign(Language, Name, Arguments);
    MakeIconForeignCall(Language . Name . Arguments, NIL);

Procedure IconForeignCall Call;
Begin Scalar Given, Result;
    If Null IconForeignCallSupply Call Then
    <<  Given := MapCar(IconForeignCallArguments Call, 'IconExport);
        IconForeignCallSupply Call :=
            ForeignCall(First Given, Second Given, Cddr Given, 'IconForeignFault) >>;
    Result := IconForeignCallSupply Call
              And ForeignNext(IconForeignCallSupply Call, 'IconForeignFault);
    Return If Result Then IconImport Car Result
           Else IconFault!* And IconBlameCall("foreign", IconForeignCallArguments Call)
End;

Procedure IconForeignFault Message;
<<  IconDefine('Icon, 'Error, Const IconForeignError, Message);
    IconFault(Const IconForeignError, NIL) >>;

% Being predefined, and not one of Icon's functions, it is not among the results of function().
IconFunctions('IconExtras, '(("foreign" IconForeign Generator Text Text Rest)));
IconDefine('Icon, 'Predefined, "foreign", '(IconLookUpIn 'IconExtras 'Function "foreign"));

End;

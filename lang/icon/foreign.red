% Calls between Icon's dialects and the other languages.

% A Lisp datum that Icon has no type for.
Record Alien(Content);

Procedure AlienImage Alien;
    BldMsg("external(%w)", DescribeForeign AlienContent Alien);

DefineMethods(`Alien, `((ImageOf AlienImage)));

Procedure FromLisp X;
    If NumberP X Then X
    Else If StringP X Then FromText Copy X
    Else If Null X Or PairP X And Null Cdr LastPair X Then ListOf MapCar(X, `FromLisp)
    Else If IdP X Then FromText NameOfId X
    Else If ForeignValueP X And ForeignValueHome X Eq 'Icon Then ForeignValueContent X
    Else Alien X;

Procedure ToLisp X;
    If NumberP X Then X
    Else If StrP X Or CsetP X Then TextOf ToString X
    Else If NullP X Then NIL
    Else If DequeP X Then MapCar(ListValues X, `ToLisp)
    Else If AlienP X Then AlienContent X
    Else MakeForeignValue('Icon, X);

Procedure CallFromOutside(Dialect, Name, Arguments);
    MapResults(`ToLisp, GuestResults(Dialect, AsGuest(Dialect, `AnswerFor,
                                                      List(Name, MapCar(Arguments, `FromLisp)))));

% Name is that of a procedure, a function or an operator, or of a global that holds a stream.
Procedure AnswerFor(Name, Arguments);
Begin Scalar Callee := ProcedureNamed(Name, Length Arguments),
             Answer := If Callee Then Deref Invoke(Callee, Arguments, NIL)
                       Else Deref GlobalReference Name Or PredefinedValue Name;
    If MethodOf(Answer, `Results) Then Return CallMethod(`Results, Answer);
    If Null Callee Then StdError BldMsg("Icon has no procedure %w", Name);
    Return Answer
End;

% foreign(language, name, arguments) generates the results of a function of another language.
Procedure CallOtherLanguage(Language, Name, Arguments);
    NewGenerator(Language, Name, Arguments, Results := NIL,
    <<  Results := Results Or CallForeign(ToLisp Language, ToLisp Name, MapCar(Arguments, `ToLisp),
                                          `ForeignFault);
        Match Results And NextForeign(Results, `ForeignFault) Of
            List Result: FromLisp Result;
            _: Fault!* And BlameCall("foreign", Language . Name . Arguments)
        End >>);

Procedure ForeignFault Message;
<<  DefineRow('Icon, 'Error, Const ForeignError, Message);
    Fault(Const ForeignError, NIL) >>;

% Being predefined, and not one of Icon's functions, it is not among the results of function().
Private Unlisted;
Functions(`Unlisted, `(("foreign" CallOtherLanguage Generator Text Text Rest)));
DefineRow('Icon, 'Predefined, "foreign", `(LookUpIn 'Unlisted 'Function "foreign"));

End;

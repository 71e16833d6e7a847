% Tables of built-in functions and operators. A row is
%
%     (name body outcome parameter ...)
%
% and becomes a Lisp function that converts its arguments, calls the body and blames any error.
% A parameter is one of the types below, or (type default). A default of NIL tells the body that
% the argument was left out. The type Rest gathers the remaining arguments in a Lisp list.

% For each type: the test that an argument has it already, the conversion, and the error.
DefList('((Text   (IconStringP IconToString 103))
          (Chars  (IconCsetP IconToCset 104))
          (Small  (IntP IconToSmallInteger 101))
          (Whole  (IntP IconToInteger 101))
          (Number (NumberP IconToNumber 102))
          (Float  (FloatP IconToReal 102))
          (List   (IconListP NIL 108))
          (File   (IconFileP NIL 105))),
        'IconParameterType);

% IconFunctions(Dialect, '(row ...)) and IconOperators(Dialect, '(row ...)) define such tables.
Macro Procedure IconFunctions Form;
    'ProgN . For Each Row In Eval Third Form Collect IconBuiltIn(Eval Second Form, 'Function, Row);

Macro Procedure IconOperators Form;
    'ProgN . For Each Row In Eval Third Form Collect IconBuiltIn(Eval Second Form, 'Operator, Row);

Procedure IconBuiltInName(Dialect, Kind, Name, Arity);
    IconJoinedId List(Dialect,
                      If Kind Eq 'Function Then "-" Else If Arity = 1 Then "-PREFIX" Else "",
                      List2String MapCar(String2List Name, 'IconUpperCase));

Procedure IconUpperCase Code;
    If Char !a <= Code And Code <= Char !z Then Code - Char !a + Char A Else Code;

% IconOperate("+", A, B) calls one of Icon's operators.
Macro Procedure IconOperate Form;
    IconBuiltInName('Icon, 'Operator, Second Form, Length Cddr Form) . Cddr Form;

Procedure IconBuiltIn(Dialect, Kind, Row);
Begin Scalar Name := First Row, Types := Cdddr Row, Arity := Length Types,
             Entry := IconBuiltInName(Dialect, Kind, Name, Arity),
             Given := For I := 1 : Arity Collect IconJoinedId List('IconGiven, I),
             Arguments := 'List . Given, Blame;
    If 'Rest Memq Types Then
    <<  Arguments := `(Append (List ,@(Reverse Cdr Reverse Given)) ,(LastCar Given));
        Arity := -Arity >>;
    Blame := If Kind Eq 'Function Then 'IconBlameCall Else 'IconBlameOperator;
    Return `(ProgN (De ,Entry ,Given
                       (Or ,(IconConvertingCall(Second Row, Given, Types))
                           (And IconFault!* (,Blame ,Name ,Arguments))))
                   (IconRegister ',Dialect ',Kind ,Name ,Arity ',Entry ',(Third Row)))
End;

% A call of Body on the converted arguments, or NIL as soon as one does not convert.
Procedure IconConvertingCall(Body, Given, Types);
    `(Prog ()
       (Return (,Body ,@(For Each Parameter In Pair(Given, Types) Collect
                             IconConversion(Car Parameter, Cdr Parameter)))));

Procedure IconConversion(Given, Type);
Begin Scalar Row := Get(If PairP Type Then First Type Else Type, 'IconParameterType);
    If Null Row Then Return Given;
    Return `(Cond ((,(First Row) ,Given) ,Given)
                  ,@(PairP Type And `(((IconNullP ,Given) ,(Second Type))))
                  ,@(Second Row And `(((,(Second Row) ,Given))))
                  (T (Return (IconFault ,(Third Row) ,Given))))
End;

Procedure IconRegister(Dialect, Kind, Name, Arity, Entry, Outcome);
    IconDefine(Dialect, Kind, If Kind Eq 'Function Then Name Else Name . Arity,
               MakeIconProcedure(Name, Kind, Arity, Entry, Outcome, NIL, NIL));

Flag('(IconItself), 'Inline);

% The body of an operation that is nothing but the conversion of its argument.
Procedure IconItself X;
    X;

End;

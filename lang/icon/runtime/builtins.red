% Tables of built-in functions and operators. A row is
%
%     (name body outcome parameter ...)
%
% and becomes a Lisp function, the entry, that calls the body and blames any error. If an argument
% is of another type, the entry hands the call to a second function, which converts it. A call that
% leaves out parameters with defaults has an entry of its own, in which those are constants.
%
% A parameter is one of the types below, or (type default). A default of NIL tells the body that
% the argument was left out. The type Rest gathers the remaining arguments in a Lisp list.
% A body with the flag IconIsFaultless never notes an error.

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
             Converter := IconJoinedId List(Entry, ":CONVERT"),
             Given := For I := 1 : Arity Collect IconJoinedId List('IconGiven, I),
             Blame := IconBlameForm(Kind, Name, Given, Types),
             Direct := IconDirectCall(Second Row, Pair(Given, Types), Converter . Given, Blame);
    Return `(ProgN ,(IconTypedP Types
                     And `(De ,Converter ,Given
                              (Or ,(IconConvertingCall(Second Row, Pair(Given, Types))) ,Blame)))
                   (De ,Entry ,Given ,Direct)
                   ,@(IconShortEntries(Entry, Given, Types, Direct))
                   (IconRegister ',Dialect ',Kind ,Name
                                 ,(If 'Rest Memq Types Then -Arity Else Arity)
                                 ',Entry ',(Third Row)))
End;

Procedure IconTypeRow Type;
    Get(If PairP Type Then First Type Else Type, 'IconParameterType);

Procedure IconTypedP Types;
    For Each Type In Types Do If IconTypeRow Type Then Exit T;

% A form that gives NIL, after dealing with any error that has been noted.
Procedure IconBlameForm(Kind, Name, Given, Types);
Begin Scalar Arguments := If Not('Rest Memq Types) Then 'List . Given
                          Else `(Append (List ,@(Reverse Cdr Reverse Given)) ,(LastCar Given));
    Return `(And IconFault!*
                 (SysRarely (,(If Kind Eq 'Function Then 'IconBlameCall Else 'IconBlameOperator)
                             ,Name ,Arguments)))
End;

% A call of Body on arguments that need no conversion, or else the form Otherwise. Each of
% Parameters is (variable . type).
Procedure IconDirectCall(Body, Parameters, Otherwise, Blame);
Begin Scalar Call := Body . For Each Parameter In Parameters Collect
                                IconArgumentForm(Parameter, `((T (Return (SysRarely ,Otherwise)))));
    Return `(Prog () (Return ,(If FlagP(Body, 'IconIsFaultless) Then Call Else `(Or ,Call ,Blame))))
End;

% A call of Body on the converted arguments, or NIL as soon as one does not convert.
Procedure IconConvertingCall(Body, Parameters);
    `(Prog ()
       (Return (,Body ,@(For Each Parameter In Parameters Collect
                             IconArgumentForm(Parameter, IconConversionClauses Parameter)))));

Procedure IconConversionClauses Parameter;
Begin Scalar Given := Car Parameter, Row := IconTypeRow Cdr Parameter;
    Return `(,@(Second Row And `(((,(Second Row) ,Given))))
             (T (Return (IconFault ,(Third Row) ,Given))))
End;

% The form for an argument. Clauses deal with one that is neither of its type nor left out.
Procedure IconArgumentForm(Parameter, Clauses);
Begin Scalar Given := Car Parameter, Type := Cdr Parameter;
    If Null IconTypeRow Type Then Return Given;
    Return `(Cond ((,(First IconTypeRow Type) ,Given) ,Given)
                  ,@(PairP Type And `(((IconNullP ,Given) ,(Second Type))))
                  ,@Clauses)
End;

% The definitions of the entries for fewer arguments. Direct is the body of the full one.
Procedure IconShortEntries(Entry, Given, Types, Direct);
Begin Scalar Kept := Reverse Given, Omitted, Short, Definitions;
    For Each Type In Reverse Types Do
    <<  If Atom Type Then Exit;
        Omitted := Car Kept . Omitted;
        Kept := Cdr Kept;
        Short := IconJoinedId List(Entry, "/", Length Kept);
        Definitions := `(De ,Short ,(Reverse Kept)
                            ((Lambda ,Omitted ,Direct)
                             ,@(For Each X In Omitted Collect '(IconNull))))
                       . `(IconAddShortEntry ',Entry ,(Length Kept) ',Short) . Definitions >>;
    Return Definitions
End;

% Short does what Entry does when it is given just Count arguments.
Procedure IconAddShortEntry(Entry, Count, Short);
    Put(Entry, 'IconShortEntries, (Count . Short) . Get(Entry, 'IconShortEntries));

Procedure IconEntryOfFunction Name;
    IconProcedureEntry IconLookUpIn('Icon, 'Function, Name);

Procedure IconRegister(Dialect, Kind, Name, Arity, Entry, Outcome);
    IconDefine(Dialect, Kind, If Kind Eq 'Function Then Name Else Name . Arity,
               MakeIconProcedure(Name, Kind, Arity, Entry, Outcome, NIL, NIL));

Flag('(IconItself), 'Inline);

% The body of an operation that is nothing but the conversion of its argument.
Procedure IconItself X;
    X;

End;

% Tables of built-in functions and operators. A row such as
%
%     ("left" AlignedLeft Value Text (Small 1) (Text Empty!*))
%
% has a name, a body, an outcome and parameters. It becomes a Lisp function, here Icon/Left, that
% calls the body and reports any error. If an argument is of another type, that entry hands the call
% to Icon/Left:Convert. A call that leaves out parameters with defaults has a short entry, such as
% Icon/Left/2, in which those are constants.
%
% A parameter is one of the types below, or (type default). A default of NIL tells the body that
% the argument was left out. Any takes every value, and Rest a Lisp list of the remaining arguments.

% Properties of a type, of an entry, and of a body that never notes an error.
Private ParameterType, ShortEntries, IsFaultless;

% For each type: the test that an argument has it already, the conversion, and the error.
DefList(`((Text       (StrP ToString 103))
          (Chars      (CsetP ToCset 104))
          (Small      (IntP ToSmallInteger 101))
          (Whole      (IntP ToInteger 101))
          (Number     (NumberP ToNumber 102))
          (Float      (FloatP ToReal 102))
          (List       (DequeP NIL 108))
          (Lisp::File (FileP NIL 105))),
        `ParameterType);

Macro Procedure `(Functions ,Dialect ,Rows);
    'ProgN . For Each Row In Eval Rows Collect BuiltIn(Eval Dialect, 'Function, Row);

Macro Procedure `(Operators ,Dialect ,Rows);
    'ProgN . For Each Row In Eval Rows Collect BuiltIn(Eval Dialect, 'Operator, Row);

Procedure BuiltInName(Dialect, Kind, Name, Arity);
    JoinedId(Dialect, If Kind Eq 'Operator And Arity = 1 Then "/PREFIX" Else "/",
             MapText(Name, `UpperCase));

% ApplyOperator("+", A, B) calls one of Icon's operators.
Macro Procedure `(ApplyOperator ,Spelling ,@Arguments);
    BuiltInName('Icon, 'Operator, Spelling, Length Arguments) . Arguments;

Procedure ParameterIds Count;
    For N := 1 : Count Collect JoinedId("GIVEN", N);

Procedure BuiltIn(Dialect, Kind, Row);
Begin Scalar `(,Name ,Body ,Outcome ,@Types) := Row, Given := ParameterIds Length Types,
             Entry := BuiltInName(Dialect, Kind, Name, Length Types),
             Converter := JoinedId(Entry, ":CONVERT"),
             Report := BlameForm(Kind, Name, Given, Types),
             Call := Body . For Each Variable In Given As Type In Types Collect
                                ArgumentForm(Variable, Type, Converter . Given),
             Direct := `(Prog () (Return ,(If FlagP(Body, `IsFaultless) Then Call
                                           Else `(Or ,Call ,Report)))),
             Converting := Body . For Each Variable In Given As Type In Types Collect
                                      ArgumentForm(Variable, Type, NIL);
    Return `(ProgN ,((For Each Type In Types Some TypeRow Type)
                     And `(De ,Converter ,Given (Or (Prog () (Return ,Converting)) ,Report)))
                   (De ,Entry ,Given ,Direct)
                   ,@(ShortDefinitions(Entry, Given, Types, Direct))
                   (Register ',Dialect ',Kind ,Name
                             ,(If 'Rest Memq Types Then -Length Types Else Length Types)
                             ',Entry ',Outcome))
End;

Procedure TypeRow Type;
    Get(PlainName(If PairP Type Then First Type Else Type), `ParameterType);

% A form that gives NIL, after dealing with any error that has been noted.
Procedure BlameForm(Kind, Name, Given, Types);
    `(And Fault!* (Rarely (,(If Kind Eq 'Function Then `BlameCall Else `BlameOperator) ,Name
                           ,(If 'Rest Memq Types Then
                                 `(Append (List ,@(Reverse Cdr Reverse Given)) ,(LastCar Given))
                             Else 'List . Given))));

% The form for the argument in Variable. One that is neither of its type nor left out goes to the
% form Handover, or is converted if there is none.
Procedure ArgumentForm(Variable, Type, Handover);
    Match TypeRow Type Of
        NIL: Variable;
        List(Test, Conversion, Number):
            `(Cond ((,Test ,Variable) ,Variable)
                   ,@(PairP Type And `(((NullP ,Variable) ,(Second Type))))
                   ,@(Conversion And Null Handover And `(((,Conversion ,Variable))))
                   (T (Return (Rarely ,(Handover Or `(Fault ,Number ,Variable))))))
    End;

% The definitions of the entries for fewer arguments. Direct is the body of the full one.
Procedure ShortDefinitions(Entry, Given, Types, Direct);
    For Each Later On Types As Omitted On Given As Number From 0
        When (For Each Type In Later Every PairP Type) Join
        `((De ,(JoinedId(Entry, "/", Number)) ,(ParameterIds Number)
              ((Lambda ,Omitted ,Direct) ,@(For Each _ In Omitted Collect `(NullValue))))
          (AddShortEntry ',Entry ,Number ',(JoinedId(Entry, "/", Number))));

% Short does what Entry does when it is given just Count arguments.
Procedure AddShortEntry(Entry, Count, Short);
    Push(Count . Short, Get(Entry, `ShortEntries));

Procedure Register(Dialect, Kind, Name, Arity, Entry, Outcome);
    DefineRow(Dialect, Kind, If Kind Eq 'Function Then Name Else Name . Arity,
              Proc(Name, Kind, Arity, Entry, Outcome));

% The body of an operation that is nothing but the conversion of its argument.
Inline Procedure Itself X;
    X;

End;

% Built-in functions and operators. One such as
%
%     BuiltIn("left", Value, Text S, Small Width := 1, Text Pad := Empty!*, Padded(S, Width, Pad,
% 0))
%
% has a name, an outcome, parameters and a body. It becomes a Lisp function, here Icon/Left, that
% runs the body and reports any error, unless the outcome is marked Faultless. If an argument is of
% another type, that entry hands the call to Icon/Left:Convert. A call that leaves out parameters
% with defaults has a short entry, such as Icon/Left/2, in which those are constants.
%
% A parameter may have one of the types below, or Rest for a Lisp list of the remaining arguments.

Private ParameterType, ShortEntries;  % properties of a type and of an entry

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

Fluid '(Defining!*);  % the dialect that BuiltIn adds to
Defining!* := 'Icon;

Macro Procedure `(BuiltIn ,Name ,Outcome ,@Parameters ,Body);
    Definitions(Defining!*, If LetterP Name[0] Then 'Function Else 'Operator,
                `(,Name (Lambda ,(MapCar(Parameters, `VariableOf)) ,Body) ,Outcome
                        ,@(MapCar(Parameters, `TypeOfParameter))));

% A type, or (type default).
Procedure TypeOfParameter Parameter;
    Match Parameter Of `(,_ (,Type ,_) ,Form): List(Type, Form); Type . _: Type; _: 'Any End;

% The same for whole tables, whose rows are (name function outcome type ...).
Macro Procedure `(Functions ,Dialect ,Rows);
    'ProgN . For Each Row In Eval Rows Collect Definitions(Eval Dialect, 'Function, Row);

Macro Procedure `(Operators ,Dialect ,Rows);
    'ProgN . For Each Row In Eval Rows Collect Definitions(Eval Dialect, 'Operator, Row);

Procedure BuiltInName(Dialect, Kind, Name, Arity);
    JoinedId(Dialect, If Kind Eq 'Operator And Arity = 1 Then "/PREFIX" Else "/",
             MapText(Name, `UpperCase));

% ApplyOperator("+", A, B) calls one of Icon's operators.
Macro Procedure `(ApplyOperator ,Spelling ,@Arguments);
    BuiltInName('Icon, 'Operator, Spelling, Length Arguments) . Arguments;

Procedure ParameterIds Count;
    For N := 1 : Count Collect JoinedId("GIVEN", N);

Procedure Definitions(Dialect, Kind, Row);
Begin Scalar `(,Name ,Body ,Outcome ,@Types) := Row, Given := ParameterIds Length Types,
             Entry := BuiltInName(Dialect, Kind, Name, Length Types),
             Converter := JoinedId(Entry, ":CONVERT"),
             Report := BlameForm(Kind, Name, Given, Types),
             Call := Body . For Each Variable In Given As Type In Types Collect
                                ArgumentForm(Variable, Type, Converter . Given),
             Direct := `(Prog () (Return ,(If PairP Outcome Then Call Else `(Or ,Call ,Report)))),
             Converting := Body . For Each Variable In Given As Type In Types Collect
                                      ArgumentForm(Variable, Type, NIL);
    Return `(ProgN ,((For Each Type In Types Some TypeRow Type)
                     And `(De ,Converter ,Given (Or (Prog () (Return ,Converting)) ,Report)))
                   (De ,Entry ,Given ,Direct)
                   ,@(ShortDefinitions(Entry, Given, Types, Direct))
                   (Register ',Dialect ',Kind ,Name
                             ,(If 'Rest Memq Types Then -Length Types Else Length Types)
                             ',Entry ',(If PairP Outcome Then Second Outcome Else Outcome)))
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

End;

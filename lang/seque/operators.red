% The operators that make streams, and Icon's own as they extend over streams.

Procedure Substream(X, From, Last);
    If From >= 1 Then NewView(List Coerced X, From - 1, Last And Last - From + 1) Else StreamOf NIL;

Procedure WithoutFront(X, Count);
    If Count >= 1 Then Substream(X, Count + 1, NIL) Else StreamOf NIL;

BuiltIn("->", Value, A, B, NewView(List(Coerced A, Coerced B), 0, NIL));
BuiltIn("\\", Value, X, Small Count, Substream(X, 1, Count));
BuiltIn("%%", Value, X, Small Count, WithoutFront(X, Count));
BuiltIn("%", Value, X, WithoutFront(X, 1));
BuiltIn("{:}", Value, X, Small From, Small Last, Substream(X, From, Last));
BuiltIn("@", Generator, X, ValuesOf X);

% Applies Callee to the next value of each operand. It ends with an operand, or when Callee fails.
Procedure Compose(Callee, Given);
    StreamOf NewGenerator(Callee, Sources := MapCar(Given, `ValuesOf),
        Begin Scalar Arguments;
            Return (For Each Source In Sources Every Car Push(Resume Source, Arguments))
                   And FirstValue Invoke(Callee, ReversIP Arguments, NIL)
        End);

DefConst(ExtendedInfix,
         '("+" "-" "*" "/" "%" "^" "++" "--" "**" "||" "|||" "=" "~=" "<" "<=" ">" ">="
           "==" "~==" "<<" "<<=" ">>" ">>="),
         ExtendedPrefix, '("-" "*" "+" "~" "?"));

% Icon's operators refuse streams, and only then is this asked. So they cost no more in Seque.
Procedure Extend(Spelling, Given);
    (StreamP First Given Or StreamP Second Given)
    And Spelling Member (If Cdr Given Then Const ExtendedInfix Else Const ExtendedPrefix)
    And Compose(LookUp('Operator, Spelling . Length Given), Given);

Procedure RandomStream Stream;
    Fixed Extend("?", List Stream);

% !Stream has one result: the stream of the elements of each of its values.
Procedure ElementStream Stream;
    GeneratorOfValues List Fixed StreamOf Unpacker ValuesOf Stream;

Procedure Unpacker Source;
    NewGenerator(Source, Elements := NIL,
        NextValue Elements Or Match Resume Source Of
                                  NIL: NIL;
                                  Value: <<Elements := ElementsByName Value; Resume Self>>
                              End);

DefineMethods(`Stream, `((LocateRandom RandomStream) (LocatorsOf ElementStream)));
DefineRow('Seque, 'Hook, 'Operate, `Extend);

End;

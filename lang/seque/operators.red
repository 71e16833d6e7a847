% The operators that make streams, and Icon's own as they extend over streams.

Procedure SequeConcatenate(A, B);
    SequeNewView(List(SequeCoerced A, SequeCoerced B), 0, NIL);

Procedure SequeSection(X, From, Last);
    If From >= 1 Then SequeNewView(List SequeCoerced X, From - 1, Last And Last - From + 1)
    Else SequeStreamOf NIL;

Procedure SequeFront(X, Count);
    SequeSection(X, 1, Count);

Procedure SequeWithoutFront(X, Count);
    If Count >= 1 Then SequeSection(X, Count + 1, NIL) Else SequeStreamOf NIL;

Procedure SequeWithoutFirst X;
    SequeWithoutFront(X, 1);

IconOperators('Seque, '(
    ("->"  SequeConcatenate  Value     Any Any)
    ("\\"  SequeFront        Value     Any Small)
    ("%%"  SequeWithoutFront Value     Any Small)
    ("%"   SequeWithoutFirst Value     Any)
    ("{:}" SequeSection      Value     Any Small Small)
    ("@"   SequeValuesOf     Generator Any)));

IconDefGenerator(SequeComposition, Callee, Sources);

% Applies Callee to the next value of each source. It ends with a source, or when Callee fails.
Procedure SequeComposition Composition;
Begin Scalar Arguments, Ended;
    For Each Source In SequeCompositionSources Composition Do
        If Null Car(Arguments := IconResume Source . Arguments) Then Exit Ended := T;
    Return Not Ended
           And IconFirstValue IconInvoke(SequeCompositionCallee Composition, ReversIP Arguments,
                                         NIL)
End;

Procedure SequeCompose(Callee, Operands);
    SequeStreamOf MakeSequeComposition(Callee, MapCar(Operands, 'SequeValuesOf));

DefConst(SequeExtendedInfix,
         '("+" "-" "*" "/" "%" "^" "++" "--" "**" "||" "|||" "=" "~=" "<" "<=" ">" ">="
           "==" "~==" "<<" "<<=" ">>" ">>="),
         SequeExtendedPrefix, '("-" "*" "+" "~" "?"));

% Icon's operators refuse streams, and only then is this asked. So they cost no more in Seque.
Procedure SequeExtend(Spelling, Operands);
    (SequeStreamP First Operands Or SequeStreamP Second Operands)
    And Spelling Member (If Cdr Operands Then Const SequeExtendedInfix
                         Else Const SequeExtendedPrefix)
    And SequeCompose(IconLookUp('Operator, Spelling . Length Operands), Operands);

Procedure SequeLocateRandom Stream;
    MakeIconFixed SequeExtend("?", List Stream);

IconDefGenerator(SequeUnpacker, Source, Elements);

% Generates the elements of each value of Source.
Procedure SequeUnpacker Unpacker;
Begin Scalar Value := IconNextValue SequeUnpackerElements Unpacker;
    If Value Or Null(Value := IconResume SequeUnpackerSource Unpacker) Then Return Value;
    SequeUnpackerElements Unpacker := IconElementsByName Value;
    Return SequeUnpacker Unpacker
End;

% !Stream has one result, which is a stream.
Procedure SequeElements Stream;
    MakeIconSupply List MakeIconFixed SequeStreamOf MakeSequeUnpacker(SequeValuesOf Stream, NIL);

IconDefineMethods('SequeStream,
                  '((IconLocateRandom SequeLocateRandom) (IconElements SequeElements)));

IconDefine('Seque, 'Hook, 'Operate, 'SequeExtend);

End;

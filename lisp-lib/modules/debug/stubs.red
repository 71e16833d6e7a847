% Stubs: functions that show their arguments and ask what their value is to be.

Publish SysDefineStubs, SysRunStub, SysReadStubValue;

% Each model is a call whose arguments are the parameters, or just a name.
Procedure SysDefineStubs(Models, Type);
    For Each Model In Models Do
    Begin Scalar !*Comp;
        If Atom Model Then Model := List Model;
        For Each Name In Model Do If Not IdP Name Then NonIdError(Name, 'Stub);
        If Type Eq 'Fexpr And Length Cdr Model Neq 1 Then
            StdError BldMsg("The fexpr %r must have one parameter", Car Model);
        PutD(Car Model, Type,
             `(Lambda ,(Cdr Model) (SysDebug 'SysRunStub '(,(Car Model) ,(Cdr Model)))))
    End;

% The stub is interpreted, so the answer may use its parameters.
Procedure SysRunStub(Name, Parameters);
<<  PrintF("%f Stub %p called%n%n", Name);
    For Each Parameter In Parameters Do
        <<PrintF("%p: ", Parameter); Apply(StubPrinter!*, List Eval Parameter)>>;
    PrintF "%fReturn? :%n";
    Apply(StubReader!*, NIL) >>;

Procedure SysReadStubValue();
Begin Scalar Form := If CurrentScanTable!* Eq RlispScanTable!* Then ReadAnswerCommand()
                     Else Read();
    If Form Eq !$EOF!$ Then StdError "The input ended before a stub had its value";
    Return Eval Form
End;

% The terminator of the answer does not count as that of the command which called the stub.
Procedure ReadAnswerCommand();
Begin Scalar Semic!*;
    Return SysReadCommand()
End;

End;

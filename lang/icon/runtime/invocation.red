% Calls whose callee is not known until they are made.
%
% Such a call gives an answer: NIL, a single result, or a generator of results. FirstOfAnswer takes
% its first result, and NextOfAnswer each later one.

Procedure FirstOfAnswer Answer;
    If GeneratorP Answer Then Resume Answer Else Answer;

Procedure NextOfAnswer Answer;
    GeneratorP Answer And Resume Answer;

Procedure FirstValue Answer;
    If RecordP Answer Then Deref FirstOfAnswer Answer Else Answer;

Procedure NextValue Answer;
    GeneratorP Answer And Deref Resume Answer;

Inline Procedure EntryOfCall(Callee, WantsVariables);
    If WantsVariables Then VariableEntry Callee Else ProcEntry Callee;

% The answer of Callee for a Lisp list of values. Its results need be variables only with
% WantsVariables.
Procedure Invoke(Callee, Arguments, WantsVariables);
    If Not ProcP Callee Then InvokeOtherwise(Callee, Arguments, WantsVariables)
    Else If ProcKind Callee Eq 'Procedure Then
        Spread(EntryOfCall(Callee, WantsVariables), Fitted(Arguments, Callee))
    Else If ProcKind Callee Eq 'Record Then ConstructInstance(Callee, Arguments)
    Else If ProcOutcome Callee Eq 'Moves Then Movement(Callee, Arguments)
    Else Spread(ProcEntry Callee, Fitted(Arguments, Callee));

DefConst(MostListless, 4);

% Invoke2(Callee, WantsVariables, A, B) and its like make no list of the arguments if Callee is
% a procedure that takes just so many.
Macro Procedure `(DefineListlessInvokers);
    'ProgN . For Count := 0 : Const MostListless Collect
        `(De ,(JoinedId(`Invoke, Count)) (Callee WantsVariables ,@(ParameterIds Count))
             (Cond ((And (ProcP Callee) (Eq (ProcArity Callee) ,Count)
                         (Eq (ProcKind Callee) 'Procedure))
                    (Apply (EntryOfCall Callee WantsVariables) (List ,@(ParameterIds Count))))
                   (T (Invoke Callee (List ,@(ParameterIds Count)) WantsVariables))));

DefineListlessInvokers();

% Apply, by the compiler's quick way for the usual counts.
Procedure Spread(Fn, Arguments);
    Match Arguments Of
        NIL: Apply(Fn, List());
        List A: Apply(Fn, List A);
        List(A, B): Apply(Fn, List(A, B));
        List(A, B, C): Apply(Fn, List(A, B, C));
        List(A, B, C, D): Apply(Fn, List(A, B, C, D));
        _: Apply(Fn, Arguments)
    End;

% The arguments that Callee's Lisp function takes.
Procedure Fitted(Arguments, Callee);
Begin Scalar Arity := ProcArity Callee, Front;
    If Length Arguments Eq Arity Then Return Arguments;
    Front := For I := 1 : FixedArity Callee Collect
                 If Arguments Then Pop Arguments Else NullValue();
    If Arity >= 0 Then Return Front;
    Return AConc(Front, If ProcKind Callee Eq 'Procedure Then ListOf Arguments Else Arguments)
End;

Procedure FixedArity Callee;
    If ProcArity Callee < 0 Then -1 - ProcArity Callee Else ProcArity Callee;

% An integer selects an argument, and a string names a procedure or an operator. A dialect's hook
% ProceduresOnly forbids both.
Procedure InvokeOtherwise(Callee, Arguments, WantsVariables);
Begin Scalar Count := Length Arguments, Found;
    If Not ForeignHook 'ProceduresOnly Then
        If WithinP(Callee, Count) Then Return Nth(Arguments, Callee)
        Else If ToSmallInteger Callee Then
            Return (Found := ElementOffset(Callee, Count)) And Nth(Arguments, Found + 1)
        Else If Found := ToString Callee Then Found := ProcedureNamed(TextOf Found, Count);
    If Found Then Return Invoke(Found, Arguments, WantsVariables);
    Fault(106, Callee);
    Return BlameCall(BriefImage Callee, Arguments)
End;

Procedure ProcedureNamed(Name, Arity);
    Match Deref GlobalReference Name Of NIL: BuiltInNamed(Name, Arity); X: ProcP X And X End;

Procedure BuiltInNamed(Name, Arity);
    LookUp('Function, Name) Or LookUp('Operator, Name . Arity);

% Callee ! Arguments.
Procedure InvokeOnList(Callee, Arguments, WantsVariables);
    If DequeP Arguments Then Invoke(Callee, ListValues Arguments, WantsVariables)
    Else If InstanceP Arguments Then Invoke(Callee, FieldValues Arguments, WantsVariables)
    Else Blaming(Fault(126, Arguments), "_ ! _", Callee, Arguments);

% The answer of tab or its like, which puts &pos back when it is resumed.
Procedure Movement(Callee, Arguments);
    NewGenerator(Callee, Arguments, Old := NIL,
                 If Old Then MoveBack Old
                 Else <<Old := Pos!*; Apply(ProcEntry Callee, Fitted(Arguments, Callee))>>);

% Gives a new instance of a record its serial number.
Inline Procedure Serialized(New, Constructor);
<<  IRecordGet(New, Const SerialSlot) := ProcSerial Constructor := IAdd1 ProcSerial Constructor;
    New >>;

Procedure ConstructInstance(Constructor, Values);
Begin Scalar Slots := Const FirstFieldSlot + ProcArity Constructor,
             New := AllocateRecord(`Instance, Slots);
    RecordGet(New, Const ConstructorSlot) := Constructor;
    For Slot := Const FirstFieldSlot : Slots - 1 Do
        RecordGet(New, Slot) := If Values Then Pop Values Else NullValue();
    Return Serialized(New, Constructor)
End;

% The count for e \ Limit. It fails if that is 0.
Procedure LimitCount Limit;
    Blaming(Match If IntP Limit Then Limit Else ToSmallInteger Limit Of
                NIL: Fault(101, Limit);
                Count: If Count < 0 Then Fault(205, Count) Else Count > 0 And Count
            End, "limit counter: _", Limit);

DefConst(MostOperands, 3);

% With an Arity of 0, proc passes over the program's own names.
Procedure ProcNamedBy(X, Given);
Begin Scalar Name, Arity := If NullP Given Then 1 Else ToSmallInteger Given;
    If ProcP X Then Return X;
    If Null(Name := ToString X) Then Return NIL;
    If Null Arity Then Return Fault(101, Given);
    If Arity < 0 Or Arity > Const MostOperands Then Return Fault(205, Arity);
    Return If Arity = 0 Then BuiltInNamed(TextOf Name, 0) Else ProcedureNamed(TextOf Name, Arity)
End;

BuiltIn("proc", Test, X, Given, ProcNamedBy(X, Given));
BuiltIn("args", Value, X, If ProcP X Then ProcArity X Else Fault(106, X));
BuiltIn("function", Generator,
        GeneratorOfValues SortedTexts HashTableKeys OwnRows('Icon, 'Function));

End;

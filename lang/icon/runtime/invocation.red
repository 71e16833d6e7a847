% Calls whose callee is not known until they are made.
%
% Such a call gives an answer: NIL, a single result, or a generator of results. IconFirst takes the
% first result of an answer and IconNext each later one.

Procedure IconFirst Answer;
    If IconGeneratorP Answer Then IconResume Answer Else Answer;

Procedure IconNext Answer;
    IconGeneratorP Answer And IconResume Answer;

Procedure IconFirstValue Answer;
    If RecordP Answer Then IconValue IconFirst Answer Else Answer;

Procedure IconNextValue Answer;
    IconGeneratorP Answer And IconValue IconResume Answer;

Flag('(IconEntryOfCall), 'Inline);

Procedure IconEntryOfCall(Callee, WantsVariables);
    If WantsVariables Then IconVariableEntry Callee Else IconProcedureEntry Callee;

% The answer of Callee for a Lisp list of values. Its results need be variables only with
% WantsVariables.
Procedure IconInvoke(Callee, Arguments, WantsVariables);
    If Not IconProcedureP Callee Then IconInvokeOtherwise(Callee, Arguments, WantsVariables)
    Else If IconProcedureKind Callee Eq 'Procedure Then
        IconSpread(IconEntryOfCall(Callee, WantsVariables), IconFitted(Arguments, Callee))
    Else If IconProcedureKind Callee Eq 'Record Then IconConstruct(Callee, Arguments)
    Else If IconProcedureOutcome Callee Eq 'Moves Then MakeIconMovement(Callee, Arguments, NIL)
    Else IconSpread(IconProcedureEntry Callee, IconFitted(Arguments, Callee));

DefConst(IconMostListless, 4);

Procedure IconListlessInvoker Count;
    IconJoinedId List('IconInvoke, Count);

% IconInvoke2(Callee, WantsVariables, A, B) and its like make no list of the arguments if Callee is
% a procedure that takes just so many.
Macro Procedure IconDefineListlessInvokers Form;
    'ProgN . For Count := 0 : Const IconMostListless Collect
             Begin Scalar Given := For N := 1 : Count Collect IconJoinedId List('IconGiven, N);
                 Return `(De ,(IconListlessInvoker Count) (Callee WantsVariables ,@Given)
                             (Cond ((And (IconProcedureP Callee)
                                         (Eq (IconProcedureArity Callee) ,Count)
                                         (Eq (IconProcedureKind Callee) 'Procedure))
                                    (Apply (IconEntryOfCall Callee WantsVariables) (List ,@Given)))
                                   (T (IconInvoke Callee (List ,@Given) WantsVariables))))
             End;

IconDefineListlessInvokers();

% Apply, by the compiler's quick way for the usual counts.
Procedure IconSpread(Fn, Arguments);
    If Null Arguments Then Apply(Fn, List())
    Else If Null Cdr Arguments Then Apply(Fn, List First Arguments)
    Else If Null Cddr Arguments Then Apply(Fn, List(First Arguments, Second Arguments))
    Else If Null Cdddr Arguments Then
        Apply(Fn, List(First Arguments, Second Arguments, Third Arguments))
    Else If Null Cddddr Arguments Then
        Apply(Fn, List(First Arguments, Second Arguments, Third Arguments, Fourth Arguments))
    Else Apply(Fn, Arguments);

% The arguments that Callee's Lisp function takes.
Procedure IconFitted(Arguments, Callee);
Begin Scalar Arity := IconProcedureArity Callee, Fixed;
    If Length Arguments Eq Arity Then Return Arguments;
    Fixed := For I := 1 : IconFixedArity Callee Collect
                 If Arguments Then Begin Scalar X := Car Arguments;
                                       Arguments := Cdr Arguments;
                                       Return X
                                   End
                 Else IconNull();
    If Arity >= 0 Then Return Fixed;
    Return AConc(Fixed, If IconProcedureKind Callee Eq 'Procedure Then IconListOf Arguments
                        Else Arguments)
End;

Procedure IconFixedArity Callee;
    If IconProcedureArity Callee < 0 Then -1 - IconProcedureArity Callee
    Else IconProcedureArity Callee;

% An integer selects an argument, and a string names a procedure or an operator. A dialect's hook
% ProceduresOnly forbids both.
Procedure IconInvokeOtherwise(Callee, Arguments, WantsVariables);
Begin Scalar Count := Length Arguments, Found;
    If Not IconForeignHook 'ProceduresOnly Then
        If IconWithinP(Callee, Count) Then Return Nth(Arguments, Callee)
        Else If IconToSmallInteger Callee Then
            Return (Found := IconElementOffset(Callee, Count)) And Nth(Arguments, Found + 1)
        Else If Found := IconToString Callee Then
            Found := IconProcedureNamed(IconText Found, Count);
    If Found Then Return IconInvoke(Found, Arguments, WantsVariables);
    IconFault(106, Callee);
    Return IconBlameCall(IconBriefImage Callee, Arguments)
End;

Procedure IconProcedureNamed(Name, Arity);
Begin Scalar Value := IconValue IconGlobalReference Name;
    Return If Value Then IconProcedureP Value And Value Else IconBuiltInNamed(Name, Arity)
End;

Procedure IconBuiltInNamed(Name, Arity);
    IconLookUp('Function, Name) Or IconLookUp('Operator, Name . Arity);

% Callee ! Arguments.
Procedure IconApply(Callee, Arguments, WantsVariables);
    If IconListP Arguments Then IconInvoke(Callee, IconListValues Arguments, WantsVariables)
    Else If IconRecordP Arguments Then IconInvoke(Callee, IconFieldValues Arguments, WantsVariables)
    Else IconBlaming(IconFault(126, Arguments), "_ ! _", Callee, Arguments);

IconDefGenerator(IconMovement, Callee, Arguments, Position);

% A call of tab or its like, which puts &pos back when it is resumed.
Procedure IconMovement Movement;
Begin Scalar Callee := IconMovementCallee Movement;
    If IconMovementPosition Movement Then Return IconMoveBack IconMovementPosition Movement;
    IconMovementPosition Movement := IconPos!*;
    Return Apply(IconProcedureEntry Callee, IconFitted(IconMovementArguments Movement, Callee))
End;

Flag('(IconNextSerial), 'Inline);

Procedure IconNextSerial Constructor;
    IconProcedureSerial Constructor := IAdd1 IconProcedureSerial Constructor;

Procedure IconConstruct(Constructor, Values);
Begin Scalar Slots := Const IconFirstFieldSlot + IconProcedureArity Constructor,
             Record := AllocateRecord('IconRecord, Slots);
    RecordGet(Record, Const IconConstructorSlot) := Constructor;
    RecordGet(Record, Const IconSerialSlot) := IconNextSerial Constructor;
    For Slot := Const IconFirstFieldSlot : Slots - 1 Do
        <<RecordGet(Record, Slot) := Car Values Or IconNull(); Values := Cdr Values>>;
    Return Record
End;

% The count for e \ Limit. It fails if that is 0.
Procedure IconLimitCount Limit;
Begin Scalar Count := If IntP Limit Then Limit Else IconToSmallInteger Limit;
    Return IconBlaming(If Null Count Then IconFault(101, Limit)
                       Else If Count < 0 Then IconFault(205, Count)
                       Else Count > 0 And Count,
                       "limit counter: _", Limit)
End;

DefConst(IconMostOperands, 3);

% With an Arity of 0, proc passes over the program's own names.
Procedure IconProc(X, Operands);
Begin Scalar Name, Arity := If IconNullP Operands Then 1 Else IconToSmallInteger Operands;
    If IconProcedureP X Then Return X;
    If Null(Name := IconToString X) Then Return NIL;
    If Null Arity Then Return IconFault(101, Operands);
    If Arity < 0 Or Arity > Const IconMostOperands Then Return IconFault(205, Arity);
    Return If Arity = 0 Then IconBuiltInNamed(IconText Name, 0)
           Else IconProcedureNamed(IconText Name, Arity)
End;

Procedure IconArgs X;
    If IconProcedureP X Then IconProcedureArity X Else IconFault(106, X);

Procedure IconFunctionNames();
Begin Scalar Names := For Each Name In HashTableKeys IconOwnRows('Icon, 'Function) Collect
                          IconFromText Name;
    Return MakeIconSupply Vector2List IconSortedValues List2Vector Names
End;

IconFunctions('Icon, '(
    ("proc"     IconProc          Test  Any Any)
    ("args"     IconArgs          Value Any)
    ("function" IconFunctionNames Generator)));

End;

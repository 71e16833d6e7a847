% Translating calls. A call of a name that the program never assigns to goes straight to the Lisp
% function, with its arguments already fitted to the parameters.
%
%     p(x)      for procedure p(a, b)          (Or (SetQ _1 (Icon:P X '&Null)) (Go fail))
%
%     g(x)      for a generator                (SetQ _1 (Icon:G X))
%                                          Again1
%                                              (Or (SetQ _2 (Icon:G:Resume _1)) (Go fail))

% Properties of a built-in function's entry: its own translator of calls, and whether its first
% argument is a cset.
Private CallTranslator, TakesCset;

Fluid '(CallsUnknown!*);  % whether some call was translated without knowing its callee

% The procedure that Node is sure to be, or NIL. Many programs assign to "name" by oversight, but
% only a known callee can be given a variable, so a call of it is taken to mean the function.
Procedure KnownCallee Node;
    Match Node Of
        Tree('Function, Name): LookUp('Function, Name);
        Tree('Name, Name):
            With Binding BindingOf Name Do
                (Not IsAssigned Or Name = "name" And BuiltInUsedP "name") And Meaning;
        _: NIL
    End;

Procedure TranslateCall(Mode, Callee, Arguments);
    Match KnownCallee Callee Of
        NIL: CallUnknown(Mode, InvocationForm(Nested Operands(Callee . Arguments), Mode));
        Known And Proc(_, 'Procedure): CallProcedure(Mode, Known, Operands Arguments);
        Known And Proc(Name, 'Record):
            Saved `(NewInstance ,Name ,@(FittedForms(Operands Arguments, Known)));
        Known: Apply(Get(ProcEntry Known, `CallTranslator) Or `CallFunction,
                     List(Mode, Known, Arguments))
    End;

% The serial number is taken last, since a value may be another instance.
Macro Procedure `(NewInstance ,Name ,@Values);
    `(Serialized (MakeRecord 'Instance (Declared ,Name) 0 ,@Values) (Declared ,Name));

Procedure InvocationForm(Forms, Mode);
Begin Scalar Callee . Arguments := Forms;
    Return If Length Arguments <= Const MostListless
               Then `(,(NumberedId(`Invoke, Length Arguments)) ,Callee ,(WantsVariableP Mode)
                       ,@Arguments)
               Else `(Invoke ,Callee (List ,@Arguments) ,(WantsVariableP Mode))
End;

Procedure TranslateApply(Mode, Callee, Arguments);
    CallUnknown(Mode, `(InvokeOnList ,@(Operands List(Callee, Arguments)) ,(WantsVariableP Mode)));

% Invocation gives an answer, which runtime/invocation.red explains.
Procedure CallUnknown(Mode, Invocation);
Begin Scalar Answer := Compute(Invocation, 'Value, 'Value), AsVariables := WantsVariableP Mode,
             Result := SavedOrFail List(If AsVariables Then `FirstOfAnswer Else `FirstValue,
                                        Answer);
    CallsUnknown!* := T;
    ResumeBy(Label 'Again, Result, List(If AsVariables Then `NextOfAnswer Else `NextValue, Answer));
    Return If AsVariables Then UnknownVariable Result Else Result
End;

% Makes the label Again resume what was just emitted, by taking the next Result from Form.
Procedure ResumeBy(Again, Result, Form);
Begin Scalar Found := Mark 'Found;
    Fail!* := SetAside(Again, NoteLine(), Require `(SetQ ,Result ,Form), EmitGo Found)
End;

% 2(a, b, c) yields b.
Procedure TranslateSelection(Mode, Position, Arguments);
Begin Scalar Chosen := ElementOffset(Position, Length Arguments), Result := Const NullForm;
    For Each Node . Later On Arguments As Offset From 0 Do
        If Offset Ne Chosen Then Translate(Node, 'Effect)
        Else Result := Translate(Node, ModeBefore(Mode, Later));
    If Null Chosen Then EmitGo Fail!*;
    Return Result
End;

% The mode for a result that is wanted in Mode, but only after the nodes Later are evaluated.
Procedure ModeBefore(Mode, Later);
    If Mode Eq 'Value Or Mode Eq 'Late And HasEffectP(Later, Const DisturbsBit)
        Then OperandMode EffectsOf Later Else Mode;

% Count forms: those given, and then nulls.
Procedure PaddedForms(Forms, Count);
    For I := 1 : Count Collect If Forms Then Pop Forms Else Const NullForm;

% The arguments of Callee's Lisp function. A surplus one has been evaluated, and is dropped.
Procedure FittedForms(Forms, Callee);
Begin Scalar Count := FixedArity Callee, Others;
    If ProcArity Callee >= 0 Then Return Nested PaddedForms(Forms, Count);
    Others := 'List . (Length Nested Forms > Count And PNth(Forms, Count + 1));
    Return AConc(PaddedForms(Forms, Count),
                 If ProcKind Callee Eq 'Procedure Then `(ListOf ,Others) Else Others)
End;

Procedure CallProcedure(Mode, Callee, Forms);
Begin Scalar Entry := If WantsVariableP Mode Then VariableEntry Callee Else ProcEntry Callee,
             Call := Entry . FittedForms(Forms, Callee),
             Result := If ProcOutcome Callee Eq 'Generator
                           Then Generate(Saved Call, ResumerOf Entry)
                           Else Compute(Call, 'Test, Mode);
    Return If Entry Eq ProcEntry Callee Then Result Else UnknownVariable Result
End;

Procedure CallFunction(Mode, Callee, Arguments);
    CallBuiltIn(Callee, WithCsetFirst(Callee, Operands Arguments), Mode);

% A literal string is made a cset now, if it is the first argument of a function that wants one.
Procedure WithCsetFirst(Callee, Forms);
    Match Forms Of
        `(Str ,Text) . Others When FlagP(ProcEntry Callee, `TakesCset): `(Cset ,Text) . Others;
        _: Forms
    End;

Procedure BuiltInForm(Callee, Forms);
    Match Atsoc(Length Forms, Get(ProcEntry Callee, `ShortEntries)) Of
        _ . Short: Short . Nested Forms;
        NIL: QuickForm(ProcEntry Callee . FittedForms(Forms, Callee))
    End;

Procedure CallBuiltIn(Callee, Forms, Mode);
Begin Scalar Call := BuiltInForm(Callee, Forms);
    Return Match ProcOutcome Callee Of
        'Generator: Generate(Compute(Call, 'Test, 'Value), `Resume);
        'Variable: UnknownVariable Compute(Call, 'Test, 'Value);
        'Moves: CallMoving(Call, Mode);
        Outcome: Compute(Call, Outcome, Mode)
    End
End;

% A call of tab or its like, which puts &pos back when it is resumed.
Procedure CallMoving(Call, Mode);
Begin Scalar Old := NewTemp(), Undo := Label 'Undo, Result;
    Emit Provision(Undo, `(SetQ ,Old Pos!*));
    Result := Compute(Call, 'Test, Mode);
    Fail!* := SetAside(Undo, Emit `(MoveBack ,Old), EmitGo Fail!*);
    Return Result
End;

% upto and find need no generator unless they are given an end: each later result is the first one
% after the last.
Procedure CallSearch(Mode, Callee, Arguments);
Begin Scalar Finder := LookUpIn(`Once, 'Function, ProcName Callee), Again := Label 'Again,
             Sought, Others, Text, Position;
    If Length Arguments >= ProcArity Callee Then Return CallFunction(Mode, Callee, Arguments);
    Others := WithCsetFirst(Callee, Operands Arguments) Or List Const NullForm;
    Sought := If ConstantFormP Car Others Then Pop Others Else Saved Pop Others;
    Text := If Others Then Saved Car Others Else NewTemp();
    KeepOperands();
    Others := Others And Text . Cdr Others;
    Position := Compute(BuiltInForm(Finder, Sought . Others), 'Test, 'Value);
    Emit Provision(Again, `(SetQ ,Text ,(If Others Then `(SubjectUnless ,Text) Else `Subject!*)));
    ResumeBy(Again, Position, BuiltInForm(Finder, `(,Sought ,Text (IAdd1 ,Position))));
    Return Position
End;

Inline Procedure SubjectUnless Given;
    If NullP Given Then Subject!* Else Given;

% name is given its argument's variable.
Procedure CallName(Mode, Callee, Arguments);
Begin Scalar Result := Translate(Car Arguments Or NullNode(), 'Variable);
    For Each Node In Cdr Arguments Do Translate(Node, 'Effect);
    Return CallBuiltIn(Callee, List ResultForm(Result, 'Variable), Mode)
End;

DefList(`((Icon!/Upto CallSearch) (Icon!/Find CallSearch) (Icon!/Name CallName)), `CallTranslator);
Flag('(Icon!/Any Icon!/Many Icon!/Upto Icon!/Bal), `TakesCset);

End;

% Translating calls. A call of a name that the program never assigns to goes straight to the Lisp
% function, with its arguments already fitted to the parameters.

% The procedure that Node is sure to be, or NIL. Many programs assign to "name" by oversight, but
% only a known callee can be given a variable, so a call of it is taken to mean the function.
Procedure IconKnownCallee Node;
Begin Scalar Binding;
    If IconKindP(Node, 'Function) Then Return IconLookUp('Function, IconPart(Node, 1));
    Binding := IconKindP(Node, 'Name) And IconBindingOf IconPart(Node, 1);
    Return Binding
           And (Not IconBindingIsAssigned Binding
                Or IconBindingName Binding = "name" And IconBuiltInUsedP "name")
           And IconBindingMeaning Binding
End;

Procedure IconTranslateCall(Mode, Callee, Arguments);
Begin Scalar Known := IconKnownCallee Callee;
    If Null Known Then
        Return IconCallUnknown(Mode, IconInvocationForm(IconOperands(Callee . Arguments),
                                                        IconWantsVariableP Mode));
    Return Case IconProcedureKind Known Of
               'Procedure: IconCallProcedure(Mode, Known, IconOperands Arguments);
               'Record: IconCallConstructor(Known, IconOperands Arguments);
               Default: Apply(Get(IconProcedureEntry Known, 'IconCaller) Or 'IconCallFunction,
                              List(Mode, Known, Arguments))
           End
End;

% Forms are those of the callee and the arguments.
Procedure IconInvocationForm(Forms, WantsVariables);
    If Length Cdr Forms <= Const IconMostListless
        Then `(,(IconListlessInvoker Length Cdr Forms) ,(Car Forms) ,WantsVariables ,@(Cdr Forms))
        Else `(IconInvoke ,(Car Forms) (List ,@(Cdr Forms)) ,WantsVariables);

Procedure IconTranslateApply(Mode, Callee, Arguments);
    IconCallUnknown(Mode,
                    `(IconApply ,@(IconOperands List(Callee, Arguments))
                                ,(IconWantsVariableP Mode)));

Procedure IconCallUnknown(Mode, Invocation);
Begin Scalar Answer := IconCompute(Invocation, 'Value, 'Value);
    Return If IconWantsVariableP Mode
               Then IconUnknownPlace IconGenerate(Answer, 'IconFirst, 'IconNext, Mode)
               Else IconGenerate(Answer, 'IconFirstValue, 'IconNextValue, Mode)
End;

% The mode for a result that is wanted in Mode, but only after the nodes Later are evaluated.
Procedure IconModeBefore(Mode, Later);
    If Mode Eq 'Value Or Mode Eq 'Late And IconHasEffectP(Later, Const IconDisturbs)
        Then IconOperandMode IconEffects Later
        Else Mode;

% 2(a, b, c) yields b.
Procedure IconTranslateSelection(Mode, Selector, Arguments);
Begin Scalar Offset := IconElementOffset(IconPart(Selector, 1), Length Arguments), Index := -1,
             Result := '(IconNull);
    For Each Tail On Arguments Do
        If (Index := Index + 1) Neq Offset Then IconTranslate(Car Tail, 'Effect)
        Else Result := IconTranslate(Car Tail, IconModeBefore(Mode, Cdr Tail));
    If Null Offset Then IconGo IconFail!*;
    Return Result
End;

% Count forms: those given, and then nulls.
Procedure IconPadForms(Forms, Count);
    For I := 1 : Count Collect
        If Forms Then Begin Scalar Form := Car Forms; Forms := Cdr Forms; Return Form End
        Else '(IconNull);

Procedure IconFittedForms(Forms, Callee);
Begin Scalar Count := IconFixedArity Callee, Fixed := IconPadForms(Forms, Count), Others;
    If IconProcedureArity Callee >= 0 Then Return Fixed;
    Others := 'List . (Length Forms > Count And PNth(Forms, Count + 1));
    Return AConc(Fixed, If IconProcedureKind Callee Eq 'Procedure Then `(IconListOf ,Others)
                        Else Others)
End;

Procedure IconCallProcedure(Mode, Callee, Forms);
Begin Scalar Entry := If IconWantsVariableP Mode Then IconVariableEntry Callee
                      Else IconProcedureEntry Callee,
             Call := Entry . IconFittedForms(Forms, Callee), Result,
             GivesReferences := Not(Entry Eq IconProcedureEntry Callee);
    Result := If IconProcedureOutcome Callee Eq 'Generator
                  Then IconGenerate(IconSaved Call, IconResumerOf Entry, IconResumerOf Entry, Mode)
                  Else IconCompute(Call, 'Test, Mode);
    Return If GivesReferences Then IconUnknownPlace Result Else Result
End;

% IconProcedureCalled "name" is the procedure or the constructor that was declared so.
Macro Procedure IconProcedureCalled Form;
    `(Quote ,(IconBindingMeaning IconGlobalBinding Second Form));

Procedure IconCallConstructor(Constructor, Forms);
Begin Scalar Self := `(IconProcedureCalled ,(IconProcedureName Constructor));
    Return IconSaved `(MakeRecord 'IconRecord ,Self (IconNextSerial ,Self)
                                  ,@(IconPadForms(Forms, IconProcedureArity Constructor)))
End;

Procedure IconCallFunction(Mode, Callee, Arguments);
    IconCallBuiltIn(Callee, IconOperands Arguments, Mode);

% A literal string is made a cset now, if it is the first argument of a function that wants one.
Procedure IconWithCsetFirst(Callee, Forms);
    If FlagP(IconProcedureEntry Callee, 'IconTakesCset) And EqCar(Car Forms, 'IconLiteral)
        Then `(IconCsetLiteral ,(Second Car Forms)) . Cdr Forms
        Else Forms;

Procedure IconBuiltInForm(Callee, Forms);
Begin Scalar Entry := IconProcedureEntry Callee,
             Short := Cdr Atsoc(Length Forms, Get(Entry, 'IconShortEntries));
    Return If Short Then Short . Forms
           Else IconQuickForm(Entry . IconFittedForms(Forms, Callee))
End;

Procedure IconCallBuiltIn(Callee, Forms, Mode);
Begin Scalar Outcome := IconProcedureOutcome Callee,
             Call := IconBuiltInForm(Callee, IconWithCsetFirst(Callee, Forms));
    Return Case Outcome Of
               'Generator: IconGenerate(IconCompute(Call, 'Test, 'Value), 'IconResume, 'IconResume,
                                        Mode);
               'Variable: IconUnknownPlace IconCompute(Call, 'Test, 'Value);
               'Moves: IconCallMoving(Call, Mode);
               Default: IconCompute(Call, Outcome, Mode)
           End
End;

Procedure IconCallMoving(Call, Mode);
Begin Scalar Old := IconNewTemp(), Undo := IconNewLabel(), Result;
    IconEmit `(For ,Undo (SetQ ,Old IconPos!*));
    Result := IconCompute(Call, 'Test, Mode);
    IconFail!* := IconAside(Undo, IconDo `(IconMoveBack ,Old), IconGo IconFail!*);
    Return Result
End;

% upto and find need no generator unless they are given an end: each later result is the first one
% after the last.
Procedure IconCallSearch(Mode, Callee, Arguments);
Begin Scalar Finder := IconLookUpIn('IconFirst, 'Function, IconProcedureName Callee),
             Forms, Sought, HasText, Text, Position, Again;
    If Length Arguments >= IconProcedureArity Callee Then
        Return IconCallFunction(Mode, Callee, Arguments);
    Forms := IconWithCsetFirst(Callee, IconOperands Arguments) Or '((IconNull));
    Sought := If IconConstantFormP First Forms Then First Forms Else IconSaved First Forms;
    Text := If HasText := Cdr Forms Then IconSaved Second Forms Else IconNewTemp();
    Forms := If HasText Then Sought . Text . Cddr Forms Else List Sought;
    Position := IconCompute(IconBuiltInForm(Finder, Forms), 'Test, 'Value);
    Again := IconNewLabel();
    IconEmit `(For ,Again ,(If HasText Then `(Cond ((IconNullP ,Text) (SetQ ,Text IconSubject!*)))
                            Else `(SetQ ,Text IconSubject!*)));
    Return IconResumeSearch(Again, Position,
                            IconBuiltInForm(Finder, `(,Sought ,Text (IAdd1 ,Position))))
End;

Procedure IconResumeSearch(Again, Position, Call);
Begin Scalar Found := IconMark();
    IconFail!* := IconAside(Again, IconRequire `(SetQ ,Position ,Call), IconGo Found);
    Return Position
End;

% name is given its argument's variable.
Procedure IconCallName(Mode, Callee, Arguments);
Begin Scalar Result := IconTranslate(Car Arguments Or IconNullNode(), 'Variable);
    For Each Node In Cdr Arguments Do IconTranslate(Node, 'Effect);
    Return IconCallBuiltIn(Callee, List IconResultForm(Result, 'Variable), Mode)
End;

For Each Row In '(("upto" IconCallSearch) ("find" IconCallSearch) ("name" IconCallName)) Do
    Put(IconEntryOfFunction First Row, 'IconCaller, Second Row);

Flag(MapCar('("any" "many" "upto" "bal"), 'IconEntryOfFunction), 'IconTakesCset);

IconDefineEach('Icon, 'Node, '(
    (Function  (NIL))
    (Call      (IconTranslateCall Calls))
    (Apply     (IconTranslateApply Calls Variable))
    (Selection (IconTranslateSelection 2))));

End;

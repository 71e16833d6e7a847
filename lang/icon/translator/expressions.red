% Translating names, literals, operators, and the parts of structures.

Procedure IconTranslateLiteral(Mode, Form);
    Form;

Procedure IconBindingOf Name;
    HashTableGet(IconScope!*, Name) Or IconGlobalBinding Name;

Procedure IconTranslateName(Mode, Name);
    IconNamedPlace IconBindingOf Name;

Procedure IconTranslateKeyword(Mode, Name);
Begin Scalar Row := IconLookUp('Keyword, Name);
    Return Case First Row Of
               'Variable: MakeIconPlace('Keyword, Name, Row, NIL);
               'Constant: Second Row;
               'Generator: IconGenerate(IconSaved Second Row, 'IconResume, 'IconResume, Mode);
               Default: IconCompute(Second Row, First Row, If Mode Eq 'Effect Then 'Value Else Mode)
           End
End;

% Emits the taking of results from Source, by one function for the first and another for the rest.
Procedure IconGenerate(Source, First, Later, Mode);
Begin Scalar Temp := IconNewTemp(), Again;
    If First Eq Later Then
    <<  Again := IconMark();
        IconHere();
        IconRequire `(SetQ ,Temp (,First ,Source));
        IconFail!* := Again >>
    Else
    <<  IconRequire `(SetQ ,Temp (,First ,Source));
        Again := IconMark();
        IconOnResumption(IconHere(), IconRequire `(SetQ ,Temp (,Later ,Source)), IconGo Again) >>;
    Return Temp
End;

Procedure IconTranslateOperator(Mode, Spelling, Operands);
Begin Scalar Operator := IconLookUp('Operator, Spelling . Length Operands),
             Forms := IconOperands Operands;
    Return IconFoldedCset(Spelling, Forms) Or IconCallBuiltIn(Operator, Forms, Mode)
End;

% The constant cset that a form stands for, or NIL.
Procedure IconCsetOfForm Form;
    (EqCar(Form, 'IconCsetLiteral) Or EqCar(Form, 'IconNamedCset)) And Eval Form;

% The literal for an operation on constant csets, which are often written out inside a loop.
Procedure IconFoldedCset(Spelling, Forms);
Begin Scalar Csets := Spelling Member '("~" "++" "--" "**") And MapCar(Forms, 'IconCsetOfForm);
    Return Csets And Not(NIL Memq Csets)
           And `(IconCsetLiteral
                  ,(IconText IconCsetString
                        Apply(IconProcedureEntry IconLookUp('Operator, Spelling . Length Forms),
                              Csets)))
End;

Procedure IconTranslateNullTest(Mode, Operand, Test);
Begin Scalar Result := IconTranslate(Operand, If Mode Eq 'Effect Then 'Value Else Mode);
    IconWhen(List(Test, IconReadForm Result, '(IconNull)), IconFail!*);
    Return Result
End;

Procedure IconTranslateIfNull(Mode, Operand);
    IconTranslateNullTest(Mode, Operand, 'Ne);

Procedure IconTranslateUnlessNull(Mode, Operand);
    IconTranslateNullTest(Mode, Operand, 'Eq);

Procedure IconTranslateDereference(Mode, Operand);
    IconKept IconTranslate(Operand, 'Value);

DefConst(IconMostInVector, 16);  % a longer list is built an element at a time

Procedure IconTranslateList(Mode, Elements);
    IconSaved(If Elements And Length Elements <= Const IconMostInVector
                  Then `(IconListOfVector (SysVector ,@(IconOperands Elements)))
                  Else `(IconListOf (List ,@(IconOperands Elements))));

Procedure IconTranslateActivate(Mode, Value, Target);
    IconUnknownPlace IconCompute('IconActivate . IconOperands List(Value, Target), 'Test, Mode);

% Translates something that is subscripted, and then its subscripts. Gives the result of the one
% followed by the values of the others.
Procedure IconSubscripted(Mode, Base, Subscripts);
Begin Scalar Owner;
    If Not IconWantsVariableP Mode Then Return IconOperands(Base . Subscripts);
    Owner := IconTranslate(Base, If IconHasEffectP(Subscripts, Const IconDisturbs) Then 'Variable
                                 Else Mode);
    Return Owner . IconOperands Subscripts
End;

% Emits a call of Getter for the value of a part, or of Locator for its place. Operands is what
% IconSubscripted gave.
Procedure IconAccess(Mode, Getter, Locator, Operands);
Begin Scalar Base;
    If Not IconWantsVariableP Mode Then
        Return IconCompute(IconQuickForm(Getter . Operands), 'Test, Mode);
    Base := IconKept Car Operands;
    Return MakeIconPlace('Part, Base, IconCompute(Locator . Base . Cdr Operands, 'Test, Mode),
                         Car Operands)
End;

Procedure IconTranslateSubscript(Mode, Base, Index);
    IconAccess(Mode, 'IconSubscript, 'IconLocate, IconSubscripted(Mode, Base, List Index));

Procedure IconTranslateSection(Mode, Base, From, Upto);
    IconAccess(Mode, 'IconSection, 'IconLocateSection,
               IconSubscripted(Mode, Base, List(From, Upto)));

% Base[From +: Count] or Base[From -: Count].
Procedure IconTranslateRelativeSection(Mode, Base, From, Count, Sign);
Begin Scalar Operands := IconSubscripted(Mode, Base, List(From, Count)),
             Upto := IconCallBuiltIn(IconLookUp('Operator, Sign . 2), Cdr Operands, 'Value);
    Return IconAccess(Mode, 'IconSection, 'IconLocateSection,
                      List(First Operands, Second Operands, Upto))
End;

Procedure IconTranslateRandom(Mode, Base);
    IconAccess(Mode, 'IconRandom, 'IconLocateRandom, IconSubscripted(Mode, Base, NIL));

Procedure IconTranslateElements(Mode, Operand);
Begin Scalar Owner := IconTranslate(Operand, If IconWantsVariableP Mode Then Mode Else 'Value),
             Base := IconKept Owner,
             Cursor := IconCompute(`(IconStartElements ,Base), 'Value, 'Value),
             Again := IconMark(), Result;
    Result := IconCompute(IconQuickForm List(If IconWantsVariableP Mode Then 'IconLocatorAt
                                             Else 'IconElementAt,
                                             Base, `(IconAdvance ,Cursor), IconReadForm Owner),
                          'Test, Mode);
    IconFail!* := Again;
    Return If IconWantsVariableP Mode Then MakeIconPlace('Part, Base, Result, Owner) Else Result
End;

SMacro Procedure IconAdvance Cursor;
    If IntP Cursor Then Cursor := IAdd1 Cursor Else Cursor;

% IconField "name" is what IconFieldSlot needs to know of the fields with that name.
Macro Procedure IconField Form;
    `(Quote ,(Second Form . IconRecordsWithField Second Form));

% IconSlotIn(Record, "name") tries in line the first record that was declared with the field.
Macro Procedure IconSlotIn Form;
Begin Scalar Record := Second Form, Likely := Car IconRecordsWithField Third Form;
    Return `(Cond ((And (RecordP ,Record)
                        (Eq (IRecordGet ,Record ,(Const IconConstructorSlot)) ',(Car Likely)))
                   ,(Cdr Likely))
                  (T (IconFieldSlot ,Record (IconField ,(Third Form)))))
End;

Procedure IconTranslateField(Mode, Base, Name);
Begin Scalar Record := IconKept IconTranslate(Base, 'Value);
    Return MakeIconPlace('Slot, Record,
                         IconCompute(If IconRecordsWithField Name Then `(IconSlotIn ,Record ,Name)
                                     Else `(IconFieldSlot ,Record (IconField ,Name)),
                                     'Value, 'Value),
                         NIL)
End;

Procedure IconTranslateRange(Mode, From, Limit, Stride);
Begin Scalar Forms := MapCar(IconOperandResults List(From, Limit, Stride), 'IconValueIn), Bounds,
             Counter, Again;
    Bounds := For Each Form In Forms Collect
                  If IntP Form And Not(Third Forms Eq 0) Then Form
                  Else IconCompute(`(IconRangeBound ,Form ,@Forms), 'Value, 'Value);
    Counter := IconSaved First Bounds;
    Again := IconMark();
    IconWhen(If Not IntP Third Bounds Then `(IconBeyondP ,Counter ,@(Cdr Bounds))
             Else List(If Third Bounds < 0 Then 'LessP Else 'GreaterP, Counter, Second Bounds),
             IconFail!*);
    IconOnResumption(IconSet(Counter, `(Plus2 ,Counter ,(Third Bounds))), IconGo Again);
    Return Counter
End;

IconDefineEach('Icon, 'Node, '(
    (Literal            (IconTranslateLiteral))
    (Name               (IconTranslateName Names))
    (Keyword            (IconTranslateKeyword))
    (GeneratingKeyword  (IconTranslateKeyword Disturbs))
    (Operator           (IconTranslateOperator))
    (MovingOperator     (IconTranslateOperator Calls))
    (GeneratingOperator (IconTranslateOperator Disturbs))
    (IfNull             (IconTranslateIfNull 1))
    (UnlessNull         (IconTranslateUnlessNull 1))
    (Dereference        (IconTranslateDereference))
    (List               (IconTranslateList))
    (Activate           (IconTranslateActivate Calls Variable))
    (Subscript          (IconTranslateSubscript Variable))
    (Section            (IconTranslateSection Variable))
    (RelativeSection    (IconTranslateRelativeSection Variable))
    (Random             (IconTranslateRandom Variable Calls))
    (Elements           (IconTranslateElements Variable Disturbs))
    (Field              (IconTranslateField Variable))
    (Range              (IconTranslateRange Disturbs))));

End;

% Translating names, literals, operators, and the parts of structures.
%
%     1 to n                (SetQ _1 (RangeBound N 1 N 1))
%                           (SetQ _2 1)
%                       To1
%                           (And (GreaterP _2 _1) (Go fail))
%                           ...                                  the result is _2
%                       Step2
%                           (SetQ _2 (Plus2 _2 1))
%                           (Go To1)

Procedure TranslateLiteral(Mode, Form);
    Form;

Procedure TranslateName(Mode, Name);
    BindingOf Name;

Procedure TranslateKeyword(Mode, Name);
    Match LookUp('Keyword, Name) Of
        `(Variable ,Id ,Setter): KeywordVariable(Name, Id, Setter);
        `(Constant ,Form): Form;
        `(Generator ,Form): Generate(Saved Form, `Resume);
        `(,Outcome ,Form): Compute(Form, Outcome, 'Value)
    End;

% Emits the taking of results from Source by the function Resumer, and gives their temporary.
Procedure Generate(Source, Resumer);
Begin Scalar Again := Mark 'Again, Result := Compute(List(Resumer, Source), 'Test, 'Value);
    Fail!* := Again;
    Return Result
End;

Procedure TranslateOperator(Mode, Callee, Arguments);
Begin Scalar Forms := Operands Arguments;
    Return FoldedCset(Callee, Forms) Or CallBuiltIn(Callee, Forms, Mode)
End;

% The literal for an operation on constant csets, which are often written out inside a loop.
Procedure FoldedCset(Callee, Forms);
    (For Each Form In Forms Every EqCar(Form, `Cset) Or EqCar(Form, `NamedCset))
    And ProcName Callee Member '("~" "++" "--" "**")
    And `(Cset ,(TextOf CsetString Apply(ProcEntry Callee, MapCar(Forms, 'Eval))));

Procedure TranslateIfNull(Mode, Operand);
    TestNull(Mode, Operand, 'Eq);

Procedure TranslateUnlessNull(Mode, Operand);
    TestNull(Mode, Operand, 'Ne);

Procedure TestNull(Mode, Operand, Test);
Begin Scalar Result := Translate(Operand, If Mode Eq 'Effect Then 'Value Else Mode);
    Require List(Test, ReadForm Result, Const NullForm);
    Return Result
End;

Procedure TranslateDereference(Mode, Operand);
    Frozen Translate(Operand, 'Value);

DefConst(MostInVector, 16);  % a longer list is built an element at a time

Procedure TranslateList(Mode, Elements);
    Saved(If Elements And Length Elements <= Const MostInVector
              Then `(ListOfVector (VectorOf ,@(Nested Operands Elements)))
              Else `(ListOf (List ,@(Nested Operands Elements))));

Procedure TranslateActivate(Mode, Value, Target);
    UnknownVariable Compute(`ActivateWith . Operands List(Value, Target), 'Test, Mode);

% Translates something that is subscripted, and then its subscripts. Gives the result of the one
% followed by the values of the others.
Procedure Subscripted(Mode, Base, Subscripts);
    If Not WantsVariableP Mode Then Operands(Base . Subscripts)
    Else Translate(Base, If HasEffectP(Subscripts, Const DisturbsBit) Then 'Variable Else Mode)
         . Operands Subscripts;

% Emits a call of Getter for the value of a part, or of Locator for its variable. Results is what
% Subscripted gave.
Procedure Access(Mode, Getter, Locator, Results);
Begin Scalar Owner . Subscripts := Results, Base;
    If Not WantsVariableP Mode Then Return Compute(QuickForm(Getter . Nested Results), 'Test, Mode);
    Base := Frozen Owner;
    Return PartVariable(Base, Compute(Locator . Base . Subscripts, 'Test, Mode), Owner)
End;

Procedure TranslateSubscript(Mode, Base, Index);
    Access(Mode, `SubscriptOf, `Locate, Subscripted(Mode, Base, List Index));

Procedure TranslateSection(Mode, Base, From, Upto);
    Access(Mode, `SectionOf, `LocateSection, Subscripted(Mode, Base, List(From, Upto)));

Procedure TranslateSpan(Mode, Base, From, Count, Sign);
Begin Scalar List(Owner, Start, Distance) := Subscripted(Mode, Base, List(From, Count));
    KeepOperands();
    Return Access(Mode, `SectionOf, `LocateSection,
                  List(Owner, Start,
                       CallBuiltIn(LookUp('Operator, Sign . 2), List(Start, Distance), 'Value)))
End;

Procedure TranslateRandom(Mode, Base);
    Access(Mode, `RandomElement, `LocateRandom, Subscripted(Mode, Base, NIL));

Procedure TranslateElements(Mode, Operand);
Begin Scalar Owner := Translate(Operand, If WantsVariableP Mode Then Mode Else 'Value),
             Base := Frozen Owner, Cursor := Compute(`(StartElements ,Base), 'Value, 'Value),
             Again := Mark 'Element,
             Call := List(If WantsVariableP Mode Then `LocatorAt Else `ElementAt, Base,
                          `(StepCursor ,Cursor), ReadForm Owner),
             Result := Compute(QuickForm Call, 'Test, Mode);
    Fail!* := Again;
    Return If WantsVariableP Mode Then PartVariable(Base, Result, Owner) Else Result
End;

Procedure TranslateField(Mode, Base, Name);
Begin Scalar Result := Translate(Base, 'Value);
    If Not WantsVariableP Mode Then
        Return Compute(QuickForm `(FieldOf ,(NestedOne ReadForm Result) ,Name), 'Value, Mode);
    Result := Frozen Result;
    Return SlotVariable(Result, Compute(QuickForm `(FieldSlot ,Result ,Name), 'Value, 'Value))
End;

Procedure TranslateToBy(Mode, From, Limit, Stride);
Begin Scalar Forms := MapCar(OperandResults List(From, Limit, Stride), `ValueIn),
             List(Start, Stop, Change) :=
                 For Each Form In Forms Collect
                     If IntP Form And Third Forms Ne 0 Then Form
                     Else Compute(`(RangeBound ,Form ,@Forms), 'Value, 'Value),
             Counter := Saved Start, Again := Mark 'To;
    GoWhen(If Not IntP Change Then `(BeyondP ,Counter ,Stop ,Change)
           Else List(If Change < 0 Then 'LessP Else 'GreaterP, Counter, Stop),
           Fail!*);
    OnResumption('Step, EmitSet(Counter, `(Plus2 ,Counter ,Change)), EmitGo Again);
    Return Counter
End;

End;

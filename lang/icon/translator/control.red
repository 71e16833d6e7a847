% Translating alternation, and the other ways to choose. code.red explains Fail!*.
%
%     every write(1 | 2)          (SetQ _1 1) (SetQ _2 0) (Go Join2)     the result, and its arm
%                             Or1
%                                 (SetQ _1 2) (SetQ _2 1)
%                             Join2
%                                 (Icon/Write (List _1))
%                                 (Case _2 ((0) (Go Or1)) (NIL (Go Done3)))     resume that arm

% When Left has no more results it fails into Right, and when Right has none the whole fails.
Procedure TranslateAlternation(Mode, Left, Right);
Begin Scalar Meeting := OpenJunction Mode, Later;
    For Each Choice . Others On Left . Alternatives Right Do
        If Others Then <<Arm(Meeting, Choice, Later := Label 'Or); Emit Later>>
        Else Arm(Meeting, Choice, Fail!*);
    Return CloseJunction Meeting
End;

Procedure Alternatives Node;
    Match Node Of Tree('Alternation, Left, Right): Left . Alternatives Right; _: List Node End;

% Where the arms of a choice meet, at the label Done. Each leaves its result in the temporary Result
% and its number in Gate, by which the code at Dispatch goes to its label in Resumptions. Only one
% arm is live at a time, so they share the temporaries after Base. Most is how many any needs.
Record Junction(Mode, Result, Gate, Base := Temps!*, Most := Temps!*, Done := Label 'Join,
                Dispatch := Label 'Back, Resumptions := NIL, Count := 0, HasVariables := NIL);

Procedure OpenJunction Mode;
    Junction(Mode, Mode Ne 'Effect And NewTemp(), NewTemp());

% Translates one arm, which goes to Fail!* when it has no more results.
Procedure Arm(Meeting, Node, Fail!*);
    With Junction Meeting Do
    Begin Scalar Own := Translate(Node, Mode);
        If Result Then EmitSet(Result, NestedOne ResultForm(Own, Mode));
        If VariableP Own And WantsVariableP Mode Then HasVariables := T;
        Emit Provision(Dispatch, `(SetQ ,Gate ,Count));
        EmitGo Done;
        Push(List Count . Fail!*, Resumptions);
        Incr Count;
        Most := Max(Most, Temps!*);
        Temps!* := Base
    End;

% Gives the result of the choice. Resuming the choice resumes the arm that gave that.
Procedure CloseJunction Meeting;
    With Junction Meeting Do
    <<  Emit Done;
        Temps!* := Most;
        If For Each _ . Target In Resumptions Some Target Ne Cdar Resumptions Then
        <<  Caar Resumptions := NIL;
            Fail!* := SetAside(Dispatch, Emit Switch(Gate, ReversIP Resumptions)) >>
        Else If Resumptions Then Fail!* := Cdar Resumptions;
        If Count = 0 Then Const NullForm
        Else If HasVariables Then UnknownVariable Result Else Result >>;

% Translates Node so that it goes to Fail!* if it fails, and is never resumed.
Procedure TranslateBounded(Node, Fail!*);
Begin Scalar Temps := Temps!*;
    If IsDebugged!* And NodePlace Node Then EmitStep NodePlace Node;
    Translate(Node, 'Effect);
    Temps!* := Temps
End;

% The kernel steps only through code that starts to run afterwards. This lets it stop in any.
Procedure EmitStep Place!*;
    <<NoteLine(); Emit `(And (SteppingP) (ReachPlace ',Place!* 1))>>;

% Translates Node, going on whether it succeeds or fails.
Procedure Perform Node;
Begin Scalar After := Label 'Next;
    TranslateBounded(Node, After);
    Emit After
End;

% Operand, which fails as things do here but is never resumed.
Procedure TranslateFirstOnly(Mode, Operand);
Begin Scalar Fail := Fail!*, Result := Translate(Operand, Mode);
    Fail!* := Fail;
    Return Result
End;

Procedure TranslateConjunction(Mode, Left, Right);
    <<Translate(Left, 'Effect); Translate(Right, Mode)>>;

Procedure TranslateCompound(Mode, Earlier, Last);
    <<For Each Node In Earlier Do Perform Node; Translate(Last, Mode)>>;

Procedure TranslateNot(Mode, Operand);
Begin Scalar Failed := Label 'Not;
    TranslateBounded(Operand, Failed);
    EmitGo Fail!*;
    Emit Failed;
    Return Const NullForm
End;

Procedure TranslateIf(Mode, Test, Yes, No);
Begin Scalar Meeting, Failed;
    If Null No Then Return <<TranslateBounded(Test, Fail!*); Translate(Yes, Mode)>>;
    Meeting := OpenJunction Mode;
    TranslateBounded(Test, Failed := Label 'Else);
    Arm(Meeting, Yes, Fail!*);
    Emit Failed;
    Arm(Meeting, No, Fail!*);
    Return CloseJunction Meeting
End;

% The control expression is an operand of each comparison, and so is read after the label.
Procedure TranslateCase(Mode, Control, Labels, Bodies, Fallback);
Begin Scalar ControlMode := OperandMode EffectsOf Labels, Meeting, Later,
             Value := TranslateFirstOnly(ControlMode, Control), Tabled := LiteralLabels Labels;
    If ControlMode Eq 'Value Then Value := Frozen Value;
    Meeting := OpenJunction Mode;
    If Tabled Then SwitchOnLiterals(Meeting, ReadForm Value, Tabled, Bodies);
    For Each _ In Tabled Do <<Pop Labels; Pop Bodies>>;
    For Each Node In Labels As Body In Bodies Do
        <<MatchLabel(Value, Node, Later := Label 'Clause); Arm(Meeting, Body, Fail!*); Emit Later>>;
    If Fallback Then Arm(Meeting, Fallback, Fail!*) Else EmitGo Fail!*;
    Return CloseJunction Meeting
End;

Procedure MatchLabel(Value, Node, Fail!*);
Begin Scalar Temps := Temps!*, Form := ValueOf Node;
    Require SamenessForm(ReadForm Value, Form);
    Temps!* := Temps
End;

DefConst(FewestTabled, 5);  % fewer literals are tried one by one

% The literals of each of the first labels that have nothing else, if there are enough for a table.
Procedure LiteralLabels Labels;
Begin Scalar Tabled, Forms;
    While Labels And Not(NIL Memq (Forms := MapCar(Alternatives Pop Labels, `TabledForm))) Do
        Push(Forms, Tabled);
    Return (For Each Forms In Tabled Sum Length Forms) >= Const FewestTabled And ReversIP Tabled
End;

Procedure TabledForm Node;
    Match Node Of Tree('Literal, Form And (Satisfies IntP Or `(Str ,_))): Form; _: NIL End;

% Goes straight to the body for Value. What is emitted next runs if it is none of the literals.
Procedure SwitchOnLiterals(Meeting, Value, Tabled, Bodies);
Begin Scalar Literals := For Each Forms In Tabled Join Append(Forms, NIL), Other := Label 'Clause,
             AreIntegers := For Each Form In Literals Every IntP Form, Position := -1,
             Cases := For Each Forms In Tabled Collect
                          (If AreIntegers Then Forms Else For Each _ In Forms Collect Incr Position)
                          . Label 'Clause;
    Emit Switch(If AreIntegers Then Value Else `(Which ,Value ,@Literals),
                Append(Cases, List(NIL . Other)));
    For Each _ . Start In Cases As Body In Bodies Do <<Emit Start; Arm(Meeting, Body, Fail!*)>>;
    Emit Other
End;

% |Operand starts again as long as its last round had a result.
Procedure TranslateRepetition(Mode, Operand);
    WhileFruitful(NewTemp(), Mark 'Round, Operand, Mode);

% Translates Node so that when it runs out it goes back to Round, unless it had no result at all.
Procedure WhileFruitful(HadResult, Round, Node, Mode);
<<  EmitSet(HadResult, NIL);
    OnResumption('Again, GoWhen(HadResult, Round), EmitGo Fail!*);
    Prog1(Translate(Node, Mode), EmitSet(HadResult, T)) >>;

Procedure TranslateLimit(Mode, Operand, Limit);
Begin Scalar Count := Compute(`(LimitCount ,(NestedOne ValueOf Limit)), 'Test, 'Value),
             Exhausted := Fail!*, Result := Translate(Operand, Mode);
    OnResumption('Limit, GoWhen(`(Eq (SetQ ,Count (ISub1 ,Count)) 0), Exhausted), EmitGo Fail!*);
    Return Result
End;

End;

% Translating streams. The expression of each becomes a generator, as that of create does.

% The private variable that reads the controlling stream.
DefConst(SequeControlName, "this control");

Procedure SequeTranslateExplicit(Mode, Members);
    IconSaved `(SequeStreamOf ,(IconGeneratorOf(Members, 'Value, NIL)));

Procedure SequeTranslateDerived(Mode, Control, Name, Stops, Body);
    SequeEmitStream(IconValueOf Control, Name, Stops, Body, T, NIL);

Procedure SequeTranslateRecurrence(Mode, Name, Body);
Begin Scalar Arguments := MapCar(IconDeclarationParameters IconProcedureSource IconSelf!*,
                                 'SequeVariable);
    Return SequeEmitStream('SequeIplus!*, Name, T, Body, NIL,
                           List(Const SequeHistory . `(SequeNewHistory (List ,@Arguments))))
End;

% Emits the making of a stream that evaluates Body with Name bound to each value of Control.
% Private has (name . form) for any other variables of its own.
Procedure SequeEmitStream(Control, Name, Stops, Body, Splices, Private);
Begin Scalar Stream := IconSaved '(SequeStreamOf NIL), Generator;
    Generator := IconGeneratorOf(IconNode('Rounds, IconLine!*, List(Name, Stops, Body)), 'Value,
                                 Append(List(Name . '(IconNull), Const SequeSelf . Stream,
                                             Const SequeControlName . `(SequeValuesOf ,Control)),
                                        Private));
    IconDo `(SequeStart ,Stream ,Generator ,Splices);
    Return Stream
End;

Procedure SequeVariable Name;
    IconReadForm IconTranslateName('Value, Name);

% The results of Body for each controlling value. With Stops, a round that has none is the last.
Procedure SequeTranslateRounds(Mode, Name, Stops, Body);
Begin Scalar HadResult := Stops And IconNewTemp(), Round := IconMark(), Result;
    IconStoreIn(IconTranslateName('Variable, Name),
                IconCompute(`(SequeNextControl ,(SequeVariable Const SequeSelf)
                                               ,(SequeVariable Const SequeControlName)),
                            'Test, 'Value));
    If Stops Then
        <<IconSet(HadResult, NIL); IconOnResumption(IconWhen(HadResult, Round), IconGo IconFail!*)>>
    Else IconFail!* := Round;
    Result := IconTranslate(Body, Mode);
    If Stops Then IconSet(HadResult, T);
    Return Result
End;

Procedure SequeTranslateSelect(Mode, Stream, Index, Owner);
Begin Scalar Forms := IconOperands List(Stream, Index, Owner);
    Return IconAccess(Mode, 'SequeSelect, 'SequeLocate,
                      IconSaved `(SequeCoerced ,(Car Forms)) . Cdr Forms)
End;

Procedure SequeTranslateRemember(Mode, History, Operand);
    IconSaved `(SequeRemember ,(IconValueOf History) ,(IconFirstValueOf Operand));

Procedure SequeTranslateRecall(Mode, History, Arguments, Fallback);
Begin Scalar Forms := IconOperands(History . Arguments), Result := IconNewTemp(),
             Found := IconNewLabel();
    IconHere();
    IconWhen(`(SetQ ,Result (SequeRecall ,(First Forms) ,(Second Forms) (List ,@(Cddr Forms)))),
             Found);
    IconSet(Result, IconFirstValueOf Fallback);
    IconEmit Found;
    Return Result
End;

IconDefineEach('Seque, 'Node, '(
    (Private    (IconTranslateName Names))
    (Explicit   (SequeTranslateExplicit))
    (Derived    (SequeTranslateDerived))
    (Recurrence (SequeTranslateRecurrence))
    (Rounds     (SequeTranslateRounds))
    (Select     (SequeTranslateSelect Calls Variable))
    (Remember   (SequeTranslateRemember))
    (Recall     (SequeTranslateRecall))));

End;

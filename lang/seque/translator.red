% Translating streams. The expression of each becomes a generator, as that of create does.
%
%     X := { 1 to n }       (SetQ X (StreamOf (NewFrame ("main" (3) N) Icon:Main:1 2)))
%
% Here Icon:Main:1 is the function that resumes `1 to n`, with its own copy of n.

DefConst(ControlName, "this control");  % the bound variable that reads the controlling stream

Procedure TranslateExplicit(Mode, Members);
    Saved `(StreamOf ,(GeneratorFormOf(Members, 'Value, NIL)));

Procedure TranslateDerived(Mode, Control, Name, Stops, Body);
    EmitStream(ValueOf Control, Name, Stops, Body, T, NIL);

Procedure TranslateRecurrence(Mode, Name, Body);
    EmitStream(`Iplus!*, Name, T, Body, NIL,
               List(Const HistoryName
                    . `(NewHistory (List ,@(MapCar(DeclarationParameters Self!*, `BoundValue))))));

% Emits the making of a stream that evaluates Body with Name bound to each value of Control.
% Extras has (name . form) for any other variables of its own.
Procedure EmitStream(Control, Name, Stops, Body, Splices, Extras);
Begin Scalar New := Saved `(StreamOf NIL),
             Own := (Name . Const NullForm) . (Const SelfName . New)
                    . (Const ControlName . `(ValuesOf ,Control)) . Extras,
             Rounds := NewNode('Rounds, Place!*, List(Name, Stops, Body));
    Emit `(StartStream ,New ,(GeneratorFormOf(Rounds, 'Value, Own)) ,Splices);
    Return New
End;

Procedure BoundValue Name;
    ReadForm BindingOf Name;

% The results of Body for each controlling value. With Stops, a round that has none is the last.
Procedure TranslateRounds(Mode, Name, Stops, Body);
Begin Scalar Round := Mark 'Round;
    StoreIn(BindingOf Name,
            Compute(`(NextControl ,(BoundValue Const SelfName) ,(BoundValue Const ControlName)),
                    'Test, 'Value));
    If Stops Then Return WhileFruitful(NewTemp(), Round, Body, Mode);
    Fail!* := Round;
    Return Translate(Body, Mode)
End;

Procedure TranslateSelect(Mode, Source, Index, Owner);
Begin Scalar Base . Others := Operands List(Source, Index, Owner);
    Return Access(Mode, `SelectValue, `LocateInStream, Saved `(Coerced ,Base) . Others)
End;

Procedure FirstValueOf Node;
    Frozen TranslateFirstOnly('Value, Node);

Procedure TranslateRemember(Mode, History, Operand);
    Saved `(AddToHistory ,(ValueOf History) ,(FirstValueOf Operand));

Procedure TranslateRecall(Mode, History, Arguments, Fallback);
Begin Scalar Past . Index . Others := Operands(History . Arguments), Result := NewTemp(),
             Found := Label 'Found;
    NoteLine();
    GoWhen(`(SetQ ,Result (FromHistory ,Past ,Index (List ,@Others))), Found);
    EmitSet(Result, FirstValueOf Fallback);
    Emit Found;
    Return Result
End;

End;

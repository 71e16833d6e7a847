% The macros in which translated code keeps its books. runtime/values.red describes a frame.
%
%     procedure first(s)           (De Icon:First (S)
%        return s[1]                 (WithFrame ("first" (1) S)
%     end                              (Prog (_1)
%                                        (AtLine 2)
%                                        ...

Private Caller, Splice;  % variables of the expansions, as is Frame

% The procedure or the record constructor that was declared with this name.
Macro Procedure `(Declared ,Name);
    MkQuote BindingMeaning GlobalBinding Name;

% A place as AtLine takes it: its line, and the number of its file unless that is the first.
Procedure LineParts Where;
    PlaceLine Where . Match FileNumber PlaceFile Where Of 0: NIL; Number: List Number End;

Procedure LineCode Parts;
    First Parts + (Second Parts Or 0) * Const LinesInFile;

% Notes that the routine has got to a line.
Macro Procedure `(AtLine ,@Parts);
    `(IRecordPut Frame ,(Const LineSlot) ,(LineCode Parts));

% Runs Body as a call of a procedure, in a new frame that holds some values.
Macro Procedure `(WithFrame (,Name ,Line ,@Values) ,Body);
    AsCall(`(MakeRecord 'Frame NIL (Declared ,Name) Caller ,(LineCode Line) ,@Values), Body);

% A generator's frame, which the function Resumer runs. It has Room for temporaries.
Macro Procedure `(NewFrame (,Name ,Line ,@Values) ,Resumer ,Room);
    `(MakeRecord 'Resumable ',Resumer (Declared ,Name) NIL ,(LineCode Line) ,@Values
                 ,@(For Slot := 0 : Room Collect 0));

% Runs Body as a call whose frame is the generator Frame.
Macro Procedure `(Resuming ,Body);
    AsCall(`(ProgN (IRecordPut Frame ,(Const CallerSlot) Caller) Frame), Body);

Procedure AsCall(FrameForm, Body);
    `((Lambda (Caller)
        ((Lambda (Frame) (Prog1 ,Body (SetQ Frame!* Caller))) (SetQ Frame!* ,FrameForm)))
      Frame!*);

% A generator's frame has its state in Slot: the number of the label to go on from, or else this.
DefConst(Finished, -1);

Macro Procedure `(StateIn ,Slot);
    `(IRecordGet Frame ,Slot);

Macro Procedure `(Finish ,Form ,Slot);
    `(Suspend ,Form ,Slot ,(Const Finished));

% Returns the value of Form, and keeps State and some temporaries in the frame from Slot on.
Macro Procedure `(Suspend ,Form ,Slot ,@Kept);
    `(ProgN ,@(For Each X In Kept As At From Slot Collect `(IRecordPut Frame ,At ,X))
            (Return ,Form));

Macro Procedure `(Restore ,Slot ,@Temps);
    'ProgN . For Each Temp In Temps As At From Slot + 1 Collect
                 `(SetQ ,Temp (IRecordGet Frame ,At));

% A variable that lives in a slot of the frame. Its name is there for the reader.
Macro Procedure `(Local ,_ ,Slot);
    `(IRecordGet Frame ,Slot);

Macro Procedure `(SetLocal ,_ ,Slot ,Value);
    `(IRecordPut Frame ,Slot ,Value);

% The frame has a copy of each parameter, for tracebacks.
Macro Procedure `(SetParameter ,Variable ,Slot ,Value);
    `(IRecordPut Frame ,Slot (SetQ ,Variable ,Value));

Macro Procedure `(Nullify ,@Variables);
    'ProgN . For Each Variable In Variables Collect `(SetQ ,Variable ,(Const NullForm));

% The part of Base at Locator. A substring is read from Owner, the variable that Base came from.
Macro Procedure `(PartOf ,Base ,Locator ,Owner);
    `(Fetch (Cond ((PairP ,Locator) ,Owner) (T ,Base)) ,Locator);

% Assigns to such a part. For a substring, Update assigns the new string Splice to the owner.
Macro Procedure `(SetPart ,Base ,Locator ,Value ,Owner ,Update);
    `(Cond ((PairP ,Locator) (WithSplice (Spliced ,Owner ,Locator ,Value) ,Update))
           (T (Store ,Base ,Locator ,Value)));

Macro Procedure `(WithSplice ,Form ,Update);
    `((Lambda (Splice) (And Splice ,Update)) ,Form);

% The position of Value among some literals, from 0, or else -1.
Macro Procedure `(Which ,Value ,@Literals);
Begin Scalar Positions := EmptyTable(0, -1);
    For Each Literal In Reverse Literals With Position := Length Literals Do
        InsertKey(Positions, If IntP Literal Then Literal Else FromText Second Literal,
                  Decr Position);
    Return `(TableValue ',Positions ,Value)
End;

% Exchanges the scanning environment with the one in two variables.
Macro Procedure `(SwapScanning ,Subject ,Position);
    `(ProgN (SetQ ,Subject (Prog1 Subject!* (SetQ Subject!* ,Subject)))
            (SetQ ,Position (Prog1 Pos!* (SetQ Pos!* ,Position))));

End;

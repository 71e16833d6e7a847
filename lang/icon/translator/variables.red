% Variables at translation time: how one is read, assigned to and passed on.
%
%     r.x := 0          (SetQ _1 R)
%                       (SetQ _2 (FieldSlot _1 "x"))        the result is SlotVariable(_1, _2)
%                       (IRecordPut _1 _2 0)
%
% The result of translating an expression is a Lisp form for its value, which has no effects, or one
% of the records below. They describe a variable to the translator, so the running program need not
% make a reference to it.

% Home says where a named variable lives: in the Lisp variable Id (Register), there with a copy in
% the frame (Parameter), in the frame alone (InFrame), or in the value cell of Id (Global). A
% global's Meaning is the procedure that it starts as, and IsAssigned says whether it might not stay
% so.
Record Binding(Name, Home, Id, Slot := NIL, Meaning := NIL, IsAssigned := NIL);

Record KeywordVariable(Name, Id, Setter);

% The fields of these are forms. Owner is the result that Base was read from.
Record SlotVariable(Base, Slot);
Record PartVariable(Base, Locator, Owner);

% A result that may turn out to be a reference when the program runs.
Record UnknownVariable(Form);

Fluid '(Scope!*        % the bindings of the routine's variables, by name
        NeedsFrame!*); % whether a reference to a variable outside the frame was wanted

Inline Procedure VariableP Result;
    RecordP Result;

Procedure BindingOf Name;
    HashTableGet(Scope!*, Name) Or GlobalBinding Name;

Procedure ReadForm Result;
    Match Result Of
        Binding(_, 'InFrame, Id, Slot): `(Local ,Id ,Slot);
        Binding(Id := Id), KeywordVariable(Id := Id): Id;
        SlotVariable(Base, Slot): `(IRecordGet ,Base ,Slot);
        PartVariable(Base, Locator, Owner):
            If VariableP Owner Then `(PartOf ,Base ,Locator ,(ReadForm Owner))
            Else `(Fetch ,Base ,Locator);
        UnknownVariable Form: `(Deref ,Form);
        Form: Form
    End;

% A form that goes on giving the value that Result has now.
Procedure Frozen Result;
    If VariableP Result Then Saved ReadForm Result Else Result;

% A form that assigns Value, and gives NIL if that fails.
Procedure StoreForm(Result, Value);
    Match Result Of
        Binding(_, 'InFrame, Id, Slot): `(SetLocal ,Id ,Slot ,Value);
        Binding(_, 'Parameter, Id, Slot): `(SetParameter ,Id ,Slot ,Value);
        Binding(Id := Id): `(SetQ ,Id ,Value);
        KeywordVariable(Name, Id, Setter): `(AssignKeyword ,Name ',Id ',Setter ,Value);
        SlotVariable(Base, Slot): `(IRecordPut ,Base ,Slot ,Value);
        PartVariable(Base, Locator, Owner):
            `(SetPart ,Base ,Locator ,Value ,(ReadForm Owner) ,(StoreForm(Owner, `Splice)));
        UnknownVariable Form: `(AssignTo ,Form ,Value);
        Form: `(NotVariable ,Form ,Value)
    End;

Procedure AlwaysAssignableP Result;
    BindingP Result Or SlotVariableP Result;

Procedure StoreIn(Result, Value);
    If AlwaysAssignableP Result Then Emit StoreForm(Result, Value)
    Else <<NoteLine(); Require StoreForm(Result, Value)>>;

Inline Procedure WantsVariableP Mode;
    Mode Eq 'Late Or Mode Eq 'Variable;

% A form for Result as the running program passes it on: a reference, or else a value.
Procedure ResultForm(Result, Mode);
    Match Result Of
        _ When Not WantsVariableP Mode: ReadForm Result;
        Binding(Name, 'Global, Id): `(MakeReference 'Global ',Id ,Name);
        Binding() When Mode Eq 'Late: ReadForm Result;
        Binding(_, Home, _, Slot):
            <<If Home Ne 'InFrame Then NeedsFrame!* := T; `(MakeReference 'Slot Frame ,Slot)>>;
        KeywordVariable Name: `(KeywordReference ,Name);
        SlotVariable(Base, Slot): `(MakeReference 'Slot ,Base ,Slot);
        PartVariable(Base, Locator, Owner):
            `(PartReference (And (PairP ,Locator) ,(ResultForm(Owner, Mode))) ,Base ,Locator);
        UnknownVariable Form When Mode Eq 'Late: `(UnlessOwn ,Form Frame);
        UnknownVariable Form, Form: Form
    End;

End;

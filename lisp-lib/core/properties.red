% Properties, flags and declarations. A property list holds flags and (indicator . value) pairs.

% Gives Id the flag Name.
Procedure Flag1(Id, Name);
    If Not IdP Id Then NonIdError(Id, 'Flag)
    Else If Not FlagP(Id, Name) Then <<SetProp(Id, Name . Prop Id); NIL>>;

% Gives each of Ids the flag Name.
Procedure Flag(Ids, Name);
    For Each Id In Ids Do Flag1(Id, Name);

% Takes the flag Name from Id.
Procedure RemFlag1(Id, Name);
    If FlagP(Id, Name) Then <<SetProp(Id, DelQIP(Name, Prop Id)); NIL>>;

% Takes the flag Name from each of Ids.
Procedure RemFlag(Ids, Name);
    For Each Id In Ids Do RemFlag1(Id, Name);

% Removes a property of Id, and gives its value.
Procedure RemProp(Id, Indicator);
    If IdP Id Then For Each Entry In Prop Id Do
        If EqCar(Entry, Indicator) Then <<SetProp(Id, DelQIP(Entry, Prop Id)); Exit Cdr Entry>>;

% Removes a property of each of Ids.
Procedure RemPropL(Ids, Indicator);
    For Each Id In Ids Do RemProp(Id, Indicator);

% Puts a property for each (id value) of Entries, and gives the ids.
Procedure DefList(Entries, Indicator);
    For Each Entry In Entries Collect <<Put(Car Entry, Indicator, Cadr Entry); Car Entry>>;

% Declares variables that compiled code binds fluidly. An unbound one gets the value NIL.
Procedure Fluid Ids;
    For Each Id In Ids Do SysDeclare(Id, 'Fluid);

% Declares variables that are never bound. An unbound one gets the value NIL.
Procedure Global Ids;
    For Each Id In Ids Do SysDeclare(Id, 'Global);

Procedure SysDeclare(Id, Kind);
Begin Scalar Old := Get(Id, 'VarType);
    If Not IdP Id Then NonIdError(Id, Kind)
    Else If Null Old Then <<Put(Id, 'VarType, Kind); If UnboundP Id Then Set(Id, NIL)>>
    Else If Not(Old Eq Kind) Then ErrorPrintF("*** %p %r cannot become %p", Old, Id, Kind)
End;

% Undoes Fluid.
Procedure UnFluid Ids;
    For Each Id In Ids Do If FluidP Id Then RemProp(Id, 'VarType);

% Whether X has been declared fluid.
Procedure FluidP X;
    Get(X, 'VarType) Eq 'Fluid;

% Whether X has been declared global.
Procedure GlobalP X;
    Get(X, 'VarType) Eq 'Global;

Global '(T NIL);

% A function flagged INLINE is compiled into its callers.
Flag('(NCons XCons SysKeyEqual), 'Inline);

DefList('((Null 0) (Bell 7) (BackSpace 8) (Tab 9) (LF 10) (EOL 10) (NewLine 10) (FF 12) (CR 13)
          (EOF 26) (Esc 27) (Escape 27) (Blank 32) (Space 32) (Rub 127) (RubOut 127) (Del 127)
          (Delete 127)),
        'CharConst);

End;

% Defining functions, and asking about them.

Fluid '(!*RedefMsg      % whether redefining a function prints a warning
        !*UserMode      % whether redefining a system function asks first
        !*Install       % whether PutD makes each function known to DEBUG
        !*TraceAll      % whether PutD traces each function
        PutDHook!*      % a function that PutD applies to each name that it has defined
        SysDefiningFiles!* % the files that have defined functions, the latest first, for Help
        SysInteractive!* % whether someone is there to answer
        SysInputFiles!*); % the source files being read, innermost first

% Whether Id names no function.
Procedure FUnboundP Id;
    If IdP Id Then Null GetD Id Else NonIdError(Id, 'FUnboundP);

% Whether Id names an interpreted function.
Procedure FLambdaLinkP Id;
    PairP Cdr GetD Id;

% Whether Id names a compiled function.
Procedure FCodeP Id;
    CodeP Cdr GetD Id;

% The code pointer of the compiled function Id.
Procedure GetFCodePointer Id;
    If FCodeP Id Then Cdr GetD Id Else TypeError(Id, 'GetFCodePointer, "a compiled function");

% Makes Id name no function.
Procedure MakeFUnbound Id;
    <<RemD Id; NIL>>;

% Makes Code the definition of Id, which keeps its type.
Procedure MakeFCode(Id, Code);
    If CodeP Code Then <<SysDefine(Id, Car GetD Id Or 'Expr, Code); NIL>>
    Else TypeError(Code, 'MakeFCode, "a code pointer");

% Makes the lambda expression in Id's property !*LambdaLink its definition. Id keeps its type.
Procedure MakeFLambdaLink Id;
    If Get(Id, '!*LambdaLink) Then
        <<SysDefine(Id, Car GetD Id Or 'Expr, Get(Id, '!*LambdaLink)); NIL>>
    Else If Not FLambdaLinkP Id Then StdError BldMsg("%r has no lambda expression to link", Id);

% Whether X is a code pointer, a lambda expression or the name of an expr.
Procedure ExprP X;
    CodeP X Or EqCar(X, 'Lambda) Or EqCar(GetD X, 'Expr);

% Whether X names a fexpr.
Procedure FexprP X;
    EqCar(GetD X, 'Fexpr);

% Whether X names a nexpr.
Procedure NexprP X;
    EqCar(GetD X, 'Nexpr);

% Whether X names a macro.
Procedure MacroP X;
    EqCar(GetD X, 'Macro);

% Gives New the definition of Old, and gives that definition.
Procedure CopyD(New, Old);
Begin Scalar Definition := SysUntracedDefinition Old;
    If Null Definition Then StdError BldMsg("%r has no definition in CopyD", Old);
    Return PutD(New, Car Definition, Cdr Definition)
End;

% While a function is traced, its function cell holds a wrapper and the property SYSTRACED holds
% (wrapper type . definition). Whatever else is put in the cell ends the tracing.
Procedure SysTracedP Name;
    Get(Name, 'SysTraced) And Car Get(Name, 'SysTraced) Eq Cdr GetD Name;

% What GetD would give if the function were not traced.
Procedure SysUntracedDefinition Name;
    If SysTracedP Name Then Cdr Get(Name, 'SysTraced) Else GetD Name;

% Stores a definition. A function that was traced stays so.
Procedure SysInstall(Name, Type, Body);
Begin Scalar WasTraced := SysTracedP Name;
    SysDefine(Name, Type, Body);
    If WasTraced Then SysDebug('SysRewrap, List Name);
    Return Name
End;

% Functions that are not PSL's give way to a program's own without a word.
Flag('(CoreForm ShowMachineCode), 'SysGivesWay);

Procedure SysMayRedefine Name;
Begin
    If FlagP(Name, 'SysGivesWay) And Cdr GetD Name Eq SysSystemDefinition Name Then Return T;
    If !*UserMode And SysInteractive!* And Not FlagP(Name, 'User)
       And Not YesP BldMsg("Do you really want to redefine the system function %r?", Name)
        Then Return NIL;
    If !*RedefMsg Then ErrorPrintF("*** Function %r has been redefined", Name);
    Return T
End;

% Defines the function Name, and gives Name. Type is EXPR, FEXPR, NEXPR or MACRO, and Body is a
% lambda expression or a code pointer.
Procedure PutD(Name, Type, Body);
Begin
    If Not IdP Name Then NonIdError(Name, 'PutD);
    If FlagP(Name, 'Lose) Then
        Return ErrorPrintF("*** %r has not been defined, because it is flagged LOSE", Name);
    If GetD Name And Not SysMayRedefine Name Then Return NIL;
    If !*Comp And PairP Body Then Body := SysCompileDefinition(Name, Type, Body);
    SysInstall(Name, Type, Body);
    If !*UserMode Then Flag1(Name, 'User) Else RemFlag1(Name, 'User);
    SysNoteDefinition Name;
    Return Name
End;

Procedure SysNoteDefinition Name;
<<  If SysInputFiles!* Then SysDefiningFiles!* := Adjoin(Car SysInputPlace(), SysDefiningFiles!*);
    If !*TraceAll Or !*Install Then
        SysDebug('SysWatchEach, List(List Name, If !*TraceAll Then '(Trace) Else '(Known)));
    If PutDHook!* Then Apply(PutDHook!*, List Name) >>;

End;

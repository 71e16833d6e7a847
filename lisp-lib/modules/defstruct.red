% DEFSTRUCT: structures with named slots. Each is a vector whose first element names its type.

% A type's description is its property DEFSTRUCT. Parent is the name of the type that it includes.
DefRecord(SysStruct, Name, Parent, Slots);

% Start is the form of the slot's first value, and Depositor the function that stores in it.
DefRecord(SysSlot, Name, Start, Depositor);

% The description of the type Name, or NIL if Defstruct has defined no such type.
Procedure DefstructP Name;
    Get(Name, 'Defstruct);

% The name of the type of the structure X, or NIL if X cannot be a structure.
Procedure DefstructType X;
    If VectorP X And UpbV X >= 0 And IdP X[0] Then X[0];

% Whether the type Inner is the type Outer, or has been included in it, directly or not.
Procedure SubTypeP(Inner, Outer);
    DefstructP Outer And (Inner Eq Outer Or SubTypeP(Inner, SysStructParent DefstructP Outer));

% Defstruct(Name(Option, ...), Slot(First, SlotOption, ...), ...) defines a type and gives its name.
% A name or a slot may stand alone. For the type Point with a slot X it defines the macros
% MakePoint(X 1, ...) and AlterPoint(P, X 2, ...), PointP, the selector X (a place) and PutX.
% The options are
%     !:Constructor Name, !:Alterant Name, !:Predicate Name   another name, or NIL for none
%     !:Creator Name     also a macro, CreatePoint by default, that takes every slot in order
%     !:Prefix Text      what the selectors' names start with; by default the type's name
%     !:Include Type     the slots of Type come first, and its selectors serve for this type too
%     !:IncludeInit(Slot First, ...)   other first values for those slots
% The slot options are !:Type, which is a remark, and !:UserGet and !:UserPut, which leave the
% selector or the depositor for the program to define.
Fexpr Procedure Defstruct Operands;
Begin Scalar Heading := SysAsList Car Operands, Name := Car Heading,
             Options := MapCar(Cdr Heading, 'SysAsList), Slots := SysInheritedSlots(Name, Options);
    If Null Name Or Not IdP Name Then NonIdError(Name, 'Defstruct);
    SysCheckOptions(Options, '(!:Constructor !:Alterant !:Predicate !:Creator !:Prefix !:Include
                               !:IncludeInit));
    For Each Slot In Cdr Operands Do
        Slots := AConc(Slots, SysNewSlot(SysAsList Slot, SysSlotPrefix(Name, Options)));
    SysDefineStructMacro(Name, Options, '!:Constructor, 'Make, 'SysConstruction);
    SysDefineStructMacro(Name, Options, '!:Alterant, 'Alter, 'SysAlteration);
    SysDefinePredicate(Name, SysChosenName(Options, '!:Predicate, List(Name, 'P)));
    If Atsoc('!:Creator, Options) Then
        SysDefineStructMacro(Name, Options, '!:Creator, 'Create, 'SysCreation);
    For Each Slot In Cdr Operands Do
        SysDefineAccess(SysAsList Slot, SysSlotPrefix(Name, Options), Slots);
    If DefstructP Name And !*RedefMsg Then ErrorPrintF("*** Defstruct %r has been redefined", Name);
    Put(Name, 'Defstruct, MakeSysStruct(Name, Cadr Atsoc('!:Include, Options), Slots));
    Return Name
End;

% A compiled file needs the macros while it is compiled, too.
Flag('(Defstruct), 'Eval);

Procedure SysAsList X;
    If PairP X Then X Else List X;

Procedure SysCheckOptions(Options, Known);
    For Each Option In Options Do
        If Not(Car Option Memq Known) Then
            StdError BldMsg("%r is not an option of DEFSTRUCT here", Car Option);

Procedure SysInheritedSlots(Name, Options);
Begin Scalar Parent := Cadr Atsoc('!:Include, Options),
             Starts := Cdr Atsoc('!:IncludeInit, Options);
    If Null Parent Then Return NIL;
    If Null DefstructP Parent Or SubTypeP(Name, Parent) Then
        StdError BldMsg("%r is not a type that %r can include", Parent, Name);
    For Each Start In Starts Do SysSlotNamed(Car Start, Parent);
    Return For Each Slot In SysStructSlots DefstructP Parent Collect
               MakeSysSlot(SysSlotName Slot, SysSlotForm(Slot, Starts), SysSlotDepositor Slot)
End;

% The form for Slot among the (name form) of Settings, or else that of its first value.
Procedure SysSlotForm(Slot, Settings);
    If Atsoc(SysSlotName Slot, Settings) Then Cadr Atsoc(SysSlotName Slot, Settings)
    Else SysSlotStart Slot;

Procedure SysSlotPrefix(Name, Options);
    If Atsoc('!:Prefix, Options) Then Cadr Atsoc('!:Prefix, Options) Or Name Else "";

Procedure SysSlotOptionP X;
    Car SysAsList X Memq '(!:Type !:UserGet !:UserPut);

Procedure SysSlotOptions Description;
    MapCar(If SysSlotOptionP Cadr Description Then Cdr Description Else Cddr Description,
           'SysAsList);

Procedure SysNewSlot(Description, Prefix);
<<  If Not IdP Car Description Then NonIdError(Car Description, 'Defstruct);
    SysCheckOptions(SysSlotOptions Description, '(!:Type !:UserGet !:UserPut));
    MakeSysSlot(Car Description, If Not SysSlotOptionP Cadr Description Then Cadr Description,
                SysJoinNames List('Put, Prefix, Car Description)) >>;

% The name that an option gives, which may be NIL, or else the one that is made of Parts.
Procedure SysChosenName(Options, Keyword, Parts);
    If Cdr Atsoc(Keyword, Options) Then Cadr Atsoc(Keyword, Options) Else SysJoinNames Parts;

Procedure SysDefineStructMacro(Type, Options, Keyword, Verb, Expander);
Begin Scalar Name := SysChosenName(Options, Keyword, List(Verb, Type));
    If Name Then PutD(Name, 'Macro, `(Lambda (SysForm) (,Expander ',Type (Cdr SysForm))))
End;

Procedure SysDefinePredicate(Type, Name);
    If Name Then PutD(Name, 'Expr, `(Lambda (SysThing) (SubTypeP ',Type (DefstructType SysThing))));

Procedure SysDefineAccess(Description, Prefix, Slots);
Begin Scalar Options := SysSlotOptions Description, Index := 0,
             Selector := SysJoinNames List(Prefix, Car Description),
             Depositor := SysJoinNames List('Put, Selector);
    For N := 1 : Length Slots Do If SysSlotName Nth(Slots, N) Eq Car Description Then Index := N;
    If Not Atsoc('!:UserGet, Options) Then Eval `(Ds ,Selector (SysThing) (GetV SysThing ,Index));
    If Not Atsoc('!:UserPut, Options) Then
        Eval `(Ds ,Depositor (SysThing SysValue) (PutV SysThing ,Index SysValue));
    Put(Selector, 'Assign!-Op, Depositor)
End;

Procedure SysSlotNamed(Name, Type);
    (For Each Slot In SysStructSlots DefstructP Type Do If SysSlotName Slot Eq Name Then Exit Slot)
    Or StdError BldMsg("%r is not a slot of %r", Name, Type);

Procedure SysSlotOfSetting(Setting, Type);
    If Length Setting = 2 Then SysSlotNamed(Car Setting, Type)
    Else StdError BldMsg("%r is not a slot's name and a value", Setting);

Procedure SysConstruction(Type, Settings);
<<  For Each Setting In Settings Do SysSlotOfSetting(Setting, Type);
    `(Vector ',Type ,@(For Each Slot In SysStructSlots DefstructP Type Collect
                           SysSlotForm(Slot, Settings))) >>;

Procedure SysCreation(Type, Forms);
    If Length Forms = Length SysStructSlots DefstructP Type Then `(Vector ',Type ,@Forms)
    Else StdError BldMsg("%r has %d slots, not %d",
                         Type, Length SysStructSlots DefstructP Type, Length Forms);

Procedure SysAlteration(Type, Operands);
    `((Lambda (SysAltered)
        ,@(For Each Setting In Cdr Operands Collect
               `(,(SysSlotDepositor SysSlotOfSetting(Setting, Type)) SysAltered ,(Cadr Setting)))
        SysAltered)
      ,(Car Operands));

ProvideModule 'Defstruct;

End;

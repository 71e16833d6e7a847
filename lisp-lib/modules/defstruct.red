% DEFSTRUCT: structures with named slots. Each is a vector whose first element names its type.

On ModernRlisp;
Module SysDefstruct;

Publish DefstructP, DefstructType, SubTypeP, Defstruct;

% A type's description is its property DEFSTRUCT. Parent is the name of the type that it includes.
Record Struct(Name, Parent, Slots);

% Start is the form of the slot's first value, and Depositor the function that stores in it.
Record Slot(Name, Start, Depositor);

% The description of the type Name, or NIL if Defstruct has defined no such type.
Procedure DefstructP Name;
    Get(Name, 'Defstruct);

% The name of the type of the structure X, or NIL if X cannot be a structure.
Procedure DefstructType X;
    If VectorP X And UpbV X >= 0 And IdP X[0] Then X[0];

% Whether the type Inner is the type Outer, or has been included in it, directly or not.
Procedure SubTypeP(Inner, Outer);
    DefstructP Outer And (Inner Eq Outer Or SubTypeP(Inner, StructParent DefstructP Outer));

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
Begin Scalar Heading := AsList Car Operands, Name := Car Heading,
             Options := MapCar(Cdr Heading, `AsList), Slots := InheritedSlots(Name, Options);
    If Null Name Or Not IdP Name Then NonIdError(Name, 'Defstruct);
    CheckOptions(Options, '(!:Constructor !:Alterant !:Predicate !:Creator !:Prefix !:Include
                            !:IncludeInit));
    For Each Slot In Cdr Operands Do
        Slots := AConc(Slots, NewSlot(AsList Slot, SlotPrefix(Name, Options)));
    DefineStructMacro(Name, Options, '!:Constructor, 'Make, `Construction);
    DefineStructMacro(Name, Options, '!:Alterant, 'Alter, `Alteration);
    DefinePredicate(Name, ChosenName(Options, '!:Predicate, List(Name, 'P)));
    If Atsoc('!:Creator, Options) Then
        DefineStructMacro(Name, Options, '!:Creator, 'Create, `Creation);
    For Each Slot In Cdr Operands Do
        DefineAccess(AsList Slot, SlotPrefix(Name, Options), Slots);
    If DefstructP Name And !*RedefMsg Then ErrorPrintF("*** Defstruct %r has been redefined", Name);
    Put(Name, 'Defstruct, Struct(Name, Cadr Atsoc('!:Include, Options), Slots));
    Return Name
End;

% A compiled file needs the macros while it is compiled, too.
Flag('(Defstruct), 'Eval);

Procedure AsList X;
    If PairP X Then X Else List X;

Procedure CheckOptions(Options, Known);
    For Each Option . _ In Options When Not(Option Memq Known) Do
        StdError BldMsg("%r is not an option of DEFSTRUCT here", Option);

Procedure InheritedSlots(Name, Options);
Begin Scalar Parent := Cadr Atsoc('!:Include, Options),
             Starts := Cdr Atsoc('!:IncludeInit, Options);
    If Null Parent Then Return NIL;
    If Null DefstructP Parent Or SubTypeP(Name, Parent) Then
        StdError BldMsg("%r is not a type that %r can include", Parent, Name);
    For Each Start In Starts Do SlotNamed(Car Start, Parent);
    Return For Each Slot In StructSlots DefstructP Parent Collect
               Slot(SlotName Slot, SlotForm(Slot, Starts), SlotDepositor Slot)
End;

% The form for Slot among the (name form) of Settings, or else that of its first value.
Procedure SlotForm(Slot, Settings);
    If Atsoc(SlotName Slot, Settings) Then Cadr Atsoc(SlotName Slot, Settings)
    Else SlotStart Slot;

Procedure SlotPrefix(Name, Options);
    If Atsoc('!:Prefix, Options) Then Cadr Atsoc('!:Prefix, Options) Or Name Else "";

Procedure SlotOptionP X;
    Car AsList X Memq '(!:Type !:UserGet !:UserPut);

Procedure SlotOptions Description;
    MapCar(If SlotOptionP Cadr Description Then Cdr Description Else Cddr Description,
           `AsList);

Procedure NewSlot(Description, Prefix);
<<  If Not IdP Car Description Then NonIdError(Car Description, 'Defstruct);
    CheckOptions(SlotOptions Description, '(!:Type !:UserGet !:UserPut));
    Slot(Car Description, If Not SlotOptionP Cadr Description Then Cadr Description,
         SysJoinNames List('Put, Prefix, Car Description)) >>;

% The name that an option gives, which may be NIL, or else the one that is made of Parts.
Procedure ChosenName(Options, Keyword, Parts);
    If Cdr Atsoc(Keyword, Options) Then Cadr Atsoc(Keyword, Options) Else SysJoinNames Parts;

Procedure DefineStructMacro(Type, Options, Keyword, Verb, Expander);
Begin Scalar Name := ChosenName(Options, Keyword, List(Verb, Type));
    If Name Then PutD(Name, 'Macro, `(Lambda (SysForm) (,Expander ',Type (Cdr SysForm))))
End;

Procedure DefinePredicate(Type, Name);
    If Name Then PutD(Name, 'Expr, `(Lambda (SysThing) (SubTypeP ',Type (DefstructType SysThing))));

Procedure DefineAccess(Description, Prefix, Slots);
Begin Scalar Options := SlotOptions Description, Index := 0,
             Selector := SysJoinNames List(Prefix, Car Description),
             Depositor := SysJoinNames List('Put, Selector);
    For Each Slot In Slots As N From 1 When SlotName Slot Eq Car Description Do Index := N;
    If Not Atsoc('!:UserGet, Options) Then Eval `(Ds ,Selector (SysThing) (GetV SysThing ,Index));
    If Not Atsoc('!:UserPut, Options) Then
        Eval `(Ds ,Depositor (SysThing SysValue) (PutV SysThing ,Index SysValue));
    Put(Selector, 'Assign!-Op, Depositor)
End;

Procedure SlotNamed(Name, Type);
    (For Each Slot In StructSlots DefstructP Type When SlotName Slot Eq Name Some Slot)
    Or StdError BldMsg("%r is not a slot of %r", Name, Type);

Procedure SlotOfSetting(Setting, Type);
    If Length Setting = 2 Then SlotNamed(Car Setting, Type)
    Else StdError BldMsg("%r is not a slot's name and a value", Setting);

Procedure Construction(Type, Settings);
<<  For Each Setting In Settings Do SlotOfSetting(Setting, Type);
    `(Vector ',Type ,@(For Each Slot In StructSlots DefstructP Type Collect
                           SlotForm(Slot, Settings))) >>;

Procedure Creation(Type, Forms);
    If Length Forms = Length StructSlots DefstructP Type Then `(Vector ',Type ,@Forms)
    Else StdError BldMsg("%r has %d slots, not %d",
                         Type, Length StructSlots DefstructP Type, Length Forms);

Procedure Alteration(Type, Operands);
    `((Lambda (SysAltered)
        ,@(For Each Setting In Cdr Operands Collect
               `(,(SlotDepositor SlotOfSetting(Setting, Type)) SysAltered ,(Cadr Setting)))
        SysAltered)
      ,(Car Operands));

ProvideModule 'Defstruct;

End;

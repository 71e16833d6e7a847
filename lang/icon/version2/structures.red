% Version 2's lists, stacks and tables. Each wraps one of Icon's structures. The locator of an
% element of a list or a stack is its offset in that.

Defining!* := 'Icon2;

Record BoundedList(Items, Low, IsOpen);
Record Stack(Items, Limit);  % the top is last; a Limit of 0 is none
Record OldTable(Entries, Limit, IsOpen);

% Notes an error by its number in Version 2.
Procedure OldFault(Number, Offender);
    Fault(-Number, Offender);

Procedure ContentsOf X;
    Match X Of BoundedList Contents, Stack Contents, OldTable Contents: Contents End;

Procedure StructureTypeName X;
    If BoundedListP X Then "list" Else If StackP X Then "stack" Else "table";

Procedure StructureSize X;
    SizeOf ContentsOf X;

Procedure StructureSerial X;
    SerialOf ContentsOf X;

Procedure StructureCopy X;
    Match X Of
        BoundedList(Items, Low, IsOpen): BoundedList(CopyOf Items, Low, IsOpen);
        Stack(Items, Limit): Stack(CopyOf Items, Limit);
        OldTable(Entries, Limit, IsOpen): OldTable(CopyOf Entries, Limit, IsOpen)
    End;

Procedure Closed Items;
    BoundedList(Items, 1, NIL);

% How many elements can be named. An open list has one more than it holds.
Procedure Extent X;
    DequeSize ContentsOf X + (If BoundedListP X And BoundedListIsOpen X Then 1 Else 0);

Procedure LocateElement(X, Index);
Begin Scalar Position := ToInteger Index, Offset;
    If Null Position Then Return Fault(101, Index);
    Offset := If BoundedListP X Then Position - BoundedListLow X Else Extent X - Position;
    Return Offset >= 0 And Offset < Extent X And Offset
End;

Procedure FetchElement(X, Offset);
Begin Scalar Items := ContentsOf X;
    Return If Offset < DequeSize Items Then DequeItem(Items, Offset)
           Else If StackP X Then Fetch(Items, ListLocator(Items, Offset))
           Else NullValue()
End;

Procedure StoreElement(X, Offset, Value);
Begin Scalar Items := ContentsOf X;
    Return If BoundedListP X And Offset = DequeSize Items Then PutOne(Items, Value)
           Else Store(Items, ListLocator(Items, Offset), Value)
End;

% A list goes from its lower bound up, and a stack from its top down.
Procedure Offsets X;
    NewGenerator(X, Count := -1,
                 Incr Count < Extent X And If BoundedListP X Then Count Else Extent X - 1 - Count);

Procedure StructureLocators X;
    If OldTableP X Then LocatorsOf OldTableEntries X Else Offsets X;

Procedure LocateEntry(Table, Key);
Begin Scalar Entry := EntryFor(OldTableEntries Table, Key);
    Return (OldTableIsOpen Table Or EntryAge Entry) And Entry
End;

Procedure FetchOldEntry(Table, Entry);
    FetchEntry(OldTableEntries Table, Entry);

Procedure FullP(X, Limit);
    Limit > 0 And StructureSize X >= Limit;

Procedure StoreOldEntry(Table, Entry, Value);
    With OldTable Table Do
        If FullP(Table, Limit) And Null CurrentEntry(Entries, Entry) Then OldFault(301, NIL)
        Else StoreEntry(Entries, Entry, Value);

For Each Type In `(BoundedList Stack OldTable) Do
    DefineMethods(Type, `((TypeName StructureTypeName) (SizeOf StructureSize) (CopyOf StructureCopy)
                          (SerialOf StructureSerial) (LocatorsOf StructureLocators)
                          (Locate LocateElement) (Fetch FetchElement) (Store StoreElement)));

DefineMethods(`OldTable, `((Locate LocateEntry) (Fetch FetchOldEntry) (Store StoreOldEntry)));

Procedure CheckStack X;
    StackP X Or OldFault(109, X);

% Opens or closes a list or a table. Gives NIL for anything else.
Procedure SetOpen(X, IsOpen);
    If BoundedListP X Then <<BoundedListIsOpen X := IsOpen; X>>
    Else If OldTableP X Then <<OldTableIsOpen X := IsOpen; X>>;

BuiltIn("list of", Value, Rest Values, Closed ListOf Values);
BuiltIn("list", Value, Small Low, Small High, Filler,
        If High - Low + 1 < 0 Then OldFault(216, High)
        Else BoundedList(NewList(High - Low + 1, Filler), Low, High < Low));
BuiltIn("stack", Value, Small Limit,
        If Limit < 0 Then OldFault(217, Limit) Else Stack(ListOf NIL, Limit));
BuiltIn("table", Value, Small Limit,
        If Limit < 0 Then OldFault(218, Limit) Else OldTable(NewTable NullValue(), Limit, T));
BuiltIn("push", Value, Stack, Value,
        CheckStack Stack
        And (If FullP(Stack, StackLimit Stack) Then OldFault(302, NIL)
             Else PutOne(StackItems Stack, Value))
        And Stack);
BuiltIn("pop", Test, Stack, CheckStack Stack And PullLast StackItems Stack);
BuiltIn("top", Variable, Stack, CheckStack Stack And SubscriptByName(Stack, 1));
BuiltIn("open", Test, X, Text Letters,
        SetOpen(X, T) Or (If ToString X Then OpenFile(ToString X, Letters) Else Fault(103, X)));
BuiltIn("close", Value, X, SetOpen(X, NIL) Or (If FileP X Then CloseFile X Else OldFault(112, X)));
BuiltIn("sort", Value, X, Small Method := 1,
        If BoundedListP X Then Closed SortStructure(BoundedListItems X, Method)
        Else If Not OldTableP X Then OldFault(219, X)
        Else If Not(Method Memq '(1 2)) Then OldFault(220, Method)
        Else Closed ListOf MapCar(ListValues SortTable(OldTableEntries X, Method), `Closed));

End;

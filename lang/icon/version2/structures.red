% Version 2's lists, stacks and tables. Each wraps one of Icon's structures. The locator of an
% element of a list or a stack is its offset in that.

DefRecord(Icon2List, Items, Low, IsOpen);

DefRecord(Icon2Stack, Items, Limit);  % the top is last; a Limit of 0 is none

DefRecord(Icon2Table, Entries, Limit, IsOpen);

% Notes an error by its number in Version 2.
Procedure Icon2Fault(Number, Offender);
    IconFault(-Number, Offender);

Procedure Icon2Contents X;
    If Icon2ListP X Then Icon2ListItems X
    Else If Icon2StackP X Then Icon2StackItems X
    Else Icon2TableEntries X;

Procedure Icon2TypeName X;
    If Icon2ListP X Then "list" Else If Icon2StackP X Then "stack" Else "table";

Procedure Icon2Size X;
    IconSize Icon2Contents X;

Procedure Icon2Serial X;
    IconSerial Icon2Contents X;

Procedure Icon2Copy X;
Begin Scalar Contents := IconCopy Icon2Contents X;
    Return If Icon2ListP X Then MakeIcon2List(Contents, Icon2ListLow X, Icon2ListIsOpen X)
           Else If Icon2StackP X Then MakeIcon2Stack(Contents, Icon2StackLimit X)
           Else MakeIcon2Table(Contents, Icon2TableLimit X, Icon2TableIsOpen X)
End;

Procedure Icon2NewList(Low, High, Filler);
    If High - Low + 1 < 0 Then Icon2Fault(216, High)
    Else MakeIcon2List(IconNewList(High - Low + 1, Filler), Low, High < Low);

Procedure Icon2Closed Items;
    MakeIcon2List(Items, 1, NIL);

Procedure Icon2ListOf Values;
    Icon2Closed IconListOf Values;

Procedure Icon2NewStack Limit;
    If Limit < 0 Then Icon2Fault(217, Limit) Else MakeIcon2Stack(IconListOf NIL, Limit);

Procedure Icon2NewTable Limit;
    If Limit < 0 Then Icon2Fault(218, Limit) Else MakeIcon2Table(IconNewTable IconNull(), Limit, T);

% How many elements can be named. An open list has one more than it holds.
Procedure Icon2Reach X;
    IconListSize Icon2Contents X + (If Icon2ListP X And Icon2ListIsOpen X Then 1 Else 0);

Procedure Icon2LocateElement(X, Index);
Begin Scalar Position := IconToInteger Index, Offset;
    If Null Position Then Return IconFault(101, Index);
    Offset := If Icon2ListP X Then Position - Icon2ListLow X Else Icon2Reach X - Position;
    Return Offset >= 0 And Offset < Icon2Reach X And Offset
End;

Procedure Icon2FetchElement(X, Offset);
Begin Scalar Items := Icon2Contents X;
    Return If Offset < IconListSize Items Then IconListItem(Items, Offset)
           Else If Icon2StackP X Then IconFetch(Items, IconListLocator(Items, Offset))
           Else IconNull()
End;

Procedure Icon2StoreElement(X, Offset, Value);
Begin Scalar Items := Icon2Contents X;
    Return If Icon2ListP X And Offset = IconListSize Items Then IconPutOne(Items, Value)
           Else IconStore(Items, IconListLocator(Items, Offset), Value)
End;

IconDefGenerator(Icon2Offsets, Structure, Count);

% A list goes from its lower bound up, and a stack from its top down.
Procedure Icon2Offsets Offsets;
Begin Scalar X := Icon2OffsetsStructure Offsets, Count := Icon2OffsetsCount Offsets;
    Icon2OffsetsCount Offsets := Count + 1;
    Return Count < Icon2Reach X And (If Icon2ListP X Then Count Else Icon2Reach X - 1 - Count)
End;

Procedure Icon2Elements X;
    If Icon2TableP X Then IconLocatorsOf Icon2TableEntries X Else MakeIcon2Offsets(X, 0);

Procedure Icon2LocateEntry(Table, Key);
Begin Scalar Entry := IconEntryFor(Icon2TableEntries Table, Key);
    Return (Icon2TableIsOpen Table Or IconEntryAge Entry) And Entry
End;

Procedure Icon2FetchEntry(Table, Entry);
    IconFetchEntry(Icon2TableEntries Table, Entry);

Procedure Icon2FullP(X, Limit);
    Limit > 0 And Icon2Size X >= Limit;

Procedure Icon2StoreEntry(Table, Entry, Value);
    If Icon2FullP(Table, Icon2TableLimit Table)
       And Null IconCurrentEntry(Icon2TableEntries Table, Entry)
        Then Icon2Fault(301, NIL)
        Else IconStoreEntry(Icon2TableEntries Table, Entry, Value);

For Each Type In '(Icon2List Icon2Stack Icon2Table) Do
    IconDefineMethods(Type, '((IconTypeName Icon2TypeName) (IconSize Icon2Size) (IconCopy Icon2Copy)
                              (IconSerial Icon2Serial) (IconElements Icon2Elements)
                              (IconLocate Icon2LocateElement) (IconFetch Icon2FetchElement)
                              (IconStore Icon2StoreElement)));

IconDefineMethods('Icon2Table, '((IconLocate Icon2LocateEntry) (IconFetch Icon2FetchEntry)
                                 (IconStore Icon2StoreEntry)));

Procedure Icon2CheckStack X;
    Icon2StackP X Or Icon2Fault(109, X);

Procedure Icon2Push(Stack, Value);
    Icon2CheckStack Stack
    And (If Icon2FullP(Stack, Icon2StackLimit Stack) Then Icon2Fault(302, NIL)
         Else IconPutOne(Icon2StackItems Stack, Value))
    And Stack;

Procedure Icon2Pop Stack;
    Icon2CheckStack Stack And IconPull Icon2StackItems Stack;

Procedure Icon2Top Stack;
    Icon2CheckStack Stack And IconSubscriptByName(Stack, 1);

% Opens or closes a list or a table. Gives NIL for anything else.
Procedure Icon2SetOpen(X, IsOpen);
    If Icon2ListP X Then <<Icon2ListIsOpen X := IsOpen; X>>
    Else If Icon2TableP X Then <<Icon2TableIsOpen X := IsOpen; X>>;

Procedure Icon2Open(X, Letters);
    Icon2SetOpen(X, T)
    Or (If IconToString X Then IconOpen(IconToString X, Letters) Else IconFault(103, X));

Procedure Icon2Close X;
    Icon2SetOpen(X, NIL) Or (If IconFileP X Then IconClose X Else Icon2Fault(112, X));

Procedure Icon2Sort(X, Method);
    If Icon2ListP X Then Icon2Closed IconSort(Icon2ListItems X, Method)
    Else If Not Icon2TableP X Then Icon2Fault(219, X)
    Else If Not(Method Memq '(1 2)) Then Icon2Fault(220, Method)
    Else Icon2ListOf MapCar(IconListValues IconSortTable(Icon2TableEntries X, Method),
                            'Icon2Closed);

IconFunctions('Icon2, '(
    ("<>"    Icon2ListOf   Value    Rest)
    ("list"  Icon2NewList  Value    Small Small Any)
    ("stack" Icon2NewStack Value    Small)
    ("table" Icon2NewTable Value    Small)
    ("push"  Icon2Push     Value    Any Any)
    ("pop"   Icon2Pop      Test     Any)
    ("top"   Icon2Top      Variable Any)
    ("open"  Icon2Open     Test     Any Text)
    ("close" Icon2Close    Value    Any)
    ("sort"  Icon2Sort     Value    Any (Small 1))));

End;

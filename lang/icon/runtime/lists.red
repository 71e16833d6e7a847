% Lists, which grow and shrink at both ends in constant amortized time.

Fluid '(IconListCount!*);  % the serial number of the latest list

IconListCount!* := 0;

DefConst(IconLeastRoom, 3);

Flag('(IconListOfVector IconListItem IconPutItems IconPop IconPull), 'Inline);

Flag('(IconJoinLists IconPut IconPush IconPop IconPull), 'IconIsFaultless);

Procedure IconListOfVector Items;
    MakeIconList(IconListCount!* := IAdd1 IconListCount!*, Items, 0, IAdd1 ISizeV Items, 0);

% The element at an offset, which must be below the size.
Procedure IconListItem(L, Offset);
    IGetV(IconListItems L, IPlus2(IconListFirst L, Offset));

Procedure IconNewList(Count, Filler);
    If Count < 0 Then IconFault(205, Count) Else IconListOfVector Make!-Vector(Count - 1, Filler);

% The Icon list of the elements of a Lisp list.
Procedure IconListOf Values;
Begin Scalar Items, Index := -1;
    If Null Values Then Return IconListOfVector '[];
    Items := Make!-Vector(Length Values - 1, IconNull());
    For Each X In Values Do IGetV(Items, Index := IAdd1 Index) := X;
    Return IconListOfVector Items
End;

% The Lisp list of the elements of an Icon list.
Procedure IconListValues L;
    For Offset := 0 : IconListSize L - 1 Collect IconListItem(L, Offset);

% Copies Count elements of L, from an offset on, into the vector Items at the index At.
Procedure IconPutItems(Items, At, L, From, Count);
    CopyRange(Items, At, IconListItems L, From := IPlus2(IconListFirst L, From),
              IPlus2(From, Count));

Procedure IconSublist(L, From, Upto);
    IconListOfVector SysCopyOfRange(IconListItems L, IconListFirst L + From,
                                    IconListFirst L + Upto);

Procedure IconJoinLists(A, B);
Begin Scalar Items := Make!-Vector(IconListSize A + IconListSize B - 1, NIL);
    IconPutItems(Items, 0, A, 0, IconListSize A);
    Return IconListOfVector IconPutItems(Items, IconListSize A, B, 0, IconListSize B)
End;

% Moves the elements to a new vector that has room at both ends.
Procedure IconMakeRoom(L, Before, After);
Begin Scalar Count := IconListSize L;
    IconListItems L :=
        IconPutItems(Make!-Vector(Before + Count + After - 1, IconNull()), Before, L, 0, Count);
    IconListShift L := IconListShift L + Before - IconListFirst L;
    IconListFirst L := Before
End;

Procedure IconPutOne(L, X);
Begin Scalar Count := IconListSize L, At := IPlus2(IconListFirst L, Count);
    If IGreaterP(At, ISizeV IconListItems L) Then Return SysRarely IconPutInNewRoom(L, X);
    IGetV(IconListItems L, At) := X;
    IconListSize L := IAdd1 Count;
    Return L
End;

Procedure IconPutInNewRoom(L, X);
Begin Scalar Count := IconListSize L;
    IconMakeRoom(L, Min(IconListFirst L, Count / 4), Count + Const IconLeastRoom);
    Return IconPutOne(L, X)
End;

Procedure IconPushOne(L, X);
Begin
    If IconListFirst L Eq 0 Then Return SysRarely IconPushInNewRoom(L, X);
    IGetV(IconListItems L, IconListFirst L := ISub1 IconListFirst L) := X;
    IconListSize L := IAdd1 IconListSize L;
    Return L
End;

Procedure IconPushInNewRoom(L, X);
Begin Scalar Count := IconListSize L;
    IconMakeRoom(L, Count + Const IconLeastRoom,
                 Min(ISizeV IconListItems L + 1 - Count, Count / 4));
    Return IconPushOne(L, X)
End;

Procedure IconPut(L, Values);
    If Values Then <<For Each X In Values Do IconPutOne(L, X); L>> Else IconPutOne(L, IconNull());

Procedure IconPush(L, Values);
    If Values Then <<For Each X In Values Do IconPushOne(L, X); L>> Else IconPushOne(L, IconNull());

% An element that leaves stays in the vector, where a variable that names it can still be read.
Procedure IconPop L;
    If IGreaterP(IconListSize L, 0) Then
    <<  IconListSize L := ISub1 IconListSize L;
        IconListFirst L := IAdd1 IconListFirst L;
        IconListItem(L, -1) >>;

Procedure IconPull L;
    If IGreaterP(IconListSize L, 0) Then IconListItem(L, IconListSize L := ISub1 IconListSize L);

IconOperators('Icon, '(("|||" IconJoinLists Value List List)));

IconFunctions('Icon, '(
    ("list" IconNewList Value (Small 0) Any)
    ("put"  IconPut     Value List Rest)
    ("push" IconPush    Value List Rest)
    ("get"  IconPop     Test  List)
    ("pop"  IconPop     Test  List)
    ("pull" IconPull    Test  List)));

Procedure IconPutJustOne(L, X);
    If IconListP L Then IconPutOne(L, X) Else Apply(IconEntryOfFunction "put", List(L, List X));

Procedure IconPushJustOne(L, X);
    If IconListP L Then IconPushOne(L, X) Else Apply(IconEntryOfFunction "push", List(L, List X));

IconAddShortEntry(IconEntryOfFunction "put", 2, 'IconPutJustOne);
IconAddShortEntry(IconEntryOfFunction "push", 2, 'IconPushJustOne);

End;

% Lists, which grow and shrink at both ends in constant amortized time.

Fluid '(IconListCount!*);  % the serial number of the latest list

IconListCount!* := 0;

DefConst(IconLeastRoom, 3);

Flag('(IconListOfVector IconListItem IconPop IconPull), 'Inline);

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
Begin Scalar Source := IconListItems L, Stop;
    From := IconListFirst L + From;
    Stop := From + Count;
    While ILessP(From, Stop) Do
        <<IGetV(Items, At) := IGetV(Source, From); At := IAdd1 At; From := IAdd1 From>>;
    Return Items
End;

Procedure IconSublist(L, From, Upto);
    IconListOfVector IconPutItems(MkVect(Upto - From - 1), 0, L, From, Upto - From);

Procedure IconJoinLists(A, B);
Begin Scalar Items := MkVect(IconListSize A + IconListSize B - 1);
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
Begin Scalar Count := IconListSize L;
    If IGreaterP(IPlus2(IconListFirst L, Count), ISizeV IconListItems L) Then
        IconMakeRoom(L, Min(IconListFirst L, Count / 4), Count + Const IconLeastRoom);
    IGetV(IconListItems L, IPlus2(IconListFirst L, Count)) := X;
    IconListSize L := IAdd1 Count;
    Return L
End;

Procedure IconPushOne(L, X);
Begin Scalar Count := IconListSize L;
    If IconListFirst L Eq 0 Then
        IconMakeRoom(L, Count + Const IconLeastRoom,
                     Min(ISizeV IconListItems L + 1 - Count, Count / 4));
    IGetV(IconListItems L, IconListFirst L := ISub1 IconListFirst L) := X;
    IconListSize L := IAdd1 Count;
    Return L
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

End;

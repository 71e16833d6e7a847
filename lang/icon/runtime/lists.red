% Lists, which grow and shrink at both ends in constant amortized time.

Fluid '(ListCount!*);  % the serial number of the latest list

ListCount!* := 0;

DefConst(LeastRoom, 3);

Flag(`(JoinLists PutAll PushAll PopFirst PullLast), `IsFaultless);

Inline Procedure ListOfVector Items;
    Deque(Incr ListCount!*, Items, 0, IAdd1 ISizeV Items, 0);

% The element at an offset, which must be below the size.
Inline Procedure DequeItem(L, Offset);
    IGetV(DequeItems L, IPlus2(DequeFirst L, Offset));

Procedure NewList(Count, Filler);
    If Count < 0 Then Fault(205, Count) Else ListOfVector Make!-Vector(Count - 1, Filler);

% The Icon list of the elements of a Lisp list.
Procedure ListOf Values;
Begin Scalar Items, Index := -1;
    If Null Values Then Return ListOfVector '[];
    Items := Make!-Vector(Length Values - 1, NullValue());
    For Each X In Values Do IGetV(Items, Index := IAdd1 Index) := X;
    Return ListOfVector Items
End;

% The Lisp list of the elements of an Icon list.
Procedure ListValues L;
    For Offset := 0 : DequeSize L - 1 Collect DequeItem(L, Offset);

% Copies Count elements of L, from an offset on, into the vector Items at the index At.
Inline Procedure PutItems(Items, At, L, From, Count);
    CopyRange(Items, At, DequeItems L, From := IPlus2(DequeFirst L, From), IPlus2(From, Count));

Procedure Sublist(L, From, Upto);
    ListOfVector CopyOfRange(DequeItems L, DequeFirst L + From, DequeFirst L + Upto);

Procedure JoinLists(A, B);
Begin Scalar Items := Make!-Vector(DequeSize A + DequeSize B - 1, NIL);
    PutItems(Items, 0, A, 0, DequeSize A);
    Return ListOfVector PutItems(Items, DequeSize A, B, 0, DequeSize B)
End;

% Moves the elements to a new vector that has room at both ends.
Procedure MakeRoom(L, Before, After);
Begin Scalar Count := DequeSize L;
    DequeItems L :=
        PutItems(Make!-Vector(Before + Count + After - 1, NullValue()), Before, L, 0, Count);
    DequeShift L := DequeShift L + Before - DequeFirst L;
    DequeFirst L := Before
End;

Procedure PutOne(L, X);
Begin Scalar Count := DequeSize L, At := IPlus2(DequeFirst L, Count);
    If IGreaterP(At, ISizeV DequeItems L) Then Return Rarely PutInNewRoom(L, X);
    IGetV(DequeItems L, At) := X;
    DequeSize L := IAdd1 Count;
    Return L
End;

Procedure PutInNewRoom(L, X);
Begin Scalar Count := DequeSize L;
    MakeRoom(L, Min(DequeFirst L, Count / 4), Count + Const LeastRoom);
    Return PutOne(L, X)
End;

Procedure PushOne(L, X);
Begin
    If DequeFirst L Eq 0 Then Return Rarely PushInNewRoom(L, X);
    IGetV(DequeItems L, DequeFirst L := ISub1 DequeFirst L) := X;
    DequeSize L := IAdd1 DequeSize L;
    Return L
End;

Procedure PushInNewRoom(L, X);
Begin Scalar Count := DequeSize L;
    MakeRoom(L, Count + Const LeastRoom, Min(ISizeV DequeItems L + 1 - Count, Count / 4));
    Return PushOne(L, X)
End;

Procedure PutAll(L, Values);
    If Values Then <<For Each X In Values Do PutOne(L, X); L>> Else PutOne(L, NullValue());

Procedure PushAll(L, Values);
    If Values Then <<For Each X In Values Do PushOne(L, X); L>> Else PushOne(L, NullValue());

% An element that leaves stays in the vector, where a variable that names it can still be read.
Inline Procedure PopFirst L;
    If IGreaterP(DequeSize L, 0) Then
    <<  DequeSize L := ISub1 DequeSize L;
        DequeFirst L := IAdd1 DequeFirst L;
        DequeItem(L, -1) >>;

Inline Procedure PullLast L;
    If IGreaterP(DequeSize L, 0) Then DequeItem(L, DequeSize L := ISub1 DequeSize L);

Operators('Icon, `(("|||" JoinLists Value List List)));

Functions('Icon, `(
    ("list" NewList  Value (Small 0) Any)
    ("put"  PutAll   Value List Rest)
    ("push" PushAll  Value List Rest)
    ("get"  PopFirst Test  List)
    ("pop"  PopFirst Test  List)
    ("pull" PullLast Test  List)));

Procedure PutJustOne(L, X);
    If DequeP L Then PutOne(L, X) Else Icon!/Put(L, List X);

Procedure PushJustOne(L, X);
    If DequeP L Then PushOne(L, X) Else Icon!/Push(L, List X);

AddShortEntry('Icon!/Put, 2, `PutJustOne);
AddShortEntry('Icon!/Push, 2, `PushJustOne);

End;

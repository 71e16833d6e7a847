% Lists, which grow and shrink at both ends in constant amortized time.

Fluid '(ListCount!*);  % the serial number of the latest list
ListCount!* := 0;

DefConst(LeastRoom, 3);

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

% Moves the elements to a new vector that has room at both ends, and gives the list.
Procedure WithRoom(L, Before, After);
    With Deque L Do
    <<  Items := PutItems(Make!-Vector(Before + Size + After - 1, NullValue()), Before, L, 0, Size);
        Incr(Shift, Before - First);
        First := Before;
        L >>;

Procedure PutOne(L, X);
    With Deque L Do
        If IGreaterP(IPlus2(First, Size), ISizeV Items) Then Rarely PutInNewRoom(L, X)
        Else <<IGetV(Items, IPlus2(First, Size)) := X; Size := IAdd1 Size; L>>;

Procedure PutInNewRoom(L, X);
    With Deque L Do PutOne(WithRoom(L, Min(First, Size / 4), Size + Const LeastRoom), X);

Procedure PushOne(L, X);
    With Deque L Do
        If First Eq 0 Then Rarely PushInNewRoom(L, X)
        Else <<IGetV(Items, First := ISub1 First) := X; Size := IAdd1 Size; L>>;

Procedure PushInNewRoom(L, X);
    With Deque L Do
        PushOne(WithRoom(L, Size + Const LeastRoom, Min(ISizeV Items + 1 - Size, Size / 4)), X);

% An element that leaves stays in the vector, where a variable that names it can still be read.
Inline Procedure PopFirst L;
    With Deque L Do
        IGreaterP(Size, 0) And <<Size := ISub1 Size; First := IAdd1 First; DequeItem(L, -1)>>;

Inline Procedure PullLast L;
    If IGreaterP(DequeSize L, 0) Then DequeItem(L, DequeSize L := ISub1 DequeSize L);

BuiltIn("|||", Faultless Value, List A, List B, JoinLists(A, B));

BuiltIn("list", Value, Small Count := 0, Filler, NewList(Count, Filler));
BuiltIn("put", Faultless Value, List L, Rest Values,
        If Values Then <<For Each X In Values Do PutOne(L, X); L>> Else PutOne(L, NullValue()));
BuiltIn("push", Faultless Value, List L, Rest Values,
        If Values Then <<For Each X In Values Do PushOne(L, X); L>> Else PushOne(L, NullValue()));
BuiltIn("get", Faultless Test, List L, PopFirst L);
BuiltIn("pop", Faultless Test, List L, PopFirst L);
BuiltIn("pull", Faultless Test, List L, PullLast L);

Procedure PutJustOne(L, X);
    If DequeP L Then PutOne(L, X) Else Icon!/Put(L, List X);

Procedure PushJustOne(L, X);
    If DequeP L Then PushOne(L, X) Else Icon!/Push(L, List X);

AddShortEntry('Icon!/Put, 2, `PutJustOne);
AddShortEntry('Icon!/Push, 2, `PushJustOne);

End;

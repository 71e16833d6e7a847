% Lists. Those functions whose names end in IP work in place.

% The list of one element, X.
Procedure NCons X;
    X . NIL;

% Cons, with its arguments exchanged.
Procedure XCons(Tail, Head);
    Head . Tail;

% Gives the pair Old the Car and the Cdr of the pair New.
Procedure RplacW(Old, New);
    If Atom New Then NonPairError(New, 'RplacW) Else RplacD(RplacA(Old, Car New), Cdr New);

% The number of elements of a list; 0 for an atom.
Procedure Length L;
Begin Scalar Count := 0;
    While PairP L Do <<Count := IAdd1 Count; L := Cdr L>>;
    Return Count
End;

% The last pair of a list.
Procedure LastPair L;
    If PairP L And PairP Cdr L Then LastPair Cdr L Else L;

% The last element of a list.
Procedure LastCar L;
    If Atom L Then L Else Car LastPair L;

% The tail of L that starts with its Nth element, counting from 1.
Procedure PNth(L, N);
Begin Scalar Tail := L, Position := 1;
    If Not FixP N Then IndexError(N, 'Nth);
    While PairP Tail And Position < N Do <<Tail := Cdr Tail; Position := Position + 1>>;
    Return If PairP Tail And N > 0 Then Tail Else RangeError(L, N, 'Nth)
End;

% The Nth element of L, counting from 1.
Procedure Nth(L, N);
    Car PNth(L, N);

% Equal, for a search. Most lists differ early, which is quicker to see here than in the kernel.
Procedure SysKeyEqual(A, B);
    If PairP A Then PairP B And (A Eq B Or SysPairsEqual(A, B)) Else A = B;

Procedure SysPairsEqual(A, B);
    SysKeyEqual(ICar A, ICar B) And SysKeyEqual(ICdr A, ICdr B);

% The tail of L that starts with an element Equal to X, or NIL.
Procedure Member(X, L);
    If Atom L Then NIL Else If SysKeyEqual(X, Car L) Then L Else Member(X, Cdr L);

% The tail of L that starts with an element Eq to X, or NIL.
Procedure Memq(X, L);
    If Atom L Then NIL Else If X Eq Car L Then L Else Memq(X, Cdr L);

% A copy of Front, followed by Back itself.
Procedure Append(Front, Back);
Begin Scalar Result, Last;
    If Atom Front Then Return Back;
    Result := Last := Car Front . Back;
    While PairP(Front := Cdr Front) Do RplacD(Last, Last := Car Front . Back);
    Return Result
End;

% Joins two lists by changing the last Cdr of the first.
Procedure NConc(Front, Back);
    If Atom Front Then Back Else <<RplacD(LastPair Front, Back); Front>>;

% Adds X at the end of L, in place.
Procedure AConc(L, X);
    NConc(L, List X);

% Adds the elements of Items to Queue, a pair of a list and its last pair; start with NIL . NIL.
Procedure LConc(Queue, Items);
Begin
    If Atom Queue Then Queue := NIL . NIL;
    If Atom Items Then Return Queue;
    If Cdr Queue Then RplacD(Cdr Queue, Items) Else RplacA(Queue, Items);
    Return RplacD(Queue, LastPair Items)
End;

% Adds X to Queue, a pair of a list and its last pair; start with NIL . NIL.
Procedure TConc(Queue, X);
    LConc(Queue, List X);

% A list of the elements of L in the opposite order.
Procedure Reverse L;
Begin Scalar Result;
    While PairP L Do <<Result := Car L . Result; L := Cdr L>>;
    Return Result
End;

% Reverses L in place.
Procedure ReversIP L;
Begin Scalar Result, Later;
    While PairP L Do <<Later := Cdr L; Result := RplacD(L, Result); L := Later>>;
    Return Result
End;

% A copy of the pairs of Tree, with the same atoms.
Procedure Copy Tree;
    If Atom Tree Then Tree Else Copy Car Tree . Copy Cdr Tree;

% Tree with New in place of every part that is Equal to Old.
Procedure Subst(New, Old, Tree);
    If Null Tree Then NIL
    Else If Old = Tree Then New
    Else If Atom Tree Then Tree
    Else Subst(New, Old, Car Tree) . Subst(New, Old, Cdr Tree);

% Subst in place.
Procedure SubstIP(New, Old, Tree);
    If Old = Tree Then New
    Else If Atom Tree Then Tree
    Else RplacD(RplacA(Tree, SubstIP(New, Old, Car Tree)), SubstIP(New, Old, Cdr Tree));

% L without the element at which Tail starts. The pairs before it are copied.
Procedure SysWithout(Tail, L);
Begin Scalar Front;
    If Null Tail Then Return L;
    While Not(L Eq Tail) Do <<Front := Car L . Front; L := Cdr L>>;
    Return NConc(ReversIP Front, Cdr Tail)
End;

% SysWithout in place.
Procedure SysWithoutIP(Tail, L);
Begin Scalar Before := L;
    If Null Tail Then Return L;
    If Tail Eq L Then Return Cdr L;
    While Not(Cdr Before Eq Tail) Do Before := Cdr Before;
    RplacD(Before, Cdr Tail);
    Return L
End;

% L without its first element that is Equal to X.
Procedure Delete(X, L);
    SysWithout(X Member L, L);

% L without its first element that is Eq to X.
Procedure DelQ(X, L);
    SysWithout(X Memq L, L);

% Delete in place.
Procedure DeletIP(X, L);
    SysWithoutIP(X Member L, L);

% DelQ in place.
Procedure DelQIP(X, L);
    SysWithoutIP(X Memq L, L);

% L without its first element Y for which Test(Y, X) holds.
Procedure Del(Test, X, L);
    SysWithout(For Each Tail On L Do If Apply(Test, List(Car Tail, X)) Then Exit Tail, L);

End;

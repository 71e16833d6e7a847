% Lists as sets. The functions whose names end in Q compare by Eq, and the others by Equal.

% Set, with X added unless it is there.
Procedure Adjoin(X, Set);
    If X Member Set Then Set Else X . Set;

% Adjoin, by Eq.
Procedure AdjoinQ(X, Set);
    If X Memq Set Then Set Else X . Set;

% The elements that are in either set.
Procedure Union(A, B);
    If Atom A Then B Else Union(Cdr A, Adjoin(Car A, B));

% Union, by Eq.
Procedure UnionQ(A, B);
    If Atom A Then B Else UnionQ(Cdr A, AdjoinQ(Car A, B));

% The elements that are in both sets.
Procedure Intersection(A, B);
    For Each X In A Join If X Member B Then <<B := Delete(X, B); List X>>;

% Intersection, by Eq.
Procedure IntersectionQ(A, B);
    For Each X In A Join If X Memq B Then <<B := DelQ(X, B); List X>>;

% L with only the last of each group of Equal elements.
Procedure List2Set L;
    For Each Tail On L Join If Not(Car Tail Member Cdr Tail) Then List Car Tail;

% List2Set, by Eq.
Procedure List2SetQ L;
    For Each Tail On L Join If Not(Car Tail Memq Cdr Tail) Then List Car Tail;

End;

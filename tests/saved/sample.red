% The program in the saved files beside this one. Its macros and loops leave calls of internal
% functions in those files, and so keep every later version from dropping them.
Fluid '(Depth Seen !*Loud)$
DefRecord(Point, X, Y);
DefConst(Dozen, 12);
DefineBOP('Onto, 17, 16, List('Append, X, Y))$
Put('Loud, 'SimpFg, '((T (SetQ Seen 'Switched))));

Smacro Procedure Twice X; 2 * X;
Macro Procedure Swapped Form; `(List ,(Caddr Form) ,(Cadr Form));
Fexpr Procedure AsTyped Forms; Forms;
Procedure Peek(); Depth;

Procedure Exercise Depth;
Begin Scalar P := MakePoint(1, 2), L := List(1, 2, 3), Table := MakeHashTable 'Equal;
    PointY P := Const Dozen;
    Nth(L, 2) := Twice 5;
    Caddr L := Char A;
    HashTableGet(Table, "key") := 'Found;
    On Loud;
    Return List(Peek(), PointY P, L Onto '(End), Swapped(1, 2), AsTyped(A + B), Seen,
                For Each X In L Join List(X, X), For I := 1 : 25 Product I,
                Case Depth Of 1 To 9: 'Few; 'None: 0; Default: 'Many End,
                Catch('Away, Unwind!-Protect(Throw('Away, 2.5), Seen := 'Cleaned)), Seen,
                MapCar(L, Function(Lambda X; X + Depth)), HashTableGet(Table, "key"),
                BldMsg("%w-%p", "text", '[1 "two" (3 . 4)]))
End;

End;

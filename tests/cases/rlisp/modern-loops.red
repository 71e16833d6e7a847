% Loop clauses, patterns in loops, and the resident Push, Pop, Incr and Decr.
On ModernRlisp;
ErrOut!* := StdOut!*;

Procedure Noted X; Prin2 X;

Procedure Try();
Begin Scalar Count := 3, Stack, Cell := List 5;
    Print(For Each X In '(1 2 3 4) When X > 2 Collect X * X);
    Print(For I := 1 : 10 When I > Count When I < 7 Sum I);
    Print(For I := 10 Step -3 Until 0 With Seen, Start := 100 Collect Start + Length Push(I, Seen));
    Print List(For Each X In '(1 2 3) Some X > 1 And List X, For Each X In NIL Some T);
    Print List(For Each X In '(1 2) Every X > 0, For Each X In '(1 0) Every X > 0,
               For Each X In NIL Every NIL);
    Print(For I := 1 : Count Count I Neq 2);
    Print(For Each Key . Value In '((A . 1) (B . 2)) Collect Value . Key);
    Print(For Each X In '(A B C) As N From 1 As Y In '(P Q) Collect List(N, X, Y));
    Print(For Each Tail On '(1 2 3) When Cdr Tail Join List(Car Tail, Cadr Tail));
    Print(For Each X In GeneratorOf '(1 2 3) When X Neq 2 Collect X);
    Print(For Each Row In '((1 2) (3 -4)) When For Each X In Row Every X > 0 Collect Row);
    Print(For Each X In List Noted 1 With Y := Noted 2 Collect X + Y);
    Print(For Each X In '(1 2 3) When X > 1 Do If X = 2 Then Next() Else Exit X);
    Push(1, Stack);
    Push(2, Stack);
    Incr Car Cell;
    Incr(Car Cell, 10, 20);
    Decr Count;
    Print List(Pop Stack, Stack, Cell, Count);
    ErrorSet(Quote(For Each A . B In '(1) Do NIL), T, NIL)
End;

Try();
Compile '(Try);
Try();

End;

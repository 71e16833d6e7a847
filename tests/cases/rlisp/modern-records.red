% Records with defaults and named fields, With, and closures: interpreted and then compiled.
On ModernRlisp;
ErrOut!* := StdOut!*;

Record Account(Owner, Balance := 0, History := List 'Opened);
Fluid '(Rate!*);

Procedure Noted X; Prin2 X;

Procedure Transfer(From, Target, Amount);
    With Account From Do
    <<  Decr(Balance, Amount);
        Push(List('To, With Account Target Do <<Incr(Balance, Amount); Owner>>), History);
        Print(For Each Balance In '(1 2) Sum Balance);
        Balance >>;

Procedure Adder N;
    Closure X; X + N;

Procedure Counter();
Begin Scalar Total := 0;
    Return List(Closure(); Incr Total, Closure(); Total)
End;

Procedure Curried A;
    Closure B; Closure C; <<A := A + 1; List(A, B, C, Rate!*)>>;

Procedure CallWith(N, Rate!*, Fn);
    Apply(Fn, List N);

Procedure Try();
Begin Scalar A := Account("A", 10), B := Account(Balance := Noted 1, Owner := Noted "B"),
             `(,Bump ,Read) := Counter(), Factorial, Inner := Apply(Curried 1, List 2);
    Print Transfer(A, B, 4);
    Print List(AccountBalance B, AccountHistory A, AccountHistory B);
    Print CallWith(1000, NIL, Adder 5);
    Apply(Bump, NIL);
    Apply(Bump, NIL);
    Print List(Apply(Read, NIL), Apply(Second Counter(), NIL));
    Print MapCar(For I := 1 : 3 Collect Closure(); I, Closure Fn; Apply(Fn, NIL));
    Factorial := Closure N; If N = 0 Then 1 Else N * Apply(Factorial, List(N - 1));
    Print Apply(Factorial, '(20));
    Print List(CallWith(3, 'Low, Inner), CallWith(4, 'High, Inner));
    Print Apply(With Account A Do Closure(); Incr Balance, NIL);
    ErrorSet('(Apply (Adder 1) NIL), T, NIL)
End;

Try();
Compile '(Transfer Adder Counter Curried CallWith Try);
Try();
For Each Form In '((Account) (Account 1 2 3 4) (Account (SetQ Name 1)) (Account 1 (SetQ Owner 2)))
    Do ErrorSet(Form, T, NIL);

End;

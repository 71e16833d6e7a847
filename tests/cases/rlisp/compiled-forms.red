% What only compiled code does: jump tables, unchecked operations and calls through cells.
On Comp;
Procedure Kind X;
    Case X Of
        -1, 3 To 5: 'Few;
        4, 1000 To 1000000: 'Many;
        2000, Char A: 'Letter;
        'Red, 'Blue: 'Colour;
        Default: 'Other
    End;
Procedure Checksum(V, S);
Begin Scalar Total := 0;
    For I := 0 : ISizeV V Do IPutV(V, I, IPlus(ITimes(IGetV(V, I), 3), IGetS(S, I), -1));
    IPutS(S, ISizeS S, Char Z);
    For I := 0 : ISizeV V Do Total := ILXor(ILShift(Total, I), IQuotient(IGetV(V, I), 2));
    Return List(V, S, Total, ILShift(Total, -2), IRemainder(-7, 2), ILessP(1, 2), ICar '(A))
End;
Procedure Helper X; X + 1;
Procedure Caller X; Helper X;
Procedure Countdown N; If N = 0 Then 'Old Else <<If N = 2 Then Replace(); Countdown(N - 1)>>;
Procedure Replace(); PutD('Countdown, 'Expr, '(Lambda (N) (List 'New N)));
Fexpr Procedure Reversed Forms; If Forms Then Reverse Forms Else Reversed(A, B);
Procedure Scaled(L, K); MapCar(L, Function(Lambda X; X * K));
On Checked;
Procedure Careful V; IGetV(V, 9);
Off Checked, Comp, RedefMsg;

Print MapCar('(-1 4 6 2000 65 Blue 1.5 100000000000000000000), 'Kind);
Print Checksum(Vector(1, 2, 3), CopyString "abc");
Print Caller 1;
Procedure Helper X; X * 100;
Print Caller 1;
Print Countdown 5;
Print Reversed();
Print Scaled('(1 2), 3);
ErrorSet('(Careful [1]), NIL, NIL);
Prin2T EMsg!*;

% A primitive can be redefined under code that has already run.
On Comp;
Procedure Halves(); Divide(7, 2);
Procedure Long X; List(X, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, X := 17, Helper X, Plus());
Off Comp;
Print Halves();
Procedure Divide(A, B); 'Mine;
Print Halves();
Print Long 1;

% The library goes on using its own functions when a program takes their names.
Procedure Append X; 'Mine;
Procedure Length(A, B); 'Mine;
Print List(Append 1, Concat('(1), '(2)), Size '(A B));
End;

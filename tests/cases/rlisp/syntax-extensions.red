% Templates, first values in declarations, and infix words used as arguments.
X := 'One; L := '(2 3);
Print `(A ,X ,@L (B . ,X) [,X 4] ',X ,(Car L + 1) ,@(Cdr L));
Print `(No Holes);
Print Quote `(F ,X ,@L);
Print Begin Scalar A := 1, B, C := A + 1; Return List(A, B, C) End;
Print Cons(1, 2);
Print Null Cdr Member(3, L);
Print(1 + Length Cons(X, L));
Sum := 4; Print Sum;
Print Apply(Function Cons, L);
Print List(Begin Return 1 End, 2);
Print For I := 1 : 3 Collect I;
Print For Each N In L Product N;
Print Quote(F(A, B)[1]);
End;

Procedure F X;
Begin Scalar Y;
    Y := X + ;
    Print "inside"
End;
Print "after"$
End;

% Trees that come and go while 64 MB of them stay alive and are slowly replaced.
On Comp;

Procedure Tree Depth;
    If Depth = 0 Then NIL Else Tree(Depth - 1) . Tree(Depth - 1);

Procedure Nodes Tree;
    If Null Tree Then 0 Else 1 + Nodes Car Tree + Nodes Cdr Tree;

Procedure Run();
Begin Scalar Kept := MkVect 255, Total := 0;
    For I := 0 : 255 Do Kept[I] := Tree 14;
    For I := 1 : 1500 Do
    <<  Kept[Remainder(I * 37, 256)] := Tree 14;
        For J := 1 : 32 Do Total := Total + Nodes Tree 10 >>;
    Print(Total + For I := 0 : 255 Sum Nodes Kept[I])
End;

Run();

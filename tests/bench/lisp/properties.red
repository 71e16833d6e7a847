% Reading and writing property lists.
On Comp;

Procedure Run();
Begin Scalar Ids := For I := 1 : 200 Collect GenSym(), Keys := '(A B C D E F G H), Total := 0;
    For Each Id In Ids Do For Each Key In Keys Do Put(Id, Key, 0);
    For Turn := 1 : 50000 Do
        For Each Id In Ids Do
        <<  For Each Key In Keys Do Total := Total + Get(Id, Key);
            Put(Id, 'C, Remainder(Total, 10));
            If Get(Id, 'Absent) Then Total := 0;
            Total := Total + 1 >>;
    Print Total
End;

Run();

% Records and hash tables, interpreted and compiled.
Procedure Try Form; If Atom ErrorSet(Form, NIL, NIL) Then Prin2T EMsg!*;
On Comp;
DefRecord(Point, X, Y);
Procedure Moved P; <<PointX P := PointX P + 1; P>>;
Procedure PairOfType Type; MakeRecord(Type, 1, List 2);
Off Comp;
P := MakePoint(1, "y");
Print List(Moved P, PointP P, PointP MakeRecord('Point, 1), PointP 1, P = MakePoint(2, "y"));
Print List(RecordType P, RecordLength P, RecordGet(P, 1), AllocateRecord('Blank, 2));
Try '(Moved (MakeRecord 'Point 1 2 3));
Try '(RecordGet P 2);

Table := MakeHashTable 'Equal;
For Each Key In '(A "a" (1 2) 1.5 100000000000000000000 [X]) Do HashTableGet(Table, Key) := List Key;
Print For Each Key In TotalCopy HashTableKeys Table Collect HashTableGet(Table, Key);
Print List(HashTableRemove(Table, "a"), HashTableRemove(Table, "a"), HashTableCount Table);
Print List(HashTableGet(Table, 10 ** 20), HashTableLookup(Table, "a", 'None));

Table := MakeHashTable 'Eq;
For I := 1 : 500 Do <<HashTablePut(Table, I, List I); HashTableRemove(Table, I - 3)>>;
Print HashTablePairs Table;
HashTablePut(Table, "a", 1);
Print HashTableGet(Table, "a");

Print List(PointY PairOfType 'Point, RecordType PairOfType 'Other);
Try '(PairOfType 3);
End;

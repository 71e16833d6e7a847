% What the image beside this file holds on top of sample.red.
Ring := List(1, 2)$ Cddr Ring := Ring$
Hidden := NewId "HIDDEN"$ Put(Hidden, 'Colour, 'Red)$ Set(Hidden, -2 ** 71)$
Shared := Vector(Ring, "text", MakePoint(Ring, Hidden), Cdr GetD 'Reverse)$
Index := MakeHashTable 'Eq$ HashTablePut(Index, Ring, 'Ring)$
Procedure Interpreted N; N + 1$
RemProp('Write, 'RlispPrefix)$ RemD 'Reverse$
'Zebra$ 'Aardvark$
End;

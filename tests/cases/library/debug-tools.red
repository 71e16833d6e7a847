% DEBUG's backtrace, counts, embedding, stubs, breaks and reports.
Off RedefMsg;
On Install;
Procedure Inner X; Car X;
Procedure Outer(X, Y); Inner X . Y;
Off Install;
Btr();
ErrorSet('(Outer 1 2), NIL, NIL);
Btr();
ResBtr();
Btr();
Procedure Guarded X; ErrorSet(List('Inner, X), NIL, NIL);
Btr(Guarded);
Off BtrSave; Guarded 5; Btr();
On BtrSave; Guarded 5; Btr();
On TrCount;
For I := 1 : 4 Do Inner '(A);
Outer('(A), 1);
LineLength 41; Off TrCount; LineLength 80;
Ppf(Outer, Car);
Restr();
Print GetD 'Inner;

Symbolic Emb Procedure Inner X; <<Print List('Before, X); List Inner X>>;
Print Inner '(A);
UnEmbed Inner; Print Inner '(A);
Embed Inner; Print Inner '(B);

Put('Jim, 'Height, 68); Flag('(Jim), 'Tall);
PList(Jim, Nobody);

R := List('S, 'W); Car R := Cdr R; PrintX R;
L := List('A, 'B, 'C); PrintX(L . Cdr L);
V := MkVect 1; V[0] := V; PrintX V;
C := List(1, 2); NConc(C, C); PrintX C;
On SaveNames; PrintX List(L, L); PrintX List(V, L);

Stub Guess(U, V);
Print Guess(1, '(2));
Procedure Double N; 2 * N;
Br Double;
Print Double 1;
Print Double 1;
Print ErrorSet('(Double 1), NIL, NIL);
UnBr Double;
Print Double 1;
End;

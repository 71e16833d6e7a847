% Coroutines: values both ways, fluid bindings, throws and nesting.
Fluid '(Where);
Procedure Try Form; If Atom ErrorSet(Form, NIL, NIL) Then Prin2T EMsg!*;
On Comp;
Procedure Accumulate Total; While T Do Total := Total + CoroutineYield Total;
Procedure Bound Where; <<CoroutineYield Where; CoroutineYield(Where := 'Changed); Where>>;
Procedure Walk Tree;
    If PairP Tree Then <<Walk Car Tree; Walk Cdr Tree>> Else If Tree Then CoroutineYield Tree;
Procedure Doubled Tree;
Begin Scalar Inner := MakeCoroutine 'Walk, Leaf := CoroutineResume(Inner, Tree);
    While Not CoroutineDoneP Inner Do
        <<CoroutineYield List(Leaf, Leaf); Leaf := CoroutineResume(Inner, NIL)>>
End;
Procedure Escape X; Unwind!-Protect(Throw('Away, X), Print 'Cleaned);
Off Comp;

C := MakeCoroutine 'Accumulate;
Print For I := 1 : 5 Collect CoroutineResume(C, I);

Where := 'Outside;
C := MakeCoroutine 'Bound;
Print For I := 1 : 3 Collect CoroutineResume(C, 'Inside) . Where;
Print CoroutineDoneP C;
Try '(CoroutineResume C NIL);

C := MakeCoroutine 'Doubled;
Print For I := 1 : 4 Collect <<Reclaim; CoroutineResume(C, '((A) "b" . 3.5))>>;

Print Catch('Away, CoroutineResume(MakeCoroutine 'Escape, 'Thrown));
Try '(CoroutineResume (MakeCoroutine 'Escape) 1);
Try '(CoroutineResume (MakeCoroutine 'Car) 1);
Try '(CoroutineYield 1);
Print CoroutineResume(MakeCoroutine '(Lambda (X) (ErrorSet '(Throw 'Nowhere 1) NIL NIL)), 1);
C := MakeCoroutine Function(Lambda X; CoroutineResume(C, X));
Try '(CoroutineResume C 1);
End;

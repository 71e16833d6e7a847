% Closures of every kind: over compiled code, a lambda expression, a primitive and another closure,
% and one whose environment holds the closure itself.

Fluid '(Adder Lister Prefixer Nested CountDown);

On Comp;

Procedure AddTo(Base, X);
    Base + X;

Procedure StepDown(Box, N);
    If N = 0 Then 'Done Else Apply(Car Box, List(N - 1));

Procedure CallClosures();
    List(Apply(Adder, List 2), Apply(Lister, List 2), Apply(Prefixer, List 2), Apply(Nested, NIL),
         Apply(CountDown, List 100000));

Off Comp;

Adder := SysMakeClosure(Cdr GetD 'AddTo, 40);
Lister := SysMakeClosure('(Lambda (Kept X) (List Kept X)), "kept");
Prefixer := SysMakeClosure(Cdr GetD 'Cons, 1);
Nested := SysMakeClosure(Adder, 60);

Begin Scalar Box := List NIL;
    RplacA(Box, CountDown := SysMakeClosure(Cdr GetD 'StepDown, Box))
End;

End;

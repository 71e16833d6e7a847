% Modules: private names, exports, forward references, and names in templates and quotations.
On ModernRlisp;

Module Shapes;
Export Circle, Area, Describe, Count!*, Size = Area;
Publish ShapeCount;

Procedure Area Shape;
<<  Incr Count!*;
    Match Shape Of Circle Radius: Const Pi * Square Radius End >>;

Procedure Square X; X * X;

% The library has a Length too.
Procedure Length Shape; Lisp::Length `(,Shape Lisp::Length);

Procedure Describe Shapes;
    List('Square, `(Square Cons Lisp::Length), MapCar(Shapes, `Area), Length Car Shapes, Char Tab);

Procedure Tab(); NIL;
Procedure ShapeCount(); Count!*;

Record Circle(Radius);
Fluid '(Count!*);
DefConst(Pi, 3);
Count!* := 0;

EndModule;

Procedure Square X; 'Mine;
DefConst(Pi, 4);
Print Shapes::Area Shapes::Circle 2;
Print Shapes::Describe List Shapes::Circle 1;
Print List(Square 2, Length '(1 2 3), ShapeCount(), 'Shapes::Area, '(Shapes::Area));

Module Drawing;
Import Shapes;
Export Total;

Procedure Total(); Square Size Circle 1 + CircleRadius Circle 5 + Count!*;
Procedure Square X; -X;

EndModule;

% The words that start a module's statements are also good names for its variables.
Module Words;
Export Last;
Procedure Last(Pattern, Record, Private, Module);
Begin
    <<Pattern := 1; Pattern>>;
    <<Record := 2; Record>>;
    <<Private := Pattern + Record; Private>>;
    Return <<Module := Private; Module>>
End;
Procedure First1 Pattern; Begin Return <<Pattern := 1; Pattern>> End;
EndModule;
If Words::Last(0, 0, 0, 0) Neq 3 Then Print 'Wrong;

Print Drawing::Total();
Tr Shapes::Square;
Shapes::Size Shapes::Circle 3;

End;

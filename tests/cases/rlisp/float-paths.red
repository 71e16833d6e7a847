% What float arithmetic in line must not change.

Procedure Try Form; If Atom ErrorSet(Form, NIL, NIL) Then Prin2T EMsg!*;
Set('Q, 10.0);

On Comp;

Procedure CellBesideLocal Q;
    ValueCell 'Q + 1.5;

Procedure CellOfNumber();
    ValueCell Quote 5 + 1.5;

Procedure Floated X;
    List(Float X, X Eq Float X, FloatP X And X Eq Float X);

Print CellBesideLocal 1.0;
Try '(CellOfNumber);
Print List(Floated 1.5, Floated 2, Floated(2 ** 70));
Print(Q Eq Eval '(Float Q));
Try '(Floated 'A);

% Symbolic differentiation, with Catch and a fluid variable.
On Comp;
Fluid '(Variable!*);

Procedure Deriv X;
    If Atom X Then (If X Eq Variable!* Then 1 Else 0)
    Else If Car X Eq 'Add Then 'Add . For Each Term In Cdr X Collect Deriv Term
    Else If Car X Eq 'Mul Then
        List('Add, List('Mul, Deriv Cadr X, Caddr X), List('Mul, Cadr X, Deriv Caddr X))
    Else Throw('Unknown, X);

Procedure Differentiate(X, Variable!*);
    Catch('Unknown, Deriv X);

Procedure Leaves X;
    If Atom X Then 1 Else Leaves Car X + Leaves Cdr X;

Procedure Run();
    For I := 1 : 2000000 Sum
        Leaves Differentiate('(Add (Mul 3 (Mul X X)) (Mul A (Mul X X)) (Mul B X) 5), 'X)
        + Length Differentiate('(Mul X (Add X (Sin X))), 'X);

Print Run();

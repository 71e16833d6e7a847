% Random nests of every operator and statement read back from RPrint's text as they were.
Load MathLib;
On Comp;
RandomSeed := 1;

Procedure AnyOf L; Nth(L, 1 + Random Length L);

Procedure RandomForm Depth;
    If Depth = 0 Then AnyOf '(A Car Sum If Member NIL 1 -2 1.5 "s" 'B '(C !* -1))
    Else Filled(AnyOf '((Plus _ _) (Plus _ _ _) (Plus _) (Difference _ _) (Times _ _) (Quotient _ _)
                        (Expt _ _) (Cons _ _) (Minus _) (Recip _) (Not _) (Equal _ _) (Memq _ _)
                        (And _ _) (Or _ _) (SetQ A _) (SetF (F _) _) (Indx _ _) (F) (F _) (F _ _)
                        ((Lambda (X) _) _) (Function (Lambda (X Y) _)) (ProgN _ _) (Return _)
                        (Prog (X Y) (F _) L (Go L)) (Cond (_ _)) (Cond (_ _) (T _))
                        (Cond (_ _) (_ _)) (Case _ ((1 (Range _ _)) _) (NIL _)) (While _ _)
                        (Repeat _ _) (For (From I _ _ _) Sum _) (ForEach X In _ Do _) (On A B)
                        (De G (X) _) (Quit)),
                Depth);

Procedure Filled(Shape, Depth);
    If Shape Eq '_ Then RandomForm Random Depth
    Else If Atom Shape Then Shape
    Else For Each Part In Shape Collect Filled(Part, Depth);

Procedure CountFaults Forms;
Begin Scalar In!*, Out!* := Open("random.red", 'Output);
    MapC(Forms, 'RPrint);
    Close Out!*;
    In!* := Open("random.red", 'Input);
    Return For Each Form In Forms Sum If XRead() = Form Then 0 Else <<RPrint Form; 1>>
End;

Print CountFaults(For I := 1 : 3000 Collect RandomForm 5);
End;

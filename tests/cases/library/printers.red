% PrettyPrint and RPrint: their layout, and the forms that need care to read back.
LineLength 50;
PrettyPrint '(De Count (L) (Prog (N) (SetQ N 0) Again (Cond ((Atom L) (Return N))
    (T (SetQ N (Add1 N)) (SetQ L (Cdr L)) (Go Again)))));
Print PrettyPrint '(!a "s" [1 (2 . 3)] 'B . C);
RPrint '(De Count (L) (Prog (N) (SetQ N 0) Again (Cond ((Atom L) (Return N))
    (T (SetQ N (Add1 N)) (SetQ L (Cdr L)) (Go Again)))));
RPrint '(Cond ((F X)) ((G X) A B) (Y));
RPrint '(F (1 2) (A . B) [1]);
LineLength 80;

Procedure Reparsed Form;
Begin Scalar In!*, Out!* := Open("form.red", 'Output);
    RPrint Form;
    Close Out!*;
    In!* := Open("form.red", 'Input);
    Return Unwind!-Protect(XRead(), Close In!*)
End;

For Each Form In
    '((Times (Plus A B) (Difference C (Difference D E)))
      (Plus (Plus A B) C) (Plus A) (Minus 5) (Minus (Minus X)) (Expt -2 (Expt A B)) (F -1)
      (Cons (Cons A B) (Cons 1 2)) (Not (Equal A B)) (Equal (Not A) B) (Indx (F X) (Indx V 1))
      (SetF (Car X) (SetQ Y 1)) (SetF X 1) (Plus (Cond (A B)) (Cond (C D)))
      (Cond (A (Cond (B C))) (T D)) (Cond (A (While B (Cond (C D)))) (T (Cond (E F))))
      (F (Prog NIL) (ProgN) (ProgN NIL)) (And X (Case Y ((1 (Range 2 3)) A) (NIL B)))
      (Or X (Prog (A B) L)) ((Lambda (X) X) 1) ((F X) Y) (List If Sum End (Do X) (Quit) (Return))
      (For (From I 1 N -1) Sum I) (List (On A B) C) (Char !a) (F '(A!-B !* -1 !1 !x))
      (Repeat (Go L) (Exit NIL)) (F (SetF (G X) Y)))
Do <<RPrint Form; If Reparsed Form Neq Form Then Print List('Reads, 'As, Reparsed Form)>>;

% The text of a deep form grows no faster than the form.
Procedure LinesOfNest Depth;
Begin Scalar Form := 'X, Out!* := Open("deep.sl", 'Output), Channel, Text;
    For I := 1 : Depth Do Form := `(Cond ((Test ,I) ,Form) (T NIL));
    PrettyPrint Form;
    Close Out!*;
    Channel := Open("deep.sl", 'Input);
    Return List(ChannelRead Channel = Form, Size ReadSourceFile "deep.sl" < 300 * Depth)
End;
Print LinesOfNest 2000;
End;

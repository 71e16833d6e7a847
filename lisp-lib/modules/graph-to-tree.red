% GRAPH-TO-TREE: printing circular structures with any printer.

On ModernRlisp;
Module SysGraphToTree;

Publish Graph!-To!-Tree, CPrint;

Fluid '(Ancestors!* % each part that is being copied, with its label or else T
        LabelCount!*);

% A copy of X that is not circular. Where a part contains itself, the copy of the part is
% (<n>: part), and <n> stands for it inside.
Procedure Graph!-To!-Tree X;
Begin Scalar Ancestors!* := MakeHashTable 'Eq, LabelCount!* := 0;
    Return Uncircled X
End;

Procedure Uncircled X;
Begin Scalar Tree, Label;
    If Not(PairP X Or VectorP X) Then Return X;
    If HashTableGet(Ancestors!*, X) Then Return AncestorLabel X;
    HashTablePut(Ancestors!*, X, T);
    Tree := If PairP X Then Uncircled Car X . Uncircled Cdr X
            Else List2Vector MapCar(Vector2List X, `Uncircled);
    Label := HashTableGet(Ancestors!*, X);
    HashTableRemove(Ancestors!*, X);
    Return If Label Eq T Then Tree Else List(NewId Concat(Id2String Label, ":"), Tree)
End;

Procedure AncestorLabel X;
    If HashTableGet(Ancestors!*, X) Eq T
        Then HashTablePut(Ancestors!*, X,
                          NewId BldMsg("<%d>", Incr LabelCount!*))
        Else HashTableGet(Ancestors!*, X);

% PrettyPrint for a structure that may be circular. Gives NIL.
Procedure CPrint X;
    <<PrettyPrint Graph!-To!-Tree X; NIL>>;

ProvideModule 'Graph!-To!-Tree;

End;

% GRAPH-TO-TREE: printing circular structures with any printer.

Fluid '(SysAncestors!*    % each part that is being copied, with its label or else T
        SysLabelCount!*);

% A copy of X that is not circular. Where a part contains itself, the copy of the part is
% (<n>: part), and <n> stands for it inside.
Procedure Graph!-To!-Tree X;
Begin Scalar SysAncestors!* := MakeHashTable 'Eq, SysLabelCount!* := 0;
    Return SysUncircled X
End;

Procedure SysUncircled X;
Begin Scalar Tree, Label;
    If Not(PairP X Or VectorP X) Then Return X;
    If HashTableGet(SysAncestors!*, X) Then Return SysAncestorLabel X;
    HashTablePut(SysAncestors!*, X, T);
    Tree := If PairP X Then SysUncircled Car X . SysUncircled Cdr X
            Else List2Vector MapCar(Vector2List X, 'SysUncircled);
    Label := HashTableGet(SysAncestors!*, X);
    HashTableRemove(SysAncestors!*, X);
    Return If Label Eq T Then Tree Else List(NewId Concat(Id2String Label, ":"), Tree)
End;

Procedure SysAncestorLabel X;
    If HashTableGet(SysAncestors!*, X) Eq T
        Then HashTablePut(SysAncestors!*, X,
                          NewId BldMsg("<%d>", SysLabelCount!* := SysLabelCount!* + 1))
        Else HashTableGet(SysAncestors!*, X);

% PrettyPrint for a structure that may be circular. Gives NIL.
Procedure CPrint X;
    <<PrettyPrint Graph!-To!-Tree X; NIL>>;

ProvideModule 'Graph!-To!-Tree;

End;

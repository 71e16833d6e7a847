% A program for the cases that read one without running it.
Fluid '(Depth Spare);  % how deep the walk is
Global '(Total);

% The larger of two things.
% The first, if they are alike.
SMacro Procedure Larger(A, B); If A < B Then B Else A;

Procedure Walk(Tree, Depth);
    If Atom Tree Then Total := Larger(Total, Depth)
    Else For Each Part In Tree Do Walk(Part, Depth + 1);

Procedure Start Total;
    <<Count := Count + 1; Walk Total; Report Function Walk>>;
End;

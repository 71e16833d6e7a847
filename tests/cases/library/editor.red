% The structure editor. Its commands are in editor.in.
Original := '(A (B (C (D E))) NIL F);
Print Edit Original;
Print Original;
Procedure Twice X; X + X;
EditF 'Twice;
Print Twice 5;
End;

% The module DEFSTRUCT.
Load Defstruct;
Print Defstruct(Complex(!:Creator Complex), R(0), I(0));
C := MakeComplex(I 2);
Print List(MakeComplex(), C, Complex(3, 4), R C, I C, ComplexP C, ComplexP 1);
Print AlterComplex(C, R 5, I(R C + 1));
Print(R C := 7);
Defstruct(Marked(!:Include Complex, !:IncludeInit R(-1), !:Prefix), Label('None, !:Type Id));
M := MakeMarked(I 9);
Print List(M, R M, MarkedLabel M, ComplexP M, MarkedP C, DefstructType M, DefstructType "s");
Print List(SubTypeP('Complex, 'Marked), SubTypeP('Marked, 'Complex), SubTypeP('Marked, 'Marked),
           DefstructP 'Other);

Defstruct(Cell(!:Constructor NewCell, !:Predicate NIL, !:Creator),
          Contents(!:UserPut), Stamp(Tick()));
Procedure PutContents(Cell, X); <<Print List('Storing, X); Cell[1] := X>>;
Procedure Tick(); Ticks := Ticks + 1;
Ticks := 0;
On Comp;
Procedure TwoCells(); List(NewCell(), AlterCell(NewCell(), Contents 'A), CreateCell(1, 2));
Print TwoCells();
Print GetD 'CellP;
For Each Form In '((MakeComplex (Z 1)) (Complex 1) (Defstruct (Bad (!:Include Missing))))
    Do <<ErrorSet(Form, NIL, NIL); Prin2T EMsg!*>>;
End;

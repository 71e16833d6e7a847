% Generic arithmetic on floats: the Mandelbrot set.
On Comp;

Procedure Escape(CX, CY);
Begin Scalar X := 0.0, Y := 0.0, N := 0, NewX;
    While N < 100 And X * X + Y * Y < 4.0 Do
    <<  NewX := X * X - Y * Y + CX;
        Y := 2.0 * X * Y + CY;
        X := NewX;
        N := N + 1 >>;
    Return N
End;

Procedure Run();
    For I := 0 : 749 Sum For J := 0 : 749 Sum Escape(I / 300.0 - 2.0, J / 300.0 - 1.25);

Print Run();

% Symbolic differentiation, the job that RLISP was made for. A formula is a Lisp form.

% Sums and products that drop their zeros and ones.
Procedure MakeSum(A, B);
    If NumberP A And NumberP B Then A + B
    Else If A = 0 Then B
    Else If B = 0 Then A
    Else `(Plus ,A ,B);

Procedure MakeProduct(A, B);
    If NumberP A And NumberP B Then A * B
    Else If A = 0 Or B = 0 Then 0
    Else If A = 1 Then B
    Else If B = 1 Then A
    Else `(Times ,A ,B);

Procedure MakePower(A, N);
    If N = 0 Then 1 Else If N = 1 Then A Else `(Expt ,A ,N);

Procedure Derivative(Formula, X);
    If Atom Formula Then (If Formula Eq X Then 1 Else 0)
    Else Begin Scalar A := Second Formula, B := Third Formula;
        Return Case Car Formula Of
            'Plus:  MakeSum(Derivative(A, X), Derivative(B, X));
            'Times: MakeSum(MakeProduct(Derivative(A, X), B), MakeProduct(A, Derivative(B, X)));
            'Expt:  MakeProduct(MakeProduct(B, MakePower(A, B - 1)), Derivative(A, X))
        End
    End;

% RPrint writes a form as RLISP.
Formula := '(Plus (Expt X 3) (Times X Y));
For Order := 0 : 3 Do <<RPrint Formula; Formula := Derivative(Formula, 'X)>>;

End;

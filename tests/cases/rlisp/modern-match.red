% Match, with every kind of pattern, interpreted and then compiled.
On ModernRlisp;
ErrOut!* := StdOut!*;

Record Point(X, Y := 0);
DefRecord(Old, A, B);
DefConst(Ten, 10);

Pattern Procedure `(Reversed ,Pattern);
    `(And (Satisfies PairP) (Via Reverse ,Pattern));

Procedure Classify(Form, Label);
    Match Form Of
        NIL: 'Empty;
        0, 1: 'Bit;
        Const Ten: 'Ten;
        Char A To Char Z: 'Capital;
        "text": 'Text;
        'Stop: 'Stopped;
        `(Go ,Label): List('Jump, Label);
        `(Same ,X ,X): List('Twice, X);
        `(Plus ,A ,B) When NumberP A And NumberP B: A + B;
        `(Plus ,X 0), `(Plus 0 ,X): X;
        `(ProgN ,@Earlier ,Last): List(Earlier, Last);
        `[,A ,B]: A . B;
        Point(0, 0): 'Origin;
        Point(Y := 0, X := X): List('Axis, X);
        Whole And Point(): PointY Whole;
        MakeOld(A, `(,B)): A * B;
        Reversed('Mark . Front): Reverse Front;
        Head . _: List(Head, Label);
        _: 'Other
    End;

Procedure Find(Key, Pairs);
Begin
    For Each Entry In Pairs Do Match Entry Of K . V When K Eq Key: Exit Print V; _: NIL End;
    Match Key Of 'B: Return 'Left; _: NIL End;
    Return 'Stayed
End;

Procedure Parts Form;
Begin Scalar `(De ,Name ,Parameters ,@Body) := Form, Count := Length Parameters,
             Point(X, Y) := Point(Count, Length Body);
    Return List(Name, X, Y)
End;

Macro Procedure `(Swap ,A ,B);
    `((Lambda (Held) (SetQ ,A ,B) (SetQ ,B Held)) ,A);

Procedure Try();
Begin Scalar A := 1, B := 2;
    For Each Form In List(NIL, 1, 10, 66, "text", 'Stop, '(Go Home), '(Go Home Now), '(Same (1) (1)),
                          '(Same 1 2), '(Plus 1 2), '(Plus Q 0), '(Plus 0 R), '(ProgN 1 2 3),
                          '(ProgN 1), '(ProgN), '(ProgN 1 . 2), '[1 2], '[1], Point 0, Point 4,
                          Point(1, 7), MakeOld(2, '(3)), '(1 2 Mark), 2.5)
        Do Print Classify(Form, 'Outer);
    Print Find('B, '((A . 1) (B . 2)));
    Print Parts '(De F (A B) 1 2 3);
    Swap(A, B);
    Print List(A, B);
    ErrorSet('(Parts '(Df F)), T, NIL)
End;

Try();
Compile '(Classify Find Parts Try);
Try();
ErrorSet('(Swap A), T, NIL);

End;

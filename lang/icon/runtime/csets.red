% Csets, and the operators that they share with sets.

DefConst(IconFullWord, 2 ** 32 - 1);

% IconCsetLiteral "text" is a constant cset.
Macro Procedure IconCsetLiteral Form;
    `(Quote ,(IconToCset IconFromText Second Form));

% IconWordByWord(A, B, Form) is the cset whose every word is Form, with A and B for their words.
Macro Procedure IconWordByWord Form;
Begin Scalar A := Second Form, B := Third Form;
    Return `(MakeRecord 'IconCset
                        ,@(For Word := 0 : Const IconCsetWords - 1 Collect
                               `((Lambda (,A ,B) ,(Fourth Form))
                                 (IRecordGet ,A ,Word) (IRecordGet ,B ,Word))))
End;

Procedure IconCsetUnion(A, B);
    IconWordByWord(A, B, ILOr(A, B));

Procedure IconCsetIntersection(A, B);
    IconWordByWord(A, B, ILAnd(A, B));

Procedure IconCsetDifference(A, B);
    IconWordByWord(A, B, ILAnd(A, ILXor(B, Const IconFullWord)));

Procedure IconCsetOfRange(Low, High);
    IconToCset MakeIconString(IconAllBytes(), Low, High + 1);

Fluid '(IconNamedCsets!*);  % (keyword . cset) for each keyword that is a cset

IconNamedCsets!* :=
    List("cset" . IconCsetOfRange(0, Const IconCharacters - 1),
         "ascii" . IconCsetOfRange(0, Const IconCharacters / 2 - 1),
         "digits" . IconCsetOfRange(Char 0, Char 9),
         "lcase" . IconCsetOfRange(Char !a, Char !z),
         "ucase" . IconCsetOfRange(Char A, Char Z),
         "letters" . IconCsetUnion(IconCsetOfRange(Char !a, Char !z),
                                   IconCsetOfRange(Char A, Char Z)));

% IconNamedCset "letters" is the value of such a keyword.
Macro Procedure IconNamedCset Form;
    `(Quote ,(Cdr Assoc(Second Form, IconNamedCsets!*)));

Procedure IconComplement Cset;
    IconCsetDifference(IconNamedCset "cset", Cset);

Flag('(IconCombine), 'Inline);

% Applies one function to two sets, or else the other to two csets.
Procedure IconCombine(A, B, OfSets, OfCsets);
Begin Scalar Left, Right;
    If IconSetP A And IconSetP B Then Return Apply(OfSets, List(A, B));
    If Null(Left := IconToCset A) Then Return IconFault(120, A);
    If Null(Right := IconToCset B) Then Return IconFault(120, B);
    Return Apply(OfCsets, List(Left, Right))
End;

Procedure IconUnion(A, B);
    IconCombine(A, B, 'IconSetUnion, 'IconCsetUnion);

Procedure IconIntersection(A, B);
    IconCombine(A, B, 'IconSetIntersection, 'IconCsetIntersection);

Procedure IconDifference(A, B);
    IconCombine(A, B, 'IconSetDifference, 'IconCsetDifference);

IconOperators('Icon, '(
    ("~"  IconComplement   Value Chars)
    ("++" IconUnion        Value Any Any)
    ("**" IconIntersection Value Any Any)
    ("--" IconDifference   Value Any Any)));

IconFunctions('Icon, '(("cset" IconToCset Test Any)));

End;

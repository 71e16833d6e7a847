% Csets, and the operators that they share with sets.

DefConst(FullWord, 2 ** 32 - 1);

% Cset "text" is a constant cset.
Macro Procedure `(Cset ,Text);
    MkQuote ToCset FromText Text;

% The cset whose every word is Form, with A and B for the words of those two csets.
Macro Procedure `(WordByWord ,A ,B ,Form);
    `(MakeRecord 'Cset
                 ,@(For Word := 0 : Const CsetWords - 1 Collect
                        `((Lambda (,A ,B) ,Form) (IRecordGet ,A ,Word) (IRecordGet ,B ,Word))));

Procedure CsetUnion(A, B);
    WordByWord(A, B, ILOr(A, B));

Procedure CsetIntersection(A, B);
    WordByWord(A, B, ILAnd(A, B));

Procedure CsetDifference(A, B);
    WordByWord(A, B, ILAnd(A, ILXor(B, Const FullWord)));

Procedure CsetOfRange(Low, High);
    ToCset MakeStr(AllBytes(), Low, High + 1);

% (keyword . cset) for each keyword that is a cset.
DefConst(NamedCsets,
         List("cset" . CsetOfRange(0, Const Characters - 1), "digits" . CsetOfRange(Char 0, Char 9),
              "ascii" . CsetOfRange(0, Char Rubout), "lcase" . CsetOfRange(Char !a, Char !z),
              "ucase" . CsetOfRange(Char A, Char Z),
              "letters" . CsetUnion(CsetOfRange(Char !a, Char !z), CsetOfRange(Char A, Char Z))));

% NamedCset "letters" is the value of such a keyword.
Macro Procedure `(NamedCset ,Name);
    MkQuote Cdr Assoc(Name, Const NamedCsets);

% Applies one function to two sets, or else the other to two csets.
Inline Procedure Combine(A, B, OfSets, OfCsets);
Begin Scalar Left, Right;
    If SetP A And SetP B Then Return Apply(OfSets, List(A, B));
    If Null(Left := ToCset A) Then Return Fault(120, A);
    If Null(Right := ToCset B) Then Return Fault(120, B);
    Return Apply(OfCsets, List(Left, Right))
End;

BuiltIn("~", Value, Chars Cset, CsetDifference(NamedCset "cset", Cset));
BuiltIn("++", Value, A, B, Combine(A, B, `SetUnion, `CsetUnion));
BuiltIn("**", Value, A, B, Combine(A, B, `SetIntersection, `CsetIntersection));
BuiltIn("--", Value, A, B, Combine(A, B, `SetDifference, `CsetDifference));

BuiltIn("cset", Test, X, ToCset X);

End;

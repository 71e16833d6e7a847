% The ways in which format writes a number.

DefConst(MostRoughPlaces, 12, LargestRough, 1.0E12,
         RoundingDoubt, 0.001);  % far more than a product below that can be wrong by

% Ten is the code of the digit after 9.
Procedure RadixText(N, Base, Ten);
Begin Scalar Left := Abs N, Codes, Value;
    Repeat
    <<  Value := Remainder(Left, Base);
        Push(If Value < 10 Then Char 0 + Value Else Ten + Value - 10, Codes);
        Left := Left / Base >>
    Until Left = 0;
    Return Signed(N, List2String Codes)
End;

Procedure Signed(X, Text);
    If X < 0 Then Concat("-", Text) Else Text;

% The digits of N, the last Places of them after a point; if Grouped, with commas.
Procedure Pointed(N, Places, Grouped);
Begin Scalar Digits, Whole;
    If Places = 0 And Not Grouped Then Return Decimal N;
    Digits := Decimal Abs N;
    Digits := Concat(Repeated(Char 0, Places + 1 - StringLength Digits), Digits);
    Whole := StringLength Digits - Places;
    Return Signed(N, List2String For At := 0 : Size Digits Join
                         If At = Whole Then List(Char !., Digits[At])
                         Else If Grouped And At > 0 And At < Whole And Remainder(Whole - At, 3) = 0
                             Then List(Char !,, Digits[At])
                         Else List Digits[At])
End;

% The magnitude of X times 10 to the power Places, rounded half to even.
Procedure Scaled(X, Places);
    FloatP X And RoughlyScaled(Abs X, Places) Or ExactlyScaled(Abs X, Places);

% NIL if floats cannot be trusted to decide.
Procedure RoughlyScaled(X, Places);
    Places >= 0 And Places <= Const MostRoughPlaces And X <= Const LargestRough
    And (X := X * 10 ** Places + 0.5) < Const LargestRough
    And X - Fix X > Const RoundingDoubt And X - Fix X < 1 - Const RoundingDoubt And Fix X;

Procedure ExactlyScaled(X, Places);
Begin Scalar Divisor := Expt(10, Max(-Places, 0));
    While FloatP X And Fix X < X Do <<X := 2 * X; Divisor := 2 * Divisor>>;
    Return Match Divide(Fix X * Expt(10, Max(Places, 0)), Divisor) Of
        Whole . Left When 2 * Left = Divisor: Whole + Remainder(Whole, 2);
        Whole . Left: If 2 * Left > Divisor Then Whole + 1 Else Whole
    End
End;

Procedure FixedText(X, Places);
    Signed(X, Pointed(Scaled(X, Places), Places, NIL));

% The power of ten of the first digit of X, once it is rounded to Places more digits.
Procedure ExponentOf(X, Places);
Begin Scalar Exponent := If X Eq 0 Then 0
                         Else If FixP X Then Size Decimal Abs X
                         Else RoundDown FloatLog10 Abs X - 1;
    While Scaled(X, Places - Exponent) >= Expt(10, Places + 1) Do Incr Exponent;
    Return Exponent
End;

Procedure ScientificText(X, Places);
Begin Scalar Exponent := ExponentOf(X, Places);
    Return Concat(Signed(X, Pointed(Scaled(X, Places - Exponent), Places, NIL)),
                  ExponentText Exponent)
End;

% As C's %g: whichever form is shorter, without trailing zeros.
Procedure GeneralText(X, Digits);
Begin Scalar Exponent := ExponentOf(X, Digits - 1), IsPlain := Exponent >= -4 And Exponent < Digits,
             Whole := Scaled(X, Digits - 1 - Exponent),
             Places := Digits - 1 - (If IsPlain Then Exponent Else 0);
    While Places > 0 And Remainder(Whole, 10) = 0 Do <<Whole := Whole / 10; Decr Places>>;
    Return Concat(Signed(X, Pointed(Whole, Places, NIL)),
                  If IsPlain Then "" Else ExponentText Exponent)
End;

End;

% Classes of characters. Each test takes a character's code, and is false of EndOfText.

Export DigitP, SmallLetterP, CapitalP, LetterP, NameCharacterP, BlankP, DigitValue,
       UpperCase = SysUpperCase, LowerCase = SysLowerCase;

Inline Procedure DigitP Code;
    Char 0 <= Code And Code <= Char 9;

Inline Procedure SmallLetterP Code;
    Char !a <= Code And Code <= Char !z;

Inline Procedure CapitalP Code;
    Char A <= Code And Code <= Char Z;

Inline Procedure LetterP Code;
    SmallLetterP Code Or CapitalP Code;

% A letter, a digit or an underscore.
Inline Procedure NameCharacterP Code;
    LetterP Code Or DigitP Code Or Code Eq Char !_;

% A space, a tab, or one of the characters that end a line or a page.
Inline Procedure BlankP Code;
    Code Eq Char Blank Or Char Tab <= Code And Code <= Char CR;

% What a digit or a letter stands for in a number of this radix, or NIL.
Procedure DigitValue(Code, Radix);
Begin Scalar Value := If DigitP Code Then Code - Char 0
                      Else If LetterP Code Then UpperCase Code - Char A + 10;
    Return If Value And Value < Radix Then Value
End;

End;

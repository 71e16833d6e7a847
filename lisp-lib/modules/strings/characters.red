% Characters. They have no bits and no font, so a character, its code and its integer are one.

Publish Standard!-CharP, GraphicP, String!-CharP, AlphaP, UpperCaseP, LowerCaseP, BothCaseP, DigitP,
        AlphaNumericP, Char!=, Char!-Equal, Char!<, Char!>, Char!-LessP, Char!-GreaterP, Char!-Code,
        Char!-Bits, Char!-Font, Code!-Char, Char!-Int, Int!-Char, Character, Char!-UpCase,
        Char!-DownCase, Digit!-Char;

% Whether C is one of the 95 printing characters of ASCII, or the end of a line.
Procedure Standard!-CharP C;
    GraphicP C Or C Eq Char EOL;

% Whether C is a printing character or the blank.
Procedure GraphicP C;
    FixP C And Char Blank <= C And C < Char Rubout;

% Whether C can be an element of a string.
Procedure String!-CharP C;
    FixP C And 0 <= C And C <= 255;

% Whether C is a letter.
Procedure AlphaP C;
    UpperCaseP C Or LowerCaseP C;

% Whether C is a capital letter.
Procedure UpperCaseP C;
    Char A <= C And C <= Char Z;

% Whether C is a small letter.
Procedure LowerCaseP C;
    Char !a <= C And C <= Char !z;

% Whether C has a capital and a small form, as every letter has.
Procedure BothCaseP C;
    AlphaP C;

% Whether C is a decimal digit.
Procedure DigitP C;
    Char 0 <= C And C <= Char 9;

% Whether C is a letter or a digit.
Procedure AlphaNumericP C;
    AlphaP C Or DigitP C;

% Whether two characters are the same.
Procedure Char!=(A, B);
    A = B;

% Whether two characters are the same but for case.
Procedure Char!-Equal(A, B);
    SysUpperCase A = SysUpperCase B;

% Whether the character A comes before B.
Procedure Char!<(A, B);
    A < B;

% Whether the character A comes after B.
Procedure Char!>(A, B);
    A > B;

% Char!<, ignoring case.
Procedure Char!-LessP(A, B);
    SysUpperCase A < SysUpperCase B;

% Char!>, ignoring case.
Procedure Char!-GreaterP(A, B);
    SysUpperCase A > SysUpperCase B;

Procedure CharacterFor(C, Fn);
    If String!-CharP C Then C Else NonCharacterError(C, Fn);

% The code of the character C, which is C.
Procedure Char!-Code C;
    CharacterFor(C, 'Char!-Code);

% The bits of the character C, which are 0.
Procedure Char!-Bits C;
    <<CharacterFor(C, 'Char!-Bits); 0>>;

% The font of the character C, which is 0.
Procedure Char!-Font C;
    <<CharacterFor(C, 'Char!-Font); 0>>;

% The character that has this code, or NIL if there is none.
Procedure Code!-Char Code;
    If String!-CharP Code Then Code;

% The character C as an integer, which is C.
Procedure Char!-Int C;
    CharacterFor(C, 'Char!-Int);

% The character for the integer N, or NIL if there is none.
Procedure Int!-Char N;
    Code!-Char N;

% X if it is a character; the first character of a string or of an id's name.
Procedure Character X;
    If IdP X Then Character Id2String X
    Else If StringP X And Size X >= 0 Then X[0]
    Else CharacterFor(X, 'Character);

% The capital of a small letter; any other character as it is.
Procedure Char!-UpCase C;
    SysUpperCase C;

% The small form of a capital letter; any other character as it is.
Procedure Char!-DownCase C;
    SysLowerCase C;

% The character for the digit N, or NIL if N is not from 0 to 9.
Procedure Digit!-Char N;
    If Not FixP N Then NonIntegerError(N, 'Digit!-Char) Else If 0 <= N And N <= 9 Then Char 0 + N;

End;

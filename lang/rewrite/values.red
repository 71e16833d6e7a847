% ReWrite's values, as Lisp holds them.
%
%     int     a small integer, within 32 bits
%     lis     a list, which is never changed and so may be shared; {} is NIL
%     char    the id of that one character
%     sym     the id whose name is the token's, backquote included
%     others  the ids TRUE, FALSE and NULL
%
% So Equal is ReWrite's equality, and Eq will do when either side is not a list.

DefConst(RwMinInt, -2147483648, RwMaxInt, 2147483647, RwWordMask, 16#FFFFFFFF, RwWordBits, 32,
         RwCharacterCount, 256);

Flag('(RwWrap RwListP RwBooleanP RwBoolean), 'Inline);

% A small integer, reduced to signed 32 bits.
Procedure RwWrap N;
    IPlus2(ILAnd(IDifference(N, Const RwMinInt), Const RwWordMask), Const RwMinInt);

Procedure RwListP X;
    PairP X Or Null X;

Procedure RwBooleanP X;
    X Eq 'True Or X Eq 'False;

Procedure RwCharacterP X;
    IdP X And Id2Int X < Const RwCharacterCount;

Procedure RwTokenP X;
    IdP X And Not(RwCharacterP X Or X Memq '(NIL True False Null));

% The boolean for a Lisp truth value.
Procedure RwBoolean Truth;
    If Truth Then 'True Else 'False;

% The predicate for the type of this name, or NIL.
Procedure RwTypePredicate Name;
    Cdr Assoc(Name, '(("int" . IntP) ("bool" . RwBooleanP) ("char" . RwCharacterP)
                      ("sym" . RwTokenP) ("lis" . RwListP)));

% Whether Values is a list, all of whose elements satisfy Predicate.
Procedure RwAllP(Values, Predicate);
    If Atom Values Then Null Values
    Else Apply(Predicate, List Car Values) And RwAllP(Cdr Values, Predicate);

Procedure RwToken Name;
    Intern Concat("`", Name);

Procedure RwTokenName Token;
Begin Scalar Text := Id2String Token;
    Return SubSeq(Text, 1, StringLength Text)
End;

% The list of the characters of a string.
Procedure RwCharacters Text;
    For Index := 0 : Size Text Collect Int2Id Text[Index];

Procedure RwLetterP Code;
    Char !a <= Code And Code <= Char !z Or Char A <= Code And Code <= Char Z Or Code Eq Char !_;

Procedure RwDigitP Code;
    Char 0 <= Code And Code <= Char 9;

Procedure RwNameCharacterP Code;
    RwLetterP Code Or RwDigitP Code;

End;

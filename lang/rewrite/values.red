% ReWrite's values, as Lisp holds them.
%
%     int     a small integer, within 32 bits
%     lis     a list, which is never changed and so may be shared; {} is NIL
%     char    the id of that one character
%     sym     the id whose name is the symbol's, backquote included
%     others  the ids TRUE, FALSE and NULL
%
% So Equal is ReWrite's equality, and Eq will do when either side is not a list.

DefConst(MinInt, -2147483648, MaxInt, 2147483647, WordMask, 16#FFFFFFFF, WordBits, 32,
         CharacterCount, 256);

% A small integer, reduced to signed 32 bits.
Inline Procedure Wrap N;
    IPlus2(ILAnd(IDifference(N, Const MinInt), Const WordMask), Const MinInt);

Inline Procedure ListP X;
    PairP X Or Null X;

Inline Procedure BooleanP X;
    X Eq 'True Or X Eq 'False;

Procedure CharacterP X;
    IdP X And Id2Int X < Const CharacterCount;

Procedure SymbolP X;
    IdP X And Not(CharacterP X Or X Memq '(NIL True False Null));

% The boolean for a Lisp truth value.
Inline Procedure AsBoolean Truth;
    If Truth Then 'True Else 'False;

% The predicate for the type of this name, or NIL.
Procedure TypePredicate Name;
    Cdr Assoc(Name, `(("int" . IntP) ("bool" . BooleanP) ("char" . CharacterP) ("sym" . SymbolP)
                      ("lis" . ListP)));

% Whether Values is a list, all of whose elements satisfy Predicate.
Procedure AllP(Values, Predicate);
    If Atom Values Then Null Values
    Else Apply(Predicate, List Car Values) And AllP(Cdr Values, Predicate);

Procedure SymbolNamed Name;
    Intern Concat("`", Name);

Procedure SymbolName Symbol;
    SubSeq(IdName Symbol, 1, StringLength IdName Symbol);

% The list of the characters of a string.
Procedure CharactersOf Text;
    For Index := 0 : Size Text Collect Int2Id Text[Index];

Procedure NameStartP Code;
    LetterP Code Or Code Eq Char !_;

End;

% Strings, vectors, and the operations that treat them and lists alike. Indices start at 0, and the
% size of a sequence is its greatest index.

% A vector of NILs with indices from 0 to Limit.
Procedure MkVect Limit;
    Make!-Vector(Limit, NIL);

% A string of the character Code with indices from 0 to Limit.
Procedure MkString(Limit, Code);
    Make!-String(Limit + 1, Code);

% A vector of the integer Word with indices from 0 to Limit.
Procedure Make!-Words(Limit, Word);
    If FixP Word Then Make!-Vector(Limit, Word) Else NonIntegerError(Word, 'Make!-Words);

% A vector of the integer Halfword with indices from 0 to Limit.
Procedure Make!-Halfwords(Limit, Halfword);
    If FixP Halfword Then Make!-Vector(Limit, Halfword)
    Else NonIntegerError(Halfword, 'Make!-Halfwords);

% A vector of the integer Byte with indices from 0 to Limit.
Procedure Make!-Bytes(Limit, Byte);
    If FixP Byte Then Make!-Vector(Limit, Byte) Else NonIntegerError(Byte, 'Make!-Bytes);

% The vector of its arguments.
Nexpr Procedure Vector Items;
    List2Vector Items;

% The string of its arguments, which are character codes.
Nexpr Procedure String Codes;
    List2String Codes;

Procedure SysFill(Sequence, Items);
Begin Scalar Index := -1;
    For Each Item In Items Do Sequence[Index := Index + 1] := Item;
    Return Sequence
End;

Procedure SysItems Sequence;
    For Index := 0 : Size Sequence Collect Sequence[Index];

% The vector of the elements of a list.
Procedure List2Vector Items;
    SysFill(MkVect(Length Items - 1), Items);

% The string of a list of character codes.
Procedure List2String Codes;
Begin Scalar Result := Make!-String(Length Codes, 0), Index := -1;
    For Each Code In Codes Do
        If IntP Code And Code Eq ILAnd(Code, 255) And ILessP(Index, ISizeS Result)
            Then IPutS(Result, Index := IAdd1 Index, Code)
            Else Result[Index := Index + 1] := Code;
    Return Result
End;

% The list of the elements of a vector.
Procedure Vector2List V;
    If VectorP V Then SysItems V Else NonVectorError(V, 'Vector2List);

% The list of the character codes of a string.
Procedure String2List S;
    If StringP S Then SysItems S Else NonStringError(S, 'String2List);

% The string of a vector of character codes.
Procedure Vector2String V;
    List2String Vector2List V;

% The vector of the character codes of a string.
Procedure String2Vector S;
    List2Vector String2List S;

% The greatest index of a string, a vector or a list.
Procedure Size X;
    If StringP X Then ISizeS X
    Else If VectorP X Then ISizeV X
    Else If PairP X Or Null X Then Length X - 1
    Else NonSequenceError(X, 'Size);

% A new sequence of the elements of X from index Start up to, but not including, Stop.
Procedure SubSeq(X, Start, Stop);
    If PairP X Or Null X Then
        <<SysCheckRange(X, Start, Stop, 'SubSeq); Vector2List SubSeq(List2Vector X, Start, Stop)>>
    Else SysCopyOfRange(X, Start, Stop);

Procedure SysCheckRange(X, Start, Stop, Fn);
    If Not FixP Start Then IndexError(Start, Fn)
    Else If Not FixP Stop Then IndexError(Stop, Fn)
    Else If Start < 0 Or Start > Size X + 1 Then RangeError(X, Start, Fn)
    Else If Stop < Start Or Stop > Size X + 1 Then RangeError(X, Stop, Fn);

% Replaces the elements of X from Start up to Stop by those of New, and gives New.
Procedure SetSubSeq(X, Start, Stop, New);
Begin
    SysCheckRange(X, Start, Stop, 'SetSubSeq);
    If Size New + 1 Neq Stop - Start Then RangeError(New, Stop - Start - 1, 'SetSubSeq);
    If PairP X Then For Index := 0 : Size New Do X[Start + Index] := New[Index]
    Else If X Then CopyRange(X, Start, New, 0, Stop - Start);
    Return New
End;

% A new sequence of size Limit, of the elements of X from index Start on.
Procedure Sub(X, Start, Limit);
    SubSeq(X, Start, Start + Limit + 1);

% Stores New, of size Limit, into X from index Start on.
Procedure SetSub(X, Start, Limit, New);
    SetSubSeq(X, Start, Start + Limit + 1, New);

% A new sequence of the elements of two of the same type.
Procedure Concat(A, B);
Begin Scalar Front := Size A + 1, Back := Size B + 1, Result;
    If PairP A Or Null A Then
        Return If PairP B Or Null B Then Append(A, Append(B, NIL)) Else NonPairError(B, 'Concat);
    If StringP A And Not StringP B Then NonStringError(B, 'Concat);
    If VectorP A And Not VectorP B Then NonVectorError(B, 'Concat);
    Result := If StringP A Then Make!-String(Front + Back, 0) Else MkVect(Front + Back - 1);
    Return CopyRange(CopyRange(Result, 0, A, 0, Front), Front, B, 0, Back)
End;

% A new string with the characters of S.
Procedure CopyString S;
    If StringP S Then SubSeq(S, 0, Size S + 1) Else NonStringError(S, 'CopyString);

% A new vector with the elements of V.
Procedure CopyVector V;
    If VectorP V Then SubSeq(V, 0, Size V + 1) Else NonVectorError(V, 'CopyVector);

% Copies the characters of Old to the start of New, and gives New.
Procedure CopyStringToFrom(New, Old);
    CopyRange(New, 0, Old, 0, StringLength Old);

% Copies the elements of Old to the start of New, and gives New.
Procedure CopyVectorToFrom(New, Old);
    CopyRange(New, 0, Old, 0, Size Old + 1);

% A copy of X that shares no pair, vector or string with it.
Procedure TotalCopy X;
    If PairP X Then TotalCopy Car X . TotalCopy Cdr X
    Else If StringP X Then CopyString X
    Else If VectorP X Then List2Vector(For Each Item In Vector2List X Collect TotalCopy Item)
    Else X;

% Whether A and B are Eq, or are strings of the same characters.
Procedure EqStr(A, B);
    A Eq B Or StringP A And A = B;

% Whether X is neither a pair nor an id, and so evaluates to itself.
Procedure ConstantP X;
    Not(PairP X Or IdP X);

Procedure SysUpperCase Code;
    If Char !a <= Code And Code <= Char !z Then Code - Char !a + Char A Else Code;

Procedure SysLowerCase Code;
    If Char A <= Code And Code <= Char Z Then Code - Char A + Char !a Else Code;

% The text of a string or an id, with Fn applied to each character.
Procedure SysMapText(Text, Fn);
Begin Scalar Copy := If IdP Text Then SysIdName Text Else Text;
    Copy := SysCopyOfRange(Copy, 0, StringLength Copy);
    For I := 0 : StringLength Copy - 1 Do Copy[I] := Apply(Fn, List Copy[I]);
    Return Copy
End;

End;

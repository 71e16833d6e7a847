% Making strings from strings. Those functions whose names start with N work in place.

Publish RplaChar, String!-Repeat, String!-Trim, String!-Left!-Trim, String!-Right!-Trim,
        String!-UpCase, NString!-UpCase, String!-DownCase, NString!-DownCase, String!-Capitalize,
        NString!-Capitalize, String!-To!-List, String!-To!-Vector, SubString, String!-Length;

% Stores the character C at Index in the string S, and gives C.
Procedure RplaChar(S, Index, C);
    If StringP S Then S[Index] := C Else NonStringError(S, 'RplaChar);

% A string of Count copies of S.
Procedure String!-Repeat(S, Count);
Begin Scalar Text := TextOf S, Width := StringLength Text, Result;
    Result := Make!-String(Width * Max(Count, 0), 0);
    For I := 0 : Count - 1 Do CopyRange(Result, I * Width, Text, 0, Width);
    Return Result
End;

Procedure InBagP(C, Bag);
    If StringP Bag Then StringSearch(String C, Bag, 0, StringLength Bag) Else C Memq Bag;

% S without the characters of Bag, a string or a list, at either end.
Procedure String!-Trim(Bag, S);
    String!-Left!-Trim(Bag, String!-Right!-Trim(Bag, S));

% S without the characters of Bag, a string or a list, at its start.
Procedure String!-Left!-Trim(Bag, S);
Begin Scalar Text := TextOf S, Start := 0;
    While Start <= Size Text And InBagP(Text[Start], Bag) Do Incr Start;
    Return SubSeq(Text, Start, StringLength Text)
End;

% S without the characters of Bag, a string or a list, at its end.
Procedure String!-Right!-Trim(Bag, S);
Begin Scalar Text := TextOf S, Stop := StringLength Text;
    While Stop > 0 And InBagP(Text[Stop - 1], Bag) Do Decr Stop;
    Return SubSeq(Text, 0, Stop)
End;

% A copy of S in capital letters.
Procedure String!-UpCase S;
    NString!-UpCase CopyString TextOf S;

% String!-UpCase in place.
Procedure NString!-UpCase S;
    <<For I := 0 : StringLength S - 1 Do S[I] := SysUpperCase S[I]; S>>;

% A copy of S in small letters.
Procedure String!-DownCase S;
    NString!-DownCase CopyString TextOf S;

% String!-DownCase in place.
Procedure NString!-DownCase S;
    <<For I := 0 : StringLength S - 1 Do S[I] := SysLowerCase S[I]; S>>;

% A copy of S in which each word starts with a capital and goes on in small letters.
Procedure String!-Capitalize S;
    NString!-Capitalize CopyString TextOf S;

% String!-Capitalize in place.
Procedure NString!-Capitalize S;
Begin Scalar InWord;
    For I := 0 : StringLength S - 1 Do
    <<  S[I] := If InWord Then SysLowerCase S[I] Else SysUpperCase S[I];
        InWord := AlphaNumericP S[I] >>;
    Return S
End;

% The list of the characters of S.
Procedure String!-To!-List S;
    String2List TextOf S;

% The vector of the characters of S.
Procedure String!-To!-Vector S;
    String2Vector TextOf S;

% The characters of S from index Start up to, but not including, Stop.
Procedure SubString(S, Start, Stop);
    SubSeq(TextOf S, Start, Stop);

% The number of characters in S.
Procedure String!-Length S;
    StringLength TextOf S;

End;

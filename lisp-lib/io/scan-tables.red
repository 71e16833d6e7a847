% Changing a scan table. It is a vector of the class of each ASCII character, and then the indicator
% under which a character keeps (second . token) for each two-character token that it starts.

DefConst(SysLetterClass, 10, SysDelimiterClass, 11, SysDiphthongClass, 13, SysDiphthongSlot, 128);

% Makes the characters Leader and Follower, which are ids, read together as Token.
Procedure SysPutDiphthong(Table, Leader, Follower, Token);
Begin Scalar Indicator := Table[Const SysDiphthongSlot];
    Table[Id2Int Leader] := Const SysDiphthongClass;
    Put(Leader, Indicator, (Follower . Token) . DelatQ(Follower, Get(Leader, Indicator)))
End;

% Makes the reader apply Fn to the channel and Token whenever it meets Token.
Procedure SysPutReadMacro(Table, Token, Fn);
Begin Scalar Code := Id2Int Token;
    If Code < Const SysDiphthongSlot And Table[Code] Neq Const SysDiphthongClass Then
        Table[Code] := Const SysDelimiterClass;
    Put(Token, If Table Eq RlispReadScanTable!* Then 'RlispReadMacro Else 'LispReadMacro, Fn)
End;

End;

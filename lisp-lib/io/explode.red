% Between objects and the lists of characters that spell them.

Procedure SysCharacterIds Text;
    For Index := 0 : Size Text Collect Int2Id Text[Index];

% The list of the characters that Prin1 would print, as ids.
Procedure Explode X;
    SysCharacterIds SysPrintToString(X, T);

% The list of the characters that Prin2 would print, as ids.
Procedure Explode2 X;
    SysCharacterIds SysPrintToString(X, NIL);

% The same as Explode2.
Procedure ExplodeC X;
    Explode2 X;

% The number of characters that Prin1 would print.
Procedure FlatSize X;
    StringLength SysPrintToString(X, T);

% The number of characters that Prin2 would print.
Procedure FlatSize2 X;
    StringLength SysPrintToString(X, NIL);

% The object that a list of characters spells. An id is not interned.
Procedure Compress Characters;
    SysReadCharacters(Characters, T);

% Like Compress, but interns ids.
Procedure Implode Characters;
    SysReadCharacters(Characters, NIL);

Procedure SysReadCharacters(Characters, !*Compressing);
    SysReadFromString List2String(For Each C In Characters Collect SysCharacterOf C);

Procedure SysCharacterOf C;
    If IdP C And Id2Int C < 256 Then Id2Int C
    Else If IdP C And Size Id2String C >= 0 Then Indx(Id2String C, 0)
    Else NonCharacterError(C, 'Compress);

End;

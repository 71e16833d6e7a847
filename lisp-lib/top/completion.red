% What Tab completes at a terminal.

Fluid '(CompletionNames!*);  % a function that gives the names of another language, as strings

% The line editor calls this with the text before the cursor. It gives the index at which the last
% word starts, followed by the words that could stand in its place.
Procedure SysCompletions Text;
Begin Scalar Start := SysWordStart Text, Word := SubSeq(Text, Start, StringLength Text),
             EMsg!*, Outcome;
    If Word = "" Then Return List Start;
    Outcome := ErrorSet(List(If CompletionNames!* Then 'SysNamesAfter Else 'SysIdsAfter, Word),
                        NIL, NIL);
    Return Start . If PairP Outcome Then Car Outcome
End;

Procedure SysWordStart Text;
Begin Scalar Index := StringLength Text, IsLisp := Null CompletionNames!*;
    While Index > 0 Do
        If IsLisp And Index > 1 And Text[Index - 2] Eq Char !! Then Decr(Index, 2)
        Else If IsLisp And Index > 1 And SubSeq(Text, Index - 2, Index) = "::" Then Decr(Index, 2)
        Else If SysWordCharacterP(Text[Index - 1], IsLisp) Then Decr Index
        Else Exit;
    Return Index
End;

Procedure SysWordCharacterP(Code, IsLisp);
    Code >= 128 Or Code Eq Char _ Or Liter Int2Id Code Or Digit Int2Id Code
    Or IsLisp And FlatSize NewId String(Char A, Code) = 2;

Procedure SysNamesAfter Word;
    For Each Name In Apply(CompletionNames!*, NIL) Join
        If SysStartsWithP(Name, Word) Then List Name;

% The ids that mean something. Each goes on from Word in the case in which that was typed. A
% module's names are offered once its own name and the :: have been typed.
Procedure SysIdsAfter Word;
Begin Scalar Upper := SysMapText(Word, 'SysUpperCase),
             Fold := If Upper = Word Then 'SysUpperCase Else 'SysLowerCase, Spelling,
             IsQualified := StringSearch("::", Word, 0, StringLength Word);
    Return For Each Id In SysInternedIds() Join
               If SysMeansSomethingP Id
                  And SysStartsWithP(Spelling := SysPrintToString(Id, T), Upper)
                  And (IsQualified Or Null SysModuleOfName Id)
                  And (FlagP(Id, 'User) Or Id Eq 'System Or Not SysStartsWithP(Spelling, "SYS"))
               Then List Concat(Word,
                        SysMapText(SubSeq(Spelling, Size Word + 1, Size Spelling + 1), Fold))
End;

Procedure SysMeansSomethingP Id;
    GetD Id Or Not UnboundP Id Or Get(Id, GramPrefix) Or Get(Id, 'SysExports)
    Or SysSyntax!* And SysCallIn('ModernRlisp, 'SysKnownNameP, List Id);

End;

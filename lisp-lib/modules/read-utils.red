% READ-UTILS: looking at scan tables, and changing them.

On ModernRlisp;
Module SysReadUtils;

Publish PrintScanTable, CopyScanTable, PutDiphthong, PutDipthong, PutReadMacro;

Procedure CheckedScanTable(Table, Fn);
    If VectorP Table And UpbV Table = Const SysDiphthongSlot Then Table
    Else TypeError(Table, Fn, "a scan table");

Procedure ClassName Class;
    If Class Memq '(0 1 2 3 4 5 6 7 8 9) Then 'Digit
    Else Cdr Atsoc(Class, '((10 . Letter) (11 . Delimiter) (12 . Comment) (13 . Diphthong)
                            (14 . IdEscape) (15 . StringQuote) (16 . Package) (17 . Ignore)
                            (18 . Minus) (19 . Plus) (20 . Decimal) (21 . IdSurround)))
         Or Class;

Procedure CharacterName Code;
    If Code < Char Blank Then String(Char !^, Code + Char !@)
    Else If Code = Char Blank Then "blank"
    Else If Code = Char Rubout Then "rubout"
    Else String Code;

% Prints the class of each character in a scan table, and the indicator of its diphthongs.
Procedure PrintScanTable Table;
<<  CheckedScanTable(Table, 'PrintScanTable);
    For Code := 0 : Const SysDiphthongSlot - 1 Do
        PrintF("%f%d%t%w%t%w%n", Code, 5, CharacterName Code, 13, ClassName Table[Code]);
    PrintF("Diphthong indicator: %p%n", Table[Const SysDiphthongSlot]) >>;

% A copy of a scan table, or of the current one for NIL. Its diphthongs start as those of the old.
Procedure CopyScanTable Table;
Begin Scalar New := CopyVector CheckedScanTable(Table Or CurrentScanTable!*, 'CopyScanTable),
             Old := New[Const SysDiphthongSlot], Indicator := GenSym();
    New[Const SysDiphthongSlot] := Indicator;
    For Code := 0 : Const SysDiphthongSlot - 1 Do
        If Get(Int2Id Code, Old) Then Put(Int2Id Code, Indicator, Get(Int2Id Code, Old));
    Return New
End;

% Makes the two characters Leader and Follower, which are ids, read together as the id Token.
Procedure PutDiphthong(Table, Leader, Follower, Token);
<<  For Each Id In List(Leader, Follower) Do
        If Id2Int Id >= Const SysDiphthongSlot Then NonCharacterError(Id, 'PutDiphthong);
    If Not IdP Token Then NonIdError(Token, 'PutDiphthong);
    SysPutDiphthong(CheckedScanTable(Table, 'PutDiphthong), Leader, Follower, Token) >>;

% PutDiphthong, as the PSL manual spells it.
Procedure PutDipthong(Table, Leader, Follower, Token);
    PutDiphthong(Table, Leader, Follower, Token);

% Makes the reader apply Fn to the channel and Token, a character or a diphthong, whenever it meets
% Token. The value is what has been read. Table is LispScanTable!* or, for what follows a quote mark
% in RLISP, RlispReadScanTable!*.
Procedure PutReadMacro(Table, Token, Fn);
    <<SysPutReadMacro(CheckedScanTable(Table, 'PutReadMacro), Token, Fn); NIL>>;

ProvideModule 'Read!-Utils;

End;

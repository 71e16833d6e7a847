% Operators and functions that build and compare strings.

Inline Procedure PutText(Bytes, At, S);
    CopyRange(Bytes, At, StrBytes S, StrStart S, StrStop S);

% The result of a concatenation can mostly be lengthened where it is, so repeated ||:= is linear.
% Neighbouring parts of one string, such as scanning yields, are joined without copying.
Inline Procedure Concatenate(A, B);
Begin Scalar Bytes := StrBytes A, Total := IPlus2(StrLength A, StrLength B);
    If StrLength B Eq 0 Then Return A;
    If StrLength A Eq 0 Then Return B;
    If Bytes Eq StrBytes B And StrStop A Eq StrStart B Then
        Return MakeStr(Bytes, StrStart A, StrStop B);
    Bytes := JoinRanges(Bytes, StrStart A, StrStop A, StrBytes B, StrStart B, StrStop B);
    Return MakeStr(Bytes, IDifference(StringLength Bytes, Total), StringLength Bytes)
End;

% S with New in place of the characters from one offset to another.
Procedure Replaced(S, From, Upto, New);
Begin Scalar Growth := StrLength New - (Upto - From), Old := StrBytes S, Start := StrStart S, Bytes;
    If Growth Eq 0 Then Bytes := CopyOfRange(Old, Start, StrStop S)
    Else <<Bytes := Make!-String(StrLength S + Growth, 0);
           CopyRange(Bytes, 0, Old, Start, Start + From);
           CopyRange(Bytes, Upto + Growth, Old, Start + Upto, StrStop S)>>;
    If StrLength New Eq 1 Then IGetS(Bytes, From) := Byte(New, 0) Else PutText(Bytes, From, New);
    Return FromText Bytes
End;

% A number whose sign says how two strings are ordered.
Procedure CompareTexts(A, B);
    CompareRanges(StrBytes A, StrStart A, StrLength A, StrBytes B, StrStart B, StrLength B);

BuiltIn("||", Faultless Value, Text A, Text B, Concatenate(A, B));
BuiltIn("==", Faultless Test, Text A, Text B, SameTextP(A, B) And B);
BuiltIn("~==", Faultless Test, Text A, Text B, Not SameTextP(A, B) And B);
BuiltIn("<<", Faultless Test, Text A, Text B, CompareTexts(A, B) < 0 And B);
BuiltIn("<<=", Faultless Test, Text A, Text B, CompareTexts(A, B) <= 0 And B);
BuiltIn(">>", Faultless Test, Text A, Text B, CompareTexts(A, B) > 0 And B);
BuiltIn(">>=", Faultless Test, Text A, Text B, CompareTexts(A, B) >= 0 And B);

% S at the offset At in a field of Width. Copies of Pad fill the left part from the left edge, and
% the right part from the right edge.
Procedure Padded(S, Width, Pad, At);
Begin Scalar Period := StrLength Pad, Bytes, After := At + StrLength S;
    If Width < 0 Then Return Fault(205, Width);
    If Width <= StrLength S Then Return Slice(S, -At, Width - At);
    Bytes := Make!-String(Width, If Period = 0 Then Char Blank Else Byte(Pad, 0));
    If Period > 1 Then
    <<  FillWith(Bytes, 0, At, Pad, 0);
        FillWith(Bytes, After, Width, Pad, Period - 1 - Remainder(Width - 1 - After, Period)) >>;
    PutText(Bytes, At, S);
    Return FromText Bytes
End;

% Fills a range of Bytes with the characters of Pad, round and round from the one at Offset.
Procedure FillWith(Bytes, At, Stop, Pad, Offset);
    While ILessP(At, Stop) Do
    <<  IGetS(Bytes, At) := Byte(Pad, Offset);
        At := IAdd1 At;
        If (Offset := IAdd1 Offset) Eq StrLength Pad Then Offset := 0 >>;

% The copy doubles at each step.
Procedure Replicated(S, Count);
Begin Scalar Total := Count * StrLength S, Bytes, Done := StrLength S;
    If Count < 0 Or Not IntP Total Then Return Fault(205, Count);
    If Total = 0 Then Return Empty!*;
    Bytes := Make!-String(Total, Byte(S, 0));
    If Done = 1 Then Return FromText Bytes;
    PutText(Bytes, 0, S);
    While Done < Total Do
        <<CopyRange(Bytes, Done, Bytes, 0, Min(Done, Total - Done)); Done := 2 * Done>>;
    Return FromText Bytes
End;

Procedure Reversed S;
Begin Scalar At := StrLength S, Bytes := Make!-String(At, 0), Source := StrBytes S,
             From := StrStart S;
    While IGreaterP(At, 0) Do
        <<IGetS(Bytes, At := ISub1 At) := IGetS(Source, From); From := IAdd1 From>>;
    Return FromText Bytes
End;

Procedure Trimmed(S, Cset);
Begin Scalar Count := StrLength S;
    While Count > 0 And (If Cset Then CsetHasP(Cset, Byte(S, Count - 1))
                         Else Byte(S, Count - 1) Eq Char Blank) Do
        Decr Count;
    Return Slice(S, 0, Count)
End;

% The table of bytes for the second and third arguments of map.
Record Mapping(From, Into, Table);

Fluid '(Mappings!*);  % the latest few, the latest first

DefConst(MappingsKept, 8, IdentityMapping, AllBytes());

Inline Procedure Mapped(S, From, Into);
Begin Scalar Table := (For Each Mapping(Old, New, Bytes) In Mappings!* Some
                           Old Eq From And New Eq Into And Bytes) Or Rarely NewMapping(From, Into);
    Return Table And If StrLength S Eq 1 Then Character IGetS(Table, Byte(S, 0))
                     Else FromText TranslateRange(StrBytes S, StrStart S, StrStop S, Table)
End;

Procedure NewMapping(From, Into);
Begin Scalar Old := If NullP From Then Str "ABCDEFGHIJKLMNOPQRSTUVWXYZ" Else ToString From,
             New := If NullP Into Then Str "abcdefghijklmnopqrstuvwxyz" Else ToString Into,
             Table := CopyString Const IdentityMapping;
    If Null Old Or Null New Then Return Fault(103, If Old Then Into Else From);
    If StrLength Old Neq StrLength New Then Return Fault(208, NIL);
    For Offset := 0 : StrLength Old - 1 Do IGetS(Table, Byte(Old, Offset)) := Byte(New, Offset);
    Push(Mapping(From, Into, Table), Mappings!*);
    If Length Mappings!* > Const MappingsKept Then
        RplacD(PNth(Mappings!*, Const MappingsKept), NIL);
    Return Table
End;

Inline Procedure PrintableP Code;
    Char Blank <= Code And Code <= Char !~;

DefConst(FirstTabStop, 9, TabText, String Char Tab);

% The tab stops that the arguments of entab or detab give, the last first, and ending with column 1.
Procedure TabStops Arguments;
Begin Scalar Stops := '(1), Column;
    For Each X In Arguments Or List Const FirstTabStop Do
        If Null(Column := ToSmallInteger X) Then Exit Stops := Fault(101, X)
        Else If Column <= Car Stops Then Exit Stops := Fault(210, Column)
        Else Push(Column, Stops);
    Return Stops
End;

% After the last stop, they go on at the interval of the last two.
Procedure NextTabStop(Column, Stops);
    If Column >= First Stops Then
        Column + First Stops - Second Stops
        - Remainder(Column - First Stops, First Stops - Second Stops)
    Else If Cddr Stops And Column < Second Stops Then NextTabStop(Column, Cdr Stops)
    Else First Stops;

Inline Procedure ColumnAfter(Code, Column, Stops);
    If Code Eq Char Tab Then NextTabStop(Column, Stops)
    Else If Code Eq Char Backspace Then Column - 1
    Else If Code Eq Char LF Or Code Eq Char CR Then 1
    Else If PrintableP Code Then Column + 1
    Else Column;

Procedure Detab(S, Arguments);
Begin Scalar Stops := TabStops Arguments, Bytes;
    If Null Stops Then Return NIL;
    If Null StringSearch(Const TabText, StrBytes S, StrStart S, StrStop S) Then Return S;
    Bytes := Make!-String(ExpandTabs(S, Stops, NIL), Char Blank);
    ExpandTabs(S, Stops, Bytes);
    Return FromText Bytes
End;

% The length of S with blanks for its tabs. Its other characters are put in Bytes, if that is given.
Procedure ExpandTabs(S, Stops, Bytes);
Begin Scalar Column := 1, At := 0, Before, Code;
    For Offset := 0 : StrLength S - 1 Do
    <<  Column := ColumnAfter(Code := Byte(S, Offset), Before := Column, Stops);
        If Code Eq Char Tab Then At := At + Column - Before
        Else <<If Bytes Then IGetS(Bytes, At) := Code; At := IAdd1 At>> >>;
    Return At
End;

Procedure Entab(S, Arguments);
Begin Scalar Stops := TabStops Arguments, Bytes := Make!-String(StrLength S, Char Blank),
             At := 0, Column := 1, Blanks := 0, Code;
    If Null Stops Then Return NIL;
    For Offset := 0 : StrLength S - 1 Do
        If (Code := Byte(S, Offset)) Eq Char Blank Then Incr Blanks
        Else <<At := If Blanks > 1 Then Tabbed(Column, Column + Blanks, Stops, Bytes, At)
                     Else At + Blanks;
               IGetS(Bytes, At) := Code;
               At := IAdd1 At;
               Column := ColumnAfter(Code, Column + Blanks, Stops);
               Blanks := 0>>;
    Return MakeStr(Bytes, 0, Tabbed(Column, Column + Blanks, Stops, Bytes, At))
End;

% Puts in Bytes, which is blank from At on, the tabs that lead from Column towards Target. Gives the
% index that stands for Target. A tab that would save nothing is used only if another follows it.
Procedure Tabbed(Column, Target, Stops, Bytes, At);
Begin Scalar Stop := NextTabStop(Column, Stops);
    If Stop > Column + 1 Or NextTabStop(Stop, Stops) <= Target Then
        While Stop <= Target Do
            <<Bytes[At] := Char Tab; Incr At; Stop := NextTabStop(Column := Stop, Stops)>>;
    Return At + Target - Column
End;

BuiltIn("string", Test, X, ToString X);
BuiltIn("left", Value, Text S, Small Width := 1, Text Pad := Empty!*, Padded(S, Width, Pad, 0));
BuiltIn("right", Value, Text S, Small Width := 1, Text Pad := Empty!*,
        Padded(S, Width, Pad, Width - StrLength S));
BuiltIn("center", Value, Text S, Small Width := 1, Text Pad := Empty!*,
        Padded(S, Width, Pad, LShift(Width - StrLength S, -1)));
BuiltIn("repl", Value, Text S, Small Count, Replicated(S, Count));
BuiltIn("reverse", Faultless Value, Text S, Reversed S);
BuiltIn("trim", Faultless Value, Text S, Chars Cset := NIL, Trimmed(S, Cset));
BuiltIn("map", Value, Text S, From, Into, Mapped(S, From, Into));
BuiltIn("char", Value, Small Code,
        If 0 <= Code And Code < Const Characters Then Character Code Else Fault(205, Code));
BuiltIn("ord", Value, Text S, If StrLength S Eq 1 Then Byte(S, 0) Else Fault(205, S));
BuiltIn("detab", Value, Text S, Rest Arguments, Detab(S, Arguments));
BuiltIn("entab", Value, Text S, Rest Arguments, Entab(S, Arguments));

End;

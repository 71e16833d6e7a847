% Operators and functions that build and compare strings.

Flag('(IconPutText IconConcatenate), 'Inline);

Procedure IconPutText(Bytes, At, S);
    CopyRange(Bytes, At, IconStringBytes S, IconStringStart S, IconStringStop S);

% The result of a concatenation can mostly be lengthened where it is, so repeated ||:= is linear.
% Neighbouring parts of one string, such as scanning yields, are joined without copying.
Procedure IconConcatenate(A, B);
Begin Scalar Bytes := IconStringBytes A, Total := IPlus2(IconLength A, IconLength B);
    If IconLength B Eq 0 Then Return A;
    If IconLength A Eq 0 Then Return B;
    If Bytes Eq IconStringBytes B And IconStringStop A Eq IconStringStart B Then
        Return MakeIconString(Bytes, IconStringStart A, IconStringStop B);
    Bytes := SysJoinRanges(Bytes, IconStringStart A, IconStringStop A,
                           IconStringBytes B, IconStringStart B, IconStringStop B);
    Return MakeIconString(Bytes, IDifference(StringLength Bytes, Total), StringLength Bytes)
End;

% S with New in place of the characters from one offset to another.
Procedure IconReplaced(S, From, Upto, New);
Begin Scalar Growth := IconLength New - (Upto - From), Old := IconStringBytes S,
             Start := IconStringStart S, Bytes;
    If Growth Eq 0 Then Bytes := SysCopyOfRange(Old, Start, IconStringStop S)
    Else <<Bytes := Make!-String(IconLength S + Growth, 0);
           CopyRange(Bytes, 0, Old, Start, Start + From);
           CopyRange(Bytes, Upto + Growth, Old, Start + Upto, IconStringStop S)>>;
    If IconLength New Eq 1 Then IGetS(Bytes, From) := IconByte(New, 0)
    Else IconPutText(Bytes, From, New);
    Return IconFromText Bytes
End;

% A number whose sign says how two strings are ordered.
Procedure IconCompareTexts(A, B);
    SysCompareRanges(IconStringBytes A, IconStringStart A, IconLength A,
                     IconStringBytes B, IconStringStart B, IconLength B);

Flag('(IconTextEqual IconTextUnequal), 'Inline);

Flag('(IconConcatenate IconTextEqual IconTextUnequal IconTextLess IconTextLessOrEqual
       IconTextGreater IconTextGreaterOrEqual IconReverse IconTrim),
     'IconIsFaultless);

Procedure IconTextEqual(A, B);
    IconSameTextP(A, B) And B;

Procedure IconTextUnequal(A, B);
    Not IconSameTextP(A, B) And B;

Procedure IconTextLess(A, B);
    IconCompareTexts(A, B) < 0 And B;

Procedure IconTextLessOrEqual(A, B);
    IconCompareTexts(A, B) <= 0 And B;

Procedure IconTextGreater(A, B);
    IconCompareTexts(A, B) > 0 And B;

Procedure IconTextGreaterOrEqual(A, B);
    IconCompareTexts(A, B) >= 0 And B;

IconOperators('Icon, '(
    ("||"  IconConcatenate        Value Text Text)
    ("=="  IconTextEqual          Test  Text Text)
    ("~==" IconTextUnequal        Test  Text Text)
    ("<<"  IconTextLess           Test  Text Text)
    ("<<=" IconTextLessOrEqual    Test  Text Text)
    (">>"  IconTextGreater        Test  Text Text)
    (">>=" IconTextGreaterOrEqual Test  Text Text)));

% S at the offset At in a field of Width. Copies of Pad fill the left part from the left edge, and
% the right part from the right edge.
Procedure IconPadded(S, Width, Pad, At);
Begin Scalar Period := IconLength Pad, Bytes, After := At + IconLength S;
    If Width < 0 Then Return IconFault(205, Width);
    If Width <= IconLength S Then Return IconSlice(S, -At, Width - At);
    Bytes := Make!-String(Width, If Period = 0 Then Char Blank Else IconByte(Pad, 0));
    If Period > 1 Then
    <<  IconFillWith(Bytes, 0, At, Pad, 0);
        IconFillWith(Bytes, After, Width, Pad,
                     Period - 1 - Remainder(Width - 1 - After, Period)) >>;
    IconPutText(Bytes, At, S);
    Return IconFromText Bytes
End;

% Fills a range of Bytes with the characters of Pad, round and round from the one at Offset.
Procedure IconFillWith(Bytes, At, Stop, Pad, Offset);
    While ILessP(At, Stop) Do
    <<  IGetS(Bytes, At) := IconByte(Pad, Offset);
        At := IAdd1 At;
        If (Offset := IAdd1 Offset) Eq IconLength Pad Then Offset := 0 >>;

Flag('(IconLeft IconRight IconCenter), 'Inline);

Procedure IconLeft(S, Width, Pad);
    IconPadded(S, Width, Pad, 0);

Procedure IconRight(S, Width, Pad);
    IconPadded(S, Width, Pad, Width - IconLength S);

Procedure IconCenter(S, Width, Pad);
    IconPadded(S, Width, Pad, LShift(Width - IconLength S, -1));

% The copy doubles at each step.
Procedure IconRepl(S, Count);
Begin Scalar Total := Count * IconLength S, Bytes, Done := IconLength S;
    If Count < 0 Or Not IntP Total Then Return IconFault(205, Count);
    If Total = 0 Then Return IconEmpty!*;
    Bytes := Make!-String(Total, IconByte(S, 0));
    If Done = 1 Then Return IconFromText Bytes;
    IconPutText(Bytes, 0, S);
    While Done < Total Do
        <<CopyRange(Bytes, Done, Bytes, 0, Min(Done, Total - Done)); Done := 2 * Done>>;
    Return IconFromText Bytes
End;

Procedure IconReverse S;
Begin Scalar At := IconLength S, Bytes := Make!-String(At, 0), Source := IconStringBytes S,
             From := IconStringStart S;
    While IGreaterP(At, 0) Do
        <<IGetS(Bytes, At := ISub1 At) := IGetS(Source, From); From := IAdd1 From>>;
    Return IconFromText Bytes
End;

Procedure IconTrim(S, Cset);
Begin Scalar Count := IconLength S;
    While Count > 0 And (If Cset Then IconCsetHasP(Cset, IconByte(S, Count - 1))
                         Else IconByte(S, Count - 1) Eq Char Blank) Do
        Count := Count - 1;
    Return IconSlice(S, 0, Count)
End;

% The table of bytes for the second and third arguments of map.
DefRecord(IconMapping, From, Into, Table);

Fluid '(IconMappings!*);  % the latest few, the latest first

DefConst(IconMappingsKept, 8, IconIdentityMapping, IconAllBytes());

Flag('(IconMap), 'Inline);

Procedure IconMap(S, From, Into);
Begin Scalar Table := For Each Mapping In IconMappings!* Do
                          If IconMappingFrom Mapping Eq From And IconMappingInto Mapping Eq Into
                              Then Exit IconMappingTable Mapping;
    If Null Table And Null(Table := SysRarely IconNewMapping(From, Into)) Then Return NIL;
    If IconLength S Eq 1 Then Return IconCharacter IGetS(Table, IconByte(S, 0));
    Return IconFromText SysTranslateRange(IconStringBytes S, IconStringStart S, IconStringStop S,
                                          Table)
End;

Procedure IconNewMapping(From, Into);
Begin Scalar Old := If IconNullP From Then IconLiteral "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                    Else IconToString From,
             New := If IconNullP Into Then IconLiteral "abcdefghijklmnopqrstuvwxyz"
                    Else IconToString Into,
             Table := CopyString Const IconIdentityMapping;
    If Null Old Or Null New Then Return IconFault(103, If Old Then Into Else From);
    If IconLength Old Neq IconLength New Then Return IconFault(208, NIL);
    For Offset := 0 : IconLength Old - 1 Do
        IGetS(Table, IconByte(Old, Offset)) := IconByte(New, Offset);
    IconMappings!* := MakeIconMapping(From, Into, Table) . IconMappings!*;
    If Length IconMappings!* > Const IconMappingsKept Then
        RplacD(PNth(IconMappings!*, Const IconMappingsKept), NIL);
    Return Table
End;

Flag('(IconChar IconOrd), 'Inline);

Procedure IconChar Code;
    If 0 <= Code And Code < Const IconCharacters Then IconCharacter Code Else IconFault(205, Code);

Procedure IconOrd S;
    If IconLength S Eq 1 Then IconByte(S, 0) Else IconFault(205, S);

Flag('(IconPrintableP), 'Inline);

Procedure IconPrintableP Code;
    Char Blank <= Code And Code <= Char !~;

DefConst(IconFirstTabStop, 9, IconTabText, String Char Tab);

% The tab stops that the arguments of entab or detab give, the last first, and ending with column 1.
Procedure IconTabStops Arguments;
Begin Scalar Stops := '(1), Column;
    For Each X In Arguments Or List Const IconFirstTabStop Do
        If Null(Column := IconToSmallInteger X) Then Exit Stops := IconFault(101, X)
        Else If Column <= Car Stops Then Exit Stops := IconFault(210, Column)
        Else Stops := Column . Stops;
    Return Stops
End;

% After the last stop, they go on at the interval of the last two.
Procedure IconNextTabStop(Column, Stops);
Begin Scalar Interval := First Stops - Second Stops;
    If Column >= First Stops Then
        Return Column + Interval - Remainder(Column - First Stops, Interval);
    While Cddr Stops And Column < Second Stops Do Stops := Cdr Stops;
    Return First Stops
End;

Flag('(IconColumnAfter), 'Inline);

Procedure IconColumnAfter(Code, Column, Stops);
    If Code Eq Char Tab Then IconNextTabStop(Column, Stops)
    Else If Code Eq Char Backspace Then Column - 1
    Else If Code Eq Char LF Or Code Eq Char CR Then 1
    Else If IconPrintableP Code Then Column + 1
    Else Column;

Procedure IconDetab(S, Arguments);
Begin Scalar Stops := IconTabStops Arguments, Bytes;
    If Null Stops Then Return NIL;
    If Null StringSearch(Const IconTabText, IconStringBytes S, IconStringStart S, IconStringStop S)
        Then Return S;
    Bytes := Make!-String(IconExpandTabs(S, Stops, NIL), Char Blank);
    IconExpandTabs(S, Stops, Bytes);
    Return IconFromText Bytes
End;

% The length of S with blanks for its tabs. Its other characters are put in Bytes, if that is given.
Procedure IconExpandTabs(S, Stops, Bytes);
Begin Scalar Column := 1, At := 0, Before, Code;
    For Offset := 0 : IconLength S - 1 Do
    <<  Column := IconColumnAfter(Code := IconByte(S, Offset), Before := Column, Stops);
        If Code Eq Char Tab Then At := At + Column - Before
        Else <<If Bytes Then IGetS(Bytes, At) := Code; At := IAdd1 At>> >>;
    Return At
End;

Procedure IconEntab(S, Arguments);
Begin Scalar Stops := IconTabStops Arguments, Bytes := Make!-String(IconLength S, Char Blank),
             At := 0, Column := 1, Blanks := 0, Code;
    If Null Stops Then Return NIL;
    For Offset := 0 : IconLength S - 1 Do
        If (Code := IconByte(S, Offset)) Eq Char Blank Then Blanks := Blanks + 1
        Else <<At := If Blanks > 1 Then IconTabbed(Column, Column + Blanks, Stops, Bytes, At)
                     Else At + Blanks;
               IGetS(Bytes, At) := Code;
               At := IAdd1 At;
               Column := IconColumnAfter(Code, Column + Blanks, Stops);
               Blanks := 0>>;
    Return MakeIconString(Bytes, 0, IconTabbed(Column, Column + Blanks, Stops, Bytes, At))
End;

% Puts in Bytes, which is blank from At on, the tabs that lead from Column towards Target. Gives the
% index that stands for Target. A tab that would save nothing is used only if another follows it.
Procedure IconTabbed(Column, Target, Stops, Bytes, At);
Begin Scalar Stop := IconNextTabStop(Column, Stops);
    If Stop > Column + 1 Or IconNextTabStop(Stop, Stops) <= Target Then
        While Stop <= Target Do
            <<Bytes[At] := Char Tab; At := At + 1; Stop := IconNextTabStop(Column := Stop, Stops)>>;
    Return At + Target - Column
End;

IconFunctions('Icon, '(
    ("string"  IconToString Test  Any)
    ("left"    IconLeft     Value Text (Small 1) (Text IconEmpty!*))
    ("right"   IconRight    Value Text (Small 1) (Text IconEmpty!*))
    ("center"  IconCenter   Value Text (Small 1) (Text IconEmpty!*))
    ("repl"    IconRepl     Value Text Small)
    ("reverse" IconReverse  Value Text)
    ("trim"    IconTrim     Value Text (Chars NIL))
    ("map"     IconMap      Value Text Any Any)
    ("char"    IconChar     Value Small)
    ("ord"     IconOrd      Value Text)
    ("detab"   IconDetab    Value Text Rest)
    ("entab"   IconEntab    Value Text Rest)));

End;

% Version 2's conversions, functions, keywords and errors, where they are not Version 9's.

Procedure Icon2Convert(X, Type);
    If IconNullP X Or IconSameP(X, IconEmpty!*) Then (If Type Eq 'String Then IconEmpty!* Else 0);

Procedure Icon2Null X;
    (IconNullP X Or ZeroP X Or IconSameP(X, IconEmpty!*)) And IconNull();

Procedure Icon2LocateSubstr(Base, Position, Count);
    IconBlaming(Icon2SubstrLocator(Base, Position, Count), "substr(_,_,_)", Base, Position, Count);

Procedure Icon2SubstrLocator(Base, Position, Count);
Begin Scalar S := IconToString Base, From, Upto;
    If Null S Then Return IconFault(103, Base);
    If Null IconToInteger Count Then Return IconFault(101, Count);
    If Null(From := IconPositionOffset(Position, IconLength S)) Then Return NIL;
    Upto := From + IconToInteger Count;
    Return Upto >= 0 And Upto <= IconLength S
           And IconLocateInText(Base, S, Min(From, Upto), Max(From, Upto))
End;

Procedure Icon2Substr(Base, Position, Count);
Begin Scalar Locator := Icon2LocateSubstr(Base, Position, Count);
    Return Locator And IconFetch(Base, Locator)
End;

Procedure Icon2Pos(Position, S);
    (Position := IconOffset(Position, IconLength S)) And Position + 1;

Procedure Icon2Bal(Wanted, Openers, Closers, S, I, J);
    IconStartSearch('IconNextBal, 'IconNextBal, List(Wanted, Openers, Closers), S, I, J);

Procedure Icon2Random N;
    If N > 0 Then IconRandomNumber N Else Icon2Fault(207, N);

Procedure Icon2WriteAll(Arguments, EndsLine);
Begin Scalar File := If IconFileP Car Arguments Then Car Arguments Else IconOutput!*;
    If IconFileP Car Arguments Then Arguments := Cdr Arguments;
    Return IconWriteAll(File, File . For Each X In Arguments Collect IconToString X Or IconImage X,
                        EndsLine)
           And IconNull()
End;

Procedure Icon2Write Arguments;
    Icon2WriteAll(Arguments, T);

Procedure Icon2Writes Arguments;
    Icon2WriteAll(Arguments, NIL);

Procedure Icon2Stop Arguments;
    Icon2Write Arguments And IconExit 1;

Procedure Icon2Exit();
    IconExit 0;

Procedure Icon2Display Count;
    IconDisplay(Count, IconOutput!*);

Procedure Icon2Image X;
    If IconCsetP X Then IconJoinedText(List("cset(", IconImageText IconCsetString X, ")"), "")
    Else If IconRecordP X Then IconJoinedText(Cdr IconLabelParts(X, IconSize X), "")
    Else If IconFileP X And Not(IconFileKind X Eq 'Standard) Then
        IconQuoted(IconFromText IconFileName X, Char !', StringLength IconFileName X);

% The rows of a table that are Version 9's and are not among those Kept.
Procedure Icon2HideOthers(Table, Kept);
    For Each Key In HashTableKeys IconOwnRows('Icon, Table) Do
        If Not(Key Member Kept
               Or IconLookUpIn('Icon2, Table, Key) Neq IconLookUpIn('Icon, Table, Key))
            Then IconDefine('Icon2, Table, Key, NIL);

IconFunctions('Icon2, '(
    ("size"    IconSize               Value     Any)
    ("null"    Icon2Null              Test      Any)
    ("mod"     IconRemainder          Value     Number Number)
    ("random"  Icon2Random            Value     Whole)
    ("llt"     IconTextLess           Test      Text Text)
    ("lle"     IconTextLessOrEqual    Test      Text Text)
    ("lgt"     IconTextGreater        Test      Text Text)
    ("lge"     IconTextGreaterOrEqual Test      Text Text)
    ("map"     IconMap                Value     Text Text Text)
    ("pos"     Icon2Pos               Test      Small (Text IconSubject!*))
    ("bal"     Icon2Bal               Generator (Chars (IconNamedCset "cset"))
                                                (Chars (IconCsetLiteral "("))
                                                (Chars (IconCsetLiteral ")"))
                                                (Text NIL) (Small NIL) (Small NIL))
    ("write"   Icon2Write             Value     Rest)
    ("writes"  Icon2Writes            Value     Rest)
    ("stop"    Icon2Stop              Value     Rest)
    ("exit"    Icon2Exit              Value)
    ("display" Icon2Display           Value     (Small IconLevel!*))));

Icon2HideOthers('Function,
                '("any" "center" "copy" "cset" "find" "image" "integer" "left" "many" "match" "move"
                  "numeric" "read" "reads" "real" "repl" "reverse" "right" "string" "tab" "trim"
                  "type" "upto"));

Procedure Icon2Date();
Begin Scalar Now := IconNow();
    Return IconFromText IconJoinedText(MapCar(List(IconMomentMonth Now, IconMomentDay Now,
                                                   IconMomentYear Now), 'IconTwoDigits), "/")
End;

For Each Name In '("ascii" "lcase" "ucase") Do
    IconDefine('Icon2, 'Keyword, Name,
               `(Constant (IconLiteral
                            ,(IconText IconCsetString Cdr Assoc(Name, IconNamedCsets!*)))));

IconDefine('Icon2, 'Keyword, "date", '(Value (Icon2Date)));

Icon2HideOthers('Keyword, '("clock" "cset" "input" "level" "null" "output" "pos" "random" "subject"
                            "time" "trace"));

Procedure Icon2CaseFailure();
    IconFatal(-230, NIL);

% Version 2's number for each error of Version 9 that it has.
DefConst(Icon2Numbers, '((101 . 101) (102 . 103) (103 . 104) (104 . 105) (105 . 106) (106 . 107)
                         (107 . 108) (109 . 104) (110 . 104) (111 . 121) (112 . 111) (114 . 104)
                         (116 . 104) (120 . 105) (201 . 201) (202 . 202) (204 . 204) (206 . 206)
                         (207 . 210) (208 . 215) (209 . 221) (212 . 402) (213 . 403) (301 . 502)
                         (307 . 501)),
         Icon2InvalidValues, '(("repl(" . 211) ("left(" . 212) ("right(" . 213) ("center(" . 214)
                               ("reads(" . 222)));

% (number . text) for an error in Operation, or NIL if Version 2 has none like it.
Procedure Icon2DescribeError(Number, Operation);
Begin Scalar Own := If Number < 0 Then -Number Else Cdr Assoc(Number, Const Icon2Numbers);
    If Number = 205 And Operation Then
        For Each Row In Const Icon2InvalidValues Do
            If StringSearch(Car Row, Operation, 0, StringLength Operation) = 0 Then Own := Cdr Row;
    Return Own And (Own . IconLookUp('OwnError, Own))
End;

IconDefineEach('Icon2, 'OwnError, '(
    (101 "integer expected") (103 "numeric expected") (104 "string expected") (105 "cset expected")
    (106 "file expected") (107 "procedure expected") (108 "record expected") (109 "stack expected")
    (111 "invalid type to size") (112 "invalid type to close") (121 "variable expected")
    (201 "division by zero") (202 "zero second argument to mod") (204 "real overflow")
    (206 "negative first argument in real exponentiation")
    (207 "invalid value to random or &random") (210 "invalid field name")
    (211 "negative second argument to repl") (212 "negative second argument to left")
    (213 "negative second argument to right") (214 "negative second argument to center")
    (215 "second and third arguments to map of unequal length") (216 "erroneous list bounds")
    (217 "negative stack size") (218 "negative table size") (219 "invalid first argument to sort")
    (220 "invalid second argument to sort") (221 "invalid second argument to open")
    (222 "invalid second argument to reads") (230 "case expression failure")
    (301 "table size exceeded") (302 "stack size exceeded")
    (402 "attempt to read file not open for reading")
    (403 "attempt to write file not open for writing") (501 "insufficient storage")
    (502 "control stack overflow")));

IconDefineEach('Icon2, 'Hook,
               '((Convert Icon2Convert) (Image Icon2Image) (DescribeError Icon2DescribeError)
                 (ProceduresOnly T) (TracesToOutput T) (NoArguments T)));

IconDefineCommands('Icon2, "Icon2");

End;

% Version 2's conversions, functions, keywords and errors, where they are not Version 9's.

Procedure ConvertNull(X, Type);
    If NullP X Or SameP(X, Empty!*) Then (If Type Eq 'String Then Empty!* Else 0);

Procedure LocateSubstr(Base, Position, Count);
    Blaming(SubstrLocator(Base, Position, Count), "substr(_,_,_)", Base, Position, Count);

Procedure SubstrLocator(Base, Position, Count);
Begin Scalar S := ToString Base, From, Upto;
    If Null S Then Return Fault(103, Base);
    If Null ToInteger Count Then Return Fault(101, Count);
    If Null(From := PositionOffset(Position, StrLength S)) Then Return NIL;
    Upto := From + ToInteger Count;
    Return Upto >= 0 And Upto <= StrLength S
           And LocateInText(Base, S, Min(From, Upto), Max(From, Upto))
End;

Procedure SubstrOf(Base, Position, Count);
Begin Scalar Locator := LocateSubstr(Base, Position, Count);
    Return Locator And Fetch(Base, Locator)
End;

Procedure OldWriteAll(Arguments, EndsLine);
Begin Scalar File := If FileP Car Arguments Then Car Arguments Else Output!*;
    If FileP Car Arguments Then Arguments := Cdr Arguments;
    Return WriteAll(File, File . For Each X In Arguments Collect ToString X Or ImageOf X, EndsLine)
           And NullValue()
End;

Procedure OldImage X;
    If CsetP X Then Joined("cset(", ImageText CsetString X, ")")
    Else If InstanceP X Then JoinedText(Cdr LabelParts(X, SizeOf X), "")
    Else If FileP X And FileKind X Ne 'Standard Then
        Quoted(FromText FileName X, Char !', StringLength FileName X);

% The rows of a table that are Version 9's and are not among those Kept.
Procedure HideOthers(Table, Kept);
    For Each Key In HashTableKeys OwnRows('Icon, Table) Do
        If Not(Key Member Kept Or LookUpIn('Icon2, Table, Key) Neq LookUpIn('Icon, Table, Key))
            Then DefineRow('Icon2, Table, Key, NIL);

BuiltIn("size", Value, X, SizeOf X);
BuiltIn("null", Test, X, (NullP X Or ZeroP X Or SameP(X, Empty!*)) And NullValue());
BuiltIn("mod", Value, Number A, Number B, RemainderOf(A, B));
BuiltIn("random", Value, Whole N, If N > 0 Then RandomNumber N Else OldFault(207, N));
BuiltIn("llt", Faultless Test, Text A, Text B, CompareTexts(A, B) < 0 And B);
BuiltIn("lle", Faultless Test, Text A, Text B, CompareTexts(A, B) <= 0 And B);
BuiltIn("lgt", Faultless Test, Text A, Text B, CompareTexts(A, B) > 0 And B);
BuiltIn("lge", Faultless Test, Text A, Text B, CompareTexts(A, B) >= 0 And B);
BuiltIn("map", Value, Text S, Text From, Text Into, Mapped(S, From, Into));
BuiltIn("pos", Test, Small Position, Text S := Subject!*,
        (Position := OffsetOf(Position, StrLength S)) And Position + 1);
BuiltIn("bal", Generator, Chars Wanted := NamedCset "cset", Chars Openers := Cset "(",
        Chars Closers := Cset ")", Text S := NIL, Small I := NIL, Small J := NIL,
        StartSearch(`NextBal, `NextBal, List(Wanted, Openers, Closers), S, I, J));
BuiltIn("write", Value, Rest Arguments, OldWriteAll(Arguments, T));
BuiltIn("writes", Value, Rest Arguments, OldWriteAll(Arguments, NIL));
BuiltIn("stop", Value, Rest Arguments, OldWriteAll(Arguments, T) And EndProgram 1);
BuiltIn("exit", Value, EndProgram 0);
BuiltIn("display", Value, Small Count := Level!*, Display(Count, Output!*));

HideOthers('Function,
           '("any" "center" "copy" "cset" "find" "image" "integer" "left" "many" "match" "move"
             "numeric" "read" "reads" "real" "repl" "reverse" "right" "string" "tab" "trim"
             "type" "upto"));

Procedure OldDate();
    With Moment MomentNow() Do FromText JoinedText(MapCar(List(Month, Day, Year), `TwoDigits), "/");

For Each Name In '("ascii" "lcase" "ucase") Do
    DefineRow('Icon2, 'Keyword, Name,
              `(Constant (Str ,(TextOf CsetString Cdr Assoc(Name, Const NamedCsets)))));

DefineRow('Icon2, 'Keyword, "date", `(Value (OldDate)));

HideOthers('Keyword, '("clock" "cset" "input" "level" "null" "output" "pos" "random" "subject"
                       "time" "trace"));

Procedure NoClauseFits();
    Fatal(-230, NIL);

% Version 2's number for each error of Version 9 that it has.
DefConst(Numbers, '((101 . 101) (102 . 103) (103 . 104) (104 . 105) (105 . 106) (106 . 107)
                    (107 . 108) (109 . 104) (110 . 104) (111 . 121) (112 . 111) (114 . 104)
                    (116 . 104) (120 . 105) (201 . 201) (202 . 202) (204 . 204) (206 . 206)
                    (207 . 210) (208 . 215) (209 . 221) (212 . 402) (213 . 403) (301 . 502)
                    (307 . 501)),
         InvalidValues, '(("repl(" . 211) ("left(" . 212) ("right(" . 213) ("center(" . 214)
                          ("reads(" . 222)));

% (number . text) for an error in Operation, or NIL if Version 2 has none like it.
Procedure OldError(Number, Operation);
Begin Scalar Own := If Number < 0 Then -Number Else Cdr Assoc(Number, Const Numbers);
    If Number = 205 And Operation Then
        For Each Call . Code In Const InvalidValues
            When StringSearch(Call, Operation, 0, StringLength Operation) = 0 Do Own := Code;
    Return Own And (Own . LookUp('OwnError, Own))
End;

DefineRows('Icon2, 'OwnError, '(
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

DefineRows('Icon2, 'Hook,
           `((Convert ConvertNull) (Image OldImage) (DescribeError OldError)
             (ProceduresOnly T) (TracesToOutput T) (NoArguments T)));

DefineCommands('Icon2, "Icon2");

End;

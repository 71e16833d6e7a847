% The keywords, and the functions that concern the process and its errors.

Fluid '(IconProgramName!* IconDump!* IconStartTime!*);

IconProgramName!* := IconEmpty!*;
IconDump!* := IconStartTime!* := 0;

Procedure IconSetInteger(Id, X);
    If IconToInteger X And IntegerLength IconToInteger X <= Const IconMachineBits
        Then Set(Id, IconToInteger X) Else IconFault(101, X);

Procedure IconSetSeed X;
    IconSetInteger('IconSeed!*, X);

Procedure IconSetTrace X;
    IconSetInteger('IconTrace!*, X);

Procedure IconSetErrorLimit X;
    IconSetInteger('IconErrorLimit!*, X);

Procedure IconSetDump X;
    IconSetInteger('IconDump!*, X);

Procedure IconSetProgramName X;
    If IconToString X Then IconProgramName!* := IconToString X Else IconFault(103, X);

DefRecord(IconMoment, Year, Month, Day, Hour, Minute, Second, Weekday, Epoch);

Procedure IconNow();
    Apply('MakeIconMoment, SysLocalTime());

Procedure IconTwoDigits N;
    IconText IconRight(IconToString N, 2, IconLiteral "0");

Procedure IconClock();
Begin Scalar Now := IconNow();
    Return IconFromText BldMsg("%w:%w:%w", IconTwoDigits IconMomentHour Now,
                               IconTwoDigits IconMomentMinute Now,
                               IconTwoDigits IconMomentSecond Now)
End;

Procedure IconDate();
Begin Scalar Now := IconNow();
    Return IconFromText BldMsg("%d/%w/%w", IconMomentYear Now, IconTwoDigits IconMomentMonth Now,
                               IconTwoDigits IconMomentDay Now)
End;

Procedure IconDateLine();
Begin Scalar Now := IconNow(), Hour := IconMomentHour Now;
    Return IconFromText BldMsg(
        "%w, %w %d, %d  %d:%w %w",
        Nth('("Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"),
            IconMomentWeekday Now + 1),
        Nth('("January" "February" "March" "April" "May" "June" "July" "August" "September"
              "October" "November" "December"), IconMomentMonth Now),
        IconMomentDay Now, IconMomentYear Now, Remainder(Hour + 11, 12) + 1,
        IconTwoDigits IconMomentMinute Now, If Hour < 12 Then "am" Else "pm")
End;

Procedure IconHost();
Begin Scalar Pipe := IconOpen(IconLiteral "uname -n", IconLiteral "p"),
             Name := Pipe And IconRead Pipe;
    If Pipe Then IconClose Pipe;
    Return Name Or IconEmpty!*
End;

% For each feature, the name that the preprocessor knows it by and the one that &features gives.
DefConst(IconFeatures, '(("_UNIX" "UNIX") ("_ASCII" "ASCII") ("_CO_EXPRESSIONS" "co-expressions")
                         ("_V9" "environment variables") ("_LARGE_INTEGERS" "large integers")
                         ("_PIPES" "pipes") ("_SYSTEM_FUNCTION" "system function")));

Procedure IconFeatureNames();
    MakeIconSupply For Each Row In Const IconFeatures Collect IconFromText Second Row;

% There are no regions, so the keywords that describe them generate zeros.
Procedure IconZeros Count;
    MakeIconSupply For I := 1 : Count Collect 0;

Procedure IconLastErrorText();
    IconLastFault!* And IconFromText IconErrorText Car IconLastFault!*;

% A row is an outcome and a form, or else Variable, an id and the function that assigns to it.
IconDefineEach('Icon, 'Keyword, '(
    ("subject"     (Variable IconSubject!* IconSetSubject))
    ("pos"         (Variable IconPos!* IconSetPos))
    ("random"      (Variable IconSeed!* IconSetSeed))
    ("trace"       (Variable IconTrace!* IconSetTrace))
    ("error"       (Variable IconErrorLimit!* IconSetErrorLimit))
    ("dump"        (Variable IconDump!* IconSetDump))
    ("progname"    (Variable IconProgramName!* IconSetProgramName))
    ("null"        (Constant (IconNull)))
    ("ascii"       (Constant (IconNamedCset "ascii")))
    ("cset"        (Constant (IconNamedCset "cset")))
    ("digits"      (Constant (IconNamedCset "digits")))
    ("lcase"       (Constant (IconNamedCset "lcase")))
    ("letters"     (Constant (IconNamedCset "letters")))
    ("ucase"       (Constant (IconNamedCset "ucase")))
    ("e"           (Constant 2.718281828459045))
    ("phi"         (Constant 1.618033988749895))
    ("pi"          (Constant 3.141592653589793))
    ("version"     (Constant (IconLiteral "Icon Version 9.5 (rlisp)")))
    ("input"       (Value IconInput!*))
    ("output"      (Value IconOutput!*))
    ("errout"      (Value IconErrOut!*))
    ("main"        (Value IconMain!*))
    ("current"     (Value IconCurrent!*))
    ("source"      (Value (IconSource)))
    ("level"       (Value IconLevel!*))
    ("line"        (Value (IconLineInFile (IconCurrentLine))))
    ("file"        (Value (IconFromText (IconFileOfLine (IconCurrentLine)))))
    ("clock"       (Value (IconClock)))
    ("date"        (Value (IconDate)))
    ("dateline"    (Value (IconDateLine)))
    ("time"        (Value (Difference (Time) IconStartTime!*)))
    ("host"        (Value (IconHost)))
    ("fail"        (Test NIL))
    ("errornumber" (Test (Car IconLastFault!*)))
    ("errortext"   (Test (IconLastErrorText)))
    ("errorvalue"  (Test (Cdr IconLastFault!*)))
    ("features"    (Generator (IconFeatureNames)))
    ("allocated"   (Generator (IconZeros 4)))
    ("collections" (Generator (IconZeros 4)))
    ("regions"     (Generator (IconZeros 3)))
    ("storage"     (Generator (IconZeros 3)))));

% The keywords of graphics translate, and fail, as in an Arizona Icon that was built without it.
IconDefineAll('Icon, 'Keyword,
              '("col" "control" "interval" "ldrag" "lpress" "lrelease" "mdrag" "meta" "mpress"
                "mrelease" "rdrag" "resize" "row" "rpress" "rrelease" "shift" "window" "x" "y"),
              '(Test NIL));

Procedure IconRunErr(Number, Offenders);
    If Number <= 0 Then IconFault(205, Number) Else IconFault(Number, Car Offenders);

Procedure IconErrorClear();
    <<IconLastFault!* := NIL; IconNull()>>;

Procedure IconGetEnv Name;
    (Name := GetEnv IconText Name) And IconFromText Name;

DefConst(IconStatusScale, 256);  % system yields the exit status as wait does

% If a signal kills the command, the status is that signal's number.
Procedure IconSystem Command;
    SysWaitStatus IconText Command;

Procedure IconChDir Name;
    SysChangeDirectory IconText Name And IconNull();

Procedure IconDelay Milliseconds;
    <<Sleep Max(Milliseconds, 0); IconNull()>>;

Procedure IconCollect(Region, Bytes);
    If Bytes < 0 Then IconFault(205, Bytes)
    Else If Region < 0 Or Region > 3 Then IconFault(205, Region)
    Else <<SysCollect(); IconNull()>>;

IconFunctions('Icon, '(
    ("runerr"     IconRunErr     Test  Small Rest)
    ("errorclear" IconErrorClear Value)
    ("exit"       IconExit       Value (Small 0))
    ("getenv"     IconGetEnv     Test  Text)
    ("system"     IconSystem     Value Text)
    ("chdir"      IconChDir      Test  Text)
    ("delay"      IconDelay      Value Small)
    ("collect"    IconCollect    Value (Small 0) (Small 0))));

End;

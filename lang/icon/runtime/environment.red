% The keywords, and the functions that concern the process and its errors.

Fluid '(ProgramName!* Dump!* StartTime!*);
ProgramName!* := Empty!*;
Dump!* := StartTime!* := 0;

Procedure SetInteger(Id, X);
    If ToInteger X And IntegerLength ToInteger X <= Const MachineBits
        Then Set(Id, ToInteger X) Else Fault(101, X);

Procedure SetString(Id, X);
    If ToString X Then Set(Id, ToString X) Else Fault(103, X);

Record Moment(Year, Month, Day, Hour, Minute, Seconds, Weekday, Epoch);

Procedure MomentNow();
    Apply(`MakeMoment, LocalTime());

Procedure TwoDigits N;
    Joined(Remainder(N / 10, 10), Remainder(N, 10));

Procedure ClockNow();
    With Moment MomentNow() Do
        FromText JoinedText(MapCar(List(Hour, Minute, Seconds), `TwoDigits), ":");

Procedure DateNow();
    With Moment MomentNow() Do FromText Joined(Year, "/", TwoDigits Month, "/", TwoDigits Day);

Procedure DateLine();
    With Moment MomentNow() Do FromText Joined(
        Nth('("Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"), Weekday + 1),
        ", ", Nth('("January" "February" "March" "April" "May" "June" "July" "August" "September"
                    "October" "November" "December"), Month),
        " ", Day, ", ", Year, "  ", Remainder(Hour + 11, 12) + 1, ":", TwoDigits Minute,
        If Hour < 12 Then " am" Else " pm");

Procedure Host();
Begin Scalar Pipe := OpenFile(Str "uname -n", Str "p"), Name := Pipe And ReadLineOf Pipe;
    If Pipe Then CloseFile Pipe;
    Return Name Or Empty!*
End;

% For each feature, the name that the preprocessor knows it by and the one that &features gives.
DefConst(Features, '(("_UNIX" "UNIX") ("_ASCII" "ASCII") ("_CO_EXPRESSIONS" "co-expressions")
                     ("_V9" "environment variables") ("_LARGE_INTEGERS" "large integers")
                     ("_PIPES" "pipes") ("_SYSTEM_FUNCTION" "system function")));

Procedure FeatureNames();
    GeneratorOfValues For Each `(,_ ,Name) In Const Features Collect FromText Name;

% There are no regions, so the keywords that describe them generate zeros.
Procedure Zeros Count;
    GeneratorOfValues For I := 1 : Count Collect 0;

% A row is an outcome and a form, or else Variable, an id and a function that is like Set for it.
DefineRows('Icon, 'Keyword, `(
    ("subject"     (Variable Subject!* SetSubject))
    ("pos"         (Variable Pos!* SetPos))
    ("random"      (Variable Seed!* SetInteger))
    ("trace"       (Variable Trace!* SetInteger))
    ("error"       (Variable ErrorLimit!* SetInteger))
    ("dump"        (Variable Dump!* SetInteger))
    ("progname"    (Variable ProgramName!* SetString))
    ("null"        (Constant '!&Null))
    ("e"           (Constant 2.718281828459045))
    ("phi"         (Constant 1.618033988749895))
    ("pi"          (Constant 3.141592653589793))
    ("version"     (Constant (Str "Icon Version 9.5 (rlisp)")))
    ("input"       (Value Input!*))
    ("output"      (Value Output!*))
    ("errout"      (Value ErrOut!*))
    ("main"        (Value Main!*))
    ("current"     (Value Current!*))
    ("source"      (Value (LatestActivator)))
    ("level"       (Value Level!*))
    ("line"        (Value (PlaceLine (PlaceOfFrame Frame!*))))
    ("file"        (Value (FromText (PlaceFile (PlaceOfFrame Frame!*)))))
    ("clock"       (Value (ClockNow)))
    ("date"        (Value (DateNow)))
    ("dateline"    (Value (DateLine)))
    ("time"        (Value (Difference (Time) StartTime!*)))
    ("host"        (Value (Host)))
    ("fail"        (Test NIL))
    ("errornumber" (Test (Car LastFault!*)))
    ("errortext"   (Test (And LastFault!* (FromText (ErrorText (Car LastFault!*))))))
    ("errorvalue"  (Test (Cdr LastFault!*)))
    ("features"    (Generator (FeatureNames)))
    ("allocated"   (Generator (Zeros 4)))
    ("collections" (Generator (Zeros 4)))
    ("regions"     (Generator (Zeros 3)))
    ("storage"     (Generator (Zeros 3)))));

For Each Name . _ In Const NamedCsets Do
    DefineRow('Icon, 'Keyword, Name, `(Constant (NamedCset ,Name)));

% The keywords of graphics translate, and fail, as in an Arizona Icon that was built without it.
DefineSameRow('Icon, 'Keyword,
              '("col" "control" "interval" "ldrag" "lpress" "lrelease" "mdrag" "meta" "mpress"
                "mrelease" "rdrag" "resize" "row" "rpress" "rrelease" "shift" "window" "x" "y"),
              '(Test NIL));

DefConst(StatusScale, 256);  % system yields the exit status as wait does

BuiltIn("runerr", Test, Small Number, Rest Offenders,
        If Number <= 0 Then Fault(205, Number) Else Fault(Number, Car Offenders));
BuiltIn("errorclear", Value, <<LastFault!* := NIL; NullValue()>>);
BuiltIn("exit", Value, Small Status := 0, EndProgram Status);
BuiltIn("getenv", Test, Text Name, (Name := GetEnv TextOf Name) And FromText Name);
% If a signal kills the command, the status is that signal's number.
BuiltIn("system", Value, Text Command, WaitStatus TextOf Command);
BuiltIn("chdir", Test, Text Name, ChangeDirectory TextOf Name And NullValue());
BuiltIn("delay", Value, Small Milliseconds, <<Sleep Max(Milliseconds, 0); NullValue()>>);
BuiltIn("collect", Value, Small Region := 0, Small Bytes := 0,
        If Bytes < 0 Then Fault(205, Bytes)
        Else If Region < 0 Or Region > 3 Then Fault(205, Region)
        Else <<CollectGarbage(); NullValue()>>);

End;

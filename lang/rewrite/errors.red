% ReWrite's errors. They are Lisp errors, so ErrorSet and the break loop treat them as any other.

DefConst(LongestArguments, 200);

Procedure RunError Message;
    Signal(NIL, Concat("ReWrite: ", Message));

% Name is the function that no rule matched, or NIL.
Procedure Signal(Name, Message);
Begin Scalar SourceBacktrace!* := !*Break And !*EMsgP And BacktraceLines Name;
    StdError Message
End;

% The whole message for a fault in the text.
Procedure Wording(Where, Message);
    With Place Where Do
        If File Then BldMsg("ReWrite: %w, line %d: %w", File, Line, Message)
        Else Concat("ReWrite: ", Message);

Procedure SyntaxError(Where, Detail);
    FaultAt(Where, Concat("syntax error: ", Detail));

Procedure NoMatch(Name, Arguments);
    Signal(Name, BldMsg("ReWrite: no rule matches %w[%w]", Name, BriefText Arguments));

% NoMatch for one and two arguments. They keep the making of a list out of code that is in line.
Procedure NoMatch1(Name, A);
    NoMatch(Name, List A);

Procedure NoMatch2(Name, A, B);
    NoMatch(Name, List(A, B));

Procedure BadCondition Name;
    RunError BldMsg("condition of %w is not true or false", Name);

% The quoted form of Values, cut short if it is long.
Procedure BriefText Values;
Begin Scalar Text := QuotedText(Values, 10, Const LongestArguments);
    Return If StringLength Text <= Const LongestArguments Then Text
           Else Concat(Leading(Const LongestArguments, Text), "...")
End;

Procedure Leading(Count, Text);
    SubSeq(Text, 0, Min(Count, StringLength Text));

End;

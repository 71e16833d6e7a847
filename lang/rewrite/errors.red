% ReWrite's errors. They are Lisp errors, so ErrorSet and the break loop treat them as any other.

DefConst(RwLongestArguments, 200);

% A place in a program's text. File is NIL for text that came from no file. Both counts start at 1.
DefRecord(RwPlace, File, Line, Column);

Procedure RwError Message;
    RwSignal(NIL, Concat("ReWrite: ", Message));

% Name is the function that failed, if the stack may no longer show it.
Procedure RwSignal(Name, Message);
Begin Scalar SourceBacktrace!* := !*Break And !*EMsgP And RwBacktrace(Name, CompiledCallers());
    StdError Message
End;

% A fault in the text.
Procedure RwLoadError(Place, Message);
Begin Scalar File := RwPlaceFile Place, Line := RwPlaceLine Place;
    SourceError(If File Then BldMsg("ReWrite: %w, line %d: %w", File, Line, Message)
                Else Concat("ReWrite: ", Message),
                File, Line, RwPlaceColumn Place)
End;

Procedure RwSyntaxError(Place, Detail);
    RwLoadError(Place, Concat("syntax error: ", Detail));

Procedure RwNoMatch(Name, Arguments);
    RwSignal(Name, BldMsg("ReWrite: no rule matches %w[%w]", Name, RwBriefText Arguments));

% RwNoMatch for one and two arguments. They keep the making of a list out of code that is in line.
Procedure RwNoMatch1(Name, A);
    RwNoMatch(Name, List A);

Procedure RwNoMatch2(Name, A, B);
    RwNoMatch(Name, List(A, B));

Procedure RwBadCondition Name;
    RwError BldMsg("condition of %w is not true or false", Name);

% The quoted form of Values, cut short if it is long.
Procedure RwBriefText Values;
Begin Scalar Text := RwQuotedText(Values, 10, Const RwLongestArguments);
    Return If StringLength Text <= Const RwLongestArguments Then Text
           Else Concat(SubSeq(Text, 0, Const RwLongestArguments), "...")
End;

End;

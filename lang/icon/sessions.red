% Icon code that runs for a session or for another language, and not as a program of its own. Its
% errors are Lisp errors, which the caller or the break loop deals with.

% Applies Fn as such code. Whatever happens, the caller finds its own state as it left it.
Procedure AsGuest(Dialect, Fn, Arguments);
    WithKeywords(Dialect, 0, Subject!*, Pos!*, Fn, Arguments);

Procedure WithKeywords(Dialect!*, ErrorLimit!*, Subject!*, Pos!*, Fn, Arguments);
    InSession(Fn, Arguments);

% The same, where what is assigned to &error, &subject and &pos is to last.
Procedure InSession(Fn, Arguments);
    WithCalls(Frame!*, Current!*, Level!*, Fn, Arguments);

Procedure WithCalls(Frame!*, Current!*, Level!*, Fn, Arguments);
Begin Scalar IsRunning!*, PromptString!* := "";
    Return Apply(Fn, Arguments)
End;

% A generator of Lisp's kind for the values of an answer, which runtime/invocation.red explains.
Procedure GuestResults(Dialect, Answer);
    MakeGenerator(`NextGuestResult,
                  Dialect . If GeneratorP Answer Then Answer Else GeneratorOfValues List Answer);

Procedure NextGuestResult State;
Begin Scalar Dialect . Source := State,
             Value := Source And AsGuest(Dialect, `NextValue, List Source);
    If Value Then Return List Value;
    Cdr State := NIL
End;

DefConst(LongestBacktrace, 1000);

% Signals a run-time error. Operation is the text of what failed, or NIL. The message of another
% language is passed on as it is, however many calls it crosses.
Procedure Signal(Number, Text, Offender, Operation);
Begin Scalar SourceBacktrace!*;
    If !*Break And !*EMsgP Then
        SourceBacktrace!* := Append(Operation And List Operation, BacktraceLines())
                             Or '("the top level");
    If Number = Const ForeignError Then StdError Text;
    ShowHints Offender;
    StdError Joined("Run-time error ", Number, WhereText Frame!*, ": ", Text,
                    If Offender Then Concat("; offending value: ", BriefImage Offender) Else "")
End;

Procedure BacktraceLines();
    For Each Frame In FramesFrom(Frame!*, Const LongestBacktrace)
        When WhereText Frame Neq "" Or NameOfFrame Frame Neq Const TypedName
        Collect Concat(FrameImage Frame, WhereText Frame);

% Where a call has got to, unless it was typed at the prompt.
Procedure WhereText Frame;
    Match PlaceOfFrame Frame Of
        Place(Name, Line) When Name Neq Const TypedName: Joined(" at ", Name, ", line ", Line);
        _: ""
    End;

End;

% Errors. Each shows its message, may enter the break loop, and then throws to !$Error!$.
% The kernel's ErrorSet binds !*EMsgP and !*Backtrace, and catches that throw.

Fluid '(!*Break             % whether an error that is shown enters the break loop
        !*ContinuableError  % whether the innermost break can be continued
        ErrorForm!*         % the form that R in the break loop evaluates
        BreakLevel!*        % the number of active breaks
        MaxBreakLevel!*     % no more breaks are entered than this
        SysGivenPlace!*     % the place that SourceError gives
        SysErrorNotes!*     % a message, and then what SysShowNotes is to show after it
        SysErrorPlace!*);   % the last error's file and line, and its column if it was in reading

BreakLevel!* := 0;
MaxBreakLevel!* := 5;

% Signals an error. Number becomes the value of the ErrorSet around it, and Message that of EMsg!*.
Procedure Error(Number, Message);
Begin Scalar !*ContinuableError;
    If SysAnnounceError Message Then Break();
    SysAbandon(Number, Message)
End;

% Signals a fault in the text of another language, whose Message says where it is. No break loop
% could mend it, so none is entered. File is NIL for text that came from no file.
Procedure SourceError(Message, File, Line, Column);
Begin Scalar !*Break, SysGivenPlace!* := File And List(File, Line, Column);
    StdError Message
End;

% Shows the source line of the last error, with a caret, if that error was in reading. Then shows
% its notes, such as the other faults of the same text.
Procedure ShowErrorSource();
<<  If Third SysErrorPlace!* Then Apply('ShowSourceLine, SysErrorPlace!*);
    SysShowErrorNotes() >>;

Procedure SysShowErrorNotes();
    If SysErrorNotes!* And Car SysErrorNotes!* Eq EMsg!* Then SysShowNotes Cdr SysErrorNotes!*;

% Like Error, but the break loop can go on: with a value in place of Form, or by evaluating it.
Procedure ContinuableError(Number, Message, Form);
Begin Scalar !*ContinuableError := T, ErrorForm!* := Form, Outcome;
    If SysAnnounceError Message Then <<SysShowRetryForm Form; Outcome := Break()>>;
    Return If Outcome Then Eval Car Outcome Else SysAbandon(Number, Message)
End;

% Shows the message if that is wanted, and says whether a break is to follow.
Procedure SysAnnounceError Message;
Begin
    EMsg!* := Message;
    SysFault!* := NIL;
    SysErrorPlace!* := SysGivenPlace!* Or SysInputPlace();
    If Not(!*EMsgP And !*MsgP) Then Return <<If SysWantsFault!* Then SysNoteFault Message; NIL>>;
    SysNoteFault Message;
    % A message of one string is kept on the line of its stars, however long it is.
    If StringP Message Then ShowErrorMessage("%w", Concat("***** ", Message))
    Else ShowErrorMessage("***** %l", Message);
    If SysInteractive!* Then SysShowErrorPlace();
    Return !*Break And BreakLevel!* < MaxBreakLevel!*
End;

% ErrorPrintF of one argument, in the colour of errors if that is on a terminal.
Procedure ShowErrorMessage(Format, Argument);
<<  ErrorPrintF "";
    ErrorColour(ErrOut!*, T);
    Unwind!-Protect(ErrorPrintF(Format, Argument), ErrorColour(ErrOut!*, NIL)) >>;

% Keeps what a report of the error will need. One in reading has its place already.
Procedure SysNoteFault Message;
    If Null Third SysErrorPlace!* Then
        SysFault!* := SysGivenFault!*
                      Or SysInDebugger('SysFaultNow,
                                       List(Message, !*ContinuableError And ErrorForm!*));

% The place goes to standard error, which leaves a session's own output as PSL's was.
Procedure SysShowErrorPlace();
    If SysFault!* And SysInDebugger('SysReportFault, List SysFault!*) Or Null SysErrorPlace!* Then
        SysShowErrorNotes()
    Else
    <<  If Null SysGivenPlace!* Then
            ChannelPrintF(StdErr!*, "      at %w, line %d%n",
                          First SysErrorPlace!*, Second SysErrorPlace!*);
        ShowErrorSource() >>;

Procedure SysShowRetryForm Form;
Begin Scalar Text := SysBriefly Form;
    If StringLength Text < 40 Then ErrorPrintF("***** Continuable error: retry form is `%w'", Text)
    Else <<ErrorPrintF "***** Continuable error, retry form is:"; ErrorPrintF("%w", Text)>>
End;

Procedure SysAbandon(Number, Message);
<<  If !*Backtrace Then Backtrace();
    EMsg!* := Message;
    Throw('!$Error!$, Number) >>;

% ContError(Number, Format, Argument ..., Fn(A, B)) is a ContinuableError whose message BldMsg
% makes, and whose retry form calls Fn with the present values of A and B.
Macro Procedure ContError Form;
Begin Scalar Call := LastCar Form, Message := Reverse Cdr Reverse Cddr Form;
    Return `(ContinuableError
              ,(Cadr Form)
              ,(If Cdr Message Then 'BldMsg . Message Else Car Message)
              ,(If Atom Call Then `(MkQuote ,Call)
                Else `(List ',(Car Call) ,@(For Each X In Cdr Call Collect `(MkQuote ,X)))))
End;

% Signals error number 99.
Procedure StdError Message;
    Error(99, Message);

% Prints Message and ends the process with a failure.
Procedure FatalError Message;
    <<ErrorPrintF("***** Fatal error: %w", Message); SysExit 1>>;

% Signals that Fn was given Offender, which is not what the string Type describes.
Procedure TypeError(Offender, Fn, Type);
    StdError BldMsg("An attempt was made to do %p on `%w', which is not %w",
                    Fn, SysBriefly Offender, Type);

% Signals that Fn was given Offender for a purpose, Usage, that needs Type.
Procedure UsageTypeError(Offender, Fn, Type, Usage);
    StdError BldMsg("An attempt was made to use `%w' as %w in %p, where %w is needed",
                    SysBriefly Offender, Usage, Fn, Type);

% Signals that Object has no element at Index.
Procedure RangeError(Object, Index, Fn);
    StdError BldMsg("Index %r out of range for %w in %p", Index, SysBriefly Object, Fn);

% Signals that Fn was given Offender as an index.
Procedure IndexError(Offender, Fn);
    UsageTypeError(Offender, Fn, "an integer", "an index");

% Signals that Fn needed a pair.
Procedure NonPairError(Offender, Fn);
    TypeError(Offender, Fn, "a pair");

% Signals that Fn needed an id.
Procedure NonIdError(Offender, Fn);
    TypeError(Offender, Fn, "an identifier");

% Signals that Fn needed a number.
Procedure NonNumberError(Offender, Fn);
    TypeError(Offender, Fn, "a number");

% Signals that Fn needed an integer.
Procedure NonIntegerError(Offender, Fn);
    TypeError(Offender, Fn, "an integer");

% Signals that Fn needed an integer that is not negative.
Procedure NonPositiveIntegerError(Offender, Fn);
    TypeError(Offender, Fn, "a non-negative integer");

% Signals that Fn needed a character.
Procedure NonCharacterError(Offender, Fn);
    TypeError(Offender, Fn, "a character");

% Signals that Fn needed a string.
Procedure NonStringError(Offender, Fn);
    TypeError(Offender, Fn, "a string");

% Signals that Fn needed a vector.
Procedure NonVectorError(Offender, Fn);
    TypeError(Offender, Fn, "a vector");

% Signals that Fn needed a string, a vector or a list.
Procedure NonSequenceError(Offender, Fn);
    TypeError(Offender, Fn, "a sequence");

End;

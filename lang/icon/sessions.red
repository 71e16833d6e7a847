% Icon code that runs for a session or for another language, and not as a program of its own. Its
% errors are Lisp errors, which the caller or the break loop deals with.

% Applies Fn as such code. Whatever happens, the caller finds its own state as it left it.
Procedure IconAsGuest(Dialect, Fn, Arguments);
    IconWithKeywords(Dialect, 0, IconSubject!*, IconPos!*, Fn, Arguments);

Procedure IconWithKeywords(IconDialect!*, IconErrorLimit!*, IconSubject!*, IconPos!*, Fn,
                           Arguments);
    IconInSession(Fn, Arguments);

% The same, where what is assigned to &error, &subject and &pos is to last.
Procedure IconInSession(Fn, Arguments);
    IconWithCalls(IconFrame!*, IconCurrent!*, IconLevel!*, Fn, Arguments);

Procedure IconWithCalls(IconFrame!*, IconCurrent!*, IconLevel!*, Fn, Arguments);
Begin Scalar IconIsRunning!*, PromptString!* := "";
    Return Apply(Fn, Arguments)
End;

% A generator of Lisp's kind for the values of an answer, which invocation.red explains.
Procedure IconGuestResults(Dialect, Answer);
    MakeGenerator('IconNextGuestResult,
                  Dialect . If IconGeneratorP Answer Then Answer Else MakeIconSupply List Answer);

Procedure IconNextGuestResult Source;
Begin Scalar Value := Cdr Source And IconAsGuest(Car Source, 'IconNextValue, List Cdr Source);
    If Value Then Return List Value;
    Cdr Source := NIL
End;

DefConst(IconForeignError, 701);  % its text is that of the latest error in another language

% Signals a run-time error. Operation is the text of what failed, or NIL. The message of another
% language is passed on as it is, however many calls it crosses.
Procedure IconSignal(Number, Text, Offender, Operation);
Begin Scalar SourceBacktrace!*;
    If !*Break And !*EMsgP Then
        SourceBacktrace!* := Append(Operation And List Operation, IconWaitingCalls())
                             Or '("the top level");
    If Number = Const IconForeignError Then StdError Text;
    StdError IconJoinedText(`("Run-time error " ,Number ,@(IconPlaceParts IconFrame!*) ": " ,Text
                              ,@(Offender And `("; offending value: " ,(IconBriefImage Offender)))),
                            "")
End;

DefConst(IconLongestBacktrace, 1000);

Procedure IconWaitingCalls();
Begin Scalar Frame := IconFrame!*, Lines;
    For Count := 1 : Const IconLongestBacktrace Do
    <<  If Null Frame Then Exit;
        If IconPlaceParts Frame Or IconNameOfFrame Frame Neq Const IconTypedName Then
            Lines := IconJoinedText(IconFrameImage Frame . IconPlaceParts Frame, "") . Lines;
        Frame := IconCallerOf Frame >>;
    Return ReversIP Lines
End;

% Where a call has got to, unless it was typed at the prompt.
Procedure IconPlaceParts Frame;
Begin Scalar Line := Frame And RecordGet(Frame, Const IconLineSlot);
    If Line And IconFileOfLine Line Neq Const IconTypedName Then
        Return List(" at ", IconFileOfLine Line, ", line ", IconLineInFile Line)
End;

% Signals a fault in a program's text.
Procedure IconSignalComplaint Complaint;
Begin Scalar Line := IconComplaintLine Complaint, File := IconFileOfLine Line,
             Column := IconComplaintColumn Complaint;
    If File = Const IconTypedName Then SourceError(IconComplaintText Complaint, NIL, NIL, NIL);
    SourceError(IconComplaintMessage Complaint, File, IconLineInFile Line, Column And Column + 1)
End;

% Tr and UnTr. The id means the procedure spelt so, or else any that differs from it only in case.
Procedure IconSwitchTracing(Id, IsOn);
Begin Scalar Names := IdP Id And ForeignNamesLike(Id, MapCar(IconProcedures(), 'IconNameOfCallee));
    If Null Names Then Return NIL;
    IconTracedNames!* := If IsOn Then Union(Names, IconTracedNames!*)
                         Else For Each Name In IconTracedNames!* Join
                                  If Not(Name Member Names) Then List Name;
    If IsOn And Not IconIsObserved!* Then <<IconIsObserved!* := T; IconSurvey()>>;
    Return Names
End;

Procedure IconNameOfCallee Callee;
    IconProcedureName Callee;

TraceHooks!* := AdjoinQ('IconSwitchTracing, TraceHooks!*);

End;

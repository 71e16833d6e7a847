% Errors.
%
% An error is thrown as ISO's term only if an active catch/3 wants it. Otherwise nothing unwinds:
% C-Prolog's message is shown and the goal fails.

Fluid '(InSession!*   % whether the top level is running, so that messages go to standard output
        ErrorShown!*  % whether any error message has been shown
        CatchUsed!*   % whether catch/3 has ever been called
        Site!*        % (clause . goal) for the last goal that may go wrong; see top/reports.red
        Waiting!*     % the frame that it has to go on with
        Directive!*   % the site of the directive that is running, or NIL
        Reported!*    % how many reports have been asked for in this run, or this question
        Culprit!*);   % (name . arity) of the built-in procedure that was called last

Private AbortTag;

DefConst(MostReports, 50);

Reported!* := 0;

Procedure MessageChannel();
    If InSession!* Then StdOut!* Else StdErr!*;

% Say(Format, Argument ...) writes a message of the system. No line is broken.
Macro Procedure `(Say ,@Message);
    `(ChannelWriteString (MessageChannel) (BldMsg ,@Message));

% Note is NIL, or more words for the report.
Procedure ShowError(Text, Note);
    If Query!* And QueryEndsAtError Query!* Then
        <<QueryError Query!* := Text; Jump(`Exhausted, List NIL)>>
    Else <<ErrorShown!* := T; Say("%n%w%n", Text); ShowWhere List Note>>;

Procedure Abort();
    Throw(`AbortTag, NIL);

% Throws the error if a catch/3 wants it, and otherwise gives NIL. Formal is the first argument of
% ISO's error/2.
Procedure Offer Formal;
Begin Scalar Ball := Term("error", Formal, NewVariable());
    If CatchUsed!* And CaughtP Ball Then Jump(`ThrowBall, List CopyTerm Ball)
End;

Procedure Report(Formal, Text);
    <<Offer Formal; ShowError(Text, NIL); NIL>>;

% The formal error for a Term that should have been of the given type.
Procedure TypeFormal(Type, Term);
    If VariableP Term Then Term "instantiation_error" Else Term("type_error", AtomNamed Type, Term);

Procedure PermissionFormal(Action, Kind, Term);
    Term("permission_error", AtomNamed Action, AtomNamed Kind, Term);

Procedure ExistenceFormal(Kind, Term);
    Term("existence_error", AtomNamed Kind, Term);

% The procedures from here on do not return: the goal fails, if nothing worse happens.

Procedure FailWith(Formal, Text);
    <<Report(Formal, Text); FailNow()>>;

% Some procedures of C-Prolog just fail when their arguments are bad.
Procedure BadCall Formal;
Begin Scalar Name . Arity := Culprit!*;
    Offer Formal;
    If Not(AtomText Name Member '("arg" "=.." "op" "abolish" "sort" "keysort")) Then
        ShowError(BldMsg("! Error in %w/%d: %w", AtomText Name, Arity, QuotedText Formal), NIL);
    FailNow()
End;

Procedure WrongType(Type, Term);
    BadCall TypeFormal(Type, Term);

Procedure WrongDomain(Domain, Term);
    BadCall(If VariableP Term Then Term "instantiation_error"
            Else Term("domain_error", AtomNamed Domain, Term));

Procedure RefuseCycle();
    BadCall Term("representation_error", Term "acyclic_term");

% What becomes of an error of the Lisp beneath, whose message is given.
Procedure LispError Message;
Begin Scalar Text := BldMsg("%l", Message);
    If Mentions(Text, "Out of memory") Or Mentions(Text, "Stack overflow") Then OutOfMemory()
    Else If Mentions(Text, "Floating point") Or Mentions(Text, "Argument out of range") Then
        <<NotFinite Text; Return Fail()>>
    Else Report(Term("system_error", CodesAtom TextCodes Text), Concat("! ", Text));
    Abort()
End;

% Each of these gives its argument, which a built-in procedure needs to be of one type.

Procedure NeedAtom Term;
    If IdP Term Then Term Else WrongType("atom", Term);

Procedure NeedAtomic Term;
    If AtomicP Term Then Term Else WrongType("atomic", Term);

Procedure NeedNumber Term;
    If NumberP Term Then Term Else WrongType("number", Term);

Procedure NeedInteger Term;
    If FixP Term Then Term Else WrongType("integer", Term);

Procedure NeedNatural Term;
    If NeedInteger Term >= 0 Then Term Else WrongDomain("not_less_than_zero", Term);

Procedure NeedCallable Term;
    If CallableP Term Then Term Else WrongType("callable", Term);

Procedure NeedAcyclic Term;
    If CyclicP Term Then RefuseCycle() Else Term;

% Gives a new Lisp list of the elements.
Procedure NeedList Term;
    Match ListEnd Term Of
        NIL: ElementsOf Term;
        Ending: WrongType("list", If VariableP Ending Then Ending Else Term)
    End;

End;

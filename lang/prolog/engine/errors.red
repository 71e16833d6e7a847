% Errors.
%
% An error is thrown as ISO's term only if an active catch/3 wants it. Otherwise nothing unwinds:
% C-Prolog's message is shown and the goal fails.

Fluid '(InSession!*   % whether the top level is running, so that messages go to standard output
        ErrorShown!*  % whether any error message has been shown
        CatchUsed!*   % whether catch/3 has ever been called
        Culprit!*);   % (name . arity) of the built-in procedure that was called last

Procedure MessageChannel();
    If InSession!* Then StdOut!* Else StdErr!*;

% Say(Format, Argument ...) writes a message of the system. No line is broken.
Macro Procedure Say Form;
    `(ChannelWriteString (MessageChannel) (BldMsg ,@(Cdr Form)));

Procedure ShowError Text;
    If Query!* And QueryEndsAtError Query!* Then
        <<QueryError Query!* := Text; Jump(`Exhausted, List NIL)>>
    Else <<ErrorShown!* := T; Say("%n%w%n", Text)>>;

Procedure Abort();
    Throw(`Abort, NIL);

% Throws the error if a catch/3 wants it, and otherwise gives NIL.
Procedure Offer Formal;
Begin Scalar Ball := Term("error", Formal, NewVariable());
    If CatchUsed!* And CaughtP Ball Then Jump(`ThrowBall, List CopyTerm Ball)
End;

Procedure Report(Formal, Text);
    <<Offer Formal; ShowError Text; NIL>>;

% The procedures from here on do not return: the goal fails, if nothing worse happens.

Procedure FailWith(Formal, Text);
    <<Report(Formal, Text); Jump(`Fail, NIL)>>;

Procedure SilentError Formal;
    <<Offer Formal; Jump(`Fail, NIL)>>;

% The procedures of C-Prolog that just fail when their arguments are bad.
Smacro Procedure SilentCulprits();
    List(Term "arg", Term "=..", Term "op", Term "abolish", Term "sort", Term "keysort");

Procedure BadCall Formal;
<<  Offer Formal;
    If Not(Car Culprit!* Memq SilentCulprits()) Then
        ShowError BldMsg("! Error in %w/%d: %w", AtomText Car Culprit!*, Cdr Culprit!*,
                           QuotedText Formal);
    Jump(`Fail, NIL) >>;

% The formal error for a Term that should have been of the given type.
Procedure TypeFormal(Type, Term);
    If VariableP Term Then Term "instantiation_error" Else Term("type_error", Type, Term);

Procedure WrongType(Type, Term);
    BadCall TypeFormal(Type, Term);

Procedure WrongDomain(Domain, Term);
    BadCall(If VariableP Term Then Term "instantiation_error"
              Else Term("domain_error", Domain, Term));

% What becomes of an error of the Lisp beneath, whose message is given.
Procedure LispError Message;
Begin Scalar Text := BldMsg("%l", Message);
    If Mentions(Text, "Out of memory") Or Mentions(Text, "Stack overflow") Then
        OutOfMemory()
    Else If Mentions(Text, "Floating point") Or Mentions(Text, "Argument out of range") Then
        <<NotFinite Text; Return Fail()>>
    Else Report(Term("system_error", CodesAtom TextCodes Text), Concat("! ", Text));
    Abort()
End;

Procedure Mentions(Text, Words);
    StringSearch(Words, Text, 0, StringLength Text);

% Each of these gives its argument, which a built-in procedure needs to be of one type.

Procedure NeedAtom Term;
    If IdP Term Then Term Else WrongType(Term "atom", Term);

Procedure NeedAtomic Term;
    If AtomicP Term Then Term Else WrongType(Term "atomic", Term);

Procedure NeedNumber Term;
    If NumberP Term Then Term Else WrongType(Term "number", Term);

Procedure NeedInteger Term;
    If FixP Term Then Term Else WrongType(Term "integer", Term);

Procedure NeedNatural Term;
    If NeedInteger Term >= 0 Then Term Else WrongDomain(Term "not_less_than_zero", Term);

Procedure NeedCallable Term;
    If CallableP Term Then Term Else WrongType(Term "callable", Term);

Procedure NeedAcyclic Term;
    If CyclicP Term Then RefuseCycle() Else Term;

Procedure RefuseCycle();
    BadCall Term("representation_error", Term "acyclic_term");

% Gives a new Lisp list of the elements.
Procedure NeedList Term;
Begin Scalar Ending := ListEnd Term;
    If Ending Then WrongType(Term "list", If VariableP Ending Then Ending Else Term);
    Return ElementsOf Term
End;

End;

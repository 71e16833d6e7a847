% Errors.
%
% An error is thrown as ISO's term only if an active catch/3 wants it. Otherwise nothing unwinds:
% C-Prolog's message is shown and the goal fails.

Fluid '(PlInSession!*   % whether the top level is running, so that messages go to standard output
        PlErrorShown!*  % whether any error message has been shown
        PlCatchUsed!*   % whether catch/3 has ever been called
        PlCulprit!*);   % (name . arity) of the built-in procedure that was called last

Procedure PlMessageChannel();
    If PlInSession!* Then StdOut!* Else StdErr!*;

% PlSay(Format, Argument ...) writes a message of the system. No line is broken.
Macro Procedure PlSay Form;
    `(ChannelWriteString (PlMessageChannel) (BldMsg ,@(Cdr Form)));

Procedure PlShowError Text;
    If PlQuery!* And PlQueryEndsAtError PlQuery!* Then
        <<PlQueryError PlQuery!* := Text; PlJump('PlExhausted, List NIL)>>
    Else <<PlErrorShown!* := T; PlSay("%n%w%n", Text)>>;

Procedure PlAbort();
    Throw('PlAbort, NIL);

% Throws the error if a catch/3 wants it, and otherwise gives NIL.
Procedure PlOffer Formal;
Begin Scalar Ball := Pl("error", Formal, PlNewVariable());
    If PlCatchUsed!* And PlCaughtP Ball Then PlJump('PlThrow, List PlCopy Ball)
End;

Procedure PlReport(Formal, Text);
    <<PlOffer Formal; PlShowError Text; NIL>>;

% The procedures from here on do not return: the goal fails, if nothing worse happens.

Procedure PlError(Formal, Text);
    <<PlReport(Formal, Text); PlJump('PlFail, NIL)>>;

Procedure PlSilentError Formal;
    <<PlOffer Formal; PlJump('PlFail, NIL)>>;

% The procedures of C-Prolog that just fail when their arguments are bad.
Smacro Procedure PlSilentCulprits();
    List(Pl "arg", Pl "=..", Pl "op", Pl "abolish", Pl "sort", Pl "keysort");

Procedure PlBadCall Formal;
<<  PlOffer Formal;
    If Not(Car PlCulprit!* Memq PlSilentCulprits()) Then
        PlShowError BldMsg("! Error in %w/%d: %w", PlAtomText Car PlCulprit!*, Cdr PlCulprit!*,
                           PlQuotedText Formal);
    PlJump('PlFail, NIL) >>;

% The formal error for a Term that should have been of the given type.
Procedure PlTypeFormal(Type, Term);
    If PlVariableP Term Then Pl "instantiation_error" Else Pl("type_error", Type, Term);

Procedure PlWrongType(Type, Term);
    PlBadCall PlTypeFormal(Type, Term);

Procedure PlWrongDomain(Domain, Term);
    PlBadCall(If PlVariableP Term Then Pl "instantiation_error"
              Else Pl("domain_error", Domain, Term));

% What becomes of an error of the Lisp beneath, whose message is given.
Procedure PlLispError Message;
Begin Scalar Text := BldMsg("%l", Message);
    If PlMentions(Text, "Out of memory") Or PlMentions(Text, "Stack overflow") Then
        PlOutOfMemory()
    Else If PlMentions(Text, "Floating point") Or PlMentions(Text, "Argument out of range") Then
        <<PlNotFinite Text; Return PlFail()>>
    Else PlReport(Pl("system_error", PlCodesAtom PlTextCodes Text), Concat("! ", Text));
    PlAbort()
End;

Procedure PlMentions(Text, Words);
    StringSearch(Words, Text, 0, StringLength Text);

% Each of these gives its argument, which a built-in procedure needs to be of one type.

Procedure PlNeedAtom Term;
    If IdP Term Then Term Else PlWrongType(Pl "atom", Term);

Procedure PlNeedAtomic Term;
    If PlAtomicP Term Then Term Else PlWrongType(Pl "atomic", Term);

Procedure PlNeedNumber Term;
    If NumberP Term Then Term Else PlWrongType(Pl "number", Term);

Procedure PlNeedInteger Term;
    If FixP Term Then Term Else PlWrongType(Pl "integer", Term);

Procedure PlNeedNatural Term;
    If PlNeedInteger Term >= 0 Then Term Else PlWrongDomain(Pl "not_less_than_zero", Term);

Procedure PlNeedCallable Term;
    If PlCallableP Term Then Term Else PlWrongType(Pl "callable", Term);

Procedure PlNeedAcyclic Term;
    If PlCyclicP Term Then PlRefuseCycle() Else Term;

Procedure PlRefuseCycle();
    PlBadCall Pl("representation_error", Pl "acyclic_term");

% Gives a new Lisp list of the elements.
Procedure PlNeedList Term;
Begin Scalar Ending := PlListEnd Term;
    If Ending Then PlWrongType(Pl "list", If PlVariableP Ending Then Ending Else Term);
    Return PlElements Term
End;

End;

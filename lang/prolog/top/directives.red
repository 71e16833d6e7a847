% The top level: questions and commands, break levels, abort and interrupts.

% Applies Fn as a directive, which has its own prompt and its own count for the tracer.
Procedure PlDirective(Fn, Arguments);
Begin Scalar PlPrompt!* := "|: ", PlInvocations!* := 0, PlMovement!* := PlFirstMovement(),
             PlFailedBox!*;
    Return PlWithAllowance(Fn, Arguments)
End;

Procedure PlCommand Goal;
    PlDirective('PlOnce, List Goal) Or <<PlSay "%n?%n"; NIL>>;

Procedure PlQuestion(Goal, Names);
    PlSayAnswer PlDirective('PlShowSolutions, List(PlOpenQuery Goal, Names));

Procedure PlSayAnswer Holds;
    PlSay("%n%w%w%n", If PlBreakLevel!* > 0 Then BldMsg("[%d] ", PlBreakLevel!*) Else "",
          If Holds Then "yes" Else "no");

% Says whether a solution was accepted.
Procedure PlShowSolutions(Query, Names);
    While PlNextSolution Query Do
    <<  If Null Names Then Exit T;
        For Each Entry In Names Do
        <<  PlSay("%n%w = ", Car Entry);
            PlWriteOn(PlUserOutput!*, Cdr Entry, '(Numbered)) >>;
        If Not PlWantsMoreP PlAsk " " Then Exit T >>;

Procedure PlWantsMoreP Reply;
    PairP Reply And (Car Reply Eq Char !; Or Car Reply Eq Char !y);

% Reads and obeys directives up to the end of the file.
Procedure PlConverse();
Begin Scalar PlConsulting!*, Reading, Term;
    Repeat
    <<  If PlDropTypedAhead NIL Then PlUrgentPrompt!* := "| ?- " Else PlSay "| ?- ";
        Reading := PlNextReading(PlUserInput!*, "|    ");
        PlStreamIsPast PlUserInput!* := NIL;
        Term := Reading And PlReadingTerm Reading;
        If Null Reading Or Term Eq Pl "end_of_file" Then NIL
        Else If PlVariableP Term Then PlSay "! Statement is a variable%n"
        Else If PlIs(Term, ":-", 1) Then PlCommand PlArg(Term, 1)
        Else PlQuestion(If PlIs(Term, "?-", 1) Then PlArg(Term, 1) Else Term,
                        PlReadingNames Reading) >>
    Until Term Eq Pl "end_of_file"
End;

Procedure PlBreak();
    PlBreakAt(PlBreakLevel!* + 1);

Procedure PlBreakAt PlBreakLevel!*;
Begin Scalar PlInSession!* := T, PlInput!* := PlUserInput!*, PlOutput!* := PlUserOutput!*;
    PlSay("[ Break (level %d) ]%n", PlBreakLevel!*);
    PlConverse();
    PlSay("[ End break (level %d) ]%n", PlBreakLevel!*);
    Return T
End;

PlProtected("break", Lambda(); PlBreak());

% Applies Fn, and says whether it was not aborted.
Procedure PlUnlessAborted(Fn, Arguments);
    Catch('PlAbort, <<Apply(Fn, Arguments); T>>)
    Or <<PlSay "%n%n[ execution aborted ]%n%n"; PlCloseOrReport(); PlUrgentPrompt!* := NIL>>;

% Closes every file, outside any query.
Procedure PlCloseOrReport();
    For Each Stream In PlStreams!* Do
        If Atom ErrorSet(`(PlCloseStream ',Stream), NIL, NIL) Then
            <<PlErrorShown!* := T; PlSay("! %l%n", EMsg!*)>>;

% Runs the top level, after applying Fn if there is one.
Procedure PlSession(Fn, Arguments);
Begin Scalar PlInSession!* := T, InterruptHandler!* := 'PlInterrupted,
             CompletionNames!* := 'PlProcedureNames;
    If Fn Then PlUnlessAborted(Fn, Arguments);
    Repeat NIL Until PlUnlessAborted('PlConverse, NIL);
    % The end of input has already ended the prompt's line.
    PlSay("%w[ Prolog execution halted ]%n",
          If PlStreamLimit PlUserInput!* > 0 Then BldMsg "%n" Else "")
End;

Procedure PlProcedureNames();
    For Each Id In SysInternedIds() Join
        If PlDefinedNamed Id Or Not PlEvery(Get(Id, 'PlBuiltins), 'PlPrivateP) Then
            List PlAtomText Id;

Procedure PlPrivateP Builtin;
    PlBuiltinAccess Builtin Eq 'Private;

% What Ctrl-C does. If this returns, the program goes on.
Procedure PlInterrupted();
Begin Scalar Reply;
    ChannelTerpri StdOut!*;
Ask:
    Reply := PlAsk "Action (h for help): ";
    Case (If Reply Eq 'EOF Then Char !a Else Car Reply) Of
        Char !a: <<PlDropTypedAhead T; PlAbort()>>;
        Char !c: NIL;
        Char !d: PlStartDebugging();
        Char !t: PlStartTracing();
        Char !h: <<PlSay("a%cabort%nc%ccontinue%nd%cdebug%nt%ctrace%n",
                         Char Tab, Char Tab, Char Tab, Char Tab);
                   Go Ask>>;
        Default: <<PlSay "Unknown option%n"; Go Ask>>
    End
End;

End;

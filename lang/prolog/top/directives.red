% The top level: questions and commands, break levels, abort and interrupts.

% Applies Fn as a directive, which has its own prompt and its own count for the tracer.
Procedure RunDirective(Fn, Arguments);
Begin Scalar Prompt!* := "|: ", Invocations!* := 0, Movement!* := FirstMovement(),
             FailedBox!*;
    Return WithAllowance(Fn, Arguments)
End;

Procedure RunCommand Goal;
    RunDirective(`Once, List Goal) Or <<Say "%n?%n"; NIL>>;

Procedure AskQuestion(Goal, Names);
    SayAnswer RunDirective(`ShowSolutions, List(OpenQuery Goal, Names));

Procedure SayAnswer Holds;
    Say("%n%w%w%n", If BreakLevel!* > 0 Then BldMsg("[%d] ", BreakLevel!*) Else "",
          If Holds Then "yes" Else "no");

% Says whether a solution was accepted.
Procedure ShowSolutions(Query, Names);
    While NextSolution Query Do
    <<  If Null Names Then Exit T;
        For Each Entry In Names Do
        <<  Say("%n%w = ", Car Entry);
            WriteOn(UserOutput!*, Cdr Entry, '(Numbered)) >>;
        If Not WantsMoreP AskUser " " Then Exit T >>;

Procedure WantsMoreP Reply;
    PairP Reply And (Car Reply Eq Char !; Or Car Reply Eq Char !y);

% Reads and obeys directives up to the end of the file.
Procedure Converse();
Begin Scalar Consulting!*, Reading, Term;
    Repeat
    <<  If DropTypedAhead NIL Then UrgentPrompt!* := "| ?- " Else Say "| ?- ";
        Reading := NextReading(UserInput!*, "|    ");
        StreamIsPast UserInput!* := NIL;
        Term := Reading And ReadingTerm Reading;
        If Null Reading Or Term Eq Term "end_of_file" Then NIL
        Else If VariableP Term Then Say "! Statement is a variable%n"
        Else If FunctorP(Term, ":-", 1) Then RunCommand Arg(Term, 1)
        Else AskQuestion(If FunctorP(Term, "?-", 1) Then Arg(Term, 1) Else Term,
                        ReadingNames Reading) >>
    Until Term Eq Term "end_of_file"
End;

Procedure EnterBreak();
    BreakAt(BreakLevel!* + 1);

Procedure BreakAt BreakLevel!*;
Begin Scalar InSession!* := T, Input!* := UserInput!*, Output!* := UserOutput!*;
    Say("[ Break (level %d) ]%n", BreakLevel!*);
    Converse();
    Say("[ End break (level %d) ]%n", BreakLevel!*);
    Return T
End;

Protected("break", Lambda(); EnterBreak());

% Applies Fn, and says whether it was not aborted.
Procedure UnlessAborted(Fn, Arguments);
    Catch(`Abort, <<Apply(Fn, Arguments); T>>)
    Or <<Say "%n%n[ execution aborted ]%n%n"; CloseOrReport(); UrgentPrompt!* := NIL>>;

% Closes every file, outside any query.
Procedure CloseOrReport();
    For Each Stream In Streams!* Do
        If Atom ErrorSet(`(CloseStream ',Stream), NIL, NIL) Then
            <<ErrorShown!* := T; Say("! %l%n", EMsg!*)>>;

% Runs the top level, after applying Fn if there is one.
Procedure RunSession(Fn, Arguments);
Begin Scalar InSession!* := T, InterruptHandler!* := `Interrupted,
             CompletionNames!* := `ProcedureNames;
    If Fn Then UnlessAborted(Fn, Arguments);
    Repeat NIL Until UnlessAborted(`Converse, NIL);
    % The end of input has already ended the prompt's line.
    Say("%w[ Prolog execution halted ]%n",
          If StreamLimit UserInput!* > 0 Then BldMsg "%n" Else "")
End;

Procedure ProcedureNames();
    For Each Id In InternedIds() Join
        If DefinedNamed Id Or Not AllP(Get(Id, `Builtins), `PrivateP) Then
            List AtomText Id;

Procedure PrivateP Builtin;
    BuiltinAccess Builtin Eq `Internal;

% What Ctrl-C does. If this returns, the program goes on.
Procedure Interrupted();
Begin Scalar Reply;
    ChannelTerpri StdOut!*;
Ask:
    Reply := AskUser "Action (h for help): ";
    Case (If Reply Eq 'EOF Then Char !a Else Car Reply) Of
        Char !a: <<DropTypedAhead T; Abort()>>;
        Char !c: NIL;
        Char !d: StartDebugging();
        Char !t: StartTracing();
        Char !h: <<Say("a%cabort%nc%ccontinue%nd%cdebug%nt%ctrace%n",
                         Char Tab, Char Tab, Char Tab, Char Tab);
                   Go Ask>>;
        Default: <<Say "Unknown option%n"; Go Ask>>
    End
End;

End;

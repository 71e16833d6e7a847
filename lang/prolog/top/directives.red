% The top level: questions and commands, break levels, abort and interrupts.

% Applies Fn as a directive, which has its own prompt and its own count for the tracer.
Procedure RunDirective(Fn, Arguments);
Begin Scalar Prompt!* := "|: ", Invocations!* := 0, Movement!* := FirstMovement(), FailedBox!*;
    Return WithAllowance(Fn, Arguments)
End;

% A failure is reported unless an error has been, which is likely to be its cause.
Procedure RunCommand(Goal, Directive!*);
Begin Scalar Site!* := Directive!*, Waiting!*, Earlier := Reported!*;
    If RunDirective(`Once, List Goal) Then Return T;
    Say "%n?%n";
    Site!* := Directive!*;
    Waiting!* := NIL;
    If Reported!* = Earlier Then
        ShowWhere List Concat("the directive failed: ", QuotedText Abridged(Goal, 8))
End;

Procedure AskQuestion(Goal, Names);
Begin Scalar Site!*, Directive!*, Reported!* := 0;
    SayAnswer RunDirective(`ShowSolutions, List(OpenQuery Goal, Names))
End;

Procedure SayAnswer Holds;
    Say("%n%w%w%n", If Level!* > 0 Then BldMsg("[%d] ", Level!*) Else "",
        If Holds Then "yes" Else "no");

% Says whether a solution was accepted.
Procedure ShowSolutions(Query, Names);
    NextSolution Query
    And <<For Each Name . Value In Names Do
              <<Say("%n%w = ", AtomText Name); WriteOn(UserOutput!*, Value, '(Numbered))>>;
          Null Names Or Not WantsMoreP() Or ShowSolutions(Query, Names)>>;

Procedure WantsMoreP();
    Match AskUser " " Of (Char !; Or Char !y) . _: T; _: NIL End;

% Reads and obeys directives up to the end of the file.
Procedure Converse();
Begin Scalar Consulting!*, Site!*, Reading;
    Repeat
    <<  If DropTypedAhead NIL Then UrgentPrompt!* := "| ?- " Else Say "| ?- ";
        Reading := NextReading(UserInput!*, "|    ");
        StreamIsPast UserInput!* := NIL;
        Match Reading Of
            NIL, Reading Term "end_of_file": NIL;
            Reading Satisfies VariableP: Say "! Statement is a variable%n";
            Reading Term(":-", Goal): RunCommand(Goal, NIL);
            Reading(Term("?-", Goal) Or Goal, Names): AskQuestion(Goal, Names)
        End >>
    Until Reading And ReadingTerm Reading Eq Term "end_of_file"
End;

Procedure EnterBreak();
    BreakAt(Level!* + 1);

Procedure BreakAt Level!*;
Begin Scalar InSession!* := T, Input!* := UserInput!*, Output!* := UserOutput!*;
    Say("[ Break (level %d) ]%n", Level!*);
    Converse();
    Say("[ End break (level %d) ]%n", Level!*);
    Return T
End;

Protected("break", Lambda(); EnterBreak());

Library("help", Lambda();
    For Each Line In '("[file].  [-file].        consult a file, or reconsult it"
                       "listing.  listing(name). show the clauses"
                       "trace.  spy name.        watch the next question, or one procedure"
                       "nodebug.                 stop watching"
                       "; after an answer        ask for another"
                       "halt.                    leave")
        Every <<Say("%w%n", Line); T>>);

% Applies Fn, and says whether it was not aborted.
Procedure UnlessAborted(Fn, Arguments);
    Catch(`AbortTag, <<Apply(Fn, Arguments); T>>)
    Or <<Say "%n%n[ execution aborted ]%n%n"; CloseOrReport(); UrgentPrompt!* := NIL>>;

% Closes every file, outside any query.
Procedure CloseOrReport();
    For Each Stream In Streams!* When Atom ErrorSet(`(CloseStream ',Stream), NIL, NIL) Do
        <<ErrorShown!* := T; Say("! %l%n", EMsg!*)>>;

% Runs the top level, after applying Fn if there is one.
Procedure RunSession(Fn, Arguments);
Begin Scalar InSession!* := T, InterruptHandler!* := `Interrupted,
             CompletionNames!* := `ProcedureNames;
    If Fn Then UnlessAborted(Fn, Arguments);
    Repeat NIL Until UnlessAborted(`Converse, NIL);
    % The end of input has already ended the prompt's line.
    Say("%w[ Prolog execution halted ]%n", If StreamLimit UserInput!* > 0 Then BldMsg "%n" Else "")
End;

Procedure ProcedureNames();
    For Each Id In InternedIds() When DefinedNamed Id Or NamesBuiltinP Id Collect AtomText Id;

Procedure NamesBuiltinP Id;
    For Each Own In Get(Id, `Builtins) Some BuiltinAccess Own Ne `Internal;

% What Ctrl-C does. If this returns, the program goes on.
Procedure Interrupted();
    <<ChannelTerpri StdOut!*; ShowWhere NIL; AskForAction()>>;

Procedure AskForAction();
    Match AskUser "Action (h for help): " Of
        'EOF, Char !a . _: <<DropTypedAhead T; Abort()>>;
        Char !b . _: EnterBreak();
        Char !c . _: NIL;
        Char !d . _: StartDebugging();
        Char !t . _: StartTracing();
        Char !h . _:
        <<  For Each Action In '("abort" "break" "continue" "debug" "trace") Do
                Say("%c%c%w%n", Action[0], Char Tab, Action);
            AskForAction() >>;
        _: <<Say "Unknown option%n"; AskForAction()>>
    End;

End;

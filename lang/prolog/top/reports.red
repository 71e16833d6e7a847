% Where the program is, for error reports, the break loop and the profiler.
%
% Before a goal that may go wrong, every tier notes its site, (clause . goal), in Site!* and the
% frame to go on with in Waiting!*. The frames lead to the callers. The place of a goal is found
% only when it is wanted, by reading its clause again.

Fluid '(Readings!*);  % (clause . what ReadAgain gave) for the clauses of one report

DefConst(DeepestReport, 200);

% A directive, or a clause that is being loaded, counts as the body of a clause without a name.
Procedure SiteOfReading(Goal, Reading);
<<  Goal := TemplateOf Goal;
    Clause(Nameless!*, NIL, Goal, NIL, 0, Place := ReadingPlace Reading) . Goal >>;

Procedure InFileP Site;
    Site And ClausePlace Car Site And PlaceFile ClausePlace Car Site;

% Shows on standard error the notes that are not NIL, and the calls that are under way. A program
% that keeps making errors would spend its time here, so that stops after a few.
Procedure ShowWhere Notes;
Begin Scalar WantsReport!* := T, EMsg!*, ThrowSignal!*, ThrowTag!*;
    If Incr Reported!* > Const MostReports Or Not(InFileP Site!* Or Site!* And InFileP Directive!*)
    Then Return NIL;
    For Each Note In Notes When Note Do ChannelWriteString(StdErr!*, BldMsg("      %w%n", Note));
    ErrorSet('(StdError "Prolog"), NIL, NIL);
    ShowErrorReport()
End;

% The goals of a body, with those that are arguments of others. Body is a term or a template.
Procedure GoalsIn Body;
    Match Body := Opened Deref Body Of
        Satisfies ControlP: NConc(GoalsIn Arg(Body, 1), GoalsIn Arg(Body, 2));
        Term("\+", A), Term("not", A), Term("once", A), Term("ignore", A), Term("call", A),
        Term("$rlisp", A), Term("findall", _, A, _), Term("bagof", _, A, _), Term("setof", _, A, _),
        Term("aggregate_all", _, A, _), Term("^", _, A), Term("{}", A), Term("initialization", A),
        Term("initialization", A, _):
            Body . GoalsIn A;
        Term("forall", A, B), Term("catch", A, _, B): Body . NConc(GoalsIn A, GoalsIn B);
        _: If IdP Body Or RecordP Body And Not VariableP Body Then List Body
    End;

Procedure SameGoalP(A, B);
    NameOf A Eq NameOf B And ArgumentsOf A = ArgumentsOf B;

% The term of the clause at a place, and then (term . span) for its parts; or NIL. The serial number
% is put back after it, so that a report does not change the names of variables.
Procedure ReadAgain(Where, Serial!*);
Begin Scalar Spans!* := List NIL, Source, Reading;
    If Not ReadableFileP PlaceFile Where Then Return NIL;
    Source := TextStream(ReadSourceFile PlaceFile Where, PlaceFile Where);
    With Stream Source Do
    <<  While Line < PlaceLine Where And Position < Limit Do
            If Text[Incr Position - 1] Eq Char EOL Then <<Incr Line; LineStart := Position>>;
        Position := Min(Position + PlaceColumn Where - 1, Limit) >>;
    Return ReadingP(Reading := ReadTerm Source) And ReadingTerm Reading . ReversIP Cdr Spans!*
End;

Procedure SourceGoals Term;
    Match Term Of
        Term(":-", _, Body), Term("-->", _, Body), Term(":-", Body), Term("?-", Body): GoalsIn Body;
        _: NIL
    End;

% The text of a goal is that of the goal which has as many of its name before it.
Procedure SpanOfGoal(Clause, Goal);
Begin Scalar Where := ClausePlace Clause,
             Source := Where And PlaceFile Where
                       And Cdr(Atsoc(Clause, Readings!*)
                               Or Car Push(Clause . ReadAgain(Where, Serial!*), Readings!*)),
             Written := NamedLike(Goal, SourceGoals Car Source);
    Return (For Each Own In NamedLike(Goal, GoalsIn ClauseBody Clause) As Term In Written
                When SameGoalP(Own, Goal) Some Cdr Atsoc(Term, Cdr Source))
           Or Written And Cdr Atsoc(Car Written, Cdr Source) Or Span(Where, 0)
End;

Procedure NamedLike(Goal, Goals);
    For Each Other In Goals When NameOf Other Eq NameOf Goal Collect Other;

% The site of the call for which a frame waits, or NIL.
Procedure FrameSite Frame;
    Match Frame Of
        Frame(`ResumeGoal Or `ResumeLoop, _, _, _, _, Site) When ControlSiteP Site:
            PartSite(Site, 1);
        Via(SegmentOfFrame, Segment(Rule := Rule, After := After)) When After:
            RuleClause Rule . GoalOfStep After;
        _: NIL
    End;

Procedure SegmentOfFrame Frame;
    Not Atsoc(Resumer Frame, LibraryMeanings()) And Get(Resumer Frame, `SegmentOf);

% Whether Outer is a construct round Inner in one body, and so stands for the same call.
Procedure EnclosesP(Outer, Inner, IsInnermost);
    Car Outer Eq Car Inner
    And (IsInnermost Or Length GoalsIn Cdr Outer > Length GoalsIn Cdr Inner)
    And For Each Goal In GoalsIn Cdr Outer With Own := Car GoalsIn Cdr Inner
            Some SameGoalP(Goal, Own);

% (site . frame) for each call under way, innermost first. The frame may be NIL.
Procedure WaitingSites(Site, Next);
Begin Scalar Found := List List Site, Last := Site, Outer;
    For Depth := 1 : Const DeepestReport When Next Do
    <<  If Outer := FrameSite Next Then
        <<  If Not EnclosesP(Outer, Last, Last Eq Site) Then Push(Outer . Next, Found);
            Last := Outer >>;
        Next := FrameNext Next >>;
    If Directive!* And Car Directive!* Ne Car Last Then Push(List Directive!*, Found);
    Return ReversIP Found
End;

% A site may have several goals. The one meant is likely to have the name of what was called.
Procedure Activations(Site, Next);
Begin Scalar Callee := Car Culprit!*, Readings!*, Goal;
    Return For Each (Clause . Part) . Frame In WaitingSites(Site, Next) Collect
    <<  Goal := (For Each Inner In GoalsIn Part When NameOf Inner Eq Callee Some Inner)
                Or Car GoalsIn Part;
        Callee := ProcName ClauseProc Clause;
        MakeActivation(Callee Ne Term ":-" And ProcText ClauseProc Clause,
                       Not !*Profiler And SpanOfGoal(Clause, Goal), 1, 'Compiled,
                       WantsVariables!* And FrameVariables Frame, `RunTyped) >>
End;

% A segment's frame keeps the variables that the rest of its clause needs.
Procedure FrameVariables Frame;
    Frame And SegmentOfFrame Frame And With Segment SegmentOfFrame Frame Do
        For Each Name . Slot In ClauseNames RuleClause Rule Join
            For Each Own In Saved As Datum In DataOf Frame
                When SlotP Slot And Own Eq SlotNumber Slot
                Collect List(AtomText Name, QuotedText Datum);

% A line that is typed in the break loop is a question.
Procedure RunTyped Text;
Begin Scalar InSession!* := T, Site!*,
             Reading := NextReading(TextStream(BldMsg("%w%n.", WithoutFullStop Text), NIL), "");
    If Reading Then AskQuestion(ReadingTerm Reading, ReadingNames Reading)
End;

% The calls of the innermost query stand in place of the first Lisp frame that is Prolog's, and the
% other frames are hidden.
Procedure Describer();
Begin Scalar IsDone;
    Return Closure Call;
        OwnFunctionP ActivationName Call
        And (IsDone Or <<IsDone := T; CallsFrom ActivationName Call>> Or T)
End;

Procedure OwnFunctionP Id;
    IdP Id And For Each Prefix In '("prolog:" "PROLOG::" "builtin:" "evaluable:")
                   Some Mentions(IdName Id, Prefix) Eq 0;

% The profiler may find the program in code that has not noted its site.
Procedure CallsFrom Id;
Begin Scalar Running := If Mentions(IdName Id, "prolog:") Eq 0 Then ProcedureOfCode IdName Id
                        Else If Id Eq `Run Then RunningRule();
    Return If Running And Not(Site!* And Running = ProcText ClauseProc Car Site!*) Then
               Running Neq ":-/0" And List MakeActivation(Running, NIL, 1, 'Compiled, NIL, NIL)
           Else Site!* And Activations(Site!*, Waiting!*)
End;

Procedure RunningRule();
Begin Scalar Words := RecordLength Registers!* > Const CodeRegister
                      And RecordGet(Registers!*, Const CodeRegister);
    Return Words And ProcText ClauseProc RecordGet(Words, Const ClauseWord)
End;

% Name/Arity, from the name of one of its functions.
Procedure ProcedureOfCode Text;
    SubSeq(Text, StringLength "prolog:",
           StringSearch("-", Text, LastIndex(Char !/, Text), StringLength Text)
           Or StringLength Text);

DefineActivations('Prolog, `Describer);

% The stepper stops before each goal that is solved as a term.
Procedure ReachSite Site;
Begin Scalar Readings!*;
    Match Site And SpanOfGoal(Car Site, Car GoalsIn Cdr Site) Of
        List(File, Line, Column, Width): ReachPlace(Place(File, Line, Column), Width);
        NIL: NIL
    End
End;

% A note for the call of a procedure that is not defined, or NIL. Known has (name . arity) for those
% that are.
Procedure NoteOnUnknown(Name, Arity, Known);
    Match For Each Other . Count In Known When Other Eq Name Some Count
    Of NIL: Suggestion(AtomText Name, For Each Other . _ In Known Collect AtomText Other);
       Other: BldMsg("there is %w", IndicatorText(Name, Other))
    End;

Procedure KnownProcedures();
    NConc(For Each Proc(Name, Arity) In DefinedProcedures Procedures!* Collect Name . Arity,
          For Each Id In InternedIds() Join
              For Each Builtin(Arity, Access := Access) In Get(Id, `Builtins)
                  When Access Ne `Internal Collect Id . Arity);

End;

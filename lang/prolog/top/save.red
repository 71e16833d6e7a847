% Saving a state. docs/prolog.md gives the format, which every later release must go on reading.
%
% A state has terms and no code: each frame and choice point is turned back into the goal that it
% stands for.

Fluid '(Converted!*);  % object -> what it has become, so that sharing and cycles are kept

DefConst(StateFormat, 1);

Procedure OwnGoal Goal;
    Term("$rlisp", Goal);

% The goal that a frame or a choice point of compiled code goes on with.
Procedure CompiledGoal(Resumer, Data);
Begin Scalar Meaning := InstanceOf Get(Resumer, `MeaningOf);
    For Each Entry In Pair(Car Meaning, Data) Do Binding Car Entry := Cdr Entry;
    Return StepsGoal Cdr Meaning
End;

Procedure FrameGoal Frame;
Begin Scalar Data := DataOf(Frame, Const FrameData);
    Return Case Resumer Frame Of
        `ResumeGoal, `ResumeLoop: OwnGoal Term("within", Second Data, First Data);
        `ResumeAfterCatch: OwnGoal Term("leave_catch", First Data);
        `Refute: Term(",", OwnGoal Term("cut", First Data), Term "fail");
        `LeaveBox, `LeaveWatched: Term "true";
        Default: CompiledGoal(Resumer Frame, Data)
    End
End;

Procedure ChoiceGoal Choice;
Begin Scalar Data := DataOf(Choice, Const ChoiceData), Cut := ChoiceOlder Choice;
    Return Case Resumer Choice Of
        `ResumeAlternative: OwnGoal Term("within", Second Data, First Data);
        `ResumeNegation: Term "true";
        `ReenterBuiltin, `PassPort: Term "fail";
        `ResumeForeign:
            OwnGoal Term("raise", Term("existence_error", Term "generator", Second Data),
                         IndicatorOf(Term "foreign", 4));
        `PassCatch: OwnGoal Term("catching", First Data, Second Data, Third Data);
        `ResumeListed: ClausesGoal(First Data, Second Data, NIL, Cut);
        `ReenterBox: ClausesGoal(Second Data, BoxGoal First Data, NIL, Cut);
        `ResumeSearch:
            WithChoice(Choice, Names(Link, Other, Goal, Key, Generation, Purpose),
                         ClausesGoal(ClausesLeft(Link, Other, Key, Generation),
                                       Goal, Purpose, Cut));
        Default: If Get(Resumer Choice, `MeaningOf) Then CompiledGoal(Resumer Choice, Data)
                 Else RetryGoal(Get(Car Data, `MeaningOf), Cdr Data, Cut)
    End
End;

% The library's clauses belong to no procedure, and are spelled out.
Procedure RetryGoal(Clauses, Arguments, Cut);
    If ClauseProc Car Clauses Then
        ClausesGoal(Clauses, NewCompound(ProcName ClauseProc Car Clauses, Arguments), NIL, Cut)
    Else JoinTerms(Term ";",
                     For Each Clause In Clauses Collect SpelledOut(Clause, Arguments, Cut),
                     Term "fail");

Procedure SpelledOut(Clause, Arguments, Cut);
Begin Scalar Parts := ClauseInstance Clause, InLibrary!* := T;
    Return Term(",", Term("=", Arguments, ArgumentsOf Car Parts), StepsGoal StepsOf(Cdr Parts, Cut))
End;

Procedure ClausesGoal(Clauses, Goal, Purpose, Cut);
    JoinTerms(Term ";",
                For Each Clause In Clauses Collect
                    ClauseGoal(ReferenceTo Clause, Goal, Purpose, Cut),
                Term "fail");

Procedure ClauseGoal(Reference, Goal, Purpose, Cut);
    If Null Purpose Then OwnGoal Term("resolve", Reference, Goal, Cut)
    Else Term(",", If InspectionReference Purpose Eq Nothing() Then Term "true"
                 Else Term("=", InspectionReference Purpose, Reference),
            OwnGoal Term("inspect", Reference, Goal, InspectionBody Purpose,
                         TruthAtom InspectionErases Purpose));

% The goals of a chain of frames, as a list. Chains that share frames share a tail.
Procedure FrameGoals Frame;
    FrameNext Frame
    And (HashTableGet(Converted!*, Frame)
         Or HashTablePut(Converted!*, Frame, FrameGoal Frame . FrameGoals FrameNext Frame));

% The query's choice points, the oldest first. They are numbered from 1, and its bottom is 0.
Procedure NumberChoices();
Begin Scalar Choice := Choice!*, Choices, Number := 0;
    While Resumer Choice Ne `Exhausted Do
        <<Choices := Choice . Choices; Choice := ChoiceOlder Choice>>;
    For Each Item In Choice . Choices Do
        <<HashTablePut(Converted!*, Item, Number); Number := Number + 1>>;
    Return Choices
End;

% A copy of a graph of terms, in which Converter has dealt with each vector and variable.
Procedure Convert(Term, Converter);
Begin Scalar Copied;
    If Not(PairP Term Or RecordP Term Or VectorP Term) Then Return Term;
    If Copied := HashTableGet(Converted!*, Term) Then Return Copied;
    If VectorP Term Or VariableP Term Then Return Apply(Converter, List Term);
    If PairP Term Then
    <<  Copied := HashTablePut(Converted!*, Term, List NIL);
        Car Copied := Convert(Car Term, Converter);
        Return RplacD(Copied, Convert(Cdr Term, Converter)) >>;
    % A choice point without a number has been cut away.
    If RecordType Term Eq Reserved "choice" Then Return 0;
    Copied := HashTablePut(Converted!*, Term, AllocateRecord(RecordType Term, RecordLength Term));
    For N := 0 : RecordLength Term - 1 Do
        RecordPut(Copied, N, Convert(RecordGet(Term, N), Converter));
    Return Copied
End;

% [VARIABLE age], [BOUND age value], [BAG items] or [CLAUSE number key head body erased]
Procedure SavedForm Term;
Begin Scalar Parts := ExportedParts Term,
             Copied := HashTablePut(Converted!*, Term, MkVect(Length Parts - 1));
    For N := 0 : UpbV Copied Do Copied[N] := Convert(Nth(Parts, N + 1), `SavedForm);
    Return Copied
End;

Procedure ExportedParts Term;
    If VariableP Term Then
        If Binding Term Eq Nothing() Then List('Variable, Age Term)
        Else List('Bound, Age Term, Binding Term)
    Else If UpbV Term = 0 Then List('Bag, Term[0])
    Else Begin Scalar Clause := ReferenceClause Term, Parts := ClauseInstance Clause;
        Return List('Clause, ReferenceNumber Term,
                    RecordedP Clause And ProcName ClauseProc Clause,
                    Car Parts, Cdr Parts, ClauseErasedP Clause)
    End;

Procedure StateSections Next;
    `((Operators ,@(AllOperators()))
      (Flags ,@(FlagSettings()))
      (Settings ,LowerCase!* ,FileErrors!* ,Debugging!* ,Leash!* ,Prompt!*)
      (Procedures ,@(For Each Proc In Reverse Procedures!* Join
                         If ProcIsKnown Proc Or ProcIsSpied Proc Then
                             List List(ProcName Proc, ProcArity Proc,
                                       ProcIsKnown Proc And T, ProcIsSpied Proc)))
      (Clauses ,@(For Each Proc In Reverse Append(RecordKeys!*, Procedures!*) Join
                      For Each Clause In ClausesOf Proc Collect ReferenceTo Clause))
      (Globals ,@(For Each Entry In HashTablePairs Globals!* Collect
                      Car Entry . InstanceOf Cdr Entry))
      (Choices ,@(For Each Choice In NumberChoices() Collect
                      List(ChoiceGoal Choice, FrameGoals ChoiceNext Choice,
                           ChoiceTrail Choice)))
      (Trail ,@Trail!*)
      (Goals ,@(FrameGoals Next)));

% Next is where a restored state goes on.
Procedure SaveState(File, Next);
Begin Scalar Converted!* := MakeHashTable 'Eq, Name := AtomText NeedAtom File,
             State := Convert(StateSections Next, `SavedForm);
    CloseAll();
    If Atom ErrorSet(`(SaveValue ,Name '(Prolog!-State ,(Const StateFormat) ,@State) T), NIL, NIL)
        Then OpenError(File, BldMsg("%l", EMsg!*))
End;

Control(Protected, "save", Lambda(File, Next); <<SaveState(File, Next); Proceed Next>>);

Control(Library, "save", Lambda(File, When, Next);
<<  SaveState(File, GoalFrame(Term("=", When, 1), Choice!*, Next));
    ProceedIf(Unify(When, 0), Next) >>);

End;

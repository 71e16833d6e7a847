% Saving a state. docs/prolog.md gives the format, which every later release must go on reading.
%
% A state has terms and no code: each frame and choice point is turned back into the goal that it
% stands for.

Fluid '(Converted!*);  % object -> what it has become, so that sharing and cycles are kept

DefConst(StateFormat, 1);

Procedure FrameGoal Frame;
    Match Frame Of
        Frame(`ResumeGoal Or `ResumeLoop, _, Goal, Cut, _, _): OwnGoal Term("within", Cut, Goal);
        Frame(`ResumeAfterCatch, _, Choice): OwnGoal Term("leave_catch", Choice);
        Frame(`Refute, _, Choice): Term(",", OwnGoal Term("cut", Choice), Term "fail");
        _ When Resumer Frame Memq `(LeaveBox LeaveWatched): Term "true";
        _: TranslatedGoal(Resumer Frame, DataOf Frame)
    End;

Procedure ChoiceGoal Choice;
Begin Scalar Older := ChoiceOlder Choice;
    Return Match Resumer Choice . DataOf Choice Of
        `(ResumeAlternative ,Goal ,_ ,Cut): OwnGoal Term("within", Cut, Goal);
        `(ResumeNegation): Term "true";
        `(ReenterBuiltin ,@_), `(PassPort ,@_): Term "fail";
        `(ResumeForeign ,_ ,Result):
            OwnGoal Term("raise", ExistenceFormal("generator", Result),
                         IndicatorOf(Term "foreign", 4));
        `(PassCatch ,Catcher ,Recovery ,Exited ,_):
            OwnGoal Term("catching", Catcher, Recovery, Exited);
        `(ReenterBox ,Box ,Clauses): ClausesGoal(Clauses, BoxGoal Box, NIL, Older);
        `(ResumeSearch ,Link ,Other ,Goal ,Key ,Generation ,Purpose):
            ClausesGoal(ClausesLeft(List(Link, Other), Goal, Key, Generation),
                        Goal, Purpose, Older);
        `(ResumeRules ,Link ,Goal ,Key ,Generation):
            ClausesGoal(ClausesLeft(List Link, Goal, Key, Generation), Goal, NIL, Older);
        Fn . Name . Arguments When Fn Eq RetryFunction Length Arguments:
            RetryGoal(Name, Arguments, Older);
        Name . Data: TranslatedGoal(Name, Data)
    End
End;

% The library's clauses belong to no procedure of the program, and are spelled out.
Procedure RetryGoal(Name, Arguments, Cut);
    If Atsoc(Name, LibraryMeanings()) Then TranslatedGoal(Name, List(Arguments, Cut))
    Else With Entrance Get(Name, `EntranceOf) Do
        ClausesGoal(MapCar(Rules, `RuleClause), NewCompound(ProcName PlanProc Plan, Arguments),
                    NIL, Cut);

Procedure AnyOf Goals;
    JoinTerms(Term ";", Goals, Term "fail");

% The goal that the function of this name stands for, given its data.
Procedure TranslatedGoal(Name, Data);
    AnyOf For Each Saved . Goal In Cdr Atsoc(Name, LibraryMeanings()) Or MeaningOf Name Collect
    Begin Scalar Known!* := BitsOf Saved, Size!* := 0,
                 Slots!* := MkVect IntegerLength LOr(Known!*, SlotsIn Goal);
        For Each Slot In Saved As Datum In Data Do Slots!*[Slot] := Datum;
        Return InstanceOf Marked Goal
    End;

Procedure ClausesGoal(Clauses, Goal, Purpose, Cut);
    AnyOf For Each Clause In Clauses Collect ClauseGoal(ReferenceTo Clause, Goal, Purpose, Cut);

Procedure ClauseGoal(Own, Goal, Purpose, Cut);
    If Null Purpose Then OwnGoal Term("resolve", Own, Goal, Cut)
    Else With Inspection Purpose Do
        Term(",", If Reference Eq Nothing() Then Term "true" Else Term("=", Reference, Own),
             OwnGoal Term("inspect", Own, Goal, Body, TruthAtom Erases));

% The goals of a chain of frames, as a list. Chains that share frames share a tail.
Procedure FrameGoals Frame;
    FrameNext Frame
    And (HashTableGet(Converted!*, Frame)
         Or HashTablePut(Converted!*, Frame, FrameGoal Frame . FrameGoals FrameNext Frame));

% The query's choice points, the oldest first. They are numbered from 1, and its bottom is 0.
Procedure NumberChoices();
Begin Scalar Choices := List Choice!*;
    While Resumer Car Choices Ne `Exhausted Do Push(ChoiceOlder Car Choices, Choices);
    For Each Choice In Choices As Number From 0 Do HashTablePut(Converted!*, Choice, Number);
    Return Cdr Choices
End;

% A copy of a graph of terms, in which Converter has dealt with each vector and variable.
Procedure Convert(Term, Converter);
Begin Scalar Copied;
    If AtomicP Term And Not VectorP Term Then Return Term;
    If Copied := HashTableGet(Converted!*, Term) Then Return Copied;
    If VectorP Term Or VariableP Term Then Return Apply(Converter, List Term);
    If PairP Term Then
    <<  Copied := HashTablePut(Converted!*, Term, List NIL);
        Car Copied := Convert(Car Term, Converter);
        Return RplacD(Copied, Convert(Cdr Term, Converter)) >>;
    % A choice point without a number has been cut away.
    If ChoiceP Term Then Return 0;
    Copied := HashTablePut(Converted!*, Term, AllocateRecord(RecordType Term, RecordLength Term));
    For N := 0 : RecordLength Term - 1 Do
        RecordPut(Copied, N, Convert(RecordGet(Term, N), Converter));
    Return Copied
End;

% [VARIABLE age], [BOUND age value], [BAG items] or [CLAUSE number key head body erased]
Procedure SavedForm Term;
Begin Scalar Parts := SavedParts Term, Copied := HashTablePut(Converted!*, Term, List2Vector Parts);
    For Each Item In Parts As N From 0 Do Copied[N] := Convert(Item, `SavedForm);
    Return Copied
End;

Procedure SavedParts Term;
    Match Term Of
        `[,Items]: List('Bag, Items);
        `[,Number ,Clause]:
        Begin Scalar Head . Body := ClauseInstance Clause;
            Return List('Clause, Number, RecordedP Clause And ProcName ClauseProc Clause,
                        Head, Body, ErasedP Clause)
        End;
        _ When Binding Term Eq Nothing(): List('Variable, Age Term);
        _: List('Bound, Age Term, Binding Term)
    End;

Procedure StateSections Next;
    List('Operators . AllOperators(),
         'Flags . FlagSettings(),
         List('Settings, LowerCase!*, FileErrors!*, Debugging!*, Leash!*, Prompt!*),
         'Procedures . For Each Proc In Reverse Procedures!* Join With Proc Proc Do
                           If IsKnown Or IsSpied Then
                               List List(Name, Arity, IsKnown And T, IsSpied),
         'Clauses . For Each Proc In Reverse Append(RecordKeys!*, Procedures!*) Join
                        MapCar(ClausesOf Proc, `ReferenceTo),
         'Globals . For Each Key . Template In HashTablePairs Globals!* Collect
                        Key . InstanceOf Template,
         'Choices . For Each Choice In NumberChoices() Collect
                        List(ChoiceGoal Choice, FrameGoals ChoiceNext Choice, ChoiceTrail Choice),
         'Trail . Trail!*,
         'Goals . FrameGoals Next);

% Next is where a restored state goes on.
Procedure SaveState(File, Next);
Begin Scalar Converted!* := MakeHashTable 'Eq, Name := AtomText NeedAtom File,
             State := 'Prolog!-State . Const StateFormat . Convert(StateSections Next, `SavedForm);
    MapC(Streams!*, `CloseStream);
    If Atom ErrorSet(`(SaveValue ,Name ',State T), NIL, NIL) Then
        OpenError(File, BldMsg("%l", EMsg!*))
End;

Control(Protected, "save", Lambda(File, Next); <<SaveState(File, Next); Proceed Next>>);

Control(Library, "save", Lambda(File, Moment, Next);
<<  SaveState(File, GoalFrame(Term("=", Moment, 1), NIL, Choice!*, Next));
    ProceedIf(Unify(Moment, 0), Next) >>);

End;

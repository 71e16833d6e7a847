% Restoring a saved state, and going on from the goal after save/1.

Fluid '(Imported!*);  % (reference . saved clause) for those whose clauses are yet to be made

% The sections of the state in File.
Procedure ReadState File;
Begin Scalar State := RestoreValue File;
    If Not(EqCar(State, 'Prolog!-State) And PairP Cdr State And FixP Cadr State) Then
        StdError BldMsg("`%w' is not a Prolog state", File);
    If Cadr State > Const StateFormat Then
        StdError BldMsg("`%w' needs a newer rlisp: its Prolog format is %d, and this one reads %d",
                        File, Cadr State, Const StateFormat);
    Return Cddr State
End;

Procedure RestoredForm Saved;
Begin Scalar Kind := Saved[0],
             Term := HashTablePut(Converted!*, Saved,
                                  Case Kind Of
                                      'Bag: MkVect 0;
                                      'Clause: Vector(Saved[1], NIL);
                                      Default: NewVariable()
                                  End);
    If Kind Eq 'Bag Then Term[0] := Convert(Saved[1], `RestoredForm)
    Else If Kind Eq 'Clause Then
    <<  Generation!* := Max(Generation!*, Saved[1]);
        Saved := Convert(Cddr Vector2List Saved, `RestoredForm);
        Imported!* := (Term . Saved) . Imported!* >>
    Else
    <<  Serial!* := Max(Serial!*, Age Term := Saved[1]);
        If Kind Eq 'Bound Then Binding Term := Convert(Saved[2], `RestoredForm) >>;
    Return Term
End;

% Makes the clause of a reference. Saved is (key head body erased).
Procedure RestoreClause(Reference, Saved);
Begin Scalar Key := First Saved, Head := Second Saved,
             Proc := If Key Then RecordsUnder(Car Key, Cdr Key) Else ProcedureOf Head,
             Clause := Apply(If Fourth Saved Then `NewClause Else `AddClause,
                             List(Proc, Head, Third Saved, NIL));
    ClauseReference Clause := Reference;
    Reference[1] := Clause
End;

Procedure RestoreDatabase Sections;
Begin Scalar Saved := MakeHashTable 'Eq;
    For Each Row In Cdr Atsoc('Procedures, Sections) Do
    <<  If Third Row Then RestoreProcedure ProcedureNamed(First Row, Second Row);
        ProcIsSpied ProcedureNamed(First Row, Second Row) := Fourth Row >>;
    For Each Entry In Imported!* Do
        If Fourth Cdr Entry Then RestoreClause(Car Entry, Cdr Entry)
        Else HashTablePut(Saved, Car Entry, Cdr Entry);
    For Each Reference In Cdr Atsoc('Clauses, Sections) Do
        RestoreClause(Reference, HashTableGet(Saved, Reference));
    For Each Entry In Cdr Atsoc('Globals, Sections) Do
        HashTablePut(Globals!*, Car Entry, TemplateOf Cdr Entry)
End;

Procedure RestoreProcedure Proc;
    <<ProcBuiltin Proc := NIL; ProcIsKnown Proc := T>>;

Procedure RestoreSettings Sections;
Begin Scalar Settings := Cdr Atsoc('Settings, Sections);
    For Each Operator In Reverse AllOperators() Do
        DefineOperator(0, Arg(Operator, 2), Arg(Operator, 3));
    For Each Operator In Cdr Atsoc('Operators, Sections) Do
        Apply(`DefineOperator, ArgumentsOf Operator);
    For Each Setting In Cdr Atsoc('Flags, Sections) Do Apply(`SetFlag, ArgumentsOf Setting);
    LowerCase!* := First Settings;
    FileErrors!* := Second Settings;
    Debugging!* := Third Settings;
    Leash!* := Fourth Settings
End;

Procedure GoalFrames Goals;
    If Null Goals Then LastFrame()
    Else HashTableGet(Converted!*, Goals)
         Or HashTablePut(Converted!*, Goals,
                         GoalFrame(Car Goals, RestoredChoices!*[0], GoalFrames Cdr Goals));

% Saved is (goal goals trail). Every variable of the state counts as older than the choice point.
Procedure RestoreChoice Saved;
Begin Scalar Goal := First Saved, Next := GoalFrames Second Saved;
    Trail!* := Third Saved;
    Serial!* := Serial!* + 1;
    Return If FunctorP(Goal, "$rlisp", 1) And FunctorP(Arg(Goal, 1), "catching", 3) Then
               PushCatch(RawArg(Arg(Goal, 1), 1), RawArg(Arg(Goal, 1), 2),
                           RawArg(Arg(Goal, 1), 3), Next)
           Else PushGoal(Goal, Choice!*, Next)
End;

% The first action of the restored query.
Procedure ResumeState Sections;
    Proceed RestoreMachine Sections;

Procedure RestoreMachine Sections;
Begin Scalar Choices := Cdr Atsoc('Choices, Sections), Number := 0,
             Converted!* := MakeHashTable 'Eq;
    RestoredChoices!* := MkVect Length Choices;
    RestoredChoices!*[0] := Choice!*;
    For Each Saved In Choices Do RestoredChoices!*[Number := Number + 1] := RestoreChoice Saved;
    Trail!* := Cdr Atsoc('Trail, Sections);
    Prompt!* := LastCar Atsoc('Settings, Sections);
    Return GoalFrames Cdr Atsoc('Goals, Sections)
End;

% Restores the database and the settings, and gives the query that was running.
Procedure RestoreState Saved;
Begin Scalar Converted!* := MakeHashTable 'Eq, Imported!*,
             Sections := Convert(Saved, `RestoredForm);
    RestoreSettings Sections;
    RestoreDatabase Sections;
    Return StartQuery(`ResumeState, List Sections)
End;

Procedure ContinueState Saved;
    SayAnswer RunDirective(`NextSolution, List RestoreState Saved);

End;

% Restoring a saved state, and going on from the goal after save/1.

Fluid '(PlImported!*);  % (reference . saved clause) for those whose clauses are yet to be made

% The sections of the state in File.
Procedure PlReadState File;
Begin Scalar State := SysRestore File;
    If Not(EqCar(State, 'Prolog!-State) And PairP Cdr State And FixP Cadr State) Then
        StdError BldMsg("`%w' is not a Prolog state", File);
    If Cadr State > Const PlStateFormat Then
        StdError BldMsg("`%w' needs a newer rlisp: its Prolog format is %d, and this one reads %d",
                        File, Cadr State, Const PlStateFormat);
    Return Cddr State
End;

Procedure PlImport Saved;
Begin Scalar Kind := Saved[0],
             Term := HashTablePut(PlConverted!*, Saved,
                                  Case Kind Of
                                      'Bag: MkVect 0;
                                      'Clause: Vector(Saved[1], NIL);
                                      Default: PlNewVariable()
                                  End);
    If Kind Eq 'Bag Then Term[0] := PlConvert(Saved[1], 'PlImport)
    Else If Kind Eq 'Clause Then
    <<  PlGeneration!* := Max(PlGeneration!*, Saved[1]);
        Saved := PlConvert(Cddr Vector2List Saved, 'PlImport);
        PlImported!* := (Term . Saved) . PlImported!* >>
    Else
    <<  PlSerial!* := Max(PlSerial!*, PlAge Term := Saved[1]);
        If Kind Eq 'Bound Then PlValue Term := PlConvert(Saved[2], 'PlImport) >>;
    Return Term
End;

% Makes the clause of a reference. Saved is (key head body erased).
Procedure PlRestoreClause(Reference, Saved);
Begin Scalar Key := First Saved, Head := Second Saved,
             Proc := If Key Then PlRecordsUnder(Car Key, Cdr Key) Else PlProcedureOf Head,
             Clause := Apply(If Fourth Saved Then 'PlNewClause Else 'PlAddClause,
                             List(Proc, Head, Third Saved, NIL));
    PlClauseReference Clause := Reference;
    Reference[1] := Clause
End;

Procedure PlRestoreDatabase Sections;
Begin Scalar Saved := MakeHashTable 'Eq;
    For Each Row In Cdr Atsoc('Procedures, Sections) Do
    <<  If Third Row Then PlRestoreProcedure PlProcedure(First Row, Second Row);
        PlProcIsSpied PlProcedure(First Row, Second Row) := Fourth Row >>;
    For Each Entry In PlImported!* Do
        If Fourth Cdr Entry Then PlRestoreClause(Car Entry, Cdr Entry)
        Else HashTablePut(Saved, Car Entry, Cdr Entry);
    For Each Reference In Cdr Atsoc('Clauses, Sections) Do
        PlRestoreClause(Reference, HashTableGet(Saved, Reference));
    For Each Entry In Cdr Atsoc('Globals, Sections) Do
        HashTablePut(PlGlobals!*, Car Entry, PlTemplate Cdr Entry)
End;

Procedure PlRestoreProcedure Proc;
    <<PlProcBuiltin Proc := NIL; PlProcIsKnown Proc := T>>;

Procedure PlRestoreSettings Sections;
Begin Scalar Settings := Cdr Atsoc('Settings, Sections);
    For Each Operator In Reverse PlAllOperators() Do
        PlDefineOperator(0, PlArg(Operator, 2), PlArg(Operator, 3));
    For Each Operator In Cdr Atsoc('Operators, Sections) Do
        Apply('PlDefineOperator, PlArguments Operator);
    For Each Setting In Cdr Atsoc('Flags, Sections) Do Apply('PlSetFlag, PlArguments Setting);
    PlLowerCase!* := First Settings;
    PlFileErrors!* := Second Settings;
    PlDebugging!* := Third Settings;
    PlLeash!* := Fourth Settings
End;

Procedure PlGoalFrames Goals;
    If Null Goals Then PlLastFrame()
    Else HashTableGet(PlConverted!*, Goals)
         Or HashTablePut(PlConverted!*, Goals,
                         PlGoalFrame(Car Goals, PlRestoredChoices!*[0], PlGoalFrames Cdr Goals));

% Saved is (goal goals trail). Every variable of the state counts as older than the choice point.
Procedure PlRestoreChoice Saved;
Begin Scalar Goal := First Saved, Next := PlGoalFrames Second Saved;
    PlTrail!* := Third Saved;
    PlSerial!* := PlSerial!* + 1;
    Return If PlIs(Goal, "$rlisp", 1) And PlIs(PlArg(Goal, 1), "catching", 3) Then
               PlPushCatch(PlArgument(PlArg(Goal, 1), 1), PlArgument(PlArg(Goal, 1), 2),
                           PlArgument(PlArg(Goal, 1), 3), Next)
           Else PlPushGoal(Goal, PlChoice!*, Next)
End;

% The first action of the restored query.
Procedure PlResumeState Sections;
    PlProceed PlRestoreMachine Sections;

Procedure PlRestoreMachine Sections;
Begin Scalar Choices := Cdr Atsoc('Choices, Sections), Number := 0,
             PlConverted!* := MakeHashTable 'Eq;
    PlRestoredChoices!* := MkVect Length Choices;
    PlRestoredChoices!*[0] := PlChoice!*;
    For Each Saved In Choices Do PlRestoredChoices!*[Number := Number + 1] := PlRestoreChoice Saved;
    PlTrail!* := Cdr Atsoc('Trail, Sections);
    PlPrompt!* := LastCar Atsoc('Settings, Sections);
    Return PlGoalFrames Cdr Atsoc('Goals, Sections)
End;

% Restores the database and the settings, and gives the query that was running.
Procedure PlRestore Saved;
Begin Scalar PlConverted!* := MakeHashTable 'Eq, PlImported!*,
             Sections := PlConvert(Saved, 'PlImport);
    PlRestoreSettings Sections;
    PlRestoreDatabase Sections;
    Return PlStartQuery('PlResumeState, List Sections)
End;

Procedure PlContinueState Saved;
    PlSayAnswer PlDirective('PlNextSolution, List PlRestore Saved);

End;

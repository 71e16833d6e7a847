% Restoring a saved state, and going on from the goal after save/1.

Fluid '(Sections!*   % of the state
        Imported!*); % (reference . saved clause) for those whose clauses are yet to be made

% The sections of the state in File.
Procedure ReadState File;
    Match RestoreValue File Of
        'Prolog!-State . Number . Sections When FixP Number:
            If Number <= Const StateFormat Then Sections
            Else StdError BldMsg("`%w' needs a newer rlisp: its Prolog format is %d, and %w %d",
                                 File, Number, "this one reads", Const StateFormat);
        _: StdError BldMsg("`%w' is not a Prolog state", File)
    End;

Procedure Section Name;
    Cdr Atsoc(Name, Sections!*);

% The term is noted before its parts are restored, as they may lead back to it.
Procedure RestoredForm Saved;
Begin Scalar Term := HashTablePut(Converted!*, Saved,
                                  Case Saved[0] Of
                                      'Bag: VectorOf NIL;
                                      'Clause: VectorOf(Saved[1], NIL);
                                      Default: NewVariable()
                                  End);
    Match Saved[0] . Convert(Cdr Vector2List Saved, `RestoredForm) Of
        List('Bag, Items): Term[0] := Items;
        'Clause . Number . Parts:
            <<Generation!* := Max(Generation!*, Number); Push(Term . Parts, Imported!*)>>;
        _ . Number . Value:
        <<  Serial!* := Max(Serial!*, Age Term := Number);
            If Value Then Binding Term := Car Value >>
    End;
    Return Term
End;

Procedure RestoreClause(Reference, Saved);
Begin Scalar List(Key, Head, Body, IsErased) := Saved,
             Proc := If Key Then RecordsUnder(Car Key, Cdr Key) Else ProcedureOf Head;
    Reference[1] := If IsErased Then NewClause(Proc, Head, Body, NIL, NIL)
                    Else AddClause(Proc, Head, Body, NIL, NIL);
    ClauseReference Reference[1] := Reference
End;

Procedure RestoreDatabase();
Begin Scalar Living := MakeHashTable 'Eq;
    For Each List(Name, Arity, WasKnown, WasSpied) In Section 'Procedures With Proc Do
    <<  Proc := ProcedureNamed(Name, Arity);
        If WasKnown Then <<ProcBuiltin Proc := NIL; ProcIsKnown Proc := T>>;
        ProcIsSpied Proc := WasSpied >>;
    For Each Reference . Saved In Imported!* Do
        If LastCar Saved Then RestoreClause(Reference, Saved)
        Else HashTablePut(Living, Reference, Saved);
    For Each Reference In Section 'Clauses Do
        RestoreClause(Reference, HashTableGet(Living, Reference));
    For Each Key . Term In Section 'Globals Do HashTablePut(Globals!*, Key, TemplateOf Term)
End;

Procedure RestoreSettings();
Begin Scalar List(IsLower, AbortsAtError, IsDebugging, Bits, _) := Section 'Settings;
    For Each Term("op", _, Type, Name) In Reverse AllOperators() Do DefineOperator(0, Type, Name);
    For Each Term("op", Priority, Type, Name) In Section 'Operators Do
        DefineOperator(Priority, Type, Name);
    For Each Term("-", Name, Value) In Section 'Flags Do SetFlag(Name, Value);
    LowerCase!* := IsLower;
    FileErrors!* := AbortsAtError;
    Debugging!* := IsDebugging;
    Leash!* := Bits
End;

Procedure GoalFrames Goals;
    If Null Goals Then LastFrame()
    Else HashTableGet(Converted!*, Goals)
         Or HashTablePut(Converted!*, Goals,
                         GoalFrame(Car Goals, NIL, RestoredChoices!*[0], GoalFrames Cdr Goals));

% Every variable of the state counts as older than the choice point. A catch's variable Exited is
% passed as it is, bound or not.
Procedure RestoreChoice(Goal, Next, Mark);
<<  Trail!* := Mark;
    Incr Serial!*;
    Match Goal Of
        Term("$rlisp", Inner And Term("catching", _, _, _)):
            PushCatch(RawArg(Inner, 1), RawArg(Inner, 2), RawArg(Inner, 3), Next);
        _: PushGoal(Goal, NIL, Choice!*, Next)
    End >>;

% Gives the frame to go on with.
Procedure RestoreMachine Sections!*;
Begin Scalar Converted!* := MakeHashTable 'Eq;
    RestoredChoices!* := MkVect Length Section 'Choices;
    RestoredChoices!*[0] := Choice!*;
    For Each List(Goal, Goals, Mark) In Section 'Choices As Number From 1 Do
        RestoredChoices!*[Number] := RestoreChoice(Goal, GoalFrames Goals, Mark);
    Trail!* := Section 'Trail;
    Prompt!* := LastCar Section 'Settings;
    Return GoalFrames Section 'Goals
End;

% The first action of the restored query.
Procedure ResumeState Sections;
    Proceed RestoreMachine Sections;

% Restores the database and the settings, and gives the query that was running.
Procedure RestoreState Saved;
Begin Scalar Converted!* := MakeHashTable 'Eq, Imported!*,
             Sections!* := Convert(Saved, `RestoredForm);
    RestoreSettings();
    RestoreDatabase();
    Return StartQuery(`ResumeState, List Sections!*)
End;

Procedure ContinueState Saved;
    SayAnswer RunDirective(`NextSolution, List RestoreState Saved);

End;

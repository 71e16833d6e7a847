% Saving a state. docs/prolog.md gives the format, which every later release must go on reading.
%
% A state has terms and no code: each frame and choice point is turned back into the goal that it
% stands for.

Fluid '(PlConverted!*);  % object -> what it has become, so that sharing and cycles are kept

DefConst(PlStateFormat, 1);

Procedure PlOwnGoal Goal;
    Pl("$rlisp", Goal);

% The goal that a frame or a choice point of compiled code goes on with.
Procedure PlCompiledGoal(Resumer, Data);
Begin Scalar Meaning := PlInstance Get(Resumer, 'PlMeaning);
    For Each Entry In Pair(Car Meaning, Data) Do PlValue Car Entry := Cdr Entry;
    Return PlStepsGoal Cdr Meaning
End;

Procedure PlFrameGoal Frame;
Begin Scalar Data := PlDataOf(Frame, Const PlFrameData);
    Return Case PlResumer Frame Of
        'PlResumeGoal, 'PlResumeLoop: PlOwnGoal Pl("within", Second Data, First Data);
        'PlResumeAfterCatch: PlOwnGoal Pl("leave_catch", First Data);
        'PlRefute: Pl(",", PlOwnGoal Pl("cut", First Data), Pl "fail");
        'PlLeaveBox, 'PlLeaveWatched: Pl "true";
        Default: PlCompiledGoal(PlResumer Frame, Data)
    End
End;

Procedure PlChoiceGoal Choice;
Begin Scalar Data := PlDataOf(Choice, Const PlChoiceData), Cut := PlChoiceOlder Choice;
    Return Case PlResumer Choice Of
        'PlResumeAlternative: PlOwnGoal Pl("within", Second Data, First Data);
        'PlResumeNegation: Pl "true";
        'PlReenterBuiltin, 'PlPassPort: Pl "fail";
        'PlResumeForeign:
            PlOwnGoal Pl("raise", Pl("existence_error", Pl "generator", Second Data),
                         PlIndicator(Pl "foreign", 4));
        'PlPassCatch: PlOwnGoal Pl("catching", First Data, Second Data, Third Data);
        'PlResumeListed: PlClausesGoal(First Data, Second Data, NIL, Cut);
        'PlReenterBox: PlClausesGoal(Second Data, PlBoxGoal First Data, NIL, Cut);
        'PlResumeSearch:
            PlWithChoice(Choice, Names(Link, Other, Goal, Key, Generation, Purpose),
                         PlClausesGoal(PlClausesLeft(Link, Other, Key, Generation),
                                       Goal, Purpose, Cut));
        Default: If Get(PlResumer Choice, 'PlMeaning) Then PlCompiledGoal(PlResumer Choice, Data)
                 Else PlRetryGoal(Get(Car Data, 'PlMeaning), Cdr Data, Cut)
    End
End;

% The library's clauses belong to no procedure, and are spelled out.
Procedure PlRetryGoal(Clauses, Arguments, Cut);
    If PlClauseProc Car Clauses Then
        PlClausesGoal(Clauses, PlCompound(PlProcName PlClauseProc Car Clauses, Arguments), NIL, Cut)
    Else PlJoinTerms(Pl ";",
                     For Each Clause In Clauses Collect PlSpelledOut(Clause, Arguments, Cut),
                     Pl "fail");

Procedure PlSpelledOut(Clause, Arguments, Cut);
Begin Scalar Parts := PlClauseInstance Clause, PlInLibrary!* := T;
    Return Pl(",", Pl("=", Arguments, PlArguments Car Parts), PlStepsGoal PlSteps(Cdr Parts, Cut))
End;

Procedure PlClausesGoal(Clauses, Goal, Purpose, Cut);
    PlJoinTerms(Pl ";",
                For Each Clause In Clauses Collect
                    PlClauseGoal(PlReferenceTo Clause, Goal, Purpose, Cut),
                Pl "fail");

Procedure PlClauseGoal(Reference, Goal, Purpose, Cut);
    If Null Purpose Then PlOwnGoal Pl("resolve", Reference, Goal, Cut)
    Else Pl(",", If PlInspectionReference Purpose Eq PlNothing() Then Pl "true"
                 Else Pl("=", PlInspectionReference Purpose, Reference),
            PlOwnGoal Pl("inspect", Reference, Goal, PlInspectionBody Purpose,
                         PlTruth PlInspectionErases Purpose));

% The goals of a chain of frames, as a list. Chains that share frames share a tail.
Procedure PlFrameGoals Frame;
    PlFrameNext Frame
    And (HashTableGet(PlConverted!*, Frame)
         Or HashTablePut(PlConverted!*, Frame, PlFrameGoal Frame . PlFrameGoals PlFrameNext Frame));

% The query's choice points, the oldest first. They are numbered from 1, and its bottom is 0.
Procedure PlNumberChoices();
Begin Scalar Choice := PlChoice!*, Choices, Number := 0;
    While PlResumer Choice Ne 'PlExhausted Do
        <<Choices := Choice . Choices; Choice := PlChoiceOlder Choice>>;
    For Each Item In Choice . Choices Do
        <<HashTablePut(PlConverted!*, Item, Number); Number := Number + 1>>;
    Return Choices
End;

% A copy of a graph of terms, in which Converter has dealt with each vector and variable.
Procedure PlConvert(Term, Converter);
Begin Scalar Copied;
    If Not(PairP Term Or RecordP Term Or VectorP Term) Then Return Term;
    If Copied := HashTableGet(PlConverted!*, Term) Then Return Copied;
    If VectorP Term Or PlVariableP Term Then Return Apply(Converter, List Term);
    If PairP Term Then
    <<  Copied := HashTablePut(PlConverted!*, Term, List NIL);
        Car Copied := PlConvert(Car Term, Converter);
        Return RplacD(Copied, PlConvert(Cdr Term, Converter)) >>;
    % A choice point without a number has been cut away.
    If RecordType Term Eq PlReserved "choice" Then Return 0;
    Copied := HashTablePut(PlConverted!*, Term, AllocateRecord(RecordType Term, RecordLength Term));
    For N := 0 : RecordLength Term - 1 Do
        RecordPut(Copied, N, PlConvert(RecordGet(Term, N), Converter));
    Return Copied
End;

% [VARIABLE age], [BOUND age value], [BAG items] or [CLAUSE number key head body erased]
Procedure PlExport Term;
Begin Scalar Parts := PlExportedParts Term,
             Copied := HashTablePut(PlConverted!*, Term, MkVect(Length Parts - 1));
    For N := 0 : UpbV Copied Do Copied[N] := PlConvert(Nth(Parts, N + 1), 'PlExport);
    Return Copied
End;

Procedure PlExportedParts Term;
    If PlVariableP Term Then
        If PlValue Term Eq PlNothing() Then List('Variable, PlAge Term)
        Else List('Bound, PlAge Term, PlValue Term)
    Else If UpbV Term = 0 Then List('Bag, Term[0])
    Else Begin Scalar Clause := PlReferenceClause Term, Parts := PlClauseInstance Clause;
        Return List('Clause, PlReferenceNumber Term,
                    PlRecordedP Clause And PlProcName PlClauseProc Clause,
                    Car Parts, Cdr Parts, PlClauseErasedP Clause)
    End;

Procedure PlStateSections Next;
    `((Operators ,@(PlAllOperators()))
      (Flags ,@(PlFlags()))
      (Settings ,PlLowerCase!* ,PlFileErrors!* ,PlDebugging!* ,PlLeash!* ,PlPrompt!*)
      (Procedures ,@(For Each Proc In Reverse PlProcedures!* Join
                         If PlProcIsKnown Proc Or PlProcIsSpied Proc Then
                             List List(PlProcName Proc, PlProcArity Proc,
                                       PlProcIsKnown Proc And T, PlProcIsSpied Proc)))
      (Clauses ,@(For Each Proc In Reverse Append(PlRecordKeys!*, PlProcedures!*) Join
                      For Each Clause In PlClausesOf Proc Collect PlReferenceTo Clause))
      (Globals ,@(For Each Entry In HashTablePairs PlGlobals!* Collect
                      Car Entry . PlInstance Cdr Entry))
      (Choices ,@(For Each Choice In PlNumberChoices() Collect
                      List(PlChoiceGoal Choice, PlFrameGoals PlChoiceNext Choice,
                           PlChoiceTrail Choice)))
      (Trail ,@PlTrail!*)
      (Goals ,@(PlFrameGoals Next)));

% Next is where a restored state goes on.
Procedure PlSave(File, Next);
Begin Scalar PlConverted!* := MakeHashTable 'Eq, Name := PlAtomText PlNeedAtom File,
             State := PlConvert(PlStateSections Next, 'PlExport);
    PlCloseAll();
    If Atom ErrorSet(`(SysSave ,Name '(Prolog!-State ,(Const PlStateFormat) ,@State) T), NIL, NIL)
        Then PlOpenError(File, BldMsg("%l", EMsg!*))
End;

PlControl(Protected, "save", Lambda(File, Next); <<PlSave(File, Next); PlProceed Next>>);

PlControl(Library, "save", Lambda(File, When, Next);
<<  PlSave(File, PlGoalFrame(Pl("=", When, 1), PlChoice!*, Next));
    PlProceedIf(PlUnify(When, 0), Next) >>);

End;

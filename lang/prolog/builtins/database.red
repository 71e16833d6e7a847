% Changing and inspecting the program and the recorded database.

Fluid '(PlGlobals!*);  % key -> term, for nb_setval/2

PlGlobals!* := MakeHashTable 'Eq;

Procedure PlNotCallable(Term, Part);
    PlError(PlTypeFormal(Pl "callable", Term),
            BldMsg("! Clause %w is %w (assert)", Part,
                   If PlVariableP Term Then "a variable" Else "an integer"));

% (head . body)
Procedure PlSplitClause Term;
    If PlIs(Term, ":-", 2) Then PlArg(Term, 1) . PlArg(Term, 2) Else Term . Pl "true";

% The same, checked, and with call/1 round each goal that is a variable.
Procedure PlClauseParts Term;
Begin Scalar Parts := PlSplitClause Term;
    If Not PlCallableP Car Parts Then PlNotCallable(Car Parts, "head");
    Return RplacD(Parts, PlBodyOf(Cdr Parts, 'PlRefuseBody))
End;

Procedure PlRefuseBody(Goal, Body);
    PlNotCallable(Goal, "body");

% The procedure to which a clause with this head belongs. The program's clauses for expand_term/2
% are kept under another name, where the built-in procedure tries them first.
Procedure PlOwnHead Head;
    If PlIs(Head, "expand_term", 2) Then Pl("$expand_term", PlArg(Head, 1), PlArg(Head, 2))
    Else Head;

Procedure PlAssert(Term, InFront);
Begin Scalar Parts := PlClauseParts Term, Head := PlOwnHead Car Parts;
    Return PlAddClause(PlClaim PlProcedureOf Head, Head, Cdr Parts, InFront)
End;

PlProtected("assert", Lambda Term; PlAssert(Term, NIL));
PlProtected("assertz", Lambda Term; PlAssert(Term, NIL));
PlProtected("asserta", Lambda Term; PlAssert(Term, T));
PlProtected("assert", Lambda(Term, Ref); PlUnify(Ref, PlReferenceTo PlAssert(Term, NIL)));
PlProtected("assertz", Lambda(Term, Ref); PlUnify(Ref, PlReferenceTo PlAssert(Term, NIL)));
PlProtected("asserta", Lambda(Term, Ref); PlUnify(Ref, PlReferenceTo PlAssert(Term, T)));

Procedure PlNeedKey Term;
    If PlCallableP Term Then Term
    Else PlError(PlTypeFormal(Pl "callable", Term), "! invalid key to data base");

Procedure PlInspectClauses(Head, Body, Reference, Erases, Next);
Begin Scalar Proc := PlProcedureOf(Head := PlOwnHead PlNeedKey Head);
    If Erases Then PlCheckChangeable Proc;
    Return If PlProcCount Proc = 0 Then PlFail()
           Else PlSearch(Proc, Head, MakePlInspection(Body, Reference, Erases), Next)
End;

PlControl(Protected, "clause", Lambda(Head, Body, Next);
    PlInspectClauses(Head, Body, PlNothing(), NIL, Next));

PlControl(Protected, "clause", Lambda(Head, Body, Ref, Next);
    If Not VectorP Ref Then PlInspectClauses(Head, Body, Ref, NIL, Next)
    Else If PlRecordedP PlReferenceClause Ref Then PlFail()
    Else PlUseReference(Ref, Head, MakePlInspection(Body, PlNothing(), NIL), NIL, Next));

Procedure PlUseReference(Reference, Goal, Purpose, Cut, Next);
    If PlClauseErasedP PlReferenceClause Reference Then PlFail()
    Else PlUseClause(PlReferenceClause Reference, Goal, Purpose, Cut, Next);

% The two goals that stand for a search's remaining clauses in a saved state.
PlControl(Private, "resolve", Lambda(Ref, Goal, Choice, Next);
    PlUseReference(Ref, Goal, NIL, PlChoiceOf Choice, Next));

PlControl(Private, "inspect", Lambda(Ref, Head, Body, Erases, Next);
    PlUseReference(Ref, Head, MakePlInspection(Body, PlNothing(), Erases Eq Pl "true"), NIL, Next));

PlControl(Protected, "retract", Lambda(Term, Next);
    PlInspectClauses(Car(Term := PlSplitClause Term), Cdr Term, PlNothing(), T, Next));

PlPrivate("claim", Lambda Head;
    PlProcBuiltin PlProcedureOf Head And PlCheckChangeable PlProcedureOf Head
    Or PlProcBuiltin PlProcedureOf Head Or PlClaim PlProcedureOf Head);

Procedure PlIndicated Spec;
    If PlIs(Spec, "/", 2) Then
        PlProcedure(PlNeedAtom PlArg(Spec, 1), PlNeedNatural PlArg(Spec, 2))
    Else If PlIs(Spec, "//", 2) Then
        PlProcedure(PlNeedAtom PlArg(Spec, 1), PlNeedNatural PlArg(Spec, 2) + 2)
    Else PlWrongType(Pl "predicate_indicator", Spec);

Procedure PlAbolish Proc;
<<  PlCheckChangeable Proc;
    PlEraseAll Proc;
    If PlProcIsKnown Proc Then PlProcIsKnown Proc := 'Abolished;
    T >>;

PlProtected("abolish", Lambda(Name, Arity); PlAbolish PlIndicated PlIndicator(Name, Arity));
PlLibrary("abolish", Lambda Spec; PlAbolish PlIndicated Spec);

Procedure PlDeclareDynamic Spec;
    If PairP Spec Or PlIs(Spec, ",", 2) Then
        PlDeclareDynamic PlArg(Spec, 1) And PlDeclareDynamic PlArg(Spec, 2)
    Else Null Spec Or PlClaim PlIndicated Spec;

PlLibrary("dynamic", Lambda Spec; PlDeclareDynamic PlNeedAcyclic Spec);

Procedure PlRecordsFor Key;
    PlRecordsUnder(PlName PlNeedKey Key, PlArity Key);

Procedure PlRecord(Key, Item, InFront);
    PlReferenceTo PlAddClause(PlRecordsFor Key, Pl("record", Item), Pl "true", InFront);

PlProtected("recorda", Lambda(Key, Item, Ref); PlUnify(Ref, PlRecord(Key, Item, T)));
PlProtected("recordz", Lambda(Key, Item, Ref); PlUnify(Ref, PlRecord(Key, Item, NIL)));

PlControl(Protected, "recorded", Lambda(Key, Item, Ref, Next);
    PlSearch(PlRecordsFor Key, Pl("record", Item), MakePlInspection(Pl "true", Ref, NIL), Next));

Procedure PlReferred(Term, Complaint);
    If VectorP Term Then PlReferenceClause Term
    Else PlError(PlTypeFormal(Pl "db_reference", Term), Complaint);

PlProtected("erase", Lambda Ref; PlErase PlReferred(Ref, "! Erase argument is not a reference"));

PlProtected("erased", Lambda Ref;
    PlClauseErasedP PlReferred(Ref, "! Erased argument is not a reference"));

PlProtected("instance", Lambda(Ref, Term);
Begin Scalar Clause := PlReferred(Ref, "! First argument of instance must be a reference"),
             Parts := PlClauseInstance Clause;
    Return PlUnify(Term, If PlRecordedP Clause Then PlArg(Car Parts, 1)
                         Else Pl(":-", Car Parts, Cdr Parts))
End);

PlLibrary("nb_setval", Lambda(Key, Term);
    <<HashTablePut(PlGlobals!*, PlNeedAtom Key, PlTemplate Term); T>>);

PlLibrary("nb_getval", Lambda(Key, Term);
Begin Scalar Template := HashTableLookup(PlGlobals!*, PlNeedAtom Key, PlNothing());
    If Template Eq PlNothing() Then PlBadCall Pl("existence_error", Pl "variable", Key);
    Return PlMatch(Template, Term)
End);

End;

% Changing and inspecting the program and the recorded database.

Fluid '(Globals!*);  % key -> term, for nb_setval/2

Globals!* := MakeHashTable 'Eq;

Procedure NotCallable(Term, Part);
    FailWith(TypeFormal(Term "callable", Term),
            BldMsg("! Clause %w is %w (assert)", Part,
                   If VariableP Term Then "a variable" Else "an integer"));

% (head . body)
Procedure SplitClause Term;
    If FunctorP(Term, ":-", 2) Then Arg(Term, 1) . Arg(Term, 2) Else Term . Term "true";

% The same, checked, and with call/1 round each goal that is a variable.
Procedure ClauseParts Term;
Begin Scalar Parts := SplitClause Term;
    If Not CallableP Car Parts Then NotCallable(Car Parts, "head");
    Return RplacD(Parts, BodyOf(Cdr Parts, `RefuseBody))
End;

Procedure RefuseBody(Goal, Body);
    NotCallable(Goal, "body");

% The procedure to which a clause with this head belongs. The program's clauses for expand_term/2
% are kept under another name, where the built-in procedure tries them first.
Procedure OwnHead Head;
    If FunctorP(Head, "expand_term", 2) Then Term("$expand_term", Arg(Head, 1), Arg(Head, 2))
    Else Head;

Procedure Assert(Term, InFront);
Begin Scalar Parts := ClauseParts Term, Head := OwnHead Car Parts;
    Return AddClause(Claim ProcedureOf Head, Head, Cdr Parts, InFront)
End;

Protected("assert", Lambda Term; Assert(Term, NIL));
Protected("assertz", Lambda Term; Assert(Term, NIL));
Protected("asserta", Lambda Term; Assert(Term, T));
Protected("assert", Lambda(Term, Ref); Unify(Ref, ReferenceTo Assert(Term, NIL)));
Protected("assertz", Lambda(Term, Ref); Unify(Ref, ReferenceTo Assert(Term, NIL)));
Protected("asserta", Lambda(Term, Ref); Unify(Ref, ReferenceTo Assert(Term, T)));

Procedure NeedKey Term;
    If CallableP Term Then Term
    Else FailWith(TypeFormal(Term "callable", Term), "! invalid key to data base");

Procedure InspectClauses(Head, Body, Reference, Erases, Next);
Begin Scalar Proc := ProcedureOf(Head := OwnHead NeedKey Head);
    If Erases Then CheckChangeable Proc;
    Return If ProcCount Proc = 0 Then Fail()
           Else SearchClauses(Proc, Head, Inspection(Body, Reference, Erases), Next)
End;

Control(Protected, "clause", Lambda(Head, Body, Next);
    InspectClauses(Head, Body, Nothing(), NIL, Next));

Control(Protected, "clause", Lambda(Head, Body, Ref, Next);
    If Not VectorP Ref Then InspectClauses(Head, Body, Ref, NIL, Next)
    Else If RecordedP ReferenceClause Ref Then Fail()
    Else UseReference(Ref, Head, Inspection(Body, Nothing(), NIL), NIL, Next));

Procedure UseReference(Reference, Goal, Purpose, Cut, Next);
    If ClauseErasedP ReferenceClause Reference Then Fail()
    Else UseClause(ReferenceClause Reference, Goal, Purpose, Cut, Next);

% The two goals that stand for a search's remaining clauses in a saved state.
Control(Internal, "resolve", Lambda(Ref, Goal, Choice, Next);
    UseReference(Ref, Goal, NIL, ChoiceOf Choice, Next));

Control(Internal, "inspect", Lambda(Ref, Head, Body, Erases, Next);
    UseReference(Ref, Head, Inspection(Body, Nothing(), Erases Eq Term "true"), NIL, Next));

Control(Protected, "retract", Lambda(Term, Next);
    InspectClauses(Car(Term := SplitClause Term), Cdr Term, Nothing(), T, Next));

Internal("claim", Lambda Head;
    ProcBuiltin ProcedureOf Head And CheckChangeable ProcedureOf Head
    Or ProcBuiltin ProcedureOf Head Or Claim ProcedureOf Head);

Procedure Indicated Spec;
    If FunctorP(Spec, "/", 2) Then
        ProcedureNamed(NeedAtom Arg(Spec, 1), NeedNatural Arg(Spec, 2))
    Else If FunctorP(Spec, "//", 2) Then
        ProcedureNamed(NeedAtom Arg(Spec, 1), NeedNatural Arg(Spec, 2) + 2)
    Else WrongType(Term "predicate_indicator", Spec);

Procedure Abolish Proc;
<<  CheckChangeable Proc;
    EraseAll Proc;
    If ProcIsKnown Proc Then ProcIsKnown Proc := 'Abolished;
    T >>;

Protected("abolish", Lambda(Name, Arity); Abolish Indicated IndicatorOf(Name, Arity));
Library("abolish", Lambda Spec; Abolish Indicated Spec);

Procedure DeclareDynamic Spec;
    If PairP Spec Or FunctorP(Spec, ",", 2) Then
        DeclareDynamic Arg(Spec, 1) And DeclareDynamic Arg(Spec, 2)
    Else Null Spec Or Claim Indicated Spec;

Library("dynamic", Lambda Spec; DeclareDynamic NeedAcyclic Spec);

Procedure RecordsFor Key;
    RecordsUnder(NameOf NeedKey Key, ArityOf Key);

Procedure RecordUnder(Key, Item, InFront);
    ReferenceTo AddClause(RecordsFor Key, Term("record", Item), Term "true", InFront);

Protected("recorda", Lambda(Key, Item, Ref); Unify(Ref, RecordUnder(Key, Item, T)));
Protected("recordz", Lambda(Key, Item, Ref); Unify(Ref, RecordUnder(Key, Item, NIL)));

Control(Protected, "recorded", Lambda(Key, Item, Ref, Next);
    SearchClauses(RecordsFor Key, Term("record", Item), Inspection(Term "true", Ref, NIL), Next));

Procedure Referred(Term, Complaint);
    If VectorP Term Then ReferenceClause Term
    Else FailWith(TypeFormal(Term "db_reference", Term), Complaint);

Protected("erase", Lambda Ref; Erase Referred(Ref, "! Erase argument is not a reference"));

Protected("erased", Lambda Ref;
    ClauseErasedP Referred(Ref, "! Erased argument is not a reference"));

Protected("instance", Lambda(Ref, Term);
Begin Scalar Clause := Referred(Ref, "! First argument of instance must be a reference"),
             Parts := ClauseInstance Clause;
    Return Unify(Term, If RecordedP Clause Then Arg(Car Parts, 1)
                         Else Term(":-", Car Parts, Cdr Parts))
End);

Library("nb_setval", Lambda(Key, Term);
    <<HashTablePut(Globals!*, NeedAtom Key, TemplateOf Term); T>>);

Library("nb_getval", Lambda(Key, Term);
Begin Scalar Template := HashTableLookup(Globals!*, NeedAtom Key, Nothing());
    If Template Eq Nothing() Then BadCall Term("existence_error", Term "variable", Key);
    Return MatchTemplate(Template, Term)
End);

End;

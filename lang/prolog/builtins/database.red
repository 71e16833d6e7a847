% Changing and inspecting the program and the recorded database.

Fluid '(Globals!*);  % key -> template, for nb_setval/2

Globals!* := MakeHashTable 'Eq;

Procedure NotCallable(Term, Role);
    FailWith(TypeFormal("callable", Term),
             BldMsg("! Clause %w is %w (assert)", Role,
                    If VariableP Term Then "a variable" Else "an integer"));

% (head . body)
Procedure SplitClause Term;
    Match Term Of Term(":-", Head, Body): Head . Body; _: Term . Term "true" End;

% The same, checked, and with call/1 round each goal that is a variable.
Procedure ClauseParts Term;
Begin Scalar Head . Body := SplitClause Term;
    If Not CallableP Head Then NotCallable(Head, "head");
    Return OwnHead Head . BodyOf(Body, `RefuseBody)
End;

Procedure RefuseBody(Goal, Body);
    NotCallable(Goal, "body");

% The program's clauses for expand_term/2 are kept under another name, where the built-in procedure
% tries them first.
Procedure OwnHead Head;
    Match Head Of
        Term("expand_term", A, B) When Not InLibrary!*: Term("$expand_term", A, B);
        _: Head
    End;

Procedure Assert(Term, InFront);
    Match ClauseParts Term Of
        Head . Body: AddClause(Claim ProcedureOf Head, Head, Body, NIL, InFront)
    End;

Protected("assert", Lambda Term; Assert(Term, NIL));
Protected("assertz", Lambda Term; Assert(Term, NIL));
Protected("asserta", Lambda Term; Assert(Term, T));
Protected("assert", Lambda(Term, Ref); Unify(Ref, ReferenceTo Assert(Term, NIL)));
Protected("assertz", Lambda(Term, Ref); Unify(Ref, ReferenceTo Assert(Term, NIL)));
Protected("asserta", Lambda(Term, Ref); Unify(Ref, ReferenceTo Assert(Term, T)));

Procedure NeedKey Term;
    If CallableP Term Then Term
    Else FailWith(TypeFormal("callable", Term), "! invalid key to data base");

Procedure InspectClauses(Head, Purpose, Next);
Begin Scalar Proc := ProcedureOf(Head := OwnHead NeedKey Head);
    If InspectionErases Purpose Then CheckChangeable Proc;
    Return If ProcCount Proc = 0 Then Fail() Else SearchClauses(Proc, Head, Purpose, Next)
End;

Control(Protected, "clause", Lambda(Head, Body, Next); InspectClauses(Head, Inspection Body, Next));

Control(Protected, "clause", Lambda(Head, Body, Ref, Next);
    If Not VectorP Ref Then InspectClauses(Head, Inspection(Body, Ref), Next)
    Else If RecordedP ReferenceClause Ref Then Fail()
    Else UseReference(Ref, Head, Inspection Body, NIL, Next));

Control(Protected, "retract", Lambda(Term, Next);
    Match SplitClause Term Of
        Head . Body: InspectClauses(Head, Inspection(Body, Erases := T), Next)
    End);

Procedure UseReference(Reference, Goal, Purpose, Cut, Next);
    If ErasedP ReferenceClause Reference Then Fail()
    Else UseClause(ReferenceClause Reference, Goal, Purpose, Cut, Next);

% The two goals that stand for a search's remaining clauses in a saved state.
Control(Internal, "resolve", Lambda(Ref, Goal, Choice, Next);
    UseReference(Ref, Goal, NIL, ChoiceOf Choice, Next));

Control(Internal, "inspect", Lambda(Ref, Head, Body, Erasing, Next);
    UseReference(Ref, Head, Inspection(Body, Nothing(), Erasing Eq Term "true"), NIL, Next));

% For retractall/1, which leaves the library's procedures as they are.
Internal("claim", Lambda Head;
Begin Scalar Proc := ProcedureOf Head;
    CheckChangeable Proc;
    Return ProcBuiltin Proc Or Claim Proc
End);

% The procedure for Name/Arity, or for the grammar rule Name//Arity.
Procedure Indicated Spec;
    Match Spec Of
        Term("/", Name, Arity): ProcedureNamed(NeedAtom Name, NeedNatural Arity);
        Term("//", Name, Arity): ProcedureNamed(NeedAtom Name, NeedNatural Arity + 2);
        _: WrongType("predicate_indicator", Spec)
    End;

Procedure Abolish Proc;
<<  CheckChangeable Proc;
    EraseAll Proc;
    If ProcIsKnown Proc Then ProcIsKnown Proc := 'Abolished;
    T >>;

Protected("abolish", Lambda(Name, Arity); Abolish Indicated IndicatorOf(Name, Arity));
Library("abolish", Lambda Spec; Abolish Indicated Spec);

Procedure DeclareDynamic Spec;
    Match Spec := Deref Spec Of
        NIL: T;
        First . Rest, Term(",", First, Rest): DeclareDynamic First And DeclareDynamic Rest;
        _: Claim Indicated Spec
    End;

Library("dynamic", Lambda Spec; DeclareDynamic NeedAcyclic Spec);

Procedure RecordsFor Key;
    RecordsUnder(NameOf NeedKey Key, ArityOf Key);

Procedure AddRecord(Key, Item, InFront);
    ReferenceTo AddClause(RecordsFor Key, Term("record", Item), Term "true", NIL, InFront);

Protected("recorda", Lambda(Key, Item, Ref); Unify(Ref, AddRecord(Key, Item, T)));
Protected("recordz", Lambda(Key, Item, Ref); Unify(Ref, AddRecord(Key, Item, NIL)));

Control(Protected, "recorded", Lambda(Key, Item, Ref, Next);
    SearchClauses(RecordsFor Key, Term("record", Item), Inspection(Term "true", Ref), Next));

Procedure Referred(Term, Complaint);
    If VectorP Term Then ReferenceClause Term
    Else FailWith(TypeFormal("db_reference", Term), Complaint);

Protected("erase", Lambda Ref; Erase Referred(Ref, "! Erase argument is not a reference"));
Protected("erased", Lambda Ref; ErasedP Referred(Ref, "! Erased argument is not a reference"));

Protected("instance", Lambda(Ref, Term);
Begin Scalar Clause := Referred(Ref, "! First argument of instance must be a reference"),
             Head . Body := ClauseInstance Clause;
    Return Unify(Term, If RecordedP Clause Then Arg(Head, 1) Else Term(":-", Head, Body))
End);

Library("nb_setval", Lambda(Key, Term);
    <<HashTablePut(Globals!*, NeedAtom Key, TemplateOf Term); T>>);

Library("nb_getval", Lambda(Key, Term);
Begin Scalar Template := HashTableLookup(Globals!*, NeedAtom Key, Nothing());
    If Template Eq Nothing() Then BadCall ExistenceFormal("variable", Key);
    Return MatchTemplate(Template, Term)
End);

End;

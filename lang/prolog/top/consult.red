% Consulting: reading clauses and directives from a file or the terminal.

Fluid '(Consulting!*   % the name of the file being consulted, or NIL
        Consulted!*    % the names of all that have been
        Replaced!*     % in a reconsult, a table of the procedures that it has cleared
        Afterwards!*   % (goal . site) for the initialization goals of this file, the latest first
        Touched!*      % if a table, it notes each procedure that gets a clause
        SkipsGoals!*); % whether only the directives that affect reading are obeyed

% The space that a consult reports is an estimate, at about this much a clause.
DefConst(BytesPerClause, 300);

% The file that an atom means, or NIL.
Procedure FindSource Spec;
    For Each Stem In Append(Consulting!* And List FileBeside(Consulting!*, AtomText Spec),
                            List AtomText Spec)
        Some For Each Extension In '("" ".pl" ".PL") When FileP Concat(Stem, Extension)
                 Some Concat(Stem, Extension);

% The atom that a term such as parts/greeting spells. Any other term is given back.
Procedure PathAtom Spec;
    Match Spec Of
        Term("/", Via(PathAtom, Folder), Name) When Folder And IdP Folder And IdP Name:
            AtomNamed Joined List(AtomText Folder, "/", AtomText Name);
        _: Spec
    End;

Procedure Consult(Spec, Replaces);
    Match Spec := PathAtom Spec Of
        NIL, _ . _: For Each Item In ElementsOf Spec Do Consult(Item, Replaces);
        Term("-", Inner): Consult(Inner, T);
        Term "user": ConsultAloud(Spec, UserInput!*, Replaces);
        Satisfies IdP: ConsultFile(Spec, FindSource Spec, Replaces);
        _: Report(TypeFormal("atom", Spec), Concat("! Invalid file name: ", QuotedText Spec))
    End;

Procedure ConsultFile(Name, File, Replaces);
    If File Then ConsultAloud(Name, FileStream File, Replaces)
    Else Report(ExistenceFormal("source_sink", Name),
                BldMsg(If DirectoryNames AtomText Name Then "! %w is a directory."
                       Else "! The file %w does not exist.",
                       AtomText Name));

Procedure FileStream File;
    <<Consulted!* := Adjoin(File, Consulted!*); TextStream(ReadSourceFile File, File)>>;

Procedure ConsultAloud(Name, Stream, Replaces);
Begin Scalar Started := Time(), Earlier := Generation!*;
    ConsultStream(Stream, Replaces, NIL);
    If InSession!* Then
        Say("%w %wconsulted %d bytes %w sec.%n", AtomText Name, If Replaces Then "re" Else "",
            Const BytesPerClause * (Generation!* - Earlier), SecondsText(Time() - Started))
End;

Procedure ConsultStream(Stream, Replaces, Afterwards!*);
Begin Scalar Consulting!* := StreamFile Stream, Site!*, Directive!*,
             Replaced!* := Replaces And MakeHashTable 'Eq;
    While LoadReading NextReading(Stream, "| ") Do NIL;
    For Each Goal . Site In Reverse Afterwards!* Do RunCommand(Goal, Site)
End;

% The next reading, or NIL once a syntax error has been shown.
Procedure NextReading(Stream, Prompt!*);
    <<StreamIsPast Stream := NIL; Attempt(`NeedReading, List Stream)>>;

% Says whether there may be more to read.
Procedure LoadReading Reading;
    Null Reading Or Begin Scalar Expanded := NewVariable();
        Match Reading Of
            Reading Term "end_of_file": Return NIL;
            Reading(Term("?-", Goal), Names) When InSession!*: AskQuestion(Goal, Names);
            Reading Term: For Each Item In Expansions(Term, Expanded) Do LoadTerm(Item, Reading)
        End;
        Return T
    End;

Procedure DirectiveP Term;
    FunctorP(Term, ":-", 1) Or FunctorP(Term, "?-", 1);

Procedure HasExpansionHooksP();
    ProcCount ProcedureNamed(Term "$expand_term", 2) > 0
    Or ProcCount ProcedureNamed(Term "term_expansion", 2) > 0;

% The clauses and directives that a term stands for.
Procedure Expansions(Term, Expanded);
    If DirectiveP Term Or Not(FunctorP(Term, "-->", 2) Or HasExpansionHooksP()) Then List Term
    Else Once Term("expand_term", Term, Expanded)
         And If ListEnd Expanded Then List Deref Expanded Else ElementsOf Expanded;

Procedure LoadTerm(Term, Reading);
    If Not DirectiveP Term Then Attempt(`LoadClause, List(Term, Reading))
    Else If Not SkipsGoals!* Or DeclarationP Arg(Term, 1) Then
        RunCommand(Arg(Term, 1), Attempt(`SiteOfReading, List(Arg(Term, 1), Reading)));

Procedure DeclarationP Goal;
    Match Goal Of
        Term(",", First, Rest): DeclarationP First And DeclarationP Rest;
        _: CallableP Goal
           And AtomText NameOf Goal Member '("op" "dynamic" "set_prolog_flag" "NOLC" "LC"
                                             "discontiguous" "module" "use_module")
           And ProcBuiltin ProcedureOf Goal
    End;

Procedure LoadClause(Term, Reading);
Begin Scalar Site!* := SiteOfReading(NIL, Reading),
             Head . Body := ClauseParts Term, Proc := Claim ProcedureOf Head;
    If Replaced!* And Not HashTableGet(Replaced!*, Proc) Then
        <<HashTablePut(Replaced!*, Proc, T); EraseAll Proc>>;
    If Touched!* Then HashTablePut(Touched!*, Proc, T);
    ClausePlace AddClause(Proc, Head, Body, ReadingNames Reading, NIL) := ReadingPlace Reading
End;

Protected("consult", Lambda Spec; <<Consult(NeedAcyclic Spec, NIL); T>>);
Protected("reconsult", Lambda Spec; <<Consult(NeedAcyclic Spec, T); T>>);
Protected(".", Lambda(Spec, Others); <<Consult(NeedAcyclic(Spec . Others), NIL); T>>);

Procedure EnsureLoaded Spec;
    Match Spec := PathAtom Spec Of
        _ . _: MapC(ElementsOf Spec, `EnsureLoaded);
        Term("library", _): NIL;
        _: IdP Spec And FindSource Spec Member Consulted!* Or Consult(Spec, NIL)
    End;

Library("ensure_loaded", Lambda Spec; <<EnsureLoaded NeedAcyclic Spec; T>>);

Procedure Postpone Goal;
    If Consulting!* Then Push(CopyTerm Goal . Site!*, Afterwards!*) Else Provable Goal;

Library("initialization", Lambda Goal; Postpone Goal);

Library("initialization", Lambda(Goal, Moment);
    Match Moment Of
        Term "now": Provable Goal;
        Term "main": Postpone OwnGoal Term("run_main", Goal);
        _: Postpone Goal
    End);

Internal("run_main", Lambda Goal; 
    HaltWith(If RunCommand(Goal, Site!*) Then UsualStatus() Else 1));

End;

% Consulting: reading clauses and directives from a file or the terminal.

Fluid '(Consulting!*   % the name of the file being consulted, or NIL
        Consulted!*    % the names of all that have been
        Replaced!*     % in a reconsult, a table of the procedures that it has cleared
        Afterwards!*   % the initialization goals of this file, the latest first
        Touched!*      % if a table, it notes each procedure that gets a clause
        SkipsGoals!*); % whether only the directives that affect reading are obeyed

% The space that a consult reports is an estimate, at about this much a clause.
DefConst(BytesPerClause, 300);

% The file that a name means, or NIL.
Procedure FindSource Name;
Begin Scalar Places := If Consulting!* Then List(FileBeside(Consulting!*, Name), Name)
                       Else List Name,
             Names := For Each Place In Places Join
                          List(Place, Concat(Place, ".pl"), Concat(Place, ".PL"));
    Return For Each Candidate In Names Do If FileP Candidate Then Exit Candidate
End;

% The atom that a term such as parts/greeting spells. Any other term is given back.
Procedure PathAtom Spec;
Begin Scalar Folder := FunctorP(Spec, "/", 2) And PathAtom Arg(Spec, 1);
    If Not(Folder And IdP Folder And IdP Arg(Spec, 2)) Then Return Spec;
    Return AtomNamed Joined List(AtomText Folder, "/", AtomText Arg(Spec, 2))
End;

Procedure Consult(Spec, Replaces);
    If PairP Spec Then For Each Item In ElementsOf Spec Do Consult(Item, Replaces)
    Else If FunctorP(Spec, "-", 1) Then Consult(Arg(Spec, 1), T)
    Else If Not IdP(Spec := PathAtom Spec) Then
        Report(TypeFormal(Term "atom", Spec), Concat("! Invalid file name: ", QuotedText Spec))
    Else If Spec Eq Term "user" Then ConsultAloud(Spec, UserInput!*, Replaces)
    Else If Spec Then ConsultFile(Spec, FindSource AtomText Spec, Replaces);

Procedure ConsultFile(Name, File, Replaces);
    If File Then ConsultAloud(Name, SourceStream(ReadSourceFile File, File), Replaces)
    Else Report(Term("existence_error", Term "source_sink", Name),
                  BldMsg(If DirectoryNames AtomText Name Then "! %w is a directory."
                         Else "! The file %w does not exist.",
                         AtomText Name));

Procedure SourceStream(Text, File);
    <<Consulted!* := Adjoin(File, Consulted!*); TextStream(Text, File)>>;

Procedure ConsultAloud(Name, Stream, Replaces);
Begin Scalar Started := Time(), Before := Generation!*;
    ConsultStream(Stream, Replaces);
    If InSession!* Then
        Say("%w %wconsulted %d bytes %w sec.%n", AtomText Name, If Replaces Then "re" Else "",
              Const BytesPerClause * (Generation!* - Before),
              SecondsText(Time() - Started))
End;

Procedure ConsultStream(Stream, Replaces);
    GoOnConsulting(Stream, Replaces, NIL);

Procedure GoOnConsulting(Stream, Replaces, Afterwards!*);
Begin Scalar Consulting!* := StreamFile Stream, Reading,
             Replaced!* := Replaces And MakeHashTable 'Eq;
    Repeat Reading := NextReading(Stream, "| ") Until Reading And Not LoadReading Reading;
    For Each Goal In Reverse Afterwards!* Do RunCommand Goal
End;

% The next reading, or NIL once a syntax error has been shown.
Procedure NextReading(Stream, Prompt!*);
Begin Scalar Box := List NIL;
    StreamIsPast Stream := NIL;
    Attempt(`ReadInto, List(Box, Stream));
    Return Car Box
End;

Procedure ReadInto(Box, Stream);
    Car Box := NeedReading Stream;

% Says whether there may be more to read.
Procedure LoadReading Reading;
Begin Scalar Term := ReadingTerm Reading, Expanded := NewVariable();
    If Term Eq Term "end_of_file" Then Return NIL;
    If FunctorP(Term, "?-", 1) And InSession!* Then AskQuestion(Arg(Term, 1), ReadingNames Reading)
    Else If DirectiveP Term Or Not ExpandableP Term Then LoadTerm Term
    Else If Once Term("expand_term", Term, Expanded) Then
        If ListEnd Expanded Then LoadTerm Deref Expanded
        Else For Each Item In ElementsOf Expanded Do LoadTerm Item;
    Return T
End;

Procedure DirectiveP Term;
    FunctorP(Term, ":-", 1) Or FunctorP(Term, "?-", 1);

Procedure ExpandableP Term;
    FunctorP(Term, "-->", 2) Or HasExpansionHooksP();

Procedure HasExpansionHooksP();
    ProcCount ProcedureNamed(Term "$expand_term", 2) > 0
    Or ProcCount ProcedureNamed(Term "term_expansion", 2) > 0;

Procedure LoadTerm Term;
    If Not DirectiveP Term Then Attempt(`LoadClause, List Term)
    Else If Not SkipsGoals!* Or DeclarationP Arg(Term, 1) Then RunCommand Arg(Term, 1);

Procedure DeclarationP Goal;
    If FunctorP(Goal, ",", 2) Then DeclarationP Arg(Goal, 1) And DeclarationP Arg(Goal, 2)
    Else NameOf Goal Memq List(Term "op", Term "dynamic", Term "set_prolog_flag",
        Term "NOLC", Term "LC",
                               Term "discontiguous", Term "module", Term "use_module")
         And ProcBuiltin ProcedureOf Goal;

Procedure LoadClause Term;
Begin Scalar Parts := ClauseParts Term, Head := OwnHead Car Parts,
             Proc := Claim ProcedureOf Head;
    If Replaced!* And Not HashTableGet(Replaced!*, Proc) Then
        <<HashTablePut(Replaced!*, Proc, T); EraseAll Proc>>;
    If Touched!* Then HashTablePut(Touched!*, Proc, T);
    AddClause(Proc, Head, Cdr Parts, NIL)
End;

Protected("consult", Lambda Spec; <<Consult(NeedAcyclic Spec, NIL); T>>);
Protected("reconsult", Lambda Spec; <<Consult(NeedAcyclic Spec, T); T>>);
Protected(".", Lambda(Spec, Others); <<Consult(NeedAcyclic(Spec . Others), NIL); T>>);

Procedure EnsureLoaded Spec;
    If PairP Spec Then For Each Item In ElementsOf Spec Do EnsureLoaded Item
    Else If Not(FunctorP(Spec, "library", 1)
                Or IdP(Spec := PathAtom Spec)
                   And FindSource AtomText Spec Member Consulted!*)
    Then Consult(Spec, NIL);

Library("ensure_loaded", Lambda Spec; <<EnsureLoaded NeedAcyclic Spec; T>>);

Procedure Postpone Goal;
    If Consulting!* Then Afterwards!* := CopyTerm Goal . Afterwards!* Else Provable Goal;

Library("initialization", Lambda Goal; Postpone Goal);

Library("initialization", Lambda(Goal, When);
    If When Eq Term "now" Then Provable Goal
    Else If When Eq Term "main" Then Postpone Term("$rlisp", Term("run_main", Goal))
    Else Postpone Goal);

Internal("run_main", Lambda Goal; HaltWith(If RunCommand Goal Then UsualStatus() Else 1));

End;

% Consulting: reading clauses and directives from a file or the terminal.

Fluid '(PlConsulting!*   % the name of the file being consulted, or NIL
        PlConsulted!*    % the names of all that have been
        PlReplaced!*     % in a reconsult, a table of the procedures that it has cleared
        PlAfterwards!*   % the initialization goals of this file, the latest first
        PlTouched!*      % if a table, it notes each procedure that gets a clause
        PlSkipsGoals!*); % whether only the directives that affect reading are obeyed

% The space that a consult reports is an estimate, at about this much a clause.
DefConst(PlBytesPerClause, 300);

% The file that a name means, or NIL.
Procedure PlFindSource Name;
Begin Scalar Places := If PlConsulting!* Then List(FileBeside(PlConsulting!*, Name), Name)
                       Else List Name,
             Names := For Each Place In Places Join
                          List(Place, Concat(Place, ".pl"), Concat(Place, ".PL"));
    Return For Each Candidate In Names Do If FileP Candidate Then Exit Candidate
End;

% The atom that a term such as parts/greeting spells. Any other term is given back.
Procedure PlPathAtom Spec;
Begin Scalar Folder := PlIs(Spec, "/", 2) And PlPathAtom PlArg(Spec, 1);
    If Not(Folder And IdP Folder And IdP PlArg(Spec, 2)) Then Return Spec;
    Return PlIntern PlConcat List(PlAtomText Folder, "/", PlAtomText PlArg(Spec, 2))
End;

Procedure PlConsult(Spec, Replaces);
    If PairP Spec Then For Each Item In PlElements Spec Do PlConsult(Item, Replaces)
    Else If PlIs(Spec, "-", 1) Then PlConsult(PlArg(Spec, 1), T)
    Else If Not IdP(Spec := PlPathAtom Spec) Then
        PlReport(PlTypeFormal(Pl "atom", Spec), Concat("! Invalid file name: ", PlQuotedText Spec))
    Else If Spec Eq Pl "user" Then PlConsultAloud(Spec, PlUserInput!*, Replaces)
    Else If Spec Then PlConsultFile(Spec, PlFindSource PlAtomText Spec, Replaces);

Procedure PlConsultFile(Name, File, Replaces);
    If File Then PlConsultAloud(Name, PlSourceStream(ReadSourceFile File, File), Replaces)
    Else PlReport(Pl("existence_error", Pl "source_sink", Name),
                  BldMsg(If DirectoryNames PlAtomText Name Then "! %w is a directory."
                         Else "! The file %w does not exist.",
                         PlAtomText Name));

Procedure PlSourceStream(Text, File);
    <<PlConsulted!* := Adjoin(File, PlConsulted!*); PlTextStream(Text, File)>>;

Procedure PlConsultAloud(Name, Stream, Replaces);
Begin Scalar Started := Time(), Before := PlGeneration!*;
    PlConsultStream(Stream, Replaces);
    If PlInSession!* Then
        PlSay("%w %wconsulted %d bytes %w sec.%n", PlAtomText Name, If Replaces Then "re" Else "",
              Const PlBytesPerClause * (PlGeneration!* - Before),
              PlSeconds(Time() - Started))
End;

Procedure PlConsultStream(Stream, Replaces);
    PlGoOnConsulting(Stream, Replaces, NIL);

Procedure PlGoOnConsulting(Stream, Replaces, PlAfterwards!*);
Begin Scalar PlConsulting!* := PlStreamFile Stream, Reading,
             PlReplaced!* := Replaces And MakeHashTable 'Eq;
    Repeat Reading := PlNextReading(Stream, "| ") Until Reading And Not PlLoadReading Reading;
    For Each Goal In Reverse PlAfterwards!* Do PlCommand Goal
End;

% The next reading, or NIL once a syntax error has been shown.
Procedure PlNextReading(Stream, PlPrompt!*);
Begin Scalar Box := List NIL;
    PlStreamIsPast Stream := NIL;
    PlAttempt('PlReadInto, List(Box, Stream));
    Return Car Box
End;

Procedure PlReadInto(Box, Stream);
    Car Box := PlRead Stream;

% Says whether there may be more to read.
Procedure PlLoadReading Reading;
Begin Scalar Term := PlReadingTerm Reading, Expanded := PlNewVariable();
    If Term Eq Pl "end_of_file" Then Return NIL;
    If PlIs(Term, "?-", 1) And PlInSession!* Then PlQuestion(PlArg(Term, 1), PlReadingNames Reading)
    Else If PlDirectiveP Term Or Not PlExpandableP Term Then PlLoadTerm Term
    Else If PlOnce Pl("expand_term", Term, Expanded) Then
        If PlListEnd Expanded Then PlLoadTerm PlDeref Expanded
        Else For Each Item In PlElements Expanded Do PlLoadTerm Item;
    Return T
End;

Procedure PlDirectiveP Term;
    PlIs(Term, ":-", 1) Or PlIs(Term, "?-", 1);

Procedure PlExpandableP Term;
    PlIs(Term, "-->", 2) Or PlHasExpansionHooksP();

Procedure PlHasExpansionHooksP();
    PlProcCount PlProcedure(Pl "$expand_term", 2) > 0
    Or PlProcCount PlProcedure(Pl "term_expansion", 2) > 0;

Procedure PlLoadTerm Term;
    If Not PlDirectiveP Term Then PlAttempt('PlLoadClause, List Term)
    Else If Not PlSkipsGoals!* Or PlDeclarationP PlArg(Term, 1) Then PlCommand PlArg(Term, 1);

Procedure PlDeclarationP Goal;
    If PlIs(Goal, ",", 2) Then PlDeclarationP PlArg(Goal, 1) And PlDeclarationP PlArg(Goal, 2)
    Else PlName Goal Memq List(Pl "op", Pl "dynamic", Pl "set_prolog_flag", Pl "NOLC", Pl "LC",
                               Pl "discontiguous", Pl "module", Pl "use_module")
         And PlProcBuiltin PlProcedureOf Goal;

Procedure PlLoadClause Term;
Begin Scalar Parts := PlClauseParts Term, Head := PlOwnHead Car Parts,
             Proc := PlClaim PlProcedureOf Head;
    If PlReplaced!* And Not HashTableGet(PlReplaced!*, Proc) Then
        <<HashTablePut(PlReplaced!*, Proc, T); PlEraseAll Proc>>;
    If PlTouched!* Then HashTablePut(PlTouched!*, Proc, T);
    PlAddClause(Proc, Head, Cdr Parts, NIL)
End;

PlProtected("consult", Lambda Spec; <<PlConsult(PlNeedAcyclic Spec, NIL); T>>);
PlProtected("reconsult", Lambda Spec; <<PlConsult(PlNeedAcyclic Spec, T); T>>);
PlProtected(".", Lambda(Spec, Others); <<PlConsult(PlNeedAcyclic(Spec . Others), NIL); T>>);

Procedure PlEnsureLoaded Spec;
    If PairP Spec Then For Each Item In PlElements Spec Do PlEnsureLoaded Item
    Else If Not(PlIs(Spec, "library", 1)
                Or IdP(Spec := PlPathAtom Spec)
                   And PlFindSource PlAtomText Spec Member PlConsulted!*)
    Then PlConsult(Spec, NIL);

PlLibrary("ensure_loaded", Lambda Spec; <<PlEnsureLoaded PlNeedAcyclic Spec; T>>);

Procedure PlPostpone Goal;
    If PlConsulting!* Then PlAfterwards!* := PlCopy Goal . PlAfterwards!* Else PlProvable Goal;

PlLibrary("initialization", Lambda Goal; PlPostpone Goal);

PlLibrary("initialization", Lambda(Goal, When);
    If When Eq Pl "now" Then PlProvable Goal
    Else If When Eq Pl "main" Then PlPostpone Pl("$rlisp", Pl("run_main", Goal))
    Else PlPostpone Goal);

PlPrivate("run_main", Lambda Goal; PlHalt(If PlCommand Goal Then PlUsualStatus() Else 1));

End;

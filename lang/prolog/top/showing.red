% Showing what a program becomes: PECHO, --emit-lisp and --dump.

Put('Prolog, 'IncludeFile, `IncludeFile);
Put('Prolog, 'EmitLisp, `EmitLisp);
Put('Prolog, 'Tokens, `TokensOfFile);
Put('Prolog, 'Tree, `TermsOfFile);
Put('Prolog, 'Translation, `TranslateFile);

% Consults a file, and gives the procedures that it has clauses for.
Procedure ProceduresOfFile(File, Replaces);
Begin Scalar Touched!* := MakeHashTable 'Eq;
    UnlessAborted(`ConsultStream, List(FileStream File, Replaces, NIL));
    Return HashTableKeys Touched!*
End;

% A procedure that is never compiled whole is shown as the calls that add its clauses.
Procedure LispOf Proc;
    ProcCount Proc <= Const MostCompiled And ProcedureLisp(Proc, EntryOf Proc)
    Or For Each Clause In ClausesOf Proc Collect
           Begin Scalar Rule!* := Rule(Clause, ClauseNames Clause, 0), Locals!*,
                        Form := TermForm Term(":-", ClauseHead Clause, ClauseBody Clause);
               Return BlockOf(NIL, `(Assert ,Form NIL))
           End;

% Form without the name of this module before each of its own ids.
Procedure Readable Form;
    Match Form Of
        `(Quote ,_): Form;
        Head . Tail: Readable Head . MapCar(Tail, `Readable);
        _: PlainName Form
    End;

% Reading a file again replaces its procedures, as it does an RLISP file's.
Procedure IncludeFile File;
    For Each Proc In ProceduresOfFile(File, T) When !*PEcho Do
        For Each Form In LispOf Proc Do ShowParsed Readable Form;

Procedure TranslateFile File;
Begin Scalar SkipsGoals!* := T;
    Return MapCan(ProceduresOfFile(File, NIL), `LispOf)
End;

Procedure EmitLisp File;
Begin Scalar !*Raise;
    For Each Form In TranslateFile File Do PrettyPrint Readable Form;
    If ErrorShown!* Then ExitWithStatus 1
End;

Procedure TokensOfFile File;
Begin Scalar Source := FileStream File, Tokens;
    Repeat Push(ScanTerm Source, Tokens) Until TokenKind LastCar Car Tokens Eq 'EOF;
    Return For Each Sentence In ReversIP Tokens Join Sentence
End;

% Each variable is shown as its name. Declarations are obeyed, as they may define operators.
Procedure TermsOfFile File;
Begin Scalar Source := FileStream File, Terms;
    While Match NextReading(Source, "") Of
              NIL: T;
              Reading Term "end_of_file": NIL;
              Reading(Term, Names):
              <<  If DirectiveP Term And DeclarationP Arg(Term, 1) Then
                      RunCommand(Arg(Term, 1), NIL);
                  For Each Name . Variable In Names Do Unify(Variable, Name);
                  For Each Variable In VariablesOf Term Do Bind(Variable, Term "_");
                  Push(CopyTerm Term, Terms) >>
          End
    Do NIL;
    Return ReversIP Terms
End;

End;

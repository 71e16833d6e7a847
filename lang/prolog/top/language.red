% Prolog as the command line and In see it.

% The system's banner starts with its name and version, and a comma.
Procedure ShowBanner();
Begin Scalar Banner := CommandOption 'Banner;
    PrintF("%w, C-Prolog. halt. ends the session.%n",
           SubSeq(Banner, 0, StringSearch(",", Banner, 0, StringLength Banner)))
End;

Procedure TopLevel();
Begin Scalar HaltReturns!* := T, InSession!* := T;
    TakeRestOfLine StdIn!*;
    ShowBanner();
    If Catch(`HaltWith, <<RunSession(NIL, NIL); NIL>>) Then <<SayHalted(); DropTypedAhead T>>;
    CloseOrReport()
End;

% Enters the top level from Lisp. The end of the file comes back.
Procedure Prolog();
    <<TakeRestOfLine StdIn!*; RunSession(NIL, NIL)>>;

% Each text is a command, without its full stop.
Procedure RunTexts Texts;
    If UnlessAborted(`RunCommands, List Texts) Then UsualStatus() Else 1;

Procedure RunCommands Texts;
    For Each Text In Texts Do
        ConsultStream(TextStream(BldMsg(":- %w%n.", WithoutFullStop Text), NIL), NIL);

Procedure WithoutFullStop Text;
    If Size Text >= 0 And Text[Size Text] Eq Char !. Then SubSeq(Text, 0, Size Text) Else Text;

% A command holds the database as it is before the first goal that has to run. That goal may do
% anything, and may change how the rest is read, so the rest is held as text.
Procedure PrepareProgram File;
Begin Scalar Stream := SourceStream(ReadSourceFile File, File), Consulting!* := File,
             Afterwards!*, Start, Reading;
    Repeat <<Start := StreamPosition Stream; Reading := NextReading(Stream, "")>>
    Until Reading And Not(InertP ReadingTerm Reading And LoadReading Reading);
    If ErrorShown!* Then Return NIL;
    StreamPosition Stream := Start;
    Return `(RunPrepared ',Stream ',Afterwards!*)
End;

% Whether loading Term runs none of the program.
Procedure InertP Term;
    If DirectiveP Term Then DeclarationP Arg(Term, 1) Or PostponesP Arg(Term, 1)
    Else Not HasExpansionHooksP();

Procedure PostponesP Goal;
    FunctorP(Goal, "initialization", 1)
    Or FunctorP(Goal, "initialization", 2) And Arg(Goal, 2) Ne Term "now";

Procedure RunPrepared(Stream, Postponed);
<<  Started!* := ClockTime();
    If UnlessAborted(`GoOnConsulting, List(Stream, NIL, Postponed)) Then UsualStatus()
    Else 1 >>;

% What a crash leaves of a state, a file that is empty or starts with zeros, would pass for a
% program that does nothing. So only a file that is named as a program may be empty.
Procedure ProgramText File;
Begin Scalar Text := ReadSourceFile File,
             Extension := SubSeq(File, Max(0, LastIndex(Char !., File)), StringLength File);
    If (If Text = "" Then Not(Extension Member '(".pl" ".PL")) Else Text[0] = 0) Then
        StdError BldMsg("`%w' is not a Prolog state or program: it is empty, or starts with zeros",
                        File);
    Return Text
End;

Procedure RunProgram File;
    If Not SavedFileP File Then RunPrepared(SourceStream(ProgramText File, File), NIL)
    Else Begin Scalar Saved := ReadState File;
        ShowBanner();
        ChannelWriteString(StdOut!*, BldMsg("[ Restoring file %w ]%n", File));
        RunSession(`ContinueState, List Saved);
        Return 0
    End;

% Consults a file, and then applies Show, unless it is NIL, to the Lisp of its procedures.
Procedure ConsultShowing(File, Replaces, Show);
Begin Scalar Touched!* := MakeHashTable 'Eq;
    UnlessAborted(`ConsultStream, List(SourceStream(ReadSourceFile File, File), Replaces));
    If Show Then
        For Each Proc In HashTableKeys Touched!* Do
            For Each Form In ProcedureLisp Proc Or InterpretedLisp Proc Do
                Apply(Show, List Form)
End;

% A procedure that is never compiled is shown as the calls that add its clauses.
Procedure InterpretedLisp Proc;
    For Each Clause In ClausesOf Proc Collect
        Begin Scalar Parts := ClauseInstance Clause, Locals!*, Known!*;
            Return BlockOf(`(Assert ,(Build Term(":-", Car Parts, Cdr Parts)) NIL), NIL)
        End;

% Reading a file again replaces its procedures, as it does an RLISP file's.
Procedure IncludeFile File;
    ConsultShowing(File, T, !*PEcho And 'ShowParsed);

Procedure EmitLisp File;
Begin Scalar SkipsGoals!* := T, !*Raise;
    ConsultShowing(File, NIL, 'PrettyPrint);
    If ErrorShown!* Then ExitWithStatus 1
End;

Put('Prolog, 'RunProgram, `RunProgram);
Put('Prolog, 'RunText, `RunTexts);
Put('Prolog, 'PrepareProgram, `PrepareProgram);
Put('Prolog, 'IncludeFile, `IncludeFile);
Put('Prolog, 'EmitLisp, `EmitLisp);
Put('Prolog, 'TopLevel, `TopLevel);

End;

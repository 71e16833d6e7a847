% Prolog as the command line and In see it.

% The system's banner starts with its name and version, and a comma.
Procedure PlBanner();
Begin Scalar Banner := CommandOption 'Banner;
    PrintF("%w, C-Prolog. halt. ends the session.%n",
           SubSeq(Banner, 0, StringSearch(",", Banner, 0, StringLength Banner)))
End;

Procedure PlTopLevel();
Begin Scalar PlHaltReturns!* := T, PlInSession!* := T;
    SysTakeRestOfLine StdIn!*;
    PlBanner();
    If Catch('PlHalt, <<PlSession(NIL, NIL); NIL>>) Then <<PlSayHalted(); PlDropTypedAhead T>>;
    PlCloseOrReport()
End;

% Enters the top level from Lisp. The end of the file comes back.
Procedure Prolog();
    <<SysTakeRestOfLine StdIn!*; PlSession(NIL, NIL)>>;

% Each text is a command, without its full stop.
Procedure PlRunTexts Texts;
    If PlUnlessAborted('PlRunCommands, List Texts) Then PlUsualStatus() Else 1;

Procedure PlRunCommands Texts;
    For Each Text In Texts Do
        PlConsultStream(PlTextStream(BldMsg(":- %w%n.", PlWithoutFullStop Text), NIL), NIL);

Procedure PlWithoutFullStop Text;
    If Size Text >= 0 And Text[Size Text] Eq Char !. Then SubSeq(Text, 0, Size Text) Else Text;

% A command holds the database as it is before the first goal that has to run. That goal may do
% anything, and may change how the rest is read, so the rest is held as text.
Procedure PlPrepareProgram File;
Begin Scalar Stream := PlSourceStream(ReadSourceFile File, File), PlConsulting!* := File,
             PlAfterwards!*, Start, Reading;
    Repeat <<Start := PlStreamPosition Stream; Reading := PlNextReading(Stream, "")>>
    Until Reading And Not(PlInertP PlReadingTerm Reading And PlLoadReading Reading);
    If PlErrorShown!* Then Return NIL;
    PlStreamPosition Stream := Start;
    Return `(PlRunPrepared ',Stream ',PlAfterwards!*)
End;

% Whether loading Term runs none of the program.
Procedure PlInertP Term;
    If PlDirectiveP Term Then PlDeclarationP PlArg(Term, 1) Or PlPostponesP PlArg(Term, 1)
    Else Not PlHasExpansionHooksP();

Procedure PlPostponesP Goal;
    PlIs(Goal, "initialization", 1)
    Or PlIs(Goal, "initialization", 2) And PlArg(Goal, 2) Ne Pl "now";

Procedure PlRunPrepared(Stream, Postponed);
<<  PlStarted!* := SysClock();
    If PlUnlessAborted('PlGoOnConsulting, List(Stream, NIL, Postponed)) Then PlUsualStatus()
    Else 1 >>;

% What a crash leaves of a state, a file that is empty or starts with zeros, would pass for a
% program that does nothing. So only a file that is named as a program may be empty.
Procedure PlProgramText File;
Begin Scalar Text := ReadSourceFile File,
             Extension := SubSeq(File, Max(0, SysLastIndex(Char !., File)), StringLength File);
    If (If Text = "" Then Not(Extension Member '(".pl" ".PL")) Else Text[0] = 0) Then
        StdError BldMsg("`%w' is not a Prolog state or program: it is empty, or starts with zeros",
                        File);
    Return Text
End;

Procedure PlRunProgram File;
    If Not SysSavedFileP File Then PlRunPrepared(PlSourceStream(PlProgramText File, File), NIL)
    Else Begin Scalar Saved := PlReadState File;
        PlBanner();
        ChannelWriteString(StdOut!*, BldMsg("[ Restoring file %w ]%n", File));
        PlSession('PlContinueState, List Saved);
        Return 0
    End;

% Consults a file, and then applies Show, unless it is NIL, to the Lisp of its procedures.
Procedure PlConsultShowing(File, Replaces, Show);
Begin Scalar PlTouched!* := MakeHashTable 'Eq;
    PlUnlessAborted('PlConsultStream, List(PlSourceStream(ReadSourceFile File, File), Replaces));
    If Show Then
        For Each Proc In HashTableKeys PlTouched!* Do
            For Each Form In PlProcedureLisp Proc Or PlInterpretedLisp Proc Do
                Apply(Show, List Form)
End;

% A procedure that is never compiled is shown as the calls that add its clauses.
Procedure PlInterpretedLisp Proc;
    For Each Clause In PlClausesOf Proc Collect
        Begin Scalar Parts := PlClauseInstance Clause, PlLocals!*, PlKnown!*;
            Return PlBlock(`(PlAssert ,(PlBuild Pl(":-", Car Parts, Cdr Parts)) NIL), NIL)
        End;

% Reading a file again replaces its procedures, as it does an RLISP file's.
Procedure PlIncludeFile File;
    PlConsultShowing(File, T, !*PEcho And 'ShowParsed);

Procedure PlEmitLisp File;
Begin Scalar PlSkipsGoals!* := T, !*Raise;
    PlConsultShowing(File, NIL, 'PrettyPrint);
    If PlErrorShown!* Then ExitWithStatus 1
End;

Put('Prolog, 'RunProgram, 'PlRunProgram);
Put('Prolog, 'RunText, 'PlRunTexts);
Put('Prolog, 'PrepareProgram, 'PlPrepareProgram);
Put('Prolog, 'IncludeFile, 'PlIncludeFile);
Put('Prolog, 'EmitLisp, 'PlEmitLisp);
Put('Prolog, 'TopLevel, 'PlTopLevel);

End;

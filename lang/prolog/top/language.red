% Prolog as the command line and In see it.

Put('Prolog, 'TopLevel, `TopLevel);
Put('Prolog, 'RunProgram, `RunProgram);
Put('Prolog, 'RunText, `RunTexts);
Put('Prolog, 'PrepareProgram, `PrepareProgram);
Put('Prolog, 'Call, `CallFromOutside);

% The system's banner starts with its name and version, and a comma.
Procedure ShowBanner();
Begin Scalar Banner := CommandOption 'Banner;
    PrintF("%w, C-Prolog. halt. ends the session.%n", SubSeq(Banner, 0, Mentions(Banner, ",")))
End;

Procedure TopLevel();
Begin Scalar HaltReturns!* := T, InSession!* := T;
    TakeRestOfLine StdIn!*;
    ShowBanner();
    If Catch(`HaltTag, <<RunSession(NIL, NIL); NIL>>) Then <<SayHalted(); DropTypedAhead T>>;
    CloseOrReport()
End;

% Enters the top level from Lisp. The end of the file comes back.
Procedure Prolog();
    <<TakeRestOfLine StdIn!*; RunSession(NIL, NIL)>>;

Procedure StatusOf(Fn, Arguments);
    If UnlessAborted(Fn, Arguments) Then UsualStatus() Else 1;

% Each text is a command, with or without its full stop.
Procedure RunTexts Texts;
    StatusOf('MapC, List(Texts, `RunText));

Procedure RunText Text;
    ConsultStream(TextStream(BldMsg(":- %w%n.", WithoutFullStop Text), NIL), NIL, NIL);

Procedure WithoutFullStop Text;
Begin Scalar Last := For N := Size Text Step -1 Until 0 When Text[N] > Char Blank Some N;
    Return If Last And Text[Last] Eq Char !. Then SubSeq(Text, 0, Last) Else Text
End;

% A command holds the database as it is before the first goal that has to run. That goal may do
% anything, and may change how the rest is read, so the rest is held as text.
Procedure PrepareProgram File;
Begin Scalar Source := FileStream File, Consulting!* := File, Afterwards!*, Unread, Reading;
    Repeat
    <<  Unread := With Stream Source Do
                      Stream(NIL, T, NIL, NIL, NIL, File, Text, Position, Limit, Line, LineStart);
        Reading := NextReading(Source, "") >>
    Until Reading And Not(InertP ReadingTerm Reading And LoadReading Reading);
    Return Not ErrorShown!* And `(RunPrepared ',Unread ',Afterwards!*)
End;

% Whether loading Term runs none of the program.
Procedure InertP Term;
    If Not DirectiveP Term Then Not HasExpansionHooksP()
    Else Match Arg(Term, 1) Of
        Term("initialization", _): T;
        Term("initialization", _, Moment): Moment Ne Term "now";
        Goal: DeclarationP Goal
    End;

Procedure RunPrepared(Source, Postponed);
    <<Started!* := ClockTime(); StatusOf(`ConsultStream, List(Source, NIL, Postponed))>>;

% What a crash leaves of a state, a file that is empty or starts with zeros, would pass for a
% program that does nothing. So only a file that is named as a program may be empty.
Procedure ProgramStream File;
Begin Scalar Source := FileStream File, Text := StreamText Source;
    If (If Text = "" Then FileExtension File Neq "pl" Else Text[0] = 0) Then
        StdError BldMsg("`%w' is not a Prolog state or program: it is empty, or starts with zeros",
                        File);
    Return Source
End;

Procedure RunProgram File;
    If Not SavedFileP File Then RunPrepared(ProgramStream File, NIL)
    Else Begin Scalar Saved := ReadState File;
        ShowBanner();
        ChannelWriteString(StdOut!*, BldMsg("[ Restoring file %w ]%n", File));
        RunSession(`ContinueState, List Saved);
        Return 0
    End;

End;

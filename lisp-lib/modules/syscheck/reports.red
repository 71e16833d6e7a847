% Checking a file in any language, and printing what is found.

% The kit's Findings for a file. For RLISP and Lisp, the process keeps the syntax that the file
% declares and the built-in modules that it loads.
Procedure SysFindingsIn(Language, File);
    If Language Memq '(Rlisp Lisp) Then FindingsOf(`CheckLisp, List(File, Language Eq 'Lisp, T))
    Else Apply(SysLanguageFunction(Language, 'Check), List File);

Procedure CheckLisp(File, IsLisp, IsJudged!*);
Begin Scalar Program!* := Program(), SysIsChecking!* := T, SysInputFiles!*, SysProgramText!*,
             !*Raise := T, !*EolInStringOK := T, !*MsgP, !*Echo, !*UserMode, !*RedefMsg, !*Defn,
             LoadDirectories!* := '(""), Where!*, Caller!*, Block!*, Scope!*;
    ReadFile(File, IsLisp, NIL);
    If Not IsJudged!* Then Return NIL;
    While ProgramCommands Program!* Do WalkCommands ReversIP TakeCommands();
    JudgeCalls();
    JudgeVariables()
End;

Procedure TakeCommands();
Begin Scalar Commands := ProgramCommands Program!*;
    ProgramCommands Program!* := NIL;
    Return Commands
End;

Procedure WalkCommands Commands;
    For Each Form . IsJudged In Commands Do
    Begin Scalar IsJudged!* := IsJudged;
        If Null Quietly(`Walk, List Form) Then Doubt '(Functions Variables)
    End;

% What rlisp --check does. Gives the exit status.
Procedure SysCheckProgram(Language, File);
Begin Scalar Found := <<Close OpenSourceFile File; SysFindingsIn(Language, File)>>;
    For Each Finding(Place(Name, Line, Column), Message, IsError, Hint) In Found Do
    <<  ChannelWriteString(StdOut!*, BldMsg("%w:%d:%d: %w: %w%w", Name Or File, Line, Column,
                                            If IsError Then "error" Else "warning", Message,
                                            If Hint Then BldMsg(" (%w)", Hint) Else ""));
        ChannelTerpri StdOut!* >>;
    Return If For Each This In Found Some FindingIsError This Then Const SysFailureStatus Else 0
End;

DefConst(MostListed, 20);

% A program has ended at a syntax error, at the place (file line column). Shows the others: those of
% all that the file Main brings in, if that is seen to lead there.
Procedure SysShowLaterErrors(Main, IsLisp, Reported);
Begin Scalar File := Car Reported, Errors := Main And ErrorsIn(Main, IsLisp);
    If Not(For Each Finding Where In Errors Some PlaceFile Where = File) And File Neq Main Then
        Errors := ErrorsIn(File, SysLanguageOfFile File Eq 'Lisp);
    SysShowNotes NotesOn(For Each This And Finding Where In Errors
                             When Span(Where, 0) Neq Span(PlaceOf Reported, 0) Collect This,
                         `Wording);
    If Cdr Errors And Length Errors <= Const MostListed Then
        ChannelPrintF(StdErr!*, "The syntax errors are at %l%n",
                      For Each Finding Where In Errors Collect PlaceText Where)
End;

Procedure PlaceText Where;
    With Place Where Do BldMsg("%w:%d:%d", File, Line, Column);

Procedure ErrorsIn(File, IsLisp);
    ReadableFileP File
    And For Each This In FindingsOf(`CheckLisp, List(File, IsLisp, NIL))
            When FindingIsError This Collect This;

Procedure Wording(Where, Message);
    BldMsg("%w%n      at %w", Message, PlaceText Where);

End;

% What the rlisp command does, once its command line has been parsed.

Fluid '(ProgramArguments!*  % the words after the program's name on the command line, as strings
        SysOptions!*);      % (option . value) for each option that was given

DefConst(SysFailureStatus, 1, SysInterruptedStatus, 130);

% The value of a command-line option, such as FILE or LANG, or NIL if it was not given.
Procedure CommandOption Name;
    Cdr Atsoc(Name, SysOptions!*);

% The entry point. It ends the process, or gives the exit status of a failure.
Procedure SysStart(Options, Arguments);
Begin Scalar Outcome;
    SysOptions!* := Options;
    ProgramArguments!* := Arguments;
    !*RedefMsg := !*UserMode := !*AutoComp := T;
    SysInteractive!* := !*Break := Not(CommandOption 'File Or CommandOption 'Eval);
    If Not SysInteractive!* Then ErrOut!* := StdErr!*;
    ChannelLineLength(StdErr!*, 0);
    Outcome := Catch('!$Reset!$, SysTry('SysObeyOptions, NIL));
    If PairP Outcome Then ExitWithStatus(Car Outcome Or 0);
    If Outcome Then <<SysShowErrorPlace(); SysShowOtherSyntaxErrors()>>;
    SysEndProfile();
    Return If Outcome Then Const SysFailureStatus Else Const SysInterruptedStatus
End;

% An RLISP or Lisp program stops at its first syntax error. The rest is then only checked.
Procedure SysShowOtherSyntaxErrors();
Begin Scalar Place := SysErrorPlace!*, File := CommandOption 'File,
             Language := Third Place And SysChosenLanguage File;
    If Language Memq '(Rlisp Lisp) And SysLanguageOfFile Car Place Memq '(NIL Rlisp Lisp) Then
        ErrorSet(`(SysCallIn 'SysCheck 'SysShowLaterErrors '(,File ,(Language Eq 'Lisp) ,Place)),
                 NIL, NIL)
End;

Procedure SysObeyOptions();
Begin Scalar File := CommandOption 'File, Language;
    If CommandOption 'Profile Or CommandOption 'Folded Then SysBeginProfile CommandOption 'Folded;
    If CommandOption 'Image Then SysCallIn('Image, 'SysImageStart, List CommandOption 'Image);
    Language := SysChosenLanguage File;
    SysCheckLanguage Language;
    If CommandOption 'Check Then
        Return SysCallIn('SysCheck, 'SysCheckProgram, List(Language, File));
    If CommandOption 'Output Then
        Return SysCallIn('Command, 'SysCommandWrite, List(Language, File, CommandOption 'Output));
    If CommandOption 'Dump Then
        Return SysCallIn('Dumps, 'SysDumpPass, List(CommandOption 'Dump, Language, File));
    If Language Eq 'Command Then Return SysCallIn('Command, 'SysCommandRun, List File);
    If Not(Language Memq '(Rlisp Lisp)) Then Return SysRunHosted(Language, File);
    If Language Eq 'Rlisp Then CurrentScanTable!* := RlispScanTable!*;
    If SysInteractive!* Then SysSession Language;
    For Each Text In CommandOption 'Eval Do SysRunText(Text, Language Eq 'Lisp);
    If File Then
        SysReadProgram(File, OpenSourceFile File, Language Eq 'Lisp,
                       If CommandOption 'Emit!-Lisp Then 'SysShowAsLisp Else 'SysRunQuietly);
    Return 0
End;

Procedure SysCheckLanguage Language;
Begin Scalar !*Break, ErrOut!* := StdErr!*;
    If Not(Language Memq '(Rlisp Lisp Command)) Then SysLanguageRow Language
End;

Procedure SysChosenLanguage File;
    If CommandOption 'Lang Then SysModuleId CommandOption 'Lang
    Else If Null File Then 'Rlisp
    Else SysLanguageOfFile File Or SysRefuseUnknownFile File;

Procedure SysRefuseUnknownFile File;
<<  If SysSavedFileP File Then SysRefuseSavedFile File;
    Close OpenSourceFile File;
    StdError BldMsg("The name of `%w' does not tell its language; use --lang", File) >>;

% A saved file starts with its kind, whose property SAVEDFILEKIND says what that is and how to
% open it. In the second string %w stands for the file.
DefList('((Module ("a compiled module" "rlisp -e 'FaslIn ""%w""$'"))
          (Image ("a saved image" "rlisp --image %w"))
          (Command ("a command" "sh %w"))),
        'SavedFileKind);

Procedure SysRefuseSavedFile File;
Begin Scalar Contents := SysRestore File, Kind;
    SysKnownLanguages();
    Kind := PairP Contents And Get(Car Contents, 'SavedFileKind);
    StdError If Null Kind Then BldMsg("`%w' is data that rlisp saved, and not a program", File)
             Else BldMsg("`%w' is %w; open it with: %w",
                         File, First Kind, BldMsg(Second Kind, File))
End;

Procedure SysRunHosted(Language, File);
    If CommandOption 'Eval Then
        If File Then StdError "Give either -e or a file, not both"
        Else Apply(SysLanguageFunction(Language, 'RunText), List CommandOption 'Eval)
    Else If Null File Then <<Apply(SysLanguageFunction(Language, 'TopLevel), NIL); 0>>
    Else If CommandOption 'Emit!-Lisp Then
        <<Apply(SysLanguageFunction(Language, 'EmitLisp), List File); 0>>
    Else Apply(SysLanguageFunction(Language, 'RunProgram), List File);

Procedure SysSession Language;
    If Language Eq 'Lisp Then StandardLisp()
    Else While Catch('!$Reset!$, Apply('Main, NIL), 'Done) Neq 'Done Do NIL;

% What a session does: it shows the banner and runs the RLISP loop. An image may redefine it.
Procedure Main();
    <<Prin2T(Date!* Or CommandOption 'Banner); SysRlispLoop 'SysRlispStep>>;

% The text of -e need not end with a terminator.
Procedure SysRunText(SysProgramText!*, IsLisp);
<<  If Not IsLisp Then SysProgramText!* := BldMsg("%w%n;", SysProgramText!*);
    SysReadProgram(SysEvalTextName!*, SysOpenString SysProgramText!*, IsLisp,
                   'SysRunFileCommand) >>;

% Modern RLISP cannot be read without running its declarations.
Procedure SysShowAsLisp(Form, ShowsValue);
Begin Scalar CurrentScanTable!* := LispScanTable!*;
    PrettyPrint Form;
    If Form = '(On ModernRlisp) Or SysSyntax!* And (SysDeclarationP Form Or EqCar(Form, 'Dm)) Then
        Eval Form
End;

End;

% The ways in: running a program, reading one into a session, and showing its Lisp.

Procedure IconComplaintMessage Complaint;
Begin Scalar Line := IconComplaintLine Complaint;
    Return IconJoinedText(List("File ", IconFileOfLine Line, "; Line ", IconLineInFile Line, " # ",
                               IconComplaintText Complaint),
                          "")
End;

Procedure IconShowComplaint Complaint;
Begin Scalar Line := IconComplaintLine Complaint;
    IconShowLine List IconComplaintMessage Complaint;
    If IconComplaintColumn Complaint Then
        ShowSourceLine(IconFileOfLine Line, IconLineInFile Line, IconComplaintColumn Complaint + 1)
End;

% Reads and links a program in the current dialect. Gives its procedures, or else a complaint.
Procedure IconLoad(File, Roots);
    Catch('IconComplaint, IconLink(IconReadProgram File, Roots));

% Reports a complaint, and whatever advice the dialect's hook Advise has about the file.
Procedure IconRefuse(File, Complaint);
<<  IconShowComplaint Complaint;
    If IconHook 'Advise Then Apply(IconHook 'Advise, List File) >>;

DefConst(IconStackBytes, 256 * 2 ** 20);

% Applies Fn as Icon code is run. Gives (value), or the exit status if the program ended.
Procedure IconRun(Fn, Arguments);
Begin Scalar Outcome, Frame := IconFrame!*, Current := IconCurrent!*, PromptString!* := "",
             IconIsRunning!* := T, SysStackAllowance!* := Const IconStackBytes;
    Outcome := Catch('IconExit,
                     <<Outcome := ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL);
                       If PairP Outcome Then Outcome Else IconAbortForLisp()>>);
    IconFrame!* := Frame;
    IconCurrent!* := Current;
    Return Outcome
End;

Procedure IconCallMain Arguments;
Begin Scalar Main := IconValue IconGlobalReference "main";
    If Not IconProcedureP Main Then IconFatal(Const IconMissingMain, NIL);
    IconFirst IconInvoke(Main, IconProcedureArity Main Neq 0 And Not IconHook 'NoArguments
                               And List IconListOf MapCar(Arguments, 'IconFromText),
                         NIL)
End;

Procedure IconStatusOf Outcome;
    If PairP Outcome Then 0 Else LAnd(Outcome, Const IconStatusScale - 1);

% Reads a program that is to run, and says whether it can. If not, it says why.
Procedure IconLoadMain File;
Begin Scalar Outcome;
    IconTrace!* := If CommandOption 'Trace Then -1 Else 0;
    Outcome := IconLoad(File, '("main"));
    If IconComplaintP Outcome Then IconRefuse(File, Outcome);
    Return Not IconComplaintP Outcome
End;

Procedure IconRunMain(IconDialect!*, Name, Arguments);
<<  IconProgramName!* := IconFromText Name;
    IconTrace!* := IconToSmallInteger IconFromText(GetEnv "TRACE" Or "none") Or IconTrace!*;
    If IconTrace!* Neq 0 And Not IconIsObserved!* Then IconSurvey();
    IconStartTime!* := Time();
    IconStatusOf IconRun('IconCallMain, List Arguments) >>;

% Runs the main procedure of a file, and gives the exit status.
Procedure IconRunFile(IconDialect!*, File, Arguments);
    If IconLoadMain File Then IconRunMain(IconDialect!*, File, Arguments) Else 1;

% Translates all of a program's procedures, and gives the form that runs it.
Procedure IconPrepareFile(IconDialect!*, File);
    If IconLoadMain File Then
    <<  If Null IconGlobalBinding "main" Then StdError BldMsg("`%w' has no main procedure", File);
        For Each Callee In IconProcedures() Do
            IconCompile(Callee, IconProcedureEntry Callee, 'Value);
        `(IconRunMain ',IconDialect!* (CommandOption 'File) ProgramArguments!*) >>;

% Applies Fn to each Lisp definition that the procedures of a file become.
Procedure IconShowFile(Dialect, File, Fn);
Begin Scalar Procedures;
    IconDialect!* := Dialect;
    Procedures := IconLoad(File, NIL);
    If IconComplaintP Procedures Then IconSignalComplaint Procedures;
    If Null Fn Then Return NIL;
    For Each Callee In Procedures Do
        MapC(IconTranslateProcedure(Callee, IconProcedureEntry Callee, 'Value), Fn);
    IconShowVariants(Procedures, Fn)
End;

% The same for the variants that those definitions call, and for any that the variants call.
Procedure IconShowVariants(Procedures, Fn);
Begin Scalar Others, Variant, Found;
    For Each Callee In Procedures Do
        If (Variant := IconDeclarationVariant IconProcedureSource Callee)
           And Not(Variant Eq IconProcedureEntry Callee)
        Then MapC(Found := IconTranslateProcedure(Callee, Variant, IconModeOfVariant Callee), Fn)
        Else Others := Callee . Others;
    If Found Then IconShowVariants(ReversIP Others, Fn)
End;

Procedure IconIncludeFile(Dialect, File);
    IconShowFile(Dialect, File, !*PEcho And 'ShowParsed);

Procedure IconEmitLisp(Dialect, File);
Begin Scalar CurrentScanTable!* := LispScanTable!*;
    IconShowFile(Dialect, File, 'PrettyPrint)
End;

% Tells the command line and In of the language whose name is that of a dialect.
Procedure IconDefineCommands(Dialect, Title);
<<  Put(Dialect, 'IconTitle, Title);
    Put(Dialect, 'RunProgram,
        `(Lambda (IconFile) (IconRunFile ',Dialect IconFile ProgramArguments!*)));
    Put(Dialect, 'IncludeFile, `(Lambda (IconFile) (IconIncludeFile ',Dialect IconFile)));
    Put(Dialect, 'EmitLisp, `(Lambda (IconFile) (IconEmitLisp ',Dialect IconFile)));
    Put(Dialect, 'PrepareProgram, `(Lambda (IconFile) (IconPrepareFile ',Dialect IconFile)));
    Put(Dialect, 'TopLevel, `(Lambda () (IconTopLevel ',Dialect)));
    Put(Dialect, 'RunText, `(Lambda (IconTexts) (IconRunTexts ',Dialect IconTexts)));
    Put(Dialect, 'Call, `(Lambda (IconName IconArguments)
                           (IconCallFromOutside ',Dialect IconName IconArguments))) >>;

Procedure IconAdviseVersion2 File;
    If IconComplaintP Catch('IconComplaint, IconParseFile File)
       And <<EvLoad '(Icon2); Apply('Icon2ProgramP, List File)>> Then
        IconShowLine List("This looks like Icon Version 2. Try: rlisp --lang icon2 ", File);

IconDefine('Icon, 'Hook, 'Advise, 'IconAdviseVersion2);

IconDefineCommands('Icon, "Icon");

End;

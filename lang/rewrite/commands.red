% The ways into ReWrite, from the command line and from RLISP.

Put('ReWrite, 'RunProgram, 'RwRunProgram);
Put('ReWrite, 'IncludeFile, 'RwIncludeFile);
Put('ReWrite, 'EmitLisp, 'RwEmitLisp);
Put('ReWrite, 'PrepareProgram, 'RwPrepareProgram);

% Evaluates the expression in the string Text, and prints its values.
Procedure ReWrite Text;
    If StringP Text Then RwShowValues RwScanning(Text, NIL, 'RwParseCommand)
    Else NonStringError(Text, 'ReWrite);

Procedure RwShowValues Command;
Begin Scalar Values;
    RwCheckUses(Command, RwFunctions!*);
    Values := RwEvaluate RwTextExpression Command;
    If Values Then <<SysFreshLine Out!*; RwPrettyPrint Values>>
End;

Procedure RwRunProgram File;
    RwExitStatus `(RwRunFile ,File);

Procedure RwRunFile File;
    <<RwDefine RwReadProgram File; RwRunMain()>>;

Procedure RwRunMain();
    RwEvaluate RwMainExpression();

Procedure RwPrepareProgram File;
    If RwExitStatus `(RwDefine (RwReadProgram ,File)) = 0 Then '(RwExitStatus '(RwRunMain));

% Evaluates Form, and gives the exit status. An error of any kind is shown as one of ReWrite's.
Procedure RwExitStatus Form;
Begin
    If PairP ErrorSet(Form, NIL, NIL) Then Return 0;
    ChannelFlush StdOut!*;
    ErrorPrintF("***** %l",
                If EMsg!* = "Stack overflow: recursion is too deep" Then "ReWrite: stack overflow"
                Else If EMsg!* = "Out of memory" Then "ReWrite: out of memory"
                Else EMsg!*);
    ShowErrorSource();
    Return 1
End;

% In "FILE" defines the file's functions, and runs nothing.
Procedure RwIncludeFile File;
    RwDefine RwReadProgram File;

Procedure RwDefine Text;
Begin Scalar Names := RwAddText Text;
    If !*PEcho Then For Each Form In RwDefinitions RwEntriesOf Names Do ShowParsed Form;
    RwInstall RwProgramDefinitions()
End;

% Prints a Lisp program that does what the file does. Its ids keep their case.
Procedure RwEmitLisp File;
Begin Scalar !*Raise, Forms;
    RwAddText RwReadProgram File;
    Forms := RwProgramDefinitions();
    If RwDefinedP "top" Then Forms := Append(Forms, RwTranslateExpression RwMainExpression());
    For Each Form In '((Load ReWrite) (On Comp) (Off Raise)) Do PrettyPrint Form;
    For Each Form In Forms Do <<Terpri(); PrettyPrint Form>>
End;

End;

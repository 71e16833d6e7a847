% The ways into ReWrite, from the command line and from RLISP.

Publish ReWrite;

Put('ReWrite, 'RunProgram, `RunProgram);
Put('ReWrite, 'PrepareProgram, `PrepareProgram);
Put('ReWrite, 'IncludeFile, `IncludeFile);
Put('ReWrite, 'EmitLisp, `EmitLisp);
Put('ReWrite, 'Tokens, `TokensOfFile);
Put('ReWrite, 'Tree, `TreeOfFile);
Put('ReWrite, 'Translation, `TranslateFile);

% Evaluates the expression in the string Text, and prints its values.
Procedure ReWrite Text;
    If StringP Text Then ShowValues Reading(Text, NIL, `ParseCommand)
    Else NonStringError(Text, 'ReWrite);

Procedure ShowValues Command;
Begin Scalar Values;
    CheckNames(Command, Program!*);
    Values := Evaluate SourceExpression Command;
    If Values Then <<FreshLine Out!*; OutPretty Values>>
End;

Procedure RunProgram File;
    ExitStatus `(ProgN (IncludeFile ,File) (Evaluate (MainExpression)));

% A command keeps the rules themselves only if another language might call them.
Procedure PrepareProgram File;
Begin Scalar Main;
    If ExitStatus `(IncludeFile ,File) Ne 0 Then Return NIL;
    Main := If DefinedP "top" Then `(Apply ',(CompileExpression MainExpression()) '(NIL))
            Else `(NoMatch "top" NIL);
    If CallsOut!* Then Return `(ExitStatus ',Main);
    HashTableClear Program!*;
    Inspector!* := NIL;
    Return `(SelfContained (ProgN (ShowOwnCalls) (ExitStatus ',Main)))
End;

% Evaluates Form, and gives the exit status. An error of any kind is shown as one of ReWrite's.
Procedure ExitStatus Form;
Begin Scalar WantsReport!* := T;
    If PairP ErrorSet(Form, NIL, NIL) Then Return 0;
    ChannelFlush StdOut!*;
    ErrorPrintF("***** %l", Match EMsg!* Of
                                "Stack overflow: recursion is too deep": "ReWrite: stack overflow";
                                "Out of memory": "ReWrite: out of memory";
                                Message: Message
                            End);
    ShowErrorReport();
    Return 1
End;

% In "FILE" defines the file's functions, and runs nothing.
Procedure IncludeFile File;
    DefineSource ReadProgram File;

Procedure DefineSource Text;
Begin Scalar Names := AddSource Text;
    If !*PEcho Then For Each Form In TranslateFunctions Names Do ShowParsed InOldNames Form;
    Install TranslateFunctions FunctionNames()
End;

Procedure TokensOfFile File;
    Reading(ReadSourceFile File, File, `AllTokens);

Procedure TreeOfFile File;
    SourceRules ReadProgram File;

Procedure TranslateFile File;
Begin Scalar Forms := TranslateFunctions AddSource ReadProgram File;
    Return NConc(Forms, If DefinedP "top" Then TranslateExpression MainExpression())
End;

% Prints a Lisp program that does what the file does. Its ids keep their case.
Procedure EmitLisp File;
Begin Scalar !*Raise, Forms := TranslateFile File;
    MapC('((Load ReWrite) (On Comp) (Off Raise)), 'PrettyPrint);
    For Each Form In Forms Do <<Terpri(); PrettyPrint Form>>
End;

End;

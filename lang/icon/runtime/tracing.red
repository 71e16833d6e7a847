% &trace, &level and display. Procedures call these only if they were translated to be observed,
% which they are if the program could ever look.

Fluid '(IconLevel!*         % &level
        IconTracedNames!*); % the procedures that Tr has been given

IconLevel!* := 0;

DefConst(IconTraceNameWidth, 13, IconTraceLineWidth, 4);

% Where traces and displays go. A dialect's hook TracesToOutput changes it, and so does Tr.
Procedure IconTraceFile();
    If IconHook 'TracesToOutput Or IconTracedNames!* Then IconOutput!* Else IconErrOut!*;

Procedure IconWriteParts(File, Parts);
    <<IconWriteString(File, IconFromText IconJoinedText(Parts, "")); IconEndLine File>>;

% Whether the event in hand is to be traced, in which case it counts against &trace.
Procedure IconTracesP();
    IconTrace!* Neq 0 And (IconTrace!* := IconTrace!* - 1);

Procedure IconTracesCallP Frame;
    IconTracesP() Or IconTracedNames!* And IconNameOfFrame Frame Member IconTracedNames!*;

% Writes a line of the trace, for something that happens where Frame has got to.
Procedure IconTraceLine(Frame, Parts);
Begin Scalar Line := Frame And RecordGet(Frame, Const IconLineSlot),
             Name := IconFromText(If Line Then IconFileOfLine Line Else ""),
             Number := If Line Then IconToString IconLineInFile Line Else IconEmpty!*;
    Name := IconRight(Name, Min(IconLength Name, Const IconTraceNameWidth), IconEmpty!*);
    Number := IconRight(Number, Max(IconLength Number, Const IconTraceLineWidth), IconEmpty!*);
    IconWriteParts(IconTraceFile(),
                   Append(List(IconText IconLeft(Name, Const IconTraceNameWidth, IconEmpty!*), ": ",
                               IconText Number, "  ",
                               IconText IconRepl(IconLiteral "| ", Max(IconLevel!*, 0))),
                          Parts))
End;

Procedure IconNameOfFrame Frame;
    IconProcedureName IconProcedureOf Frame;

Procedure IconCalled Frame;
<<  If IconTracesCallP Frame Then IconTraceLine(IconCallerOf Frame, List IconFrameImage Frame);
    IconLevel!* := IconLevel!* + 1 >>;

Procedure IconResumed Frame;
<<  If IconTracesCallP Frame Then
        IconTraceLine(IconCallerOf Frame, List(IconNameOfFrame Frame, " resumed"));
    IconLevel!* := IconLevel!* + 1 >>;

% How is "returned", "suspended" or "failed".
Procedure IconLeaving(Frame, How, Result);
<<  IconLevel!* := IconLevel!* - 1;
    If IconTracesCallP Frame Then
        IconTraceLine(Frame, Append(List(IconNameOfFrame Frame, " ", How),
                                    Result And List(" ", IconBriefImage Result))) >>;

Procedure IconTraceSwitch(Parts, Target);
    IconTraceLine(IconFrame!*,
                  Append(List(IconNameOfFrame IconFrame!*, "; co-expression_",
                              IconCoexpressionSerial IconCurrent!*, " "),
                         Append(Parts, List("co-expression_", IconCoexpressionSerial Target))));

Procedure IconDisplay(Count, File);
Begin Scalar Frame := IconFrame!*;
    If Not IconFileWrites File Then Return IconFault(213, File);
    If Count < 0 Then Return IconFault(205, Count);
    IconWriteParts(File, List IconImageText IconCurrent!*);
    IconEndLine File;
    While Frame And Count > 0 Do
    <<  IconWriteParts(File, List(IconNameOfFrame Frame, " local identifiers:"));
        IconDisplayVariables(File, IconVariablesOfFrame Frame);
        Frame := IconCallerOf Frame;
        Count := Count - 1 >>;
    IconEndLine File;
    IconWriteParts(File, '("global identifiers:"));
    IconDisplayVariables(File, IconGlobalVariables());
    Return IconNull()
End;

% Each of Variables is (name . reference).
Procedure IconDisplayVariables(File, Variables);
    For Each Named In Variables Do
        IconWriteParts(File, List("   ", Car Named, " = ", IconBriefImage IconValue Cdr Named));

IconFunctions('Icon, '(("display" IconDisplay Value (Small IconLevel!*) (File (IconTraceFile)))));

End;

% &trace, &level and display. Procedures call these only if they were translated to be observed,
% which they are if the program could ever look.

Fluid '(Level!*     % &level
        Watched!*   % the names of the procedures that Tr has been given
        Broken!*);  % and of those that Br has
Level!* := 0;

DefConst(TraceNameWidth, 13, TraceLineWidth, 4);

% Where traces and displays go. A dialect's hook TracesToOutput changes it, and so does Tr.
Procedure TraceFile();
    If Hook 'TracesToOutput Or Watched!* Then Output!* Else ErrOut!*;

Procedure WriteParts(File, Parts);
    <<WriteString(File, FromText JoinedText(Parts, "")); EndLine File>>;

% Whether the event in hand is to be traced, in which case it counts against &trace.
Procedure TracesP();
    Trace!* Neq 0 And (Decr Trace!*);

Procedure TracesCallP Frame;
    TracesP() Or NameOfFrame Frame Member Watched!*;

Inline Procedure MightTraceP();
    Trace!* Ne 0 Or Watched!*;

% Writes a line of the trace, for something that happens where Frame has got to.
Procedure WriteTraceLine(Frame, Parts);
Begin Scalar Place(Path, Line) := PlaceOfFrame Frame Or Place("", "", NIL),
             Name := SubSeq(Path, Max(StringLength Path - Const TraceNameWidth, 0),
                            StringLength Path),
             Number := Joined Line;
    WriteParts(TraceFile(),
               `(,Name ,(Blanks(Const TraceNameWidth - StringLength Name)) ": "
                 ,(Blanks(Const TraceLineWidth - StringLength Number)) ,Number "  "
                 ,(TextOf Replicated(Str "| ", Max(Level!*, 0))) ,@Parts))
End;

Procedure Blanks Count;
    Make!-String(Max(Count, 0), Char Blank);

Procedure Called Frame;
<<  If MightTraceP() And TracesCallP Frame Then
        Rarely WriteTraceLine(CallerOf Frame, List FrameImage Frame);
    Incr Level!*;
    If Broken!* And NameOfFrame Frame Member Broken!* Then Rarely BreakAtCall FrameImage Frame >>;

Procedure Resumed Frame;
<<  If MightTraceP() And TracesCallP Frame Then
        Rarely WriteTraceLine(CallerOf Frame, List(NameOfFrame Frame, " resumed"));
    Incr Level!* >>;

% How is "returned", "suspended" or "failed". Gives Result.
Procedure Leaving(Frame, How, Result);
<<  Decr Level!*;
    If MightTraceP() And TracesCallP Frame Then
        Rarely WriteTraceLine(Frame, `(,(NameOfFrame Frame) " " ,How
                                       ,@(Result And List(" ", BriefImage Result))));
    Result >>;

Procedure TraceSwitch(Parts, Target);
    WriteTraceLine(Frame!*, `(,(NameOfFrame Frame!*) "; co-expression_"
                              ,(CoexpressionSerial Current!*) " " ,@Parts "co-expression_"
                              ,(CoexpressionSerial Target)));

Procedure Display(Count, File);
Begin
    If Not FileWrites File Then Return Fault(213, File);
    If Count < 0 Then Return Fault(205, Count);
    WriteParts(File, List ImageText Current!*);
    EndLine File;
    For Each Frame In FramesFrom(Frame!*, Count) Do
        DisplayVariables(File, Concat(NameOfFrame Frame, " local"), VariablesOfFrame Frame);
    EndLine File;
    DisplayVariables(File, "global", GlobalVariables());
    Return NullValue()
End;

% Each of Variables is (name . reference).
Procedure DisplayVariables(File, Heading, Variables);
<<  WriteParts(File, List(Heading, " identifiers:"));
    For Each Name . Variable In Variables Do
        WriteParts(File, List("   ", Name, " = ", BriefImage Deref Variable)) >>;

BuiltIn("display", Value, Small Count := Level!*, File F := TraceFile(), Display(Count, F));

End;

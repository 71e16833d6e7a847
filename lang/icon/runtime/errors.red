% Run-time errors.
%
% Code that meets an error notes it with IconFault and fails. The operation that was called sees the
% note as it fails in its turn, and passes it to IconBlame with its own operands. So an operation
% that succeeds pays nothing, and if &error allows it the failure simply goes on.

Fluid '(IconFault!*       % (number . offending value or NIL) of an error not yet blamed
        IconLastFault!*   % the same, of the last error that became a failure
        IconErrorLimit!*  % &error
        IconIsRunning!*   % whether IconRun is there to catch the end of the program
        IconFiles!*);     % the names of the source files, the latest first

IconErrorLimit!* := 0;

% A line of the source is one integer, which also holds the number of its file.
DefConst(IconLinesInFile, 100000000);

% What stands for the name of a file, and of a procedure, where text was typed.
DefConst(IconTypedName, "(typed)");

Procedure IconFileOfLine Line;
    Nth(IconFiles!*, Length IconFiles!* - Line / Const IconLinesInFile);

Procedure IconLineInFile Line;
    Remainder(Line, Const IconLinesInFile);

% The line before the first of the file with this name.
Procedure IconLineZero Name;
<<  If Not(Name Member IconFiles!*) Then IconFiles!* := Name . IconFiles!*;
    Length Cdr(Name Member IconFiles!*) * Const IconLinesInFile >>;

Procedure IconFault(Number, Offender);
    <<IconFault!* := Number . Offender; NIL>>;

% IconBlaming(Form, Format, Operand ...) is Form's value. If Form notes an error, the last line of
% the traceback is Format, filled with the images of the operands.
Macro Procedure IconBlaming Form;
    `(Or ,(Second Form) (And IconFault!* (IconBlame ,(Third Form) (List ,@(Cdddr Form)))));

% Deals with the error that was noted. Gives NIL, or ends the program.
Procedure IconBlame(Format, Operands);
Begin
    If IconErrorLimit!* = 0 Then
        IconAbort(Format And IconFilled(Format, For Each X In Operands Collect IconBriefImage X));
    IconErrorLimit!* := IconErrorLimit!* - 1;
    IconLastFault!* := IconFault!*;
    IconFault!* := NIL
End;

% Format with the next of Texts in place of each underscore.
Procedure IconFilled(Format, Texts);
Begin Scalar Parts;
    For Each Code In String2List Format Do
        If Code Eq Char !_ And Texts Then <<Parts := Car Texts . Parts; Texts := Cdr Texts>>
        Else Parts := String Code . Parts;
    Return IconJoinedText(ReversIP Parts, "")
End;

Procedure IconBlameCall(Name, Arguments);
    If IconErrorLimit!* = 0 Then IconAbort IconCallImage(Name, Arguments) Else IconBlame(NIL, NIL);

% A dialect's hook Operate may give a result for operands that Icon's operator refuses.
Procedure IconBlameOperator(Spelling, Operands);
Begin Scalar Result := IconHook 'Operate And Apply(IconHook 'Operate, List(Spelling, Operands));
    If Result Then <<IconFault!* := NIL; Return Result>>;
    Return IconBlame(IconJoinedText(If Cdr Operands Then List("{_ ", Spelling, " _}")
                                    Else List("{", Spelling, "_}"), ""),
                     Operands)
End;

% An error that &error cannot turn into failure.
Procedure IconFatal(Number, Offender);
    <<IconFault(Number, Offender); IconAbort NIL>>;

Procedure IconErrorText Number;
    IconLookUp('Error, Number) Or "";

Procedure IconShowLine Parts;
    <<ChannelWriteString(StdErr!*, IconJoinedText(Parts, "")); ChannelTerpri StdErr!*>>;

DefConst(IconMissingMain, 117);

% Reports the error that was noted, and ends the program. Operation is the text of what failed.
% A dialect's hook DescribeError may give its own (number . text) for the error.
Procedure IconAbort Operation;
Begin Scalar Number := Car IconFault!*, Offender := Cdr IconFault!*, Line := IconCurrentLine(),
             Own := IconHook 'DescribeError
                    And Apply(IconHook 'DescribeError, List(Number, Operation));
    IconFault!* := NIL;
    If Not IconIsRunning!* Then
        IconSignal(Car Own Or Number, Cdr Own Or IconErrorText Number, Offender, Operation);
    IconShowLine NIL;
    IconShowLine List("Run-time error ", Car Own Or Number,
                      If Number = Const IconMissingMain Then " in startup code" Else "");
    If Line Then IconShowLine List("File ", IconFileOfLine Line, "; Line ", IconLineInFile Line);
    IconShowLine List(Cdr Own Or IconErrorText Number);
    If Offender Then IconShowLine List("offending value: ", IconBriefImage Offender);
    If Line Then IconShowTraceback();
    If Line And Operation Then IconShowStep(Operation, IconFrame!*);
    IconExit 1
End;

% Code that runs for a session or for another language has no program to end.
Procedure IconExit Status;
    If IconIsRunning!* Then Throw('IconExit, Status)
    Else Begin Scalar !*Break; StdError BldMsg("Icon ended with status %d", Status) End;

Procedure IconCurrentLine();
    IconFrame!* And RecordGet(IconFrame!*, Const IconLineSlot);

Procedure IconCallerOf Frame;
    RecordGet(Frame, Const IconCallerSlot);

Procedure IconProcedureOf Frame;
    RecordGet(Frame, Const IconProcedureSlot);

% The call that a frame stands for, with the present values of its parameters.
Procedure IconFrameImage Frame;
Begin Scalar Callee := IconProcedureOf Frame;
    Return IconCallImage(IconProcedureName Callee,
                         For Index := 0 : Abs IconProcedureArity Callee - 1 Collect
                             RecordGet(Frame, Const IconFirstVariableSlot + Index))
End;

Procedure IconCallImage(Name, Arguments);
    IconJoinedText(List(Name, "(", IconBriefImages Arguments, ")"), "");

Procedure IconCallDepth();
Begin Scalar Frame := IconFrame!*, Depth := 0;
    While Frame Do <<Depth := Depth + 1; Frame := IconCallerOf Frame>>;
    Return Depth
End;

DefConst(IconTracebackEnds, 50);  % a long traceback shows this many calls at each end

Procedure IconShowTraceback();
Begin Scalar Frame := IconFrame!*, Depth := IconCallDepth(), Shown, Index := 0;
    While Frame Do
    <<  If Index < Const IconTracebackEnds Or Depth - Index <= Const IconTracebackEnds
            Then Shown := Frame . Shown
        Else If Index = Const IconTracebackEnds Then Shown := (Depth - 2 * Index) . Shown;
        Index := Index + 1;
        Frame := IconCallerOf Frame >>;
    IconShowLine '("Traceback:");
    For Each Item In Shown Do
        If FixP Item Then IconShowLine List("... ", Item, " calls left out")
        Else If IconCallerOf Item And FlagP(RecordGet(Item, 0), 'IconIsApart) Then
            IconShowStep(BldMsg("{expression of %w}", IconNameOfFrame Item), IconCallerOf Item)
        Else IconShowStep(IconFrameImage Item, IconCallerOf Item)
End;

Procedure IconShowStep(Text, Frame);
Begin Scalar Line := Frame And RecordGet(Frame, Const IconLineSlot);
    IconShowLine(Text . (Line And List(" from line ", IconLineInFile Line,
                                       " in ", IconFileOfLine Line)))
End;

% Frames are in the heap, so if that fills at such a depth, it is the recursion that filled it.
DefConst(IconRunawayDepth, 100000);

% Reports a Lisp error, whose message is in EMsg!*, as the Icon error that it amounts to.
Procedure IconAbortForLisp();
Begin Scalar Message := BldMsg("%l", EMsg!*), Number;
    Number := For Each Row In '(("Stack overflow" 301) ("Out of memory" 307) ("too large" 307)
                                ("cannot be allocated" 307) ("loating" 204) ("Cannot " 214)) Do
                  If StringSearch(First Row, Message, 0, StringLength Message) Then Exit Second Row;
    If Number = 307 And IconCallDepth() > Const IconRunawayDepth Then Number := 301;
    If Number Memq '(NIL 214) Then IconShowLine List Message;
    IconFatal(Number Or 500, NIL)
End;

IconDefineEach('Icon, 'Error, '(
    (101 "integer expected or out of range") (102 "numeric expected") (103 "string expected")
    (104 "cset expected") (105 "file expected") (106 "procedure or integer expected")
    (107 "record expected") (108 "list expected") (109 "string or file expected")
    (110 "string or list expected") (111 "variable expected") (112 "invalid type to size operation")
    (113 "invalid type to random operation") (114 "invalid type to subscript operation")
    (115 "structure expected") (116 "invalid type to element generator")
    (117 "missing main procedure") (118 "co-expression expected") (119 "set expected")
    (120 "two csets or two sets expected") (121 "function not supported")
    (122 "set or table expected") (123 "invalid type") (124 "table expected")
    (125 "list, record, or set expected") (126 "list or record expected")
    (201 "division by zero") (202 "remaindering by zero") (203 "integer overflow")
    (204 "real overflow, underflow, or division by zero") (205 "invalid value")
    (206 "negative first argument to real exponentiation") (207 "invalid field name")
    (208 "second and third arguments to map of unequal length")
    (209 "invalid second argument to open") (210 "non-ascending arguments to detab/entab")
    (211 "by value equal to zero") (212 "attempt to read file not open for reading")
    (213 "attempt to write file not open for writing") (214 "input/output error")
    (215 "attempt to refresh &main") (216 "external function not found")
    (301 "evaluation stack overflow") (302 "memory violation")
    (303 "inadequate space for evaluation stack") (304 "inadequate space in qualifier list")
    (305 "inadequate space for static allocation") (306 "inadequate space in string region")
    (307 "inadequate space in block region") (308 "system stack overflow in co-expression")
    (402 "program not compiled with debugging option") (500 "program malfunction")));

End;

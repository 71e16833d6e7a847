% Run-time errors.
%
% Code that meets an error notes it with Fault and fails. The operation that was called sees the
% note as it fails in its turn, and passes it to Blame with its own operands. So an operation
% that succeeds pays nothing, and if &error allows it the failure simply goes on.

Export Fault!* = IconFault!*;  % compiled tables of functions know it by its plain name

Fluid '(Fault!*       % (number . offending value or NIL) of an error not yet blamed
        LastFault!*   % the same, of the last error that became a failure
        ErrorLimit!*  % &error
        IsRunning!*); % whether RunAsProgram is there to catch the end of the program
ErrorLimit!* := 0;

Procedure Fault(Number, Offender);
    <<Fault!* := Number . Offender; NIL>>;

% Blaming(Form, Format, Operand ...) is Form's value. If Form notes an error, the last line of
% the traceback is Format, filled with the images of the operands.
Macro Procedure `(Blaming ,Form ,Format ,@Values);
    `(Or ,Form (And Fault!* (Blame ,Format (List ,@Values))));

% Deals with the error that was noted. Gives NIL, or ends the program.
Procedure Blame(Format, Values);
<<  If ErrorLimit!* = 0 Then Abort(Format And Filled(Format, MapCar(Values, `BriefImage)));
    Decr ErrorLimit!*;
    LastFault!* := Fault!*;
    Fault!* := NIL >>;

% Format with the next of Texts in place of each underscore.
Procedure Filled(Format, Texts);
    JoinedText(For Each Code In String2List Format Collect
                   If Code Eq Char !_ And Texts Then Pop Texts Else String Code,
               "");

Procedure BlameCall(Name, Arguments);
    If ErrorLimit!* = 0 Then Abort CallImage(Name, Arguments) Else Blame(NIL, NIL);

% A dialect's hook Operate may give a result for operands that Icon's operator refuses.
Procedure BlameOperator(Spelling, Values);
    Match CallHook('Operate, Spelling, Values) Of
        NIL: Blame(If Cdr Values Then Joined("{_ ", Spelling, " _}")
                   Else Joined("{", Spelling, "_}"), Values);
        Result: <<Fault!* := NIL; Result>>
    End;

% An error that &error cannot turn into failure.
Procedure Fatal(Number, Offender);
    <<Fault(Number, Offender); Abort NIL>>;

Procedure ErrorText Number;
    LookUp('Error, Number) Or "";

Procedure ShowLine Parts;
    <<ChannelWriteString(StdErr!*, JoinedText(Parts, "")); ChannelTerpri StdErr!*>>;

DefConst(MissingMain, 117,
         ForeignError, 701);  % its text is that of the latest error in another language

% Reports the error that was noted, and ends the program. Operation is the text of what failed.
% A dialect's hook DescribeError may give its own (number . text) for the error.
Procedure Abort Operation;
Begin Scalar Code . Offender := Fault!*, Where := PlaceOfFrame Frame!*,
             Number . Text := CallHook('DescribeError, Code, Operation) Or Code . ErrorText Code;
    Fault!* := NIL;
    If Not IsRunning!* Then Signal(Number, Text, Offender, Operation);
    ShowLine NIL;
    ShowLine List("Run-time error ", Number,
                  If Code = Const MissingMain Then " in startup code" Else "");
    If Where Then ShowLine List("File ", PlaceFile Where, "; Line ", PlaceLine Where);
    ShowLine List Text;
    If Offender Then ShowLine List("offending value: ", BriefImage Offender);
    If Where Then ShowTraceback();
    If Where And Operation Then ShowStep(Operation, Frame!*);
    If Code = Const ForeignError Then ShowErrorReport()
    Else If Where And ChannelTerminalP StdErr!* Then
        <<With Place Where Do ShowSourceLine(File, Line, NIL); ShowHints Offender>>;
    EndProgram 1
End;

% At a terminal, the hook Hints gives lines that guess at the cause.
Procedure ShowHints Offender;
    For Each Line In Frame!* And ChannelTerminalP StdErr!* And CallHook('Hints, Offender) Do
        ShowLine List Line;

% Code that runs for a session or for another language has no program to end.
Procedure EndProgram Status;
    If IsRunning!* Then Throw(`EndProgram, Status)
    Else Begin Scalar !*Break; StdError BldMsg("Icon ended with status %d", Status) End;

% Frames are in the heap, so if that fills at such a depth, it is the recursion that filled it.
DefConst(RunawayDepth, 100000);

% Reports a Lisp error, whose message is in EMsg!*, as the Icon error that it amounts to.
Procedure AbortForLisp();
Begin Scalar Message := BldMsg("%l", EMsg!*),
             Number := For Each Clue . Code In '(("Stack overflow" . 301) ("Out of memory" . 307)
                                                 ("too large" . 307) ("cannot be allocated" . 307)
                                                 ("loating" . 204) ("Cannot " . 214))
                           Some StringSearch(Clue, Message, 0, StringLength Message) And Code;
    If Number = 307 And CallDepth() > Const RunawayDepth Then Number := 301;
    If Number Memq '(NIL 214) Then ShowLine List Message;
    Fatal(Number Or 500, NIL)
End;

DefineRows('Icon, 'Error, '(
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

% Streams. An input stream has a buffer of its own, so the scanner can look ahead as far as it likes
% and a syntax error can show the text again. The terminal fills it a line at a time.

Fluid '(PlStreams!*       % the open streams
        PlUserInput!* PlUserOutput!* PlUserError!*
        PlInput!* PlOutput!*  % the current streams
        PlStreamCount!*
        PlFileErrors!*    % whether an error of input or output aborts
        PlPrompt!*        % the prompt for a fresh line of the terminal
        PlUrgentPrompt!*);  % the next prompt, which is shown wherever the cursor is; or NIL

DefRecord(PlStream,
          Name,      % the atom by which see or tell opened it, or NIL
          Aliases, Number, IsInput,
          Channel,   % NIL if all its text is in the buffer
          Text, Position, Limit,  % the buffer, the next byte's index, and how much of it is filled
          IsPast,    % whether the end of the file has been read
          File,      % for messages
          RereadsEnd);  % whether reading past the end is no error

DefConst(PlEndOfFile, -1, PlChunk, 4096);

Procedure PlNewStream(Name, Aliases, IsInput, Channel);
Begin Scalar Stream := MakePlStream(Name, Aliases, PlStreamCount!*, IsInput, Channel, "", 0, 0, NIL,
                                    NIL, NIL);
    PlStreamCount!* := PlStreamCount!* + 1;
    PlStreams!* := Stream . PlStreams!*;
    Return Stream
End;

Procedure PlTextStream(Text, File);
    MakePlStream(NIL, NIL, NIL, T, NIL, Text, 0, StringLength Text, NIL, File, NIL);

PlStreamCount!* := 0;
PlFileErrors!* := T;
PlPrompt!* := "|: ";
PlInput!* := PlUserInput!* := PlNewStream(Pl "user", List Pl "user_input", T, StdIn!*);
PlOutput!* := PlUserOutput!* := PlNewStream(Pl "user", List Pl "user_output", NIL, StdOut!*);
PlUserError!* := PlNewStream(NIL, List Pl "user_error", NIL, StdErr!*);

Procedure PlStreamHandle Stream;
    Pl("$stream", PlStreamNumber Stream);

% The open stream that a handle, an alias or a file's name stands for, or NIL.
Procedure PlFindStream(Term, IsInput);
    For Each Stream In PlStreams!* Do
        If PlStreamIsInput Stream Eq IsInput
           And (If PlIs(Term, "$stream", 1) Then PlArg(Term, 1) Eq PlStreamNumber Stream
                Else Term And (Term Eq PlStreamName Stream Or Term Memq PlStreamAliases Stream))
        Then Exit Stream;

Procedure PlNeedStream(Term, IsInput);
    PlFindStream(Term, IsInput)
    Or If PlFindStream(Term, Not IsInput) Then
           PlBadCall Pl("permission_error", If IsInput Then Pl "input" Else Pl "output",
                        Pl "stream", Term)
       Else If IdP Term Or PlIs(Term, "$stream", 1) Then
           PlBadCall Pl("existence_error", Pl "stream", Term)
       Else PlWrongDomain(Pl "stream_or_alias", Term);

Procedure PlFileError(Formal, Text);
<<  If Not PlFileErrors!* Then PlJump('PlFail, NIL);
    PlReport(Formal, BldMsg("%n%w", Text));
    PlAbort() >>;

% Reason is the system's text.
Procedure PlOpenError(File, Reason);
    PlFileError(If PlMentions(Reason, "No such file") Then
                    Pl("existence_error", Pl "source_sink", File)
                Else Pl("permission_error", Pl "open", Pl "source_sink", File),
                Reason);

% Access is INPUT, OUTPUT or APPEND.
Procedure PlOpenStream(File, Access, Name, Aliases);
Begin Scalar Channel := SysOpenFile(PlAtomText PlNeedAtom File, Access), Stream;
    If StringP Channel Then PlOpenError(File, Channel);
    Stream := PlNewStream(Name, Aliases, Access Eq 'Input, Channel);
    PlStreamFile Stream := PlAtomText File;
    Return Stream
End;

Procedure PlCloseStream Stream;
<<  If Stream Eq PlInput!* Then PlInput!* := PlUserInput!*;
    If Stream Eq PlOutput!* Then PlOutput!* := PlUserOutput!*;
    If PlStreamFile Stream Then
        <<PlStreams!* := DelQ(Stream, PlStreams!*); Close PlStreamChannel Stream>>;
    T >>;

Procedure PlCloseAll();
    For Each Stream In PlStreams!* Do PlCloseStream Stream;

% A line of the terminal with its newline; "" at the end of input. Lisp starts a prompt on a fresh
% line, so it is told that the line is fresh.
Procedure PlTerminalLine();
Begin Scalar PromptString!* := PlUrgentPrompt!*
                               Or If ChannelPosn StdOut!* = 0 Then PlPrompt!* Else "",
             Bytes, Byte;
    PlUrgentPrompt!* := NIL;
    If PlInSession!* Then SysSetPosition(StdOut!*, 0, 0);
    While (Byte := ChannelReadByte StdIn!*) And Car(Bytes := Byte . Bytes) Ne Char EOL Do NIL;
    Return List2String ReversIP Bytes
End;

% Adds to the buffer, and says whether there was anything to add.
Procedure PlRefill Stream;
Begin Scalar Limit := PlStreamLimit Stream, Channel := PlStreamChannel Stream, More, Larger;
    If Null Channel Then Return NIL;
    More := If Channel Eq StdIn!* Then PlTerminalLine()
            Else ChannelReadString(Channel, Const PlChunk);
    If More = "" Then Return NIL;
    If Limit + StringLength More > StringLength PlStreamText Stream Then
    <<  Larger := MkString(2 * (Limit + StringLength More), 0);
        CopyRange(Larger, 0, PlStreamText Stream, 0, Limit);
        PlStreamText Stream := Larger >>;
    CopyRange(PlStreamText Stream, Limit, More, 0, StringLength More);
    Return PlStreamLimit Stream := Limit + StringLength More
End;

% Drops what has been read from the buffer, once that is most of it.
Procedure PlCompact Stream;
Begin Scalar Position := PlStreamPosition Stream, Limit := PlStreamLimit Stream;
    If Null PlStreamChannel Stream Or Position < Const PlChunk Or 2 * Position < Limit Then Return;
    CopyRange(PlStreamText Stream, 0, PlStreamText Stream, Position, Limit);
    PlStreamLimit Stream := Limit - Position;
    PlStreamPosition Stream := 0
End;

Procedure PlPeekCode Stream;
Begin Scalar Position := PlStreamPosition Stream, Byte;
    If Position = PlStreamLimit Stream And Not PlRefill Stream Then Return Const PlEndOfFile;
    Byte := IGetS(PlStreamText Stream, Position);
    If Byte < Const PlFirstWideCode Then Return Byte;
    If Position + PlSequenceLength Byte > PlStreamLimit Stream Then PlRefill Stream;
    Return Car PlDecode(PlStreamText Stream, Position, PlStreamLimit Stream)
End;

Procedure PlGetCode Stream;
Begin Scalar Code, Position;
    PlBeginReading Stream;
    Code := PlPeekCode Stream;
    Position := PlStreamPosition Stream;
    If Code < 0 Then PlNoteEnd Stream
    Else PlStreamPosition Stream :=
             Position + (If Code < Const PlFirstWideCode Then 1
                         Else Cdr PlDecode(PlStreamText Stream, Position, PlStreamLimit Stream));
    Return Code
End;

Procedure PlBeginReading Stream;
<<  If PlStreamIsPast Stream Then
        PlFileError(Pl("permission_error", Pl "input", Pl "past_end_of_stream",
                       PlStreamHandle Stream),
                    "! Input ended");
    PlCompact Stream >>;

% Someone at a terminal can go on typing after the end-of-file character.
Procedure PlNoteEnd Stream;
    PlStreamIsPast Stream := Not(PlStreamRereadsEnd Stream
                                 Or Stream Eq PlUserInput!* And ChannelTerminalP StdIn!*);

% Forgets what was typed ahead, if it is only blanks or if Anyway. Says whether nothing is left.
Procedure PlDropTypedAhead Anyway;
Begin Scalar Stream := PlUserInput!*;
    If Anyway Or Not(For N := PlStreamPosition Stream : PlStreamLimit Stream - 1 Do
                         If IGetS(PlStreamText Stream, N) > Char Blank Then Exit T)
    Then Return PlStreamPosition Stream := PlStreamLimit Stream := 0
End;

% Asks at the terminal, apart from anything typed ahead. Gives the codes of the reply without
% blanks, or EOF.
Procedure PlAsk PlUrgentPrompt!*;
Begin Scalar Line := PlTerminalLine();
    Return If Line = "" Then 'EOF
           Else For Each Code In String2List Line Join If Code > Char Blank Then List Code
End;

Procedure PlPutCode(Stream, Code);
<<  If Code < Const PlFirstWideCode Then ChannelWriteChar(PlStreamChannel Stream, Code)
    Else ChannelWriteString(PlStreamChannel Stream, PlCodesText List Code);
    T >>;

End;

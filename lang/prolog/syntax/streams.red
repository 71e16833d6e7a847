% Streams. An input stream has a buffer of its own, so the scanner can look ahead as far as it likes
% and a syntax error can show the text again. The terminal fills it a line at a time.

Fluid '(Streams!*       % the open streams
        UserInput!* UserOutput!* UserError!*
        Input!* Output!*  % the current streams
        StreamCount!*
        FileErrors!*    % whether an error of input or output aborts
        Prompt!*        % the prompt for a fresh line of the terminal
        UrgentPrompt!*);  % the next prompt, which is shown wherever the cursor is; or NIL

Record Stream(
          Name,      % the atom by which see or tell opened it, or NIL
          Aliases, Number, IsInput,
          Channel,   % NIL if all its text is in the buffer
          Text, Position, Limit,  % the buffer, the next byte's index, and how much of it is filled
          IsPast,    % whether the end of the file has been read
          File,      % for messages
          RereadsEnd);  % whether reading past the end is no error

DefConst(EndOfFile, -1, Chunk, 4096);

Procedure NewStream(Name, Aliases, IsInput, Channel);
Begin Scalar Stream := Stream(Name, Aliases, StreamCount!*, IsInput, Channel, "", 0, 0, NIL,
                                    NIL, NIL);
    StreamCount!* := StreamCount!* + 1;
    Streams!* := Stream . Streams!*;
    Return Stream
End;

Procedure TextStream(Text, File);
    Stream(NIL, NIL, NIL, T, NIL, Text, 0, StringLength Text, NIL, File, NIL);

StreamCount!* := 0;
FileErrors!* := T;
Prompt!* := "|: ";
Input!* := UserInput!* := NewStream(Term "user", List Term "user_input", T, StdIn!*);
Output!* := UserOutput!* := NewStream(Term "user", List Term "user_output", NIL, StdOut!*);
UserError!* := NewStream(NIL, List Term "user_error", NIL, StdErr!*);

Procedure StreamHandle Stream;
    Term("$stream", StreamNumber Stream);

% The open stream that a handle, an alias or a file's name stands for, or NIL.
Procedure FindStream(Term, IsInput);
    For Each Stream In Streams!* Do
        If StreamIsInput Stream Eq IsInput
           And (If FunctorP(Term, "$stream", 1) Then Arg(Term, 1) Eq StreamNumber Stream
                Else Term And (Term Eq StreamName Stream Or Term Memq StreamAliases Stream))
        Then Exit Stream;

Procedure NeedStream(Term, IsInput);
    FindStream(Term, IsInput)
    Or If FindStream(Term, Not IsInput) Then
           BadCall Term("permission_error", If IsInput Then Term "input" Else Term "output",
                        Term "stream", Term)
       Else If IdP Term Or FunctorP(Term, "$stream", 1) Then
           BadCall Term("existence_error", Term "stream", Term)
       Else WrongDomain(Term "stream_or_alias", Term);

Procedure FileError(Formal, Text);
<<  If Not FileErrors!* Then Jump(`Fail, NIL);
    Report(Formal, BldMsg("%n%w", Text));
    Abort() >>;

% Reason is the system's text.
Procedure OpenError(File, Reason);
    FileError(If Mentions(Reason, "No such file") Then
                    Term("existence_error", Term "source_sink", File)
                Else Term("permission_error", Term "open", Term "source_sink", File),
                Reason);

% Access is INPUT, OUTPUT or APPEND.
Procedure OpenStream(File, Access, Name, Aliases);
Begin Scalar Channel := TryOpenFile(AtomText NeedAtom File, Access), Stream;
    If StringP Channel Then OpenError(File, Channel);
    Stream := NewStream(Name, Aliases, Access Eq 'Input, Channel);
    StreamFile Stream := AtomText File;
    Return Stream
End;

Procedure CloseStream Stream;
<<  If Stream Eq Input!* Then Input!* := UserInput!*;
    If Stream Eq Output!* Then Output!* := UserOutput!*;
    If StreamFile Stream Then
        <<Streams!* := DelQ(Stream, Streams!*); Close StreamChannel Stream>>;
    T >>;

Procedure CloseAll();
    For Each Stream In Streams!* Do CloseStream Stream;

% A line of the terminal with its newline; "" at the end of input. Lisp starts a prompt on a fresh
% line, so it is told that the line is fresh.
Procedure TerminalLine();
Begin Scalar PromptString!* := UrgentPrompt!*
                               Or If ChannelPosn StdOut!* = 0 Then Prompt!* Else "",
             Bytes, Byte;
    UrgentPrompt!* := NIL;
    If InSession!* Then SetChannelPosition(StdOut!*, 0, 0);
    While (Byte := ChannelReadByte StdIn!*) And Car(Bytes := Byte . Bytes) Ne Char EOL Do NIL;
    Return List2String ReversIP Bytes
End;

% Adds to the buffer, and says whether there was anything to add.
Procedure Refill Stream;
Begin Scalar Limit := StreamLimit Stream, Channel := StreamChannel Stream, More, Larger;
    If Null Channel Then Return NIL;
    More := If Channel Eq StdIn!* Then TerminalLine()
            Else ChannelReadString(Channel, Const Chunk);
    If More = "" Then Return NIL;
    If Limit + StringLength More > StringLength StreamText Stream Then
    <<  Larger := MkString(2 * (Limit + StringLength More), 0);
        CopyRange(Larger, 0, StreamText Stream, 0, Limit);
        StreamText Stream := Larger >>;
    CopyRange(StreamText Stream, Limit, More, 0, StringLength More);
    Return StreamLimit Stream := Limit + StringLength More
End;

% Drops what has been read from the buffer, once that is most of it.
Procedure Compact Stream;
Begin Scalar Position := StreamPosition Stream, Limit := StreamLimit Stream;
    If Null StreamChannel Stream Or Position < Const Chunk Or 2 * Position < Limit Then Return;
    CopyRange(StreamText Stream, 0, StreamText Stream, Position, Limit);
    StreamLimit Stream := Limit - Position;
    StreamPosition Stream := 0
End;

Procedure PeekCode Stream;
Begin Scalar Position := StreamPosition Stream, Byte;
    If Position = StreamLimit Stream And Not Refill Stream Then Return Const EndOfFile;
    Byte := IGetS(StreamText Stream, Position);
    If Byte < Const FirstWideCode Then Return Byte;
    If Position + SequenceLength Byte > StreamLimit Stream Then Refill Stream;
    Return Car Decode(StreamText Stream, Position, StreamLimit Stream)
End;

Procedure GetCode Stream;
Begin Scalar Code, Position;
    BeginReading Stream;
    Code := PeekCode Stream;
    Position := StreamPosition Stream;
    If Code < 0 Then NoteEnd Stream
    Else StreamPosition Stream :=
             Position + (If Code < Const FirstWideCode Then 1
                         Else Cdr Decode(StreamText Stream, Position, StreamLimit Stream));
    Return Code
End;

Procedure BeginReading Stream;
<<  If StreamIsPast Stream Then
        FileError(Term("permission_error", Term "input", Term "past_end_of_stream",
                       StreamHandle Stream),
                    "! Input ended");
    Compact Stream >>;

% Someone at a terminal can go on typing after the end-of-file character.
Procedure NoteEnd Stream;
    StreamIsPast Stream := Not(StreamRereadsEnd Stream
                                 Or Stream Eq UserInput!* And ChannelTerminalP StdIn!*);

% Forgets what was typed ahead, if it is only blanks or if Anyway. Says whether nothing is left.
Procedure DropTypedAhead Anyway;
Begin Scalar Stream := UserInput!*;
    If Anyway Or Not(For N := StreamPosition Stream : StreamLimit Stream - 1 Do
                         If IGetS(StreamText Stream, N) > Char Blank Then Exit T)
    Then Return StreamPosition Stream := StreamLimit Stream := 0
End;

% Asks at the terminal, apart from anything typed ahead. Gives the codes of the reply without
% blanks, or EOF.
Procedure AskUser UrgentPrompt!*;
Begin Scalar Line := TerminalLine();
    Return If Line = "" Then 'EOF
           Else For Each Code In String2List Line Join If Code > Char Blank Then List Code
End;

Procedure PutCode(Stream, Code);
<<  If Code < Const FirstWideCode Then ChannelWriteChar(StreamChannel Stream, Code)
    Else ChannelWriteString(StreamChannel Stream, CodesText List Code);
    T >>;

End;

% Streams. An input stream has a buffer of its own, so the scanner can look ahead as far as it likes
% and a syntax error can show the text again. The terminal fills it a line at a time.

Fluid '(Streams!*         % the open streams
        UserInput!* UserOutput!* UserError!*
        Input!* Output!*  % the current streams
        StreamCount!*
        FileErrors!*      % whether an error of input or output aborts
        Prompt!*          % the prompt for a fresh line of the terminal
        UrgentPrompt!*);  % the next prompt, which is shown wherever the cursor is; or NIL

Record Stream(Channel,            % NIL if all its text is in the buffer
              IsInput,
              Name := NIL,        % the atom by which see or tell opened it
              Aliases := NIL, Number := NIL,
              File := NIL,        % for messages
              Text := "", Position := 0, Limit := 0,  % the buffer, its next byte and its end
              Line := 1, LineStart := 0,              % as far as terms have been read
              IsPast := NIL,      % whether the end of the file has been read
              RereadsEnd := NIL); % whether reading past the end is no error

DefConst(Chunk, 4096);

Procedure NewStream(Channel, IsInput, Name, Aliases);
    Car Push(Stream(Channel, IsInput, Name, Aliases, Incr StreamCount!* - 1), Streams!*);

Procedure TextStream(Text, File);
    Stream(NIL, T, File := File, Text := Text, Limit := StringLength Text);

StreamCount!* := 0;
FileErrors!* := T;
Prompt!* := "|: ";
Input!* := UserInput!* := NewStream(StdIn!*, T, Term "user", List Term "user_input");
Output!* := UserOutput!* := NewStream(StdOut!*, NIL, Term "user", List Term "user_output");
UserError!* := NewStream(StdErr!*, NIL, NIL, List Term "user_error");

Procedure StreamHandle Stream;
    Term("$stream", StreamNumber Stream);

% The open stream that a handle, an alias or a file's name stands for, or NIL.
Procedure FindStream(Term, IsInput);
    For Each Stream In Streams!* When StreamIsInput Stream Eq IsInput And NamesStreamP(Term, Stream)
        Some Stream;

Procedure NamesStreamP(Term, Stream);
    Match Term Of
        Term("$stream", Number): Number Eq StreamNumber Stream;
        _: Term And (Term Eq StreamName Stream Or Term Memq StreamAliases Stream)
    End;

Procedure NeedStream(Term, IsInput);
    FindStream(Term, IsInput)
    Or If FindStream(Term, Not IsInput) Then
           BadCall PermissionFormal(If IsInput Then "input" Else "output", "stream", Term)
       Else If IdP Term Or FunctorP(Term, "$stream", 1) Then BadCall ExistenceFormal("stream", Term)
       Else WrongDomain("stream_or_alias", Term);

Procedure FileError(Formal, Text);
    If FileErrors!* Then <<Report(Formal, BldMsg("%n%w", Text)); Abort()>> Else FailNow();

% Reason is the system's text.
Procedure OpenError(File, Reason);
    FileError(If Mentions(Reason, "No such file") Then ExistenceFormal("source_sink", File)
              Else PermissionFormal("open", "source_sink", File),
              Reason);

% Access is INPUT, OUTPUT or APPEND.
Procedure OpenStream(File, Access, Name, Aliases);
Begin Scalar Channel := TryOpenFile(AtomText NeedAtom File, Access), Stream;
    If StringP Channel Then OpenError(File, Channel);
    Stream := NewStream(Channel, Access Eq 'Input, Name, Aliases);
    StreamFile Stream := AtomText File;
    Return Stream
End;

Procedure CloseStream Stream;
<<  If Stream Eq Input!* Then Input!* := UserInput!*;
    If Stream Eq Output!* Then Output!* := UserOutput!*;
    If StreamFile Stream Then <<Streams!* := DelQ(Stream, Streams!*); Close StreamChannel Stream>>;
    T >>;

% A line of the terminal with its newline; "" at the end of input. Lisp starts a prompt on a fresh
% line, so it is told that the line is fresh.
Procedure TerminalLine();
Begin Scalar PromptString!* := UrgentPrompt!* Or If ChannelPosn StdOut!* = 0 Then Prompt!* Else "",
             Bytes, Byte;
    UrgentPrompt!* := NIL;
    If InSession!* Then SetChannelPosition(StdOut!*, 0, 0);
    Repeat If Byte := ChannelReadByte StdIn!* Then Push(Byte, Bytes)
    Until Null Byte Or Byte Eq Char EOL;
    Return List2String ReversIP Bytes
End;

% Adds to the buffer, and says whether there was anything to add.
Procedure Refill Stream;
    With Stream Stream Do
    Channel And Begin Scalar Old := Text,
                             More := If Channel Eq StdIn!* Then TerminalLine()
                                     Else ChannelReadString(Channel, Const Chunk);
        If Limit + StringLength More > StringLength Old Then
            CopyRange(Text := MkString(2 * (Limit + StringLength More), 0), 0, Old, 0, Limit);
        CopyRange(Text, Limit, More, 0, StringLength More);
        Return More Neq "" And Incr(Limit, StringLength More)
    End;

% An error if the end has been read already. Drops what has been read, once that fills the buffer.
Procedure BeginReading Stream;
    With Stream Stream Do
        If IsPast Then
            FileError(PermissionFormal("input", "past_end_of_stream", StreamHandle Stream),
                      "! Input ended")
        Else If Channel And Position >= Const Chunk And 2 * Position >= Limit Then
        <<  CopyRange(Text, 0, Text, Position, Limit);
            Decr(Limit, Position);
            Decr(LineStart, Position);
            Position := 0 >>;

Procedure PeekCode Stream;
    With Stream Stream Do
        If Position = Limit And Not Refill Stream Then Const EndOfText
        Else If IGetS(Text, Position) < Const FirstWideCode Then IGetS(Text, Position)
        Else
        <<  If Position + SequenceLength Text[Position] > Limit Then Refill Stream;
            Car Decode(Text, Position, Limit) >>;

Procedure GetCode Stream;
Begin Scalar Code;
    BeginReading Stream;
    Code := PeekCode Stream;
    If Code Eq Const EndOfText Then NoteEnd Stream
    Else With Stream Stream Do
        Incr(Position, If Code < Const FirstWideCode Then 1 Else Cdr Decode(Text, Position, Limit));
    Return Code
End;

% Someone at a terminal can go on typing after the end-of-file character.
Procedure NoteEnd Stream;
    StreamIsPast Stream :=
        Not(StreamRereadsEnd Stream Or Stream Eq UserInput!* And ChannelTerminalP StdIn!*);

% Forgets what was typed ahead, if it is only blanks or if Anyway. Says whether nothing is left.
Procedure DropTypedAhead Anyway;
    With Stream UserInput!* Do
        If Anyway Or For N := Position : Limit - 1 Every Text[N] <= Char Blank Then
            Position := Limit := LineStart := 0;

% Asks at the terminal, apart from anything typed ahead. Gives the codes of the reply without
% blanks, or EOF.
Procedure AskUser UrgentPrompt!*;
    Match TerminalLine() Of
        "": 'EOF;
        Line: For Each Code In String2List Line When Code > Char Blank Collect Code
    End;

Procedure PutText(Stream, Text);
    <<ChannelWriteString(StreamChannel Stream, Text); T>>;

Procedure PutCode(Stream, Code);
    If Code < Const FirstWideCode Then <<ChannelWriteChar(StreamChannel Stream, Code); T>>
    Else PutText(Stream, CodesText List Code);

End;

% Files, pipes and directories.
%
% A file's Kind is Standard, Disk, Pipe or Directory. Direction is Input or Output, whichever was
% done last. Unless it IsRaw, read takes a carriage return, with or without a line feed, for the end
% of a line. Ahead is what was read past such an end, or the names that are left of a directory.

Fluid '(Input!* Output!* ErrOut!*);
Input!* := File("&input", StdIn!*, T, NIL, 'Standard, NIL, 'Input);
Output!* := File("&output", StdOut!*, NIL, T, 'Standard, NIL, 'Output);
ErrOut!* := File("&errout", StdErr!*, NIL, T, 'Standard, NIL, 'Output);

DefConst(OpenLetters, '(("r" Read) ("w" Write) ("a" Write Append) ("b" Read Write) ("t")
                        ("c" Write Create) ("p" Pipe) ("u" Raw)));

% What the letters of open's second argument ask for, or NIL if one has no meaning.
Procedure OpenOptions Letters;
Begin Scalar Rows := For Each Code In String2List TextOf Letters Collect
                         Assoc(String LowerCase Code, Const OpenLetters);
    Return Not(NIL Memq Rows) And 'Open . For Each Row In Rows Join Append(Cdr Row, NIL)
End;

Procedure OpenFile(Path, Letters);
Begin Scalar Name := TextOf Path, Options := OpenOptions Letters,
             Writes := 'Write Memq Options, Reads := 'Read Memq Options Or Not Writes,
             Kind := If 'Pipe Memq Options Then 'Pipe Else 'Disk, Channel, Names;
    If Null Options Or Kind Eq 'Pipe And Reads And Writes Then Return Fault(209, Letters);
    If Kind Eq 'Disk And Not Writes And (Names := DirectoryNames Name) Then
        Return File(Name, NIL, T, NIL, 'Directory, T, 'Input, Names);
    Channel := If Kind Eq 'Pipe Then TryOpenPipe(Name, If Writes Then 'Output Else 'Input)
               Else OpenSeekable(Name, Reads,
                                 If 'Create Memq Options Then 'Output
                                 Else If 'Append Memq Options Then 'Append
                                 Else If Writes Then (If Reads Then 'Update Else 'Output));
    Return FixP Channel
           And File(Name, Channel, Reads, Writes, Kind, 'Raw Memq Options,
                    If Reads Then 'Input Else 'Output)
End;

Procedure OpenP File;
    FileReads File Or FileWrites File;

% Closing a pipe yields the exit status of its command, which is 0 if a signal killed it.
Procedure CloseFile File;
Begin Scalar Status;
    If OpenP File And FileKind File Memq '(Disk Pipe) Then
        Status := CloseWithStatus FileChannel File Or FileKind File Eq 'Pipe And 0
    Else FlushFile File;
    FileReads File := FileWrites File := NIL;
    Return Status Or File
End;

Procedure FlushFile File;
    <<If FileWrites File Then ChannelFlush FileChannel File; File>>;

% The file's channel, ready for Direction.
Inline Procedure ChannelFor(File, Direction);
<<  If FileDirection File Ne Direction Then Rarely TurnAround(File, Direction);
    FileChannel File >>;

% Seeking empties the buffer of the other direction.
Procedure TurnAround(File, Direction);
<<  FileDirection File := Direction;
    Match PositionInFile File Of NIL: NIL; Position: SeekInFile(File, Position) End >>;

DefConst(CarriageReturn, String Char CR);

Procedure ReadLineOf File;
Begin Scalar Line;
    If Not FileReads File Then Return Fault(212, File);
    If StrP FileAhead File Then Return UpToReturn(File, FileAhead File);
    Line := If FileKind File Eq 'Directory Then FileAhead File And Pop FileAhead File
            Else ChannelReadLine ChannelFor(File, 'Input);
    Return If Null Line Then NIL
           Else If FileIsRaw File
                   Or Null StringSearch(Const CarriageReturn, Line, 0, StringLength Line)
               Then FromText Line
           Else UpToReturn(File, FromText Line)
End;

% The part of Text before any carriage return. What follows that is kept for later.
Procedure UpToReturn(File, Text);
Begin Scalar After := FirstFind(Character Char CR, Text, NIL, NIL), Count := StrLength Text;
    FileAhead File := After And After < Count And Slice(Text, After, Count);
    Return If After Then Slice(Text, 0, After - 1) Else Text
End;

Procedure ReadBytes(File, Count);
Begin Scalar Text;
    If Not FileReads File Then Return Fault(212, File);
    If Count <= 0 Then Return Fault(205, Count);
    If FileKind File Eq 'Directory Then
        Return (Text := ReadLineOf File) And Slice(Text, 0, Min(Count, StrLength Text));
    If FileAhead File Then UnreadAhead File;
    Text := ChannelReadString(ChannelFor(File, 'Input), Count);
    Return StringLength Text > 0 And FromText Text
End;

% Steps the channel back over the rest of its line, and the line feed that ended that.
Procedure UnreadAhead File;
<<  For Each Code In Char LF . Reverse String2List TextOf FileAhead File Do
        ChannelUnReadChar(FileChannel File, Code);
    FileAhead File := NIL >>;

Inline Procedure WriteString(File, S);
    ChannelWriteRange(ChannelFor(File, 'Output), StrBytes S, StrStart S, StrStop S);

Inline Procedure EndLine File;
    ChannelWriteChar(ChannelFor(File, 'Output), Char LF);

% Writes the arguments to File, or to the last file among those before each. Yields the last.
Procedure WriteAll(File, Arguments, EndsLines);
Begin Scalar Last := NullValue(), S;
    If Not FileWrites File And Not FileP Car Arguments Then Return Fault(213, NIL);
    For Each Tail On Arguments Do
        If StrP(Last := Car Tail) Then WriteString(File, Last)
        Else If FileP Last Then
        <<  If EndsLines And Tail Ne Arguments Then EndLine File;
            If Not FileWrites(File := Last) Then Exit Last := Fault(213, File) >>
        Else If NullP Last Then NIL
        Else If S := ToString Last Then WriteString(File, S)
        Else Exit Last := Fault(109, Last);
    If Last And EndsLines Then EndLine File;
    Return Last
End;

Inline Procedure WriteLine Arguments;
    WriteAll(Output!*, Arguments, T);

Procedure SeekableP File;
    OpenP File And FileKind File Eq 'Disk;

Procedure SeekInFile(File, Position);
    SeekableP File
    And (If Position > 0 Then ChannelSeek(FileChannel File, Position - 1, 'Start)
         Else ChannelSeek(FileChannel File, Position, 'End))
    And <<FileAhead File := NIL; File>>;

Procedure PositionInFile File;
    SeekableP File
    And <<If FileAhead File Then UnreadAhead File;
          Match ChannelPosition FileChannel File Of NIL: NIL; Offset: Offset + 1 End>>;

BuiltIn("open", Test, Text Path, Text Letters := Empty!*, OpenFile(Path, Letters));
BuiltIn("close", Value, File F, CloseFile F);
BuiltIn("flush", Value, File F, FlushFile F);
BuiltIn("read", Test, File F := Input!*, ReadLineOf F);
BuiltIn("reads", Test, File F := Input!*, Small Count := 1, ReadBytes(F, Count));
BuiltIn("write", Value, Rest Arguments, WriteLine Arguments);
BuiltIn("writes", Value, Rest Arguments, WriteAll(Output!*, Arguments, NIL));
BuiltIn("stop", Value, Rest Arguments, WriteAll(ErrOut!*, Arguments, T) And EndProgram 1);
BuiltIn("seek", Test, File F, Small Position := 1, SeekInFile(F, Position));
BuiltIn("where", Test, File F, PositionInFile F);
BuiltIn("remove", Test, Text Name, RemoveFile TextOf Name And NullValue());
BuiltIn("rename", Test, Text Old, Text New, RenameFile(TextOf Old, TextOf New) And NullValue());
BuiltIn("getch", Test, ReadBytes(Input!*, 1));
BuiltIn("getche", Test, ReadBytes(Input!*, 1));
BuiltIn("kbhit", Test, ChannelPeekByte StdIn!* And NullValue());

End;

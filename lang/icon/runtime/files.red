% Files, pipes and directories.
%
% A file's Kind is Standard, Disk, Pipe or Directory. Direction is Input or Output, whichever was
% done last. Unless it IsRaw, read takes a carriage return, with or without a line feed, for the end
% of a line. Ahead is what was read past such an end, or the names that are left of a directory.

Fluid '(IconInput!* IconOutput!* IconErrOut!*);

Procedure IconOpenStandardFiles();
<<  IconInput!* := MakeIconFile("&input", StdIn!*, T, NIL, 'Standard, NIL, 'Input, NIL);
    IconOutput!* := MakeIconFile("&output", StdOut!*, NIL, T, 'Standard, NIL, 'Output, NIL);
    IconErrOut!* := MakeIconFile("&errout", StdErr!*, NIL, T, 'Standard, NIL, 'Output, NIL) >>;

IconOpenStandardFiles();

% What the letters of open's second argument ask for, or NIL if one has no meaning.
Procedure IconOpenOptions Letters;
Begin Scalar Options := '(Open);
    For Each Code In String2List IconText IconMap(Letters, IconNull(), IconNull()) Do
        Options := Append(Case Code Of
                              Char !r: '(Read);
                              Char !w: '(Write);
                              Char !a: '(Write Append);
                              Char !b: '(Read Write);
                              Char !c: '(Write Create);
                              Char !p: '(Pipe);
                              Char !u: '(Raw);
                              Char !t: NIL;
                              Default: Exit Options := NIL
                          End,
                          Options);
    Return Options
End;

Procedure IconOpen(Path, Letters);
Begin Scalar Name := IconText Path, Options := IconOpenOptions Letters,
             Writes := 'Write Memq Options, Reads := 'Read Memq Options Or Not Writes,
             Kind := If 'Pipe Memq Options Then 'Pipe Else 'Disk, Channel, Names;
    If Null Options Or Kind Eq 'Pipe And Reads And Writes Then Return IconFault(209, Letters);
    If Kind Eq 'Disk And Not Writes And (Names := DirectoryNames Name) Then
        Return MakeIconFile(Name, NIL, T, NIL, 'Directory, T, 'Input, Names);
    Channel := If Kind Eq 'Pipe Then SysOpenPipe(Name, If Writes Then 'Output Else 'Input)
               Else OpenSeekable(Name, Reads,
                                 If 'Create Memq Options Then 'Output
                                 Else If 'Append Memq Options Then 'Append
                                 Else If Writes Then (If Reads Then 'Update Else 'Output));
    Return FixP Channel
           And MakeIconFile(Name, Channel, Reads, Writes, Kind, 'Raw Memq Options,
                            If Reads Then 'Input Else 'Output, NIL)
End;

Procedure IconOpenP File;
    IconFileReads File Or IconFileWrites File;

% Closing a pipe yields the exit status of its command, which is 0 if a signal killed it.
Procedure IconClose File;
Begin Scalar Status;
    If IconOpenP File And IconFileKind File Memq '(Disk Pipe) Then
        Status := SysClose IconFileChannel File Or IconFileKind File Eq 'Pipe And 0
    Else IconFlush File;
    IconFileReads File := IconFileWrites File := NIL;
    Return Status Or File
End;

Procedure IconFlush File;
    <<If IconFileWrites File Then ChannelFlush IconFileChannel File; File>>;

Flag('(IconChannelFor IconWriteString IconEndLine IconWrite IconWrites), 'Inline);

% The file's channel, ready for Direction.
Procedure IconChannelFor(File, Direction);
<<  If IconFileDirection File Ne Direction Then SysRarely IconTurn(File, Direction);
    IconFileChannel File >>;

% Seeking empties the buffer of the other direction.
Procedure IconTurn(File, Direction);
Begin Scalar Position;
    IconFileDirection File := Direction;
    If Position := IconWhere File Then IconSeek(File, Position)
End;

Procedure IconNextName File;
Begin Scalar Names := IconFileAhead File;
    IconFileAhead File := Cdr Names;
    Return Car Names
End;

DefConst(IconReturn, String Char CR);

Procedure IconRead File;
Begin Scalar Line;
    If Not IconFileReads File Then Return IconFault(212, File);
    If IconStringP IconFileAhead File Then Return IconUpToReturn(File, IconFileAhead File);
    Line := If IconFileKind File Eq 'Directory Then IconNextName File
            Else ChannelReadLine IconChannelFor(File, 'Input);
    Return If Null Line Then NIL
           Else If IconFileIsRaw File
                   Or Null StringSearch(Const IconReturn, Line, 0, StringLength Line)
               Then IconFromText Line
           Else IconUpToReturn(File, IconFromText Line)
End;

% The part of Text before any carriage return. What follows that is kept for later.
Procedure IconUpToReturn(File, Text);
Begin Scalar After := IconFind(IconCharacter Char CR, Text, NIL, NIL), Count := IconLength Text;
    IconFileAhead File := After And After < Count And IconSlice(Text, After, Count);
    Return If After Then IconSlice(Text, 0, After - 1) Else Text
End;

Procedure IconReads(File, Count);
Begin Scalar Text;
    If Not IconFileReads File Then Return IconFault(212, File);
    If Count <= 0 Then Return IconFault(205, Count);
    If IconFileKind File Eq 'Directory Then
        Return (Text := IconRead File) And IconSlice(Text, 0, Min(Count, IconLength Text));
    If IconFileAhead File Then IconUnreadAhead File;
    Text := ChannelReadString(IconChannelFor(File, 'Input), Count);
    Return StringLength Text > 0 And IconFromText Text
End;

% Steps the channel back over the rest of its line, and the line feed that ended that.
Procedure IconUnreadAhead File;
Begin Scalar Ahead := IconFileAhead File;
    IconFileAhead File := NIL;
    For Each Code In Char LF . Reverse String2List IconText Ahead Do
        ChannelUnReadChar(IconFileChannel File, Code)
End;

Procedure IconWriteString(File, S);
    ChannelWriteRange(IconChannelFor(File, 'Output), IconStringBytes S, IconStringStart S,
                      IconStringStop S);

Procedure IconEndLine File;
    ChannelWriteChar(IconChannelFor(File, 'Output), Char LF);

% Writes the arguments to File, or to the last file among those before each. Yields the last.
Procedure IconWriteAll(File, Arguments, EndsLines);
Begin Scalar Last := IconNull(), S;
    If Not IconFileWrites File And Not IconFileP Car Arguments Then Return IconFault(213, NIL);
    For Each Tail On Arguments Do
        If IconStringP(Last := Car Tail) Then IconWriteString(File, Last)
        Else If IconFileP Last Then
        <<  If EndsLines And Not(Tail Eq Arguments) Then IconEndLine File;
            If Not IconFileWrites(File := Last) Then Exit Last := IconFault(213, File) >>
        Else If IconNullP Last Then NIL
        Else If S := IconToString Last Then IconWriteString(File, S)
        Else Exit Last := IconFault(109, Last);
    If Last And EndsLines Then IconEndLine File;
    Return Last
End;

Procedure IconWrite Arguments;
    IconWriteAll(IconOutput!*, Arguments, T);

Procedure IconWrites Arguments;
    IconWriteAll(IconOutput!*, Arguments, NIL);

Procedure IconStop Arguments;
    IconWriteAll(IconErrOut!*, Arguments, T) And IconExit 1;

Procedure IconSeekableP File;
    IconOpenP File And IconFileKind File Eq 'Disk;

Procedure IconSeek(File, Position);
    IconSeekableP File
    And (If Position > 0 Then ChannelSeek(IconFileChannel File, Position - 1, 'Start)
         Else ChannelSeek(IconFileChannel File, Position, 'End))
    And <<IconFileAhead File := NIL; File>>;

Procedure IconWhere File;
Begin Scalar Offset;
    If Not IconSeekableP File Then Return NIL;
    If IconFileAhead File Then IconUnreadAhead File;
    Offset := ChannelPosition IconFileChannel File;
    Return Offset And Offset + 1
End;

Procedure IconRemove Name;
    RemoveFile IconText Name And IconNull();

Procedure IconRename(Old, New);
    RenameFile(IconText Old, IconText New) And IconNull();

Procedure IconGetCh();
    IconReads(IconInput!*, 1);

Procedure IconKbHit();
    ChannelPeekByte StdIn!* And IconNull();

IconFunctions('Icon, '(
    ("open"   IconOpen   Test  Text (Text IconEmpty!*))
    ("close"  IconClose  Value File)
    ("flush"  IconFlush  Value File)
    ("read"   IconRead   Test  (File IconInput!*))
    ("reads"  IconReads  Test  (File IconInput!*) (Small 1))
    ("write"  IconWrite  Value Rest)
    ("writes" IconWrites Value Rest)
    ("stop"   IconStop   Value Rest)
    ("seek"   IconSeek   Test  File (Small 1))
    ("where"  IconWhere  Test  File)
    ("remove" IconRemove Test  Text)
    ("rename" IconRename Test  Text Text)
    ("getch"  IconGetCh  Test)
    ("getche" IconGetCh  Test)
    ("kbhit"  IconKbHit  Test)));

End;

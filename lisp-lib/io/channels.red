% Opening, closing and selecting channels, and reading from the selected one.

Fluid '(StdIn!* StdOut!* StdErr!* SpecialReadFunction!* SpecialWriteFunction!*
        SpecialCloseFunction!* SpecialRdsAction!* SpecialWrsAction!*);
Global '(!$EOF!$ !$EOL!$);

StdIn!* := 0;
StdOut!* := 1;
StdErr!* := 2;
!$EOF!$ := Int2Id Char EOF;
!$EOL!$ := Int2Id Char EOL;

% Opens a file and gives its channel. Access is INPUT, OUTPUT, APPEND, or SPECIAL for a channel
% that calls SpecialReadFunction!*, SpecialWriteFunction!* and SpecialCloseFunction!*.
Procedure Open(Name, Access);
Begin Scalar Channel;
    If Access Eq 'Special Then Return SysOpenSpecialChannel Name;
    Channel := SysOpenFile(SysFileName Name, Access);
    Return If FixP Channel Then Channel Else SysOpenError(Name, Access)
End;

Procedure SysOpenError(Name, Access);
    ContinuableError(99, BldMsg("`%w' cannot be open for %w", Name, Access),
                     `(Open ,Name ',Access));

Procedure SysOpenSpecialChannel Name;
    If SpecialReadFunction!* And SpecialWriteFunction!* And SpecialCloseFunction!* Then
        SysOpenSpecial(Name, SpecialReadFunction!*, SpecialWriteFunction!*, SpecialCloseFunction!*)
    Else StdError "Improperly set-up special IO open call";

% The reading function of a special channel that is only for output.
Procedure WriteOnlyChannel Channel;
    StdError "Channel open for write only";

% The writing function of a special channel that is only for input.
Procedure ReadOnlyChannel(Channel, Code);
    StdError "Channel open for read only";

% The name by which the operating system knows a file. A name may start with $NAME, which stands
% for that environment variable if there is one, or with ~ for the home directory.
Procedure SysFileName Name;
Begin Scalar Stop, Slash, Root;
    If Not StringP Name Then NonStringError(Name, 'Open);
    Stop := StringLength Name;
    Slash := StringSearch("/", Name, 0, Stop) Or Stop;
    Root := SubSeq(Name, 0, Slash);
    Root := If Root = "~" Then GetEnv "HOME"
            Else If Slash > 0 And Root[0] Eq Char !$ And Root Neq "$rlisp"
                Then GetEnv SubSeq(Root, 1, Slash);
    Return If Root Then Concat(Root, SubSeq(Name, Slash, Stop)) Else Name
End;

% Opens a pipe from the output (INPUT) or to the input (OUTPUT) of a shell command. Close waits for
% the command to end.
Procedure Pipe!-Open(Command, Access);
Begin Scalar Channel := SysOpenPipe(Command, Access);
    Return If FixP Channel Then Channel
           Else StdError BldMsg("Cannot run `%w': %w", Command, Channel)
End;

% Changes the working directory, and says whether it could.
Procedure Cd Directory;
    SysChangeDirectory SysFileName Directory;

% The name of the working directory.
Procedure Pwd();
    SysDirectory();

% Whether there is a file of this name.
Procedure FileP Name;
    StringP Name And SysFileP SysFileName Name;

% Closes a channel. If it was selected, the standard one is selected in its place.
Procedure Close Channel;
Begin
    If Channel Eq In!* Then In!* := StdIn!*;
    If Channel Eq Out!* Then Out!* := StdOut!*;
    SysClose Channel;
    Return Channel
End;

% Selects Channel, or standard input for NIL, and gives the channel that was selected.
Procedure Rds Channel;
Begin Scalar Old := In!*;
    In!* := SysSelection(Old, Channel Or StdIn!*, 'Input, SpecialRdsAction!*);
    Return Old
End;

% Selects Channel, or standard output for NIL, and gives the channel that was selected.
Procedure Wrs Channel;
Begin Scalar Old := Out!*;
    Out!* := SysSelection(Old, Channel Or StdOut!*, 'Output, SpecialWrsAction!*);
    Return Old
End;

Procedure SysSelection(Old, New, Access, Action);
Begin
    If Not SysChannelP(New, Access) Then
        StdError BldMsg("Channel %r is not open for %w", New, Access);
    If Action Then Apply(Action, List(Old, New));
    Return New
End;

% The next S-expression of the selected input, or !$EOF!$.
Procedure Read();
    ChannelRead In!*;

% The next token of the selected input. TokType!* says what kind it is.
Procedure RAtom();
    ChannelReadToken In!*;

% The code of the next character of the selected input.
Procedure ReadChar();
    ChannelReadChar In!*;

% Puts a character back, to be read again from the selected input.
Procedure UnReadChar Code;
    ChannelUnReadChar(In!*, Code);

% The id of the next character of Channel, in upper case while !*Raise is on.
Procedure ChannelReadCh Channel;
    Int2Id(If !*Raise Then SysUpperCase ChannelReadChar Channel Else ChannelReadChar Channel);

% ChannelReadCh of the selected input.
Procedure ReadCh();
    ChannelReadCh In!*;

End;

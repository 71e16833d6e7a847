% Out and Shut, which know output files by name.

Fluid '(SysOutputFiles!*);  % (name . channel) for each file that Out has opened

% Out "f" selects the file f for output, opening it unless it is open. Out T selects the terminal.
Macro Procedure Out Form;
    `(EvOut ',(Cdr Form));

% Out, of a list of one file name.
Procedure EvOut Names;
Begin Scalar Name := SysNameAsString Car Names;
    If Length Names Neq 1 Then StdError "OUT needs one file name, or T";
    If Car Names Eq T Then Wrs NIL
    Else
    <<  If Null SysOutputChannel Name Then
            SysOutputFiles!* := (Name . Open(Name, 'Output)) . DelAsc(Name, SysOutputFiles!*);
        Wrs SysOutputChannel Name >>
End;

Procedure SysOutputChannel Name;
Begin Scalar Channel := Cdr Assoc(Name, SysOutputFiles!*);
    Return If SysChannelP(Channel, 'Output) Then Channel
End;

% Shut "f" closes a file that Out opened. If it was selected, the terminal is selected.
Macro Procedure Shut Form;
    `(EvShut ',(Cdr Form));

% Shut, of a list of file names.
Procedure EvShut Names;
    For Each Name In Names Do SysShutFile SysNameAsString Name;

Procedure SysShutFile Name;
Begin Scalar Channel := SysOutputChannel Name;
    If Null Channel Then StdError BldMsg("`%w' is not open for OUT", Name);
    SysOutputFiles!* := DelAsc(Name, SysOutputFiles!*);
    Close Channel
End;

End;

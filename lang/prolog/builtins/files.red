% Opening, selecting and closing streams.

Procedure PlSelect(File, Access);
Begin Scalar IsInput := Access Eq 'Input,
             Stream := If PlIs(File, "$stream", 1) Then PlNeedStream(File, IsInput)
                       Else PlFindStream(File, IsInput) Or PlOpenStream(File, Access, File, NIL);
    Return If IsInput Then PlInput!* := Stream Else PlOutput!* := Stream
End;

Procedure PlStreamTerm Stream;
    PlStreamName Stream Or PlStreamHandle Stream;

PlProtected("see", Lambda File; PlSelect(File, 'Input));
PlProtected("tell", Lambda File; PlSelect(File, 'Output));
PlLibrary("append", Lambda File; PlSelect(File, 'Append));
PlProtected("seeing", Lambda File; PlUnify(File, PlStreamTerm PlInput!*));
PlProtected("telling", Lambda File; PlUnify(File, PlStreamTerm PlOutput!*));
PlProtected("seen", Lambda(); PlCloseStream PlInput!*);
PlProtected("told", Lambda(); PlCloseStream PlOutput!*);
PlProtected("fileerrors", Lambda(); PlFileErrors!* := T);
PlProtected("nofileerrors", Lambda(); Not(PlFileErrors!* := NIL));
PlProtected("exists", Lambda File; FileP PlAtomText PlNeedAtom File);

% Closing a file by its name is no error if it is not open.
Procedure PlClose Term;
Begin Scalar Stream := PlFindStream(Term, T) Or PlFindStream(Term, NIL);
    Return If Stream Then PlCloseStream Stream Else IdP Term Or PlNeedStream(Term, T)
End;

PlProtected("close", Lambda Stream; PlClose Stream);

% With force(true), what cannot be written is lost without an error.
PlLibrary("close", Lambda(Term, Options);
Begin Scalar Stream := PlFindStream(Term, NIL);
    If Not(PlOptionHoldsP(Options, Pl "force", Pl "close_option") And Stream) Then
        Return PlClose Term;
    ErrorSet(`(PlCloseStream ',Stream), NIL, NIL);
    Return T
End);

PlProtected("rename", Lambda(File, Name);
Begin Scalar Fault;
    PlClose PlNeedAtom File;
    Fault := SysRenameFile(PlAtomText File, PlNeedAtom Name And PlAtomText Name);
    Return Null Fault Or PlOpenError(File, Fault)
End);

Procedure PlOpen(File, Mode, Handle, Options);
Begin Scalar Access := If PlNeedAtom Mode Eq Pl "read" Then 'Input
                       Else If Mode Eq Pl "write" Then 'Output
                       Else If Mode Eq Pl "append" Then 'Append
                       Else PlWrongDomain(Pl "io_mode", Mode),
             Domain := Pl "stream_option", Stream,
             AtEnd := PlChoiceOption(Options, Pl "eof_action", '("error" "eof_code" "reset"),
                                     Domain);
    PlOption(Options, Pl "alias", 'IdP, Domain);
    PlChoiceOption(Options, Pl "type", '("text" "binary"), Domain);
    If Not IdP File Then PlWrongDomain(Pl "source_sink", File);
    If Not PlVariableP Handle Then PlBadCall Pl("uninstantiation_error", Handle);
    Stream := PlOpenStream(File, Access, NIL, PlOptionValues(Options, Pl "alias"));
    PlStreamRereadsEnd Stream := AtEnd And AtEnd Ne Pl "error";
    Return PlUnify(Handle, PlStreamHandle Stream)
End;

PlLibrary("open", Lambda(File, Mode, Handle); PlOpen(File, Mode, Handle, NIL));
PlLibrary("open", Lambda(File, Mode, Handle, Options); PlOpen(File, Mode, Handle, Options));
PlLibrary("current_input", Lambda Handle; PlUnify(Handle, PlStreamHandle PlInput!*));
PlLibrary("current_output", Lambda Handle; PlUnify(Handle, PlStreamHandle PlOutput!*));
PlLibrary("set_input", Lambda Handle; PlInput!* := PlNeedStream(Handle, T));
PlLibrary("set_output", Lambda Handle; PlOutput!* := PlNeedStream(Handle, NIL));

End;

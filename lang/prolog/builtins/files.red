% Opening, selecting and closing streams.

% Access is INPUT, OUTPUT or APPEND.
Procedure SelectStream(File, Access);
Begin Scalar IsInput := Access Eq 'Input,
             Stream := If FunctorP(File, "$stream", 1) Then NeedStream(File, IsInput)
                       Else FindStream(File, IsInput) Or OpenStream(File, Access, File, NIL);
    Return If IsInput Then Input!* := Stream Else Output!* := Stream
End;

Procedure StreamTerm Stream;
    StreamName Stream Or StreamHandle Stream;

Protected("see", Lambda File; SelectStream(File, 'Input));
Protected("tell", Lambda File; SelectStream(File, 'Output));
Library("append", Lambda File; SelectStream(File, 'Append));
Protected("seeing", Lambda File; Unify(File, StreamTerm Input!*));
Protected("telling", Lambda File; Unify(File, StreamTerm Output!*));
Protected("seen", Lambda(); CloseStream Input!*);
Protected("told", Lambda(); CloseStream Output!*);
Protected("fileerrors", Lambda(); FileErrors!* := T);
Protected("nofileerrors", Lambda(); <<FileErrors!* := NIL; T>>);
Protected("exists", Lambda File; FileP AtomText NeedAtom File);

% Closing a file by its name is no error if it is not open.
Procedure CloseNamed Term;
Begin Scalar Stream := FindStream(Term, T) Or FindStream(Term, NIL);
    Return If Stream Then CloseStream Stream Else IdP Term Or NeedStream(Term, T)
End;

Protected("close", Lambda Term; CloseNamed Term);

% With force(true), what cannot be written is lost without an error.
Library("close", Lambda(Term, Options);
    If OptionHoldsP(Options, "force", "close_option") And FindStream(Term, NIL)
    Then <<ErrorSet(`(CloseNamed ',Term), NIL, NIL); T>>
    Else CloseNamed Term);

Protected("rename", Lambda(File, Name);
<<  CloseNamed NeedAtom File;
    Match TryRenameFile(AtomText File, NeedAtom Name And AtomText Name) Of
        NIL: T;
        Reason: OpenError(File, Reason)
    End >>);

Procedure AccessFor Mode;
    Match NeedAtom Mode Of
        Term "read": 'Input;
        Term "write": 'Output;
        Term "append": 'Append;
        _: WrongDomain("io_mode", Mode)
    End;

Procedure OpenFile(File, Mode, Handle, Options);
Begin Scalar Access := AccessFor Mode, Domain := "stream_option", Stream,
             AtEnd := ChoiceOption(Options, "eof_action", '("error" "eof_code" "reset"), Domain);
    OptionValue(Options, "alias", 'IdP, Domain);
    ChoiceOption(Options, "type", '("text" "binary"), Domain);
    If Not IdP File Then WrongDomain("source_sink", File);
    If Not VariableP Handle Then BadCall Term("uninstantiation_error", Handle);
    Stream := OpenStream(File, Access, NIL, OptionValues(Options, "alias"));
    StreamRereadsEnd Stream := AtEnd And AtEnd Ne Term "error";
    Return Unify(Handle, StreamHandle Stream)
End;

Library("open", Lambda(File, Mode, Handle); OpenFile(File, Mode, Handle, NIL));
Library("open", Lambda(File, Mode, Handle, Options); OpenFile(File, Mode, Handle, Options));
Library("current_input", Lambda Handle; Unify(Handle, StreamHandle Input!*));
Library("current_output", Lambda Handle; Unify(Handle, StreamHandle Output!*));
Library("set_input", Lambda Handle; Input!* := NeedStream(Handle, T));
Library("set_output", Lambda Handle; Output!* := NeedStream(Handle, NIL));

End;

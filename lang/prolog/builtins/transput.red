% Reading and writing characters and terms.

% PlOnInput(Definer, "name", Lambda(Stream, A); Body) defines name/1, for the current input, with
% Definer; and name/2, whose first argument is a stream, in the library.
Macro Procedure PlOnInput Form;
    PlStreamDefinitions(Form, 'PlInput!*, T);

Macro Procedure PlOnOutput Form;
    PlStreamDefinitions(Form, 'PlOutput!*, NIL);

Procedure PlStreamDefinitions(Form, Current, IsInput);
Begin Scalar Parameters := Second Fourth Form, Stream := Car Parameters, Body := Third Fourth Form;
    Return `(ProgN (,(Second Form) ,(Third Form)
                     (Lambda ,(Cdr Parameters) ((Lambda (,Stream) ,Body) ,Current)))
                   (PlLibrary ,(Third Form)
                     (Lambda ,Parameters
                       (ProgN (SetQ ,Stream (PlNeedStream ,Stream ,IsInput)) ,Body))))
End;

Procedure PlCharOrEnd Code;
    If Code < 0 Then Pl "end_of_file" Else PlCodeChar Code;

Procedure PlGetVisible Stream;
Begin Scalar Code;
    Repeat Code := PlGetCode Stream Until Code < 0 Or Code > Char Blank;
    Return Code
End;

Procedure PlSkipPast(Stream, Expression);
Begin Scalar Wanted := PlIntegerValue Expression;
    Repeat NIL Until PlGetCode Stream Eq Wanted;
    Return T
End;

Procedure PlPutValue(Stream, Expression);
    PlPutCode(Stream, PlNeedCode PlIntegerValue Expression);

Procedure PlTab(Stream, Expression);
    <<For N := 1 : PlIntegerValue Expression Do PlPutCode(Stream, Char Blank); T>>;

PlProtected("get0", Lambda Code; PlUnify(Code, PlGetCode PlInput!*));
PlProtected("get", Lambda Code; PlUnify(Code, PlGetVisible PlInput!*));
PlProtected("skip", Lambda Code; PlSkipPast(PlInput!*, Code));
PlProtected("put", Lambda Code; PlPutValue(PlOutput!*, Code));
PlLibrary("ttyget0", Lambda Code; PlUnify(Code, PlGetCode PlUserInput!*));
PlLibrary("ttyget", Lambda Code; PlUnify(Code, PlGetVisible PlUserInput!*));
PlLibrary("ttyskip", Lambda Code; PlSkipPast(PlUserInput!*, Code));
PlLibrary("ttyput", Lambda Code; PlPutValue(PlUserOutput!*, Code));
PlLibrary("ttytab", Lambda Count; PlTab(PlUserOutput!*, Count));
PlLibrary("ttynl", Lambda(); PlPutCode(PlUserOutput!*, Char EOL));

% Each of these checks the term that is to be unified with what is read, before anything is lost.
Procedure PlCodeWanted Term;
    If PlVariableP Term Then Term Else PlNeedInteger Term;

Procedure PlCharWanted Term;
    If PlVariableP Term Or Term Eq Pl "end_of_file" Or PlCharCode Term Then Term
    Else PlWrongType(Pl "in_character", Term);

PlOnInput(PlLibrary, "get_code", Lambda(Stream, Code);
    PlUnify(PlCodeWanted Code, PlGetCode Stream));
PlOnInput(PlLibrary, "peek_code", Lambda(Stream, Code);
    PlUnify(PlCodeWanted Code, PlPeekCode Stream));
PlOnInput(PlLibrary, "get_char", Lambda(Stream, Name);
    PlUnify(PlCharWanted Name, PlCharOrEnd PlGetCode Stream));
PlOnInput(PlLibrary, "peek_char", Lambda(Stream, Name);
    PlUnify(PlCharWanted Name, PlCharOrEnd PlPeekCode Stream));
PlOnInput(PlLibrary, "at_end_of_stream", Lambda Stream; PlPeekCode Stream < 0);
PlOnInput(PlProtected, "read", Lambda(Stream, Term); PlUnify(Term, PlReadingTerm PlRead Stream));

Procedure PlWriteOn(Stream, Term, Style);
    PlWrite(PlStreamChannel Stream, Term, Style, Const PlTopPriority);

Procedure PlPrint(Stream, Term);
    Not PlVariableP Term And PlProcCount PlProcedure(Pl "portray", 1) > 0
    And PlPortray(Stream, Term)
    Or PlWriteOn(Stream, Term, '(Numbered));

Procedure PlPortray(PlOutput!*, Term);
    PlProvable Pl("portray", Term);

PlOnOutput(PlProtected, "nl", Lambda Stream; PlPutCode(Stream, Char EOL));
PlOnOutput(PlProtected, "tab", Lambda(Stream, Count); PlTab(Stream, Count));
PlOnOutput(PlLibrary, "put_code", Lambda(Stream, Code); PlPutCode(Stream, PlNeedCode Code));
PlOnOutput(PlLibrary, "put_char", Lambda(Stream, Name); PlPutCode(Stream, PlNeedChar Name));
PlOnOutput(PlLibrary, "flush_output", Lambda Stream; Not ChannelFlush PlStreamChannel Stream);
PlOnOutput(PlProtected, "write", Lambda(Stream, Term); PlWriteOn(Stream, Term, '(Numbered)));
PlOnOutput(PlProtected, "writeq", Lambda(Stream, Term);
    PlWriteOn(Stream, Term, '(Quoted Numbered)));
PlOnOutput(PlProtected, "print", Lambda(Stream, Term); PlPrint(Stream, Term));
PlOnOutput(PlLibrary, "portray_clause", Lambda(Stream, Term); PlPortrayClause(Stream, Term));
PlProtected("display", Lambda Term; PlWriteOn(PlUserOutput!*, Term, '(Prefix Dots)));

PlOnOutput(PlLibrary, "write_canonical", Lambda(Stream, Term);
    PlWriteOn(Stream, Term, '(Quoted Prefix)));

PlOnOutput(PlLibrary, "writeln", Lambda(Stream, Term);
    PlWriteOn(Stream, Term, '(Numbered)) And PlPutCode(Stream, Char EOL));

End;

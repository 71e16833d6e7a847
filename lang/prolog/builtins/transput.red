% Reading and writing characters and terms.

% OnInput(Definer, "name", Lambda(Stream, A); Body) defines name/1, for the current input, with
% Definer; and name/2, whose first argument is a stream, in the library.
Macro Procedure OnInput Form;
    StreamDefinitions(Form, `Input!*, T);

Macro Procedure OnOutput Form;
    StreamDefinitions(Form, `Output!*, NIL);

Procedure StreamDefinitions(Form, Current, IsInput);
Begin Scalar Parameters := Second Fourth Form, Stream := Car Parameters, Body := Third Fourth Form;
    Return `(ProgN (,(Second Form) ,(Third Form)
                     (Lambda ,(Cdr Parameters) ((Lambda (,Stream) ,Body) ,Current)))
                   (Library ,(Third Form)
                     (Lambda ,Parameters
                       (ProgN (SetQ ,Stream (NeedStream ,Stream ,IsInput)) ,Body))))
End;

Procedure CharOrEnd Code;
    If Code < 0 Then Term "end_of_file" Else CodeChar Code;

Procedure GetVisible Stream;
Begin Scalar Code;
    Repeat Code := GetCode Stream Until Code < 0 Or Code > Char Blank;
    Return Code
End;

Procedure SkipPast(Stream, Expression);
Begin Scalar Wanted := IntegerValue Expression;
    Repeat NIL Until GetCode Stream Eq Wanted;
    Return T
End;

Procedure PutValue(Stream, Expression);
    PutCode(Stream, NeedCode IntegerValue Expression);

Procedure PutBlanks(Stream, Expression);
    <<For N := 1 : IntegerValue Expression Do PutCode(Stream, Char Blank); T>>;

Protected("get0", Lambda Code; Unify(Code, GetCode Input!*));
Protected("get", Lambda Code; Unify(Code, GetVisible Input!*));
Protected("skip", Lambda Code; SkipPast(Input!*, Code));
Protected("put", Lambda Code; PutValue(Output!*, Code));
Library("ttyget0", Lambda Code; Unify(Code, GetCode UserInput!*));
Library("ttyget", Lambda Code; Unify(Code, GetVisible UserInput!*));
Library("ttyskip", Lambda Code; SkipPast(UserInput!*, Code));
Library("ttyput", Lambda Code; PutValue(UserOutput!*, Code));
Library("ttytab", Lambda Count; PutBlanks(UserOutput!*, Count));
Library("ttynl", Lambda(); PutCode(UserOutput!*, Char EOL));

% Each of these checks the term that is to be unified with what is read, before anything is lost.
Procedure CodeWanted Term;
    If VariableP Term Then Term Else NeedInteger Term;

Procedure CharWanted Term;
    If VariableP Term Or Term Eq Term "end_of_file" Or CharCode Term Then Term
    Else WrongType(Term "in_character", Term);

OnInput(Library, "get_code", Lambda(Stream, Code);
    Unify(CodeWanted Code, GetCode Stream));
OnInput(Library, "peek_code", Lambda(Stream, Code);
    Unify(CodeWanted Code, PeekCode Stream));
OnInput(Library, "get_char", Lambda(Stream, Name);
    Unify(CharWanted Name, CharOrEnd GetCode Stream));
OnInput(Library, "peek_char", Lambda(Stream, Name);
    Unify(CharWanted Name, CharOrEnd PeekCode Stream));
OnInput(Library, "at_end_of_stream", Lambda Stream; PeekCode Stream < 0);
OnInput(Protected, "read", Lambda(Stream, Term); Unify(Term, ReadingTerm NeedReading Stream));

Procedure WriteOn(Stream, Term, Style);
    WriteTo(StreamChannel Stream, Term, Style, Const TopPriority);

Procedure PrintTerm(Stream, Term);
    Not VariableP Term And ProcCount ProcedureNamed(Term "portray", 1) > 0
    And Portray(Stream, Term)
    Or WriteOn(Stream, Term, '(Numbered));

Procedure Portray(Output!*, Term);
    Provable Term("portray", Term);

OnOutput(Protected, "nl", Lambda Stream; PutCode(Stream, Char EOL));
OnOutput(Protected, "tab", Lambda(Stream, Count); PutBlanks(Stream, Count));
OnOutput(Library, "put_code", Lambda(Stream, Code); PutCode(Stream, NeedCode Code));
OnOutput(Library, "put_char", Lambda(Stream, Name); PutCode(Stream, NeedChar Name));
OnOutput(Library, "flush_output", Lambda Stream; Not ChannelFlush StreamChannel Stream);
OnOutput(Protected, "write", Lambda(Stream, Term); WriteOn(Stream, Term, '(Numbered)));
OnOutput(Protected, "writeq", Lambda(Stream, Term);
    WriteOn(Stream, Term, '(Quoted Numbered)));
OnOutput(Protected, "print", Lambda(Stream, Term); PrintTerm(Stream, Term));
OnOutput(Library, "portray_clause", Lambda(Stream, Term); PortrayClause(Stream, Term));
Protected("display", Lambda Term; WriteOn(UserOutput!*, Term, '(Prefix Dots)));

OnOutput(Library, "write_canonical", Lambda(Stream, Term);
    WriteOn(Stream, Term, '(Quoted Prefix)));

OnOutput(Library, "writeln", Lambda(Stream, Term);
    WriteOn(Stream, Term, '(Numbered)) And PutCode(Stream, Char EOL));

End;

% Reading and writing characters and terms.

% OnInput(Definer, "name", Lambda(Stream, A); Body) defines name/1, for the current input, with
% Definer; and name/2, whose first argument is a stream, in the library.
Macro Procedure `(OnInput ,Definer ,Name ,Fn);
    StreamDefinitions(Definer, Name, Fn, `Input!*, T);

Macro Procedure `(OnOutput ,Definer ,Name ,Fn);
    StreamDefinitions(Definer, Name, Fn, `Output!*, NIL);

Procedure StreamDefinitions(Definer, Name, Fn, Current, IsInput);
Begin Scalar `(Lambda (,Subject ,@Others) ,Body) := Fn;
    Return `(ProgN (,Definer ,Name (Lambda ,Others ((Lambda (,Subject) ,Body) ,Current)))
                   (Library ,Name (Lambda (,Subject ,@Others)
                                    (SetQ ,Subject (NeedStream ,Subject ,IsInput))
                                    ,Body)))
End;

Procedure CharOrEnd Code;
    If Code Eq Const EndOfText Then Term "end_of_file" Else CodeChar Code;

Procedure GetVisible Stream;
    Match GetCode Stream Of 0 To Char Blank: GetVisible Stream; Code: Code End;

Procedure SkipPast(Stream, Expression);
Begin Scalar Wanted := IntegerValue Expression;
    Repeat NIL Until GetCode Stream Eq Wanted;
    Return T
End;

Procedure PutValue(Stream, Expression);
    PutCode(Stream, NeedCode IntegerValue Expression);

Procedure PutBlanks(Stream, Expression);
    For N := 1 : IntegerValue Expression Every PutCode(Stream, Char Blank);

Protected("get0", Lambda Code; Unify(Code, GetCode Input!*));
Protected("get", Lambda Code; Unify(Code, GetVisible Input!*));
Protected("skip", Lambda Code; SkipPast(Input!*, Code));
Protected("put", Lambda Code; PutValue(Output!*, Code));
Library("ttyget0", Lambda Code; Unify(Code, GetCode UserInput!*));
Library("ttyget", Lambda Code; Unify(Code, GetVisible UserInput!*));
Library("ttyskip", Lambda Code; SkipPast(UserInput!*, Code));
Library("ttyput", Lambda Code; PutValue(UserOutput!*, Code));
Library("ttytab", Lambda Width; PutBlanks(UserOutput!*, Width));
Library("ttynl", Lambda(); PutCode(UserOutput!*, Char EOL));

% Each of these checks the term that is to be unified with what is read, before anything is lost.
Procedure CodeWanted Term;
    If VariableP Term Then Term Else NeedInteger Term;

Procedure CharWanted Term;
    If VariableP Term Or Term Eq Term "end_of_file" Or CharCode Term Then Term
    Else WrongType("in_character", Term);

OnInput(Library, "get_code", Lambda(From, Code); Unify(CodeWanted Code, GetCode From));
OnInput(Library, "peek_code", Lambda(From, Code); Unify(CodeWanted Code, PeekCode From));
OnInput(Library, "get_char", Lambda(From, Name); Unify(CharWanted Name, CharOrEnd GetCode From));
OnInput(Library, "peek_char", Lambda(From, Name); Unify(CharWanted Name, CharOrEnd PeekCode From));
OnInput(Library, "at_end_of_stream", Lambda From; PeekCode From Eq Const EndOfText);
OnInput(Protected, "read", Lambda(From, Term); Unify(Term, ReadingTerm NeedReading From));

Procedure PrintTerm(Stream, Term);
    Not VariableP Term And ProcCount ProcedureNamed(Term "portray", 1) > 0 And Portray(Stream, Term)
    Or WriteOn(Stream, Term, '(Numbered));

Procedure Portray(Output!*, Term);
    Provable Term("portray", Term);

OnOutput(Protected, "nl", Lambda Onto; PutCode(Onto, Char EOL));
OnOutput(Protected, "tab", Lambda(Onto, Width); PutBlanks(Onto, Width));
OnOutput(Library, "put_code", Lambda(Onto, Code); PutCode(Onto, NeedCode Code));
OnOutput(Library, "put_char", Lambda(Onto, Name); PutCode(Onto, NeedChar Name));
OnOutput(Library, "flush_output", Lambda Onto; <<ChannelFlush StreamChannel Onto; T>>);
OnOutput(Protected, "write", Lambda(Onto, Term); WriteOn(Onto, Term, '(Numbered)));
OnOutput(Protected, "writeq", Lambda(Onto, Term); WriteOn(Onto, Term, '(Quoted Numbered)));
OnOutput(Library, "write_canonical", Lambda(Onto, Term); WriteOn(Onto, Term, '(Quoted Prefix)));
OnOutput(Protected, "print", Lambda(Onto, Term); PrintTerm(Onto, Term));
OnOutput(Library, "portray_clause", Lambda(Onto, Term); PortrayClause(Onto, Term));
Protected("display", Lambda Term; WriteOn(UserOutput!*, Term, '(Prefix Dots)));

OnOutput(Library, "writeln", Lambda(Onto, Term);
    WriteOn(Onto, Term, '(Numbered)) And PutCode(Onto, Char EOL));

End;

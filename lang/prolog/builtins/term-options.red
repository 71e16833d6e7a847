% read_term and write_term, with their options.

OnInput(Library, "read_term", Lambda(Stream, Term, Options);
Begin Scalar Reading := ReadAsAsked(Stream, Options), Read := ReadingTerm Reading,
             Names := ReadingNames Reading, Lonely := OptionValues(Options, Term "singletons"),
             Singletons := Lonely And NamingsOf SingletonsOf(Read, Names),
             Variables := VariablesOf Read;
    Return Unify(Term, Read) And UnifyEach(Lonely, Singletons)
           And UnifyEach(OptionValues(Options, Term "variable_names"), NamingsOf Names)
           And UnifyEach(OptionValues(Options, Term "variables"), Variables)
End);

Procedure ReadAsAsked(Stream, Options);
Begin Scalar Domain := Term "read_option", Reading,
             OnError := ChoiceOption(Options, Term "syntax_errors",
                                       '("error" "fail" "quiet" "dec10"), Domain),
             DoubleQuotes!* := ChoiceOption(Options, Term "double_quotes",
                                                '("codes" "chars" "atom"), Domain)
                                 Or DoubleQuotes!*;
    If Null OnError Or OnError Eq Term "error" Then Return NeedReading Stream;
    While MisreadingP(Reading := ReadTerm Stream) Do
    <<  If OnError Ne Term "quiet" Then ShowError MisreadingText(Stream, Reading);
        If OnError Ne Term "dec10" Then Jump(`Fail, NIL) >>;
    Return Reading
End;

Procedure UnifyEach(Terms, Value);
    Null Terms Or Unify(Car Terms, Value) And UnifyEach(Cdr Terms, Value);

% Name = Variable for each (text . variable).
Procedure NamingsOf Names;
    For Each Entry In Names Collect Term("=", AtomNamed Car Entry, Cdr Entry);

% Those of the Names whose variables occur just once in a term that has just been read.
Procedure SingletonsOf(Term, Names);
Begin Scalar Counts := MakeHashTable 'Eq;
    CountVariables(Term, Counts);
    Return For Each Entry In Names Join If HashTableGet(Counts, Cdr Entry) = 1 Then List Entry
End;

Procedure CountVariables(Term, Counts);
    If VariableP Term Then HashTablePut(Counts, Term, HashTableLookup(Counts, Term, 0) + 1)
    Else For N := 1 : ArityOf Term Do CountVariables(Arg(Term, N), Counts);

% (option style) for the options of write_term that are true or false.
Smacro Procedure StyleOptions();
    '(("quoted" Quoted) ("ignore_ops" Prefix) ("numbervars" Numbered) ("dotlists" Dots));

Procedure NaturalP Term;
    IntP Term And Term >= 0;

Procedure NamingsP Term;
    Null ListEnd Term And AllP(ElementsOf Term, `NamingP);

Procedure NamingP Term;
    FunctorP(Term, "=", 2) And IdP Arg(Term, 1);

OnOutput(Library, "write_term", Lambda(Stream, Term, Options);
Begin Scalar Domain := Term "write_option", Mark := Trail!*, Text,
             Style := For Each Row In StyleOptions() Join
                          If OptionHoldsP(Options, AtomNamed Car Row, Domain) Then List Cadr Row,
             Priority := OptionValue(Options, Term "priority", `NaturalP, Domain),
             Depth := OptionValue(Options, Term "max_depth", `NaturalP, Domain),
             Namings := OptionValue(Options, Term "variable_names", `NamingsP, Domain),
             Stops := OptionHoldsP(Options, Term "fullstop", Domain),
             EndsLine := OptionHoldsP(Options, Term "nl", Domain);
    For Each Naming In ElementsOf Namings Do
        If VariableP Arg(Naming, 2) Then
            BindForNow(Arg(Naming, 2), Verbatim Arg(Naming, 1));
    If Depth And Depth > 0 Then Term := Abridged(Deref Term, Depth);
    Text := TermText(Term, Style, Priority Or Const TopPriority);
    Undo Mark;
    ChannelWriteString(StreamChannel Stream,
                       If Stops Then WithFullStop(Text, EndsLine) Else Text);
    Return Not EndsLine Or PutCode(Stream, Char EOL)
End);

Procedure WithFullStop(Text, EndsLine);
    Joined List(Text, If Text Neq "" And ClassOf Text[Size Text] Eq 'Symbol Then " ." Else ".",
                  If EndsLine Then "" Else " ");

% Term with ... for what lies more than Depth deep. Each element of a list is deeper than the last.
Procedure Abridged(Term, Depth);
    If Depth = 0 Then Verbatim Term "..."
    Else If Not CompoundP Term Or VerbatimP Term Then Term
    Else If PairP Term Then AbridgedList(Term, Depth)
    Else NewCompound(NameOf Term,
                    For Each Argument In ArgumentsOf Term Collect Abridged(Argument, Depth - 1));

Procedure AbridgedList(Items, Depth);
    Abridged(Arg(Items, 1), Depth - 1)
    . (If Null Arg(Items, 2) Then NIL
       Else If Depth <= 2 Then Verbatim Term "..."
       Else Abridged(Arg(Items, 2), Depth - 1));

End;

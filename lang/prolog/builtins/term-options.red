% read_term and write_term, with their options.

OnInput(Library, "read_term", Lambda(From, Wanted, Options);
Begin Scalar Reading(Term, Names) := ReadAsAsked(From, Options), Variables := VariablesOf Term,
             Singletons := OptionValues(Options, "singletons") And SingletonsOf(Term, Names);
    Return Unify(Wanted, Term) And UnifyOption(Options, "singletons", NamingsOf Singletons)
           And UnifyOption(Options, "variable_names", NamingsOf Names)
           And UnifyOption(Options, "variables", Variables)
End);

Procedure ReadAsAsked(Stream, Options);
Begin Scalar Domain := "read_option",
             OnError := ChoiceOption(Options, "syntax_errors", '("error" "fail" "quiet" "dec10"),
                                     Domain),
             Quotes := ChoiceOption(Options, "double_quotes", '("codes" "chars" "atom"), Domain);
    Return ReadWithQuotes(Stream, OnError Or Term "error", Quotes Or DoubleQuotes!*)
End;

Procedure ReadWithQuotes(Stream, OnError, DoubleQuotes!*);
Begin Scalar Reading;
    If OnError Eq Term "error" Then Return NeedReading Stream;
    While MisreadingP(Reading := ReadTerm Stream) Do
    <<  If OnError Ne Term "quiet" Then ShowError(MisreadingText Reading, NIL);
        If OnError Ne Term "dec10" Then FailNow() >>;
    Return Reading
End;

Procedure UnifyOption(Options, Name, Value);
    For Each Term In OptionValues(Options, Name) Every Unify(Term, Value);

Procedure NamingsOf Names;
    For Each Name . Variable In Names Collect Term("=", Name, Variable);

% Those of the Names whose variables occur just once in a term that has just been read.
Procedure SingletonsOf(Term, Names);
Begin Scalar Counts := MakeHashTable 'Eq;
    CountVariables(Term, Counts);
    Return For Each Entry In Names When HashTableGet(Counts, Cdr Entry) = 1 Collect Entry
End;

Procedure CountVariables(Term, Counts);
    If VariableP Term Then HashTablePut(Counts, Term, HashTableLookup(Counts, Term, 0) + 1)
    Else For N := 1 : ArityOf Term Do CountVariables(Arg(Term, N), Counts);

Procedure NaturalP Term;
    IntP Term And Term >= 0;

Procedure NamingsP Term;
    Null ListEnd Term
    And For Each Naming In ElementsOf Term Every FunctorP(Naming, "=", 2) And IdP Arg(Naming, 1);

Procedure StyleOf Options;
    For Each Name . Style In '(("quoted" . Quoted) ("ignore_ops" . Prefix) ("numbervars" . Numbered)
                               ("dotlists" . Dots))
        When OptionHoldsP(Options, Name, "write_option") Collect Style;

OnOutput(Library, "write_term", Lambda(Onto, Term, Options);
Begin Scalar Domain := "write_option", Mark := Trail!*, Style := StyleOf Options, Text,
             Priority := OptionValue(Options, "priority", `NaturalP, Domain),
             Depth := OptionValue(Options, "max_depth", `NaturalP, Domain),
             Namings := OptionValue(Options, "variable_names", `NamingsP, Domain),
             Stops := OptionHoldsP(Options, "fullstop", Domain),
             EndsLine := OptionHoldsP(Options, "nl", Domain);
    For Each Term("=", Name, Variable) In ElementsOf Namings When VariableP Variable Do
        BindForNow(Variable, Verbatim Name);
    If Depth And Depth > 0 Then Term := Abridged(Deref Term, Depth);
    Text := TermText(Term, Style, Priority Or Const TopPriority);
    Undo Mark;
    PutText(Onto, Text);
    If Stops Then PutText(Onto, If EndsWithSymbolP Text Then " ." Else ".");
    Return If EndsLine Then PutCode(Onto, Char EOL) Else Not Stops Or PutText(Onto, " ")
End);

% Term with ... for what lies more than Depth deep. Each element of a list is deeper than the last.
Procedure Abridged(Term, Depth);
    Match Term := Deref Term Of
        _ When Depth = 0: Verbatim Term "...";
        Verbatim _, Satisfies AtomicP, Satisfies VariableP: Term;
        Head . Tail:
            Abridged(Head, Depth - 1)
            . (Deref Tail
               And If Depth <= 2 Then Verbatim Term "..." Else Abridged(Tail, Depth - 1));
        _: NewCompound(NameOf Term, For Each Inner In ArgumentsOf Term Collect
                                        Abridged(Inner, Depth - 1))
    End;

End;

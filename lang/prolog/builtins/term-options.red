% read_term and write_term, with their options.

PlOnInput(PlLibrary, "read_term", Lambda(Stream, Term, Options);
Begin Scalar Reading := PlReadAsAsked(Stream, Options), Read := PlReadingTerm Reading,
             Names := PlReadingNames Reading, Lonely := PlOptionValues(Options, Pl "singletons"),
             Singletons := Lonely And PlNamings PlSingletons(Read, Names),
             Variables := PlVariablesOf Read;
    Return PlUnify(Term, Read) And PlUnifyEach(Lonely, Singletons)
           And PlUnifyEach(PlOptionValues(Options, Pl "variable_names"), PlNamings Names)
           And PlUnifyEach(PlOptionValues(Options, Pl "variables"), Variables)
End);

Procedure PlReadAsAsked(Stream, Options);
Begin Scalar Domain := Pl "read_option", Reading,
             OnError := PlChoiceOption(Options, Pl "syntax_errors",
                                       '("error" "fail" "quiet" "dec10"), Domain),
             PlDoubleQuotes!* := PlChoiceOption(Options, Pl "double_quotes",
                                                '("codes" "chars" "atom"), Domain)
                                 Or PlDoubleQuotes!*;
    If Null OnError Or OnError Eq Pl "error" Then Return PlRead Stream;
    While PlMisreadingP(Reading := PlReadTerm Stream) Do
    <<  If OnError Ne Pl "quiet" Then PlShowError PlMisreadingText(Stream, Reading);
        If OnError Ne Pl "dec10" Then PlJump('PlFail, NIL) >>;
    Return Reading
End;

Procedure PlUnifyEach(Terms, Value);
    Null Terms Or PlUnify(Car Terms, Value) And PlUnifyEach(Cdr Terms, Value);

% Name = Variable for each (text . variable).
Procedure PlNamings Names;
    For Each Entry In Names Collect Pl("=", PlIntern Car Entry, Cdr Entry);

% Those of the Names whose variables occur just once in a term that has just been read.
Procedure PlSingletons(Term, Names);
Begin Scalar Counts := MakeHashTable 'Eq;
    PlCountVariables(Term, Counts);
    Return For Each Entry In Names Join If HashTableGet(Counts, Cdr Entry) = 1 Then List Entry
End;

Procedure PlCountVariables(Term, Counts);
    If PlVariableP Term Then HashTablePut(Counts, Term, HashTableLookup(Counts, Term, 0) + 1)
    Else For N := 1 : PlArity Term Do PlCountVariables(PlArg(Term, N), Counts);

% (option style) for the options of write_term that are true or false.
Smacro Procedure PlStyleOptions();
    '(("quoted" Quoted) ("ignore_ops" Prefix) ("numbervars" Numbered) ("dotlists" Dots));

Procedure PlNaturalP Term;
    IntP Term And Term >= 0;

Procedure PlNamingsP Term;
    Null PlListEnd Term And PlEvery(PlElements Term, 'PlNamingP);

Procedure PlNamingP Term;
    PlIs(Term, "=", 2) And IdP PlArg(Term, 1);

PlOnOutput(PlLibrary, "write_term", Lambda(Stream, Term, Options);
Begin Scalar Domain := Pl "write_option", Mark := PlTrail!*, Text,
             Style := For Each Row In PlStyleOptions() Join
                          If PlOptionHoldsP(Options, PlIntern Car Row, Domain) Then List Cadr Row,
             Priority := PlOption(Options, Pl "priority", 'PlNaturalP, Domain),
             Depth := PlOption(Options, Pl "max_depth", 'PlNaturalP, Domain),
             Namings := PlOption(Options, Pl "variable_names", 'PlNamingsP, Domain),
             Stops := PlOptionHoldsP(Options, Pl "fullstop", Domain),
             EndsLine := PlOptionHoldsP(Options, Pl "nl", Domain);
    For Each Naming In PlElements Namings Do
        If PlVariableP PlArg(Naming, 2) Then
            PlBindForNow(PlArg(Naming, 2), PlVerbatim PlArg(Naming, 1));
    If Depth And Depth > 0 Then Term := PlAbridged(PlDeref Term, Depth);
    Text := PlTermText(Term, Style, Priority Or Const PlTopPriority);
    PlUndo Mark;
    ChannelWriteString(PlStreamChannel Stream,
                       If Stops Then PlWithFullStop(Text, EndsLine) Else Text);
    Return Not EndsLine Or PlPutCode(Stream, Char EOL)
End);

Procedure PlWithFullStop(Text, EndsLine);
    PlConcat List(Text, If Text Neq "" And PlClass Text[Size Text] Eq 'Symbol Then " ." Else ".",
                  If EndsLine Then "" Else " ");

% Term with ... for what lies more than Depth deep. Each element of a list is deeper than the last.
Procedure PlAbridged(Term, Depth);
    If Depth = 0 Then PlVerbatim Pl "..."
    Else If Not PlCompoundP Term Or PlVerbatimP Term Then Term
    Else If PairP Term Then PlAbridgedList(Term, Depth)
    Else PlCompound(PlName Term,
                    For Each Argument In PlArguments Term Collect PlAbridged(Argument, Depth - 1));

Procedure PlAbridgedList(Items, Depth);
    PlAbridged(PlArg(Items, 1), Depth - 1)
    . (If Null PlArg(Items, 2) Then NIL
       Else If Depth <= 2 Then PlVerbatim Pl "..."
       Else PlAbridged(PlArg(Items, 2), Depth - 1));

End;

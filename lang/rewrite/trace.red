% Tr, UnTr and the backtrace. A traced function is translated again, with calls of the tracer in its
% definition, so the others pay nothing.

DefineTracing('ReWrite, `FunctionNames, `Retranslate);

Procedure Retranslate Names;
    Install TranslateFunctions Names;

Procedure TracedEntryP Entry;
    TracedP('ReWrite, EntryName Entry);

% The body of an entry, with whatever tracing needs. One that only passes calls on to the others
% leaves it to them.
Procedure TracedBody(Entry, Body);
    If TracedEntryP Entry And Not ForwardsOnlyP Entry Then ReportingForm(Entry, Body) Else Body;

% The same for Form, which gives the results of a rule.
Procedure TracedResult(Entry, Rule, Form);
    Match TracedEntryP Entry And Rule Of
        Rule(Place := Place(File, Line)):
            `(ProgN (TraceLine ,(BldMsg("rule at %w, line %d", File Or "the prompt", Line))) ,Form);
        Rule(Results := List Call(IsForLibrary := T)):
        <<  Form := `(ProgN (TraceLine "the library's function") ,Form);
            If ForwardsOnlyP Entry Then ReportingForm(Entry, Form) Else Form >>;
        _: Form
    End;

% Shows the call, evaluates Body, and shows its results, which it gathers on a pile of their own.
Procedure ReportingForm(Entry, Body);
Begin Scalar Shape := EntryShape Entry, Arguments := ArgumentsForm(Entry, ArgumentVariables Entry),
             Form := `(TraceReturn (TraceCall ,(EntryName Entry) ,Arguments)
                                   (Let ((TraceDepth!* (Add1 TraceDepth!*)) !$Pile)
                                     ,(If Shape Eq 'Many Then `(Unpile ,Body NIL) Else Body))
                                   ',Shape);
    Return If Shape Eq 'Many Then `(PileSegment ,Form NIL !$Pile) Else Form
End;

% Shows a call, and gives its text.
Procedure TraceCall(Name, Arguments);
Begin Scalar Text := BldMsg("%w[%w]", Name, BriefText Arguments);
    TraceLine Text;
    Return Text
End;

Procedure TraceReturn(Text, Result, Shape);
Begin Scalar Values := Case Shape Of 'One: List Result; 'Many: Result End;
    TraceLine BldMsg("%w -> %w;", Text, BriefText Values);
    Return Result
End;

% The break loop's lines for the function Name, if any, and for those of the Lisp functions Callers
% that are entries.
Procedure BacktraceLines(Name, Callers);
Begin Scalar Failed := HashTableGet(Program!*, Name), Lines := MakeHashTable 'Eq, Line;
    For Each Entry In EntriesOf FunctionNames() When Not ForwardsOnlyP Entry Do
        For Part := 0 : LastPart Entry Do
            HashTablePut(Lines, PartId(Entry, Part), WhereDefined Car EntryRules Entry);
    Return Append(If Failed Then List WhereDefined Car DefinitionRules Failed,
                  For Each Id In Callers When Line := HashTableGet(Lines, Id) Collect Line)
           Or '("the top level")
End;

Procedure WhereDefined Rule;
Begin Scalar Rule(Name, Place := Place(File, Line)) := Rule;
    Return If File Then BldMsg("%w at %w, line %d", Name, File, Line) Else Name
End;

End;

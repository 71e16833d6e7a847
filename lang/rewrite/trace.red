% Tr and Br. The program is translated again, with calls of the tracer or of the break loop in the
% functions that are watched, so the others pay nothing.

DefineTracing('ReWrite, `FunctionNames, `Retranslate);
DefineBreaking('ReWrite, `FunctionNames, `Retranslate);

Procedure Retranslate Names;
    Install TranslateFunctions FunctionNames();

Procedure TracedEntryP Entry;
    TracedP('ReWrite, EntryName Entry);

% The body of an entry, with whatever tracing needs. One that only passes calls on to the others
% leaves it to them.
Procedure TracedBody(Entry, Body);
    If TracedEntryP Entry And Not ForwardsOnlyP Entry Then ReportingForm(Entry, Body) Else Body;

% The definitions of an entry, with whatever Br needs. The rules go in a function that is called
% only after the break, since the stepper cannot stop in one that is running already.
Procedure WithBreak(Entry, Definitions);
Begin Scalar `(De ,Id ,Parameters ,Body) . Others := Definitions, Inner;
    If ForwardsOnlyP Entry Or Not BrokenP('ReWrite, EntryName Entry) Then Return Definitions;
    Inner := Intern Concat(IdName Id, ":0");
    Return `((De ,Id ,Parameters ,(BreakingForm Entry) (,Inner ,@Parameters))
             (De ,Inner ,Parameters ,Body)
             ,@Others)
End;

Procedure BreakingForm Entry;
    AtHeading(FirstRule Entry,
              `(BreakAtCall (CallText ,(EntryName Entry)
                                      ,(ArgumentsForm(Entry, ArgumentVariables Entry)))));

Procedure CallText(Name, Arguments);
    BldMsg("%w[%w]", Name, BriefText Arguments);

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
Begin Scalar Text := CallText(Name, Arguments);
    TraceLine Text;
    Return Text
End;

Procedure TraceReturn(Text, Result, Shape);
Begin Scalar Values := Case Shape Of 'One: List Result; 'Many: Result End;
    TraceLine BldMsg("%w -> %w;", Text, BriefText Values);
    Return Result
End;

End;

% Tr, UnTr and the backtrace. A traced function is compiled again, with calls of the tracer in its
% definition, so the others pay nothing. The margin is shared with the traced functions of Lisp.

Fluid '(RwTracedNames!*);

Procedure RwSwitchTracing(Name, IsOn);
Begin Scalar Names := IdP Name And ForeignNamesLike(Name, HashTableKeys RwFunctions!*);
    For Each Other In Names Do
        RwTracedNames!* := If IsOn Then Adjoin(Other, RwTracedNames!*)
                           Else Delete(Other, RwTracedNames!*);
    RwInstall RwDefinitions RwEntriesOf Names;
    Return Names
End;

TraceHooks!* := AdjoinQ('RwSwitchTracing, TraceHooks!*);

Procedure RwTracedP Entry;
    RwEntryName Entry Member RwTracedNames!*;

% The body of an entry, with whatever tracing needs. One that only passes calls on to the others
% leaves it to them.
Procedure RwTracedBody(Entry, Body);
    If RwTracedP Entry And Not RwForwardsOnlyP Entry Then RwReportingForm(Entry, Body) Else Body;

% The same for Form, which gives the results of a rule.
Procedure RwTracedResult(Entry, Rule, Form);
Begin Scalar Place := RwRulePlace Rule;
    If Not RwTracedP Entry Then Return Form;
    If Place Then
        Return `(ProgN (RwTraceLine ,(BldMsg("rule at %w, line %d",
                                             RwPlaceFile Place Or "the prompt", RwPlaceLine Place)))
                       ,Form);
    If Not RwCallIsForLibrary Car RwRuleResults Rule Then Return Form;
    Form := `(ProgN (RwTraceLine "the library's function") ,Form);
    Return If RwForwardsOnlyP Entry Then RwReportingForm(Entry, Form) Else Form
End;

% Shows the call, evaluates Body, and shows its results, which it gathers on a pile of their own.
Procedure RwReportingForm(Entry, Body);
Begin Scalar Shape := RwEntryShape Entry, Finish;
    If Shape Eq 'Many Then Body := `((Lambda (!$Pile) (RwUnpile ,Body NIL)) NIL);
    Finish := `(RwTraceReturn (RwTraceCall ,(RwEntryName Entry) ,(RwArgumentsForm Entry))
                              ((Lambda (SysTraceDepth!*) ,Body) (Add1 SysTraceDepth!*))
                              ',Shape);
    Return If Shape Eq 'Many Then `(RwPileSegment ,Finish NIL !$Pile) Else Finish
End;

Procedure RwTraceLine Text;
<<  SysTraceMargin SysTraceDepth!*;
    ChannelWriteString(StdOut!*, Text);
    ChannelTerpri StdOut!* >>;

% Shows a call, and gives its text.
Procedure RwTraceCall(Name, Arguments);
Begin Scalar Call := BldMsg("%w[%w]", Name, RwBriefText Arguments);
    RwTraceLine Call;
    Return Call
End;

Procedure RwTraceReturn(Call, Result, Shape);
Begin Scalar Values := Case Shape Of 'One: List Result; 'Many: Result End;
    RwTraceLine BldMsg("%w -> %w;", Call, RwBriefText Values);
    Return Result
End;

% The break loop's lines for the function Name, if any, and for those of the Lisp functions Callers
% that are entries.
Procedure RwBacktrace(Name, Callers);
Begin Scalar Fn := HashTableGet(RwFunctions!*, Name), Lines := MakeHashTable 'Eq, Line;
    For Each Entry In RwEntriesOf HashTableKeys RwFunctions!* Do
        If Not RwForwardsOnlyP Entry Then
            For Part := 0 : Length RwEntryRules Entry / Const RwRulesInPart Do
                HashTablePut(Lines, RwPartId(Entry, Part), RwWhereDefined RwEntryRules Entry);
    Return Append(If Fn Then List RwWhereDefined RwFunctionRules Fn,
                  For Each Id In Callers Join If Line := HashTableGet(Lines, Id) Then List Line)
           Or '("the top level")
End;

Procedure RwWhereDefined Rules;
Begin Scalar Name := RwRuleName Car Rules, Place := RwRulePlace Car Rules;
    Return If Null RwPlaceFile Place Then Name
           Else BldMsg("%w at %w, line %d", Name, RwPlaceFile Place, RwPlaceLine Place)
End;

End;

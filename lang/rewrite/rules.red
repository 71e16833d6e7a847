% From an entry to its Lisp definition: a Cond with a clause for each rule. For example
%
%     len[{}] -> 0;  len[{_,.r}] -> 1+len[r];
%
%     (DE rw:len/1 ($1)
%       (COND ((NULL $1) 0)
%             ((PAIRP $1) (RWADD 1 (rw:len/1 (ICDR $1))))
%             (T (RWNOMATCH "len" (LIST $1)))))

Fluid '(RwTracedNames!*);  % the functions whose definitions are to report to the tracer

% The parameters that hold an entry's leading arguments.
Procedure RwLeadingParameters Entry;
    For N := 1 : RwEntryCount Entry Collect Intern BldMsg("$%d", N);

Procedure RwParameters Entry;
    `(,@(RwLeadingParameters Entry)
      ,@(If RwEntryHasRest Entry Then '(!$Rest))
      ,@(If RwEntryShape Entry Eq 'Many Then '(!$Pile)));

% The form of the list of all of an entry's arguments.
Procedure RwArgumentsForm Entry;
    If RwEntryHasRest Entry Then Expand(AConc(RwLeadingParameters Entry, '!$Rest), 'Cons)
    Else 'List . RwLeadingParameters Entry;

Procedure RwDefinition Entry;
Begin Scalar RwAllTemporaries!* := 0, Body := 'Cond . RwClauses Entry;
    If RwAllTemporaries!* > 0 Then
        Body := `(Prog ,(For N := 1 : RwAllTemporaries!* Collect RwTemporary N) (Return ,Body));
    If RwTracedP Entry Then Body := RwTracedBody(Entry, Body);
    Return `(De ,(RwEntryId Entry) ,(RwParameters Entry) ,Body)
End;

% The clauses end at the first rule that matches every call, or else with the error.
Procedure RwClauses Entry;
Begin Scalar Parameters := RwLeadingParameters Entry, Clauses;
    For Each Rule In RwEntryRules Entry Do
    <<  Clauses := RwClause(Entry, Rule, Parameters) . Clauses;
        If Caar Clauses Eq T Then Exit >>;
    If Not(Caar Clauses Eq T) Then
        Clauses := `(T (RwNoMatch ,(RwEntryName Entry) ,(RwArgumentsForm Entry))) . Clauses;
    Return ReversIP Clauses
End;

Procedure RwClause(Entry, Rule, Parameters);
Begin Scalar RwBindings!* := MakeHashTable 'Equal, RwSteps!*, RwTemporaryCount!* := 0,
             Patterns := RwRulePatterns Rule, Results := RwRuleResults Rule;
    For Each Parameter In Parameters Do
        <<RwMatchValue(Car Patterns, Parameter); Patterns := Cdr Patterns>>;
    If RwEntryHasRest Entry Then RwMatchElements(Patterns, '!$Rest);
    For Each Nodes In RwRuleCondition Rule Do RwAddStep RwConditionForm(Nodes, RwRuleName Rule);
    Return `(,(RwStepsForm ReversIP RwSteps!*)
             ,@(If RwTracedP Entry Then List RwTracedMatch Rule)
             ,(If RwEntryShape Entry Eq 'Many Then RwPileForm Results Else RwValueForm Results))
End;

% An entry that only passes calls on to the others is not traced: they are.
Procedure RwTracedP Entry;
    RwEntryName Entry Member RwTracedNames!* And RwRulePlace Car RwEntryRules Entry;

End;

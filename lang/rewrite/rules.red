% From an entry to its Lisp definition: a Cond with a clause for each rule. For example
%
%     len[{}] -> 0;  len[{_,.r}] -> 1+len[r];
%
%     (DE rw:len/1 ($1)
%       (COND ((NULL $1) 0)
%             ((PAIRP $1) (RWADD 1 (rw:len/1 (ICDR $1))))
%             (T (RWNOMATCH "len" (LIST $1)))))

% An entry with more rules is cut into parts, each of which calls the next. That keeps the cost of
% making machine code in proportion to the text.
DefConst(RwRulesInPart, 32);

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

% The forms (DE name parameters body) of an entry.
Procedure RwEntryDefinitions Entry;
Begin Scalar Rules := RwEntryRules Entry, Part := 0, Definitions, Body;
    While Rules Do
    <<  Body := RwBody(Entry, Rules, RwPartId(Entry, Part + 1));
        If Part = 0 Then Body := RwTracedBody(Entry, Body);
        Definitions := `(De ,(RwPartId(Entry, Part)) ,(RwParameters Entry) ,Body) . Definitions;
        Rules := RwDrop(Const RwRulesInPart, Rules);
        Part := Part + 1 >>;
    Return ReversIP Definitions
End;

Procedure RwPartId(Entry, Part);
    If Part = 0 Then RwEntryId Entry Else Intern BldMsg("%w:%d", RwEntryId Entry, Part);

% The form that tries a part's worth of Rules. Any others are left to the function NextPart.
Procedure RwBody(Entry, Rules, NextPart);
Begin Scalar RwAllTemporaries!* := 0, Parameters := RwLeadingParameters Entry, Clauses, Form;
    While Rules And Length Clauses < Const RwRulesInPart Do
        <<Clauses := RwClause(Entry, Car Rules, Parameters) . Clauses; Rules := Cdr Rules>>;
    Form := RwCondForm(ReversIP Clauses,
                       If Rules Then NextPart . RwParameters Entry
                       Else `(RwNoMatch ,(RwEntryName Entry) ,(RwArgumentsForm Entry)));
    Return If RwAllTemporaries!* = 0 Then Form
           Else `(Prog ,(For N := 1 : RwAllTemporaries!* Collect RwTemporary N) (Return ,Form))
End;

% A Cond that ends at the first clause that is sure to be taken, or else with the form Fallback.
Procedure RwCondForm(Clauses, Fallback);
Begin Scalar Doubtful;
    While Clauses And Not(Caar Clauses Eq T) Do
        <<Doubtful := Car Clauses . Doubtful; Clauses := Cdr Clauses>>;
    If Null Doubtful Then Return Second Car Clauses;
    Return `(Cond ,@(ReversIP Doubtful) ,(Car Clauses Or List(T, Fallback)))
End;

Procedure RwClause(Entry, Rule, Parameters);
Begin Scalar RwBindings!* := MakeHashTable 'Equal, RwSteps!*, RwTemporaryCount!* := 0,
             Patterns := RwRulePatterns Rule, Results := RwRuleResults Rule, Form;
    For Each Parameter In Parameters Do
        <<RwMatchValue(Car Patterns, Parameter); Patterns := Cdr Patterns>>;
    If RwEntryHasRest Entry Then RwMatchElements(Patterns, '!$Rest);
    For Each Nodes In RwRuleCondition Rule Do RwAddStep RwConditionForm(Nodes, RwRuleName Rule);
    Form := If RwEntryShape Entry Eq 'Many Then RwPileForm Results Else RwValueForm Results;
    Return List(RwStepsForm ReversIP RwSteps!*, RwTracedResult(Entry, Rule, Form))
End;

End;

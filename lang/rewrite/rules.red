% From an entry to its Lisp definition: a Cond with a clause for each rule.
%
%     len[{}] -> 0;                 (De rw:len/1 ($1)
%     len[{_,.r}] -> 1+len[r];        (Cond ((Null $1) 0)
%                                           ((PairP $1) (Let ((r (ICdr $1))) (Add 1 (rw:len/1 r))))
%                                           (T (NoMatch "len" (List $1)))))

% An entry with more rules is cut into parts, each of which calls the next. That keeps the cost of
% making machine code in proportion to the text.
DefConst(RulesInPart, 32);

% The forms (DE name parameters body) of an entry.
Procedure TranslateEntry Entry;
Begin Scalar Arguments := ArgumentVariables Entry, Rules := EntryRules Entry,
             Parameters := Append(Arguments, If EntryShape Entry Eq 'Many Then '(!$Pile));
    Return For Part := 0 : LastPart Entry Collect
    Begin Scalar Temporaries!*,
                 Clauses := For N := 1 : Const RulesInPart When Rules Collect
                                Clause(Entry, Pop Rules, Arguments),
                 Fallback := If Rules Then PartId(Entry, Part + 1) . Parameters
                             Else NoMatchForm(Entry, Arguments),
                 Body := LetForm(Reverse Temporaries!*, CondForm(Clauses, Fallback));
        Return `(De ,(PartId(Entry, Part)) ,Parameters
                    ,(If Part = 0 Then TracedBody(Entry, Indexed(Entry, Parameters, Body))
                      Else Body))
    End
End;

% Its place is that of the function's first rule.
Procedure NoMatchForm(Entry, Arguments);
    AtHeading(FirstRule Entry, `(NoMatch ,(EntryName Entry) ,(ArgumentsForm(Entry, Arguments))));

Procedure FirstRule Entry;
    Car If ForwardsOnlyP Entry Then DefinitionRules HashTableGet(Program!*, EntryName Entry)
        Else EntryRules Entry;

Procedure AtHeading(Rule, Form);
    Placed(Form, RulePlace Rule, StringLength RuleName Rule);

% If a long function starts with rules for particular integers, a Case on the first argument goes
% straight to the part that has the first rule which could match. Body is the first part.
Procedure Indexed(Entry, Parameters, Body);
Begin Scalar Rules := EntryRules Entry, Seen, Arms, Part := -1, Tags;
    If LastPart Entry = 0 Or EntryArity Entry = 0 Then Return Body;
    Seen := MakeHashTable 'Eq;
    While IntegerKey Car Rules Do
    <<  Tags := NIL;
        For N := 1 : Const RulesInPart When IntegerKey Car Rules Do
        Begin Scalar Key := IntegerKey Pop Rules;
            If Not HashTableGet(Seen, Key) Then Push(HashTablePut(Seen, Key, Key), Tags)
        End;
        Incr Part;
        If Tags Then
            Push(List(ReversIP Tags, If Part = 0 Then Body Else PartId(Entry, Part) . Parameters),
                 Arms) >>;
    Return If Part < 1 Then Body
           Else `(Case ,(Car Parameters) ,@(ReversIP Arms)
                       (NIL (,(PartId(Entry, Part)) ,@Parameters)))
End;

Procedure IntegerKey Rule;
    Match Rule Of Rule(_, Constant N . _) When IntP N: N; _: NIL End;

Procedure LastPart Entry;
    (Length EntryRules Entry - 1) / Const RulesInPart;

Procedure PartId(Entry, Part);
    If Part = 0 Then EntryId Entry Else Intern BldMsg("%w:%d", EntryId Entry, Part);

% The form of the list of all of an entry's arguments.
Procedure ArgumentsForm(Entry, Arguments);
    If EntryHasRest Entry Then Expand(Arguments, 'Cons) Else 'List . Arguments;

Procedure Clause(Entry, Rule, Arguments);
Begin Scalar Bindings!* := MakeHashTable 'Eq, Unnamed!* := 0, Tests!*,
             Results := RuleResults Rule, Guard, Result;
    MatchArguments(Entry, Rule, Arguments);
    Guard := WithVariables ConditionForm Rule;
    If Guard Ne T Then Require Guard;
    Result := If EntryShape Entry Eq 'Many Then PileForm Results Else ValueForm Results;
    Return List(TestsForm Rule, TracedResult(Entry, Rule, WithVariables Result))
End;

% It has the rule's place, so the stepper stops at each rule that is tried.
Procedure TestsForm Rule;
Begin Scalar Form := Conjunction();
    Return If Cdr Tests!* Or ConstantP Car RuleCondition Rule Then AtHeading(Rule, Form) Else Form
End;

Procedure MatchArguments(Entry, Rule, Arguments);
Begin Scalar Patterns := RulePatterns Rule;
    For N := 1 : EntryArity Entry Do MatchValue(Pop Patterns, Pop Arguments);
    If EntryHasRest Entry Then MatchElements(Patterns, Car Arguments)
End;

% A Cond that ends at the first clause that is sure to be taken, or else with the form Fallback.
Procedure CondForm(Clauses, Fallback);
Begin Scalar Doubtful;
    While Clauses And Caar Clauses Ne T Do Push(Pop Clauses, Doubtful);
    Return If Null Doubtful Then Second Car Clauses
           Else `(Cond ,@(ReversIP Doubtful) ,(Car Clauses Or List(T, Fallback)))
End;

End;

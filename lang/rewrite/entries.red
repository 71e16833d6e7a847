% How a function's rules are shared out among Lisp functions, which are its entries.
%
%     f[a,b] -> ...;  f[a] -> ...;      rw:f/2 and rw:f/1, one for each number of arguments
%     g[a,b] -> ...;  g[a,.c] -> ...;   rw:g/1+, which takes one argument and a list of the rest
%
% A call whose arguments cannot be counted beforehand, such as f[.x], goes to rw:f/0+. If the
% function has no such entry of its own, one is made whose rules pass the call on.

Record Definition(Name, Rules, Entries);

% Shape is NIL until analysis reaches the entry. Callers are the entries that rely on that shape.
Record Entry(Name, Arity, HasRest, Rules, Shape := NIL, Callers := NIL, IsPending := NIL);

DefConst(MostParameters, 16);

% The function that these rules, all of one name, define.
Procedure NewDefinition Rules;
Begin Scalar Name := RuleName Car Rules, Arities;
    For Each Rule In Rules Do Arities := AdjoinQ(LeadingCount Rule, Arities);
    Return Definition(Name, Rules,
        If For Each Rule In Rules Every LeadingCount Rule = Length RulePatterns Rule
            Then For Each Arity In ReversIP Arities Collect
                     NewEntry(Name, Arity, NIL, RulesOfArity(Arity, Rules))
            Else List NewEntry(Name, Least Arities, T, Rules))
End;

% How many of a rule's arguments can be parameters of a Lisp function.
Procedure LeadingCount Rule;
    (For Each Pattern In RulePatterns Rule As N From 0
         When SpliceP Pattern Or N = Const MostParameters Some N)
    Or Length RulePatterns Rule;

Procedure RulesOfArity(Arity, Rules);
    For Each Rule In Rules When LeadingCount Rule = Arity Collect Rule;

% If the library has a function of the same name, a last rule passes the call on to it.
Procedure NewEntry(Name, Arity, HasRest, Rules);
    Entry(Name, Arity, HasRest,
          If FindBuiltin Name Then Append(Rules, List ForwardingRule(Name, Arity, HasRest, T))
          Else Rules);

% The rule f[a,b] -> f[a,b], or f[a,b,.c] -> f[a,b,.c]. Its variables are named by numbers.
Procedure ForwardingRule(Name, Arity, HasRest, IsForLibrary);
Begin Scalar Patterns := For N := 1 : Arity Collect Binder N,
             Arguments := For N := 1 : Arity Collect Variable N;
    If HasRest Then
    <<  Patterns := AConc(Patterns, Splice 0);
        Arguments := AConc(Arguments, Spliced Variable 0) >>;
    Return Rule(Name, Patterns, NoCondition(), List Call(Name, Arguments, IsForLibrary))
End;

Procedure ForwardsOnlyP Entry;
    Null RulePlace Car EntryRules Entry;

% The entry for a call that starts with Singles single values, and with HasMore may have others.
Procedure EntryFor(Own, Singles, HasMore);
    (For Each Entry In DefinitionEntries Own Some AcceptsP(Entry, Singles, HasMore) And Entry)
    Or AddListEntry Own;

Procedure AcceptsP(Entry, Singles, HasMore);
    With Entry Entry Do If HasRest Then Singles >= Arity Else Singles = Arity And Not HasMore;

% The new entry goes last, so that a call which another can take never comes to it.
Procedure AddListEntry Own;
Begin Scalar Definition(Name, _, Entries) := Own,
             Rules := For Each Entry(_, Arity, HasRest) In Entries Collect
                          ForwardingRule(Name, Arity, HasRest, NIL);
    Return LastCar AConc(Entries, NewEntry(Name, 0, T, Rules))
End;

% The name of an entry's Lisp function.
Procedure EntryId Entry;
    With Entry Entry Do
        Intern Concat(Concat("rw:", Name),
                      Concat(Concat("/", Decimal Arity), If HasRest Then "+" Else ""));

End;

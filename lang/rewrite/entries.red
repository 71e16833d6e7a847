% How a function's rules are shared out among Lisp functions, which are its entries.
%
% If no rule has a splice among its arguments, there is an entry for each number of arguments: the
% rules for f[a,b] become rw:f/2. Otherwise there is one, which takes the leading arguments that
% every rule has, and then a list of the rest: rw:f/1+. A call whose arguments cannot be counted
% beforehand goes to rw:f/0+, which takes them all as a list. If the function has no such entry of
% its own, one is made whose rules pass the call on.

DefRecord(RwFunction, Name, Rules, Entries);

% Shape is NIL until analysis reaches the entry. Callers are the entries that rely on that shape.
DefRecord(RwEntry, Name, Count, HasRest, Rules, Shape, Callers, IsPending);

DefConst(RwMostParameters, 16);

% The function that these rules, all of one name, define.
Procedure RwNewFunction Rules;
Begin Scalar Name := RwRuleName Car Rules, Counts;
    For Each Rule In Rules Do Counts := AdjoinQ(RwLeadingCount Rule, Counts);
    If Not RwAllP(Rules, 'RwFixedRuleP) Then
    <<  For Each Count In Cdr Counts Do Counts := List Min(Count, Car Counts);
        Return MakeRwFunction(Name, Rules, List RwNewEntry(Name, Car Counts, T, Rules)) >>;
    Return MakeRwFunction(Name, Rules,
        For Each Count In ReversIP Counts Collect
            RwNewEntry(Name, Count, NIL,
                       For Each Rule In Rules Join If RwLeadingCount Rule = Count Then List Rule))
End;

% How many of a rule's arguments can be parameters of a Lisp function.
Procedure RwLeadingCount Rule;
Begin Scalar Count := 0;
    For Each Pattern In RwRulePatterns Rule Do
        If RwSplicePatternP Pattern Or Count = Const RwMostParameters Then Exit
        Else Count := Count + 1;
    Return Count
End;

Procedure RwFixedRuleP Rule;
    RwLeadingCount Rule = Length RwRulePatterns Rule;

% If the library has a function of the same name, a last rule passes the call on to it.
Procedure RwNewEntry(Name, Count, HasRest, Rules);
<<  If RwFindBuiltin Name Then
        Rules := Append(Rules, List RwForwardingRule(Name, Count, HasRest, 'RwLibraryCall));
    MakeRwEntry(Name, Count, HasRest, Rules, NIL, NIL, NIL) >>;

% The rule f[a,b] -> f[a,b], or f[a,b,.c] -> f[a,b,.c], whose call MakeCall makes. Its
% variables have no strings for names, as no text mentions them.
Procedure RwForwardingRule(Name, Count, HasRest, MakeCall);
Begin Scalar Patterns := For N := 1 : Count Collect MakeRwBinder(N, NIL, NIL),
             Arguments := For N := 1 : Count Collect MakeRwVariable N;
    If HasRest Then
    <<  Patterns := AConc(Patterns, MakeRwBinder('Rest, NIL, T));
        Arguments := AConc(Arguments, RwLibraryCall("splice", List MakeRwVariable 'Rest)) >>;
    Return MakeRwRule(Name, Patterns, NIL, List Apply(MakeCall, List(Name, Arguments)), NIL)
End;

% The entry for a call that starts with Count single values, and with HasMore may have others.
Procedure RwEntryFor(Fn, Count, HasMore);
    (For Each Entry In RwFunctionEntries Fn Do
         If RwEntryAcceptsP(Entry, Count, HasMore) Then Exit Entry)
    Or RwAddListEntry Fn;

Procedure RwEntryAcceptsP(Entry, Count, HasMore);
    If RwEntryHasRest Entry Then Count >= RwEntryCount Entry
    Else Count = RwEntryCount Entry And Not HasMore;

% The new entry goes last, so that a call which another can take never comes to it.
Procedure RwAddListEntry Fn;
Begin Scalar Name := RwFunctionName Fn, Rules, Entry;
    Rules := For Each Other In RwFunctionEntries Fn Collect
                 RwForwardingRule(Name, RwEntryCount Other, RwEntryHasRest Other, 'RwCallByName);
    Entry := RwNewEntry(Name, 0, T, Rules);
    AConc(RwFunctionEntries Fn, Entry);
    Return Entry
End;

Procedure RwForwardsOnlyP Entry;
    Null RwRulePlace Car RwEntryRules Entry;

% The name of an entry's Lisp function.
Procedure RwEntryId Entry;
    Intern BldMsg("rw:%w/%d%w",
                  RwEntryName Entry, RwEntryCount Entry, If RwEntryHasRest Entry Then "+" Else "");

End;

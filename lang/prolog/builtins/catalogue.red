% What the program mentions, for current_predicate, current_functor and current_atom. The lists are
% kept until the program changes, so that a first answer does not cost as much as all of them.

Procedure PlIndicators Procs;
    For Each Proc In Procs Collect PlIndicator(PlProcName Proc, PlProcArity Proc);

% procedures(Name, Indicators): those that have clauses, and that name if it is given.
PlPrivate("procedures", Lambda(Name, Indicators);
    PlUnify(Indicators,
            If Not PlVariableP Name Then PlIndicators PlDefinedNamed Name
            Else PlCatalogue!*
                 Or (PlCatalogue!* := PlIndicators PlDefinedProcedures PlProcedures!*)));

% Of the procedures, the operators and every term in the database.
DefRecord(PlMentioned,
          Functors,  % Name/Arity for each
          Atoms,     % their names, in order
          ByName);   % name -> its functors

Procedure PlAllMentioned();
Begin Scalar Functors, ByName, Name;
    If PlFunctors!* Then Return PlFunctors!*;
    Functors := For Each Key In PlFindFunctors() Collect PlIndicator(Car Key, Cdr Key);
    ByName := MakeHashTable 'Eq;
    For Each Functor In Reverse Functors Do
        HashTablePut(ByName, Name := PlArg(Functor, 1), Functor . HashTableGet(ByName, Name));
    PlFunctors!* := MakePlMentioned(Functors, PlSorted(HashTableKeys ByName, 0, 1, T), ByName);
    Return PlFunctors!*
End;

% (name . arity) for each.
Procedure PlFindFunctors();
Begin Scalar Found := MakeHashTable 'Equal;
    For Each Proc In Reverse PlProcedures!* Do
        HashTablePut(Found, PlProcName Proc . PlProcArity Proc, T);
    For Each Name In PlOperatorNames!* Do HashTablePut(Found, Name . 0, T);
    For Each Proc In Append(PlRecordKeys!*, PlProcedures!*) Do
        For Each Clause In PlClausesOf Proc Do
            PlWalking PlNoteFunctors(PlClauseInstance Clause, Found);
    For Each Proc In PlRecordKeys!* Do HashTablePut(Found, PlProcName Proc, T);
    Return HashTableKeys Found
End;

Procedure PlNoteFunctors(Term, Found);
    If IdP Term Or PlCompoundP Term And Not PlMetP Term Then
    <<  HashTablePut(Found, PlName Term . PlArity Term, T);
        For Each Argument In PlArguments Term Do PlNoteFunctors(Argument, Found) >>;

PlPrivate("functors", Lambda Indicators; PlUnify(Indicators, PlMentionedFunctors PlAllMentioned()));
PlPrivate("atoms", Lambda Atoms; PlUnify(Atoms, PlMentionedAtoms PlAllMentioned()));

PlPrivate("functors_named", Lambda(Name, Indicators);
    PlUnify(Indicators, HashTableGet(PlMentionedByName PlAllMentioned(), Name)));

End;

% What the program mentions, for current_predicate, current_functor and current_atom. The lists are
% kept until the program changes, so that a first answer does not cost as much as all of them.

Procedure IndicatorsOf Procs;
    For Each Proc In Procs Collect IndicatorOf(ProcName Proc, ProcArity Proc);

% procedures(Name, Indicators): those that have clauses, and that name if it is given.
Internal("procedures", Lambda(Name, Indicators);
    Unify(Indicators,
            If Not VariableP Name Then IndicatorsOf DefinedNamed Name
            Else Catalogue!*
                 Or (Catalogue!* := IndicatorsOf DefinedProcedures Procedures!*)));

% Of the procedures, the operators and every term in the database.
Record Mentioned(
          Functors,  % Name/Arity for each
          Atoms,     % their names, in order
          ByName);   % name -> its functors

Procedure AllMentioned();
Begin Scalar Functors, ByName, Name;
    If Functors!* Then Return Functors!*;
    Functors := For Each Key In FindFunctors() Collect IndicatorOf(Car Key, Cdr Key);
    ByName := MakeHashTable 'Eq;
    For Each Functor In Reverse Functors Do
        HashTablePut(ByName, Name := Arg(Functor, 1), Functor . HashTableGet(ByName, Name));
    Functors!* := Mentioned(Functors, SortedTerms(HashTableKeys ByName, 0, 1, T), ByName);
    Return Functors!*
End;

% (name . arity) for each.
Procedure FindFunctors();
Begin Scalar Found := MakeHashTable 'Equal;
    For Each Proc In Reverse Procedures!* Do
        HashTablePut(Found, ProcName Proc . ProcArity Proc, T);
    For Each Name In OperatorNames!* Do HashTablePut(Found, Name . 0, T);
    For Each Proc In Append(RecordKeys!*, Procedures!*) Do
        For Each Clause In ClausesOf Proc Do
            Walking NoteFunctors(ClauseInstance Clause, Found);
    For Each Proc In RecordKeys!* Do HashTablePut(Found, ProcName Proc, T);
    Return HashTableKeys Found
End;

Procedure NoteFunctors(Term, Found);
    If IdP Term Or CompoundP Term And Not MetP Term Then
    <<  HashTablePut(Found, NameOf Term . ArityOf Term, T);
        For Each Argument In ArgumentsOf Term Do NoteFunctors(Argument, Found) >>;

Internal("functors", Lambda Indicators; Unify(Indicators, MentionedFunctors AllMentioned()));
Internal("atoms", Lambda Atoms; Unify(Atoms, MentionedAtoms AllMentioned()));

Internal("functors_named", Lambda(Name, Indicators);
    Unify(Indicators, HashTableGet(MentionedByName AllMentioned(), Name)));

End;

% What the program mentions, for current_predicate, current_functor and current_atom. The lists are
% kept until the program changes, so that a first answer does not cost as much as all of them.

% procedures(Name, Indicators): those that have clauses, and that name if it is given.
Internal("procedures", Lambda(Name, Indicators);
    Unify(Indicators,
          If Not VariableP Name Then MapCar(DefinedNamed Name, `ProcIndicator)
          Else Catalogue!*
               Or (Catalogue!* := MapCar(DefinedProcedures Procedures!*, `ProcIndicator))));

% Of the procedures, the operators and every term in the database.
Record Mentioned(Functors,  % Name/Arity for each
                 Atoms,     % their names, in order
                 ByName);   % name -> its functors

Procedure AllMentioned();
    Functors!* Or
    Begin Scalar ByName := MakeHashTable 'Eq,
                 All := For Each Name . Arity In FindFunctors() Collect IndicatorOf(Name, Arity);
        For Each Functor And Term("/", Name, _) In Reverse All Do
            HashTablePut(ByName, Name, Functor . HashTableGet(ByName, Name));
        Return Functors!* := Mentioned(All, SortedTerms(HashTableKeys ByName, 0, 1, T), ByName)
    End;

% (name . arity) for each.
Procedure FindFunctors();
Begin Scalar Found := MakeHashTable 'Equal;
    For Each Proc(Name, Arity) In Reverse Procedures!* Do HashTablePut(Found, Name . Arity, T);
    For Each Name In OperatorNames!* Do HashTablePut(Found, Name . 0, T);
    For Each Proc In Append(RecordKeys!*, Procedures!*) Do
        For Each Clause In ClausesOf Proc Do Walking NoteFunctors(ClauseInstance Clause, Found);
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

% Classifying, taking apart, comparing and sorting terms.

Protected("var", Lambda Term; VariableP Term);
Protected("nonvar", Lambda Term; Not VariableP Term);
Protected("atom", Lambda Term; IdP Term);
Protected("number", Lambda Term; NumberP Term);
Protected("integer", Lambda Term; FixP Term);
Protected("atomic", Lambda Term; AtomicP Term);
Protected("primitive", Lambda Term; AtomicP Term And Not IdP Term);
Protected("db_reference", Lambda Term; VectorP Term);
Library("float", Lambda Term; FloatP Term);
Library("compound", Lambda Term; CompoundP Term);
Library("callable", Lambda Term; CallableP Term);
Library("is_list", Lambda Term; Null ListEnd Term);
Library("ground", Lambda Term; GroundP Term);

Protected("=", Lambda(A, B); Unify(A, B));
Library("\=", Lambda(A, B); Not Unifiable(A, B));
Library("unify_with_occurs_check", Lambda(A, B); UnifyChecked(A, B));
Library("copy_term", Lambda(Term, Copied); Unify(Copied, CopyTerm Term));
Library("term_variables", Lambda(Term, Variables); Unify(Variables, VariablesOf Term));

Protected("functor", Lambda(Term, Name, Arity);
    If Not VariableP Term Then Unify(Name, NameOf Term) And UnifyAtom(Arity, ArityOf Term)
    Else If NeedNatural Arity = 0 Then Bind(Term, NeedAtomic Name)
    Else Bind(Term, MostGeneral(NeedAtom NeedAtomic Name, NeedRoom Arity)));

% Gives Nothing() if there is no such argument.
Procedure SelectArgument(N, Term);
    If VariableP Term And Binding Term Ne Nothing() Then SelectArgument(N, Binding Term)
    Else If VariableP N And Binding N Ne Nothing() Then SelectArgument(Binding N, Term)
    Else If Not(FixP N And CompoundP Term) Then
        SilentError(If FixP N Then TypeFormal(Term "compound", Term)
                      Else TypeFormal(Term "integer", N))
    Else If N >= 1 And N <= ArityOf Term Then RawArg(Term, N)
    Else Nothing();

Protected("arg", Lambda(N, Term, Argument);
    (Term := SelectArgument(N, Term)) Ne Nothing() And Unify(Argument, Term));

Protected("=..", Lambda(Term, Parts);
    If Not VariableP Term Then Unify(Parts, NameOf Term . ArgumentsOf Term)
    Else If Null(Parts := NeedList Parts) Then WrongDomain(Term "non_empty_list", NIL)
    Else If Null Cdr Parts Then Bind(Term, NeedAtomic Car Parts)
    Else Bind(Term, NewCompound(NeedAtom Car Parts, Cdr Parts)));

% Gives the first number that it did not use.
Procedure NumberVariables(Term, N);
<<  For Each Variable In VariablesOf Term Do <<Bind(Variable, Term("$VAR", N)); N := N + 1>>;
    N >>;

Library("numbervars", Lambda(Term, Start, Stop);
    Unify(Stop, NumberVariables(Term, NeedInteger Start)));

Internal("need_room", Lambda Count; NeedRoom Count);

% skip_list(List, Count, Tail): Tail is what is left after all Count cells of List. If
% List is cyclic, Tail is a cell.
Internal("skip_list", Lambda(Items, Count, Tail);
Begin Scalar N := 0;
    SkipList(Items, N);
    Return Unify(Count, N) And Unify(Tail, Items)
End);

Library("memberchk", Lambda(Item, Items);
Begin Scalar Mark := Try(), Anchor, Count := 0;
    If (While PairP Items And Not ComesRoundP(Items, Anchor, Count) Do
            If Unify(Item, ICar Items) Then Exit T
            Else <<UndoTo Mark; Items := Deref ICdr Items>>)
    Then Return Commit();
    BackOut Mark;
    Return VariableP Items And Bind(Items, Item . NewVariable())
End);

% need_acyclic(Term, Culprit)
Internal("need_acyclic", Lambda(Term, Culprit);
    Not CyclicP Term Or <<Blame Culprit; RefuseCycle()>>);

Procedure OrderAtom(A, B);
Begin Scalar Order := CompareTerms(A, B);
    Return If Order < 0 Then Term "<" Else If Order > 0 Then Term ">" Else Term "="
End;

Protected("==", Lambda(A, B); Identical(A, B));
Protected("\==", Lambda(A, B); Not Identical(A, B));
Protected("@<", Lambda(A, B); CompareTerms(A, B) < 0);
Protected("@>", Lambda(A, B); CompareTerms(A, B) > 0);
Protected("@=<", Lambda(A, B); CompareTerms(A, B) <= 0);
Protected("@>=", Lambda(A, B); CompareTerms(A, B) >= 0);
Protected("compare", Lambda(Order, A, B); UnifyAtom(Order, OrderAtom(A, B)));

% Gives Items, each of which must have an argument at Position unless that is 0.
Procedure NeedKeyed(Items, Position);
<<  If Position > 0 Then
        For Each Item In Items Do
            If Not(CompoundP Item And ArityOf Item >= Position) Then
                WrongType(Term "compound", Item);
    Items >>;

Protected("sort", Lambda(Items, Sorted); Unify(Sorted, SortedTerms(NeedList Items, 0, 1, T)));
Library("msort", Lambda(Items, Sorted); Unify(Sorted, SortedTerms(NeedList Items, 0, 1, NIL)));

Protected("keysort", Lambda(Items, Sorted);
<<  For Each Item In (Items := NeedList Items) Do
        If Not FunctorP(Item, "-", 2) Then WrongType(Term "pair", Item);
    Unify(Sorted, SortedTerms(Items, 1, 1, NIL)) >>);

Library("sort", Lambda(Position, Order, Items, Sorted);
Begin Scalar Way := Atsoc(Order, List(List(Term "@<", 1, T), List(Term "@=<", 1, NIL),
                                      List(Term "@>", -1, T), List(Term "@>=", -1, NIL)))
                    Or WrongDomain(Term "order", Order);
    Items := NeedKeyed(NeedList Items, NeedNatural Position);
    Return Unify(Sorted, SortedTerms(Items, Position, Second Way, Third Way))
End);

% shape(Term, Shape): terms that are alike but for their variables have identical shapes.
Internal("shape", Lambda(Term, Shape); Unify(Shape, VariantShape Term));

% free_variables(Template, Goal, Inner, Variables): Inner is Goal without its quantifiers.
Internal("free_variables", Lambda(Template, Goal, Inner, Variables);
Begin Scalar Mark := Trail!*, Free;
    HideVariables(Template . Quantified(Goal, NIL, 0));
    Free := VariablesOf Goal;
    Undo Mark;
    While FunctorP(Goal, "^", 2) Do Goal := Arg(Goal, 2);
    Return Unify(Inner, Goal) And Unify(Variables, Free)
End);

% The terms whose variables are bound within Goal.
Procedure Quantified(Goal, Anchor, Depth);
    If RecordP Goal And ComesRoundP(Goal, Anchor, Depth) Then
        <<Culprit!* := Term "bagof" . 3; RefuseCycle()>>
    Else If FunctorP(Goal, "^", 2) Or FunctorP(Goal, "setof", 3) Or FunctorP(Goal, "bagof", 3) Then
        Arg(Goal, 1) . Quantified(Arg(Goal, 2), Anchor, Depth)
    Else If ControlP Goal Then
        Quantified(Arg(Goal, 1), Anchor, Depth) . Quantified(Arg(Goal, 2), Anchor, Depth);

End;

% Classifying, taking apart, comparing and sorting terms.

Protected("var", Lambda X; VariableP X);
Protected("nonvar", Lambda X; Not VariableP X);
Protected("atom", Lambda X; IdP X);
Protected("number", Lambda X; NumberP X);
Protected("integer", Lambda X; FixP X);
Protected("atomic", Lambda X; AtomicP X);
Protected("primitive", Lambda X; AtomicP X And Not IdP X);
Protected("db_reference", Lambda X; VectorP X);
Library("float", Lambda X; FloatP X);
Library("compound", Lambda X; CompoundP X);
Library("callable", Lambda X; CallableP X);
Library("is_list", Lambda X; Null ListEnd X);
Library("ground", Lambda X; GroundP X);

Protected("=", Lambda(A, B); Unify(A, B));
Library("\=", Lambda(A, B); Not Unifiable(A, B));
Library("unify_with_occurs_check", Lambda(A, B); UnifyChecked(A, B));
Library("copy_term", Lambda(Term, Copied); Unify(Copied, CopyTerm Term));
Library("term_variables", Lambda(Term, Variables); Unify(Variables, VariablesOf Term));

Protected("functor", Lambda(Term, Name, Arity);
    If Not VariableP Term Then Unify(Name, NameOf Term) And UnifyAtom(Arity, ArityOf Term)
    Else If NeedNatural Arity = 0 Then Bind(Term, NeedAtomic Name)
    Else Bind(Term, MostGeneral(NeedAtom NeedAtomic Name, NeedRoom Arity)));

% What functor/3 gives when its last two arguments are new variables.
Procedure FunctorName Term;
    IfUnbound(Term, <<Culprit!* := Term "functor" . 3; NeedInteger Term>>, NameOf Term);

Procedure FunctorArity Term;
    ArityOf Deref Term;

% Gives Nothing() if there is no such argument.
Procedure SelectArgument(N, Term);
    If Not(FixP(N := Deref N) And CompoundP(Term := Deref Term)) Then
    <<  Offer(If FixP N Then TypeFormal("compound", Term) Else TypeFormal("integer", N));
        FailNow() >>
    Else If IntP N And N >= 1 And N <= ArityOf Term Then RawArg(Term, N)
    Else Nothing();

Protected("arg", Lambda(N, Term, Argument);
    (Term := SelectArgument(N, Term)) Ne Nothing() And Unify(Argument, Term));

Protected("=..", Lambda(Term, Parts);
    If Not VariableP Term Then Unify(Parts, NameOf Term . ArgumentsOf Term)
    Else Match NeedList Parts Of
        NIL: WrongDomain("non_empty_list", NIL);
        List Constant: Bind(Term, NeedAtomic Constant);
        Name . Arguments: Bind(Term, NewCompound(NeedAtom Name, Arguments))
    End);

% Gives the first number that it did not use.
Procedure NumberVariables(Term, N);
    <<For Each Variable In VariablesOf Term Do <<Bind(Variable, Term("$VAR", N)); Incr N>>; N>>;

Library("numbervars", Lambda(Term, Start, Stop);
    Unify(Stop, NumberVariables(Term, NeedInteger Start)));

Internal("need_room", Lambda Elements; NeedRoom Elements);

Internal("need_acyclic", Lambda(Term, Indicator);
    Not CyclicP Term Or <<Blame Indicator; RefuseCycle()>>);

% skip_list(List, Count, Tail): Tail is what is left after all Count cells of List. If List is
% cyclic, Tail is a cell.
Internal("skip_list", Lambda(Items, Total, Tail);
Begin Scalar Cells := 0;
    SkipList(Items, Cells);
    Return Unify(Total, Cells) And Unify(Tail, Items)
End);

Library("memberchk", Lambda(Item, Items);
Begin Scalar Mark := BeginTrial(), Anchor, Cells := 0;
    If (While PairP Items And Not ComesRoundP(Items, Anchor, Cells) Do
            If Unify(Item, ICar Items) Then Exit T Else <<UndoTo Mark; Items := Deref ICdr Items>>)
    Then Return KeepTrial();
    BackOut Mark;
    Return VariableP Items And Bind(Items, Item . NewVariable())
End);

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

Protected("sort", Lambda(Items, Sorted); Unify(Sorted, SortedTerms(NeedList Items, 0, 1, T)));
Library("msort", Lambda(Items, Sorted); Unify(Sorted, SortedTerms(NeedList Items, 0, 1, NIL)));

Protected("keysort", Lambda(Items, Sorted);
<<  Items := NeedList Items;
    For Each Item In Items When Not FunctorP(Item, "-", 2) Do WrongType("pair", Item);
    Unify(Sorted, SortedTerms(Items, 1, 1, NIL)) >>);

Library("sort", Lambda(Position, Order, Items, Sorted);
Begin Scalar Direction . IsSet := Match Order Of
                 Term "@<": 1 . T;
                 Term "@=<": 1 . NIL;
                 Term "@>": -1 . T;
                 Term "@>=": -1 . NIL;
                 _: WrongDomain("order", Order)
             End;
    Items := NeedList Items;
    If NeedNatural Position > 0 Then
        For Each Item In Items When Not(CompoundP Item And ArityOf Item >= Position) Do
            WrongType("compound", Item);
    Return Unify(Sorted, SortedTerms(Items, Position, Direction, IsSet))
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
    Else Match Goal Of
        Term("^", Bound, Inner), Term("setof", Bound, Inner, _), Term("bagof", Bound, Inner, _):
            Bound . Quantified(Inner, Anchor, Depth);
        Satisfies ControlP:
            Quantified(Arg(Goal, 1), Anchor, Depth) . Quantified(Arg(Goal, 2), Anchor, Depth);
        _: NIL
    End;

End;

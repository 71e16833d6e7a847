% Classifying, taking apart, comparing and sorting terms.

PlProtected("var", Lambda Term; PlVariableP Term);
PlProtected("nonvar", Lambda Term; Not PlVariableP Term);
PlProtected("atom", Lambda Term; IdP Term);
PlProtected("number", Lambda Term; NumberP Term);
PlProtected("integer", Lambda Term; FixP Term);
PlProtected("atomic", Lambda Term; PlAtomicP Term);
PlProtected("primitive", Lambda Term; PlAtomicP Term And Not IdP Term);
PlProtected("db_reference", Lambda Term; VectorP Term);
PlLibrary("float", Lambda Term; FloatP Term);
PlLibrary("compound", Lambda Term; PlCompoundP Term);
PlLibrary("callable", Lambda Term; PlCallableP Term);
PlLibrary("is_list", Lambda Term; Null PlListEnd Term);
PlLibrary("ground", Lambda Term; PlGroundP Term);

PlProtected("=", Lambda(A, B); PlUnify(A, B));
PlLibrary("\=", Lambda(A, B); Not PlUnifiable(A, B));
PlLibrary("unify_with_occurs_check", Lambda(A, B); PlUnifyChecked(A, B));
PlLibrary("copy_term", Lambda(Term, Copied); PlUnify(Copied, PlCopy Term));
PlLibrary("term_variables", Lambda(Term, Variables); PlUnify(Variables, PlVariablesOf Term));

PlProtected("functor", Lambda(Term, Name, Arity);
    If Not PlVariableP Term Then PlUnify(Name, PlName Term) And PlUnifyAtom(Arity, PlArity Term)
    Else If PlNeedNatural Arity = 0 Then PlBind(Term, PlNeedAtomic Name)
    Else PlBind(Term, PlMostGeneral(PlNeedAtom PlNeedAtomic Name, PlNeedRoom Arity)));

% Gives PlNothing() if there is no such argument.
Procedure PlSelectArgument(N, Term);
    If PlVariableP Term And PlValue Term Ne PlNothing() Then PlSelectArgument(N, PlValue Term)
    Else If PlVariableP N And PlValue N Ne PlNothing() Then PlSelectArgument(PlValue N, Term)
    Else If Not(FixP N And PlCompoundP Term) Then
        PlSilentError(If FixP N Then PlTypeFormal(Pl "compound", Term)
                      Else PlTypeFormal(Pl "integer", N))
    Else If N >= 1 And N <= PlArity Term Then PlArgument(Term, N)
    Else PlNothing();

PlProtected("arg", Lambda(N, Term, Argument);
    (Term := PlSelectArgument(N, Term)) Ne PlNothing() And PlUnify(Argument, Term));

PlProtected("=..", Lambda(Term, Parts);
    If Not PlVariableP Term Then PlUnify(Parts, PlName Term . PlArguments Term)
    Else If Null(Parts := PlNeedList Parts) Then PlWrongDomain(Pl "non_empty_list", NIL)
    Else If Null Cdr Parts Then PlBind(Term, PlNeedAtomic Car Parts)
    Else PlBind(Term, PlCompound(PlNeedAtom Car Parts, Cdr Parts)));

% Gives the first number that it did not use.
Procedure PlNumberVariables(Term, N);
<<  For Each Variable In PlVariablesOf Term Do <<PlBind(Variable, Pl("$VAR", N)); N := N + 1>>;
    N >>;

PlLibrary("numbervars", Lambda(Term, Start, Stop);
    PlUnify(Stop, PlNumberVariables(Term, PlNeedInteger Start)));

PlPrivate("need_room", Lambda Count; PlNeedRoom Count);

% skip_list(List, Count, Tail): Tail is what is left after all Count cells of List. If
% List is cyclic, Tail is a cell.
PlPrivate("skip_list", Lambda(Items, Count, Tail);
Begin Scalar N := 0;
    PlSkipList(Items, N);
    Return PlUnify(Count, N) And PlUnify(Tail, Items)
End);

PlLibrary("memberchk", Lambda(Item, Items);
Begin Scalar Mark := PlTry(), Anchor, Count := 0;
    If (While PairP Items And Not PlComesRoundP(Items, Anchor, Count) Do
            If PlUnify(Item, ICar Items) Then Exit T
            Else <<PlUndoTo Mark; Items := PlDeref ICdr Items>>)
    Then Return PlCommit();
    PlBackOut Mark;
    Return PlVariableP Items And PlBind(Items, Item . PlNewVariable())
End);

% need_acyclic(Term, Culprit)
PlPrivate("need_acyclic", Lambda(Term, Culprit);
    Not PlCyclicP Term Or <<PlBlame Culprit; PlRefuseCycle()>>);

Procedure PlOrderAtom(A, B);
Begin Scalar Order := PlCompare(A, B);
    Return If Order < 0 Then Pl "<" Else If Order > 0 Then Pl ">" Else Pl "="
End;

PlProtected("==", Lambda(A, B); PlIdentical(A, B));
PlProtected("\==", Lambda(A, B); Not PlIdentical(A, B));
PlProtected("@<", Lambda(A, B); PlCompare(A, B) < 0);
PlProtected("@>", Lambda(A, B); PlCompare(A, B) > 0);
PlProtected("@=<", Lambda(A, B); PlCompare(A, B) <= 0);
PlProtected("@>=", Lambda(A, B); PlCompare(A, B) >= 0);
PlProtected("compare", Lambda(Order, A, B); PlUnifyAtom(Order, PlOrderAtom(A, B)));

% Gives Items, each of which must have an argument at Position unless that is 0.
Procedure PlNeedKeyed(Items, Position);
<<  If Position > 0 Then
        For Each Item In Items Do
            If Not(PlCompoundP Item And PlArity Item >= Position) Then
                PlWrongType(Pl "compound", Item);
    Items >>;

PlProtected("sort", Lambda(Items, Sorted); PlUnify(Sorted, PlSorted(PlNeedList Items, 0, 1, T)));
PlLibrary("msort", Lambda(Items, Sorted); PlUnify(Sorted, PlSorted(PlNeedList Items, 0, 1, NIL)));

PlProtected("keysort", Lambda(Items, Sorted);
<<  For Each Item In (Items := PlNeedList Items) Do
        If Not PlIs(Item, "-", 2) Then PlWrongType(Pl "pair", Item);
    PlUnify(Sorted, PlSorted(Items, 1, 1, NIL)) >>);

PlLibrary("sort", Lambda(Position, Order, Items, Sorted);
Begin Scalar Way := Atsoc(Order, List(List(Pl "@<", 1, T), List(Pl "@=<", 1, NIL),
                                      List(Pl "@>", -1, T), List(Pl "@>=", -1, NIL)))
                    Or PlWrongDomain(Pl "order", Order);
    Items := PlNeedKeyed(PlNeedList Items, PlNeedNatural Position);
    Return PlUnify(Sorted, PlSorted(Items, Position, Second Way, Third Way))
End);

% shape(Term, Shape): terms that are alike but for their variables have identical shapes.
PlPrivate("shape", Lambda(Term, Shape); PlUnify(Shape, PlVariantShape Term));

% free_variables(Template, Goal, Inner, Variables): Inner is Goal without its quantifiers.
PlPrivate("free_variables", Lambda(Template, Goal, Inner, Variables);
Begin Scalar Mark := PlTrail!*, Free;
    PlHideVariables(Template . PlQuantified(Goal, NIL, 0));
    Free := PlVariablesOf Goal;
    PlUndo Mark;
    While PlIs(Goal, "^", 2) Do Goal := PlArg(Goal, 2);
    Return PlUnify(Inner, Goal) And PlUnify(Variables, Free)
End);

% The terms whose variables are bound within Goal.
Procedure PlQuantified(Goal, Anchor, Depth);
    If RecordP Goal And PlComesRoundP(Goal, Anchor, Depth) Then
        <<PlCulprit!* := Pl "bagof" . 3; PlRefuseCycle()>>
    Else If PlIs(Goal, "^", 2) Or PlIs(Goal, "setof", 3) Or PlIs(Goal, "bagof", 3) Then
        PlArg(Goal, 1) . PlQuantified(PlArg(Goal, 2), Anchor, Depth)
    Else If PlControlP Goal Then
        PlQuantified(PlArg(Goal, 1), Anchor, Depth) . PlQuantified(PlArg(Goal, 2), Anchor, Depth);

End;

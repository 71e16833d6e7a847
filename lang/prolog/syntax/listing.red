% Laying out clauses, for listing and portray_clause.

DefConst(Indent, 3);

Procedure ListClause(Channel!*, Head, Body, Style!*);
<<  ListGoal(Head, Body Eq Term "true");
    If Body Ne Term "true" Then <<Show " :-"; ListBody(Body, Const Indent, T)>>;
    Show ".";
    ChannelTerpri Channel!*;
    T >>;

Procedure Show Text;
    ChannelWriteString(Channel!*, Text);

% A goal that ends with a symbol is kept apart from the full stop.
Procedure ListGoal(Goal, IsLast);
Begin Scalar Text := TermText(Goal, Style!*, Const ArgumentPriority);
    Show(If OperatorAtomP Goal Then BldMsg("(%w)", Text) Else Text);
    If IsLast And EndsWithSymbolP Text Then Show " "
End;

Procedure EndsWithSymbolP Text;
    Text Neq "" And SymbolByteP Text[Size Text];

Procedure NewLine Column;
    <<ChannelTerpri Channel!*; Show Make!-String(Column, Char Blank)>>;

% Starts a line for Body, whose goals stand at Column. A bracket hangs to their left.
Procedure ListBody(Body, Column, IsLast);
    Match Body Of
        Term(",", First, Rest) When Not FunctorP(First, ",", 2):
            <<ListBody(First, Column, NIL); Show ","; ListBody(Rest, Column, IsLast)>>;
        Satisfies ControlP: <<NewLine(Column - 2); ListBracketed(Body, Column)>>;
        _: <<NewLine Column; ListGoal(Body, IsLast)>>
    End;

Procedure ListBracketed(Body, Column);
    <<Show "( "; ListControl(Body, Column, Const TopPriority); Show " )">>;

% Body starts where the cursor is.
Procedure ListControl(Body, Column, Highest);
    Match ControlP Body And Get(NameOf Body, `InfixOperator) Of
        NIL: ListGoal(Body, NIL);
        Operator Priority When Priority > Highest: ListBracketed(Body, Column + 2);
        Operator(_, _, Left, Right):
        <<  ListControl(Arg(Body, 1), Column, Left);
            Show(If FunctorP(Body, "->", 2) Then " ->" Else AtomText NameOf Body);
            NewLine Column;
            ListControl(Arg(Body, 2), Column, Right) >>
    End;

Procedure ListProcedure Proc;
<<  ChannelTerpri StreamChannel Output!*;
    For Each Head . Body In MapCar(ClausesOf Proc, `ClauseInstance) Do
        ListClause(StreamChannel Output!*, Head, Body, '(Quoted)) >>;

Procedure ListSpecified Spec;
    Match Spec Of
        _ . _: MapC(ElementsOf Spec, `ListSpecified);
        Term("/", Name, Arity):
            For Each Proc In DefinedNamed Name When ProcArity Proc Eq Arity Do ListProcedure Proc;
        Name: MapC(DefinedNamed Name, `ListProcedure)
    End;

Protected("listing", Lambda(); <<MapC(DefinedProcedures Procedures!*, `ListProcedure); T>>);
Protected("listing", Lambda Spec; <<ListSpecified NeedAcyclic Spec; T>>);

Procedure PortrayClause(Stream, Term);
<<  NumberVariables(Term := CopyTerm WithoutCycles Term, 0);
    Match SplitClause Deref Term Of
        Head . Body: ListClause(StreamChannel Stream, Head, Body, '(Quoted Numbered))
    End >>;

End;

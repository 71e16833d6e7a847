% Laying out clauses, for listing and portray_clause.

DefConst(Indent, 3, GoalPriority, 999);

Procedure ListClause(Channel, Head, Body, Style);
<<  WriteGoal(Channel, Head, Style, Body Eq Term "true");
    If Body Ne Term "true" Then
        <<ChannelWriteString(Channel, " :-"); ListBody(Channel, Body, Const Indent, Style, T)>>;
    ChannelWriteString(Channel, ".");
    ChannelTerpri Channel;
    T >>;

% A goal that ends with a symbol is kept apart from the full stop.
Procedure WriteGoal(Channel, Goal, Style, IsLast);
Begin Scalar Text := TermText(Goal, Style, Const GoalPriority);
    ChannelWriteString(Channel, If OperatorAtomP Goal Then BldMsg("(%w)", Text) Else Text);
    If IsLast And ClassOf Text[Size Text] Eq 'Symbol Then ChannelWriteString(Channel, " ")
End;

Procedure NewLine(Channel, Column);
    <<ChannelTerpri Channel; ChannelWriteString(Channel, MkString(Column - 1, Char Blank))>>;

% Starts a line for Body, whose goals stand at Column. A bracket hangs to their left.
Procedure ListBody(Channel, Body, Column, Style, IsLast);
    If FunctorP(Body, ",", 2) And Not FunctorP(Arg(Body, 1), ",", 2) Then
    <<  ListBody(Channel, Arg(Body, 1), Column, Style, NIL);
        ChannelWriteString(Channel, ",");
        ListBody(Channel, Arg(Body, 2), Column, Style, IsLast) >>
    Else If ControlP Body Then
    <<  NewLine(Channel, Column - 2);
        ChannelWriteString(Channel, "( ");
        ListControl(Channel, Body, Column, Style, Const TopPriority);
        ChannelWriteString(Channel, " )") >>
    Else <<NewLine(Channel, Column); WriteGoal(Channel, Body, Style, IsLast)>>;

% Body starts where the cursor is.
Procedure ListControl(Channel, Body, Column, Style, Highest);
Begin Scalar Operator := ControlP Body And Get(NameOf Body, `InfixOperator);
    If Null Operator Then Return WriteGoal(Channel, Body, Style, NIL);
    If OperatorPriority Operator > Highest Then
    <<  ChannelWriteString(Channel, "( ");
        ListControl(Channel, Body, Column + 2, Style, Const TopPriority);
        Return ChannelWriteString(Channel, " )") >>;
    ListControl(Channel, Arg(Body, 1), Column, Style, OperatorLeft Operator);
    ChannelWriteString(Channel, If FunctorP(Body, "->", 2) Then " ->" Else AtomText NameOf Body);
    NewLine(Channel, Column);
    Return ListControl(Channel, Arg(Body, 2), Column, Style, OperatorRight Operator)
End;

Procedure ListProcedure Proc;
Begin Scalar Channel := StreamChannel Output!*, Parts;
    ChannelTerpri Channel;
    For Each Clause In ClausesOf Proc Do
    <<  Parts := ClauseInstance Clause;
        ListClause(Channel, Car Parts, Cdr Parts, '(Quoted)) >>
End;

Procedure ListSpecified Spec;
    If PairP Spec Then For Each Item In ElementsOf Spec Do ListSpecified Item
    Else If FunctorP(Spec, "/", 2) Then
        For Each Proc In DefinedNamed Arg(Spec, 1) Do
            <<If ProcArity Proc Eq Arg(Spec, 2) Then ListProcedure Proc>>
    Else For Each Proc In DefinedNamed Spec Do ListProcedure Proc;

Procedure DefinedNamed Name;
    DefinedProcedures Get(Name, `Procs);

Protected("listing", Lambda();
    <<For Each Proc In DefinedProcedures Procedures!* Do ListProcedure Proc; T>>);

Protected("listing", Lambda Spec; <<ListSpecified NeedAcyclic Spec; T>>);

Procedure PortrayClause(Stream, Term);
Begin Scalar Clause := CopyTerm WithoutCycles Term, Channel := StreamChannel Stream;
    NumberVariables(Clause, 0);
    Clause := Deref Clause;
    Return If FunctorP(Clause, ":-", 2) Then
               ListClause(Channel, Arg(Clause, 1), Arg(Clause, 2), '(Quoted Numbered))
           Else ListClause(Channel, Clause, Term "true", '(Quoted Numbered))
End;

End;

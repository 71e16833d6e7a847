% Laying out clauses, for listing and portray_clause.

DefConst(PlIndent, 3, PlGoalPriority, 999);

Procedure PlListClause(Channel, Head, Body, Style);
<<  PlWriteGoal(Channel, Head, Style, Body Eq Pl "true");
    If Body Ne Pl "true" Then
        <<ChannelWriteString(Channel, " :-"); PlListBody(Channel, Body, Const PlIndent, Style, T)>>;
    ChannelWriteString(Channel, ".");
    ChannelTerpri Channel;
    T >>;

% A goal that ends with a symbol is kept apart from the full stop.
Procedure PlWriteGoal(Channel, Goal, Style, IsLast);
Begin Scalar Text := PlTermText(Goal, Style, Const PlGoalPriority);
    ChannelWriteString(Channel, If PlOperatorAtomP Goal Then BldMsg("(%w)", Text) Else Text);
    If IsLast And PlClass Text[Size Text] Eq 'Symbol Then ChannelWriteString(Channel, " ")
End;

Procedure PlNewLine(Channel, Column);
    <<ChannelTerpri Channel; ChannelWriteString(Channel, MkString(Column - 1, Char Blank))>>;

% Starts a line for Body, whose goals stand at Column. A bracket hangs to their left.
Procedure PlListBody(Channel, Body, Column, Style, IsLast);
    If PlIs(Body, ",", 2) And Not PlIs(PlArg(Body, 1), ",", 2) Then
    <<  PlListBody(Channel, PlArg(Body, 1), Column, Style, NIL);
        ChannelWriteString(Channel, ",");
        PlListBody(Channel, PlArg(Body, 2), Column, Style, IsLast) >>
    Else If PlControlP Body Then
    <<  PlNewLine(Channel, Column - 2);
        ChannelWriteString(Channel, "( ");
        PlListControl(Channel, Body, Column, Style, Const PlTopPriority);
        ChannelWriteString(Channel, " )") >>
    Else <<PlNewLine(Channel, Column); PlWriteGoal(Channel, Body, Style, IsLast)>>;

% Body starts where the cursor is.
Procedure PlListControl(Channel, Body, Column, Style, Highest);
Begin Scalar Operator := PlControlP Body And Get(PlName Body, 'PlInfix);
    If Null Operator Then Return PlWriteGoal(Channel, Body, Style, NIL);
    If PlOperatorPriority Operator > Highest Then
    <<  ChannelWriteString(Channel, "( ");
        PlListControl(Channel, Body, Column + 2, Style, Const PlTopPriority);
        Return ChannelWriteString(Channel, " )") >>;
    PlListControl(Channel, PlArg(Body, 1), Column, Style, PlOperatorLeft Operator);
    ChannelWriteString(Channel, If PlIs(Body, "->", 2) Then " ->" Else PlAtomText PlName Body);
    PlNewLine(Channel, Column);
    Return PlListControl(Channel, PlArg(Body, 2), Column, Style, PlOperatorRight Operator)
End;

Procedure PlListProcedure Proc;
Begin Scalar Channel := PlStreamChannel PlOutput!*, Parts;
    ChannelTerpri Channel;
    For Each Clause In PlClausesOf Proc Do
    <<  Parts := PlClauseInstance Clause;
        PlListClause(Channel, Car Parts, Cdr Parts, '(Quoted)) >>
End;

Procedure PlListSpecified Spec;
    If PairP Spec Then For Each Item In PlElements Spec Do PlListSpecified Item
    Else If PlIs(Spec, "/", 2) Then
        For Each Proc In PlDefinedNamed PlArg(Spec, 1) Do
            <<If PlProcArity Proc Eq PlArg(Spec, 2) Then PlListProcedure Proc>>
    Else For Each Proc In PlDefinedNamed Spec Do PlListProcedure Proc;

Procedure PlDefinedNamed Name;
    PlDefinedProcedures Get(Name, 'PlProcedures);

PlProtected("listing", Lambda();
    <<For Each Proc In PlDefinedProcedures PlProcedures!* Do PlListProcedure Proc; T>>);

PlProtected("listing", Lambda Spec; <<PlListSpecified PlNeedAcyclic Spec; T>>);

Procedure PlPortrayClause(Stream, Term);
Begin Scalar Clause := PlCopy PlWithoutCycles Term, Channel := PlStreamChannel Stream;
    PlNumberVariables(Clause, 0);
    Clause := PlDeref Clause;
    Return If PlIs(Clause, ":-", 2) Then
               PlListClause(Channel, PlArg(Clause, 1), PlArg(Clause, 2), '(Quoted Numbered))
           Else PlListClause(Channel, Clause, Pl "true", '(Quoted Numbered))
End;

End;

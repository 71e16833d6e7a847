% Printing a cross reference: a summary, and then a table of variables and one of functions.

DefConst(SysCrefIndent, 4, SysCrefColumn, 22);

Procedure SysCrefListing();
Begin Scalar Functions := SysCrefKeys(SysCrefFacts!*, '(Defined)),
             Variables := IdSort UnionQ(SysCrefKeys(SysCrefFacts!*, '(Declared)),
                                        SysCrefKeys(SysCrefInverse!*, '(Uses Undeclared Binds)));
    SysCrefSummary(Functions, Variables);
    If !*CrefSummary Then Return NIL;
    PrintF "%nGLOBAL VARIABLE USAGE%n";
    For Each Variable In Variables Do SysCrefVariableEntry Variable;
    PrintF "%nFUNCTION USAGE%n";
    For Each Name In IdSort UnionQ(Functions, SysCrefKeys(SysCrefInverse!*, '(Calls))) Do
        SysCrefFunctionEntry Name
End;

% The things that have one of the Relations in Table.
Procedure SysCrefKeys(Table, Relations);
    List2SetQ(For Each Key In HashTableKeys Table Join If Car Key Memq Relations Then List Cdr Key);

SMacro Procedure SysCrefThose(Names, Test);
    For Each Name In Names Join If Test Then List Name;

Procedure SysCrefSummary(Functions, Variables);
Begin Scalar Globals := SysCrefThose(Variables, GlobalP Name),
             Fluids := SysCrefThose(Variables, FluidP Name);
    PrintF "%fSUMMARY%n";
    SysCrefRow("Files", SysCrefFiles!*);
    SysCrefRow("Entry points",
               SysCrefThose(Functions, Null DelQ(Name, SysCrefRelating('Calls, Name))));
    SysCrefRow("Undefined", SysCrefThose(SysCrefKeys(SysCrefInverse!*, '(Calls)),
                                         Not(Name Memq Functions)));
    SysCrefRow("Undeclared", SysCrefKeys(SysCrefInverse!*, '(Undeclared)));
    SysCrefRow("Bound globals", SysCrefThose(Globals, SysCrefRelating('Binds, Name)));
    SysCrefRow("Unbound fluids", SysCrefThose(Fluids, SysCrefRelated('Declared, Name)
                                                      And Null SysCrefRelating('Binds, Name)));
    SysCrefRow("Globals", Globals);
    SysCrefRow("Fluids", Fluids);
    SysCrefRow("Functions", Functions);
    For Each Name In IdSort SysCrefKeys(SysCrefFacts!*, '(Counts)) Do SysCrefCheckCalls Name
End;

Procedure SysCrefCheckCalls Name;
Begin Scalar Wanted := If SysCrefRelated('Defined, Name) Then Car SysCrefRelated('Takes, Name)
                       Else If ExprP Name Then SysArity Cdr SysUntracedDefinition Name;
    For Each Call In Reverse SysCrefRelated('Counts, Name) Do
        If FixP Wanted And Cdr Call Neq Wanted Then
            PrintF("*** in %w: %w takes %d argument%w, not %d%n",
                   Car Call, Name, Wanted, If Wanted = 1 Then "" Else "s", Cdr Call)
End;

Procedure SysCrefVariableEntry Variable;
<<  PrintF("%w (%w)%n", Variable, Get(Variable, 'VarType) Or "undeclared");
    SysCrefRow("Used in", SysCrefRelating('Uses, Variable));
    SysCrefRow("Undeclared in", SysCrefRelating('Undeclared, Variable));
    SysCrefRow("Bound in", SysCrefRelating('Binds, Variable));
    SysCrefRow("Set in", SysCrefRelating('Sets, Variable)) >>;

Procedure SysCrefFunctionEntry Name;
<<  PrintF("%w%w%n", Name, If SysCrefRelated('Defined, Name) Then "" Else " (undefined)");
    For Each Place In Reverse SysCrefRelated('Defined, Name) Do
        SysCrefRow("Defined in", List Place);
    SysCrefRow("Called by", SysCrefRelating('Calls, Name));
    SysCrefRow("Calls", SysCrefRelated('Calls, Name));
    SysCrefRow("Variables", UnionQ(SysCrefRelated('Binds, Name),
                                   UnionQ(SysCrefRelated('Uses, Name),
                                          SysCrefRelated('Undeclared, Name)))) >>;

% Prints a title and the names in alphabetical order, unless there are none.
Procedure SysCrefRow(Title, Names);
    If Names Then
    <<  PrintF("%b%w:", Const SysCrefIndent, Title);
        For Each Name In IdSort Names Do
        <<  If LineLength NIL > 0 And Posn() + FlatSize2 Name + 1 >= LineLength NIL
               And Posn() > Const SysCrefColumn Then Terpri();
            Tab Max(Const SysCrefColumn, Posn() + 1);
            Prin2 Name >>;
        Terpri() >>;

End;

% Printing a cross reference: a summary, and then a table of variables and one of functions.

DefConst(TitleColumn, 4, NamesColumn, 22);

Procedure PrintListing();
Begin Scalar Functions := Keys(Facts!*, '(Defined)),
             Variables := IdSort UnionQ(Keys(Facts!*, '(Declared)),
                                        Keys(Inverse!*, '(Uses Undeclared Binds)));
    PrintSummary(Functions, Variables);
    If !*CrefSummary Then Return NIL;
    PrintF "%nGLOBAL VARIABLE USAGE%n";
    For Each Variable In Variables Do PrintVariable Variable;
    PrintF "%nFUNCTION USAGE%n";
    For Each Name In IdSort UnionQ(Functions, Keys(Inverse!*, '(Calls))) Do
        PrintFunction Name
End;

% The things that have one of the Relations in Table.
Procedure Keys(Table, Relations);
    List2SetQ(For Each Relation . Thing In HashTableKeys Table When Relation Memq Relations
                  Collect Thing);

SMacro Procedure Those(Names, Test);
    For Each Name In Names When Test Collect Name;

Procedure PrintSummary(Functions, Variables);
Begin Scalar Globals := Those(Variables, GlobalP Name),
             Fluids := Those(Variables, FluidP Name);
    PrintF "%fSUMMARY%n";
    PrintRow("Files", Files!*);
    PrintRow("Entry points",
             Those(Functions, Null DelQ(Name, Relating('Calls, Name))));
    PrintRow("Undefined", Those(Keys(Inverse!*, '(Calls)),
                                Not(Name Memq Functions)));
    PrintRow("Undeclared", Keys(Inverse!*, '(Undeclared)));
    PrintRow("Bound globals", Those(Globals, Relating('Binds, Name)));
    PrintRow("Unbound fluids", Those(Fluids, Related('Declared, Name)
                                             And Null Relating('Binds, Name)));
    PrintRow("Globals", Globals);
    PrintRow("Fluids", Fluids);
    PrintRow("Functions", Functions);
    For Each Name In IdSort Keys(Facts!*, '(Counts)) Do CheckCalls Name
End;

Procedure CheckCalls Name;
Begin Scalar Wanted := If Related('Defined, Name) Then Car Related('Takes, Name)
                       Else If ExprP Name Then SysArity Cdr SysUntracedDefinition Name;
    For Each Caller . Given In Reverse Related('Counts, Name)
        When FixP Wanted And Given Neq Wanted
        Do PrintF("*** in %w: %w takes %d argument%w, not %d%n",
                  Caller, Name, Wanted, If Wanted = 1 Then "" Else "s", Given)
End;

Procedure PrintVariable Variable;
<<  PrintF("%w (%w)%n", Variable, Get(Variable, 'VarType) Or "undeclared");
    PrintRow("Used in", Relating('Uses, Variable));
    PrintRow("Undeclared in", Relating('Undeclared, Variable));
    PrintRow("Bound in", Relating('Binds, Variable));
    PrintRow("Set in", Relating('Sets, Variable)) >>;

Procedure PrintFunction Name;
<<  PrintF("%w%w%n", Name, If Related('Defined, Name) Then "" Else " (undefined)");
    For Each Place In Reverse Related('Defined, Name) Do
        PrintRow("Defined in", List Place);
    PrintRow("Called by", Relating('Calls, Name));
    PrintRow("Calls", Related('Calls, Name));
    PrintRow("Variables", UnionQ(Related('Binds, Name),
                                 UnionQ(Related('Uses, Name),
                                        Related('Undeclared, Name)))) >>;

% Prints a title and the names in alphabetical order, unless there are none.
Procedure PrintRow(Title, Names);
    If Names Then
    <<  PrintF("%b%w:", Const TitleColumn, Title);
        For Each Name In IdSort Names Do
        <<  If LineLength NIL > 0 And Posn() + FlatSize2 Name + 1 >= LineLength NIL
               And Posn() > Const NamesColumn Then Terpri();
            Tab Max(Const NamesColumn, Posn() + 1);
            Prin2 Name >>;
        Terpri() >>;

End;

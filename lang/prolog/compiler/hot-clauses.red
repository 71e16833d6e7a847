% Compiling the body of one clause, in a procedure that is too large or too changeable to compile.
%
% The interpreter still finds the clause and matches its head, which leaves the values of the head's
% variables in Slots!*. The body's function takes them from there.

Fluid '(HotClauses!*);  % a table of those that have code

HotClauses!* := MakeHashTable 'Eq;

% Each clause that was compiled in vain makes the others of its procedure wait longer.
DefConst(ClausePatience, 1000, WastePenalty, 200);

% Interprets a body, and compiles it for the next time if it has run often enough.
Procedure InterpretBody(Clause, Cut, Next);
Begin Scalar Goal := InstanceOf ClauseBody Clause, Proc := ClauseProc Clause;
    If IntP ClauseCode Clause
       And ((ClauseCode Clause := IAdd1 ClauseCode Clause)
                > Const ClausePatience + Const WastePenalty * ProcWasted Proc
            Or CompilesAtOnce!*)
    Then Rarely ConsiderClause(Clause, Proc);
    Running!* := Proc;
    Return Solve(Goal, Cut, Next)
End;

% A procedure that has gone unchanged for this long will soon be compiled whole, if it can be.
Procedure ConsiderClause(Clause, Proc);
    If Debugging!* Or ProcCount Proc <= Const MostCompiledClauses
                        And ProcWork Proc >= Const ClausePatience
    Then ClauseCode Clause := 0
    Else ClauseCode Clause := SmallClauseP Clause And CompileBody Clause;

Procedure CompileBody Clause;
Begin Scalar Functions!*, Locals!*, Known!*, Binds!*, Proc := ClauseProc Clause,
             EntryName!* := CodeName("clause", Proc),
             Parts := ClauseInstance Clause, Cut := NewVariable(), Main := NewFunction NIL,
             Actions := StepsOf(Cdr Parts, Cut), Slot := -1,
             Start := `(SetQ ,(Introduce Cut) PlCut)
                      . (For Each Variable In VariablesOf Car Parts Collect
                             `(SetQ ,(Introduce Variable) (IGetV Slots!* ,(Slot := Slot + 1))));
    UnitDefinition Main :=
        `(Lambda (PlCut PlNext) ,(BlockOf(`(ProgN ,@Start ,(BodyForm Actions)), NIL)));
    For Each Fn In Functions!* Do Install Fn;
    HashTablePut(HotClauses!*, Clause, T);
    Return UnitName Main
End;

% The clause has been erased.
Procedure DropClauseCode Clause;
<<  ProcWasted ClauseProc Clause := ProcWasted ClauseProc Clause + 1;
    ClauseCode Clause := NIL;
    HashTableRemove(HotClauses!*, Clause) >>;

Procedure DiscardClauseCode();
<<  For Each Clause In HashTableKeys HotClauses!* Do ClauseCode Clause := 0;
    HashTableClear HotClauses!* >>;

End;

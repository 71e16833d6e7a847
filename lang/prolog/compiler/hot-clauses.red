% Compiling the body of one clause, in a procedure that is too large or too changeable to compile.
%
% The interpreter still finds the clause and matches its head, which leaves the values of the head's
% variables in PlSlots!*. The body's function takes them from there.

Fluid '(PlHotClauses!*);  % a table of those that have code

PlHotClauses!* := MakeHashTable 'Eq;

% Each clause that was compiled in vain makes the others of its procedure wait longer.
DefConst(PlClausePatience, 1000, PlWastePenalty, 200);

% Interprets a body, and compiles it for the next time if it has run often enough.
Procedure PlInterpretBody(Clause, Cut, Next);
Begin Scalar Goal := PlInstance PlClauseBody Clause, Proc := PlClauseProc Clause;
    If IntP PlClauseCode Clause
       And ((PlClauseCode Clause := IAdd1 PlClauseCode Clause)
                > Const PlClausePatience + Const PlWastePenalty * PlProcWasted Proc
            Or PlCompilesAtOnce!*)
    Then SysRarely PlConsiderClause(Clause, Proc);
    PlRunning!* := Proc;
    Return PlSolve(Goal, Cut, Next)
End;

% A procedure that has gone unchanged for this long will soon be compiled whole, if it can be.
Procedure PlConsiderClause(Clause, Proc);
    If PlDebugging!* Or PlProcCount Proc <= Const PlMostCompiledClauses
                        And PlProcWork Proc >= Const PlClausePatience
    Then PlClauseCode Clause := 0
    Else PlClauseCode Clause := PlSmallClauseP Clause And PlCompileBody Clause;

Procedure PlCompileBody Clause;
Begin Scalar PlFunctions!*, PlLocals!*, PlKnown!*, PlBinds!*, Proc := PlClauseProc Clause,
             PlEntryName!* := PlCodeName("clause", Proc),
             Parts := PlClauseInstance Clause, Cut := PlNewVariable(), Main := PlNewFunction NIL,
             Actions := PlSteps(Cdr Parts, Cut), Slot := -1,
             Start := `(SetQ ,(PlIntroduce Cut) PlCut)
                      . (For Each Variable In PlVariablesOf Car Parts Collect
                             `(SetQ ,(PlIntroduce Variable) (IGetV PlSlots!* ,(Slot := Slot + 1))));
    PlFunctionDefinition Main :=
        `(Lambda (PlCut PlNext) ,(PlBlock(`(ProgN ,@Start ,(PlBodyForm Actions)), NIL)));
    For Each Fn In PlFunctions!* Do PlInstall Fn;
    HashTablePut(PlHotClauses!*, Clause, T);
    Return PlFunctionName Main
End;

% The clause has been erased.
Procedure PlDropClauseCode Clause;
<<  PlProcWasted PlClauseProc Clause := PlProcWasted PlClauseProc Clause + 1;
    PlClauseCode Clause := NIL;
    HashTableRemove(PlHotClauses!*, Clause) >>;

Procedure PlDiscardClauseCode();
<<  For Each Clause In HashTableKeys PlHotClauses!* Do PlClauseCode Clause := 0;
    HashTableClear PlHotClauses!* >>;

End;

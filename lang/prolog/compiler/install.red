% When a procedure is compiled, and what happens to its code when it changes.
%
% Making machine code costs as much as thousands of interpreted calls, so a procedure is compiled
% only once it has been called often without changing. Until then the function of its entry is a
% stand-in, which hands the call to the interpreter.

Fluid '(CompilesAtOnce!*);  % for testing: whether every procedure is compiled at its first call

CompilesAtOnce!* := GetEnv "RLISP_PROLOG_COMPILE" = "always";

% A larger procedure is better served by its indexes, and a larger clause is not worth the time.
DefConst(MostCompiledClauses, 128, LargestCompiledClause, 1500, SettlingClauses, 3);

% For each arity, EnterN is the stand-in, and RetryN resumes a choice point among clauses.
Macro Procedure DefineStubs Form;
    'ProgN . (For Arity := 0 : Const MostArguments Join Stubs(Arity, ParameterNames Arity));

Procedure Stubs(Arity, Names);
    `((De ,(NumberedId("PLENTER", Arity)) (,@Names Next)
          ((Lambda (Proc)
             (StandIn Proc
                        ,(If Names Then `(MakeRecord (ProcName Proc) ,@Names)
                          Else `(ProcName Proc))
                        Next))
           (Get Callee!* 'Proc)))
      (De ,(NumberedId("PLRETRY", Arity)) (Choice)
          (WithChoice Choice (Names Fn ,@Names)
                        (Apply (SetQ Callee!* Fn) (List ,@Names (ChoiceNext Choice))))));

DefineStubs();

Procedure StandIn(Proc, Goal, Next);
Begin
    If Callee!* Ne ProcEntry Proc Then
        Return TryListed(Get(Callee!*, `MeaningOf), Goal, Next);
    % Code that the debugger has bypassed.
    If ProcCode Proc Then RetireCode Proc;
    % An empty procedure may have been swept, and another made in its place.
    If ProcCount Proc Eq 0 Then Proc := ProcedureOf Goal;
    Return If Debugging!* Then CallGoal(Goal, Next) Else CallProcedure(Proc, Goal, Next)
End;

Procedure UseStandIn(Name, Proc);
<<  Put(Name, `Proc, Proc);
    DefineQuietly(Name, 'Expr, Cdr GetD NumberedId("PLENTER", ProcArity Proc)) >>;

% It is not interned, so that it and its code can be collected.
Procedure CodeName(Prefix, Proc);
    NewId BldMsg("%w:%w", Prefix, ProcText Proc);

Procedure EntryOf Proc;
    ProcEntry Proc
    Or <<ProcEntry Proc := CodeName("prolog", Proc);
         UseStandIn(ProcEntry Proc, Proc);
         ProcEntry Proc>>;

Procedure HotP Proc;
    ProcCount Proc <= Const MostCompiledClauses
    And ((ProcWork Proc := ProcWork Proc + 1)
             > ProcPatience Proc * (ProcCount Proc + Const SettlingClauses)
         Or CompilesAtOnce!*);

% The number of holes in a template. A goal that turns the tracer on counts as too many, and so does
% a shared part.
Procedure WeightOf Template;
    If Template Eq Term "trace" Or Template Eq Term "debug" Then Const LargestCompiledClause
    Else If Not HoleP Template Then If ControlP Template Then PartsWeight Template Else 0
    Else If VectorP ShapeOf Template Then Const LargestCompiledClause
    Else 1 + PartsWeight ShapeOf Template;

Procedure PartsWeight Shape;
    For N := 1 : ArityOf Shape Sum 1 + WeightOf RawArg(Shape, N);

Procedure SmallClauseP Clause;
    WeightOf ClauseHead Clause + WeightOf ClauseBody Clause < Const LargestCompiledClause;

% The functions for a procedure, or NIL if it is always interpreted.
Procedure FunctionsOf Proc;
    ProcArity Proc <= Const MostArguments And ProcCount Proc <= Const MostCompiledClauses
    And AllP(ClausesOf Proc, `SmallClauseP)
    And Translate(EntryOf Proc, ProcArity Proc, ClausesOf Proc);

Procedure Install Fn;
<<  Put(UnitName Fn, `MeaningOf, UnitMeaning Fn);
    DefineQuietly(UnitName Fn, 'Expr,
              CompileLambda(UnitName Fn, UnitDefinition Fn)) >>;

Procedure WaitLonger Proc;
    <<ProcWork Proc := 0; ProcPatience Proc := 2 * ProcPatience Proc; NIL>>;

% Says whether it did.
Procedure CompileProcedure Proc;
Begin Scalar Functions := FunctionsOf Proc;
    If Null Functions Then Return WaitLonger Proc;
    For Each Fn In Reverse Functions Do Install Fn;
    Return ProcCode Proc := For Each Fn In Functions Collect UnitName Fn
End;

Procedure TriesClausesP Name;
    PairP Get(Name, `MeaningOf) And ClauseP Car Get(Name, `MeaningOf);

% The procedure has changed. Choice points among its clauses go to the interpreter too, which
% knows what has been erased. The next compilation waits longer.
Procedure RetireCode Proc;
<<  For Each Name In ProcCode Proc Do
        If Name Eq ProcEntry Proc Or TriesClausesP Name Then UseStandIn(Name, Proc);
    ProcCode Proc := NIL;
    WaitLonger Proc >>;

Procedure DiscardAllCode();
<<  For Each Proc In Procedures!* Do If ProcCode Proc Then RetireCode Proc;
    DiscardClauseCode() >>;

% Sends every new call to the interpreter. This is safe even in the middle of compiled code.
Procedure BypassCode();
    For Each Proc In Procedures!* Do
        If ProcCode Proc Then UseStandIn(ProcEntry Proc, Proc);

% The definitions that CompileProcedure would make, to be looked at.
Procedure ProcedureLisp Proc;
    For Each Fn In FunctionsOf Proc Collect
        `(De ,(UnitName Fn) ,@(Cdr UnitDefinition Fn));

End;

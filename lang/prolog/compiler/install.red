% When a procedure is compiled, and what happens to its code when it changes.
%
% Making machine code costs as much as thousands of interpreted calls, so a procedure is compiled
% only once it has been called often without changing. Until then the function of its entry is a
% stand-in, which hands the call to the interpreter.

Fluid '(PlCompilesAtOnce!*);  % for testing: whether every procedure is compiled at its first call

PlCompilesAtOnce!* := GetEnv "RLISP_PROLOG_COMPILE" = "always";

% A larger procedure is better served by its indexes, and a larger clause is not worth the time.
DefConst(PlMostCompiledClauses, 128, PlLargestCompiledClause, 1500, PlSettlingClauses, 3);

% For each arity, PlEnterN is the stand-in, and PlRetryN resumes a choice point among clauses.
Macro Procedure PlDefineStubs Form;
    'ProgN . (For Arity := 0 : Const PlMostArguments Join PlStubs(Arity, PlParameterNames Arity));

Procedure PlStubs(Arity, Names);
    `((De ,(PlNumbered("PLENTER", Arity)) (,@Names Next)
          ((Lambda (Proc)
             (PlStandIn Proc
                        ,(If Names Then `(MakeRecord (PlProcName Proc) ,@Names)
                          Else '(PlProcName Proc))
                        Next))
           (Get PlCallee!* 'PlProc)))
      (De ,(PlNumbered("PLRETRY", Arity)) (Choice)
          (PlWithChoice Choice (Names Fn ,@Names)
                        (Apply (SetQ PlCallee!* Fn) (List ,@Names (PlChoiceNext Choice))))));

PlDefineStubs();

Procedure PlStandIn(Proc, Goal, Next);
Begin
    If PlCallee!* Ne PlProcEntry Proc Then
        Return PlTryListed(Get(PlCallee!*, 'PlMeaning), Goal, Next);
    % Code that the debugger has bypassed.
    If PlProcCode Proc Then PlRetireCode Proc;
    % An empty procedure may have been swept, and another made in its place.
    If PlProcCount Proc Eq 0 Then Proc := PlProcedureOf Goal;
    Return If PlDebugging!* Then PlCallGoal(Goal, Next) Else PlCallProcedure(Proc, Goal, Next)
End;

Procedure PlUseStandIn(Name, Proc);
<<  Put(Name, 'PlProc, Proc);
    SysDefine(Name, 'Expr, Cdr GetD PlNumbered("PLENTER", PlProcArity Proc)) >>;

% It is not interned, so that it and its code can be collected.
Procedure PlCodeName(Prefix, Proc);
    NewId BldMsg("%w:%w", Prefix, PlProcText Proc);

Procedure PlEntryOf Proc;
    PlProcEntry Proc
    Or <<PlProcEntry Proc := PlCodeName("prolog", Proc);
         PlUseStandIn(PlProcEntry Proc, Proc);
         PlProcEntry Proc>>;

Procedure PlHotP Proc;
    PlProcCount Proc <= Const PlMostCompiledClauses
    And ((PlProcWork Proc := PlProcWork Proc + 1)
             > PlProcPatience Proc * (PlProcCount Proc + Const PlSettlingClauses)
         Or PlCompilesAtOnce!*);

% The number of holes in a template. A goal that turns the tracer on counts as too many, and so does
% a shared part.
Procedure PlWeight Template;
    If Template Eq Pl "trace" Or Template Eq Pl "debug" Then Const PlLargestCompiledClause
    Else If Not PlHoleP Template Then If PlControlP Template Then PlPartsWeight Template Else 0
    Else If VectorP PlShape Template Then Const PlLargestCompiledClause
    Else 1 + PlPartsWeight PlShape Template;

Procedure PlPartsWeight Shape;
    For N := 1 : PlArity Shape Sum 1 + PlWeight PlArgument(Shape, N);

Procedure PlSmallClauseP Clause;
    PlWeight PlClauseHead Clause + PlWeight PlClauseBody Clause < Const PlLargestCompiledClause;

% The functions for a procedure, or NIL if it is always interpreted.
Procedure PlFunctionsOf Proc;
    PlProcArity Proc <= Const PlMostArguments And PlProcCount Proc <= Const PlMostCompiledClauses
    And PlEvery(PlClausesOf Proc, 'PlSmallClauseP)
    And PlTranslate(PlEntryOf Proc, PlProcArity Proc, PlClausesOf Proc);

Procedure PlInstall Fn;
<<  Put(PlFunctionName Fn, 'PlMeaning, PlFunctionMeaning Fn);
    SysDefine(PlFunctionName Fn, 'Expr,
              CompileLambda(PlFunctionName Fn, PlFunctionDefinition Fn)) >>;

Procedure PlWaitLonger Proc;
    <<PlProcWork Proc := 0; PlProcPatience Proc := 2 * PlProcPatience Proc; NIL>>;

% Says whether it did.
Procedure PlCompileProcedure Proc;
Begin Scalar Functions := PlFunctionsOf Proc;
    If Null Functions Then Return PlWaitLonger Proc;
    For Each Fn In Reverse Functions Do PlInstall Fn;
    Return PlProcCode Proc := For Each Fn In Functions Collect PlFunctionName Fn
End;

Procedure PlTriesClausesP Name;
    PairP Get(Name, 'PlMeaning) And PlClauseP Car Get(Name, 'PlMeaning);

% The procedure has changed. Choice points among its clauses go to the interpreter too, which
% knows what has been erased. The next compilation waits longer.
Procedure PlRetireCode Proc;
<<  For Each Name In PlProcCode Proc Do
        If Name Eq PlProcEntry Proc Or PlTriesClausesP Name Then PlUseStandIn(Name, Proc);
    PlProcCode Proc := NIL;
    PlWaitLonger Proc >>;

Procedure PlDiscardAllCode();
<<  For Each Proc In PlProcedures!* Do If PlProcCode Proc Then PlRetireCode Proc;
    PlDiscardClauseCode() >>;

% Sends every new call to the interpreter. This is safe even in the middle of compiled code.
Procedure PlBypassCode();
    For Each Proc In PlProcedures!* Do
        If PlProcCode Proc Then PlUseStandIn(PlProcEntry Proc, Proc);

% The definitions that PlCompileProcedure would make, to be looked at.
Procedure PlProcedureLisp Proc;
    For Each Fn In PlFunctionsOf Proc Collect
        `(De ,(PlFunctionName Fn) ,@(Cdr PlFunctionDefinition Fn));

End;

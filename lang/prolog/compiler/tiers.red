% When a clause is translated and compiled, and what happens to its code when the program changes.
%
% A clause is first solved as a term, then interpreted as a rule, and at last compiled. Each move is
% made once the time spent is about what the move costs. Both grow with the size of the code, so it
% is a number of runs. A clause or a segment that is still cold stays in the interpreter, whatever
% becomes of the rest: its name stands for a closure that interprets it.

Fluid '(WarmRuns!*      % how many runs earn a clause its rule; HotRuns!* earn it machine code
        ReviewPeriod!*  % how many calls without a change come before a procedure is reviewed
        CompilesWhole!*);

% Code of more parts than this is not compiled. The time for that would grow faster than its size.
DefConst(LargestCompiled, 1000,
         MostCompiled, 128);  % a procedure with more clauses is better served by its indexes

% The tests ask for each tier from the first call.
Procedure SetTiers Choice;
    Match Cdr Assoc(Choice, '(("terms" 1.0E99 -1 1021 NIL) ("rules" 1 -1 1021 NIL)
                              ("clauses" 1 1 0 NIL) ("always" 1 1 0 T)))
          Or '(16 4096 1021 T)
    Of List(Warm, Hot, Period, Whole):
        <<WarmRuns!* := Warm; HotRuns!* := Hot; ReviewPeriod!* := Period; CompilesWhole!* := Whole>>
    End;

SetTiers GetEnv "RLISP_PROLOG_COMPILE";

% It is not interned, so that it and its code can be collected.
Procedure CodeName(Proc, Label);
    If InLibrary!* Then Intern Joined List("builtin:", ProcText Proc, Label)
    Else NewId Joined List("prolog:", ProcText Proc, Label);

% The interpreter may now lie idle for long, so it lets go of the terms and frames that it last saw.
Procedure Install(Name, Definition);
<<  Registers!* := NewRegisters 2;
    Waiting!* := NIL;
    DefineQuietly(Name, 'Expr, SkipBytecode CompileLambda(Name, Definition)) >>;

% A rule would be no quicker.
Procedure GroundFactP Clause;
    ClauseBody Clause Eq Term "true" And SlotsIn ClauseHead Clause Eq 0;

% Called each time that the runs of a clause have doubled. One that gets this hot is in a procedure
% that is too large or too changeable to be compiled whole.
Procedure ReviewClause Clause;
    With Clause Clause Do
        If Runs < WarmRuns!* Or GroundFactP Clause Or Debugging!* Or SteppingP()
           Or Null KeptRule Clause
        Then NIL
        Else If Runs Eq (If CompilesWhole!* Then 4 * HotRuns!* Else HotRuns!*)
                And RuleSize Rule <= Const LargestCompiled
        Then Begin Scalar Segments!*;
            Words := CompiledWords(Rule, Install(CodeName(Proc, "-clause"), RuleLambda Rule))
        End
        Else Words := Words Or RuleWords Rule;

% Called when a segment is first resumed, and when it has become hot. The program goes on from
% here, so this must end in a tail call, with no fluid bound.
Procedure ReviewSegment(Segment, Resumed);
<<  AdvanceSegment Segment;
    Proceed Resumed >>;

Procedure AdvanceSegment Segment;
Begin Scalar Segments!*;
    SegmentWords Segment := SegmentWords Segment Or WordsOfSegment Segment;
    If SegmentRuns Segment Eq HotRuns!* And SegmentSize Segment <= Const LargestCompiled Then
        Install(SegmentName Segment, SegmentLambda Segment)
End;

% INPUT or OUTPUT if reviews have always found this argument bound, or always unbound.
Procedure ModeOf(Proc, Position);
    Match HasSlotP(ProcInputs Proc, Position) . HasSlotP(ProcOutputs Proc, Position) Of
        T . NIL: 'Input;
        NIL . T: 'Output;
        _: NIL
    End;

Procedure NoteModes(Proc, Goal);
    For N := 1 : Min(ProcArity Proc, Const MostArguments) With Bit Do
    <<  Bit := LShift(1, N);
        If VariableP Arg(Goal, N) Then ProcOutputs Proc := LOr(ProcOutputs Proc, Bit)
        Else ProcInputs Proc := LOr(ProcInputs Proc, Bit) >>;

Procedure ReviewAndCall(Proc, Goal, Next);
<<  ProcFuel Proc := ReviewPeriod!*;
    NoteModes(Proc, Goal);
    If HotProcedureP Proc And CompileProcedure Proc Then CallProcedure(Proc, Goal, Next)
    Else SearchClauses(Proc, Goal, NIL, Next) >>;

% The switch costs something for each clause, hot or not.
Procedure HotProcedureP Proc;
    CompilesWhole!* And Not Debugging!*
    And ProcCount Proc <= Const MostCompiled And ProcArity Proc <= Const MostArguments
    And For Each Clause In ClausesOf Proc With Enough := HotRuns!* * (1 + ProcCount Proc / 16) - 1
            Some ClauseRuns Clause >= Enough;

Procedure WorthCompilingP Rule;
    4 * ClauseRuns RuleClause Rule + 1 >= HotRuns!* And RuleSize Rule <= Const LargestCompiled;

% NIL if a clause has no rule.
Procedure PlanOf(Proc, Translate);
Begin Scalar Rules := MapCar(ClausesOf Proc, Translate);
    Return Not(NIL Memq Rules) And Plan(Proc, Rules, NumberedNames("ARG", ProcArity Proc))
End;

Procedure KeptRule Clause;
    If GroundFactP Clause Then RuleOf Clause
    Else ClauseRule Clause := ClauseRule Clause Or RuleOf Clause;

% Says whether it did. If it cannot, the procedure is not reviewed again until it changes.
Procedure CompileProcedure Proc;
Begin Scalar Plan := PlanOf(Proc, `KeptRule), Segments!*;
    If Plan Then Install(EntryOf Proc, MainLambda Plan) Else ProcFuel Proc := LShift(1, 60);
    ProcCode Proc := Plan;
    % An interrupt may have started the tracer meanwhile.
    If Debugging!* Then BypassCode();
    Return Plan
End;

% For each arity, ENTERn is what the name of a procedure or an entrance stands for while it is
% interpreted, and RETRYn resumes a choice point among compiled clauses.
Macro Procedure `(DefineStubs);
    'ProgN . For Arity := 0 : Const MostArguments Join Stubs(Arity, NumberedNames("ARG", Arity));

Procedure EnterFunction Arity;
    QualifiedName('Prolog, Intern Concat("ENTER", Decimal Arity));

Procedure RetryFunction Arity;
    QualifiedName('Prolog, Intern Concat("RETRY", Decimal Arity));

Procedure Stubs(Arity, Names);
    `((De ,(EnterFunction Arity) (Target ,@Names Next)
          (Interpret Target ,(If Names Then `(MakeRecord (TargetName Target) ,@Names)
                              Else `(TargetName Target))
                     Next))
      (De ,(RetryFunction Arity) (Choice)
          (Reenter Choice (Fn ,@Names) (Apply Fn (List ,@Names Next)))));

Inline Procedure TargetName Target;
    ProcName(If ProcP Target Then Target Else PlanProc EntrancePlan Target);

DefineStubs();

Procedure UseInterpreter(Name, Target, Arity);
    DefineQuietly(Name, 'Expr, MakeClosure(Cdr GetD EnterFunction Arity, Target));

Procedure EntryOf Proc;
    ProcEntry Proc
    Or UseInterpreter(ProcEntry Proc := CodeName(Proc, ""), Proc, ProcArity Proc);

Procedure AddEntrance Entrance;
    With Entrance Entrance Do
    <<  Push(Entrance, PlanEntrances Plan);
        Put(Name, `EntranceOf, Entrance);
        If Not InLibrary!* Then UseInterpreter(Name, Entrance, ProcArity PlanProc Plan);
        Entrance >>;

Private EntranceOf;

% A call from compiled code. If the procedure has code, the debugger has bypassed that.
Procedure Interpret(Target, Goal, Next);
    If EntranceP Target Then InterpretEntrance(Target, Goal, Next)
    Else If Debugging!* Then CallGoal(Goal, Next)
    Else If Unchecked ProcCode Target Then <<Unsettle Target; CallProcedure(Target, Goal, Next)>>
    Else Invoke(Target, Goal, Next);

% At the first clause a search can use any index, so it is compiled only if that clause is tried.
Procedure InterpretEntrance(Entrance, Goal, Next);
    With Entrance Entrance Do
    Begin Scalar Runs := ClauseRuns RuleClause Car Rules, Proc := PlanProc Plan,
                 IsCurrent := ProcCode Proc Eq Plan,
                 IsFirst := IsCurrent And Rules Eq PlanRules Plan;
        If IsCurrent And 32 * Incr Calls >= HotRuns!*
           And (If IsFirst And ProcCount Proc >= Const FewestIndexed Then Runs + 1 >= Calls Else T)
           And Max(2 * Runs, Calls) >= HotRuns!* And RuleSize Car Rules <= Const LargestCompiled
        Then Begin Scalar Segments!*;
            Install(Name, EntranceLambda Entrance)
        End
        Else Return If IsFirst Then SearchClauses(Proc, Goal, NIL, Next)
                    Else TryClauses(Link, NIL, Goal, FirstKey Goal, PlanGeneration Plan, NIL, Next);
        Return ApplyControl(Name, Goal, Next)
    End;

% The procedure has changed. Choice points among its clauses go to the interpreter too, which knows
% what has been erased. It has to earn its code again.
Procedure Unsettle Proc;
<<  ProcFuel Proc := If ProcIsWatched Proc Then 0 Else ReviewPeriod!*;
    If ProcCode Proc Then
    <<  UseInterpreter(ProcEntry Proc, Proc, ProcArity Proc);
        For Each Entrance In PlanEntrances ProcCode Proc Do
            UseInterpreter(EntranceName Entrance, Entrance, ProcArity Proc);
        For Each Rule In PlanRules ProcCode Proc Do ClauseRuns RuleClause Rule := 0;
        ProcCode Proc := NIL >> >>;

Procedure DiscardAllCode();
<<  For Each Proc In Procedures!* When ProcParts Proc Do
    <<  Unsettle Proc;
        For Each Clause In ClausesOf Proc Do
            <<ClauseRule Clause := ClauseWords Clause := NIL; ClauseRuns Clause := 0>> >>;
    Loops!* := NIL >>;

% Sends every new call to the interpreter. This is safe even in the middle of compiled code.
Procedure BypassCode();
    For Each Proc In Procedures!* When ProcCode Proc Do
        UseInterpreter(ProcEntry Proc, Proc, ProcArity Proc);

% The definitions of all the functions of a procedure, hot or cold, or NIL if it can have none.
Procedure ProcedureLisp(Proc, Name);
Begin Scalar IsShown!* := T, Plan, Segments!*, Done, Part, Forms;
    ProcParts Proc := 0;
    If ProcArity Proc > Const MostArguments Or Null(Plan := PlanOf(Proc, `RuleOf)) Then Return NIL;
    PlanIsWhole Plan := T;
    Forms := List `(De ,Name ,@(Cdr MainLambda Plan));
    While Part := LastUndone(Segments!*, Done) Or LastUndone(PlanEntrances Plan, Done) Do
    <<  Push(Part, Done);
        Push(If SegmentP Part Then `(De ,(SegmentName Part) ,@(Cdr SegmentLambda Part))
             Else `(De ,(EntranceName Part) ,@(Cdr EntranceLambda Part)),
             Forms) >>;
    Return ReversIP Forms
End;

Procedure LastUndone(Parts, Done);
    For Each Part In Reverse Parts When Not(Part Memq Done) Some Part;

End;

% Compiling the body of a failure-driven loop while the interpreter runs it.
%
% Such a loop may be a directive, or a procedure that is called only once. Its body is the goal of a
% frame that backtracking keeps coming back through. The goal's variables have other values on each
% turn, so they are passed to the compiled code whether they are bound or not.

Fluid '(Actuals!*   % (variable . the part of the goal that it stands for)
        Loops!*     % those compiled lately, the latest first
        PassesAll!*);  % whether the atomic arguments of goals are passed too

% Parts of a goal's arguments below this depth are data, and are passed too.
DefConst(DeepestLoopPart, 8, MostKeptLoops, 64);

% A loop that runs again uses the code that it had. If it comes back with other constants, it is
% compiled once more with all of them passed, and that code serves from then on.
Record Loop(
          Shape,   % of its steps
          Family,  % the shape that they have when every constant is passed
          Name);   % of its function

Record Plan(Actions, Saved, Actuals, Shape);

Procedure CompileLoop(Frame, Goal, Cut);
Begin Scalar Plan := Not Debugging!* And LoopPlan(Goal, Cut, NIL),
             General := Plan And (LoopPlan(Goal, Cut, T) Or Plan), Name;
    If Null Plan Then Return NIL;
    If Null LoopCode Plan
       And (For Each Loop In Loops!* Do
                If Identical(LoopFamily Loop, PlanShape General) Then Exit T)
    Then Plan := General;
    Name := LoopCode Plan Or NewLoopCode(Plan, PlanShape General);
    Resumptions Frame := NewCompound(`NewFrame, Name . FrameNext Frame . PlanActuals Plan);
    Resumer Frame := `ResumeLoop
End;

% NIL if the goal is too large.
Procedure LoopPlan(Goal, Cut, PassesAll!*);
Begin Scalar Actuals!*, Known!*, General := GeneralGoal Goal, Actions, Saved;
    If WeightOf TemplateOf General >= Const LargestCompiledClause Then Return NIL;
    Actions := StepsOf(General, FormalFor Cut);
    Known!* := For Each Entry In Actuals!* Collect Car Entry;
    Saved := SavedVariables Actions;
    Return Plan(Actions, Saved,
                      For Each Variable In Saved Collect Cdr Atsoc(Variable, Actuals!*),
                      VariantShape(Saved . Actions))
End;

Procedure LoopCode Plan;
    For Each Loop In Loops!* Do
        If Identical(LoopShape Loop, PlanShape Plan) Then Exit LoopName Loop;

Procedure NewLoopCode(Plan, Family);
Begin Scalar Functions!*, Locals!*, Known!* := PlanSaved Plan, EntryName!* := Term "loop",
             Name := Cadr Car ResumptionOf(PlanActions Plan, `WithFrame, `FrameNext);
    For Each Fn In Functions!* Do Install Fn;
    Loops!* := AtMost(Const MostKeptLoops,
                          Loop(PlanShape Plan, Family, Name) . Loops!*);
    Return Name
End;

Procedure ResumeLoop Frame;
    WithFrame(Frame, Names(Goal, Cut, Proc, Compiled),
                If Debugging!* Then Solve(Goal, Cut, FrameNext Frame)
                Else Proceed Compiled);

Procedure FormalFor Actual;
    Not AtomicP Actual
    And (For Each Entry In Actuals!* Do If Cdr Entry Eq Actual Then Exit Car Entry)
    Or Caar(Actuals!* := (NewVariable() . Actual) . Actuals!*);

Procedure GeneralGoal Goal;
    If ControlP Goal Or FunctorP(Goal, "\+", 1) Then
        NewCompound(NameOf Goal, For N := 1 : ArityOf Goal Collect GeneralGoal RawArg(Goal, N))
    Else If AtomicP Goal Then Goal
    Else GeneralTerm(Goal, Const DeepestLoopPart);

Procedure GeneralTerm(Term, Depth);
    If AtomicP Term Then If PassesAll!* Then FormalFor Term Else Term
    Else If VariableP Term Or Depth = 0 Or ArityOf Term > Const MostArguments Then FormalFor Term
    Else NewCompound(NameOf Term, For N := 1 : ArityOf Term Collect
                                     GeneralTerm(RawArg(Term, N), Depth - 1));

End;

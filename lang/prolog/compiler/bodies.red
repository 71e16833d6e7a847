% Compiling steps: the Lisp form that runs them and then proceeds to the frame PlNext.
%
% What follows a call, and the second branch of a disjunction, each become a function of their own.
% The frame or choice point that names it holds the variables that it needs.

Fluid '(Functions!*    % the functions made so far, the latest first
        EntryName!*);  % the name of the procedure's main function

Record Unit(Name, Definition,
          Meaning);  % what it stands for, so that a state can be saved without it

% CallEntry(Entry, Argument ...) calls one of the program's procedures.
% The interpreter may be standing
% in for it, and has to know which was meant.
Macro Procedure CallEntry Form;
    `(ProgN (SetQ Callee!* ',(Cadr Form)) ,(Cdr Form));

Procedure NewFunction Meaning;
Begin Scalar Name := NewId BldMsg("%w/%d", EntryName!*, Length Functions!*);
    Return Car(Functions!* := Unit(Name, NIL, Meaning) . Functions!*)
End;

% Body, among the Lisp variables that compiling it called for.
Procedure BlockOf(Body, Declared);
Begin Scalar Names := For Each Entry In Reverse Locals!* Join
                          If Not(Cdr Entry Memq Declared) Then List Cdr Entry;
    Return If Names Then `(Prog ,Names (Return ,Body)) Else Body
End;

Procedure Guarded(Test, Success, Failure);
    If Test Eq T Then Success Else `(Cond (,Test ,Success) (T ,Failure));

Procedure BodyForm Actions;
Begin Scalar Tests;
    While Actions And StraightP Car Actions Do
        <<Tests := StepTest(Car Actions, Cdr Actions) . Tests; Actions := Cdr Actions>>;
    Return Guarded(All ReversIP Tests,
                     If Actions Then TransferForm(Car Actions, Cdr Actions)
                     Else `(Proceed PlNext),
                     `(Fail))
End;

% Later is a term that has every variable that is needed after the step.
Procedure StepTest(Action, Later);
    If Car Action Eq 'Branch Then BranchForm(Action, `JoiningTest, SharedVariables(Action, Later))
    Else If ComparisonP Cdr Action Then ComparisonTest Cdr Action
    Else BuiltinTest Cdr Action;

Procedure StepsTest(Actions, Later);
    All(For Each Tail On Actions Collect StepTest(Car Tail, Cdr Tail . Later));

% The variables that first occur in a step, and are needed later.
Procedure SharedVariables(Action, Later);
Begin Scalar Needed := VariablesOf Later;
    Return For Each Variable In VariablesOf Action Join
               If FreshP Variable And Variable Memq Needed Then List Variable
End;

Procedure Initialize Variables;
    For Each Variable In Variables Join
        If FreshP Variable Then List `(Gets ,(Introduce Variable) (NewVariable));

% A branch that comes back to join the other must leave values in the same variables.
Procedure JoiningTest(Actions, Shared);
    All(StepsTest(Actions, Shared) . Initialize Shared);

Procedure PartingForm(Actions, Shared);
    BodyForm Actions;

Procedure BranchForm(Action, Compiler, Shared);
Begin Scalar Before := Known!*, Test, Binds, Yes, No, Mark;
    Binds!* := NIL;
    Test := StepsTest(Second Action, NIL);
    Binds := Binds!*;
    Yes := Apply(Compiler, List(Third Action, Shared));
    Known!* := Before;
    No := Apply(Compiler, List(Fourth Action, Shared));
    Known!* := Append(Shared, Before);
    If Not Binds Then Return Guarded(Test, Yes, No);
    Mark := Temporary();
    Return `(Cond ((ProgN (SetQ ,Mark (Try)) ,Test) (Commit) ,Yes) (T (BackOut ,Mark) ,No))
End;

% The form for a step that passes control on, and for the steps after it.
Procedure TransferForm(Action, Later);
    If Car Action Eq 'User Then
        `(CallEntry ,(EntryOf ProcedureOf Cdr Action) ,@(BuildArguments Cdr Action)
                 ,(FrameForm Later))
    Else If Car Action Eq 'Own Then
        `(,(BuiltinFn BuiltinOf Cdr Action) ,@(BuildArguments Cdr Action)
          ,(FrameForm Later))
    Else If Later Then
        `(ProgN ,@(Initialize SharedVariables(Action, Later))
                ((Lambda (PlNext) ,(ForkForm(Action, Known!*))) ,(FrameForm Later)))
    Else ForkForm(Action, Known!*);

Procedure ForkForm(Action, Known!*);
    If Car Action Eq 'Branch Then BranchForm(Action, `PartingForm, NIL)
    Else Begin Scalar Resumption := ResumptionOf(Third Action, `WithChoice, `ChoiceNext);
        Return `(ProgN (PushChoice ,(Car Resumption) Trail!* PlNext ,@(Cdr Resumption))
                       ,(BodyForm Second Action))
    End;

Procedure FrameForm Actions;
    If Null Actions Then `PlNext
    Else Begin Scalar Resumption := ResumptionOf(Actions, `WithFrame, `FrameNext);
        Return `(NewFrame ,(Car Resumption) PlNext ,@(Cdr Resumption))
    End;

Procedure SavedVariables Actions;
    For Each Variable In VariablesOf Actions Join If Not FreshP Variable Then List Variable;

% Makes the function that resumes with these steps. Gives the forms of its name and of its data.
Procedure ResumptionOf(Actions, Unpacker, NextOf);
Begin Scalar Saved := SavedVariables Actions, Fn := NewFunction TemplateOf(Saved . Actions);
    Begin Scalar Locals!*, Known!*,
                 Names := For Each Variable In Saved Collect Introduce Variable;
        UnitDefinition Fn :=
            `(Lambda (PlSaved)
               (,Unpacker PlSaved (Names ,@Names)
                  ((Lambda (PlNext) ,(BlockOf(BodyForm Actions, Names))) (,NextOf PlSaved))))
    End;
    Return MkQuote UnitName Fn . (For Each Variable In Saved Collect Local Variable)
End;

End;

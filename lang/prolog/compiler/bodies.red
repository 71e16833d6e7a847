% Compiling steps: the Lisp form that runs them and then proceeds to the frame PlNext.
%
% What follows a call, and the second branch of a disjunction, each become a function of their own.
% The frame or choice point that names it holds the variables that it needs.

Fluid '(PlFunctions!*    % the functions made so far, the latest first
        PlEntryName!*);  % the name of the procedure's main function

DefRecord(PlFunction, Name, Definition,
          Meaning);  % what it stands for, so that a state can be saved without it

% PlCall(Entry, Argument ...) calls one of the program's procedures. The interpreter may be standing
% in for it, and has to know which was meant.
Macro Procedure PlCall Form;
    `(ProgN (SetQ PlCallee!* ',(Cadr Form)) ,(Cdr Form));

Procedure PlNewFunction Meaning;
Begin Scalar Name := NewId BldMsg("%w/%d", PlEntryName!*, Length PlFunctions!*);
    Return Car(PlFunctions!* := MakePlFunction(Name, NIL, Meaning) . PlFunctions!*)
End;

% Body, among the Lisp variables that compiling it called for.
Procedure PlBlock(Body, Declared);
Begin Scalar Names := For Each Entry In Reverse PlLocals!* Join
                          If Not(Cdr Entry Memq Declared) Then List Cdr Entry;
    Return If Names Then `(Prog ,Names (Return ,Body)) Else Body
End;

Procedure PlGuarded(Test, Success, Failure);
    If Test Eq T Then Success Else `(Cond (,Test ,Success) (T ,Failure));

Procedure PlBodyForm Actions;
Begin Scalar Tests;
    While Actions And PlStraightP Car Actions Do
        <<Tests := PlStepTest(Car Actions, Cdr Actions) . Tests; Actions := Cdr Actions>>;
    Return PlGuarded(PlAll ReversIP Tests,
                     If Actions Then PlTransferForm(Car Actions, Cdr Actions)
                     Else '(PlProceed PlNext),
                     '(PlFail))
End;

% Later is a term that has every variable that is needed after the step.
Procedure PlStepTest(Action, Later);
    If Car Action Eq 'Branch Then PlBranchForm(Action, 'PlJoiningTest, PlShared(Action, Later))
    Else If PlComparisonP Cdr Action Then PlComparisonTest Cdr Action
    Else PlBuiltinTest Cdr Action;

Procedure PlStepsTest(Actions, Later);
    PlAll(For Each Tail On Actions Collect PlStepTest(Car Tail, Cdr Tail . Later));

% The variables that first occur in a step, and are needed later.
Procedure PlShared(Action, Later);
Begin Scalar Needed := PlVariablesOf Later;
    Return For Each Variable In PlVariablesOf Action Join
               If PlFreshP Variable And Variable Memq Needed Then List Variable
End;

Procedure PlInitialize Variables;
    For Each Variable In Variables Join
        If PlFreshP Variable Then List `(PlLet ,(PlIntroduce Variable) (PlNewVariable));

% A branch that comes back to join the other must leave values in the same variables.
Procedure PlJoiningTest(Actions, Shared);
    PlAll(PlStepsTest(Actions, Shared) . PlInitialize Shared);

Procedure PlPartingForm(Actions, Shared);
    PlBodyForm Actions;

Procedure PlBranchForm(Action, Compiler, Shared);
Begin Scalar Before := PlKnown!*, Test, Binds, Yes, No, Mark;
    PlBinds!* := NIL;
    Test := PlStepsTest(Second Action, NIL);
    Binds := PlBinds!*;
    Yes := Apply(Compiler, List(Third Action, Shared));
    PlKnown!* := Before;
    No := Apply(Compiler, List(Fourth Action, Shared));
    PlKnown!* := Append(Shared, Before);
    If Not Binds Then Return PlGuarded(Test, Yes, No);
    Mark := PlTemporary();
    Return `(Cond ((ProgN (SetQ ,Mark (PlTry)) ,Test) (PlCommit) ,Yes) (T (PlBackOut ,Mark) ,No))
End;

% The form for a step that passes control on, and for the steps after it.
Procedure PlTransferForm(Action, Later);
    If Car Action Eq 'User Then
        `(PlCall ,(PlEntryOf PlProcedureOf Cdr Action) ,@(PlBuildArguments Cdr Action)
                 ,(PlFrameForm Later))
    Else If Car Action Eq 'Own Then
        `(,(PlBuiltinFn PlBuiltinOf Cdr Action) ,@(PlBuildArguments Cdr Action)
          ,(PlFrameForm Later))
    Else If Later Then
        `(ProgN ,@(PlInitialize PlShared(Action, Later))
                ((Lambda (PlNext) ,(PlForkForm(Action, PlKnown!*))) ,(PlFrameForm Later)))
    Else PlForkForm(Action, PlKnown!*);

Procedure PlForkForm(Action, PlKnown!*);
    If Car Action Eq 'Branch Then PlBranchForm(Action, 'PlPartingForm, NIL)
    Else Begin Scalar Resumption := PlResumption(Third Action, 'PlWithChoice, 'PlChoiceNext);
        Return `(ProgN (PlPushChoice ,(Car Resumption) PlTrail!* PlNext ,@(Cdr Resumption))
                       ,(PlBodyForm Second Action))
    End;

Procedure PlFrameForm Actions;
    If Null Actions Then 'PlNext
    Else Begin Scalar Resumption := PlResumption(Actions, 'PlWithFrame, 'PlFrameNext);
        Return `(PlFrame ,(Car Resumption) PlNext ,@(Cdr Resumption))
    End;

Procedure PlSavedVariables Actions;
    For Each Variable In PlVariablesOf Actions Join If Not PlFreshP Variable Then List Variable;

% Makes the function that resumes with these steps. Gives the forms of its name and of its data.
Procedure PlResumption(Actions, Unpacker, NextOf);
Begin Scalar Saved := PlSavedVariables Actions, Fn := PlNewFunction PlTemplate(Saved . Actions);
    Begin Scalar PlLocals!*, PlKnown!*,
                 Names := For Each Variable In Saved Collect PlIntroduce Variable;
        PlFunctionDefinition Fn :=
            `(Lambda (PlSaved)
               (,Unpacker PlSaved (Names ,@Names)
                  ((Lambda (PlNext) ,(PlBlock(PlBodyForm Actions, Names))) (,NextOf PlSaved))))
    End;
    Return MkQuote PlFunctionName Fn . (For Each Variable In Saved Collect PlLocal Variable)
End;

End;

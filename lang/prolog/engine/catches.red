% catch and throw.
%
% A call of catch/3 is a choice point, and is active until its variable Exited is bound; and
% backtracking into the goal unbinds that again. No older choice point has its serial number.

Procedure PlCatch(Goal, Catcher, Recovery, Next);
Begin Scalar Exited := PlNewVariable();
    PlPushCatch(Catcher, Recovery, Exited, Next);
    Return PlCallGoal(Goal, PlFrame('PlResumeAfterCatch, Next, PlChoice!*))
End;

Procedure PlPushCatch(Catcher, Recovery, Exited, Next);
<<  PlCatchUsed!* := T;
    PlPushChoice('PlPassCatch, PlTrail!*, Next, Catcher, Recovery, Exited, NIL) >>;

Smacro Procedure PlCatchCatcher Choice;  IRecordGet(Choice, Const PlChoiceData);
Smacro Procedure PlCatchRecovery Choice; IRecordGet(Choice, Const PlChoiceData + 1);
Smacro Procedure PlCatchExited Choice;   IRecordGet(Choice, Const PlChoiceData + 2);

% The serial number when it last exited, or NIL.
Smacro Procedure PlCatchExitSerial Choice; IRecordGet(Choice, Const PlChoiceData + 3);

Smacro Procedure PlActiveP Choice;
    PlValue PlCatchExited Choice Eq PlNothing();

Procedure PlPassCatch Choice;
    PlFail();

Procedure PlResumeAfterCatch Frame;
    PlWithFrame(Frame, Names(Choice), <<PlLeaveCatch Choice; PlProceed PlFrameNext Frame>>);

Procedure PlLeaveCatch Choice;
    If Choice Eq PlChoice!* Then PlCutTo PlChoiceOlder Choice
    Else <<PlCatchExitSerial Choice := PlSerial!*; PlBind(PlCatchExited Choice, T)>>;

% The newest active catch/3 from Choice down, or else the bottom of the query.
Procedure PlActiveCatch Choice;
    If PlResumer Choice Eq 'PlExhausted Or PlResumer Choice Eq 'PlPassCatch And PlActiveP Choice
    Then Choice
    Else PlActiveCatch PlChoiceOlder Choice;

% Every call of an unknown procedure asks whether a catch/3 wants its error. So as not to search all
% the choice points each time, a query keeps a chain of the catches that the last survey found.
DefRecord(PlSighting, Choice,
          Older,   % the sighting of the next catch
          Outer);  % that of the next one that had not exited when this one began

Smacro Procedure PlSightingSerial Sighting;
    PlChoiceSerial PlSightingChoice Sighting;

% Brings the chain up to date, looking only at the choice points made since the last survey.
Procedure PlSurveyCatches();
Begin Scalar Choice := PlChoice!*, Chain := PlQueryCatches PlQuery!*, Found;
    While PlResumer Choice Ne 'PlExhausted And PlChoiceSerial Choice > PlQuerySurveyed PlQuery!* Do
    <<  If PlResumer Choice Eq 'PlPassCatch Then Found := Choice . Found;
        Choice := PlChoiceOlder Choice >>;
    While Chain And PlSightingSerial Chain > PlChoiceSerial Choice Do
        Chain := PlSightingOlder Chain;
    For Each New In Found Do Chain := MakePlSighting(New, Chain, PlEnclosing(New, Chain));
    PlQuerySurveyed PlQuery!* := PlSerial!* - 1;
    Return PlQueryCatches PlQuery!* := Chain
End;

Procedure PlEnclosing(Choice, Chain);
    If Chain And PlExitedBeforeP(PlSightingChoice Chain, Choice)
    Then PlEnclosing(Choice, PlSightingOuter Chain)
    Else Chain;

Procedure PlExitedBeforeP(Earlier, Choice);
    Not PlActiveP Earlier And PlCatchExitSerial Earlier
    And PlCatchExitSerial Earlier < PlChoiceSerial Choice;

Procedure PlCaughtP Ball;
Begin Scalar Chain := PlSurveyCatches();
    While Chain And Not(PlActiveP PlSightingChoice Chain
                        And PlUnifiable(Ball, PlCatchCatcher PlSightingChoice Chain))
    Do Chain := PlSightingOuter Chain;
    Return Chain
End;

% Ball must be a copy, which unwinding leaves alone.
Procedure PlThrow Ball;
Begin Scalar Choice := PlActiveCatch PlChoice!*;
    PlUnwindTo Choice;
    If PlResumer Choice Eq 'PlExhausted Then
        <<PlShowError Concat("! Uncaught exception: ", PlQuotedText Ball); Return NIL>>;
    If Not PlUnifiable(Ball, PlCatchCatcher Choice) Then Return PlThrow Ball;
    PlUnify(Ball, PlCatchCatcher Choice);
    % The chain must not keep what has been unwound, which may fill the heap.
    If PlQueryCatches PlQuery!* Then PlSurveyCatches();
    Return PlCallGoal(PlCatchRecovery Choice, PlChoiceNext Choice)
End;

End;

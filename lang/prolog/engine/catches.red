% catch and throw.
%
% A call of catch/3 is a choice point, and is active until its variable Exited is bound; and
% backtracking into the goal unbinds that again. No older choice point has its serial number.

Procedure CallCatching(Goal, Catcher, Recovery, Next);
Begin Scalar Exited := NewVariable();
    PushCatch(Catcher, Recovery, Exited, Next);
    Return CallGoal(Goal, NewFrame(`ResumeAfterCatch, Next, Choice!*))
End;

Procedure PushCatch(Catcher, Recovery, Exited, Next);
<<  CatchUsed!* := T;
    PushChoice(`PassCatch, Trail!*, Next, Catcher, Recovery, Exited, NIL) >>;

Smacro Procedure CatchCatcher Choice;  IRecordGet(Choice, Const ChoiceData);
Smacro Procedure CatchRecovery Choice; IRecordGet(Choice, Const ChoiceData + 1);
Smacro Procedure CatchExited Choice;   IRecordGet(Choice, Const ChoiceData + 2);

% The serial number when it last exited, or NIL.
Smacro Procedure CatchExitSerial Choice; IRecordGet(Choice, Const ChoiceData + 3);

Smacro Procedure ActiveP Choice;
    Binding CatchExited Choice Eq Nothing();

Procedure PassCatch Choice;
    Fail();

Procedure ResumeAfterCatch Frame;
    WithFrame(Frame, Names(Choice), <<LeaveCatch Choice; Proceed FrameNext Frame>>);

Procedure LeaveCatch Choice;
    If Choice Eq Choice!* Then CutTo ChoiceOlder Choice
    Else <<CatchExitSerial Choice := Serial!*; Bind(CatchExited Choice, T)>>;

% The newest active catch/3 from Choice down, or else the bottom of the query.
Procedure ActiveCatch Choice;
    If Resumer Choice Eq `Exhausted Or Resumer Choice Eq `PassCatch And ActiveP Choice
    Then Choice
    Else ActiveCatch ChoiceOlder Choice;

% Every call of an unknown procedure asks whether a catch/3 wants its error. So as not to search all
% the choice points each time, a query keeps a chain of the catches that the last survey found.
Record Sighting(Choice,
          Older,   % the sighting of the next catch
          Outer);  % that of the next one that had not exited when this one began

Smacro Procedure SightingSerial Sighting;
    ChoiceSerial SightingChoice Sighting;

% Brings the chain up to date, looking only at the choice points made since the last survey.
Procedure SurveyCatches();
Begin Scalar Choice := Choice!*, Chain := QueryCatches Query!*, Found;
    While Resumer Choice Ne `Exhausted And ChoiceSerial Choice > QuerySurveyed Query!* Do
    <<  If Resumer Choice Eq `PassCatch Then Found := Choice . Found;
        Choice := ChoiceOlder Choice >>;
    While Chain And SightingSerial Chain > ChoiceSerial Choice Do
        Chain := SightingOlder Chain;
    For Each New In Found Do Chain := Sighting(New, Chain, Enclosing(New, Chain));
    QuerySurveyed Query!* := Serial!* - 1;
    Return QueryCatches Query!* := Chain
End;

Procedure Enclosing(Choice, Chain);
    If Chain And ExitedBeforeP(SightingChoice Chain, Choice)
    Then Enclosing(Choice, SightingOuter Chain)
    Else Chain;

Procedure ExitedBeforeP(Earlier, Choice);
    Not ActiveP Earlier And CatchExitSerial Earlier
    And CatchExitSerial Earlier < ChoiceSerial Choice;

Procedure CaughtP Ball;
Begin Scalar Chain := SurveyCatches();
    While Chain And Not(ActiveP SightingChoice Chain
                        And Unifiable(Ball, CatchCatcher SightingChoice Chain))
    Do Chain := SightingOuter Chain;
    Return Chain
End;

% Ball must be a copy, which unwinding leaves alone.
Procedure ThrowBall Ball;
Begin Scalar Choice := ActiveCatch Choice!*;
    UnwindTo Choice;
    If Resumer Choice Eq `Exhausted Then
        <<ShowError Concat("! Uncaught exception: ", QuotedText Ball); Return NIL>>;
    If Not Unifiable(Ball, CatchCatcher Choice) Then Return ThrowBall Ball;
    Unify(Ball, CatchCatcher Choice);
    % The chain must not keep what has been unwound, which may fill the heap.
    If QueryCatches Query!* Then SurveyCatches();
    Return CallGoal(CatchRecovery Choice, ChoiceNext Choice)
End;

End;

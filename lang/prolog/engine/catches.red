% catch and throw.
%
% A call of catch/3 is a choice point, and is active until its variable Exited is bound; and
% backtracking into the goal unbinds that again. No older choice point has its serial number.

Procedure CallCatching(Goal, Catcher, Recovery, Next);
<<  PushCatch(Catcher, Recovery, NewVariable(), Next);
    CallGoal(Goal, Frame(`ResumeAfterCatch, Next, Choice!*)) >>;

Procedure PushCatch(Catcher, Recovery, Exited, Next);
    <<CatchUsed!* := T; PushChoice(`PassCatch, Trail!*, Next, Catcher, Recovery, Exited, NIL)>>;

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
    Match Frame Of Frame(_, Next, Choice): <<LeaveCatch Choice; Proceed Next>> End;

Procedure LeaveCatch Choice;
    If Choice Eq Choice!* Then CutTo ChoiceOlder Choice
    Else <<CatchExitSerial Choice := Serial!*; Bind(CatchExited Choice, T)>>;

% The newest active catch/3 from Choice down, or else the bottom of the query.
Procedure ActiveCatch Choice;
    If Resumer Choice Eq `Exhausted Or Resumer Choice Eq `PassCatch And ActiveP Choice Then Choice
    Else ActiveCatch ChoiceOlder Choice;

% Ball must be a copy, which unwinding leaves alone.
Procedure ThrowBall Ball;
Begin Scalar Choice := ActiveCatch Choice!*;
    UnwindTo Choice;
    If Resumer Choice Eq `Exhausted Then
        <<ShowError(Concat("! Uncaught exception: ", QuotedText Ball), NIL); Return NIL>>;
    If Not Unifiable(Ball, CatchCatcher Choice) Then Return ThrowBall Ball;
    Unify(Ball, CatchCatcher Choice);
    % The query's chain of catches must not keep what has been unwound, which may fill the heap.
    If QueryCatches Query!* Then SurveyCatches();
    Return CallGoal(CatchRecovery Choice, ChoiceNext Choice)
End;

% Every call of an unknown procedure asks whether a catch/3 wants its error. So as not to search all
% the choice points each time, a query keeps a chain of the catches that the last search found.
Record KnownCatch(Choice,
                  Older,   % the next catch
                  Outer);  % the next one that had not exited when this one began

% Brings the chain up to date, looking only at the choice points made since the last time.
Procedure SurveyCatches();
    With Query Query!* Do
    Begin Scalar Point := Choice!*, Found;
        While Resumer Point Ne `Exhausted And ChoiceSerial Point > Surveyed Do
            <<If Resumer Point Eq `PassCatch Then Push(Point, Found); Point := ChoiceOlder Point>>;
        While Catches And ChoiceSerial KnownCatchChoice Catches > ChoiceSerial Point Do
            Catches := KnownCatchOlder Catches;
        For Each New In Found Do Catches := KnownCatch(New, Catches, Enclosing(New, Catches));
        Surveyed := Serial!* - 1;
        Return Catches
    End;

Procedure Enclosing(Choice, Chain);
    Match Chain Of
        KnownCatch(Earlier, _, Outer) When ExitedBeforeP(Earlier, Choice): Enclosing(Choice, Outer);
        _: Chain
    End;

Procedure ExitedBeforeP(Earlier, Choice);
    Not ActiveP Earlier And CatchExitSerial Earlier
    And CatchExitSerial Earlier < ChoiceSerial Choice;

Procedure CaughtP Ball;
    TakesBallP(SurveyCatches(), Ball);

Procedure TakesBallP(Chain, Ball);
    Chain And With KnownCatch Chain Do
        ActiveP Choice And Unifiable(Ball, CatchCatcher Choice) Or TakesBallP(Outer, Ball);

End;

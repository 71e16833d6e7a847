% The machine: what to do next on success, and what on failure.
%
% Both are chains of records in the heap, and control passes only by tail calls. So the Lisp stack
% never grows, and the collector frees whatever can no longer be reached. A procedure of arity N is
% a function of N + 1 arguments; the last is the frame to go on with. A frame or a choice point
% starts with the name of the function that resumes it, and ends with that function's data.

Fluid '(PlChoice!*       % the newest choice point
        PlCutsToTidy!*   % how many more cuts may pass before the trail is tidied
        PlDebugging!*);  % whether debug mode is on

DefConst(PlFrameData, 2, PlChoiceData, 5, PlTidyPeriod, 1000);

PlCutsToTidy!* := Const PlTidyPeriod;

Smacro Procedure PlResumer Record;      IRecordGet(Record, 0);
Smacro Procedure PlFrameNext Frame;     IRecordGet(Frame, 1);
Smacro Procedure PlChoiceOlder Choice;  IRecordGet(Choice, 1);
Smacro Procedure PlChoiceTrail Choice;  IRecordGet(Choice, 2);
Smacro Procedure PlChoiceSerial Choice; IRecordGet(Choice, 3);
Smacro Procedure PlChoiceNext Choice;   IRecordGet(Choice, 4);

% PlFrame(Resumer, Next, Datum ...) makes a frame.
Macro Procedure PlFrame Form;
    `(MakeRecord 'PlFrame ,@(Cdr Form));

% PlPushChoice(Resumer, Trail, Next, Datum ...) makes a choice point that undoes back to Trail.
Macro Procedure PlPushChoice Form;
    `(SetQ PlChoice!* (MakeRecord (PlReserved "choice") ,(Second Form) PlChoice!* ,(Third Form)
                                  (SetQ PlBoundary!* PlSerial!*) ,@(Cdddr Form)));

% PlWithFrame(Frame, Names(A, B), Body) runs Body with names for the data of a frame.
Macro Procedure PlWithFrame Form;
    PlUnpacking(Second Form, Const PlFrameData, Cdr Third Form, Fourth Form);

Macro Procedure PlWithChoice Form;
    PlUnpacking(Second Form, Const PlChoiceData, Cdr Third Form, Fourth Form);

Procedure PlUnpacking(Record, Start, Names, Body);
    `((Lambda ,Names ,Body)
      ,@(For N := Start : Start + Length Names - 1 Collect `(IRecordGet ,Record ,N)));

Procedure PlDataOf(Record, Start);
    For N := Start : RecordLength Record - 1 Collect RecordGet(Record, N);

Flag('(PlProceed PlTry PlCommit PlCutTo), 'Inline);

Procedure PlProceed Frame;
    Apply(PlResumer Frame, List Frame);

% Removes the newest choice point, and resumes it.
Procedure PlFail();
Begin Scalar Choice := PlChoice!*;
    PlUndoTo PlChoiceTrail Choice;
    PlBoundary!* := PlChoiceSerial(PlChoice!* := PlChoiceOlder Choice);
    Return Apply(PlResumer Choice, List Choice)
End;

Smacro Procedure PlProceedIf(Test, Frame);
    If Test Then PlProceed Frame Else PlFail();

% A cut leaves entries on the trail that no choice point needs. They are dropped from time to time,
% at a cost in proportion to the cuts made. The period varies so as not to keep step with a loop.
Procedure PlTidyTrail();
Begin Scalar Mark := PlChoiceTrail PlChoice!*, Kept := Mark, Cell := PlTrail!*, Count := 0;
    PlCutsToTidy!* := Const PlTidyPeriod + Remainder(PlSerial!*, 61);
    If PlDebugging!* Then Return NIL;
    While Cell Ne Mark Do
    <<  If ILeq(PlAge ICar Cell, PlBoundary!*) Then
            <<Kept := ICar Cell . Kept; Count := Count + 1>>;
        Cell := ICdr Cell >>;
    PlTrail!* := Kept;
    PlCutsToTidy!* := PlCutsToTidy!* + Count
End;

% Starts unifications that can be taken back without a choice point, and gives the trail's mark.
% PlCommit or PlBackOut ends them, unless a choice point is pushed with that mark.
Procedure PlTry();
    <<PlBoundary!* := PlSerial!*; PlTrail!*>>;

Procedure PlCommit();
<<  PlBoundary!* := PlChoiceSerial PlChoice!*;
    If IMinusP(PlCutsToTidy!* := ISub1 PlCutsToTidy!*) Then SysRarely PlTidyTrail();
    T >>;

Procedure PlUndo Mark;
    PlUndoTo Mark;

Smacro Procedure PlBackOut Mark;
    <<PlBoundary!* := PlChoiceSerial PlChoice!*; If PlTrail!* Ne Mark Then PlUndo Mark>>;

% Removes the choice points newer than Choice.
Procedure PlCutTo Choice;
    <<PlChoice!* := Choice; PlCommit()>>;

% Goes back to the state in which Choice was made, and removes it.
Procedure PlUnwindTo Choice;
    <<PlUndo PlChoiceTrail Choice; PlCutTo PlChoiceOlder Choice>>;

End;

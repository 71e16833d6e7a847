% The machine: what to do next on success, and what on failure.
%
% Both are chains of records in the heap, and control passes only by tail calls. So the Lisp stack
% never grows, and the collector frees whatever can no longer be reached. A procedure of arity N is
% a function of N + 1 arguments; the last is the frame to go on with. A frame or a choice point
% starts with the name of the function that resumes it, and ends with that function's data.

Fluid '(Choice!*       % the newest choice point
        CutsToTidy!*   % how many more cuts may pass before the trail is tidied
        Debugging!*);  % whether debug mode is on

DefConst(FrameData, 2, ChoiceData, 5, TidyPeriod, 1000);

CutsToTidy!* := Const TidyPeriod;

Smacro Procedure Resumer Record;      IRecordGet(Record, 0);
Smacro Procedure FrameNext Frame;     IRecordGet(Frame, 1);
Smacro Procedure ChoiceOlder Choice;  IRecordGet(Choice, 1);
Smacro Procedure ChoiceTrail Choice;  IRecordGet(Choice, 2);
Smacro Procedure ChoiceSerial Choice; IRecordGet(Choice, 3);
Smacro Procedure ChoiceNext Choice;   IRecordGet(Choice, 4);

% NewFrame(Resumer, Next, Datum ...) makes a frame.
Macro Procedure NewFrame Form;
    `(MakeRecord 'NewFrame ,@(Cdr Form));

% PushChoice(Resumer, Trail, Next, Datum ...) makes a choice point that undoes back to Trail.
Macro Procedure PushChoice Form;
    `(SetQ Choice!* (MakeRecord (Reserved "choice") ,(Second Form) Choice!* ,(Third Form)
                                  (SetQ Boundary!* Serial!*) ,@(Cdddr Form)));

% WithFrame(Frame, Names(A, B), Body) runs Body with names for the data of a frame.
Macro Procedure WithFrame Form;
    Unpacking(Second Form, Const FrameData, Cdr Third Form, Fourth Form);

Macro Procedure WithChoice Form;
    Unpacking(Second Form, Const ChoiceData, Cdr Third Form, Fourth Form);

Procedure Unpacking(Record, Start, Names, Body);
    `((Lambda ,Names ,Body)
      ,@(For N := Start : Start + Length Names - 1 Collect `(IRecordGet ,Record ,N)));

Procedure DataOf(Record, Start);
    For N := Start : RecordLength Record - 1 Collect RecordGet(Record, N);

Inline Procedure Proceed Frame;
    Apply(Resumer Frame, List Frame);

% Removes the newest choice point, and resumes it.
Procedure Fail();
Begin Scalar Choice := Choice!*;
    UndoTo ChoiceTrail Choice;
    Boundary!* := ChoiceSerial(Choice!* := ChoiceOlder Choice);
    Return Apply(Resumer Choice, List Choice)
End;

Smacro Procedure ProceedIf(Test, Frame);
    If Test Then Proceed Frame Else Fail();

% A cut leaves entries on the trail that no choice point needs. They are dropped from time to time,
% at a cost in proportion to the cuts made. The period varies so as not to keep step with a loop.
Procedure TidyTrail();
Begin Scalar Mark := ChoiceTrail Choice!*, Kept := Mark, Cell := Trail!*, Count := 0;
    CutsToTidy!* := Const TidyPeriod + Remainder(Serial!*, 61);
    If Debugging!* Then Return NIL;
    While Cell Ne Mark Do
    <<  If ILeq(Age ICar Cell, Boundary!*) Then
            <<Kept := ICar Cell . Kept; Count := Count + 1>>;
        Cell := ICdr Cell >>;
    Trail!* := Kept;
    CutsToTidy!* := CutsToTidy!* + Count
End;

% Starts unifications that can be taken back without a choice point, and gives the trail's mark.
% Commit or BackOut ends them, unless a choice point is pushed with that mark.
Inline Procedure Try();
    <<Boundary!* := Serial!*; Trail!*>>;

Inline Procedure Commit();
<<  Boundary!* := ChoiceSerial Choice!*;
    If IMinusP(CutsToTidy!* := ISub1 CutsToTidy!*) Then Rarely TidyTrail();
    T >>;

Procedure Undo Mark;
    UndoTo Mark;

Smacro Procedure BackOut Mark;
    <<Boundary!* := ChoiceSerial Choice!*; If Trail!* Ne Mark Then Undo Mark>>;

% Removes the choice points newer than Choice.
Inline Procedure CutTo Choice;
    <<Choice!* := Choice; Commit()>>;

% Goes back to the state in which Choice was made, and removes it.
Procedure UnwindTo Choice;
    <<Undo ChoiceTrail Choice; CutTo ChoiceOlder Choice>>;

End;

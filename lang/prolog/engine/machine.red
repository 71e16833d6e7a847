% The machine: what to do next on success, and what on failure.
%
% Both are chains of records in the heap, and control passes only by tail calls. So the Lisp stack
% never grows, and the collector frees whatever can no longer be reached. A procedure of arity N is
% a function of N + 1 arguments; the last is the frame to go on with. A frame or a choice point
% starts with the name of the function that resumes it, and ends with that function's data.

Fluid '(Choice!*       % the newest choice point
        CutsToTidy!*   % how many more cuts may pass before the trail is tidied
        Tidied!*       % the serial number when it last was
        Debugging!*);  % whether debug mode is on

DefConst(FrameData, 2, ChoiceData, 5, TidyPeriod, 1000);

CutsToTidy!* := Const TidyPeriod;
Tidied!* := 0;

Smacro Procedure Resumer Record;      IRecordGet(Record, 0);
Smacro Procedure FrameNext Frame;     IRecordGet(Frame, 1);
Smacro Procedure ChoiceOlder Choice;  IRecordGet(Choice, 1);
Smacro Procedure ChoiceTrail Choice;  IRecordGet(Choice, 2);
Smacro Procedure ChoiceSerial Choice; IRecordGet(Choice, 3);
Smacro Procedure ChoiceNext Choice;   IRecordGet(Choice, 4);

% Frame(Resumer, Next, Datum ...) makes a frame, or matches one.
Macro Procedure `(Frame ,@Fields);
    `(MakeRecord ',(Reserved "frame") ,@Fields);

% Makes a choice point that undoes the trail back to Mark.
Macro Procedure `(PushChoice ,Resumer ,Mark ,Next ,@Data);
    `(SetQ Choice!* (MakeRecord ',(Reserved "choice") ,Resumer Choice!* ,Mark
                                (SetQ Boundary!* Serial!*) ,Next ,@Data));

Pattern Procedure `(Choice ,Resumer ,Next ,@Data);
    `(MakeRecord ',(Reserved "choice") ,Resumer _ _ _ ,Next ,@Data);

Procedure ChoiceP X;
    RecordP X And RecordType X Eq Reserved "choice";

Procedure DataOf Resumed;
    For N := (If ChoiceP Resumed Then Const ChoiceData Else Const FrameData)
             : RecordLength Resumed - 1
        Collect RecordGet(Resumed, N);

% Testing for an id, which a resumer always is, spares the code for other kinds of function.
Inline Procedure Proceed Next;
    (Lambda Fn; IdP Fn And Apply(Fn, List Next))(Resumer Next);

% Removes the newest choice point, and resumes it.
Procedure Fail();
Begin Scalar Choice := Choice!*;
    UndoTo ChoiceTrail Choice;
    Boundary!* := ChoiceSerial(Choice!* := ChoiceOlder Choice);
    Return Proceed Choice
End;

Smacro Procedure ProceedIf(Test, Next);
    If Test Then Proceed Next Else Fail();

% A trial is a series of unifications that can be taken back without a choice point. This gives the
% trail's mark. KeepTrial or BackOut ends the trial, or a choice point that is pushed with the mark.
Inline Procedure BeginTrial();
    <<Boundary!* := Serial!*; Trail!*>>;

Inline Procedure KeepTrial();
<<  Boundary!* := ChoiceSerial Choice!*;
    If IMinusP(CutsToTidy!* := ISub1 CutsToTidy!*) Then Rarely TidyTrail();
    T >>;

Smacro Procedure BackOut Mark;
    <<Boundary!* := ChoiceSerial Choice!*; If Trail!* Ne Mark Then Undo Mark>>;

% The cut: removes the choice points newer than Choice.
Inline Procedure CutTo Choice;
    <<Choice!* := Choice; KeepTrial()>>;

% Goes back to the state in which Choice was made, and removes it.
Procedure UnwindTo Choice;
    <<Undo ChoiceTrail Choice; CutTo ChoiceOlder Choice>>;

% A cut leaves entries on the trail that no choice point needs, and they would keep their terms from
% being collected. They are dropped from time to time, at a cost in proportion to the cuts made. The
% period varies so as not to keep step with a loop.
Procedure TidyTrail();
<<  CutsToTidy!* := Const TidyPeriod + Remainder(Serial!*, 61);
    If Not Debugging!* Then Trail!* := NeededTrail(Trail!*, Choice!*);
    Tidied!* := Serial!* >>;

% Trail, without the entries that going back to Choice or an older one does not need.
Procedure NeededTrail(Trail, Choice);
Begin Scalar Mark := ChoiceTrail Choice, Kept;
    If ChoiceSerial Choice > Tidied!* And ChoiceOlder Choice Then
        ChoiceTrail Choice := NeededTrail(Mark, ChoiceOlder Choice);
    Kept := ChoiceTrail Choice;
    While Trail Ne Mark Do
    <<  If ILeq(Age ICar Trail, ChoiceSerial Choice) Then
            <<Push(ICar Trail, Kept); Incr(CutsToTidy!*, 2)>>;
        Trail := ICdr Trail >>;
    Return Kept
End;

End;

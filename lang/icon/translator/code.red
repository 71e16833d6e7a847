% The code of one routine, as it is emitted, and how it becomes the body of a Prog.
%
% An expression's code starts where the last one's ended and succeeds by running off its end. It
% fails by going to the label in IconFail!*. If it can be resumed, it leaves in IconFail!* the label
% that resumes it, so whatever fails next backtracks into it. The code at such a label is set aside,
% and is dropped if nothing goes there, which is what becomes of a bounded expression's.
%
% An instruction is a label, or one of
%
%     (Do form)   (Go label)   (When form label)   (Switch form label ...)   (Return form)
%     (At line)              notes the line in the frame, for errors and traces
%     (For label form)       the form matters only if the label is reached
%     (Save suspension)   (Restore suspension)   see liveness.red

Fluid '(IconCode!*        % the instructions so far, the latest first
        IconAsides!*      % the runs of instructions that were set aside, the latest first
        IconFail!*
        IconTemps!*       % how many temporary variables are in use
        IconMostTemps!*); % how many have been at once

% Code is the instructions from the label on. Name is given once something is found to go there.
% Live is the set of temporaries that the code there needs.
DefRecord(IconLabel, Code, Name, Live);

Procedure IconNewLabel();
    MakeIconLabel(NIL, NIL, 0);

Procedure IconEmit Instruction;
    <<IconCode!* := Instruction . IconCode!*; NIL>>;

Procedure IconDo Form;
    IconEmit List('Do, Form);

Procedure IconGo Label;
    IconEmit List('Go, Label);

Procedure IconWhen(Test, Label);
    IconEmit List('When, Test, Label);

% Fails unless Test holds.
Procedure IconRequire Test;
    IconWhen(`(Null ,Test), IconFail!*);

Procedure IconHere();
    IconEmit List('At, IconLine!*);

% Emits a new label here, and gives it.
Procedure IconMark();
    <<IconEmit IconNewLabel(); Car IconCode!*>>;

% IconAside(Label, Statement ...) sets aside, under Label, what the statements emit. That must end
% by going somewhere. It gives Label.
Macro Procedure IconAside Form;
    `((Lambda (IconCode!*)
        ,@(Cddr Form)
        (SetQ IconAsides!* (Cons (ReversIP IconCode!*) IconAsides!*))
        (Caar IconAsides!*))
      (List ,(Second Form)));

% IconOnResumption(Statement ...) makes what the statements emit the way to resume.
Macro Procedure IconOnResumption Form;
    `(SetQ IconFail!* (IconAside (IconNewLabel) ,@(Cdr Form)));

Fluid '(IconNumberedIds!*);

IconNumberedIds!* := MakeHashTable 'Equal;

Procedure IconNumberedId(Prefix, Number);
    HashTableGet(IconNumberedIds!*, Prefix . Number)
    Or HashTablePut(IconNumberedIds!*, Prefix . Number, IconJoinedId List(Prefix, Number));

Procedure IconTemp Number;
    IconNumberedId('!_, Number);

Procedure IconNewTemp();
<<  IconMostTemps!* := Max(IconMostTemps!*, IconTemps!* := IconTemps!* + 1);
    Put(IconTemp IconTemps!*, 'IconTemp, IconTemps!*);
    IconTemp IconTemps!* >>;

Procedure IconSet(Temp, Form);
    <<IconDo `(SetQ ,Temp ,Form); Temp>>;

% A new temporary that holds the present value of Form.
Procedure IconSaved Form;
    IconSet(IconNewTemp(), Form);

% The same, but failing if the value is NIL.
Procedure IconSavedOrFail Form;
Begin Scalar Temp := IconNewTemp();
    IconRequire `(SetQ ,Temp ,Form);
    Return Temp
End;

% The statements of a Prog for the code that was emitted.
Procedure IconStatements();
Begin Scalar Code := NConc(ReversIP IconCode!*, For Each Aside In IconAsides!* Join Aside);
    For Each Tail On Code Do If IconLabelP Car Tail Then IconLabelCode Car Tail := Tail;
    IconFindReached Code;
    Code := IconWithoutIdleJumps IconReachedCode Code;
    Return IconAsLisp(If Atsoc('Restore, Code) Then IconWithSaving Code Else Code)
End;

Procedure IconEndsRunP Instruction;
    PairP Instruction And Car Instruction Memq '(Go Switch Return);

% The tail of an instruction that holds its labels.
Procedure IconLabelsOf Instruction;
    If EqCar(Instruction, 'Go) Then Cdr Instruction
    Else If EqCar(Instruction, 'When) Or EqCar(Instruction, 'Switch) Then Cddr Instruction;

DefConst(IconLongestDetour, 8);

% Where going to Label leads before anything is done. An endless loop of jumps leads anywhere in it.
Procedure IconDestination Label;
Begin Scalar Code := IconLabelCode Label;
    For Turn := 1 : Const IconLongestDetour Do
        If IconLabelP Car Code Then <<Label := Car Code; Code := Cdr Code>>
        Else If EqCar(Car Code, 'Go) Then Code := IconLabelCode(Label := Second Car Code);
    Return Label
End;

% Names each label that something which is reached goes to, and shortens those jumps.
Procedure IconFindReached Start;
Begin Scalar Runs := List Start, Code, Count := 0, Label, Instruction;
    While Runs Do
    <<  Code := Car Runs;
        Runs := Cdr Runs;
        Repeat <<Instruction := Car Code;
                 Code := Cdr Code;
                 For Each Tail On IconLabelsOf Instruction Do
                 <<  Car Tail := Label := IconDestination Car Tail;
                     If Null IconLabelName Label Then
                     <<  IconLabelName Label := IconNumberedId('L, Count := Count + 1);
                         Runs := Cdr IconLabelCode Label . Runs >> >> >>
        Until IconEndsRunP Instruction Or IconLabelP Instruction And IconLabelName Instruction >>
End;

Procedure IconReachedCode Code;
Begin Scalar IsLive := T;
    Return For Each Instruction In Code Join
               If IconLabelP Instruction Then
                   IconLabelName Instruction And <<IsLive := T; List Instruction>>
               Else If Not IsLive Then NIL
               Else If EqCar(Instruction, 'For) Then
                   IconLabelName Second Instruction And List List('Do, Third Instruction)
               Else <<IsLive := Not IconEndsRunP Instruction; List Instruction>>
End;

% Drops each jump to the very next instruction, and then the labels that nothing goes to.
Procedure IconWithoutIdleJumps Code;
Begin Scalar Used := MakeHashTable 'Eq;
    Code := For Each Tail On Code Join
                If Not(EqCar(Car Tail, 'Go) And Second Car Tail Eq Cadr Tail) Then
                <<  For Each Label In IconLabelsOf Car Tail Do HashTablePut(Used, Label, T);
                    List Car Tail >>;
    Return For Each Instruction In Code Join
               If PairP Instruction Or HashTableGet(Used, Instruction) Then List Instruction
End;

Procedure IconAsLisp Code;
Begin Scalar Line;
    Return For Each Instruction In Code Join
               If IconLabelP Instruction Then <<Line := NIL; List IconLabelName Instruction>>
               Else If Not EqCar(Instruction, 'At) Then List IconStatement Instruction
               Else If Second Instruction Neq Line Then List `(IconAt ,(Line := Second Instruction))
End;

Procedure IconJump Label;
    `(Go ,(IconLabelName Label));

Procedure IconStatement Instruction;
Begin Scalar Index := -1;
    Return Case Car Instruction Of
               'Do: Second Instruction;
               'Go: IconJump Second Instruction;
               'When: `(Cond (,(Second Instruction) ,(IconJump Third Instruction)));
               'Return: Instruction;
               'Switch: `(Case ,(Second Instruction)
                           ,@(For Each Tail On Cddr Instruction Collect
                                  List(Cdr Tail And List(Index := Index + 1), IconJump Car Tail)))
           End
End;

% IconAt 12 notes that the routine has got to line 12.
Macro Procedure IconAt Form;
    `(IRecordPut IconFrame ,(Const IconLineSlot) ,(Second Form));

End;

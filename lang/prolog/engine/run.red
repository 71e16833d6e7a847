% The interpreter of rules, which runs their code until that has earned its machine code. Its frames
% and choice points are those of compiled code, so each segment can be compiled on its own, even in
% the middle of a loop.
%
% Code is laid out as a record of words (compiler/assemble.red). An operand is the word 4 * I + R,
% for field I of the record in register R. So one fetch, with no test, serves for a variable, an
% argument and a constant. A jump counts from the start of its instruction.

Fluid '(HotRuns!*     % how many runs earn a clause or a segment its machine code
        Alternate!*   % during a trial, where to go if a test fails
        TrialMark!*);

% The first registers hold the goal or frame that the code was entered with, the registers
% themselves, the code, and the frame to go on with.
DefConst(GivenRegister, 0, OwnRegister, 1, CodeRegister, 2, NextRegister, 3, FirstVariable, 4);

% The first words are where the instructions start, how many registers they need, and for a rule its
% clause and where its head ends. The constants come next.
DefConst(StartWord, 0, RoomWord, 1, ClauseWord, 2, HeadEndWord, 3, FirstConstant, 4);

DefConst(WidestMade, 16);

Macro Procedure `(Op ,Name);
    For Each Known In '(Fresh Move Unify Bind GetPair GetRecord Compute Test Apply Trial Keep Jump
                        NoteCut Commit Push Call Proceed Compiled MakePair MakeWide Make)
        As N From 0 When Known Eq PlainName Name Some N;

Inline Procedure Fetch(Operand, Registers);
    IRecordGet(IRecordGet(Registers, ILAnd(Operand, 3)), ILShift(Operand, -2));

Smacro Procedure Word N;            IRecordGet(Words, IPlus2(At, N));
Smacro Procedure Operand N;         Fetch(Word N, Registers);
Smacro Procedure Register N;        IRecordGet(Registers, Word N);
Smacro Procedure Onward N;          At := IPlus2(At, N);
Smacro Procedure Provided(Test, N); If Test Then Onward N Else Go Failed;

% Apply, with the functions of these names in line.
Macro Procedure `(ApplyQuickly ,Fn ,A ,B ,@Texts);
    `((Lambda (Fn A B)
        (Cond ,@(For Each Text In Texts With Name Collect
                     `((Eq Fn ',(Name := FunctionName("", AtomNamed Text, 2))) (,Name A B)))
              (T (Apply Fn (List A B)))))
      ,Fn ,A ,B);

% Adds an instruction for each length N of record: Make + N - 1, register, type, operand ...
Macro Procedure `(WithMakers (Case ,@Arms));
    `(Case ,@Arms
       ,@(For Arity := 1 : Const WidestMade Collect
              `((,(Op Make + Arity - 1))
                (SetF (Register 1)
                      (MakeRecord (Word 2) ,@(For N := 1 : Arity Collect `(Operand ,(N + 2)))))
                (Onward ,(Arity + 3)))));

% The operands that follow their number, in word 3.
Procedure OperandList(Words, At, Registers);
    For N := 1 : Word 3 Collect Operand(N + 3);

Procedure WideRecord(Words, At, Registers);
Begin Scalar New := AllocateRecord(Word 2, Word 3);
    For N := 0 : Word 3 - 1 Do IRecordPut(New, N, Operand IPlus2(N, 4));
    Return New
End;

% The words from At on name a register for each argument.
Inline Procedure CopyArguments(Term, Arity, Words, At, Registers);
Bounded Repeat <<Arity := ISub1 Arity; Register Arity := IRecordGet(Term, Arity)>> Until Arity Eq 0;

% Makes a record the newest choice point. It has its resumer, its frame and its data already.
Inline Procedure PushMade Choice;
<<  ChoiceOlder Choice := Choice!*;
    ChoiceTrail Choice := Trail!*;
    ChoiceSerial Choice := Boundary!* := Serial!*;
    Choice!* := Choice >>;

Inline Procedure CallFromRule(Callee, Goal, Next);
    If IdP Callee Then ApplyControl(Callee, Goal, Next)
    Else If Debugging!* Then CallGoal(Goal, Next)
    Else Invoke(Callee, Goal, Next);

Procedure Run(Words, Given, Next);
Bounded Begin Scalar Registers := Registers!*, At := IRecordGet(Words, Const StartWord), X;
    If IGreaterP(IRecordGet(Words, Const RoomWord), RecordLength Registers) Then
        Return RunWithRoom(Words, Given, Next);
    IRecordPut(Registers, Const GivenRegister, Given);
    IRecordPut(Registers, Const CodeRegister, Words);
    IRecordPut(Registers, Const NextRegister, Next);
    Waiting!* := Next;
    Alternate!* := NIL;
Again:
    WithMakers Case Word 0 Of
        Op Fresh: <<Register 1 := NewVariable(); Onward 2>>;
        Op Move: <<Register 1 := Operand 2; Onward 3>>;
        Op MakePair: <<Register 1 := Operand 2 . Operand 3; Onward 4>>;
        Op MakeWide: <<Register 1 := WideRecord(Words, At, Registers); Onward(Word 3 + 4)>>;
        Op Unify: Provided((Lambda(A, B); A Eq B Or Unify(A, B))(Operand 1, Operand 2), 3);

        % These copy a term's arguments to registers, and jump to the code that matches them. For a
        % variable they go on to the code that builds the term, which ends with Bind.
        Op GetPair:
        <<  X := Operand 2;
            IfUnbound(X, Onward 5,
                      Provided(PairP X And <<Register 3 := ICar X; Register 4 := ICdr X; T>>,
                               Word 1)) >>;
        Op GetRecord:
        <<  X := Operand 2;
            IfUnbound(X, Onward IPlus2(Word 4, 5),
                      Provided(RecordP X And RecordType X Eq Word 3 And RecordLength X Eq Word 4
                               And Not CopyArguments(X, Word 4, Words, IPlus2(At, 5), Registers),
                               Word 1)) >>;
        Op Bind: <<Bind(Deref Operand 2, Operand 3); Onward Word 1>>;

        % The first gives a value, and the second is a test. The third is either, by its word 1.
        % Each ends with its site.
        Op Compute:
        <<  Site!* := Word 5;
            X := ApplyQuickly(Word 2, Operand 3, Operand 4, "+", "-", "*", "mod");
            Provided((Register 1 := X) Ne Nothing(), 6) >>;
        Op Test:
        <<  Site!* := Word 4;
            Provided(ApplyQuickly(Word 1, Operand 2, Operand 3, ">", "<", "=<", ">=", "=:="), 5) >>;
        Op Apply:
        <<  Site!* := Word IPlus2(Word 3, 4);
            X := Case Word 3 Of
                     1: Apply(Word 2, List Operand 4);
                     0: Apply(Word 2, List());
                     3: Apply(Word 2, List(Operand 4, Operand 5, Operand 6));
                     Default: Apply(Word 2, OperandList(Words, At, Registers))
                 End;
            Provided(If Word 1 Then (Register 1 := X) Ne Nothing() Else X, IPlus2(Word 3, 5)) >>;

        Op Trial: <<TrialMark!* := BeginTrial(); Alternate!* := IPlus2(At, Word 1); Onward 2>>;
        Op Keep: <<KeepTrial(); Alternate!* := NIL; Onward 1>>;
        Op Jump: Onward Word 1;
        Op NoteCut: <<Register 1 := Barrier!*; Onward 2>>;
        Op Commit: <<CutTo Barrier!*; Onward 1>>;
        Op Push: <<PushMade Operand 1; Onward 2>>;
        Op Call:
        <<  Site!* := Word 3;
            Return CallFromRule(Word 1, Operand 2, IRecordGet(Registers, Const NextRegister)) >>;
        % The base case of a recursion must not keep the frames that are about to be used up.
        Op Proceed:
        <<  X := IRecordGet(Registers, Const NextRegister);
            Waiting!* := IRecordPut(Registers, Const NextRegister, NIL);
            Return Proceed X >>;
        Op Compiled: Return Apply(Word 1, List(IRecordGet(Registers, Const GivenRegister),
                                               Barrier!*,
                                               IRecordGet(Registers, Const NextRegister)))
    End;
    Go Again;
Failed:
    If Alternate!* Then <<BackOut TrialMark!*; At := Alternate!*; Alternate!* := NIL; Go Again>>;
    If ILessP(At, IRecordGet(Words, Const HeadEndWord)) Then
        NoteMisses(IRecordGet(Words, Const ClauseWord), IRecordGet(Registers, Const GivenRegister));
    Return Fail()
End;

Procedure RunWithRoom(Words, Given, Next);
<<  Registers!* := NewRegisters(2 * IRecordGet(Words, Const RoomWord));
    Run(Words, Given, Next) >>;

Procedure NewRegisters Room;
Begin Scalar New := AllocateRecord('Registers, Room);
    Return IRecordPut(New, Const OwnRegister, New)
End;

% What the name of a segment stands for until it is compiled. Resumed is a frame or a choice point.
Procedure ResumeSegment(Segment, Resumed);
Unchecked
    If (SegmentRuns Segment := IAdd1 SegmentRuns Segment) Eq HotRuns!* Or Null SegmentWords Segment
    Then ReviewSegment(Segment, Resumed)
    Else Run(SegmentWords Segment, Resumed,
             If RecordType Resumed Eq Reserved "frame" Then FrameNext Resumed
             Else ChoiceNext Resumed);

End;

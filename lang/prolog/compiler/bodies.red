% The last pass, from code to Lisp: the form that runs it and then proceeds to the frame NEXT.
%
%     ... :- q(X, Y), r(Y, Z).     (prolog:q/2 X (NEW Y) (FRAME 'prolog:p/2-then1 NEXT Y Z))
%
%                                  (DE prolog:p/2-then1 (FRAME)
%                                    (RESUME FRAME (Y Z) (prolog:r/2 Y Z NEXT)))

Fluid '(Locals!*     % one for each variable of the block being compiled, the latest first
        Segments!*   % the segments that the Lisp so far refers to, the latest first
        IsShown!*);  % whether it is for reading or for the library, and so notes no sites

Record Local(Slot, Name,
             Firsts := NIL,   % the forms (NEW name) that give it a value
             IsRead := NIL);

Procedure LocalFor Slot;
    (For Each Known In Locals!* When LocalSlot Known Eq Slot Some Known)
    Or Car Push(Local(Slot, NewId VariableText Slot), Locals!*);

% The program's own name for a variable, unless the Lisp has another use for that.
Procedure VariableText Slot;
    Match For Each Name . Own In RuleNames Rule!* When SlotP Own And SlotNumber Own Eq Slot
              Some AtomText Name
    Of NIL: Concat("V", Decimal Slot);
       Text When Text Member '("T" "NIL" "NEXT" "FRAME" "CHOICE") Or Mentions(Text, "ARG") = 0:
           Concat(Text, "_");
       Text: Text
    End;

Procedure TermForm Template;
    Match Template Of
        Satisfies SlotP: With Local LocalFor SlotNumber Template Do
            If FirstUseP Template Then Car Push(List(`New, Name), Firsts)
            Else <<IsRead := T; Name>>;
        Operation(Fn, Operands, Site): Noted(Fn . MapCar(Operands, `TermForm), Site);
        NIL, Satisfies NumberP: Template;
        Satisfies VectorP: MkQuote Template[0];
        Head . Tail: `(Cons ,(TermForm Head) ,(TermForm Tail));
        Satisfies RecordP: `(Term ,(AtomText NameOf Template) ,@(ArgumentForms Template));
        _: MkQuote Template
    End;

% Call, after noting its site for a report. Arithmetic does so only where it leaves its quick case.
Procedure Noted(Call, Site);
Begin Scalar Noting := `((SetQ Site!* ',Site) (SetQ Waiting!* Next));
    Return Match (Site And Not IsShown!* And (Get(Car Call, `GeneralVersion) Or T)) Of
        NIL, NIL . _: Call;
        T: `(ProgN ,@Noting ,Call);
        Kind . General:
            `(Let ((LeftValue ,(Second Call)) (RightValue ,(Third Call)))
               (Cond ((And (IntP LeftValue) (IntP RightValue)
                           ,(Kind Eq 'Integers Or `(IGreaterP RightValue 0)))
                      (,(Car Call) LeftValue RightValue))
                     (T (Rarely (ProgN ,@Noting (,General LeftValue RightValue))))))
    End
End;

Procedure ArgumentForms Template;
    MapCar(ArgumentsOf Template, `TermForm);

% Body among its variables. Given is (name form) for those that start with a value, or just the name
% if it is bound already. One that is never read needs no name.
Procedure BlockOf(Given, Body);
Begin Scalar Variables;
    For Each Variable In Locals!* Do With Local Variable Do
        If Not IsRead Then For Each Form In Firsts Do Cdr Form := NIL
        Else If Not(Name Memq Given) Then Push(Atsoc(Name, Given) Or Name, Variables);
    Return If Variables Then `(Let ,Variables ,@(StatementsOf Body)) Else Body
End;

Procedure StatementsOf Form;
    If EqCar(Form, 'ProgN) Then Cdr Form Else List Form;

Procedure Sequenced(First, Later);
    `(ProgN ,First ,@(StatementsOf Later));

% If Test then Success, and otherwise Failure with the test's bindings undone.
Procedure Choosing(Test, Success, Failure);
    If Failure Neq `(Fail) And BindsP Test Then `(Commit ,Test ,Success ,Failure)
    Else If Test Eq T Then Success
    Else `(Cond (,Test ,@(StatementsOf Success))
                ,@(If EqCar(Failure, 'Cond) Then Cdr Failure Else List(T . StatementsOf Failure)));

Procedure CodeForm Code;
    Match Code Of
        'Proceed: `(Proceed Next);
        Guarded(Tests, Later): GuardedForm(Tests, Later);
        Invocation(Callee, Goal, Sequel, Site):
            Noted(`(,(If IdP Callee Then Callee Else EntryOf Callee) ,@(ArgumentForms Goal)
                    ,(If Sequel Then FrameForm Sequel Else `Next)),
                  (IdP Callee Or Not ProcIsKnown Callee) And Site);
        Decision(Tests, Yes, No): Choosing(TestsForm Tests, CodeForm Yes, CodeForm No);
        Fork(Left, Right): Sequenced(`(Alternative ,@(SegmentForms Right)), CodeForm Left);
        Followed(First, Sequel): `(Let ((Next ,(FrameForm Sequel))) ,@(StatementsOf CodeForm First))
    End;

% A leading cut is written as a statement, and nothing follows fail.
Procedure GuardedForm(Tests, Later);
    Match Tests Of
        NIL: CodeForm Later;
        Operation(`CutTo, _) . Others: Sequenced(TestForm Car Tests, GuardedForm(Others, Later));
        List Satisfies FailsP: `(Fail);
        `(,@Earlier ,(Satisfies FailsP)): Sequenced(TestsForm Earlier, `(Fail));
        _: Choosing(TestsForm Tests, CodeForm Later, `(Fail))
    End;

Procedure FailsP Test;
    Match Test Of Operation(Fn, NIL): Fn Eq FunctionName("", Term "fail", 0); _: NIL End;

Procedure TestsForm Tests;
    AllOf MapCar(Tests, `TestForm);

Procedure TestForm Test;
    Match Test Of
        Unification(Operand And Operation(_, _ . _), Pattern):
            `(Yields ,(TermForm Operand) ,(TermForm Pattern));
        Unification(Operand, Pattern): `(Matches ,(TermForm Operand) ,(TermForm Pattern));
        Conditional(Tests, Yes, No): Choosing(TestsForm Tests, TestsForm Yes, TestsForm No);
        _: If FailsP Test Then NIL Else TermForm Test
    End;

Procedure FrameForm Segment;
    Match SegmentForms Segment Of Name . Data: `(Frame ,Name Next ,@Data) End;

% The forms for the name of a segment and for its data.
Procedure SegmentForms Segment;
<<  Push(Segment, Segments!*);
    MkQuote SegmentName Segment . MapCar(DataOf SegmentTemplate Segment, `TermForm) >>;

Procedure SegmentLambda Segment;
Begin Scalar Rule!* := SegmentRule Segment, Locals!*,
             Names := For Each Slot In SegmentSaved Segment Collect TermForm LaterUse Slot,
             Body := StatementsOf BlockOf(Names, CodeForm CodeOfSegment Segment);
    Return If ChoiceP SegmentTemplate Segment Then `(Lambda (Choice) (Reenter Choice ,Names ,@Body))
           Else `(Lambda (Frame) (Resume Frame ,Names ,@Body))
End;

End;

% Translating control structures.

Fluid '(IconLoops!*   % the loops around this code, the innermost first
        IconScans!*); % for each scan around it, the temporaries (subject . position) outside that

% Translates Node so that it goes to Fail if it fails, and is never resumed.
Procedure IconBounded(Node, Fail);
Begin Scalar IconFail!* := Fail, Temps := IconTemps!*;
    IconTranslate(Node, 'Effect);
    IconTemps!* := Temps
End;

% The same, going on whether it succeeds or fails.
Procedure IconPerform Node;
Begin Scalar After := IconNewLabel();
    IconBounded(Node, After);
    IconEmit After
End;

% Operand, which fails as things do here but is never resumed.
Procedure IconTranslateFirstOnly(Mode, Operand);
Begin Scalar Fail := IconFail!*, Result := IconTranslate(Operand, Mode);
    IconFail!* := Fail;
    Return Result
End;

Procedure IconFirstValueOf Node;
    IconKept IconTranslateFirstOnly('Value, Node);

Procedure IconTranslateConjunction(Mode, Left, Right);
    <<IconTranslate(Left, 'Effect); IconTranslate(Right, Mode)>>;

Procedure IconTranslateCompound(Mode, Earlier, Last);
    <<MapC(Earlier, 'IconPerform); IconTranslate(Last, Mode)>>;

Procedure IconTranslateNot(Mode, Operand);
Begin Scalar Failed := IconNewLabel();
    IconBounded(Operand, Failed);
    IconGo IconFail!*;
    IconEmit Failed;
    Return '(IconNull)
End;

% Where the arms of a choice meet. Each leaves its result in Result and its number in Gate, by which
% the code at Dispatch resumes it. Only one is live at a time, so they share the temporaries from
% Base on; Temps is the most that any needs.
DefRecord(IconJoin, Mode, Result, Gate, Done, Dispatch, Resumptions, Count, Base, Temps, HasPlaces);

Procedure IconOpenJoin Mode;
Begin Scalar Result := Not(Mode Eq 'Effect) And IconNewTemp(), Gate := IconNewTemp();
    Return MakeIconJoin(Mode, Result, Gate, IconNewLabel(), IconNewLabel(), NIL, 0, IconTemps!*,
                        IconTemps!*, NIL)
End;

% Translates one arm, which goes to Fail when it has no more results.
Procedure IconArm(Meeting, Node, Fail);
Begin Scalar IconFail!* := Fail, Mode := IconJoinMode Meeting, Result := IconTranslate(Node, Mode);
    If IconJoinResult Meeting Then IconSet(IconJoinResult Meeting, IconResultForm(Result, Mode));
    If IconPlaceP Result And IconWantsVariableP Mode Then IconJoinHasPlaces Meeting := T;
    IconEmit `(For ,(IconJoinDispatch Meeting)
               (SetQ ,(IconJoinGate Meeting) ,(IconJoinCount Meeting)));
    IconGo IconJoinDone Meeting;
    IconJoinCount Meeting := IconJoinCount Meeting + 1;
    IconJoinResumptions Meeting := IconFail!* . IconJoinResumptions Meeting;
    IconJoinTemps Meeting := Max(IconJoinTemps Meeting, IconTemps!*);
    IconTemps!* := IconJoinBase Meeting
End;

Procedure IconCloseJoin Meeting;
Begin Scalar Labels := Reverse IconJoinResumptions Meeting;
    IconEmit IconJoinDone Meeting;
    IconTemps!* := IconJoinTemps Meeting;
    If For Each Label In Labels Do If Not(Label Eq Car Labels) Then Exit T Then
        IconFail!* := IconAside(IconJoinDispatch Meeting,
                                IconEmit('Switch . IconJoinGate Meeting . Labels))
    Else If Labels Then IconFail!* := Car Labels;
    Return If IconJoinHasPlaces Meeting Then IconUnknownPlace IconJoinResult Meeting
           Else IconJoinResult Meeting
End;

Procedure IconTranslateAlternation(Mode, Left, Right);
Begin Scalar Meeting := IconOpenJoin Mode, Later;
    While Left Do
    <<  IconArm(Meeting, Left, Later := IconNewLabel());
        IconEmit Later;
        Left := IconKindP(Right, 'Alternation) And IconPart(Right, 1);
        If Left Then Right := IconPart(Right, 2) >>;
    IconArm(Meeting, Right, IconFail!*);
    Return IconCloseJoin Meeting
End;

Procedure IconTranslateIf(Mode, Test, Consequence, Alternative);
Begin Scalar Meeting, Failed := IconNewLabel();
    If Null Alternative Then
        Return <<IconBounded(Test, IconFail!*); IconTranslate(Consequence, Mode)>>;
    Meeting := IconOpenJoin Mode;
    IconBounded(Test, Failed);
    IconArm(Meeting, Consequence, IconFail!*);
    IconEmit Failed;
    IconArm(Meeting, Alternative, IconFail!*);
    Return IconCloseJoin Meeting
End;

% The control expression is an operand of each comparison, and so is read after the label.
Procedure IconTranslateCase(Mode, Control, Labels, Bodies, Fallback);
Begin Scalar ControlMode := IconOperandMode IconEffects Labels,
             Value := IconTranslateFirstOnly(ControlMode, Control), Meeting, Later;
    If ControlMode Eq 'Value Then Value := IconKept Value;
    Meeting := IconOpenJoin Mode;
    For Each Clause In Pair(Labels, Bodies) Do
    <<  IconMatchLabel(Value, Car Clause, Later := IconNewLabel());
        IconArm(Meeting, Cdr Clause, IconFail!*);
        IconEmit Later >>;
    If Fallback Then IconArm(Meeting, Fallback, IconFail!*) Else IconGo IconFail!*;
    Return IconCloseJoin Meeting
End;

Procedure IconMatchLabel(Value, Label, IconFail!*);
Begin Scalar Temps := IconTemps!*, Form := IconValueOf Label;
    IconRequire IconSamenessForm(IconReadForm Value, Form);
    IconTemps!* := Temps
End;

% |Operand starts again as long as its last round had a result.
Procedure IconTranslateRepetition(Mode, Operand);
Begin Scalar HadResult := IconNewTemp(), Round := IconMark(), Result;
    IconSet(HadResult, NIL);
    IconOnResumption(IconWhen(HadResult, Round), IconGo IconFail!*);
    Result := IconTranslate(Operand, Mode);
    IconSet(HadResult, T);
    Return Result
End;

Procedure IconTranslateLimit(Mode, Operand, Limit);
Begin Scalar Count := IconCompute(`(IconLimitCount ,(IconValueOf Limit)), 'Test, 'Value),
             Exhausted := IconFail!*, Result := IconTranslate(Operand, Mode);
    IconOnResumption(IconWhen(`(Eq (SetQ ,Count (ISub1 ,Count)) 0), Exhausted), IconGo IconFail!*);
    Return Result
End;

% Next is where next goes. Breaks has (label . node) for each break; the nodes are translated after
% the loop, since they are evaluated outside it. Scans are those around the loop.
DefRecord(IconLoop, Next, Breaks, Scans);

% Translates a loop. The function Turn emits its inside, given the parts and the label of its end.
% A dialect's hook LoopsSucceed makes it yield null there.
Procedure IconTranslateLoop(Mode, Turn, Control, Body);
Begin Scalar Meeting := IconOpenJoin Mode, Ended := IconNewLabel(),
             Loop := MakeIconLoop(IconMark(), NIL, IconScans!*);
    IconInsideLoop(Loop . IconLoops!*, T, Ended, Turn, List(Control, Body));
    IconTemps!* := IconJoinBase Meeting;
    IconEmit Ended;
    If IconHook 'LoopsSucceed Then IconArm(Meeting, IconNullNode(), IconFail!*)
    Else IconGo IconFail!*;
    For Each Break In Reverse IconLoopBreaks Loop Do
        <<IconEmit Car Break; IconArm(Meeting, Cdr Break, IconFail!*)>>;
    Return IconCloseJoin Meeting
End;

Procedure IconInsideLoop(IconLoops!*, IconIsHot!*, IconFail!*, Turn, Parts);
    Apply(Turn, Parts);

% Emits the body, if there is one, and goes round again.
Procedure IconFinishTurn Body;
Begin Scalar Again := IconLoopNext Car IconLoops!*;
    If Body Then IconBounded(Body, Again);
    IconGo Again
End;

Procedure IconWhileTurn(Control, Body);
    <<IconBounded(Control, IconFail!*); IconFinishTurn Body>>;

Procedure IconUntilTurn(Control, Body);
    <<IconTranslateNot('Effect, Control); IconFinishTurn Body>>;

% In the control clause next just fails, and in the body it resumes that clause.
Procedure IconEveryTurn(Control, Body);
<<  IconLoopNext Car IconLoops!* := NIL;
    IconTranslate(Control, 'Effect);
    IconLoopNext Car IconLoops!* := IconFail!*;
    IconFinishTurn Body >>;

Procedure IconTranslateWhile(Mode, Control, Body);
    IconTranslateLoop(Mode, 'IconWhileTurn, Control, Body);

Procedure IconTranslateUntil(Mode, Control, Body);
    IconTranslateLoop(Mode, 'IconUntilTurn, Control, Body);

Procedure IconTranslateEvery(Mode, Control, Body);
    IconTranslateLoop(Mode, 'IconEveryTurn, Control, Body);

Procedure IconTranslateBreak(Mode, Operand);
Begin Scalar Loop := Car IconLoops!*, Label := IconNewLabel();
    IconLoopBreaks Loop := (Label . Operand) . IconLoopBreaks Loop;
    IconLeaveScans IconLoopScans Loop;
    IconGo Label;
    Return '(IconNull)
End;

Procedure IconTranslateNext Mode;
Begin Scalar Loop := Car IconLoops!*;
    If IconLoopNext Loop Then IconLeaveScans IconLoopScans Loop;
    IconGo(IconLoopNext Loop Or IconFail!*);
    Return '(IconNull)
End;

% The outermost of the scans that are not among Outer, or NIL.
Procedure IconOutermostScan Outer;
    For Each Tail On IconScans!* Do
        If Tail Eq Outer Then Exit NIL Else If Cdr Tail Eq Outer Then Exit Car Tail;

Procedure IconRestoreScanning Scan;
    If Scan Then <<IconSet('IconSubject!*, Car Scan); IconSet('IconPos!*, Cdr Scan)>>;

Procedure IconLeaveScans Outer;
    IconRestoreScanning IconOutermostScan Outer;

% Exchanges the scanning environment with the one that a scan has put by.
Procedure IconSwapScanning Scan;
    If Scan Then IconDo `(IconSwapEnvironment ,(Car Scan) ,(Cdr Scan));

SMacro Procedure IconSwapEnvironment(Subject, Position);
    (Lambda(IconOldSubject, IconOldPos);
     <<IconSubject!* := Subject; IconPos!* := Position;
       Subject := IconOldSubject; Position := IconOldPos>>)(IconSubject!*, IconPos!*);

% A result that is &pos or &subject is read only after the scan has been left.
Procedure IconModeAcrossScan(Mode, Node);
    If Mode Eq 'Value And IconHasEffectP(Node, Const IconReadsScanning) Then 'Late Else Mode;

Procedure IconTranslateScan(Mode, Subject, Body);
Begin Scalar New := IconCompute(`(IconSubjectOf ,(IconValueOf Subject)), 'Value, 'Value),
             Scan := IconSaved 'IconSubject!* . IconSaved 'IconPos!*, Result;
    IconRestoreScanning(New . 1);
    IconOnResumption(IconRestoreScanning Scan, IconGo IconFail!*);
    Result := IconTranslateInScans(Scan . IconScans!*, Body, IconModeAcrossScan(Mode, Body));
    IconSwapScanning Scan;
    IconOnResumption(IconSwapScanning Scan, IconGo IconFail!*);
    Return Result
End;

Procedure IconTranslateInScans(IconScans!*, Node, Mode);
    IconTranslate(Node, Mode);

IconDefineEach('Icon, 'Node, '(
    (Conjunction (IconTranslateConjunction 2))
    (Compound    (IconTranslateCompound 2))
    (FirstOnly   (IconTranslateFirstOnly 1))
    (Not         (IconTranslateNot))
    (Alternation (IconTranslateAlternation Disturbs 1 2))
    (If          (IconTranslateIf 2 3))
    (Case        (IconTranslateCase 3 4))
    (Repetition  (IconTranslateRepetition Disturbs 1))
    (Limit       (IconTranslateLimit 1))
    (While       (IconTranslateWhile Variable))
    (Until       (IconTranslateUntil Variable))
    (Every       (IconTranslateEvery Variable))
    (Break       (IconTranslateBreak))
    (Next        (IconTranslateNext))
    (Scan        (IconTranslateScan Calls 2))));

End;

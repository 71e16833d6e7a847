% Translating loops and string scanning, and the jumps that leave them.
%
%     while line := read() do write(line)      Loop1
%                                                  (Or (SetQ _2 (Icon/Read/0)) (Go Done2))
%                                                  (SetQ Line _2)
%                                                  (Icon/Write (List Line))
%                                                  (Go Loop1)
%                                              Done2

Fluid '(Loops!*   % the loops around this code, the innermost first
        Scans!*); % for each scan around it, the temporaries (subject . position) outside that

% Again is where next goes. Breaks has (label . node) for each break; the nodes are translated after
% the loop, since they are evaluated outside it. Scans are those around the loop.
Record Loop(Again, Breaks := NIL, Scans := Scans!*);

% Translates a loop of a Kind of node. It ends when Control fails, and a dialect's hook LoopsSucceed
% makes it yield null there.
Procedure TranslateLoop(Mode, Kind, Control, Body);
Begin Scalar Meeting := OpenJunction Mode, Ended := Label 'Done, This := Loop Mark 'Loop;
    LabelStem JunctionDone Meeting := 'Done;
    EmitTurn(This . Loops!*, T, Ended, Kind, Control, Body);
    Temps!* := JunctionBase Meeting;
    Emit Ended;
    If Hook 'LoopsSucceed Then Arm(Meeting, NullNode(), Fail!*) Else EmitGo Fail!*;
    For Each Start . Node In Reverse LoopBreaks This Do <<Emit Start; Arm(Meeting, Node, Fail!*)>>;
    Return CloseJunction Meeting
End;

% In the control clause of every and suspend, next just fails. In the body it resumes that clause.
Procedure EmitTurn(Loops!*, IsHot!*, Fail!*, Kind, Control, Body);
    With Loop Car Loops!* Do
    <<  Match Kind Of
            'While: TranslateBounded(Control, Fail!*);
            'Until: TranslateNot('Effect, Control);
            'Every: <<Again := NIL; Translate(Control, 'Effect); Again := Fail!*>>;
            'Suspend: <<Again := NIL; EmitSuspension ResultOf Control; Again := Fail!*>>
        End;
        If Body Then TranslateBounded(Body, Again);
        EmitGo Again >>;

Procedure TranslateWhile(Mode, Control, Body);
    TranslateLoop(Mode, 'While, Control, Body);

Procedure TranslateUntil(Mode, Control, Body);
    TranslateLoop(Mode, 'Until, Control, Body);

Procedure TranslateEvery(Mode, Control, Body);
    TranslateLoop(Mode, 'Every, Control, Body);

Procedure TranslateSuspend(Mode, Results, Body);
    TranslateLoop(Mode, 'Suspend, Results, Body);

Procedure TranslateBreak(Mode, Operand);
Begin Scalar Start := Label 'Break;
    Push(Start . Operand, LoopBreaks Car Loops!*);
    LeaveScans LoopScans Car Loops!*;
    EmitGo Start;
    Return Const NullForm
End;

Procedure TranslateNext Mode;
    With Loop Car Loops!* Do
        <<If Again Then LeaveScans Scans; EmitGo(Again Or Fail!*); Const NullForm>>;

Procedure TranslateScan(Mode, Subject, Body);
Begin Scalar New := Compute(`(SubjectOf ,(NestedOne ValueOf Subject)), 'Value, 'Value),
             Outer := Saved `Subject!* . Saved `Pos!*, Result;
    SetScanning(New . 1);
    OnResumption('Unscan, SetScanning Outer, EmitGo Fail!*);
    Result := TranslateInScans(Outer . Scans!*, Body, ModeAcrossScan(Mode, Body));
    EmitSwap Outer;
    OnResumption('Rescan, EmitSwap Outer, EmitGo Fail!*);
    Return Result
End;

Procedure TranslateInScans(Scans!*, Node, Mode);
    Translate(Node, Mode);

% A result that is &pos or &subject is read only after the scan has been left.
Procedure ModeAcrossScan(Mode, Node);
    If Mode Eq 'Value And HasEffectP(Node, Const ReadsScanningBit) Then 'Late Else Mode;

% The outermost of the scans that are not among Outer, or NIL.
Procedure OutermostScan Outer;
    Scans!* Ne Outer And For Each Scan . Others On Scans!* Some Others Eq Outer And Scan;

Procedure LeaveScans Outer;
    SetScanning OutermostScan Outer;

Procedure SetScanning Scan;
    If Scan Then <<EmitSet(`Subject!*, Car Scan); EmitSet(`Pos!*, Cdr Scan)>>;

Procedure EmitSwap Scan;
    If Scan Then Emit `(SwapScanning ,(Car Scan) ,(Cdr Scan));

End;

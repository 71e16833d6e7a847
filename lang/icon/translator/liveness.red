% Which temporaries a generator must keep in its frame while it is suspended: those that may be read
% after it is resumed, before they are set again.
%
% The instruction (Save suspension) stands before a suspension and (Restore suspension) after it.
% A set of temporaries is an integer with a bit for each.

% The frame's slots after the index Slot are free for temporaries. Open is the set of those in use,
% and Kept the part of that which is found to matter.
DefRecord(IconSuspension, Slot, Open, Kept);

% What one instruction reads, and what it is sure to set.
DefRecord(IconFlow, Instruction, Reads, Sets);

Fluid '(IconSavedTemps!*);  % the most temporaries that the routine keeps at once

% The search gives up after so many passes, which keeps its time linear, and then all are kept.
DefConst(IconMostPasses, 12);

Procedure IconNewSuspension Slot;
    MakeIconSuspension(Slot, LShift(1, IconTemps!* + 1) - 2, 0);

Procedure IconTempBit X;
    If Get(X, 'IconTemp) Then LShift(1, Get(X, 'IconTemp)) Else 0;

Procedure IconTempsRead Form;
Begin Scalar Temps := 0;
    If Atom Form Then Return IconTempBit Form;
    For Each Part In (If Car Form Eq 'SetQ Then Cddr Form Else Form) Do
        Temps := LOr(Temps, IconTempsRead Part);
    Return Temps
End;

Procedure IconTempSet Form;
    If EqCar(Form, 'Null) Then IconTempSet Second Form
    Else If EqCar(Form, 'SetQ) Then IconTempBit Second Form
    Else 0;

Procedure IconFlowOf Instruction;
Begin Scalar Form := PairP Instruction And Second Instruction;
    Return MakeIconFlow(Instruction, IconTempsRead Form, IconTempSet Form)
End;

% Goes once through the code from its end, and says whether any label was found to need more.
Procedure IconPassBackwards Flows;
Begin Scalar Live := 0, Changed, Instruction;
    For Each Flow In Flows Do
        If IconLabelP(Instruction := IconFlowInstruction Flow) Then
            (If IconLabelLive Instruction Neq Live Then
                 Changed := IconLabelLive Instruction := Live)
        Else If Car Instruction Eq 'Restore Then
            IconSuspensionKept Second Instruction :=
                LAnd(Live, IconSuspensionOpen Second Instruction)
        Else If Car Instruction Eq 'Save Then
            Live := LOr(Live, IconSuspensionKept Second Instruction)
        Else
        <<  If IconEndsRunP Instruction Then Live := 0;
            For Each Label In IconLabelsOf Instruction Do Live := LOr(Live, IconLabelLive Label);
            Live := LOr(LAnd(Live, LNot IconFlowSets Flow), IconFlowReads Flow) >>;
    Return Changed
End;

% Code, with the moves to and from the frame in place of each Save and Restore.
Procedure IconWithSaving Code;
Begin Scalar Flows := ReversIP MapCar(Code, 'IconFlowOf), IsSettled;
    For Pass := 1 : Const IconMostPasses Do If Not IconPassBackwards Flows Then Exit IsSettled := T;
    Return For Each Instruction In Code Join
               If EqCar(Instruction, 'Save) Or EqCar(Instruction, 'Restore)
                   Then IconMoves(Car Instruction, Second Instruction, IsSettled)
                   Else List Instruction
End;

Procedure IconMoves(Direction, Suspension, IsSettled);
Begin Scalar Temps := If IsSettled Then IconSuspensionKept Suspension
                      Else IconSuspensionOpen Suspension,
             Count := 0, Slot;
    Return For Number := 1 : IntegerLength Temps Join
               If LAnd(Temps, LShift(1, Number)) > 0 Then
               <<  IconSavedTemps!* := Max(IconSavedTemps!*, Count := Count + 1);
                   Slot := IconSuspensionSlot Suspension + Count;
                   List List('Do, If Direction Eq 'Save Then
                                      `(IRecordPut IconFrame ,Slot ,(IconTemp Number))
                                  Else `(SetQ ,(IconTemp Number) (IRecordGet IconFrame ,Slot))) >>
End;

End;

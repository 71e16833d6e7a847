% Which temporaries a generator must keep in its frame while it is suspended: those that may be read
% after it is resumed, before they are set again. A set of them is an integer with a bit for each.
%
%     suspend 1 to n           (Suspend _2 5 1 _1 _2)       keeps the limit and the counter
%                          Resume1
%                              (Restore 5 _1 _2)

Fluid '(MostKept!*);  % the most temporaries that the routine keeps at once

% The search gives up after so many passes, which keeps its time linear, and then all are kept.
DefConst(MostPasses, 12);

Procedure OpenTemps();
    LShift(1, Temps!* + 1) - 2;

Procedure TempsIn Temps;
    For Number := 1 : IntegerLength Temps When LAnd(Temps, LShift(1, Number)) > 0 Collect
        TempId Number;

Procedure TempBit X;
    Match IdP X And Get(X, `TempNumber) Of NIL: 0; Number: LShift(1, Number) End;

% The temporary that an instruction is sure to set, as a set.
Procedure TempSetBy Instruction;
    Match Instruction Of
        'SetQ . Variable . _, Jump(Test := 'SetQ . Variable . _): TempBit Variable;
        _: 0
    End;

Procedure TempsReadBy X;
    Match X Of
        `(SetQ ,_ ,Form), Jump(Test := Form), Switch Form, Departure Form, Suspension Form:
            TempsReadBy Form;
        Front . Back: LOr(TempsReadBy Front, TempsReadBy Back);
        _: TempBit X
    End;

Procedure FindKeptTemps Code;
Begin Scalar Backwards := Reverse Code, Reads := MapCar(Backwards, `TempsReadBy),
             IsSettled := For Pass := 1 : Const MostPasses Some Not PassBackwards(Backwards, Reads);
    For Each Instruction In Code When SuspensionP Instruction Do
        With Suspension Instruction Do
        <<  Kept := LAnd(If IsSettled Then Kept Else Open, UsedTemps!*);
            MostKept!* := Max(MostKept!*, Length TempsIn Kept) >>
End;

% Goes once through the code from its end, and says whether any label was found to need more.
Procedure PassBackwards(Backwards, Reads);
Begin Scalar Live := 0, Changed;
    For Each Instruction In Backwards As Read In Reads Do
    <<  If Not FallsThroughP Instruction Then Live := 0;
        Match Instruction Of
            Label(Live := Old): If Old Neq Live Then Changed := LabelLive Instruction := Live;
            Jump Target: Live := LOr(Live, LabelLive Target);
            Switch(_, Cases): For Each _ . Target In Cases Do Live := LOr(Live, LabelLive Target);
            Resumption Earlier: SuspensionKept Earlier := LAnd(Live, SuspensionOpen Earlier);
            Suspension(Kept := Kept): Live := Kept;
            _: NIL
        End;
        Live := LOr(LAnd(Live, LNot TempSetBy Instruction), Read) >>;
    Return Changed
End;

End;

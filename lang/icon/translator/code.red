% Emitting the code of a routine, which becomes one Prog.
%
%     if i < n then write(i)            (Or (Icon/< I N) (Go Next1))
%                                       (Icon/Write (List I))
%                                   Next1
%
% An expression's code starts where the last one's ended, and succeeds by running off its end. It
% fails by going to the label in Fail!*. If it can be resumed, it leaves in Fail!* the label that
% resumes it, so whatever fails next backtracks into it. The code at such a label is set aside, and
% is dropped if nothing goes there. That is how a bounded expression comes to cost nothing.

Fluid '(Code!*     % the instructions so far, the latest first
        Asides!*   % the labels under which code was set aside
        Fail!*
        Place!*    % the place of the node being translated
        IsPlaced!* % whether the forms are to know their places, for the debugger
        Temps!*);  % how many temporary variables are in use

% An instruction is a Lisp statement, a Place that is to be noted in the frame for error reports, or
% one of these records.

% Stem starts its name. Aside is its code while that is set aside. The rest is for layout.red.
Record Label(Stem, Aside := NIL, Code := NIL, IsReached := NIL, Uses := 0, Name := NIL, Live := 0);

% Goes to Target: always, or else as in (And Test (Go Target)) or (Or Test (Go Target)).
Record Jump(Target, Connective := NIL, Test := NIL);

% Goes by the value of Index. Cases has (integers . label), and last (NIL . label) for any other.
Record Switch(Index, Cases);

% A statement that leaves the routine.
Record Departure(Form);

% A statement that is needed only if the code at Label is ever reached.
Record Provision(Label, Form);

% Leaves a generator, to go on in State. Open is the set of the temporaries in use, and Kept is
% those of them that the frame must keep, after Slot. A Resumption takes them out again.
Record Suspension(Form, Slot, State, Open, Kept := 0);
Record Resumption(Suspension);

Inline Procedure Located Form;
    If IsPlaced!* Then Placed(Form, Place!*, 1) Else Form;

Procedure Emit Instruction;
    <<Push(Located Instruction, Code!*); NIL>>;

% Code that was set aside takes the place of the first jump that always goes to it.
Procedure EmitGo Target;
    If LabelAside Target
        Then <<Code!* := NConc(LabelAside Target, Code!*); LabelAside Target := NIL>>
        Else Emit Jump Target;

Procedure GoWhen(Test, Target);
    Emit Jump(Target, 'And, Located Test);

% Fails unless Test holds.
Procedure Require Test;
    Emit Jump(Fail!*, 'Or, Located Test);

% Emits a new label here, and gives it.
Procedure Mark Stem;
    Car Push(Label Stem, Code!*);

Procedure SameLineP(A, B);
    PlaceP A And PlaceLine A Eq PlaceLine B And PlaceFile A Eq PlaceFile B;

Procedure NoteLine();
    If Not SameLineP(Car Code!*, Place!*) Then Emit Place!*;

% Sets aside under a label what Body emits, which must end by going somewhere. Gives the label.
Macro Procedure `(SetAside ,Start ,@Body);
    `(Car (Push ((Lambda (Code!*) ,@Body (KeepAside Code!*)) (List ,Start)) Asides!*));

Procedure KeepAside Code;
    <<LabelAside LastCar Code := Code; LastCar Code>>;

% Makes what Body emits the way to resume.
Macro Procedure `(OnResumption ,Stem ,@Body);
    `(SetQ Fail!* (SetAside (Label ,Stem) ,@Body));

Private Numbered, TempNumber;  % properties

% The id such as Next1.
Procedure NumberedId(Stem, Number);
Begin Scalar Ids := Get(Stem, `Numbered) Or Put(Stem, `Numbered, MakeHashTable 'Eq);
    Return HashTableGet(Ids, Number)
           Or HashTablePut(Ids, Number, Intern Concat(IdName Stem, Decimal Number))
End;

% The temporary variables are _1, _2 and so on.
Procedure TempId Number;
    NumberedId('!_, Number);

Procedure NewTemp();
Begin Scalar Temp := TempId Incr Temps!*;
    Put(Temp, `TempNumber, Temps!*);
    Return Temp
End;

Procedure EmitSet(Variable, Form);
    <<Emit `(SetQ ,Variable ,Form); Variable>>;

% A new temporary that holds the present value of Form.
Procedure Saved Form;
    EmitSet(NewTemp(), Form);

% The same, but failing if the value is NIL.
Procedure SavedOrFail Form;
Begin Scalar Temp := NewTemp();
    Require `(SetQ ,Temp ,Form);
    Return Temp
End;

End;

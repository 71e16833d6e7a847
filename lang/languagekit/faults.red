% Gathering the faults of a text, so that one run reports them all, and rlisp --check its warnings.
%
%     Gathering(`Wording,
%         While Not AtP 'Finish Do Recovering(Push(ParseRule(), Rules), SkipPast ";"))

Export Finding, Gathering, Recovering, FaultAt, NoteFault, WarnAt, FindingsOf, CheckingP,
       Suggestion, NotesOn;

% Message names neither the file nor the line. Hint is NIL, or more words that may help.
Record Finding(Place, Message, IsError := NIL, Hint := NIL);

Fluid '(Findings!*   % the latest first
        IsChecking!*);

DefConst(MostShown, 20);

% Gives the value of Body, unless that has noted errors. Then it signals the first of them, in the
% words of the function Wording(Place, Message), and the others are shown after it.
Macro Procedure `(Gathering ,Wording ,@Body);
    `((Lambda (Findings!*) (Concluded (Catch 'Abandon (List (ProgN ,@Body))) ,Wording)) NIL);

Procedure Concluded(Outcome, Wording);
Begin Scalar Found := InOrder Findings!*, Errors := ErrorsAmong Found;
    If IsChecking!* Then NConc(IsChecking!*, Found);
    If Errors And IsChecking!* Then Throw('Checked, NIL);
    If Errors Then SignalFirst(Errors, Wording);
    Return Car Outcome
End;

% Within each file they are put in the order of the text, with one finding for each place and kind.
Procedure InOrder Found;
Begin Scalar Sorted, Seen := Found And MakeHashTable 'Equal;
    For Each This In Reverse Found When Not HashTableGet(Seen, KeyOf This) Do
        <<HashTablePut(Seen, KeyOf This, T); Sorted := Inserted(This, Sorted)>>;
    Return ReversIP Sorted
End;

Procedure KeyOf This;
    With Finding This Do
        With Place Place Do List(File, Line, Column, IsError Or Message);

% Sorted has the latest in the text first.
Procedure Inserted(This, Sorted);
    Match Sorted Of
        Finding Later . Rest When PlaceFile Later = PlaceFile FindingPlace This
                                  And PlaceBeforeP(FindingPlace This, Later):
            Car Sorted . Inserted(This, Rest);
        _: This . Sorted
    End;

Procedure ErrorsAmong Found;
    For Each This In Found When FindingIsError This Collect This;

Procedure SignalFirst(Errors, Wording);
Begin Scalar Finding(Where, Detail, _, Hint) . Others := Errors,
             Message := Apply(Wording, List(Where, Detail));
    SysErrorNotes!* := Message . NConc(HintNotes Hint, NotesOn(Others, Wording));
    ErrorAt(Where, Message)
End;

% The lines and places that show some errors, for SysErrorNotes!*.
Procedure NotesOn(Errors, Wording);
    For Each Finding(Where, Detail, _, Hint) . Rest On Errors As N From 1
        When N <= Const MostShown Join
        If N = Const MostShown And Rest Then List BldMsg("... and %d more", Length Rest + 1)
        Else With Place Where Do
                 Concat("***** ", Apply(Wording, List(Where, Detail)))
                 . NConc(If File Then List List(File, Line, Column), HintNotes Hint);

Procedure HintNotes Hint;
    If Hint Then List Concat("      ", Hint);

% Runs Statement. If a fault abandons it, runs Skip, and does so again while that faults too.
Macro Procedure `(Recovering ,Statement ,Skip);
    `(Cond ((Null (Catch 'Abandon (ProgN ,Statement T)))
            (While (Null (Catch 'Abandon (ProgN ,Skip T))))));

% Notes an error, and abandons the innermost Recovering or Gathering.
Procedure FaultAt(Where, Message);
    <<NoteFault(Where, Message, NIL); Throw('Abandon, NIL)>>;

% Notes an error, and goes on.
Procedure NoteFault(Where, Message, Hint);
    <<Push(Finding(Where, Message, T, Hint), Findings!*); NIL>>;

Procedure WarnAt(Where, Message, Hint);
    If IsChecking!* Then <<Push(Finding(Where, Message, NIL, Hint), Findings!*); NIL>>;

Procedure CheckingP();
    Not Null IsChecking!*;

% Applies Fn, and gives all that it notes. It ends early at a Gathering that has errors, or at an
% error that ErrorAt signals.
Procedure FindingsOf(Fn, Arguments);
Begin Scalar IsChecking!* := List NIL, Findings!*, SysErrorPlace!*;
    If Atom ErrorSet(`(Catch 'Checked (Catch 'Abandon (Apply ',Fn ',Arguments))), NIL, NIL) Then
        Match SysErrorPlace!* Of
            List(File, Line, Column) When Column:
                NoteFault(Place(File, Line, Column), BldMsg("%l", EMsg!*), NIL);
            _: StdError EMsg!*
        End;
    Return InOrder Append(Findings!*, Reverse Cdr IsChecking!*)
End;

% A hint that names the one among Names, which are strings, that is spelt most like Name; or NIL.
Procedure Suggestion(Name, Names);
Begin Scalar Near := SysCallIn('SysDebugger, 'SysNearestName, List(Name, Names));
    Return Near And BldMsg("did you mean %w?", Near)
End;

End;

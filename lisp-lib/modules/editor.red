% The structure editor, which Edit, EditF and the break loop's command E start. It works on a copy
% of a list, and has one part of it in hand. N is a positive integer.
%
%     P            print the part in hand, down to PLevel levels
%     (PL N)       set PLevel, which is 3 at first
%     N            take its Nth element in hand
%     -N           take its Nth Cdr in hand
%     (F X)        take the first list in it that has the element X in hand
%     UP           go back to the part that was in hand before
%     T            go back to the whole
%     (N)          delete its Nth element
%     (N X ...)    replace its Nth element by the Xs
%     (-N X ...)   insert the Xs before its Nth element
%     (R Old New)  replace every Old in it by New
%     B            enter a break loop
%     OK           leave the editor, which gives the whole as it now is
%     HELP         print this text

Fluid '(PLevel          % how many levels of a list the editor prints
        SysEditPath!*); % the places of the parts taken in hand, the latest first

PLevel := PLevel Or 3;

% Where a part is kept: in the Car of the pair Holder, or else in its Cdr.
DefRecord(SysPlace, Holder, IsCar);

Procedure SysInHand();
Begin Scalar Place := Car SysEditPath!*;
    Return If SysPlaceIsCar Place Then Car SysPlaceHolder Place Else Cdr SysPlaceHolder Place
End;

Procedure SysReplaceInHand New;
Begin Scalar Place := Car SysEditPath!*;
    If SysPlaceIsCar Place Then Car SysPlaceHolder Place := New Else Cdr SysPlaceHolder Place := New
End;

Procedure SysTakeInHand(Holder, IsCar);
    SysEditPath!* := MakeSysPlace(Holder, IsCar) . SysEditPath!*;

Procedure SysEdit X;
Begin Scalar Whole := List Copy X, SysEditPath!* := List MakeSysPlace(Whole, T),
             In!* := BreakIn!* Or StdIn!*, Out!* := BreakOut!* Or StdOut!*,
             PromptString!* := "edit> ", CurrentScanTable!* := LispScanTable!*;
    PrintF "%fType HELP<CR> for a list of commands.%n";
    While SysTryReading 'SysEditStep Neq '(NIL) Do NIL;
    Return Car Whole
End;

Procedure SysEditFunction Name;
Begin Scalar Definition := SysUntracedDefinition Name, !*RedefMsg;
    If Atom Cdr Definition Then TypeError(Name, 'EditF, "the name of an interpreted function");
    Return PutD(Name, Car Definition, SysEdit Cdr Definition)
End;

% Reads and obeys one command, and says whether there may be more.
Procedure SysEditStep();
Begin Scalar Command := Read();
    If Command Eq !$EOF!$ Or SysEditWord Command Eq 'OK Then Return NIL;
    If FixP Command Then SysEditMove Command
    Else If PairP Command And FixP Car Command Then SysEditChange(Car Command, Cdr Command)
    Else If PairP Command Then SysEditCommand(SysEditWord Car Command, Cdr Command)
    Else SysEditCommand(SysEditWord Command, NIL);
    Return T
End;

Procedure SysEditWord X;
    If IdP X Then Intern SysMapText(X, 'SysUpperCase) Else X;

Procedure SysEditCommand(Word, Operands);
    Case Word Of
        'P: Print SysAbridged(SysInHand(), PLevel);
        'PL: <<Operands := SysEditOperands(Operands, 1);
               If Not FixP Car Operands Then NonIntegerError(Car Operands, 'PL);
               PLevel := Car Operands>>;
        'UP: If Cdr SysEditPath!* Then SysEditPath!* := Cdr SysEditPath!*
             Else StdError "The whole is in hand already";
        'T: SysEditPath!* := LastPair SysEditPath!*;
        'F: SysEditFind Car SysEditOperands(Operands, 1);
        'R: <<Operands := SysEditOperands(Operands, 2);
              SysReplaceInHand SysReplaced(Second Operands, First Operands, SysInHand())>>;
        'B: Begin Scalar !*ContinuableError; Break() End;
        'Help, '!?: Help Editor;
        Default: StdError BldMsg("%r is not a command of the editor; type HELP for a list", Word)
    End;

% A command that was typed without parentheses is followed by its operands.
Procedure SysEditOperands(Operands, Count);
    If Null Operands Then For I := 1 : Count Collect Read()
    Else If Length Operands = Count Then Operands
    Else StdError BldMsg("That command takes %d operand%w", Count, If Count = 1 Then "" Else "s");

Procedure SysAbridged(X, Levels);
    If Atom X Then X
    Else If Levels <= 0 Then Intern "***"
    Else SysAbridged(Car X, Levels - 1) . SysAbridged(Cdr X, Levels);

% Unlike Subst it can replace NIL, but only as an element, and each New is a copy.
Procedure SysReplaced(New, Old, Tree);
    If Tree = Old Then Copy New
    Else If Atom Tree Then Tree
    Else SysReplaced(New, Old, Car Tree) . (Cdr Tree And SysReplaced(New, Old, Cdr Tree));

% The pair that holds the Nth element of the part in hand.
Procedure SysEditPair N;
    If 1 <= N And N <= Length SysInHand() Then PNth(SysInHand(), N)
    Else StdError BldMsg("The part in hand has no element %d", N);

Procedure SysEditMove N;
    If N Neq 0 Then SysTakeInHand(SysEditPair Abs N, N > 0);

Procedure SysEditChange(N, Items);
Begin Scalar Tail := SysEditPair Abs N;
    Items := Append(Items, If N > 0 Then Cdr Tail Else Tail);
    If Abs N = 1 Then SysReplaceInHand Items Else Cdr SysEditPair(Abs N - 1) := Items
End;

Procedure SysEditFind X;
    SysEditPath!* := SysPathTo(X, SysInHand(), SysEditPath!*)
                     Or StdError BldMsg("%r is not in the part in hand", X);

% Path leads to the list L. Gives the path to the list that has the first X in it, or NIL.
Procedure SysPathTo(X, L, Path);
    For Each Tail On L Do
    <<  If Car Tail = X Then Exit Path;
        L := SysPathTo(X, Car Tail, MakeSysPlace(Tail, T) . Path);
        If L Then Exit L >>;

End;

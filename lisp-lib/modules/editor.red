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

On ModernRlisp;
Module SysEditor;

Publish SysEdit, SysEditFunction, PLevel;

Fluid '(PLevel   % how many levels of a list the editor prints
        Path!*); % the places of the parts taken in hand, the latest first

PLevel := PLevel Or 3;

% Where a part is kept: in the Car of the pair Holder, or else in its Cdr.
Record Place(Holder, IsCar);

Procedure InHand();
    With Place Car Path!* Do If IsCar Then Car Holder Else Cdr Holder;

Procedure ReplaceInHand New;
    With Place Car Path!* Do If IsCar Then Car Holder := New Else Cdr Holder := New;

Procedure TakeInHand(Holder, IsCar);
    Push(Place(Holder, IsCar), Path!*);

Procedure SysEdit X;
Begin Scalar Whole := List Copy X, Path!* := List Place(Whole, T),
             In!* := BreakIn!* Or StdIn!*, Out!* := BreakOut!* Or StdOut!*,
             PromptString!* := "edit> ", CurrentScanTable!* := LispScanTable!*;
    PrintF "%fType HELP<CR> for a list of commands.%n";
    While SysTryReading `ObeyNext Neq '(NIL) Do NIL;
    Return Car Whole
End;

Procedure SysEditFunction Name;
Begin Scalar Definition := SysUntracedDefinition Name, !*RedefMsg;
    If Atom Cdr Definition Then TypeError(Name, 'EditF, "the name of an interpreted function");
    Return PutD(Name, Car Definition, SysEdit Cdr Definition)
End;

% Reads and obeys one command, and says whether there may be more.
Procedure ObeyNext();
Begin Scalar Command := Read();
    If Command Eq !$EOF!$ Or CommandWord Command Eq 'OK Then Return NIL;
    If FixP Command Then Move Command
    Else If PairP Command And FixP Car Command Then Change(Car Command, Cdr Command)
    Else If PairP Command Then Obey(CommandWord Car Command, Cdr Command)
    Else Obey(CommandWord Command, NIL);
    Return T
End;

Procedure CommandWord X;
    If IdP X Then Intern SysMapText(X, 'SysUpperCase) Else X;

Procedure Obey(Word, Operands);
    Case Word Of
        'P: Print Abridged(InHand(), PLevel);
        'PL: <<Operands := TakeOperands(Operands, 1);
               If Not FixP Car Operands Then NonIntegerError(Car Operands, 'PL);
               PLevel := Car Operands>>;
        'UP: If Cdr Path!* Then Pop Path!* Else StdError "The whole is in hand already";
        'T: Path!* := LastPair Path!*;
        'F: Find Car TakeOperands(Operands, 1);
        'R: <<Operands := TakeOperands(Operands, 2);
              ReplaceInHand Replaced(Second Operands, First Operands, InHand())>>;
        'B: Begin Scalar !*ContinuableError; Break() End;
        'Help, '!?: Help Editor;
        Default: StdError BldMsg("%r is not a command of the editor; type HELP for a list", Word)
    End;

% A command that was typed without parentheses is followed by its operands.
Procedure TakeOperands(Operands, Count);
    If Null Operands Then For I := 1 : Count Collect Read()
    Else If Length Operands = Count Then Operands
    Else StdError BldMsg("That command takes %d operand%w", Count, If Count = 1 Then "" Else "s");

Procedure Abridged(X, Levels);
    If Atom X Then X
    Else If Levels <= 0 Then Intern "***"
    Else Abridged(Car X, Levels - 1) . Abridged(Cdr X, Levels);

% Unlike Subst it can replace NIL, but only as an element, and each New is a copy.
Procedure Replaced(New, Old, Tree);
    If Tree = Old Then Copy New
    Else If Atom Tree Then Tree
    Else Replaced(New, Old, Car Tree) . (Cdr Tree And Replaced(New, Old, Cdr Tree));

% The pair that holds the Nth element of the part in hand.
Procedure PairOf N;
    If 1 <= N And N <= Length InHand() Then PNth(InHand(), N)
    Else StdError BldMsg("The part in hand has no element %d", N);

Procedure Move N;
    If N Neq 0 Then TakeInHand(PairOf Abs N, N > 0);

Procedure Change(N, Items);
Begin Scalar Tail := PairOf Abs N;
    Items := Append(Items, If N > 0 Then Cdr Tail Else Tail);
    If Abs N = 1 Then ReplaceInHand Items Else Cdr PairOf(Abs N - 1) := Items
End;

Procedure Find X;
    Path!* := PathTo(X, InHand(), Path!*)
              Or StdError BldMsg("%r is not in the part in hand", X);

% Path leads to the list L. Gives the path to the list that has the first X in it, or NIL.
Procedure PathTo(X, L, Path);
    For Each Tail On L Some
        If Car Tail = X Then Path Else PathTo(X, Car Tail, Place(Tail, T) . Path);

End;

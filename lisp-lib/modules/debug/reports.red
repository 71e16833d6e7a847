% What DEBUG prints when it is asked: backtraces, counts, property lists and definitions.

DefConst(SysHistogramColumn, 20);

Procedure SysShowCalls();
Begin Scalar Left := For Each Calls In Reverse SysLeftCalls!* Collect Car Calls,
             StdOut!* := Out!*, SysInDebugger!* := T;
    If Null Left And Null SysCalls!* Then
        Return PrintF "%f*** No traced functions were left abnormally ***%n";
    PrintF "%f*** Backtrace: ***%n";
    SysShowCallList("These functions are active:", SysCalls!*);
    SysShowCallList("These functions were left abnormally:", Left);
    PrintF "*** End of backtrace ***%n"
End;

Procedure SysShowCallList(Title, Calls);
<<  If Calls Then Prin2T Title;
    For Each Call In Calls Do
        <<SysTraceMargin 1; Print SysWatchName SysCallWatch Call; SysShowArguments(Call, 1)>> >>;

Procedure SysResetCounts();
    For Each Watch In SysAllWatches() Do SysWatchCount Watch := 0;

% A histogram, whose longest bar fills the line.
Procedure SysShowCounts();
Begin Scalar Room := Max(LineLength NIL - Const SysHistogramColumn - 1, Const SysHistogramColumn),
             Greatest := 1;
    For Each Watch In SysAllWatches() Do Greatest := Max(Greatest, SysWatchCount Watch);
    For Each Watch In SysAllWatches() Do
    <<  PrintF("%f%p(%d)", SysWatchName Watch, SysWatchCount Watch);
        Tab Const SysHistogramColumn;
        Prin2T Make!-String(Room * SysWatchCount Watch / Greatest, Char !*) >>
End;

Procedure SysShowProperties Ids;
    For Each Id In Ids Do
    Begin Scalar Flags := SysFlagsOf Id,
                 Properties := For Each Entry In Prop Id Join
                                   If PairP Entry And SysPublicIndicatorP Car Entry Then List Entry;
        If Null Flags And Null Properties Then PrintF("%fNo Flags or Properties for %p%n", Id);
        If Properties Then PrintF("%fProperties for %p:%n", Id);
        For Each Entry In Properties Do
            <<PrintF("%f  %p: ", Car Entry); Apply(PropertyPrinter!*, List Cdr Entry)>>;
        If Flags Then PrintF("%fFlags for %p: %l%n", Id, Flags)
    End;

Procedure SysPublicIndicatorP X;
    Not(IdP X And SysInternalP X);

Procedure SysFlagsOf Id;
    For Each Entry In Prop Id Join If Atom Entry And SysPublicIndicatorP Entry Then List Entry;

% Gives the names of those that are defined.
Procedure SysShowFunctions Names;
    For Each Name In Names Join
        If GetD Name Then <<SysShowFunction(Name, SysUntracedDefinition Name); List Name>>
        Else ErrorPrintF("*** Function %p is not defined.", Name);

Procedure SysShowFunction(Name, Definition);
Begin Scalar Body := Cdr Definition, Notes := SysFunctionNotes Name;
    PrintF("%f%p procedure %p", Car Definition, Name);
    If PairP Body Then PrintF("(%w)", SysJoinTexts(Cadr Body, ","));
    If Notes Then PrintF(" [%w]", SysJoinTexts(Notes, ";"));
    If CodeP Body Then Return Prin2T " is compiled.";
    Prin2T ":";
    For Each Form In Cddr Body Do Apply(PpfPrinter!*, List Form)
End;

Procedure SysFunctionNotes Name;
Begin Scalar Watch := SysTracedP Name And SysWatchOf Name, Flags := DelQ('User, SysFlagsOf Name),
             Notes;
    If Watch Then
    <<  Notes := For Each Row In '((Trace . "TRACED") (Set . "TRACESET") (Within . "TRIN")
                                   (Break . "BROKEN") (Embed . "EMBEDDED"))
                     Join If SysWatchedForP(Watch, Car Row) Then List Cdr Row;
        Notes := AConc(Notes, BldMsg("Invoked %d times", SysWatchCount Watch)) >>;
    Return If Flags Then AConc(Notes, Concat("Flagged: ", SysJoinTexts(Flags, ","))) Else Notes
End;

Procedure SysJoinTexts(Items, Separator);
    If Null Items Then ""
    Else If Null Cdr Items Then BldMsg("%w", Car Items)
    Else BldMsg("%w%w%w", Car Items, Separator, SysJoinTexts(Cdr Items, Separator));

End;

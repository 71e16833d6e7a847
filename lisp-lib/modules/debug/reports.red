% What DEBUG prints when it is asked: backtraces, counts, property lists and definitions.

Publish SysShowCalls, SysResetCounts, SysShowCounts, SysShowProperties, SysShowFunctions;

DefConst(HistogramColumn, 20);

Procedure SysShowCalls();
Begin Scalar Left := MapCar(Reverse LeftCalls!*, 'Car), StdOut!* := Out!*, InDebugger!* := T;
    If Null Left And Null Calls!* Then
        Return PrintF "%f*** No traced functions were left abnormally ***%n";
    PrintF "%f*** Backtrace: ***%n";
    ShowCallList("These functions are active:", Calls!*);
    ShowCallList("These functions were left abnormally:", Left);
    PrintF "*** End of backtrace ***%n"
End;

Procedure ShowCallList(Title, Calls);
<<  If Calls Then Prin2T Title;
    For Each Call In Calls Do
        <<SysTraceMargin 1; Print WatchName CallWatch Call; ShowArguments(Call, 1)>> >>;

Procedure SysResetCounts();
    For Each Watch In AllWatches() Do WatchCount Watch := 0;

% A histogram, whose longest bar fills the line.
Procedure SysShowCounts();
Begin Scalar Room := Max(LineLength NIL - Const HistogramColumn - 1, Const HistogramColumn),
             Greatest := 1;
    For Each Watch In AllWatches() Do Greatest := Max(Greatest, WatchCount Watch);
    For Each Watch In AllWatches() Do
    <<  PrintF("%f%p(%d)", WatchName Watch, WatchCount Watch);
        Tab Const HistogramColumn;
        Prin2T Make!-String(Room * WatchCount Watch / Greatest, Char !*) >>
End;

Procedure SysShowProperties Ids;
    For Each Id In Ids Do
    Begin Scalar Flags := FlagsOf Id,
                 Properties := For Each Entry In Prop Id
                                   When PairP Entry And PublicIndicatorP Car Entry Collect Entry;
        If Null Flags And Null Properties Then PrintF("%fNo Flags or Properties for %p%n", Id);
        If Properties Then PrintF("%fProperties for %p:%n", Id);
        For Each Indicator . Property In Properties Do
            <<PrintF("%f  %p: ", Indicator); Apply(PropertyPrinter!*, List Property)>>;
        If Flags Then PrintF("%fFlags for %p: %l%n", Id, Flags)
    End;

Procedure PublicIndicatorP X;
    Not(IdP X And SysInternalP X);

Procedure FlagsOf Id;
    For Each Entry In Prop Id When Atom Entry And PublicIndicatorP Entry Collect Entry;

% Gives the names of those that are defined.
Procedure SysShowFunctions Names;
    For Each Name In Names Join
        If GetD Name Then <<ShowFunction(Name, SysUntracedDefinition Name); List Name>>
        Else ErrorPrintF("*** Function %p is not defined.", Name);

Procedure ShowFunction(Name, Definition);
Begin Scalar Body := Cdr Definition, Notes := FunctionNotes Name;
    PrintF("%f%p procedure %p", Car Definition, Name);
    If PairP Body Then PrintF("(%w)", JoinTexts(Cadr Body, ","));
    If Notes Then PrintF(" [%w]", JoinTexts(Notes, ";"));
    If CodeP Body Then Return Prin2T " is compiled.";
    Prin2T ":";
    For Each Form In Cddr Body Do Apply(PpfPrinter!*, List Form)
End;

Procedure FunctionNotes Name;
Begin Scalar Watch := SysTracedP Name And WatchOf Name, Flags := DelQ('User, FlagsOf Name),
             Notes;
    If Watch Then
    <<  Notes := For Each Reason In '(Trace Set Within Break Embed)
                     As Note In '("TRACED" "TRACESET" "TRIN" "BROKEN" "EMBEDDED")
                     When WatchedForP(Watch, Reason) Collect Note;
        Notes := AConc(Notes, BldMsg("Invoked %d times", WatchCount Watch)) >>;
    Return If Flags Then AConc(Notes, Concat("Flagged: ", JoinTexts(Flags, ","))) Else Notes
End;

Procedure JoinTexts(Items, Separator);
    If Null Items Then ""
    Else If Null Cdr Items Then BldMsg("%w", Car Items)
    Else BldMsg("%w%w%w", Car Items, Separator, JoinTexts(Cdr Items, Separator));

End;

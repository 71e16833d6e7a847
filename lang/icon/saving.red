% Programs as commands, for rlisp -o. All procedures are translated now, and whatever leads to the
% parser or the translator is cut away, so that the command holds only a run-time library.

DefConst(RunTimeHooks, '(Convert DescribeError Image NoArguments Operate ProceduresOnly
                         TracesToOutput));

% Gives the form that runs the program in File, or NIL if that has a mistake.
Procedure PrepareFile(Dialect!*, File);
Begin Scalar Traced, CallsUnknown!*, IsRunning!* := T;
    If Not LoadMain File Then Return NIL;
    If Null GlobalBinding "main" Then StdError BldMsg("`%w' has no main procedure", File);
    LinkDormant();
    If Not IsObserved!* Then Traced := Expanded WholeProgram T;
    Install WholeProgram IsObserved!*;
    If GlobalBinding "foreign" Then Return `(RunSaved ',Dialect!* ',Traced);
    ForgetSources(CallsUnknown!* Or Dialect!* Ne 'Icon Or GlobalBinding "proc"
                  Or GlobalBinding "function");
    Return `(SelfContained (RunSaved ',Dialect!* ',Traced))
End;

% (name . lambda expression) for every function that the program could come to call.
Procedure WholeProgram IsObserved!*;
Begin Scalar Callees := AllProcedures(), Definitions := EntriesOfAll Callees;
    If CallsUnknown!* Then MapC(Callees, `VariableEntry);
    Return Lambdas NConc(Definitions, VariantsOf Callees)
End;

% X without the macros of the language, which a command does not keep.
Procedure Expanded X;
    Match X Of
        `(Quote ,_): X;
        Head . _ When IdP Head And PlainName Head Ne Head And MacroP Head:
            Expanded Apply(Cdr GetD Head, List X);
        _ . _: MapCar(X, `Expanded);
        _: X
    End;

Procedure ForgetSources NeedsBuiltIns;
<<  Lexicons!* := NIL;
    For Each Callee In AllProcedures() Do
        DeclarationBody ProcSource Callee := DeclarationNodes ProcSource Callee := NIL;
    DefineQuietly(`VariableEntry, 'Expr, Cdr GetD `SavedVariant);
    KeepTables(Dialect!*, Append(NeedsBuiltIns And '(Function Operator),
                                 '(Hook Keyword Error OwnError))) >>;

Procedure SavedVariant Callee;
    DeclarationVariant ProcSource Callee;

Procedure KeepTables(Dialect, Names);
    If Dialect Then
    <<  Get(Dialect, `Tables) := For Each Entry In Get(Dialect, `Tables) When Car Entry Memq Names
                                     Collect Entry;
        For Each Name In HashTableKeys OwnRows(Dialect, 'Hook)
            When Not(Name Memq Const RunTimeHooks) Do
            HashTableRemove(OwnRows(Dialect, 'Hook), Name);
        KeepTables(Get(Dialect, `Parent), Names) >>;

% Traced is the translation for a run that the environment variable TRACE asks to be traced.
Procedure RunSaved(Dialect!*, Traced);
<<  ShowOwnCalls();
    If TraceRequestedP() Then <<IsObserved!* := T; Install Traced>>;
    RunMain(CommandOption 'File, ProgramArguments!*) >>;

End;

% The ways in: running a program, reading one into a session, and showing what it becomes.

Procedure ComplaintMessage Mistake;
Begin Scalar Complaint(Place(Name, Line), Text) := Mistake;
    Return Joined("File ", Name, "; Line ", Line, " # ", Text)
End;

Procedure ShowComplaint Mistake;
<<  ShowLine List ComplaintMessage Mistake;
    With Place ComplaintPlace Mistake Do If Column Then ShowSourceLine(File, Line, Column) >>;

DefConst(StackBytes, 256 * 2 ** 20);

% Applies Fn as Icon code is run. Gives (value), or the exit status if the program ended.
Procedure RunAsProgram(Fn, Arguments);
Begin Scalar Frame := Frame!*, Current := Current!*, PromptString!* := "", IsRunning!* := T,
             StackAllowance!* := Const StackBytes,
             Outcome := Catch(`EndProgram, Match ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL) Of
                                               Values And List _: Values;
                                               _: AbortForLisp()
                                           End);
    Frame!* := Frame;
    Current!* := Current;
    Return Outcome
End;

Procedure StatusOf Outcome;
    If PairP Outcome Then 0 Else LAnd(Outcome, Const StatusScale - 1);

Procedure CallMain Arguments;
Begin Scalar Main := Deref GlobalReference "main";
    If Not ProcP Main Then Fatal(Const MissingMain, NIL);
    FirstOfAnswer Invoke(Main, ProcArity Main Neq 0 And Not Hook 'NoArguments
                               And List ListOf MapCar(Arguments, `FromText),
                         NIL)
End;

% Reads a program that is to run, and says whether it can. If not, it says why, with whatever advice
% the dialect's hook Advise has about the file.
Procedure LoadMain File;
<<  Trace!* := If CommandOption 'Trace Then -1 Else 0;
    Match Catch(`Complaint, LinkProgram(ReadProgram(File, CommandOption 'Undeclared), '("main"))) Of
        Mistake And Complaint(): <<ShowComplaint Mistake; CallHook('Advise, File); NIL>>;
        _: T
    End >>;

Procedure RunMain(Dialect!*, Name, Arguments);
<<  ProgramName!* := FromText Name;
    If GetEnv "TRACE" Then Trace!* := ToSmallInteger FromText GetEnv "TRACE" Or Trace!*;
    If Trace!* Neq 0 And Not IsObserved!* Then Survey();
    StartTime!* := Time();
    StatusOf RunAsProgram(`CallMain, List Arguments) >>;

% Runs the main procedure of a file, and gives the exit status.
Procedure RunFile(Dialect!*, File, Arguments);
    If LoadMain File Then RunMain(Dialect!*, File, Arguments) Else 1;

% Translates all of a program's procedures, and gives the form that runs it.
Procedure PrepareFile(Dialect!*, File);
    If LoadMain File Then
    <<  If Null GlobalBinding "main" Then StdError BldMsg("`%w' has no main procedure", File);
        For Each Callee In AllProcedures() Do CompileProcedure(Callee, ProcEntry Callee, 'Value);
        `(RunCommandMain ',Dialect!*) >>;

Procedure RunCommandMain Dialect;
    RunMain(Dialect, CommandOption 'File, ProgramArguments!*);

% The value of Fn for a file. A mistake in that is a Lisp error.
Procedure Checked(Fn, File);
    Match Catch(`Complaint, Apply(Fn, List File)) Of
        Mistake And Complaint(): SignalComplaint Mistake;
        Value: Value
    End;

Procedure LinkFile File;
    LinkProgram(ReadProgram(File, T), NIL);

% Makes a file part of the session, whose dialect this becomes. Gives its procedures.
Procedure IncludeProgram(Dialect, File);
    <<Dialect!* := Dialect; Checked(`LinkFile, File)>>;

% The Lisp definitions that some procedures become.
Procedure TranslationOf Callees;
    NConc(For Each Callee In Callees Join TranslateProcedure(Callee, ProcEntry Callee, 'Value),
          VariantsOf Callees);

% The same for the variants that those definitions call, and for any that the variants call.
Procedure VariantsOf Callees;
Begin Scalar Others,
             Found := For Each Callee In Callees Join
                          Match DeclarationVariant ProcSource Callee Of
                              Variant When Variant And Variant Ne ProcEntry Callee:
                                  TranslateProcedure(Callee, Variant, ModeOfVariant Callee);
                              _: <<Push(Callee, Others); NIL>>
                          End;
    Return Found And NConc(Found, VariantsOf ReversIP Others)
End;

Procedure PrintLisp Definitions;
Begin Scalar CurrentScanTable!* := LispScanTable!*;
    MapC(Definitions, 'PrettyPrint)
End;

Procedure ShownTokens(Dialect!*, File);
    For Each Token(Kind, Value, Text, Where) In Checked(`TokensOfFile, File) Collect
        Token(Kind, Value, Text, Where);

Procedure ShownTrees(Dialect!*, File);
    Outline Checked(`ParseFile, File);

% A tree as lists, each a kind and its parts.
Procedure Outline X;
    Match X Of
        Node(Kind, _, Parts): Kind . Outline Parts;
        Declaration(_, Parameters, _, Locals, Statics, Body):
            `((Parameters ,@Parameters) (Locals ,@Locals) (Statics ,@Statics) ,@(Outline Body));
        Proc Name: Name;
        _ . _: MapCar(X, `Outline);
        _: X
    End;

% Tells the command line and In of the language whose name is that of a dialect.
Procedure DefineCommands(Dialect, Title);
<<  Put(Dialect, 'RunProgram, Closure File; RunFile(Dialect, File, ProgramArguments!*));
    Put(Dialect, 'PrepareProgram, Closure File; PrepareFile(Dialect, File));
    Put(Dialect, 'IncludeFile,
        Closure File; Begin Scalar Callees := IncludeProgram(Dialect, File);
                          If !*PEcho Then <<FreshLine Out!*; PrintLisp TranslationOf Callees>>
                      End);
    Put(Dialect, 'Tokens, Closure File; ShownTokens(Dialect, File));
    Put(Dialect, 'Tree, Closure File; ShownTrees(Dialect, File));
    Put(Dialect, 'Translation, Closure File; TranslationOf IncludeProgram(Dialect, File));
    Put(Dialect, 'EmitLisp, Closure File; PrintLisp TranslationOf IncludeProgram(Dialect, File));
    Put(Dialect, 'TopLevel, Closure; RunTopLevel(Dialect, Title));
    Put(Dialect, 'RunText, Closure Texts; RunTexts(Dialect, Texts));
    Put(Dialect, 'Call, Closure(Name, Arguments); CallFromOutside(Dialect, Name, Arguments)) >>;

Procedure AdviseVersion2 File;
    If ComplaintP Catch(`Complaint, ParseFile File)
       And <<EvLoad '(Icon2); Apply(LookUpIn('Icon2, 'Hook, 'Recognizes), List File)>> Then
        ShowLine List("This looks like Icon Version 2. Try: rlisp --lang icon2 ", File);

DefineRow('Icon, 'Hook, 'Advise, `AdviseVersion2);

% An image may hold an Icon that is no module, with a program in it. That one keeps the commands.
If Null Get('Icon, 'IconTitle) Then DefineCommands('Icon, "Icon");

End;

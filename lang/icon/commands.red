% The ways in: running a program, reading one into a session, and showing what it becomes.

Procedure ShowMistake Mistake;
Begin Scalar Finding(Where And Place(Name, Line, Column), Message, _, Hint) := Mistake;
    ShowLine List MistakeText(Where, Message);
    ShowSourceLine(Name, Line, Column);
    If Hint Then ShowLine List("      ", Hint)
End;

DefConst(StackBytes, 256 * 2 ** 20);

% Applies Fn as Icon code is run. Gives (value), or the exit status if the program ended.
Procedure RunAsProgram(Fn, Arguments);
Begin Scalar Frame := Frame!*, Current := Current!*, PromptString!* := "", IsRunning!* := T,
             StackAllowance!* := Const StackBytes, WantsReport!* := T,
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
    Match FindingsOf(`LinkMain, List File) Of
        NIL: T;
        Mistakes: <<MapC(Mistakes, `ShowMistake); CallHook('Advise, File); NIL>>
    End >>;

Procedure LinkMain File;
    LinkProgram(Checked ReadProgram(File, CommandOption 'Undeclared), '("main"));

% Gives &trace the value of the environment variable TRACE, and says whether it is then on.
Procedure TraceRequestedP();
    (Trace!* := GetEnv "TRACE" And ToSmallInteger FromText GetEnv "TRACE" Or Trace!*) Neq 0;

Procedure RunMain(Name, Arguments);
<<  ProgramName!* := FromText Name;
    StartTime!* := Time();
    StatusOf RunAsProgram(`CallMain, List Arguments) >>;

% Runs the main procedure of a file, and gives the exit status.
Procedure RunFile(Dialect!*, File, Arguments);
    If Not LoadMain File Then 1
    Else <<If TraceRequestedP() And Not IsObserved!* Then Survey(); RunMain(File, Arguments)>>;

Procedure LinkFile File;
    LinkProgram(Checked ReadProgram(File, T), NIL);

% Makes a file part of the session, whose dialect this becomes. Gives its procedures.
Procedure ReadIn(Dialect, File);
    <<Dialect!* := Dialect; LinkFile File>>;

Procedure IncludeProgram(Dialect, File);
Begin Scalar Callees := ReadIn(Dialect, File);
    If !*PEcho Then <<FreshLine Out!*; PrintLisp TranslationOf Callees>>
End;

% The Lisp definitions that some procedures become.
Procedure TranslationOf Callees;
    NConc(EntriesOfAll Callees, VariantsOf Callees);

Procedure EntriesOfAll Callees;
    For Each Callee In Callees Join TranslateProcedure(Callee, ProcEntry Callee, 'Value);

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
    For Each Token(Kind, Value, Text, Where) In Checked TokensOfFile File Collect
        Token(Kind, Value, Text, Where);

Procedure ShownTrees(Dialect!*, File);
    Outline Checked ParseFile File;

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

Private Typed, Wanted, Passed;

% Tells the command line and In of the language whose name is that of a dialect.
Procedure DefineCommands(Dialect, Title);
    For Each `(,Property ,@Definition) In
        `((RunProgram     (File) (RunFile ',Dialect File ProgramArguments!*))
          (PrepareProgram (File) (PrepareFile ',Dialect File))
          (IncludeFile    (File) (IncludeProgram ',Dialect File))
          (Check          (File) (CheckFile ',Dialect File))
          (Tokens         (File) (ShownTokens ',Dialect File))
          (Lisp::Tree     (File) (ShownTrees ',Dialect File))
          (Translation    (File) (TranslationOf (ReadIn ',Dialect File)))
          (EmitLisp       (File) (PrintLisp (TranslationOf (ReadIn ',Dialect File))))
          (TopLevel       ()     (RunTopLevel ',Dialect ,Title))
          (RunText        (Typed) (RunTexts ',Dialect Typed))
          (Call           (Wanted Passed) (CallFromOutside ',Dialect Wanted Passed)))
        Do Put(Dialect, Property, 'Lambda . Definition);

Procedure AdviseVersion2 File;
    If FindingsOf(`ParseFile, List File)
       And <<EvLoad '(Icon2); Apply(LookUpIn('Icon2, 'Hook, 'Recognizes), List File)>> Then
        ShowLine List("This looks like Icon Version 2. Try: rlisp --lang icon2 ", File);

DefineRow('Icon, 'Hook, 'Advise, `AdviseVersion2);

% An image may hold an Icon that is no module, with a program in it. That one keeps the commands.
If Null Get('Icon, 'IconTitle) Then DefineCommands('Icon, "Icon");

End;

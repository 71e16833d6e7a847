% Operators, flags, the operating system and the clock.

Fluid '(PlLastRuntime!* PlLastWalltime!* PlStarted!*
        PlHaltReturns!*);  % whether halt/0 leaves only the top level, and not the process

PlLastRuntime!* := PlLastWalltime!* := 0;
PlStarted!* := SysClock();

Procedure PlNeedPriority Term;
    If IntP Term And Term >= 0 And Term <= Const PlTopPriority Then Term
    Else PlWrongDomain(Pl "operator_priority", Term);

Procedure PlNeedSpecifier Term;
    If PlFixity Term Then Term Else PlWrongDomain(Pl "operator_specifier", Term);

% Without the comma, nothing more could be read. It may only be declared as what it is.
Procedure PlCheckOperator(Priority, Type, Name);
    If PlNeedAtom Name Eq Pl ","
       And Not PlIdentical(List Pl("op", Priority, Type, Name), PlOperatorsNamed Name)
    Then PlBadCall Pl("permission_error", Pl "modify", Pl "operator", Name);

PlProtected("op", Lambda(Priority, Type, Names);
<<  PlNeedPriority PlNeedInteger Priority;
    PlNeedSpecifier PlNeedAtom Type;
    Names := If PairP Names Then PlNeedList Names Else List Names;
    For Each Name In Names Do PlCheckOperator(Priority, Type, Name);
    For Each Name In Names Do PlDefineOperator(Priority, Type, Name);
    T >>);

% operators(Priority, Type, Name, Operators) checks the arguments of current_op/3, and gives the
% operators that might suit.
PlPrivate("operators", Lambda(Priority, Type, Name, Operators);
<<  PlCulprit!* := Pl "current_op" . 3;
    If Not PlVariableP Priority Then PlNeedPriority Priority;
    If Not PlVariableP Type Then PlNeedSpecifier Type;
    PlUnify(Operators,
            If PlVariableP Name Then PlAllOperators() Else PlOperatorsNamed PlNeedAtom Name) >>);

% Only a saved state calls this.
PlPrivate("operators", Lambda Operators; PlUnify(Operators, PlAllOperators()));

PlProtected("NOLC", Lambda(); Not(PlLowerCase!* := NIL));
PlProtected("LC", Lambda(); PlLowerCase!* := T);

PlProtected("prompt", Lambda(Old, New);
    PlUnify(Old, PlIntern PlPrompt!*) And (PlPrompt!* := PlAtomText PlNeedAtom PlDeref New));

Procedure PlTruth Holds;
    If Holds Then Pl "true" Else Pl "false";

% Name-Value for each flag.
Procedure PlFlags();
    List(Pl("-", Pl "unknown", PlUnknownFlag!*), Pl("-", Pl "double_quotes", PlDoubleQuotes!*),
         Pl("-", Pl "character_escapes", PlTruth PlEscapes!*), Pl("-", Pl "bounded", Pl "false"));

Procedure PlFlagValue(Name, Value, Allowed);
    If IdP Value And PlAtomText Value Member Allowed Then Value
    Else PlWrongDomain(Pl "flag_value", Pl("+", Name, Value));

Procedure PlSetFlag(Name, Value);
<<  If PlNeedAtom Name Eq Pl "unknown" Then
        PlUnknownFlag!* := PlFlagValue(Name, Value, '("error" "fail" "warning"))
    Else If Name Eq Pl "double_quotes" Then
        PlDoubleQuotes!* := PlFlagValue(Name, Value, '("codes" "chars" "atom"))
    Else If Name Eq Pl "character_escapes" Then
        PlEscapes!* := PlFlagValue(Name, Value, '("true" "false")) Eq Pl "true";
    T >>;

PlLibrary("set_prolog_flag", Lambda(Name, Value);
    If PlVariableP Value Then PlNeedAtom Value
    Else If Name Eq Pl "bounded" Then
        PlBadCall Pl("permission_error", Pl "modify", Pl "flag", Name)
    Else PlSetFlag(Name, Value));

PlPrivate("flags", Lambda Flags; PlUnify(Flags, PlFlags()));

PlProtected("system", Lambda Command; System PlAnyText Command = 0);
PlProtected("sh", Lambda(); System(GetEnv "SHELL" Or "sh"));
PlProtected("abort", Lambda(); PlAbort());

Procedure PlHalt Status;
    <<If PlInSession!* Then PlSayHalted(); ExitWithStatus Status>>;

Procedure PlSayHalted();
    PlSay "%n[ Prolog execution halted ]%n";

Procedure PlUsualStatus();
    If PlErrorShown!* And Not PlInSession!* Then 1 Else 0;

PlProtected("halt", Lambda();
    If PlHaltReturns!* Then Throw('PlHalt, T) Else PlHalt PlUsualStatus());

PlLibrary("halt", Lambda Status; PlHalt LAnd(PlNeedInteger Status, 255));

Procedure PlSeconds Milliseconds;
    PlFixedText(Milliseconds / 1000.0, 2);

PlLibrary("statistics", Lambda();
<<  PlSay("Memory in use: %d bytes.%nCollections: %d.%nRuntime: %w sec.%n",
          First SysHeapFigures(), Third SysHeapFigures(), PlSeconds Time());
    T >>);

Smacro Procedure PlLap(Clock, Last);
    (Lambda(Now, Before); List(Last := Now, Now - Before))(Clock, Last);

PlLibrary("statistics", Lambda(Key, Value);
    PlUnify(Value,
            If Key Eq Pl "runtime" Then PlLap(Time(), PlLastRuntime!*)
            Else If Key Eq Pl "walltime" Then PlLap(SysClock() - PlStarted!*, PlLastWalltime!*)
            Else If Key Eq Pl "cputime" Then PlEvaluate Key
            Else PlWrongDomain(Pl "statistics_key", Key)));

PlLibrary("random", Lambda X; PlUnify(X, (PlRandomBits() + 0.5) / LShift(1, 32)));

PlLibrary("random_between", Lambda(Low, High, X);
    PlNeedInteger Low <= PlNeedInteger High And PlUnify(X, Low + PlRandomBelow(High - Low + 1)));

End;

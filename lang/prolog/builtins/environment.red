% Operators, flags, the operating system and the clock.

Fluid '(LastRuntime!* LastWalltime!* Started!*
        HaltReturns!*);  % whether halt/0 leaves only the top level, and not the process

LastRuntime!* := LastWalltime!* := 0;
Started!* := ClockTime();

Procedure NeedPriority Term;
    If IntP Term And Term >= 0 And Term <= Const TopPriority Then Term
    Else WrongDomain(Term "operator_priority", Term);

Procedure NeedSpecifier Term;
    If FixityOf Term Then Term Else WrongDomain(Term "operator_specifier", Term);

% Without the comma, nothing more could be read. It may only be declared as what it is.
Procedure CheckOperator(Priority, Type, Name);
    If NeedAtom Name Eq Term ","
       And Not Identical(List Term("op", Priority, Type, Name), OperatorsNamed Name)
    Then BadCall Term("permission_error", Term "modify", Term "operator", Name);

Protected("op", Lambda(Priority, Type, Names);
<<  NeedPriority NeedInteger Priority;
    NeedSpecifier NeedAtom Type;
    Names := If PairP Names Then NeedList Names Else List Names;
    For Each Name In Names Do CheckOperator(Priority, Type, Name);
    For Each Name In Names Do DefineOperator(Priority, Type, Name);
    T >>);

% operators(Priority, Type, Name, Operators) checks the arguments of current_op/3, and gives the
% operators that might suit.
Internal("operators", Lambda(Priority, Type, Name, Operators);
<<  Culprit!* := Term "current_op" . 3;
    If Not VariableP Priority Then NeedPriority Priority;
    If Not VariableP Type Then NeedSpecifier Type;
    Unify(Operators,
            If VariableP Name Then AllOperators() Else OperatorsNamed NeedAtom Name) >>);

% Only a saved state calls this.
Internal("operators", Lambda Operators; Unify(Operators, AllOperators()));

Protected("NOLC", Lambda(); Not(LowerCase!* := NIL));
Protected("LC", Lambda(); LowerCase!* := T);

Protected("prompt", Lambda(Old, New);
    Unify(Old, AtomNamed Prompt!*) And (Prompt!* := AtomText NeedAtom Deref New));

Procedure TruthAtom Holds;
    If Holds Then Term "true" Else Term "false";

% Name-Value for each flag.
Procedure FlagSettings();
    List(Term("-", Term "unknown", UnknownFlag!*), Term("-", Term "double_quotes", DoubleQuotes!*),
         Term("-", Term "character_escapes", TruthAtom Escapes!*), Term("-",
             Term "bounded", Term "false"));

Procedure FlagValue(Name, Value, Allowed);
    If IdP Value And AtomText Value Member Allowed Then Value
    Else WrongDomain(Term "flag_value", Term("+", Name, Value));

Procedure SetFlag(Name, Value);
<<  If NeedAtom Name Eq Term "unknown" Then
        UnknownFlag!* := FlagValue(Name, Value, '("error" "fail" "warning"))
    Else If Name Eq Term "double_quotes" Then
        DoubleQuotes!* := FlagValue(Name, Value, '("codes" "chars" "atom"))
    Else If Name Eq Term "character_escapes" Then
        Escapes!* := FlagValue(Name, Value, '("true" "false")) Eq Term "true";
    T >>;

Library("set_prolog_flag", Lambda(Name, Value);
    If VariableP Value Then NeedAtom Value
    Else If Name Eq Term "bounded" Then
        BadCall Term("permission_error", Term "modify", Term "flag", Name)
    Else SetFlag(Name, Value));

Internal("flags", Lambda Flags; Unify(Flags, FlagSettings()));

Protected("system", Lambda Command; System AnyText Command = 0);
Protected("sh", Lambda(); System(GetEnv "SHELL" Or "sh"));
Protected("abort", Lambda(); Abort());

Procedure HaltWith Status;
    <<If InSession!* Then SayHalted(); ExitWithStatus Status>>;

Procedure SayHalted();
    Say "%n[ Prolog execution halted ]%n";

Procedure UsualStatus();
    If ErrorShown!* And Not InSession!* Then 1 Else 0;

Protected("halt", Lambda();
    If HaltReturns!* Then Throw(`HaltWith, T) Else HaltWith UsualStatus());

Library("halt", Lambda Status; HaltWith LAnd(NeedInteger Status, 255));

Procedure SecondsText Milliseconds;
    FixedText(Milliseconds / 1000.0, 2);

Library("statistics", Lambda();
<<  Say("Memory in use: %d bytes.%nCollections: %d.%nRuntime: %w sec.%n",
          First HeapFigures(), Third HeapFigures(), SecondsText Time());
    T >>);

Smacro Procedure Lap(Clock, Last);
    (Lambda(Now, Before); List(Last := Now, Now - Before))(Clock, Last);

Library("statistics", Lambda(Key, Value);
    Unify(Value,
            If Key Eq Term "runtime" Then Lap(Time(), LastRuntime!*)
            Else If Key Eq Term "walltime" Then Lap(ClockTime() - Started!*, LastWalltime!*)
            Else If Key Eq Term "cputime" Then Evaluate Key
            Else WrongDomain(Term "statistics_key", Key)));

Library("random", Lambda X; Unify(X, (RandomBits() + 0.5) / LShift(1, 32)));

Library("random_between", Lambda(Low, High, X);
    NeedInteger Low <= NeedInteger High And Unify(X, Low + RandomBelow(High - Low + 1)));

End;

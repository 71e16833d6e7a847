% Operators, flags, the operating system and the clock.

Fluid '(LastRuntime!* LastWalltime!* Started!*
        HaltReturns!*);  % whether halt/0 leaves only the top level, and not the process

Private HaltTag;

LastRuntime!* := LastWalltime!* := 0;
Started!* := ClockTime();

Procedure NeedPriority Term;
    Match Term Of 0 To Const TopPriority: Term; _: WrongDomain("operator_priority", Term) End;

Procedure NeedSpecifier Term;
    If FixityOf Term Then Term Else WrongDomain("operator_specifier", Term);

% Without the comma, nothing more could be read. It may only be declared as what it is.
Procedure CheckOperator(Priority, Type, Name);
    If NeedAtom Name Eq Term ","
       And Not Identical(List Term("op", Priority, Type, Name), OperatorsNamed Name)
    Then BadCall PermissionFormal("modify", "operator", Name);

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
    Unify(Operators, If VariableP Name Then AllOperators() Else OperatorsNamed NeedAtom Name) >>);

% Only a saved state calls this.
Internal("operators", Lambda Operators; Unify(Operators, AllOperators()));

Protected("NOLC", Lambda(); <<LowerCase!* := NIL; T>>);
Protected("LC", Lambda(); LowerCase!* := T);

Protected("prompt", Lambda(Old, New);
    Unify(Old, AtomNamed Prompt!*) And (Prompt!* := AtomText NeedAtom Deref New));

Procedure TruthAtom Holds;
    If Holds Then Term "true" Else Term "false";

% Name-Value for each flag.
Procedure FlagSettings();
    List(Term("-", Term "unknown", UnknownFlag!*),
         Term("-", Term "double_quotes", DoubleQuotes!*),
         Term("-", Term "character_escapes", TruthAtom Escapes!*),
         Term("-", Term "bounded", Term "false"));

Procedure FlagValue(Name, Value, Allowed);
    If IdP Value And AtomText Value Member Allowed Then Value
    Else WrongDomain("flag_value", Term("+", Name, Value));

Procedure SetFlag(Name, Value);
    Match NeedAtom Name Of
        Term "unknown": UnknownFlag!* := FlagValue(Name, Value, '("error" "fail" "warning"));
        Term "double_quotes": DoubleQuotes!* := FlagValue(Name, Value, '("codes" "chars" "atom"));
        Term "character_escapes":
            Escapes!* := FlagValue(Name, Value, '("true" "false")) Eq Term "true";
        _: NIL
    End;

Library("set_prolog_flag", Lambda(Name, Value);
    If VariableP Value Then NeedAtom Value
    Else If Name Eq Term "bounded" Then BadCall PermissionFormal("modify", "flag", Name)
    Else <<SetFlag(Name, Value); T>>);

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

Protected("halt", Lambda(); If HaltReturns!* Then Throw(`HaltTag, T) Else HaltWith UsualStatus());
Library("halt", Lambda Status; HaltWith LAnd(NeedInteger Status, 255));

Procedure SecondsText Milliseconds;
    FixedText(Milliseconds / 1000.0, 2);

Library("statistics", Lambda();
<<  Say("Memory in use: %d bytes.%nCollections: %d.%nRuntime: %w sec.%n",
        First HeapFigures(), Third HeapFigures(), SecondsText Time());
    T >>);

% The time on a clock, and the time since the variable Last was set to it.
Smacro Procedure Lap(Clock, Last);
    (Lambda(Now, Earlier); List(Last := Now, Now - Earlier))(Clock, Last);

Library("statistics", Lambda(Key, Value);
    Unify(Value, Match Key Of
                     Term "runtime": Lap(Time(), LastRuntime!*);
                     Term "walltime": Lap(ClockTime() - Started!*, LastWalltime!*);
                     Term "cputime": Evaluate Key;
                     _: WrongDomain("statistics_key", Key)
                 End));

Library("random", Lambda X; Unify(X, (RandomBits() + 0.5) / LShift(1, 32)));

Library("random_between", Lambda(Low, High, X);
    NeedInteger Low <= NeedInteger High And Unify(X, Low + RandomBelow(High - Low + 1)));

End;

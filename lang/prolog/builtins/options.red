% Lists of options, such as [quoted(true), max_depth(5)]. An option that is not known is ignored.

% The arguments of the options whose name is this string.
Procedure OptionValues(Options, Name);
    For Each Option In NeedList Options Join
        If VariableP Option Then NeedCallable Option
        Else If ArityOf Option = 1 And AtomText NameOf Option = Name Then List Arg(Option, 1);

% The argument of the last option with this name, or NIL if there is none. Each must pass Test, or
% the option is outside Domain.
Procedure OptionValue(Options, Name, Test, Domain);
Begin Scalar Values := OptionValues(Options, Name);
    For Each Value In Values When Not Apply(Test, List Value) Do WrongOption(Domain, Name, Value);
    Return Values And LastCar Values
End;

Procedure WrongOption(Domain, Name, Value);
    WrongDomain(Domain, If VariableP Value Then Value Else MakeRecord(AtomNamed Name, Value));

% The same, for an argument that is one of a few atoms, whose names are given.
Procedure ChoiceOption(Options, Name, Choices, Domain);
Begin Scalar Value := OptionValue(Options, Name, 'IdP, Domain);
    If Value And Not(AtomText Value Member Choices) Then WrongOption(Domain, Name, Value);
    Return Value
End;

Procedure OptionHoldsP(Options, Name, Domain);
    ChoiceOption(Options, Name, '("true" "false"), Domain) Eq Term "true";

End;

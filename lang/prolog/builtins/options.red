% Lists of options, such as [quoted(true), max_depth(5)]. An option that is not known is ignored.

% The arguments of the options that have this name.
Procedure PlOptionValues(Options, Name);
    For Each Option In PlNeedList Options Join
        If PlVariableP Option Then PlNeedCallable Option
        Else If PlName Option Eq Name And PlArity Option = 1 Then List PlArg(Option, 1);

% The argument of the last option with this name, or NIL if there is none. Each must pass Test, or
% the option is outside Domain.
Procedure PlOption(Options, Name, Test, Domain);
Begin Scalar Values := PlOptionValues(Options, Name);
    For Each Value In Values Do
        If Not Apply(Test, List Value) Then PlWrongOption(Domain, Name, Value);
    Return Values And LastCar Values
End;

Procedure PlWrongOption(Domain, Name, Value);
    PlWrongDomain(Domain, If PlVariableP Value Then Value Else PlCompound(Name, List Value));

% The same, for an argument that is one of a few atoms, whose names are given.
Procedure PlChoiceOption(Options, Name, Choices, Domain);
Begin Scalar Value := PlOption(Options, Name, 'IdP, Domain);
    If Value And Not(PlAtomText Value Member Choices) Then PlWrongOption(Domain, Name, Value);
    Return Value
End;

Procedure PlOptionHoldsP(Options, Name, Domain);
    PlChoiceOption(Options, Name, '("true" "false"), Domain) Eq Pl "true";

End;

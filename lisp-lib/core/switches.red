% Switches. The switch FOO is the variable !*FOO, which is T or NIL.
%
% The property SIMPFG of FOO is a list of clauses (T form ...) and (NIL form ...). The forms of the
% matching clause are evaluated when the switch is set.

% On A, B turns switches on.
Macro Procedure On Form;
    SysSwitchSettings(Cdr Form, T);

% Off A, B turns switches off.
Macro Procedure Off Form;
    SysSwitchSettings(Cdr Form, NIL);

Procedure SysSwitchSettings(Names, Value);
    `(ProgN ,@(For Each Name In Names Collect SysSwitchSetting(Name, Value)) NIL);

Procedure SysSwitchSetting(Name, Value);
    If Not IdP Name Then NonIdError(Name, If Value Then 'On Else 'Off)
    Else `(ProgN (SetQ ,(Intern Concat("*", Id2String Name)) ,Value)
                 (SysSwitchActions ',Name ,Value));

Procedure SysSwitchActions(Name, Value);
    EvProgN Cdr Atsoc(Value, Get(Name, 'SimpFg));

End;

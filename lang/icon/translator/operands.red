% Translating a node, and the operands of an operation.
%
%     x := a + b * c          (SetQ X (Icon/+ A (Icon/* B C)))
%     x := a + f()            (Or (SetQ _1 (Icon:F)) (Go Next1))
%                             (SetQ X (Icon/+ A _1))
%
% A node is translated in a mode, which says how much of its result is wanted:
%
%     Effect      only whether it succeeds
%     Value       its value
%     Late        its variable, unless that is one of the procedure's own
%     Variable    its variable

Fluid '(ErrorsFail!*  % whether the program might use &error to make errors fail
        IsDebugged!*  % whether Br has been used on it
        IsEager!*);   % the dialect's hook Eager: whether each operand is read at once

Procedure Translate(Node, Mode);
Begin Scalar Place!* := NodePlace Node;
    Return Spread(ConstructTranslator ConstructOf NodeKind Node, Mode . NodeParts Node)
End;

% A form for the value of Node. It may be one of the program's variables, so it will not keep.
Procedure ValueOf Node;
    ValueIn Translate(Node, 'Value);

Procedure ValueIn Result;
    If BindingP Result Then ReadForm Result Else Frozen Result;

% Emits Form, whose outcome is Value or Test, and gives its result.
Procedure Compute(Form, Outcome, Mode);
Begin Scalar MayFail := ErrorsFail!* Or Outcome Ne 'Value;
    NoteLine();
    Located Form;
    Return If Mode Eq 'Effect Then (If MayFail Then Require Form Else PairP Form And Emit Form)
           Else If MayFail Then SavedOrFail Form
           Else Saved Form
End;

% The mode for an operand that is read only after others, with these effects, are evaluated.
Procedure OperandMode Effects;
    If IsEager!* Then 'Value
    Else If LAnd(Effects, Const DisturbsBit) > 0 Then 'Variable
    Else If LAnd(Effects, Const CallsBit) > 0 Then 'Late
    Else 'Value;

% Translates operands and gives their results. Icon reads variables only when the last operand has
% been evaluated, and again whenever one is resumed.
Procedure OperandResults Nodes;
    For Each Node In Nodes As Later In Cdr EffectsOnwards Nodes Collect
        If IsEager!* And Later > 0 Then Frozen Translate(Node, 'Value)
        Else Translate(Node, OperandMode Later);

% The effects of each tail of Nodes, down to the empty one.
Procedure EffectsOnwards Nodes;
Begin Scalar Later := If Nodes Then EffectsOnwards Cdr Nodes Else Return '(0);
    Return LOr(NodeEffects Car Nodes, Car Later) . Later
End;

% Forms for the values of operands, to be used at once.
Procedure Operands Nodes;
    For Each Result In OperandResults Nodes Collect ReadForm Result;

Procedure ConstantFormP Form;
    NumberP Form Or PairP Form And Car Form Memq `(Quote Str Cset NamedCset);

% Forms are about to be evaluated in order, and never again. Any that are temporaries which were
% only just computed are replaced by their computations, whose statements are taken back.
Procedure Nested Forms;
Begin Scalar Top := Code!*;
    NestFrom(Forms, T);
    If Code!* Ne Top Then NoteLine();
    Return Forms
End;

% CanMove says whether the forms before these give the same values however early they are read.
Procedure NestFrom(Forms, CanMove);
    If Forms And CanMove Then
    <<  NestFrom(Cdr Forms, SteadyP Car Forms);
        Match Code!* Of
            `(SetQ ,Temp ,Form) . Earlier
                When Temp Eq Car Forms And Get(Temp, `TempNumber) Eq Temps!*
                     And (Not PlaceP Car Earlier Or SameLineP(Car Earlier, Place!*)):
                <<Car Forms := Form; Decr Temps!*;
                  Code!* := If PlaceP Car Earlier Then Cdr Earlier Else Earlier>>;
            _: NIL
        End >>;

Procedure SteadyP Form;
    If IdP Form Then Not FluidP Form Else ConstantFormP Form Or EqCar(Form, `Local);

% Keeps the temporaries so far from being nested, since they are needed more than once.
Procedure KeepOperands();
    Mark 'Operands;

Procedure NestedOne Form;
    If IdP Form Then Car Nested List Form Else Form;

End;

% STEP: Step Form evaluates a form one step at a time. It shows each form as it is begun (->), as a
% macro expands it (<->) and with its value (<-), and waits for a line of commands. Each command is
% one of these letters, or the control character of that letter:
%
%     N or an empty line   go on to the next step
%     a blank              go on to the next step at this level
%     U                    go on until the level above
%     X                    finish without stopping
%     P or G               print the form by PrettyPrint
%     R                    print it by RPrint
%     E                    edit it
%     B                    enter a break loop
%     L                    show the last ten forms that are pending
%     ?                    print this text
%
% Interpreted exprs are stepped into. Other functions are one step.

On ModernRlisp;
Module SysStep;

Publish Step;

Fluid '(PendingForms!* % the forms that have been begun, innermost first
        Depth!*        % how many they are
        Limit!*        % the stepper stops at this depth or less; at any, if it is NIL
        Keys!*);       % the commands that have been typed and not yet obeyed

DefConst(ShownPendingForms, 10, DeepestStepMargin, 30);

% Evaluates Form one step at a time, and gives its value. Help Step lists the commands.
Procedure Step Form;
Begin Scalar PendingForms!*, Depth!* := 0, Limit!*, Keys!*;
    Return SysKeepingTypedAhead(`StepForm, List Form)
End;

Fexpr Procedure Stepped Operands;
    StepForm Car Operands;

% A constant needs no step.
Procedure SteppedForm Form;
    If ConstantP Form Or Form Memq '(T NIL) Or EqCar(Form, 'Quote) Then Form
    Else `(Stepped ,Form);

Procedure StepForm Form;
    StepAt(Form . PendingForms!*, Depth!* + 1);

Procedure StepAt(PendingForms!*, Depth!*);
Begin Scalar Value;
    PauseAt(If PairP Car PendingForms!* Then "->" Else NIL, NIL);
    While PairP Car PendingForms!* And MacroP Caar PendingForms!* Do
    <<  Car PendingForms!* := SysExpandOnce Car PendingForms!*;
        PauseAt("<->", NIL) >>;
    Value := Eval(If Limit!* And Limit!* <= Depth!* Then Car PendingForms!*
                  Else WithSteps Car PendingForms!*);
    PauseAt("<-", List Value);
    Return Value
End;

% Form, made to step through its subforms, and through the body of the function that it calls.
Procedure WithSteps Form;
Begin Scalar Definition := PairP Form And GetD Car Form;
    If EqCar(Form, 'Function) Then Return Form;
    If EqCar(Definition, 'Expr) And PairP Cdr Definition
       And Length Cdr Form = Length Third Definition
        Then Form := Cdr Definition . Cdr Form;
    Return SysMapSubforms(Form, `SteppedForm)
End;

% Shows the pending form after Arrow, with its value if that is given in a list, and obeys commands.
Procedure PauseAt(Arrow, Listed);
Begin Scalar Out!* := StdOut!*;
    If Null Arrow Or Limit!* And Limit!* < Depth!* Then Return NIL;
    PrintF("%f%b%w ", Min(Depth!* - 1, Const DeepestStepMargin), Arrow);
    ShowBriefly Car PendingForms!*;
    If Listed Then <<Prin2 " = "; ShowBriefly Car Listed>>;
    Terpri();
    While Not Obey NextKey() Do NIL
End;

Procedure ShowBriefly X;
Begin Scalar PrinLevel := PrinLevel Or 3, PrinLength := PrinLength Or 6;
    Prin1 X
End;

% The next command, as a capital letter if it is a letter. The end of input means X.
Procedure NextKey();
Begin Scalar PromptString!* := "step> ", Line, Key;
    If Null Keys!* Then
    <<  Line := ChannelReadLine StdIn!* Or "X";
        Keys!* := String2List Line Or List Char N >>;
    Key := Pop Keys!*;
    Return If Key < Char Blank Then Key + Char !@ Else SysUpperCase Key
End;

% Obeys a command, and says whether it is one that goes on.
Procedure Obey Key;
    Case Key Of
        Char N: <<Limit!* := NIL; T>>;
        Char Blank: Limit!* := Depth!*;
        Char U: Limit!* := Depth!* - 1;
        Char X: Limit!* := 0;
        Default: <<Look Key; NIL>>
    End;

Procedure Look Key;
    Case Key Of
        Char P, Char G: PrettyPrint Car PendingForms!*;
        Char R: RPrint Car PendingForms!*;
        Char E: Car PendingForms!* := Edit Car PendingForms!*;
        Char B: Begin Scalar !*ContinuableError; Break() End;
        Char L: For N := Min(Depth!*, Const ShownPendingForms) Step -1 Until 1 Do
                    <<ShowBriefly Nth(PendingForms!*, N); Terpri()>>;
        Char !?: Help Step;
        Default: Prin2T "Type ? for a list of commands."
    End;

ProvideModule 'Step;

End;

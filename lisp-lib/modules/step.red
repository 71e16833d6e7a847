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

Fluid '(SysPendingForms!*  % the forms that have been begun, innermost first
        SysStepDepth!*     % how many they are
        SysStepLimit!*     % the stepper stops at this depth or less; at any, if it is NIL
        SysStepKeys!*);    % the commands that have been typed and not yet obeyed

DefConst(SysShownPendingForms, 10, SysDeepestStepMargin, 30);

% Evaluates Form one step at a time, and gives its value. Help Step lists the commands.
Procedure Step Form;
Begin Scalar SysPendingForms!*, SysStepDepth!* := 0, SysStepLimit!*, SysStepKeys!*;
    Return SysKeepingTypedAhead('SysStepForm, List Form)
End;

Fexpr Procedure SysStepped Operands;
    SysStepForm Car Operands;

% A constant needs no step.
Procedure SysSteppedForm Form;
    If ConstantP Form Or Form Memq '(T NIL) Or EqCar(Form, 'Quote) Then Form
    Else `(SysStepped ,Form);

Procedure SysStepForm Form;
    SysStepAt(Form . SysPendingForms!*, SysStepDepth!* + 1);

Procedure SysStepAt(SysPendingForms!*, SysStepDepth!*);
Begin Scalar Value;
    SysStepPause(If PairP Car SysPendingForms!* Then "->" Else NIL, NIL);
    While PairP Car SysPendingForms!* And MacroP Caar SysPendingForms!* Do
    <<  Car SysPendingForms!* := SysExpandOnce Car SysPendingForms!*;
        SysStepPause("<->", NIL) >>;
    Value := Eval(If SysStepLimit!* And SysStepLimit!* <= SysStepDepth!* Then Car SysPendingForms!*
                  Else SysWithSteps Car SysPendingForms!*);
    SysStepPause("<-", List Value);
    Return Value
End;

% Form, made to step through its subforms, and through the body of the function that it calls.
Procedure SysWithSteps Form;
Begin Scalar Definition := PairP Form And GetD Car Form;
    If EqCar(Form, 'Function) Then Return Form;
    If EqCar(Definition, 'Expr) And PairP Cdr Definition
       And Length Cdr Form = Length Third Definition
        Then Form := Cdr Definition . Cdr Form;
    Return SysMapSubforms(Form, 'SysSteppedForm)
End;

% Shows the pending form after Arrow, with its value if that is given in a list, and obeys commands.
Procedure SysStepPause(Arrow, Listed);
Begin Scalar Out!* := StdOut!*;
    If Null Arrow Or SysStepLimit!* And SysStepLimit!* < SysStepDepth!* Then Return NIL;
    PrintF("%f%b%w ", Min(SysStepDepth!* - 1, Const SysDeepestStepMargin), Arrow);
    SysStepShow Car SysPendingForms!*;
    If Listed Then <<Prin2 " = "; SysStepShow Car Listed>>;
    Terpri();
    While Not SysStepCommand SysStepKey() Do NIL
End;

Procedure SysStepShow X;
Begin Scalar PrinLevel := PrinLevel Or 3, PrinLength := PrinLength Or 6;
    Prin1 X
End;

% The next command, as a capital letter if it is a letter. The end of input means X.
Procedure SysStepKey();
Begin Scalar PromptString!* := "step> ", Line, Key;
    If Null SysStepKeys!* Then
    <<  Line := ChannelReadLine StdIn!* Or "X";
        SysStepKeys!* := String2List Line Or List Char N >>;
    Key := Car SysStepKeys!*;
    SysStepKeys!* := Cdr SysStepKeys!*;
    Return If Key < Char Blank Then Key + Char !@ Else SysUpperCase Key
End;

% Obeys a command, and says whether it is one that goes on.
Procedure SysStepCommand Key;
    Case Key Of
        Char N: <<SysStepLimit!* := NIL; T>>;
        Char Blank: SysStepLimit!* := SysStepDepth!*;
        Char U: SysStepLimit!* := SysStepDepth!* - 1;
        Char X: SysStepLimit!* := 0;
        Default: <<SysStepLook Key; NIL>>
    End;

Procedure SysStepLook Key;
    Case Key Of
        Char P, Char G: PrettyPrint Car SysPendingForms!*;
        Char R: RPrint Car SysPendingForms!*;
        Char E: Car SysPendingForms!* := Edit Car SysPendingForms!*;
        Char B: Begin Scalar !*ContinuableError; Break() End;
        Char L: For N := Min(SysStepDepth!*, Const SysShownPendingForms) Step -1 Until 1 Do
                    <<SysStepShow Nth(SysPendingForms!*, N); Terpri()>>;
        Char !?: Help Step;
        Default: Prin2T "Type ? for a list of commands."
    End;

ProvideModule 'Step;

End;

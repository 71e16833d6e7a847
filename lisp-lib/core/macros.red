% The macros that ordinary RLISP text turns into, and tools for writing more.

% The form that evaluates to X.
Procedure MkQuote X;
    List('Quote, X);

% Combines the forms with the binary function Fn, from the right: (Fn a (Fn b c)).
Procedure Expand(Forms, Fn);
    If Atom Cdr Forms Then Car Forms Else List(Fn, Car Forms, Expand(Cdr Forms, Fn));

% Like Expand, but gives Empty if there are no forms.
Procedure SysExpandOr(Forms, Fn, Empty);
    If Atom Forms Then Empty Else Expand(Forms, Fn);

% The sum of any number of arguments.
Macro Procedure Plus Form;
    SysExpandOr(Cdr Form, 'Plus2, 0);

% The product of any number of arguments.
Macro Procedure Times Form;
    SysExpandOr(Cdr Form, 'Times2, 1);

% The greatest of its arguments.
Macro Procedure Max Form;
    SysExpandOr(Cdr Form, 'Max2, '(Max2));

% The least of its arguments.
Macro Procedure Min Form;
    SysExpandOr(Cdr Form, 'Min2, '(Min2));

% The sum of any number of small integers, unchecked when compiled.
Macro Procedure IPlus Form;
    SysExpandOr(Cdr Form, 'IPlus2, 0);

% The product of any number of small integers, unchecked when compiled.
Macro Procedure ITimes Form;
    SysExpandOr(Cdr Form, 'ITimes2, 1);

% Whether its two arguments are not Equal.
Macro Procedure Neq Form;
    `(Not (Equal ,@(Cdr Form)));

% The first element of a list.
Macro Procedure First Form;
    'Car . Cdr Form;

% The second element of a list.
Macro Procedure Second Form;
    'Cadr . Cdr Form;

% The third element of a list.
Macro Procedure Third Form;
    'Caddr . Cdr Form;

% The fourth element of a list.
Macro Procedure Fourth Form;
    'Cadddr . Cdr Form;

% A list without its first element.
Macro Procedure Rest Form;
    'Cdr . Cdr Form;

% The form with one macro call expanded, if it is one; otherwise the form itself.
Procedure SysExpandOnce Form;
    If PairP Form And EqCar(GetD Car Form, 'Macro)
        Then Apply(SysAssumeDefinition Car Form, List Form)
        Else Form;

% DefConst(Name, Value, ...) names constants, for Const.
Macro Procedure DefConst Form;
    `(BothTimes (ProgN ,@(SysConstantDefinitions Cdr Form)));

Procedure SysConstantDefinitions Items;
    If PairP Items Then
        `(SysDefConst ',(Car Items) ,(Cadr Items)) . SysConstantDefinitions Cddr Items;

Procedure SysDefConst(Name, Value);
    <<If Get(Name, 'Const) Then SysForgetHotCode(); Put(Name, 'Const, Value)>>;

% Const Name stands for the value that DefConst gave to Name.
Macro Procedure Const Form;
Begin Scalar Value := Get(Cadr Form, 'Const);
    If Null Value Then StdError BldMsg("Unknown const form %r", Form);
    Return If PairP Value Or IdP Value Then MkQuote Value Else Value
End;

% Define!-Constant(Name, Value) makes Name a global variable with that value, for the compiler too.
Macro Procedure Define!-Constant Form;
    `(BothTimes (SysDefineConstant ',(Cadr Form) ,(Caddr Form)));

Procedure SysDefineConstant(Name, Value);
    <<If Not FluidP Name Then Global List Name; Set(Name, Value); Name>>;

% Char X stands for a character's code: Char A, Char !a, Char Blank, Char Cntrl C.
Macro Procedure Char Form;
    SysCharacterCode Cadr Form;

Procedure SysCharacterCode Name;
    If IdP Name And Id2Int Name < 256 Then Id2Int Name
    Else If IdP Name And Get(Name, 'CharConst) Then Get(Name, 'CharConst)
    Else If Name Memq '(0 1 2 3 4 5 6 7 8 9) Then Id2Int '!0 + Name
    Else If EqCar(Name, 'Quote) Then SysCharacterCode Cadr Name
    Else If EqCar(Name, 'Cntrl) Or EqCar(Name, 'Control) Then LAnd(SysCharacterCode Cadr Name, 31)
    Else If EqCar(Name, 'Meta) Then LOr(SysCharacterCode Cadr Name, 128)
    Else If EqCar(Name, 'Lower) Then SysLowerCase SysCharacterCode Cadr Name
    Else If IdP Name And SysModuleOfName Name Then SysCharacterCode SysPlainName Name
    Else StdError BldMsg("Unknown character constant: %r", Name);

% In a file that is being compiled, Form is evaluated then and not when the file is loaded.
Procedure CompileTime Form;
    Form;

% In a file that is being compiled, Form is evaluated both then and when the file is loaded.
Procedure BothTimes Form;
    Form;

% In a file that is being compiled, Form is evaluated only when the file is loaded.
Procedure LoadTime Form;
    Form;

% Ignores its operands.
Macro Procedure CommentOutCode Form;
    NIL;

% What a list with commas becomes where no function takes it as arguments.
PutD('!*Comma!*, 'Macro,
     Function(Lambda Form; '(StdError "A list with commas must follow the name of a function")));

End;

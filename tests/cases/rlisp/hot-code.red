% Interpreted code means the same once it is hot enough to be compiled automatically.
Off RedefMsg;
Procedure Try Form; If Atom ErrorSet(Form, NIL, NIL) Then Prin2T EMsg!*;
Procedure Often Fn; For I := 1 : 3000 Sum Apply(Fn, List I);

% Variables are fluid, and the definition is still a lambda expression.
Procedure Peek(); N + I;
Procedure Outer N; Peek();
Print List(Often 'Outer, GetD 'Outer, UnboundP 'N, FluidP 'N);
Try '(Peek);

% Functions, macros, constants and primitives can be redefined.
Smacro Procedure Scale X; 2 * X;
DefConst(Offset, 1);
Procedure Helper X; X;
Procedure User X; Add1 Helper Scale X + Const Offset;
Print Often 'User;
Smacro Procedure Scale X; 3 * X;
Print List(User 1, Often 'User);
DefConst(Offset, 100);
Print List(User 1, Often 'User);
Fexpr Procedure Helper Forms; Length Forms;
Print List(User 1, Often 'User);
Tr Add1; User 1; UnTr Add1;

% Even in the middle of a loop.
Macro Procedure Worth Form; 1;
Print For I := 1 : 6000 Sum <<If I = 5001 Then PutD('Worth, 'Macro, '(Lambda (Form) 1000)); Worth()>>;

% A macro that counts is expanded every time, and one that reads a variable sees it change.
Count := 0;
Macro Procedure Counted Form; Count := Count + 1;
Macro Procedure Current Form; Setting;
Procedure Both X; <<Setting := X; Counted() - Current()>>;
Print List(Often 'Both, Count);

% Go and Return reach a compiled Prog through Eval.
Fexpr Procedure Unless Forms; If Not Eval Car Forms Then Eval Cadr Forms;
Print Begin Scalar K := 0;
    Again: K := K + 1;
    Unless(K >= 5000, Go Again);
    Unless(NIL, Return K);
    Return 'Missed
End;

Procedure Down N; If N = 0 Then 0 Else Down(N - 1);
Down 5000;
Tr Down; Down 1;
End;

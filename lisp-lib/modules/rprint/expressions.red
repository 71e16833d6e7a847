% From Lisp to RLISP: operands, calls and operators, by the parser's own tables.
%
% A form is laid out for a place between two tokens. Before is the power at which the parser will
% read it, and After is the left power of the token that follows. The form gets parentheses if its
% operator is too weak for the first, or if its last operand would take in the second.

DefConst(SysAtCloser, 0,       % a terminator, a closing bracket, END or UNTIL follows
         SysAtElse, 1,
         SysAtKeyword, 5,      % another keyword, a comma or a colon follows
         SysStatementPower, 6,
         SysSignPower, 26,
         SysCallPower, 99,
         SysIndexPower, 121);

Procedure SysRPrint Form;
Begin Scalar CurrentScanTable!* := RlispScanTable!*, OutputBase!* := 10;
    SysPrintLayout SysTight(SysPhrase(Form, Const SysAtCloser), ";")
End;

% The layout of Form where any statement may stand.
Procedure SysPhrase(Form, After);
    SysOperand(Form, Const SysStatementPower, After);

Procedure SysOperand(Form, Before, After);
    If Atom Form Then SysAtomOperand(Form, After)
    Else If SysQuotedP Form Then SysQuotation Cadr Form
    Else If Not SysSpeakableP Form Then SysOperand(`(Eval ',Form), Before, After)
    Else If SysStatementP Form Then SysStatement(Form, After)
    Else If SysInfixP Form Then SysInfixOperand(Form, Before, After)
    Else If SysPrefixP Form Then SysPrefixOperand(Form, After)
    Else If Car Form Eq 'Indx And Length Form = 3 Then
        SysTight(SysOperand(Second Form, Before, Const SysIndexPower),
                 "[", SysPhrase(Third Form, Const SysAtKeyword), "]")
    Else If After >= Const SysCallPower Then SysParenthesised Form
    Else SysCallOperand Form;

Procedure SysParenthesised Form;
    SysTight("(", SysPhrase(Form, Const SysAtCloser), ")");

% Whether the list Form can be written as a call.
Procedure SysSpeakableP Form;
    Null Cdr LastPair Form And (IdP Car Form Or PairP Car Form And Not EqCar(Car Form, 'Quote));

Procedure SysAtomOperand(X, After);
    If IdP X Then SysWord X
    Else If VectorP X Then SysQuotation X
    Else If SysSignedP X And After >= Const SysSignPower Then SysParenthesised X
    Else SysSpelling X;

Procedure SysSignedP X;
    NumberP X And Indx(SysSpelling X, 0) Eq Char !-;

Procedure SysQuotation X;
Begin Scalar CurrentScanTable!* := RlispReadScanTable!*;
    Return SysTight("'", SysLispLayout(X, T))
End;

% An id as an operand, which it can be only after NOOP if it would start or end a phrase.
Procedure SysWord Id;
    If Get(Id, GramPrefix) Or SysPunctuationP Id Then SysTight("NOOP ", SysSpelling Id)
    Else SysSpelling Id;

Procedure SysPunctuationP Id;
    Get(Id, GramInfix) And Car Get(Id, GramInfix) < Const SysStatementPower
    And Not(Id Memq '(Step Sum Product Collect Conc Join Such));

Procedure SysPlainWordP X;
    IdP X And Null Get(X, GramPrefix) And Null Get(X, GramInfix);

% Whether Form is a call whose one argument needs no parentheses, as in Car X.
Procedure SysBareCallP Form;
Begin Scalar Argument := Second Form;
    If Not(SysPlainWordP Car Form And Length Form = 2) Then Return NIL;
    Return If IdP Argument Then SysPlainWordP Argument
           Else If Atom Argument Then Not SysSignedP Argument
           Else SysPlainWordP Car Argument And Not(Car Argument Memq '(Indx SetF))
                And Not Get(Car Argument, 'SysStatement)
End;

Procedure SysCallOperand Form;
    If SysBareCallP Form Then
        SysTight(SysWord Car Form, " ", SysPhrase(Cadr Form, Const SysAtKeyword))
    Else SysTight(If IdP Car Form Then SysWord Car Form Else SysParenthesised Car Form,
                  "(", SysCommaList SysPhrases(Cdr Form, Const SysAtKeyword), ")");

% The layouts of forms that stand between separators. A closer follows the last.
Procedure SysPhrases(Forms, After);
    For Each Tail On Forms Collect
        SysPhrase(Car Tail, If Cdr Tail Then After Else Const SysAtCloser);

Procedure SysSeparated(Layouts, Separator);
    For Each Tail On Layouts Collect If Cdr Tail Then SysTight(Car Tail, Separator) Else Car Tail;

Procedure SysCommaList Layouts;
    SysNewBox('Fill, 0, SysSeparated(Layouts, ","));

% The row (left right action) of the operator that Form's head is written as.
Procedure SysInfixRow Form;
    Get(If Car Form Eq 'SetF Then 'SetQ Else Car Form, GramInfix);

% An n-ary operator would swallow a first operand that has the same head.
Procedure SysInfixP Form;
Begin Scalar Row := SysInfixRow Form, Count := Length Cdr Form;
    If Null Row Or First Row <= Const SysStatementPower Or Null Second Row Then Return NIL;
    Return If Car Form Eq 'SetQ Then Count = 2 And IdP Second Form
           Else If Car Form Eq 'SetF Then Count = 2 And PairP Second Form
           Else If Third Row Eq 'Nary Then Count >= 2 And Not EqCar(Second Form, Car Form)
           Else Count = 2 And Null Third Row
End;

Procedure SysInfixOperand(Form, Before, After);
Begin Scalar Left := First SysInfixRow Form, Right := Second SysInfixRow Form,
             Leader, Sign, Others;
    If Left < Before Or After >= Right Then Return SysParenthesised Form;
    Leader := SysOperand(Second Form, Before, Left);
    If Car Form Memq '(SetQ SetF) Then
        Return SysIndented(SysTight(Leader, " :="), SysPhrase(Third Form, After));
    Sign := SysSignOf Car Form;
    Others := For Each Tail On Cddr Form Collect
                  SysTight(Sign, " ",
                           SysOperand(Car Tail, Right, If Cdr Tail Then Left Else After));
    Return SysNewBox('Fill, 0, Leader . Others)
End;

% The sign that the parser would read as Operator, or else its name.
Procedure SysSignOf Operator;
Begin Scalar Sign := PairP Get(Operator, 'PrtCh) And LastCar Get(Operator, 'PrtCh);
    Return If Get(Sign, 'NewNam!-Op) Eq Operator Then Id2String Sign Else SysSpelling Operator
End;

Procedure SysPrefixP Form;
Begin Scalar Row := Get(Car Form, GramPrefix);
    Return Length Form = 2 And First Row And Null Second Row
End;

% A minus sign before a number would make a negative number.
Procedure SysPrefixOperand(Form, After);
Begin Scalar Right := First Get(Car Form, GramPrefix);
    If After >= Right Then Return SysParenthesised Form;
    Return SysTight(If Car Form Eq 'Minus And Not NumberP Cadr Form Then "-"
                    Else Concat(SysSpelling Car Form, " "),
                    SysOperand(Cadr Form, Right, After))
End;

End;

% From Lisp to RLISP: operands, calls and operators, by the parser's own tables.
%
% A form is laid out for a place between two tokens. Before is the power at which the parser will
% read it, and After is the left power of the token that follows. The form gets parentheses if its
% operator is too weak for the first, or if its last operand would take in the second.

Publish SysRPrint;

DefConst(AtCloser, 0,  % a terminator, a closing bracket, END or UNTIL follows
         AtElse, 1,
         AtKeyword, 5, % another keyword, a comma or a colon follows
         StatementPower, 6,
         SignPower, 26,
         CallPower, 99,
         IndexPower, 121);

Procedure SysRPrint Form;
Begin Scalar CurrentScanTable!* := RlispScanTable!*, OutputBase!* := 10;
    PrintLayout Tight(Phrase(Form, Const AtCloser), ";")
End;

% The layout of Form where any statement may stand.
Procedure Phrase(Form, After);
    Operand(Form, Const StatementPower, After);

Procedure Operand(Form, Before, After);
    If Atom Form Then AtomOperand(Form, After)
    Else If QuotedP Form Then Quotation Cadr Form
    Else If Not SpeakableP Form Then Operand(`(Eval ',Form), Before, After)
    Else If StatementKind Form Then Statement(Form, After)
    Else If InfixP Form Then InfixOperand(Form, Before, After)
    Else If PrefixP Form Then PrefixOperand(Form, After)
    Else If Car Form Eq 'Indx And Length Form = 3 Then
        Tight(Operand(Second Form, Before, Const IndexPower),
              "[", Phrase(Third Form, Const AtKeyword), "]")
    Else If After >= Const CallPower Then Parenthesised Form
    Else CallOperand Form;

Procedure Parenthesised Form;
    Tight("(", Phrase(Form, Const AtCloser), ")");

% Whether the list Form can be written as a call.
Procedure SpeakableP Form;
    Null Cdr LastPair Form And (IdP Car Form Or PairP Car Form And Not EqCar(Car Form, 'Quote));

Procedure AtomOperand(X, After);
    If IdP X Then Word X
    Else If VectorP X Then Quotation X
    Else If SignedP X And After >= Const SignPower Then Parenthesised X
    Else Spelling X;

Procedure SignedP X;
    NumberP X And Indx(Spelling X, 0) Eq Char !-;

Procedure Quotation X;
Begin Scalar CurrentScanTable!* := RlispReadScanTable!*;
    Return Tight("'", LispLayout(X, T))
End;

% An id as an operand, which it can be only after NOOP if it would start or end a phrase.
Procedure Word Id;
    If Get(Id, GramPrefix) Or PunctuationP Id Then Tight("NOOP ", Spelling Id)
    Else Spelling Id;

Procedure PunctuationP Id;
    Get(Id, GramInfix) And Car Get(Id, GramInfix) < Const StatementPower
    And Not(Id Memq '(Step Sum Product Collect Conc Join Such));

Procedure PlainWordP X;
    IdP X And Null Get(X, GramPrefix) And Null Get(X, GramInfix);

% Whether Form is a call whose one argument needs no parentheses, as in Car X.
Procedure BareCallP Form;
Begin Scalar Argument := Second Form;
    If Not(PlainWordP Car Form And Length Form = 2) Then Return NIL;
    Return If IdP Argument Then PlainWordP Argument
           Else If Atom Argument Then Not SignedP Argument
           Else PlainWordP Car Argument And Not(Car Argument Memq '(Indx SetF))
                And Not StatementHeadP Car Argument
End;

Procedure CallOperand Form;
    If BareCallP Form Then Tight(Word Car Form, " ", Phrase(Cadr Form, Const AtKeyword))
    Else Tight(If IdP Car Form Then Word Car Form Else Parenthesised Car Form,
               "(", CommaList Phrases(Cdr Form, Const AtKeyword), ")");

% The layouts of forms that stand between separators. A closer follows the last.
Procedure Phrases(Forms, After);
    For Each Form . Later On Forms Collect Phrase(Form, If Later Then After Else Const AtCloser);

Procedure Separated(Layouts, Separator);
    For Each Part . Later On Layouts Collect If Later Then Tight(Part, Separator) Else Part;

Procedure CommaList Layouts;
    NewBox('Fill, 0, Separated(Layouts, ","));

% The row (left right action) of the operator that Form's head is written as.
Procedure InfixRow Form;
    Get(If Car Form Eq 'SetF Then 'SetQ Else Car Form, GramInfix);

% An n-ary operator would swallow a first operand that has the same head.
Procedure InfixP Form;
Begin Scalar Row := InfixRow Form;
    If Null Row Or First Row <= Const StatementPower Or Null Second Row Then Return NIL;
    Return Match Form Of
        `(SetQ ,Target ,_): IdP Target;
        `(SetF ,Target ,_): PairP Target;
        `(,Head ,Leader ,_ ,@More) When Not(Head Memq '(SetQ SetF)):
            If Third Row Eq 'Nary Then Not EqCar(Leader, Head) Else Null More And Null Third Row;
        _: NIL
    End
End;

Procedure InfixOperand(Form, Before, After);
Begin Scalar Left . Right . _ := InfixRow Form, Leader, Sign, Others;
    If Left < Before Or After >= Right Then Return Parenthesised Form;
    Leader := Operand(Second Form, Before, Left);
    If Car Form Memq '(SetQ SetF) Then
        Return Indented(Tight(Leader, " :="), Phrase(Third Form, After));
    Sign := SignOf Car Form;
    Others := For Each Other . Later On Cddr Form Collect
                  Tight(Sign, " ", Operand(Other, Right, If Later Then Left Else After));
    Return NewBox('Fill, 0, Leader . Others)
End;

% The sign that the parser would read as Operator, or else its name.
Procedure SignOf Operator;
Begin Scalar Sign := PairP Get(Operator, 'PrtCh) And LastCar Get(Operator, 'PrtCh);
    Return If Get(Sign, 'NewNam!-Op) Eq Operator Then Id2String Sign Else Spelling Operator
End;

Procedure PrefixP Form;
Begin Scalar Row := Get(Car Form, GramPrefix);
    Return Length Form = 2 And First Row And Null Second Row
End;

% A minus sign before a number would make a negative number.
Procedure PrefixOperand(Form, After);
Begin Scalar Right := First Get(Car Form, GramPrefix);
    If After >= Right Then Return Parenthesised Form;
    Return Tight(If Car Form Eq 'Minus And Not NumberP Cadr Form Then "-"
                 Else Concat(Spelling Car Form, " "),
                 Operand(Cadr Form, Right, After))
End;

End;

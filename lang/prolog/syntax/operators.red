% Operators, and the settings that affect reading. An atom's operators are on its property list.

Fluid '(OperatorNames!*  % every atom that is an operator, the latest first
        OperatorList!*   % what AllOperators gives, or NIL if it must be made again
        LowerCase!*      % off under the 'NOLC' convention
        Escapes!*        % whether a backslash in quotes is an escape
        DoubleQuotes!*); % codes, chars or atom

Private PrefixOperator, InfixOperator, PostfixOperator;

LowerCase!* := Escapes!* := T;
DoubleQuotes!* := Term "codes";

% Left and Right are the highest priorities of its operands.
Record Operator(Priority, Type, Left, Right);

DefConst(TopPriority, 1200, ArgumentPriority, 999);

% The property for an operator of this type, or NIL if it is no type.
Procedure FixityOf Type;
    Match Type Of
        Term "fx", Term "fy": `PrefixOperator;
        Term "xfx", Term "xfy", Term "yfx": `InfixOperator;
        Term "xf", Term "yf": `PostfixOperator;
        _: NIL
    End;

Procedure DefineOperator(Priority, Type, Name);
Begin Scalar Letters := AtomText Type, WasOperator := OperatorAtomP Name;
    If Priority = 0 Then RemProp(Name, FixityOf Type)
    Else Put(Name, FixityOf Type, Operator(Priority, Type, OperandPriority(Priority, Letters[0]),
                                           OperandPriority(Priority, Letters[Size Letters])));
    If Not OperatorAtomP Name Then OperatorNames!* := DelQIP(Name, OperatorNames!*)
    Else If Not WasOperator Then Push(Name, OperatorNames!*);
    OperatorList!* := Functors!* := NIL
End;

Procedure OperandPriority(Priority, Letter);
    If Letter Eq Char !y Then Priority Else Priority - 1;

Procedure OperatorAtomP Term;
    Get(Term, `InfixOperator) Or Get(Term, `PrefixOperator) Or Get(Term, `PostfixOperator);

% op(Priority, Type, Name) for each operator.
Procedure AllOperators();
    OperatorList!* Or (OperatorList!* := MapCan(Reverse OperatorNames!*, `OperatorsNamed));

Procedure OperatorsNamed Name;
    For Each Fixity In `(PrefixOperator InfixOperator PostfixOperator) When Get(Name, Fixity)
        Collect With Operator Get(Name, Fixity) Do Term("op", Priority, Type, Name);

For Each Priority . Type . Names In
    '((1200 "xfx" ":-" "-->")
      (1200 "fx" ":-" "?-")
      (1150 "fx" "dynamic" "discontiguous" "initialization" "multifile")
      (1100 "xfy" ";")
      (1050 "xfy" "->")
      (1000 "xfy" ",")
      (900 "fy" "\+" "not" "spy" "nospy")
      (700 "xfx" "=" "is" "=.." "==" "\==" "@<" "@>" "@=<" "@>=" "=:=" "=\=" "<" ">" "=<" ">=" "\=")
      (500 "yfx" "+" "-" "/\" "\/" "xor")
      (500 "fx" "+" "-" "\")
      (400 "yfx" "*" "/" "//" "<<" ">>" "mod" "rem" "div")
      (200 "xfy" "^" ":")
      (200 "xfx" "**"))
    Do For Each Name In Names Do DefineOperator(Priority, AtomNamed Type, AtomNamed Name);

End;

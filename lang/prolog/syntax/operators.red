% Operators, and the settings that affect reading. An atom's operators are on its property list,
% under PLPREFIX, PLINFIX and PLPOSTFIX.

Fluid '(OperatorNames!*  % every atom that is an operator, the latest first
        OperatorList!*   % what AllOperators gives, or NIL if it must be made again
        LowerCase!*      % off under the 'NOLC' convention
        Escapes!*        % whether a backslash in quotes is an escape
        DoubleQuotes!*); % codes, chars or atom

LowerCase!* := Escapes!* := T;
DoubleQuotes!* := Term "codes";

% Left and Right are the highest priorities of its operands.
Record Operator(Priority, Type, Left, Right);

DefConst(TopPriority, 1200, ArgumentPriority, 999);

% The property for an operator of this type, or NIL if it is no type.
Procedure FixityOf Type;
    If Type Memq List(Term "fx", Term "fy") Then `PrefixOperator
    Else If Type Memq List(Term "xfx", Term "xfy", Term "yfx") Then `InfixOperator
    Else If Type Memq List(Term "xf", Term "yf") Then `PostfixOperator;

Procedure DefineOperator(Priority, Type, Name);
Begin Scalar Letters := AtomText Type;
    If Not FlagP(Name, `IsOperator) Then
        <<Flag1(Name, `IsOperator); OperatorNames!* := Name . OperatorNames!*>>;
    Put(Name, FixityOf Type,
        Priority > 0 And Operator(Priority, Type, OperandPriority(Priority, Letters[0]),
                                        OperandPriority(Priority, Letters[Size Letters])));
    If Not OperatorAtomP Name Then ForgetOperator Name;
    OperatorList!* := Functors!* := NIL
End;

Procedure ForgetOperator Name;
<<  For Each Fixity In `(PrefixOperator InfixOperator PostfixOperator) Do RemProp(Name, Fixity);
    RemFlag1(Name, `IsOperator);
    OperatorNames!* := DelQIP(Name, OperatorNames!*) >>;

Procedure OperandPriority(Priority, Letter);
    If Letter Eq Char !y Then Priority Else Priority - 1;

Procedure OperatorAtomP Term;
    Get(Term, `InfixOperator) Or Get(Term, `PrefixOperator) Or Get(Term, `PostfixOperator);

% op(Priority, Type, Name) for each operator.
Procedure AllOperators();
    OperatorList!*
    Or (OperatorList!* := For Each Name In Reverse OperatorNames!* Join OperatorsNamed Name);

Procedure OperatorsNamed Name;
    For Each Fixity In `(PrefixOperator InfixOperator PostfixOperator) Join
        If Get(Name, Fixity) Then
            List Term("op", OperatorPriority Get(Name, Fixity), OperatorType Get(Name, Fixity),
                    Name);

For Each Row In '((1200 "xfx" ":-" "-->")
                  (1200 "fx" ":-" "?-")
                  (1150 "fx" "dynamic" "discontiguous" "initialization" "multifile")
                  (1100 "xfy" ";")
                  (1050 "xfy" "->")
                  (1000 "xfy" ",")
                  (900 "fy" "\+" "not" "spy" "nospy")
                  (700 "xfx" "=" "is" "=.." "==" "\==" "@<" "@>" "@=<" "@>=" "=:=" "=\=" "<" ">"
                             "=<" ">=" "\=")
                  (500 "yfx" "+" "-" "/\" "\/" "xor")
                  (500 "fx" "+" "-" "\")
                  (400 "yfx" "*" "/" "//" "<<" ">>" "mod" "rem" "div")
                  (200 "xfy" "^" ":")
                  (200 "xfx" "**"))
    Do For Each Name In Cddr Row Do DefineOperator(First Row, AtomNamed Second Row, AtomNamed Name);

End;

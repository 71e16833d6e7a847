% Operators, and the settings that affect reading. An atom's operators are on its property list,
% under PLPREFIX, PLINFIX and PLPOSTFIX.

Fluid '(PlOperatorNames!*  % every atom that is an operator, the latest first
        PlOperatorList!*   % what PlAllOperators gives, or NIL if it must be made again
        PlLowerCase!*      % off under the 'NOLC' convention
        PlEscapes!*        % whether a backslash in quotes is an escape
        PlDoubleQuotes!*); % codes, chars or atom

PlLowerCase!* := PlEscapes!* := T;
PlDoubleQuotes!* := Pl "codes";

% Left and Right are the highest priorities of its operands.
DefRecord(PlOperator, Priority, Type, Left, Right);

DefConst(PlTopPriority, 1200, PlArgumentPriority, 999);

% The property for an operator of this type, or NIL if it is no type.
Procedure PlFixity Type;
    If Type Memq List(Pl "fx", Pl "fy") Then 'PlPrefix
    Else If Type Memq List(Pl "xfx", Pl "xfy", Pl "yfx") Then 'PlInfix
    Else If Type Memq List(Pl "xf", Pl "yf") Then 'PlPostfix;

Procedure PlDefineOperator(Priority, Type, Name);
Begin Scalar Letters := PlAtomText Type;
    If Not FlagP(Name, 'PlIsOperator) Then
        <<Flag1(Name, 'PlIsOperator); PlOperatorNames!* := Name . PlOperatorNames!*>>;
    Put(Name, PlFixity Type,
        Priority > 0 And MakePlOperator(Priority, Type, PlOperandPriority(Priority, Letters[0]),
                                        PlOperandPriority(Priority, Letters[Size Letters])));
    If Not PlOperatorAtomP Name Then PlForgetOperator Name;
    PlOperatorList!* := PlFunctors!* := NIL
End;

Procedure PlForgetOperator Name;
<<  For Each Fixity In '(PlPrefix PlInfix PlPostfix) Do RemProp(Name, Fixity);
    RemFlag1(Name, 'PlIsOperator);
    PlOperatorNames!* := DelQIP(Name, PlOperatorNames!*) >>;

Procedure PlOperandPriority(Priority, Letter);
    If Letter Eq Char !y Then Priority Else Priority - 1;

Procedure PlOperatorAtomP Term;
    Get(Term, 'PlInfix) Or Get(Term, 'PlPrefix) Or Get(Term, 'PlPostfix);

% op(Priority, Type, Name) for each operator.
Procedure PlAllOperators();
    PlOperatorList!*
    Or (PlOperatorList!* := For Each Name In Reverse PlOperatorNames!* Join PlOperatorsNamed Name);

Procedure PlOperatorsNamed Name;
    For Each Fixity In '(PlPrefix PlInfix PlPostfix) Join
        If Get(Name, Fixity) Then
            List Pl("op", PlOperatorPriority Get(Name, Fixity), PlOperatorType Get(Name, Fixity),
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
    Do For Each Name In Cddr Row Do PlDefineOperator(First Row, PlIntern Second Row, PlIntern Name);

End;

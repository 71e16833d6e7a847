% The table of the library's functions.

% Gives says what the Lisp functions return: for NONE, nothing of use; for ONE, the value; for TEST,
% a Lisp truth value; for MANY, the list of the values. Direct takes exactly Count arguments, and
% General a list of any number. Either may be NIL; list has neither, as the compiler builds lists.
DefRecord(RwBuiltin, Name, Gives, Count, Direct, General);

Fluid '(RwBuiltins!*);  % from a name to its RwBuiltin

RwBuiltins!* := MakeHashTable 'Equal;

Procedure RwDefineBuiltins Rows;
    For Each Row In Rows Do HashTablePut(RwBuiltins!*, Car Row, Apply('MakeRwBuiltin, Row));

RwDefineBuiltins '(
    ("add"           One   2    RwAdd           RwAddAll)
    ("mul"           One   2    RwMul           RwMulAll)
    ("sub"           One   2    RwSub           NIL)
    ("div"           One   2    RwDiv           NIL)
    ("mod"           One   2    RwMod           NIL)
    ("neg"           One   1    RwNeg           NIL)
    ("abs"           One   1    RwAbs           NIL)
    ("max"           One   NIL  NIL             RwMaxAll)
    ("min"           One   NIL  NIL             RwMinAll)
    ("lt"            Test  2    RwLtP           NIL)
    ("le"            Test  2    RwLeP           NIL)
    ("gt"            Test  2    RwGtP           NIL)
    ("ge"            Test  2    RwGeP           NIL)
    ("eq"            Test  2    RwEqP           NIL)
    ("ne"            Test  2    RwNeP           NIL)
    ("and"           One   2    RwAnd           RwAndAll)
    ("or"            One   2    RwOr            RwOrAll)
    ("xor"           One   NIL  NIL             RwXorAll)
    ("not"           One   1    RwNot           NIL)
    ("bitand"        One   2    RwBitAnd        RwBitAndAll)
    ("bitor"         One   2    RwBitOr         RwBitOrAll)
    ("bitxor"        One   2    RwBitXor        RwBitXorAll)
    ("bitnot"        One   1    RwBitNot        NIL)
    ("shl"           One   2    RwShl           NIL)
    ("shr"           One   2    RwShr           NIL)
    ("ord"           One   1    RwOrd           NIL)
    ("chr"           One   1    RwChr           NIL)
    ("explode"       One   1    RwExplode       NIL)
    ("implode"       One   1    RwImplode       NIL)
    ("list"          One   NIL  NIL             NIL)
    ("splice"        Many  1    RwSplice        NIL)
    ("join"          One   NIL  NIL             RwJoinAll)
    ("nth"           One   2    RwNth           NIL)
    ("nthcdr"        One   2    RwNthCdr        NIL)
    ("length"        One   1    RwLength        NIL)
    ("ismember"      Test  2    RwIsMemberP     NIL)
    ("nil"           One   0    RwNil           NIL)
    ("prepend"       One   2    RwPrepend       NIL)
    ("append"        One   2    RwAppend        NIL)
    ("car"           One   1    RwCar           NIL)
    ("cdr"           One   1    RwCdr           NIL)
    ("getclipboard"  One   0    RwGetClipboard  NIL)
    ("outnum"        None  NIL  NIL             RwOutNum)
    ("outbase"       None  NIL  NIL             RwOutBase)
    ("out"           None  NIL  NIL             RwWritePlain)
    ("outln"         None  NIL  NIL             RwOutLn)
    ("outs"          None  1    RwOutS          NIL)
    ("outstring"     None  1    RwOutString     NIL)
    ("prettyprint"   None  NIL  NIL             RwPrettyPrint)
    ("prettyprint16" None  NIL  NIL             RwPrettyPrint16)
    ("outand"        Many  NIL  NIL             RwOutAnd)
    ("foreign"       Many  NIL  NIL             RwForeign)
    ("foreignfirst"  Many  NIL  NIL             RwForeignFirst)
    ("SYSresidue"    None  NIL  NIL             RwResidue));

Procedure RwFindBuiltin Name;
    HashTableGet(RwBuiltins!*, Name);

% Calls a function that has no General form, where the number of its arguments was not foreseen.
Procedure RwApplyBuiltin(Name, Arguments);
Begin Scalar Builtin := RwFindBuiltin Name;
    Return If Length Arguments = RwBuiltinCount Builtin
               Then Apply(RwBuiltinDirect Builtin, Arguments)
               Else RwNoMatch(Name, Arguments)
End;

End;

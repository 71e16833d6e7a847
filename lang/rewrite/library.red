% The table of the library's functions.

% Gives says what the Lisp functions return: for NONE, nothing of use; for ONE, the value; for TEST,
% a Lisp truth value; for MANY, the list of the values. Direct takes exactly Arity arguments, and
% General a list of any number. Either may be NIL; list has neither, as the compiler builds lists.
Record Builtin(Name, Gives, Arity, Direct, General);

Fluid '(Builtins!*);  % from a name to its Builtin

Builtins!* := MakeHashTable 'Equal;

% Each row is (name gives arity direct general), or (name gives general).
For Each Name . Gives . Forms In `(
    ("add" One 2 Add SumOf)             ("mul" One 2 Multiply ProductOf)
    ("sub" One 2 Subtract)              ("neg" One 1 Negate)          ("abs" One 1 Magnitude)
    ("div" One 2 QuotientOf)            ("mod" One 2 RemainderOf)
    ("max" One Greatest)                ("min" One Least)
    ("lt" Test 2 BelowP)                ("le" Test 2 AtMostP)         ("eq" Test 2 Equal)
    ("gt" Test 2 AboveP)                ("ge" Test 2 AtLeastP)        ("ne" Test 2 DifferentP)
    ("and" One 2 Both AllOf)            ("or" One 2 Either AnyOf)     ("xor" One ParityOf)
    ("not" One 1 Opposite)
    ("bitand" One 2 BitAnd BitAndOf)    ("bitor" One 2 BitOr BitOrOf) ("bitnot" One 1 BitNot)
    ("bitxor" One 2 BitXor BitXorOf)    ("shl" One 2 ShiftLeft)       ("shr" One 2 ShiftRight)
    ("ord" One 1 CodeOf)                ("chr" One 1 CharacterOf)
    ("explode" One 1 Spelling)          ("implode" One 1 SymbolSpelt)
    ("list" One NIL)                    ("splice" Many 1 ElementsOf)  ("join" One Joined)
    ("nth" One 2 NthElement)            ("nthcdr" One 2 NthTail)      ("length" One 1 LengthOf)
    ("nil" One 0 EmptyList)             ("prepend" One 2 Prepended)   ("append" One 2 Appended)
    ("ismember" Test 2 IsMemberP)       ("car" One 1 HeadOf)          ("cdr" One 1 TailOf)
    ("outnum" None OutNum)              ("outbase" None OutBase)      ("outand" Many OutAnd)
    ("out" None WritePlain)             ("outln" None OutLn)
    ("outs" None 1 OutS)                ("outstring" None 1 OutString)
    ("prettyprint" None OutPretty)      ("prettyprint16" None OutPretty16)
    ("getclipboard" One 0 GetClipboard) ("SYSresidue" None Residue)
    ("foreign" Many Foreign)            ("foreignfirst" Many ForeignFirst))
Do HashTablePut(Builtins!*, Name,
                If Cdr Forms Then Builtin(Name, Gives, First Forms, Second Forms, Third Forms)
                Else Builtin(Name, Gives, NIL, NIL, First Forms));

Procedure FindBuiltin Name;
    HashTableGet(Builtins!*, Name);

% Calls a function that has no General form, where the number of its arguments was not foreseen.
Procedure ApplyBuiltin(Name, Arguments);
    With Builtin FindBuiltin Name Do
        If Length Arguments = Arity Then Apply(Direct, Arguments) Else NoMatch(Name, Arguments);

End;

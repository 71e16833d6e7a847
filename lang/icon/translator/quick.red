% Code in line for the commonest operands. It is larger than a call and slower to compile, so it is
% used only where it is likely to run often.
%
% A function's property IconQuick names an inline function that stands in for it.

Fluid '(IconIsHot!*);  % whether the code being translated is likely to run often

Procedure IconQuickForm Call;
    If Not IconIsHot!* Then Call
    Else If Get(Car Call, 'IconQuickWithLiteral) And IconShortLiteralP Third Call Then
        Get(Car Call, 'IconQuickWithLiteral) . Cdr Call
    Else (Get(Car Call, 'IconQuick) Or Car Call) . Cdr Call;

SMacro Procedure IconBothSmallP(A, B);
    IntP A And IntP B;

% Whether an operation on A and B is in reals, and may end the program if it overflows.
SMacro Procedure IconRealOperandsP(A, B);
    (If FloatP A Then FloatP B Or IntP B Else IntP A And FloatP B) And IconErrorLimit!* Eq 0;

SMacro Procedure IconPositiveP N;
    If IntP N Then IGreaterP(N, 0) Else N > 0.0;

% A row is a name, an operator, its forms for small integers and for reals, and a condition on B.
% The first form is in line. The second is in a function, which leaves all else to the operator.
Macro Procedure IconQuickArithmetic Form;
    'ProgN . For Each Row In Eval Second Form Collect
                 IconQuickDefinitions(First Row, IconBuiltInName('Icon, 'Operator, Second Row, 2),
                                      Third Row, Fourth Row, Cddddr Row);

Procedure IconQuickDefinitions(Name, Entry, OfIntegers, OfReals, Conditions);
Begin Scalar Others := IconJoinedId List(Name, 'Others);
    Return `(ProgN (De ,Others (A B)
                       (Cond ((And (IconRealOperandsP A B) ,@Conditions) ,OfReals)
                             (T (,Entry A B))))
                   (BothTimes (Flag1 ',Name 'Inline))
                   (De ,Name (A B)
                       (Cond ((And (IconBothSmallP A B) ,@Conditions) ,OfIntegers)
                             (T (SysRarely (,Others A B)))))
                   (Put ',Entry 'IconQuick ',Name))
End;

IconQuickArithmetic '(
    (IconPlus    "+"  (Plus2 A B)               (Plus2 (Float A) B))
    (IconMinus   "-"  (Difference A B)          (Difference (Float A) B))
    (IconTimes   "*"  (Times2 A B)              (Times2 (Float A) B))
    (IconOver    "/"  (IQuotient A B)           (Quotient (Float A) B)  (IconPositiveP B))
    (IconModulo  "%"  (IRemainder A B)          (Remainder A B)         (IconPositiveP B))
    (IconBelow   "<"  (And (ILessP A B) B)      (And (LessP (Float A) B) (Float B)))
    (IconAtMost  "<=" (And (ILeq A B) B)        (And (Leq (Float A) B) (Float B)))
    (IconAbove   ">"  (And (IGreaterP A B) B)   (And (GreaterP (Float A) B) (Float B)))
    (IconAtLeast ">=" (And (IGeq A B) B)        (And (Geq (Float A) B) (Float B)))
    (IconEquals  "="  (And (Eq A B) B)          (IconEqual A B))
    (IconDiffers "~=" (And (Ne A B) B)          (IconUnequal A B)));

Flag('(IconQuickSize IconQuickSubscript IconQuickElementAt), 'Inline);

Procedure IconQuickSize X;
    If IconListP X Then IconListSize X
    Else If IconStringP X Then IconLength X
    Else SysRarely IconOperate("*", X);

Procedure IconQuickSubscript(Base, Index);
    If IconListP Base And IconWithinP(Index, IconListSize Base) Then IconListItem(Base, ISub1 Index)
    Else IconSubscript(Base, Index);

Procedure IconQuickElementAt(Base, Cursor, Current);
    If IconListP Base Then ILessP(Cursor, IconListSize Base) And IconListItem(Base, Cursor)
    Else IconElementAt(Base, Cursor, Current);

Put(IconBuiltInName('Icon, 'Operator, "*", 1), 'IconQuick, 'IconQuickSize);
Put('IconSubscript, 'IconQuick, 'IconQuickSubscript);
Put('IconElementAt, 'IconQuick, 'IconQuickElementAt);

Procedure IconShortLiteralP Form;
    EqCar(Form, 'IconLiteral) And StringLength Second Form <= Const SysMostPacked;

% The test that the string in the variable S has the characters of a short literal.
Procedure IconLiteralTest(S, Literal);
Begin Scalar Text := Second Literal, Count := StringLength Text;
    Return `(And (Eq (IconLength ,S) ,Count)
                 (Eq ,(If Count = 1 Then `(IconByte ,S 0) Else `(IconPacked ,S ,Count))
                     ,(SysPackedBytes(Text, 0, Count))))
End;

% IconReadsAs(X, Literal) is X == Literal, IconReadsOtherwise is ~==, and IconIsLiteralP tests ===.
Macro Procedure IconReadsAs Form;
    IconLiteralComparison("==", Second Form, IconLiteralTest('IconCompared, Third Form),
                          Third Form);

Macro Procedure IconReadsOtherwise Form;
    IconLiteralComparison("~==", Second Form, `(Not ,(IconLiteralTest('IconCompared, Third Form))),
                          Third Form);

% Test finds the left operand in the variable IconCompared.
Procedure IconLiteralComparison(Spelling, Left, Test, Literal);
    `((Lambda (IconCompared)
        (Cond ((IconStringP IconCompared) (And ,Test ,Literal))
              (T (SysRarely (IconOperate ,Spelling IconCompared ,Literal)))))
      ,Left);

Macro Procedure IconIsLiteralP Form;
    `((Lambda (IconCompared)
        (And (IconStringP IconCompared) ,(IconLiteralTest('IconCompared, Third Form))))
      ,(Second Form));

Put(IconBuiltInName('Icon, 'Operator, "==", 2), 'IconQuickWithLiteral, 'IconReadsAs);
Put(IconBuiltInName('Icon, 'Operator, "~==", 2), 'IconQuickWithLiteral, 'IconReadsOtherwise);
Put('IconSameP, 'IconQuickWithLiteral, 'IconIsLiteralP);

% The test that the values of two forms are the same.
Procedure IconSamenessForm(Left, Right);
    If IntP Right Or Right = '(IconNull) Then List('Eq, Left, Right)
    Else IconQuickForm List('IconSameP, Left, Right);

End;

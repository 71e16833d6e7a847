% Code in line for the commonest operands. It is larger than a call and slower to compile, so it is
% used only where it is likely to run often.
%
%     i + 1        (Icon/+ I 1)          elsewhere
%                  (Icon/Quick+ I 1)     in a loop: an addition in line if I is a small integer

Fluid '(IsHot!*);  % whether the code being translated is likely to run often

% Properties of a function: the inline one that stands in for it, and another for when its second
% operand is a short literal.
Private Quick, QuickWithLiteral;

Procedure QuickForm Call;
    Match Call Of
        _ When Not IsHot!*: Call;
        `(,Fn ,Left (Str ,Text))
            When Get(Fn, `QuickWithLiteral) And StringLength Text <= Const MostPacked:
            List(Get(Fn, `QuickWithLiteral), Left, Text);
        Fn . Arguments: If Get(Fn, `Quick) Then Get(Fn, `Quick) . Arguments Else Call
    End;

% Whether an operation on A and B is in reals, and may end the program if it overflows.
Macro Procedure `(RealOperandsP ,A ,B);
    `(And (Cond ((FloatP ,A) (Or (FloatP ,B) (IntP ,B))) (T (And (IntP ,A) (FloatP ,B))))
          (Eq ErrorLimit!* 0));

Macro Procedure `(PositiveP ,N);
    `(Cond ((IntP ,N) (IGreaterP ,N 0)) (T (GreaterP ,N 0.0)));

% A row is an operator, its forms for small integers and for reals, and any condition on B. The
% first form is in line. The second is in a function, which leaves all else to the operator.
Macro Procedure `(QuickArithmetic ,Rows);
    'ProgN . For Each `(,Spelling ,OfIntegers ,OfReals ,@Conditions) In Eval Rows Collect
    Begin Scalar Entry := BuiltInName('Icon, 'Operator, Spelling, 2),
                 Name := JoinedId("ICON/QUICK", Spelling), Others := JoinedId(Name, ":OTHERS");
        Return `(ProgN (De ,Others (A B)
                           (Cond ((And (RealOperandsP A B) ,@Conditions) ,OfReals)
                                 (T (,Entry A B))))
                       (BothTimes (Flag1 ',Name 'Inline))
                       (De ,Name (A B)
                           (Cond ((And (IntP A) (IntP B) ,@Conditions) ,OfIntegers)
                                 (T (Rarely (,Others A B)))))
                       (Put ',Entry 'Quick ',Name))
    End;

QuickArithmetic `(
    ("+"  (Plus2 A B)             (Plus2 (Float A) B))
    ("-"  (Difference A B)        (Difference (Float A) B))
    ("*"  (Times2 A B)            (Times2 (Float A) B))
    ("/"  (IQuotient A B)         (Quotient (Float A) B)  (PositiveP B))
    ("%"  (IRemainder A B)        (Remainder A B)         (PositiveP B))
    ("<"  (And (ILessP A B) B)    (And (LessP (Float A) B) (Float B)))
    ("<=" (And (ILeq A B) B)      (And (Leq (Float A) B) (Float B)))
    (">"  (And (IGreaterP A B) B) (And (GreaterP (Float A) B) (Float B)))
    (">=" (And (IGeq A B) B)      (And (Geq (Float A) B) (Float B)))
    ("="  (And (Eq A B) B)        (NumericEqual A B))
    ("~=" (And (Ne A B) B)        (NumericUnequal A B)));

Inline Procedure QuickSize X;
    If DequeP X Then DequeSize X Else If StrP X Then StrLength X Else Rarely ApplyOperator("*", X);

Inline Procedure QuickSubscript(Base, Index);
    If DequeP Base And WithinP(Index, DequeSize Base) Then DequeItem(Base, ISub1 Index)
    Else SubscriptOf(Base, Index);

Inline Procedure QuickElementAt(Base, Cursor, Current);
    If DequeP Base Then ILessP(Cursor, DequeSize Base) And DequeItem(Base, Cursor)
    Else ElementAt(Base, Cursor, Current);

% (ReadsAs X "text") is X == "text", ReadsOtherwise is ~==, and IsLiteralP tests ===.
Macro Procedure `(ReadsAs ,X ,Text);
    `(PackedEqual ,X ,@(PackedParts Text) (Str ,Text));

Macro Procedure `(ReadsOtherwise ,X ,Text);
    `(PackedUnequal ,X ,@(PackedParts Text) (Str ,Text));

Macro Procedure `(IsLiteralP ,X ,Text);
    `(PackedSameP ,X ,@(PackedParts Text));

Procedure PackedParts Text;
    List(StringLength Text, PackedBytes(Text, 0, StringLength Text));

Inline Procedure SpellsP(S, Count, Bytes);
    StrLength S Eq Count And (If Count Eq 1 Then Byte(S, 0) Else Packed(S, Count)) Eq Bytes;

Inline Procedure PackedEqual(X, Count, Bytes, Literal);
    If StrP X Then SpellsP(X, Count, Bytes) And Literal Else Rarely ApplyOperator("==", X, Literal);

Inline Procedure PackedUnequal(X, Count, Bytes, Literal);
    If StrP X Then Not SpellsP(X, Count, Bytes) And Literal
    Else Rarely ApplyOperator("~==", X, Literal);

Inline Procedure PackedSameP(X, Count, Bytes);
    StrP X And SpellsP(X, Count, Bytes);

% (FieldOf R "name") is the value of a field, and (FieldSlot R "name") its slot. Their quick forms
% try in line the first record that was declared with the field.
Macro Procedure `(FieldOf ,Record ,Name);
    `(FindFieldValue ,Record ',(FieldNamed Name));

Macro Procedure `(FieldSlot ,Record ,Name);
    `(FindFieldSlot ,Record ',(FieldNamed Name));

Macro Procedure `(QuickFieldOf ,Record ,Name);
    `(LikelyFieldValue ,Record ,@(LikelyField Name));

Macro Procedure `(QuickFieldSlot ,Record ,Name);
    `(LikelyFieldSlot ,Record ,@(LikelyField Name));

Procedure LikelyField Text;
    With SharedField FieldNamed Text Do
        `(',(Likely Or T) ,(If Likely Then SlotOfField(Likely, Name) Else 0) ',(FieldNamed Name));

Inline Procedure LikelyFieldValue(Record, Constructor, Slot, Field);
    If RecordP Record And IRecordGet(Record, Const ConstructorSlot) Eq Constructor
        Then IRecordGet(Record, Slot) Else FindFieldValue(Record, Field);

Inline Procedure LikelyFieldSlot(Record, Constructor, Slot, Field);
    If RecordP Record And IRecordGet(Record, Const ConstructorSlot) Eq Constructor
        Then Slot Else FindFieldSlot(Record, Field);

DefList(`((Icon!/Prefix!* QuickSize) (SubscriptOf QuickSubscript) (ElementAt QuickElementAt)
          (FieldOf QuickFieldOf) (FieldSlot QuickFieldSlot)),
        `Quick);

DefList(`((Icon!/!=!= ReadsAs) (Icon!/!~!=!= ReadsOtherwise) (SameP IsLiteralP)),
        `QuickWithLiteral);

% The test that the values of two forms are the same.
Procedure SamenessForm(Left, Right);
    If IntP Right Or Right = Const NullForm Then `(Eq ,Left ,Right)
    Else QuickForm `(SameP ,Left ,Right);

End;

% The standard order of terms.

Flag('(PlRank), 'Inline);

Procedure PlRank Term;
    If RecordP Term Then If PlVariableP Term Then 0 Else 4
    Else If NumberP Term Then 2
    Else If IdP Term Then 3
    Else If PairP Term Then 4
    Else 1;

Smacro Procedure PlOrderOf(A, B);
    If A < B Then -1 Else If A > B Then 1 Else 0;

% Negative, zero or positive, as A is before B, identical to it or after it.
Procedure PlCompare(A, B);
    If IntP A And IntP B Then PlOrderOf(A, B) Else PlWalking PlCompareParts(A, B);

Procedure PlCompareParts(A, B);
    If A Eq B Then 0
    Else If IntP A And IntP B Then If ILessP(A, B) Then -1 Else 1
    Else If PlVariableP A And PlValue A Ne PlNothing() Then PlCompareParts(PlValue A, B)
    Else If PlVariableP B And PlValue B Ne PlNothing() Then PlCompareParts(A, PlValue B)
    Else If PairP A And PairP B Then If PlMatchedP(A, B) Then 0 Else PlComparePairs(A, B)
    Else If RecordP A And RecordP B And Not PlVariableP A
            And SysRecordShape A Eq SysRecordShape B Then
        If PlMatchedP(A, B) Then 0 Else PlCompareArguments(A, B, 1, RecordLength A)
    Else If IdP A And IdP B Then PlCompareAtoms(A, B)
    Else PlCompareOthers(A, B);

Procedure PlComparePairs(A, B);
    (Lambda Order; If Order Eq 0 Then PlCompareParts(ICdr A, ICdr B) Else Order)
        (PlCompareParts(ICar A, ICar B));

Procedure PlCompareOthers(A, B);
Begin Scalar Order;
    If (Order := PlRank A - PlRank B) Ne 0 Then Return Order;
    If PlVariableP A Then Return PlAge A - PlAge B;
    If NumberP A Then Return PlCompareNumbers(A, B);
    If VectorP A Then Return PlReferenceNumber A - PlReferenceNumber B;
    If PlAtomicP A Then Return SysAddress A - SysAddress B;
    If (Order := PlArity A - PlArity B) Ne 0 Then Return Order;
    If PlName A Ne PlName B Then Return PlCompareAtoms(PlName A, PlName B);
    Return PlCompareArguments(A, B, 1, PlArity A)
End;

Procedure PlCompareArguments(A, B, N, Last);
    If N Eq Last Then PlCompareParts(PlArgument(A, N), PlArgument(B, N))
    Else (Lambda Order; If Order Eq 0 Then PlCompareArguments(A, B, IAdd1 N, Last) Else Order)
             (PlCompareParts(PlArgument(A, N), PlArgument(B, N)));

% A huge float comes before the integer of the same value.
Procedure PlCompareNumbers(A, B);
    If FloatP A Eq FloatP B Then PlOrderOf(A, B)
    Else If FloatP B Then -PlCompareNumbers(B, A)
    Else If (If IntP B Then A > B Else Fix A > B) Then 1
    Else -1;

Procedure PlCompareAtoms(A, B);
Begin Scalar TextA := PlAtomText A, TextB := PlAtomText B;
    Return SysCompareRanges(TextA, 0, StringLength TextA, TextB, 0, StringLength TextB)
End;

Flag('(PlIdentical), 'Inline);

Procedure PlIdentical(A, B);
    A Eq B Or Not IdP A And PlSameTerm(A, B) Or RecordP B And IdP A And PlDeref B Eq A;

Procedure PlSameTerm(A, B);
<<  A := PlDeref A;
    B := PlDeref B;
    A Eq B Or Not(IdP A Or IntP A Or IdP B Or PlVariableP A) And PlCompare(A, B) Eq 0 >>;

End;

% The standard order of terms.

Inline Procedure RankOf Term;
    If RecordP Term Then If VariableP Term Then 0 Else 4
    Else If NumberP Term Then 2
    Else If IdP Term Then 3
    Else If PairP Term Then 4
    Else 1;

Smacro Procedure OrderOf(A, B);
    If A < B Then -1 Else If A > B Then 1 Else 0;

% The first order, unless that is a tie.
Smacro Procedure OrElse(Order, TieBreak);
    (Lambda Sign; If Sign Eq 0 Then TieBreak Else Sign)(Order);

% Negative, zero or positive, as A is before B, identical to it or after it.
Procedure CompareTerms(A, B);
    If IntP A And IntP B Then OrderOf(A, B) Else Walking CompareParts(A, B);

Procedure CompareParts(A, B);
    If A Eq B Then 0
    Else If IntP A And IntP B Then If ILessP(A, B) Then -1 Else 1
    Else If VariableP A And Binding A Ne Nothing() Then CompareParts(Binding A, B)
    Else If VariableP B And Binding B Ne Nothing() Then CompareParts(A, Binding B)
    Else If PairP A And PairP B Then If MatchedP(A, B) Then 0 Else ComparePairs(A, B)
    Else If RecordP A And RecordP B And Not VariableP A And RecordShape A Eq RecordShape B Then
        If MatchedP(A, B) Then 0 Else CompareArguments(A, B, 1, RecordLength A)
    Else If IdP A And IdP B Then CompareAtoms(A, B)
    Else OrElse(RankOf A - RankOf B, CompareSameRank(A, B));

Procedure ComparePairs(A, B);
    OrElse(CompareParts(ICar A, ICar B), CompareParts(ICdr A, ICdr B));

Procedure CompareSameRank(A, B);
    If VariableP A Then Age A - Age B
    Else If NumberP A Then CompareNumbers(A, B)
    Else If VectorP A Then ReferenceNumber A - ReferenceNumber B
    Else If AtomicP A Then AddressOf A - AddressOf B
    Else OrElse(ArityOf A - ArityOf B,
                OrElse(CompareAtoms(NameOf A, NameOf B), CompareArguments(A, B, 1, ArityOf A)));

Procedure CompareArguments(A, B, N, Last);
    If N Eq Last Then CompareParts(RawArg(A, N), RawArg(B, N))
    Else OrElse(CompareParts(RawArg(A, N), RawArg(B, N)), CompareArguments(A, B, IAdd1 N, Last));

% A huge float comes before the integer of the same value.
Procedure CompareNumbers(A, B);
    If FloatP A Eq FloatP B Then OrderOf(A, B)
    Else If FloatP B Then -CompareNumbers(B, A)
    Else If (If IntP B Then A > B Else Fix A > B) Then 1
    Else -1;

Procedure CompareAtoms(A, B);
Begin Scalar TextA := AtomText A, TextB := AtomText B;
    Return CompareRanges(TextA, 0, StringLength TextA, TextB, 0, StringLength TextB)
End;

Inline Procedure Identical(A, B);
    A Eq B Or (Not IdP A Or RecordP B) And SameTerm(A, B);

Procedure SameTerm(A, B);
<<  A := Deref A;
    B := Deref B;
    A Eq B Or Not(ImmediateP A Or IdP B Or VariableP A) And CompareTerms(A, B) Eq 0 >>;

End;

% Ledgers: which views have bypassed others, and so owe them values (see views.red).
%
% A debtor has the same ledger as each stream that it has read or bypassed, by union-find. Nothing
% else refers to a ledger, so it is collected with its streams.

% A ledger with a Leader has been merged into that. Debtors is a skew heap, the youngest on top.
Record Ledger(Leader, Debtors);

Record Heap(Top, Left, Right);

Procedure HeapSerial Heap;
    StreamSerial HeapTop Heap;

Procedure MergedHeaps(A, B);
    If Null A Or Null B Then A Or B
    Else If HeapSerial A < HeapSerial B Then MergedHeaps(B, A)
    Else Heap(HeapTop A, MergedHeaps(HeapRight A, B), HeapLeft A);

Procedure LeaderOf Ledger;
    If LedgerLeader Ledger Then LedgerLeader Ledger := LeaderOf LedgerLeader Ledger Else Ledger;

Procedure LedgerOf Stream;
    StreamLedger Stream := LeaderOf(StreamLedger Stream Or Ledger(NIL, NIL));

% Izero and Iplus last for ever, and nothing can be owed to them.
Procedure JoinLedgers(Debtor, Source);
Begin Scalar Own := LedgerOf Debtor, Other := If StreamOrigin Source Then Own Else LedgerOf Source;
    If Own Eq Other Then Return NIL;
    LedgerDebtors Other := MergedHeaps(LedgerDebtors Own, LedgerDebtors Other);
    LedgerDebtors Own := NIL;
    LedgerLeader Own := Other
End;

Procedure EnterDebtor Stream;
Begin Scalar Ledger := LedgerOf Stream;
    LedgerDebtors Ledger := MergedHeaps(Heap(Stream, NIL, NIL), LedgerDebtors Ledger)
End;

% Makes Stream, and every view on it, be as if none had been bypassed. A view is younger than its
% sources, so the older debtors can wait.
Procedure Settle Stream;
Begin Scalar Heap;
    While StreamLedger Stream And (Heap := LedgerDebtors LedgerOf Stream)
          And HeapSerial Heap > StreamSerial Stream Do
    <<  LedgerDebtors LedgerOf Stream := MergedHeaps(HeapLeft Heap, HeapRight Heap);
        Repay HeapTop Heap >>
End;

End;

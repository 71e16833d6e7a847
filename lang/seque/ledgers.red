% Ledgers: which views have bypassed others, and so owe them values (see views.red).
%
% A debtor has the same ledger as each stream that it has read or bypassed, by union-find. Nothing
% else refers to a ledger, so it is collected with its streams.

% A ledger with a Leader has been merged into that. Debtors is a skew heap, the youngest on top.
DefRecord(SequeLedger, Leader, Debtors);

DefRecord(SequeHeap, Top, Left, Right);

Procedure SequeHeapSerial Heap;
    SequeStreamSerial SequeHeapTop Heap;

Procedure SequeMergedHeaps(A, B);
    If Null A Or Null B Then A Or B
    Else If SequeHeapSerial A < SequeHeapSerial B Then SequeMergedHeaps(B, A)
    Else MakeSequeHeap(SequeHeapTop A, SequeMergedHeaps(SequeHeapRight A, B), SequeHeapLeft A);

Procedure SequeLeader Ledger;
    If SequeLedgerLeader Ledger Then
        SequeLedgerLeader Ledger := SequeLeader SequeLedgerLeader Ledger
    Else Ledger;

Procedure SequeLedgerOf Stream;
    SequeStreamLedger Stream := SequeLeader(SequeStreamLedger Stream Or MakeSequeLedger(NIL, NIL));

% Izero and Iplus last for ever, and nothing can be owed to them.
Procedure SequeJoinLedgers(Debtor, Source);
Begin Scalar Own := SequeLedgerOf Debtor,
             Other := If SequeStreamOrigin Source Then Own Else SequeLedgerOf Source;
    If Own Eq Other Then Return NIL;
    SequeLedgerDebtors Other := SequeMergedHeaps(SequeLedgerDebtors Own, SequeLedgerDebtors Other);
    SequeLedgerDebtors Own := NIL;
    SequeLedgerLeader Own := Other
End;

Procedure SequeEnterDebtor Stream;
Begin Scalar Ledger := SequeLedgerOf Stream;
    SequeLedgerDebtors Ledger :=
        SequeMergedHeaps(MakeSequeHeap(Stream, NIL, NIL), SequeLedgerDebtors Ledger)
End;

% Makes Stream, and every view on it, be as if none had been bypassed. A view is younger than its
% sources, so the older debtors can wait.
Procedure SequeSettle Stream;
Begin Scalar Heap;
    While SequeStreamLedger Stream And (Heap := SequeLedgerDebtors SequeLedgerOf Stream)
          And SequeHeapSerial Heap > SequeStreamSerial Stream Do
    <<  SequeLedgerDebtors SequeLedgerOf Stream :=
            SequeMergedHeaps(SequeHeapLeft Heap, SequeHeapRight Heap);
        SequeRepay SequeHeapTop Heap >>
End;

End;

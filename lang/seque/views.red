% Views: streams whose values are a run of those of other streams, such as %X, X -> Y and Copy(X).
%
% A view reads each value from its source when it first needs it, and saves it. A loop such as
% X := %X makes a long chain of views, and if each link saved each value that passed through it, the
% cost would be quadratic. So a view that is deep in a chain bypasses a source that is itself a
% view: it takes up that one's route, and reads from further down.
%
% The bypassed views then have fewer values saved than they should. A program can tell only by
% asking for an Index or by assigning to a value, so both first settle the debt: the views in
% question catch up, from values that have all been computed already.

% The values are those of the Sources in turn, less the first Offset, and at most Limit of them
% unless that is NIL. Depth is the length of the longest chain of views that ends in this one.
%
% Route is what is still to be read: a list of (stream . how many of its values are behind us) and
% of other routes. It is never changed in place, so views can share it. Of its values the first Skip
% are to be dropped, and at most Left taken. A view Owes if it has bypassed another.
DefRecord(SequeView, Sources, Offset, Limit, Depth, Route, Skip, Left, Owes, Snapshot);

% A view no deeper than this bypasses nothing, so that no ledger keeps it from being collected.
DefConst(SequeShallowDepth, 8);

Procedure SequeNewView(Sources, Offset, Limit);
Begin Scalar Stream := SequeStreamOf 'View, Depth := 0;
    For Each Source In Sources Do
        If SequeStreamView Source Then Depth := Max(Depth, SequeViewDepth SequeStreamView Source);
    SequeStreamView Stream := MakeSequeView(Sources, Offset, Limit, Depth + 1, NIL, 0, 0, NIL, NIL);
    SequeRouteAfresh(SequeStreamView Stream, 0);
    Return Stream
End;

% Makes a view that has Count values read the rest from its own sources.
Procedure SequeRouteAfresh(View, Count);
<<  SequeViewRoute View := For Each Source In SequeViewSources View Collect Source . 0;
    SequeViewSkip View := SequeViewOffset View + Count;
    SequeViewLeft View := SequeViewLimit View And SequeViewLimit View - Count;
    SequeViewOwes View := NIL >>;

Procedure SequeRouteBefore(Route, Later);
    If Null Later Then Route Else If Null Route Then Later Else Route . Later;

% Takes one step towards the value at Position. Gives NIL if the view has ended.
Procedure SequeAdvanceView(Stream, Position);
Begin Scalar View := SequeStreamView Stream, Route := SequeViewRoute View, Leg := Car Route;
    If Null Route Or SequeViewLeft View And SequeViewLeft View <= 0 Then
        Return SequeStreamProducer Stream := NIL;
    If PairP Car Leg Then SequeViewRoute View := Car Leg . SequeRouteBefore(Cdr Leg, Cdr Route)
    Else SequeFollow(Stream, Car Leg, Cdr Leg + SequeViewSkip View + 1, Position);
    Return T
End;

% The next value of Stream is the one at Wanted in Source, or lies as far beyond its end.
Procedure SequeFollow(Stream, Source, Wanted, Position);
Begin Scalar View := SequeStreamView Stream, Route := SequeViewRoute View, Found, Taken;
    If SequeViewOwes View Then SequeJoinLedgers(Stream, Source);
    If SequeCanBypassP(View, Source, Wanted) Then
        % Source drops its own values first, or if it had too few a later leg would lose some.
        Return If Cdr Route And SequeViewSkip SequeStreamView Source > 0
                   Then SequeValue(Source, SequeStreamCount Source + 1)
                   Else SequeBypass(Stream, Source, Wanted);
    Found := SequeValue(Source, Wanted);
    % Computing that ran the program's own code, which may have settled this view.
    If SequeViewRoute View Ne Route Then Return NIL;
    If Null Found Then
    <<  SequeViewSkip View := Wanted - 1 - SequeStreamCount Source;
        Return SequeViewRoute View := Cdr Route >>;
    Taken := SequeTake(Stream, Source, Wanted, Position);
    SequeViewRoute View := (Source . (Wanted + Taken - 1)) . Cdr Route;
    SequeViewSkip View := 0;
    If SequeViewLeft View Then SequeViewLeft View := SequeViewLeft View - Taken
End;

% Saves the value at Wanted in Source, and those after it that are both saved there and needed to
% reach Position. Gives how many it took.
Procedure SequeTake(Stream, Source, Wanted, Position);
Begin Scalar View := SequeStreamView Stream, Count := SequeStreamCount Stream,
             Many := Min(SequeStreamCount Source - Wanted + 1, Position - Count);
    If SequeViewLeft View Then Many := Min(Many, SequeViewLeft View);
    If SequeDivergesP View Or Not SequeShare(Stream, Source, Wanted, Many) Then
        For N := 0 : Many - 1 Do
            SequeSave(Stream, SequeFormerValue(SequeViewSnapshot View, Count + N + 1)
                              Or SequeValue(Source, Wanted + N));
    Return Many
End;

% A route has one limit, at its end. So a source with a limit can be bypassed only as the last leg.
Procedure SequeCanBypassP(View, Source, Wanted);
Begin Scalar Inner := SequeStreamView Source, Beyond := Wanted - SequeStreamCount Source;
    Return Inner And Beyond > 0 And SequeViewDepth View > Const SequeShallowDepth
           And SequeStreamProducer Source And Not SequeDivergesP Inner
           And (Null SequeViewLeft Inner
                Or SequeViewLeft Inner >= Beyond And Null Cdr SequeViewRoute View)
End;

Procedure SequeBypass(Stream, Source, Wanted);
Begin Scalar View := SequeStreamView Stream, Inner := SequeStreamView Source,
             Dropped := Wanted - 1 - SequeStreamCount Source,
             Left := SequeViewLeft Inner And SequeViewLeft Inner - Dropped;
    SequeJoinLedgers(Stream, Source);
    If Not SequeViewOwes View Then SequeEnterDebtor Stream;
    SequeViewOwes View := T;
    SequeViewRoute View := SequeRouteBefore(SequeViewRoute Inner, Cdr SequeViewRoute View);
    SequeViewSkip View := SequeViewSkip Inner + Dropped;
    If Left Then SequeViewLeft View := Min(Left, SequeViewLeft View Or Left)
End;

% Makes the sources of a view save all that they would have if it had not bypassed them.
Procedure SequeRepay Stream;
Begin Scalar View := SequeStreamView Stream, Count := SequeStreamCount Stream, Needed;
    SequeRouteAfresh(View, Count);
    Needed := If Null SequeStreamProducer Stream And Count Neq SequeViewLimit View
                  Then SequeViewSkip View + 1
              Else If Count > 0 Then SequeViewSkip View
              Else 0;
    For Each Source In SequeViewSources View Do
        If Needed > 0 Then
            Needed := If SequeValue(Source, Needed) Then 0 Else Needed - SequeStreamCount Source
End;

% A copy is a view that must not see later assignments to its source. Its snapshot is given the
% values that they replace, in the table Replaced, until a Later snapshot takes over.
DefRecord(SequeSnapshot, Replaced, Later);

Procedure SequeCopy Source;
Begin Scalar Stream := SequeNewView(List Source, 0, NIL), Latest := SequeStreamSnapshot Source;
    If Null Latest Or SequeSnapshotReplaced Latest Then
    <<  SequeStreamSnapshot Source := MakeSequeSnapshot(NIL, NIL);
        If Latest Then SequeSnapshotLater Latest := SequeStreamSnapshot Source >>;
    SequeViewSnapshot SequeStreamView Stream := SequeStreamSnapshot Source;
    Return Stream
End;

% Called before the value at Position is replaced.
Procedure SequePreserve(Stream, Position);
Begin Scalar Latest := SequeStreamSnapshot Stream;
    If Null Latest Or SequeFormerValue(Latest, Position) Then Return NIL;
    If Null SequeSnapshotReplaced Latest Then SequeSnapshotReplaced Latest := MakeHashTable 'Eq;
    HashTablePut(SequeSnapshotReplaced Latest, Position, SequeValue(Stream, Position))
End;

% The value that stood at Position when the snapshot was taken, or NIL if it still does.
Procedure SequeFormerValue(Snapshot, Position);
    Snapshot And SequeSnapshotReplaced Snapshot
    And (HashTableGet(SequeSnapshotReplaced Snapshot, Position)
         Or SequeFormerValue(SequeSnapshotLater Snapshot, Position));

% Whether the view is a copy whose source has been assigned to since.
Procedure SequeDivergesP View;
    SequeViewSnapshot View And SequeSnapshotReplaced SequeViewSnapshot View;

End;

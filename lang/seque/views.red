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
Record View(Sources, Offset, Limit, Depth, Route := NIL, Skip := 0, Left := 0, Owes := NIL,
            Snapshot := NIL);

% A view no deeper than this bypasses nothing, so that no ledger keeps it from being collected.
DefConst(ShallowDepth, 8);

Procedure NewView(Sources, Offset, Limit);
Begin Scalar New := StreamOf 'View, Depth := 0;
    For Each Source In Sources When StreamView Source Do
        Depth := Max(Depth, ViewDepth StreamView Source);
    RouteAfresh(StreamView New := View(Sources, Offset, Limit, Depth + 1), 0);
    Return New
End;

% Makes a view that has Count values read the rest from its own sources.
Procedure RouteAfresh(Window, Count);
    With View Window Do
    <<  Route := For Each Source In Sources Collect Source . 0;
        Skip := Offset + Count;
        Left := Limit And Limit - Count;
        Owes := NIL >>;

Procedure RouteBefore(Route, Later);
    If Null Later Then Route Else If Null Route Then Later Else Route . Later;

% Takes one step towards the value at Position. Gives NIL if the view has ended.
Procedure AdvanceView(Target, Position);
    With View StreamView Target Do
        If Null Route Or Left And Left <= 0 Then StreamProducer Target := NIL
        Else <<Match Route Of
                   ((Leg And _ . _) . Legs) . Later: Route := Leg . RouteBefore(Legs, Later);
                   (Source . Behind) . _: Follow(Target, Source, Behind + Skip + 1, Position)
               End;
               T>>;

% The next value of Stream is the one at Wanted in Source, or lies as far beyond its end.
Procedure Follow(Stream, Source, Wanted, Position);
Begin Scalar View := StreamView Stream, Route := ViewRoute View, Found, Taken;
    If ViewOwes View Then JoinLedgers(Stream, Source);
    If CanBypassP(View, Source, Wanted) Then
        % Source drops its own values first, or if it had too few a later leg would lose some.
        Return If Cdr Route And ViewSkip StreamView Source > 0
                   Then ValueAt(Source, StreamCount Source + 1)
                   Else Bypass(Stream, Source, Wanted);
    Found := ValueAt(Source, Wanted);
    % Computing that ran the program's own code, which may have settled this view.
    If ViewRoute View Ne Route Then Return NIL;
    If Null Found Then
    <<  ViewSkip View := Wanted - 1 - StreamCount Source;
        Return ViewRoute View := Cdr Route >>;
    Taken := TakeValues(Stream, Source, Wanted, Position);
    ViewRoute View := (Source . (Wanted + Taken - 1)) . Cdr Route;
    ViewSkip View := 0;
    If ViewLeft View Then ViewLeft View := ViewLeft View - Taken
End;

% Saves the value at Wanted in Source, and those after it that are both saved there and needed to
% reach Position. Gives how many it took.
Procedure TakeValues(Stream, Source, Wanted, Position);
Begin Scalar View := StreamView Stream, Count := StreamCount Stream,
             Many := Min(StreamCount Source - Wanted + 1, Position - Count);
    If ViewLeft View Then Many := Min(Many, ViewLeft View);
    If DivergesP View Or Not Share(Stream, Source, Wanted, Many) Then
        For N := 0 : Many - 1 Do
            SaveNext(Stream, FormerValue(ViewSnapshot View, Count + N + 1)
                             Or ValueAt(Source, Wanted + N));
    Return Many
End;

% A route has one limit, at its end. So a source with a limit can be bypassed only as the last leg.
Procedure CanBypassP(View, Source, Wanted);
Begin Scalar Inner := StreamView Source, Beyond := Wanted - StreamCount Source;
    Return Inner And Beyond > 0 And ViewDepth View > Const ShallowDepth
           And StreamProducer Source And Not DivergesP Inner
           And (Null ViewLeft Inner Or ViewLeft Inner >= Beyond And Null Cdr ViewRoute View)
End;

Procedure Bypass(Stream, Source, Wanted);
Begin Scalar View := StreamView Stream, Inner := StreamView Source,
             Dropped := Wanted - 1 - StreamCount Source,
             Left := ViewLeft Inner And ViewLeft Inner - Dropped;
    JoinLedgers(Stream, Source);
    If Not ViewOwes View Then EnterDebtor Stream;
    ViewOwes View := T;
    ViewRoute View := RouteBefore(ViewRoute Inner, Cdr ViewRoute View);
    ViewSkip View := ViewSkip Inner + Dropped;
    If Left Then ViewLeft View := Min(Left, ViewLeft View Or Left)
End;

% Makes the sources of a view save all that they would have if it had not bypassed them.
Procedure Repay Stream;
Begin Scalar View := StreamView Stream, Count := StreamCount Stream, Needed;
    RouteAfresh(View, Count);
    Needed := If Null StreamProducer Stream And Count Neq ViewLimit View
                  Then ViewSkip View + 1
              Else If Count > 0 Then ViewSkip View
              Else 0;
    For Each Source In ViewSources View Do
        If Needed > 0 Then
            Needed := If ValueAt(Source, Needed) Then 0 Else Needed - StreamCount Source
End;

% A copy is a view that must not see later assignments to its source. Its snapshot is given the
% values that they replace, in the table Replaced, until a Later snapshot takes over.
Record Snapshot(Replaced, Later);

Procedure CopyOfStream Source;
Begin Scalar Stream := NewView(List Source, 0, NIL), Latest := StreamSnapshot Source;
    If Null Latest Or SnapshotReplaced Latest Then
    <<  StreamSnapshot Source := Snapshot(NIL, NIL);
        If Latest Then SnapshotLater Latest := StreamSnapshot Source >>;
    ViewSnapshot StreamView Stream := StreamSnapshot Source;
    Return Stream
End;

% Called before the value at Position is replaced.
Procedure Preserve(Stream, Position);
Begin Scalar Latest := StreamSnapshot Stream;
    If Null Latest Or FormerValue(Latest, Position) Then Return NIL;
    If Null SnapshotReplaced Latest Then SnapshotReplaced Latest := MakeHashTable 'Eq;
    HashTablePut(SnapshotReplaced Latest, Position, ValueAt(Stream, Position))
End;

% The value that stood at Position when the snapshot was taken, or NIL if it still does.
Procedure FormerValue(Snapshot, Position);
    Snapshot And SnapshotReplaced Snapshot
    And (HashTableGet(SnapshotReplaced Snapshot, Position)
         Or FormerValue(SnapshotLater Snapshot, Position));

% Whether the view is a copy whose source has been assigned to since.
Procedure DivergesP View;
    ViewSnapshot View And SnapshotReplaced ViewSnapshot View;

End;

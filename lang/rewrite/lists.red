% The library's functions on lists, and what compiled rules call to take lists apart and build them.
%
% A segment is the part of a list from the pair Start up to, but not including, its tail Stop. With
% NIL for Stop it is the whole list. A pile is a sequence that is being gathered, latest first;
% nothing else refers to its pairs.

% The list whose elements `.X' gives.
Inline Procedure ElementsOf X;
    If ListP X Then X Else NoMatch1("splice", X);

% A copy of a segment, followed by Tail itself.
Procedure Segment(Start, Stop, Tail);
Begin Scalar Result, Last;
    If Start Eq Stop Then Return Tail;
    If Null Stop And Null Tail Then Return Start;
    Result := Last := Car Start . Tail;
    While (Start := Cdr Start) Ne Stop Do RplacD(Last, Last := Car Start . Tail);
    Return Result
End;

% What follows in Values after elements equal to those of a segment, or MISMATCH. Start may be any
% value: only a list can match.
Procedure AfterSegment(Start, Stop, Values);
    If Start Eq Stop Then Values
    Else If PairP Start And PairP Values And Car Start = Car Values
        Then AfterSegment(Cdr Start, Stop, Cdr Values)
    Else 'Mismatch;

% Pile, with the elements of a segment put on it.
Procedure PileSegment(Start, Stop, Pile);
    If Start Eq Stop Then Pile Else PileSegment(Cdr Start, Stop, Car Start . Pile);

% Turns a pile into the list of its values in their order, followed by Tail.
Procedure Unpile(Pile, Tail);
Begin Scalar Earlier;
    While PairP Pile Do <<Earlier := Cdr Pile; Tail := RplacD(Pile, Tail); Pile := Earlier>>;
    Return Tail
End;

Procedure Joined Lists;
Begin Scalar Result;
    If Not AllP(Lists, `ListP) Then NoMatch("join", Lists);
    For Each Part In Reverse Lists Do Result := Segment(Part, NIL, Result);
    Return Result
End;

% Values without its first Count elements; NIL if Count is negative or too great.
Procedure Drop(Count, Values);
    If Count Eq 0 Then Values Else If Count > 0 And PairP Values Then Drop(Count - 1, Cdr Values);

Procedure NthElement(N, Values);
Begin Scalar Tail := IntP N And Drop(N - 1, Values);
    Return If PairP Tail Then Car Tail Else NoMatch2("nth", N, Values)
End;

Procedure NthTail(N, Values);
    If N Eq 0 Or IntP N And ListP Values Then Drop(N, Values) Else NoMatch2("nthcdr", N, Values);

Procedure LengthOf Values;
    If ListP Values Then Length Values Else NoMatch1("length", Values);

Procedure IsMemberP(X, Values);
    If ListP Values Then X Member Values Else NoMatch2("ismember", X, Values);

Procedure EmptyList();
    NIL;

Procedure Prepended(X, Values);
    If ListP Values Then X . Values Else NoMatch2("prepend", X, Values);

Procedure Appended(X, Values);
    If ListP Values Then Append(Values, List X) Else NoMatch2("append", X, Values);

Procedure HeadOf Values;
    If PairP Values Then Car Values Else NoMatch1("car", Values);

Procedure TailOf Values;
    If PairP Values Then Cdr Values Else NoMatch1("cdr", Values);

End;

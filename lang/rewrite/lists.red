% The library's functions on lists, and what compiled rules call to take lists apart and build them.
%
% A segment is the part of a list from the pair Start up to, but not including, its tail Stop. With
% NIL for Stop it is the whole list. A pile is a sequence that is being gathered, latest first;
% nothing else refers to its pairs.

Flag('(RwSplice), 'Inline);

% The list whose elements `.X' gives.
Procedure RwSplice X;
    If RwListP X Then X Else RwNoMatch1("splice", X);

% A copy of a segment, followed by Tail itself.
Procedure RwSegment(Start, Stop, Tail);
Begin Scalar Result, Last;
    If Start Eq Stop Then Return Tail;
    If Null Stop And Null Tail Then Return Start;
    Result := Last := Car Start . Tail;
    While Not((Start := Cdr Start) Eq Stop) Do RplacD(Last, Last := Car Start . Tail);
    Return Result
End;

% What follows in Values after elements equal to those of a segment, or MISMATCH. Start may be any
% value: only a list can match.
Procedure RwAfterSegment(Start, Stop, Values);
    If Start Eq Stop Then Values
    Else If PairP Start And PairP Values And Car Start = Car Values
        Then RwAfterSegment(Cdr Start, Stop, Cdr Values)
    Else 'Mismatch;

% Pile, with the elements of a segment put on it.
Procedure RwPileSegment(Start, Stop, Pile);
    If Start Eq Stop Then Pile Else RwPileSegment(Cdr Start, Stop, Car Start . Pile);

% Turns a pile into the list of its values in their order, followed by Tail.
Procedure RwUnpile(Pile, Tail);
Begin Scalar Earlier;
    While PairP Pile Do <<Earlier := Cdr Pile; Tail := RplacD(Pile, Tail); Pile := Earlier>>;
    Return Tail
End;

Procedure RwJoinAll Lists;
Begin Scalar Result;
    If Not RwAllP(Lists, 'RwListP) Then RwNoMatch("join", Lists);
    For Each Part In Reverse Lists Do Result := RwSegment(Part, NIL, Result);
    Return Result
End;

% Values without its first Count elements; NIL if Count is negative or too great.
Procedure RwDrop(Count, Values);
    If Count Eq 0 Then Values Else If Count > 0 And PairP Values Then RwDrop(Count - 1, Cdr Values);

Procedure RwNth(N, Values);
Begin Scalar Tail := IntP N And RwDrop(N - 1, Values);
    Return If PairP Tail Then Car Tail Else RwNoMatch2("nth", N, Values)
End;

Procedure RwNthCdr(N, Values);
    If N Eq 0 Or IntP N And RwListP Values Then RwDrop(N, Values)
    Else RwNoMatch2("nthcdr", N, Values);

Procedure RwLength Values;
    If RwListP Values Then Length Values Else RwNoMatch1("length", Values);

Procedure RwIsMemberP(X, Values);
    If RwListP Values Then X Member Values Else RwNoMatch2("ismember", X, Values);

Procedure RwNil();
    NIL;

Procedure RwPrepend(X, Values);
    If RwListP Values Then X . Values Else RwNoMatch2("prepend", X, Values);

Procedure RwAppend(X, Values);
    If RwListP Values Then Append(Values, List X) Else RwNoMatch2("append", X, Values);

Procedure RwCar Values;
    If PairP Values Then Car Values Else RwNoMatch1("car", Values);

Procedure RwCdr Values;
    If PairP Values Then Cdr Values Else RwNoMatch1("cdr", Values);

End;

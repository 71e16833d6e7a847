% Streams. A stream is the values computed so far and a generator of the rest. That generator is a
% record in the heap, so a stream has no stack of its own.

IconDeriveDialect('Seque, 'Icon);

% Count values are saved, in the vector Values from the index Start. If it Shares that with other
% streams, it changes no slot that is filled. Producer is NIL once the stream has ended. State is
% NIL, Running while it computes, Marked if meanwhile a reference in its body has failed, or Broken
% if it never finished. Izero and Iplus save nothing: each has an Origin, its value at position 0.
% For View and Snapshot see views.red, and for Ledger ledgers.red.
DefRecord(SequeStream, Serial, Values, Start, Count, Shares, Producer, State, Origin,
          View, Snapshot, Ledger);

Fluid '(SequeStreamCount!*  % the latest serial number
        SequeIzero!* SequeIplus!*
        SequeControl!*);    % &Control

SequeStreamCount!* := 0;

Procedure SequeStreamOf Producer;
    MakeSequeStream(SequeStreamCount!* := SequeStreamCount!* + 1, '[], 0, 0, NIL, Producer,
                    NIL, NIL, NIL, NIL, NIL);

Procedure SequeIntegersAfter Origin;
Begin Scalar Stream := SequeStreamOf NIL;
    SequeStreamOrigin Stream := Origin;
    Return Stream
End;

SequeIzero!* := SequeIntegersAfter(-1);
SequeControl!* := SequeIplus!* := SequeIntegersAfter 0;

% Where a stream is wanted, any other value stands for the stream of just that.
Procedure SequeCoerced X;
    If SequeStreamP X Then X Else SequeStreamOf MakeIconSupply List X;

DefConst(SequeCircularError, 601, SequeBrokenError, 602);

IconDefine('Seque, 'Error, Const SequeCircularError, "stream depends on itself");
IconDefine('Seque, 'Error, Const SequeBrokenError, "stream was cut short by an error or Ctrl-C");

% Computes and saves one more value. Gives NIL if there is none.
Procedure SequeProduce Stream;
Begin Scalar Value;
    If SequeStreamState Stream Then
        IconFatal(If SequeStreamState Stream Eq 'Broken Then Const SequeBrokenError
                  Else Const SequeCircularError,
                  Stream);
    SequeStreamState Stream := 'Running;
    Unwind!-Protect(<<Value := IconResume SequeStreamProducer Stream;
                      If SequeStreamState Stream Eq 'Marked Then Value := NIL;
                      SequeStreamState Stream := NIL>>,
                    If SequeStreamState Stream Then SequeStreamState Stream := 'Broken);
    Return If Value Then SequeSave(Stream, Value) Else SequeStreamProducer Stream := NIL
End;

Procedure SequeSave(Stream, Value);
Begin Scalar Count := SequeStreamCount Stream, Index := SequeStreamStart Stream + Count;
    If Index > ISizeV SequeStreamValues Stream
       Or (IGetV(SequeStreamValues Stream, Index) Or Value) Ne Value
    Then <<SequeMoveValues Stream; Index := Count>>;
    IGetV(SequeStreamValues Stream, Index) := Value;
    Return SequeStreamCount Stream := Count + 1
End;

% Gives Stream a vector of its own, with room to grow.
Procedure SequeMoveValues Stream;
Begin Scalar Start := SequeStreamStart Stream, Count := SequeStreamCount Stream;
    SequeStreamValues Stream :=
        CopyRange(MkVect(2 * Count), 0, SequeStreamValues Stream, Start, Start + Count);
    SequeStreamStart Stream := 0;
    SequeStreamShares Stream := NIL
End;

DefConst(SequeFewestShared, 16);

% Saves Many values of Source, from a position on, by sharing its vector. That takes the values of
% Stream to be those just before them. Gives NIL if they are not, or if copying is as cheap.
Procedure SequeShare(Stream, Source, From, Many);
Begin Scalar Count := SequeStreamCount Stream, Before := From - 1 - Count;
    If Many < Const SequeFewestShared Or Many < Count Or Before < 0 Or SequeStreamOrigin Source
       Or (For N := 1 : Count Do
               If SequeValue(Stream, N) Ne SequeValue(Source, Before + N) Then Exit T)
    Then Return NIL;
    SequeStreamValues Stream := SequeStreamValues Source;
    SequeStreamStart Stream := SequeStreamStart Source + Before;
    SequeStreamCount Stream := Count + Many;
    Return SequeStreamShares Stream := SequeStreamShares Source := T
End;

% The value at a position from 1 up, which is computed if need be; NIL if the stream is shorter.
Procedure SequeValue(Stream, Position);
    If SequeStreamOrigin Stream Then
    <<  If Position > SequeStreamCount Stream Then SequeStreamCount Stream := Position;
        SequeStreamOrigin Stream + Position >>
    Else If Position <= SequeStreamCount Stream Then
        IGetV(SequeStreamValues Stream, SequeStreamStart Stream + Position - 1)
    Else SequeStreamProducer Stream
         And (If SequeStreamView Stream Then SequeAdvanceView(Stream, Position)
              Else SequeProduce Stream)
         And SequeValue(Stream, Position);

% The number of values that have been computed.
Procedure SequeIndex Stream;
    <<If SequeStreamView Stream Then SequeSettle Stream; SequeStreamCount Stream>>;

% The locator for Stream ! Index, which is its position. Owner is the derived stream in whose body
% that is written, or null; failing marks it.
Procedure SequeLocate(Stream, Index, Owner);
Begin Scalar Position := If IntP Index Then Index Else IconToSmallInteger Index;
    If Null Position Then Return IconBlaming(IconFault(101, Index), "{_ ! _}", Stream, Index);
    If Position >= 1 And SequeValue(Stream, Position) Then Return Position;
    If SequeStreamP Owner And SequeStreamState Owner Eq 'Running Then
        SequeStreamState Owner := 'Marked
End;

Procedure SequeSelect(Stream, Index, Owner);
    (Index := SequeLocate(Stream, Index, Owner)) And SequeValue(Stream, Index);

Procedure SequeReplace(Stream, Position, Value);
    If SequeStreamOrigin Stream Then IconFault(111, SequeValue(Stream, Position))
    Else
    <<  SequeSettle Stream;
        SequePreserve(Stream, Position);
        If SequeStreamShares Stream Then SequeMoveValues Stream;
        GetV(SequeStreamValues Stream, Position - 1) := Value >>;

IconDefGenerator(SequeReader, Source, Position);

% Generates the values of Source after a position.
Procedure SequeReader Reader;
    SequeValue(SequeReaderSource Reader,
               SequeReaderPosition Reader := SequeReaderPosition Reader + 1);

% A generator of all the values of X.
Procedure SequeValuesOf X;
    MakeSequeReader(SequeCoerced X, 0);

IconDefGenerator(SequeSplicer, Stream, Body, Inner);

% Generates the results of Body, with the values of each stream among them in its place. It stops
% as soon as Stream is marked.
Procedure SequeSplicer Splicer;
Begin Scalar Inner := SequeSplicerInner Splicer, Result := Inner And IconResume Inner;
    If Result Or SequeMarkedP SequeSplicerStream Splicer Then Return Result;
    Result := IconResume SequeSplicerBody Splicer;
    SequeSplicerInner Splicer := SequeStreamP Result And Not SequeMarkedP SequeSplicerStream Splicer
                                 And SequeValuesOf Result;
    Return If SequeSplicerInner Splicer Then SequeSplicer Splicer Else Result
End;

Procedure SequeMarkedP Stream;
    SequeStreamState Stream Eq 'Marked;

% Makes Body, which may refer to the new Stream, its producer.
Procedure SequeStart(Stream, Body, Splices);
<<  SequeStreamProducer Stream := If Splices Then MakeSequeSplicer(Stream, Body, NIL) Else Body;
    Stream >>;

% The next value for the bound variable of a derived stream.
Procedure SequeNextControl(Stream, Control);
    Not SequeMarkedP Stream And IconResume Control;

% What a recurrence has computed, as an Icon list, and the arguments that it was called with.
DefRecord(SequeHistory, Values, Arguments);

Procedure SequeNewHistory Arguments;
    MakeSequeHistory(MakeIconList(0, '[], 0, 0, 0), Arguments);

Procedure SequeRemember(History, Value);
    <<IconPutOne(SequeHistoryValues History, Value); Value>>;

% The value at a position, if it has been computed and Arguments are the recurrence's own.
Procedure SequeRecall(History, Index, Arguments);
Begin Scalar Position := IconToInteger Index, Values := SequeHistoryValues History;
    If Null Position Then Return IconBlaming(IconFault(101, Index), NIL);
    For Each Own In SequeHistoryArguments History Do
        If IconSameP(Own, Car Arguments Or IconNull()) Then Arguments := Cdr Arguments
        Else Position := 0;
    Return IconWithinP(Position, IconListSize Values) And IconListItem(Values, Position - 1)
End;

Procedure SequeTypeName Stream;
    "stream";

Procedure SequeImage Stream;
    BldMsg("stream_%d(%d)", SequeStreamSerial Stream, SequeIndex Stream);

IconDefineMethods('SequeStream, '((IconTypeName SequeTypeName) (IconImage SequeImage)
                                  (IconSerial SequeStreamSerial) (IconFetch SequeValue)
                                  (IconStore SequeReplace)));

Procedure SequeSetControl X;
    SequeControl!* := X;

IconDefineEach('Seque, 'Keyword, '(("Izero" (Value SequeIzero!*)) ("Iplus" (Value SequeIplus!*))
                                   ("Control" (Variable SequeControl!* SequeSetControl))));

IconDefineEach('Seque, 'Predefined,
               '(("Phi" (SequeStreamOf NIL)) ("Izero" SequeIzero!*) ("Iplus" SequeIplus!*)));

End;

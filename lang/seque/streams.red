% Streams. A stream is the values computed so far and a generator of the rest. That generator is a
% record in the heap, so a stream has no stack of its own.

IconDeriveDialect('Seque, 'Icon);

% Count of the Values are saved. Producer is NIL once the stream has ended. State is NIL, Running
% while it computes, Marked if meanwhile a reference in its body has failed, or Broken if it never
% finished. Izero and Iplus save nothing: each has an Origin, its value at position 0.
DefRecord(SequeStream, Serial, Values, Count, Producer, State, Origin);

Fluid '(SequeStreamCount!*  % the latest serial number
        SequeIzero!* SequeIplus!*
        SequeControl!*);    % &Control

SequeStreamCount!* := 0;

Procedure SequeStreamOf Producer;
    MakeSequeStream(SequeStreamCount!* := SequeStreamCount!* + 1, '[], 0, Producer, NIL, NIL);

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
Procedure SequeAdvance Stream;
Begin Scalar Count := SequeStreamCount Stream, Value;
    If Null SequeStreamProducer Stream Then Return NIL;
    If SequeStreamState Stream Then
        IconFatal(If SequeStreamState Stream Eq 'Broken Then Const SequeBrokenError
                  Else Const SequeCircularError,
                  Stream);
    SequeStreamState Stream := 'Running;
    Unwind!-Protect(<<Value := IconResume SequeStreamProducer Stream;
                      If SequeStreamState Stream Eq 'Marked Then Value := NIL;
                      SequeStreamState Stream := NIL>>,
                    If SequeStreamState Stream Then SequeStreamState Stream := 'Broken);
    If Null Value Then Return SequeStreamProducer Stream := NIL;
    If Count > ISizeV SequeStreamValues Stream Then
        SequeStreamValues Stream :=
            CopyRange(MkVect(2 * Count), 0, SequeStreamValues Stream, 0, Count);
    IGetV(SequeStreamValues Stream, Count) := Value;
    Return SequeStreamCount Stream := Count + 1
End;

% The value at a position from 1 up, which is computed if need be; NIL if the stream is shorter.
Procedure SequeValue(Stream, Position);
    If SequeStreamOrigin Stream Then
    <<  If Position > SequeStreamCount Stream Then SequeStreamCount Stream := Position;
        SequeStreamOrigin Stream + Position >>
    Else If Position <= SequeStreamCount Stream Then IGetV(SequeStreamValues Stream, Position - 1)
    Else SequeAdvance Stream And SequeValue(Stream, Position);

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
    Else GetV(SequeStreamValues Stream, Position - 1) := Value;

IconDefGenerator(SequeReader, Source, Position, Last);

% Generates the values of Source after a position, up to Last unless that is NIL.
Procedure SequeReader Reader;
Begin Scalar Position := SequeReaderPosition Reader := SequeReaderPosition Reader + 1;
    Return (Null SequeReaderLast Reader Or Position <= SequeReaderLast Reader)
           And SequeValue(SequeReaderSource Reader, Position)
End;

% A generator of all the values of X.
Procedure SequeValuesOf X;
    MakeSequeReader(SequeCoerced X, 0, NIL);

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
    BldMsg("stream_%d(%d)", SequeStreamSerial Stream, SequeStreamCount Stream);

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

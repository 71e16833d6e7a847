% Streams. A stream is the values computed so far and a generator of the rest. That generator is a
% record in the heap, so a stream has no stack of its own.

DeriveDialect(Defining!* := 'Seque, 'Icon);

% Count values are saved, in the vector Values from the index Start. If it Shares that with other
% streams, it changes no slot that is filled. Producer is NIL once the stream has ended. State is
% NIL, Running while it computes, Marked if meanwhile a reference in its body has failed, or Broken
% if it never finished. Izero and Iplus save nothing: each has an Origin, its value at position 0.
% For View and Snapshot see views.red, and for Ledger ledgers.red.
Record Stream(Serial, Producer, Values := '[], Start := 0, Count := 0, Shares := NIL, State := NIL,
              Origin := NIL, View := NIL, Snapshot := NIL, Ledger := NIL);

Fluid '(StreamCount!*  % the latest serial number
        Izero!* Iplus!*
        Control!*);    % &Control
StreamCount!* := 0;

Procedure StreamOf Producer;
    Stream(Incr StreamCount!*, Producer);

Izero!* := Stream(Incr StreamCount!*, NIL, Origin := -1);
Control!* := Iplus!* := Stream(Incr StreamCount!*, NIL, Origin := 0);

% Where a stream is wanted, any other value stands for the stream of just that.
Procedure Coerced X;
    If StreamP X Then X Else StreamOf GeneratorOfValues List X;

DefConst(CircularError, 601, BrokenError, 602);

DefineRow('Seque, 'Error, Const CircularError, "stream depends on itself");
DefineRow('Seque, 'Error, Const BrokenError, "stream was cut short by an error or Ctrl-C");

% Computes and saves one more value. Gives NIL if there is none.
Procedure ProduceValue Source;
    With Stream Source Do
    Begin Scalar Value;
        If State Then
            Fatal(If State Eq 'Broken Then Const BrokenError Else Const CircularError, Source);
        State := 'Running;
        Unwind!-Protect(<<Value := Resume Producer;
                          If State Eq 'Marked Then Value := NIL;
                          State := NIL>>,
                        If State Then State := 'Broken);
        Return If Value Then SaveNext(Source, Value) Else Producer := NIL
    End;

Procedure SaveNext(Target, Value);
    With Stream Target Do
    <<  If Start + Count > ISizeV Values Or (IGetV(Values, Start + Count) Or Value) Ne Value Then
            MoveValues Target;
        IGetV(Values, Start + Count) := Value;
        Incr Count >>;

% Gives a stream a vector of its own, with room to grow.
Procedure MoveValues Target;
    With Stream Target Do
    <<  Values := CopyRange(MkVect(2 * Count), 0, Values, Start, Start + Count);
        Start := 0;
        Shares := NIL >>;

DefConst(FewestShared, 16);

% Saves Many values of Source, from a position on, by sharing its vector. That takes the values of
% Stream to be those just before them. Gives NIL if they are not, or if copying is as cheap.
Procedure Share(Stream, Source, From, Many);
Begin Scalar Count := StreamCount Stream, Before := From - 1 - Count;
    If Many < Const FewestShared Or Many < Count Or Before < 0 Or StreamOrigin Source
       Or (For N := 1 : Count Some ValueAt(Stream, N) Ne ValueAt(Source, Before + N))
    Then Return NIL;
    StreamValues Stream := StreamValues Source;
    StreamStart Stream := StreamStart Source + Before;
    StreamCount Stream := Count + Many;
    Return StreamShares Stream := StreamShares Source := T
End;

% The value at a position from 1 up, which is computed if need be; NIL if the stream is shorter.
Procedure ValueAt(Source, Position);
    With Stream Source Do
        If Origin Then <<If Position > Count Then Count := Position; Origin + Position>>
        Else If Position <= Count Then IGetV(Values, Start + Position - 1)
        Else Producer And (If View Then AdvanceView(Source, Position) Else ProduceValue Source)
             And ValueAt(Source, Position);

% The number of values that have been computed.
Procedure ComputedCount Stream;
    <<If StreamView Stream Then Settle Stream; StreamCount Stream>>;

% The locator for Stream ! Index, which is its position. Owner is the derived stream in whose body
% that is written, or null; failing marks it.
Procedure LocateInStream(Stream, Index, Owner);
Begin Scalar Position := If IntP Index Then Index Else ToSmallInteger Index;
    If Null Position Then Return Blaming(Fault(101, Index), "{_ ! _}", Stream, Index);
    If Position >= 1 And ValueAt(Stream, Position) Then Return Position;
    If StreamP Owner And StreamState Owner Eq 'Running Then StreamState Owner := 'Marked
End;

Procedure SelectValue(Stream, Index, Owner);
    (Index := LocateInStream(Stream, Index, Owner)) And ValueAt(Stream, Index);

Procedure Replace(Stream, Position, Value);
    If StreamOrigin Stream Then Fault(111, ValueAt(Stream, Position))
    Else
    <<  Settle Stream;
        Preserve(Stream, Position);
        If StreamShares Stream Then MoveValues Stream;
        GetV(StreamValues Stream, Position - 1) := Value >>;

% A generator of all the values of X.
Procedure ValuesOf X;
    NewGenerator(Source := Coerced X, Position := 0, ValueAt(Source, Incr Position));

% Generates the results of Body, with the values of each stream among them in its place. It stops
% as soon as the stream Owner is marked.
Procedure Splicer(Owner, Body);
    NewGenerator(Owner, Body, Inner := NIL,
        Begin Scalar Result := Inner And Resume Inner;
            If Result Or MarkedP Owner Then Return Result;
            Result := Resume Body;
            Inner := StreamP Result And Not MarkedP Owner And ValuesOf Result;
            Return If Inner Then Resume Self Else Result
        End);

Procedure MarkedP Stream;
    StreamState Stream Eq 'Marked;

% Makes Body, which may refer to the new Stream, its producer.
Procedure StartStream(Stream, Body, Splices);
<<  StreamProducer Stream := If Splices Then Splicer(Stream, Body) Else Body;
    Stream >>;

% The next value for the bound variable of a derived stream.
Procedure NextControl(Stream, Control);
    Not MarkedP Stream And Resume Control;

% What a recurrence has computed, as an Icon list, and the arguments that it was called with.
Record History(Values, Arguments);

Procedure NewHistory Arguments;
    History(Deque(0, '[], 0, 0, 0), Arguments);

Procedure AddToHistory(History, Value);
    <<PutOne(HistoryValues History, Value); Value>>;

% The value at a position, if it has been computed and Arguments are the recurrence's own.
Procedure FromHistory(History, Index, Arguments);
Begin Scalar Position := ToInteger Index, Values := HistoryValues History;
    If Null Position Then Return Blaming(Fault(101, Index), NIL);
    For Each Own In HistoryArguments History Do
        If SameP(Own, Car Arguments Or NullValue()) Then Arguments := Cdr Arguments
        Else Position := 0;
    Return WithinP(Position, DequeSize Values) And DequeItem(Values, Position - 1)
End;

Procedure StreamTypeName Stream;
    "stream";

Procedure StreamImage Stream;
    BldMsg("stream_%d(%d)", StreamSerial Stream, ComputedCount Stream);

DefineMethods(`Stream, `((TypeName StreamTypeName) (ImageOf StreamImage)
                         (SerialOf StreamSerial) (Fetch ValueAt)
                         (Store Replace)));

DefineRows('Seque, 'Keyword, `(("Izero" (Value Izero!*)) ("Iplus" (Value Iplus!*))
                               ("Control" (Variable Control!* Set))));

DefineRows('Seque, 'Predefined, `(("Phi" (StreamOf NIL)) ("Izero" Izero!*) ("Iplus" Iplus!*)));

End;

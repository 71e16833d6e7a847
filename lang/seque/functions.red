% Seque's built-in functions.

BothTimes Put('Stream, `ParameterType, `(StreamP Coerced 123));

DefConst(BeyondAnyEnd, 2 ** 50);

Procedure StreamLength Stream;
    <<While ValueAt(Stream, Const BeyondAnyEnd) Do NIL; StreamCount Stream>>;

% The stream of X's scalars, depth first. There is a reader for each stream that it is inside.
Procedure Flattened X;
    StreamOf NewGenerator(Readers := List ValuesOf X,
        Readers And Match Resume Car Readers Of
                        NIL: <<Pop Readers; Resume Self>>;
                        Inner And Stream(): <<Push(ValuesOf Inner, Readers); Resume Self>>;
                        Value: Value
                    End);

Procedure Reduced(X, Operation);
    StreamOf NewGenerator(Source := ValuesOf X, Callee := ProcNamedBy(Operation, 2) Or Operation,
                          Total := NIL,
        Begin Scalar Value := Resume Source;
            Return Total := If Null Value Or Null Total Then Value
                            Else FirstValue Invoke(Callee, List(Total, Value), NIL)
        End);

Procedure WriteStream X;
Begin Scalar Reader := ValuesOf X, Value;
    While (Value := Resume Reader) And WriteLine List Value Do NIL
End;

Procedure Simage(Stream, Count);
    FromText JoinedText(ReversIP StreamImageParts(Stream, Count, MakeHashTable 'Eq, NIL), "");

% Parts, after pushing those of the image of Stream. Enclosing holds the streams that it is inside.
Procedure StreamImageParts(Stream, Count, Enclosing, Parts);
Begin Scalar Position := 0, Value;
    If HashTableGet(Enclosing, Stream) Then Return "{ ... }" . Parts;
    HashTablePut(Enclosing, Stream, T);
    Push("{", Parts);
    While Position < Count And (Value := ValueAt(Stream, Incr Position)) Do
    <<  Push(If Position = 1 Then " " Else ", ", Parts);
        Parts := If StreamP Value Then StreamImageParts(Value, Count, Enclosing, Parts)
                 Else ImageText Value . Parts >>;
    HashTableRemove(Enclosing, Stream);
    Return " }" . Parts
End;

BuiltIn("Length", Value, Stream X, StreamLength X);
BuiltIn("Index", Value, Stream X, ComputedCount X);
BuiltIn("Next", Test, Stream X, ValueAt(X, ComputedCount X + 1));
BuiltIn("Last", Test, Stream X, StreamLength X > 0 And ValueAt(X, StreamCount X));
BuiltIn("Empty", Test, Stream X, Null ValueAt(X, 1) And X);
BuiltIn("Copy", Value, Stream Source, CopyOfStream Source);
BuiltIn("Compress", Value, X, Flattened X);
BuiltIn("Red", Value, X, Operation, Reduced(X, Operation));
BuiltIn("Compose", Value, Callee, Rest Given, Compose(Callee, Given));
BuiltIn("Swrite", Test, X, WriteStream X);
BuiltIn("Simage", Value, Stream X, Small Count := 5, Simage(X, Count));

DefConst(ValuesShown, 10);

% At the prompt a stream shows its first values, and "..." unless it is known to have no more.
Procedure ShownStream Stream;
Begin Scalar Text := TextOf Simage(Stream, Const ValuesShown);
    Return If ComputedCount Stream > Const ValuesShown Or StreamProducer Stream
              Or StreamOrigin Stream
               Then Concat(SubSeq(Text, 0, StringLength Text - StringLength " }"), ", ... }")
               Else Text
End;

% For another language, a stream stands for its values.
DefineMethods(`Stream, `((ShownImage ShownStream) (Results ValuesOf)));

% The original command ran a program only if -x followed its name.
Procedure RunSequeFile File;
    RunFile('Seque, File, If Car ProgramArguments!* = "-x" Then Cdr ProgramArguments!*
                          Else ProgramArguments!*);

DefineCommands('Seque, "Seque");
Put('Seque, 'RunProgram, `RunSequeFile);

End;

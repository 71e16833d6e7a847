% Seque's built-in functions.

BothTimes Put('Stream, 'IconParameterType, '(SequeStreamP SequeCoerced 123));

DefConst(SequeBeyondAnyEnd, 2 ** 50);

Procedure SequeLength Stream;
    <<While SequeValue(Stream, Const SequeBeyondAnyEnd) Do NIL; SequeStreamCount Stream>>;

Procedure SequeNext Stream;
    SequeValue(Stream, SequeIndex Stream + 1);

Procedure SequeLast Stream;
    SequeLength Stream > 0 And SequeValue(Stream, SequeStreamCount Stream);

Procedure SequeEmpty Stream;
    Null SequeValue(Stream, 1) And Stream;

IconDefGenerator(SequeFlattener, Readers);

% Generates scalars, depth first. There is a reader for each stream that it is inside.
Procedure SequeFlattener Flattener;
Begin Scalar Readers := SequeFlattenerReaders Flattener,
             Value := Readers And IconResume Car Readers;
    If Null Readers Or Value And Not SequeStreamP Value Then Return Value;
    SequeFlattenerReaders Flattener := If Value Then SequeValuesOf Value . Readers Else Cdr Readers;
    Return SequeFlattener Flattener
End;

Procedure SequeCompress X;
    SequeStreamOf MakeSequeFlattener List SequeValuesOf X;

IconDefGenerator(SequeReducer, Source, Callee, Total);

Procedure SequeReducer Reducer;
Begin Scalar Value := IconResume SequeReducerSource Reducer, Total := SequeReducerTotal Reducer;
    If Value And Total Then
        Value := IconFirstValue IconInvoke(SequeReducerCallee Reducer, List(Total, Value), NIL);
    Return SequeReducerTotal Reducer := Value
End;

Procedure SequeRed(X, Callee);
    SequeStreamOf MakeSequeReducer(SequeValuesOf X, IconProc(Callee, 2) Or Callee, NIL);

Procedure SequeWrite X;
Begin Scalar Reader := SequeValuesOf X, Value;
    While (Value := IconResume Reader) And IconWrite List Value Do NIL
End;

Procedure SequeSimage(Stream, Count);
    IconFromText IconJoinedText(ReversIP SequeImageParts(Stream, Count, MakeHashTable 'Eq, NIL),
                                "");

% Parts, after pushing those of the image of Stream. Enclosing holds the streams that it is inside.
Procedure SequeImageParts(Stream, Count, Enclosing, Parts);
Begin Scalar Position := 0, Value;
    If HashTableGet(Enclosing, Stream) Then Return "{ ... }" . Parts;
    HashTablePut(Enclosing, Stream, T);
    Parts := "{" . Parts;
    While Position < Count And (Value := SequeValue(Stream, Position := Position + 1)) Do
    <<  Parts := (If Position = 1 Then " " Else ", ") . Parts;
        Parts := If SequeStreamP Value Then SequeImageParts(Value, Count, Enclosing, Parts)
                 Else IconImageText Value . Parts >>;
    HashTableRemove(Enclosing, Stream);
    Return " }" . Parts
End;

IconFunctions('Seque, '(
    ("Length"   SequeLength   Value Stream)
    ("Index"    SequeIndex    Value Stream)
    ("Next"     SequeNext     Test  Stream)
    ("Last"     SequeLast     Test  Stream)
    ("Empty"    SequeEmpty    Test  Stream)
    ("Copy"     SequeCopy     Value Stream)
    ("Compress" SequeCompress Value Any)
    ("Red"      SequeRed      Value Any Any)
    ("Compose"  SequeCompose  Value Any Rest)
    ("Swrite"   SequeWrite    Test  Any)
    ("Simage"   SequeSimage   Value Stream (Small 5))));

DefConst(SequeValuesShown, 10);

% At the prompt a stream shows its first values, and "..." unless it is known to have no more.
Procedure SequeShownImage Stream;
Begin Scalar Text := IconText SequeSimage(Stream, Const SequeValuesShown);
    Return If SequeIndex Stream > Const SequeValuesShown
              Or SequeStreamProducer Stream Or SequeStreamOrigin Stream
               Then Concat(SubSeq(Text, 0, StringLength Text - StringLength " }"), ", ... }")
               Else Text
End;

% For another language, a stream stands for its values.
IconDefineMethods('SequeStream, '((IconShownImage SequeShownImage) (IconResults SequeValuesOf)));

% The original command ran a program only if -x followed its name.
Procedure SequeRunProgram File;
    IconRunFile('Seque, File, If Car ProgramArguments!* = "-x" Then Cdr ProgramArguments!*
                              Else ProgramArguments!*);

IconDefineCommands('Seque, "Seque");

Put('Seque, 'RunProgram, 'SequeRunProgram);

End;

% How Icon's values are represented.
%
% NIL is never a value: it means failure, so that a Lisp test is a test of success. The null value
% is the id &NULL, numbers are Lisp's, and everything else is a record. Another dialect adds a type
% by defining a record and putting methods on the property list of its name (see IconMethod).

Macro Procedure IconNull Form;
    ''!&Null;

Flag('(IconNullP IconRecordP IconConstructorOf IconGeneratorP IconResume IconFromText IconLength
       IconCharacter),
     'Inline);

Procedure IconNullP X;
    X Eq IconNull();

% A string is a range of a Lisp string, which its substrings share. A concatenation may lengthen
% that, but the bytes in it never change.
DefRecord(IconString, Bytes, Start, Stop);

% A cset is a record of this type whose fields are words of 32 bits.
DefConst(IconCsetWords, 8, IconWordBits, 32, IconCharacters, 256);

Macro Procedure IconCsetP Form;
    `(RecordOfP ,(Second Form) 'IconCset ,(Const IconCsetWords));

% A list's elements lie side by side in Items, from the index First. When they move, Shift changes
% by as much, so an index less Shift names an element for as long as it is in the list.
DefRecord(IconList, Serial, Items, First, Size, Shift);

% A table, or a set if Default is NIL. tables.red explains Buckets and table-order.red the rest.
DefRecord(IconTable, Serial, Default, Count, Buckets, Insertions, Width, Order);

% Age counts the insertions before this one. It is NIL while the entry is not in its table.
DefRecord(IconEntry, Key, Value, Hash, Next, Age);

% Kind is Procedure, Function, Operator or Record. A negative Arity says that the last parameter
% gathers the remaining arguments. Entry names the Lisp function, and Outcome says what that gives:
%
%     Value       a value, unless there is an error
%     Test        a value or NIL
%     Variable    a value, a reference or NIL
%     Generator   a generator
%
% Source is a procedure's declaration or a record's field names. Serial counts a record's instances.
DefRecord(IconProcedure, Name, Kind, Arity, Entry, Outcome, Source, Serial);

% files.red explains these.
DefRecord(IconFile, Name, Channel, Reads, Writes, Kind, IsRaw, Direction, Ahead);

% coexpressions.red explains these.
DefRecord(IconCoexpression, Serial, Size, Original, Generator, Worker, Frame, Activators, Depth);

% A variable that is passed as a result. variables.red has the kinds.
DefRecord(IconReference, Kind, Base, Key);

% An instance of one of the program's records holds its constructor, its serial and its fields.
DefConst(IconConstructorSlot, 0, IconSerialSlot, 1, IconFirstFieldSlot, 2);

Procedure IconRecordP X;
    RecordP X And RecordType X Eq 'IconRecord;

Procedure IconConstructorOf Record;
    RecordGet(Record, Const IconConstructorSlot);

Procedure IconFieldCount Record;
    RecordLength Record - Const IconFirstFieldSlot;

Procedure IconFieldValues Record;
    For Slot := Const IconFirstFieldSlot : RecordLength Record - 1 Collect RecordGet(Record, Slot);

% A generator is a record of this type and any length. Its first field is a function, which is
% applied to the record and gives the next result, or NIL when there are no more.
Procedure IconGeneratorP X;
    RecordP X And RecordType X Eq 'IconGenerator;

Procedure IconResume Generator;
    Apply(IRecordGet(Generator, 0), List Generator);

% IconDefGenerator(Name, Field ...) is like DefRecord for a generator. Name is also its function.
Macro Procedure IconDefGenerator Form;
Begin Scalar Name := Second Form, Fields := Cddr Form, Slot := 0;
    Return `(ProgN (De ,(IconJoinedId List('Make, Name)) ,Fields
                       (MakeRecord 'IconGenerator ',Name ,@Fields))
                   ,@(For Each Field In Fields Collect
                          `(Ds ,(IconJoinedId List(Name, Field)) (IconOwner)
                               (IRecordGet IconOwner ,(Slot := Slot + 1)))))
End;

IconDefGenerator(IconSupply, Rest);

% MakeIconSupply Values generates the elements of a Lisp list.
Procedure IconSupply Supply;
Begin Scalar Values := IconSupplyRest Supply;
    IconSupplyRest Supply := Cdr Values;
    Return Car Values
End;

% Each call has a frame, which the traceback reads. A generator's frame is the generator itself.
% Line is where the call has got to. Its variables follow, the parameters first.
DefConst(IconProcedureSlot, 1, IconCallerSlot, 2, IconLineSlot, 3, IconFirstVariableSlot, 4);

Fluid '(IconFrame!*       % the frame of the running procedure
        IconCharacters!*  % the strings of one character, by code
        IconEmpty!*);     % the empty string

% The function that another dialect's type has for an operation, or NIL. The operations are
% IconTypeName, IconImage, IconSerial, IconSize, IconCopy, IconLocate, IconLocateRandom,
% IconElements, IconFetch, IconStore, IconShownImage and IconResults.
Procedure IconMethod(X, Operation);
    RecordP X And Get(RecordType X, Operation);

% Each of Methods is (operation function).
Procedure IconDefineMethods(Type, Methods);
    For Each Method In Methods Do Put(Type, First Method, Second Method);

% The Icon string of a Lisp string, which must never change afterwards.
Procedure IconFromText Text;
    MakeIconString(Text, 0, StringLength Text);

% The Lisp string of an Icon string.
Procedure IconText S;
    SubSeq(IconStringBytes S, IconStringStart S, IconStringStop S);

Procedure IconLength S;
    IDifference(IconStringStop S, IconStringStart S);

Procedure IconCharacter Code;
    IGetV(IconCharacters!*, Code);

% IconLiteral "text" is a constant Icon string.
Macro Procedure IconLiteral Form;
    If StringLength Second Form = 1 Then `(IconCharacter ,(Indx(Second Form, 0)))
    Else `(Quote ,(IconFromText Second Form));

% A new Lisp string of every character.
Procedure IconAllBytes();
    List2String For Code := 0 : Const IconCharacters - 1 Collect Code;

IconCharacters!* :=
    List2Vector For Each Code In String2List IconAllBytes() Collect IconFromText String Code;
IconEmpty!* := IconFromText "";

Flag('(IconSlice IconByte IconOffset IconCsetHasP IconEmptyCset IconPacked IconSameBytesP
       IconSameTextP),
     'Inline);

% The characters of S from one offset to another. Offsets count from 0.
Procedure IconSlice(S, From, Upto);
    MakeIconString(IconStringBytes S, IPlus2(IconStringStart S, From),
                   IPlus2(IconStringStart S, Upto));

Procedure IconByte(S, Offset);
    IGetS(IconStringBytes S, IPlus2(IconStringStart S, Offset));

% The offset that a position stands for in a sequence of Size elements, or NIL if it is outside.
Procedure IconOffset(Position, Size);
    If IGreaterP(Position, 0) Then (If ILeq(ISub1 Position, Size) Then ISub1 Position)
    Else If IGeq(IPlus2(Size, Position), 0) Then IPlus2(Size, Position);

Procedure IconCsetHasP(Cset, Code);
    Not IZeroP ILAnd(IRecordGet(Cset, ILShift(Code, -5)), ILShift(1, ILAnd(Code, 31)));

Procedure IconEmptyCset();
    MakeRecord('IconCset, 0, 0, 0, 0, 0, 0, 0, 0);

Procedure IconSetP X;
    IconTableP X And Null IconTableDefault X;

Procedure IconCopyOfRecord Record;
Begin Scalar New := AllocateRecord(RecordType Record, RecordLength Record);
    For Slot := 0 : RecordLength Record - 1 Do IRecordGet(New, Slot) := IRecordGet(Record, Slot);
    Return New
End;

% The first Count characters of S as one integer. Those of other strings are in order with it.
Procedure IconPacked(S, Count);
    SysPackedBytes(IconStringBytes S, IconStringStart S, Count);

% Whether the characters of S stand in Bytes from the index At. There must be room for them.
Procedure IconSameBytesP(S, Bytes, At);
Begin Scalar Count := IconLength S;
    If ILeq(Count, Const SysMostPacked) Then
        Return IconPacked(S, Count) Eq SysPackedBytes(Bytes, At, Count);
    Return IconPacked(S, Const SysMostPacked) Eq SysPackedBytes(Bytes, At, Const SysMostPacked)
           And StringCompare(IconStringBytes S, IconStringStart S, Bytes, At, Count) Eq 0
End;

% Whether two strings have the same characters.
Procedure IconSameTextP(A, B);
    IconLength A Eq IconLength B And IconSameBytesP(A, IconStringBytes B, IconStringStart B);

Procedure IconSameCsetP(A, B);
    Null For Word := 0 : Const IconCsetWords - 1 Do
             If Not(IRecordGet(A, Word) Eq IRecordGet(B, Word)) Then Exit T;

% Icon's ===.
Procedure IconSameP(A, B);
    If A Eq B Then T
    Else If IconStringP A Then IconStringP B And IconSameTextP(A, B)
    Else If IconCsetP A Then IconCsetP B And IconSameCsetP(A, B)
    Else Not IntP A And NumberP A And A = B;

End;

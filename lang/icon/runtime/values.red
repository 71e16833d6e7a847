% How Icon's values are represented.
%
% NIL is never a value: it means failure, so that a Lisp test is a test of success. The null value
% is the id &NULL, numbers are Lisp's, and everything else is a record. Another dialect adds a type
% by defining a record and putting methods on the property list of its name (see MethodOf).

Private Instance, Resumable, Frame;  % the types of records that have no fixed fields
Private Self;

Macro Procedure `(NullValue);
    ''!&Null;

Inline Procedure NullP X;
    X Eq NullValue();

% A string is a range of a Lisp string, which its substrings share. A concatenation may lengthen
% that, but the bytes in it never change.
DefRecord(Str, Bytes, Start, Stop);

% A cset is a record of the type Cset, whose fields are words of 32 bits.
DefConst(CsetWords, 8, WordBits, 32, Characters, 256);

Macro Procedure `(CsetP ,X);
    `(RecordOfP ,X 'Cset ,(Const CsetWords));

% A list's elements lie side by side in Items, from the index First. When they move, Shift changes
% by as much, so an index less Shift names an element for as long as it is in the list.
Record Deque(Serial, Items, First, Size, Shift);

% A table, or a set if Default is NIL. tables.red explains Buckets and table-order.red the rest.
Record Table(Serial, Default, Count, Buckets, Insertions, Width, Order);

% Age counts the insertions before this one. It is NIL while the entry is not in its table.
Record Entry(Key, Value, Hash, Next := NIL, Age := NIL);

% Kind is Procedure, Function, Operator or Record. A negative Arity says that the last parameter
% gathers the remaining arguments. Entry names the Lisp function, and Outcome says what that gives:
%
%     Value       a value, unless there is an error
%     Test        a value or NIL
%     Variable    a value, a reference or NIL
%     Generator   a generator
%
% Source is a procedure's declaration or a record's field names. Serial counts a record's instances,
% and Number says how many records were declared before it.
Record Proc(Name, Kind, Arity, Entry, Outcome, Source := NIL, Serial := 0, Number := 0);
Flag(`(Proc), 'Opaque);  % so that Lisp prints only its name

% files.red explains these.
Record File(Name, Channel, Reads, Writes, Kind, IsRaw, Direction, Ahead := NIL);

% coexpressions.red explains these.
Record Coexpression(Serial, Original, Size := 0, Generator := NIL, Worker := NIL, Frame := NIL,
                    Activators := NIL, Depth := 0);

% A variable that is passed as a result. references.red has the kinds.
Record Reference(Kind, Base, Key);

% An instance of one of the program's records holds its constructor, its serial and its fields.
DefConst(ConstructorSlot, 0, SerialSlot, 1, FirstFieldSlot, 2);

Inline Procedure InstanceP X;
    RecordP X And RecordType X Eq `Instance;

Inline Procedure ConstructorOf Record;
    RecordGet(Record, Const ConstructorSlot);

Procedure FieldCount Record;
    RecordLength Record - Const FirstFieldSlot;

Procedure FieldValues Record;
    For Slot := Const FirstFieldSlot : RecordLength Record - 1 Collect RecordGet(Record, Slot);

% A generator is a record of the type Resumable. Its first field is a function, which is
% applied to the record and gives the next result, or NIL when there are no more.
Inline Procedure GeneratorP X;
    RecordP X And RecordType X Eq `Resumable;

Inline Procedure Resume Generator;
    Apply(IRecordGet(Generator, 0), List Generator);

% A generator whose next result is the value of Body, in which it is called Self. The variables of
% State, each written Name or Name := Value, live in the generator from one result to the next.
Macro Procedure `(NewGenerator ,@State ,Body);
Begin Scalar Slots := For Each Item In State As Slot From 1 Collect
                          VariableOf Item . `(IRecordGet Self ,Slot);
    Return `(MakeRecord 'Resumable (Function (Lambda (Self) ,(SublA('(SetQ . SetF) . Slots, Body))))
                        ,@(For Each Item In State Collect If IdP Item Then Item Else Third Item))
End;

% The variable in X, X := 1 or Small X := 1.
Procedure VariableOf Item;
    If Atom Item Then Item Else VariableOf Second Item;

% A generator of the elements of a Lisp list.
Procedure GeneratorOfValues Values;
    NewGenerator(Values, Values And Pop Values);

Fluid '(Characters!*  % the strings of one character, by code
        Empty!*);     % the empty string

% The function that another dialect's type has in place of one of the library's, or NIL. Those are
% TypeName, ImageOf, ShownImage, SerialOf, SizeOf, CopyOf, Locate, LocateRandom, LocatorsOf, Fetch
% and Store. One more, Results, gives a generator of what it stands for in another language.
Procedure MethodOf(X, Operation);
    RecordP X And Get(RecordType X, Operation);

Macro Procedure `(CallMethod ,Operation ,X ,@Others);
    `(Apply (MethodOf ,X ,Operation) (List ,X ,@Others));

Procedure DefineMethods(Type, Methods);
    For Each `(,Operation ,Method) In Methods Do Put(Type, Operation, Method);

% The Icon string of a Lisp string, which must never change afterwards.
Inline Procedure FromText Text;
    MakeStr(Text, 0, StringLength Text);

% The Lisp string of an Icon string.
Procedure TextOf S;
    SubSeq(StrBytes S, StrStart S, StrStop S);

Inline Procedure StrLength S;
    IDifference(StrStop S, StrStart S);

Inline Procedure Character Code;
    IGetV(Characters!*, Code);

% Str "text" is a constant Icon string.
Macro Procedure `(Str ,Text);
    MkQuote FromText Text;

% A new Lisp string of every character.
Procedure AllBytes();
    List2String For Code := 0 : Const Characters - 1 Collect Code;

Characters!* := List2Vector For Each Code In String2List AllBytes() Collect FromText String Code;
Empty!* := FromText "";

% The characters of S from one offset to another. Offsets count from 0.
Inline Procedure Slice(S, From, Upto);
    MakeStr(StrBytes S, IPlus2(StrStart S, From), IPlus2(StrStart S, Upto));

Inline Procedure Byte(S, Offset);
    IGetS(StrBytes S, IPlus2(StrStart S, Offset));

% The offset that a position stands for in a sequence of Size elements, or NIL if it is outside.
Inline Procedure OffsetOf(Position, Size);
    If IGreaterP(Position, 0) Then (If ILeq(ISub1 Position, Size) Then ISub1 Position)
    Else If IGeq(IPlus2(Size, Position), 0) Then IPlus2(Size, Position);

Inline Procedure CsetHasP(Cset, Code);
    Not IZeroP ILAnd(IRecordGet(Cset, ILShift(Code, -5)), ILShift(1, ILAnd(Code, 31)));

Procedure Itself X;
    X;

Procedure SetP X;
    TableP X And Null TableDefault X;

Procedure CopyOfRecord Record;
Begin Scalar New := AllocateRecord(RecordType Record, RecordLength Record);
    For Slot := 0 : RecordLength Record - 1 Do IRecordGet(New, Slot) := IRecordGet(Record, Slot);
    Return New
End;

% The first Count characters of S as one integer. Those of other strings are in order with it.
Inline Procedure Packed(S, Count);
    PackedBytes(StrBytes S, StrStart S, Count);

% Whether the characters of S stand in Bytes from the index At. There must be room for them.
Inline Procedure SameBytesP(S, Bytes, At);
Begin Scalar Count := StrLength S;
    If ILeq(Count, Const MostPacked) Then Return Packed(S, Count) Eq PackedBytes(Bytes, At, Count);
    Return Packed(S, Const MostPacked) Eq PackedBytes(Bytes, At, Const MostPacked)
           And StringCompare(StrBytes S, StrStart S, Bytes, At, Count) Eq 0
End;

% Whether two strings have the same characters.
Inline Procedure SameTextP(A, B);
    StrLength A Eq StrLength B And SameBytesP(A, StrBytes B, StrStart B);

Procedure SameCsetP(A, B);
    For Word := 0 : Const CsetWords - 1 Every IRecordGet(A, Word) Eq IRecordGet(B, Word);

% Icon's ===.
Procedure SameP(A, B);
    If A Eq B Then T
    Else If StrP A Then StrP B And SameTextP(A, B)
    Else If CsetP A Then CsetP B And SameCsetP(A, B)
    Else Not IntP A And NumberP A And A = B;

End;

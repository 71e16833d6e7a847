% The statements Record and With.
%
%     Record Point(X, Y := 0);      DefRecord(Point, X, Y), and the macro Point
%     Point(3), Point(X := 3)       (MakeRecord 'Point 3 0)
%     With Point P Do Y := X        (SysSetField P 'Point 2 1 (SysField P 'Point 2 0))

Procedure ParseRecord Token;
Begin Scalar Type := SysParseName Token, Fields;
    Expect('!*LPar!*, "RECORD missing ( after its name");
    If SysPeekToken() Eq '!*RPar!* Then Op := Scan()
    Else Fields := SysParseItems(Scan(), `ParseField);
    Expect('!*RPar!*, "RECORD missing ) after its fields");
    Op := Scan();
    If SysThisModule() Then SysDeclareRecord(Type, MapCar(Fields, 'Car));
    Return `(DefineRecord ,(SysDeclareName Type) ,@Fields)
End;

% (field) or (field default)
Procedure ParseField Token;
    SysParseName Token . If Op Eq 'SetQ Then List Phrase(Scan(), NIL);

Macro Procedure `(DefineRecord ,Type ,@Fields);
    `(ProgN (DefRecord ,Type ,@(MapCar(Fields, 'Car)))
            (BothTimes (SysDefineConstructor
                         ',Type ',(For Each Field In Fields When Cdr Field Collect Field))));

Flag(`(DefineRecord), 'SysDeclares);

SysDefineCommand('Record, `ParseRecord);

% What a call of a record's constructor expands to. Its operands are evaluated in the order in which
% they are written, and then the defaults.
Procedure Construction Call;
Begin Scalar Type . Operands := Call, _ . Fields := Get(Type, 'SysFields),
             Given := GivenFields(Type . Fields, Operands), Bindings;
    If Not(For Each Name . _ In Given As Field In Fields Every Name Eq Field) Then
        For Each Entry In Given As N From 1 Do
        <<  Push(List(NewId BldMsg("FIELD%d", N), Second Entry), Bindings);
            Second Entry := Caar Bindings >>;
    Return Let(ReversIP Bindings,
               List `(MakeRecord ',Type ,@(For Each Field In Fields Collect
                                               FieldForm(Type, Field, Given))))
End;

Procedure FieldForm(Type, Field, Given);
    Second(Atsoc(Field, Given) Or Atsoc(Field, Get(Type, 'SysDefaults))
           Or StdError BldMsg("The record %w needs its field %w", Type, Field));

% With Type Record Do Statement. The variables are the fields' names as they are read here.
Procedure ParseWith Type;
Begin Scalar Shape := IdP Type And Get(Type, 'SysFields), Value;
    If Null Shape Then StdError BldMsg("WITH needs the name of a record, and %w is not one", Type);
    Value := Phrase(Scan(), NIL);
    Expect('Do, "WITH missing DO");
    Return `(Opening ,Type ,(MapCar(Cdr Shape, 'SysMeaningOfName)) ,Value ,(LastPhrase()))
End;

Macro Procedure `(Opening ,Type ,Variables ,Value ,Body);
Begin Scalar Holder := NewId "RECORD";
    Return Let(List List(Holder, Value),
               List WithFields(Expanded Body,
                               For Each Variable In Variables As Index From 0 Collect
                                   `(,Variable ,Holder ',Type ,(Length Variables) ,Index)))
End;

DefineStatement('With, `ParseWith);

End;

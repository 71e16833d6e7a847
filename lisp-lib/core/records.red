% Records with named fields, and conveniences for hash tables.

% DefRecord(Point, X, Y) defines MakePoint(X, Y), PointP, and PointX and PointY, which are places
% for SetF. They check the record's type, and compile in line.
Macro Procedure DefRecord Form;
Begin Scalar Type := Cadr Form, Fields, Count := Length Cddr Form, Index := -1, Names,
             Parameters := For I := 1 : Count Collect SysJoinNames List('SysField, I);
    For Each Name In Cdr Form Do If Not IdP Name Then NonIdError(Name, 'DefRecord);
    Fields := MapCar(Cddr Form, 'SysPlainName);
    Names := For Each Name In SysRecordNames(SysPlainName Type, Fields) Collect
                 SysQualify(SysModuleOfName Type, Name);
    Return `(ProgN (BothTimes (SysDefineRecord ',Type ',Fields ',Names))
                   (De ,(First Names) ,Parameters (MakeRecord ',Type ,@Parameters))
                   (De ,(Second Names) (SysRecord) (RecordOfP SysRecord ',Type ,Count))
                   ,@(For Each Accessor In Cddr Names Collect
                          `(De ,Accessor (SysRecord)
                               (SysField SysRecord ',Type ,Count ,(Incr Index))))
                   ',Type)
End;

% The names of a record's constructor, its test and its accessors.
Procedure SysRecordNames(Type, Fields);
    SysJoinNames List('Make, Type) . SysJoinNames List(Type, 'P)
    . For Each Field In Fields Collect SysJoinNames List(Type, Field);

% The property SYSFIELDS of a type is (type . fields).
Procedure SysDefineRecord(Type, Fields, Names);
Begin Scalar Count := Length Fields, Index := -1;
    Put(Type, 'SysFields, Type . Fields);
    Flag(Names, 'Inline);
    For Each Accessor In Cddr Names Do
        SysDefineFieldPlace(Accessor, `(',Type ,Count ,(Incr Index)))
End;

% Shape is the forms of the record's type, its length and the field's index.
Procedure SysDefineFieldPlace(Name, Shape);
    <<Put(Name, 'SysFieldShape, Shape); Put(Name, 'SetF!-Expand, 'SysFieldAssignment)>>;

Procedure SysFieldAssignment(Place, Value);
    `(SysSetField ,(Cadr Place) ,@(Get(Car Place, 'SysFieldShape)) ,Value);

% The keys of a hash table, in the order in which they were added.
Procedure HashTableKeys Table;
    For Each Entry In HashTablePairs Table Collect Car Entry;

End;

% Records with named fields, and conveniences for hash tables.

% DefRecord(Point, X, Y) defines MakePoint(X, Y), PointP, and PointX and PointY, which are places
% for SetF. They check the record's type, and compile in line.
Macro Procedure DefRecord Form;
Begin Scalar Type := Cadr Form, Fields := Cddr Form, Count := Length Fields, Index := -1,
             Parameters := For I := 1 : Count Collect SysJoinNames List('SysField, I);
    For Each Name In Cdr Form Do If Not IdP Name Then NonIdError(Name, 'DefRecord);
    Return `(ProgN ,(SysInlineDefinition(SysJoinNames List('Make, Type), Parameters,
                                         `(MakeRecord ',Type ,@Parameters)))
                   ,(SysInlineDefinition(SysJoinNames List(Type, 'P), '(SysRecord),
                                         `(RecordOfP SysRecord ',Type ,Count)))
                   ,@(For Each Field In Fields Collect
                          SysFieldDefinition(SysJoinNames List(Type, Field),
                                             `(',Type ,Count ,(Index := Index + 1))))
                   ',Type)
End;

Procedure SysInlineDefinition(Name, Parameters, Body);
    `(ProgN (BothTimes (Flag1 ',Name 'Inline)) (De ,Name ,Parameters ,Body));

% Shape is the forms of the record's type, its length and the field's index.
Procedure SysFieldDefinition(Name, Shape);
    `(ProgN (BothTimes (SysDefineFieldPlace ',Name ',Shape))
            ,(SysInlineDefinition(Name, '(SysRecord), `(SysField SysRecord ,@Shape))));

Procedure SysDefineFieldPlace(Name, Shape);
    <<Put(Name, 'SysFieldShape, Shape); Put(Name, 'SetF!-Expand, 'SysFieldAssignment)>>;

Procedure SysFieldAssignment(Place, Value);
    `(SysSetField ,(Cadr Place) ,@(Get(Car Place, 'SysFieldShape)) ,Value);

% The keys of a hash table, in the order in which they were added.
Procedure HashTableKeys Table;
    For Each Entry In HashTablePairs Table Collect Car Entry;

End;

% REACH: the ids that a value can lead to, which are all that a command needs to hold.
%
% A compiled function leads to the ids and constants of its lambda expression, in which all macros
% have been expanded. An id leads to its value, its function and its properties. But a property
% whose indicator is a module's own name is of use only if something leads to that name too.

On ModernRlisp$
Module SysReach$

Publish SysReachedIds$

Fluid '(Seen!*      % a table of all that has been met
        Waiting!*   % what has been met and not yet looked into
        Dormant!*)$ % from an indicator that has not been met to the properties that have it

% A table that has the ids which Roots lead to. It is NIL if they lead to something that cannot be
% looked into. Otherwise those ids lose their macros and the properties that are of no use.
Procedure SysReachedIds Roots;
Begin Scalar Seen!* := MakeHashTable 'Eq, Dormant!* := MakeHashTable 'Eq, Waiting!*, IsOpaque;
    Meet Roots;
    While Waiting!* And Not IsOpaque Do IsOpaque := LookInto Pop Waiting!* Eq 'Opaque;
    If IsOpaque Then Return NIL;
    For Each X In HashTableKeys Seen!* When IdP X Do Prune X;
    Return Seen!*
End$

Procedure Meet X;
    If Not(NumberP X Or StringP X Or HashTableGet(Seen!*, X)) Then
        <<HashTablePut(Seen!*, X, T); Push(X, Waiting!*)>>$

Procedure LookInto X;
    Match X Of
        Head . Tail:          <<Meet Head; Meet Tail>>;
        Satisfies IdP:        LookIntoId X;
        Satisfies VectorP:    Meet Vector2List X;
        Satisfies HashTableP: Meet HashTablePairs X;
        Satisfies RecordP:    <<Meet RecordType X;
                                For I := 0 : RecordLength X - 1 Do Meet RecordGet(X, I)>>;
        Satisfies ResidentP:  NIL;
        Satisfies CodeP:      If SysCodeLambda X Then Meet SysCodeLambda X Else 'Opaque;
        _:                    'Opaque
    End$

Procedure LookIntoId Id;
<<  Meet List(SysOutermostValue Id, Not MacroP Id And GetD Id, HashTableGet(Dormant!*, Id));
    For Each Entry In Prop Id When PairP Entry And Not CompileTimeP Entry Do
        If UsefulP Entry Then Meet Entry Else Push(Entry, HashTableGet(Dormant!*, Car Entry)) >>$

% A module keeps an empty list of exports, by which its names are still known to be qualified.
Procedure Prune Id;
Begin Scalar IsModule := Get(Id, 'SysExports);
    SetProp(Id, For Each Entry In Prop Id When UsefulP Entry And Not CompileTimeP Entry
                    Collect Entry);
    If IsModule Then Put(Id, 'SysExports, List Id);
    If MacroP Id And Not ResidentP Cdr GetD Id Then RemD Id
End$

Procedure UsefulP Entry;
    Not(PairP Entry And IdP Car Entry And SysModuleOfName Car Entry)
    Or HashTableGet(Seen!*, Car Entry)$

% The properties that only reading and compiling look at.
Procedure CompileTimeP Entry;
    PairP Entry And Car Entry Memq '(SysExports SysDefaults SysKeyword SysPattern)$

Procedure ResidentP X;
    CodeP X And X Eq SysSystemDefinition SysCodeName X$

End$

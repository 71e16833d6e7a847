% REACH: the ids that a value can lead to, which are all that a command needs to hold.
%
% An id leads to its value, its definition and its properties, and a compiled function to the ids
% and constants of its lambda expression.

On ModernRlisp$
Module SysReach$

Publish SysReachedIds$

Fluid '(Seen!*     % a table of all that has been met
        Waiting!*)$ % what has been met and not yet looked into

% A table that has the ids which Roots lead to, without going through those in Ends. It is NIL if
% they lead to a closure, which cannot be looked into.
Procedure SysReachedIds(Roots, Ends);
Begin Scalar Seen!* := MakeHashTable 'Eq, Waiting!*, IsOpaque;
    For Each Id In Ends Do HashTablePut(Seen!*, Id, 'End);
    Meet Roots;
    While Waiting!* And Not IsOpaque Do IsOpaque := LookInto Pop Waiting!* Eq 'Opaque;
    For Each Id In Ends Do HashTableRemove(Seen!*, Id);
    Return Not IsOpaque And Seen!*
End$

Procedure Meet X;
    If Not(NumberP X Or StringP X Or HashTableGet(Seen!*, X)) Then
        <<HashTablePut(Seen!*, X, T); Push(X, Waiting!*)>>$

Procedure LookInto X;
    Match X Of
        Head . Tail:          <<Meet Head; Meet Tail>>;
        Satisfies IdP:        Meet List(SysOutermostValue X, GetD X, Prop X);
        Satisfies VectorP:    Meet Vector2List X;
        Satisfies HashTableP: Meet HashTablePairs X;
        Satisfies RecordP:    <<Meet RecordType X;
                                For I := 0 : RecordLength X - 1 Do Meet RecordGet(X, I)>>;
        Satisfies ResidentP:  NIL;
        Satisfies CodeP:      If SysCodeLambda X Then Meet SysCodeLambda X Else 'Opaque;
        _:                    'Opaque
    End$

Procedure ResidentP X;
    CodeP X And X Eq SysSystemDefinition SysCodeName X$

End$

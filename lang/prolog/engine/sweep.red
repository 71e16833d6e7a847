% Forgetting the procedures and record keys that hold nothing, so that their atoms can be collected.
%
% Merely naming one makes it. They are swept once enough have been made since the last sweep, so an
% ordinary program never sees an abolished procedure become unknown.

Fluid '(PlUntilSweep!*);  % how many more may be made before the next

DefConst(PlSweepPeriod, 10000);

PlUntilSweep!* := Const PlSweepPeriod;

% Called just before a procedure or a key is made.
Procedure PlConsiderSweep();
<<  PlCatalogue!* := PlFunctors!* := NIL;
    If (PlUntilSweep!* := PlUntilSweep!* - 1) < 0 Then
    <<  PlProcedures!* := PlSwept(PlProcedures!*, 'PlForgetProcedure);
        PlRecordKeys!* := PlSwept(PlRecordKeys!*, 'PlForgetKey);
        PlUntilSweep!* := Const PlSweepPeriod + Length PlProcedures!* + Length PlRecordKeys!* >> >>;

Procedure PlSwept(Procs, Forget);
    For Each Proc In Procs Join
        If PlIdleP Proc Then <<Apply(Forget, List Proc); NIL>> Else List Proc;

Procedure PlIdleP Proc;
    PlProcCount Proc = 0 And PlProcIsKnown Proc Ne T
    And Not(PlProcIsSpied Proc Or PlProcIsWatched Proc
            Or IdP PlProcName Proc And PlFindBuiltin(PlProcName Proc, PlProcArity Proc));

% Code that still calls it reaches its stand-in, which looks the name up afresh.
Procedure PlForgetProcedure Proc;
<<  If PlProcCode Proc Then PlRetireCode Proc;
    PlDropFrom(PlProcName Proc, 'PlProcedures, Proc) >>;

Procedure PlForgetKey Proc;
Begin Scalar Key := PlProcName Proc;
    PlDropFrom(Car Key, 'PlRecords, Atsoc(Key, Get(Car Key, 'PlRecords)))
End;

Procedure PlDropFrom(Name, Property, Item);
Begin Scalar Others := DelQ(Item, Get(Name, Property));
    If Others Then Put(Name, Property, Others) Else RemProp(Name, Property)
End;

End;

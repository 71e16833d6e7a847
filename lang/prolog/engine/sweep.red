% Forgetting the procedures and record keys that hold nothing, so that their atoms can be collected.
%
% Merely naming one makes it. They are swept once enough have been made since the last sweep, so an
% ordinary program never sees an abolished procedure become unknown.

Fluid '(UntilSweep!*);  % how many more may be made before the next

DefConst(SweepPeriod, 10000);

UntilSweep!* := Const SweepPeriod;

% Called just before a procedure or a key is made.
Procedure ConsiderSweep();
<<  Catalogue!* := Functors!* := NIL;
    If (UntilSweep!* := UntilSweep!* - 1) < 0 Then
    <<  Procedures!* := Swept(Procedures!*, `ForgetProcedure);
        RecordKeys!* := Swept(RecordKeys!*, `ForgetKey);
        UntilSweep!* := Const SweepPeriod + Length Procedures!* + Length RecordKeys!* >> >>;

Procedure Swept(Procs, Forget);
    For Each Proc In Procs Join
        If IdleP Proc Then <<Apply(Forget, List Proc); NIL>> Else List Proc;

Procedure IdleP Proc;
    ProcCount Proc = 0 And ProcIsKnown Proc Ne T
    And Not(ProcIsSpied Proc Or ProcIsWatched Proc
            Or IdP ProcName Proc And FindBuiltin(ProcName Proc, ProcArity Proc));

% Code that still calls it reaches its stand-in, which looks the name up afresh.
Procedure ForgetProcedure Proc;
<<  If ProcCode Proc Then RetireCode Proc;
    DropFrom(ProcName Proc, `Procs, Proc) >>;

Procedure ForgetKey Proc;
Begin Scalar Key := ProcName Proc;
    DropFrom(Car Key, `RecordKeys, Atsoc(Key, Get(Car Key, `RecordKeys)))
End;

Procedure DropFrom(Name, Property, Item);
Begin Scalar Others := DelQ(Item, Get(Name, Property));
    If Others Then Put(Name, Property, Others) Else RemProp(Name, Property)
End;

End;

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
    If Decr UntilSweep!* < 0 Then
    <<  Procedures!* := Swept Procedures!*;
        RecordKeys!* := Swept RecordKeys!*;
        UntilSweep!* := Const SweepPeriod + Length Procedures!* + Length RecordKeys!* >> >>;

Procedure Swept Candidates;
    For Each Proc In Candidates Join If IdleP Proc Then Forget Proc Else List Proc;

Procedure IdleP Proc;
    With Proc Proc Do
        Count = 0 And IsKnown Ne T
        And Not(IsSpied Or IsWatched Or IdP Name And FindBuiltin(Name, Arity));

% Code that still calls it finds it unknown, and then looks its name up afresh.
Procedure Forget Proc;
<<  Match ProcName Proc Of
        Name . _: DropFrom(Name, `Records, Proc);
        Name: DropFrom(Name, `Procs, Proc)
    End;
    ProcFuel Proc := 0;
    ProcIsKnown Proc := NIL >>;

Procedure DropFrom(Name, Property, Item);
    Match DelQ(Item, Get(Name, Property)) Of
        NIL: RemProp(Name, Property);
        Others: Put(Name, Property, Others)
    End;

End;

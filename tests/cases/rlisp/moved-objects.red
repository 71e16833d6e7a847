% Young objects move when they survive. Nothing that a program can see may show it.

On Comp;

Fluid '(Keys ByIdentity ByContents Numbers Shared Ring Waiting);

DefRecord(Box, Contents);

Procedure Churn();
    For I := 1 : 600 Do MkVect 2000;

Procedure Prepare();
<<  Keys := For I := 1 : 50 Join List(List I, MakeBox I, Vector I, Concat("k", "ey"), I * 0.5);
    ByIdentity := MakeHashTable 'Eq;
    ByContents := MakeHashTable 'Equal;
    For Each Key In Keys Do HashTablePut(ByIdentity, Key, T);
    Keys := Append(Keys, For I := 1 : 50 Collect List(I, MakeBox I));
    For Each Key In PNth(Keys, 251) Do HashTablePut(ByContents, Key, T);
    Numbers := For I := 1 : 50 Collect (Lambda Item; Item . Inf Item)(List I);
    Shared := For I := 1 : 50 Collect (Lambda Item; Vector(Item, Item))(MakeBox List I);
    Ring := For I := 1 : 50 Collect I;
    RplacD(LastPair Ring, Ring) >>;

Procedure Count(Items, Test);
    For Each Item In Items Sum If Apply(Test, List Item) Then 1 Else 0;

Prepare();
Churn();
Print Count(Keys, Function(Lambda Key; HashTableGet(ByIdentity, Key)));
Print Count(Keys, Function(Lambda Key; HashTableGet(ByContents, Key)));
Print Count(Numbers, Function(Lambda Entry; Inf Car Entry = Cdr Entry));
Print Count(Shared, Function(Lambda Both; Both[0] Eq Both[1] And PairP BoxContents Both[0]));
Print(PNth(Ring, 51) Eq Ring);

% A constant of machine code, made just before that was.
Shared := List List 'Fresh;
PutD('SameAsBefore, 'Expr, `(Lambda () (Eq ',(Car Shared) (Car Shared))));
SameAsBefore();
Churn();
Print SameAsBefore();

% Coroutines that are still young hold objects that the heap refers to as well.
Procedure Hold Item;
    Item Eq CoroutineYield NIL;

Waiting := For I := 1 : 50 Collect MakeCoroutine 'Hold . List I;
For Each Entry In Waiting Do CoroutineResume(Car Entry, Cdr Entry);
Churn();
Print Count(Waiting, Function(Lambda Entry; CoroutineResume(Car Entry, Cdr Entry)));

% A primitive that is applied by name so often that it gets an entry of its own.

On Comp;
Off RedefMsg, UserMode;

Procedure Fold(Fn, Start, Count);
    <<For I := 1 : Count Do Start := Apply(Fn, List(Start, I)); Start>>;

Procedure ApplyToOne(Fn, X);
    Apply(Fn, List X);

Print Fold('Plus2, 0, 10000);
Print Fold('Plus2, 0.5, 3);
Print Fold('IPlus2, 0, 10000);
Print Cdr Fold('Cons, NIL, 10000);

% It still checks its arguments and their number.
Print ErrorSet('(Fold 'IPlus2 'A 1), NIL, NIL);
Print ErrorSet('(ApplyToOne 'Plus2 1), NIL, NIL);

% And it can still be replaced.
Print Fold('LXor, 0, 10000);
CopyD('LXor, 'Difference);
Print Fold('LXor, 0, 10000);

% Return is a function too, though the compiler treats it as syntax.
Off Comp;
Procedure Leave X; Begin ApplyToOne('Return, X); Return 0 End;
Print For I := 1 : 5000 Sum Leave I;

% Generators: results that are made one at a time, as they are asked for.

% Fn is NIL once the results have run out.
DefRecord(SysGenerator, Fn, State);

% A generator that applies Fn to State for each result. Fn gives the result in a list, or NIL when
% there are no more; it is not called again after that.
Procedure MakeGenerator(Fn, State);
    MakeSysGenerator(Fn, State);

% Whether X is a generator.
Procedure GeneratorP X;
    SysGeneratorP X;

% A generator of the elements of a list.
Procedure GeneratorOf Items;
    MakeGenerator('SysNextElement, List Items);

Procedure SysNextElement Cell;
Begin Scalar Items := Car Cell;
    If Atom Items Then Return NIL;
    Car Cell := Cdr Items;
    Return List Car Items
End;

% The next result of a generator, in a list; or NIL if there are no more. An error ends it.
Procedure NextResult Generator;
Begin Scalar Fn, Result;
    If Not GeneratorP Generator Then TypeError(Generator, 'NextResult, "a generator");
    Fn := SysGeneratorFn Generator;
    SysGeneratorFn Generator := NIL;
    Result := Fn And Apply(Fn, List SysGeneratorState Generator);
    If Result Then SysGeneratorFn Generator := Fn Else SysGeneratorState Generator := NIL;
    Return Result
End;

% The next result of a generator, or NIL if there is none.
Procedure FirstResult Generator;
    Car NextResult Generator;

% The list of the next Count results of a generator, or of as many as it has.
Procedure FirstResults(Count, Generator);
Begin Scalar Results, Result;
    For N := 1 : Count Do
        If Result := NextResult Generator Then Push(Car Result, Results) Else Exit;
    Return ReversIP Results
End;

% The list of all the remaining results of a generator.
Procedure AllResults Generator;
Begin Scalar Results, Result;
    While Result := NextResult Generator Do Push(Car Result, Results);
    Return ReversIP Results
End;

% For Each sees a generator as a list that is made one pair at a time.
Procedure SysMoreItems Tail;
Begin Scalar Result := GeneratorP Tail And NextResult Tail;
    Return If Result Then Car Result . Tail
End;

End;

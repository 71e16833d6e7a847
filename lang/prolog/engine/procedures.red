% The tables of procedures: the system's own, and those that a program sees. An atom has its
% procedures on its property list.

Fluid '(Procedures!*  % every procedure that has been mentioned, the latest first
        Catalogue!*   % Name/Arity for those with clauses, or NIL if it must be made again
        Functors!*    % likewise, the record of every functor that the program mentions
        InLibrary!*); % whether the clauses being translated are the system's own

Private Builtins, Procs;

% Fn is a function of one of two kinds. A TEST takes the goal's arguments and says whether it
% succeeded. A CONTROL takes the next frame too, and passes control on by itself. Access is
% PROTECTED; LIBRARY, if a program may replace it; or INTERNAL, if a program cannot see it.
Record Builtin(Arity, Fn, Kind, Access);

% An index has chains of clauses, and names each by its first link.
Record Index(Basis := NIL,     % what gives a clause its key: an argument's position, or an outline
             Table := NIL,     % key -> chain
             Keyed := 0,       % how many clauses have a key
             Saving := 0,      % how many of them a search is spared, on average
             Unkeyed := NIL);  % the chain of the clauses that have no key

Record Proc(Name, Arity,
            Builtin := NIL,      % what runs in place of clauses
            IsKnown := NIL,      % whether it has ever had a clause or been declared; or ABOLISHED
            Clauses := Index(),  % the index that has them all in one chain
            Count := 0,
            Indexes := NIL,
            Misses := 0,         % clauses that did not match, since its indexes were reviewed
            Entry := NIL,        % the name by which compiled code calls it, once any does
            Code := NIL,         % its Plan, once it is compiled
            Fuel := 0,           % how many more calls may go straight to its clauses
            Inputs := 0,         % a bit for each argument that a review has found bound
            Outputs := 0,        % and for each that one has found unbound
            Parts := NIL,        % how many segments have been named after it, once it has a rule
            IsSpied := NIL,
            IsWatched := NIL,    % by Tr or Br
            IsWarnedOf := NIL);

Fluid '(Nameless!*);  % the procedure that directives count as clauses of

Nameless!* := Proc(Term ":-", 0);

% Procedures of a greater arity are never compiled whole.
DefConst(MostArguments, 20);

Procedure IndicatorText(Name, Arity);
    Joined List(AtomText Name, "/", Decimal Arity);

% Such as builtin:write/1.
Procedure FunctionName(Prefix, Name, Arity);
    Intern Concat(Prefix, IndicatorText(Name, Arity));

Procedure DeclareBuiltin(Name, Arity, Fn, Kind, Access);
    Put(Name, `Builtins, Builtin(Arity, Fn, Kind, Access) . Get(Name, `Builtins));

Procedure FindBuiltin(Name, Arity);
    For Each Known In Get(Name, `Builtins) When BuiltinArity Known Eq Arity Some Known;

Procedure BuiltinOf Goal;
    FindBuiltin(NameOf Goal, ArityOf Goal);

% Protected("name", Lambda(A, B); Body) defines the test name/2. Its arguments come dereferenced.
Macro Procedure `(Protected ,Name ,Fn);
    BuiltinDefinition(Name, Fn, 'Test, `Protected);

Macro Procedure `(Library ,Name ,Fn);
    BuiltinDefinition(Name, Fn, 'Test, `Library);

Macro Procedure `(Internal ,Name ,Fn);
    BuiltinDefinition(Name, Fn, 'Test, `Internal);

% Control(Library, "name", Lambda(A, Next); Body) defines the control name/1.
Macro Procedure `(Control ,Access ,Name ,Fn);
    BuiltinDefinition(Name, Fn, 'Control, Access);

Procedure BuiltinDefinition(Text, Definition, Kind, Access);
Begin Scalar `(Lambda ,Parameters ,@Body) := Definition, Name := AtomNamed Text,
             Arity := Length Parameters - (If Kind Eq 'Control Then 1 Else 0),
             Fn := FunctionName("builtin:", Name, Arity);
    Return `(ProgN (De ,Fn ,Parameters
                       ,@(Dereferencing SubSeq(Parameters, 0, Arity))
                       ,(Access Ne `Internal And `(SetQ Culprit!* ',(Name . Arity)))
                       ,@Body)
                   (DeclareBuiltin ',Name ,Arity ',Fn ',Kind ',Access))
End;

Procedure Dereferencing Variables;
    For Each Variable In Variables Collect `(SetQ ,Variable (Deref ,Variable));

Procedure ProcedureNamed(Name, Arity);
    (For Each Known In Get(Name, `Procs) When ProcArity Known Eq Arity Some Known)
    Or AddProcedure(Name, Arity);

Procedure AddProcedure(Name, Arity);
Begin Scalar New := Proc(Name, Arity), Own := FindBuiltin(Name, Arity);
    ConsiderSweep();
    If Own And BuiltinAccess Own Ne `Internal Then ProcBuiltin New := Own;
    Put(Name, `Procs, New . Get(Name, `Procs));
    Push(New, Procedures!*);
    Return New
End;

Inline Procedure ProcedureOf Goal;
    ProcedureNamed(NameOf Goal, ArityOf Goal);

% Those that have clauses, in the order in which they were first mentioned.
Procedure DefinedProcedures Candidates;
    For Each Proc In Reverse Candidates When ProcCount Proc > 0 Collect Proc;

Procedure DefinedNamed Name;
    DefinedProcedures Get(Name, `Procs);

Procedure ProcText Proc;
    IndicatorText(ProcName Proc, ProcArity Proc);

Procedure ProcIndicator Proc;
    IndicatorOf(ProcName Proc, ProcArity Proc);

Procedure ProtectedP Proc;
    ProcBuiltin Proc And BuiltinAccess ProcBuiltin Proc Eq `Protected;

Procedure CheckChangeable Proc;
    If ProtectedP Proc Then
    <<  Offer PermissionFormal("modify", "static_procedure", ProcIndicator Proc);
        ShowError("! Attempt to redefine a system predicate", Concat("it is ", ProcText Proc));
        FailNow() >>;

% Makes a procedure the program's own. Translated code calls the library directly, so it must go.
Procedure Claim Proc;
<<  If ProcBuiltin Proc Then <<CheckChangeable Proc; ProcBuiltin Proc := NIL; DiscardAllCode()>>;
    ProcIsKnown Proc := T;
    Proc >>;

% Applies Fn to the arguments of Goal, and any others given.
Macro Procedure `(Spread ,Fn ,Goal ,@Extra);
    `(Case (ArityOf ,Goal)
       ,@(For Arity := 0 : Const MostArguments Collect
              `((,Arity) (Apply ,Fn (List ,@(FieldForms(Goal, 0, Arity)) ,@Extra)))));

Procedure ApplyTest(Fn, Goal);
    Spread(Fn, Goal);

Procedure ApplyControl(Fn, Goal, Next);
    Spread(Fn, Goal, Next);

Procedure RunBuiltin(Own, Goal, Next);
    If BuiltinKind Own Eq 'Test Then ProceedIf(ApplyTest(BuiltinFn Own, Goal), Next)
    Else ApplyControl(BuiltinFn Own, Goal, Next);

End;

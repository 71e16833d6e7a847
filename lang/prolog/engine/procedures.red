% The tables of procedures: the system's own, and those that a program sees.
%
% A built-in procedure is a function of one of two kinds. A TEST takes the goal's arguments and says
% whether it succeeded. A CONTROL takes the next frame too, and passes control on by itself. Its
% access is PROTECTED; LIBRARY, if a program may replace it; or PRIVATE, if a program cannot see it.

Fluid '(Procedures!*  % every procedure that has been mentioned, the latest first
        Catalogue!*   % Name/Arity for those with clauses, or NIL if it must be made again
        Functors!*    % likewise, the record of every functor that the program mentions
        Running!*     % the procedure whose body was interpreted last, or NIL
        Callee!*);    % the name of the function that compiled code called last

Record Builtin(Arity, Fn, Kind, Access);

Record Proc(Name, Arity,
          Builtin,   % what runs in place of clauses, or NIL
          IsKnown,   % whether it has ever had a clause or been declared: T, NIL or ABOLISHED
          Clauses,   % the index that has them all in one chain
          Count,
          Indexes,
          Misses,    % how many clauses have failed to match since its indexes were last reviewed
          Entry,     % the name by which compiled code calls it, once there is any such code
          Code,      % the names of its compiled functions, or NIL while it is interpreted
          Work,      % its calls and the goals of its bodies, interpreted since it last changed
          Patience,  % how much work for each clause make it worth compiling
          Wasted,    % how many clauses were erased after their bodies had been compiled
          IsSpied,
          IsWatched);  % by Tr

% An index has chains of clauses, and names each by its first link.
Record Index(
          Basis,     % what gives a clause its key: an argument's position, an outline, or NIL
          Table,     % key -> chain
          Keyed,     % how many clauses have a key
          Saving,    % how many of them a search is spared, on average
          Unkeyed);  % the chain of the clauses that have no key

% Procedures of a greater arity are always interpreted.
DefConst(MostArguments, 20, UsualPatience, 250);

Procedure QualifiedName(Prefix, Name, Arity);
    Intern BldMsg("%w:%w/%d", Prefix, AtomText Name, Arity);

Procedure DeclareBuiltin(Name, Arity, Fn, Kind, Access);
    Put(Name, `Builtins, Builtin(Arity, Fn, Kind, Access) . Get(Name, `Builtins));

Procedure FindBuiltin(Name, Arity);
    For Each Builtin In Get(Name, `Builtins) Do
        If BuiltinArity Builtin Eq Arity Then Exit Builtin;

Procedure BuiltinOf Goal;
    FindBuiltin(NameOf Goal, ArityOf Goal);

% Protected("name", Lambda(A, B); Body) defines the test name/2. Its arguments come dereferenced.
Macro Procedure Protected Form;
    BuiltinDefinition(Form, 'Test, `Protected);

Macro Procedure Library Form;
    BuiltinDefinition(Form, 'Test, `Library);

Macro Procedure Internal Form;
    BuiltinDefinition(Form, 'Test, `Internal);

% Control(Access, "name", Lambda(A, Next); Body) defines the control name/1.
Macro Procedure Control Form;
    BuiltinDefinition(Cdr Form, `Control, Cadr Form);

Procedure BuiltinDefinition(Form, Kind, Access);
Begin Scalar Name := AtomNamed Second Form, Parameters := Second Third Form,
             Arity := Length Parameters - (If Kind Eq `Control Then 1 Else 0),
             Fn := QualifiedName("builtin", Name, Arity);
    Return `(ProgN (De ,Fn ,Parameters
                       ,@(For N := 1 : Arity Collect
                              `(SetQ ,(Nth(Parameters, N)) (Deref ,(Nth(Parameters, N)))))
                       ,(Access Ne `Internal And `(SetQ Culprit!* ',(Name . Arity)))
                       ,@(Cddr Third Form))
                   (DeclareBuiltin ',Name ,Arity ',Fn ',Kind ',Access))
End;

Procedure NewProc(Name, Arity);
    Proc(Name, Arity, NIL, NIL, Index(NIL, NIL, 0, 0, NIL), 0, NIL, 0, NIL, NIL, 0,
               Const UsualPatience, 0, NIL, NIL);

Procedure ProcedureNamed(Name, Arity);
    (For Each Proc In Get(Name, `Procs) Do If ProcArity Proc Eq Arity Then Exit Proc)
    Or AddProcedure(Name, Arity);

Procedure AddProcedure(Name, Arity);
Begin Scalar Proc := NewProc(Name, Arity), Builtin := FindBuiltin(Name, Arity);
    ConsiderSweep();
    If Builtin And BuiltinAccess Builtin Ne `Internal Then ProcBuiltin Proc := Builtin;
    Put(Name, `Procs, Proc . Get(Name, `Procs));
    Procedures!* := Proc . Procedures!*;
    Return Proc
End;

Procedure ProcedureOf Goal;
    ProcedureNamed(NameOf Goal, ArityOf Goal);

Procedure ProtectedP Proc;
    ProcBuiltin Proc And BuiltinAccess ProcBuiltin Proc Eq `Protected;

% The procedures that have clauses, in the order in which they were first mentioned.
Procedure DefinedProcedures Procs;
    For Each Proc In Reverse Procs Join If ProcCount Proc > 0 Then List Proc;

Procedure ProcText Proc;
    BldMsg("%w/%d", AtomText ProcName Proc, ProcArity Proc);

Procedure CheckChangeable Proc;
    If ProtectedP Proc Then
        FailWith(Term("permission_error", Term "modify", Term "static_procedure",
                   IndicatorOf(ProcName Proc, ProcArity Proc)),
                "! Attempt to redefine a system predicate");

% Makes a procedure the program's own. Compiled code calls the library directly, so it must go.
Procedure Claim Proc;
<<  If ProcBuiltin Proc Then
        <<CheckChangeable Proc; ProcBuiltin Proc := NIL; DiscardAllCode()>>;
    ProcIsKnown Proc := T;
    Proc >>;

% Spread(Fn, Goal, Extra ...) applies Fn to the arguments of Goal, and any others given.
Macro Procedure Spread Form;
    `(Case (ArityOf ,(Third Form))
       ,@(For Arity := 0 : Const MostArguments Collect
              `((,Arity)
                (Apply ,(Second Form)
                       (List ,@(For N := 0 : Arity - 1 Collect `(IRecordGet ,(Third Form) ,N))
                             ,@(Cdddr Form))))));

Procedure ApplyTest(Fn, Goal);
    Spread(Fn, Goal);

Procedure ApplyControl(Fn, Goal, Next);
    Spread(Fn, Goal, Next);

Procedure RunBuiltin(Builtin, Goal, Next);
    If BuiltinKind Builtin Eq 'Test Then ProceedIf(ApplyTest(BuiltinFn Builtin, Goal), Next)
    Else ApplyControl(BuiltinFn Builtin, Goal, Next);

End;

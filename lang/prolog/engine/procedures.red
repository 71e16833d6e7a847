% The tables of procedures: the system's own, and those that a program sees.
%
% A built-in procedure is a function of one of two kinds. A TEST takes the goal's arguments and says
% whether it succeeded. A CONTROL takes the next frame too, and passes control on by itself. Its
% access is PROTECTED; LIBRARY, if a program may replace it; or PRIVATE, if a program cannot see it.

Fluid '(PlProcedures!*  % every procedure that has been mentioned, the latest first
        PlCatalogue!*   % Name/Arity for those with clauses, or NIL if it must be made again
        PlFunctors!*    % likewise, the record of every functor that the program mentions
        PlRunning!*     % the procedure whose body was interpreted last, or NIL
        PlCallee!*);    % the name of the function that compiled code called last

DefRecord(PlBuiltin, Arity, Fn, Kind, Access);

DefRecord(PlProc, Name, Arity,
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
DefRecord(PlIndex,
          Basis,     % what gives a clause its key: an argument's position, an outline, or NIL
          Table,     % key -> chain
          Keyed,     % how many clauses have a key
          Saving,    % how many of them a search is spared, on average
          Unkeyed);  % the chain of the clauses that have no key

% Procedures of a greater arity are always interpreted.
DefConst(PlMostArguments, 20, PlUsualPatience, 250);

Procedure PlQualifiedName(Prefix, Name, Arity);
    Intern BldMsg("%w:%w/%d", Prefix, PlAtomText Name, Arity);

Procedure PlDeclareBuiltin(Name, Arity, Fn, Kind, Access);
    Put(Name, 'PlBuiltins, MakePlBuiltin(Arity, Fn, Kind, Access) . Get(Name, 'PlBuiltins));

Procedure PlFindBuiltin(Name, Arity);
    For Each Builtin In Get(Name, 'PlBuiltins) Do
        If PlBuiltinArity Builtin Eq Arity Then Exit Builtin;

Procedure PlBuiltinOf Goal;
    PlFindBuiltin(PlName Goal, PlArity Goal);

% PlProtected("name", Lambda(A, B); Body) defines the test name/2. Its arguments come dereferenced.
Macro Procedure PlProtected Form;
    PlBuiltinDefinition(Form, 'Test, 'Protected);

Macro Procedure PlLibrary Form;
    PlBuiltinDefinition(Form, 'Test, 'Library);

Macro Procedure PlPrivate Form;
    PlBuiltinDefinition(Form, 'Test, 'Private);

% PlControl(Access, "name", Lambda(A, Next); Body) defines the control name/1.
Macro Procedure PlControl Form;
    PlBuiltinDefinition(Cdr Form, 'Control, Cadr Form);

Procedure PlBuiltinDefinition(Form, Kind, Access);
Begin Scalar Name := PlIntern Second Form, Parameters := Second Third Form,
             Arity := Length Parameters - (If Kind Eq 'Control Then 1 Else 0),
             Fn := PlQualifiedName("builtin", Name, Arity);
    Return `(ProgN (De ,Fn ,Parameters
                       ,@(For N := 1 : Arity Collect
                              `(SetQ ,(Nth(Parameters, N)) (PlDeref ,(Nth(Parameters, N)))))
                       ,(Access Ne 'Private And `(SetQ PlCulprit!* ',(Name . Arity)))
                       ,@(Cddr Third Form))
                   (PlDeclareBuiltin ',Name ,Arity ',Fn ',Kind ',Access))
End;

Procedure PlNewProc(Name, Arity);
    MakePlProc(Name, Arity, NIL, NIL, MakePlIndex(NIL, NIL, 0, 0, NIL), 0, NIL, 0, NIL, NIL, 0,
               Const PlUsualPatience, 0, NIL, NIL);

Procedure PlProcedure(Name, Arity);
    (For Each Proc In Get(Name, 'PlProcedures) Do If PlProcArity Proc Eq Arity Then Exit Proc)
    Or PlAddProcedure(Name, Arity);

Procedure PlAddProcedure(Name, Arity);
Begin Scalar Proc := PlNewProc(Name, Arity), Builtin := PlFindBuiltin(Name, Arity);
    PlConsiderSweep();
    If Builtin And PlBuiltinAccess Builtin Ne 'Private Then PlProcBuiltin Proc := Builtin;
    Put(Name, 'PlProcedures, Proc . Get(Name, 'PlProcedures));
    PlProcedures!* := Proc . PlProcedures!*;
    Return Proc
End;

Procedure PlProcedureOf Goal;
    PlProcedure(PlName Goal, PlArity Goal);

Procedure PlProtectedP Proc;
    PlProcBuiltin Proc And PlBuiltinAccess PlProcBuiltin Proc Eq 'Protected;

% The procedures that have clauses, in the order in which they were first mentioned.
Procedure PlDefinedProcedures Procs;
    For Each Proc In Reverse Procs Join If PlProcCount Proc > 0 Then List Proc;

Procedure PlProcText Proc;
    BldMsg("%w/%d", PlAtomText PlProcName Proc, PlProcArity Proc);

Procedure PlCheckChangeable Proc;
    If PlProtectedP Proc Then
        PlError(Pl("permission_error", Pl "modify", Pl "static_procedure",
                   PlIndicator(PlProcName Proc, PlProcArity Proc)),
                "! Attempt to redefine a system predicate");

% Makes a procedure the program's own. Compiled code calls the library directly, so it must go.
Procedure PlClaim Proc;
<<  If PlProcBuiltin Proc Then
        <<PlCheckChangeable Proc; PlProcBuiltin Proc := NIL; PlDiscardAllCode()>>;
    PlProcIsKnown Proc := T;
    Proc >>;

% PlSpread(Fn, Goal, Extra ...) applies Fn to the arguments of Goal, and any others given.
Macro Procedure PlSpread Form;
    `(Case (PlArity ,(Third Form))
       ,@(For Arity := 0 : Const PlMostArguments Collect
              `((,Arity)
                (Apply ,(Second Form)
                       (List ,@(For N := 0 : Arity - 1 Collect `(IRecordGet ,(Third Form) ,N))
                             ,@(Cdddr Form))))));

Procedure PlApplyTest(Fn, Goal);
    PlSpread(Fn, Goal);

Procedure PlApplyControl(Fn, Goal, Next);
    PlSpread(Fn, Goal, Next);

Procedure PlRunBuiltin(Builtin, Goal, Next);
    If PlBuiltinKind Builtin Eq 'Test Then PlProceedIf(PlApplyTest(PlBuiltinFn Builtin, Goal), Next)
    Else PlApplyControl(PlBuiltinFn Builtin, Goal, Next);

End;

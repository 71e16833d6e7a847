% The built-in procedures that control the tracer.

Fluid '(TraceRequest!*);  % the invocation that last called trace/0, or NIL

Procedure StartDebugging();
    <<BypassCode(); Debugging!* := T>>;

Procedure StartTracing();
    <<StartDebugging(); Movement!* := 'Creep>>;

% trace, as a directive on its own, applies to the next one.
Procedure FirstMovement();
Begin Scalar Creeps := TraceRequest!*;
    TraceRequest!* := NIL;
    Return If Creeps Then 'Creep Else 'Leap
End;

Control(Protected, "trace", Lambda Next;
<<  StartTracing();
    TraceRequest!* := Resumer Next Eq `Succeeded And Invocations!* = 1;
    Proceed Next >>);

Procedure EnterDebugMode();
    <<If Not Debugging!* Then Say "Debug mode switched on.%n"; StartDebugging()>>;

Procedure Spied();
    For Each Proc In Reverse Procedures!* Join If ProcIsSpied Proc Then List Proc;

Protected("debug", Lambda(); EnterDebugMode());

Protected("nodebug", Lambda();
<<  If Debugging!* Then
    <<  If Spied() Then Say "All spy-points removed.%n";
        Say "Debug mode switched off.%n" >>;
    For Each Proc In Spied() Do ProcIsSpied Proc := NIL;
    Not(Debugging!* := NIL) >>);

Smacro Procedure LeashNames();
    '(("full" . 15) ("on" . 15) ("tight" . 11) ("half" . 10) ("loose" . 8) ("off" . 0));

Procedure ShowLeash();
    If Leash!* = 0 Then Say "No leashing.%n"
    Else Say("Leashing set to %w (%w).%n", Car RAssoc(Leash!*, LeashNames()) Or Leash!*,
               Joined Cdr(For Each Row In Ports() Join
                                If LAnd(Leash!*, Second Row) > 0 Then List(",", Fourth Row)));

Protected("leash", Lambda Mode;
Begin Scalar Bits := If IdP Mode Then Cdr Assoc(AtomText Mode, LeashNames()) Else Mode;
    If Not(IntP Bits And Bits >= 0 And Bits <= Cdar LeashNames()) Then
        <<Say("! Invalid leash specification : %w%n", QuotedText Mode); Return NIL>>;
    Leash!* := Bits;
    ShowLeash();
    Return T
End);

Protected("debugging", Lambda();
<<  Say("Debug mode is switched %w.%n", If Debugging!* Then "on" Else "off");
    If Debugging!* Then
    <<  Say(If Spied() Then "Spy-points set on :%n" Else "There are no spy-points set.%n");
        For Each Proc In Spied() Do Say("        %w%n", ProcText Proc);
        ShowLeash() >>;
    T >>);

% Applies OnName to each bare name in Spec, and OnProc to each procedure given with its arity.
Procedure EachSpecified(Spec, OnName, OnProc);
    If PairP Spec Or Null Spec Then
        For Each Item In ElementsOf Spec Do EachSpecified(Item, OnName, OnProc)
    Else If IdP Spec Then Apply(OnName, List Spec)
    Else If FunctorP(Spec, "/", 2) And IdP Arg(Spec, 1) And IntP Arg(Spec, 2) Then
        Apply(OnProc, List Indicated Spec)
    Else Say("! Invalid procedure specification : %w%n", QuotedText Spec);

Procedure SpyName Name;
    If DefinedNamed Name Then For Each Proc In DefinedNamed Name Do Spy Proc
    Else Say("You have no clauses for %w - nothing done.%n", AtomText Name);

Procedure Spy Proc;
<<  If ProcCount Proc = 0 And Null ProcBuiltin Proc Then
        Say("[ Warning: you have no clauses for %w ]%n", ProcText Proc);
    Say(If ProcIsSpied Proc Then "There already is a spy-point on %w.%n"
          Else "Spy-point placed on %w.%n",
          ProcText Proc);
    ProcIsSpied Proc := T >>;

Procedure UnspyName Name;
Begin Scalar Procs := For Each Proc In Spied() Join If ProcName Proc Eq Name Then List Proc;
    If Null Procs Then Say("There is no spy point on %w.%n", AtomText Name);
    For Each Proc In Procs Do Unspy Proc
End;

Procedure Unspy Proc;
<<  Say(If ProcIsSpied Proc Then "Spy-point on %w removed.%n"
          Else "There is no spy point on %w.%n",
          ProcText Proc);
    ProcIsSpied Proc := NIL >>;

Protected("spy", Lambda Spec;
    <<EachSpecified(NeedAcyclic Spec, `SpyName, `Spy); Null Spied() Or EnterDebugMode()>>);

Protected("nospy", Lambda Spec;
    <<EachSpecified(NeedAcyclic Spec, `UnspyName, `Unspy); T>>);

End;

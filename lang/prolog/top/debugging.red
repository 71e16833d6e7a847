% The built-in procedures that control the tracer.

Fluid '(TraceRequest!*);  % whether the last directive was just trace, which applies to the next

Procedure StartDebugging();
    <<BypassCode(); Debugging!* := T>>;

Procedure StartTracing();
    <<StartDebugging(); Movement!* := 'Creep>>;

Procedure FirstMovement();
    If TraceRequest!* Then <<TraceRequest!* := NIL; 'Creep>> Else 'Leap;

Control(Protected, "trace", Lambda Next;
<<  StartTracing();
    TraceRequest!* := Resumer Next Eq `Succeeded And Invocations!* = 1;
    Proceed Next >>);

Procedure EnterDebugMode();
    <<If Not Debugging!* Then Say "Debug mode switched on.%n"; StartDebugging()>>;

Procedure Spied();
    For Each Proc In Reverse Procedures!* When ProcIsSpied Proc Collect Proc;

Protected("debug", Lambda(); EnterDebugMode());

Protected("nodebug", Lambda();
<<  If Debugging!* And Spied() Then Say "All spy-points removed.%n";
    If Debugging!* Then Say "Debug mode switched off.%n";
    For Each Proc In Spied() Do ProcIsSpied Proc := NIL;
    Debugging!* := NIL;
    T >>);

Smacro Procedure LeashNames();
    '(("full" . 15) ("on" . 15) ("tight" . 11) ("half" . 10) ("loose" . 8) ("off" . 0));

Procedure ShowLeash();
    If Leash!* = 0 Then Say "No leashing.%n"
    Else Say("Leashing set to %w (%w).%n", Car RAssoc(Leash!*, LeashNames()) Or Leash!*,
             Joined Cdr(For Each List(_, Bit, _, Word) In Ports() When LAnd(Leash!*, Bit) > 0
                            Join List(",", Word)));

Protected("leash", Lambda Mode;
    Match If IdP Mode Then Cdr Assoc(AtomText Mode, LeashNames()) Else Mode Of
        Bits And (0 To 15): <<Leash!* := Bits; ShowLeash(); T>>;
        _: <<Say("! Invalid leash specification : %w%n", QuotedText Mode); NIL>>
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
    Match Spec Of
        NIL, _ . _: For Each Item In ElementsOf Spec Do EachSpecified(Item, OnName, OnProc);
        Satisfies IdP: Apply(OnName, List Spec);
        Term("/", Satisfies IdP, Satisfies IntP): Apply(OnProc, List Indicated Spec);
        _: Say("! Invalid procedure specification : %w%n", QuotedText Spec)
    End;

Procedure SpyName Name;
    If DefinedNamed Name Then MapC(DefinedNamed Name, `Spy)
    Else Say("You have no clauses for %w - nothing done.%n", AtomText Name);

Procedure Spy Proc;
<<  If ProcCount Proc = 0 And Null ProcBuiltin Proc Then
        Say("[ Warning: you have no clauses for %w ]%n", ProcText Proc);
    Say(If ProcIsSpied Proc Then "There already is a spy-point on %w.%n"
        Else "Spy-point placed on %w.%n",
        ProcText Proc);
    ProcIsSpied Proc := T >>;

Procedure UnspyName Name;
    Match For Each Proc In Spied() When ProcName Proc Eq Name Collect Proc Of
        NIL: Say("There is no spy point on %w.%n", AtomText Name);
        Found: MapC(Found, `Unspy)
    End;

Procedure Unspy Proc;
<<  Say(If ProcIsSpied Proc Then "Spy-point on %w removed.%n" Else "There is no spy point on %w.%n",
        ProcText Proc);
    ProcIsSpied Proc := NIL >>;

Protected("spy", Lambda Spec;
    <<EachSpecified(NeedAcyclic Spec, `SpyName, `Spy); Null Spied() Or EnterDebugMode()>>);

Protected("nospy", Lambda Spec; <<EachSpecified(NeedAcyclic Spec, `UnspyName, `Unspy); T>>);

End;

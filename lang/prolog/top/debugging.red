% The built-in procedures that control the tracer.

Fluid '(PlTraceRequest!*);  % the invocation that last called trace/0, or NIL

Procedure PlStartDebugging();
    <<PlBypassCode(); PlDebugging!* := T>>;

Procedure PlStartTracing();
    <<PlStartDebugging(); PlMovement!* := 'Creep>>;

% trace, as a directive on its own, applies to the next one.
Procedure PlFirstMovement();
Begin Scalar Creeps := PlTraceRequest!*;
    PlTraceRequest!* := NIL;
    Return If Creeps Then 'Creep Else 'Leap
End;

PlControl(Protected, "trace", Lambda Next;
<<  PlStartTracing();
    PlTraceRequest!* := PlResumer Next Eq 'PlSucceeded And PlInvocations!* = 1;
    PlProceed Next >>);

Procedure PlDebug();
    <<If Not PlDebugging!* Then PlSay "Debug mode switched on.%n"; PlStartDebugging()>>;

Procedure PlSpied();
    For Each Proc In Reverse PlProcedures!* Join If PlProcIsSpied Proc Then List Proc;

PlProtected("debug", Lambda(); PlDebug());

PlProtected("nodebug", Lambda();
<<  If PlDebugging!* Then
    <<  If PlSpied() Then PlSay "All spy-points removed.%n";
        PlSay "Debug mode switched off.%n" >>;
    For Each Proc In PlSpied() Do PlProcIsSpied Proc := NIL;
    Not(PlDebugging!* := NIL) >>);

Smacro Procedure PlLeashNames();
    '(("full" . 15) ("on" . 15) ("tight" . 11) ("half" . 10) ("loose" . 8) ("off" . 0));

Procedure PlShowLeash();
    If PlLeash!* = 0 Then PlSay "No leashing.%n"
    Else PlSay("Leashing set to %w (%w).%n", Car RAssoc(PlLeash!*, PlLeashNames()) Or PlLeash!*,
               PlConcat Cdr(For Each Row In PlPorts() Join
                                If LAnd(PlLeash!*, Second Row) > 0 Then List(",", Fourth Row)));

PlProtected("leash", Lambda Mode;
Begin Scalar Bits := If IdP Mode Then Cdr Assoc(PlAtomText Mode, PlLeashNames()) Else Mode;
    If Not(IntP Bits And Bits >= 0 And Bits <= Cdar PlLeashNames()) Then
        <<PlSay("! Invalid leash specification : %w%n", PlQuotedText Mode); Return NIL>>;
    PlLeash!* := Bits;
    PlShowLeash();
    Return T
End);

PlProtected("debugging", Lambda();
<<  PlSay("Debug mode is switched %w.%n", If PlDebugging!* Then "on" Else "off");
    If PlDebugging!* Then
    <<  PlSay(If PlSpied() Then "Spy-points set on :%n" Else "There are no spy-points set.%n");
        For Each Proc In PlSpied() Do PlSay("        %w%n", PlProcText Proc);
        PlShowLeash() >>;
    T >>);

% Applies OnName to each bare name in Spec, and OnProc to each procedure given with its arity.
Procedure PlEachSpecified(Spec, OnName, OnProc);
    If PairP Spec Or Null Spec Then
        For Each Item In PlElements Spec Do PlEachSpecified(Item, OnName, OnProc)
    Else If IdP Spec Then Apply(OnName, List Spec)
    Else If PlIs(Spec, "/", 2) And IdP PlArg(Spec, 1) And IntP PlArg(Spec, 2) Then
        Apply(OnProc, List PlIndicated Spec)
    Else PlSay("! Invalid procedure specification : %w%n", PlQuotedText Spec);

Procedure PlSpyName Name;
    If PlDefinedNamed Name Then For Each Proc In PlDefinedNamed Name Do PlSpy Proc
    Else PlSay("You have no clauses for %w - nothing done.%n", PlAtomText Name);

Procedure PlSpy Proc;
<<  If PlProcCount Proc = 0 And Null PlProcBuiltin Proc Then
        PlSay("[ Warning: you have no clauses for %w ]%n", PlProcText Proc);
    PlSay(If PlProcIsSpied Proc Then "There already is a spy-point on %w.%n"
          Else "Spy-point placed on %w.%n",
          PlProcText Proc);
    PlProcIsSpied Proc := T >>;

Procedure PlUnspyName Name;
Begin Scalar Procs := For Each Proc In PlSpied() Join If PlProcName Proc Eq Name Then List Proc;
    If Null Procs Then PlSay("There is no spy point on %w.%n", PlAtomText Name);
    For Each Proc In Procs Do PlUnspy Proc
End;

Procedure PlUnspy Proc;
<<  PlSay(If PlProcIsSpied Proc Then "Spy-point on %w removed.%n"
          Else "There is no spy point on %w.%n",
          PlProcText Proc);
    PlProcIsSpied Proc := NIL >>;

PlProtected("spy", Lambda Spec;
    <<PlEachSpecified(PlNeedAcyclic Spec, 'PlSpyName, 'PlSpy); Null PlSpied() Or PlDebug()>>);

PlProtected("nospy", Lambda Spec;
    <<PlEachSpecified(PlNeedAcyclic Spec, 'PlUnspyName, 'PlUnspy); T>>);

End;

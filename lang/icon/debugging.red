% Icon's calls in error reports, the break loop and the profiler, and Tr and Br of its procedures.

Procedure ShowOwnCalls();
    DefineActivations('Icon, `StartDescribing);

ShowOwnCalls();

% A function that describes Lisp's frames, innermost first, as it goes along Icon's own in step.
Procedure StartDescribing();
Begin Scalar Later := Frame!*;
    Return Closure Call;
    Begin Scalar Name := RoutineOwner ActivationName Call, Frame := Later;
        If Null Name Then Return NIL;
        If ActivationKind Call Ne 'Compiled Then Return T;  % it only translates the procedure
        While Frame And NameOfFrame Frame Neq Name Do Frame := CallerOf Frame;
        If Frame Then Later := CallerOf LastCar FramesFrom(Frame, ActivationCount Call);
        Return List Described(Call, Name, Frame)
    End
End;

% The name of the procedure that a Lisp function such as ICON:WORDS:RESUME belongs to, or NIL.
Procedure RoutineOwner Id;
    Id And IdP Id And Scanning(IdName Id, NIL, ScanOwner());

Procedure ScanOwner();
    If LookingAtP "ICON:" Then
    <<  Advance StringLength "ICON:";
        Peek 0 Ne Char !: And LispName TakeWhile InProcedureNameP >>;

Procedure InProcedureNameP Code;
    Not(Code Eq Char !: Or Code Eq Char !# Or Code Eq Const EndOfText);

% Code that was translated for a session has exact places. Any frame knows its line.
Procedure Described(Call, Name, Frame);
Begin Scalar Registers := ActivationVariables Call;
    ActivationName Call := Name Neq Const TypedName And Name;
    If Null ActivationSpan Call And Frame Then
        ActivationSpan Call := With Place PlaceOfFrame Frame Do Span(Place(File, Line, 1), NIL);
    If Car ActivationSpan Call = Const TypedName Then
        ActivationSpan Call := NIL . Cdr ActivationSpan Call;
    ActivationVariables Call := NIL;
    If WantsVariables!* And Frame Then CallHook('Inspect, Call, Frame, Registers);
    Return Call
End;

% Gives a call its variables, and a way to evaluate Icon among them.
Procedure Inspect(Call, Frame, Registers);
Begin Scalar Source := ProcSource ProcedureOf Frame, Known := VariablesOfFrame Frame,
             Variables := Append(Known, For Each Name In DeclarationLocals Source
                                            When Null Assoc(Name, Known) Collect
                                            Name . Second Atsoc(LocalId Name, Registers));
    ActivationVariables Call := For Each Name . Result In Variables Collect
                                    Name . (Result And List BriefImage Deref Result);
    ActivationEvaluate Call :=
        Closure Text; AsGuest(DeclarationDialect Source, `EvaluateAmong, List(Text, Variables))
End;

DefineRow('Icon, 'Hook, 'Inspect, `Inspect);

% Shows the results of a text. Variables has (name . result), where the result is a reference, a
% value, or NIL. Those that the text names are its parameters, and are copied back afterwards.
Procedure EvaluateAmong(TypedText!*, Variables);
Begin Scalar !*Break, Body := Checked Parsed(TokensOfFile Const TypedName, `TypedExpressions),
             Names := MapCar(NodesOfKind(NodesIn Body, 'Name), `NameOf),
             Used := For Each Variable In Variables When Car Variable Member Names Collect Variable,
             Results;
    For Each Name . Result In Used When Null Result Do
        StdError Concat("Machine code has not kept the variable ", Name);
    Results := Invoke(LinkExpressions(Body, MapCar(Used, 'Car)),
                      For Each _ . Result In Used Collect Deref Result, NIL);
    ShowAnswer Results;
    For Each Name . Result In Used As Slot From Const FirstVariableSlot
        When RecordGet(Results, Slot) Ne Deref Result Do
        If ReferenceP Result Then AssignTo(Result, RecordGet(Results, Slot))
        Else ShowLine List("(", Name, " is in a register, and keeps its old value)")
End;

Procedure ProcedureNames();
    MapCar(AllProcedures(), `ProcName);

Procedure TracingSwitched Names;
    If (Watched!* := TracedNames 'Icon) And Not IsObserved!* Then <<IsObserved!* := T; Survey()>>;

% Once there is a breakpoint, all variables are in frames and each expression can be stepped to.
Procedure BreakingSwitched Names;
<<  Broken!* := For Each Name In ProcedureNames() When BrokenP('Icon, Name) Collect Name;
    If Broken!* And Not IsDebugged!* Then <<IsDebugged!* := IsDisplayed!* := T; Survey()>> >>;

DefineTracing('Icon, `ProcedureNames, `TracingSwitched);
DefineBreaking('Icon, `ProcedureNames, `BreakingSwitched);

End;

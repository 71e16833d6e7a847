% Translating procedures, the ways out of them, and expressions that are evaluated apart from them.
%
% A routine is one Prog. That of a procedure which never suspends is the procedure's Lisp function,
% and keeps its variables in registers. Any other is a generator: its function makes a frame that
% holds the variables, and a second function runs the frame on to its next result. After the
% variables, such a frame has the number of the place to go on from, and the temporaries that are
% needed there.
%
% A procedure is translated when it is first called. One that may yield a variable is translated
% again, as its variant, for callers that want the variable and not just its value.

Fluid '(IconSelf!*         % the procedure being translated
        IconEntry!*        % the name of its Lisp function
        IconResultMode!*   % the mode of its results
        IconFunctions!*    % the Lisp definitions that it has needed so far
        IconRoutineCount!* % how many of its expressions have become routines
        IconIsObserved!*   % whether the program might trace or display its procedures
        IconIsExposed!*    % what IconExposedP says of the procedure
        IconIsTraced!*     % whether this routine tells of its calls and results
        IconStateSlot!*    % in a generator, where the frame says how to go on
        IconResumptions!*  % the labels that it can go on from, the latest first
        IconStates!*);     % how many of them there are

DefConst(IconFinished, -1);  % the state of a generator that has no more results

Procedure IconResumerOf Entry;
    <<Flag1(Entry, 'IconHasResumer); IconJoinedId List(Entry, ":RESUME")>>;

% An identifier with its cases exchanged, so that the usual kind is easy to read and type as Lisp.
Procedure IconLispName Name;
    List2String For Each Code In String2List Name Collect
                    If IconLetterP Code And Code Neq Char !_ Then LXor(Code, Char !a - Char A)
                    Else Code;

Procedure IconGlobalId Name;
    IconJoinedId List("ICON:", IconLispName Name);

Procedure IconVariableId Name;
    IconJoinedId List("_", IconLispName Name);

Procedure IconStaticId(Declaration, Name);
    IconJoinedId List(IconGlobalId IconDeclarationName Declaration, "/", IconLispName Name);

Procedure IconOwnVariables Declaration;
    Append(IconDeclarationParameters Declaration, IconDeclarationLocals Declaration);

% Whether anything but the procedure's own code may look for its variables by name.
Procedure IconExposedP Declaration;
    IconIsObserved!* Or For Each Node In IconDeclarationNodes Declaration Do
                            If IconCallsFunctionP(Node, Declaration, '("variable" "name")) Then
                                Exit T;

Procedure IconCallsFunctionP(Node, Declaration, Names);
    IconKindP(Node, 'Name) And IconPart(Node, 1) Member Names
    And Not(IconPart(Node, 1) Member IconOwnVariables Declaration);

% The scope of a routine with these variables, whose Home is Frame or Register.
Procedure IconNewScope(Declaration, Names, Home);
Begin Scalar Scope := MakeHashTable 'Equal, Slot := Const IconFirstVariableSlot - 1,
             LastParameter := Slot + Length IconDeclarationParameters Declaration;
    For Each Name In IconDeclarationStatics Declaration Do
        HashTablePut(Scope, Name,
                     MakeIconBinding(Name, 'Global, IconStaticId(Declaration, Name), NIL, NIL, T));
    For Each Name In Names Do
    <<  Slot := Slot + 1;
        HashTablePut(Scope, Name,
                     MakeIconBinding(Name, If Home Eq 'Register And Slot <= LastParameter
                                               Then 'Parameter Else Home,
                                     IconVariableId Name, Slot, NIL, T)) >>;
    Return Scope
End;

% The Lisp definitions for a procedure whose results are wanted in Mode. The last is that of Entry.
% If it turns out to need a reference to a variable in a register, it is translated again.
Procedure IconTranslateProcedure(IconSelf!*, IconEntry!*, IconResultMode!*);
Begin Scalar Declaration := IconProcedureSource IconSelf!*, IconFunctions!*, IconNeedsFrame!*,
             IconDialect!* := IconDeclarationDialect Declaration,
             IconIsTraced!* := IconIsObserved!*, IconIsExposed!* := IconExposedP Declaration,
             IconLine!* := IconDeclarationEndLine Declaration, IconRoutineCount!* := 0, Body,
             IconIsHot!* := IconHotThroughoutP Declaration,
             Parameters := MapCar(IconDeclarationParameters Declaration, 'IconVariableId);
    If IconProcedureOutcome IconSelf!* Eq 'Generator Then
        Body := IconGeneratorForm(IconResumerOf IconEntry!*, IconOwnVariables Declaration,
                                  Parameters, 'IconEmitBody, List Declaration)
    Else Body := IconPlainForm(Parameters, If IconIsExposed!* Then 'Frame Else 'Register);
    If IconNeedsFrame!* Then <<IconFunctions!* := NIL; Body := IconPlainForm(Parameters, 'Frame)>>;
    Return ReversIP(`(De ,IconEntry!* ,Parameters ,Body) . IconFunctions!*)
End;

% A procedure is compiled only if it has done much work. Unless it calls itself, that may all have
% been in its loops.
Procedure IconHotThroughoutP Declaration;
Begin Scalar HasLoop, IsRecursive;
    For Each Node In IconDeclarationNodes Declaration Do
        If IconNodeKind Node Memq '(While Until Every) Then HasLoop := T
        Else If IconKindP(Node, 'Name) And IconPart(Node, 1) = IconDeclarationName Declaration Then
            IsRecursive := T;
    Return IsRecursive Or Not HasLoop
End;

Procedure IconEmitBody Declaration;
<<  If IconIsTraced!* Then IconDo '(IconCalled IconFrame);
    MapC(IconDeclarationBody Declaration, 'IconPerform);
    IconTranslateFail 'Effect >>;

% The Prog for what the function Emitter emits. Variables are bound in it with the temporaries.
Procedure IconRoutine(IconScope!*, Variables, Emitter, Arguments);
Begin Scalar IconCode!*, IconAsides!*, IconFail!*, IconLoops!*, IconScans!*,
             IconTemps!* := 0, IconMostTemps!* := 0;
    Apply(Emitter, Arguments);
    Return `(Prog (IconCaller ,@Variables ,@(For N := 1 : IconMostTemps!* Collect IconTemp N))
              ,@(IconStatements()))
End;

Procedure IconFrameForm(Type, Resumer, Caller, Contents);
    `(MakeRecord ',Type ',Resumer (IconProcedureCalled ,(IconProcedureName IconSelf!*)) ,Caller
                 ,IconLine!* ,@Contents);

Procedure IconPlainForm(Parameters, Home);
Begin Scalar Declaration := IconProcedureSource IconSelf!*, IconStateSlot!*,
             Names := IconOwnVariables Declaration,
             Locals := Home Eq 'Register
                       And MapCar(IconDeclarationLocals Declaration, 'IconVariableId);
    Return IconRoutine(IconNewScope(Declaration, Names, Home), 'IconFrame . Locals, 'IconEmitPlain,
                       List(Declaration, Locals,
                            If Home Eq 'Frame Then IconPadForms(Parameters, Length Names)
                            Else Parameters))
End;

Procedure IconEmitPlain(Declaration, Locals, Contents);
<<  IconSet('IconCaller, 'IconFrame!*);
    IconSet('IconFrame!*,
            `(SetQ IconFrame ,(IconFrameForm('IconFrame, NIL, 'IconCaller, Contents))));
    For Each Local In Locals Do IconSet(Local, '(IconNull));
    IconEmitBody Declaration >>;

% Defines Resumer for the routine that Emitter emits, and gives a form that makes its generator.
% Values are the forms for the first of its variables; the others start as null.
Procedure IconGeneratorForm(Resumer, Names, Values, Emitter, Arguments);
Begin Scalar IconStateSlot!* := Const IconFirstVariableSlot + Length Names, IconResumptions!*,
             IconStates!* := 0, IconSavedTemps!* := 0, Body;
    Body := IconRoutine(IconNewScope(IconProcedureSource IconSelf!*, Names, 'Frame), NIL,
                        'IconEmitGenerator, List(Emitter, Arguments));
    IconFunctions!* := `(De ,Resumer (IconFrame) ,Body) . IconFunctions!*;
    Return IconFrameForm('IconGenerator, Resumer, NIL,
                         Append(IconPadForms(Values, Length Names),
                                For I := 0 : IconSavedTemps!* Collect 0))
End;

Procedure IconEmitGenerator(Emitter, Arguments);
Begin Scalar Dispatch := List('Switch, `(IRecordGet IconFrame ,IconStateSlot!*)), Finished;
    IconDo `(IRecordPut IconFrame ,(Const IconCallerSlot) (SetQ IconCaller IconFrame!*));
    IconSet('IconFrame!*, 'IconFrame);
    IconEmit Dispatch;
    IconMarkResumption();
    Apply(Emitter, Arguments);
    Finished := IconMark();
    IconEmitExit NIL;
    NConc(Dispatch, ReversIP(Finished . IconResumptions!*))
End;

Procedure IconMarkResumption();
    <<IconResumptions!* := IconMark() . IconResumptions!*; IconStates!* := IconStates!* + 1>>;

Procedure IconEmitExit Form;
    <<IconSet('IconFrame!*, 'IconCaller); IconEmit `(Return ,Form)>>;

Procedure IconSetState State;
    If IconStateSlot!* Then IconDo `(IRecordPut IconFrame ,IconStateSlot!* ,State);

% Leaves the routine with Result, or fails if that is NIL. How is for the trace.
Procedure IconLeave(How, Result, State);
Begin Scalar Form := IconResultForm(Result, If IconIsTraced!* Then IconVariantMode()
                                            Else IconResultMode!*);
    If PairP Form And Not IconConstantFormP Form Then Form := IconSaved Form;
    If IconIsTraced!* Then
    <<  IconHere();
        IconDo `(IconLeaving IconFrame ,How ,Form);
        If Form And IconResultMode!* Eq 'Value Then Form := IconSaved `(IconValue ,Form) >>;
    IconSetState State;
    IconEmitExit Form
End;

Procedure IconTranslateFail Mode;
    <<IconLeaveScans NIL; IconLeave("failed", NIL, Const IconFinished); '(IconNull)>>;

% The mode in which a variant's results are translated. A dialect's hook SuspendsLocals lets a
% generator's own variables out.
Procedure IconVariantMode();
    If IconHook 'SuspendsLocals And IconStateSlot!* Then 'Variable Else 'Late;

Procedure IconResultOf Node;
    IconTranslate(Node, If IconIsTraced!* Then IconVariantMode()
                        Else If IconScans!* Then IconModeAcrossScan(IconResultMode!*, Node)
                        Else IconResultMode!*);

Procedure IconTranslateReturn(Mode, Operand);
Begin Scalar IconFail!* := IconNewLabel(), Failed := IconFail!*, Temps := IconTemps!*,
             Result := IconResultOf Operand;
    IconLeaveScans NIL;
    IconLeave("returned", Result, Const IconFinished);
    IconEmit Failed;
    IconTemps!* := Temps;
    Return IconTranslateFail Mode
End;

Procedure IconTranslateSuspend(Mode, Results, Body);
    IconTranslateLoop(Mode, 'IconSuspendTurn, Results, Body);

Procedure IconSuspendTurn(Results, Body);
<<  IconLoopNext Car IconLoops!* := NIL;
    IconEmitSuspension IconResultOf Results;
    IconLoopNext Car IconLoops!* := IconFail!*;
    IconFinishTurn Body >>;

% Hands Result to the caller. What is emitted next runs when the routine is resumed.
Procedure IconEmitSuspension Result;
Begin Scalar Scan := IconOutermostScan NIL, Suspension := IconNewSuspension IconStateSlot!*;
    IconSwapScanning Scan;
    IconEmit List('Save, Suspension);
    IconLeave("suspended", Result, IconStates!*);
    IconMarkResumption();
    IconEmit List('Restore, Suspension);
    If IconIsTraced!* Then IconDo '(IconResumed IconFrame);
    IconSwapScanning Scan
End;

Procedure IconTranslateInitial(Mode, Operand);
Begin Scalar Flag := IconStaticId(IconProcedureSource IconSelf!*, "initial");
    IconWhen(Flag, IconFail!*);
    IconSet(Flag, T);
    Return IconTranslate(Operand, Mode)
End;

% A form that makes a generator of the results of Node in Mode. It has copies of the parameters and
% of the variables that Node uses, and after those the new ones in Private, each (name . form).
Procedure IconGeneratorOf(Node, Mode, Private);
Begin Scalar Declaration := IconProcedureSource IconSelf!*, Names, Values, Resumer,
             PrivateNames := MapCar(Private, 'Car);
    Names := If IconIsExposed!* Then IconOwnVariables Declaration
             Else IconDeclarationParameters Declaration;
    Names := Append(Names, IconNamesUsed(Node, Append(PrivateNames, Names)));
    Values := For Each Name In Names Collect IconReadForm IconNamedPlace IconBindingOf Name;
    % Frames of an earlier translation may still be waiting, and need their own resumer.
    Repeat Resumer := IconJoinedId List(IconEntry!*, ":",
                                        IconRoutineCount!* := IconRoutineCount!* + 1)
    Until Null GetD Resumer;
    Flag1(Resumer, 'IconIsApart);
    Return Begin Scalar IconIsTraced!*, IconResultMode!* := Mode, IconIsHot!* := T;
               Return IconGeneratorForm(Resumer, Append(Names, PrivateNames),
                                        Append(Values, MapCar(Private, 'Cdr)),
                                        'IconEmitResults, List Node)
           End
End;

% The names of the routine's variables that occur in Node, apart from those in Known.
Procedure IconNamesUsed(Node, Known);
    For Each Part In IconNodesIn Node Join
    Begin Scalar Name := IconHasTraitP(Part, 'Names) And IconPart(Part, 1),
                 Binding := Name And HashTableGet(IconScope!*, Name);
        If Null Binding Or IconBindingHome Binding Eq 'Global Or Name Member Known Then Return NIL;
        Known := Name . Known;
        Return List Name
    End;

Procedure IconEmitResults Node;
Begin Scalar Ended := IconFail!* := IconNewLabel();
    IconEmitSuspension IconTranslate(Node, IconResultMode!*);
    IconGo IconFail!*;
    IconEmit Ended;
    IconSetState Const IconFinished
End;

Procedure IconTranslateCreate(Mode, Operand);
    IconSaved `(IconCreate ,(IconGeneratorOf(Operand, 'Late, NIL)));

IconDefineEach('Icon, 'Node, '(
    (Fail    (IconTranslateFail))
    (Return  (IconTranslateReturn Returns))
    (Suspend (IconTranslateSuspend Returns Suspends Disturbs))
    (Initial (IconTranslateInitial))
    (Create  (IconTranslateCreate))));

End;

% Translating procedures, the ways out of them, and expressions that are evaluated apart from them.
%
%     procedure one(n)         (De Icon:One (N) (NewFrame ("one" (1) N) Icon:One:Resume 0))
%        suspend n             (De Icon:One:Resume (Frame)
%     end                        (Resuming (Prog ()
%                                    (Case (StateIn 5) ((0) (Go Start1)) ((1) (Go Resume2)) ...)
%                                Start1
%                                    (Suspend (Local N 4) 5 1)
%                                Resume2
%                                    (Finish NIL 5) ...
%
% A routine is one Prog. That of a procedure which never suspends is the procedure's Lisp function,
% and keeps its variables in registers. Any other is a generator: its function makes a frame that
% holds the variables, and a second function runs the frame on to its next result.

Fluid '(Self!*         % the declaration being translated
        Entry!*        % the name of its Lisp function
        ResultMode!*   % the mode of its results
        Functions!*    % the Lisp definitions that it has needed so far
        RoutineCount!* % how many of its expressions have become routines
        IsObserved!*   % whether the program might trace, count or display its calls
        IsDisplayed!*  % whether it might display them
        IsExposed!*    % what ExposedP says of the procedure
        IsTraced!*     % whether this routine tells of its calls and results
        StateSlot!*    % in a generator, where the frame says how to go on
        States!*);     % ((state) . label) for each way, the latest first

Private HasResumer;  % flags an entry whose frames may be waiting

Procedure ResumerOf Entry;
    <<Flag1(Entry, `HasResumer); JoinedId(Entry, ":RESUME")>>;

% An identifier with its cases exchanged, so that the usual kind is easy to read and type as Lisp.
Procedure LispName Name;
    MapText(Name, `OtherCase);

Procedure OtherCase Code;
    If LetterP Code Then LXor(Code, Char !a - Char A) Else Code;

Procedure GlobalId Name;
    Intern Concat("ICON:", LispName Name);

Procedure StaticId(Source, Name);
    JoinedId("ICON:", LispName DeclarationName Source, "/", LispName Name);

% An underscore keeps a local apart from the temporaries, and from Lisp's own variables.
Procedure LocalId Name;
Begin Scalar Id := Intern LispName Name;
    Return If Name[0] Eq Char !_ Or Id Memq '(T NIL) Or FluidP Id Or GlobalP Id
               Then JoinedId("_", LispName Name) Else Id
End;

Procedure OwnVariables Source;
    Append(DeclarationParameters Source, DeclarationLocals Source);

% Whether anything but the procedure's own code may look for its variables by name.
Procedure ExposedP Source;
    IsDisplayed!*
    Or For Each Name In DeclarationGlobals Source Some Name Member '("variable" "name");

% The Lisp definitions for a procedure whose results are wanted in a mode. The last is that of
% Entry. If it turns out to need a reference to a variable in a register, it is translated again.
Procedure TranslateProcedure(Callee, Entry!*, ResultMode!*);
Begin Scalar Self!* := ProcSource Callee, Dialect!* := DeclarationDialect Self!*, Functions!*,
             IsEager!* := Hook 'Eager, IsTraced!* := IsObserved!*, IsExposed!* := ExposedP Self!*,
             IsHot!* := HotThroughoutP Self!*, Place!* := DeclarationPlace Self!*, NeedsFrame!*,
             IsPlaced!* := Not IsRunning!*,
             RoutineCount!* := 0, Parameters := MapCar(DeclarationParameters Self!*, `LocalId),
             Body := If ProcOutcome Callee Eq 'Generator Then
                         GeneratorForm(ResumerOf Entry!*, OwnVariables Self!*, Parameters, NIL)
                     Else PlainForm(Parameters, If IsExposed!* Then 'InFrame Else 'Register);
    If NeedsFrame!* Then <<Functions!* := NIL; Body := PlainForm(Parameters, 'InFrame)>>;
    Return ReversIP(`(De ,Entry!* ,Parameters ,Body) . Functions!*)
End;

% A procedure is compiled only if it has done much work. Unless it calls itself, that may all have
% been in its loops.
Procedure HotThroughoutP Source;
    DeclarationName Source Member DeclarationGlobals Source
    Or For Each Node In DeclarationNodes Source Every Not(NodeKind Node Memq '(While Until Every));

% The bindings of a routine with these variables, whose Home is InFrame or Register.
Procedure NewScope(Names, Home);
Begin Scalar Scope := MakeHashTable 'Equal,
             FirstLocal := Const FirstVariableSlot + Length DeclarationParameters Self!*;
    For Each Name In DeclarationStatics Self!* Do
        HashTablePut(Scope, Name, Binding(Name, 'Global, StaticId(Self!*, Name)));
    For Each Name In Names As Slot From Const FirstVariableSlot Do
        HashTablePut(Scope, Name,
                     Binding(Name, If Home Eq 'Register And Slot < FirstLocal Then 'Parameter
                                   Else Home,
                             LocalId Name, Slot));
    Return Scope
End;

% The Prog for what Body emits, with these variables of its own.
Macro Procedure `(Routine ,Variables ,@Body);
    `((Lambda (Code!* Asides!* Fail!* Loops!* Scans!* Temps!*) ,@Body (FinishedProg ,Variables))
      NIL NIL NIL NIL NIL 0);

% What a frame starts with: its procedure's name, its line, and Count values.
Procedure FrameContents(Values, Count);
    DeclarationName Self!* . LineParts Place!* . PaddedForms(Values, Count);

Procedure PlainForm(Parameters, Home);
Begin Scalar Names := OwnVariables Self!*, Scope!* := NewScope(Names, Home), StateSlot!*,
             Locals := For Each Name In Home Eq 'Register And DeclarationLocals Self!* Collect
                           BindingId BindingOf Name;
    Return `(WithFrame ,(FrameContents(Parameters, Length Names - Length Locals))
                       ,(Routine(Locals, If Locals Then Emit(`Nullify . Locals), EmitBody())))
End;

Procedure EmitBody();
<<  If IsTraced!* Then Emit `(Called Frame);
    For Each Node In DeclarationBody Self!* Do Perform Node;
    Translate(NewNode('Fail, DeclarationEndPlace Self!*, NIL), 'Effect) >>;

% Defines Resumer to generate the results of Node, or of the procedure if that is NIL, and gives a
% form that makes its frame. Values are forms for the first of Names; the others start as null.
Procedure GeneratorForm(Resumer, Names, Values, Node);
Begin Scalar Scope!* := NewScope(Names, 'InFrame), MostKept!* := 0, States!*,
             StateSlot!* := Const FirstVariableSlot + Length Names,
             Body := Routine(NIL, EmitGenerator Node);
    Push(`(De ,Resumer (Frame) (Resuming ,Body)), Functions!*);
    Return `(NewFrame ,(FrameContents(Values, Length Names)) ,Resumer ,MostKept!*)
End;

Procedure EmitGenerator Node;
Begin Scalar Dispatch := Switch(`(StateIn ,StateSlot!*), NIL);
    Emit Dispatch;
    MarkState 'Start;
    If Node Then EmitResults(Node, Label 'Done) Else EmitBody();
    SwitchCases Dispatch := ReversIP((NIL . Mark 'Spent) . States!*);
    Emit Departure '(Return NIL)
End;

Procedure NextState();
    If States!* Then Caaar States!* + 1 Else 0;

Procedure MarkState Stem;
    Push(List NextState() . Mark Stem, States!*);

Procedure EmitResults(Node, Ended);
<<  Fail!* := Ended;
    EmitSuspension Translate(Node, ResultMode!*);
    EmitGo Fail!*;
    Emit Ended;
    EmitReturn NIL >>;

Procedure EmitReturn Form;
    Emit Departure Located(If StateSlot!* Then `(Finish ,Form ,StateSlot!*) Else `(Return ,Form));

% The form that hands Result to the caller, or fails if that is NIL. How is for the trace.
Procedure LeavingForm(How, Result);
    If Not IsTraced!* Then ResultForm(Result, ResultMode!*)
    Else Begin Scalar Form := `(Leaving Frame ,How ,(ResultForm(Result, VariantMode())));
             NoteLine();
             Return If VariableP Result And ResultMode!* Eq 'Value Then `(Deref ,Form) Else Form
         End;

% The mode in which a variant's results are translated. A dialect's hook SuspendsLocals lets a
% generator's own variables out.
Procedure VariantMode();
    If Hook 'SuspendsLocals And StateSlot!* Then 'Variable Else 'Late;

Procedure ResultOf Node;
    Translate(Node, If IsTraced!* Then VariantMode()
                    Else If Scans!* Then ModeAcrossScan(ResultMode!*, Node)
                    Else ResultMode!*);

Procedure TranslateFail Mode;
    <<LeaveScans NIL; EmitReturn LeavingForm("failed", NIL); Const NullForm>>;

Procedure TranslateReturn(Mode, Operand);
Begin Scalar Failed := Label 'Fail, Fail!* := Failed, Temps := Temps!*, Result := ResultOf Operand;
    LeaveScans NIL;
    EmitReturn NestedOne LeavingForm("returned", Result);
    Emit Failed;
    Temps!* := Temps;
    Return TranslateFail Mode
End;

% Hands Result to the caller. What is emitted next runs when the routine is resumed.
Procedure EmitSuspension Result;
Begin Scalar Scan := OutermostScan NIL, Open := OpenTemps(), Stop;
    EmitSwap Scan;
    Emit(Stop := Suspension(LeavingForm("suspended", Result), StateSlot!*, NextState(), Open));
    MarkState 'Resume;
    Emit Resumption Stop;
    If IsTraced!* Then Emit `(Resumed Frame);
    EmitSwap Scan
End;

Procedure TranslateInitial(Mode, Operand);
Begin Scalar HasRun := StaticId(Self!*, "initial");
    GoWhen(HasRun, Fail!*);
    EmitSet(HasRun, T);
    Return Translate(Operand, Mode)
End;

Procedure TranslateCreate(Mode, Operand);
    Saved `(NewCoexpression ,(GeneratorFormOf(Operand, 'Late, NIL)));

% A form that makes a generator of the results of Node in a mode. It has copies of the parameters
% and of the variables that Node uses, and after those the new ones in Extras, each (name . form).
Procedure GeneratorFormOf(Node, ResultMode!*, Extras);
Begin Scalar Given := If IsExposed!* Then OwnVariables Self!* Else DeclarationParameters Self!*,
             Copied := Append(Given, NamesUsed(Node, Append(MapCar(Extras, 'Car), Given))),
             Variables := Append(For Each Name In Copied Collect Name . ReadForm BindingOf Name,
                                 Extras),
             Resumer, IsTraced!*, IsHot!* := T;
    % Frames of an earlier translation may still be waiting, and need their own resumer.
    Repeat Resumer := JoinedId(Entry!*, ":", Incr RoutineCount!*) Until Null GetD Resumer;
    Flag1(Resumer, `RunsApart);
    Return GeneratorForm(Resumer, MapCar(Variables, 'Car), MapCar(Variables, 'Cdr), Node)
End;

% The names of the routine's variables that occur in Node, apart from those in Known.
Procedure NamesUsed(Node, Known);
    For Each Part In NodesIn Node When HasTraitP(Part, 'Names) Join
        Match HashTableGet(Scope!*, First NodeParts Part) Of
            Binding(Name, Home) When Home Ne 'Global And Not(Name Member Known):
                <<Push(Name, Known); List Name>>;
            _: NIL
        End;

End;

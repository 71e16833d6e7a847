% Programs in several files, compiled as they are read.
%
% A built-in module is a manifest that names its parts. In of the manifest compiles and runs them;
% the build does the same, and also keeps what it compiled. So a module behaves alike either way.

% InParts("a.red", "b.red") compiles and runs files that lie beside the one being read, quietly.
Nexpr Procedure InParts Names;
Begin Scalar !*Echo, !*PEcho, !*Time, !*RedefMsg, !*UserMode, !*Raise := T, !*Comp := T,
             CurrentScanTable!* := RlispScanTable!*;
    For Each Name In Names Do SysReadFile(SysBesideInput Name, NIL, 'SysRunPart, NIL)
End;

Procedure SysRunPart(Form, ShowsValue);
    SysEachCompiled(Form, 'BothTimes,
                    SysCommandHandler!*
                    Or If SysFaslFile!* Then 'SysKeepAndRun Else 'SysRunCompiled);

Procedure SysRunCompiled(Form, When);
Begin Scalar SysCommandHandler!*;
    If Not(When Eq 'LoadTime) Or Null SysKeptForms!* Then Eval Form
End;

% Applies Handler to each step of a top-level form, once it is compiled, and to when that is meant
% to run: COMPILETIME, LOADTIME or BOTHTIMES. Each step is handled before the next is compiled.
Procedure SysEachCompiled(Form, When, Handler);
    If Atom Form Or Car Form Eq 'Quote Then NIL
    Else If Car Form Eq 'InParts Then Eval Form
    Else If Form = '(On ModernRlisp) Then Apply(Handler, List(Form, 'CompileTime))
    Else If Car Form Memq '(CompileTime LoadTime BothTimes) Then
        SysEachCompiled(Cadr Form, Car Form, Handler)
    Else If Car Form Eq 'ProgN Then
        For Each Part In Cdr Form Do SysEachCompiled(Part, When, Handler)
    Else If MacroP Car Form Then SysEachCompiled(SysExpandOnce Form, When, Handler)
    Else Apply(Handler, List(SysCompiledCommand Form, When));

% A form with the same effect, in which all that is worth compiling is compiled.
Procedure SysCompiledCommand Form;
    If SysDefinitionP Form Then
        SysCompiledDefinition(Cadr Second Form, Cadr Third Form, Cadr Fourth Form)
    Else If SysPlainCallP Form Then Form
    Else `(Apply ',(SysCompileFunction('Command, SysCommandFunction Form)) NIL);

% A command of the user's keeps its frame, so that an error report can show its line.
Procedure SysCommandFunction Form;
    If SysPlaceOf Form Then SysWithoutTailCalls `(Lambda () ,Form) Else `(Lambda () ,Form);

Procedure SysCompiledDefinition(Name, Type, Fn);
    `(SysDefineCompiled ',Name ',Type ',(SysCompileDefinition(Name, Type, Fn)));

Procedure SysDefinitionP Form;
    EqCar(Form, 'PutD) And EqCar(Second Form, 'Quote) And EqCar(Third Form, 'Quote)
    And EqCar(Fourth Form, 'Function) And EqCar(Cadr Fourth Form, 'Lambda);

% Whether Form calls a function, or sets a declared variable, with nothing but constants.
Procedure SysPlainCallP Form;
    If Car Form Eq 'SetQ Then Get(Cadr Form, 'VarType) And SysConstantsP Cddr Form
    Else IdP Car Form And ExprP Car Form And SysConstantsP Cdr Form;

Procedure SysConstantsP Forms;
    Null(For Each Form In Forms Do
             If Not(ConstantP Form Or Form Memq '(T NIL) Or EqCar(Form, 'Quote)) Then Exit T);

% Defines a function of a module. It is worth a warning only if it takes the place of the user's.
Procedure SysDefineCompiled(Name, Type, Code);
<<  If FlagP(Name, 'User) And GetD Name Then
        ErrorPrintF("*** Function %r has been redefined", Name);
    RemFlag1(Name, 'User);
    SysInstall(Name, Type, Code) >>;

% The build calls this for each built-in module: it saves the compiled commands of Source in Target.
Procedure SysBuildModule(Source, Target);
Begin Scalar Forms := SysCompiledParts(Source, 'SysKeepAndRun);
    For Each Name In SysCompiledNames Forms Do
        If SysInternalP Name And SysSystemDefinition Name Then
            ErrorPrintF("*** %p is defined by the resident library too", Name);
    SysSave(Target, SysWithBatches(Forms, 'SysDefineBatch), NIL)
End;

% Makes one command of each run of definitions, which is several times quicker to load. The command
% hands Definer a vector in which each definition is a type and then a code pointer.
Procedure SysWithBatches(Forms, Definer);
Begin Scalar Commands, Batch;
    For Each Form In Append(Forms, '(NIL)) Do
        If EqCar(Form, 'SysDefineCompiled) Then
            Batch := Second Fourth Form . Second Third Form . Batch
        Else
        <<  If Batch Then Push(List(Definer, List2Vector ReversIP Batch), Commands);
            Batch := NIL;
            If Form Then Push(Form, Commands) >>;
    Return ReversIP Commands
End;

Procedure SysDefineBatch Batch;
    For I := 0 Step 2 Until UpbV Batch Do
        If Prop SysCodeName Batch[I + 1]
            Then SysDefineCompiled(SysCodeName Batch[I + 1], Batch[I], Batch[I + 1])
            Else SysDefine(SysCodeName Batch[I + 1], Batch[I], Batch[I + 1]);

Procedure SysCompiledNames Forms;
    For Each Form In Forms Join If EqCar(Form, 'SysDefineCompiled) Then List Second Second Form;

% The same for the resident library, which is running meanwhile. Its definitions are saved ahead of
% its other commands, and sealed: the library goes on calling them whatever a program redefines.
Procedure SysBuildLibrary(Source, Target);
Begin Scalar Forms := SysCompiledParts(Source, 'SysKeepAndDefine), Definitions, Others;
    For Each Form In Reverse Forms Do
        If EqCar(Form, 'SysDefineCompiled) Then Push(Form, Definitions) Else Push(Form, Others);
    SysSave(Target, NConc(SysWithBatches(Definitions, 'SysSealBatch), Others), NIL)
End;

Procedure SysCompiledParts(Source, SysCommandHandler!*);
Begin Scalar Forms;
    Begin Scalar SysKeptForms!* := List NIL;
        InParts Source;
        Forms := Cdr ReversIP SysKeptForms!*
    End;
    SysCheckCalls();
    For Each Names On SysCompiledNames Forms Do
        If Car Names Memq Cdr Names Then ErrorPrintF("*** %p is defined twice", Car Names);
    Return Forms
End;

Procedure SysKeep(Form, When);
    If Not(When Eq 'CompileTime) Then Push(Form, SysKeptForms!*);

Procedure SysKeepAndRun(Form, When);
    <<SysKeep(Form, When); SysRunCompiled(Form, When)>>;

Procedure SysKeepAndDefine(Form, When);
    <<SysKeep(Form, When); If EqCar(Form, 'SysDefineCompiled) Then SysSeal Eval Form>>;

End;

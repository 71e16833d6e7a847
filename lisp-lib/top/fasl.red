% Compiled files. Between FaslOut and FaslEnd, commands are compiled into a file and not run.
%
% That works through the switch DEFN, which any top loop can honour: while it is on, the loop hands
% each command to DfPrint!*. A command whose function is flagged IGNORE is run instead, and one
% flagged EVAL is run as well.

Fluid '(!*Defn          % whether commands go to DfPrint!*
        DfPrint!*       % the function that takes them; NIL to print them
        SysFaslFile!*   % the name of the file being made
        SysShadowed!*); % (name type . body) for each function that it has taken the place of

Flag('(FaslOut FaslEnd CompileTime In InParts DskIn LapIn Out Shut On Off Pause Cont Quit ExitLisp
       Reclaim ShowTime BeginRlisp),
     'Ignore);
Flag('(BothTimes Fluid Global UnFluid Flag RemFlag DefList DefineBOP DefineROP), 'Eval);

% Hands a command to DfPrint!* unless it is flagged IGNORE, and says whether it is to be run.
Procedure SysDivertCommand Form;
    If PairP Form And FlagP(Car Form, 'Ignore) Then T
    Else <<Apply(DfPrint!* Or 'PrettyPrint, List Form); SysRunsAlsoP Form>>;

% The second kind is what the statement DEFINE becomes.
Procedure SysRunsAlsoP Form;
    PairP Form And (FlagP(Car Form, 'Eval)
                    Or Car Form Eq 'Prog And EqCar(Third Form, 'Put)
                       And Third Third Form = ''NewNam);

% Whether later commands may need Form to have run, in order to be read or compiled.
Procedure SysDeclarationP Form;
    SysRunsAlsoP Form
    Or PairP Form And (Car Form Memq '(On Off Load DefRecord DefConst)
                       Or FlagP(Car Form, 'SysDeclares)
                       Or Car Form Eq 'Put And SysConstantsP Cdr Form);

% Starts the compiled file Name.b.
Procedure FaslOut Name;
Begin
    If SysFaslFile!* Then StdError BldMsg("FASLOUT is still making `%w'", SysFaslFile!*);
    Name := SysFileName SysNameAsString Name;
    SysCheckCalls();
    SysFaslFile!* := If SysExtension Name = "b" Then Name Else Concat(Name, ".b");
    SysKeptForms!* := List 'Module;
    DfPrint!* := 'SysFaslCommand;
    !*Defn := T
End;

% Writes the file that FaslOut started. If that fails, it can be tried again.
Procedure FaslEnd();
Begin
    If Null SysFaslFile!* Then StdError "FASLEND has no FASLOUT before it";
    SysSave(SysFaslFile!*, Reverse SysKeptForms!*, NIL);
    SysFaslFile!* := SysKeptForms!* := DfPrint!* := !*Defn := NIL;
    SysCheckCalls();
    For Each Old In SysShadowed!* Do SysDefine(Car Old, Cadr Old, Cddr Old);
    SysFaslDefinitions!* := SysShadowed!* := NIL
End;

Procedure SysFaslCommand Form;
Begin Scalar !*Defn;
    If Atom Form Or Car Form Eq 'Quote Then NIL
    Else If Car Form Eq 'ProgN Then For Each Part In Cdr Form Do SysFaslPart Part
    Else If Car Form Memq '(BothTimes LoadTime) Then SysFaslCommand Cadr Form
    Else If SysDefinitionP Form Then
        SysFaslDefinition(Cadr Second Form, Cadr Third Form, Cadr Fourth Form)
    Else If MacroP Car Form Then SysFaslPart SysExpandOnce Form
    Else If Car Form Eq 'SetQ And SysConstantsP Cddr Form Then SysKeep(Form, 'LoadTime)
    Else SysKeep(SysCompiledCommand Form, 'LoadTime)
End;

% A command inside another, which the top loop has not looked at.
Procedure SysFaslPart Form;
    If PairP Form And FlagP(Car Form, 'Ignore) Then Eval Form
    Else <<SysFaslCommand Form; If SysRunsAlsoP Form Then Eval Form>>;

Procedure SysFaslDefinition(Name, Type, Fn);
Begin Scalar Code;
    If FlagP(Name, 'Lose) Then Return PutD(Name, Type, Fn);
    Code := SysCompileDefinition(Name, Type, Fn);
    SysKeep(`(PutD ',Name ',Type ',Code), 'LoadTime);
    SysFaslDefinitions!* := (Name . Type . Code) . SysFaslDefinitions!*;
    If Not(Type Eq 'Expr) Or FlagP(Name, 'Inline) Then SysInstall(Name, Type, Code)
    Else If SysPrimitiveP Name Or GetD Name And Not ExprP Name Then
    <<  % Calls of it must not be compiled as those of the function that has the name now.
        SysShadowed!* := (Name . GetD Name) . SysShadowed!*;
        SysDefine(Name, Type, Code) >>
End;

% Runs the commands of a compiled file.
Procedure FaslIn File;
Begin Scalar !*Defn, !*RedefMsg, !*UserMode;
    EvProgN SysSavedContents(SysFileName File, 'Module, "a compiled module")
End;

% What follows the first element of the list that a file holds, which must be Kind.
Procedure SysSavedContents(File, Kind, Description);
Begin Scalar Contents := SysRestore File;
    Return If EqCar(Contents, Kind) Then Cdr Contents
           Else StdError BldMsg("`%w' was saved by rlisp, but is not %w", File, Description)
End;

End;

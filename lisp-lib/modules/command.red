% Programs as commands: what rlisp -o writes, and what runs it.
%
% A command is a saved file with a shell script in front, which hands the file back to rlisp.

Fluid '(SysCommandSteps!*);  % (file line form) for each command of a Lisp program, the latest first

DefConst(SysWaysIn, '(RunProgram IncludeFile EmitLisp Tokens Tree Translation TopLevel RunText Call
                      PrepareProgram Check));

% Writes the command Name for the program in File, and gives the exit status.
Procedure SysCommandWrite(Language, File, Name);
Begin Scalar Contents;
    If ProgramArguments!* Then
        StdError BldMsg("A command is made of one file, which must itself bring in `%w'",
                        Car ProgramArguments!*);
    If SysSameFileP(File, Name) Then
        StdError BldMsg("The command would replace the program `%w'", File);
    Contents := If Language Memq '(Rlisp Lisp) Then SysCommandOfLisp(File, Language Eq 'Lisp)
                Else SysCommandOfHosted(File, Language);
    If Null Contents Then Return Const SysFailureStatus;
    SysSaveCommand(Name, `(Command ,Language ,@Contents), SysCommandScript());
    Return 0
End;

Procedure SysCommandScript();
    BldMsg("#!/bin/sh%nrlisp='%w'; [ -x ""$rlisp"" ] || rlisp=rlisp; %w%n",
           List2String(For Each Code In String2List(SysProgramPath() Or "rlisp") Join
                           If Code Eq Char !' Then String2List "'\''" Else List Code),
           "exec ""$rlisp"" --lang command -- ""$0"" ""$@""");

Procedure SysCommandOfHosted(File, Language);
Begin Scalar Fresh := Null CommandOption 'Image And SysCommandStates(), Needed,
             Form := Apply(SysLanguageFunction(Language, 'PrepareProgram), List File);
    If Null Form Then Return NIL;
    If EqCar(Form, 'SelfContained) Then Needed := SysCommandNeeds(Form := Second Form);
    % What every run of rlisp has anyway need not be saved.
    For Each Old In Needed And Fresh Do
        If SysCommandState Car Old = Old Then HashTableRemove(Needed, Car Old);
    Return `(Program ,Form) . SysCallIn('Image, 'SysImagePartsFor, List Needed)
End;

% The state of each public variable, as far as Equal can tell it.
Procedure SysCommandStates();
    For Each Id In SysInternedIds() Join
        If Not(UnboundP Id Or SysInternalP Id) Then List Copy SysCommandState Id;

Procedure SysCommandState Id;
Begin Scalar Value := Car SysOutermostValue Id;
    Return List(Id, If VectorP Value Then Vector2List Value Else Value, Prop Id, GetD Id)
End;

% A table of the ids that Form can come to use, if it calls no other language. It may make plain ids
% from their names, so all those count that hold anything but a built-in function. The ways into
% the languages, and their functions such as ReWrite, are of no use to it, so they are removed.
Procedure SysCommandNeeds Form;
Begin Scalar Roots := List Form;
    TraceHooks!* := SysBreakHooks!* := NIL;
    For Each Row In SysLanguages!* Do
        <<RemD Car Row; For Each Way In Const SysWaysIn Do RemProp(Car Row, Way)>>;
    For Each Id In SysInternedIds() Do
        If (Prop Id Or GetD Id Or Not UnboundP Id)
           And Not(SysModuleOfName Id Or SysInternalP Id Or SysBuiltInCodeP Cdr GetD Id)
            Then Push(Id, Roots);
    Return SysCallIn('Reach, 'SysReachedIds, List Roots)
End;

Procedure SysCommandOfLisp(File, IsLisp);
Begin Scalar SysCommandSteps!*, !*RedefMsg;
    If Not IsLisp Then CurrentScanTable!* := RlispScanTable!*;
    SysReadProgram(File, OpenSourceFile File, IsLisp, 'SysCommandTake);
    Return List('Forms . ReversIP SysCommandSteps!*)
End;

% Keeps a command for when the program runs, and runs it now too if later ones may depend on that to
% be read or compiled.
Procedure SysCommandTake(Form, ShowsValue);
    If EqCar(Form, 'In) Then For Each Name In Cdr Form Do SysCommandTakeFile Name
    Else If PairP Form And Car Form Memq '(De Df Dn Dm Ds) Then SysCommandTakeDefinition Eval Form
    Else
    <<  SysCommandKeep Form;
        If SysDeclarationP Form Then Eval Form >>;

Procedure SysCommandTakeFile Name;
Begin Scalar File := SysFindSource SysNameAsString Name, Language := SysLanguageOfFile File;
    If Language Memq '(NIL Rlisp Lisp) And Not SysStartsWithP(File, "$rlisp/")
        Then SysReadFile(File, Language Eq 'Lisp, 'SysCommandTake, NIL)
        Else SysCommandKeep `(SysInFile ,File NIL)
End;

Procedure SysCommandTakeDefinition Name;
    If Name Then SysCommandKeep `(PutD ',Name ',(Car GetD Name) ',(Cdr GetD Name));

Procedure SysCommandKeep Form;
Begin Scalar Place := SysInputPlace();
    SysCommandSteps!* := List(First Place, Second Place, Form) . SysCommandSteps!*
End;

% Runs a command, and gives its exit status.
Procedure SysCommandRun File;
Begin Scalar Contents := SysSavedContents(File, 'Command, "a command"), Parts := Cdr Contents;
    If Atsoc('Program, Parts) Then
        Return <<SysCallIn('Image, 'SysImageLayOver, List Parts);
                 Eval Cadr Atsoc('Program, Parts)>>;
    If Car Contents Eq 'Rlisp Then CurrentScanTable!* := RlispScanTable!*;
    For Each Kept In Cdr Atsoc('Forms, Parts) Do
    Begin Scalar SysInputFiles!* := List MakeSysInput(First Kept, StdIn!*, Second Kept, T, NIL);
        Eval Third Kept
    End;
    Return 0
End;

End;

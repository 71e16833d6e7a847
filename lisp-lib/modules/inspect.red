% INSPECT: finding out which functions source files define, without running them.

On ModernRlisp;
Module SysInspect;

Publish Inspect, InspectOut, InspectEnd, !*PrintInspect, ProcedureList!*, FileList!*,
        ProcFileList!*;

Load GSort;

Fluid '(!*PrintInspect   % whether names are printed as they are found
        ProcedureList!*  % the functions that were found, in alphabetical order at the end
        FileList!*       % the files that were read
        ProcFileList!*); % (function . file) for each definition

!*PrintInspect := T;

% Reads a source file, and the files that it reads, and notes the functions that they define.
Procedure Inspect File;
Begin Scalar !*Defn, DfPrint!*, Semic!* := '!$, !*PVal;
    InspectOut();
    EvIn List File;
    InspectEnd()
End;

% Starts to note definitions. Until InspectEnd, commands such as In are run and the others are not.
Procedure InspectOut();
<<  ProcedureList!* := FileList!* := ProcFileList!* := NIL;
    DfPrint!* := `NoteCommand;
    !*Defn := T;
    NIL >>;

% Ends what InspectOut started.
Procedure InspectEnd();
<<  !*Defn := DfPrint!* := NIL;
    ProcedureList!* := IdSort ProcedureList!*;
    If !*PrintInspect Then PrintF("%f%% --- Done: %d functions ---%n", Length ProcedureList!*) >>;

Flag('(Inspect InspectOut InspectEnd), 'Ignore);

Procedure NoteCommand Form;
Begin Scalar File := Car SysInputPlace() Or "the terminal";
    If Not(File Member FileList!*) Then
    <<  FileList!* := File . FileList!*;
        If !*PrintInspect Then PrintF("%f%% --- Inspecting %w ---%n", File) >>;
    For Each Name In NamesDefinedBy Form Do
    <<  ProcedureList!* := AdjoinQ(Name, ProcedureList!*);
        Push(Name . File, ProcFileList!*);
        If !*PrintInspect Then <<If Posn() > 0 Then SysSeparate Out!*; Prin1 Name>> >>
End;

Procedure NamesDefinedBy Form;
    Match Form Of
        Head . Name . _ When Head Memq '(De Df Dn Dm Ds DefMacro DefLambda): List Name;
        `(PutD (Quote ,Name) ,@_), `(CopyD (Quote ,Name) ,@_): List Name;
        ('ProgN Or 'BothTimes Or 'LoadTime) . Forms: MapCan(Forms, `NamesDefinedBy);
        Head . _ When Head Eq 'DefRecord Or FlagP(Head, 'SysDeclares):
            NamesDefinedBy SysExpandOnce Form;
        _: NIL
    End;

ProvideModule 'Inspect;

End;

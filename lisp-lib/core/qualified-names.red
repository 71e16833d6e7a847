% Qualified names. The name Emit that the module Icon defines is the id ICON::EMIT.
%
% The property SYSEXPORTS of a module's name is the name followed by a list for each of its Export
% statements, whose elements are (name . the id that it stands for).

% Commands that look at definitions, and so may be given private names.
Flag('(Tr UnTr TrSt UnTrSt TrIn TrCnt Br UnBr Btr Restr Help PP Ppf PList EditF Compile CoreForm
       ShowMachineCode),
     'SysInspects);

Fluid '(SysScope!*);  % NIL, or (module . more) for the module being read; see ModernRlisp

% The id for Name in Module, which may be NIL for none.
Procedure SysQualify(Module, Name);
    If Module Then Intern Concat(Id2String Module, Concat("::", Id2String Name)) Else Name;

% The module that qualifies Id, or NIL.
Procedure SysModuleOfName Id;
Begin Scalar Text := SysIdName Id, At := StringSearch("::", Text, 0, StringLength Text), Module;
    If At Then Module := Intern SubSeq(Text, 0, At);
    Return Get(Module, 'SysExports) And Module
End;

% Id without its module.
Procedure SysPlainName Id;
Begin Scalar Module := IdP Id And SysModuleOfName Id;
    If Null Module Then Return Id;
    Return Intern SubSeq(SysIdName Id, StringLength SysIdName Module + 2, StringLength SysIdName Id)
End;

% What the text Module::Name stands for. The module Lisp has every plain id.
Procedure SysQualifiedName(Module, Name);
    If Module Eq 'Lisp Then Name
    Else Cdr SysExportOf(Module, Name)
         Or If EqCar(SysScope!*, Module) Or SysInspectingP() Then SysQualify(Module, Name)
            Else If Get(Module, 'SysExports) Then
                StdError BldMsg("%w is not exported by the module %w", Name, Module)
            Else StdError BldMsg("No module called %w has been loaded", Module);

Procedure SysInspectingP();
    FlagP(SysCommandWord!*, 'SysInspects);

Procedure SysExportOf(Module, Name);
    For Each Group In Cdr Get(Module, 'SysExports) Do
        If Atsoc(Name, Group) Then Exit Atsoc(Name, Group);

End;

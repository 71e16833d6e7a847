% What rlisp --dump prints: a program as it stands after one pass of its translation.

On ModernRlisp$
Module SysDumps$

Publish SysDumpPass$

Fluid '(Commands!*)$  % those of an RLISP or Lisp file so far, the latest first

% Gives the exit status.
Procedure SysDumpPass(Pass, Language, File);
<<  Match Pass Of
        "tokens": MapC(Results('Tokens, Language, File), `ShowToken);
        "tree": For Each Tree In Results('Tree, Language, File) Do Show AsLists Tree;
        "lisp": MapC(Results('Translation, Language, File), `Show);
        "core": For Each Name In Functions(Language, File) Do
                    Show `(De ,Name ,@(Cdr CoreForm Name));
        "machine": For Each Name In Functions(Language, File) Do ShowMachineCode Name;
        _: StdError BldMsg("`%w' is no pass; they are tokens, tree, lisp, core and machine", Pass)
    End;
    0 >>$

% RLISP's parser builds Lisp, so its tree is its translation.
Procedure Results(Pass, Language, File);
    If Not(Language Memq '(Rlisp Lisp)) Then Apply(SysLanguageFunction(Language, Pass), List File)
    Else If Pass Eq 'Tokens Then LispTokens(File, If Language Eq 'Lisp Then 'RAtom Else 'Scan)
    Else Commands(File, Language Eq 'Lisp)$

Procedure LispTokens(File, Scanner);
Begin Scalar In!* := OpenSourceFile File, Tokens;
    While Push(Apply(Scanner, NIL), Tokens) And Car Tokens Ne !$EOF!$ Do NIL;
    Return ReversIP Cdr Tokens
End$

Procedure Commands(File, IsLisp);
Begin Scalar Commands!*, CurrentScanTable!* := If IsLisp Then LispScanTable!* Else RlispScanTable!*;
    SysReadProgram(File, OpenSourceFile File, IsLisp, `TakeCommand);
    Return ReversIP Commands!*
End$

Procedure TakeCommand(Form, ShowsValue);
Begin Scalar !*RedefMsg;
    Push(Form, Commands!*);
    If SysDeclarationP Form Or PairP Form And Car Form Memq '(Dm Ds) Then Eval Form
End$

% Compiles the functions that the program defines, and gives their names.
Procedure Functions(Language, File);
Begin Scalar Definitions := MapCan(Results('Translation, Language, File), `DefinitionsIn);
    Return For Each Name . Fn In Definitions Collect SysDefine(Name, 'Expr, CompileLambda(Name, Fn))
End$

Procedure DefinitionsIn Form;
    Match Form Of
        `(De ,Name ,@Definition), `(SysDefineInline ,Name ,@Definition):
            List(Name . 'Lambda . Definition);
        `(ProgN ,@Forms): MapCan(Forms, `DefinitionsIn);
        _: NIL
    End$

Procedure ShowToken Token;
Begin Scalar CurrentScanTable!* := LispScanTable!*, !*Raise;
    Print AsLists Token
End$

Procedure Show Form;
Begin Scalar CurrentScanTable!* := LispScanTable!*, !*Raise;
    PrettyPrint Form
End$

% A copy in which each record is a list of its type and its fields, without those that are NIL last.
% One of the kit's places becomes LINE:COLUMN.
Procedure AsLists X;
    If PairP X Then AsLists Car X . AsLists Cdr X
    Else If RecordP X And SysPlainName RecordType X Eq 'Place And RecordLength X = 3 Then
        BldMsg("%w:%w", RecordGet(X, 1), RecordGet(X, 2))
    Else If RecordP X Then SysPlainName RecordType X . Fields(X, 0)
    Else X$

Procedure Fields(Record, Index);
Begin Scalar Later;
    If Index = RecordLength Record Then Return NIL;
    Later := Fields(Record, Index + 1);
    Return If Later Or RecordGet(Record, Index) Then AsLists RecordGet(Record, Index) . Later
End$

ProvideModule 'Dumps$

End$

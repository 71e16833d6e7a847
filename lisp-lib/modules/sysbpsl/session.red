% Entering the dialect, its top level, and its compiled files and images.

Export Main, StandardLisp, SaveSystem, FaslOut = StartFasl, FaslEnd = EndFasl,
       SysDefineConstant = DefineConstant, Compute!-Prompt!-String, Bye$

Publish !*WritingFaslFile, ModuleName!*, SysSwapsCase!*, SysFarGo!*, SysCFloats!*,
        SysAfterCollection!*$

Fluid '(!*WritingFaslFile    % whether FaslOut is making a file
        ModuleName!*         % the name that FaslOut was given
        SysSwapsCase!*       % these four are the kernel's switches
        SysFarGo!*
        SysCFloats!*
        SysAfterCollection!*
        IsInstalled!*)$

% The settings that belong to a process, which an image does not keep.
Procedure Activate();
<<  SysSwapsCase!* := SysFarGo!* := SysCFloats!* := SysTrustsCalls!* := T;
    SysInteractive!* := NIL;
    SysAfterCollection!* := `AfterCollection;
    GetUnixArgs() >>$

Procedure Install();
Begin Scalar !*RedefMsg, !*UserMode;
    If IsInstalled!* Then Return NIL;
    IsInstalled!* := T;
    MapC('(Useful Strings GSort Init!-File), 'SysLoadBuiltIn);
    Options!* := UnionQ(Provided(), Options!*);
    RemoveRlisp();
    For Each Group In Cdr Get('SysBpsl, 'SysExports) Do
        For Each Name . Own In Group Do Replace(Name, GetD Own, FlagP(Own, 'Inline));
    For Each Name . Code In Offered!* Do Replace(Name, 'Expr . Code, T);
    Lisp::Flag(Append(Supplied(), MapCar(Offered!*, 'Car)), 'Lose);
    Lisp::Flag('(RemProp), 'Eval);
    Put('EMsg!*, 'VarType, 'Global);
    Put('WGetV, 'Assign!-Op, 'WPutV);
    For Each `(,Name ,Value) In Variables() Do <<Fluid List Name; Set(Name, Value)>>;
    Activate()
End$

% The modules whose functions the dialect has from the start. Load never looks for their files,
% which in a directory of the real PSL hold its machine code.
Procedure Provided();
    '(Addr2Id BackQuote Big Bind!-Macros Chars Compat Compiler Debug DefMacro F!-Strings
      Fast!-Strings Fast!-Vector Get!-Options HashTable If!-System INum Muls Muls32 NBig30
      Numeric!-Ops Pipes PslComp Str!-Search SymGet ZBig)$

Procedure Replace(Name, Definition, IsInline);
<<  SetProp(Name, DelatQ('CompilerMacro, DelQ('Inline, Prop Name)));
    SysDefine(Name, Car Definition, Cdr Definition);
    If IsInline Then Flag1(Name, 'Inline) >>$

% Today's PSL has no RLISP, and a program that brings its own wants these names for itself.
Procedure RemoveRlisp();
<<  For Each Name In '(!*Comma!* Br Btr Cont EditF Embed ExplodeC Help In Nary Out Pause PList
                       PrintX Restr Retry Rlisp RPrint Scan ShowTime Shut TrOut UnBr XRead) Do
        <<RemD Name; RemFlag1(Name, 'Ignore)>>;
    For Each Name In Intern "lisp" . '(Cref Plus Difference Times Quotient Expt Cons Equal LessP
                       Leq GreaterP
                       Geq SetQ) Do
        For Each Indicator In '(NewNam SimpFg PrtCh) Do RemProp(Name, Indicator);
    UnFluid '(Op CurSym!* Semic!* Date!* !*Int) >>$

Procedure Variables();
    `((System_List!* (Sixty!-Four X86_64 Linux Unix Ieee))
      (LoadExtensions!* ((".b" . FaslIn) (".lap" . LapIn) (".sl" . LapIn)))
      (LispBanner!* "Portable Standard LISP")
      (InterruptHandler!* Interrupted)
      (!*!*Low!-Case T) (FloatDigits!* 6) (BitsPerWord 64) (BBits!* 62) (AddressingUnitsPerItem 8)
      (GcKnt!* 0) (Fp!-Except!-Mode!* 0) (DateBuffer ,(Vector 0)) (IoBuffer ,(MkVect 255))
      (LinePosition LinePosition) (WriteFunction WriteFunction)
      (SymbolFileName!* NIL) (!*FastCar NIL) (!*Quiet_FaslOut NIL) (!*Output T))$

Procedure Interrupted();
    StdError "Interrupt"$

Procedure RunProgram File;
<<  Install();
    SysReadProgram(File, OpenSourceFile File, T, 'SysRunQuietly);
    0 >>$

Procedure RunText Texts;
<<  Install();
    For Each Text In Texts Do SysRunText(Text, T);
    0 >>$

Procedure TopLevel();
<<  Install();
    While Catch('!$Reset!$, Apply('Main, NIL), 'Done) Neq 'Done Do NIL >>$

Procedure Main();
    StandardLisp()$

Procedure StandardLisp();
    Lisp::StandardLisp()$

Procedure Compute!-Prompt!-String(Count, Level);
    BldMsg("%w lisp%w ", Count, Lisp::Make!-String(Level, Lisp::Char !>))$

Procedure Bye();
    ExitLisp()$

% Writes the image File.img.
Procedure SaveSystem(Banner, File, Forms);
Begin Scalar InitForms!* := `(Activate) . Forms;
    If Banner Then LispBanner!* := BldMsg("%w, %w", Banner, Date());
    DumpLisp BldMsg("%w.img", File)
End$

% A program's own top loop hands every command to DfPrint!*, whatever its flags.
Procedure StartFasl Name;
<<  Lisp::FaslOut Name;
    ModuleName!* := Name;
    !*WritingFaslFile := T;
    DfPrint!* := `CompileCommand >>$

% PSL keeps only the names of the ids in a compiled file, so all of them come back interned.
Procedure CompileCommand Form;
    <<InternConstants(Form, NIL); SysFaslPart Form>>$

Procedure InternConstants(Tree, IsQuoted);
    For Each Rest On Tree Do
    <<  If PairP Car Rest Then InternConstants(Car Rest, IsQuoted Or EqCar(Car Rest, 'Quote))
        Else If IsQuoted And IdP Car Rest Then Car Rest := Lisp::Intern Car Rest;
        If IsQuoted And IdP Cdr Rest Then Cdr Rest := Lisp::Intern Cdr Rest >>$

Procedure EndFasl();
    <<Lisp::FaslEnd; !*WritingFaslFile := NIL>>$

% What Define!-Constant does. Compiled code holds the value, so it needs no variable when it runs.
Procedure DefineConstant(Name, Value);
    <<Flag1(Name, 'SysFolded); Lisp::SysDefineConstant(Name, Value)>>$

Put('Bpsl, 'RunProgram, `RunProgram)$
Put('Bpsl, 'RunText, `RunText)$
Put('Bpsl, 'TopLevel, `TopLevel)$

End$

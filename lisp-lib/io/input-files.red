% Reading source files: In, and its relatives for Lisp.

% A file that is being read. Line is where its current command starts, or NIL while that is read.
DefRecord(SysInput, Name, Channel, Line, IsLisp, IsSelected);

DefConst(SysDeepestInput, 100);

Fluid '(SysEvalTextName!*);  % what stands for the file's name in the text of the option -e

SysEvalTextName!* := "the -e text";

% In "a", "b" runs the commands of files, up to the end or an End. A file named .sl or .lsp is in
% Lisp syntax. After a semicolon the files are echoed; after a dollar sign they are not.
Macro Procedure In Form;
    `(EvIn ',(Cdr Form));

% In, of a list of file names.
Procedure EvIn Names;
Begin Scalar Echoes := SysWantsValue();
    For Each Name In (If Names And Atom Names Then List Names Else Names) Do
        SysInFile(SysFindSource SysNameAsString Name, Echoes)
End;

Procedure SysNameAsString Name;
    If IdP Name Then SysMapText(Name, 'SysLowerCase) Else Name;

Procedure SysInFile(Name, !*Echo);
Begin Scalar Language := SysLanguageOfFile Name;
    If Language Memq '(NIL Rlisp Lisp) Then
        SysReadFile(Name, Language Eq 'Lisp, 'SysRunFileCommand, SysInteractive!*)
    Else Apply(SysLanguageFunction(Language, 'IncludeFile), List Name)
End;

Procedure SysRunFileCommand(Form, ShowsValue);
    SysRunCommand(Form, ShowsValue, T);

Procedure SysRunQuietly(Form, ShowsValue);
    SysRunCommand(Form, NIL, T);

% Evaluates the forms of a Lisp file, and prints their values.
Procedure DskIn Name;
Begin Scalar CurrentScanTable!* := LispScanTable!*;
    SysReadFile(SysFindSource Name, T, 'SysRunFileCommand, NIL)
End;

% Evaluates the forms of a Lisp file, without echo and without printing their values.
Procedure LapIn Name;
Begin Scalar CurrentScanTable!* := LispScanTable!*, !*Echo;
    SysReadFile(SysFindSource Name, T, 'SysRunQuietly, NIL)
End;

% Where the source file Name is: as it is named, or else beside the file that names it, or else
% among the sources that are built in.
Procedure SysFindSource Name;
Begin Scalar Path := SysFileName Name;
    Return If SysFileP Path Then Path
           Else If SysFileP SysBesideInput Path Then SysBesideInput Path
           Else SysBuiltInSource Path Or Path
End;

Procedure SysBesideInput Name;
    If SysInputFiles!* Then FileBeside(SysInputName Car SysInputFiles!*, Name) Else Name;

% The file Name in the directory of the file Other, unless Name starts from the root.
Procedure FileBeside(Other, Name);
    If Size Name >= 0 And Name[0] Eq Char !/ Then Name
    Else Concat(SubSeq(Other, 0, SysLastIndex(Char !/, Other) + 1), Name);

% The index of the last Code in Text, or -1.
Procedure SysLastIndex(Code, Text);
Begin Scalar Index := StringLength Text;
    Repeat Index := ISub1 Index Until IMinusP Index Or IGetS(Text, Index) Eq Code;
    Return Index
End;

% A built-in source has its path in the project, or the name of the module that it loads.
Procedure SysBuiltInSource Name;
Begin Scalar Stem := SubSeq(Name, 0, Max(0, SysLastIndex(Char !., Name)));
    Return For Each Path In List(BldMsg("$rlisp/%w", Name),
                                 BldMsg("$rlisp/lang/%w/%w", Stem, Name),
                                 BldMsg("$rlisp/lisp-lib/modules/%w", Name))
               Do If SysFileP Path Then Exit Path
End;

% A channel for a source file, in which every line ends with a line feed however it was saved.
Procedure OpenSourceFile Name;
Begin Scalar Channel := SysOpenSource Name;
    If FixP Channel Then Return Channel;
    Return ContinuableError(99,
                            BldMsg("`%w' cannot be open for INPUT%w", Name, SysOpenHint Channel),
                            `(OpenSourceFile ,Name))
End;

% PSL's message stands alone for a file that is missing. Any other reason is worth giving.
Procedure SysOpenHint Reason;
    If Reason = "No such file or directory" Then "" Else Concat(": ", Reason);

% The whole text of a source file, as OpenSourceFile gives it.
Procedure ReadSourceFile Name;
Begin Scalar Channel := OpenSourceFile Name, !*Echo;
    Return Unwind!-Protect(ChannelReadString(Channel, 2 ** 60), Close Channel)
End;

% Applies Handler to each command of a file and to whether it asks for its value to be printed.
% The file is the selected input meanwhile, so a command can read what follows it, or select
% another. With Recovers, an error pauses the file, and does not end it.
% A file starts in plain RLISP and in no module, unless it is a part of the one that names it.
Procedure SysReadFile(Name, IsLisp, Handler, Recovers);
    If Handler Eq 'SysRunPart
        Then SysReadFileIn(SysSyntax!*, SysScope!*, Name, IsLisp, Handler, Recovers)
        Else SysReadFileIn(NIL, NIL, Name, IsLisp, Handler, Recovers);

Procedure SysReadFileIn(SysSyntax!*, SysScope!*, Name, IsLisp, Handler, Recovers);
Begin Scalar In!*, !*ModernRlisp := Not Null SysSyntax!*;
    If Length SysInputFiles!* >= Const SysDeepestInput Then
        StdError BldMsg("Files are nested too deeply at `%w'; does it read itself?", Name);
    SysReadInput(MakeSysInput(Name, In!* := OpenSourceFile Name, NIL, IsLisp, T), Handler, Recovers)
End;

% The same for the main program, whose selected input stays the standard one.
Procedure SysReadProgram(Name, Channel, IsLisp, Handler);
    SysReadInput(MakeSysInput(Name, Channel, NIL, IsLisp, NIL), Handler, NIL);

Procedure SysReadInput(Input, Handler, Recovers);
<<  Unwind!-Protect(SysReadCommands(Input . SysInputFiles!*, Handler, Recovers),
                    If SysChannelP(SysInputChannel Input, 'Input) Then
                        SysClose SysInputChannel Input);
    If Null SysInputFiles!* Then SysCheckCalls() >>;

Procedure SysReadCommands(SysInputFiles!*, Handler, Recovers);
    While If Recovers Then SysRecoveringStep Handler Else SysFileStep Handler Do NIL;

Procedure SysRecoveringStep Handler;
Begin Scalar Outcome := SysTry('SysFileStep, List Handler);
    Return If PairP Outcome Then Car Outcome Else <<Pause(); T>>
End;

% Reads and handles one command, and says whether there may be more.
Procedure SysFileStep Handler;
Begin Scalar Input := Car SysInputFiles!*, IsLisp := SysInputIsLisp Input,
             Channel := SysCommandChannel Input, Form;
    If Not SysChannelP(Channel, 'Input) Then Return NIL;
    Form := SysReadFileCommand(Input, Channel);
    If Form Eq !$EOF!$ Or Not IsLisp And Form = '(End) Then Return SysResumeFile(Input, Channel);
    Apply(Handler, List(Form, IsLisp Or SysWantsValue()));
    Return T
End;

% Commands come from the file, or from another that one of them has selected.
Procedure SysCommandChannel Input;
    If SysInputIsSelected Input And Not(In!* Eq StdIn!*) Then In!*
    Else If SysInputIsSelected Input Then In!* := SysInputChannel Input
    Else SysInputChannel Input;

% At the end of a channel that the file selected, the file itself goes on.
Procedure SysResumeFile(Input, Channel);
    Not(Channel Eq SysInputChannel Input) And (In!* := SysInputChannel Input);

Procedure SysReadFileCommand(Input, In!*);
Begin Scalar !*Break, Form, Line, SysSourceName!* := SysNameForPlaces(Input, In!*);
    SysInputLine Input := NIL;
    If SysInputIsLisp Input
        Then <<SysSkipBlanks In!*; Line := ChannelLineNumber In!*; Form := Read()>>
        Else <<Form := SysReadCommand(); Line := SysCommandLine!*>>;
    If In!* Eq SysInputChannel Input Then SysInputLine Input := Line;
    Return Form
End;

% What the reader is to note as the file of each form. The system's own forms need no places.
Procedure SysNameForPlaces(Input, Channel);
    If SysStartsWithP(SysInputName Input, "$rlisp/") Then NIL
    Else If Channel Eq SysInputChannel Input And SysInputName Input Ne SysEvalTextName!* Then
        SysInputName Input
    Else T;

% (file line column) of what is being read; the column is NIL once the command is being run, and the
% line is then its first. NIL at the terminal.
Procedure SysInputPlace();
Begin Scalar Input := Car SysInputFiles!*, Channel := Input And SysInputChannel Input;
    If Not SysChannelP(Channel, 'Input) Then Return NIL;
    Return If SysInputLine Input Then List(SysInputName Input, SysInputLine Input, NIL)
           Else List(SysInputName Input, ChannelLineNumber Channel, SysLastColumn Channel)
End;

End;

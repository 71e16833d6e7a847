% Answering Help, from the program's own files and from the sources that are built in.

Fluid '(SysBuiltInTopics!*);  % for each name, (topic . module) for each of its definitions

Procedure SysHelp Names;
Begin Scalar Out!* := HelpOut!* Or StdOut!*;
    If Null Names And HelpIn!* Then Names := List ChannelRead HelpIn!*;
    SysFreshLine Out!*;
    If Null Names Then SysGeneralHelp();
    For Each Tail On Names Do <<SysHelpOn SysAskedName Car Tail; If Cdr Tail Then Terpri()>>
End;

Procedure SysAskedName X;
    If EqCar(X, 'Quote) Then SysAskedName Cadr X
    Else If StringP X Then Intern SysMapText(X, 'SysUpperCase)
    Else If IdP X Then X
    Else NonIdError(X, 'Help);

Procedure SysGeneralHelp();
<<  SysShowText SysOpeningComment SysModuleSource 'Help;
    SysShowNames("Modules:", SysBuiltInModules());
    SysShowNames("Loaded:", Reverse Options!*) >>;

Procedure SysHelpOn Name;
    If Get(Name, 'HelpFunction) Then Apply(Get(Name, 'HelpFunction), NIL)
    Else If Get(Name, 'HelpString) Then Prin2T Get(Name, 'HelpString)
    Else If Get(Name, 'HelpFile) Then SysShowText SysLinesOf Get(Name, 'HelpFile)
    Else
    Begin Scalar Found := SysFindTopics Name;
        For Each Tail On Found Do <<SysShowTopic(Caar Tail, Cdar Tail); If Cdr Tail Then Terpri()>>;
        If SysModuleSource Name Then <<If Found Then Terpri(); SysShowModule Name>>
        Else If Name Memq SysResidentModules!* Then
            PrintF("The module %w is part of the resident system, and needs no Load.%n", Name)
        Else If Found Then NIL
        Else If GetD Name Then PrintF("%p is a%w %w, and no comment describes it.%n",
                                      Name, If ExprP Name Then "n" Else "", Car GetD Name)
        Else PrintF("There is no help for %p.%n", Name)
    End;

% (topic . module) for the function and the variables that Name may mean. The module of a
% program's own definition is T, and that of a resident one NIL.
Procedure SysFindTopics Name;
Begin Scalar Text := Id2String Name, IsOwn := FlagP(Name, 'User) And GetD Name;
    Return For Each Spelling In List(Text, Concat("*", Text), Concat(Text, "*")) Join
               SysOwnTopics Spelling
               Or If Not(IsOwn And Spelling Eq Text) Then SysLibraryTopics Spelling
End;

% The last definition in the latest of the program's files that has one, in a list.
Procedure SysOwnTopics Spelling;
Begin Scalar Found;
    For Each File In SysDefiningFiles!* Do
        If Null Found And FileP File And Not SysStartsWithP(File, "$rlisp/") Then
            For Each Topic In SysTopicsOf File Do
                If SysTopicName Topic = Spelling Then Found := List(Topic . T);
    Return Found
End;

% The one definition that counts, in a list: that of a loaded module, or else the resident one.
Procedure SysLibraryTopics Spelling;
Begin Scalar Entries := HashTableGet(SysTopicIndex(), Spelling),
             Best := (For Each Entry In Entries Do If Cdr Entry Memq Options!* Then Exit Entry)
                     Or RAssoc(NIL, Entries) Or Car Entries;
    Return Best And List Best
End;

Procedure SysTopicIndex();
Begin Scalar Index := SysBuiltInTopics!*;
    If Index Then Return Index;
    Index := MakeHashTable 'Equal;
    For Each Path In SysBuiltInSources() Do
        If SysIndexOf(".red", Path) Or Concat("$rlisp/", Path) = Const SysKernelHelp Then
            For Each Topic In SysTopicsOf Concat("$rlisp/", Path) Do
                If SysTopicRemark Topic Then
                    HashTableGet(Index, SysTopicName Topic) :=
                        AConc(HashTableGet(Index, SysTopicName Topic),
                              Topic . SysModuleOfPath Path);
    Return SysBuiltInTopics!* := Index
End;

% The module that a built-in source belongs to; NIL for the resident library and the kernel.
Procedure SysModuleOfPath Path;
Begin Scalar Start := For Each Folder In '("lisp-lib/modules/" "lang/") Do
                          If SysStartsWithP(Path, Folder) Then Exit StringLength Folder;
    If Null Start Or Not SysIndexOf(".red", Path) Then Return NIL;
    Return SysModuleId SubSeq(Path, Start, StringSearch("/", Path, Start, Size Path)
                                           Or SysIndexOf(".red", Path))
End;

Procedure SysModuleSource Name;
Begin Scalar Stem := SysMapText(Name, 'SysLowerCase);
    Return If Stem Member SysBuiltInModules() Then
               SysBuiltInSource Concat(Stem, ".red") Or SysBuiltInSource BldMsg("lang/%w.red", Stem)
               Or "$rlisp/lisp-lib/psl.red"
End;

Procedure SysShowTopic(Topic, Module);
Begin Scalar Heading := SysTopicHeading Topic, Name := SysTopicName Topic;
    If Heading Eq 'Variable Then
        Heading := If Name[0] Eq Char !* Then BldMsg("Switch %w", SubSeq(Name, 1, Size Name + 1))
                   Else BldMsg("Variable %p", Intern Name);
    ChannelWriteString(Out!*, Heading Or BldMsg("Function %p", Intern Name));
    If Module And Not(Module Eq T) Then PrintF("   (Load %p)", Module);
    Terpri();
    SysShowText For Each Line In SysTopicRemark Topic Collect Concat("    ", Line)
End;

Procedure SysShowModule Name;
Begin Scalar Names := For Each Entry In HashTablePairs SysTopicIndex() Join
                          If RAssoc(Name, Cdr Entry) And Not SysInternalP Intern Car Entry
                              Then List Car Entry;
    SysShowText SysOpeningComment SysModuleSource Name;
    If SysIndexOf("/lisp-lib/", SysModuleSource Name) Then SysShowNames("It defines:", Names)
End;

Procedure SysShowText Lines;
    For Each Line In Lines Do <<ChannelWriteString(Out!*, Line); Terpri()>>;

Procedure SysShowNames(Title, Names);
    If Names Then PrintF("%n%w %l%n", Title, Names);

End;

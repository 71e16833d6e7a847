% Answering Help, from the program's own files and from the sources that are built in.

Procedure SysHelp Names;
Begin Scalar Out!* := HelpOut!* Or StdOut!*;
    If Null Names And HelpIn!* Then Names := List ChannelRead HelpIn!*;
    SysFreshLine Out!*;
    If Null Names Then GeneralHelp();
    For Each Name . Later On Names Do <<HelpOn AskedName Name; If Later Then Terpri()>>
End;

% A keyword of modern RLISP has been read as the id that has its row in the parser's table.
Procedure AskedName X;
    If EqCar(X, 'Quote) Then AskedName Cadr X
    Else If StringP X Then Intern SysMapText(X, 'SysUpperCase)
    Else If Not IdP X Then NonIdError(X, 'Help)
    Else If Car Get(SysPlainName X, 'SysKeyword) Eq X Then SysPlainName X
    Else X;

Procedure GeneralHelp();
<<  ShowText SysOpeningComment SysModuleSource 'Help;
    ShowNames("Modules:", SysBuiltInModules());
    ShowNames("Loaded:", Reverse Options!*) >>;

Procedure HelpOn Name;
    If Get(Name, 'HelpFunction) Then Apply(Get(Name, 'HelpFunction), NIL)
    Else If Get(Name, 'HelpString) Then Prin2T Get(Name, 'HelpString)
    Else If Get(Name, 'HelpFile) Then ShowText LinesOf Get(Name, 'HelpFile)
    Else If !*ModernRlisp And Null GetD Name And SyntaxText Name Then ShowText SyntaxText Name
    Else ShowAll(Name, FindTopics Name);

Procedure ShowAll(Name, Topics);
Begin Scalar Manifest := SysModuleSource Name Or OwnManifest Name;
    For Each Topic . Later On Topics Do <<ShowTopic Topic; If Later Or Manifest Then Terpri()>>;
    If Manifest Then ShowModule(Name, Manifest)
    Else If Name Memq SysResidentModules!* Then
        PrintF("The module %w is part of the resident system, and needs no Load.%n", Name)
    Else If Topics Then NIL
    Else If GetD Name Then PrintF("%p is a%w %w, and no comment describes it.%n",
                                  Name, If ExprP Name Then "n" Else "", Car GetD Name)
    Else If SyntaxText Name Then ShowText SyntaxText Name
    Else PrintF("There is no help for %p.%n", Name)
End;

% The topics of the function and the variables that Name may mean.
Procedure FindTopics Name;
Begin Scalar Text := Id2String Name, At := IndexOf("::", Text),
             Qualifier := At And SubSeq(Text, 0, At), IsOwn := FlagP(Name, 'User) And GetD Name;
    If At Then Text := SubSeq(Text, At + 2, StringLength Text);
    Return For Each Spelling In List(Text, Concat("*", Text), Concat(Text, "*")) Join
               OwnTopics(Qualifier, Spelling)
               Or If Not(IsOwn And Spelling Eq Text) Then
                      SysLibraryTopics(If At Then BldMsg("%w::%w", Qualifier, Spelling)
                                       Else Spelling)
End;

Procedure OwnFiles();
    For Each File In SysDefiningFiles!* When FileP File And Not SysStartsWithP(File, "$rlisp/")
        Collect File;

% The program's own file that has the statement Module Name.
Procedure OwnManifest Name;
    Get(Name, 'SysExports)
    And For Each File In OwnFiles() When Id2String Name Member NamesAfter("MODULE", File) Some File;

% The last definition in the latest of the program's files that has one, in a list.
Procedure OwnTopics(Qualifier, Spelling);
    For Each File In OwnFiles() With Found When DefinesInP(File, Qualifier, Spelling) Some
    <<  For Each Topic In TopicsOf File When TopicName Topic = Spelling Do Found := List Topic;
        Found >>;

% Whether a definition of this spelling in File would have this qualifier, which may be NIL.
Procedure DefinesInP(File, Qualifier, Spelling);
Begin Scalar Modules := NamesAfter("MODULE", File);
    Return If Qualifier Then Qualifier Member Modules
           Else Null Modules Or Spelling Member NamesAfter("PUBLISH", File)
                Or FlagP(Intern Spelling, 'User)
End;

Procedure ShowTopic Topic;
    With Topic Topic Do
    <<  ChannelWriteString(Out!*,
            If StringP Heading Then Heading
            Else If Null Heading Then BldMsg("Function %p", Intern Name)
            Else If Name[0] Eq Char !* Then BldMsg("Switch %w", SubSeq(Name, 1, Size Name + 1))
            Else BldMsg("Variable %p", Intern Name));
        If Module Then
            PrintF("   (%w %p)",
                   Case Access Of 'Plain: "Load"; 'Exported: "Import"; 'Private: "private to" End,
                   Module);
        Terpri();
        ShowText For Each Line In Remark Collect Concat("    ", Line) >>;

Procedure ShowModule(Name, Manifest);
<<  ShowText SysOpeningComment Manifest;
    If IndexOf("$rlisp/lisp-lib/", Manifest) Then ShowNames("It defines:", NamesOf(Name, 'Plain))
    Else ShowNames("It exports:", If SysModuleSource Name Then NamesOf(Name, 'Exported)
                                  Else NamesAfter("EXPORT", Manifest)) >>;

Procedure NamesOf(Module, Access);
    For Each Spelling . Topics In HashTablePairs TopicIndex()
        When Not IndexOf("::", Spelling) And Not SysInternalP Intern Spelling
             And (For Each Topic In Topics Some
                      TopicModule Topic Eq Module And TopicAccess Topic Eq Access)
        Collect Spelling;

Procedure ShowText Lines;
    For Each Line In Lines Do <<ChannelWriteString(Out!*, Line); Terpri()>>;

Procedure ShowNames(Title, Names);
    If Names Then PrintF("%n%w %l%n", Title, Names);

End;

% The index of the sources that are built in. A name that a Module statement qualifies is filed as
% MODULE::NAME, and also as NAME if a language or the kit exports it.

Fluid '(Index!*);  % for each spelling, the topics of its definitions

Procedure TopicIndex();
    Index!* Or (Index!* := NewIndex());

Procedure NewIndex();
Begin Scalar Index := MakeHashTable 'Equal, Files := MakeHashTable 'Eq;
    For Each Path In SysBuiltInSources()
        When IndexOf(".red", Path) Or Concat("$rlisp/", Path) = Const KernelHelp
        Do Push(Concat("$rlisp/", Path), HashTableGet(Files, SysModuleOfPath Path));
    For Each Module . Sources In HashTablePairs Files Do AddModule(Index, Module, Reverse Sources);
    Return Index
End;

Procedure AddModule(Index, Module, Files);
Begin Scalar Qualifier := Module And Car NamesAfter("MODULE", SysModuleSource Module),
             Published := Qualifier And For Each File In Files Join NamesAfter("PUBLISH", File),
             Exported := For Each File In Files When SysStartsWithP(File, "$rlisp/lang")
                             Join NamesAfter("EXPORT", File);
    For Each Topic In MapCan(Files, `TopicsOf) Do
    Begin Scalar Name := TopicName Topic;
        TopicModule Topic := Module;
        If Qualifier And Not(Name Member Published) Then
        <<  TopicAccess Topic := If Name Member Exported Then 'Exported Else 'Private;
            FileUnder(Index, BldMsg("%w::%w", Qualifier, Name), Topic) >>;
        If TopicRemark Topic And TopicAccess Topic Ne 'Private Then FileUnder(Index, Name, Topic)
    End
End;

Procedure FileUnder(Index, Spelling, Topic);
    HashTableGet(Index, Spelling) := AConc(HashTableGet(Index, Spelling), Topic);

% The one definition that counts, in a list: that of a loaded module, or else the resident one.
Procedure SysLibraryTopics Spelling;
Begin Scalar Topics := HashTableGet(TopicIndex(), Spelling),
             Plain := For Each Topic In Topics When TopicAccess Topic Eq 'Plain Collect Topic,
             Best := (For Each Topic In Plain When TopicModule Topic Memq Options!* Some Topic)
                     Or (For Each Topic In Plain When Null TopicModule Topic Some Topic)
                     Or Car Plain Or Car Topics;
    Return Best And List Best
End;

% The module that a built-in source belongs to; NIL for the resident library and the kernel.
Procedure SysModuleOfPath Path;
    For Each Folder In '("lisp-lib/modules/" "lang/") With Stop := IndexOf(".red", Path)
        When Stop And SysStartsWithP(Path, Folder)
        Some SysModuleId SubSeq(Path, StringLength Folder,
                                StringSearch("/", Path, StringLength Folder, Stop) Or Stop);

Procedure SysModuleSource Name;
Begin Scalar Stem := SysMapText(Name, 'SysLowerCase);
    Return If Stem Member SysBuiltInModules() Then
               SysBuiltInSource Concat(Stem, ".red") Or SysBuiltInSource BldMsg("lang/%w.red", Stem)
               Or "$rlisp/lisp-lib/psl.red"
End;

% The file syntax.txt has an entry for each construct of modern RLISP: a line of the words that
% lead to it, and then its text.
Procedure SyntaxText Word;
    For Each Line . Later On LinesOf "$rlisp/lisp-lib/modules/help/syntax.txt"
        When CommandLineP Line And Id2String Word Member WordsOf(Line, NIL)
        Some LeadingComment Later;

End;

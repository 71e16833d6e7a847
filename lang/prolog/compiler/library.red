% Building the procedures of the library that are written in Prolog.
%
% In its files, :- protected(Indicators) and :- library(Indicators) give procedures their access.
% The others are private. Goals in a body always mean the system's own procedures.

% PlCompileLibrary("a.pl", "b.pl") expands to the definitions of all their procedures.
Macro Procedure PlCompileLibrary Form;
Begin Scalar PlInLibrary!* := T, Clauses := MakeHashTable 'Equal, Access := MakeHashTable 'Equal,
             Declarations;
    For Each File In Cdr Form Do PlReadLibrary(SysBesideInput File, Clauses, Access);
    Declarations := For Each Key In HashTableKeys Clauses Collect
                        `(PlDeclareBuiltin ',(Car Key) ,(Cdr Key) ',(PlLibraryEntry Key) 'Control
                                           ',(HashTableLookup(Access, Key, 'Private)));
    For Each Declaration In Declarations Do Eval Declaration;
    Return `(ProgN ,@Declarations
                   ,@(For Each Entry In HashTablePairs Clauses Join
                          PlLibraryDefinitions(Car Entry, Reverse Cdr Entry)))
End;

Procedure PlLibraryEntry Key;
    PlQualifiedName("builtin", Car Key, Cdr Key);

Procedure PlReadLibrary(File, Clauses, Access);
Begin Scalar Stream := PlTextStream(ReadSourceFile File, File), Term;
    While (Term := PlReadOrStop Stream) Ne Pl "end_of_file" Do
        If PlIs(Term, ":-", 1) Then PlNoteAccess(PlArg(Term, 1), Access)
        Else PlNoteLibraryClause(PlClauseParts Term, Clauses)
End;

Procedure PlReadOrStop Stream;
Begin Scalar Reading := PlReadTerm Stream;
    Return If PlMisreadingP Reading Then StdError PlSyntaxErrorPlace(Stream, Reading)
           Else PlReadingTerm Reading
End;

Procedure PlNoteAccess(Declaration, Access);
    For Each Indicator In PlElements PlArg(Declaration, 1) Do
        HashTablePut(Access, PlArg(Indicator, 1) . PlArg(Indicator, 2),
                     If PlName Declaration Eq Pl "protected" Then 'Protected Else 'Library);

Procedure PlNoteLibraryClause(Parts, Clauses);
Begin Scalar Key := PlName Car Parts . PlArity Car Parts;
    HashTablePut(Clauses, Key,
                 PlNewClause(NIL, Car Parts, Cdr Parts, NIL) . HashTableGet(Clauses, Key))
End;

Procedure PlLibraryDefinitions(Key, Clauses);
    For Each Fn In PlTranslate(PlLibraryEntry Key, Cdr Key, Clauses) Join
        List(`(De ,(PlFunctionName Fn) ,@(Cdr PlFunctionDefinition Fn)),
             PlFunctionMeaning Fn
             And `(Put ',(PlFunctionName Fn) 'PlMeaning ',(PlFunctionMeaning Fn)));

End;

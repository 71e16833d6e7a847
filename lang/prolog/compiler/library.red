% Building the procedures of the library that are written in Prolog.
%
% In its files, :- protected(Indicators) and :- library(Indicators) give procedures their access.
% The others are private. Goals in a body always mean the system's own procedures.

% CompileLibrary("a.pl", "b.pl") expands to the definitions of all their procedures.
Macro Procedure CompileLibrary Form;
Begin Scalar InLibrary!* := T, Clauses := MakeHashTable 'Equal, Access := MakeHashTable 'Equal,
             Declarations;
    For Each File In Cdr Form Do ReadLibrary(BesideInput File, Clauses, Access);
    Declarations := For Each Key In HashTableKeys Clauses Collect
                        `(DeclareBuiltin ',(Car Key) ,(Cdr Key) ',(LibraryEntry Key) 'Control
                                           ',(HashTableLookup(Access, Key, `Internal)));
    For Each Declaration In Declarations Do Eval Declaration;
    Return `(ProgN ,@Declarations
                   ,@(For Each Entry In HashTablePairs Clauses Join
                          LibraryDefinitions(Car Entry, Reverse Cdr Entry)))
End;

Procedure LibraryEntry Key;
    QualifiedName("builtin", Car Key, Cdr Key);

Procedure ReadLibrary(File, Clauses, Access);
Begin Scalar Stream := TextStream(ReadSourceFile File, File), Term;
    While (Term := ReadOrStop Stream) Ne Term "end_of_file" Do
        If FunctorP(Term, ":-", 1) Then NoteAccess(Arg(Term, 1), Access)
        Else NoteLibraryClause(ClauseParts Term, Clauses)
End;

Procedure ReadOrStop Stream;
Begin Scalar Reading := ReadTerm Stream;
    Return If MisreadingP Reading Then StdError SyntaxErrorPlace(Stream, Reading)
           Else ReadingTerm Reading
End;

Procedure NoteAccess(Declaration, Access);
    For Each Indicator In ElementsOf Arg(Declaration, 1) Do
        HashTablePut(Access, Arg(Indicator, 1) . Arg(Indicator, 2),
                     If NameOf Declaration Eq Term "protected" Then `Protected Else `Library);

Procedure NoteLibraryClause(Parts, Clauses);
Begin Scalar Key := NameOf Car Parts . ArityOf Car Parts;
    HashTablePut(Clauses, Key,
                 NewClause(NIL, Car Parts, Cdr Parts, NIL) . HashTableGet(Clauses, Key))
End;

Procedure LibraryDefinitions(Key, Clauses);
    For Each Fn In Translate(LibraryEntry Key, Cdr Key, Clauses) Join
        List(`(De ,(UnitName Fn) ,@(Cdr UnitDefinition Fn)),
             UnitMeaning Fn
             And `(Put ',(UnitName Fn) 'MeaningOf ',(UnitMeaning Fn)));

End;

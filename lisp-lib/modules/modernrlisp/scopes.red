% What each name stands for, in a file that has asked for modern RLISP.
%
% A module is a renaming. The parser shows every id to SysMeaningOf as it is read, and goes on with
% the answer: ICON::EMIT for Emit inside the module Icon, or the id that has Match's row in the
% parser's table for Match. No plain id gets a new meaning, so other files are not affected.
%
% A quotation is data, and is left as it is. A template is code, and its names are replaced.

% SysScope!* is (module . names), where the module is NIL outside any. Own and Imported are tables
% from a plain name to its id. Families gives the names that come with that of a record. Outer is
% the scope that EndModule goes back to.
DefRecord(SysNames, Own, Imported, Families, Outer);

Fluid '(SysLastWord!*       % the id that was read last, or NIL after anything quoted
        SysInHeading!*      % whether a template that is a heading is being read
        SysFinishCommand!*); % a function to apply to the command being read, once it is whole

Procedure SysStartModernSyntax();
    <<SysSyntax!* := 'SysMeaningOf; If Null SysScope!* Then SysEnterScope NIL>>;

Procedure SysEnterScope Module;
    SysScope!* := Module . MakeSysNames(MakeHashTable 'Eq, MakeHashTable 'Eq, MakeHashTable 'Eq,
                                        SysScope!*);

Smacro Procedure SysThisModule();
    Car SysScope!*;

Smacro Procedure SysOwnNames();
    SysNamesOwn Cdr SysScope!*;

% Makes Word stand for Keyword, an id that has a row in the parser's table. Where is ANYWHERE, or
% COMMAND for a word that is a keyword only at the start of a command.
Procedure SysDefineKeyword(Word, Keyword, Where);
    Put(Word, 'SysKeyword, Keyword . Where);

Procedure SysMeaningOf(Kind, Datum);
Begin Scalar Previous := SysLastWord!*;
    SysLastWord!* := Kind Eq 'SysName And Datum;
    Return Case Kind Of
        'SysName:
            If Previous Memq '(Procedure DefRecord) Then
                <<SysDeclareName Datum; SysMeaningOfName Datum>>
            Else SysKeywordFor Datum Or SysMeaningOfName Datum;
        'SysTemplate:
        <<  If SysInHeading!* And PairP Datum Then SysDeclareName Car Datum;
            SysMapNames(Datum, 'SysMeaningOfName) >>;
        'SysQuotation:
            SysMapNames(Datum, If Previous Memq '(Fluid Global) Then 'SysDeclareName);
        'SysCommand: SysFinishedCommand Datum;
        Default: Datum
    End
End;

% For completion: whether a plain name has a meaning here.
Procedure SysKnownNameP Name;
    Get(Name, 'SysKeyword) Or HashTableGet(SysOwnNames(), Name)
    Or HashTableGet(SysNamesImported Cdr SysScope!*, Name);

Procedure SysFinishedCommand Form;
Begin Scalar Finish := SysFinishCommand!*;
    SysFinishCommand!* := NIL;
    Return If Finish And Not SysIsChecking!* Then Apply(Finish, List Form) Else Form
End;

Procedure SysKeywordFor Word;
Begin Scalar Row := Get(Word, 'SysKeyword);
    Return If Row And (Cdr Row Eq 'Anywhere Or Null SysCommandWord!*) Then Car Row
End;

Procedure SysMeaningOfName Name;
Begin Scalar Id := HashTableGet(SysOwnNames(), Name)
                   Or HashTableGet(SysNamesImported Cdr SysScope!*, Name);
    If PairP Id Then
        StdError BldMsg("%w is exported by both %w and %w; say which, as in %w::%w",
                        Name, Car Id, Cdr Id, Car Id, Name);
    If Null Id And SysThisModule() And SysModuleOfName Name Then
        Return SysQualifiedName(SysModuleOfName Name, SysPlainName Name);
    Return Id Or Name
End;

% Makes Name one of this module's own, and gives its id.
Procedure SysDeclareName Name;
    If Null SysThisModule() Or Not IdP Name Then Name
    Else HashTableGet(SysOwnNames(), Name)
         Or If SysReservedP Name Then
                StdError BldMsg("%w is a word of RLISP, so a module cannot define it", Name)
            Else HashTablePut(SysOwnNames(), Name, SysQualify(SysThisModule(), Name));

Procedure SysReservedP Name;
    Get(Name, 'RlispPrefix) Or Get(Name, 'RlispInfix)
    Or Name Memq '(T NIL Each Default Otherwise Comment Lisp Quote Function Cond Prog ProgN)
    Or Cdr Get(Name, 'SysKeyword) Eq 'Anywhere And SysThisModule() Ne 'Rlisp;

% A copy of a quotation or a template with each id replaced by Fn's value, if there is an Fn. The
% reader has taken Module::Name for four elements, and the holes have been parsed already.
Procedure SysMapNames(Tree, Fn);
    If IdP Tree Then If Fn And Tree Then Apply(Fn, List Tree) Else Tree
    Else If VectorP Tree Then List2Vector SysMapNames(Vector2List Tree, Fn)
    Else If Atom Tree Or Car Tree Memq '(SysHole SysSplice) Then Tree
    Else If IdP Car Tree And EqCar(Cdr Tree, '!:) And EqCar(Cddr Tree, '!:) And PairP Cdddr Tree
        Then SysQualifiedName(First Tree, Fourth Tree) . SysMapNames(Cddddr Tree, Fn)
    Else SysMapNames(Car Tree, Fn) . SysMapNames(Cdr Tree, Fn);

End;

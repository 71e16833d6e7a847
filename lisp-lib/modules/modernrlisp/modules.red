% The statements Module, EndModule, Import, Export, Private and Publish.
%
% Each changes the meaning of names as soon as it is read, and gives a form that does what must
% also happen when a compiled file is loaded.

% Makes Word, at the start of a command, a statement. Parser is given the token after it.
Procedure SysDefineCommand(Word, Parser);
Begin Scalar Keyword := SysQualify('Statement, Word);
    Put(Keyword, 'RlispPrefix, List(NIL, Parser));
    SysDefineKeyword(Word, Keyword, 'Command)
End;

% Reads one name, and gives it without its module.
Procedure SysParseName Token;
    If Not IdP Token Or Token Memq '(!*Semicol!* !*Comma!* !*LPar!* !*RPar!*) Then
        StdError BldMsg("Missing name after %w", SysWordOf SysCommandWord!*)
    Else <<Op := Scan(); SysPlainName Token>>;

Procedure SysWordOf Keyword;
Begin Scalar Text := Id2String Keyword;
    Return SubSeq(Text, SysLastIndex(Char !:, Text) + 1, StringLength Text)
End;

% Parser's results for some items with commas between.
Procedure SysParseItems(Token, Parser);
    Apply(Parser, List Token) . If Op Eq '!*Comma!* Then SysParseItems(Scan(), Parser);

Procedure SysNeedModule();
    SysThisModule() Or StdError BldMsg("%w must be inside a module", SysWordOf SysCommandWord!*);

% Module Name;
Procedure SysParseModule Token;
Begin Scalar Name := SysParseName Token;
    If Name Eq 'Lisp Or Null Name Then StdError BldMsg("A module cannot be called %w", Name);
    If SysThisModule() Then SysLeaveModule();
    If !*Defn And Null Get(Name, 'SysExports) Then Flag1(Name, 'SysToBeLoaded);
    Put(Name, 'SysExports, Get(Name, 'SysExports) Or List Name);
    SysEnterScope Name;
    SysSurveyModule();
    Return `(BothTimes (SysExport ',Name NIL))
End;

% EndModule;
Procedure SysParseEndModule Token;
    <<Op := Token; SysNeedModule(); SysLeaveModule(); NIL>>;

Procedure SysLeaveModule();
    SysScope!* := SysNamesOuter Cdr SysScope!*;

% Import Module, ...;
Procedure SysParseImport Token;
Begin Scalar Modules := SysParseItems(Token, 'SysParseName);
    MapC(Modules, 'SysImportModule);
    Return `(BothTimes (MapC ',Modules 'SysRequireModule))
End;

% A name that two modules export with different meanings stands for the pair of them. Reading the
% module's file must not change how the Import itself was ended.
Procedure SysImportModule Module;
Begin Scalar Imported := SysNamesImported Cdr SysScope!*, Earlier;
    Begin Scalar Op, Semic!*; SysRequireModule Module End;
    For Each Group In Cdr Get(Module, 'SysExports) Do
        For Each Entry In Group Do
        <<  Earlier := HashTableLookup(Imported, Car Entry, Cdr Entry);
            If IdP Earlier Then
                HashTablePut(Imported, Car Entry,
                             If Earlier Eq Cdr Entry Then Earlier
                             Else (SysModuleOfName Earlier Or 'Lisp) . Module) >>
End;

% Export Name, Alias = Name, ...;
Procedure SysParseExport Token;
    `(BothTimes (SysExport ',(SysNeedModule())
                           ',(For Each Entries In SysParseItems(Token, 'SysParseExported) Join
                                  Entries)));

Procedure SysParseExported Token;
Begin Scalar Name := SysParseName Token;
    If Op Ne 'Equal Then
        Return For Each Id In SysFamilyOf Name Collect Id . SysDeclareName Id;
    Token := Scan();
    SysParseName Token;
    Return List(Name . HashTablePut(SysOwnNames(), Name, Token))
End;

% Private Name, ...; and Publish Name, ...;
Procedure SysParsePrivate Token;
    SysParseNames(Token, 'SysDeclareName);

Procedure SysParsePublish Token;
    SysParseNames(Token, 'SysPublishName);

Procedure SysParseNames(Token, Declare);
    <<SysNeedModule(); MapC(SysParseItems(Token, 'SysParseName), Declare); NIL>>;

% Inline Procedure ...; flags the procedure INLINE and defines it.
Procedure SysParseInline Token;
Begin Scalar Definition := RdRight(6, Token);
    If Not EqCar(Definition, 'De) Then StdError "INLINE must be followed by PROCEDURE";
    Return `(SysDefineInline ,@(Cdr Definition))
End;

Macro Procedure SysDefineInline Form;
    `(ProgN (BothTimes (Flag1 ',(Second Form) 'Inline)) (De ,@(Cdr Form)));

Flag('(SysDefineInline), 'SysDeclares);

SysDefineCommand('Module, 'SysParseModule);
SysDefineCommand('EndModule, 'SysParseEndModule);
SysDefineCommand('Import, 'SysParseImport);
SysDefineCommand('Export, 'SysParseExport);
SysDefineCommand('Private, 'SysParsePrivate);
SysDefineCommand('Publish, 'SysParsePublish);
SysDefineCommand('Inline, 'SysParseInline);

End;

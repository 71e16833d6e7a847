% How the command line and In find a language that is written on this Lisp.
%
% DefineLanguage says which files a language reads and which module implements it. The built-in
% module LANGUAGES, if there is one, does that for those that come with the system. Once loaded, the
% implementation gives the language's name these properties, each a function:
%
%     RunProgram(File)    runs a program, and gives its exit status
%     IncludeFile(File)   what In does with a file
%     EmitLisp(File)      prints the Lisp that a file becomes
%     Tokens(File), Tree(File), Translation(File)   lists of its tokens, trees and Lisp forms
%     Check(File)         a list of the language kit's Findings, made without running the program
%     TopLevel()          a session
%     RunText(Texts)      runs the list of texts given with -e, and gives the exit status
%     Call(Name, Arguments) a generator of the results of one of its functions
%     PrepareProgram(File) translates a program, and gives a form that runs it and gives its status,
%                          inside (SELFCONTAINED form) if the program calls no other language

Fluid '(SysLanguages!*);  % (name extension module) for each language

% Makes a language known. Extension is in lower case and has no dot; NIL if it has none of its own.
Procedure DefineLanguage(Name, Extension, Module);
    <<SysLanguages!* := List(Name, Extension, Module) . DelatQ(Name, SysLanguages!*); Name>>;

Procedure SysKnownLanguages();
<<  If "languages" Member SysBuiltInModules() Then SysLoadBuiltIn 'Languages;
    SysLanguages!* >>;

% The extension of a file's name, in lower case and without the dot.
Procedure SysExtension Name;
Begin Scalar Dot := SysLastIndex(Char !., Name);
    If Dot <= SysLastIndex(Char !/, Name) Then Return "";
    Return SysMapText(SysCopyOfRange(Name, Dot + 1, StringLength Name), 'SysLowerCase)
End;

% The language that a file's name says it is in, or NIL.
Procedure SysLanguageOfFile Name;
Begin Scalar Extension := SysExtension Name;
    If Extension Member '("red" "r") Then Return 'Rlisp;
    If Extension Member '("sl" "lsp") Then Return 'Lisp;
    Return For Each Row In SysKnownLanguages() Do If Second Row = Extension Then Exit First Row
End;

% EnterLanguage 'Icon goes to that language's prompt, and comes back when it is left.
Procedure EnterLanguage Name;
Begin Scalar Language := SysModuleId Name;
    If Language Eq 'Lisp Then SysEnterLisp()
    Else If Language Eq 'Rlisp Then BeginRlisp()
    Else Apply(SysLanguageFunction(Language, 'TopLevel), NIL)
End;

% CallLanguage(Language, Name, Argument ...) gives a generator of the results of a function of
% another language: CallLanguage('Icon, "primes", 100).
Nexpr Procedure CallLanguage Arguments;
    ApplyLanguage(Car Arguments, Cadr Arguments, Cddr Arguments);

% CallLanguage, with a list of the arguments.
Procedure ApplyLanguage(Language, Name, Arguments);
    If SysModuleId Language Memq '(Lisp Rlisp) Then SysLispResults(Name, Arguments)
    Else Apply(SysLanguageFunction(SysModuleId Language, 'Call),
               List(SysNameAsString Name, Arguments));

% A Lisp function has one result, unless that is a generator.
Procedure SysLispResults(Name, Arguments);
Begin Scalar Fn := If StringP Name Then SysModuleId Name Else Name, Value;
    Value := If IdP Fn And Car GetD Fn Neq 'Expr Then Eval(Fn . MapCar(Arguments, 'MkQuote))
             Else Apply(Fn, Arguments);
    Return If GeneratorP Value Then Value Else GeneratorOf List Value
End;

Procedure SysLanguageRow Language;
    Atsoc(Language, SysKnownLanguages())
    Or StdError BldMsg("There is no language called %w", SysNameAsString Language);

% One of a language's functions. Its module is loaded if need be.
Procedure SysLanguageFunction(Language, Indicator);
Begin Scalar Row := SysLanguageRow Language;
    If Null Get(Language, Indicator) Then
        If Not SysLoadBuiltIn Third Row Then EvLoad List Third Row;
    Return Get(Language, Indicator) Or StdError BldMsg("%w has no %w", Language, Indicator)
End;

End;

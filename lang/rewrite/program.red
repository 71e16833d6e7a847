% The program: adding a text's rules to it, checking them, and defining the Lisp functions.
%
% A function's Lisp form depends on the shapes of those it calls. So when a second text redefines
% some functions, all are translated again.

Fluid '(Gateways!*   % from a function's name to the code by which other languages call it
        Given!*      % (id . value) for the variables of the call in which a break evaluates
        CallsOut!*); % whether some rule calls another language

Program!* := MakeHashTable 'Equal;
Gateways!* := MakeHashTable 'Equal;

Procedure ReadProgram File;
    Reading(ReadSourceFile File, File, `ParseProgram);

Procedure FunctionNames();
    HashTableKeys Program!*;

Procedure DefinedP Name;
    HashTableGet(Program!*, Name) Or FindBuiltin Name;

% Reports the names in a text that mean nothing. Own is a table of the text's own functions.
Procedure CheckNames(Text, Own);
    Gathering(`Wording, NoteUnknownNames(Text, Own));

Procedure NoteUnknownNames(Text, Own);
<<  For Each Token(_, _, Name, Where) In SourceCalls Text
        When Not(HashTableGet(Own, Name) Or DefinedP Name Or Name Member SourceFaulty Text) Do
        NoteFault(Where, Concat("undefined function ", Name),
                  Suggestion(Name, NConc(HashTableKeys Own, DefinedNames())));
    NoteUnbound Text >>;

Procedure NoteUnbound Text;
    For Each Token(_, Bound, Name, Where) In SourceUnbound Text Do
        NoteFault(Where, Concat("unbound variable ", Name),
                  Suggestion(Name, MapCar(Bound, 'Id2String)));

Procedure DefinedNames();
    NConc(FunctionNames(), HashTableKeys Builtins!*);

% Makes a text's functions part of the program, in place of any of the same names, and analyses
% the whole. Gives the names. A faulty text changes nothing.
Procedure AddSource Text;
Begin Scalar Groups := RulesByName Text;
    CheckNames(Text, Groups);
    HashTableClear Gateways!*;
    For Each Name In SourceCalls Text When TokenText Name Member '("foreign" "foreignfirst") Do
        CallsOut!* := T;
    AddDefinitions Groups;
    Return HashTableKeys Groups
End;

% A table of each function's rules, the last first.
Procedure RulesByName Text;
Begin Scalar Groups := MakeHashTable 'Equal;
    For Each Rule In SourceRules Text Do Push(Rule, HashTableGet(Groups, RuleName Rule));
    Return Groups
End;

Procedure AddDefinitions Groups;
<<  For Each Name . Old In HashTablePairs Program!* Do
        HashTablePut(Program!*, Name, NewDefinition DefinitionRules Old);
    For Each Name . Rules In HashTablePairs Groups Do
        HashTablePut(Program!*, Name, NewDefinition ReversIP Rules);
    Analyse EntriesOf FunctionNames() >>;

Procedure EntriesOf Names;
    For Each Name In Names Join Append(DefinitionEntries HashTableGet(Program!*, Name), NIL);

% The forms (DE name parameters body) of some of the program's functions.
Procedure TranslateFunctions Names;
    For Each Entry In EntriesOf Names Join WithBreak(Entry, TranslateEntry Entry);

Procedure Install Forms;
    For Each `(De ,Name ,@Fn) In KeepCallers Forms Do
        DefineQuietly(Name, 'Expr, CompileLambda(Name, 'Lambda . Fn));

% The Lisp for an expression: the definitions of any new entries that it needs, and then the form
% that gives the list of its values. It may use the variable $GIVEN, which no text can name.
Procedure TranslateExpression Nodes;
Begin Scalar Bindings!* := MakeHashTable 'Eq,
             Root := Entry("", 0, NIL, List Rule("", NIL, NIL, Nodes)),
             Reached := DelQ(Root, Analyse List Root);
    Bind('!$Given, Binding '!$Given);
    For Each Id . Value In Given!* Do Bind(Id, Binding MkQuote Value);
    Return AConc(MapCan(Reached, `TranslateEntry), WithVariables ListForm Nodes)
End;

% A function from the value of $GIVEN to the list of the values of an expression.
Procedure CompileExpression Nodes;
Begin Scalar Form . Definitions := Reverse TranslateExpression Nodes;
    Install Definitions;
    Return CompileLambda('ReWrite, `(Lambda (!$Given) ,Form))
End;

Procedure Evaluate Nodes;
    Apply(CompileExpression Nodes, '(NIL));

% The expression SYSresidue[top[]], which is what running a program means.
Procedure MainExpression();
    If DefinedP "top" Then List Call("SYSresidue", List Call("top", NIL)) Else NoMatch("top", NIL);

End;

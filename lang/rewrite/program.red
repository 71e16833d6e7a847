% The program: adding a text's rules to it, checking them, and defining the Lisp functions.
%
% A function's Lisp form depends on the shapes of those it calls. So when a second text redefines
% some functions, all are translated again.

Fluid '(Gateways!*   % from a function's name to the code by which other languages call it
        CallsOut!*); % whether some rule calls another language

Program!* := MakeHashTable 'Equal;
Gateways!* := MakeHashTable 'Equal;

Procedure ReadProgram File;
    Reading(ReadSourceFile File, File, `ParseProgram);

Procedure FunctionNames();
    HashTableKeys Program!*;

Procedure DefinedP Name;
    HashTableGet(Program!*, Name) Or FindBuiltin Name;

% Reports the first name in a text that means nothing. Own is a table of the text's own functions.
Procedure CheckNames(Text, Own);
Begin Scalar Unbound := Car SourceUnbound Text,
             Undefined := For Each Name In SourceCalls Text
                              When Not(HashTableGet(Own, TokenText Name) Or DefinedP TokenText Name)
                              Some Name;
    If Undefined And Not(Unbound And PlaceBeforeP(TokenPlace Unbound, TokenPlace Undefined)) Then
        RefuseName("undefined function ", Undefined);
    CheckVariables Text
End;

Procedure CheckVariables Text;
    If SourceUnbound Text Then RefuseName("unbound variable ", Car SourceUnbound Text);

Procedure RefuseName(Complaint, Name);
    LoadError(TokenPlace Name, Concat(Complaint, TokenText Name));

% Makes a text's functions part of the program, in place of any of the same names, and analyses
% the whole. Gives the names. A faulty text changes nothing.
Procedure AddSource Text;
Begin Scalar Groups := MakeHashTable 'Equal;
    For Each Rule In SourceRules Text Do Push(Rule, HashTableGet(Groups, RuleName Rule));
    CheckNames(Text, Groups);
    HashTableClear Gateways!*;
    For Each Name In SourceCalls Text When TokenText Name Member '("foreign" "foreignfirst") Do
        CallsOut!* := T;
    For Each Name . Old In HashTablePairs Program!* Do
        HashTablePut(Program!*, Name, NewDefinition DefinitionRules Old);
    For Each Name . Rules In HashTablePairs Groups Do
        HashTablePut(Program!*, Name, NewDefinition ReversIP Rules);
    Analyse EntriesOf FunctionNames();
    Return HashTableKeys Groups
End;

Procedure EntriesOf Names;
    For Each Name In Names Join Append(DefinitionEntries HashTableGet(Program!*, Name), NIL);

% The forms (DE name parameters body) of some of the program's functions.
Procedure TranslateFunctions Names;
    MapCan(EntriesOf Names, `TranslateEntry);

Procedure Install Forms;
    For Each `(De ,Name ,@Fn) In Forms Do
        DefineQuietly(Name, 'Expr, CompileLambda(Name, 'Lambda . Fn));

% The Lisp for an expression: the definitions of any new entries that it needs, and then the form
% that gives the list of its values. It may use the variable $GIVEN, which no text can name.
Procedure TranslateExpression Nodes;
Begin Scalar Bindings!* := MakeHashTable 'Eq,
             Root := Entry("", 0, NIL, List Rule("", NIL, NIL, Nodes)),
             Reached := DelQ(Root, Analyse List Root);
    Bind('!$Given, Binding '!$Given);
    Return AConc(MapCan(Reached, `TranslateEntry), ListForm Nodes)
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

% The program: adding a text's rules to it, checking them, and defining the Lisp functions.
%
% A function's Lisp form depends on the shapes of those it calls. So when a second text redefines
% some functions, all are translated again. Machine code is made only for those that are called.

Fluid '(RwCallers!*);  % from a function's name to the code by which other languages call it

RwFunctions!* := MakeHashTable 'Equal;
RwCallers!* := MakeHashTable 'Equal;

Procedure RwReadProgram File;
    RwScanning(ReadSourceFile File, File, 'RwParseProgram);

% A table from each name to its rules, latest first.
Procedure RwGroupRules Rules;
Begin Scalar Groups := MakeHashTable 'Equal;
    For Each Rule In Rules Do
        HashTablePut(Groups, RwRuleName Rule, Rule . HashTableGet(Groups, RwRuleName Rule));
    Return Groups
End;

% Reports the first name in a text that means nothing. Groups holds the text's own functions.
Procedure RwCheckUses(Text, Groups);
    For Each Use In RwTextUses Text Do RwCheckUse(Use, Groups);

Procedure RwCheckUse(Use, Groups);
Begin Scalar Name := RwItemValue Cdr Use, Place := RwItemPlace Cdr Use;
    If Car Use Eq 'Unbound Then RwLoadError(Place, Concat("unbound variable ", Name));
    If Not(HashTableGet(Groups, Name) Or RwDefinedP Name) Then
        RwLoadError(Place, Concat("undefined function ", Name))
End;

Procedure RwDefinedP Name;
    HashTableGet(RwFunctions!*, Name) Or RwFindBuiltin Name;

% Makes a text's functions part of the program, in place of any of the same names, and analyses
% the whole. Gives the names. A faulty text changes nothing.
Procedure RwAddText Text;
Begin Scalar Groups := RwGroupRules RwTextRules Text;
    RwCheckUses(Text, Groups);
    RwCallers!* := MakeHashTable 'Equal;
    For Each Old In HashTablePairs RwFunctions!* Do
        HashTablePut(RwFunctions!*, Car Old, RwNewFunction RwFunctionRules Cdr Old);
    For Each Group In HashTablePairs Groups Do
        HashTablePut(RwFunctions!*, Car Group, RwNewFunction ReversIP Cdr Group);
    RwAnalyse RwEntriesOf HashTableKeys RwFunctions!*;
    Return HashTableKeys Groups
End;

Procedure RwEntriesOf Names;
    For Each Name In Names Join Append(RwFunctionEntries HashTableGet(RwFunctions!*, Name), NIL);

Procedure RwDefinitions Entries;
    For Each Entry In Entries Join RwEntryDefinitions Entry;

Procedure RwProgramDefinitions();
    RwDefinitions RwEntriesOf HashTableKeys RwFunctions!*;

% Compiles forms (DE name parameters body), and defines their functions.
Procedure RwInstall Definitions;
    For Each Form In Definitions Do
        SysDefine(Second Form, 'Expr, CompileLambda(Second Form, 'Lambda . Cddr Form));

% The Lisp for an expression: the definitions of any new entries that it needs, and then the form
% that gives the list of its values. The variable GIVEN, which no text can name, is Lisp's $GIVEN.
Procedure RwTranslateExpression Nodes;
Begin Scalar RwBindings!* := MakeHashTable 'Equal, Entry, Reached;
    HashTablePut(RwBindings!*, 'Given, MakeRwBinding('!$Given, NIL, NIL));
    Entry := MakeRwEntry("", 0, NIL, List MakeRwRule("", NIL, NIL, Nodes, NIL), NIL, NIL, NIL);
    Reached := RwAnalyse List Entry;
    Return AConc(RwDefinitions DelQ(Entry, Reached), RwListForm Nodes)
End;

% A function from the value of GIVEN to the list of the values of an expression.
Procedure RwCompileExpression Nodes;
Begin Scalar Forms := Reverse RwTranslateExpression Nodes;
    RwInstall Cdr Forms;
    Return CompileLambda('ReWrite, `(Lambda (!$Given) ,(Car Forms)))
End;

Procedure RwEvaluate Nodes;
    Apply(RwCompileExpression Nodes, '(NIL));

% The expression SYSresidue[top[]], which is what running a program means.
Procedure RwMainExpression();
    If RwDefinedP "top" Then List RwCallByName("SYSresidue", List RwCallByName("top", NIL))
    Else RwNoMatch("top", NIL);

End;

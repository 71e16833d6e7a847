% The syntax tree. Names are strings. Wherever the text has an expression, the tree has a list of
% nodes, since "abc" is three of them.

% Condition is NIL, or a list of the condition's nodes. Rules that the compiler adds have no Place.
DefRecord(RwRule, Name, Patterns, Condition, Results, Place);

% Both a pattern and an expression.
DefRecord(RwConstant, Value);

% Patterns. A binder's Name is NIL for `_', and its Predicate is NIL if it has no type.
DefRecord(RwBinder, Name, Predicate, IsSplice);
DefRecord(RwListPattern, Patterns);

% Expressions. Operators and braces are calls that are for the library only. Analysis fills in a
% call's Target, which is an RwEntry or an RwBuiltin, and its Shape.
DefRecord(RwVariable, Name);
DefRecord(RwCall, Name, Arguments, IsForLibrary, Target, Shape);

Procedure RwCallByName(Name, Arguments);
    MakeRwCall(Name, Arguments, NIL, NIL, NIL);

Procedure RwLibraryCall(Name, Arguments);
    MakeRwCall(Name, Arguments, T, NIL, NIL);

% The constant that is the list of Nodes, if they are all constants.
Procedure RwConstantList Nodes;
    If RwAllP(Nodes, 'RwConstantP) Then
        MakeRwConstant(For Each Node In Nodes Collect RwConstantValue Node);

Procedure RwSplicePatternP Pattern;
    RwBinderP Pattern And RwBinderIsSplice Pattern;

End;

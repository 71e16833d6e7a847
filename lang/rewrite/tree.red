% The syntax tree. Wherever the text has an expression, the tree has a list of nodes, since "abc"
% is three of them. A function's name is a string, and a variable's is the id that Lisp will use.

% name[patterns]::condition -> results;
% A condition that is left out is the constant true. A rule that the compiler adds has no Place.
Record Rule(Name, Patterns, Condition, Results, Place := NIL);

% Patterns. For `_' the Name is NIL. Type is a predicate, or NIL.
Record Binder(Name, Type := NIL);  % x:int
Record Splice(Name, Type := NIL);  % .x:int
Record ListPattern(Patterns);      % {patterns}

% Both a pattern and an expression.
Record Constant(Value);

% Expressions. Operators and braces are calls that are for the library only. Analysis fills in a
% call's Target, which is an Entry or a Builtin, and its Shape. Its text is Width bytes from its
% Place, or with 0 goes on to another line.
Record Variable(Name);
Record Call(Name, Arguments, IsForLibrary := NIL, Target := NIL, Shape := NIL,
            Place := NIL, Width := NIL);

% What one text holds: rules, or else an expression. Calls and Unbound are the tokens that name a
% function in a call, and a variable that no pattern binds. Faulty names the functions that have a
% rule which could not be read.
Record Source(Rules, Expression, Calls, Unbound, Faulty := NIL);

Procedure LibraryCall(Name, Arguments);
    Call(Name, Arguments, IsForLibrary := T);

Procedure Spliced Node;
    LibraryCall("splice", List Node);

Procedure NoCondition();
    List Constant 'True;

% The constant that is the list of Nodes, if they are all constants.
Procedure ConstantList Nodes;
    If AllP(Nodes, `ConstantP) Then Constant MapCar(Nodes, `ConstantValue);

End;

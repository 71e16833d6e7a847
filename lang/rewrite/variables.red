% A rule's variables. Lists never change, so matching builds nothing: a variable is only a name for
% the path to its value. It is bound where a condition or a result uses it.
%
%     head[{a,._}] -> a;        (Let ((a (ICar $1))) a)
%
% A splice that more patterns follow is the segment from its path up to a temporary variable, Stop.

Record Binding(Path, IsSplice := NIL, Stop := NIL, IsUsed := NIL);

Fluid '(Bindings!*     % a table from a name to its Binding, for the current rule
        Temporaries!*  % those of the current Lisp function
        Unnamed!*);    % how many of the current rule's have only a number

% (Let ((variable form) variable ...) body). A variable that stands alone starts as NIL.
Macro Procedure `(Let ,Variables ,@Body);
    `((Lambda ,(For Each Item In Variables Collect If Atom Item Then Item Else First Item) ,@Body)
      ,@(For Each Item In Variables Collect If PairP Item Then Second Item));

Procedure LetForm(Variables, Body);
    If Variables Then `(Let ,Variables ,@(If EqCar(Body, 'ProgN) Then Cdr Body Else List Body))
    Else Body;

% The id for one of the program's variables, which Lisp must be able to bind lexically.
Procedure VariableId Name;
Begin Scalar Id := Intern Name;
    Return If Id Memq '(T NIL) Or FluidP Id Or GlobalP Id Then VariableId Concat(Name, "$") Else Id
End;

% A temporary for the tail of a list: x-end for what follows the splice .x, or else $tail1.
Procedure NewTemporary Name;
Begin Scalar Id := Intern If Name Then Concat(IdName Name, "-end")
                          Else Concat("$tail", Decimal Incr Unnamed!*);
    Temporaries!* := AdjoinQ(Id, Temporaries!*);
    Return Id
End;

Procedure FindBinding Name;
    HashTableGet(Bindings!*, Name);

Procedure Bind(Name, Meaning);
    If Name Then HashTablePut(Bindings!*, Name, Meaning);

% The form of a variable's value, without its name. Only a segment needs a copy.
Procedure BoundValue Meaning;
    With Binding Meaning Do If Stop Then `(Segment ,Path ,Stop NIL) Else Path;

% The form of a variable in an expression: its name, if a Let can bind that at no cost.
Procedure VariableForm Name;
    With Binding FindBinding Name Do
        If Stop Or Path Eq Name Or Not IdP Name Then BoundValue FindBinding Name
        Else <<IsUsed := T; Name>>;

% Form, inside a Let of the variables that it uses.
Procedure WithVariables Form;
    LetForm(For Each Name . Meaning In HashTablePairs Bindings!* When BindingIsUsed Meaning Collect
                <<BindingIsUsed Meaning := NIL; List(Name, BindingPath Meaning)>>,
            Form);

% The path that Form names, or else Form itself.
Procedure PathOf Form;
    If IdP Form And FindBinding Form Then BindingPath FindBinding Form Else Form;

% The Lisp variables for an entry's arguments. One has the name that the rules give it, unless some
% rule uses that name for anything else.
Procedure ArgumentVariables Entry;
Begin Scalar Chosen;
    For N := 1 : EntryArity Entry + (If EntryHasRest Entry Then 1 Else 0) Do
    Begin Scalar Name := For Each Rule In EntryRules Entry Some NameGiven(Entry, Rule, N);
        Push(If Name And Not(Name Memq Chosen) And NamesOnlyP(Name, Entry, N) Then Name
             Else Intern Concat("$", If N > EntryArity Entry Then "rest" Else Decimal N),
             Chosen)
    End;
    Return ReversIP Chosen
End;

Procedure NameGiven(Entry, Rule, N);
    Match Drop(N - 1, RulePatterns Rule) Of
        Binder Name . _ When N <= EntryArity Entry And IdP Name: Name;
        List Splice Name When IdP Name: Name;
        _: NIL
    End;

Procedure NamesOnlyP(Name, Entry, N);
    For Each Rule In EntryRules Entry Every
        NameGiven(Entry, Rule, N) Eq Name Or Not MentionsP(RulePatterns Rule, Name);

Procedure MentionsP(Patterns, Name);
    For Each Pattern In Patterns Some
        Match Pattern Of
            Binder Other, Splice Other: Other Eq Name;
            ListPattern Inner: MentionsP(Inner, Name);
            Constant(): NIL
        End;

End;

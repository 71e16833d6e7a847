% Dialects. The scanner, the parser and the library all work from tables. A dialect is an id that
% has some rows of its own and takes the rest from its parent.
%
%     Table       Key                  Row
%     Token       a spelling           whether the token Begins or Ends an expression, Both, Neither
%     Primary     a spelling           the function that parses an expression that starts so
%     Prefix      a spelling           a builder (see syntax/parser.red)
%     Suffix      a spelling           the function that parses what follows an operand
%     Infix       a spelling           (precedence grouping builder)
%     Declaration a spelling           the function that parses it
%     Keyword     a name               (outcome . details)
%     Function    a name               a built-in procedure
%     Operator    (spelling . arity)   a built-in procedure
%     Predefined  a name               the form for the first value of an undeclared global
%     Wording     a syntax error       the dialect's own words for it
%     Error       a number             its message
%     Hook        an id                a function or a flag, described where it is looked up

Fluid '(Dialect!*    % the dialect that is being read, translated or run
        Lexicons!*); % what the scanner has learnt from the tables: (dialect . lexicon)

Private Parent, Tables;  % the properties of a dialect

Dialect!* := 'Icon;

Procedure DeriveDialect(Dialect, Model);
    <<Lexicons!* := NIL; Put(Dialect, `Parent, Model)>>;

% Gives Dialect a row. The row NIL hides the parent's.
Procedure DefineRow(Dialect, Table, Key, Row);
<<  Lexicons!* := NIL;
    If Null OwnRows(Dialect, Table) Then Push(Table . MakeHashTable 'Equal, Get(Dialect, `Tables));
    HashTablePut(OwnRows(Dialect, Table), Key, Row) >>;

Procedure DefineSameRow(Dialect, Table, Keys, Row);
    For Each Key In Keys Do DefineRow(Dialect, Table, Key, Row);

Procedure DefineRows(Dialect, Table, Entries);
    For Each `(,Key ,Row) In Entries Do DefineRow(Dialect, Table, Key, Row);

Procedure OwnRows(Dialect, Table);
    Cdr Atsoc(Table, Get(Dialect, `Tables));

Procedure LookUp(Table, Key);
    LookUpIn(Dialect!*, Table, Key);

Procedure LookUpIn(Dialect, Table, Key);
Begin Scalar Rows := OwnRows(Dialect, Table), Row := 'Inherited;
    If Rows Then Row := HashTableLookup(Rows, Key, Row);
    If Row Ne 'Inherited Then Return Row;
    Return Get(Dialect, `Parent) And LookUpIn(Get(Dialect, `Parent), Table, Key)
End;

Procedure Hook Name;
    LookUp('Hook, Name);

% A hook that Icon itself does not have, for the library to ask at next to no cost to Icon.
Inline Procedure ForeignHook Name;
    Dialect!* Ne 'Icon And Hook Name;

% Applies a hook to some arguments, or gives NIL if the dialect has none.
Macro Procedure `(CallHook ,Name ,@Arguments);
    `(And (Hook ,Name) (Apply (Hook ,Name) (List ,@Arguments)));

Private Earliest;

% The value of Form, after the forms Later have been evaluated too.
Macro Procedure `(Prog1 ,Form ,@Later);
    `((Lambda (Earliest) ,@Later Earliest) ,Form);

% One Lisp string made of strings, ids and numbers, with Separator between them.
Procedure JoinedText(Parts, Separator);
Begin Scalar Texts := For Each Part In Parts Collect
                          If StringP Part Then Part Else PrintToString(Part, NIL),
             Gap := StringLength Separator, Result, At := 0;
    Result := Make!-String(Max(0, (For Each Text In Texts Sum StringLength Text + Gap) - Gap), 0);
    For Each Text . Later On Texts Do
    <<  CopyRange(Result, At, Text, 0, StringLength Text);
        Incr(At, StringLength Text + Gap);
        If Gap > 0 And Later Then CopyRange(Result, At - Gap, Separator, 0, Gap) >>;
    Return Result
End;

% Joined("line ", 3) is "line 3", and JoinedId gives the id with such a name.
Macro Procedure `(Joined ,@Parts);
    `(JoinedText (List ,@Parts) "");

Macro Procedure `(JoinedId ,@Parts);
    `(Intern (Joined ,@Parts));

End;

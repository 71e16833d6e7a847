% Dialects. The scanner, the parser, the translator and the library all work from tables. A dialect
% is an id that has some rows of its own and takes the rest from its parent.
%
%     Table       Key                  Row
%     Token       a spelling           whether the token Begins or Ends an expression, Both, Neither
%     Primary     a spelling           the function that parses an expression that starts so
%     Prefix      a spelling           the kind of node
%     Suffix      a spelling           the function that parses what follows an operand
%     Infix       a spelling           (precedence grouping kind)
%     Declaration a spelling           the function that parses it
%     Node        a kind of node       (translator . traits)
%     Keyword     a name               (outcome . details)
%     Function    a name               a built-in procedure
%     Operator    (spelling . arity)   a built-in procedure
%     Predefined  a name               the form for the first value of an undeclared global
%     Wording     a syntax error       the dialect's own words for it
%     Error       a number             its message
%     Hook        an id                a function or a flag, described where it is looked up

Fluid '(IconDialect!*);  % the dialect that is being read, translated or run

IconDialect!* := 'Icon;

Procedure IconDeriveDialect(Dialect, Parent);
    Put(Dialect, 'IconParent, Parent);

% Gives Dialect a row. The row NIL hides the parent's.
Procedure IconDefine(Dialect, Table, Key, Row);
Begin Scalar Tables := Get(Dialect, 'IconTables), Rows := Cdr Atsoc(Table, Tables);
    If Null Rows Then Put(Dialect, 'IconTables, (Table . (Rows := MakeHashTable 'Equal)) . Tables);
    HashTablePut(Rows, Key, Row)
End;

% Gives every one of Keys the same row.
Procedure IconDefineAll(Dialect, Table, Keys, Row);
    For Each Key In Keys Do IconDefine(Dialect, Table, Key, Row);

% Each of Entries is (key row).
Procedure IconDefineEach(Dialect, Table, Entries);
    For Each Entry In Entries Do IconDefine(Dialect, Table, First Entry, Second Entry);

Procedure IconOwnRows(Dialect, Table);
    Cdr Atsoc(Table, Get(Dialect, 'IconTables));

Procedure IconLookUp(Table, Key);
    IconLookUpIn(IconDialect!*, Table, Key);

Procedure IconLookUpIn(Dialect, Table, Key);
Begin Scalar Rows := IconOwnRows(Dialect, Table), Row := 'Inherited;
    If Rows Then Row := HashTableLookup(Rows, Key, Row);
    If Not(Row Eq 'Inherited) Then Return Row;
    Return Get(Dialect, 'IconParent) And IconLookUpIn(Get(Dialect, 'IconParent), Table, Key)
End;

Procedure IconHook Name;
    IconLookUp('Hook, Name);

% A hook that Icon itself does not have, for the library to ask at next to no cost to Icon.
SMacro Procedure IconForeignHook Name;
    Not(IconDialect!* Eq 'Icon) And IconHook Name;

% The id whose name joins those of some strings, ids and numbers.
Procedure IconJoinedId Parts;
    Intern IconJoinedText(Parts, "");

% One Lisp string made of strings, ids and numbers, with Separator between them.
Procedure IconJoinedText(Parts, Separator);
Begin Scalar Texts := For Each Part In Parts Collect
                          If StringP Part Then Part Else SysPrintToString(Part, NIL),
             Gap := StringLength Separator, Result, At := 0;
    Result := Make!-String(Max(0, (For Each Text In Texts Sum StringLength Text + Gap) - Gap), 0);
    For Each Tail On Texts Do
    <<  CopyRange(Result, At, Car Tail, 0, StringLength Car Tail);
        At := At + StringLength Car Tail + Gap;
        If Gap > 0 And Cdr Tail Then CopyRange(Result, At - Gap, Separator, 0, Gap) >>;
    Return Result
End;

End;

% The layout of Lisp forms and data.

% For a form that has a body, how many operands come before it.
DefList('((ProgN 0) (Lambda 1) (Prog 1) (While 1) (Case 1) (Catch 1) (SetQ 1) (SetF 1)
          (Let 1) (Let!* 1) (When 1) (Unless 1) (Unwind!-Protect 1) (For 1) (Do 1) (Do!* 1)
          (De 2) (Df 2) (Dn 2) (Dm 2) (Ds 2) (DefMacro 2) (ForEach 4)),
        'SysBodyStart);

Procedure SysPrettyPrint Form;
    SysPrintLayout SysLispLayout(Form, NIL);

Procedure SysLispLayout(X, IsData);
    If VectorP X Then SysTight("[", SysItemsLayout(Vector2List X, T), "]")
    Else If Atom X Then SysSpelling X
    Else If SysQuotedP X Then SysTight("'", SysLispLayout(Cadr X, T))
    Else If IsData Or Not IdP Car X Or Atom Cdr X Then SysTight("(", SysItemsLayout(X, IsData), ")")
    Else If Get(SysPlainName Car X, 'SysBodyStart) And Null Cdr LastPair X Then
        SysTight("(", SysBodyLayout X, ")")
    Else SysTight("(", SysNewBox('Hang, 1, List(SysSpelling Car X, SysItemsLayout(Cdr X, NIL))),
                  ")");

Procedure SysQuotedP X;
    EqCar(X, 'Quote) And PairP Cdr X And Null Cddr X;

% The elements of a list, which may be dotted. Atoms fill their lines; forms take one each.
Procedure SysItemsLayout(Items, IsData);
Begin Scalar Style := 'Fill, Parts;
    While PairP Items Do
    <<  If Not(IsData Or Atom Car Items Or SysQuotedP Car Items) Then Style := 'Stack;
        Parts := SysLispLayout(Car Items, IsData) . Parts;
        Items := Cdr Items >>;
    If Items Then Parts := SysTight(". ", SysLispLayout(Items, T)) . Parts;
    Return SysNewBox(Style, 0, ReversIP Parts)
End;

Procedure SysBodyLayout Form;
Begin Scalar Head := Car Form, Body := Cdr Form, Heading := List SysSpelling Head;
    For Count := 1 : Get(SysPlainName Head, 'SysBodyStart) Do
        If Body Then
        <<  Heading := SysLispLayout(Car Body, Head Memq '(Lambda Prog De Df Dn Dm Ds)) . Heading;
            Body := Cdr Body >>;
    Heading := ReversIP Heading;
    If Cdr Heading Then
        Heading := List SysTight(Car Heading, " ", SysNewBox('Fill, 0, Cdr Heading));
    Body := For Each Part In Body Collect
                If Head Eq 'Prog And Atom Part Then SysAtMargin SysSpelling Part
                Else SysLispLayout(Part, NIL);
    Return SysNewBox('Stack, If Head Eq 'Prog Then 2 Else 1, NConc(Heading, Body))
End;

% What Prin1 would print, except that a small letter is escaped if the reader would raise it.
Procedure SysSpelling X;
    If IdP X And !*Raise And SysHasSmallLetterP Id2String X Then SysEscapedSpelling X
    Else SysPrintToString(X, T);

Procedure SysSmallLetterP Code;
    Char !a <= Code And Code <= Char !z;

Procedure SysHasSmallLetterP Text;
    For Index := 0 : Size Text Do If SysSmallLetterP Text[Index] Then Exit T;

Procedure SysEscapedSpelling Id;
Begin Scalar !*Lower;
    Return List2String(For Each Code In String2List SysPrintToString(Id, T) Join
                           If SysSmallLetterP Code Then List(Char !!, Code) Else List Code)
End;

End;

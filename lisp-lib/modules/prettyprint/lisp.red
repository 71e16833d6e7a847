% The layout of Lisp forms and data.

Publish SysPrettyPrint;

% For a form that has a body, how many operands come before it. A module's own Let counts as Let.
DefList('((ProgN 0) (Lambda 1) (Prog 1) (While 1) (Case 1) (Catch 1) (SetQ 1) (SetF 1)
          (Let 1) (Let!* 1) (When 1) (Unless 1) (Unwind!-Protect 1) (For 1) (Do 1) (Do!* 1)
          (De 2) (Df 2) (Dn 2) (Dm 2) (Ds 2) (DefMacro 2) (ForEach 4)),
        'SysBodyStart);

Procedure SysPrettyPrint Form;
    PrintLayout LispLayout(Form, NIL);

Procedure LispLayout(X, IsData);
    If VectorP X Then Tight("[", ItemsLayout(Vector2List X, T), "]")
    Else If Atom X Then Spelling X
    Else If QuotedP X Then Tight("'", LispLayout(Cadr X, T))
    Else If IsData Or Not IdP Car X Or Atom Cdr X Then Tight("(", ItemsLayout(X, IsData), ")")
    Else If Get(SysPlainName Car X, 'SysBodyStart) And Null Cdr LastPair X Then
        Tight("(", BodyLayout X, ")")
    Else Tight("(", NewBox('Hang, 1, List(Spelling Car X, ItemsLayout(Cdr X, NIL))),
               ")");

Procedure QuotedP X;
    Match X Of `(Quote ,_): T; _: NIL End;

% The elements of a list, which may be dotted. Atoms fill their lines; forms take one each.
Procedure ItemsLayout(Items, IsData);
Begin Scalar Style := 'Fill, Parts;
    While PairP Items Do
    <<  If Not(IsData Or Atom Car Items Or QuotedP Car Items) Then Style := 'Stack;
        Push(LispLayout(Pop Items, IsData), Parts) >>;
    If Items Then Push(Tight(". ", LispLayout(Items, T)), Parts);
    Return NewBox(Style, 0, ReversIP Parts)
End;

Procedure BodyLayout Form;
Begin Scalar Head . Body := Form, Heading := List Spelling Head;
    For N := 1 : Get(SysPlainName Head, 'SysBodyStart) When Body Do
        Push(LispLayout(Pop Body, Head Memq '(Lambda Prog De Df Dn Dm Ds)), Heading);
    Heading := ReversIP Heading;
    If Cdr Heading Then
        Heading := List Tight(Car Heading, " ", NewBox('Fill, 0, Cdr Heading));
    Body := For Each Part In Body Collect
                If Head Eq 'Prog And Atom Part Then AtMargin Spelling Part
                Else LispLayout(Part, NIL);
    Return NewBox('Stack, If Head Eq 'Prog Then 2 Else 1, NConc(Heading, Body))
End;

% What Prin1 would print, except that a small letter is escaped if the reader would raise it.
Procedure Spelling X;
    If IdP X And !*Raise And HasSmallLetterP Id2String X Then EscapedSpelling X
    Else SysPrintToString(X, T);

Procedure SmallLetterP Code;
    Char !a <= Code And Code <= Char !z;

Procedure HasSmallLetterP Text;
    For Index := 0 : Size Text Some SmallLetterP Text[Index];

Procedure EscapedSpelling Id;
Begin Scalar !*Lower;
    Return List2String(For Each Code In String2List SysPrintToString(Id, T) Join
                           If SmallLetterP Code Then List(Char !!, Code) Else List Code)
End;

End;

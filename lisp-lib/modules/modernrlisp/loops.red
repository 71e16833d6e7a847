% For and For Each, with patterns and with the clauses of RLISP 88.
%
%     For Each Key . Value In L As N From 1       (Rlisp::Loop ((In (Cons Key Value) L)
%         With Seen := NIL                                      (From N 1 NIL 1)
%         When Value > N                                        (With Seen NIL)
%         Collect Key                                           (When (GreaterP Value N)))
%                                                              Collect Key)
%
% A loop that uses none of this is given its plain form, (For ...) or (ForEach ...).

Export Loop;

DefConst(ClauseWords, '(As With When Some Every Count),
         Actions, '(Do Collect Join Conc Sum Product Some Every Count));

Procedure HeadingPhrase();
    Phrase(Scan(), Const ClauseWords);

Procedure ParseFor Token;
    If Token Eq 'Each Then ParseForEach Scan() Else ParseLoop ParseCount Token;

Procedure ParseForEach Token;
    ParseLoop ParseWalk Token;

% I := First : Limit, or I := First Step Stride Until Limit
Procedure ParseCount Token;
Begin Scalar Start, Stride := 1;
    If Not IdP Token Or Scan() Ne 'SetQ Then StdError "FOR missing := after its variable";
    Start := HeadingPhrase();
    If Op Eq 'Step Then <<Stride := HeadingPhrase(); Expect('Until, "FOR missing UNTIL clause")>>
    Else Expect('!*Colon!*, "FOR missing : or STEP clause");
    Return `(From ,Token ,Start ,(HeadingPhrase()) ,Stride)
End;

% Pattern In List, Pattern On List, or I From First
Procedure ParseWalk Token;
Begin Scalar Pattern := ParsePattern(Token, '(In On From));
    Return Match SysPlainName Op Of
        How And ('In Or 'On): List(How, Pattern, HeadingPhrase());
        'From: `(From ,Pattern ,(HeadingPhrase()) NIL 1);
        _: StdError "FOR EACH missing iterator clause"
    End
End;

Procedure ParseLoop FirstClause;
Begin Scalar Clauses := FirstClause . ParseClauses(), Action := SysPlainName Op,
             Body . HasClosure := ParseBody();
    If HasClosure Or Action Memq Const ClauseWords Then Return `(Loop ,Clauses ,Action ,Body);
    Return Match Clauses Of
        List(Range And `(From ,_ ,_ ,Limit ,_)) When Limit: `(For ,Range ,Action ,Body);
        `((,How ,Variable ,Source)) When IdP Variable:
            `(ForEach ,Variable ,How ,Source ,Action ,Body);
        _: `(Loop ,Clauses ,Action ,Body)
    End
End;

Procedure ParseClauses();
    Match SysPlainName Op Of
        'As: ParseWalk Scan() . ParseClauses();
        'With: NConc(SysParseItems(Scan(), `ParseWithItem), ParseClauses());
        'When: List('When, HeadingPhrase()) . ParseClauses();
        Word When Word Memq Const Actions: NIL;
        _: StdError "FOR missing action keyword"
    End;

Procedure ParseWithItem Token;
Begin Scalar Followers := Append('(SetQ !*Comma!* As With When), Const Actions),
             Pattern := ParsePattern(Token, Followers);
    Return `(With ,Pattern ,(If Op Eq 'SetQ Then HeadingPhrase()))
End;

% (body . whether it has a closure). If it has, each turn needs variables of its own.
Procedure ParseBody();
Begin Scalar Earlier := SysFinishCommand!*, Body, HasClosure;
    SysFinishCommand!* := NIL;
    Body := LastPhrase();
    HasClosure := SysFinishCommand!*;
    SysFinishCommand!* := HasClosure Or Earlier;
    Return Body . HasClosure
End;

DefineStatement('For, `ParseFor);
DefineStatement('ForEach, `ParseForEach);

% The loop ends with the first of its walks and counts. Their variables are bound anew at each turn,
% and those of With once, after the lists and the bounds have been evaluated.
Macro Procedure `(Loop ,Clauses ,Action ,Body);
Begin Scalar Count := 0, Form,
             Drivers := For Each Clause In Clauses Join
                            If Car Clause Memq '(In On From) Then List Driver(Clause, Incr Count);
    For Each Clause In Reverse Clauses Do
        If Car Clause Eq 'When Then Body := `(Cond (,(Second Clause) ,Body) (T (Next)));
    For Each Parts In Reverse Drivers Do Body := Binding(Fourth Parts, LastCar Parts, Body);
    Form := SysLoop('Or . MapCar(Drivers, 'Cadr), List(Action, Body),
                    'ProgN . MapCar(Drivers, 'Caddr), NIL);
    For Each Clause In Reverse Clauses Do
        If Car Clause Eq 'With Then Form := Binding(Second Clause, Third Clause, Form);
    Return Let(MapCan(Drivers, 'Car), List Form)
End;

Procedure Binding(Pattern, Value, Body);
    If IdP Pattern Then Let(List List(Pattern, Value), List Body)
    Else `(Match ,Value (,Pattern T ,Body));

% For a walk or a count: its bindings, the test that ends it, its step, its pattern and its item.
Procedure Driver(Clause, Number);
Begin Scalar State := Temporary('State, Number);
    Return Match Clause Of
        `(From ,Variable ,Start ,Limit ,Stride):
            Begin Scalar Bound := Temporary('Limit, Number), Change := Temporary('Stride, Number);
                Return List(`((,State ,Start) (,Bound ,Limit) (,Change ,Stride)),
                            Limit And SysPastLimit(State, Bound,
                                                   If NumberP Stride Then Stride Else Change),
                            `(SetQ ,State (Plus2 ,State ,Change)), Variable, State)
            End;
        `(,How ,Pattern ,Source):
            List(`((,State ,Source)), Subst(State, 'SysRest, SysNoMoreItems How),
                 `(SetQ ,State (ICdr ,State)), Pattern, Subst(State, 'SysRest, SysCurrentItem How))
    End
End;

End;

% From Lisp to RLISP: which forms are statements. One of the wrong shape is written as a call.

DefConst(ProcedureTypes, '((De . "") (Df . "FEXPR ") (Dn . "NEXPR ") (Dm . "MACRO ")
                           (Ds . "SMACRO ")),
         ListCommands, '(On Off In Out Shut Load Help Tr UnTr TrSt UnTrSt Br UnBr),
         LoopActions, '(Do Sum Product Collect Conc Join));

% The function that lays out the list Form as a statement, or NIL.
Procedure StatementKind Form;
    Match Form Of
        `(ProgN ,_ ,@_):                                 `GroupLayout;
        `(Prog ,(Satisfies NamesP) ,@_):                 `BlockLayout;
        `(Cond ,@((_ . _) And Satisfies ListsP)):        `ConditionalLayout;
        `(Case ,_ ,@(Satisfies CaseClausesP)):           `CaseLayout;
        `(While ,_ ,_ ,@_):                              `WhileLayout;
        `(Repeat ,_ ,_ ,@_):                             `RepeatLayout;
        `(For (From ,(Satisfies NameP) ,_ ,_ ,_) ,(Satisfies ActionP) ,_ ,@_): `ForLayout;
        `(ForEach ,(Satisfies NameP) ,('In Or 'On) ,_ ,(Satisfies ActionP) ,_ ,@_): `ForEachLayout;
        `(Lambda ,(Satisfies NamesP) ,_ ,@_):            `LambdaLayout;
        `(Go ,(Satisfies NameP)):                        `GoLayout;
        `(Return ,_), `(Exit ,_):                        `LeaveLayout;
        `(,Head ,(Satisfies ProcedureNameP) ,(Satisfies NamesP) ,_ ,@_)
            When Atsoc(Head, Const ProcedureTypes):      `ProcedureLayout;
        `(Rlisp::Match ,_ ,@(Satisfies ArmsP)):          `MatchLayout;
        `(Rlisp::Loop ,(Satisfies ListsP) ,_ ,_):        `LoopClausesLayout;
        Satisfies ListCommandP:                          `ListCommandLayout;
        _:                                               NIL
    End;

Procedure StatementHeadP Head;
    Head Memq '(ProgN Prog Cond Case While Repeat For ForEach Lambda Go Return Exit Rlisp::Match
                Rlisp::Loop)
    Or Atsoc(Head, Const ProcedureTypes) Or Head Memq Const ListCommands;

Procedure Statement(Form, After);
    If After > StrongestFollower Form Or After = Const AtElse And LacksElseP Form
        Then Parenthesised Form
        Else Apply(StatementKind Form, List(Form, After));

% An ELSE goes with the nearest IF that has none.
Procedure LacksElseP Form;
    Car Form Eq 'Cond And Null LastResort(LastPair Form, Cddr Form);

% The words after a block's END are a comment, and a command's list would go on after a comma.
Procedure StrongestFollower Form;
    If Car Form Memq '(ProgN Case Rlisp::Match) Then Const IndexPower
    Else If Car Form Eq 'Prog Or ListCommandP Form Then Const AtElse
    Else Const AtKeyword;

Procedure NameP X;
    IdP X And (Null Get(X, GramInfix) Or X Memq '(Step Sum Product Collect Conc Join Such));

Procedure NamesP L;
    Null L Or PairP L And NameP Car L And NamesP Cdr L;

Procedure ProcedureNameP X;
    IdP X And (X Eq 'Do Or Not PunctuationP X);

Procedure ActionP X;
    X Memq Const LoopActions;

% Whether each element is a proper list, and not an empty one.
Procedure ListsP Items;
    For Each Item In Items Every PairP Item And Null Cdr LastPair Item;

Procedure CaseClausesP Clauses;
    ListsP Clauses And ListsP(For Each Tags . _ In Clauses When Tags Collect Tags);

Procedure ArmsP Arms;
    ListsP Arms And For Each Arm In Arms Every Length Arm = 3;

Procedure ListCommandP Form;
    Car Form Memq Const ListCommands
    And For Each Item In Cdr Form Every StringP Item Or Item And PlainWordP Item;

End;

% The loops. Each is a Prog, so Exit is Return, and Next is a Go to the label !$Loop!$.
%
% A loop's hidden variables have fixed names. That is safe because every loop binds its own, and
% its bounds are evaluated outside it.

% While Test Do Statement; in Lisp, (While Test Statement ...).
Macro Procedure While Form;
    `(Prog ()
       !$Loop!$
       (Cond ((Not ,(Cadr Form)) (Return NIL)))
       (ProgN ,@(Cddr Form))
       (Go !$Loop!$));

% Repeat Statement Until Test; in Lisp, (Repeat Statement ... Test).
Macro Procedure Repeat Form;
    `(Prog ()
       !$Loop!$
       (Cond ((Not (ProgN ,@(Cdr Form))) (Go !$Loop!$))));

% Leaves the innermost loop, with the value of its last argument.
Macro Procedure Exit Form;
    `(Return (ProgN ,@(Cdr Form)));

% Starts the next turn of the innermost loop.
Macro Procedure Next Form;
    '(Go !$Loop!$);

% For I := A Step K Until B Do Statement, or Sum, Product, Collect or Join in place of Do.
% In Lisp, (For (From I A B K) Do Statement) or (For (From I A B K) (Do Statement ...)).
Macro Procedure For Form;
    SysSimpleFor Form;

Procedure SysSimpleFor Form;
Begin Scalar Range := Cadr Form, Action := Cddr Form;
    If PairP Car Action And Null Cdr Action Then Action := Car Action;
    If Not EqCar(Range, 'From) Or PairP Car Action Then
        StdError BldMsg("%r needs the general FOR of the module USEFUL", Form);
    Return SysCountingLoop(Cadr Range, Caddr Range Or 1, Cadddr Range, Car Cddddr Range Or 1,
                           Action)
End;

Procedure SysCountingLoop(Counter, Start, Limit, Stride, Action);
Begin Scalar Bound := If NumberP Limit Then Limit Else 'SysLimit,
             Change := If NumberP Stride Then Stride Else 'SysStride;
    Return `((Lambda (,Counter SysLimit SysStride)
               ,(SysLoop(Limit And SysPastLimit(Counter, Bound, Change), Action,
                         `(SetQ ,Counter (Plus2 ,Counter ,Change)), NIL)))
             ,Start ,Limit ,Stride)
End;

% The test that ends a count. Limit and Stride are numbers or variables.
Procedure SysPastLimit(Counter, Limit, Stride);
Begin Scalar Above := `(GreaterP ,Counter ,Limit), Below := `(LessP ,Counter ,Limit);
    Return If Not NumberP Stride Then `(Cond ((MinusP ,Stride) ,Below) (T ,Above))
           Else If MinusP Stride Then Below
           Else Above
End;

% For Each X In List Do Statement, with On for the list's tails in place of In for its elements,
% and Collect, Conc, Join, Sum or Product in place of Do. In also takes a generator.
Macro Procedure ForEach Form;
Begin Scalar Element := Cadr Form, How := Caddr Form;
    Return `((Lambda (SysRest ,Element)
               ,(SysLoop(SysNoMoreItems How, Cddddr Form, '(SetQ SysRest (ICdr SysRest)),
                         `(SetQ ,Element ,(SysCurrentItem How)))))
             ,(Cadddr Form) NIL)
End;

% The test that ends a walk along the list SysRest. How is IN or ON.
Procedure SysNoMoreItems How;
    If How Eq 'In Then '(And (Atom SysRest) (Atom (SetQ SysRest (SysListGoesOn SysRest))))
    Else '(Atom SysRest);

Procedure SysCurrentItem How;
    If How Eq 'In Then '(ICar SysRest)
    Else If How Eq 'On Then 'SysRest
    Else StdError BldMsg("%r is an illegal modifier in FOREACH", How);

% The Prog of a loop. Action is its keyword followed by its statements.
Procedure SysLoop(IsOver, Action, Advance, Prepare);
Begin Scalar Parts := SysLoopAction(Car Action, 'ProgN . Cdr Action);
    Return `(Prog (SysResult SysLast)
              (ProgN ,(Car Parts))
              SysTurn
              (Cond (,IsOver (Return ,(Caddr Parts))))
              (ProgN ,Prepare ,(Cadr Parts))
              !$Loop!$
              ,Advance
              (Go SysTurn))
End;

% How a loop gathers the values of Body: the forms to start, to take one, and to finish.
Procedure SysLoopAction(Keyword, Body);
    If Keyword Eq 'Do Then
        List(NIL, Body, NIL)
    Else If Keyword Eq 'Sum Then
        `((SetQ SysResult 0) (SetQ SysResult (Plus2 SysResult ,Body)) SysResult)
    Else If Keyword Eq 'Product Then
        `((SetQ SysResult 1) (SetQ SysResult (Times2 SysResult ,Body)) SysResult)
    Else If Keyword Eq 'Collect Then
        `((SetQ SysResult (SetQ SysLast (List NIL)))
          (RplacD SysLast (SetQ SysLast (List ,Body)))
          (ICdr SysResult))
    Else If Keyword Eq 'Conc Or Keyword Eq 'Join Then
        `((SetQ SysResult (SetQ SysLast (List NIL)))
          (SetQ SysLast (SysJoin SysLast ,Body))
          (ICdr SysResult))
    Else If Keyword Eq 'Count Then
        `((SetQ SysResult 0) (Cond (,Body (SetQ SysResult (Add1 SysResult)))) SysResult)
    Else If Keyword Eq 'Some Then
        `(NIL (Cond ((SetQ SysResult ,Body) (Return SysResult))) NIL)
    Else If Keyword Eq 'Every Then
        `(NIL (Cond ((Not ,Body) (Return NIL))) T)
    Else StdError BldMsg("%r is not a known loop action", Keyword);

% Attaches Items after the pair Last, and gives the new last pair.
Procedure SysJoin(Last, Items);
    LastPair RplacD(Last, Items);

End;

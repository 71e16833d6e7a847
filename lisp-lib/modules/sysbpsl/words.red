% Arithmetic on words. PSL does not check these, and programs hand them whatever works there. Here
% each is the general operation, which is as quick on small integers and safe on all else.

% Defines and exports Name as another name of the operation Fn, which is compiled in line.
Macro Procedure `(Synonyms ,Variables ,Rows);
    'ProgN . For Each `(,Name ,Fn) In Cadr Rows Collect
                 `(Offer ',Name ',(CompileLambda(Name, `(Lambda ,(Cadr Variables)
                                                            (,Fn ,@(Cadr Variables))))))$

Fluid '(Offered!*)$  % (name . code) for each synonym

Procedure Offer(Name, Code);
    Push(Name . Code, Offered!*)$

Synonyms('(!%A), '((IAdd1 Add1) (ISub1 Sub1) (IMinus Minus) (IMinusP MinusP) (IZeroP ZeroP)
                   (IOneP OneP) (WMinus Minus) (WNot LNot) (IUpbV UpbV) (ISizeV UpbV)))$

Synonyms('(!%A !%B),
         '((IPlus2 Plus2) (IDifference Difference) (ITimes2 Times2) (IQuotient Quotient)
           (IRemainder Remainder) (ILessP LessP) (IGreaterP GreaterP) (ILeq Leq) (IGeq Geq)
           (IGetV GetV) (WPlus2 Plus2) (WDifference Difference) (WTimes2 Times2)
           (WQuotient Quotient) (WRemainder Remainder) (WLessP LessP) (WGreaterP GreaterP)
           (WLeq Leq) (WGeq Geq) (WEq EqN) (WAnd LAnd) (WOr LOr) (WXOr LXOr) (WShift LShift)
           (Neq Neq)))$

Synonyms('(!%A !%B !%C), '((IPutV PutV)))$

Export BigP, BetaP, FixNP, Sys2Int, Int2Sys, WNeq, WGetV, WPutV$

Inline Procedure BigP X;
    FixP X And Not IntP X$

% Whether X is one digit of a big integer.
Procedure BetaP X;
    IntP X And Abs X < 2 ** 62$

% No integer lies between the small and the big ones.
Procedure FixNP X;
    NIL$

Procedure Sys2Int N;
    N$

Procedure Int2Sys N;
    N$

Procedure WNeq(A, B);
    Not(A Eq B)$

% An array of words is a vector. The two that describe channels are known by their names.
Procedure WGetV(Array, Index);
    Match Array Of
        'LinePosition: ChannelPosn Index;
        'WriteFunction: 'ChannelWriteChar;
        _: GetV(Array, Index)
    End$

Procedure WPutV(Array, Index, Value);
    If Array Eq 'LinePosition Then <<SysSetPosition(Index, Value, ChannelLPosn Index); Value>>
    Else PutV(Array, Index, Value)$

End$

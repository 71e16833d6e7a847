% New syntax, whose actions are compiled and call the parser's primitives.
Procedure ParseUnless Test;
    If OP Eq 'Do Then List('Cond, List(List('Not, Test), Parse0(6, T)))
    Else StdError "UNLESS missing DO";

Procedure ParseTwice Token;
Begin Scalar Form := RdRight(6, Token);
    Return RepCom('List, Nary('!*Comma!*, Form, Form))
End;

Procedure ParseNamed Token;
    <<OP := Scan(); MkQuote Token>>;

Procedure ReadBoth();
    List(RlispRead(), XRead());

DefineROP('Unless, 4, ParseUnless)$
DefineROP('Twice, NIL, ParseTwice)$
DefineROP('Named, NIL, ParseNamed)$

End;

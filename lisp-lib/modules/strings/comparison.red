% Comparing strings, in the order of their character codes. An id stands for its name.

Publish String!=, String!-Equal, String!<, String!>, String!<!=, String!>!=, String!<!>,
        String!-LessP, String!-GreaterP, String!-Not!-GreaterP, String!-Not!-LessP,
        String!-Not!-Equal;

% The string X, or the name of the id X.
Procedure TextOf X;
    If StringP X Then X Else If IdP X Then Id2String X Else NonStringError(X, 'String);

% The index at which A and B first differ, if their order (-1, 0 or 1) is among Orders.
Procedure Ordered(A, B, Orders);
Begin Scalar Index := 0, Common;
    A := TextOf A;
    B := TextOf B;
    Common := Min(StringLength A, StringLength B);
    While Index < Common And A[Index] Eq B[Index] Do Incr Index;
    Return If SignOf(If Index < Common Then A[Index] - B[Index] Else Size A - Size B) Memq Orders
               Then Index
End;

Procedure SignOf N;
    If N < 0 Then -1 Else If N > 0 Then 1 Else 0;

Procedure OrderedButForCase(A, B, Orders);
    Ordered(String!-UpCase A, String!-UpCase B, Orders);

% Whether two strings have the same characters.
Procedure String!=(A, B);
    TextOf A = TextOf B;

% String!=, ignoring case.
Procedure String!-Equal(A, B);
    String!-UpCase A = String!-UpCase B;

% If the string A comes before B, the length of their common start; else NIL.
Procedure String!<(A, B);
    Ordered(A, B, '(-1));

% If the string A comes after B, the length of their common start; else NIL.
Procedure String!>(A, B);
    Ordered(A, B, '(1));

% If the string A does not come after B, the length of their common start; else NIL.
Procedure String!<!=(A, B);
    Ordered(A, B, '(-1 0));

% If the string A does not come before B, the length of their common start; else NIL.
Procedure String!>!=(A, B);
    Ordered(A, B, '(0 1));

% If the string A differs from B, the length of their common start; else NIL.
Procedure String!<!>(A, B);
    Ordered(A, B, '(-1 1));

% String!<, ignoring case.
Procedure String!-LessP(A, B);
    OrderedButForCase(A, B, '(-1));

% String!>, ignoring case.
Procedure String!-GreaterP(A, B);
    OrderedButForCase(A, B, '(1));

% String!<!=, ignoring case.
Procedure String!-Not!-GreaterP(A, B);
    OrderedButForCase(A, B, '(-1 0));

% String!>!=, ignoring case.
Procedure String!-Not!-LessP(A, B);
    OrderedButForCase(A, B, '(0 1));

% String!<!>, ignoring case.
Procedure String!-Not!-Equal(A, B);
    OrderedButForCase(A, B, '(-1 1));

End;

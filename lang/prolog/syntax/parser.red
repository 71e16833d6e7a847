% The parser: operator precedence over the tokens of one term.

Fluid '(Tokens!*      % those not yet used
        Named!*       % (name . variable) for the term's variables, the latest first
        NameTable!*   % the same as a table, once there are many
        Priority!*);  % of the term that was parsed last

% Names has (name . variable) in order of first appearance.
Record Reading(Term, Names);

% Culprit is the first token that cannot continue the term.
Record Misreading(Tokens, Culprit);

DefConst(MostListedNames, 32);

% A reading or a misreading.
Procedure ReadTerm Stream;
Begin Scalar Tokens;
    BeginReading Stream;
    Tokens := ScanTerm Stream;
    If TokenKind Car Tokens Ne 'EOF Then Return ParseTokens Tokens;
    NoteEnd Stream;
    Return Reading(Term "end_of_file", NIL)
End;

Procedure ParseTokens Tokens;
Begin Scalar Tokens!* := Tokens, Named!*, NameTable!*;
    Return Catch(`SyntaxError, ParseSentence()) Or Misreading(Tokens, Car Tokens!*)
End;

Procedure ParseSentence();
Begin Scalar Term := Parse Const TopPriority;
    Return TokenKind Car Tokens!* Eq 'FullStop And Reading(Term, ReversIP Named!*)
End;

Procedure Refuse();
    Throw(`SyntaxError, NIL);

Smacro Procedure PassToken();
    Tokens!* := Cdr Tokens!*;

Procedure PunctuationP(Token, Byte);
    TokenValue Token Eq Byte And TokenKind Token Eq 'Punctuation;

Procedure AcceptSign Byte;
    PunctuationP(Car Tokens!*, Byte) And PassToken();

Procedure ExpectSign Byte;
    AcceptSign Byte Or Refuse();

Procedure AtomTokenP Token;
    TokenKind Token Eq 'Name Or TokenKind Token Eq 'Quoted;

% Whether Token is an opening parenthesis that touches the one before.
Procedure OpensArgumentsP(Before, Token);
    PunctuationP(Token, Char !() And TokenStart Token Eq TokenStop Before;

% The atom that a token stands for after an operand, or NIL.
Procedure OperatorName Token;
    If AtomTokenP Token Then TokenValue Token Ne Term "," And TokenValue Token
    Else If PunctuationP(Token, Char !,) Then Term ","
    Else If PunctuationP(Token, Char !|) Then Term ";";

Procedure Parse Highest;
    ParseOperators(ParsePrimary Highest, Highest);

Smacro Procedure Fits(Operator, Highest);
    Operator And OperatorPriority Operator <= Highest And Priority!* <= OperatorLeft Operator;

Procedure ParseOperators(Left, Highest);
Begin Scalar Name := OperatorName Car Tokens!*, Infix, Postfix;
    If Null Name
       Or Highest <= Const ArgumentPriority And TokenKind Car Tokens!* Eq 'Punctuation
    Then Return Left;
    Infix := Get(Name, `InfixOperator);
    Postfix := Get(Name, `PostfixOperator);
    If Fits(Infix, Highest) And (Null Postfix Or StartsTermP Cdr Tokens!*) Then
    <<  PassToken();
        Left := NewCompound(Name, List(Left, Parse OperatorRight Infix));
        Priority!* := OperatorPriority Infix >>
    Else If Fits(Postfix, Highest) Then
    <<  PassToken();
        Left := NewCompound(Name, List Left);
        Priority!* := OperatorPriority Postfix >>
    Else Return Left;
    Return ParseOperators(Left, Highest)
End;

Procedure CloserP Token;
    TokenKind Token Memq '(FullStop EOF)
    Or TokenKind Token Eq 'Punctuation And TokenValue Token Memq String2List ",)]}|";

% An infix operator starts a term only as a functor, a prefix operator or a lone atom.
Procedure StartsTermP Tokens;
Begin Scalar Token := Car Tokens, Name := AtomTokenP Token And TokenValue Token;
    If CloserP Token Then Return NIL;
    Return Not Get(Name, `InfixOperator) Or Get(Name, `PrefixOperator) Or CloserP Cadr Tokens
           Or OpensArgumentsP(Token, Cadr Tokens)
End;

Smacro Procedure Primary Term;
    (Lambda Parsed; <<Priority!* := 0; Parsed>>)(Term);

Procedure ParsePrimary Highest;
Begin Scalar Token := Car Tokens!*, Value := TokenValue Token;
    Return Case TokenKind Token Of
        'Name, 'Quoted: <<PassToken(); ParseAfterAtom(Token, Value, Highest)>>;
        'Variable: <<PassToken(); Primary NamedVariable Value>>;
        'Constant: <<PassToken(); Primary Value>>;
        Default: Primary ParseBracketed()
    End
End;

Procedure ParseBracketed();
    If AcceptSign Char !( Then ParseUpTo Char !)
    Else If AcceptSign Char ![ Then
        If PunctuationP(Car Tokens!*, Char !]) Then ParseEmpty NIL Else ParseList()
    Else If AcceptSign Char !{ Then
        If PunctuationP(Car Tokens!*, Char !}) Then ParseEmpty Term "{}"
        Else Term("{}", ParseUpTo Char !})
    Else Refuse();

% A pair of brackets with nothing between them is an atom.
Procedure ParseEmpty Name;
Begin Scalar Closer := Car Tokens!*;
    PassToken();
    Return ParseAfterAtom(Closer, Name, 0)
End;

Procedure ParseUpTo Closer;
Begin Scalar Term := Parse Const TopPriority;
    ExpectSign Closer;
    Return Term
End;

Procedure ParseAfterAtom(Token, Name, Highest);
Begin Scalar Following := Car Tokens!*, Prefix := Get(Name, `PrefixOperator);
    If OpensArgumentsP(Token, Following) Then
        <<PassToken(); Return Primary NewCompound(Name, ParseArguments())>>;
    If Name Eq Term "-" And TokenKind Token Eq 'Name And TokenKind Following Eq 'Constant
       And NumberP TokenValue Following And TokenStart Following Eq TokenStop Token
    Then <<PassToken(); Return Primary(-TokenValue Following)>>;
    If Prefix And StartsTermP Tokens!* Then Return ParseOperand(Name, Prefix, Highest);
    Return Primary Name
End;

% A prefix operator is accepted where a lower priority is due, but never takes an argument's comma.
Procedure ParseOperand(Name, Prefix, Highest);
Begin Scalar Limit := If Highest > Const ArgumentPriority Then OperatorRight Prefix
                      Else Min(OperatorRight Prefix, Const ArgumentPriority),
             Term := NewCompound(Name, List Parse Limit);
    Priority!* := Min(OperatorPriority Prefix, Highest);
    Return Term
End;

Procedure ParseArguments();
Begin Scalar Arguments;
    Repeat Arguments := Parse Const ArgumentPriority . Arguments Until Not AcceptSign Char !,;
    ExpectSign Char !);
    Return ReversIP Arguments
End;

% The old way to write the bar of a list is a comma and two dots.
Procedure AcceptDots();
    TokenValue Car Tokens!* Eq Term ".." And Not CloserP Cadr Tokens!* And PassToken();

Procedure ParseList();
Begin Scalar Items := List Parse Const ArgumentPriority, Last := Items, HasTail;
    While AcceptSign Char !, And Not(HasTail := AcceptDots()) Do
        Last := Cdr RplacD(Last, List Parse Const ArgumentPriority);
    If HasTail Or AcceptSign Char !| Then Cdr Last := Parse Const ArgumentPriority;
    ExpectSign Char !];
    Return Items
End;

Procedure NamedVariable Name;
Begin Scalar Entry;
    If Name = "_" Then Return NewVariable();
    Entry := If NameTable!* Then HashTableGet(NameTable!*, Name) Else Assoc(Name, Named!*);
    If Entry Then Return Cdr Entry;
    Named!* := (Entry := Name . NewVariable()) . Named!*;
    If NameTable!* Then HashTablePut(NameTable!*, Name, Entry)
    Else If Length Named!* > Const MostListedNames Then
    <<  NameTable!* := MakeHashTable 'Equal;
        For Each Known In Named!* Do HashTablePut(NameTable!*, Car Known, Known) >>;
    Return Cdr Entry
End;

End;

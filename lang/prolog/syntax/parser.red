% The parser: operator precedence over the tokens of one term. Prolog's syntax tree is the term.

Fluid '(Named!*       % (name . variable) for the term's variables, the latest first
        NameTable!*   % the same as a table, once there are many
        Priority!*    % of the term that was parsed last
        Spans!*);     % NIL, or a list whose tail is to get (term . span) for each part

% Names has (name . variable) in order of first appearance.
Record Reading(Term, Names := NIL, Place := NIL);

% Culprit is the first token that cannot continue the term.
Record Misreading(Tokens, Culprit);

Private SyntaxTag;

DefConst(MostListedNames, 32);

% A reading or a misreading.
Procedure ReadTerm Stream;
Begin Scalar Tokens, Named!*, NameTable!*;
    BeginReading Stream;
    Tokens := ScanTerm Stream;
    If TokenKind Car Tokens Eq 'EOF Then <<NoteEnd Stream; Return Reading Term "end_of_file">>;
    Return Parsing(Tokens, `Refuse,
                   Catch(`SyntaxTag, ParseSentence()) Or Misreading(Tokens, ThisToken()))
End;

Procedure Refuse(Culprit, Wanted);
    Throw(`SyntaxTag, NIL);

Procedure ParseSentence();
Begin Scalar Where := TokenPlace ThisToken(), Term := Parse Const TopPriority;
    Return AtP 'FullStop And Reading(Term, ReversIP Named!*, Where)
End;

Inline Procedure AtomTokenP Token;
    TokenKind Token Eq 'Name Or TokenKind Token Eq 'Quoted;

% The place just after a token, which may be a quotation of several lines.
Procedure PlaceAfter Token;
Begin Scalar Token(_, _, Text, Place(File, Line, Column)) := Token,
             Break := LastIndex(Char EOL, Text);
    Return If Break < 0 Then Place(File, Line, Column + StringLength Text)
           Else Place(File, Line + For N := 0 : Break Count Text[N] Eq Char EOL,
                      StringLength Text - Break)
End;

Procedure TouchP(Token, Following);
    Not PlaceBeforeP(PlaceAfter Token, TokenPlace Following);

Inline Procedure OpensArgumentsP(Token, Following);
    TokenKind Following Eq Term "(" And TouchP(Token, Following);

Procedure CloserP Token;
    Match TokenKind Token Of
        'FullStop, 'EOF, Term ",", Term ")", Term "]", Term "}", Term "|": T;
        _: NIL
    End;

% A term whose priority is at most Highest.
Procedure Parse Highest;
    ParseOperators(Tokens!*, ParsePrimary Highest, Highest);

% Term has just been parsed from the first of Tokens on.
Procedure NoteSpan(Term, Tokens);
Begin Scalar Start := TokenPlace Car Tokens, Stop;
    While Cdr Tokens And Cdr Tokens Ne Tokens!* Do Pop Tokens;
    Stop := PlaceAfter Car Tokens;
    Push(Term . Span(Start, If PlaceLine Stop = PlaceLine Start
                            Then PlaceColumn Stop - PlaceColumn Start Else 0),
         Cdr Spans!*)
End;

% The atom that the next token stands for after an operand, or NIL.
Inline Procedure OperatorAhead Highest;
    If AtomTokenP ThisToken() Then TokenValue ThisToken() Ne Term "," And TokenValue ThisToken()
    Else If Highest <= Const ArgumentPriority Then NIL
    Else If ThisKind() Eq Term "," Then Term ","
    Else If ThisKind() Eq Term "|" Then Term ";";

Inline Procedure FitsP(Operator, Highest);
    Operator And OperatorPriority Operator <= Highest And Priority!* <= OperatorLeft Operator;

Inline Procedure OfPriority(Term, Priority);
    <<Priority!* := Priority; Term>>;

% Left was parsed from the first of Start on.
Procedure ParseOperators(Start, Left, Highest);
Begin Scalar Name := OperatorAhead Highest, Infix, Postfix;
    If Spans!* And Not(PairP Left Or ControlP Left) Then NoteSpan(Left, Start);
    If Null Name Then Return Left;
    Infix := Get(Name, `InfixOperator);
    Postfix := Get(Name, `PostfixOperator);
    If FitsP(Infix, Highest) And (Null Postfix Or StartsTermP Cdr Tokens!*) Then
    <<  TakeToken();
        Left := OfPriority(NewCompound(Name, List(Left, Parse OperatorRight Infix)),
                           OperatorPriority Infix) >>
    Else If FitsP(Postfix, Highest) Then
        <<TakeToken(); Left := OfPriority(MakeRecord(Name, Left), OperatorPriority Postfix)>>
    Else Return Left;
    Return ParseOperators(Start, Left, Highest)
End;

% An infix operator starts a term only as a functor, a prefix operator or a lone atom.
Procedure StartsTermP Tokens;
Begin Scalar Token := Car Tokens, Name := AtomTokenP Token And TokenValue Token;
    Return Not CloserP Token
           And (Not Get(Name, `InfixOperator) Or Get(Name, `PrefixOperator) Or CloserP Cadr Tokens
                Or OpensArgumentsP(Token, Cadr Tokens))
End;

Procedure ParsePrimary Highest;
    Case ThisKind() Of
        'Name, 'Quoted: ParseAfterAtom(TokenValue ThisToken(), TakeToken(), Highest);
        'Variable: OfPriority(NamedVariable TokenValue TakeToken(), 0);
        'Constant: OfPriority(TokenValue TakeToken(), 0);
        Default: OfPriority(ParseBracketed(), 0)
    End;

% A pair of brackets with nothing between them is an atom.
Procedure ParseBracketed();
    If Accept Term "[" Then
        If AtP Term "]" Then ParseAfterAtom(NIL, TakeToken(), 0) Else ParseList()
    Else If Accept Term "(" Then ParseUpTo Term ")"
    Else If Not Accept Term "{" Then Unexpected "a term"
    Else If AtP Term "}" Then ParseAfterAtom(Term "{}", TakeToken(), 0)
    Else Term("{}", ParseUpTo Term "}");

Procedure ParseUpTo Closer;
    ClosedBy(Parse Const TopPriority, Closer);

Inline Procedure ClosedBy(Parsed, Closer);
    <<Expect(Closer, Closer); Parsed>>;

Procedure ParseAfterAtom(Name, Token, Highest);
    If OpensArgumentsP(Token, ThisToken()) Then
    <<  TakeToken();
        OfPriority(NewCompound(Name, ClosedBy(Series(`ParseArgument, Term ","), Term ")")), 0) >>
    Else If Name Eq Term "-" And TokenKind Token Eq 'Name And AtP 'Constant
            And NumberP TokenValue ThisToken() And TouchP(Token, ThisToken())
    Then OfPriority(-TokenValue TakeToken(), 0)
    Else If Get(Name, `PrefixOperator) And StartsTermP Tokens!* Then ParseOperand(Name, Highest)
    Else OfPriority(Name, 0);

% A prefix operator is accepted where a lower priority is due, but never takes an argument's comma.
Procedure ParseOperand(Name, Highest);
    With Operator Get(Name, `PrefixOperator) Do
        OfPriority(MakeRecord(Name, Parse(If Highest > Const ArgumentPriority Then Right
                                          Else Min(Right, Const ArgumentPriority))),
                   Min(Priority, Highest));

Procedure ParseArgument();
    Parse Const ArgumentPriority;

% The old way to write the bar of a list is a comma and two dots.
Procedure AcceptDots();
    AtomTokenP ThisToken() And TokenValue ThisToken() Eq Term ".." And Not CloserP Cadr Tokens!*
    And TakeToken();

Procedure ParseList();
Begin Scalar Items := List ParseArgument(), Last := Items, HasTail;
    While Accept Term "," And Not(HasTail := AcceptDots()) Do
        Last := Cdr RplacD(Last, List ParseArgument());
    If HasTail Or Accept Term "|" Then Cdr Last := ParseArgument();
    Return ClosedBy(Items, Term "]")
End;

Procedure NamedVariable Name;
Begin Scalar Entry;
    If Name Eq Term "_" Then Return NewVariable();
    If Entry := If NameTable!* Then HashTableGet(NameTable!*, Name) Else Atsoc(Name, Named!*) Then
        Return Cdr Entry;
    Push(Entry := Name . NewVariable(), Named!*);
    If NameTable!* Then HashTablePut(NameTable!*, Name, Entry)
    Else If Length Named!* > Const MostListedNames Then
    <<  NameTable!* := MakeHashTable 'Eq;
        For Each Known In Named!* Do HashTablePut(NameTable!*, Car Known, Known) >>;
    Return Cdr Entry
End;

End;

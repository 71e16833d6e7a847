% The parser: operator precedence over the tokens of one term.

Fluid '(PlTokens!*      % those not yet used
        PlNamed!*       % (name . variable) for the term's variables, the latest first
        PlNameTable!*   % the same as a table, once there are many
        PlPriority!*);  % of the term that was parsed last

% Names has (name . variable) in order of first appearance.
DefRecord(PlReading, Term, Names);

% Culprit is the first token that cannot continue the term.
DefRecord(PlMisreading, Tokens, Culprit);

DefConst(PlMostListedNames, 32);

% A reading or a misreading.
Procedure PlReadTerm Stream;
Begin Scalar Tokens;
    PlBeginReading Stream;
    Tokens := PlScanTerm Stream;
    If PlTokenKind Car Tokens Ne 'EOF Then Return PlParseTokens Tokens;
    PlNoteEnd Stream;
    Return MakePlReading(Pl "end_of_file", NIL)
End;

Procedure PlParseTokens Tokens;
Begin Scalar PlTokens!* := Tokens, PlNamed!*, PlNameTable!*;
    Return Catch('PlSyntax, PlParseSentence()) Or MakePlMisreading(Tokens, Car PlTokens!*)
End;

Procedure PlParseSentence();
Begin Scalar Term := PlParse Const PlTopPriority;
    Return PlTokenKind Car PlTokens!* Eq 'FullStop And MakePlReading(Term, ReversIP PlNamed!*)
End;

Procedure PlRefuse();
    Throw('PlSyntax, NIL);

Smacro Procedure PlAdvance();
    PlTokens!* := Cdr PlTokens!*;

Procedure PlPunctuationP(Token, Byte);
    PlTokenValue Token Eq Byte And PlTokenKind Token Eq 'Punctuation;

Procedure PlAccept Byte;
    PlPunctuationP(Car PlTokens!*, Byte) And PlAdvance();

Procedure PlExpect Byte;
    PlAccept Byte Or PlRefuse();

Procedure PlAtomTokenP Token;
    PlTokenKind Token Eq 'Name Or PlTokenKind Token Eq 'Quoted;

% Whether Token is an opening parenthesis that touches the one before.
Procedure PlOpensArgumentsP(Before, Token);
    PlPunctuationP(Token, Char !() And PlTokenStart Token Eq PlTokenStop Before;

% The atom that a token stands for after an operand, or NIL.
Procedure PlOperatorName Token;
    If PlAtomTokenP Token Then PlTokenValue Token Ne Pl "," And PlTokenValue Token
    Else If PlPunctuationP(Token, Char !,) Then Pl ","
    Else If PlPunctuationP(Token, Char !|) Then Pl ";";

Procedure PlParse Highest;
    PlParseOperators(PlParsePrimary Highest, Highest);

Smacro Procedure PlFits(Operator, Highest);
    Operator And PlOperatorPriority Operator <= Highest And PlPriority!* <= PlOperatorLeft Operator;

Procedure PlParseOperators(Left, Highest);
Begin Scalar Name := PlOperatorName Car PlTokens!*, Infix, Postfix;
    If Null Name
       Or Highest <= Const PlArgumentPriority And PlTokenKind Car PlTokens!* Eq 'Punctuation
    Then Return Left;
    Infix := Get(Name, 'PlInfix);
    Postfix := Get(Name, 'PlPostfix);
    If PlFits(Infix, Highest) And (Null Postfix Or PlStartsTermP Cdr PlTokens!*) Then
    <<  PlAdvance();
        Left := PlCompound(Name, List(Left, PlParse PlOperatorRight Infix));
        PlPriority!* := PlOperatorPriority Infix >>
    Else If PlFits(Postfix, Highest) Then
    <<  PlAdvance();
        Left := PlCompound(Name, List Left);
        PlPriority!* := PlOperatorPriority Postfix >>
    Else Return Left;
    Return PlParseOperators(Left, Highest)
End;

Procedure PlCloserP Token;
    PlTokenKind Token Memq '(FullStop EOF)
    Or PlTokenKind Token Eq 'Punctuation And PlTokenValue Token Memq String2List ",)]}|";

% An infix operator starts a term only as a functor, a prefix operator or a lone atom.
Procedure PlStartsTermP Tokens;
Begin Scalar Token := Car Tokens, Name := PlAtomTokenP Token And PlTokenValue Token;
    If PlCloserP Token Then Return NIL;
    Return Not Get(Name, 'PlInfix) Or Get(Name, 'PlPrefix) Or PlCloserP Cadr Tokens
           Or PlOpensArgumentsP(Token, Cadr Tokens)
End;

Smacro Procedure PlPlain Term;
    (Lambda Parsed; <<PlPriority!* := 0; Parsed>>)(Term);

Procedure PlParsePrimary Highest;
Begin Scalar Token := Car PlTokens!*, Value := PlTokenValue Token;
    Return Case PlTokenKind Token Of
        'Name, 'Quoted: <<PlAdvance(); PlParseAfterAtom(Token, Value, Highest)>>;
        'Variable: <<PlAdvance(); PlPlain PlNamedVariable Value>>;
        'Constant: <<PlAdvance(); PlPlain Value>>;
        Default: PlPlain PlParseBracketed()
    End
End;

Procedure PlParseBracketed();
    If PlAccept Char !( Then PlParseUpTo Char !)
    Else If PlAccept Char ![ Then
        If PlPunctuationP(Car PlTokens!*, Char !]) Then PlParseEmpty NIL Else PlParseList()
    Else If PlAccept Char !{ Then
        If PlPunctuationP(Car PlTokens!*, Char !}) Then PlParseEmpty Pl "{}"
        Else Pl("{}", PlParseUpTo Char !})
    Else PlRefuse();

% A pair of brackets with nothing between them is an atom.
Procedure PlParseEmpty Name;
Begin Scalar Closer := Car PlTokens!*;
    PlAdvance();
    Return PlParseAfterAtom(Closer, Name, 0)
End;

Procedure PlParseUpTo Closer;
Begin Scalar Term := PlParse Const PlTopPriority;
    PlExpect Closer;
    Return Term
End;

Procedure PlParseAfterAtom(Token, Name, Highest);
Begin Scalar Following := Car PlTokens!*, Prefix := Get(Name, 'PlPrefix);
    If PlOpensArgumentsP(Token, Following) Then
        <<PlAdvance(); Return PlPlain PlCompound(Name, PlParseArguments())>>;
    If Name Eq Pl "-" And PlTokenKind Token Eq 'Name And PlTokenKind Following Eq 'Constant
       And NumberP PlTokenValue Following And PlTokenStart Following Eq PlTokenStop Token
    Then <<PlAdvance(); Return PlPlain(-PlTokenValue Following)>>;
    If Prefix And PlStartsTermP PlTokens!* Then Return PlParseOperand(Name, Prefix, Highest);
    Return PlPlain Name
End;

% A prefix operator is accepted where a lower priority is due, but never takes an argument's comma.
Procedure PlParseOperand(Name, Prefix, Highest);
Begin Scalar Limit := If Highest > Const PlArgumentPriority Then PlOperatorRight Prefix
                      Else Min(PlOperatorRight Prefix, Const PlArgumentPriority),
             Term := PlCompound(Name, List PlParse Limit);
    PlPriority!* := Min(PlOperatorPriority Prefix, Highest);
    Return Term
End;

Procedure PlParseArguments();
Begin Scalar Arguments;
    Repeat Arguments := PlParse Const PlArgumentPriority . Arguments Until Not PlAccept Char !,;
    PlExpect Char !);
    Return ReversIP Arguments
End;

% The old way to write the bar of a list is a comma and two dots.
Procedure PlAcceptDots();
    PlTokenValue Car PlTokens!* Eq Pl ".." And Not PlCloserP Cadr PlTokens!* And PlAdvance();

Procedure PlParseList();
Begin Scalar Items := List PlParse Const PlArgumentPriority, Last := Items, HasTail;
    While PlAccept Char !, And Not(HasTail := PlAcceptDots()) Do
        Last := Cdr RplacD(Last, List PlParse Const PlArgumentPriority);
    If HasTail Or PlAccept Char !| Then Cdr Last := PlParse Const PlArgumentPriority;
    PlExpect Char !];
    Return Items
End;

Procedure PlNamedVariable Name;
Begin Scalar Entry;
    If Name = "_" Then Return PlNewVariable();
    Entry := If PlNameTable!* Then HashTableGet(PlNameTable!*, Name) Else Assoc(Name, PlNamed!*);
    If Entry Then Return Cdr Entry;
    PlNamed!* := (Entry := Name . PlNewVariable()) . PlNamed!*;
    If PlNameTable!* Then HashTablePut(PlNameTable!*, Name, Entry)
    Else If Length PlNamed!* > Const PlMostListedNames Then
    <<  PlNameTable!* := MakeHashTable 'Equal;
        For Each Known In PlNamed!* Do HashTablePut(PlNameTable!*, Car Known, Known) >>;
    Return Cdr Entry
End;

End;

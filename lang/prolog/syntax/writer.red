% Writing terms. A blank is written only where two tokens would otherwise read as one.
%
% A style is a list of these: QUOTED; PREFIX, for no operators; DOTS, for no list notation; and
% NUMBERED, for '$VAR'(N) as a variable's name.

Fluid '(PlChannel!* PlStyle!*
        PlLastClass!*  % of the last character written
        PlPrefixed!*); % the prefix operator that was written last, if it was the last token

% A term that is written as the name of an atom, without quotes.
Procedure PlVerbatim Name;
    MakeRecord(PlReserved "verbatim", Name);

Smacro Procedure PlVerbatimP Term;
    RecordOfP(Term, PlReserved "verbatim", 1);

Procedure PlWrite(PlChannel!*, Term, PlStyle!*, Highest);
Begin Scalar PlLastClass!*, PlPrefixed!*;
    PlWriteTerm(If PlAtomicP Term Then Term Else PlWithoutCycles Term, Highest);
    Return T
End;

% What Fn writes on the channel that it is given before its other arguments.
Procedure PlCollect(Fn, Arguments);
Begin Scalar Channel := SysOpenCollector(), Text;
    Unwind!-Protect(Apply(Fn, Channel . Arguments), Text := SysCloseCollector Channel);
    Return Text
End;

Procedure PlTermText(Term, Style, Highest);
    PlCollect('PlWrite, List(Term, Style, Highest));

Procedure PlQuotedText Term;
    PlTermText(Term, '(Quoted Numbered), Const PlTopPriority);

Flag('(PlFusesP), 'Inline);

Procedure PlFusesP Byte;
    If PlAlphanumericP PlLastClass!* Then PlAlphanumericP PlClass Byte
    Else PlLastClass!* Eq 'Symbol And PlClass Byte Eq 'Symbol
         Or PlPrefixed!* Eq Pl "-" And PlClass Byte Eq 'Digit
         Or PlPrefixed!* Eq Pl "+" And PlClass Byte Eq 'Digit;

Procedure PlEmit Text;
    If StringLength Text > 0 Then
    <<  If PlFusesP IGetS(Text, 0) Or PlPrefixed!* And IGetS(Text, 0) Eq Char !( Then
            ChannelWriteChar(PlChannel!*, Char Blank);
        ChannelWriteString(PlChannel!*, Text);
        PlLastClass!* := PlClass IGetS(Text, ISizeS Text);
        PlPrefixed!* := NIL >>;

Procedure PlWriteTerm(Term, Highest);
    If PlVariableP(Term := PlDeref Term) Then PlEmit Concat("_", SysDecimal PlAge Term)
    Else If IdP Term Then PlWriteAtom Term
    Else If PlAtomicP Term Then PlEmit PlAtomicText Term
    Else If PairP Term And Not('Dots Memq PlStyle!*) Then PlWriteList Term
    Else If PlVerbatimP Term Then PlEmit PlAtomText PlArg(Term, 1)
    Else If PlIs(Term, "$VAR", 1) And 'Numbered Memq PlStyle!* And IntP PlArg(Term, 1)
            And PlArg(Term, 1) >= 0 Then PlEmit PlVariableName PlArg(Term, 1)
    Else If 'Prefix Memq PlStyle!* Then PlWriteCompound Term
    Else If PlIs(Term, "{}", 1) Then
        <<PlEmit "{"; PlWriteTerm(PlArg(Term, 1), Const PlTopPriority); PlEmit "}">>
    Else If Null PlOperatorOf Term Then PlWriteCompound Term
    Else If PlOperatorPriority PlOperatorOf Term > Highest Then PlWriteBracketed Term
    Else PlWriteOperation(Term, PlName Term, PlOperatorOf Term);

Procedure PlVariableName N;
    Concat(String(Char A + Remainder(N, 26)), If N < 26 Then "" Else SysDecimal(N / 26));

Procedure PlOperatorOf Term;
    If PlArity Term = 2 Then Get(PlName Term, 'PlInfix)
    Else PlArity Term = 1 And (Get(PlName Term, 'PlPrefix) Or Get(PlName Term, 'PlPostfix));

Procedure PlWriteBracketed Term;
    <<PlEmit "("; PlWriteTerm(Term, Const PlTopPriority); PlEmit ")">>;

Procedure PlWriteCompound Term;
<<  PlWriteAtom PlName Term;
    For N := 1 : PlArity Term Do
        <<PlEmit(If N = 1 Then "(" Else ",");
          PlWriteTerm(PlArg(Term, N), Const PlArgumentPriority)>>;
    PlEmit ")" >>;

Procedure PlWriteList Items;
Begin Scalar Separator := "[";
    While PairP Items Do
    <<  PlEmit Separator;
        PlWriteTerm(Car Items, Const PlArgumentPriority);
        Separator := ",";
        Items := PlDeref Cdr Items >>;
    If Items Then <<PlEmit "|"; PlWriteTerm(Items, Const PlArgumentPriority)>>;
    PlEmit "]"
End;

Procedure PlWriteOperand(Term, Highest);
    If PlOperatorAtomP Term Then PlWriteBracketed Term Else PlWriteTerm(Term, Highest);

Procedure PlWriteOperation(Term, Name, Operator);
Begin Scalar Text := If Name Eq Pl "," Then "," Else PlAtomToken Name,
             Gap := If Text = "" Or PlAlphanumericP PlClass Text[0] Or Text[0] Eq Char !' Then " "
                    Else "",
             Last := PlArg(Term, PlArity Term);
    If Operator Eq Get(Name, 'PlPrefix) Then
    <<  PlEmit Text;
        PlEmit Gap;
        If Gap = "" And Not PlBracketsServeP(Last, Operator) Then PlPrefixed!* := Name;
        Return PlWriteOperand(Last, PlOperatorRight Operator) >>;
    PlWriteOperand(PlArg(Term, 1), PlOperatorLeft Operator);
    PlEmit Gap;
    PlEmit Text;
    If PlArity Term = 2 Then <<PlEmit Gap; Return PlWriteOperand(Last, PlOperatorRight Operator)>>
End;

% Whether the operand of a prefix operator is bracketed whole, and reads back as its one argument.
Procedure PlBracketsServeP(Operand, Operator);
Begin Scalar Inner := PlCompoundP Operand And PlOperatorOf Operand;
    Return PlOperatorAtomP Operand
           Or Inner And PlOperatorPriority Inner > PlOperatorRight Operator
              And PlOperatorPriority Inner <= Const PlArgumentPriority
End;

Procedure PlWriteAtom Name;
    PlEmit PlAtomToken Name;

Procedure PlAtomToken Name;
Begin Scalar Text := PlAtomText Name;
    If Not('Quoted Memq PlStyle!*) Or PlBareP Text Then Return Text;
    Text := List2String(For Each Byte In String2List Text Join PlEscaped Byte);
    Return PlConcat List("'", Text, "'")
End;

Procedure PlBareP Text;
Begin Scalar Codes := PlTextCodes Text, Class := Codes And PlClass Text[0];
    If Class Eq 'Small Then
        Return PlLowerCase Car Codes Eq Car Codes And PlEvery(Codes, 'PlWordCodeP);
    If Class Eq 'Symbol Then
        Return Text Neq "." And StringSearch("/*", Text, 0, StringLength Text) Ne 0
               And Not(For Each Byte In String2List Text Do If PlClass Byte Ne 'Symbol Then Exit T);
    Return Text Member '("!" ";" "[]" "{}")
End;

Procedure PlWordCodeP Code;
    If Code < Const PlFirstWideCode Then PlAlphanumericP PlClass Code Else Not PlWideSignP Code;

Procedure PlEscaped Byte;
    If Byte Eq Char !' Then List(Byte, Byte)
    Else If Not PlEscapes!* Or Byte Ne Char !\ And (PlClass Byte Ne 'Layout Or Byte Eq Char Blank)
        Then List Byte
    Else If RAssoc(Byte, PlEscapeLetters()) Then
        List(Char !\, Id2Int Car RAssoc(Byte, PlEscapeLetters()))
    Else String2List BldMsg("\%o\", Byte);

End;

% Writing terms. A blank is written only where two tokens would otherwise read as one.
%
% A style is a list of these: QUOTED; PREFIX, for no operators; DOTS, for no list notation; and
% NUMBERED, for '$VAR'(N) as a variable's name.

Fluid '(Channel!* Style!*
        LastClass!*  % of the last character written
        Prefixed!*); % the prefix operator that was written last, if it was the last token

% A term that is written as the name of an atom, without quotes.
Procedure Verbatim Name;
    MakeRecord(Reserved "verbatim", Name);

Smacro Procedure VerbatimP Term;
    RecordOfP(Term, Reserved "verbatim", 1);

Procedure WriteTo(Channel!*, Term, Style!*, Highest);
Begin Scalar LastClass!*, Prefixed!*;
    WriteTerm(If AtomicP Term Then Term Else WithoutCycles Term, Highest);
    Return T
End;

% What Fn writes on the channel that it is given before its other arguments.
Procedure Collected(Fn, Arguments);
Begin Scalar Channel := OpenCollector(), Text;
    Unwind!-Protect(Apply(Fn, Channel . Arguments), Text := CloseCollector Channel);
    Return Text
End;

Procedure TermText(Term, Style, Highest);
    Collected(`WriteTo, List(Term, Style, Highest));

Procedure QuotedText Term;
    TermText(Term, '(Quoted Numbered), Const TopPriority);

Inline Procedure FusesP Byte;
    If AlphanumericP LastClass!* Then AlphanumericP ClassOf Byte
    Else LastClass!* Eq 'Symbol And ClassOf Byte Eq 'Symbol
         Or Prefixed!* Eq Term "-" And ClassOf Byte Eq 'Digit
         Or Prefixed!* Eq Term "+" And ClassOf Byte Eq 'Digit;

Procedure Emit Text;
    If StringLength Text > 0 Then
    <<  If FusesP IGetS(Text, 0) Or Prefixed!* And IGetS(Text, 0) Eq Char !( Then
            ChannelWriteChar(Channel!*, Char Blank);
        ChannelWriteString(Channel!*, Text);
        LastClass!* := ClassOf IGetS(Text, ISizeS Text);
        Prefixed!* := NIL >>;

Procedure WriteTerm(Term, Highest);
    If VariableP(Term := Deref Term) Then Emit Concat("_", Decimal Age Term)
    Else If IdP Term Then WriteAtom Term
    Else If AtomicP Term Then Emit AtomicText Term
    Else If PairP Term And Not('Dots Memq Style!*) Then WriteList Term
    Else If VerbatimP Term Then Emit AtomText Arg(Term, 1)
    Else If FunctorP(Term, "$VAR", 1) And 'Numbered Memq Style!* And IntP Arg(Term, 1)
            And Arg(Term, 1) >= 0 Then Emit VariableName Arg(Term, 1)
    Else If 'Prefix Memq Style!* Then WriteCompound Term
    Else If FunctorP(Term, "{}", 1) Then
        <<Emit "{"; WriteTerm(Arg(Term, 1), Const TopPriority); Emit "}">>
    Else If Null OperatorOf Term Then WriteCompound Term
    Else If OperatorPriority OperatorOf Term > Highest Then WriteBracketed Term
    Else WriteOperation(Term, NameOf Term, OperatorOf Term);

Procedure VariableName N;
    Concat(String(Char A + Remainder(N, 26)), If N < 26 Then "" Else Decimal(N / 26));

Procedure OperatorOf Term;
    If ArityOf Term = 2 Then Get(NameOf Term, `InfixOperator)
    Else ArityOf Term = 1 And (Get(NameOf Term, `PrefixOperator) Or Get(NameOf
        Term, `PostfixOperator));

Procedure WriteBracketed Term;
    <<Emit "("; WriteTerm(Term, Const TopPriority); Emit ")">>;

Procedure WriteCompound Term;
<<  WriteAtom NameOf Term;
    For N := 1 : ArityOf Term Do
        <<Emit(If N = 1 Then "(" Else ",");
          WriteTerm(Arg(Term, N), Const ArgumentPriority)>>;
    Emit ")" >>;

Procedure WriteList Items;
Begin Scalar Separator := "[";
    While PairP Items Do
    <<  Emit Separator;
        WriteTerm(Car Items, Const ArgumentPriority);
        Separator := ",";
        Items := Deref Cdr Items >>;
    If Items Then <<Emit "|"; WriteTerm(Items, Const ArgumentPriority)>>;
    Emit "]"
End;

Procedure WriteOperand(Term, Highest);
    If OperatorAtomP Term Then WriteBracketed Term Else WriteTerm(Term, Highest);

Procedure WriteOperation(Term, Name, Operator);
Begin Scalar Text := If Name Eq Term "," Then "," Else AtomToken Name,
             Gap := If Text = "" Or AlphanumericP ClassOf Text[0] Or Text[0] Eq Char !' Then " "
                    Else "",
             Last := Arg(Term, ArityOf Term);
    If Operator Eq Get(Name, `PrefixOperator) Then
    <<  Emit Text;
        Emit Gap;
        If Gap = "" And Not BracketsServeP(Last, Operator) Then Prefixed!* := Name;
        Return WriteOperand(Last, OperatorRight Operator) >>;
    WriteOperand(Arg(Term, 1), OperatorLeft Operator);
    Emit Gap;
    Emit Text;
    If ArityOf Term = 2 Then <<Emit Gap; Return WriteOperand(Last, OperatorRight Operator)>>
End;

% Whether the operand of a prefix operator is bracketed whole, and reads back as its one argument.
Procedure BracketsServeP(Operand, Operator);
Begin Scalar Inner := CompoundP Operand And OperatorOf Operand;
    Return OperatorAtomP Operand
           Or Inner And OperatorPriority Inner > OperatorRight Operator
              And OperatorPriority Inner <= Const ArgumentPriority
End;

Procedure WriteAtom Name;
    Emit AtomToken Name;

Procedure AtomToken Name;
Begin Scalar Text := AtomText Name;
    If Not('Quoted Memq Style!*) Or BareP Text Then Return Text;
    Text := List2String(For Each Byte In String2List Text Join Escaped Byte);
    Return Joined List("'", Text, "'")
End;

Procedure BareP Text;
Begin Scalar Codes := TextCodes Text, Class := Codes And ClassOf Text[0];
    If Class Eq 'Small Then
        Return ToLower Car Codes Eq Car Codes And AllP(Codes, `WordCodeP);
    If Class Eq 'Symbol Then
        Return Text Neq "." And StringSearch("/*", Text, 0, StringLength Text) Ne 0
               And Not(For Each Byte In String2List Text Do If ClassOf Byte Ne 'Symbol Then Exit T);
    Return Text Member '("!" ";" "[]" "{}")
End;

Procedure WordCodeP Code;
    If Code < Const FirstWideCode Then AlphanumericP ClassOf Code Else Not WideSignP Code;

Procedure Escaped Byte;
    If Byte Eq Char !' Then List(Byte, Byte)
    Else If Not Escapes!* Or Byte Ne Char !\ And (ClassOf Byte Ne 'Layout Or Byte Eq Char Blank)
        Then List Byte
    Else If RAssoc(Byte, EscapeLetters()) Then
        List(Char !\, Id2Int Car RAssoc(Byte, EscapeLetters()))
    Else String2List BldMsg("\%o\", Byte);

End;

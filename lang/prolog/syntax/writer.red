% Writing terms. A blank is written only where two tokens would otherwise read as one.
%
% A style is a list of these: QUOTED; PREFIX, for no operators; DOTS, for no list notation; and
% NUMBERED, for '$VAR'(N) as a variable's name.

Fluid '(Channel!* Style!*
        LastClass!*  % of the last character written
        Prefixed!*); % the prefix operator that was written last, if it was the last token

% A term that is written as the name of an atom, without quotes.
Macro Procedure `(Verbatim ,Name);
    `(MakeRecord ',(Reserved "verbatim") ,Name);

Procedure WriteTo(Channel!*, Term, Style!*, Highest);
Begin Scalar LastClass!*, Prefixed!*;
    WriteTerm(If AtomicP Term Then Term Else WithoutCycles Term, Highest);
    Return T
End;

Procedure WriteOn(Stream, Term, Style);
    WriteTo(StreamChannel Stream, Term, Style, Const TopPriority);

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

% Whether a token that starts with Byte would join the last.
Inline Procedure FusesP Byte;
    If Prefixed!* And Byte Eq Char !( Then T
    Else If WordClassP LastClass!* Then WordByteP Byte
    Else LastClass!* Eq 'Symbol And SymbolByteP Byte
         Or (Prefixed!* Eq Term "-" Or Prefixed!* Eq Term "+") And DigitP Byte;

Procedure Emit Text;
    If StringLength Text > 0 Then
    <<  If FusesP IGetS(Text, 0) Then ChannelWriteChar(Channel!*, Char Blank);
        ChannelWriteString(Channel!*, Text);
        LastClass!* := ClassOf IGetS(Text, ISizeS Text);
        Prefixed!* := NIL >>;

Procedure WriteTerm(Term, Highest);
    Match Term := Deref Term Of
        Satisfies IdP: Emit AtomToken Term;
        Satisfies AtomicP: Emit AtomicText Term;
        Satisfies VariableP: Emit Concat("_", Decimal Age Term);
        _ . _ When Not('Dots Memq Style!*): WriteList Term;
        Verbatim Name: Emit AtomText Name;
        Term("$VAR", N) When 'Numbered Memq Style!* And IntP N And N >= 0: Emit VariableName N;
        _ When 'Prefix Memq Style!*: WriteCompound Term;
        Term("{}", Inner): WriteBetween("{", Inner, "}");
        _: Match OperatorOf Term Of
               NIL: WriteCompound Term;
               Operator Priority When Priority > Highest: WriteBetween("(", Term, ")");
               Operator: WriteOperation(Term, NameOf Term, Operator)
           End
    End;

Procedure VariableName N;
    Concat(String(Char A + Remainder(N, 26)), If N < 26 Then "" Else Decimal(N / 26));

Procedure OperatorOf Term;
    Case ArityOf Term Of
        1: Get(NameOf Term, `PrefixOperator) Or Get(NameOf Term, `PostfixOperator);
        2: Get(NameOf Term, `InfixOperator)
    End;

Procedure WriteBetween(Opener, Term, Closer);
    <<Emit Opener; WriteTerm(Term, Const TopPriority); Emit Closer>>;

Procedure WriteCompound Term;
<<  Emit AtomToken NameOf Term;
    For N := 1 : ArityOf Term Do
        <<Emit(If N = 1 Then "(" Else ","); WriteTerm(RawArg(Term, N), Const ArgumentPriority)>>;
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
    If OperatorAtomP Term Then WriteBetween("(", Term, ")") Else WriteTerm(Term, Highest);

Procedure WriteOperation(Term, Name, Operator);
Begin Scalar Text := If Name Eq Term "," Then "," Else AtomToken Name,
             Gap := If Text = "" Or WordByteP Text[0] Or Text[0] Eq Char !' Then " " Else "",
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
Procedure BracketsServeP(Operand, Outer);
    Match CompoundP Operand And OperatorOf Operand Of
        Operator Priority: Priority > OperatorRight Outer And Priority <= Const ArgumentPriority;
        NIL: OperatorAtomP Operand
    End;

Procedure AtomToken Name;
    If Not('Quoted Memq Style!*) Or BareP AtomText Name Then AtomText Name
    Else Joined List("'", List2String MapCan(String2List AtomText Name, `Escaped), "'");

% Whether the name of an atom reads back without quotes.
Procedure BareP Text;
    Case Text Neq "" And ClassOf Text[0] Of
        'Small: For Each Code In TextCodes Text As N From 0 Every
                    (If Code < Const FirstWideCode Then WordByteP Code Else Not WideSignP Code)
                    And (N > 0 Or ToLower Code Eq Code);
        'Symbol: Text Neq "." And Mentions(Text, "/*") Ne 0
                 And For N := 0 : Size Text Every SymbolByteP Text[N];
        Default: Text Member '("!" ";" "[]" "{}")
    End;

Procedure Escaped Byte;
    If Byte Eq Char !' Then List(Byte, Byte)
    Else If Not Escapes!* Or Byte Eq Char Blank Or Not(Byte Eq Char !\ Or LayoutByteP Byte) Then
        List Byte
    Else Match RAssoc(Byte, EscapeLetters()) Of
        Letter . _: List(Char !\, Id2Int Letter);
        NIL: String2List BldMsg("\%o\", Byte)
    End;

End;

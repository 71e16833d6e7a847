% Calc, a small language of functions on integers. docs/new-language.md explains this file.
%
%     def gcd(a, b) = if b = 0 then a else gcd(b, a % b);
%     gcd(12, 18);

Load Useful, Foreign, Prompt$
On Comp$

% The scanner

% Kind is NUMBER, NAME, SIGN or FINISH. Text is the token as it was written.
DefRecord(CalcToken, Kind, Text, Line, Column)$

Fluid '(CalcFile!* CalcTokens!* CalcParameters!* CalcDefinitions!* CalcTraced!* CalcDepth!*)$

Procedure CalcKindOf Code;
    If Char 0 <= Code And Code <= Char 9 Then 'Number
    Else If Char !a <= Code And Code <= Char !z Then 'Name
    Else If Code > Char Blank Then 'Sign$

% The list of the tokens of a text. A sign is one character, and the others are runs of their kind.
Procedure CalcScan Text;
Begin Scalar Line := 1, LineStart := 0, Index := 0, Start, Kind, Tokens;
    While Index < StringLength Text Do
    <<  Start := Index;
        Kind := CalcKindOf Text[Start];
        Repeat Index := Index + 1
        Until Kind Memq '(NIL Sign) Or Index = StringLength Text Or CalcKindOf Text[Index] Neq Kind;
        If Kind Then
            Push(MakeCalcToken(Kind, SubSeq(Text, Start, Index), Line, Start - LineStart + 1),
                 Tokens);
        If Text[Start] = Char EOL Then <<Line := Line + 1; LineStart := Index>> >>;
    Return ReversIP(MakeCalcToken('Finish, "the end", Line, Index - LineStart + 1) . Tokens)
End$

% The parser, which gives Lisp

Procedure CalcComplain(Token, Message);
    SourceError(BldMsg("Calc: line %d: %w", CalcTokenLine Token, Message),
                CalcFile!*, CalcTokenLine Token, CalcTokenColumn Token)$

Procedure CalcUnexpected Wanted;
    CalcComplain(Car CalcTokens!*,
                 BldMsg("expected %w but found %w", Wanted, CalcTokenText Car CalcTokens!*))$

Procedure CalcAccept Text;
    CalcTokenText Car CalcTokens!* = Text And Pop CalcTokens!*$

Procedure CalcExpect Text;
    CalcAccept Text Or CalcUnexpected Text$

Procedure CalcName();
    If CalcTokenKind Car CalcTokens!* Eq 'Name Then CalcTokenText Pop CalcTokens!*
    Else CalcUnexpected "a name"$

% The items up to a closing bracket, each read by Parser.
Procedure CalcItems Parser;
Begin Scalar Items;
    If CalcAccept ")" Then Return NIL;
    Repeat Push(Apply(Parser, NIL), Items) Until Not CalcAccept ",";
    CalcExpect ")";
    Return ReversIP Items
End$

% Calc's names are kept apart from Lisp's, so that a program may call a function `car'.
Procedure CalcId Name;
    Intern Concat("calc:", Name)$

% For an operator, how tightly it binds and the function that it stands for.
Procedure CalcOperator Text;
    Cdr Assoc(Text, '(("=" 1 CalcEqual) ("<" 1 CalcLess) ("+" 2 Plus2) ("-" 2 Difference)
                      ("*" 3 Times2) ("/" 3 Quotient) ("%" 3 Remainder)))$

% An expression whose operators all bind more tightly than Level.
Procedure CalcExpressionAbove Level;
Begin Scalar Form := CalcOperand(), Row;
    While (Row := CalcOperator CalcTokenText Car CalcTokens!*) And First Row > Level Do
    <<  Pop CalcTokens!*;
        Form := List(Second Row, Form, CalcExpressionAbove First Row) >>;
    Return Form
End$

Procedure CalcExpression();
    CalcExpressionAbove 0$

Procedure CalcOperand();
Begin Scalar Token := Car CalcTokens!*, Name;
    If CalcTokenKind Token Eq 'Number Then Return String2Number CalcTokenText Pop CalcTokens!*;
    If CalcAccept "(" Then Return Prog1(CalcExpression(), CalcExpect ")");
    If CalcAccept "if" Then
        Return `(Cond ((Ne ,(CalcExpression()) 0) ,(<<CalcExpect "then"; CalcExpression()>>))
                      (T ,(<<CalcExpect "else"; CalcExpression()>>)));
    Name := CalcName();
    If CalcAccept "(" Then Return CalcId Name . CalcItems 'CalcExpression;
    If Not(Name Member CalcParameters!*) Then CalcComplain(Token, Concat("unknown name ", Name));
    Return CalcId Name
End$

Procedure CalcStatement();
Begin Scalar Name, CalcParameters!*;
    If Not CalcAccept "def" Then Return `(Print ,(CalcExpression()));
    Name := CalcName();
    CalcExpect "(";
    CalcParameters!* := CalcItems 'CalcName;
    CalcExpect "=";
    Return `(CalcDefine ,Name '(Lambda ,(MapCar(CalcParameters!*, 'CalcId)) ,(CalcExpression())))
End$

% The forms of all the statements of a text.
Procedure CalcParse(Text, CalcFile!*);
Begin Scalar CalcTokens!* := CalcScan Text, Forms;
    While Cdr CalcTokens!* Do <<Push(CalcStatement(), Forms); CalcExpect ";">>;
    Return ReversIP Forms
End$

% The run-time library

Flag('(CalcEqual CalcLess), 'Inline)$

Procedure CalcEqual(A, B);
    If A = B Then 1 Else 0$

Procedure CalcLess(A, B);
    If A < B Then 1 Else 0$

CalcDefinitions!* := MakeHashTable 'Equal$

Procedure CalcDefine(Name, Fn);
Begin Scalar !*RedefMsg;
    HashTablePut(CalcDefinitions!*, Name, Fn);
    If Name Member CalcTraced!* Then
        Fn := `(Lambda ,(Second Fn) (CalcTraceCall ,Name ',Fn (List ,@(Second Fn))));
    PutD(CalcId Name, 'Expr, CompileLambda(CalcId Name, Fn))
End$

% Tracing

CalcDepth!* := 0$

Procedure CalcTraceCall(Name, Fn, Arguments);
Begin Scalar Value;
    PrintF("%f%b%w(%l)%n", CalcDepth!*, Name, Arguments);
    Value := CalcApplyAt(CalcDepth!* + 2, Fn, Arguments);
    PrintF("%b= %d%n", CalcDepth!*, Value);
    Return Value
End$

Procedure CalcApplyAt(CalcDepth!*, Fn, Arguments);
    Apply(Fn, Arguments)$

Procedure CalcSwitchTracing(Id, IsOn);
Begin Scalar Name := ForeignNameOfId Id, Fn := HashTableGet(CalcDefinitions!*, Name);
    If Null Fn Then Return NIL;
    CalcTraced!* := If IsOn Then Adjoin(Name, CalcTraced!*) Else Delete(Name, CalcTraced!*);
    CalcDefine(Name, Fn);
    Return T
End$

TraceHooks!* := AdjoinQ('CalcSwitchTracing, TraceHooks!*)$

% The ways in

Procedure CalcRun(Text, File);
    For Each Form In CalcParse(Text, File) Do <<If !*PEcho Then ShowParsed Form; Eval Form>>$

Procedure CalcInclude File;
    CalcRun(ReadSourceFile File, File)$

Procedure CalcRunProgram File;
    <<CalcInclude File; 0>>$

Procedure CalcCall(Name, Arguments);
    GeneratorOf List Apply(CalcId Name, Arguments)$

Procedure CalcCompleteP Text;
    CalcTokenText Second Reverse CalcScan Text = ";"$

Procedure CalcTopLevel();
    PromptLoop MakePrompt("Calc", 'CalcCompleteP, Function(Lambda Text; CalcRun(Text, NIL)),
                          Function(Lambda(); HashTableKeys CalcDefinitions!*))$

DefineLanguage('Calc, "calc", 'Calc)$
Put('Calc, 'IncludeFile, 'CalcInclude)$
Put('Calc, 'RunProgram, 'CalcRunProgram)$
Put('Calc, 'TopLevel, 'CalcTopLevel)$
Put('Calc, 'Call, 'CalcCall)$

Off Comp$

End;

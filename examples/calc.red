% Calc, a small language of functions on integers. docs/new-language.md explains this file.
%
%     def gcd(a, b) = if b = 0 then a else gcd(b, a % b);
%     gcd(12, 18);

On ModernRlisp, Comp$
Module Calc$
Import LanguageKit$

Fluid '(Parameters!*    % those of the function being parsed
        Definitions!*)$ % from each function's name to its lambda expression

% The scanner

DefConst(Keywords, '("def" "if" "then" "else"))$

% A token's kind is NUMBER, NAME, FINISH, or the spelling of a keyword or a sign.
Procedure NextToken();
Begin Scalar Where := <<SkipWhile BlankP; Here()>>, Text;
    If AtEndP() Then Return Token('Finish, NIL, "the end", Where);
    Text := If DigitP Peek 0 Then TakeWhile DigitP
            Else If LetterP Peek 0 Then TakeWhile LetterP
            Else String TakeCharacter();
    Return Token(KindOf Text, NIL, Text, Where)
End$

Procedure KindOf Text;
    If DigitP Text[0] Then 'Number
    Else If LetterP Text[0] And Not(Text Member Const Keywords) Then 'Name
    Else Text$

% The parser, which gives Lisp

Procedure Wording(Where, Message);
    BldMsg("Calc: line %d: %w", PlaceLine Where, Message)$

Procedure ComplainOfToken(Found, Wanted);
    With Token Found Do FaultAt(Place, BldMsg("expected %w but found %w", Wanted, Text))$

% Gives Form, which an error's report will show as this token.
Procedure At(Found, Form);
    With Token Found Do Placed(Form, Place, StringLength Text)$

Procedure Need Sign;
    Expect(Sign, Sign)$

Procedure ParseName();
    TokenText Expect('Name, "a name")$

% The items up to a closing bracket, each read by Parser.
Procedure ParseItems Parser;
Begin Scalar Items := If Not AtP ")" Then Series(Parser, ",");
    Need ")";
    Return Items
End$

% Calc's names are kept apart from Lisp's, so that a program may call a function `car'.
Procedure LispName Name;
    Intern Concat("calc:", Name)$

Procedure CalcName Id;
    Match IdP Id And Explode2 Id Of
        '!c . '!a . '!l . '!c . '!: . Rest: List2String MapCar(Rest, 'Id2Int);
        _: NIL
    End$

% For an operator, how tightly it binds and the function that it stands for.
Procedure Operator Sign;
    Cdr Assoc(Sign, `(("=" 1 Same) ("<" 1 Less) ("+" 2 Plus2) ("-" 2 Difference)
                      ("*" 3 Times2) ("/" 3 Quotient) ("%" 3 Remainder)))$

% An expression that starts with Left, and whose operators all bind more tightly than Level.
Procedure ParseOperators(Left, Level);
    Match Operator ThisKind() Of
        List(Power, Fn) When Power > Level:
            ParseOperators(At(TakeToken(), List(Fn, Left, ParseOperators(ParseOperand(), Power))),
                           Level);
        _: Left
    End$

Procedure ParseExpression();
    ParseOperators(ParseOperand(), 0)$

Procedure ParseOperand();
Begin Scalar Start := If AtP ";" Then ThisToken() Else TakeToken(), Form;
    Return Match Start Of
        Token('Number, _, Digits): String2Number Digits;
        Token "(": <<Form := ParseExpression(); Need ")"; Form>>;
        Token "if": `(Cond ((Ne ,(ParseExpression()) 0) ,(<<Need "then"; ParseExpression()>>))
                           (T ,(<<Need "else"; ParseExpression()>>)));
        Token('Name, _, Name, Where):
            If Accept "(" Then At(Start, LispName Name . ParseItems `ParseExpression)
            Else If Name Member Parameters!* Then LispName Name
            Else NoteFault(Where, Concat("unknown name ", Name), Suggestion(Name, Parameters!*));
        _: ComplainOfToken(Start, "an expression")
    End
End$

Procedure ParseStatement();
    If Accept "def" Then ParseDefinition ParseName() Else `(Print ,(ParseExpression()))$

Procedure ParseDefinition Name;
Begin Scalar Parameters!*;
    Need "(";
    Parameters!* := ParseItems `ParseName;
    Need "=";
    Return `(Def ,Name '(Lambda ,(MapCar(Parameters!*, `LispName)) ,(ParseExpression())))
End$

% The forms of all the statements of a text.
Procedure Translate(Text, File);
Begin Scalar Forms;
    Gathering(`Wording,
        Scanning(Text, File,
            Parsing(`NextToken, `ComplainOfToken,
                While Not AtP 'Finish Do
                    Recovering(<<Push(ParseStatement(), Forms); Need ";">>, SkipPast ";"))));
    Return ReversIP Forms
End$

% The run-time library

Inline Procedure Same(A, B);
    If A = B Then 1 Else 0$

Inline Procedure Less(A, B);
    If A < B Then 1 Else 0$

Definitions!* := MakeHashTable 'Equal$

Procedure Def(Name, Fn);
<<  HashTablePut(Definitions!*, Name, Fn);
    If BrokenP('Calc, Name) Then
        Fn := `(Lambda ,(Second Fn)
                 (BreakAtCall ,Name)
                 (Apply ',(CompileLambda(LispName Name, Fn)) (List ,@(Second Fn))));
    If TracedP('Calc, Name) Then
        Fn := `(Lambda ,(Second Fn) (TraceCall ,Name ',Fn (List ,@(Second Fn))));
    DefineQuietly(LispName Name, 'Expr, CompileLambda(LispName Name, Fn)) >>$

Procedure DefinedNames();
    HashTableKeys Definitions!*$

% Tracing and debugging

Procedure TraceCall(Name, Fn, Arguments);
Begin Scalar Value;
    TraceLine BldMsg("%w(%l)", Name, Arguments);
    Value := ApplyAtDepth(TraceDepth!* + 1, Fn, Arguments);
    TraceLine BldMsg("= %d", Value);
    Return Value
End$

Procedure ApplyAtDepth(TraceDepth!*, Fn, Arguments);
    Apply(Fn, Arguments)$

Procedure Redefine Names;
    For Each Name In Names Do Def(Name, HashTableGet(Definitions!*, Name))$

DefineTracing('Calc, `DefinedNames, `Redefine)$
DefineBreaking('Calc, `DefinedNames, `Redefine)$

% A frame of calc:gcd is a call of gcd. Those of this module are hidden, and others are left alone.
Procedure OwnCall Call;
Begin Scalar Id := ActivationName Call, Variables := ActivationVariables Call;
    If Null CalcName Id Then Return IdP Id And Id Eq QualifiedName('Calc, PlainName Id);
    ActivationName Call := CalcName Id;
    ActivationVariables Call := For Each Name . Kept In Variables Collect
                                    CalcName Name . (Kept And List Briefly Car Kept);
    ActivationEvaluate Call := Closure Text; RunAmong(Variables, Text);
    Return List Call
End$

DefineActivations('Calc, Closure(); `OwnCall)$

% Runs what is typed in a break loop. Each of Variables is (id value), or (id) if that is lost.
Procedure RunAmong(Variables, Text);
Begin Scalar Kept := For Each Variable In Variables When Cdr Variable Collect Variable,
             Parameters!* := For Each Id . _ In Kept Collect CalcName Id;
    Apply(`(Lambda ,(MapCar(Kept, 'Car)) ,@(Translate(Text, NIL))), MapCar(Kept, 'Cadr))
End$

% The ways in

Procedure Run Forms;
    For Each Form In Forms Do <<If !*PEcho Then ShowParsed Form; Eval Form>>$

Procedure TranslateFile File;
    Translate(ReadSourceFile File, File)$

Procedure CompleteP Text;
    LastCar(For Each Code In String2List Text When Not BlankP Code Collect Code) Eq Char !;$

Procedure TopLevel();
    RunPrompt("Calc", `CompleteP, Closure Text; Run Translate(Text, NIL), `DefinedNames)$

DefineLanguage('Calc, "calc", 'Calc)$
Put('Calc, 'Translation, `TranslateFile)$
Put('Calc, 'Check, Closure File; FindingsOf(`TranslateFile, List File))$
Put('Calc, 'IncludeFile, Closure File; Run TranslateFile File)$
Put('Calc, 'RunProgram, Closure File; <<Run TranslateFile File; 0>>)$
Put('Calc, 'Call, Closure(Name, Arguments); GeneratorOf List Apply(LispName Name, Arguments))$
Put('Calc, 'TopLevel, `TopLevel)$

Off Comp$

End;

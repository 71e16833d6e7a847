% Match, and the other places where a pattern may stand: a Scalar and a macro's heading.
%
%     Match Form Of                        (Rlisp::Match Form
%         `(Go ,Label) When Label: A;          ((List 'Go Label) Label A)
%         _: B                                 (_ T B))
%     End

Export Match, Destructure;

% A Cond with a clause for each arm. It is no Prog, so Return and Go pass through it.
Macro Procedure Match Form;
    Matching(Second Form, Cddr Form, `BindingClause);

% (Destructure Pattern Value) assigns to the variables of Pattern.
Macro Procedure Destructure Form;
    Matching(Third Form, List List(Second Form, T), `AssigningClause);

% Clause is applied to the guard and the body of each arm, once its pattern has been examined.
Procedure Matching(Value, Arms, Clause);
Begin Scalar Subject := Temporary('Subject, ""), View := FirstView(Caar Arms, Subject), Clauses,
             SharedView!* := View And View . Temporary('View, ""), MostParts!* := 0;
    Clauses := For Each Arm In Arms Collect
               Begin Scalar Tests!*, Bindings!*, PartCount!* := 0;
                   Examine(First Arm, Subject);
                   Return Apply(Clause, List(Second Arm, Cddr Arm))
               End;
    If Car LastCar Clauses Ne T Then
        Clauses := AConc(Clauses, `(T (SysRarely (SysNoMatch ,Subject))));
    Return Let(List(Subject, Value)
               . (For N := 1 : MostParts!* Collect List(Temporary('Part, N), NIL)),
               List Let(View And List List(Cdr SharedView!*, View), List('Cond . Clauses)))
End;

% The guard and the body each bind the variables, so with a guard their values are found first.
Procedure BindingClause(Guard, Body);
<<  If Guard Ne T Then
    <<  For Each Binding In Bindings!* Do Second Binding := Held Second Binding;
        Require Let(Reverse Bindings!*, List Guard) >>;
    List(Conjunction(), Let(Reverse Bindings!*, Body)) >>;

Procedure AssigningClause(Guard, Body);
    `(,(Conjunction()) ,@(For Each Binding In Reverse Bindings!* Collect 'SetQ . Binding) NIL);

% The form that runs Body with each of Bindings, which are (variable form).
Procedure Let(Bindings, Body);
    If Bindings Then `((Lambda ,(MapCar(Bindings, 'Car)) ,@Body) ,@(MapCar(Bindings, 'Cadr)))
    Else If Cdr Body Then 'ProgN . Body
    Else Car Body;

% The parser's powers: a phrase that stops at a comma, and one that stops at := too.
DefConst(StatementPower, 6, OperandPower, 8);

% Makes Word start a statement anywhere. Parser is given the token after it.
Procedure DefineStatement(Word, Parser);
<<  Put(SysQualify('Rlisp, Word), 'RlispPrefix, List(NIL, Parser));
    SysDefineKeyword(Word, SysQualify('Rlisp, Word), 'Anywhere) >>;

% The phrase that starts at Token, and ends at a comma or at one of Words.
Procedure Phrase(Token, Words);
    PhraseAbove(Const StatementPower, Token, Words);

Procedure PhraseAbove(Power, Token, Words);
Begin Scalar SysClauseWords!* := For Each Word In Words Join
                                     List(Word, SysKeywordFor Word Or SysMeaningOfName Word);
    Return RdRight(Power, Token)
End;

% The last part of a statement, which ends where the statement around it says.
Procedure LastPhrase();
    Parse0(Const StatementPower, T);

Procedure AtWordP Word;
    SysPlainName Op Eq Word;

Procedure Expect(Word, Complaint);
    AtWordP Word Or StdError Complaint;

% A variable, even one that is also the name of a command, or else a pattern. One of Words follows.
Procedure ParsePattern(Token, Words);
    If IdP Token And SysPlainName SysPeekToken() Memq Words Then <<Op := Scan(); Token>>
    Else PhraseAbove(Const OperandPower, Token, Words);

Procedure ParseMatch Token;
Begin Scalar Value := Phrase(Token, NIL), Arms;
    Expect('Of, "MATCH missing OF");
    While Op Ne 'End And (Token := Scan()) Ne 'End Do
    <<  Push(ParseArm Token, Arms);
        If Op Ne 'End Then Expect('!*Semicol!*, "MATCH missing ; or END after an arm") >>;
    Op := Scan();
    Return `(Match ,Value ,@(ReversIP Arms))
End;

% Pattern, Pattern When Guard: Statement
Procedure ParseArm Token;
Begin Scalar SysClauseWords!*, Patterns := SysParseItems(Token, `ParseArmPattern),
             Guard := Not AtWordP 'When Or Phrase(Scan(), NIL);
    Expect('!*Colon!*, "MATCH missing : after a pattern");
    Return List(If Cdr Patterns Then 'Or . Patterns Else Car Patterns, Guard, Phrase(Scan(), NIL))
End;

Procedure ParseArmPattern Token;
    Phrase(Token, '(When));

DefineStatement('Match, `ParseMatch);

% A block whose declarations may have patterns. Its statements are left to RLISP's own parser.
Procedure ParseBlock Token;
Begin Scalar Declared, Block;
    While Token Eq 'Scalar Do
    <<  Declared := NConc(Declared, SysParseItems(Scan(), `ParseDeclared));
        If Op Ne 'End Then Expect('!*Semicol!*, "Missing , or ; in the declaration");
        Token := If Op Eq 'End Then Op Else Scan() >>;
    Block := SysParseBlock Token;
    Return `(Prog (,@(For Each Item In Declared Join Car Item) ,@(Second Block))
              ,@(For Each Item In Declared Join Cdr Item)
              ,@(Cddr Block))
End;

% (variables . statements) for one item of a declaration.
Procedure ParseDeclared Token;
Begin Scalar Pattern := ParsePattern(Token, '(!*Comma!* !*Semicol!* SetQ End));
    If IdP Pattern Then
        Return List Pattern . If Op Eq 'SetQ Then List `(SetQ ,Pattern ,(Phrase(Scan(), NIL)));
    Expect('SetQ, "Missing := after a pattern in a declaration");
    Return List(VariablesOf Pattern, `(Destructure ,Pattern ,(Phrase(Scan(), NIL))))
End;

DefineStatement('Begin, `ParseBlock);

% Macro Procedure `(Swap ,A ,B); Statement. Any other heading is left to RLISP's own parser.
Procedure ParseMacro Token;
    If Token Eq 'Procedure And AtTemplateP() Then 'Dm . ParseTemplateDefinition()
    Else SysParseType('Macro, Token);

Procedure AtTemplateP();
<<  While ChannelPeekByte In!* Memq List(Char Blank, Char Tab, Char LF) Do ChannelReadChar In!*;
    ChannelPeekByte In!* Eq Char !` >>;

% The holes are read first, and the first must not be taken for the name after Procedure.
Procedure ScanHeading();
Begin Scalar SysInHeading!* := T;
    SysLastWord!* := NIL;
    Return Scan()
End;

% (name parameters body) for a definition whose heading is a template.
Procedure ParseTemplateDefinition();
Begin Scalar Heading := ScanHeading(), Call := Temporary('Call, ""), Name, Operands;
    If EqCar(Heading, 'Quote) And PairP Second Heading Then
        Heading := `(Cons ',(Car Second Heading) ',(Cdr Second Heading));
    If Not(PairP Heading And Car Heading Memq '(List Cons) And EqCar(Second Heading, 'Quote))
       Or Scan() Ne '!*Semicol!* Then
        StdError "The heading must be a template that starts with the name, and then a ;";
    Operands := If Car Heading Eq 'List Then 'List . Cddr Heading Else Third Heading;
    Return `(,(Second Second Heading) (,Call) (Match ,Call ((Cons _ ,Operands) T ,(LastPhrase()))))
End;

DefineStatement('Macro, `ParseMacro);

% Pattern Procedure `(Term ,Name ,@Arguments); Statement gives the pattern that this one stands for.
Procedure ParsePatternProcedure Token;
<<  If Token Ne 'Procedure Then StdError "PATTERN must be followed by PROCEDURE";
    `(DefinePattern ,@(ParseTemplateDefinition())) >>;

% The property SYSPATTERN of the pattern's name is a macro, which FaslOut too defines at once.
Macro Procedure DefinePattern Form;
Begin Scalar Expander := Intern Concat(Id2String Second Form, "-PATTERN");
    Return `(ProgN (Dm ,Expander ,@(Cddr Form))
                   (BothTimes (Put ',(Second Form) 'SysPattern ',Expander))
                   ',(Second Form))
End;

Flag(`(DefinePattern), 'SysDeclares);

SysDefineCommand('Pattern, `ParsePatternProcedure);

End;

% Version 2's grammar. Nearly every construct is parsed into the nodes of its Version 9 equivalent.

Procedure Icon2BuildPower(Token, Base, Exponent);
    IconOperatorNode(IconTokenLine Token, "^", List(Base, Exponent));

Procedure Icon2RefuseOperator(Token, Left, Right);
    IconSyntaxError(Token, "invalid operator");

Procedure Icon2BuildAssignment(Token, Target, Source);
    If IconNodeKind Target Memq '(Literal Operator) Then
        IconSyntaxError(Token, "assignment to nonvariable")
    Else IconNodeAt(Token, 'Assign, List(Target, Source));

% The suffixes, which apply after the prefixes.
Procedure Icon2ParseSuffixes Node;
Begin Scalar Token;
    While Token := IconAccept "fails" Or IconAccept "suffix+" Or IconAccept "suffix-" Do
        Node := If IconTokenKind Token = "fails" Then IconNodeAt(Token, 'Not, List Node)
                Else IconAugmented(IconRespelled(Token, IconTokenText Token), Node, IconConstant 1);
    Return Node
End;

Procedure Icon2ParseParentheses Token;
Begin Scalar Node := IconExpressionOrNull();
    IconExpectCloser ")";
    Return Node
End;

Procedure Icon2ParseCompound Token;
    IconNodeAt(Token, 'FirstOnly, List IconCompoundOf(Token, IconSeparated(";", "]")));

Procedure Icon2ParseSubscript(Token, Base);
Begin Scalar Index := IconExpression();
    IconExpect("]", "invalid reference");
    Return IconNodeAt(Token, 'Subscript, List(Base, Index))
End;

Procedure Icon2ParseCall(Token, Callee);
    IconNodeAt(Token, 'Call, List(Callee, IconArgumentsUpTo ")"));

% A call of the built-in function with this name, which no declaration can hide.
Procedure Icon2FunctionCall(Token, Name, Arguments);
    IconNodeAt(Token, 'Call, List(IconNodeAt(Token, 'Function, List Name), Arguments));

Procedure Icon2ParseList Token;
Begin Scalar Elements := IconCommaList 'IconExpressionOrNull;
    IconExpect("list>", "unclosed list");
    Return Icon2FunctionCall(Token, "<>", Elements)
End;

% A type's name is reserved, and makes or converts to a value of that type.
Procedure Icon2ParseTypeName Token;
<<  IconExpect("(", "missing opening parenthesis");
    Icon2FunctionCall(Token, IconTokenKind Token, IconArgumentsUpTo ")") >>;

Procedure Icon2ParseListPrototype Token;
Begin Scalar Low := IconConstant 1, High;
    IconExpect("(", "missing opening parenthesis");
    High := IconExpressionOrNull();
    If IconAccept ":" Then <<Low := High; High := IconExpression()>>;
    IconExpectCloser ")";
    Return Icon2FunctionCall(Token, "list",
                             List(Low, High, If IconAccept "initial" Then
                                                 IconPhrase Const IconRangeLevel
                                             Else IconNullNode()))
End;

Procedure Icon2ParseIf Token;
Begin Scalar Parts := IconNodeParts IconParseIf Token;
    Return IconNodeAt(Token, 'If, List(First Parts, Second Parts, Third Parts Or IconNullNode()))
End;

Procedure Icon2ParseCase Token;
Begin Scalar Control := IconExpression();
    IconExpect("of", "missing of in case expression");
    IconExpect("[", "missing open brace in case expression");
    Return IconParseClauses(Token, IconNodeAt(Token, 'Alternation,
                                              List(Control, IconNodeAt(Token, 'CaseFailure, NIL))),
                            'Icon2ParseLabels, "]")
End;

Procedure Icon2ParseLabels();
Begin Scalar Token := IconExpect('Literal, "missing literal in case expression"),
             Label := IconParseLiteral Token;
    Return If IconAccept "," Then IconNodeAt(Token, 'Alternation, List(Label, Icon2ParseLabels()))
           Else Label
End;

Procedure Icon2TranslateCaseFailure Mode;
    IconCompute('(Icon2CaseFailure), 'Test, Mode);

Procedure Icon2ControlClause();
    IconAtLoopDepth(0, 'IconExpression);

Procedure Icon2ParseWhileOrUntil Token;
Begin Scalar Control := Icon2ControlClause();
    IconExpect("do", "missing do in while or until expression");
    Return IconNodeAt(Token, If IconTokenKind Token = "while" Then 'While Else 'Until,
                      List(Control, IconInLoop 'IconExpression))
End;

Procedure Icon2ParseEvery Token;
    IconNodeAt(Token, 'Every, List(Icon2ControlClause(), IconDoClause()));

Procedure Icon2ParseRepeat Token;
    IconNodeAt(Token, 'While, List(IconInLoop 'IconExpression, NIL));

Procedure Icon2ParseBreak Token;
    <<IconRequireContext(Token, IconLoopDepth!* > 0);
      IconNodeAt(Token, 'Break, List IconNullNode())>>;

Procedure Icon2ParseSuspend Token;
    IconNodeAt(Token, 'Suspend, List(IconAtLoopDepth(0, 'IconExpressionOrNull), NIL));

Procedure Icon2ParseSucceed Token;
    IconNodeAt(Token, 'Return,
               List IconNodeAt(Token, 'Alternation, List(IconExpressionOrNull(), IconNullNode())));

Procedure Icon2ReturnNull Token;
    IconNodeAt(Token, 'Return, List IconNullNode());

% scan s using e is (s \ 1) ? (e & .&subject).
Procedure Icon2ParseScan Token;
Begin Scalar Subject := IconNodeAt(Token, 'FirstOnly, List IconExpression()),
             Result :=
                 IconNodeAt(Token, 'Dereference, List IconNodeAt(Token, 'Keyword, '("subject")));
    IconExpect("using", "missing using in scan expression");
    Return IconNodeAt(Token, 'Scan,
                      List(Subject,
                           IconNodeAt(Token, 'Conjunction, List(IconExpression(), Result))))
End;

Procedure Icon2ParseRecord Token;
Begin Scalar Name := IconExpectName "missing record name", Fields;
    IconSkipSemicolons();
    If Not IconAtP 'Name Then IconSyntaxError(IconNextToken(), "missing record field");
    Fields := IconFieldNames();
    IconSkipSemicolons();
    IconExpect("end", "missing record end");
    Return List IconNodeAt(Token, 'Record, List(Name, Fields))
End;

Procedure Icon2ParseImplicit Token;
<<  For Each Later In IconTokens!* Do
        If IconTokenKind Later = "implicit" Then
            IconSyntaxError(Later, "multiple implicit declarations");
    IconSkipSemicolons();
    If IconAccept "error" Then List IconNodeAt(Token, 'Strict, NIL)
    Else <<IconExpect("local", "invalid implicit declaration"); NIL>> >>;

Fluid '(Icon2Included!*);  % the included files that are being read

Procedure Icon2ParseInclude Word;
Begin Scalar Token := IconNextToken(),
             Path := IconFindFile(IconNameOrString(), IconTokenLine Token, "LPATH");
    If Null Path Then IconSyntaxError(Token, "cannot open include file");
    If Path Member Icon2Included!* Then IconSyntaxError(Token, "overflow in nested include files");
    Return Icon2ParseIncluded(Path . Icon2Included!*)
End;

Procedure Icon2ParseIncluded Icon2Included!*;
    IconParseFile Car Icon2Included!*;

% Skips the word after "local" that says how the variables are kept. Gives whether it is "static".
Procedure Icon2ParseRetention();
<<  If IconTokenValue IconNextToken() = "dynamic"
       And IconTokenKind Second IconTokens!* Eq 'Name Then
        IconTake();
    IconAccept "static" >>;

% A function's name means the function only in a call, and only if the program does not declare it.
% section and substr yield variables, so their calls become nodes of their own.
Procedure Icon2ResolveFunctions(Declaration, Own, Declared);
    For Each Node In IconNodesOfKind(IconDeclarationNodes Declaration, 'Call) Do
    Begin Scalar Callee := IconPart(Node, 1),
                 Name := IconKindP(Callee, 'Name) And IconPart(Callee, 1),
                 Kind := Cdr Assoc(Name, '(("section" . Section) ("substr" . Substr)));
        If Not(Kind Or IconLookUp('Function, Name)) Or HashTableGet(Own, Name)
           Or HashTableGet(Declared, Name) Then Return NIL;
        IconNodeKind Callee := 'Function;
        If Null Kind Then Return NIL;
        IconNodeKind Node := Kind;
        IconNodeParts Node := For Number := 1 : 3 Collect
                                  If Number <= Length IconPart(Node, 2) Then
                                      Nth(IconPart(Node, 2), Number)
                                  Else IconConstant 0
    End;

Procedure Icon2TranslateSubstr(Mode, Base, From, Count);
    IconAccess(Mode, 'Icon2Substr, 'Icon2LocateSubstr,
               IconSubscripted(Mode, Base, List(From, Count)));

% Whether a file that is not Version 9 is Version 2. A sign that has merely lost its right operand
% would pass for a suffix, so one that does not touch a variable counts against it.
Procedure Icon2ProgramP File;
Begin Scalar IconDialect!* := 'Icon2, Before;
    If IconComplaintP Catch('IconComplaint, IconParseFile File) Then Return NIL;
    Return Null For Each Token In IconTokensOfFile File Do
                    If IconTokenKind Token Member '("suffix+" "suffix-")
                       And (IconTokenKind Before Eq 'Literal
                            Or IconTokenColumn Before + StringLength IconTokenText Before
                               < IconTokenColumn Token)
                    Then Exit T
                    Else Before := Token
End;

IconDefineEach('Icon2, 'Node,
               '((CaseFailure (Icon2TranslateCaseFailure))
                 (Substr (Icon2TranslateSubstr Variable))));

IconDefineInfix('Icon2,
                Append('("%" "?" "@" "<<" "<<=" ">>" ">>="),
                       For Each Entry In HashTablePairs IconOwnRows('Icon, 'Infix) Join
                           If Third Cdr Entry Eq 'IconBuildAugmented Then List Car Entry),
                Const IconLimitationLevel, 'Left, 'Icon2RefuseOperator);

IconDefineInfix('Icon2, '(":="), Const IconAssignmentLevel, 'Right, 'Icon2BuildAssignment);

IconDefineInfix('Icon2, '("~"), Const IconPowerLevel, 'Right, 'Icon2BuildPower);

IconDefineAll('Icon2, 'Prefix, '("*" "/" "." "?" "@" "not"), NIL);

IconDefine('Icon2, 'Prefix, "|", 'Elements);

IconDefineAll('Icon2, 'Primary, '("stack" "table" "cset" "integer" "real" "string"),
              'Icon2ParseTypeName);

IconDefineEach('Icon2, 'Primary,
               '(("(" Icon2ParseParentheses) ("[" Icon2ParseCompound) ("<list" Icon2ParseList)
                 ("list" Icon2ParseListPrototype) ("if" Icon2ParseIf) ("case" Icon2ParseCase)
                 ("while" Icon2ParseWhileOrUntil) ("until" Icon2ParseWhileOrUntil)
                 ("every" Icon2ParseEvery) ("repeat" Icon2ParseRepeat) ("break" Icon2ParseBreak)
                 ("suspend" Icon2ParseSuspend) ("succeed" Icon2ParseSucceed)
                 ("scan" Icon2ParseScan)));

IconDefineEach('Icon2, 'Suffix, '(("(" Icon2ParseCall) ("[" Icon2ParseSubscript)));

IconDefineEach('Icon2, 'Declaration,
               '(("record" Icon2ParseRecord) ("implicit" Icon2ParseImplicit)
                 ("include" Icon2ParseInclude)));

IconDefineEach('Icon2, 'Hook,
               '((AfterOperand Icon2ParseSuffixes) (BareHeadings T) (Retention Icon2ParseRetention)
                 (Finale Icon2ReturnNull) (Resolve Icon2ResolveFunctions) (FunctionsAreNotValues T)
                 (Eager T) (LoopsSucceed T) (SuspendsLocals T) (SwapsYieldRight T) (Advise NIL)));

IconDefineEach('Icon2, 'Wording,
               '(("missing "")""" "missing closing parenthesis")
                 ("missing ""]""" "missing closing brace")
                 ("missing ""end""" "missing procedure end")
                 ("missing then" "missing then in if-then expression")
                 ("missing colon" "missing colon in case expression")
                 ("more than one default clause" "multiple defaults in case expression")
                 ("missing expression" "missing argument")));

End;

% Version 2's grammar. Nearly every construct is parsed into the nodes of its Version 9 equivalent.

Procedure BuildPower(Token, Base, Exponent);
    OperatorNode(Token, "^", List(Base, Exponent));

Procedure RefuseOperator(Token, Left, Right);
    SyntaxError(Token, "invalid operator");

Procedure BuildAssignment(Token, Left, Right);
    Match Left Of
        Node 'Literal, Tree('Operator, Proc(Outcome := 'Value Or 'Test), _):
            SyntaxError(Token, "assignment to nonvariable");
        _: NodeAt(Token, 'Assign, Left, Right)
    End;

% i+ is i +:= 1.
Procedure BuildIncrement(Token, Target);
    Augmented(Respelled(Token, TokenText Token), Target, ConstantNode 1);

Procedure ParseGroup Token;
    Prog1(ExpressionOrNull(), ExpectCloser ")");

Procedure ParseBlock Token;
    NodeAt(Token, 'FirstOnly, CompoundOf(Token, Statements "]"));

Procedure ParseSubscript(Token, Base);
    NodeAt(Token, 'Subscript, Base, Prog1(Expression(), Expect("]", "invalid reference")));

Procedure ParsePlainCall(Token, Callee);
    NodeAt(Token, 'Call, Callee, ArgumentsUpTo ")");

Procedure FunctionCall(Token, Name, Arguments);
    NodeAt(Token, 'Call, NodeAt(Token, 'Function, Name), Arguments);

Procedure ParseAngledList Token;
    FunctionCall(Token, "list of",
                 Prog1(Series(`ExpressionOrNull, ","), Expect("list>", "unclosed list")));

% A type's name is reserved, and makes or converts to a value of that type.
Procedure ParseTypeName Token;
<<  Expect("(", "missing opening parenthesis");
    FunctionCall(Token, TokenKind Token, ArgumentsUpTo ")") >>;

Procedure ParseListPrototype Token;
Begin Scalar Low := ConstantNode 1, High;
    Expect("(", "missing opening parenthesis");
    High := ExpressionOrNull();
    If Accept ":" Then <<Low := High; High := Expression()>>;
    ExpectCloser ")";
    Return FunctionCall(Token, "list",
                        List(Low, High,
                             If Accept "initial" Then Phrase Const RangeLevel Else NullNode()))
End;

Procedure ParseOldIf Token;
Begin Scalar Tree('If, Test, Yes, No) := ParseIf Token;
    Return NodeAt(Token, 'If, Test, Yes, No Or NullNode())
End;

Procedure ParseOldCase Token;
Begin Scalar Control := NodeAt(Token, 'Alternation, Expression(), NodeAt(Token, 'CaseFailure));
    Expect("of", "missing of in case expression");
    Expect("[", "missing open brace in case expression");
    Return ParseClauses(Token, Control, `ParseLabels, "]")
End;

Procedure ParseLabels();
Begin Scalar Token := Expect('Literal, "missing literal in case expression");
    Return If Accept "," Then NodeAt(Token, 'Alternation, ParseLiteral Token, ParseLabels())
           Else ParseLiteral Token
End;

Procedure TranslateCaseFailure Mode;
    Compute(`(NoClauseFits), 'Test, Mode);

Procedure ControlClause();
    AtLoopDepth(0, `Expression);

Procedure ParseWhileOrUntil Token;
    NodeAt(Token, If TokenKind Token = "while" Then 'While Else 'Until, ControlClause(),
           DoClause() Or Unexpected "missing do in while or until expression");

Procedure ParseOldEvery Token;
    NodeAt(Token, 'Every, ControlClause(), DoClause());

Procedure ParseOldRepeat Token;
    NodeAt(Token, 'While, InLoop `Expression, NIL);

Procedure ParseOldBreak Token;
    <<RequireContext(Token, LoopDepth!* > 0); NodeAt(Token, 'Break, NullNode())>>;

Procedure ParseOldSuspend Token;
    NodeAt(Token, 'Suspend, AtLoopDepth(0, `ExpressionOrNull), NIL);

Procedure ParseSucceed Token;
    NodeAt(Token, 'Return, NodeAt(Token, 'Alternation, ExpressionOrNull(), NullNode()));

Procedure ReturnNull Token;
    NodeAt(Token, 'Return, NullNode());

% scan s using e is (s \ 1) ? (e & .&subject).
Procedure ParseScan Token;
    NodeAt(Token, 'Scan, NodeAt(Token, 'FirstOnly, Expression()),
           NodeAt(Token, 'Conjunction, ExpressionAfter("using", "missing using in scan expression"),
                  NodeAt(Token, 'Dereference, KeywordNode(Token, "subject"))));

Procedure ParseOldRecord Token;
Begin Scalar Name := ExpectName "missing record name", Fields;
    SkipSemicolons();
    If Not AtP 'Name Then Unexpected "missing record field";
    Fields := FieldNames();
    SkipSemicolons();
    Expect("end", "missing record end");
    Return List NodeAt(Token, 'Record, Name, Fields)
End;

Procedure ParseImplicit Token;
<<  For Each Later In Tokens!* When TokenKind Later = "implicit" Do
        SyntaxError(Later, "multiple implicit declarations");
    SkipSemicolons();
    If Accept "error" Then List NodeAt(Token, 'Strict)
    Else <<Expect("local", "invalid implicit declaration"); NIL>> >>;

Fluid '(Included!*);  % the included files that are being read

Procedure ParseInclude Word;
Begin Scalar Token := ThisToken(),
             Path := FindFile(NameOrString(), PlaceFile TokenPlace Token, "LPATH");
    If Null Path Then SyntaxError(Token, "cannot open include file");
    If Path Member Included!* Then SyntaxError(Token, "overflow in nested include files");
    Return ParseIncluded(Path . Included!*)
End;

Procedure ParseIncluded Included!*;
    ParseFile Car Included!*;

% Skips the word after "local" that says how the variables are kept. Gives whether it is "static".
Procedure ParseRetention();
<<  Match Tokens!* Of Token(_, "dynamic") . Token 'Name . _: TakeToken(); _: NIL End;
    Accept "static" >>;

% A function's name means the function only in a call, and only if the program does not declare it.
% section and substr yield variables, so their calls become nodes of their own.
Procedure ResolveFunctions(Source, Own, Global);
    For Each Call In DeclarationNodes Source Do
        Match Call Of
            Tree('Call, Callee And Tree('Name, Name), Arguments)
                When Not(HashTableGet(Own, Name) Or HashTableGet(Global, Name)):
                If Name Member '("section" "substr") Then
                <<  NodeKind Callee := 'Function;
                    NodeKind Call := If Name = "section" Then 'Section Else 'Substr;
                    NodeParts Call := For Number := 1 : 3 Collect
                                          If Arguments Then Pop Arguments Else ConstantNode 0 >>
                Else If LookUp('Function, Name) Then NodeKind Callee := 'Function;
            _: NIL
        End;

Procedure TranslateSubstr(Mode, Base, From, Count);
    Access(Mode, `SubstrOf, `LocateSubstr, Subscripted(Mode, Base, List(From, Count)));

% Whether a file that is not Version 9 is Version 2. A sign that has merely lost its right operand
% would pass for a suffix, so one that does not touch a variable counts against it.
Procedure Version2P File;
Begin Scalar Dialect!* := 'Icon2, Tokens;
    If FindingsOf(`ParseFile, List File) Then Return NIL;
    Return For Each Token(Kind, _, Text, Where) In Tokens := TokensOfFile File As Sign In Cdr Tokens
               When TokenKind Sign Member '("suffix+" "suffix-")
               Every Kind Ne 'Literal
                     And PlaceColumn Where + StringLength Text >= PlaceColumn TokenPlace Sign
End;

DefineNodes `((CaseFailure ()                TranslateCaseFailure)
              (Substr      (Base From Count) TranslateSubstr Variable));

DefineInfix('Icon2,
            Append('("%" "?" "@" "<<" "<<=" ">>" ">>="),
                   For Each Spelling . List(_, _, Builder) In HashTablePairs OwnRows('Icon, 'Infix)
                       When Builder Eq `BuildAugmented Collect Spelling),
            Const LimitationLevel, 'Left, `RefuseOperator);

DefineInfix('Icon2, '(":="), Const AssignmentLevel, 'Right, `BuildAssignment);
DefineInfix('Icon2, '("~"), Const PowerLevel, 'Right, `BuildPower);
DefineInfix('Icon2, '("fails"), Const PostfixLevel, 'Postfix, 'Not);
DefineInfix('Icon2, '("suffix+" "suffix-"), Const PostfixLevel, 'Postfix, `BuildIncrement);

DefineSameRow('Icon2, 'Prefix, '("*" "/" "." "?" "@" "not"), NIL);
DefineRow('Icon2, 'Prefix, "|", 'Elements);

DefineSameRow('Icon2, 'Primary, '("stack" "table" "cset" "integer" "real" "string"),
              `ParseTypeName);

DefineRows('Icon2, 'Primary,
           `(("(" ParseGroup) ("[" ParseBlock) ("<list" ParseAngledList) ("list" ParseListPrototype)
             ("if" ParseOldIf) ("case" ParseOldCase) ("while" ParseWhileOrUntil)
             ("until" ParseWhileOrUntil) ("every" ParseOldEvery) ("repeat" ParseOldRepeat)
             ("break" ParseOldBreak) ("suspend" ParseOldSuspend) ("succeed" ParseSucceed)
             ("scan" ParseScan)));

DefineRows('Icon2, 'Suffix, `(("(" ParsePlainCall) ("[" ParseSubscript)));

DefineRows('Icon2, 'Declaration,
           `(("record" ParseOldRecord) ("implicit" ParseImplicit) ("include" ParseInclude)));

DefineRows('Icon2, 'Hook,
           `((BareHeadings T) (Retention ParseRetention) (Finale ReturnNull)
             (Resolve ResolveFunctions) (FunctionsAreNotValues T) (Eager T) (LoopsSucceed T)
             (SuspendsLocals T) (SwapsYieldRight T) (Advise NIL) (Recognizes Version2P)
             (NullIsZero T) (Braces (("[") ("]")))));

DefineRows('Icon2, 'Wording,
           '(("missing "")""" "missing closing parenthesis")
             ("missing ""]""" "missing closing brace")
             ("missing ""end""" "missing procedure end")
             ("missing then" "missing then in if-then expression")
             ("missing colon" "missing colon in case expression")
             ("more than one default clause" "multiple defaults in case expression")
             ("missing expression" "missing argument")));

End;

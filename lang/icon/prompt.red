% The prompt, and -e. Both take declarations, or expressions whose results they show.
%
% Expressions become the body of a procedure. Its variables are static, so they keep their values
% from one text to the next and yet stay apart from the undeclared locals of other procedures.

% (declaration . its declared locals) for each procedure that was typed.
Fluid '(IconTypedProcedures!*);

Procedure IconTopLevel IconDialect!*;
    PromptLoop MakePrompt(Get(IconDialect!*, 'IconTitle), 'IconCompleteP, 'IconRunTyped,
                          'IconKnownNames);

Procedure IconRunTexts(IconDialect!*, Texts);
Begin Scalar Outcome;
    For Each Text In Texts Do
    <<  Outcome := IconRun('IconShowResults, List IconReadTyped Text);
        If Not PairP Outcome Then Exit >>;
    Return IconStatusOf Outcome
End;

Procedure IconRunTyped Text;
    IconInSession('IconShowResults, List IconReadTyped Text);

% Shows the results of a procedure, if there is one.
Procedure IconShowResults Callee;
Begin Scalar Results := Callee And IconInvoke(Callee, NIL, NIL);
    If Callee And PromptShowResults(MakeGenerator('IconNextShown, Results), 'IconShownImage) = 0
        Then PrintF "%ffails%n"
End;

Procedure IconNextShown Results;
Begin Scalar Value := IconNextValue Results;
    Return Value And List Value
End;

Procedure IconShownImage X;
    If IconMethod(X, 'IconShownImage) Then Apply(IconMethod(X, 'IconShownImage), List X)
    Else If IconListP X Then IconBriefImage X
    Else If FixP X Then SysDecimal X
    Else IconImageText X;

% Makes a text part of the session. Gives the procedure for its expressions, if it has those.
Procedure IconReadTyped Text;
Begin Scalar Outcome := IconTrying(Text, 'IconLinkTyped);
    Return If IconComplaintP Outcome Then IconSignalComplaint Outcome Else Outcome
End;

% Fn's value for the tokens of a text, or else a complaint.
Procedure IconTrying(IconTypedText!*, Fn);
    Catch('IconComplaint,
          Begin Scalar IconTokens!* := IconTokensOfFile Const IconTypedName, IconLoopDepth!* := 0,
                       IconIsApart!*;
              Return Apply(Fn, NIL)
          End);

Procedure IconAtDeclarationP();
    IconLookUp('Declaration, IconNextKind()) Or IconAtP 'Finish;

Procedure IconLinkTyped();
    If IconAtDeclarationP() Then IconLinkDeclarations IconReadProgram Const IconTypedName
    Else IconLinkExpressions IconParseTyped();

Procedure IconParseTyped();
    If IconAtDeclarationP() Then IconParseFile Const IconTypedName Else IconParseExpressions();

Procedure IconParseExpressions();
Begin Scalar Nodes := List IconExpression();
    While IconAccept ";" And Not IconAtP 'Finish Do Nodes := IconExpression() . Nodes;
    IconExpect('Finish, "missing semicolon or operator");
    Return ReversIP(IconNode('Suspend, IconNodeLine Car Nodes, List(Car Nodes, NIL)) . Cdr Nodes)
End;

% A name that an earlier procedure took for a local, because it was not declared, may be global now.
Procedure IconLinkDeclarations Nodes;
<<  For Each Node In IconNodesOfKind(Nodes, 'Procedure) Do
        IconTypedProcedures!* := (IconPart(Node, 2) . IconDeclarationLocals IconPart(Node, 2))
                                 . IconTypedProcedures!*;
    IconLink(Nodes, NIL);
    For Each Typed In IconTypedProcedures!* Do
        IconDeclarationLocals Car Typed :=
            For Each Name In IconDeclarationLocals Car Typed Join
                If Name Member Cdr Typed Or Null IconGlobalBinding Name Then List Name;
    IconSurvey();
    NIL >>;

Procedure IconLinkExpressions Body;
Begin Scalar Declaration := IconNewDeclaration Const IconTypedName, Line := IconNodeLine Car Body,
             Callee;
    IconDeclarationEndLine Declaration := Line;
    IconDeclarationBody Declaration := Body;
    IconDeclarationNodes Declaration := IconNodesIn Body;
    Callee := Car IconLink(List IconNode('Procedure, Line, List(Const IconTypedName, Declaration)),
                           NIL);
    For Each Name In IconDeclarationStatics Declaration := IconDeclarationLocals Declaration Do
        If UnboundP IconStaticId(Declaration, Name) Then
            IconNewCell(IconStaticId(Declaration, Name), IconNull());
    IconDeclarationLocals Declaration := NIL;
    Return Callee
End;

% A text is incomplete if the parser complains of its end.
Procedure IconCompleteP Text;
Begin Scalar Outcome := IconTrying(Text, 'IconParseTyped), Message;
    If Not IconComplaintP Outcome Then Return T;
    Message := IconComplaintText Outcome;
    Return StringSearch("end of file", Message, 0, StringLength Message) Neq 0
End;

Procedure IconKnownNames();
    Append(Delete(Const IconTypedName, HashTableKeys IconGlobals!*),
           IconFunctionsOf IconDialect!*);

Procedure IconFunctionsOf Dialect;
    Dialect And Append(HashTableKeys IconOwnRows(Dialect, 'Function),
                       IconFunctionsOf Get(Dialect, 'IconParent));

End;

% What the translator may assume of the whole program, and when a procedure is translated.
%
% Three things cost time, and are done only in a program that could tell: looking a procedure up
% at each call, testing for the failure of an operation that can fail only by &error, and keeping
% what &trace, &level and display show.

Procedure IconProcedures();
    For Each Entry In HashTablePairs IconGlobals!* Join
    Begin Scalar Meaning := IconBindingMeaning Cdr Entry;
        Return Meaning And IconProcedureKind Meaning Eq 'Procedure And List Meaning
    End;

% Finds out what the translator may assume of the program as it now is, and forgets the
% translations that were made on other assumptions.
Procedure IconSurvey();
<<  If IconTrace!* Neq 0 Or IconBuiltInUsedP "display" Then IconIsObserved!* := T;
    For Each Callee In IconProcedures() Do
    <<  IconSurveyDeclaration IconProcedureSource Callee;
        IconRenewEntry Callee;
        IconDeferTranslation(Callee, IconProcedureEntry Callee, 'Value) >> >>;

Fluid '(IconRenewals!*);

IconRenewals!* := 0;

% A generator's frames fit only the translation that made them, and they may still be waiting. So
% its functions are never redefined: the next translation has other names.
Procedure IconRenewEntry Callee;
Begin Scalar Entry := IconProcedureEntry Callee;
    If FlagP(Entry, 'IconHasResumer) Or FlagP(IconVariantId Entry, 'IconHasResumer) Then
        IconProcedureEntry Callee := IconJoinedId List(IconGlobalId IconProcedureName Callee, "#",
                                                       IconRenewals!* := IconRenewals!* + 1)
End;

Procedure IconVariantId Entry;
    IconJoinedId List(Entry, ":VARIABLE");

Procedure IconBuiltInUsedP Name;
    IconGlobalBinding Name
    And IconBindingMeaning IconGlobalBinding Name Eq IconLookUp('Function, Name);

Procedure IconSurveyDeclaration Declaration;
Begin Scalar IconDialect!* := IconDeclarationDialect Declaration;
    IconDeclarationVariant Declaration := NIL;
    IconDeclarationYieldsVariables Declaration := 'Unknown;
    For Each Node In IconDeclarationNodes Declaration Do
        Case IconNodeKind Node Of
            'Keyword: IconNoteUse IconPart(Node, 1);
            'Function: If IconPart(Node, 1) = "display" Then IconIsObserved!* := T;
            'Literal: If IconPart(Node, 1) = '(IconLiteral "&error") Then IconNoteUse "error"
                      Else If IconPart(Node, 1) = '(IconLiteral "&trace") Then IconNoteUse "trace";
            Default: For Each Target In IconTargetsOf Node Do
                         IconNoteAssignment(Target, Declaration)
        End
End;

Procedure IconNoteUse Keyword;
    If Keyword = "error" Then IconErrorsFail!* := T
    Else If Keyword Member '("trace" "level") Then IconIsObserved!* := T;

% Assigning to the result of variable may change any of the program's own procedures, or a function
% that it names.
Procedure IconNoteAssignment(Target, Declaration);
Begin Scalar Binding := IconKindP(Target, 'Name) And IconGlobalBinding IconPart(Target, 1);
    If Binding And IconBindingMeaning Binding And Not IconOwnNameP(IconPart(Target, 1), Declaration)
        Then IconBindingIsAssigned Binding := T
    Else If IconKindP(Target, 'Call)
            And IconCallsFunctionP(IconPart(Target, 1), Declaration, '("variable")) Then
        For Each Name In HashTableKeys IconGlobals!* Do
            If Not IconBuiltInUsedP Name Or IconMentionsStringP(Target, Name) Then
                IconBindingIsAssigned IconGlobalBinding Name := T
End;

Procedure IconMentionsStringP(Node, Text);
    For Each Part In IconNodesIn Node Do If IconNodeParts Part = `((IconLiteral ,Text)) Then Exit T;

Procedure IconOwnNameP(Name, Declaration);
    Name Member IconDeclarationParameters Declaration
    Or Name Member IconDeclarationLocals Declaration
    Or Name Member IconDeclarationStatics Declaration;

% Defines Entry as a function that translates the procedure, and then calls what that defined.
Procedure IconDeferTranslation(Callee, Entry, Mode);
Begin Scalar Parameters := For N := 1 : Abs IconProcedureArity Callee Collect IconTemp N;
    IconDefineLisp(Entry, `(Lambda ,Parameters
                             (IconMakeDrafts ',Callee ',Entry ',Mode)
                             (,Entry ,@Parameters)));
    Return Entry
End;

Procedure IconDefineLisp(Name, Definition);
Begin Scalar !*RedefMsg, !*UserMode, !*Comp;
    PutD(Name, 'Expr, Definition)
End;

Procedure IconCompile(Callee, Entry, Mode);
    For Each Definition In IconTranslateProcedure(Callee, Entry, Mode) Do
        IconDefineLisp(Second Definition,
                       CompileLambda(Second Definition, 'Lambda . Cddr Definition));

% The Lisp function to call when the results of a procedure are wanted as variables.
Procedure IconVariableEntry Callee;
Begin Scalar Declaration := IconProcedureSource Callee, Entry := IconProcedureEntry Callee;
    If IconDeclarationVariant Declaration Then Return IconDeclarationVariant Declaration;
    If IconYieldsVariablesP Callee Then
        Entry := IconDeferTranslation(Callee, IconVariantId Entry, IconModeOfVariant Callee);
    Return IconDeclarationVariant Declaration := Entry
End;

Procedure IconModeOfVariant Callee;
Begin Scalar IconDialect!* := IconDeclarationDialect IconProcedureSource Callee;
    Return If IconLetsLocalsOutP Callee Then 'Variable Else 'Late
End;

Procedure IconLetsLocalsOutP Callee;
    IconHook 'SuspendsLocals And IconProcedureOutcome Callee Eq 'Generator;

% Whether a result of Callee might be a variable. While that is being found out, it might.
Procedure IconYieldsVariablesP Callee;
Begin Scalar Declaration := IconProcedureSource Callee;
    If Not(IconProcedureKind Callee Eq 'Procedure) Then
        Return IconProcedureOutcome Callee Eq 'Variable;
    If IconDeclarationYieldsVariables Declaration Eq 'Unknown Then
    <<  IconDeclarationYieldsVariables Declaration := T;
        IconDeclarationYieldsVariables Declaration :=
            IconLetsLocalsOutP Callee
            Or For Each Source In IconResultSources Declaration Do
                   If IconMayBeVariableP(Source, Declaration) Then Exit T >>;
    Return IconDeclarationYieldsVariables Declaration
End;

Procedure IconResultSources Declaration;
    IconSourcesOf(For Each Node In IconDeclarationNodes Declaration Join
                      If IconHasTraitP(Node, 'Returns) Then List IconPart(Node, 1),
                  NIL);

Procedure IconMayBeVariableP(Node, Declaration);
    Case IconNodeKind Node Of
        'Name: Not(IconPart(Node, 1) Member IconOwnVariables Declaration);
        'Keyword: EqCar(IconLookUp('Keyword, IconPart(Node, 1)), 'Variable);
        'Call: IconMayCallForVariableP(IconPart(Node, 1), Declaration);
        Default: IconHasTraitP(Node, 'Variable)
    End;

Procedure IconMayCallForVariableP(Node, Declaration);
Begin Scalar Name := IconKindP(Node, 'Name) And IconPart(Node, 1),
             Binding := IconGlobalBinding Name;
    If Null Binding Or IconOwnNameP(Name, Declaration) Or IconBindingIsAssigned Binding
       Or Null IconBindingMeaning Binding Then Return T;
    Return Name Neq IconDeclarationName Declaration
           And IconYieldsVariablesP IconBindingMeaning Binding
End;

End;

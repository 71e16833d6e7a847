% What the translator may assume of the whole program, and when a procedure is translated.
%
% Three things cost time, and are done only in a program that could tell: looking a procedure up
% at each call, testing for the failure of an operation that can fail only by &error, and keeping
% what &trace, &level and display show.
%
% A procedure is translated when it is first called. One that may yield a variable is translated
% again, as its variant, for callers that want the variable and not just its value.

Procedure AllProcedures();
    For Each _ . Binding(Meaning := Meaning) In HashTablePairs Globals!*
        When Meaning And ProcKind Meaning Eq 'Procedure Collect Meaning;

% Finds out what the translator may assume of the program as it now is, and forgets the
% translations that were made on other assumptions.
Procedure Survey();
<<  If BuiltInUsedP "display" Then IsDisplayed!* := T;
    For Each Callee In AllProcedures() Do
    <<  SurveyDeclaration ProcSource Callee;
        RenewEntry Callee;
        DeferTranslation(Callee, ProcEntry Callee, 'Value) >>;
    If Trace!* Neq 0 Or IsDisplayed!* Then IsObserved!* := T >>;

Fluid '(Renewals!*);
Renewals!* := 0;

% A generator's frames fit only the translation that made them, and they may still be waiting. So
% its functions are never redefined: the next translation has other names.
Procedure RenewEntry Callee;
    If ProcOutcome Callee Eq 'Generator
       And (FlagP(ProcEntry Callee, `HasResumer) Or FlagP(VariantId ProcEntry Callee, `HasResumer))
    Then ProcEntry Callee := JoinedId(GlobalId ProcName Callee, "#", Incr Renewals!*);

Procedure VariantId Entry;
    JoinedId(Entry, ":VARIABLE");

Procedure BuiltInUsedP Name;
    GlobalBinding Name And BindingMeaning GlobalBinding Name Eq LookUp('Function, Name);

Procedure SurveyDeclaration Source;
Begin Scalar Dialect!* := DeclarationDialect Source;
    DeclarationVariant Source := NIL;
    DeclarationYieldsVariables Source := 'Unknown;
    For Each Node In DeclarationNodes Source Do
        Match Node Of
            Node 'Name: NIL;
            Tree('Keyword, "error"), Tree('Literal, `(Str "&error")): ErrorsFail!* := T;
            Tree('Keyword, "trace" Or "level"), Tree('Literal, `(Str "&trace")): IsObserved!* := T;
            Tree('Function, "display"): IsDisplayed!* := T;
            _: For Each Target In TargetsOf Node Do NoteAssignment(Target, Source)
        End
End;

% Whether Name is a global where Source uses it.
Procedure NamesGlobalP(Name, Source);
    GlobalBinding Name And Not(Name Member DeclarationParameters Source
                               Or Name Member DeclarationLocals Source
                               Or Name Member DeclarationStatics Source);

% Assigning to the result of variable may change any of the program's own procedures, or a function
% that it names.
Procedure NoteAssignment(Target, Source);
    Match Target Of
        Tree('Name, Name):
            If GlobalBinding Name And BindingMeaning GlobalBinding Name
               And NamesGlobalP(Name, Source) Then BindingIsAssigned GlobalBinding Name := T;
        Tree('Call, Tree('Name, "variable"), _) When NamesGlobalP("variable", Source):
            For Each Name In HashTableKeys Globals!*
                When Not BuiltInUsedP Name Or MentionsStringP(Target, Name) Do
                BindingIsAssigned GlobalBinding Name := T;
        _: NIL
    End;

Procedure MentionsStringP(Node, Text);
    For Each Part In NodesIn Node Some NodeParts Part = `((Str ,Text));

% Defines Entry as a function that translates the procedure, and then calls what that defined.
Procedure DeferTranslation(Callee, Entry, Mode);
Begin Scalar Parameters := For N := 1 : Abs ProcArity Callee Collect TempId N;
    Return DefineQuietly(Entry, 'Expr,
                         `(Lambda ,Parameters
                            (CompileProcedure ',Callee ',Entry ',Mode) (,Entry ,@Parameters)))
End;

Procedure CompileProcedure(Callee, Entry, Mode);
    Install Lambdas TranslateProcedure(Callee, Entry, Mode);

Procedure Lambdas Definitions;
    For Each `(De ,Name ,@Definition) In Definitions Collect Name . 'Lambda . Definition;

Procedure Install Lambdas;
    For Each Name . Fn In Lambdas Do DefineQuietly(Name, 'Expr, CompileLambda(Name, Fn));

% The Lisp function to call when the results of a procedure are wanted as variables.
Procedure VariableEntry Callee;
    With Declaration ProcSource Callee Do
        Variant Or (Variant := If YieldsVariablesP Callee Then
                                   DeferTranslation(Callee, VariantId ProcEntry Callee,
                                                    ModeOfVariant Callee)
                               Else ProcEntry Callee);

Procedure ModeOfVariant Callee;
    If ProcOutcome Callee Eq 'Generator
       And LookUpIn(DeclarationDialect ProcSource Callee, 'Hook, 'SuspendsLocals)
    Then 'Variable Else 'Late;

% Whether a result of Callee might be a variable. While that is being found out, it might.
Procedure YieldsVariablesP Callee;
    If ProcKind Callee Ne 'Procedure Then ProcOutcome Callee Eq 'Variable
    Else With Declaration ProcSource Callee Do
    <<  If YieldsVariables Eq 'Unknown Then
        <<  YieldsVariables := T;
            YieldsVariables := ModeOfVariant Callee Eq 'Variable
                               Or For Each Node In ResultSources Nodes Some
                                      MayBeVariableP(Node, ProcSource Callee) >>;
        YieldsVariables >>;

Procedure ResultSources Nodes;
    SourcesOf(For Each Node In Nodes When HasTraitP(Node, 'Returns) Collect First NodeParts Node,
              NIL);

Procedure MayBeVariableP(Node, Source);
    Match Node Of
        Tree('Name, Name): Not(Name Member OwnVariables Source);
        Tree('Keyword, Name): EqCar(LookUp('Keyword, Name), 'Variable);
        Tree('Call, Tree('Name, Name), _) When NamesGlobalP(Name, Source):
            With Binding GlobalBinding Name Do
                IsAssigned Or Null Meaning
                Or Name Neq DeclarationName Source And YieldsVariablesP Meaning;
        _: NodeKind Node Eq 'Call Or HasTraitP(Node, 'Variable)
    End;

End;

% Running a translation before it is compiled. Compiling a statement costs as much as evaluating it
% about a hundred times, and most of a program's statements run less often than that.
%
% A function starts as a draft, whose statements are given to Eval one by one. Once it has done
% enough work it is compiled for later calls. A call that does as much by itself goes on in code
% that is compiled to start from the label which it has reached. The kernel's own way with hot code
% will not do here, since it leaves every variable fluid.

% Variables includes the parameters. Budget is how many statements make it worth compiling, and
% Spent how many have been evaluated, with one for each Return. Places is a table from each label to
% the statements from there on.
DefRecord(IconDraft, Name, Parameters, Variables, Statements, Places, Budget, Spent);

DefConst(IconDraftPasses, 30);  % the budget for each statement

% Translates a procedure, and defines its functions as drafts. A checked run is meant to try the
% compiled code, so it has none.
Procedure IconMakeDrafts(Callee, Entry, Mode);
    If !*Comp Or GetEnv "RLISP_CHECKED" Then IconCompile(Callee, Entry, Mode)
    Else For Each Definition In IconTranslateProcedure(Callee, Entry, Mode) Do
             IconDefineDraft(Second Definition, Third Definition, Fourth Definition);

Procedure IconDefineDraft(Name, Parameters, Body);
Begin Scalar Statements, Places := MakeHashTable 'Eq, Draft;
    If Not EqCar(Body, 'Prog) Then Body := `(Prog () (Return ,Body));
    Statements := MapCar(Cddr Body, 'IconWithMeanings);
    For Each Code On Statements Do If Atom Car Code Then HashTablePut(Places, Car Code, Code);
    Draft := MakeIconDraft(Name, Parameters, Append(Parameters, Second Body), Statements, Places,
                           Const IconDraftPasses * Length Statements, 0);
    IconDefineLisp(Name, `(Lambda ,Parameters (IconCallDraft ',Draft (List ,@Parameters))))
End;

% Form with the macros expanded that look up a declaration, since a later one may take its place.
Procedure IconWithMeanings Form;
    If Atom Form Or Car Form Eq 'Quote Then Form
    Else If Car Form Memq '(IconProcedureCalled IconField IconSlotIn) Then
        IconWithMeanings Apply(Cdr GetD Car Form, List Form)
    Else For Each Part In Form Collect IconWithMeanings Part;

Procedure IconCallDraft(Draft, Arguments);
Begin Scalar Name := IconDraftName Draft;
    If (IconDraftSpent Draft := IconDraftSpent Draft + 1) <= IconDraftBudget Draft Then
        Return Eval `(Prog ,(IconDraftVariables Draft)
                       (Return (IconRunDraft ',Draft ',Arguments)));
    IconDefineLisp(Name, IconCompiledDraft(Draft, IconDraftParameters Draft, NIL));
    Return Apply(Name, Arguments)
End;

% The code of a function with these Parameters that runs Opening and then the draft's statements.
Procedure IconCompiledDraft(Draft, Parameters, Opening);
Begin Scalar Locals := IconDraftVariables Draft;
    For Each Parameter In Parameters Do Locals := Cdr Locals;
    Return CompileLambda(IconDraftName Draft,
                         `(Lambda ,Parameters
                            (Prog ,Locals ,@Opening ,@(IconDraftStatements Draft))))
End;

% Evaluates the statements, while the draft's variables are bound.
Procedure IconRunDraft(Draft, Arguments);
Begin Scalar Code := IconDraftStatements Draft, Steps := 0, Label;
    For Each Given In Pair(IconDraftParameters Draft, Arguments) Do Set(Car Given, Cdr Given);
    While Not EqCar(Car Code, 'Return) And Not(Label And Steps > IconDraftBudget Draft) Do
    <<  Steps := Steps + 1;
        IconDraftSpent Draft := IconDraftSpent Draft + 1;
        Label := IconRunStatement(Car Code, IconDraftPlaces Draft);
        Code := If Label Then HashTableGet(IconDraftPlaces Draft, Label) Else Cdr Code >>;
    Return If Label Then IconFinishCompiled(Draft, Label) Else Eval Second Car Code
End;

% Evaluates a statement that IconAsLisp made, and gives the label that it goes to, if any.
Procedure IconRunStatement(Statement, Places);
    If Atom Statement Then NIL
    Else If Car Statement Eq 'Go Then Second Statement
    Else If Car Statement Eq 'Cond And EqCar(Second Second Statement, 'Go) Then
        Eval First Second Statement And Second Second Second Statement
    Else If Car Statement Eq 'Case Then IconChosenLabel(Statement, Places)
    Else <<Eval Statement; NIL>>;

% The clauses of a Case are for 0, 1 and so on, and the last is also for any other number. Places
% keeps the vector of their labels.
Procedure IconChosenLabel(Statement, Places);
Begin Scalar Index := Eval Second Statement,
             Labels := HashTableGet(Places, Statement)
                       Or HashTablePut(Places, Statement,
                                       List2Vector For Each Clause In Cddr Statement Collect
                                                       Second Second Clause);
    Return Labels[If Index >= 0 And Index < UpbV Labels Then Index Else UpbV Labels]
End;

% Runs the rest of a call compiled, from Label on.
Procedure IconFinishCompiled(Draft, Label);
Begin Scalar Moves := For Each Variable In IconDraftVariables Draft Collect
                          `(SetQ ,Variable (IconTakeValue ',Variable));
    Return Apply(IconCompiledDraft(Draft, NIL, AConc(Moves, `(Go ,Label))), NIL)
End;

% The value of a draft's variable, which lets go of it so that it can become garbage.
Procedure IconTakeValue Variable;
Begin Scalar Value := ValueCell Variable;
    Set(Variable, NIL);
    Return Value
End;

End;

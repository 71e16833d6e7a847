% From a rule's patterns to the Lisp test that matches them.
%
% Matching builds nothing. Lists never change, so a variable is only a name for the way to its
% value, such as (ICAR $1), and a splice is a segment of the list that it lies in.
%
% The patterns first become steps: tests, assignments to temporaries, and searches. A search is a
% splice that has to try one length after another. With no search the steps make an And. Otherwise
% they make a Prog, in which a failed test goes back to the latest search for one more value.

% The form of a variable's value. For a splice, the forms of its segment's two ends.
DefRecord(RwBinding, Form, Stop, IsSplice);

% The temporary Stop goes along a list, over values that satisfy Predicate if there is one.
DefRecord(RwSearch, Stop, Predicate);

Fluid '(RwBindings!*          % a table from a name to its RwBinding, for the current rule
        RwSteps!*             % latest first
        RwTemporaryCount!*    % how many the current rule has
        RwAllTemporaries!*);  % how many the Lisp function needs

Procedure RwTemporary N;
    Intern BldMsg("$T%d", N);

Procedure RwAddStep Item;
    RwSteps!* := Item . RwSteps!*;

% A new temporary, which starts with the value of Form.
Procedure RwHold Form;
Begin Scalar Temporary := RwTemporary(RwTemporaryCount!* := RwTemporaryCount!* + 1);
    RwAllTemporaries!* := Max(RwAllTemporaries!*, RwTemporaryCount!*);
    RwAddStep `(SetQ ,Temporary ,Form);
    Return Temporary
End;

% Form, or a temporary in its place if the way to it has grown long.
Procedure RwShorten Form;
    If PairP Form And PairP Cadr Form And PairP Cadr Cadr Form Then RwHold Form Else Form;

% Adds the steps that match one value.
Procedure RwMatchValue(Pattern, Form);
    Case RecordType Pattern Of
        'RwConstant: RwAddStep RwConstantTest(RwConstantValue Pattern, Form);
        'RwListPattern: RwMatchList(RwListPatternPatterns Pattern, Form);
        'RwBinder: RwMatchVariable(Pattern, Form)
    End;

Procedure RwConstantTest(Value, Form);
    If Null Value Then `(Null ,Form)
    Else `(,(If PairP Value Then 'Equal Else 'Eq) ,Form ,(RwQuoted Value));

Procedure RwQuoted Value;
    If IntP Value Or Null Value Then Value Else MkQuote Value;

Procedure RwFindBinding Name;
    HashTableGet(RwBindings!*, Name);

Procedure RwBind(Binder, Form, Stop);
    If RwBinderName Binder Then
        HashTablePut(RwBindings!*, RwBinderName Binder,
                     MakeRwBinding(Form, Stop, RwBinderIsSplice Binder));

% The form of a variable's value. Only a splice that stops short of its list's end needs a copy.
Procedure RwBindingValue Binding;
    If RwBindingStop Binding Then `(RwSegment ,(RwBindingForm Binding) ,(RwBindingStop Binding) NIL)
    Else RwBindingForm Binding;

Procedure RwMatchVariable(Binder, Form);
Begin Scalar Earlier := RwFindBinding RwBinderName Binder;
    If RwBinderPredicate Binder Then RwAddStep List(RwBinderPredicate Binder, Form);
    If Earlier Then RwAddStep `(Equal ,(RwBindingValue Earlier) ,Form)
    Else RwBind(Binder, Form, NIL)
End;

% Adds the steps that match a value which must be a list. Any pattern but a splice checks that.
Procedure RwMatchList(Patterns, Form);
<<  If RwSplicePatternP Car Patterns Then RwAddStep `(RwListP ,Form);
    RwMatchElements(Patterns, Form) >>;

Procedure RwMatchElements(Patterns, Form);
Begin Scalar Pattern := Car Patterns;
    If Null Patterns Then Return RwAddStep `(Null ,Form);
    If Not RwSplicePatternP Pattern Then
    <<  Form := RwShorten Form;
        RwAddStep `(PairP ,Form);
        RwMatchValue(Pattern, `(ICar ,Form));
        Return RwMatchElements(Cdr Patterns, `(ICdr ,Form)) >>;
    If RwFindBinding RwBinderName Pattern Then
        Return RwMatchElements(Cdr Patterns, RwMatchRepeatedSplice(Pattern, Form));
    If Cdr Patterns Then Return RwMatchElements(Cdr Patterns, RwMatchSearch(Pattern, Form));
    RwCheckElements(Pattern, Form);
    RwBind(Pattern, Form, NIL)
End;

Procedure RwCheckElements(Binder, Form);
    If RwBinderPredicate Binder Then RwAddStep `(RwAllP ,Form ',(RwBinderPredicate Binder));

% A splice whose variable is bound already has one length to try. Gives the form of what follows it.
Procedure RwMatchRepeatedSplice(Binder, Form);
Begin Scalar Earlier := RwFindBinding RwBinderName Binder, After;
    After := RwHold `(RwAfterSegment ,(RwBindingForm Earlier) ,(RwBindingStop Earlier) ,Form);
    RwAddStep `(RwListP ,After);
    RwCheckElements(Binder, RwBindingValue Earlier);
    Return After
End;

% A splice with more patterns after it. Gives the form of what follows it.
Procedure RwMatchSearch(Binder, Form);
Begin Scalar Stop := RwHold Form;
    RwAddStep MakeRwSearch(Stop, RwBinderPredicate Binder);
    RwBind(Binder, Form, Stop);
    Return Stop
End;

% The form that carries out the steps, and says whether they succeeded.
Procedure RwStepsForm Steps;
    If For Each Item In Steps Do If RwSearchP Item Then Exit T Then RwSearchForm Steps
    Else RwConjunction(For Each Item In Steps Collect
                           If EqCar(Item, 'SetQ) Then `(ProgN ,Item T) Else Item);

Procedure RwConjunction Tests;
    If Null Tests Then T Else If Cdr Tests Then 'And . Tests Else Car Tests;

Procedure RwSearchForm Steps;
Begin Scalar Failure := '(Return NIL), Statements;
    Statements := For Each Item In Steps Join
        If RwSearchP Item Then
            Begin Scalar Loop := RwSearchLoop(Item, Failure);
                Failure := `(Go ,(RwSearchLabel("LONGER", Item)));
                Return Loop
            End
        Else If EqCar(Item, 'SetQ) Then List Item
        Else List `(Cond ((Not ,Item) ,Failure));
    Return `(Prog () ,@Statements (Return T))
End;

Procedure RwSearchLabel(Word, Search);
    Intern BldMsg("%w%w", Word, RwSearchStop Search);

% The splice first takes nothing, and then one more value each time that it is come back to.
Procedure RwSearchLoop(Search, Failure);
Begin Scalar Stop := RwSearchStop Search, Try := RwSearchLabel("TRY", Search),
             CanGrow := `(PairP ,Stop);
    If RwSearchPredicate Search Then
        CanGrow := `(And ,CanGrow (,(RwSearchPredicate Search) (ICar ,Stop)));
    Return List(`(Go ,Try),
                RwSearchLabel("LONGER", Search),
                `(Cond (,CanGrow (SetQ ,Stop (ICdr ,Stop))) (T ,Failure)),
                Try)
End;

End;

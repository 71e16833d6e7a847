% The macros in which compiled clauses are written.
%
% A variable of a clause is a Lisp variable. It gets a cell in the heap only if it is still without
% a value when a term or a goal needs it. A pattern is the expression that would build the term:
%
%     [X|Xs], where X is new     (CONS (NEW X) Xs)
%     f(a, _)                    (TERM "f" 'a (NEW))

% The variables of generated code, which a program's declarations must not reach.
Private Next, Mark, MayRetry, Part, Called, Barrier, LeftValue, RightValue;

% Each of Variables is (name form), or a name that starts as NIL.
Macro Procedure `(Let ,Variables ,@Body);
    `((Lambda ,(For Each Item In Variables Collect If Atom Item Then Item Else First Item) ,@Body)
      ,@(For Each Item In Variables Collect PairP Item And Second Item));

Macro Procedure `(New ,@Name);
    If Name Then `(SetQ ,@Name (NewVariable)) Else `(NewVariable);

% The body of a segment's function, with names for the data of its frame or choice point.
Macro Procedure `(Resume ,Frame ,Names ,@Body);
    Unpacking(Frame, Const FrameData, `(FrameNext ,Frame), Names, Body);

Macro Procedure `(Reenter ,Choice ,Names ,@Body);
    Unpacking(Choice, Const ChoiceData, `(ChoiceNext ,Choice), Names, Body);

Procedure Unpacking(Resumed, Start, NextForm, Names, Body);
    `((Lambda (Next ,@Names) ,@Body) ,NextForm ,@(FieldForms(Resumed, Start, Length Names)));

% Makes a choice point for a segment.
Macro Procedure `(Alternative ,Name ,@Data);
    `(PushChoice ,Name Trail!* Next ,@Data);

% If Guard holds then Success, and otherwise Failure, with the guard's bindings undone.
Macro Procedure `(Commit ,Guard ,Success ,Failure);
    `(Let ((Mark (BeginTrial)))
       (Cond (,Guard (KeepTrial) ,Success) (T (BackOut Mark) ,Failure)));

% The same, for a clause with no cut after its guard. Failure, which is a call, is then also left as
% an alternative, unless Prospect shows that it would fail.
Macro Procedure `(Try ,Guard ,Success ,Failure ,@Prospect);
Begin Scalar `(,Name ,@Arguments ,_) := Failure, Binds := BindsP Guard,
             Pushing := `(PushChoice ',(RetryFunction Length Arguments) Mark Next
                                     ',Name ,@Arguments);
    If Not Binds Then
        Return `(Let ((Mark Trail!*))
                  (Cond (,Guard (Cond ((And ,@Prospect) ,Pushing)) ,Success) (T ,Failure)));
    Return `(Let ((MayRetry (And ,@Prospect)) (Mark (BeginTrial)))
              (Cond (,Guard (Cond (MayRetry ,Pushing) (T (KeepTrial))) ,Success)
                    (T (BackOut Mark) ,Failure)))
End;

Procedure BindsP Test;
    Match Test Of
        `(And ,@Tests): For Each Inner In Tests Some BindsP Inner;
        `(PartsMatch ,_ ,Pattern): For Each Inner In PartsOf Pattern Some Not EqCar(Inner, `New);
        `(,Matcher ,_ ,Pattern) When Matcher Memq `(Matches Takes Gives Yields):
            Not EqCar(Pattern, `New);
        _: NIL
    End;

Procedure AllOf Tests;
    Match For Each Test In Tests When Test Ne T Join
              If EqCar(Test, 'And) Then Append(Cdr Test, NIL) Else List Test
    Of NIL: T; List Test: Test; Several: 'And . Several End;

% Unifies the value of Form with a pattern: takes the term apart if it is there, and builds it if a
% variable is.
Macro Procedure `(Matches ,Form ,Pattern);
    If Not CompoundPatternP Pattern Then SimpleTest(Form, Pattern)
    Else `(Let ((Part ,Form))
            (IfUnbound Part (Bind Part ,Pattern)
                       (And ,(FunctorTest(`Part, Pattern)) (PartsMatch Part ,Pattern))));

% The same in half the code, for a term that is likely to be there. If it is not, the variable is
% first bound to a term with new variables for arguments.
Macro Procedure `(Takes ,Form ,Pattern);
    If Not CompoundPatternP Pattern Then SimpleTest(Form, Pattern)
    Else `(Let ((Part (Deref ,Form)))
            (And (Or ,(FunctorTest(`Part, Pattern))
                     (And (VariableP Part)
                          (SetQ Part (Rarely (Refined Part ',(PatternName Pattern)
                                                      ,(Length PartsOf Pattern))))))
                 (PartsMatch Part ,Pattern)));

% The same for one that is likely to be a variable.
Macro Procedure `(Gives ,Form ,Pattern);
    `(Unify ,Form ,Pattern);

% The same for the value of an operation, which may be Nothing().
Macro Procedure `(Yields ,Form ,Pattern);
    `(Let ((Part ,Form)) (And (Ne Part (Nothing)) (Matches Part ,Pattern)));

% The same for a variable whose value is known to have the functor of Pattern.
Macro Procedure `(PartsMatch ,Name ,Pattern);
    AllOf(For Each Inner In PartsOf Pattern As N From 0 Collect
              `(Takes ,(PartForm(Name, EqCar(Pattern, 'Cons), N)) ,Inner));

Procedure PartForm(Form, IsPair, N);
    If Not IsPair Then `(IRecordGet ,Form ,N) Else If N = 0 Then `(ICar ,Form) Else `(ICdr ,Form);

Procedure SimpleTest(Form, Pattern);
    Match Pattern Of
        `(New): `(ProgN ,Form T);
        `(New ,Name): `(ProgN (SetQ ,Name ,Form) T);
        NIL, Satisfies IntP, `(Quote ,(Satisfies ImmediateP)): `(UnifyAtom ,Form ,Pattern);
        _: `(Unify ,Form ,Pattern)
    End;

Procedure CompoundPatternP Pattern;
    EqCar(Pattern, 'Cons) Or EqCar(Pattern, `Term);

Procedure PatternName Pattern;
    If EqCar(Pattern, 'Cons) Then Term "." Else AtomNamed Second Pattern;

Procedure PartsOf Pattern;
    Match Pattern Of `(Cons ,@Parts), `(Term ,_ ,@Parts): Parts; _: NIL End;

% The test that the value of Form, which is no bound variable, has the functor of Pattern.
Procedure FunctorTest(Form, Pattern);
    Match Pattern Of
        `(Cons ,@_): `(PairP ,Form);
        `(Term ,Name ,@Parts): `(FunctorP ,Form ,Name ,(Length Parts))
    End;

Procedure Refined(Variable, Name, Arity);
    <<Bind(Variable, MostGeneral(Name, Arity)); Binding Variable>>;

% Tests with no effects, which are false only if a clause is sure to fail.

Macro Procedure `(MayPass ,Argument (,Test ,_ ,@Operands));
    `(Let ((Part (Deref ,Argument))) (Or (,Test Part ,@Operands) (VariableP Part)));

Macro Procedure `(MayHold (,Comparison ,A ,B));
    `(Let ((Part (Deref ,A)) (Mark (Deref ,B)))
       (Or (Not (IntP Part)) (Not (IntP Mark)) (,(Get(Comparison, `QuickComparison)) Part Mark)));

End;

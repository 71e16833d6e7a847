% The general For. Each clause adds its forms to a plan, which then becomes one Prog.

Publish For, For!*;

Record Plan(Hidden := NIL,    % iterators of the loop's own, which are bound and stepped first
            Iterators := NIL, % those of the program's variables
            Prologue := NIL,
            Endings := NIL,   % the loop is over when one of these holds
            Filters := NIL,   % the body runs when all of these hold
            Body := NIL,
            Epilogue := NIL,
            Result := NIL,    % the forms that give the loop's value
            Totals := NIL);   % (target variable last) for each value that is being gathered

SMacro Procedure AddTo(Place, Forms);
    SetF(Place, Append(Place, Forms));

% (For Clause ...) is a loop. These clauses bind variables:
%     (In X List [Fn])  (On X List)  (From I First Last Step)  (For X First Next)  (With X (Y 1))
% These evaluate forms:  (Do ...)  (Initially ...)  (Finally ...)  (Returns ...)
% These gather values, in a variable if one follows the form:
%     Collect  Union  Conc  Join  Count  Sum  Product  Maximize  Minimize
% These test:  While  Until  When  Unless  Always  Never
% In RLISP it is For I := A Step K Until B Do Statement, or Sum, Product, Collect or Join.
Macro Procedure For Form;
    If Cddr Form And Atom Third Form Then SysSimpleFor Form Else GeneralFor(Cdr Form, NIL);

% Like For, but the variables are bound and stepped one after another.
Macro Procedure For!* Form;
    GeneralFor(Cdr Form, T);

Procedure GeneralFor(Clauses, IsSequential);
Begin Scalar Plan := Plan(), InOrder;
    Return With Plan Plan Do
    <<  For Each Clause In Clauses Do
        <<  PlanClause(Plan, Clause);
            If IsSequential Then
                <<AddTo(InOrder, Append(Hidden, Iterators)); Hidden := Iterators := NIL>> >>;
        If IsSequential Then Iterators := InOrder;
        ParallelLet(Hidden,
                    List BindIterators(Iterators, LoopOf(Plan, IsSequential), IsSequential)) >>
End;

Procedure LoopOf(Plan, IsSequential);
    With Plan Plan Do
        `(Prog ()
           (ProgN ,@Prologue)
           SysTurn
           (Cond ((Or ,@Endings) ,@Epilogue (Return (ProgN ,@Result))))
           (Cond ((And ,@Filters) ,@Body))
           !$Loop!$
           ,(AdvanceForm(Hidden, T))
           ,(AdvanceForm(Iterators, IsSequential))
           (Go SysTurn));

Procedure PlanClause(Plan, Clause);
Begin Scalar Keyword . Operands := If PairP Clause Then Clause Else '(NIL);
    With Plan Plan Do Case Keyword Of
        'In: PlanElements(Plan, First Operands, Second Operands, Third Operands);
        'On: <<AddTo(Iterators, `((,@Operands (Cdr ,(First Operands)))));
               AddTo(Endings, `((Atom ,(First Operands))))>>;
        'From: PlanCounter(Plan, First Operands, Second Operands Or 1, Third Operands,
                           Fourth Operands Or 1);
        'For: AddTo(Iterators, List Operands);
        'With: AddTo(Iterators, Operands);
        'Do, 'Doing: AddTo(Body, Operands);
        'Initially: AddTo(Prologue, Operands);
        'Finally: AddTo(Epilogue, Operands);
        'Returns, 'Returning: Result := Operands;
        'While: AddTo(Endings, `((Not (And ,@Operands))));
        'Until: AddTo(Endings, Operands);
        'When: AddTo(Filters, Operands);
        'Unless: AddTo(Filters, `((Not (Or ,@Operands))));
        'Always: PlanDemand(Plan, `(Not (And ,@Operands)));
        'Never: PlanDemand(Plan, `(Or ,@Operands));
        Default: PlanGathering(Plan, Keyword, First Operands, Second Operands)
                 Or StdError BldMsg("%r is not a known clause of FOR", Clause)
    End
End;

% A variable of the loop's own, which starts with the value of Form.
Procedure PlanVariable(Plan, Form);
Begin Scalar Variable := GenSym();
    AddTo(PlanHidden Plan, `((,Variable ,Form)));
    Return Variable
End;

Procedure PlanElements(Plan, Variable, Source, Fn);
Begin Scalar Tail := GenSym(), Element := `(Car ,Tail);
    Element := `(Cond ((PairP ,Tail) ,(If Fn Then List(Fn, Element) Else Element)));
    AddTo(PlanHidden Plan, `((,Tail ,Source (Cdr ,Tail))));
    AddTo(PlanIterators Plan, `((,Variable ,Element ,Element)));
    AddTo(PlanEndings Plan, `((Atom ,Tail)))
End;

Procedure PlanCounter(Plan, Counter, Start, Limit, Stride);
Begin
    If Not NumberP Start Then Start := PlanVariable(Plan, Start);
    If Limit And Not NumberP Limit Then Limit := PlanVariable(Plan, Limit);
    If Not NumberP Stride Then Stride := PlanVariable(Plan, Stride);
    AddTo(PlanIterators Plan, `((,Counter ,Start (Plus2 ,Counter ,Stride))));
    If Limit Then AddTo(PlanEndings Plan, List SysPastLimit(Counter, Limit, Stride))
End;

% The loop gives NIL at once if Failure holds, and T if it never does.
Procedure PlanDemand(Plan, Failure);
<<  AddTo(PlanBody Plan, `((Cond (,Failure (Return NIL)))));
    PlanResult Plan := PlanResult Plan Or '(T) >>;

% Plans a clause that gathers the values of Form in Target, or else in the loop's value.
% Gives NIL if Keyword does not start such a clause.
Procedure PlanGathering(Plan, Keyword, Form, Target);
Begin Scalar Start := Case Keyword Of
                          'Count, 'Counting, 'Sum, 'Summing: 0;
                          'Product: 1
                      End,
             Entry := Atsoc(Target, PlanTotals Plan) Or PlanTotal(Plan, Target, Start),
             Gather := GatheringForm(Keyword, Form, Second Entry, Third Entry);
    Return Gather And AddTo(PlanBody Plan, List Gather)
End;

Procedure PlanTotal(Plan, Target, Start);
Begin Scalar Total := Target Or PlanVariable(Plan, Start),
             Entry := List(Target, Total, PlanVariable(Plan, NIL));
    If Target Then Push(`(SetF ,Target ,Start), PlanPrologue Plan)
    Else PlanResult Plan := PlanResult Plan Or List Total;
    AddTo(PlanTotals Plan, List Entry);
    Return Entry
End;

% Last is the variable that holds the last pair of Total, when that is a list.
Procedure GatheringForm(Keyword, Form, Total, Last);
    Case Keyword Of
        'Collect, 'Collecting: JoiningForm(`(List ,Form), Total, Last);
        'Conc, 'Concing: JoiningForm(Form, Total, Last);
        'Join, 'Joining: JoiningForm(`(Append ,Form NIL), Total, Last);
        'Union: JoiningForm(`((Lambda (SysItem)
                                (And (Not (Member SysItem ,Total)) (List SysItem)))
                              ,Form),
                            Total, Last);
        'Count, 'Counting: `(Cond (,Form (SetF ,Total (Add1 ,Total))));
        'Sum, 'Summing: `(SetF ,Total (Plus2 ,Total ,Form));
        'Product: `(SetF ,Total (Times2 ,Total ,Form));
        'Maximize, 'Maximizing: ExtremeForm('Max2, Form, Total);
        'Minimize, 'Minimizing: ExtremeForm('Min2, Form, Total)
    End;

Procedure JoiningForm(Form, Total, Last);
    `((Lambda (SysItems)
        (Cond ((PairP SysItems)
               (Cond (,Last (RplacD ,Last SysItems)) (T (SetF ,Total SysItems)))
               (SetQ ,Last (LastPair SysItems)))))
      ,Form);

Procedure ExtremeForm(Choose, Form, Total);
    `((Lambda (SysItem) (SetF ,Total (,Choose (Or ,Total SysItem) SysItem))) ,Form);

End;

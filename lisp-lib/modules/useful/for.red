% The general For. Each clause adds its forms to a plan, which then becomes one Prog.

DefRecord(SysPlan,
          Hidden,     % iterators of the loop's own, which are bound and stepped first
          Iterators,  % those of the program's variables
          Prologue,
          Endings,    % the loop is over when one of these holds
          Filters,    % the body runs when all of these hold
          Body,
          Epilogue,
          Result,     % the forms that give the loop's value
          Totals);    % (target variable last) for each value that is being gathered

SMacro Procedure SysAdd(Place, Forms);
    SetF(Place, Append(Place, Forms));

% (For Clause ...) is a loop. These clauses bind variables:
%     (In X List [Fn])  (On X List)  (From I First Last Step)  (For X First Next)  (With X (Y 1))
% These evaluate forms:  (Do ...)  (Initially ...)  (Finally ...)  (Returns ...)
% These gather values, in a variable if one follows the form:
%     Collect  Union  Conc  Join  Count  Sum  Product  Maximize  Minimize
% These test:  While  Until  When  Unless  Always  Never
% In RLISP it is For I := A Step K Until B Do Statement, or Sum, Product, Collect or Join.
Macro Procedure For Form;
    If Cddr Form And Atom Third Form Then SysSimpleFor Form Else SysGeneralFor(Cdr Form, NIL);

% Like For, but the variables are bound and stepped one after another.
Macro Procedure For!* Form;
    SysGeneralFor(Cdr Form, T);

Procedure SysGeneralFor(Clauses, IsSequential);
Begin Scalar Plan := MakeSysPlan(NIL, NIL, NIL, NIL, NIL, NIL, NIL, NIL, NIL), Iterators, Loop;
    For Each Clause In Clauses Do
    <<  SysPlanClause(Plan, Clause);
        If IsSequential Then
        <<  SysAdd(Iterators, Append(SysPlanHidden Plan, SysPlanIterators Plan));
            SysPlanHidden Plan := SysPlanIterators Plan := NIL >> >>;
    If Not IsSequential Then Iterators := SysPlanIterators Plan;
    Loop := `(Prog ()
               (ProgN ,@(SysPlanPrologue Plan))
               SysTurn
               (Cond ((Or ,@(SysPlanEndings Plan))
                      ,@(SysPlanEpilogue Plan)
                      (Return (ProgN ,@(SysPlanResult Plan)))))
               (Cond ((And ,@(SysPlanFilters Plan)) ,@(SysPlanBody Plan)))
               !$Loop!$
               ,(SysAdvanceForm(SysPlanHidden Plan, T))
               ,(SysAdvanceForm(Iterators, IsSequential))
               (Go SysTurn));
    Return SysLet(SysPlanHidden Plan, List SysBindIterators(Iterators, Loop, IsSequential))
End;

Procedure SysPlanClause(Plan, Clause);
Begin Scalar Keyword := If PairP Clause Then Car Clause, Operands := If Keyword Then Cdr Clause;
    Case Keyword Of
        'In: SysPlanElements(Plan, First Operands, Second Operands, Third Operands);
        'On: <<SysAdd(SysPlanIterators Plan, `((,@Operands (Cdr ,(First Operands)))));
               SysAdd(SysPlanEndings Plan, `((Atom ,(First Operands))))>>;
        'From: SysPlanCounter(Plan, First Operands, Second Operands Or 1, Third Operands,
                              Fourth Operands Or 1);
        'For: SysAdd(SysPlanIterators Plan, List Operands);
        'With: SysAdd(SysPlanIterators Plan, Operands);
        'Do, 'Doing: SysAdd(SysPlanBody Plan, Operands);
        'Initially: SysAdd(SysPlanPrologue Plan, Operands);
        'Finally: SysAdd(SysPlanEpilogue Plan, Operands);
        'Returns, 'Returning: SysPlanResult Plan := Operands;
        'While: SysAdd(SysPlanEndings Plan, `((Not (And ,@Operands))));
        'Until: SysAdd(SysPlanEndings Plan, Operands);
        'When: SysAdd(SysPlanFilters Plan, Operands);
        'Unless: SysAdd(SysPlanFilters Plan, `((Not (Or ,@Operands))));
        'Always: SysPlanDemand(Plan, `(Not (And ,@Operands)));
        'Never: SysPlanDemand(Plan, `(Or ,@Operands));
        Default: SysPlanGathering(Plan, Keyword, First Operands, Second Operands)
                 Or StdError BldMsg("%r is not a known clause of FOR", Clause)
    End
End;

% A variable of the loop's own, which starts with the value of Form.
Procedure SysPlanVariable(Plan, Form);
Begin Scalar Variable := GenSym();
    SysAdd(SysPlanHidden Plan, `((,Variable ,Form)));
    Return Variable
End;

Procedure SysPlanElements(Plan, Variable, Source, Fn);
Begin Scalar Tail := GenSym(), Element := `(Car ,Tail);
    Element := `(Cond ((PairP ,Tail) ,(If Fn Then List(Fn, Element) Else Element)));
    SysAdd(SysPlanHidden Plan, `((,Tail ,Source (Cdr ,Tail))));
    SysAdd(SysPlanIterators Plan, `((,Variable ,Element ,Element)));
    SysAdd(SysPlanEndings Plan, `((Atom ,Tail)))
End;

Procedure SysPlanCounter(Plan, Counter, Start, Limit, Stride);
Begin
    If Not NumberP Start Then Start := SysPlanVariable(Plan, Start);
    If Limit And Not NumberP Limit Then Limit := SysPlanVariable(Plan, Limit);
    If Not NumberP Stride Then Stride := SysPlanVariable(Plan, Stride);
    SysAdd(SysPlanIterators Plan, `((,Counter ,Start (Plus2 ,Counter ,Stride))));
    If Limit Then SysAdd(SysPlanEndings Plan, List SysPastLimit(Counter, Limit, Stride))
End;

% The loop gives NIL at once if Failure holds, and T if it never does.
Procedure SysPlanDemand(Plan, Failure);
<<  SysAdd(SysPlanBody Plan, `((Cond (,Failure (Return NIL)))));
    SysPlanResult Plan := SysPlanResult Plan Or '(T) >>;

% Plans a clause that gathers the values of Form in Target, or else in the loop's value.
% Gives NIL if Keyword does not start such a clause.
Procedure SysPlanGathering(Plan, Keyword, Form, Target);
Begin Scalar Start := Case Keyword Of
                          'Count, 'Counting, 'Sum, 'Summing: 0;
                          'Product: 1
                      End,
             Entry := Atsoc(Target, SysPlanTotals Plan) Or SysPlanTotal(Plan, Target, Start),
             Gather := SysGatheringForm(Keyword, Form, Second Entry, Third Entry);
    Return Gather And SysAdd(SysPlanBody Plan, List Gather)
End;

Procedure SysPlanTotal(Plan, Target, Start);
Begin Scalar Total := Target Or SysPlanVariable(Plan, Start),
             Entry := List(Target, Total, SysPlanVariable(Plan, NIL));
    If Target Then SysPlanPrologue Plan := `(SetF ,Target ,Start) . SysPlanPrologue Plan
    Else SysPlanResult Plan := SysPlanResult Plan Or List Total;
    SysAdd(SysPlanTotals Plan, List Entry);
    Return Entry
End;

% Last is the variable that holds the last pair of Total, when that is a list.
Procedure SysGatheringForm(Keyword, Form, Total, Last);
    Case Keyword Of
        'Collect, 'Collecting: SysJoiningForm(`(List ,Form), Total, Last);
        'Conc, 'Concing: SysJoiningForm(Form, Total, Last);
        'Join, 'Joining: SysJoiningForm(`(Append ,Form NIL), Total, Last);
        'Union: SysJoiningForm(`((Lambda (SysItem)
                                   (And (Not (Member SysItem ,Total)) (List SysItem)))
                                 ,Form),
                               Total, Last);
        'Count, 'Counting: `(Cond (,Form (SetF ,Total (Add1 ,Total))));
        'Sum, 'Summing: `(SetF ,Total (Plus2 ,Total ,Form));
        'Product: `(SetF ,Total (Times2 ,Total ,Form));
        'Maximize, 'Maximizing: SysExtremeForm('Max2, Form, Total);
        'Minimize, 'Minimizing: SysExtremeForm('Min2, Form, Total)
    End;

Procedure SysJoiningForm(Form, Total, Last);
    `((Lambda (SysItems)
        (Cond ((PairP SysItems)
               (Cond (,Last (RplacD ,Last SysItems)) (T (SetF ,Total SysItems)))
               (SetQ ,Last (LastPair SysItems)))))
      ,Form);

Procedure SysExtremeForm(Choose, Form, Total);
    `((Lambda (SysItem) (SetF ,Total (,Choose (Or ,Total SysItem) SysItem))) ,Form);

End;

% Failure-driven loops in a goal that is solved as a term, such as a directive.
%
% The body of such a loop is the goal of a frame that backtracking keeps coming back through. It is
% made a clause, which then goes through the tiers as any other does. The goal's variables have
% other values on each turn, so they are the head's arguments whether they are bound or not. So are
% its numbers, for the sake of a loop that comes back with others.
%
%     :- between(1, N, I), square(I, S), write(S), fail.
%                                      loop(I, S) :- square(I, S), write(S), fail.

Fluid '(Loops!*       % (shape . clause) for those made lately, in case they come back
        Actuals!*     % (variable . the part of the goal that it stands for)
        PartsToGo!*); % how many more parts the goal may have

% Parts of a goal's arguments below this depth are data, and are passed too.
DefConst(DeepestLoopPart, 8, LargestLoop, 2000, MostKeptLoops, 32);

Procedure MakeLoop(Frame, Goal, Site);
Begin Scalar Actuals!*, PartsToGo!* := Const LargestLoop, Body := GeneralGoal Goal, Head, Shape;
    If PartsToGo!* < 0 Or Debugging!* Then Return NIL;
    Head := NewCompound(Term "loop", MapCar(Actuals!*, 'Car));
    Shape := VariantShape(Head . Body);
    Turns Frame := ((For Each Known . Clause In Loops!* When Identical(Known, Shape) Some Clause)
                    Or NewLoop(Shape, Head, Body, Car Site))
                   . NewCompound(Term "loop", MapCar(Actuals!*, 'Cdr));
    Resumer Frame := `ResumeLoop
End;

% In reports it passes for the clause or directive that it is a part of.
Procedure NewLoop(Shape, Head, Body, Whole);
Begin Scalar Clause := NewClause(If Whole Then ClauseProc Whole Else Nameless!*,
                                 Head, Body, NIL, NIL);
    ClausePlace Clause := Whole And ClausePlace Whole;
    Loops!* := AtMost(Const MostKeptLoops, (Shape . Clause) . Loops!*);
    Return Clause
End;

Procedure ResumeLoop Frame;
    Match Frame Of
        Frame(_, Next, Goal, Cut, Clause . Head, Site):
            If Debugging!* Then Solve(Goal, PartSite(Site, 2), Cut, Next)
            Else If CountedWords Clause Then RunRule(ClauseWords Clause, Head, Cut, Next)
            Else UseClause(Clause, Head, NIL, Cut, Next)
    End;

Procedure FormalFor Actual;
    (For Each Formal . Known In Actuals!* When Known Eq Actual And Not IntP Actual Some Formal)
    Or Caar Push(NewVariable() . Actual, Actuals!*);

Procedure GeneralGoal Goal;
    If Not(ControlP Goal Or FunctorP(Goal, "\+", 1)) Or Decr PartsToGo!* < 0 Then
        GeneralTerm(Goal, Const DeepestLoopPart)
    Else NewCompound(NameOf Goal, For N := 1 : ArityOf Goal Collect GeneralGoal RawArg(Goal, N));

Procedure GeneralTerm(Term, Depth);
    If IdP Term Or Decr PartsToGo!* < 0 Then Term
    Else If Not CompoundP Term Or Depth = 0 Or ArityOf Term > Const MostArguments Then
        FormalFor Term
    Else NewCompound(NameOf Term,
                     For N := 1 : ArityOf Term Collect GeneralTerm(RawArg(Term, N), Depth - 1));

End;

% Queries: goals run from Lisp, a solution at a time.
%
% Each query has its own choice points and trail, so any number can be open at once. At the bottom
% of its chains are a frame that returns T to Lisp and a choice point that returns NIL.

Fluid '(Query!*);  % the one that is running

Record Query(
          Action,   % (function . arguments) for what to do next, or NIL once it has failed
          Choice, Trail,
          EndsAtError,  % whether an error that nothing catches ends it, and is not shown
          Error,    % the message of that error
          Catches, Surveyed);  % its calls of catch/3, as they were at this serial number

Procedure Succeeded Frame;
    T;

Procedure Exhausted Choice;
    NIL;

Procedure LastFrame();
    NewFrame(`Succeeded, NIL);

% A query that starts by applying Fn to Arguments.
Procedure StartQuery(Fn, Arguments);
Begin Scalar Choice!*, Boundary!*;
    % The lower of the two is only there to be the newest when the upper has gone.
    PushChoice(`Exhausted, NIL, NIL);
    PushChoice(`Exhausted, NIL, NIL);
    Return Query(Fn . Arguments, Choice!*, NIL, NIL, NIL, NIL, -1)
End;

Procedure OpenQuery Goal;
    StartQuery(`CallGoal, List(Goal, LastFrame()));

% Whether the query has another solution. If so, the variables of its goal are bound to it.
Procedure NextSolution Query;
Begin Scalar Choice!* := QueryChoice Query, Trail!* := QueryTrail Query,
             Boundary!* := ChoiceSerial Choice!*, Action := QueryAction Query,
             Query!* := Query;
    QueryAction Query := NIL;
    While PairP Action Do
    <<  Action := ErrorSet(`(Perform ',Action), NIL, NIL);
        Action := If PairP Action Then Car Action Else List(`LispError, EMsg!*) >>;
    If Action Then QueryAction Query := `(Fail);
    QueryChoice Query := Choice!*;
    QueryTrail Query := Trail!*;
    Return Action
End;

Procedure Perform Action;
<<  While PairP Action Do Action := Catch(`Jump, Apply(Car Action, Cdr Action));
    Action >>;

% Leaves whatever built-in procedure is running, and goes on by applying Fn.
Procedure Jump(Fn, Arguments);
    Throw(`Jump, Fn . Arguments);

% Undoes the bindings of a query, which then has no more solutions.
Procedure CloseQuery Query;
Begin Scalar Trail!* := QueryTrail Query;
    Undo NIL;
    QueryTrail Query := QueryAction Query := NIL
End;

% Whether Goal has a solution. Its bindings stay for good.
Procedure Once Goal;
    NextSolution OpenQuery Goal;

% Whether Goal has a solution. No binding stays.
Procedure Provable Goal;
Begin Scalar Query := OpenQuery Goal, Found := NextSolution Query;
    CloseQuery Query;
    Return Found
End;

% Calls a function that may signal Prolog's errors. Says whether it came to its end.
Procedure Attempt(Fn, Arguments);
    NextSolution StartQuery(`ApplyToEnd, List(Fn, Arguments));

Procedure ApplyToEnd(Fn, Arguments);
    <<Apply(Fn, Arguments); T>>;

End;

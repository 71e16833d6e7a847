% Queries: goals run from Lisp, a solution at a time.
%
% Each query has its own choice points and trail, so any number can be open at once. At the bottom
% of its chains are a frame that returns T to Lisp and a choice point that returns NIL.

Fluid '(PlQuery!*);  % the one that is running

DefRecord(PlQuery,
          Action,   % (function . arguments) for what to do next, or NIL once it has failed
          Choice, Trail,
          EndsAtError,  % whether an error that nothing catches ends it, and is not shown
          Error,    % the message of that error
          Catches, Surveyed);  % its calls of catch/3, as they were at this serial number

Procedure PlSucceeded Frame;
    T;

Procedure PlExhausted Choice;
    NIL;

Procedure PlLastFrame();
    PlFrame('PlSucceeded, NIL);

% A query that starts by applying Fn to Arguments.
Procedure PlStartQuery(Fn, Arguments);
Begin Scalar PlChoice!*, PlBoundary!*;
    % The lower of the two is only there to be the newest when the upper has gone.
    PlPushChoice('PlExhausted, NIL, NIL);
    PlPushChoice('PlExhausted, NIL, NIL);
    Return MakePlQuery(Fn . Arguments, PlChoice!*, NIL, NIL, NIL, NIL, -1)
End;

Procedure PlOpenQuery Goal;
    PlStartQuery('PlCallGoal, List(Goal, PlLastFrame()));

% Whether the query has another solution. If so, the variables of its goal are bound to it.
Procedure PlNextSolution Query;
Begin Scalar PlChoice!* := PlQueryChoice Query, PlTrail!* := PlQueryTrail Query,
             PlBoundary!* := PlChoiceSerial PlChoice!*, Action := PlQueryAction Query,
             PlQuery!* := Query;
    PlQueryAction Query := NIL;
    While PairP Action Do
    <<  Action := ErrorSet(`(PlPerform ',Action), NIL, NIL);
        Action := If PairP Action Then Car Action Else List('PlLispError, EMsg!*) >>;
    If Action Then PlQueryAction Query := '(PlFail);
    PlQueryChoice Query := PlChoice!*;
    PlQueryTrail Query := PlTrail!*;
    Return Action
End;

Procedure PlPerform Action;
<<  While PairP Action Do Action := Catch('PlJump, Apply(Car Action, Cdr Action));
    Action >>;

% Leaves whatever built-in procedure is running, and goes on by applying Fn.
Procedure PlJump(Fn, Arguments);
    Throw('PlJump, Fn . Arguments);

% Undoes the bindings of a query, which then has no more solutions.
Procedure PlCloseQuery Query;
Begin Scalar PlTrail!* := PlQueryTrail Query;
    PlUndo NIL;
    PlQueryTrail Query := PlQueryAction Query := NIL
End;

% Whether Goal has a solution. Its bindings stay for good.
Procedure PlOnce Goal;
    PlNextSolution PlOpenQuery Goal;

% Whether Goal has a solution. No binding stays.
Procedure PlProvable Goal;
Begin Scalar Query := PlOpenQuery Goal, Found := PlNextSolution Query;
    PlCloseQuery Query;
    Return Found
End;

% Calls a function that may signal Prolog's errors. Says whether it came to its end.
Procedure PlAttempt(Fn, Arguments);
    PlNextSolution PlStartQuery('PlApplyToEnd, List(Fn, Arguments));

Procedure PlApplyToEnd(Fn, Arguments);
    <<Apply(Fn, Arguments); T>>;

End;

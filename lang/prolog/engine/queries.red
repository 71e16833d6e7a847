% Queries: goals run from Lisp, a solution at a time.
%
% Each query has its own choice points and trail, so any number can be open at once. At the bottom
% of its chains are a frame that returns T to Lisp and a choice point that returns NIL.

Fluid '(Query!*       % the one that is running
        Barrier!*     % the choice point that was the newest when the running rule was called
        Registers!*); % those of the interpreter of rules, which each query has for itself

Record Query(Action,              % (function . arguments) for what to do next; NIL after failure
             Choice, Trail := NIL, Registers := NewRegisters 2,
             EndsAtError := NIL,  % whether an error that nothing catches ends it, and is not shown
             Error := NIL,        % the message of that error
             Catches := NIL, Surveyed := -1);  % its calls of catch/3, as at this serial number

Private JumpTag;

Procedure Succeeded Frame;
    T;

Procedure Exhausted Choice;
    NIL;

Procedure LastFrame();
    Frame(`Succeeded, NIL);

% A query that starts by applying Fn to Arguments.
Procedure StartQuery(Fn, Arguments);
Begin Scalar Choice!*, Boundary!*;
    % The lower of the two is only there to be the newest when the upper has gone.
    PushChoice(`Exhausted, NIL, NIL);
    PushChoice(`Exhausted, NIL, NIL);
    Return Query(Fn . Arguments, Choice!*)
End;

Procedure OpenQuery Goal;
    StartQuery(`CallGoal, List(Goal, LastFrame()));

% Whether the query has another solution. If so, the variables of its goal are bound to it.
Procedure NextSolution Query!*;
    With Query Query!* Do
    Begin Scalar Choice!* := Choice, Trail!* := Trail, Boundary!* := ChoiceSerial Choice,
                 Registers!* := Registers, Barrier!*, Waiting!*, Outcome := Action;
        Action := NIL;
        While PairP Outcome Do
            Outcome := Match ErrorSet(`(Perform ',Outcome), NIL, NIL) Of
                List Value: Value;
                _: List(`LispError, EMsg!*)
            End;
        Action := Outcome And `(Fail);
        Choice := Choice!*;
        Trail := Trail!*;
        Registers := Registers!*;
        Return Outcome
    End;

Procedure Perform Action;
    <<While PairP Action Do Action := Catch(`JumpTag, Apply(Car Action, Cdr Action)); Action>>;

% Leaves whatever built-in procedure is running, and goes on by applying Fn.
Procedure Jump(Fn, Arguments);
    Throw(`JumpTag, Fn . Arguments);

Procedure FailNow();
    Jump(`Fail, NIL);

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

% Calls a function that may signal Prolog's errors. Gives its value, or NIL after an error.
Procedure Attempt(Fn, Arguments);
Begin Scalar Box := List NIL;
    NextSolution StartQuery(`ApplyInto, List(Box, Fn, Arguments));
    Return Car Box
End;

Procedure ApplyInto(Box, Fn, Arguments);
    <<Car Box := Apply(Fn, Arguments); T>>;

End;

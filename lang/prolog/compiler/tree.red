% The trees between a clause and its Lisp. The terms in them are templates (terms/templates.red).
%
%     clause --steps.red--> steps --code.red--> code --bodies.red, clauses.red--> Lisp
%                                                 '--assemble.red--> words, for engine/run.red

% A clause that has been translated.
Record Rule(Clause,
            Names,             % (name . slot) for its variables
            Slots,             % how many it has
            Cut := NIL,        % the slot of the choice point that its cuts go back to
            Guard := NIL,      % the leading tests, which need no choice point
            Commits := NIL,    % whether a cut follows them
            Body := NIL,       % the code for the rest
            Size := 0);        % how many parts of terms all that has

% Steps are the goals of a body, with the control constructs reduced to a few. No steps are NIL.
Record Steps(First, Later,
             Uses,         % a bit for each slot that occurs in them
             Length,       % how many there are, with those inside others
             IsStraight);  % whether they all are tests, which pass control nowhere

Record UserCall(Goal);
Record BuiltinCall(Goal);       % of the system's own procedure, whatever the program has replaced
Record NoteChoice(Slot);        % keeps the newest choice point in a slot
Record CutBack(Slot);           % removes the choice points newer than that
Record Either(Left, Right);
Record Branch(Tests, Yes, No);  % if-then-else, whose condition needs no choice point

% Code is what runs without a break: it ends at a call. It is PROCEED, or one of these.
Record Guarded(Tests, Code);         % fails unless the tests hold
Record Invocation(Callee, Goal,      % Callee is a Proc, or the function of a built-in procedure
                  Sequel,            % the segment to go on with, or NIL after a last call
                  Site);
Record Decision(Tests, Yes, No);
Record Fork(Code, Alternative);      % makes a choice point for a segment
Record Followed(Code, Sequel);       % makes a frame for a segment

% A test is an operation or one of these. An operand is an operation or a template.
Record Unification(Operand, Pattern);
Record Conditional(Tests, Yes, No);  % each is a list of tests

Fluid '(Origin!*);  % the site of the goal being translated, for reports

% The call of a Lisp function. No term can be taken for one.
Macro Procedure `(Operation ,Fn ,Operands);
    `(MakeRecord ',(Reserved "operation") ,Fn ,Operands Origin!*);

Pattern Procedure `(Operation ,Fn ,Operands ,@Site);
    `(MakeRecord ',(Reserved "operation") ,Fn ,Operands ,@(Site Or '(_)));

% The steps that a frame or a choice point goes on with.
Record Segment(Name,           % of the function that resumes it
               Rule, Steps,
               Saved,          % the slots whose values it holds
               Template,       % for making it
               After,          % the step that its frame waits for, or NIL
               Code := NIL, Words := NIL,  % made when it is first resumed
               Size := 0, Runs := 0);

End;

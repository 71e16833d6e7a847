% Control, and the internal procedures that translated code and the library rest on.

Fluid '(RestoredChoices!*);  % the choice points of a restored state, by their numbers

Protected("true", Lambda(); T);
Protected("fail", Lambda(); NIL);
Library("false", Lambda(); NIL);

% The interpreter and the compiler deal with these four themselves. Here they are protected.
Control(Protected, "!", Lambda Next; Proceed Next);
Control(Protected, ",", Lambda(A, B, Next); CallGoal(Term(",", A, B), Next));
Control(Protected, ";", Lambda(A, B, Next); CallGoal(Term(";", A, B), Next));
Control(Protected, "->", Lambda(A, B, Next); CallGoal(Term("->", A, B), Next));

Control(Protected, "call", Lambda(Goal, Next); CallGoal(Goal, Next));
Control(Protected, "^", Lambda(Variables, Goal, Next); CallGoal(Goal, Next));

Procedure Negate(Goal, Next);
<<  PushChoice(`ResumeNegation, Trail!*, Next);
    CallGoal(Goal, Frame(`Refute, Next, ChoiceOlder Choice!*)) >>;

Procedure ResumeNegation Choice;
    Proceed ChoiceNext Choice;

Procedure Refute Frame;
    Match Frame Of Frame(_, _, Earlier): <<CutTo Earlier; Fail()>> End;

Control(Protected, "\+", Lambda(Goal, Next); Negate(Goal, Next));
Control(Library, "not", Lambda(Goal, Next); Negate(Goal, Next));

% call/2 to call/8. A compiled procedure is entered without making a term of the whole goal.
Macro Procedure `(DefineCalls);
    'ProgN . For Extra := 1 : 7 Collect CallDefinition NumberedNames("ARG", Extra);

Procedure CallDefinition Names;
    `(Control Library "call"
       (Lambda (Goal ,@Names Next)
         (Prog (Entry)
           (SetQ Entry (DirectEntry (NeedCallable Goal) ,(Length Names)))
           (Return (Cond ((Null Entry) (CallGoal (Extend Goal (List ,@Names)) Next))
                         ((IdP Goal) (Apply Entry (List ,@Names Next)))
                         (T (Apply Entry (List (IRecordGet Goal 0) ,@Names Next))))))));

Procedure DirectEntry(Goal, Extra);
    ArityOf Goal <= 1 And With Proc ProcedureNamed(NameOf Goal, ArityOf Goal + Extra) Do
                              Code And Entry;

DefineCalls();

Control(Library, "catch", Lambda(Goal, Catcher, Recovery, Next);
    CallCatching(Goal, Catcher, Recovery, Next));

Control(Library, "throw", Lambda(Ball, Next);
    If VariableP Ball Then NeedCallable Ball Else ThrowBall CopyTerm Ball);

% '$rlisp'(Goal) calls the system's own procedure, which may be internal or have been replaced.
Procedure OwnGoal Goal;
    Term("$rlisp", Goal);

Control(Protected, "$rlisp", Lambda(Goal, Next);
    If CallableP Goal And Not PairP Goal And BuiltinOf Goal
    Then RunBuiltin(BuiltinOf Goal, Goal, Next)
    Else WrongDomain("system_procedure", Goal));

% In a restored state, a number stands for a choice point.
Procedure ChoiceOf Term;
    If IntP Term Then RestoredChoices!*[Term]
    Else If ChoiceP Term Then Term
    Else WrongType("choice_point", Term);

Internal("choice", Lambda Choice; Unify(Choice, Choice!*));
Internal("cut", Lambda Choice; CutTo ChoiceOf Choice);
Internal("plain_body", Lambda Goal; PlainBodyP Goal);

Internal("leave_catch", Lambda Choice;
    Resumer(Choice := ChoiceOf Choice) Eq `PassCatch And LeaveCatch Choice);

Control(Internal, "within", Lambda(Choice, Goal, Next); 
    Solve(Goal, NIL, ChoiceOf Choice, Next));

% A bag is the vector [items], with the latest item first.
Internal("new_bag", Lambda Bag; Unify(Bag, VectorOf NIL));
Internal("add_to_bag", Lambda(Bag, Item); IPutV(Bag, 0, CopyTerm Item . GetV(Bag, 0)));

Internal("bag_items", Lambda(Bag, Items, Tail);
    <<For Each Item In GetV(Bag, 0) Do Push(Item, Tail); Unify(Items, Tail)>>);

% hold(Bag, Item) makes Item the only one in the bag, and held(Bag, Item) gives it, if there is one.
Internal("hold", Lambda(Bag, Item); IPutV(Bag, 0, List CopyTerm Item));
Internal("held", Lambda(Bag, Item); GetV(Bag, 0) And Unify(Item, Car GetV(Bag, 0)));

% Makes the procedure Name/Arity the one that an error's message names.
Procedure Blame Indicator;
    Culprit!* := Arg(Indicator, 1) . Arg(Indicator, 2);

Internal("raise", Lambda(Formal, Indicator); <<Blame Indicator; BadCall Formal>>);

End;

% Control, and the private procedures that compiled code and the library rest on.

Fluid '(PlRestoredChoices!*);  % the choice points of a restored state, by their numbers

PlProtected("true", Lambda(); T);
PlProtected("fail", Lambda(); NIL);
PlLibrary("false", Lambda(); NIL);

% The interpreter and the compiler deal with these four themselves. Here they are protected.
PlControl(Protected, "!", Lambda Next; PlProceed Next);
PlControl(Protected, ",", Lambda(A, B, Next); PlCallGoal(Pl(",", A, B), Next));
PlControl(Protected, ";", Lambda(A, B, Next); PlCallGoal(Pl(";", A, B), Next));
PlControl(Protected, "->", Lambda(A, B, Next); PlCallGoal(Pl("->", A, B), Next));

PlControl(Protected, "call", Lambda(Goal, Next); PlCallGoal(Goal, Next));
PlControl(Protected, "^", Lambda(Variables, Goal, Next); PlCallGoal(Goal, Next));

Procedure PlNegate(Goal, Next);
Begin Scalar Before := PlChoice!*;
    PlPushChoice('PlResumeNegation, PlTrail!*, Next);
    Return PlCallGoal(Goal, PlFrame('PlRefute, Next, Before))
End;

Procedure PlResumeNegation Choice;
    PlProceed PlChoiceNext Choice;

Procedure PlRefute Frame;
    PlWithFrame(Frame, Names(Before), <<PlCutTo Before; PlFail()>>);

PlControl(Protected, "\+", Lambda(Goal, Next); PlNegate(Goal, Next));
PlControl(Library, "not", Lambda(Goal, Next); PlNegate(Goal, Next));

% call/2 to call/8. A compiled procedure is entered without making a term of the whole goal.
Macro Procedure PlDefineCalls Form;
    'ProgN . (For Count := 1 : 7 Collect PlCallDefinition PlParameterNames Count);

Procedure PlParameterNames Arity;
    For N := 1 : Arity Collect PlNumbered("PLA", N);

Procedure PlCallDefinition Names;
    `(PlControl Library "call"
       (Lambda (Goal ,@Names Next)
         (Prog (Entry)
           (SetQ Entry (PlDirectEntry (PlNeedCallable Goal) ,(Length Names)))
           (Return (Cond ((Null Entry) (PlCallGoal (PlExtend Goal (List ,@Names)) Next))
                         ((IdP Goal) (Apply Entry (List ,@Names Next)))
                         (T (Apply Entry (List (IRecordGet Goal 0) ,@Names Next))))))));

Procedure PlDirectEntry(Goal, Extra);
Begin Scalar Proc := PlArity Goal <= 1 And PlProcedure(PlName Goal, PlArity Goal + Extra);
    Return Proc And PlProcCode Proc And (PlCallee!* := PlProcEntry Proc)
End;

PlDefineCalls();

PlControl(Library, "catch", Lambda(Goal, Catcher, Recovery, Next);
    PlCatch(Goal, Catcher, Recovery, Next));

PlControl(Library, "throw", Lambda(Ball, Next);
    If PlVariableP Ball Then PlNeedCallable Ball Else PlThrow PlCopy Ball);

% '$rlisp'(Goal) calls the system's own procedure, which may be private or have been replaced.
PlControl(Protected, "$rlisp", Lambda(Goal, Next);
    If PlCallableP Goal And Not PairP Goal And PlBuiltinOf Goal
    Then PlRunBuiltin(PlBuiltinOf Goal, Goal, Next)
    Else PlWrongDomain(Pl "system_procedure", Goal));

% In a restored state, a number stands for a choice point.
Procedure PlChoiceOf Term;
    If IntP Term Then PlRestoredChoices!*[Term]
    Else If RecordP Term And RecordType Term Eq PlReserved "choice" Then Term
    Else PlWrongType(Pl "choice_point", Term);

PlPrivate("choice", Lambda Choice; PlUnify(Choice, PlChoice!*));
PlPrivate("cut", Lambda Choice; PlCutTo PlChoiceOf Choice);

PlPrivate("leave_catch", Lambda Choice;
    PlResumer(Choice := PlChoiceOf Choice) Eq 'PlPassCatch And PlLeaveCatch Choice);

PlPrivate("plain_body", Lambda Goal; PlPlainBodyP Goal);

PlControl(Private, "within", Lambda(Choice, Goal, Next); PlSolve(Goal, PlChoiceOf Choice, Next));

% A bag is the vector [items], with the latest item first.
PlPrivate("new_bag", Lambda Bag; PlUnify(Bag, MkVect 0));
PlPrivate("add_to_bag", Lambda(Bag, Item); IPutV(Bag, 0, PlCopy Item . GetV(Bag, 0)));

PlPrivate("bag_items", Lambda(Bag, Items, Tail);
    <<For Each Item In GetV(Bag, 0) Do Tail := Item . Tail; PlUnify(Items, Tail)>>);

% hold(Bag, Item) makes Item the only one in the bag, and held(Bag, Item) gives it, if there is one.
PlPrivate("hold", Lambda(Bag, Item); IPutV(Bag, 0, List PlCopy Item));
PlPrivate("held", Lambda(Bag, Item); GetV(Bag, 0) And PlUnify(Item, Car GetV(Bag, 0)));

% Culprit is Name/Arity.
Procedure PlBlame Culprit;
    PlCulprit!* := PlArg(Culprit, 1) . PlArg(Culprit, 2);

PlPrivate("raise", Lambda(Formal, Culprit); <<PlBlame Culprit; PlBadCall Formal>>);

End;

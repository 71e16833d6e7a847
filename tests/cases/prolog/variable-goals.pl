% A goal that is a variable when the call starts runs as call(Goal), so a cut or an arrow that it is
% bound to later is local. One that is bound by then is a part of the body. A negation is a part of
% the body that it is in.

show(X, Goal) :- findall(X, Goal, Xs), write(Xs), nl.

step(first, (true, !)).
step(second, true).

later(Xs) :- findall(X, (Cut = !, member(X, [1,2,3]), Cut), Xs).
earlier(Cut, Xs) :- findall(X, (member(X, [1,2,3]), Cut), Xs).
arrow(Test) :- \+ (Test ; true).
every(Cut) :- forall((member(X, [1,2]), Cut), X < 2).
first(Cut) :- once((member(X, [1,2]), Cut, X > 1)).
faulty(Number) :- once((fail, Number)).

:- show(X, (Cut = !, member(X, [1,2,3]), Cut)).
:- show(Name, (step(Name, Goal), Goal)).
:- show(X, (member(X, [1,2]), Test = (true -> fail), (Test ; true))).
:- show(X, catch((Cut = !, member(X, [1,2]), Cut), _, true)).
:- show(X, call(',', Cut = !, (member(X, [1,2]), Cut))).
:- Cut = !, member(X, [1,2]), Cut, write(X), X = 2, nl.
:- show(Xs, later(Xs)), show(Xs, earlier(!, Xs)).
:- show(yes, arrow((true -> fail))), show(yes, every(!)), show(yes, first(!)).
:- show(E, catch(faulty(1), error(E, _), true)).

% The same in the body of a loop, which is compiled on the way.
:- aggregate_all(count, (between(1, 6000, _), Cut = !, member(_, [a,b]), Cut), N), write(N), nl.
:- Cut = !,
   aggregate_all(count, (between(1, 6000, _), \+ (member(X, [a,b]), Cut, X = b)), N), write(N), nl.

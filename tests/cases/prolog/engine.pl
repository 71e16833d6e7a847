% Corners of the engine. Each must come out alike whether interpreted or compiled.
show(Goal) :- findall(Goal, Goal, All), \+ \+ (numbervars(All, 0, _), writeq(All)), nl.

% A guard that fails goes on to the next clause.
kind(X, big) :- catch(X > 9, _, fail), !.
kind(_, other).
:- show(kind(apple, _)).

% Looking ahead must not lose a clause that a binding in the first would have ruled out.
twice(X, X, _) :- X > 0.
twice(X, _, X) :- X =< 0.
:- show(twice(_, 1, -1)).

% Clauses erased while a call is under way vanish at once; added ones are not seen.
n(1). n(2). n(3).
:- show((n(X), (X = 1 -> retract(n(2)), assertz(n(4)) ; true))).
:- show(n(_)).

% An index keeps the order of keyed and unkeyed clauses, on any argument.
:- forall(between(1, 20, N), (Key is N mod 5, assertz(t(Key, N)))),
   assertz(t(_, last)), asserta(t(_, first)), asserta(t(3, zero)).
:- show(t(3, _)), show(t(_, 17)), retract(t(3, 8)), show(t(3, _)), show(t(9, _)).
:- assertz(t(1.5, float)), assertz(t(100000000000000000000, big)),
   X is 3 / 2, Y is 10 ^ 20, show(t(X, _)), show(t(Y, _)).

% A catch that has exited is not active until backtracking enters it again.
:- catch((catch(member(X, [1, 2]), _, (write(wrong), nl)), throw(out(X))), out(Y), (write(Y), nl)).
again(1).
again(_) :- throw(inside).
:- show((catch(again(X), inside, X = caught), X \== 1)).

% Small integers grow into big ones in compiled arithmetic.
grow(A, B, [S, D, P, Q, M, L, R]) :-
    S is A + B, D is -A - B, P is A * B, Q is A // B, M is -A mod B, L is A << 2, R is A >> 70.
:- show(grow(4611686018427387903, 5, _)), show(grow(7, -2, _)).

% The atoms that Lisp gives a meaning to are ordinary.
:- show(atom_length('NIL', _)), show('NIL' \== []), show(_ =.. ['T', 'NIL', []]).

% The library can be replaced after code that calls it has been compiled.
tail(List, X) :- last(List, X).
:- show(tail([a, b], _)).
last(_, mine).
:- show(tail([a, b], _)).

% A loop that is compiled while it runs keeps its cut and its variables.
:- nb_setval(sum, 0),
   between(1, inf, N), nb_getval(sum, Before), After is Before + N, nb_setval(sum, After),
   N >= 6000, !, write(After), nl.

% The hot clauses of a procedure that is too large to compile: cuts, alternatives, a clause erased
% while it runs, and a library procedure replaced afterwards.

:- dynamic(step/3).

fill :- between(1, 140, Key), assertz((step(filler(Key), X, Y) :- Y is X + Key)), fail.
fill :-
    assertz((step(cut, X, Y) :- X mod 2 =:= 0, !, ( Y = even ; Y = again ))),
    assertz((step(parts(f(A, B), [C|A]), B, D) :- last([B, C], E), D = A-E)),
    assertz((step(gone, X, erased) :- X > 1500, retract((step(gone, _, _) :- _)))),
    assertz(step(_, _, other)).

ask(Key, X) :- findall(Y, step(Key, X, Y), Ys), write(Ys), nl.

warm :- between(1, 1500, X), member(Key, [cut, parts(f(a, X), [c|a]), gone]), step(Key, X, _), fail.
warm.

:- fill, warm.
:- ask(cut, 2), ask(cut, 3), ask(parts(f(a, 1), [c|a]), 1), ask(parts(f(a, 1), [c|b]), 1).
:- ask(gone, 1501), ask(gone, 1501).
:- assertz(last(_, mine)), ask(parts(f(a, 1), [c|a]), 1).

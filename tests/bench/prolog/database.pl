% Assert and lookup: a table of facts, a counter and a queue.

:- dynamic(square/2).
:- dynamic(counter/1).
:- dynamic(waiting/1).

fill :- between(1, 50000, N), Square is N * N, assertz(square(N, Square)), fail.
fill.

look(0, Sum, Sum) :- !.
look(N, Before, Sum) :-
    Key is N * 7919 mod 50000 + 1, square(Key, Square), !, After is (Before + Square) mod 1000003,
    M is N - 1, look(M, After, Sum).

count :- between(1, 400000, _), retract(counter(N)), M is N + 1, assertz(counter(M)), fail.
count.

queue :-
    between(1, 100, _),
    ( between(1, 1000, N), assertz(waiting(job(N, _))), fail ; retract(waiting(_)), fail ).
queue.

main :- fill, look(800000, 0, Sum), assertz(counter(0)), count, queue, counter(N), write(Sum-N), nl.

:- initialization((main, halt)).

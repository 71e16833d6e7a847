% Arithmetic: deep recursion on integers, and counting loops.

fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.

steps(1, Steps, Steps) :- !.
steps(N, Before, Steps) :-
    ( N mod 2 =:= 0 -> M is N // 2 ; M is 3 * N + 1 ), After is Before + 1, steps(M, After, Steps).

longest(0, Best, Best) :- !.
longest(N, Before, Best) :-
    steps(N, 0, Steps), After is max(Before, Steps), M is N - 1, longest(M, After, Best).

main :- fib(28, F), longest(30000, 0, Best), write(F-Best), nl.

:- initialization((main, halt)).

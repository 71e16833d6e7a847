% Meta-level work: an interpreter for Prolog that runs a program from its clauses.

:- dynamic(add/3).
:- dynamic(multiply/3).
:- dynamic(factorial/2).

add(zero, N, N).
add(s(M), N, s(Sum)) :- add(M, N, Sum).

multiply(zero, _, zero).
multiply(s(M), N, Product) :- multiply(M, N, Part), add(N, Part, Product).

factorial(zero, s(zero)).
factorial(s(N), F) :- factorial(N, G), multiply(s(N), G, F).

prove(true) :- !.
prove((A, B)) :- !, prove(A), prove(B).
prove(Goal) :- clause(Goal, Body), prove(Body).

size(zero, N, N).
size(s(M), Before, N) :- After is Before + 1, size(M, After, N).

round(N) :- prove(factorial(s(s(s(s(s(s(s(zero))))))), F)), size(F, 0, N).

main :- findall(N, (between(1, 450, _), round(N)), Ns), sum_list(Ns, Sum), write(Sum), nl.

:- initialization((main, halt)).

% Recursion that is a million calls deep, over a list that stays alive meanwhile.

count_down(0, []) :- !.
count_down(N, [N|Ns]) :- M is N - 1, count_down(M, Ns).

size([], 0).
size([_|Items], N) :- size(Items, M), N is M + 1.

round(N) :- count_down(1000000, Items), size(Items, N).

main :- findall(N, (between(1, 8, _), round(N)), Ns), sum_list(Ns, Sum), write(Sum), nl.

:- initialization((main, halt)).

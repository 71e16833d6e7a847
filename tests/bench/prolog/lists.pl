% List building: naive reverse, quicksort and merge sort.

join([], List, List).
join([X|Xs], Ys, [X|Zs]) :- join(Xs, Ys, Zs).

naive([], []).
naive([X|Xs], Reversed) :- naive(Xs, Front), join(Front, [X], Reversed).

scramble(0, _, []) :- !.
scramble(N, Seed, [Seed|Xs]) :-
    Next is (Seed * 1103 + 12345) mod 65537, M is N - 1, scramble(M, Next, Xs).

quick([], Sorted, Sorted).
quick([Pivot|Xs], Sorted, Tail) :-
    split(Xs, Pivot, Low, High), quick(Low, Sorted, [Pivot|Middle]), quick(High, Middle, Tail).

split([], _, [], []).
split([X|Xs], Pivot, [X|Low], High) :- X =< Pivot, !, split(Xs, Pivot, Low, High).
split([X|Xs], Pivot, Low, [X|High]) :- split(Xs, Pivot, Low, High).

merge_sort([], []) :- !.
merge_sort([X], [X]) :- !.
merge_sort(Xs, Sorted) :-
    deal(Xs, As, Bs), merge_sort(As, Cs), merge_sort(Bs, Ds), zip(Cs, Ds, Sorted).

deal([], [], []).
deal([X|Xs], [X|As], Bs) :- deal(Xs, Bs, As).

zip([], Ys, Ys) :- !.
zip(Xs, [], Xs) :- !.
zip([X|Xs], [Y|Ys], [Z|Zs]) :-
    ( X =< Y -> Z = X, zip(Xs, [Y|Ys], Zs) ; Z = Y, zip([X|Xs], Ys, Zs) ).

round(Seed, Last) :-
    scramble(300, Seed, Xs), quick(Xs, Sorted, []), merge_sort(Xs, Sorted), naive(Sorted, [Last|_]).

main :-
    findall(Last, (between(1, 400, Seed), round(Seed, Last)), Lasts), sum_list(Lasts, Sum),
    write(Sum), nl.

:- initialization((main, halt)).

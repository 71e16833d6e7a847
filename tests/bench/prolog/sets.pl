% The library: setof and bagof, sorting, and higher-order calls.

edge(From, To) :-
    between(1, 400, From), between(1, 12, Step), To is (From * Step * 37 + Step) mod 211.

double(X, Y) :- Y is 2 * X.
weight(Key-Items, Weight) :- length(Items, N), Weight is Key * N.

round(Total) :-
    findall(To-Sources, setof(From, edge(From, To), Sources), Groups),
    maplist(weight, Groups, Weights), maplist(double, Weights, Doubled),
    msort(Doubled, Sorted), reverse(Sorted, Down), sum_list(Down, Total).

main :-
    findall(Total, (between(1, 220, _), round(Total)), Totals), sum_list(Totals, Sum), write(Sum),
    nl.

:- initialization((main, halt)).

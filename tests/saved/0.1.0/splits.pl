join([], L, L).
join([X|A], B, [X|C]) :- join(A, B, C).
count(0) :- !.
count(N) :- M is N - 1, count(M).
:- findall(A, join(A, _, [1,2]), All), count(20000), format("~w~n", [All]).
:- catch(atom_length(_, _), error(E, _), (write(E), nl)).

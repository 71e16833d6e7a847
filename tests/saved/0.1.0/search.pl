% Saves a state with choice points in clauses, a disjunction, the database and the library.
:- dynamic(seen/1).
seen(a).
seen(b).

size(small).
size(large).

stop(small-a-1-x) :- !, save('search.state', When), write(When), nl.
stop(_).

:- size(S), seen(L), between(1, 2, N), (X = x ; X = y), stop(S-L-N-X), X == y, write(S-L-N), nl, fail
   ; sub_atom(abc, _, 2, _, Part), write(Part), nl, fail
   ; true.

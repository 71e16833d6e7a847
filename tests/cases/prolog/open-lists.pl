% A list procedure that has no more answers says so, though its first argument is an open list.

all(Goal) :- Goal, write(Goal), nl, fail ; write(end), nl.

:- all(reverse(_, [1, 2])), all(permutation(_, [1, 2])), all(select(a, _, [b])).
:- all(delete(_, a, [b])), all(delete([b|_], a, [b, c])), all(once(delete([a, b|_], a, [b]))).

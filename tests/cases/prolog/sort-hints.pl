% Sorting keys that agree in their first bytes, their whole parts or their first arguments.

show(Goal, Result) :- call(Goal, Result), writeq(Result), nl.

:- show(msort([abcdefgh, b, abcdefg, '', abcdefga, 'é', [], abcdefg, 'Z']), _).
:- show(msort([2.5, 2, -2.5, -2, 0.5, -0.5, 0, 9007199254740993, 9007199254740992,
               -100000000000000000000, -9007199254740993, a, f(x), 3]), _).
:- show(sort([f(g(2), b), f(g(1), z), f(g(2), a), f(g(1), z)]), _).
:- show(sort([f(2), g(1), f(1, 1), f(1)]), _).
:- show(sort([[2, 1], [1, 2], [1], [1, 1], [2, 1]]), _).
:- show(keysort([b-1, a-2, b-0, f(2)-x, a-1, f(1)-y]), _).
:- show(sort(1, @>=, [1-a, 3-b, 1-c, 2.5-d, 3-e]), _).
:- show(sort(2, @>, [p(1, x), p(2, y), p(3, x), p(4, abcdefghi), p(5, abcdefghj)]), _).
:- msort([b, X, 1], [First|_]), ( First == X -> write(variable) ; write(First) ), nl.
:- show(sort([]), _), show(sort([a]), _).

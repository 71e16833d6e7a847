% Terms of 60 cells and 2^60 paths.

doubled(0, Leaf, Leaf) :- !.
doubled(N, Leaf, node(T, [T])) :- M is N - 1, doubled(M, Leaf, T).

leaf(node(_, [T]), Leaf) :- nonvar(T), T = node(_, _), !, leaf(T, Leaf).
leaf(node(Leaf, _), Leaf).

try(Name, Goal) :- ( Goal -> write(Name) ; write(failed(Name)) ), nl.

:- doubled(60, a, G), doubled(60, X, T), doubled(60, b, B),
   try(ground, (ground(G), \+ ground(f(G, X)))),
   try(variables, (term_variables(f(T, Y), Vs), Vs == [X, Y])),
   try(copy, (copy_term(T, C), leaf(C, L), L \== X, L = a, C == G)),
   try(findall, (findall(T, X = a, [F]), F == G)),
   try(order, (G @< B, compare(>, f(G, 2), f(G, 1)), sort([B, G, B], [G, B]))),
   try(unify, (\+ \+ (T = G, X == a), G \= B, subsumes_term(T, G))),
   try(occurs, (\+ unify_with_occurs_check(X, T), unify_with_occurs_check(_, T))),
   try(assert, (assert(kept(T, X)), kept(K, b), K == B, kept(G, A), A == a, \+ kept(G, b))),
   try(body, (assert((rule(X, Z) :- Z = T)), rule(a, R), R == G)),
   try(head, (H = self(T), assert((H :- H)), clause(self(G), Body), Body == self(G))),
   try(hot, forall(between(1, 1100, _), kept(node(_, _), _))),
   try(retract, (retract(kept(B, _)), \+ kept(_, _))),
   try(record, (recorda(key, T, _), recorded(key, G, _), nb_setval(key, T), nb_getval(key, B))),
   try(throw, catch(throw(T), B, true)),
   try(bagof, findall(N, bagof(I, (member(I, [1, 2]), doubled(60, _, _)), N), [[1, 2]])),
   try(functors, current_functor(node, node(_, _))).

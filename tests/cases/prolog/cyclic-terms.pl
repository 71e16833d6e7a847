% Cyclic terms give an answer or an error.

try(Goal) :- catch((Goal -> write(yes) ; write(no)), error(E, _), write(E)), nl.

:- X = [a|X], Y = [a, a|Y], Z = [a, b|Z],
   try(X = Y), try(X == Y), try(X = Z), try(X @< Z), try(sort([X, Z, Y], [_, _])).
:- X = f(X, V), try(ground(X)), try(term_variables(X, [V])),
   try((copy_term(X, Y), Y = f(Z, W), Z == Y, W \== V)),
   try((findall(X, V = 1, [F]), F = f(f(_, 1), 1))), try(catch(throw(X), f(f(_, _), _), true)),
   try(unify_with_occurs_check(X, _)), V = 1, try(ground(X)),
   try(assert(kept(X))), try(recorda(key, X, _)), try(nb_setval(key, X)),
   print(X), nl, portray_clause(X), term_to_atom(X, Text), write(Text), nl.
:- L = [1, 2|L],
   forall(member(G, [is_list(L), memberchk(3, L), memberchk(2, L), length(L, _), msort(L, _),
                     atom_codes(_, L), _ =.. L, last(L, _), reverse(L, _), sum_list(L, _),
                     max_member(_, L), subtract(L, [], _), delete(L, 1, _), flatten(L, _),
                     list_to_set(L, _), permutation(L, _), consult(L), dynamic(L), listing(L)]),
          try(G)).
:- G = (true, G), try(G), try(assert((p :- G))), Q = _^Q, try(bagof(_, Q, _)).
:- X = [X], try(_ is X).
:- Body = (a, Body), try(expand_term((head --> Body), _)).

% The error terms of the library, and its procedures in unusual modes.

try(Goal) :- catch((Goal -> write(yes) ; write(no)), error(E, _), writeq(E)), nl.
value(Expression) :- catch((X is Expression, write(X)), error(E, _), write(E)), nl.
all(X, Goal) :- findall(X, Goal, Xs), write(Xs), nl.

:- maplist(try, [atom_chars(_, [x, 1]), number_chars(_, ['4', 2]), char_code(a, x),
                 atom_number(_, a), sub_atom(abc, _, -1, _, _), succ(1, a),
                 op(200, xfy, ','), op(0, xfy, [a, ',']), op(1000, xfy, ','),
                 current_op(1201, _, _), current_op(_, yfy, _), current_op(_, _, 1),
                 current_predicate(4), current_predicate(a/b), current_prolog_flag(5, _),
                 set_prolog_flag(bounded, true), set_prolog_flag(unknown, 1),
                 append(_, [a]), list_to_set(_, _), subtract(_, [a], [b]), union([a|_], [], _),
                 predsort(compare, _, [a]), sum_list(_, 3), max_member(a, [b|_])]).
:- maplist(value, [1.0e308 * 10, exp(1000), float(2^1024), 2.5 ** 5000, 2^1024 / 0.5, (-8) ** 0.5,
                   5 >> 2^70, (-5) >> 2^70, 0 << 2^70, 5 << 2^70, 5 << -(2^70), (-1) ^ (2^70 + 1),
                   2 ^ (2^70)]).
:- all(L, reverse(L, [a,b,c])), all(T, reverse([a|T], [b,a])), all(L, permutation(L, [a,b])).
:- all(L, (memberchk(b, [a|L]), L = [_])), all(B, sub_atom('éaéa', B, _, _, a)),
   all(B, sub_atom(ab, B, _, _, '')), all(P-T, current_op(P, T, -)).
:- T = f('$VAR'(1)), term_to_atom(T, Text), write(Text), nl.
:- all(R, (member(A, [count, sum(X), max(X), min(X), max(X, W), min(X, W)]),
           aggregate_all(A, member(X-W, [2-a, (1+2)-b, 1-c, 3-d, 1-e]), R))),
   all(R, (member(A, [count, sum(X), max(X), min(X, X)]), aggregate_all(A, fail, R))).

% Reads an expression with a grammar, differentiates and simplifies it, and finds its value.

tokens(Ts) --> " ", !, tokens(Ts).
tokens([N|Ts]) --> digit(D), !, digits(D, N), tokens(Ts).
tokens([T|Ts]) --> [C], !, { char_code(T, C) }, tokens(Ts).
tokens([]) --> [].

digit(D) --> [C], { C >= 0'0, C =< 0'9, D is C - 0'0 }.
digits(M, N) --> digit(D), !, { K is 10 * M + D }, digits(K, N).
digits(N, N) --> [].

sum(E) --> product(A), more_terms(A, E).
more_terms(A, E) --> [+], !, product(B), more_terms(A + B, E).
more_terms(A, E) --> [-], !, product(B), more_terms(A - B, E).
more_terms(E, E) --> [].

product(E) --> factor(A), ( [*] -> product(B), { E = A * B } ; { E = A } ).
factor(E) --> ['('], !, sum(E), [')'].
factor(E) --> [E].

slope(x, 1) :- !.
slope(N, 0) :- integer(N), !.
slope(A + B, C + D) :- slope(A, C), slope(B, D).
slope(A - B, C - D) :- slope(A, C), slope(B, D).
slope(A * B, C * B + A * D) :- slope(A, C), slope(B, D).

simple(E, E) :- atomic(E), !.
simple(E, S) :- E =.. [F, A, B], simple(A, C), simple(B, D), G =.. [F, C, D], reduced(G, S).

reduced(E, N) :- E =.. [_, A, B], integer(A), integer(B), !, N is E.
reduced(0 * _, 0) :- !.
reduced(_ * 0, 0) :- !.
reduced(1 * A, A) :- !.
reduced(A * 1, A) :- !.
reduced(0 + A, A) :- !.
reduced(A + 0, A) :- !.
reduced(A, A).

value(x, X, X) :- !.
value(N, _, N) :- integer(N), !.
value(E, X, V) :- E =.. [F, A, B], value(A, X, C), value(B, X, D), G =.. [F, C, D], V is G.

answer(X, V) :-
    atom_codes('(3 * x + 12) * (x * x - 45 * x + 6) * (x + 700) - 8 * x * x * (x - 1)', Text),
    phrase(tokens(Ts), Text), phrase(sum(E), Ts), slope(E, D), simple(D, S), value(S, X, V).

run(Rounds) :- findall(V, (between(1, Rounds, X), answer(X, V)), Vs), sum_list(Vs, S), print(S), nl.

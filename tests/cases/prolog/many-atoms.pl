% Atoms that are made and dropped, among some that a clause, a term, an operator or a name holds.

name_for(N, Name) :- atom_concat(made_, N, Name).

churn(From, To) :- between(From, To, N), name_for(N, _), fail.
churn(_, _).

prepare :-
    name_for(1, Kept), assertz(kept(Kept)),
    name_for(2, Name), Fact =.. [Name, yes], assertz(Fact),
    name_for(3, Operator), op(700, xfx, Operator),
    name_for(4, Key), nb_setval(Key, stored).

check(Held, Functor) :-
    name_for(1, A), kept(A), name_for(2, B), call(B, Yes), name_for(3, C), current_op(Priority, _, C),
    name_for(4, D), nb_getval(D, Stored), name_for(5, Held), name_for(6, F), functor(Functor, F, 1),
    write([Yes, Priority, Stored]), nl.

:- prepare, name_for(5, Held), name_for(6, F), functor(Functor, F, 1), churn(7, 130000),
   check(Held, Functor), name_for(70, Again), write(Again), nl.

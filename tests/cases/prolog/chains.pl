% Clauses added and erased at every place in their chains, with two indexes in use.

:- dynamic(f/3).

fill :- between(1, 12, N), Key is N mod 3, Other is N mod 4, assertz(f(Key, Other, N)), fail.
fill.

show(Key, Other) :- findall(N, f(Key, Other, N), Ns), write(Ns), write(' ').

show :- show(_, _), show(1, _), show(_, 2), nl.

drop(N) :- retract(f(_, _, N)), show.

:- fill, show.
:- drop(1), drop(10), drop(12), drop(6).
:- asserta(f(1, 2, front)), assertz(f(1, 2, back)), assertz(f(_, _, any)), asserta(f(_, 2, some)),
   show.
:- drop(front), drop(4), drop(back), drop(7), drop(any).
:- assertz(f(1, 2, again)), show.
:- ( f(_, _, N), retract(f(_, _, N)), integer(N), assertz(f(1, 2, new(N))), fail ; show ).
:- retractall(f(_, _, _)), show, asserta(f(1, 2, only)), show.

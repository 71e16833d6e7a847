% Searches that only many parts of the head can narrow give the same clauses, in the same order,
% before and after they have made deep indexes.

:- dynamic(cell/3).

fill :-
    between(0, 5, X), between(0, 5, Y), N is 6 * X + Y, assertz(cell(at(X, Y), [a, X, Y], N)), fail.
fill :-
    asserta(cell(at(2, _), [a|_], front)), assertz(cell(_, _, any)),
    assertz(cell(at(2, 3, 4), [a, 2], other)), assertz(cell(at(2.5, 100000000000000000000), b, odd)),
    numlist(1, 300, Long), append(Long, [_], Open), append(Long, [end], Closed),
    assertz(cell(long, Open, open)), assertz(cell(long, Closed, closed)).

question(at(2, 3), _).
question(at(_, 3), _).
question(_, [a, 4, 1]).
question(_, [a, 2|_]).
question(at(2.5, 100000000000000000000), _).
question(at(9, 9), [b]).
question(long, Items) :- numlist(1, 300, Long), append(Long, [last], Items).

answers(All) :- findall(Ns, (question(At, Items), findall(N, cell(At, Items, N), Ns)), All).

show :- answers(All), write(All), nl.

steady :- answers(First), forall(between(1, 40, _), answers(First)), show.

:- fill, show, steady.
:- retract(cell(at(2, 3), _, 15)), retract(cell(at(2, 3), _, front)), steady.
:- asserta(cell(at(2, 3), [a, 4, 1], new)), assertz(cell(at(_, 3), [_, 2], late)), steady.
:- ( cell(at(2, 3), _, N), assertz(cell(at(2, 3), c, again(N))), fail ; steady ).
:- retractall(cell(_, _, _)), show.

% A goal's whole list against clauses that have only its start.
:- between(1, 30, N), assertz(word(N, [w(N)|Rest], Rest)), fail ; assertz(word(two, [w(3), w(4)|R], R)).
:- forall(between(1, 40, _), \+ word(_, [w(99), x], _)),
   findall(N-Rest, word(N, [w(3), w(4), end], Rest), All), write(All), nl.

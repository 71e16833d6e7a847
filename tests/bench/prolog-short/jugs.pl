% Measures out water with three jugs, by a breadth-first search that asserts the states it has seen.

:- dynamic(seen/1).

sizes([12, 7, 5]).

move(Before, After, From-To) :-
    sizes(Sizes), nth1(From, Before, Source), Source > 0, nth1(To, Before, Target), From =\= To,
    nth1(To, Sizes, Size), Amount is min(Source, Size - Target), Amount > 0,
    Left is Source - Amount, Filled is Target + Amount,
    replaced(From, Before, Left, Between), replaced(To, Between, Filled, After).

replaced(1, [_|Rest], X, [X|Rest]) :- !.
replaced(N, [Y|Rest], X, [Y|Others]) :- M is N - 1, replaced(M, Rest, X, Others).

search([State-Moves|_], Plan) :- State = [6, 6, 0], !, reverse(Moves, Plan).
search([State-Moves|Queue], Plan) :-
    findall(Next-[Move|Moves], (move(State, Next, Move), \+ seen(Next), assertz(seen(Next))), New),
    append(Queue, New, Later),
    search(Later, Plan).

solve(Plan) :- retractall(seen(_)), assertz(seen([12, 0, 0])), search([[12, 0, 0]-[]], Plan).

run(Rounds) :- forall(between(2, Rounds, _), solve(_)), solve(Plan), print(Plan), nl.

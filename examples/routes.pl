% Routes between towns, with their lengths.

road(bristol, oxford, 74).
road(bristol, london, 118).
road(oxford, london, 56).
road(oxford, cambridge, 83).
road(london, cambridge, 64).

link(A, B, Miles) :- road(A, B, Miles) ; road(B, A, Miles).

% route(From, To, Towns, Miles) visits no town twice.
route(From, To, Towns, Miles) :- route(From, To, [From], Towns, Miles).

route(To, To, _, [To], 0).
route(From, To, Seen, [From|Towns], Miles) :-
    link(From, Next, First),
    \+ among(Next, Seen),
    route(Next, To, [Next|Seen], Towns, Rest),
    Miles is First + Rest.

among(X, [X|_]).
among(X, [_|Others]) :- among(X, Others).

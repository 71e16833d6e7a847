% Floats: the points of a grid that stay in Mandelbrot's set.

stays(0, _, _, _, _) :- !.
stays(N, X, Y, A, B) :-
    X * X + Y * Y < 4.1, U is X * X - Y * Y + A, V is 2 * X * Y + B, M is N - 1,
    stays(M, U, V, A, B).

inside :-
    between(1, 360, I), between(1, 360, J), A is I / 180.5 - 1.5, B is J / 180.5 - 0.9,
    stays(80, A, B, A, B).

main :- findall(x, inside, Points), length(Points, N), write(N), nl.

:- initialization((main, halt)).

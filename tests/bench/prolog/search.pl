% Search: every way to place the queens.

pick([X|Xs], X, Xs).
pick([X|Xs], Y, [X|Ys]) :- pick(Xs, Y, Ys).

place([], Placed, Placed).
place(Free, Placed, All) :-
    pick(Free, Row, Rest), safe(Placed, Row, 1), place(Rest, [Row|Placed], All).

safe([], _, _).
safe([Other|Others], Row, Gap) :-
    Row =\= Other + Gap, Row =\= Other - Gap, Wider is Gap + 1, safe(Others, Row, Wider).

main :-
    findall(Rows, place([1,2,3,4,5,6,7,8,9,10,11,12], [], Rows), All), length(All, N),
    write(N), nl.

:- initialization((main, halt)).

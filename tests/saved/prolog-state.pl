% Saves a state from inside compiled code, a search, a findall, a catch and the library.
:- op(700, xfx, likes), op(0, xfx, is), op(700, xfx, is), set_prolog_flag(double_quotes, atom).

ann likes 'Zoë'.
bob likes [X, X, 2.5, 100000000000000000000].

last(_, replaced).

colour(red).
colour(green).
colour(blue).

visit(Colour, N) :- Colour-N == green-1, !, save('prolog-1.state', When), write(When), nl.
visit(_, _).

tour(Colour-N) :- colour(Colour), member(N, [1, 2]), visit(Colour, N), stop_at(Colour, N).

stop_at(blue, 2) :- !, throw(stopped).
stop_at(Colour, N) :- write(Colour-N), nl.

:- recordz(key(1), kept, _), recordz(key(1), gone, Ref), erase(Ref), assert(held(Ref)),
   nb_setval(global, g(1)).
:- catch(findall(Stop, tour(Stop), _), Ball, (write(Ball), nl)), write(done), nl.

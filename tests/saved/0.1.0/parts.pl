% Saves a state with choice points in the library's enumerating predicates.
stop(a-xfx-1-[]) :- !, save('parts.state', When), write(When), nl.
stop(_).

:- op(200, xfx, both), op(200, fy, both).
:- findall(Part-N-Front,
           ( sub_atom(ab, _, 1, _, Part), current_op(200, Type, both), Type == xfx,
             nth1(N, [p, q], _), append(Front, _, [z]), stop(Part-Type-N-Front) ),
           All),
   write(All), nl.

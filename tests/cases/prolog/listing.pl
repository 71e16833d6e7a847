% Manual 2.9: listing and the current_... predicates.
town('New York', 8).
town(bath, 0.5).
town(unnamed).
go :- town(bath,0.5), write('a b'), !, \+ stop.
choose :- left ; right.

:- listing(town/2).
:- listing([go/0, choose, nothing]).
:- nl, setof(N, T^(current_predicate(town,T), functor(T,town,N)), Ns), write(Ns), nl.
:- (current_predicate(bath,_) -> write(wrong) ; write(bath_is_no_predicate)), nl.
:- current_functor(town,T), functor(T,_,2), write(functor_found), nl.
:- current_atom(A), A == 'New York', write(atom_found), nl.
% What listing writes can be read back.
:- tell(saved), listing(town), told, abolish(town,2), abolish(town,1), consult(saved),
   rename(saved,[]), town(A,8), town(B), write(A/B), nl.

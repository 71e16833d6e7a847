% An unknown procedure is an error only while a catch/3 that wants it is active.

probe(Name) :- write(Name), ( missing ; write(' fails') ), nl.
guard(Goal) :- catch(Goal, error(existence_error(_, _), _), (write(' throws'), nl)).
two. two.

:- guard(two), probe(exited), fail ; true.
:- guard((member(X, [1, 2]), ( X = 2 -> probe(reentered) ; true ))), probe(outside), fail ; true.
:- guard((guard(two), catch((two, probe(inner)), other, true))), probe(after), !.
:- guard((two, catch(two, other, probe(never)), !)), two, probe(cut), !.
:- guard((catch(two, other, true), catch(two, other, true), probe(enclosed))).

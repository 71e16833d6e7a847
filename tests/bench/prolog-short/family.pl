% Questions about a family tree, with setof, negation and recursion over a small table of facts.

child(bea, ann). child(cal, ann). child(dot, bea). child(eli, bea). child(fay, cal).
child(gus, dot). child(hal, dot). child(ida, eli). child(jon, fay). child(kit, fay).
child(lee, gus). child(mae, ida). child(ned, jon). child(oli, jon). child(pam, lee).

ancestor(X, Y) :- child(Y, X).
ancestor(X, Z) :- child(Y, X), ancestor(Y, Z).

sibling(X, Y) :- child(X, P), child(Y, P), X \== Y.
cousin(X, Y) :- child(X, P), sibling(P, Q), child(Y, Q).
childless(X) :- child(X, _), \+ child(_, X).

generation(ann, 0).
generation(X, N) :- child(X, P), generation(P, M), N is M + 1.

survey(Lines-Cousins-Last-Rows) :-
    setof(X-Ys, setof(Y, ancestor(X, Y), Ys), Lines),
    findall(X-Y, cousin(X, Y), Cousins),
    setof(X, childless(X), Last),
    findall(N-Xs, bagof(X, generation(X, N), Xs), Rows).

run(Rounds) :- forall(between(2, Rounds, _), survey(_)), survey(Answer), print(Answer), nl.

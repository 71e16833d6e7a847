parent(ann, bob).
parent(bob, cy).
parent(bob, di).

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).

natural(0).
natural(N) :- natural(M), N is M + 1.

half(X, Y) :- Y is X / 2.

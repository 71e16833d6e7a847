% Trees: insertion into a red-black tree, and a walk over it.

insert(Key, Tree, node(black, Left, Top, Right)) :- add(Tree, Key, node(_, Left, Top, Right)).

add(leaf, Key, node(red, leaf, Key, leaf)).
add(node(Colour, Left, Here, Right), Key, Tree) :-
    compare(Order, Key, Here), descend(Order, Colour, Left, Here, Right, Key, Tree).

descend(=, Colour, Left, Here, Right, _, node(Colour, Left, Here, Right)).
descend(<, Colour, Left, Here, Right, Key, Tree) :-
    add(Left, Key, New), balance(Colour, New, Here, Right, Tree).
descend(>, Colour, Left, Here, Right, Key, Tree) :-
    add(Right, Key, New), balance(Colour, Left, Here, New, Tree).

balance(black, node(red, node(red, A, X, B), Y, C), Z, D, Tree) :-
    !, rotated(A, X, B, Y, C, Z, D, Tree).
balance(black, node(red, A, X, node(red, B, Y, C)), Z, D, Tree) :-
    !, rotated(A, X, B, Y, C, Z, D, Tree).
balance(black, A, X, node(red, node(red, B, Y, C), Z, D), Tree) :-
    !, rotated(A, X, B, Y, C, Z, D, Tree).
balance(black, A, X, node(red, B, Y, node(red, C, Z, D)), Tree) :-
    !, rotated(A, X, B, Y, C, Z, D, Tree).
balance(Colour, Left, Key, Right, node(Colour, Left, Key, Right)).

rotated(A, X, B, Y, C, Z, D, node(red, node(black, A, X, B), Y, node(black, C, Z, D))).

fill(0, _, Tree, Tree) :- !.
fill(N, Key, Before, After) :-
    insert(Key, Before, Tree), Next is (Key * 1103 + 12345) mod 65537, M is N - 1,
    fill(M, Next, Tree, After).

total(leaf, Sum, Sum).
total(node(_, Left, Key, Right), Before, After) :-
    total(Left, Before, Sum), More is Sum + Key, total(Right, More, After).

main :-
    findall(Sum, (between(1, 36, Seed), fill(8000, Seed, leaf, Tree), total(Tree, 0, Sum)), Sums),
    write(Sums), nl.

:- initialization((main, halt)).

% Grammar rules and symbolic work: parse a formula, differentiate it, and measure the result.

sum(Tree) --> product(Left), more_sum(Left, Tree).

more_sum(Left, Tree) --> "+", !, product(Right), more_sum(plus(Left, Right), Tree).
more_sum(Tree, Tree) --> [].

product(Tree) --> factor(Left), more_product(Left, Tree).

more_product(Left, Tree) --> "*", !, factor(Right), more_product(times(Left, Right), Tree).
more_product(Tree, Tree) --> [].

factor(Tree) --> "(", !, sum(Tree), ")".
factor(x) --> "x", !.
factor(number(N)) --> [Code], { Code >= 0'0, Code =< 0'9, N is Code - 0'0 }.

slope(x, number(1)).
slope(number(_), number(0)).
slope(plus(A, B), plus(DA, DB)) :- slope(A, DA), slope(B, DB).
slope(times(A, B), plus(times(DA, B), times(A, DB))) :- slope(A, DA), slope(B, DB).

value(x, X, X).
value(number(N), _, N).
value(plus(A, B), X, V) :- value(A, X, VA), value(B, X, VB), V is VA + VB.
value(times(A, B), X, V) :- value(A, X, VA), value(B, X, VB), V is VA * VB mod 10007.

round(X, V) :-
    atom_codes('(x+1)*(x*x+2*x+3)*(4+x*(5+x*(6+x)))+7*x*(x+8)+((x))*9', Codes),
    phrase(sum(Tree), Codes), slope(Tree, Slope), value(Slope, X, V).

main :- findall(V, (between(1, 60000, X), round(X, V)), Vs), sum_list(Vs, Sum), write(Sum), nl.

:- initialization((main, halt)).

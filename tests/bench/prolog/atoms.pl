% Text: tokens from a list of codes, and atoms made and taken apart.

tokens([Token|Tokens]) --> blanks, token(Token), !, tokens(Tokens).
tokens([]) --> blanks.

blanks --> [32], !, blanks.
blanks --> [].

token(number(N)) --> run(0'0, 0'9, [Digit|Digits]), { number_codes(N, [Digit|Digits]) }.
token(word(Word)) --> run(0'a, 0'z, [Letter|Letters]), { atom_codes(Word, [Letter|Letters]) }.
token(sign(Code)) --> [Code].

run(Low, High, [Code|Codes]) --> [Code], { Code >= Low, Code =< High }, !, run(Low, High, Codes).
run(_, _, []) --> [].

weight(number(N), N).
weight(word(Word), N) :- atom_concat(the_, Word, Longer), sub_atom(Longer, N, 1, 0, _).
weight(sign(_), 1).

total([], Sum, Sum).
total([Token|Tokens], Before, Sum) :-
    weight(Token, N), After is Before + N, total(Tokens, After, Sum).

round(Sum) :-
    atom_codes('let area = 314 * radius * (radius + 27) in print area', Codes),
    tokens(Tokens, Codes, []), total(Tokens, 0, Sum).

main :- findall(N, (between(1, 60000, _), round(N)), Ns), sum_list(Ns, Sum), write(Sum), nl.

:- initialization((main, halt)).

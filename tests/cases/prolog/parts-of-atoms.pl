% Each mode of sub_atom/5 and atom_concat/3, with wide characters too.

all(Template, Goal) :- catch(findall(Template, Goal, All), error(All, _), true), writeq(All), nl.

:- all(B-A, sub_atom('éaéaé', B, _, A, 'aé')).
:- all(S, sub_atom('éab', _, 2, _, S)), all(S, sub_atom('éab', _, _, 1, S)).
:- all(S, sub_atom(abcd, 1, _, 1, S)), all(B, sub_atom(abcd, B, 1, 1, _)).
:- all(S, sub_atom(abcd, N, _, N, S)), all(S, sub_atom(abcd, N, N, _, S)).
:- all(S, sub_atom(abcd, 1, 1, 1, S)), all(S, sub_atom(abcd, -1, _, _, S)).
:- all(S, sub_atom(abcd, 5, _, _, S)), all(S, sub_atom(abcd, x, _, _, S)).
:- all(F+B, atom_concat(F, B, 'aé')), all(F, atom_concat(F, F, abab)).
:- all(F, atom_concat(F, 'é', 'aé')), all(B, atom_concat(ab, B, a)), all(W, atom_concat(a, -12, W)).
:- all(W, atom_concat(a, f(x), W)), all(F, atom_concat(F, _, _)).
:- all(N, number_codes(N, " 007")), all(N, number_chars(N, ['1', '.', '5'])).
:- all(N, name(N, "1234567890123456789012")), all(A, atom_chars(A, [a, 'é'])).

% Writes a program with one procedure of 600 rules, each of which is used once in every round.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

For N := 0 : 599 Do
    PrintF("step(%d, state(A, Log), state(B, [%d|Log])) :- B is (A * 3 + %d) mod 9973.%n", N, N, N);

Prin2T "each(600, S, S) :- !.";
Prin2T "each(N, S, U) :- step(N, S, T), M is N + 1, each(M, T, U).";
Prin2T "round(A, B) :- each(0, state(A, []), state(B, _)).";
Prin2T "run(0, A, A) :- !.";
Prin2T "run(K, A, C) :- round(A, B), J is K - 1, run(J, B, C).";
PrintF(":- initialization((run(%w, 1, A), write(A), nl, halt)).%n", Second ProgramArguments!*);
Close Wrs NIL;

% Writes a program with one if-then-else of 300 arms, of which every tenth is taken in each round.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

PrintF "choose(N, A, B) :- (";
For N := 0 : 299 Do PrintF("  N =:= %d -> B is (A * 3 + %d) mod 9973%n ;", N, N);
Prin2T "  B = A ).";

Prin2T "each(N, A, A) :- N >= 300, !.";
Prin2T "each(N, A, C) :- choose(N, A, B), M is N + 10, each(M, B, C).";
Prin2T "round(A, B) :- N is A mod 10, each(N, A, B).";
Prin2T "run(0, A, A) :- !.";
Prin2T "run(K, A, C) :- round(A, B), J is K - 1, run(J, B, C).";
PrintF(":- initialization((run(%w, 1, A), write(A), nl, halt)).%n", Second ProgramArguments!*);
Close Wrs NIL;

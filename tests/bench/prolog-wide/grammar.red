% Writes a grammar of 250 phrases, each with three alternatives, and a sentence that has them all.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

For N := 0 : 249 Do
<<  PrintF("s%d([pair(X, Y)|Ts]) --> [w%d], item(X), [and], item(Y), s%d(Ts).%n", N, N, N + 1);
    PrintF("s%d([one(X)|Ts]) --> [w%d], item(X), s%d(Ts).%n", N, N, N + 1);
    PrintF("s%d(Ts) --> [v%d], s%d(Ts).%n", N, N, N + 1) >>;
Prin2T "s250([]) --> [].";
Prin2T "item(number(N)) --> [N], { integer(N) }, !.";
Prin2T "item(name(A)) --> [A], { atom(A) }.";

PrintF "sentence([v0";
For N := 1 : 249 Do
    PrintF(Nth('(", v%d" ", w%d, 1, and, x" ", w%d, y"), 1 + Remainder(N, 3)), N);
Prin2T "]).";
Prin2T "round(A, B) :- sentence(S), phrase(s0(Ts), S), !, length(Ts, N), B is A + N.";
Prin2T "run(0, A, A) :- !.";
Prin2T "run(K, A, C) :- round(A, B), J is K - 1, run(J, B, C).";
PrintF(":- initialization((run(%w, 1, A), write(A), nl, halt)).%n", Second ProgramArguments!*);
Close Wrs NIL;

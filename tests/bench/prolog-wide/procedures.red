% Writes a program of 400 small procedures in four shapes, each of which is called in every round.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

For N := 0 : 399 Do
    Case Remainder(N, 4) Of
        0: <<PrintF("p%d(A, B) :- A mod 2 =:= 0, !, B is (A * 3 + %d) mod 9973.%n", N, N);
             PrintF("p%d(A, B) :- B is (A + %d) mod 9973.%n", N, N)>>;
        1: <<PrintF("p%d(A, B) :- sum%d([A, %d, 7], 0, B).%n", N, N, N);
             PrintF("sum%d([], S, S).%n", N);
             PrintF("sum%d([X|Xs], S, T) :- U is S + X, sum%d(Xs, U, T).%n", N, N)>>;
        2: <<PrintF("p%d(A, B) :- K is A mod 3, shape%d(K, A, S), area%d(S, B).%n", N, N, N);
             PrintF("shape%d(0, A, dot(A)). shape%d(1, A, line(A, %d)).%n", N, N, N);
             PrintF("shape%d(2, A, box(A, 2, 3)).%n", N);
             PrintF("area%d(dot(A), A). area%d(line(A, L), B) :- B is A + L.%n", N, N);
             PrintF("area%d(box(A, W, H), B) :- B is A + W * H.%n", N)>>;
        3: PrintF("p%d(A, B) :- ( A > 5000 -> B is A - %d ; A < 100 -> B = %d ; B is A + 1 ).%n",
                  N, N, N)
    End;

For Group := 0 : 39 Do
<<  PrintF("g%d(A0, A10) :- p%d(A0, A1)", Group, 10 * Group);
    For N := 1 : 9 Do PrintF(", p%d(A%d, A%d)", 10 * Group + N, N, N + 1);
    Prin2T "." >>;

PrintF "round(A0, A40) :- g0(A0, A1)";
For Group := 1 : 39 Do PrintF(", g%d(A%d, A%d)", Group, Group, Group + 1);
Prin2T ".";
Prin2T "run(0, A, A) :- !.";
Prin2T "run(K, A, C) :- round(A, B), J is K - 1, run(J, B, C).";
PrintF(":- initialization((run(%w, 1, A), write(A), nl, halt)).%n", Second ProgramArguments!*);
Close Wrs NIL;

% Writes a program with one function of 1,000 rules, each of which is used once in every round.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

For N := 0 : 999 Do PrintF("t[%d,a] -> a*3+%d;%n", N, N);

Prin2T "each[1000,a] -> a; each[i,a] -> each[i+1,t[i,a]];";
Prin2T "run[0,a] -> a; run[k,a] -> run[k-1,each[0,a]];";
PrintF("top[] -> outnum[run[%w,0]];%n", Second ProgramArguments!*);
Close Wrs NIL;

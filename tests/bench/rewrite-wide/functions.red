% Writes a program of 400 small functions, each of which walks a list once in every round.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

For N := 0 : 399 Do
<<  PrintF("f%d[{},a] -> a;%n", N);
    PrintF("f%d[{x:int,.r},a]::x%%%d=0 -> f%d[r,a+x*%d];%n", N, Remainder(N, 5) + 2, N, N);
    PrintF("f%d[{{._,0,y,._},.r},a] -> f%d[r,a-y];%n", N, N);
    PrintF("f%d[{_,.r},a] -> f%d[r,a+1];%n", N, N);
    PrintF("g%d[l,a] -> g%d[l,f%d[l,a]];%n", N, N + 1, N) >>;

Prin2T "g400[_,a] -> a;";
Prin2T "run[0,a] -> a; run[k,a] -> run[k-1,g0[{1,2,{3,0,4},6,`z},a]];";
PrintF("top[] -> outnum[run[%w,0]];%n", Second ProgramArguments!*);
Close Wrs NIL;
